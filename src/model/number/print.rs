//! Numbers as text: exact, or rounded for reading.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Zero};

use super::ratio;

/// The characters of an exponent, each with its raised form.
const SUPERSCRIPTS: [(char, char); 11] = [
    ('0', '⁰'),
    ('1', '¹'),
    ('2', '²'),
    ('3', '³'),
    ('4', '⁴'),
    ('5', '⁵'),
    ('6', '⁶'),
    ('7', '⁷'),
    ('8', '⁸'),
    ('9', '⁹'),
    ('-', '⁻'),
];

/// A positive rational as a decimal where that is exact and about as short, else as a fraction.
pub fn exact_text(value: &BigRational) -> String {
    let fraction = value.to_string();
    terminating(value)
        .filter(|decimal| decimal.len() <= fraction.len() + 2)
        .unwrap_or(fraction)
}

/// `value` as a decimal, if that ends. It has an exponent if it would otherwise have a long run of zeros.
fn terminating(value: &BigRational) -> Option<String> {
    // A decimal ends if the denominator has no prime factors but 2 and 5.
    let twos = value.denom().trailing_zeros()? as usize;
    let mut rest = value.denom() >> twos;
    let mut fives = 0;
    while (&rest % 5_u8).is_zero() {
        rest /= 5_u8;
        fives += 1;
    }
    if !rest.is_one() {
        return None;
    }

    let places = twos.max(fives);
    let digits = (value.numer() * BigInt::from(10).pow(places as u32) / value.denom()).to_string();
    let head = digits.trim_end_matches('0');

    Some(match places {
        0 if digits.len() > head.len() + 9 => format!("{head}e{}", digits.len() - head.len()),
        0 => digits,
        _ if places > digits.len() + 5 => {
            let point = if digits.len() > 1 { "." } else { "" };
            format!(
                "{}{point}{}e-{}",
                &digits[..1],
                &digits[1..],
                places + 1 - digits.len()
            )
        }
        _ => {
            let padded = format!("{digits:0>width$}", width = places + 1);
            let (whole, decimals) = padded.split_at(padded.len() - places);
            format!("{whole}.{decimals}")
        }
    })
}

/// A finite decimal that is not negative, with all of its digits and no exponent.
pub fn decimal_text(value: &BigRational) -> String {
    let mut text = value.to_integer().to_string();
    let mut rest = value.fract();
    if !rest.is_zero() {
        text.push('.');
    }
    // A finite decimal has no more places than its denominator has bits.
    for _ in 0..value.denom().bits() {
        if !rest.is_zero() {
            rest *= BigInt::from(10);
            text += &rest.to_integer().to_string();
            rest = rest.fract();
        }
    }
    text
}

/// A positive rational as a decimal with no exponent, or else as a fraction.
pub fn fraction_text(value: &BigRational) -> String {
    terminating(value).map_or_else(|| value.to_string(), |_| decimal_text(value))
}

/// `value` rounded to `places` decimals, as an exact number.
pub fn rounded(value: f64, places: i32) -> BigRational {
    let unit = ratio(10, 1).pow(-places);
    (BigRational::from_float(value).unwrap_or_default() / &unit).round() * unit
}

/// `value` to `digits` significant digits, with a power of ten when very large or small.
pub fn significant(value: f64, digits: usize) -> String {
    let scientific = format!("{value:.*e}", digits - 1);
    let Some((mantissa, Ok(exponent))) = scientific
        .split_once('e')
        .map(|(m, e)| (m, e.parse::<i32>()))
    else {
        return scientific;
    };
    if (-5..7).contains(&exponent) {
        let places = (digits as i32 - 1 - exponent).max(0) as usize;
        without_trailing_zeros(&format!("{value:.places$}")).to_owned()
    } else {
        format!(
            "{}×10{}",
            without_trailing_zeros(mantissa),
            superscript(exponent)
        )
    }
}

fn without_trailing_zeros(decimal: &str) -> &str {
    if decimal.contains('.') {
        decimal.trim_end_matches('0').trim_end_matches('.')
    } else {
        decimal
    }
}

/// The plain form of a superscript digit or minus sign.
pub fn raised(c: char) -> Option<char> {
    SUPERSCRIPTS
        .iter()
        .find(|(_, raised)| *raised == c)
        .map(|(plain, _)| *plain)
}

pub fn superscript(exponent: i32) -> String {
    let raise = |c| {
        SUPERSCRIPTS
            .iter()
            .find(|(plain, _)| *plain == c)
            .map(|(_, raised)| *raised)
    };
    exponent.to_string().chars().filter_map(raise).collect()
}

/// The least of 1, 2 or 5 times a power of ten that is at least `rough`, as the factor and the power.
pub fn round_step(rough: f64) -> (i64, i32) {
    let exponent = rough.log10().floor() as i32;
    // The slack keeps 0.2 from being passed over when it was computed as 0.20000000000000004.
    let is_enough = |multiple: &i64| *multiple as f64 * 10_f64.powi(exponent) >= rough * 0.999;
    [1, 2, 5]
        .into_iter()
        .find(is_enough)
        .map_or((1, exponent + 1), |multiple| (multiple, exponent))
}

/// The first round number from `rough` on, in steps of a fifth to a twelfth of it: where an axis may end.
pub fn round_end(rough: f64) -> f64 {
    let (multiple, exponent) = round_step(rough / 12.0);
    let step = multiple as f64 * 10_f64.powi(exponent);
    (rough / step - 1e-9).ceil() * step
}
