//! The numbers behind a chart or the map.

use std::ops::Range;

use crate::model::Heading;
use crate::model::number::{Decimal, Rounding, float};

/// The values of one row. One that does not exist is `None`.
pub type TableRow = Vec<Option<f64>>;

/// A table whose rows are computed when they are asked for, so that it takes no memory.
pub struct Table {
    pub columns: &'static [&'static str],
    pub row_count: usize,
    /// The rows that one core computes in a few milliseconds.
    pub rows_in_a_task: usize,
    pub row: Box<dyn Fn(usize) -> TableRow + Send + Sync>,
}

impl Table {
    /// A chart's table, which has one row for each sample.
    pub fn of_chart(
        columns: &'static [&'static str],
        row_count: usize,
        row: impl Fn(usize) -> TableRow + Send + Sync + 'static,
    ) -> Self {
        Self {
            columns,
            row_count,
            rows_in_a_task: 1,
            row: Box::new(row),
        }
    }

    pub fn rows(&self, indices: Range<usize>) -> impl Iterator<Item = TableRow> + '_ {
        indices.map(&self.row)
    }
}

/// The nearest heading that can be typed, in degrees. That limits its decimals, and how near it is to a side.
pub fn typed_heading(degrees: f64) -> f64 {
    if degrees >= 90.0 {
        return 90.0;
    }

    let clear = degrees.clamp(
        Heading::NEAREST_TO_A_SIDE,
        90.0 - 2.0 * Heading::NEAREST_TO_A_SIDE,
    );
    format!("{clear:.14}").parse().unwrap_or(clear)
}

/// A lower bound, rounded down to a short decimal.
pub fn lower_bound(length: f64) -> f64 {
    float(&Decimal::of_float(length, 12, Rounding::Down).value)
}
