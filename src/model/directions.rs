//! Directions for a real mower: a start, a heading and a length in decimals, and how exact they must be.
//!
//! If a path of length L has the covering radius R < r, then any path with δx + L δθ < r − R covers too. Here δx
//! and δθ are the changes of its start and its heading. That margin is shared out between the rounding of the
//! decimals and the mower's own errors.

use num_rational::BigRational;

use super::heading::degrees_of;
use super::number::{Decimal, Rounding, float, ratio};
use super::{Candidate, Orbit, Shortest};

/// The share of the margin that goes to rounding the start, and again to rounding the heading.
const ROUNDING: f64 = 0.05;
/// The share that is the mower's tolerance, in each of the two. With the rounding, they leave a tenth unused.
const TOLERANCE: f64 = 0.4;

/// Every number is a finite decimal. A mower that is within both tolerances of them covers the lawn in `length`.
#[derive(Clone, Debug)]
pub struct Directions {
    /// A horizontal path starts on the left side, and any other on the bottom.
    pub starts_on_left: bool,
    /// The distance of the start along that side.
    pub along: BigRational,
    /// In degrees from the bottom side.
    pub heading: BigRational,
    pub length: BigRational,
    pub along_within: BigRational,
    pub heading_within: BigRational,
}

/// The fewest decimal places that round any number by at most `error`.
fn places_for(error: f64) -> u32 {
    (-(2.0 * error).log10()).ceil() as u32
}

impl Directions {
    /// For an `orbit` that is no longer than `length`, and whose covering radius is `margin` less than the blade's.
    pub fn new(orbit: &Orbit, length: BigRational, margin: f64) -> Self {
        let (p, q) = orbit.slope().working_fraction();
        let [width, height] = orbit.lawn().sides();
        let side = if p == 0 { &height } else { &width };
        let along = orbit.start().exact() * side;

        // A start within the tolerance must still be on the side.
        let margin = margin
            .min(float(&along))
            .min(float(&(side - &along)))
            .max(f64::MIN_POSITIVE);
        // In degrees.
        let turn = (margin / float(&length)).to_degrees().min(10.0);

        let unit = ratio(10, 1).pow(places_for(ROUNDING * margin) as i32);
        let tolerance = |whole: f64| Decimal::of_float(TOLERANCE * whole, 1, Rounding::Down).value;

        Self {
            starts_on_left: p == 0,
            along: (along * &unit).round() / unit,
            heading: degrees_of(
                &(height * ratio(p, 1)),
                &(width * ratio(q, 1)),
                places_for(ROUNDING * turn),
            ),
            length,
            along_within: tolerance(margin),
            heading_within: tolerance(turn),
        }
    }
}

impl Shortest {
    /// The directions for one of the slopes, from its best start.
    pub(crate) fn directions(&self, slope: &Candidate) -> Directions {
        let square = self.lawn.d_squared(slope.p, slope.q) * ratio(4, 1);
        let length = Decimal::of_root(&square, 5, Rounding::Up).value;
        Directions::new(&self.orbit(slope), length, self.spare())
    }
}
