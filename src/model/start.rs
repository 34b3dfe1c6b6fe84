//! Where the mower starts.

use std::{fmt, str::FromStr};

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed, ToPrimitive};

use super::number::{self, ratio};
use crate::error::{Error, Result};
use crate::message::msg;

/// The start a: an exact rational strictly between 0 and 1.
///
/// It parses from text such as `0.02`, `1/50` or `2%`, and prints as text that parses back.
///
/// ```
/// use billiard_mower::Start;
///
/// let start: Start = "28%".parse()?;
/// assert_eq!(start, Start::from_fraction(7, 25)?);
/// assert_eq!(start, Start::try_from(0.28)?);
/// assert!(start < "1/3".parse()?);
/// # Ok::<(), billiard_mower::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Start(BigRational);

impl Start {
    /// The start `numerator`/`denominator`.
    ///
    /// # Errors
    /// Unless that lies strictly between 0 and 1.
    pub fn from_fraction(numerator: u64, denominator: u64) -> Result<Self> {
        Self::checked(
            number::quotient("a", numerator, denominator)?,
            &format!("{numerator}/{denominator}"),
        )
    }

    /// `shown` is what a message quotes.
    fn checked(value: BigRational, shown: &str) -> Result<Self> {
        let range = msg!("start-out-of-range");
        let start = Self::new(value).ok_or_else(|| number::refuse("a", shown, range))?;
        number::ensure_writable("a", shown, &start.to_string())?;
        Ok(start)
    }

    pub(crate) fn new(value: BigRational) -> Option<Self> {
        (value.is_positive() && value < BigRational::one()).then_some(Self(value))
    }

    /// The start of the paper's Figure 1.
    pub(crate) fn figure_one() -> Self {
        Self(ratio(1, 50))
    }

    /// The middle of part `index`, counted from 0, when the side is cut into `parts`.
    pub(crate) fn midpoint(index: u64, parts: u64) -> Self {
        let parts = parts.max(1);
        Self(ratio(2 * index.min(parts - 1) + 1, 2 * parts))
    }

    /// The start near `value` with as many decimals as it takes to move finely within one of
    /// `parts` parts.
    pub(crate) fn near(value: f64, parts: u64) -> Self {
        let places = Self::places(parts);
        let min = ratio(10, 1).pow(-places);
        let max = BigRational::one() - &min;
        Self(number::rounded(value, places).clamp(min, max))
    }

    /// How many decimals resolve one of `parts` parts into a hundred steps or more.
    pub(crate) fn places(parts: u64) -> i32 {
        parts.max(1).ilog10() as i32 + 3
    }

    /// The whole and fractional parts of `parts` × a.
    pub(crate) fn split(&self, parts: u64) -> (u64, BigRational) {
        let product = &self.0 * BigInt::from(parts);
        (product.to_integer().to_u64().unwrap_or(0), product.fract())
    }

    /// Whether a path from here meets a corner, for a rational slope with this `p`.
    pub(crate) fn is_singular(&self, p: u64) -> bool {
        p > 0 && (&self.0 * BigInt::from(p)).is_integer()
    }

    /// The nearest of the starts that make the covering radius least, for a slope with this `p`.
    pub(crate) fn best(&self, p: u64) -> Self {
        Self::midpoint(self.split(p).0, p)
    }

    pub(crate) fn exact(&self) -> &BigRational {
        &self.0
    }

    /// The nearest float.
    #[must_use]
    pub fn to_f64(&self) -> f64 {
        number::float(&self.0)
    }
}

impl FromStr for Start {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        Self::checked(number::read_rational("a", text)?, text)
    }
}

/// Takes the float for the shortest decimal that rounds to it, so `0.28` is exactly 7/25.
impl TryFrom<f64> for Start {
    type Error = Error;

    fn try_from(value: f64) -> Result<Self> {
        Self::checked(number::as_written("a", value)?, &format!("{value:?}"))
    }
}

impl fmt::Display for Start {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&number::exact_text(&self.0))
    }
}
