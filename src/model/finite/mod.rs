//! Paths that stop: singular ones, and the first segments of any slope. These are measured in
//! floats.
//!
//! The chords cut the lawn into convex faces, each the meeting of a strip between two rising
//! chords and a strip between two falling ones. A face away from the sides is a parallelogram and
//! has closed forms. Only the faces along the sides, about one for each segment, need geometry.

mod chords;
mod finish;
mod piece;
mod survey;

pub use chords::Chords;
pub use finish::Finish;
pub use survey::Survey;

/// A numerical covering radius counts as a tie within this share of the lawn's longer side from r.
pub const TIE: f64 = 1e-12;
