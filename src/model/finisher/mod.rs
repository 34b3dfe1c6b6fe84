//! The finishing length of one path, in a few microseconds.
//!
//! The segments lie on two families of parallel lines, and unmown grass lies where a gap of one family crosses a gap
//! of the other. The length is found in two passes.
//!
//! 1. Each segment is taken for its whole line, until no two gaps cross on the lawn. A line mows at least as much as
//!    its segment, so the path cannot finish before this segment.
//! 2. Away from the two ends of the path, a line mows exactly what the path does: past a bounce, the next segment is
//!    closer to the lawn than the line is. Those lines leave a few convex patches. The other segments are cut out
//!    of the patches as they really are, until one segment mows all that is left.

mod gaps;
mod patches;

use kurbo::{Line, Point, Size, Vec2};

use crate::model::finite::TIE;
use crate::model::geometry::{self, HalfPlane};
use gaps::{Gap, Gaps};
use patches::Patches;

/// One segment, from side to side.
#[derive(Clone, Copy)]
struct Segment {
    /// 0 if it rises to the right, and 1 if it falls.
    family: usize,
    offset: f64,
    /// The depth of a point in this is the distance travelled when the mower is level with it.
    ahead: HalfPlane,
    /// The distances travelled at its two ends.
    begins: f64,
    ends: f64,
}

/// The segments of a path, up to a corner if it meets one.
struct Ray {
    lawn: Size,
    start: f64,
    /// The cosine and the sine of the heading, and their reciprocals.
    heading: Vec2,
    reciprocals: Vec2,
    /// Unfolded, the next segment is in the copy of the lawn in this column and row.
    column: u32,
    row: u32,
    /// The distance travelled so far. It is infinite once the path has met a corner.
    travelled: f64,
}

impl Iterator for Ray {
    type Item = Segment;

    fn next(&mut self) -> Option<Segment> {
        let begins = Some(self.travelled).filter(|distance| distance.is_finite())?;
        let to_upright =
            (f64::from(self.column + 1) * self.lawn.width - self.start) * self.reciprocals.x;
        let to_level = f64::from(self.row + 1) * self.lawn.height * self.reciprocals.y;
        let ends = to_upright.min(to_level);
        // This copy is mirrored where its column or row is odd. Its own origin is here, seen from the start.
        let [across, up] = [self.column, self.row].map(|index| f64::from(index + index % 2));
        let origin = Vec2::new(across * self.lawn.width - self.start, up * self.lawn.height);
        let [sign_x, sign_y] =
            [self.column, self.row].map(|index| 1.0 - 2.0 * f64::from(index % 2));
        let segment = Segment {
            family: (self.column + self.row) as usize % 2,
            offset: sign_x * self.heading.cross(origin),
            ahead: HalfPlane {
                normal: Vec2::new(sign_x * self.heading.x, sign_y * self.heading.y),
                offset: -self.heading.dot(origin),
            },
            begins,
            ends,
        };
        let is_at_a_corner = (to_upright - to_level).abs() < 1e-14 * ends;
        self.travelled = if is_at_a_corner { f64::INFINITY } else { ends };
        *(if to_upright < to_level {
            &mut self.column
        } else {
            &mut self.row
        }) += 1;
        Some(segment)
    }
}

/// The lawn, the blade and the path that are being measured.
struct Mower {
    lawn: Size,
    reach: f64,
    start: Point,
    /// A point's offset in each family is its dot product with this.
    normals: [Vec2; 2],
}

impl Mower {
    /// The offsets that the lawn has in each family.
    fn extents(&self) -> [Gap; 2] {
        let along = self.normals[1].x * self.lawn.width;
        let up = self.normals[1].y * self.lawn.height;
        [(-up, along), (0.0, along + up)]
    }

    /// The pairs of gaps that cross on the lawn.
    fn crossings<'a>(
        &self,
        [rising, falling]: &'a [Gaps; 2],
    ) -> impl Iterator<Item = [Gap; 2]> + use<'a> {
        // In the offsets u and v, the lawn is 0 ≤ u + v ≤ 2w sin θ and 0 ≤ v − u ≤ 2h cos θ.
        let [(minus_up, along), _] = self.extents();
        rising.all().iter().flat_map(move |&(u0, u1)| {
            let low = u0.max(-u1);
            let high = (2.0 * along - u0).min(u1 - 2.0 * minus_up);
            let falling = falling.all();
            let first = falling.partition_point(|gap| gap.1 < low);
            let crossing = falling[first..].iter().take_while(move |gap| gap.0 <= high);
            crossing.map(move |gap| [(u0, u1), *gap])
        })
    }

    /// Removes from the convex `patches` what `segment` and the line behind it mow, back to the start of the path.
    /// The blade's round ends are left out: the next segment mows the one at a bounce.
    fn cut(&self, segment: &Segment, patches: &mut Patches) {
        let normal = self.normals[segment.family];
        let [right, left] = HalfPlane::strip(
            normal,
            segment.offset - self.reach,
            segment.offset + self.reach,
        );
        let behind_its_end = HalfPlane {
            offset: segment.ahead.offset + segment.ends,
            ..segment.ahead
        }
        .opposite();
        patches.remove([right, left, segment.ahead, behind_its_end]);
    }

    /// The distance travelled when the blade first touches `point`, if it touches it during `segment`.
    fn arrival(&self, segment: &Segment, point: Point) -> Option<f64> {
        let aside = self.normals[segment.family].dot(point.to_vec2()) - segment.offset;
        let half_chord = Some(self.reach * self.reach - aside * aside)
            .filter(|square| *square >= 0.0)?
            .sqrt();
        let level = segment.ahead.depth(point);
        (level - half_chord <= segment.ends && level + half_chord >= segment.begins)
            .then_some(level - half_chord)
    }

    /// Where `edge` crosses the rim of the blade at the start.
    fn on_the_rim(&self, edge: Line) -> impl Iterator<Item = Point> + use<> {
        let from = edge.p0 - self.start;
        let along = edge.p1 - edge.p0;
        let nearest = -from.dot(along) / along.hypot2();
        let spread =
            ((self.reach * self.reach - (from + along * nearest).hypot2()) / along.hypot2()).sqrt();
        let shares = [nearest - spread, nearest + spread].into_iter();
        shares
            .filter(|share| (0.0..=1.0).contains(share))
            .map(move |share| edge.p0 + along * share)
    }

    /// The finishing length, if `segment` mows all of the `patches` that the blade did not reach from the start.
    fn finish_on(&self, segment: &Segment, patches: &Patches) -> Option<f64> {
        // What one segment has mown is convex at every moment, so only the extreme points of a patch matter.
        let is_unmown = |corner: &Point| (*corner - self.start).hypot2() > self.reach * self.reach;
        let corners = patches.iter().flatten().copied().filter(is_unmown);
        let edges = patches.iter().flat_map(geometry::edges);
        let mut extreme = corners.chain(edges.flat_map(|edge| self.on_the_rim(edge)));
        extreme.try_fold(segment.begins, |latest, point| {
            Some(latest.max(self.arrival(segment, point)?))
        })
    }
}

/// It keeps its memory from one path to the next.
#[derive(Default)]
pub struct Finisher {
    segments: Vec<Segment>,
    gaps: [Gaps; 2],
    patches: Patches,
}

impl Finisher {
    /// The finishing length, if that is at most `limit`, of the path that starts at the distance `start` along the
    /// bottom side. Its `heading` is in radians, above 0 and at most a right angle.
    pub fn length(
        &mut self,
        lawn: Size,
        radius: f64,
        start: f64,
        heading: f64,
        limit: f64,
    ) -> Option<f64> {
        let (sine, cosine) = heading.sin_cos();
        let mower = Mower {
            lawn,
            // A point within the tolerance of the radius counts as missed, as it does in a verdict.
            reach: radius - TIE * lawn.max_side(),
            start: Point::new(start, 0.0),
            normals: [Vec2::new(sine, -cosine), Vec2::new(sine, cosine)],
        };
        let ray = Ray {
            lawn,
            start,
            heading: Vec2::new(cosine, sine),
            reciprocals: Vec2::new(cosine.recip(), sine.recip()),
            column: 0,
            row: 0,
            travelled: 0.0,
        };
        let mut ray = ray.take_while(|segment| segment.begins < limit);
        let earliest = self.mow_by_lines(&mower, &mut ray)?;
        self.find_patches(&mower, earliest.begins);
        for segment in std::iter::once(earliest).chain(ray) {
            if let Some(length) = mower.finish_on(&segment, &self.patches) {
                return (length <= limit).then_some(length);
            }
            mower.cut(&segment, &mut self.patches);
        }
        None
    }

    fn reset_gaps(&mut self, mower: &Mower) {
        for (gaps, whole) in self.gaps.iter_mut().zip(mower.extents()) {
            gaps.reset(whole);
        }
    }

    /// The first pass. Returns the first segment whose line leaves no grass, and keeps those before it.
    fn mow_by_lines(
        &mut self,
        mower: &Mower,
        ray: &mut impl Iterator<Item = Segment>,
    ) -> Option<Segment> {
        self.segments.clear();
        self.reset_gaps(mower);
        let mut unmown = mower.extents();
        loop {
            let segment = ray.next()?;
            let from = segment.offset - mower.reach;
            let to = segment.offset + mower.reach;
            self.gaps[segment.family].remove(from, to);
            let (low, high) = unmown[segment.family];
            if from < high && to > low {
                match mower.crossings(&self.gaps).next() {
                    Some(crossing) => unmown = crossing,
                    None => return Some(segment),
                }
            }
            self.segments.push(segment);
        }
    }

    /// The patches that are left by the kept segments, which end after `distance`.
    fn find_patches(&mut self, mower: &Mower, distance: f64) {
        // A line mows no point of the lawn that is further than this past either end of its segment.
        let slope = mower.normals[1].x / mower.normals[1].y;
        let overhang = (mower.reach * slope.max(slope.recip())).min(mower.lawn.to_vec2().hypot());
        let is_inner =
            |segment: &&Segment| segment.begins >= overhang && segment.ends + overhang <= distance;
        self.reset_gaps(mower);
        for segment in self.segments.iter().filter(is_inner) {
            self.gaps[segment.family]
                .remove(segment.offset - mower.reach, segment.offset + mower.reach);
        }

        let Size { width, height } = mower.lawn;
        let lawn = [(0.0, 0.0), (width, 0.0), (width, height), (0.0, height)].map(Point::from);
        self.patches.clear();
        for [rising, falling] in mower.crossings(&self.gaps) {
            let [first, second] = HalfPlane::strip(mower.normals[0], rising.0, rising.1);
            let [third, fourth] = HalfPlane::strip(mower.normals[1], falling.0, falling.1);
            self.patches.add(lawn, [first, second, third, fourth]);
        }

        for segment in self.segments.iter().filter(|segment| !is_inner(segment)) {
            mower.cut(segment, &mut self.patches);
        }
    }
}
