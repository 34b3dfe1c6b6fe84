//! Evenly spaced values that can be typed.

use super::Radius;

/// The middles of `count` equal parts of the range from `from` to `to`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Samples {
    pub from: f64,
    pub to: f64,
    pub count: usize,
}

impl Samples {
    pub fn step(&self) -> f64 {
        (self.to - self.from) / self.count as f64
    }

    /// A sample, rounded to a decimal that is within a ten-thousandth of a step.
    pub fn at(&self, index: usize) -> f64 {
        self.rounded(index, 1e-4)
    }

    /// A sample, rounded to the fewest decimals that keep it within its own part of the range.
    pub fn short(&self, index: usize) -> f64 {
        self.rounded(index, 0.999)
    }

    /// That short decimal as a blade's radius.
    pub fn radius(&self, index: usize) -> Radius {
        Radius::near(self.short(index), 15)
    }

    fn rounded(&self, index: usize, share_of_step: f64) -> f64 {
        let value = self.from + (index as f64 + 0.5) * self.step();
        let places = -(share_of_step * self.step().abs()).log10().floor();

        // Powers of ten up to 10²² are exact, so the result is the float that is nearest to the decimal.
        let scale = 10_f64.powi(places.abs() as i32);
        match places {
            ..0.0 => (value / scale).round() * scale,
            0.0..=22.0 => (value * scale).round() / scale,
            _ => value,
        }
    }
}
