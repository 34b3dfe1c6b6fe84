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
mod ray;

use std::ops::ControlFlow;

use kurbo::{Line, Point, Size, Vec2};

use crate::model::billiard_bound::billiard_bound;
use crate::model::finite::TIE;
use crate::model::geometry::{self, HalfPlane};
use gaps::{Gap, Gaps};
use patches::Patches;
use ray::{Ray, Segment};

/// The blade and the path that are being measured.
struct Mower {
    ray: Ray,
    reach: f64,
    /// A point's offset in each family is its dot product with this.
    normals: [Vec2; 2],
    /// The offsets that the lawn has in each family.
    extents: [Gap; 2],
    /// No path finishes within this length.
    too_short: f64,
}

impl Mower {
    fn new(lawn: Size, radius: f64, start: f64, heading: f64) -> Self {
        let (sine, cosine) = heading.sin_cos();
        let along = sine * lawn.width;
        let up = cosine * lawn.height;

        Self {
            ray: Ray {
                lawn,
                start,
                heading: Vec2::new(cosine, sine),
            },
            // A point within the tolerance of the radius counts as missed, as it does in a verdict.
            reach: radius - TIE * lawn.max_side(),
            normals: [Vec2::new(sine, -cosine), Vec2::new(sine, cosine)],
            extents: [(-up, along), (0.0, along + up)],
            too_short: billiard_bound(lawn, radius),
        }
    }

    fn start(&self) -> Point {
        Point::new(self.ray.start, 0.0)
    }

    /// The offsets of the falling family that meet a gap of the rising one on the lawn.
    fn across(&self, (u0, u1): Gap) -> Gap {
        // In the offsets u and v, the lawn is 0 ≤ u + v ≤ 2w sin θ and 0 ≤ v − u ≤ 2h cos θ.
        let (minus_up, along) = self.extents[0];
        (u0.max(-u1), (2.0 * along - u0).min(u1 - 2.0 * minus_up))
    }

    /// Gives `visit` each pair of gaps that cross on the lawn, until it breaks off.
    fn visit_crossings<T>(
        &self,
        [rising, falling]: &mut [Gaps; 2],
        mut visit: impl FnMut([Gap; 2]) -> ControlFlow<T>,
    ) -> ControlFlow<T> {
        let falling = falling.list();
        for &gap in rising.list() {
            let (low, high) = self.across(gap);
            let first = falling.partition_point(|other| other.1 < low);
            for &other in falling[first..].iter().take_while(|other| other.0 <= high) {
                visit([gap, other])?;
            }
        }
        ControlFlow::Continue(())
    }

    /// What the line of `segment` leaves of two gaps that cross on the lawn, if that still crosses there.
    #[expect(
        clippy::needless_bitwise_bool,
        reason = "a branch here could not be predicted"
    )]
    fn narrowed(&self, mut crossing: [Gap; 2], segment: &Segment) -> Option<[Gap; 2]> {
        let (low, high) = crossing[segment.family()];
        let is_clear = (segment.offset - self.reach >= high) | (segment.offset + self.reach <= low);
        if is_clear {
            return Some(crossing);
        }

        let below = (low, segment.offset - self.reach);
        let above = (segment.offset + self.reach, high);
        let is_below_wider = below.1 - below.0 > above.1 - above.0;
        let wider = if is_below_wider { below } else { above };
        crossing[segment.family()] = wider;

        let (from, to) = self.across(crossing[0]);
        (wider.0 < wider.1 && crossing[1].1 >= from && crossing[1].0 <= to).then_some(crossing)
    }

    /// Adds to the `patches` the part of the lawn where two gaps cross.
    fn add_patch(&self, [rising, falling]: [Gap; 2], patches: &mut Patches) {
        let Size { width, height } = self.ray.lawn;
        let lawn = [(0.0, 0.0), (width, 0.0), (width, height), (0.0, height)].map(Point::from);

        let [first, second] = HalfPlane::strip(self.normals[0], rising.0, rising.1);
        let [third, fourth] = HalfPlane::strip(self.normals[1], falling.0, falling.1);
        patches.add(lawn, [first, second, third, fourth]);
    }

    /// Whether the parallelogram where two gaps cross lies within reach of `segment`, and between its ends.
    fn mows_all_of(&self, crossing: [Gap; 2], segment: &Segment) -> bool {
        let (low, high) = crossing[segment.family()];
        if low < segment.offset - self.reach || high > segment.offset + self.reach {
            return false;
        }

        let Vec2 { x: cosine, y: sine } = self.ray.heading;
        let ahead = self.ray.ahead(segment);
        let is_between_its_ends = |(u, v): (f64, f64)| {
            let corner = Point::new((u + v) / (2.0 * sine), (v - u) / (2.0 * cosine));
            (segment.begins..=segment.ends).contains(&ahead.depth(corner))
        };

        let [(u0, u1), (v0, v1)] = crossing;
        let corners = [(u0, v0), (u0, v1), (u1, v0), (u1, v1)];
        corners.into_iter().all(is_between_its_ends)
    }

    /// Removes from the `patches` what `segment` and the line behind it mow, back to the start of the path.
    /// The blade's round ends are left out: the next segment mows the one at a bounce.
    fn cut(&self, segment: &Segment, patches: &mut Patches) {
        let [right, left] = HalfPlane::strip(
            self.normals[segment.family()],
            segment.offset - self.reach,
            segment.offset + self.reach,
        );
        let ahead = self.ray.ahead(segment);
        let past_its_end = HalfPlane {
            offset: ahead.offset + segment.ends,
            ..ahead
        };
        patches.remove([right, left, ahead, past_its_end.opposite()]);
    }

    /// The distance travelled when the blade first touches `point`, if it touches it during `segment`.
    fn arrival(&self, segment: &Segment, point: Point) -> Option<f64> {
        let aside = self.normals[segment.family()].dot(point.to_vec2()) - segment.offset;
        let half_chord = Some(self.reach * self.reach - aside * aside)
            .filter(|square| *square >= 0.0)?
            .sqrt();
        let level = self.ray.ahead(segment).depth(point);
        (level - half_chord <= segment.ends && level + half_chord >= segment.begins)
            .then_some(level - half_chord)
    }

    /// Where `edge` crosses the rim of the blade at the start.
    fn on_the_rim(&self, edge: Line) -> impl Iterator<Item = Point> + use<> {
        let from = edge.p0 - self.start();
        let along = edge.p1 - edge.p0;
        let nearest = -from.dot(along) / along.hypot2();
        let spread =
            ((self.reach * self.reach - (from + along * nearest).hypot2()) / along.hypot2()).sqrt();
        let shares = [nearest - spread, nearest + spread].into_iter();
        shares
            .filter(|share| (0.0..=1.0).contains(share))
            .map(move |share| edge.p0 + along * share)
    }

    /// The extreme points of what is left of the `patches` outside the blade at the start.
    fn extreme_points(&self, patches: &Patches) -> impl Iterator<Item = Point> {
        let is_unmown =
            |corner: &Point| (*corner - self.start()).hypot2() > self.reach * self.reach;
        let corners = patches.iter().flatten().copied().filter(is_unmown);

        let is_near_the_bottom =
            |patch: &&[Point]| patch.iter().any(|corner| corner.y <= self.reach);
        let edges = patches
            .iter()
            .filter(is_near_the_bottom)
            .flat_map(geometry::edges);
        corners.chain(edges.flat_map(|edge| self.on_the_rim(edge)))
    }

    /// The finishing length, if `segment` mows all of the `patches` that the blade did not reach from the start.
    fn finish_on(&self, segment: &Segment, patches: &Patches) -> Option<f64> {
        // What one segment has mown is convex at every moment, so only the extreme points of a patch matter.
        self.extreme_points(patches)
            .try_fold(segment.begins, |latest, point| {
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
        let mower = Mower::new(lawn, radius, start, heading);
        if limit < mower.too_short {
            return None;
        }

        let mut segments = mower.ray.segments(limit);
        let earliest = self.mow_by_lines(&mower, &mut segments)?;
        self.find_patches(&mower, earliest.begins);

        for segment in std::iter::once(earliest).chain(segments) {
            if let Some(length) = mower.finish_on(&segment, &self.patches) {
                return (length <= limit).then_some(length);
            }
            mower.cut(&segment, &mut self.patches);
        }
        None
    }

    /// A point that the same path has not mown after `length`. It is on the edge of what is left, to within rounding.
    pub fn missed_point(
        &mut self,
        lawn: Size,
        radius: f64,
        start: f64,
        heading: f64,
        length: f64,
    ) -> Option<Point> {
        let mower = Mower::new(lawn, radius, start, heading);
        self.segments.clear();
        self.segments.extend(mower.ray.segments(length));
        let mut last = self.segments.pop()?;
        last.ends = last.ends.min(length);
        self.mow_by_inner_lines(&mower, last.begins);

        // With a small blade there are thousands of crossings, and one point is enough. So they are tried one by one.
        let found = mower.visit_crossings(&mut self.gaps, |crossing| {
            let mut near_an_end = self.segments.iter().chain([&last]);
            if near_an_end.any(|segment| mower.mows_all_of(crossing, segment)) {
                return ControlFlow::Continue(());
            }

            self.patches.clear();
            mower.add_patch(crossing, &mut self.patches);
            for segment in &self.segments {
                mower.cut(segment, &mut self.patches);
            }

            let mut points = mower.extreme_points(&self.patches);
            match points.find(|point| mower.arrival(&last, *point).is_none()) {
                Some(point) => ControlFlow::Break(point),
                None => ControlFlow::Continue(()),
            }
        });
        found.break_value()
    }

    fn reset_gaps(&mut self, mower: &Mower) {
        for (gaps, whole) in self.gaps.iter_mut().zip(mower.extents) {
            gaps.reset(whole, mower.reach);
        }
    }

    /// The first pass. Returns the first segment whose line leaves no grass, and keeps those before it.
    fn mow_by_lines(
        &mut self,
        mower: &Mower,
        segments: &mut impl Iterator<Item = Segment>,
    ) -> Option<Segment> {
        self.segments.clear();
        self.reset_gaps(mower);

        // Grass is surely left at first, so there is no need to look for it.
        let mut segment = segments.next()?;
        self.gaps[segment.family()].add_line(segment.offset);
        while segment.ends < mower.too_short {
            self.segments.push(segment);
            segment = segments.next()?;
            self.gaps[segment.family()].add_line(segment.offset);
        }

        // One crossing shows that grass is left. The gaps are listed again only when that one has been mown.
        while let ControlFlow::Break(mut unmown) =
            mower.visit_crossings(&mut self.gaps, ControlFlow::Break)
        {
            loop {
                self.segments.push(segment);
                segment = segments.next()?;
                self.gaps[segment.family()].add_line(segment.offset);

                match mower.narrowed(unmown, &segment) {
                    Some(crossing) => unmown = crossing,
                    None => break,
                }
            }
        }
        Some(segment)
    }

    /// The patches that are left by the kept segments, which end after `distance`.
    fn find_patches(&mut self, mower: &Mower, distance: f64) {
        self.mow_by_inner_lines(mower, distance);

        self.patches.clear();
        _ = mower.visit_crossings(&mut self.gaps, |crossing| {
            mower.add_patch(crossing, &mut self.patches);
            ControlFlow::<()>::Continue(())
        });

        for segment in &self.segments {
            mower.cut(segment, &mut self.patches);
        }
    }

    /// Finds the gaps that are left by the lines of the kept segments, which end after `distance`. The segments near
    /// the two ends of the path cannot be taken for lines, and only they stay kept.
    fn mow_by_inner_lines(&mut self, mower: &Mower, distance: f64) {
        // A line mows no point of the lawn that is further than this past either end of its segment.
        let Size { width, height } = mower.ray.lawn;
        let slope = mower.ray.heading.y / mower.ray.heading.x;
        let diagonal = (width * width + height * height).sqrt();
        let overhang = (mower.reach * slope.max(slope.recip())).min(diagonal);

        let is_near_start = |segment: &&Segment| segment.begins < overhang;
        let is_near_end = |segment: &&Segment| segment.ends + overhang > distance;
        let from = self.segments.iter().take_while(is_near_start).count();
        let near_end = self.segments[from..].iter().rev().take_while(is_near_end);
        let to = self.segments.len() - near_end.count();

        self.reset_gaps(mower);
        for segment in self.segments.drain(from..to) {
            self.gaps[segment.family()].add_line(segment.offset);
        }
    }
}
