//! The blade's radius.

use std::cmp::Ordering;
use std::hash::{Hash, Hasher};
use std::{fmt, str::FromStr};

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed};

use super::number::{self, Surd, float, ratio};
use crate::error::{Error, Result};
use crate::message::msg;

/// A positive radius whose square is rational, so that it can equal a covering radius exactly.
///
/// It parses from text such as `0.06` or `21/(25√89)`, and prints as text that parses back.
///
/// ```
/// use billiard_mower::Radius;
///
/// let exact: Radius = "21/(25*sqrt(89))".parse()?;
/// assert_eq!(exact.to_string(), "21/(25√89)");
/// assert!(Radius::try_from(0.089)? < exact && exact < Radius::from_fraction(9, 100)?);
/// # Ok::<(), billiard_mower::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Radius {
    value: Surd,
    squared: BigRational,
}

impl Radius {
    /// The radius `numerator`/`denominator`.
    ///
    /// # Errors
    /// If either is 0.
    pub fn from_fraction(numerator: u64, denominator: u64) -> Result<Self> {
        let value = Surd::rational(number::quotient("r", numerator, denominator)?);
        Self::of(value).within_limits(&format!("{numerator}/{denominator}"))
    }

    fn of(value: Surd) -> Self {
        Self {
            squared: value.squared(),
            value,
        }
    }

    /// The radius `rho`/√`m`, for a positive `rho`.
    pub(crate) fn over_root(rho: &BigRational, m: impl Into<BigInt>) -> Self {
        let m = m.into();
        Self::of(Surd::new(rho / &m, m))
    }

    pub(crate) fn times(&self, factor: &BigRational) -> Self {
        Self::of(Surd {
            coefficient: &self.value.coefficient * factor,
            radicand: self.value.radicand.clone(),
        })
    }

    /// `value` to `digits` significant digits, kept within what a pointer or a key can ask for.
    pub(crate) fn near(value: f64, digits: i32) -> Self {
        let value = if value > 1e-15 { value.min(1e7) } else { 1e-15 };
        Self::of(Surd::rational(number::rounded(
            value,
            digits - 1 - value.log10().floor() as i32,
        )))
    }

    /// This radius, unless a saved document that held it could not be opened again.
    pub(crate) fn savable(self) -> Result<Self> {
        let shown = self.to_string();
        self.within_limits(&shown)
    }

    /// `shown` is what a message quotes.
    fn within_limits(self, shown: &str) -> Result<Self> {
        if !self.value.coefficient.is_positive() {
            return Err(number::refuse("r", shown, msg!("radius-not-positive")));
        }
        number::ensure_writable("r", shown, &self.to_string())?;
        if !self.to_f64().is_normal() {
            return Err(number::refuse("r", shown, msg!("radius-out-of-range")));
        }
        Ok(self)
    }

    pub(crate) fn squared(&self) -> &BigRational {
        &self.squared
    }

    /// The value, if it is rational.
    pub(crate) fn as_rational(&self) -> Option<&BigRational> {
        self.value.as_rational()
    }

    /// The value as a float.
    #[must_use]
    pub fn to_f64(&self) -> f64 {
        float(&self.value.coefficient) * float(&ratio(self.value.radicand.clone(), 1)).sqrt()
    }
}

impl PartialEq for Radius {
    fn eq(&self, other: &Self) -> bool {
        self.squared == other.squared
    }
}

impl Eq for Radius {}

impl Ord for Radius {
    fn cmp(&self, other: &Self) -> Ordering {
        self.squared.cmp(&other.squared)
    }
}

impl PartialOrd for Radius {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Hash for Radius {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.squared.hash(state);
    }
}

impl FromStr for Radius {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        Self::of(number::read("r", text)?).within_limits(text)
    }
}

/// Takes the float for the shortest decimal that rounds to it, so `0.1` is exactly 1/10.
impl TryFrom<f64> for Radius {
    type Error = Error;

    fn try_from(value: f64) -> Result<Self> {
        Self::of(Surd::rational(number::as_written("r", value)?))
            .within_limits(&format!("{value:?}"))
    }
}

impl fmt::Display for Radius {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(value) = self.value.as_rational() {
            return f.write_str(&number::exact_text(value));
        }
        let root = &self.value.radicand;
        let (above, below) = (&self.value.coefficient * root).into_raw();
        if below.is_one() {
            write!(f, "{above}/√{root}")
        } else {
            write!(f, "{above}/({below}√{root})")
        }
    }
}
