//! Exact numbers shortened for reading. They are rounded in integers, so a bound stays a bound, and a
//! decimal knows whether it lost anything.

use std::fmt;

use num_rational::BigRational;

use super::{float, ratio, significant};

/// Which way a number is rounded.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rounding {
    Down,
    Nearest,
    Up,
}

/// √`square` to `places` decimals.
pub fn root_to_places(square: &BigRational, places: i32, rounding: Rounding) -> BigRational {
    let unit = ratio(10, 1).pow(-places);
    let scaled = square / unit.pow(2);
    let below = scaled.to_integer().sqrt();
    let goes_up = match rounding {
        Rounding::Down => false,
        Rounding::Nearest => ratio(&below * 2 + 1, 2).pow(2) <= scaled,
        Rounding::Up => ratio(&below * &below, 1) != scaled,
    };
    unit * (below + u8::from(goes_up))
}

/// √`square`, if that is rational.
pub fn rational_root(square: &BigRational) -> Option<BigRational> {
    Some(ratio(square.numer().sqrt(), square.denom().sqrt())).filter(|root| root.pow(2) == *square)
}

/// A number that is not negative, cut to at most 15 significant digits.
#[derive(Clone, Debug)]
pub struct Decimal {
    pub value: BigRational,
    /// Whether the cut left it as it was.
    pub is_exact: bool,
    digits: usize,
}

impl Decimal {
    /// √`square`. As in [`significant`], a number under 10⁷ keeps its whole part.
    pub fn of_root(square: &BigRational, digits: usize, rounding: Rounding) -> Self {
        // The square may be beyond the range of floats where its root is not.
        let halvings = (square.numer().bits() as i32 - square.denom().bits() as i32) / 2;
        let rest = float(&(square / ratio(4, 1).pow(halvings))).max(f64::MIN_POSITIVE);
        // The 1e-12 makes a borderline case keep one digit too few, so that printing never rounds a second time.
        let power =
            (rest.log10() / 2.0 + f64::from(halvings) * 2_f64.log10() + 1e-12).floor() as i32;
        let places = digits as i32 - 1 - power;
        let value = root_to_places(
            square,
            if power < 7 { places.max(0) } else { places },
            rounding,
        );
        Self {
            is_exact: value.pow(2) == *square,
            value,
            digits,
        }
    }

    /// The nearest to the size of `value`.
    pub fn of(value: &BigRational, digits: usize) -> Self {
        Self::of_root(&value.pow(2), digits, Rounding::Nearest)
    }

    /// A measured value, which is never called exact.
    pub fn of_float(value: f64, digits: usize, rounding: Rounding) -> Self {
        let exact = BigRational::from_float(value).unwrap_or_default();
        Self {
            is_exact: false,
            ..Self::of_root(&exact.pow(2), digits, rounding)
        }
    }
}

impl fmt::Display for Decimal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&significant(float(&self.value), self.digits))
    }
}
