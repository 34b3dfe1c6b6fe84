//! Parallel lines. Every orbit, whole or not, lies on two such families.

use kurbo::Vec2;

/// The lines `normal`·x = c, for each offset c.
#[derive(Clone, Copy, Debug)]
pub struct Family<'a> {
    pub normal: Vec2,
    offsets: Offsets<'a>,
}

/// Where the lines of a family are, along its normal.
#[derive(Clone, Copy, Debug)]
enum Offsets<'a> {
    /// Two offsets in [0, 2), in order, and all that differ from them by an even number.
    Repeating([f64; 2]),
    /// In rising order.
    Listed(&'a [f64]),
}

impl<'a> Family<'a> {
    pub fn repeating(normal: Vec2, offsets: [f64; 2]) -> Self {
        let [first, second] = offsets.map(|offset| offset.rem_euclid(2.0));
        Self {
            normal,
            offsets: Offsets::Repeating([first.min(second), first.max(second)]),
        }
    }

    pub fn listed(normal: Vec2, offsets: &'a [f64]) -> Self {
        Self {
            normal,
            offsets: Offsets::Listed(offsets),
        }
    }

    /// The change in `normal`·x after which the lines repeat, if they do.
    pub fn period(&self) -> Option<f64> {
        matches!(self.offsets, Offsets::Repeating(_)).then_some(2.0)
    }

    /// The offsets from `low` to `high` in order, with at least one more at each end: an infinite
    /// one where the lines run out.
    pub fn offsets_around(&self, low: f64, high: f64) -> Vec<f64> {
        match self.offsets {
            Offsets::Repeating(pair) => {
                let periods = (low / 2.0).floor() as i64 - 1..=(high / 2.0).floor() as i64 + 1;
                let mut all: Vec<f64> = periods
                    .flat_map(|n| pair.map(|offset| 2.0 * n as f64 + offset))
                    .collect();
                all.dedup();
                all
            }
            Offsets::Listed(all) => {
                let from = all
                    .partition_point(|offset| *offset < low)
                    .saturating_sub(1);
                let to = (all.partition_point(|offset| *offset <= high) + 1).min(all.len());
                [&[f64::NEG_INFINITY], &all[from..to], &[f64::INFINITY]].concat()
            }
        }
    }

    /// The ranges within `low`..`high` that are further than `radius` from every line.
    pub fn gaps(&self, low: f64, high: f64, radius: f64) -> Vec<(f64, f64)> {
        let reach = radius * self.normal.hypot();
        let offsets = self.offsets_around(low, high);
        let between = offsets
            .windows(2)
            .map(|pair| ((pair[0] + reach).max(low), (pair[1] - reach).min(high)));
        between.filter(|(from, to)| from < to).collect()
    }
}
