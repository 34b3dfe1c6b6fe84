//! Numbers as they stand in sentences and formulas, in markup without its `$` signs.
//!
//! `=` is for what is exact and `≈` for what is rounded, and no rounding may contradict the verdict.

use num_rational::BigRational;

use crate::model::number::{Decimal, Rounding, exact_text, grouped, ratio, significant};
use crate::model::{Coverage, Orbit, Radius, Verdict};

/// The longest exact value that is put in a sentence or a formula.
pub const READABLE: usize = 30;
/// A float holds this many digits with room to spare.
const MOST_DIGITS: usize = 13;

pub fn count(count: u64, noun: &str) -> String {
    format!(
        "{} {noun}{}",
        grouped(count),
        if count == 1 { "" } else { "s" }
    )
}

/// A share of the lawn that is neither none nor all of it, and never rounds to those.
pub fn percent(share: f64) -> String {
    match share * 100.0 {
        percent if percent >= 99.95 => "Over 99.9%".into(),
        percent if percent >= 10.0 => format!("{}%", significant(percent, 3)),
        percent if percent >= 1e-5 => format!("{}%", significant(percent, 2)),
        _ => "Less than 0.00001%".into(),
    }
}

/// `above`/`below`, or the whole number that it is. It is not reduced, as it counts cells.
pub fn fraction(above: u64, below: u64) -> String {
    if above.is_multiple_of(below) {
        (above / below).to_string()
    } else {
        format!("{above}/{below}")
    }
}

/// `= 10` or `= 2√26 ≈ 10.198`: the length of a closed orbit with p² + q² = `m`.
pub fn period_length(m: u64, digits: usize) -> String {
    /// A longer root tells the reader nothing.
    const LARGEST: u64 = 1_000_000_000;
    let decimal = Decimal::of_root(&ratio(4 * u128::from(m), 1), digits, Rounding::Nearest);
    match m.isqrt() {
        root if root * root == m => format!("= {}", 2 * root),
        _ if m > LARGEST => decimal.with_relation(),
        _ => format!("= 2√{m} {}", decimal.with_relation()),
    }
}

/// The same for any path.
pub fn length(orbit: &Orbit, digits: usize) -> String {
    match (orbit.slope().fraction(), orbit.length_squared()) {
        (Some((p, q)), _) if orbit.closes() => period_length(p * p + q * q, digits),
        (_, Some(square)) => Decimal::of_root(&square, digits, Rounding::Nearest).with_relation(),
        _ => format!("≈ {}", significant(orbit.length(), digits)),
    }
}

/// A value that starts with its relation, as it stands in a sentence: `= 10` is 10, and `≈ 9.2` is
/// about 9.2. This has its `$` signs.
pub fn spoken(related: &str) -> String {
    match related.split_once(' ') {
        Some(("=", value)) => format!("${value}$"),
        Some((_, value)) => format!("about ${value}$"),
        None => related.into(),
    }
}

/// Whether `decimal` may stand for a radius whose square is `square`: a blade that exceeds the
/// decimal covers, and a `blade` that covers is seen to exceed it.
fn is_fair(decimal: &Decimal, square: &BigRational, blade: &Radius) -> bool {
    let printed = decimal.value.pow(2);
    printed >= *square && (blade.squared() <= square || printed < *blade.squared())
}

/// The decimal of a radius that a blade has to exceed, with its relation.
///
/// It has the fewest digits at which its nearest value is [fair](is_fair). Where none is, as for 1/3, its
/// digits are cut off with an ellipsis.
pub fn needed_decimal(needed: &Radius, blade: &Radius) -> String {
    let square = needed.squared();
    let at = |digits, rounding| Decimal::of_root(square, digits, rounding);
    // Three digits past those that part it from the blade are fair seven times in eight.
    let least = (4..MOST_DIGITS).find(|digits| is_fair(&at(*digits, Rounding::Up), square, blade));
    let nearest = least.and_then(|least| {
        let mut decimals =
            (least..=(least + 3).min(MOST_DIGITS)).map(|digits| at(digits, Rounding::Nearest));
        decimals.find(|decimal| is_fair(decimal, square, blade))
    });
    nearest.map_or_else(
        || {
            let digits = least.unwrap_or(4);
            let cut = at(digits, Rounding::Down);
            if cut.is_exact {
                cut.with_relation()
            } else {
                format!("= {}", with_ellipsis(&cut.to_string(), digits))
            }
        },
        |decimal| decimal.with_relation(),
    )
}

/// The first `digits` digits of a longer number, with the zeros among them.
fn with_ellipsis(decimal: &str, digits: usize) -> String {
    let (mantissa, power) = decimal.split_at(decimal.find('×').unwrap_or(decimal.len()));
    let shown = mantissa
        .trim_start_matches(['0', '.'])
        .replace('.', "")
        .len();
    let point = if mantissa.contains('.') { "" } else { "." };
    format!(
        "{mantissa}{point}{}…{power}",
        "0".repeat(digits.saturating_sub(shown))
    )
}

/// `= 21/(25√89) ≈ 0.08904`: a radius that a blade has to exceed, exactly where that can be read.
pub fn needed(needed: &Radius, blade: &Radius) -> String {
    let exact = needed.to_string();
    if exact.chars().count() > READABLE {
        needed_decimal(needed, blade)
    } else if needed.as_rational().is_some() && !exact.contains('/') {
        format!("= {exact}")
    } else {
        format!("= {exact} {}", needed_decimal(needed, blade))
    }
}

/// A measured covering radius, rounded up, with the digits that part it from a blade that covers.
pub fn measured(radius: f64, verdict: Verdict, blade: &Radius) -> Decimal {
    /// It may be this much too large by rounding alone; 0.5 is not to read 0.500001.
    const NOISE: f64 = 2e-15;
    let at = |digits| Decimal::of_float(radius - NOISE, digits, Rounding::Up);
    let is_clear =
        |decimal: &Decimal| verdict != Verdict::Covered || decimal.value.pow(2) < *blade.squared();
    (6..MOST_DIGITS)
        .map(at)
        .find(is_clear)
        .unwrap_or_else(|| at(MOST_DIGITS))
}

/// The covering radius as it stands in a sentence, with its `$` signs.
pub fn covering_radius(coverage: &Coverage, blade: &Radius) -> String {
    match (
        &coverage.covering_radius_exact,
        coverage.covering_radius,
        coverage.covering_radius_bounds,
    ) {
        (Some(exact), ..) => spoken(&needed(exact, blade)),
        (_, Some(radius), _) => format!(
            "${}$ (numerical)",
            measured(radius, coverage.verdict, blade)
        ),
        (.., Some((low, high))) => format!(
            "between ${}$ and ${}$",
            Decimal::of_float(low, 3, Rounding::Down),
            Decimal::of_float(high, 3, Rounding::Up)
        ),
        _ => "unknown".into(),
    }
}

/// Writes numbers into one step of a formula, and keeps track of whether any was rounded.
#[derive(Default)]
pub struct Substitution {
    is_rounded: bool,
}

impl Substitution {
    pub fn put(&mut self, value: &BigRational) -> String {
        /// The longest exact number that is put in.
        const SHORT: usize = 9;
        let exact = exact_text(value);
        if exact.len() <= SHORT {
            return exact;
        }
        let decimal = Decimal::of(value, 5);
        self.is_rounded |= !decimal.is_exact;
        decimal.to_string()
    }

    /// The step that says that what went before is `terms`.
    pub fn step(self, terms: &str) -> String {
        format!("{} {terms}", if self.is_rounded { '≈' } else { '=' })
    }
}
