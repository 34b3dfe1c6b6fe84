//! The lengths, angles and radii of an orbit, each as a [`Quantity`] with the digits that it needs.
//!
//! No rounding may contradict the verdict.

use kurbo::Point;
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::One;

use super::quantity::Quantity;
use crate::document::Document;
use crate::message::{Message, math, msg};
use crate::model::number::{
    Decimal, Rounding, Surd, exact_text, float, ratio, rounded, significant,
};
use crate::model::{Cell, Coverage, Finish, Lawn, Orbit, Radius, Verdict};

/// The most characters of an exact value in a sentence or a formula.
pub const READABLE: usize = 30;
/// A float holds this many digits with room to spare.
const MAX_DIGITS: usize = 13;

/// The lawn's width × height.
pub fn sides(lawn: Lawn) -> Quantity {
    let [width, height] = lawn.sides().map(|side| exact_text(&side));
    Quantity::exact(format!("{width} × {height}")).on(lawn)
}

/// The angle from the bottom side to the first segment.
pub fn heading(orbit: &Orbit) -> Quantity {
    if let Some(typed) = orbit.slope().heading_on(orbit.lawn()) {
        return Quantity::exact(typed).in_degrees();
    }
    let [w, h] = orbit.lawn().sides();
    let degrees = orbit.heading();
    // Only 0°, 45° and 90° are both a rational slope and a rational number of degrees.
    let is_exact = |(p, q): (u64, u64)| p == 0 || q == 0 || &h * ratio(p, 1) == &w * ratio(q, 1);
    if orbit.slope().fraction().is_some_and(is_exact) {
        return Quantity::exact(degrees.round()).in_degrees();
    }
    // A heading near 0° or 90° needs more digits to differ from those.
    let places = (-degrees.min(90.0 - degrees).log10().floor()).clamp(1.0, 13.0) as usize;
    Quantity::to_places(degrees, places).in_degrees()
}

/// The distance of the start along its side.
pub fn start(orbit: &Orbit) -> Quantity {
    let side = usize::from(orbit.path.direction().y <= 0.0);
    let distance = orbit.start().exact() * &orbit.lawn().sides()[side];
    Quantity::decimal(Decimal::of(&distance, 4)).on(orbit.lawn())
}

/// The length 2D of a closed orbit, with its root in simplest form.
pub fn period_length(lawn: Lawn, (p, q): (u64, u64), digits: usize) -> Quantity {
    /// A longer exact form tells the reader nothing.
    const LONGEST: usize = 11;

    let square = lawn.d_squared(p, q) * ratio(4, 1);
    let decimal = Quantity::decimal(Decimal::of_root(&square, digits, Rounding::Nearest)).on(lawn);

    // √(n/d) is √(nd)/d.
    let length = Surd::new(
        ratio(1, square.denom().clone()),
        square.numer() * square.denom(),
    );
    if let Some(exact) = length.as_rational().map(exact_text) {
        return if exact.contains('/') {
            decimal
        } else {
            Quantity::exact(exact).on(lawn)
        };
    }

    let unless_one = |term: &BigInt, text: String| if term.is_one() { String::new() } else { text };
    let (above, below) = length.coefficient.into_raw();
    let factor = unless_one(&above, above.to_string());
    let divisor = unless_one(&below, format!("/{below}"));
    let exact = format!("{factor}√{}{divisor}", length.radicand);
    if exact.chars().count() <= LONGEST {
        decimal.with_exact(exact)
    } else {
        decimal
    }
}

/// The length of any path.
pub fn length(orbit: &Orbit, digits: usize) -> Quantity {
    let lawn = orbit.lawn();
    match (orbit.slope().fraction(), orbit.length_squared()) {
        (Some(slope), _) if orbit.closes() => period_length(lawn, slope, digits),
        (_, Some(square)) => {
            Quantity::decimal(Decimal::of_root(&square, digits, Rounding::Nearest)).on(lawn)
        }
        _ => Quantity::significant(orbit.length(), digits).on(lawn),
    }
}

/// Whether `decimal` can be printed for the radius √`square` without misleading: any blade above the
/// decimal covers, and if `blade` covers then it is above the decimal.
fn is_safe(decimal: &Decimal, square: &BigRational, blade: &Radius) -> bool {
    let printed = decimal.value.pow(2);
    printed >= *square && (blade.squared() <= square || printed < *blade.squared())
}

/// A radius that a blade has to exceed, as a decimal that is never below it.
///
/// Usually some number of digits makes the nearest decimal [safe](is_safe). Where none does, as for 1/3,
/// one more digit is added and rounded up.
pub fn needed_decimal(needed: &Radius, blade: &Radius) -> Quantity {
    let square = needed.squared();
    let at = |digits, rounding| Decimal::of_root(square, digits, rounding);
    let min = (4..MAX_DIGITS)
        .find(|digits| is_safe(&at(*digits, Rounding::Up), square, blade))
        .unwrap_or(MAX_DIGITS);
    // Each extra digit has an even chance of rounding up, so three more nearly always give a safe one.
    let nearest = (min..=(min + 3).min(MAX_DIGITS))
        .map(|digits| at(digits, Rounding::Nearest))
        .find(|decimal| is_safe(decimal, square, blade));
    Quantity::decimal(nearest.unwrap_or_else(|| at(min + 1, Rounding::Up)))
}

/// A radius that a blade has to exceed, with its exact form if that is short enough to read.
pub fn needed(needed: &Radius, blade: &Radius) -> Quantity {
    let exact = needed.to_string();
    if exact.chars().count() > READABLE {
        needed_decimal(needed, blade)
    } else if needed.as_rational().is_some() && !exact.contains('/') {
        Quantity::exact(exact)
    } else {
        needed_decimal(needed, blade).with_exact(exact)
    }
}

/// A measured covering radius, rounded up. If the blade covers, there are enough digits to show that it is larger.
pub fn measured(radius: f64, verdict: Verdict, document: &Document) -> Quantity {
    /// The rounding error of a measurement, as a share of the lawn. Without this, 0.5 could print as 0.500001.
    const NOISE: f64 = 2e-15;
    let noise = NOISE * document.lawn.longer();
    let at = |digits| Decimal::of_float(radius - noise, digits, Rounding::Up);
    let is_clear = |decimal: &Decimal| {
        verdict != Verdict::Covered || decimal.value.pow(2) < *document.radius.squared()
    };
    let decimal = (6..MAX_DIGITS).map(at).find(is_clear);
    Quantity::decimal(decimal.unwrap_or_else(|| at(MAX_DIGITS))).on(document.lawn)
}

/// The covering radius for a sentence: exact, measured, or between two bounds.
pub fn covering_radius(coverage: &Coverage, document: &Document) -> Message {
    if let Some(exact) = &coverage.covering_radius_exact {
        needed(exact, &document.radius).on(document.lawn).in_words()
    } else if let Some(radius) = coverage.covering_radius {
        msg!(
            "radius-measured",
            radius = measured(radius, coverage.verdict, document)
        )
    } else if let Some((low, high)) = coverage.covering_radius_bounds {
        msg!(
            "radius-between",
            low = Quantity::rounded(low, 3, Rounding::Down),
            high = Quantity::rounded(high, 3, Rounding::Up).on(document.lawn)
        )
    } else {
        msg!("radius-unknown")
    }
}

/// The finishing length, rounded up so that any longer path covers.
pub fn finishing_length(finish: Finish, lawn: Lawn, digits: usize) -> Quantity {
    Quantity::rounded(finish.length, digits, Rounding::Up).on(lawn)
}

/// The last point that is mown, to so many `digits` of the lawn's longer side.
pub fn last_point(finish: Finish, lawn: Lawn, digits: i32) -> Message {
    let places = digits - lawn.longer().log10().ceil() as i32;
    let [x, y] = finish
        .point
        .map(|value| significant(float(&rounded(value, places)), 12));
    math(format!("({x}, {y})"))
}

/// The coordinates of a worst-case point: exact, unless it was found numerically.
pub fn worst_place(orbit: &Orbit, point: Point) -> Message {
    let [x, y] = match orbit.exact_place(point) {
        Some(place) if orbit.lawn().is_unit_square() => place.map(|value| value.to_string()),
        Some(place) => place.map(|value| exact_text(&value)),
        None => [point.x, point.y].map(|value| significant(value, 10)),
    };
    math(format!("({x}, {y})"))
}

pub fn cell_name(cell: Cell) -> Message {
    math(format!("W_{{{},{}}}", cell.i, cell.j))
}
