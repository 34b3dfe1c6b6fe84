//! The direction the mower sets off in.

use std::cmp::Ordering;
use std::{fmt, str::FromStr};

use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{Signed, ToPrimitive};

use super::irrational::Irrational;
use super::number;
use crate::error::{Error, ErrorKind, Result};

/// The largest p or q.
pub(crate) const MAX_TERM: u64 = 1_000_000_000;

/// A slope: a fraction p/q in lowest terms, or an irrational number.
///
/// It parses from `8/5`, `1.6`, `1/0` (vertical), `sqrt(2)`, `phi`, `pi` or `e`.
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
pub struct Slope(Value);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum Value {
    Fraction(u64, u64),
    Irrational(Irrational),
}

impl Slope {
    /// √2, φ, π and e.
    pub(crate) const FAMOUS: [Self; 4] = [
        Self(Value::Irrational(Irrational::Root(2, 1))),
        Self(Value::Irrational(Irrational::Phi)),
        Self(Value::Irrational(Irrational::Pi)),
        Self(Value::Irrational(Irrational::E)),
    ];
    /// The slope p/q, reduced. 1/0 is vertical and 0/1 horizontal.
    ///
    /// # Errors
    /// If both are 0, or either is over 10⁹.
    pub fn new(p: u64, q: u64) -> Result<Self> {
        if p == 0 && q == 0 {
            let message =
                "p and q cannot both be 0: use 1/0 for a vertical path or 0/1 for a horizontal one";
            Err(ErrorKind::Invalid.because(message).opening_with_symbol())
        } else if p.max(q) > MAX_TERM {
            Err(ErrorKind::Invalid.because(format!(
                "the slope cannot be {p}/{q}: p and q may be at most 1,000,000,000"
            )))
        } else {
            Ok(Self::reduced(p, q))
        }
    }

    /// The slope of a pair already known to be in range.
    pub(crate) fn reduced(p: u64, q: u64) -> Self {
        match p.gcd(&q) {
            0 => Self(Value::Fraction(0, 1)),
            common => Self(Value::Fraction(p / common, q / common)),
        }
    }

    /// The reduced (p, q), unless the slope is irrational.
    #[must_use]
    pub fn fraction(self) -> Option<(u64, u64)> {
        match self.0 {
            Value::Fraction(p, q) => Some((p, q)),
            Value::Irrational(_) => None,
        }
    }

    /// The slope itself, or a fraction so close that 10⁹ segments differ by less than a float shows.
    pub(crate) fn working_fraction(self) -> (u64, u64) {
        match self.0 {
            Value::Fraction(p, q) => (p, q),
            Value::Irrational(value) => value
                .convergents(MAX_TERM * MAX_TERM)
                .pop()
                .unwrap_or((1, 1)),
        }
    }

    /// The periodic slopes that come closest to an irrational one; none for a fraction.
    pub(crate) fn convergents(self) -> Vec<(u64, u64)> {
        match self.0 {
            Value::Fraction(..) => Vec::new(),
            Value::Irrational(value) => value.convergents(MAX_TERM),
        }
    }

    /// The slope as a mathematician writes it.
    pub(crate) fn symbol(self) -> String {
        match self.0 {
            Value::Fraction(..) => self.to_string(),
            Value::Irrational(value) => value.symbol(),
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
            return Ok(Self(Value::Irrational(value)));
        }
        let refuse = |reason| number::refuse("the slope", text, reason);
        if !word.is_empty() && word.chars().all(char::is_alphabetic) {
            return Err(refuse(
                "write a slope such as 8/5, 1.6, sqrt(2), phi, pi or e",
            ));
        }
        let value = match (
            number::read("the slope", text),
            word.split_once(['/', '⁄', '∕']),
        ) {
            (Ok(value), _) => value,
            // Only a text that is no number can be the vertical: 1/2*0 is 0, here as everywhere.
            (Err(_), Some((above, below))) if number::read_whole("q", below, 0, 0).is_ok() => {
                return Self::new(number::read_whole("p", above, 0, MAX_TERM)?, 0);
            }
            (Err(error), _) => return Err(error),
        };
        if value.coefficient.is_negative() {
            return Err(refuse(
                "it must not be negative; a negative slope is the mirror image of a positive one",
            ));
        }
        match value.as_rational() {
            Some(fraction) => terms(fraction).map(|(p, q)| Value::Fraction(p, q)),
            None => terms(&value.squared())
                .map(|(above, below)| Value::Irrational(Irrational::Root(above, below))),
        }
        .map(Self)
        .ok_or_else(|| refuse("as a fraction its terms may be at most 1,000,000,000"))
    }
}

impl fmt::Display for Slope {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0 {
            Value::Fraction(p, q) => write!(f, "{p}/{q}"),
            Value::Irrational(value) => value.fmt(f),
        }
    }
}
