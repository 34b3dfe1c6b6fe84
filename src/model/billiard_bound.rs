//! A length that every billiard path which covers the lawn exceeds, wherever it starts.
//!
//! The proof is in `docs/mathematics.md`. It counts how much of the four sides a path of a given length can mow.

use kurbo::Size;

use super::Lawn;

/// wh/r − √((w + 2r)² + (h + 2r)²), or 0 if that is negative.
pub fn billiard_bound(lawn: Size, radius: f64) -> f64 {
    let [across, up] = [lawn.width, lawn.height].map(|side| side + 2.0 * radius);
    (lawn.area() / radius - (across * across + up * up).sqrt()).max(0.0)
}

impl Lawn {
    /// The [bound](billiard_bound) on this lawn.
    pub(crate) fn billiard_bound(&self, radius: f64) -> f64 {
        billiard_bound(self.size(), radius)
    }
}
