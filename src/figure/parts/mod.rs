//! What more than one view draws.

pub mod axes;
pub mod bounces;
pub mod chart;
pub mod grass;
pub mod grid;
pub mod worst;
