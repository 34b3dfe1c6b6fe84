//! What more than one view draws.

pub mod axes;
pub mod blade;
pub mod bounces;
pub mod card;
pub mod chart;
pub mod grass;
pub mod grid;
mod inset;
mod lens;
pub mod magnifier;
pub mod map;
pub mod marks;
pub mod overview;
pub mod path_lines;
pub mod search_result;
pub mod small_lawn;
pub mod staircase;
pub mod strip;
pub mod theorem;
pub mod worst;
