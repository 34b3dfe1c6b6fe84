//! Baseline lengths for comparison.

use std::f64::consts::PI;

use crate::model::number::float;
use crate::model::{Lawn, Radius};

impl Lawn {
    /// No path of any shape covers in less: the blade sweeps at most 2rL + πr².
    pub(crate) fn least_length(&self, radius: f64) -> f64 {
        (self.area() / (2.0 * radius) - PI * radius / 2.0).max(0.0)
    }

    /// The length of mowing in parallel rows less than 2r apart, along whichever side makes it less.
    pub(crate) fn parallel_rows_length(self, radius: &Radius) -> f64 {
        let rows = |side: num_rational::BigRational| {
            let widths = (side.pow(2) / radius.squared()).to_integer().sqrt() / 2_u8;
            float(&widths.into()) + 1.0
        };
        self.in_rows(self.sides().map(rows))
    }

    /// The same for a curve, where it does not matter which way a tie goes.
    pub(crate) fn approximate_rows_length(self, radius: f64) -> f64 {
        self.in_rows([self.width(), self.height()].map(|side| (0.5 * side / radius).floor() + 1.0))
    }

    /// With so many rows side by side across the width, or so many across the height.
    fn in_rows(self, [upright, level]: [f64; 2]) -> f64 {
        let length =
            |rows: f64, along: f64, across: f64| rows * along + (rows - 1.0) * across / rows;
        length(upright, self.height(), self.width()).min(length(level, self.width(), self.height()))
    }
}
