//! What a blade of a given radius leaves unmown.

use std::cmp::Ordering;

use num_rational::BigRational;
use num_traits::Signed;

use super::finite::TIE;
use super::number::{float, ratio};
use super::{Lawn, Radius, Survey, Tiling};

/// Whether the open r-neighbourhood of a path is the whole lawn.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Verdict {
    /// r is greater than the covering radius.
    Covered,
    /// r equals the covering radius, so exactly the worst-case points are missed.
    Tie,
    /// r is less than the covering radius.
    Missed,
    /// The path is too long to measure, and r lies between the bounds that are known.
    Undecided,
}

/// The verdict and the measurements for one orbit and one radius.
///
/// For periodic and period-2 orbits the verdict is exact. Singular and finite paths are measured
/// numerically, and only up to 10⁴ segments, though most singular ones then get an exact verdict. A field
/// is `None` where it does not apply.
///
/// ```
/// use billiard_mower::{Orbit, Verdict};
///
/// let orbit = Orbit::new(&"0.02".parse()?, "8/5".parse()?);
/// let coverage = orbit.coverage(&"0.089".parse()?);
/// assert_eq!((coverage.verdict, coverage.uncovered_regions), (Verdict::Missed, Some(27)));
/// # Ok::<(), billiard_mower::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Coverage {
    /// Whether the lawn is covered.
    pub verdict: Verdict,
    /// The greatest distance from a point of the lawn to the path.
    pub covering_radius: Option<f64>,
    /// The same, where there is a closed form.
    pub covering_radius_exact: Option<Radius>,
    /// A lower and an upper bound on it, for a path too long to measure.
    pub covering_radius_bounds: Option<(f64, f64)>,
    /// The area that is missed. The unit square has the area 1.
    pub uncovered_area: Option<f64>,
    /// The same as a share of the lawn, out of 1.
    pub uncovered_share: Option<f64>,
    /// The number of missed regions of positive area.
    pub uncovered_regions: Option<u64>,
}

/// The gaps of one kind that a blade leaves, where the path is `clearance` from their middles.
/// Distances are in units of wh/D here, which on the unit square is 1/√M.
struct GapKind {
    /// Whether they have any area. This is exact.
    are_open: bool,
    /// The distance from their middles to their edges, or 0.
    reach: f64,
}

impl GapKind {
    fn new(clearance: &BigRational, rho_squared: &BigRational) -> Self {
        // The reach is clearance − ρ. It is computed as a difference of squares over a sum, because the squares are
        // exact. That keeps the digits of a very small reach.
        let surplus = clearance.pow(2) - rho_squared;
        let are_open = surplus.is_positive();
        let reach = if are_open {
            float(&surplus) / (float(clearance) + float(rho_squared).sqrt())
        } else {
            0.0
        };
        Self { are_open, reach }
    }
}

impl Coverage {
    /// The verdict on an orbit of the slope p/q whose two kinds of gap have these `clearances`, and those gaps.
    fn exact(
        clearances: &[BigRational; 2],
        lawn: Lawn,
        (p, q): (u64, u64),
        radius: &Radius,
    ) -> (Self, [GapKind; 2]) {
        let unit = lawn.distance(&ratio(1, 1), p, q);
        let covering = unit.times((&clearances[0]).max(&clearances[1]));
        let coverage = Self::against(covering, radius);
        let rho_squared = radius.squared() / unit.squared();
        (
            coverage,
            clearances
                .each_ref()
                .map(|clearance| GapKind::new(clearance, &rho_squared)),
        )
    }

    fn against(covering: Radius, radius: &Radius) -> Self {
        let verdict = match radius.cmp(&covering) {
            Ordering::Greater => Verdict::Covered,
            Ordering::Equal => Verdict::Tie,
            Ordering::Less => Verdict::Missed,
        };
        Self {
            covering_radius: Some(covering.to_f64()),
            covering_radius_exact: Some(covering),
            ..Self::only(verdict)
        }
    }

    /// For a path whose `covering` radius is exact, and whose missed area is measured.
    pub(super) fn of_singular(survey: &Survey, covering: Radius, radius: &Radius) -> Self {
        let coverage = Self::against(covering, radius);
        let area = if coverage.verdict == Verdict::Missed {
            survey.uncovered_area(radius.to_f64())
        } else {
            0.0
        };
        coverage.missing(area / survey.lawn.area(), survey.lawn)
    }

    /// The same, with this `share` of the lawn missed.
    fn missing(self, share: f64, lawn: Lawn) -> Self {
        Self {
            uncovered_area: Some(share * lawn.area()),
            uncovered_share: Some(share),
            ..self
        }
    }

    fn only(verdict: Verdict) -> Self {
        Self {
            verdict,
            covering_radius: None,
            covering_radius_exact: None,
            covering_radius_bounds: None,
            uncovered_area: None,
            uncovered_share: None,
            uncovered_regions: None,
        }
    }

    /// A rhombus round each open grid vertex, and a parallelogram in each cell once both kinds are.
    pub(super) fn of_tiling(tiling: &Tiling, radius: &Radius) -> Self {
        let (coverage, [even, odd]) = Self::exact(
            &tiling.clearances,
            tiling.lawn,
            (tiling.p, tiling.q),
            radius,
        );
        let [even_vertices, odd_vertices] = tiling.vertex_counts();
        let regions = u64::from(even.are_open) * even_vertices
            + u64::from(odd.are_open) * odd_vertices
            + u64::from(even.are_open && odd.are_open) * tiling.p * tiling.q;
        // Each family of lines misses this share of the lawn, and the two do so independently.
        let share = even.reach + odd.reach;
        Self {
            uncovered_regions: Some(regions),
            ..coverage.missing(share * share, tiling.lawn)
        }
    }

    /// A strip on each side of a period-2 orbit, which lies `clearances` from the two sides.
    pub(super) fn of_line(
        clearances: &[BigRational; 2],
        lawn: Lawn,
        slope: (u64, u64),
        radius: &Radius,
    ) -> Self {
        let (coverage, [near, far]) = Self::exact(clearances, lawn, slope, radius);
        Self {
            uncovered_regions: Some(u64::from(near.are_open) + u64::from(far.are_open)),
            ..coverage.missing(near.reach + far.reach, lawn)
        }
    }

    pub(crate) fn of_survey(survey: &Survey, radius: f64) -> Self {
        let (verdict, area) = match (radius - survey.covering_radius) / survey.lawn.longer() {
            margin if margin > TIE => (Verdict::Covered, 0.0),
            margin if margin < -TIE => (Verdict::Missed, survey.uncovered_area(radius)),
            _ => (Verdict::Tie, 0.0),
        };
        Self {
            covering_radius: Some(survey.covering_radius),
            ..Self::only(verdict).missing(area / survey.lawn.area(), survey.lawn)
        }
    }

    /// For a path that needs at least `low`, and of which only a first part has a `survey`.
    pub(super) fn between(low: f64, survey: &Survey, radius: f64) -> Self {
        let high = survey.covering_radius;
        let coverage = if radius > high + TIE * survey.lawn.longer() {
            Self::only(Verdict::Covered).missing(0.0, survey.lawn)
        } else if radius < low * (1.0 - TIE) {
            Self::only(Verdict::Missed)
        } else {
            Self::only(Verdict::Undecided)
        };
        Self {
            covering_radius_bounds: Some((low, high)),
            ..coverage
        }
    }
}
