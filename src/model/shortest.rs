//! The shortest periodic paths that mow the whole lawn with a given blade.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::ToPrimitive;

use super::number::{self, Rounding, ratio};
use super::{MAX_TERM, Radius, Start, two_squares};
use crate::error::Result;

/// All the shortest periodic covers for one radius.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Shortest {
    /// The least M > 1/(4r²) that is a sum of two coprime squares.
    pub m: u64,
    /// The length of each cover, 2√M.
    pub length: f64,
    /// The covering radius from a best start, 1/(2√M).
    pub covering_radius: Radius,
    /// Every slope with p² + q² = M, by rising p.
    pub slopes: Vec<Candidate>,
    /// The integers between 1/(4r²) and M, each with a factor that rules it out.
    pub(crate) skipped: Vec<(u64, u64)>,
    /// ρ − 1/2, with its digits kept where the offsets themselves round to 1/2.
    pub(crate) margin: f64,
    /// ρ², or 1 if that is less.
    rho_squared: BigRational,
}

impl Shortest {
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

/// Finds every shortest periodic path that covers the lawn with this blade.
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
    let bound = (radius.squared() * BigInt::from(4)).recip().to_integer();
    let Some(bound) = bound
        .to_u64()
        .filter(|_| *radius.squared() >= ratio(1, MAX_TERM * MAX_TERM))
    else {
        return Err(number::refuse(
            "r",
            &radius.to_string(),
            "a shortest periodic cover needs r of at least 1e-9",
        ));
    };
    let skipped: Vec<_> = (bound + 1..)
        .map_while(|m| Some((m, two_squares::obstacle(m)?)))
        .collect();
    let m = bound + 1 + skipped.len() as u64;
    let rho_squared = (radius.squared() * BigInt::from(m)).min(ratio(1, 1));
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
        m,
        length: 2.0 * (m as f64).sqrt(),
        covering_radius: Radius::over_root(&ratio(1, 2), m),
        slopes: two_squares::representations(m)
            .into_iter()
            .map(candidate)
            .collect(),
        skipped,
        margin,
        rho_squared,
    })
}
