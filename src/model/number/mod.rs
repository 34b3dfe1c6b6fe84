//! The one number reader, for fields, flags and documents, and its inverse.

mod decimal;
mod normalise;
mod parse;
mod print;

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed, ToPrimitive, Zero};

use crate::error::{Error, ErrorKind, Result, quoted};
use crate::message::{Message, math, msg};

pub use decimal::{Decimal, Rounding, rational_root, root_to_places};
pub use normalise::is_blank;
pub use print::{
    decimal_text, exact_text, fraction_text, raised, round_end, round_step, rounded, significant,
    superscript,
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

    /// Moves squares out of the root. Above 2³², large square factors may stay: that only affects looks.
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
        if let Some(small) = radicand.to_u32() {
            let root = largest_square_root_in(small);
            radicand /= root * root;
            coefficient *= BigInt::from(root);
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

/// The largest whole number whose square divides `number`.
fn largest_square_root_in(mut number: u32) -> u32 {
    let mut root = 1;
    let mut factor = 2_u32;
    while u64::from(factor).pow(3) <= u64::from(number) {
        while number.is_multiple_of(factor * factor) {
            number /= factor * factor;
            root *= factor;
        }
        if number.is_multiple_of(factor) {
            number /= factor;
        }
        factor += 1;
    }
    // What is left has at most two prime factors.
    let rest = number.isqrt();
    if rest * rest == number {
        root * rest
    } else {
        root
    }
}

pub fn ratio(numerator: impl Into<BigInt>, denominator: impl Into<BigInt>) -> BigRational {
    BigRational::new(numerator.into(), denominator.into())
}

/// `numerator`/`denominator`, for the value that messages call `name`.
pub fn quotient(name: impl ValueName, numerator: u64, denominator: u64) -> Result<BigRational> {
    if denominator == 0 {
        return Err(refuse(
            name,
            &format!("{numerator}/0"),
            msg!("number-divides-by-zero"),
        ));
    }
    Ok(ratio(numerator, denominator))
}

/// The shortest decimal that rounds to `value`, which is what whoever wrote `0.28` meant by it.
pub fn as_written(name: impl ValueName, value: f64) -> Result<BigRational> {
    if !value.is_finite() {
        return Err(refuse(name, &value.to_string(), msg!("number-not-finite")));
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

/// What an error calls a value: its key, such as `size`, or a phrase from the catalogue.
pub trait ValueName: Copy {
    fn to_message(self) -> Message;
}

impl ValueName for &str {
    fn to_message(self) -> Message {
        // The paper's symbols are the only keys of one letter.
        if self.len() == 1 {
            math(self)
        } else {
            Message::verbatim(self)
        }
    }
}

impl ValueName for &Message {
    fn to_message(self) -> Message {
        self.clone()
    }
}

/// An error that names the setting, the text given for it, and what is wrong.
pub fn refuse(name: impl ValueName, text: &str, reason: Message) -> Error {
    ErrorKind::Invalid.because(msg!(
        "value-refused",
        name = name.to_message(),
        text = quoted(text),
        reason
    ))
}

/// Reads any accepted form; `name` is what messages call the value.
pub fn read(name: impl ValueName, text: &str) -> Result<Surd> {
    if text
        .trim_matches(is_blank)
        .chars()
        .nth(MAX_LENGTH)
        .is_some()
    {
        return Err(refuse(name, text, msg!("number-too-long")));
    }
    normalise::to_ascii(text)
        .and_then(|ascii| parse::number(&ascii))
        .map_err(|reason| refuse(name, text, reason))
}

pub fn read_rational(name: impl ValueName, text: &str) -> Result<BigRational> {
    let reason = msg!("number-not-rational");
    read(name, text)?
        .as_rational()
        .cloned()
        .ok_or_else(|| refuse(name, text, reason))
}

pub fn read_float(name: impl ValueName, text: &str, min: f64, max: f64) -> Result<f64> {
    let value = float(&read_rational(name, text)?);
    if (min..=max).contains(&value) {
        Ok(value)
    } else {
        Err(refuse(
            name,
            text,
            msg!(
                "value-out-of-range",
                min = min.to_string(),
                max = max.to_string()
            ),
        ))
    }
}

pub fn read_whole(name: impl ValueName, text: &str, min: u64, max: u64) -> Result<u64> {
    if normalise::to_ascii(text).is_ok_and(|ascii| parse::looks_grouped(&ascii, '.')) {
        return Err(refuse(name, text, msg!("number-ambiguous-point")));
    }
    let value = read(name, text)?;
    value
        .as_rational()
        .filter(|value| value.is_integer() && !value.is_negative())
        .and_then(|value| value.numer().to_u64())
        .filter(|value| (min..=max).contains(value))
        .ok_or_else(|| refuse(name, text, msg!("value-not-whole", min, max)))
}

/// Refuses a value whose own text, `printed`, would be refused when a saved document is opened.
pub fn ensure_writable(name: impl ValueName, text: &str, printed: &str) -> Result<()> {
    read(name, printed)
        .map(drop)
        .map_err(|_| refuse(name, text, msg!("number-too-long-to-save")))
}
