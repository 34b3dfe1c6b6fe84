//! Numbers as they stand in sentences and formulas, in markup without its `$` signs.
//!
//! `=` is for what is exact and `≈` for what is rounded, and no rounding may contradict the verdict.

use num_rational::BigRational;

use crate::document::Document;
use crate::model::number::{
    Decimal, Rounding, exact_text, grouped, ratio, rational_root, significant,
};
use crate::model::{Coverage, Lawn, Orbit, Radius, Verdict};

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

/// The same share of one of the lawn's sides, 0 for its width and 1 for its height.
pub fn of_side(above: u64, below: u64, lawn: Lawn, side: usize) -> String {
    if lawn.is_unit_square() {
        fraction(above, below)
    } else {
        exact_text(&(ratio(above, below) * &lawn.sides()[side]))
    }
}

/// A number as a factor, or under a root sign.
pub fn operand(number: &str) -> String {
    if number.contains(['/', '×', 'e']) {
        format!("({number})")
    } else {
        number.into()
    }
}

/// What follows the `$` of a length: the lawn's unit, if it has one.
pub fn unit(lawn: Lawn) -> String {
    lawn.unit()
        .map_or_else(String::new, |unit| format!("\u{202f}{unit}"))
}

/// The lawn's width and height, with the `$` signs and the unit.
pub fn sides(lawn: Lawn) -> String {
    let [width, height] = lawn.sides().map(|side| exact_text(&side));
    format!("${width} × {height}${}", unit(lawn))
}

/// `= 45°` or `≈ 58.0°`: the angle from the bottom side to the first segment.
pub fn heading(orbit: &Orbit) -> String {
    let ([w, h], degrees) = (orbit.lawn().sides(), orbit.heading());
    // No other fraction is the tangent of a rational number of degrees.
    let is_exact = |(p, q): (u64, u64)| p == 0 || q == 0 || &h * ratio(p, 1) == &w * ratio(q, 1);
    if orbit.slope().fraction().is_some_and(is_exact) {
        return format!("= {degrees:.0}°");
    }
    // Next to 0° or 90°, more digits tell it from those.
    let places = (-degrees.min(90.0 - degrees).log10().floor()).clamp(1.0, 13.0) as usize;
    format!("≈ {degrees:.places$}°")
}

/// `= 3` or `≈ 0.6667`: how far along its side the start is.
pub fn start(orbit: &Orbit) -> String {
    let side = usize::from(orbit.path.heading().y <= 0.0);
    Decimal::of(&(orbit.start().exact() * &orbit.lawn().sides()[side]), 4).with_relation()
}

/// A value without its relation, as a label has it.
pub fn bare(related: &str) -> &str {
    related.trim_start_matches(['=', '≈', ' '])
}

/// `= 10` or `= 2√26 ≈ 10.198`: the length 2D of a closed orbit.
pub fn period_length(lawn: Lawn, (p, q): (u64, u64), digits: usize) -> String {
    /// A longer root tells the reader nothing.
    const LONGEST: usize = 9;
    let square = lawn.d_squared(p, q);
    let decimal = Decimal::of_root(&(&square * ratio(4, 1)), digits, Rounding::Nearest);
    match (rational_root(&square), exact_text(&square)) {
        (Some(root), _) if !exact_text(&root).contains('/') => {
            format!("= {}", exact_text(&(root * ratio(2, 1))))
        }
        (None, square) if square.len() <= LONGEST => {
            format!("= 2√{} {}", operand(&square), decimal.with_relation())
        }
        _ => decimal.with_relation(),
    }
}

/// The same for any path.
pub fn length(orbit: &Orbit, digits: usize) -> String {
    match (orbit.slope().fraction(), orbit.length_squared()) {
        (Some(slope), _) if orbit.closes() => period_length(orbit.lawn(), slope, digits),
        (_, Some(square)) => Decimal::of_root(&square, digits, Rounding::Nearest).with_relation(),
        _ => format!("≈ {}", significant(orbit.length(), digits)),
    }
}

/// A length that starts with its relation, as it stands in a sentence: `= 10` is 10, and `≈ 9.2` is
/// about 9.2. This has its `$` signs, and the lawn's unit.
pub fn spoken(related: &str, lawn: Lawn) -> String {
    let about = if related.starts_with('≈') {
        "about "
    } else {
        ""
    };
    format!("{about}${}${}", bare(related), unit(lawn))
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
pub fn measured(radius: f64, verdict: Verdict, document: &Document) -> Decimal {
    /// It may be this share of the lawn too large by rounding alone; 0.5 is not to read 0.500001.
    const NOISE: f64 = 2e-15;
    let (blade, noise) = (&document.radius, NOISE * document.lawn.longer());
    let at = |digits| Decimal::of_float(radius - noise, digits, Rounding::Up);
    let is_clear =
        |decimal: &Decimal| verdict != Verdict::Covered || decimal.value.pow(2) < *blade.squared();
    (6..MOST_DIGITS)
        .map(at)
        .find(is_clear)
        .unwrap_or_else(|| at(MOST_DIGITS))
}

/// The covering radius as it stands in a sentence, with its `$` signs.
pub fn covering_radius(coverage: &Coverage, document: &Document) -> String {
    let unit = unit(document.lawn);
    match (
        &coverage.covering_radius_exact,
        coverage.covering_radius,
        coverage.covering_radius_bounds,
    ) {
        (Some(exact), ..) => spoken(&needed(exact, &document.radius), document.lawn),
        (_, Some(radius), _) => format!(
            "${}${unit} (numerical)",
            measured(radius, coverage.verdict, document)
        ),
        (.., Some((low, high))) => format!(
            "between ${}$ and ${}${unit}",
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

    /// `√89`, or the same for any lawn: the root of D².
    pub fn root(&mut self, lawn: Lawn, p: u64, q: u64) -> String {
        if lawn.is_unit_square() {
            format!("√{}", p * p + q * q)
        } else {
            format!("√{}", operand(&self.put(&lawn.d_squared(p, q))))
        }
    }

    /// The step that says that what went before is `terms`.
    pub fn step(self, terms: &str) -> String {
        format!("{} {terms}", if self.is_rounded { '≈' } else { '=' })
    }
}

/// "a", "a and b", or "a, b and c".
pub fn listed(items: &[String]) -> String {
    match items {
        [first @ .., last] if !first.is_empty() => format!("{} and {last}", first.join(", ")),
        _ => items.concat(),
    }
}
