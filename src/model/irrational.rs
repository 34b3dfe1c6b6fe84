//! Slopes that never close.

use std::fmt;

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{ToPrimitive, Zero};

use super::heading::{self, Heading};
use super::number::ratio;

/// π × 10⁵⁰, rounded down.
const PI: &str = "314159265358979323846264338327950288419716939937510";
/// e × 10⁵⁰, rounded down.
const E: &str = "271828182845904523536028747135266249775724709369995";

/// An irrational slope, held so that it can be computed to as many digits as are needed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Irrational {
    /// The square root of a fraction in lowest terms that is not a square.
    Root(u64, u64),
    Phi,
    Pi,
    E,
    /// The tangent of a heading other than 0° and 90°, times a fraction in lowest terms.
    Tangent(Heading, u64, u64),
}

/// The convergents of a fraction, as far as their terms are at most `max`.
pub fn convergents(mut above: BigInt, mut below: BigInt, max: u64) -> Vec<(u64, u64)> {
    let mut older = (0, 1);
    let mut newer = (1, 0);
    let mut found = Vec::new();
    while !below.is_zero() {
        let (term, rest) = above.div_rem(&below);
        let next =
            |older: u64, newer: u64| (&term * newer + older).to_u64().filter(|next| *next <= max);
        let Some(convergent) = next(older.0, newer.0).zip(next(older.1, newer.1)) else {
            break;
        };
        found.push(convergent);
        older = newer;
        newer = convergent;
        above = below;
        below = rest;
    }
    found
}

impl Irrational {
    pub fn named(name: &str) -> Option<Self> {
        match name.to_lowercase().as_str() {
            "phi" | "φ" | "ϕ" => Some(Self::Phi),
            "pi" | "π" => Some(Self::Pi),
            "e" => Some(Self::E),
            _ => None,
        }
    }

    /// The value as a fraction good to 10⁻⁵⁰, which fixes every convergent with terms up to 10¹⁸.
    fn fraction(self) -> (BigInt, BigInt) {
        let unit = BigInt::from(10).pow(50);
        let root = |above: u64, below: u64| (&unit * &unit * above / below).sqrt();
        let scaled = match self {
            Self::Root(above, below) => root(above, below),
            Self::Phi => (&unit + root(5, 1)) / 2,
            Self::Pi => PI.parse().unwrap_or_default(),
            Self::E => E.parse().unwrap_or_default(),
            Self::Tangent(heading, above, below) => {
                let [sine, cosine] = heading::tangent(heading);
                return (sine * above, cosine * below);
            }
        };
        (scaled, unit)
    }

    /// The continued-fraction convergents (p, q) whose terms are at most `max`, in order.
    pub fn convergents(self, max: u64) -> Vec<(u64, u64)> {
        let (above, below) = self.fraction();
        convergents(above, below, max)
    }

    /// The slope as a mathematician writes it.
    pub fn symbol(self) -> String {
        match self {
            Self::Root(above, 1) => format!("√{above}"),
            Self::Root(above, below) => format!("√({above}/{below})"),
            Self::Phi => "φ".into(),
            Self::Pi => "π".into(),
            Self::E => "e".into(),
            Self::Tangent(heading, 1, 1) => format!("tan {heading}°"),
            Self::Tangent(heading, above, below) => {
                format!("({}) tan {heading}°", ratio(above, below))
            }
        }
    }
}

impl fmt::Display for Irrational {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Root(above, 1) => write!(f, "sqrt({above})"),
            Self::Root(above, below) => write!(f, "sqrt({above}/{below})"),
            Self::Phi => f.write_str("phi"),
            Self::Pi => f.write_str("pi"),
            Self::E => f.write_str("e"),
            Self::Tangent(heading, 1, 1) => write!(f, "tan({heading}deg)"),
            Self::Tangent(heading, above, below) => {
                write!(f, "tan({heading}deg)*{}", ratio(*above, *below))
            }
        }
    }
}
