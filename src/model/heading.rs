//! A direction in degrees, and trigonometry to any number of digits.

use std::{fmt, str::FromStr};

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{ToPrimitive, Zero};

use super::number::{self, exact_text, float, is_blank, ratio};
use crate::error::{Error, Result};
use crate::message::msg;

/// The greatest denominator of a heading, which allows 15 decimals.
const MAX_DENOMINATOR: u64 = 10_u64.pow(15);
/// Any heading but 0° and 90° is at least 1/this of a degree from both. That keeps its slope within the limits of p/q.
const CLEARANCE: u64 = 100_000;
/// The ways to write the unit. The masculine ordinal and the ring look like the degree sign.
const UNITS: [&str; 6] = ["degrees", "degree", "deg", "°", "º", "˚"];

/// An exact angle from the bottom side, from 0 to 90 degrees.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Heading {
    numerator: u64,
    denominator: u64,
}

impl Heading {
    /// The least angle between a heading and a side that it is not parallel to, in degrees.
    pub const NEAREST_TO_A_SIDE: f64 = 1.0 / CLEARANCE as f64;

    pub fn degrees(self) -> BigRational {
        ratio(self.numerator, self.denominator)
    }

    /// The angle, if it is a whole number of degrees.
    pub fn whole_degrees(self) -> Option<u64> {
        (self.denominator == 1).then_some(self.numerator)
    }

    /// Whether `text` ends in a sign or a word for degrees.
    pub fn has_unit(text: &str) -> bool {
        let text = text.trim_matches(is_blank).to_lowercase();
        UNITS.iter().any(|unit| text.ends_with(unit))
    }
}

impl FromStr for Heading {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let refuse = |reason| number::refuse("heading", text, reason);
        let lower = text.trim_matches(is_blank).to_lowercase();
        let value = UNITS
            .iter()
            .find_map(|unit| lower.strip_suffix(unit))
            .unwrap_or(&lower);
        let degrees = number::read_rational("heading", value)?;

        let from_an_end = degrees.clone().min(ratio(90, 1) - &degrees);
        if from_an_end < BigRational::zero() {
            return Err(refuse(msg!("heading-out-of-range")));
        }
        if !from_an_end.is_zero() && from_an_end < ratio(1, CLEARANCE) {
            return Err(refuse(msg!("heading-nearly-straight")));
        }

        match (degrees.numer().to_u64(), degrees.denom().to_u64()) {
            (Some(numerator), Some(denominator @ ..=MAX_DENOMINATOR)) => Ok(Self {
                numerator,
                denominator,
            }),
            _ => Err(refuse(msg!("heading-too-precise"))),
        }
    }
}

/// The number of degrees, with no unit.
impl fmt::Display for Heading {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&exact_text(&self.degrees()))
    }
}

/// arctan(1/`n`) by its series, in units of 1/`one`.
fn arctan_of_reciprocal(n: u32, one: &BigInt) -> BigInt {
    let mut power = one / n;
    let mut sum = BigInt::zero();
    let mut index = 0;
    while !power.is_zero() {
        sum += &power / (2 * index + 1) * if index % 2 == 0 { 1 } else { -1 };
        power /= n * n;
        index += 1;
    }
    sum
}

/// Fixed-point numbers: each `BigInt` stands for itself divided by `one`.
struct FixedPoint {
    one: BigInt,
    pi: BigInt,
}

impl FixedPoint {
    /// Results are good to so many decimal `places`.
    fn new(places: u32) -> Self {
        /// Further digits, which take up the rounding errors of the series.
        const GUARD_DIGITS: u32 = 8;

        let one = BigInt::from(10).pow(places + GUARD_DIGITS);

        // Machin's formula.
        let pi = 16 * arctan_of_reciprocal(5, &one) - 4 * arctan_of_reciprocal(239, &one);
        Self { one, pi }
    }

    /// By the Taylor series.
    fn sin_cos(&self, radians: &BigInt) -> [BigInt; 2] {
        let mut sine = BigInt::zero();
        let mut cosine = BigInt::zero();
        let mut term = self.one.clone();
        let mut power = 0_u32;
        while !term.is_zero() {
            match power % 4 {
                0 => cosine += &term,
                1 => sine += &term,
                2 => cosine -= &term,
                _ => sine -= &term,
            }
            power += 1;
            term = term * radians / &self.one / power;
        }
        [sine, cosine]
    }
}

/// Two whole numbers in the ratio of the sine to the cosine, to 50 decimals.
pub fn tangent(heading: Heading) -> [BigInt; 2] {
    let fixed = FixedPoint::new(50);
    fixed.sin_cos(&(&fixed.pi * heading.numerator / heading.denominator / 180))
}

/// The angle of the direction (`run`, `rise`) in degrees, rounded to so many decimal `places`.
pub fn degrees_of(rise: &BigRational, run: &BigRational, places: u32) -> BigRational {
    let fixed = FixedPoint::new(places);
    let guess = BigRational::from_float(float(rise).atan2(float(run))).unwrap_or_default();
    let mut radians = (guess * &fixed.one).to_integer();
    // The error's tangent is a good estimate of the error, and each round triples the correct digits.
    let mut correct_digits = 14;
    while correct_digits < places + 6 {
        let [sine, cosine] = fixed.sin_cos(&radians);
        let error = (rise * &cosine - run * &sine) / (run * cosine + rise * sine);
        radians += (error * &fixed.one).to_integer();
        correct_digits *= 3;
    }
    let unit = BigInt::from(10).pow(places);
    ratio(radians * 180 * &unit, fixed.pi).round() / unit
}
