//! Rounding in a chosen direction, so that a bound stays true when it is shortened for reading.

use std::fmt;

use num_rational::BigRational;

use super::{float, ratio, significant};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rounding {
    Down,
    Up,
}

/// √`square` to `places` decimals, decided in integers.
pub fn root_to_places(square: &BigRational, places: i32, rounding: Rounding) -> BigRational {
    let unit = ratio(10, 1).pow(-places);
    let scaled = square / unit.pow(2);
    let below = scaled.to_integer().sqrt();
    let is_exact = ratio(&below * &below, 1) == scaled;
    unit * (below + u8::from(rounding == Rounding::Up && !is_exact))
}

/// A positive number cut to at most 15 significant digits. It prints with exactly those digits.
#[derive(Clone, Debug)]
pub struct Bound {
    pub value: BigRational,
    digits: usize,
}

impl Bound {
    /// √`square`, which is about `estimate`.
    pub fn of_root(square: &BigRational, estimate: f64, digits: usize, rounding: Rounding) -> Self {
        let places = digits as i32 - 1 - estimate.max(f64::MIN_POSITIVE).log10().floor() as i32;
        Self {
            value: root_to_places(square, places, rounding),
            digits,
        }
    }

    pub fn of_float(value: f64, digits: usize, rounding: Rounding) -> Self {
        let exact = BigRational::from_float(value).unwrap_or_default();
        Self::of_root(&exact.pow(2), value, digits, rounding)
    }
}

impl fmt::Display for Bound {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&significant(float(&self.value), self.digits))
    }
}
