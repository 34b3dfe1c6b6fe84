//! The shortest periodic paths that mow the whole lawn with a given blade.

use num_integer::Integer;
use num_rational::BigRational;
use num_traits::ToPrimitive;

use super::number::{self, Rounding, ratio};
use super::{Lawn, MAX_TERM, Orbit, Radius, Slope, Start, two_squares};
use crate::error::Result;
use crate::message::msg;

/// Off the square, the lawn's longer side may be at most this many radii. The search takes a step for each
/// two of them.
const MAX_RADII: u64 = 1_000_000;
/// A generous bound on the relative rounding error of a slope's squared density.
const SLACK: f64 = 1e-13;

/// All the shortest periodic covers for one radius.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Shortest {
    /// The least M > 1/(4r²) that is a sum of two coprime squares.
    ///
    /// On any lawn it is p² + q² of the first slope, which the others share only if the lawn is square.
    pub m: u64,
    /// The length of each cover: 2√M on the unit square.
    pub length: f64,
    /// The covering radius from a best start: 1/(2√M) on the unit square.
    pub covering_radius: Radius,
    /// Every slope whose orbit has that length, by rising p.
    pub slopes: Vec<Candidate>,
    pub(crate) lawn: Lawn,
    /// Off the unit square, the longest slope that is too short to cover, if there is one.
    pub(crate) too_short: Option<(u64, u64)>,
    /// On a square, the integers between the bound and M, each with a factor that rules it out.
    pub(crate) skipped: Vec<(u64, u64)>,
    /// ρ − 1/2, with its digits kept where the offsets themselves round to 1/2.
    pub(crate) margin: f64,
    /// ρ², or 1 if that is less.
    rho_squared: BigRational,
}

impl Shortest {
    /// The first of the slopes. There is always one.
    pub(crate) fn slope(&self) -> (u64, u64) {
        (self.slopes[0].p, self.slopes[0].q)
    }

    /// Whether a slope's orbit is at least as long as theirs, and so covers from a best start.
    pub(crate) fn is_long_enough(&self, slope: (u64, u64)) -> bool {
        let [own, min] =
            [slope, self.slope()].map(|(p, q)| self.lawn.gradient(p as f64, q as f64).hypot2());
        if (own - min).abs() > SLACK * min {
            return own > min;
        }
        let [own, min] = [slope, self.slope()].map(|(p, q)| self.lawn.d_squared(p, q));
        own >= min
    }

    /// The orbit of one of the slopes, from its best start.
    pub(crate) fn orbit(&self, slope: &Candidate) -> Orbit {
        Orbit::new(&slope.start, Slope::reduced(slope.p, slope.q)).on(self.lawn)
    }

    /// The blade's radius less their covering radius, or the covering radius if that is less. Their orbits pass
    /// the corners at that distance, so a path that strays by less meets none.
    pub(crate) fn spare(&self) -> f64 {
        2.0 * self.margin * self.covering_radius.to_f64()
    }

    /// How far the fractional part of pa may stray from 1/2, rounded down to `places` decimals.
    pub(crate) fn safe_margin(&self, places: i32) -> BigRational {
        number::root_to_places(&self.rho_squared, places, Rounding::Down) - ratio(1, 2)
    }
}

/// One slope of a shortest periodic cover, and the starts that it covers from.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Candidate {
    /// The slope's numerator.
    pub p: u64,
    /// The slope's denominator.
    pub q: u64,
    /// A start with the most margin.
    pub start: Start,
    /// A start covers when the fractional part of pa is above this (a itself, for period 2).
    pub offset_min: f64,
    /// A start covers when that fractional part is also below this.
    pub offset_max: f64,
}

/// Finds every shortest periodic path that covers the unit square with this blade.
///
/// ```
/// let found = billiard_mower::shortest(&"1/16".parse()?)?;
/// let slopes: Vec<_> = found.slopes.iter().map(|slope| (slope.p, slope.q)).collect();
/// assert_eq!((found.m, slopes), (65, vec![(1, 8), (4, 7), (7, 4), (8, 1)]));
/// # Ok::<(), billiard_mower::Error>(())
/// ```
///
/// # Errors
/// If the radius is less than 10⁻⁹.
pub fn shortest(radius: &Radius) -> Result<Shortest> {
    Lawn::default().shortest(radius)
}

/// The shortest slopes that cover, and the longest that does not.
type Found = (Vec<(u64, u64)>, Option<(u64, u64)>);

/// A slope (p, q) near the ellipse, with its exact D² and its (D/wh)² as a float.
struct RingPoint {
    d_squared: BigRational,
    slope: (u64, u64),
    value: f64,
}

impl Lawn {
    /// Finds every shortest periodic path that covers this lawn with this blade.
    ///
    /// # Errors
    /// If the radius is less than 10⁻⁹ of a square's side, or 10⁻⁶ of another lawn's longer side.
    pub fn shortest(&self, radius: &Radius) -> Result<Shortest> {
        // The square of the number of radii in the longer side.
        let [w, h] = self.sides();
        let radii = (&w).max(&h).pow(2) / radius.squared();
        let (max, reason) = match (self.is_square(), self.is_unit_square()) {
            (_, true) => (MAX_TERM, msg!("shortest-needs-radius")),
            (true, _) => (MAX_TERM, msg!("shortest-needs-radius-on-square")),
            (false, _) => (MAX_RADII, msg!("shortest-needs-radius-on-rectangle")),
        };
        if radii > ratio(max * max, 1) {
            return Err(number::refuse("r", &radius.to_string(), reason));
        }

        let mut skipped = Vec::new();
        let (slopes, too_short) = if self.is_square() {
            // A slope covers when p² + q² exceeds this bound. Not every number is such a sum.
            let bound = (radii / ratio(4, 1)).to_integer().to_u64().unwrap_or(0);
            skipped.extend((bound + 1..).map_while(|m| Some((m, two_squares::obstacle(m)?))));
            let shortest = two_squares::representations(bound + 1 + skipped.len() as u64);

            let top = if self.is_unit_square() { 0 } else { bound };
            let below = (1..=top)
                .rev()
                .find(|m| two_squares::obstacle(*m).is_none());
            (shortest, below.map(|m| two_squares::representations(m)[0]))
        } else {
            self.past_the_ellipse(radius)
        };

        // ρ is the radius in units of wh/D. A start covers if the fractional part of pa is between 1 − ρ and ρ.
        let (p, q) = slopes[0];
        let unit = self.distance(&ratio(1, 1), p, q);
        let rho_squared = (radius.squared() / unit.squared()).min(ratio(1, 1));
        let rho = number::float(&rho_squared).sqrt();
        let margin = number::float(&(&rho_squared - ratio(1, 4))) / (rho + 0.5);

        // The best start is inside the open range, even when the range is narrower than floats.
        let rho = rho.max(0.5_f64.next_up());
        let candidate = |(p, q)| Candidate {
            p,
            q,
            start: Start::midpoint(0, p),
            offset_min: 1.0 - rho,
            offset_max: rho,
        };

        Ok(Shortest {
            m: p * p + q * q,
            length: 2.0 * number::float(&self.d_squared(p, q)).sqrt(),
            covering_radius: unit.times(&ratio(1, 2)),
            slopes: slopes.into_iter().map(candidate).collect(),
            lawn: *self,
            too_short,
            skipped,
            margin,
            rho_squared,
        })
    }

    /// The coprime (p, q) whose (D/wh)² lies from `low` to `high`, give or take rounding, each after that
    /// value, in rising order. It takes a step for each value of the smaller of p and q.
    pub(crate) fn slopes_between(&self, low: f64, high: f64) -> Vec<(f64, u64, u64)> {
        let short = self.shorter();
        let long = self.longer();
        let low = low * (1.0 - SLACK);
        let high = high * (1.0 + SLACK);

        let mut found = Vec::new();
        for i in 0..=(short * high.sqrt()) as u64 {
            // With i along the shorter side and j along the longer, the value is (i/short)² + (j/long)².
            let own = (i as f64 / short).powi(2);
            let [from, to] = [low, high].map(|value| long * (value - own).max(0.0).sqrt());
            for j in (from.ceil() as u64..=to as u64).filter(|j| i.gcd(j) == 1) {
                let (p, q) = if self.width() < self.height() {
                    (i, j)
                } else {
                    (j, i)
                };
                found.push((own + (j as f64 / long).powi(2), p, q));
            }
        }

        found.sort_by(|one, other| one.0.total_cmp(&other.0));
        found
    }

    /// A slope covers when D > wh/(2r), which is when (q, p) lies outside an ellipse. Floats find the
    /// points in a thin ring round it, and those are then compared exactly.
    fn past_the_ellipse(&self, radius: &Radius) -> Found {
        let [w, h] = self.sides();
        let exact_bound = (w * h).pow(2) / (radius.squared() * ratio(4, 1));
        let bound = (0.5 / radius.to_f64()).powi(2);

        // A ring of this depth has the area of a few points.
        let mut depth = 8.0 / self.area();
        loop {
            let mut ring: Vec<RingPoint> = self
                .slopes_between(bound - depth, bound + depth)
                .into_iter()
                .map(|(value, p, q)| RingPoint {
                    d_squared: self.d_squared(p, q),
                    slope: (p, q),
                    value,
                })
                .collect();
            ring.sort_by(|one, other| {
                (&one.d_squared, one.slope).cmp(&(&other.d_squared, other.slope))
            });
            let (inside, outside) =
                ring.split_at(ring.partition_point(|point| point.d_squared <= exact_bound));

            // At the ring's very edge, rounding may have left out an equal or a shorter slope.
            if let Some(best) = outside.first()
                && best.value <= bound + depth
                && (!inside.is_empty() || depth >= bound)
            {
                let tied = outside
                    .iter()
                    .take_while(|point| point.d_squared == best.d_squared);
                return (
                    tied.map(|point| point.slope).collect(),
                    inside.last().map(|point| point.slope),
                );
            }
            depth *= 4.0;
        }
    }
}
