//! A path that stops in the middle of a segment.

use kurbo::Line;

use super::{Chords, Survey};
use crate::model::Path;

pub struct Trail {
    /// The segments that are complete.
    pub done: Chords,
    /// From the last bounce to the mower.
    pub current: Line,
}

impl Trail {
    pub fn new(path: Path, distance: f64) -> Self {
        let (segment, at) = path.position(distance);
        Self {
            done: Chords::new(path.first(segment)).led_by(segment),
            current: Line::new(path.vertex(segment), at),
        }
    }

    pub fn survey(&self) -> Survey {
        Survey::with_tail(&self.done, Some(self.current))
    }
}
