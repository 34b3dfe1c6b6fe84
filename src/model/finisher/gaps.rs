//! The offsets that one family of parallel lines has not yet mown.
//!
//! The offsets are divided into bins as wide as the blade. Two lines in one bin leave no gap between them, so only the
//! lowest and the highest line of each bin matter. A line is thus added in constant time, with no sorting.

/// An interval of offsets, from the lower to the higher.
pub type Gap = (f64, f64);

/// The lowest and the highest offset of a bin that has no lines.
const EMPTY: (f64, f64) = (f64::INFINITY, f64::NEG_INFINITY);

/// One family's lines so far, as the lowest and the highest in each bin.
#[derive(Default)]
pub struct Gaps {
    /// The offsets that the lawn has.
    whole: Gap,
    reach: f64,
    bins_per_unit: f64,
    /// The lowest and the highest line in each bin.
    bins: Vec<(f64, f64)>,
    /// Room for the list of gaps. It is one longer than `bins`.
    listed: Vec<Gap>,
}

impl Gaps {
    /// Starts again with no lines. Each line will mow the offsets within `reach` of its own.
    pub fn reset(&mut self, whole: Gap, reach: f64) {
        self.whole = whole;
        self.reach = reach;
        self.bins_per_unit = 0.5 / reach;

        let count = ((whole.1 - whole.0) * self.bins_per_unit) as usize + 1;
        self.bins.clear();
        self.bins.resize(count, EMPTY);
        self.listed.resize(count + 1, EMPTY);
    }

    pub fn add_line(&mut self, offset: f64) {
        let index = ((offset - self.whole.0) * self.bins_per_unit) as u32 as usize;
        let last = self.bins.len() - 1;

        let (lowest, highest) = &mut self.bins[index.min(last)];
        *lowest = if *lowest < offset { *lowest } else { offset };
        *highest = if *highest > offset { *highest } else { offset };
    }

    /// The gaps, in rising order.
    #[expect(
        clippy::needless_bitwise_bool,
        reason = "a branch here could not be predicted"
    )]
    pub fn list(&mut self) -> &[Gap] {
        let mut count = 0;
        let mut low = self.whole.0;

        // Each gap is written, and only a real one is counted.
        for &(lowest, highest) in &self.bins {
            let high = lowest - self.reach;
            self.listed[count] = (low, high);
            count += usize::from((low < high) & (lowest <= highest));

            let mown_to = highest + self.reach;
            low = if mown_to > low { mown_to } else { low };
        }

        self.listed[count] = (low, self.whole.1);
        &self.listed[..count + usize::from(low < self.whole.1)]
    }
}
