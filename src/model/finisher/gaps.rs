//! The offsets that one family of parallel lines has not yet mown.

/// An interval of offsets, from the lower to the higher.
pub type Gap = (f64, f64);

/// In rising order.
#[derive(Default)]
pub struct Gaps(Vec<Gap>);

impl Gaps {
    pub fn reset(&mut self, whole: Gap) {
        self.0.clear();
        self.0.push(whole);
    }

    pub fn all(&self) -> &[Gap] {
        &self.0
    }

    /// Removes the offsets between `from` and `to`.
    pub fn remove(&mut self, from: f64, to: f64) {
        let mut index = self.0.partition_point(|gap| gap.1 <= from);
        while let Some(&(low, high)) = self.0.get(index).filter(|gap| gap.0 < to) {
            match (low < from, high > to) {
                (true, true) => {
                    self.0[index].1 = from;
                    return self.0.insert(index + 1, (to, high));
                }
                (true, false) => {
                    self.0[index].1 = from;
                    index += 1;
                }
                (false, true) => return self.0[index].0 = to,
                (false, false) => _ = self.0.remove(index),
            }
        }
    }
}
