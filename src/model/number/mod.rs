//! The one number reader, for fields, flags and documents, and its inverse.

mod decimal;
mod normalise;
mod parse;
mod print;

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed, ToPrimitive, Zero};

use crate::error::{Error, ErrorKind, Result, quoted};

pub use decimal::{Decimal, Rounding, rational_root, root_to_places};
pub use normalise::is_blank;
pub use print::{
    exact_text, grouped, raised, round_end, round_step, rounded, significant, superscript,
};

/// The longest number that is read, in characters.
const MAX_LENGTH: usize = 200;
/// The largest exponent that is read, of either sign.
const MAX_EXPONENT: i32 = 200;

/// The exact number `coefficient × √radicand`.
#[derive(Clone, Debug)]
pub struct Surd {
    pub coefficient: BigRational,
    /// At least 1, and exactly 1 when the number is rational.
    pub radicand: BigInt,
}

impl Surd {
    pub fn rational(coefficient: BigRational) -> Self {
        Self {
            coefficient,
            radicand: BigInt::one(),
        }
    }

    /// Moves squares out of the root. Large square factors may stay: that only affects looks.
    pub fn new(mut coefficient: BigRational, mut radicand: BigInt) -> Self {
        let root = radicand.sqrt();
        if &root * &root == radicand || coefficient.is_zero() {
            return Self::rational(coefficient * root);
        }
        for prime in [2_u32, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41] {
            while (&radicand % (prime * prime)).is_zero() {
                radicand /= prime * prime;
                coefficient *= BigInt::from(prime);
            }
        }
        Self {
            coefficient,
            radicand,
        }
    }

    pub fn squared(&self) -> BigRational {
        self.coefficient.pow(2) * &self.radicand
    }

    pub fn as_rational(&self) -> Option<&BigRational> {
        self.radicand.is_one().then_some(&self.coefficient)
    }
}

pub fn ratio(numerator: impl Into<BigInt>, denominator: impl Into<BigInt>) -> BigRational {
    BigRational::new(numerator.into(), denominator.into())
}

/// `numerator`/`denominator`, for the value that messages call `name`.
pub fn quotient(name: &str, numerator: u64, denominator: u64) -> Result<BigRational> {
    if denominator == 0 {
        return Err(refuse(
            name,
            &format!("{numerator}/0"),
            "it divides by zero",
        ));
    }
    Ok(ratio(numerator, denominator))
}

/// The shortest decimal that rounds to `value`, which is what whoever wrote `0.28` meant by it.
pub fn as_written(name: &str, value: f64) -> Result<BigRational> {
    if !value.is_finite() {
        return Err(refuse(
            name,
            &value.to_string(),
            "it must be a finite number",
        ));
    }
    let first_place = -value.abs().max(f64::MIN_POSITIVE).log10().floor() as i32;
    // Seventeen digits tell any two floats apart.
    let mut decimals = (first_place - 1..first_place + 17).map(|places| rounded(value, places));
    let shortest = decimals.find(|decimal| float(decimal).total_cmp(&value).is_eq());
    Ok(shortest.unwrap_or_default())
}

/// The nearest float.
pub fn float(value: &BigRational) -> f64 {
    value.to_f64().unwrap_or(f64::INFINITY)
}

/// An error that names the setting, the text given for it, and what is wrong.
pub fn refuse(name: &str, text: &str, reason: &str) -> Error {
    let error = ErrorKind::Invalid.because(format!("{name} cannot be {}: {reason}", quoted(text)));
    // The paper's symbols are the only names of one letter.
    if name.len() == 1 {
        error.opening_with_symbol()
    } else {
        error
    }
}

/// Reads any accepted form; `name` is what messages call the value.
pub fn read(name: &str, text: &str) -> Result<Surd> {
    if text
        .trim_matches(is_blank)
        .chars()
        .nth(MAX_LENGTH)
        .is_some()
    {
        return Err(refuse(
            name,
            text,
            "a number may have at most 200 characters",
        ));
    }
    normalise::to_ascii(text)
        .and_then(|ascii| parse::number(&ascii))
        .map_err(|reason| refuse(name, text, &reason))
}

pub fn read_rational(name: &str, text: &str) -> Result<BigRational> {
    let reason = "it must be a decimal or a fraction, such as 0.25 or 1/3";
    read(name, text)?
        .as_rational()
        .cloned()
        .ok_or_else(|| refuse(name, text, reason))
}

pub fn read_float(name: &str, text: &str, least: f64, most: f64) -> Result<f64> {
    let value = float(&read_rational(name, text)?);
    if (least..=most).contains(&value) {
        Ok(value)
    } else {
        Err(refuse(
            name,
            text,
            &format!("it must lie between {least} and {most}"),
        ))
    }
}

pub fn read_whole(name: &str, text: &str, least: u64, most: u64) -> Result<u64> {
    if normalise::to_ascii(text).is_ok_and(|ascii| parse::looks_grouped(&ascii, '.')) {
        return Err(refuse(name, text, &parse::grouping_advice("point")));
    }
    let value = read(name, text)?;
    value
        .as_rational()
        .filter(|value| value.is_integer() && !value.is_negative())
        .and_then(|value| value.numer().to_u64())
        .filter(|value| (least..=most).contains(value))
        .ok_or_else(|| {
            let range = format!(
                "it must be a whole number from {least} to {}",
                grouped(most)
            );
            refuse(name, text, &range)
        })
}

/// Refuses a value whose own text, `printed`, would be refused when a saved document is opened.
pub fn ensure_writable(name: &str, text: &str, printed: &str) -> Result<()> {
    read(name, printed).map(drop).map_err(|_| {
        refuse(
            name,
            text,
            "written out exactly it needs over 200 characters; round it",
        )
    })
}
