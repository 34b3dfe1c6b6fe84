//! A path that stops in the middle of a segment.

use kurbo::{Line, Vec2};

use super::{Chords, Survey};
use crate::model::Path;
use crate::model::geometry::{self, LAWN};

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
            done: Chords::new(path.first(segment)),
            current: Line::new(path.vertex(segment), at),
        }
    }

    /// The area within `radius` of the trail, good to about 10⁻³.
    ///
    /// The complete segments are surveyed. What the current one adds is counted at evenly spread
    /// points of the box round it.
    pub fn mown_area(&self, radius: f64) -> f64 {
        const SAMPLES: u32 = 4000;
        let started = self.done.path.segments > 0;
        let before = if started {
            1.0 - Survey::new(&self.done).uncovered_area(radius)
        } else {
            0.0
        };
        let Line { p0, p1 } = self.current;
        let along = if p0 == p1 {
            Vec2::new(1.0, 0.0)
        } else {
            (p1 - p0).normalize()
        };
        let across = along.turn_90();
        let span = |axis: Vec2| {
            let (lawn, ends) = (
                geometry::extent(&geometry::corners(LAWN), axis),
                geometry::extent(&[p0, p1], axis),
            );
            let low = lawn.0.max(ends.0 - radius);
            (low, lawn.1.min(ends.1 + radius) - low)
        };
        let ((back, length), (side, width)) = (span(along), span(across));
        let is_fresh = |index: &u32| {
            let (u, v) = (
                (f64::from(*index) * 2_f64.sqrt()).fract(),
                (f64::from(*index) + 0.5) / f64::from(SAMPLES),
            );
            let point = (along * (back + u * length) + across * (side + v * width)).to_point();
            geometry::holds(LAWN, point)
                && geometry::nearest_on(self.current, point).distance(point) < radius
                && !(started && self.done.distance(point) < radius)
        };
        (before
            + (0..SAMPLES).filter(is_fresh).count() as f64 / f64::from(SAMPLES) * length * width)
            .min(1.0)
    }
}
