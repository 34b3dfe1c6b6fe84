//! The path of one mower, with methods for all of its measurements.

use std::f64::consts::PI;
use std::hash::{Hash, Hasher};
use std::sync::OnceLock;

use kurbo::{Line, Point};
use num_rational::BigRational;
use num_traits::One;

use super::Verdict;
use super::finite::Finish;
use super::number::float;
use super::path::Ending;
use super::{Chords, Coverage, Lawn, Path, Radius, Slope, Start, Survey, Tiling};
use crate::steps::at_once;

/// The most segments of a finite path that are measured.
pub(crate) const MAX_MEASURED: u64 = 10_000;
/// The most segments of a finite path that are drawn.
pub(crate) const MAX_DRAWN: u64 = 100_000;
/// Where a path that never ends stops, unless the user says otherwise.
const DEFAULT_SEGMENTS: u64 = 100;

/// What becomes of a path.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Kind {
    /// It closes after 2(p + q) bounces.
    Periodic,
    /// It runs to and fro between two opposite sides.
    PeriodTwo,
    /// It stops at a corner.
    Singular,
    /// It was cut short before it closed or stopped.
    Finite,
}

/// A billiard path in the unit square, or [on](Orbit::on) another lawn.
///
/// Two orbits are equal when they have the same start, slope, lawn and extent.
///
/// ```
/// use billiard_mower::{Kind, Orbit, Slope, Start};
///
/// let orbit = Orbit::new(&Start::from_fraction(1, 2)?, Slope::new(8, 5)?);
/// assert_eq!((orbit.kind(), orbit.segments(), orbit.end()), (Kind::Singular, 6, [1.0, 0.0]));
/// # Ok::<(), billiard_mower::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Orbit {
    start: Start,
    slope: Slope,
    kind: Kind,
    pub(crate) path: Path,
    /// The exact length at which it was cut, if it was.
    pub(crate) stop: Option<BigRational>,
    /// The construction for the whole orbit, whenever p and q are whole and positive.
    pub(crate) tiling: Option<Tiling>,
    chords: OnceLock<Chords>,
    survey: OnceLock<Survey>,
}

impl PartialEq for Orbit {
    fn eq(&self, other: &Self) -> bool {
        self.identity() == other.identity()
    }
}

impl Eq for Orbit {}

impl Hash for Orbit {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.identity().hash(state);
    }
}

impl Orbit {
    fn identity(&self) -> (&Start, Slope, u64, Lawn, &Option<BigRational>) {
        (
            &self.start,
            self.slope,
            self.segments(),
            self.lawn(),
            &self.stop,
        )
    }

    /// The path from (a, 0), or from (0, a) if it is horizontal, until it closes or meets a corner.
    /// With an irrational slope it does neither, and stops after 100 segments.
    #[must_use]
    pub fn new(start: &Start, slope: Slope) -> Self {
        let segments = if slope.fraction().is_some() {
            u64::MAX
        } else {
            DEFAULT_SEGMENTS
        };
        Self::first_segments(start, slope, segments)
    }

    /// The same path stopped after `segments` segments, unless it closes or meets a corner by then.
    /// The count is kept between 1 and the longest period, 4 × 10⁹.
    #[must_use]
    pub fn first_segments(start: &Start, slope: Slope, segments: u64) -> Self {
        let (whole, ending) = Path::new(start, slope);
        let path = whole.first(segments.clamp(1, 4 * super::MAX_TERM));
        let kind = match ending {
            _ if path.segments < whole.segments => Kind::Finite,
            Ending::Never => Kind::Finite,
            Ending::Corner => Kind::Singular,
            Ending::Closes if path.is_straight() => Kind::PeriodTwo,
            Ending::Closes => Kind::Periodic,
        };

        let tiling = slope
            .fraction()
            .filter(|(p, q)| *p > 0 && *q > 0)
            .map(|(p, q)| Tiling::new(start, p, q));

        Self {
            start: start.clone(),
            slope,
            kind,
            path,
            stop: None,
            tiling,
            chords: OnceLock::new(),
            survey: OnceLock::new(),
        }
    }

    /// The path with the same bounces on another lawn. It starts at the share a of the bottom side, and
    /// p/q is its slope once the lawn is scaled to a square. Its points, lengths and areas are in the lawn's
    /// unit.
    #[must_use]
    pub fn on(mut self, lawn: Lawn) -> Self {
        if let Some(length) = self.stop {
            // On another lawn the same length ends at a different point, so cut the path again.
            return Self::first_segments(&self.start, self.slope, u64::MAX)
                .on(lawn)
                .up_to(&length);
        }
        self.path.lawn = lawn;
        if let Some(tiling) = &mut self.tiling {
            tiling.lawn = lawn;
        }
        self.chords = OnceLock::new();
        self.survey = OnceLock::new();
        self
    }

    /// The same path stopped after `length`, unless it ends by then.
    pub(crate) fn up_to(self, length: &BigRational) -> Self {
        let distance = float(length);
        let is_whole = self
            .length_squared()
            .map_or(distance >= self.length(), |whole| length.pow(2) >= whole);
        if is_whole {
            return self;
        }
        Self {
            kind: Kind::Finite,
            path: self.path.up_to(distance),
            stop: Some(length.clone()),
            chords: OnceLock::new(),
            survey: OnceLock::new(),
            ..self
        }
    }

    /// The lawn that it is on.
    #[must_use]
    pub fn lawn(&self) -> Lawn {
        self.path.lawn
    }

    /// The angle from the bottom side to the first segment, in degrees.
    #[must_use]
    pub fn heading(&self) -> f64 {
        match self.slope().heading_on(self.lawn()) {
            Some(heading) => super::number::float(&heading.degrees()),
            None => self.path.direction().atan2().to_degrees(),
        }
    }

    /// What becomes of the path.
    #[must_use]
    pub fn kind(&self) -> Kind {
        self.kind
    }

    /// The start a.
    #[must_use]
    pub fn start(&self) -> &Start {
        &self.start
    }

    /// The slope of the first segment.
    #[must_use]
    pub fn slope(&self) -> Slope {
        self.slope
    }

    /// The number of segments, which for a closed orbit is its period.
    #[must_use]
    pub fn segments(&self) -> u64 {
        self.path.segments
    }

    /// The length of the path.
    #[must_use]
    pub fn length(&self) -> f64 {
        self.path.length()
    }

    /// The start, each bounce and the end, in order, as `[x, y]`. They are made one at a time.
    pub fn points(&self) -> impl Iterator<Item = [f64; 2]> + use<> {
        self.path.vertices().map(|point| [point.x, point.y])
    }

    /// The last point. A closed orbit ends where it starts.
    #[must_use]
    pub fn end(&self) -> [f64; 2] {
        let end = self.path.end();
        [end.x, end.y]
    }

    /// The distance from a point to the path. `None` outside the lawn, and for a singular or finite
    /// path of more than 10⁵ segments.
    #[must_use]
    pub fn distance(&self, [x, y]: [f64; 2]) -> Option<f64> {
        let point = Point::new(x, y);
        if !super::geometry::holds(self.lawn().rect(), point) {
            return None;
        }

        match self.periodic() {
            Some(tiling) => Some(tiling.distance(point)),
            None => (self.segments() <= MAX_DRAWN).then(|| self.chords().distance(point)),
        }
    }

    /// What a blade of this radius misses.
    #[must_use]
    pub fn coverage(&self, radius: &Radius) -> Coverage {
        if let Some(tiling) = self.periodic() {
            return Coverage::of_tiling(tiling, radius);
        }
        if self.path.is_across()
            && let Some((p, q)) = self.slope.fraction()
        {
            return Coverage::of_line(&self.side_distances(), self.lawn(), (p, q), radius);
        }

        // Any other path is measured. Of a very long one, only the first part is.
        let survey = self.survey();
        if self.segments() > MAX_MEASURED {
            return Coverage::between(self.least_covering_radius(), survey, radius.to_f64());
        }
        if self.kind == Kind::Singular
            && let Some(covering) = self.exact_covering_radius(survey)
        {
            return Coverage::of_singular(survey, covering, radius);
        }
        Coverage::of_survey(survey, radius.to_f64())
    }

    /// How many points lie furthest from a periodic orbit. `None` for the other kinds.
    #[must_use]
    pub fn worst_point_count(&self) -> Option<u64> {
        self.periodic().map(Tiling::worst_count)
    }

    /// Up to `max` of the points that lie furthest from the path.
    ///
    /// Beside a period-2 orbit they fill whole sides, and the ends of those are given. A singular or
    /// finite path gives one point, or none if it is too long to measure.
    #[must_use]
    pub fn worst_points(&self, max: usize) -> Vec<[f64; 2]> {
        let points: Box<dyn Iterator<Item = Point>> = match self.periodic() {
            Some(tiling) => Box::new(tiling.worst_points(self.lawn().rect(), [1, 1])),
            None if self.path.is_across() => Box::new(
                self.worst_sides()
                    .into_iter()
                    .flat_map(|side| [side.p0, side.p1]),
            ),
            None => Box::new(self.measured().map(|survey| survey.worst_point).into_iter()),
        };
        points.take(max).map(|point| [point.x, point.y]).collect()
    }

    /// The construction, if this is the whole of a periodic orbit.
    pub(crate) fn periodic(&self) -> Option<&Tiling> {
        match self.kind {
            Kind::Periodic => self.tiling.as_ref(),
            _ => None,
        }
    }

    /// Whether it is the whole of an orbit that closes, of period 2 or more.
    pub(crate) fn closes(&self) -> bool {
        matches!(self.kind, Kind::Periodic | Kind::PeriodTwo)
    }

    /// The square of the length, if that is rational.
    pub(crate) fn length_squared(&self) -> Option<BigRational> {
        if let Some(length) = &self.stop {
            return Some(length.pow(2));
        }
        self.slope.fraction()?;
        Some(self.path.length_squared(self.start.exact()))
    }

    /// Whether measuring needs floats, and time that grows with the path.
    pub(crate) fn is_numerical(&self) -> bool {
        self.kind != Kind::Periodic && !self.path.is_across()
    }

    /// Into how many parts the singular starts cut the side.
    pub(crate) fn parts(&self) -> u64 {
        self.tiling.as_ref().map_or(1, |tiling| tiling.p)
    }

    /// From a straight path to the two sides beside it, in shares of the way between them.
    fn side_distances(&self) -> [BigRational; 2] {
        [
            self.start.exact().clone(),
            BigRational::one() - self.start.exact(),
        ]
    }

    /// The sides that lie furthest from a path parallel to them.
    pub(crate) fn worst_sides(&self) -> Vec<Line> {
        let [near, far] = self.side_distances();
        let along = self.path.direction();
        let across = self.lawn().place(Point::new(along.y, along.x));
        let along = self.lawn().place(along.to_point()).to_vec2();
        let sides = [(near >= far, Point::ZERO), (far >= near, across)];
        sides
            .into_iter()
            .filter(|(worst, _)| *worst)
            .map(|(_, from)| Line::new(from, from + along))
            .collect()
    }

    /// A bound from below: the blade sweeps at most 2rL + πr², and a part of an orbit covers no
    /// better than the whole.
    fn least_covering_radius(&self) -> f64 {
        let length = self.length();
        let area = self.lawn().area();
        // The root of πr² + 2Lr − wh, in the form that loses no digits.
        let by_area = area / (length + (length * length + PI * area).sqrt());
        let by_whole = |tiling: &Tiling| {
            tiling.gap_half_widths(0.0).into_iter().fold(0.0, f64::max) / tiling.density()
        };
        self.tiling.as_ref().map_or(0.0, by_whole).max(by_area)
    }

    /// The chords of as many segments as are drawn.
    pub(crate) fn chords(&self) -> &Chords {
        self.chords
            .get_or_init(|| Chords::new(self.path.first(MAX_DRAWN)))
    }

    /// The survey of as many segments as are measured.
    fn survey(&self) -> &Survey {
        self.survey.get_or_init(|| {
            if self.segments() <= MAX_MEASURED {
                Survey::new(self.chords())
            } else {
                Survey::new(&Chords::new(self.path.first(MAX_MEASURED)))
            }
        })
    }

    /// The survey of the whole path, where one applies.
    pub(crate) fn measured(&self) -> Option<&Survey> {
        (self.is_numerical() && self.segments() <= MAX_MEASURED).then(|| self.survey())
    }

    /// The slow measurements, in two parts. After both, only the curve of the missed area is still to compute.
    pub(crate) const PREPARATIONS: [fn(&Self); 2] = [
        |orbit| _ = orbit.is_numerical().then(|| orbit.survey()),
        // A singular path that is too long to draw is shown as its limit orbit, with no chords.
        |orbit| {
            _ = (orbit.kind == Kind::Finite || orbit.segments() <= MAX_DRAWN)
                .then(|| orbit.chords());
        },
    ];

    /// When a blade of this radius has mown the whole lawn, to 10⁻⁶ of its longer side. `None` if the path
    /// does not cover it, or does so only after more than 10⁴ segments.
    #[must_use]
    pub fn finish(&self, radius: &Radius) -> Option<Finish> {
        let covers = self.coverage(radius).verdict == Verdict::Covered;
        covers.then(|| {
            at_once(async |pace| self.path.finish(radius.to_f64(), MAX_MEASURED, pace).await)
        })?
    }
}
