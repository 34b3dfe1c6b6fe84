//! Ruling out a patch of starts and headings with one point that all of its paths miss.
//!
//! Folding a ray into the lawn never increases a distance. So if the start moves by δx and the heading by
//! δθ, the point of the path at the distance t moves by at most δx + t δθ. A point that is r further than
//! that from each point of the patch's middle path is a *witness*: every path of the patch misses it.

use kurbo::{Line, Point, Size, Vec2};

use crate::model::finisher::Finisher;
use crate::model::geometry::{self, HalfPlane};

/// Added to every margin, as a share of the distance travelled. It is far more than rounding costs.
const ROUNDING: f64 = 1e-13;

/// The paths whose start and heading lie within `spread` of `middle`. Each is a distance along the bottom
/// side, and then an angle from it, of at most a right angle: the others are mirror images.
#[derive(Clone, Copy, Debug)]
pub struct Patch {
    pub middle: Point,
    pub spread: Vec2,
}

impl Patch {
    /// How far any of its paths can be from the middle one, after `distance`.
    pub fn margin(&self, distance: f64) -> f64 {
        self.spread.x + (self.spread.y + ROUNDING) * distance
    }

    /// Whether its starts add more than its headings to the margins of a path of this length.
    pub fn is_wide(&self, length: f64) -> bool {
        // The heading's part grows along the path, and on average is a little over half of its most.
        self.spread.x > 0.6 * length * self.spread.y
    }

    /// Its halves, across whichever that is.
    pub fn halves(self, length: f64) -> [Self; 2] {
        let step = if self.is_wide(length) {
            Vec2::new(self.spread.x / 2.0, 0.0)
        } else {
            Vec2::new(0.0, self.spread.y / 2.0)
        };
        [step, -step].map(|shift| Self {
            middle: self.middle + shift,
            spread: self.spread - step,
        })
    }
}

/// The middle path of a patch, as two families of lines and a last segment. It keeps its room from one
/// patch to the next.
#[derive(Default)]
pub struct Probe {
    lawn: Size,
    start: f64,
    /// The cosine and the sine of the heading.
    heading: Vec2,
    /// The distance travelled at the end of each segment.
    ends: Vec<f64>,
    /// The offset and the margin of each line that rises to the right, and of each that falls.
    lines: [Vec<(f64, f64)>; 2],
    last_margin: f64,
    /// The offsets that the blade may reach in one family, and those that it cannot in each.
    reached: Vec<(f64, f64)>,
    gaps: [Vec<(f64, f64)>; 2],
    finisher: Finisher,
}

impl Probe {
    /// Follows the middle path of `patch` for `length`. Returns the number of its segments.
    pub fn trace(&mut self, lawn: Size, patch: &Patch, length: f64) -> usize {
        let (sine, cosine) = patch.middle.y.sin_cos();
        self.lawn = lawn;
        self.start = patch.middle.x;
        self.heading = Vec2::new(cosine, sine);
        self.last_margin = patch.margin(length);
        self.ends.clear();
        self.lines.iter_mut().for_each(Vec::clear);

        // The ray crosses the copy of the lawn in column i and row j. Each wall is found from the start,
        // so that no error builds up.
        let mut i = 0_u32;
        let mut j = 0_u32;
        let secant = cosine.recip();
        let cosecant = sine.recip();
        loop {
            let to_upright = (f64::from(i + 1) * lawn.width - self.start) * secant;
            let to_level = f64::from(j + 1) * lawn.height * cosecant;
            let end = to_upright.min(to_level);
            if end >= length {
                self.ends.push(length);
                return self.ends.len();
            }

            // That copy is the lawn, mirrored where i or j is odd, and moved by these even numbers of sides.
            let [across, up] = [i, j].map(|index| f64::from(index + index % 2));
            let offset = sine * (self.start - across * lawn.width) + cosine * up * lawn.height;
            let offset = if i.is_multiple_of(2) { offset } else { -offset };
            self.lines[(i + j) as usize % 2].push((offset, patch.margin(end)));
            self.ends.push(end);

            if to_upright < to_level {
                i += 1;
            } else {
                j += 1;
            }
        }
    }

    /// Where the path is after `distance`.
    fn place(&self, distance: f64) -> Point {
        let fold =
            |value: f64, side: f64| (value - 2.0 * side * (value / (2.0 * side)).round()).abs();
        let ray = Point::new(self.start, 0.0) + self.heading * distance;
        Point::new(fold(ray.x, self.lawn.width), fold(ray.y, self.lawn.height))
    }

    fn segment(&self, index: usize) -> Line {
        let from = index.checked_sub(1).map_or(0.0, |before| self.ends[before]);
        Line::new(self.place(from), self.place(self.ends[index]))
    }

    /// The least distance from `point` to a segment, each less its margin.
    pub fn clearance(&self, patch: &Patch, point: Point) -> f64 {
        let clearance = |(index, end): (usize, &f64)| {
            geometry::nearest_on(self.segment(index), point).distance(point) - patch.margin(*end)
        };
        self.ends
            .iter()
            .enumerate()
            .map(clearance)
            .fold(f64::INFINITY, f64::min)
    }

    /// A point that has a [clearance](Self::clearance) of `radius`.
    ///
    /// Whole segments count as endless lines here. That is safe, but overlooks a little by the start and by the
    /// last bounce, where no next segment stands in for the rest of the line.
    pub fn witness(&mut self, radius: f64) -> Option<Point> {
        let Vec2 { x: cosine, y: sine } = self.heading;
        let lawn = self.lawn;
        let along = sine * lawn.width;
        let up = cosine * lawn.height;
        for (family, range) in [(0, (-up, along)), (1, (0.0, along + up))] {
            if !self.find_gaps(family, range, radius) {
                return None;
            }
        }

        let last = self.segment(self.ends.len() - 1);
        let reach = radius + self.last_margin;
        for &(u0, u1) in &self.gaps[0] {
            // In the offsets u and v, the lawn is 0 ≤ u + v ≤ 2w sin θ and 0 ≤ v − u ≤ 2h cos θ.
            let first = self.gaps[1].partition_point(|(_, v1)| *v1 < u0.max(-u1));
            let on_the_lawn = |(v0, _): &&(f64, f64)| *v0 <= (2.0 * along - u0).min(u1 + 2.0 * up);
            for &(v0, v1) in self.gaps[1][first..].iter().take_while(on_the_lawn) {
                let sides = [
                    HalfPlane::strip(Vec2::new(sine, -cosine), u0, u1),
                    HalfPlane::strip(Vec2::new(sine, cosine), v0, v1),
                ];
                let gap = geometry::clip(
                    &geometry::corners(lawn.to_rect()),
                    sides.into_iter().flatten(),
                );

                // What the last segment mows is convex, so it holds the gap only if it holds its corners.
                let is_missed =
                    |corner: &Point| geometry::nearest_on(last, *corner).distance(*corner) >= reach;
                if let Some(corner) = gap.into_iter().find(is_missed) {
                    return Some(corner);
                }
            }
        }
        None
    }

    /// A point that the path misses with a blade of this radius, each segment taken as it is.
    pub fn missed_point(&mut self, patch: &Patch, radius: f64, length: f64) -> Option<Point> {
        let Point { x, y } = patch.middle;
        self.finisher.missed_point(self.lawn, radius, x, y, length)
    }

    /// Lists the offsets from `low` to `high` that one family cannot reach. Returns whether there are any.
    fn find_gaps(&mut self, family: usize, (mut low, high): (f64, f64), radius: f64) -> bool {
        let reached =
            |&(offset, margin): &(f64, f64)| (offset - radius - margin, offset + radius + margin);
        self.reached.clear();
        self.reached.extend(self.lines[family].iter().map(reached));
        self.reached.sort_unstable_by(|a, b| a.0.total_cmp(&b.0));
        let gaps = &mut self.gaps[family];
        gaps.clear();
        for &(from, to) in self.reached.iter().chain(&[(high, high)]) {
            if from > low {
                gaps.push((low, from));
            }
            low = low.max(to);
        }
        !gaps.is_empty()
    }
}
