//! A finite path's segments, sorted into two families of parallel chords.

use std::ops::RangeInclusive;

use kurbo::{Line, Point, Vec2};

use crate::model::geometry::{self, HalfPlane};
use crate::model::{Family, Path};

/// Offsets closer than this share of the lawn's longer side are taken for the same line.
const SAME: f64 = 1e-14;

/// One family. Strip number s lies between chords s − 1 and s.
#[derive(Clone, Debug)]
pub(super) struct Rank {
    /// Of unit length.
    pub normal: Vec2,
    pub offsets: Vec<f64>,
    segments: Vec<u32>,
}

impl Rank {
    /// Every second segment of `path` in the range `segments`. They are all at right angles to `normal`.
    fn of_alternate_segments(path: &Path, segments: std::ops::Range<u64>, normal: Vec2) -> Self {
        let offset = |index| (normal.dot(path.vertex(index).to_vec2()), index as u32);
        let mut chords: Vec<(f64, u32)> = segments.step_by(2).map(offset).collect();
        chords.sort_unstable_by(|a, b| a.0.total_cmp(&b.0));

        let (offsets, segments) = chords.into_iter().unzip();
        Self {
            normal,
            offsets,
            segments,
        }
    }

    pub fn offset_of(&self, point: Point) -> f64 {
        self.normal.dot(point.to_vec2())
    }

    pub fn strip_at(&self, offset: f64) -> usize {
        self.offsets.partition_point(|chord| *chord < offset)
    }

    /// Infinite for the two outermost strips.
    pub fn width(&self, strip: usize) -> f64 {
        let below = strip.checked_sub(1).map(|chord| self.offsets[chord]);
        below
            .zip(self.offsets.get(strip))
            .map_or(f64::INFINITY, |(below, above)| above - below)
    }

    /// The offset of the centre line of a strip that has a chord on each side.
    pub fn middle(&self, strip: usize) -> f64 {
        self.offsets[strip - 1].midpoint(self.offsets[strip])
    }

    /// The chords that bound a strip: the side it lies on, and the segment's number.
    pub fn bounds(&self, strip: usize) -> impl Iterator<Item = (HalfPlane, u64)> + '_ {
        (strip.saturating_sub(1)..(strip + 1).min(self.offsets.len())).map(move |chord| {
            let above = HalfPlane {
                normal: self.normal,
                offset: self.offsets[chord],
            };
            (
                if chord < strip {
                    above
                } else {
                    above.opposite()
                },
                self.segments[chord].into(),
            )
        })
    }

    fn strips_touching(&self, point: Point, same: f64) -> RangeInclusive<usize> {
        let offset = self.offset_of(point);
        self.strip_at(offset - same)..=self.strip_at(offset + same)
    }
}

/// A face, as its strip in each family.
pub(super) type Face = [usize; 2];

/// A finite path as two families of parallel chords, which cut the lawn into faces.
#[derive(Clone, Debug)]
pub struct Chords {
    /// The segments that run from side to side.
    pub path: Path,
    /// The part of one more, at which the path stops. It runs along the first family.
    pub tail: Option<Line>,
    pub(super) ranks: [Rank; 2],
    /// The faces that touch an end of the path.
    ///
    /// Everywhere else the distance to the path is the distance to the nearest chord's whole line:
    /// where the foot of a perpendicular falls outside the lawn, the next segment is nearer.
    pub(super) end_faces: Vec<Face>,
}

impl Chords {
    pub fn new(path: Path) -> Self {
        let whole = path.chords();
        // A straight path only goes over its first segment again.
        if whole == path.segments || path.is_across() {
            return Self::of_whole_segments(path.first(whole));
        }
        Self {
            tail: Some(path.segment(whole)),
            ..Self::of_whole_segments(path.first(whole)).led_by(whole)
        }
    }

    fn of_whole_segments(path: Path) -> Self {
        let Vec2 { x, y } = path.direction();
        // A path parallel to a side has one chord; its second family is empty and lies across it.
        let (count, second) = if path.is_straight() {
            (path.segments.min(1), Vec2::new(x, y))
        } else {
            (path.segments, Vec2::new(y, x))
        };

        let ranks = [
            Rank::of_alternate_segments(&path, 0..count, Vec2::new(y, -x)),
            Rank::of_alternate_segments(&path, 1..count, second),
        ];

        let mut end_faces = Vec::new();
        let same = SAME * path.lawn.longer();
        for end in [path.vertex(0), path.end()] {
            for first in ranks[0].strips_touching(end, same) {
                end_faces.extend(
                    ranks[1]
                        .strips_touching(end, same)
                        .map(|second| [first, second]),
                );
            }
        }
        end_faces.sort_unstable();
        end_faces.dedup();

        Self {
            path,
            tail: None,
            ranks,
            end_faces,
        }
    }

    /// The same chords, with the family of segment number `index` first.
    pub(super) fn led_by(mut self, index: u64) -> Self {
        if index % 2 == 1 && !self.path.is_straight() {
            self.ranks.reverse();
            self.end_faces.iter_mut().for_each(|face| face.reverse());
        }
        self
    }

    pub fn families(&self) -> [Family<'_>; 2] {
        self.ranks
            .each_ref()
            .map(|rank| Family::listed(rank.normal, &rank.offsets))
    }

    pub(super) fn bounds(&self, face: Face) -> impl Iterator<Item = (HalfPlane, u64)> + '_ {
        self.ranks[0]
            .bounds(face[0])
            .chain(self.ranks[1].bounds(face[1]))
    }

    pub(super) fn outline(&self, face: Face) -> Vec<Point> {
        geometry::clip(
            &geometry::corners(self.path.lawn.rect()),
            self.bounds(face).map(|(side, _)| side),
        )
    }

    fn face_at(&self, point: Point) -> Face {
        self.ranks
            .each_ref()
            .map(|rank| rank.strip_at(rank.offset_of(point)))
    }

    /// The distance from a point of the lawn to the path.
    pub fn distance(&self, point: Point) -> f64 {
        let face = self.face_at(point);
        if self.tail.is_some() || self.end_faces.contains(&face) {
            return self.nearest(point).distance(point);
        }
        self.bounds(face)
            .map(|(side, _)| side.depth(point))
            .fold(f64::INFINITY, f64::min)
    }

    /// The outline of each face that touches an end of the path, with the segments round it.
    pub fn ends(&self) -> Vec<(Vec<Point>, Vec<Line>)> {
        let segments = |face| {
            self.bounds(face)
                .map(|(_, index)| self.path.segment(index))
                .collect()
        };
        self.end_faces
            .iter()
            .copied()
            .map(|face| (self.outline(face), segments(face)))
            .collect()
    }

    /// The segments round the face that holds `point`, and the tail.
    pub fn around(&self, point: Point) -> impl Iterator<Item = Line> + '_ {
        self.bounds(self.face_at(point))
            .map(|(_, index)| self.path.segment(index))
            .chain(self.tail)
    }

    /// The point of the path nearest to a point of the lawn, which lies on the edge of its face.
    pub fn nearest(&self, point: Point) -> Point {
        self.around(point)
            .map(|segment| geometry::nearest_on(segment, point))
            .min_by(|a, b| {
                a.distance_squared(point)
                    .total_cmp(&b.distance_squared(point))
            })
            .unwrap_or_else(|| self.path.vertex(0))
    }
}
