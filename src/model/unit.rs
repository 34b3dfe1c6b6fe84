//! Units of length, and numbers that are typed with one.

use num_rational::BigRational;

use super::number::{self, is_blank, ratio};
use crate::error::Result;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Unit {
    pub symbol: &'static str,
    /// Its length in tenths of a millimetre, of which the inch is a whole number by definition.
    tenths: u32,
}

/// Each unit's symbol, its length, and its other names.
const UNITS: [(&str, u32, &str); 6] = [
    ("mm", 10, "millimetre millimeter"),
    ("cm", 100, "centimetre centimeter"),
    ("m", 10_000, "metre meter"),
    ("in", 254, "inch inches \" ″ ”"),
    ("ft", 3048, "foot feet ' ′ ’"),
    ("yd", 9144, "yard"),
];

impl Unit {
    fn named(word: &str) -> Option<Self> {
        let word = word.to_lowercase();
        let singular = word.strip_suffix('s').filter(|rest| rest.len() > 1);
        let is_it = |(symbol, _, names): &(&str, u32, &str)| {
            let mut names = names.split(' ').chain([*symbol]);
            names.any(|name| name == word || Some(name) == singular)
        };
        let (symbol, tenths, _) = UNITS.into_iter().find(is_it)?;
        Some(Self { symbol, tenths })
    }

    /// How many of `other` make one of this.
    pub fn over(self, other: Self) -> BigRational {
        ratio(self.tenths, other.tenths)
    }

    /// `text` without the unit at its end, and that unit. `name` is what messages call the value.
    pub fn split<'a>(name: &str, text: &'a str) -> Result<(&'a str, Option<Self>)> {
        let whole = text.trim_matches(is_blank);
        let is_in_a_name = |c: char| c.is_ascii_alphabetic() || "\"″”'′’".contains(c);
        let (value, word) = whole.split_at(whole.trim_end_matches(is_in_a_name).len());
        match Self::named(word) {
            Some(unit) if !value.is_empty() => Ok((value, Some(unit))),
            // A lone e is an exponent that was left unfinished.
            None if !matches!(word, "" | "e" | "E") && number::read(name, value).is_ok() => {
                let reason = format!("{word} is not a unit; use mm, cm, m, in, ft or yd");
                Err(number::refuse(name, text, &reason))
            }
            _ => Ok((text, None)),
        }
    }
}
