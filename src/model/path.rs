//! A path's bounces, each found directly from the unfolded ray.

use kurbo::{Line, Point, Vec2};
use num_integer::Integer;
use num_modular::{ModularCoreOps, ModularUnaryOps};
use num_rational::BigRational;
use num_traits::Zero;

use super::number::{float, ratio};
use super::{Lawn, Slope, Start};

/// The first segments of the billiard path from (a, 0) with slope p/q.
///
/// Unfolded, and in shares of the lawn's sides, the path is the ray px − qy = k + f, where k is whole and
/// 0 ≤ f < 1. It meets y = n
/// before x = m exactly when k + qn < pm, so the order of the bounces is decided in integers and no
/// error builds up along the way.
#[derive(Clone, Copy, Debug)]
pub struct Path {
    p: i128,
    q: i128,
    k: i128,
    f: f64,
    /// A horizontal path is held as a vertical one with x and y swapped.
    transposed: bool,
    /// The number of segments. The last one may be cut short.
    pub segments: u64,
    /// If the last segment is cut short: the distance travelled to the cut, and the share of that segment.
    stop: Option<(f64, f64)>,
    pub lawn: Lawn,
}

/// How a path comes to its natural end.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ending {
    Closes,
    Corner,
    Never,
}

/// A bounce on the unfolded ray.
enum Crossing {
    /// The line y = n.
    Level(i128),
    /// The line x = m.
    Upright(i128),
}

/// Folds (`whole` + `part`)/`unit` into [0, 1], for |`part`| < 1.
fn fold(whole: i128, part: f64, unit: i128) -> f64 {
    let rest = whole.rem_euclid(2 * unit);
    let (rest, part) = if rest > unit {
        (2 * unit - rest, -part)
    } else {
        (rest, part)
    };
    let value = ((rest as i64) as f64 + part).abs() / (unit as i64) as f64;
    if value > 1.0 { 2.0 - value } else { value }
}

impl Path {
    /// The whole path on the unit square. One that never ends has `u64::MAX` segments until it is cut.
    pub fn new(start: &Start, slope: Slope) -> (Self, Ending) {
        let (p, q) = slope.working_fraction();
        let transposed = p == 0;
        let (p, q) = if transposed { (1, 0) } else { (p, q) };
        let (k, f) = start.split(p);

        let mut path = Self {
            p: p.into(),
            q: q.into(),
            k: k.into(),
            f: float(&f),
            transposed,
            segments: u64::MAX,
            stop: None,
            lawn: Lawn::default(),
        };

        let ending = if slope.fraction().is_none() {
            Ending::Never
        } else if f.is_zero() {
            // The ray meets the corner (m, n) when pm = k + qn, so n is −k/q modulo p. On the way
            // it crosses m − 1 upright lines and n − 1 level ones.
            let n = k.negm(&p).mulm(q.invm(&p).unwrap_or(0), &p);
            let m = (k + q * n) / p;
            path.segments = m + n - 1;
            Ending::Corner
        } else {
            path.segments = 2 * (p + q);
            Ending::Closes
        };
        (path, ending)
    }

    pub fn first(self, segments: u64) -> Self {
        if segments >= self.segments {
            return self;
        }
        Self {
            segments,
            stop: None,
            ..self
        }
    }

    /// The path as far as `distance`, which may be part-way along a segment.
    pub fn up_to(self, distance: f64) -> Self {
        if distance >= self.length() {
            return self;
        }
        let whole = Self { stop: None, ..self };
        match whole.segment_at(distance) {
            (index @ 1.., 0.0) => whole.first(index),
            (index, share) => Self {
                segments: index + 1,
                stop: Some((distance, share)),
                ..self
            },
        }
    }

    /// How many of its segments run from side to side.
    pub fn chords(&self) -> u64 {
        self.segments - u64::from(self.stop.is_some())
    }

    /// Where the path stops, if that is vertex number `index` and no bounce. `place` finds the bounces.
    fn stop_at(&self, index: u64, place: fn(&Self, u64) -> Point) -> Option<Point> {
        if index != self.segments {
            return None;
        }

        let (_, share) = self.stop?;
        let whole = Self {
            stop: None,
            ..*self
        };
        Some(place(&whole, index - 1).lerp(place(&whole, index), share))
    }

    /// Whether the path runs parallel to a side.
    pub fn is_straight(&self) -> bool {
        self.q == 0
    }

    /// Whether it is one whole line across the lawn, as a period-2 orbit is.
    pub fn is_across(&self) -> bool {
        self.is_straight() && self.chords() > 0
    }

    /// The unit vector along the first segment.
    pub fn direction(&self) -> Vec2 {
        self.place(self.q as f64, self.p as f64)
            .to_vec2()
            .normalize()
    }

    fn place(&self, x: f64, y: f64) -> Point {
        let (x, y) = if self.transposed { (y, x) } else { (x, y) };
        self.lawn.place(Point::new(x, y))
    }

    /// Level n is bounce number ⌊(k + (p + q)n)/p⌋; this inverts that.
    fn crossing(&self, index: u64) -> Crossing {
        let index = i128::from(index);
        let both = self.p + self.q;
        let n = (self.p * (index + 1) - 1 - self.k) / both;
        if self.k + both * n >= self.p * index {
            Crossing::Level(n)
        } else {
            Crossing::Upright(index - n)
        }
    }

    /// Bounce number `index`; 0 is the start.
    pub fn vertex(&self, index: u64) -> Point {
        if let Some(stop) = self.stop_at(index, Self::vertex) {
            return stop;
        }
        match self.crossing(index) {
            Crossing::Level(n) => self.place(
                fold(self.k + self.q * n, self.f, self.p),
                f64::from(n.is_odd()),
            ),
            Crossing::Upright(m) => self.place(
                f64::from(m.is_odd()),
                fold(self.p * m - self.k, -self.f, self.q),
            ),
        }
    }

    /// Where bounce number `index` lies on the unfolded ray.
    pub fn unfolded(&self, index: u64) -> Point {
        if let Some(stop) = self.stop_at(index, Self::unfolded) {
            return stop;
        }
        match self.crossing(index) {
            Crossing::Level(n) => self.place(
                ((self.k + self.q * n) as f64 + self.f) / self.p as f64,
                n as f64,
            ),
            Crossing::Upright(m) => self.place(
                m as f64,
                ((self.p * m - self.k) as f64 - self.f) / self.q as f64,
            ),
        }
    }

    /// The paper's parity of a bounce: whether the unfolded side it lies on is an unmirrored copy.
    pub fn is_even(&self, index: u64) -> bool {
        match self.crossing(index) {
            Crossing::Level(n) => ((self.k + self.q * n) / self.p).is_even(),
            Crossing::Upright(m) => ((self.p * m - self.k - 1) / self.q).is_even(),
        }
    }

    /// Segment number `index`, counted from 0.
    pub fn segment(&self, index: u64) -> Line {
        Line::new(self.vertex(index), self.vertex(index + 1))
    }

    pub fn vertices(self) -> impl Iterator<Item = Point> {
        (0..=self.segments).map(move |index| self.vertex(index))
    }

    pub fn end(&self) -> Point {
        self.vertex(self.segments)
    }

    /// The distance travelled up to bounce number `index`.
    pub fn distance_to(&self, index: u64) -> f64 {
        if index == self.segments
            && let Some((distance, _)) = self.stop
        {
            return distance;
        }

        let rise = match self.crossing(index) {
            Crossing::Level(n) => n as f64,
            Crossing::Upright(m) => ((self.p * m - self.k) as f64 - self.f) / self.q as f64,
        };
        let step = self.place(self.q as f64, self.p as f64);
        rise / self.p as f64 * step.y.hypot(step.x)
    }

    pub fn length(&self) -> f64 {
        self.distance_to(self.segments)
    }

    /// The square of the length, exactly, for a path of whole segments from the start `a`.
    pub fn length_squared(&self, a: &BigRational) -> BigRational {
        // The unfolded ray ends at (a + qt, pt).
        let t = match self.crossing(self.segments) {
            Crossing::Level(n) => ratio(n, self.p),
            Crossing::Upright(m) => (ratio(m, 1) - a) / ratio(self.q, 1),
        };
        let p = self.p as u64;
        let q = self.q as u64;
        let (p, q) = if self.transposed { (q, p) } else { (p, q) };
        t.pow(2) * self.lawn.d_squared(p, q)
    }

    /// The segment that the mower is on after `distance`, and where it stands.
    pub fn position(&self, distance: f64) -> (u64, Point) {
        let (index, share) = self.segment_at(distance);
        (
            index,
            self.vertex(index).lerp(self.vertex(index + 1), share),
        )
    }

    /// That segment, and the share of it that lies behind the mower.
    fn segment_at(&self, distance: f64) -> (u64, f64) {
        let mut low = 0;
        let mut high = self.segments;
        while high - low > 1 {
            let middle = low.midpoint(high);
            if self.distance_to(middle) <= distance {
                low = middle;
            } else {
                high = middle;
            }
        }
        let from = self.distance_to(low);
        let to = self.distance_to(low + 1);
        let share = if to > from {
            ((distance - from) / (to - from)).clamp(0.0, 1.0)
        } else {
            1.0
        };
        (low, share)
    }
}
