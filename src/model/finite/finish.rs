//! When a path has mown the whole lawn, and how its covering radius falls on the way.

use kurbo::{Line, Point};

use super::survey::pieces;
use super::{Chords, Survey, TIE};
use crate::model::{Path, geometry};
use crate::steps::Pace;

/// When the last of the grass is mown, and where.
///
/// ```
/// use billiard_mower::Orbit;
///
/// // This orbit is 10.198 long, and has mown everything well before it closes.
/// let orbit = Orbit::new(&"1/2".parse()?, "5/1".parse()?);
/// let finish = orbit.finish(&"0.1".parse()?).map(|finish| format!("{:.4}", finish.length));
/// assert_eq!(finish.as_deref(), Some("9.1699"));
/// # Ok::<(), billiard_mower::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Finish {
    /// Any longer part of the path covers the lawn, and no shorter one.
    pub length: f64,
    /// A point that is still missed just before.
    pub point: [f64; 2],
}

impl Path {
    /// Where this path finishes the lawn, if it does so within `max` segments.
    pub async fn finish(self, radius: f64, max: u64, pace: &Pace) -> Option<Finish> {
        // A point within the tolerance of `radius` counts as missed, as it does in a verdict.
        let radius = radius.min(3.0 * self.lawn.longer());
        let reach = radius - TIE * self.lawn.longer();
        let path = self.first(if self.is_straight() { 1 } else { max });
        let covers = |segments| !Survey::reaches(&Chords::new(path.first(segments)), reach);

        let least_length = path.lawn.least_length(radius);
        if least_length > path.length() {
            return None;
        }

        // The first `low` segments miss something. Most paths need about twice as many.
        let (mut low, _) = path.position(least_length);
        let mut high = (2 * low + 2).min(path.segments);
        while !covers(high) {
            if high >= path.segments {
                return None;
            }
            low = high;
            high = (2 * high).min(path.segments);
            pace.reached(0.0).await;
        }

        // Bisect for the segment that mows the last of the grass.
        while high - low > 1 {
            let middle = low.midpoint(high);
            if covers(middle) {
                high = middle;
            } else {
                low = middle;
            }
            pace.reached(0.5).await;
        }
        let mut finish = path.finish_on(low, reach);

        // If the blade just reaches a corner from the start, all of this length comes from the tolerance.
        let start = path.vertex(0);
        let corners = geometry::corners(path.lawn.rect());
        if finish.length < 1e3 * TIE * path.lawn.longer()
            && corners
                .iter()
                .all(|corner| corner.distance(start) <= radius * (1.0 + 1e-15))
        {
            finish.length = 0.0;
        }
        Some(finish)
    }

    /// The finish on segment number `index`, which mows all that those before it have left.
    fn finish_on(self, index: u64, reach: f64) -> Finish {
        /// The steps of the bisection along the segment, which is then as exact as a float can be.
        const HALVINGS: u32 = 48;

        let before = Chords::new(self.first(index)).led_by(index);
        let segment = self.segment(index);

        // What is left lies between the two chords that run on each side of the segment.
        let [along, across] = &before.ranks;
        let strip = along.strip_at(along.offset_of(segment.midpoint()));
        let faces = (0..=across.offsets.len()).map(|other| [strip, other]);
        let mut left: Vec<_> = faces
            .flat_map(|face| pieces(&before, face, before.outline(face)))
            .collect();
        left.retain(|piece| piece.witness(reach).is_some());

        // A point that is still missed when this share of the segment has been mown.
        let missed_after = |share: f64| {
            let part = Line::new(segment.p0, segment.p0.lerp(segment.p1, share));
            let mut parts = left
                .iter()
                .flat_map(|piece| piece.around(along.normal, part));
            parts.find_map(|part| part.witness(reach))
        };

        let from = self.distance_to(index);
        let to = self.distance_to(index + 1);
        let Some(mut point) = missed_after(0.0) else {
            // The blade reaches everything from where it stands.
            let away = |corner: &Point| corner.distance(segment.p0);
            let corners = geometry::corners(self.lawn.rect()).into_iter();
            let point = corners
                .max_by(|a, b| away(a).total_cmp(&away(b)))
                .unwrap_or_default();
            return Finish {
                length: from,
                point: [point.x, point.y],
            };
        };

        let mut low = 0.0_f64;
        let mut high = 1.0;
        for _ in 0..HALVINGS {
            let middle = low.midpoint(high);
            match missed_after(middle) {
                Some(missed) => (low, point) = (middle, missed),
                None => high = middle,
            }
        }

        let point = self.lawn.onto_sides(point, 1e-9);
        Finish {
            length: from + (to - from) * high,
            point: [point.x, point.y],
        }
    }

    /// The covering radius against the distance travelled. Where it falls, points are `step` apart.
    pub async fn radius_curve(self, step: f64, pace: &Pace) -> Vec<Point> {
        let mut curve = Vec::new();
        let mut distance = 0.0;
        loop {
            let survey = Survey::new(&Chords::new(self.up_to(distance)));
            let radius = survey.covering_radius;
            // It cannot fall until the path comes nearer to the worst-case point.
            let level_to = self.enters(
                survey.worst_point,
                radius - TIE * self.lawn.longer(),
                distance,
            );
            curve.extend([Point::new(distance, radius), Point::new(level_to, radius)]);
            if level_to >= self.length() {
                return curve;
            }
            distance = (level_to + step).min(self.length());
            pace.reached(distance / self.length()).await;
        }
    }

    /// The first distance from `from` on at which it is within `radius` of `point`, or else its length.
    fn enters(self, point: Point, radius: f64, from: f64) -> f64 {
        for index in self.position(from).0..self.segments {
            let segment = self.segment(index);
            if geometry::nearest_on(segment, point).distance(point) < radius {
                // The segment's line cuts a chord from the disc round the point, and enters at its near end.
                let along = (segment.p1 - segment.p0).normalize();
                let to = point - segment.p0;
                let half_chord = (radius * radius - along.cross(to).powi(2)).max(0.0).sqrt();
                return (self.distance_to(index) + along.dot(to) - half_chord).max(from);
            }
        }
        self.length()
    }
}
