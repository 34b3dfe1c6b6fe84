//! Convex parts of a face on which the distance to the path has one simple form.

use kurbo::{Line, Point, Vec2};

use crate::model::geometry::{self, HalfPlane};

/// A convex polygon in which the distance to the path is the least of the distances to some lines
/// and to at most one point.
#[derive(Clone, Debug)]
pub struct Piece {
    outline: Vec<Point>,
    lines: Vec<HalfPlane>,
    pub point: Option<Point>,
}

impl Piece {
    pub fn between_lines(outline: Vec<Point>, lines: Vec<HalfPlane>) -> Self {
        Self {
            outline,
            lines,
            point: None,
        }
    }

    /// This piece in parts that also keep away from `segment`, on whose `side` it lies.
    pub fn beside(&self, side: HalfPlane, Line { p0, p1 }: Line) -> Vec<Self> {
        // Taken from the line, since a very short segment has no reliable direction of its own.
        let turned = side.normal.turn_90();
        let along = if turned.dot(p1 - p0) < 0.0 {
            -turned
        } else {
            turned
        };
        // The nearest point of a segment is its first end, its last end, or a foot between them.
        let before = HalfPlane::through(p0, -along);
        let beyond = HalfPlane::through(p1, along);
        let mut between = self.cut([before.opposite(), beyond.opposite()]);
        between.lines.push(side);
        let mut parts = vec![between];
        parts.extend(self.cut([before]).with_point(p0));
        parts.extend(self.cut([beyond]).with_point(p1));
        parts.retain(|part| !part.outline.is_empty());
        parts
    }

    /// The same for a segment that may run through the piece, at right angles to `normal`.
    pub fn around(&self, normal: Vec2, segment: Line) -> Vec<Self> {
        let side = HalfPlane::through(segment.p0, normal);
        [side, side.opposite()]
            .into_iter()
            .flat_map(|side| self.cut([side]).beside(side, segment))
            .collect()
    }

    fn cut(&self, sides: impl IntoIterator<Item = HalfPlane>) -> Self {
        Self {
            outline: geometry::clip(&self.outline, sides),
            ..self.clone()
        }
    }

    /// Adds a point to keep away from. If there is one already, each gets its side of the bisector.
    fn with_point(self, point: Point) -> Vec<Self> {
        match self.point {
            Some(other) if other != point => {
                let nearer = HalfPlane::through(point.midpoint(other), point - other);
                vec![
                    Self {
                        point: Some(point),
                        ..self.cut([nearer])
                    },
                    self.cut([nearer.opposite()]),
                ]
            }
            _ => vec![Self {
                point: Some(point),
                ..self
            }],
        }
    }

    fn clear_of_lines(&self, radius: f64) -> Vec<Point> {
        if self.lines.iter().any(|line| {
            self.outline
                .iter()
                .all(|corner| line.depth(*corner) < radius)
        }) {
            return Vec::new();
        }
        geometry::clip(
            &self.outline,
            self.lines.iter().map(|line| HalfPlane {
                offset: line.offset + radius,
                ..*line
            }),
        )
    }

    /// The area that is at least `radius` from the path.
    pub fn uncovered_area(&self, radius: f64) -> f64 {
        let clear = self.clear_of_lines(radius);
        let mown = self.point.map_or(0.0, |point| {
            geometry::area_within_disc(&clear, point, radius)
        });
        (geometry::signed_area(&clear).abs() - mown).max(0.0)
    }

    /// A point that is at least `radius` from the path, if there is one.
    pub fn witness(&self, radius: f64) -> Option<Point> {
        let clear = self.clear_of_lines(radius);
        // A convex polygon reaches furthest from a point at one of its corners.
        if let Some(point) = self.point {
            return clear
                .into_iter()
                .find(|corner| corner.distance(point) >= radius);
        }
        let sum: Vec2 = clear.iter().map(|corner| corner.to_vec2()).sum();
        (!clear.is_empty()).then(|| (sum / clear.len() as f64).to_point())
    }

    /// The greatest distance from the path and where it is reached, if that is over `floor`. It is
    /// known to be under `too_far`.
    ///
    /// Halving the radius, not searching the plane, is what makes ridges of equal distance harmless.
    pub fn furthest(&self, floor: f64, too_far: f64) -> Option<(f64, Point)> {
        /// Enough to take the lawn's diagonal down to a float's last bit.
        const HALVINGS: u32 = 54;
        let mut point = self.witness(floor)?;
        let mut low = floor;
        let mut high = too_far;
        for _ in 0..HALVINGS {
            let middle = low.midpoint(high);
            match self.witness(middle) {
                Some(further) => (low, point) = (middle, further),
                None => high = middle,
            }
        }
        Some((low, point))
    }
}
