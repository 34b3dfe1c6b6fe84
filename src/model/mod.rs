//! Exact numbers, orbits, cells, coverage and shortest covers. No UI and no I/O.
//!
//! The notation is the paper's: the orbit starts at (a, 0) with slope p/q, M = p² + q², and f is the
//! fractional part of pa. On another [`Lawn`] than the unit square, a and p/q are those of the path once
//! the lawn is scaled to it.

mod billiard_bound;
mod cell;
mod coverage;
mod directions;
mod family;
mod finisher;
mod finite;
pub(crate) mod geometry;
mod heading;
mod irrational;
mod lawn;
pub(crate) mod map;
pub(crate) mod number;
mod orbit;
pub(crate) mod parallel;
mod path;
pub(crate) mod proof;
mod radius;
mod samples;
pub(crate) mod search;
mod shortest;
mod singular;
mod slope;
mod start;
mod tiling;
pub(crate) mod two_squares;
mod unit;
mod worst;

#[cfg(test)]
mod tests;
#[cfg(test)]
pub(crate) mod tracer;

pub use coverage::{Coverage, Verdict};
pub use finite::Finish;
pub use lawn::Lawn;
pub use orbit::{Kind, Orbit};
pub use radius::Radius;
pub use shortest::{Candidate, Shortest, shortest};
pub use slope::Slope;
pub use start::Start;

pub(crate) use cell::{Cell, Mirror, Parallelogram};
pub(crate) use directions::Directions;
pub(crate) use family::Family;
pub(crate) use finite::{Chords, Survey};
pub(crate) use heading::Heading;
pub(crate) use lawn::{MAX_OBLONG, SIDES};
pub(crate) use orbit::{MAX_DRAWN, MAX_MEASURED};
pub(crate) use path::Path;
pub(crate) use samples::Samples;
pub(crate) use slope::MAX_TERM;
pub(crate) use tiling::Tiling;
pub(crate) use unit::Unit;
