//! The direction the mower sets off in.

use std::cmp::Ordering;
use std::{fmt, str::FromStr};

use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{Signed, ToPrimitive};

use super::irrational::{Irrational, convergents};
use super::{Heading, Lawn, number};
use crate::error::{Error, ErrorKind, Result};
use crate::message::msg;

/// The largest p or q.
pub(crate) const MAX_TERM: u64 = 1_000_000_000;

/// A slope: a fraction p/q in lowest terms, or an irrational number.
///
/// It parses from `8/5`, `1.6`, `1/0` (vertical), `sqrt(2)`, `phi`, `pi`, `e` or `tan(13.5deg)`.
/// Slopes are ordered by steepness, with the vertical last.
///
/// ```
/// use billiard_mower::Slope;
///
/// assert_eq!(Slope::new(16, 10)?.fraction(), Some((8, 5)));
/// assert!(Slope::new(8, 5)? < "phi".parse()?);
/// # Ok::<(), billiard_mower::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Slope(SlopeValue);

/// The two kinds of slope. It is private, so that a fraction is always in lowest terms.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum SlopeValue {
    Fraction(u64, u64),
    Irrational(Irrational),
}

impl Slope {
    /// √2, φ, π and e.
    #[cfg(test)]
    pub(crate) const FAMOUS: [Self; 4] = [
        Self(SlopeValue::Irrational(Irrational::Root(2, 1))),
        Self(SlopeValue::Irrational(Irrational::Phi)),
        Self(SlopeValue::Irrational(Irrational::Pi)),
        Self(SlopeValue::Irrational(Irrational::E)),
    ];
    /// The slope p/q, reduced. 1/0 is vertical and 0/1 horizontal.
    ///
    /// # Errors
    /// If both are 0, or either is over 10⁹.
    pub fn new(p: u64, q: u64) -> Result<Self> {
        if p == 0 && q == 0 {
            Err(ErrorKind::Invalid.because(msg!("slope-both-zero")))
        } else if p.max(q) > MAX_TERM {
            Err(ErrorKind::Invalid.because(msg!("slope-too-large", slope = format!("{p}/{q}"))))
        } else {
            Ok(Self::reduced(p, q))
        }
    }

    /// The slope of a pair already known to be in range.
    pub(crate) fn reduced(p: u64, q: u64) -> Self {
        match p.gcd(&q) {
            0 => Self(SlopeValue::Fraction(0, 1)),
            common => Self(SlopeValue::Fraction(p / common, q / common)),
        }
    }

    /// The fraction with the least terms from `low` to `high`, which may be infinite. The range must be wide enough
    /// to hold one whose terms are allowed.
    pub(crate) fn simplest_between(mut low: f64, mut high: f64) -> Self {
        if high.is_infinite() && low > 0.0 {
            return Self::reduced(1, 0);
        }
        // The last two convergents of the continued fraction that both ends share.
        let mut older = (0, 1);
        let mut newer = (1, 0);
        loop {
            let is_last = low.ceil() <= high;
            let term = (if is_last { low.ceil() } else { low.floor() } as u64).min(MAX_TERM);
            let next = (term * newer.0 + older.0, term * newer.1 + older.1);
            if next.0.max(next.1) > MAX_TERM {
                return Self::reduced(newer.0, newer.1);
            } else if is_last {
                return Self::reduced(next.0, next.1);
            }
            (older, newer) = (newer, next);
            (low, high) = ((high - low.floor()).recip(), low.fract().recip());
        }
    }

    /// The slope that has this `heading` on `lawn`.
    pub(crate) fn of_heading(heading: Heading, lawn: Lawn) -> Self {
        let [width, height] = lawn.sides();
        Self::of_tangent(heading, &(width / height))
    }

    /// The heading that this slope was made from, if it was made from one for this `lawn`.
    pub(crate) fn heading_on(self, lawn: Lawn) -> Option<Heading> {
        match self.0 {
            SlopeValue::Irrational(Irrational::Tangent(heading, ..)) => {
                Some(heading).filter(|heading| Self::of_heading(*heading, lawn) == self)
            }
            _ => None,
        }
    }

    /// Whether it is irrational and is given as the tangent of an angle.
    pub(crate) fn is_tangent(self) -> bool {
        matches!(self.0, SlopeValue::Irrational(Irrational::Tangent(..)))
    }

    /// The tangent of `heading`, times a `factor` from 1/100 to 100.
    fn of_tangent(heading: Heading, factor: &BigRational) -> Self {
        match (heading.whole_degrees(), terms(factor)) {
            (Some(0), _) => Self::reduced(0, 1),
            (Some(90), _) => Self::reduced(1, 0),
            (Some(45), Some((p, q))) => Self::reduced(p, q),
            _ => {
                // The ratio of two sides of 15 digits can have longer terms than this holds. They keep 63 bits.
                let excess = factor.numer().max(factor.denom()).bits().saturating_sub(63);
                let kept = BigRational::new(factor.numer() >> excess, factor.denom() >> excess);
                let [above, below] =
                    [kept.numer(), kept.denom()].map(|term| term.to_u64().unwrap_or(1));
                Self(SlopeValue::Irrational(Irrational::Tangent(
                    heading, above, below,
                )))
            }
        }
    }

    /// Reads what follows `tan(`, as in `13.5deg)*3/2`.
    fn read_tangent(rest: &str) -> Option<Self> {
        let (angle, factor) = rest
            .split_once(')')
            .filter(|(angle, _)| Heading::has_unit(angle))?;
        let factor = if factor.is_empty() {
            "1"
        } else {
            factor.trim_start().strip_prefix('*')?
        };
        let factor = number::read_rational("slope", factor).ok()?;
        let is_in_range = (0.01..=100.0).contains(&number::float(&factor));
        let heading = angle.parse().ok()?;
        is_in_range.then(|| Self::of_tangent(heading, &factor))
    }

    /// The reduced (p, q), unless the slope is irrational.
    #[must_use]
    pub fn fraction(self) -> Option<(u64, u64)> {
        match self.0 {
            SlopeValue::Fraction(p, q) => Some((p, q)),
            SlopeValue::Irrational(_) => None,
        }
    }

    /// The slope itself, or a fraction so close that 10⁹ segments differ by less than a float shows.
    pub(crate) fn working_fraction(self) -> (u64, u64) {
        match self.0 {
            SlopeValue::Fraction(p, q) => (p, q),
            SlopeValue::Irrational(value) => value
                .convergents(MAX_TERM * MAX_TERM)
                .pop()
                .unwrap_or((1, 1)),
        }
    }

    /// The periodic slopes that come closest to an irrational one; none for a fraction.
    pub(crate) fn convergents(self) -> Vec<(u64, u64)> {
        match self.0 {
            SlopeValue::Fraction(..) => Vec::new(),
            SlopeValue::Irrational(value) => value.convergents(MAX_TERM),
        }
    }

    /// A fraction close to the slope, whose terms are from 1 to `max`: its last convergent within that limit.
    pub(crate) fn nearby_fraction(self, max: u64) -> (u64, u64) {
        let (p, q) = self.working_fraction();
        match convergents(p.into(), q.into(), max).pop() {
            Some((0, _)) => (1, max),
            Some(fraction) => fraction,
            None => (max, 1),
        }
    }

    /// The slope as a mathematician writes it.
    pub(crate) fn symbol(self) -> String {
        match self.0 {
            SlopeValue::Fraction(..) => self.to_string(),
            SlopeValue::Irrational(value) => value.symbol(),
        }
    }
}

impl Ord for Slope {
    fn cmp(&self, other: &Self) -> Ordering {
        // Two different slopes differ by far more than either does from its working fraction.
        let (p, q) = self.working_fraction();
        let (other_p, other_q) = other.working_fraction();
        (u128::from(p) * u128::from(other_q)).cmp(&(u128::from(other_p) * u128::from(q)))
    }
}

impl PartialOrd for Slope {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

fn terms(value: &BigRational) -> Option<(u64, u64)> {
    value
        .numer()
        .to_u64()
        .zip(value.denom().to_u64())
        .filter(|(p, q)| *p.max(q) <= MAX_TERM)
}

impl FromStr for Slope {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let word = text.trim_matches(number::is_blank);
        if let Some(value) = Irrational::named(word) {
            return Ok(Self(SlopeValue::Irrational(value)));
        }
        if let Some(slope) = word.strip_prefix("tan(").and_then(Self::read_tangent) {
            return Ok(slope);
        }

        let name = msg!("name-slope");
        let refuse = |reason| number::refuse(&name, text, reason);
        if !word.is_empty() && word.chars().all(char::is_alphabetic) {
            return Err(refuse(msg!("slope-unknown-word")));
        }

        let value = match (number::read(&name, text), word.split_once(['/', '⁄', '∕'])) {
            (Ok(value), _) => value,
            // Only a text that is no number can be the vertical: 1/2*0 is 0, here as everywhere.
            (Err(_), Some((above, below))) if number::read_whole("q", below, 0, 0).is_ok() => {
                return Self::new(number::read_whole("p", above, 0, MAX_TERM)?, 0);
            }
            (Err(error), _) => return Err(error),
        };
        if value.coefficient.is_negative() {
            return Err(refuse(msg!("slope-negative")));
        }

        match value.as_rational() {
            Some(fraction) => terms(fraction).map(|(p, q)| SlopeValue::Fraction(p, q)),
            None => terms(&value.squared())
                .map(|(above, below)| SlopeValue::Irrational(Irrational::Root(above, below))),
        }
        .map(Self)
        .ok_or_else(|| refuse(msg!("slope-terms-too-large")))
    }
}

impl fmt::Display for Slope {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0 {
            SlopeValue::Fraction(p, q) => write!(f, "{p}/{q}"),
            SlopeValue::Irrational(value) => value.fmt(f),
        }
    }
}
