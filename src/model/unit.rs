//! Units of length, and numbers that are typed with one.

use std::borrow::Cow;

use num_rational::BigRational;
use num_traits::Signed;

use super::number::{self, ValueName, is_blank, ratio};
use crate::error::Result;
use crate::message::msg;

/// A unit of length, such as the metre or the foot.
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
    ("in", 254, "inch inches \" ″ ” '' ′′ ’’"),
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

    pub const CENTIMETRE: Self = Self {
        symbol: "cm",
        tenths: 100,
    };

    /// Whether `text` ends in a unit.
    pub fn ends(text: &str) -> bool {
        Self::named(split_last_word(text).1).is_some()
    }

    /// `text` as a number and its unit. Two parts, as in `25 ft 6 in`, are added up in the first one's unit.
    /// `name` is what messages call the value.
    pub fn split(name: impl ValueName, text: &str) -> Result<(Cow<'_, str>, Option<Self>)> {
        let (value, word) = split_last_word(text);
        match Self::named(word) {
            Some(unit) if !value.is_empty() => {
                let Some((first, first_unit, rest)) = split_at_unit(value) else {
                    return Ok((value.into(), Some(unit)));
                };

                let part = number::read_rational(name, rest)? * unit.over(first_unit);
                if unit.tenths >= first_unit.tenths || part.is_negative() || part >= ratio(1, 1) {
                    let reason = msg!("unit-second-part-too-large");
                    return Err(number::refuse(name, text, reason));
                }

                let whole = number::read_rational(name, first)?;
                let sum = if first.contains(['-', '−']) {
                    whole - part
                } else {
                    whole + part
                };
                Ok((sum.to_string().into(), Some(first_unit)))
            }
            // A lone e is an exponent that was left unfinished.
            None if !matches!(word, "" | "e" | "E") && number::read(name, value).is_ok() => {
                let reason = msg!("unit-unknown", word);
                Err(number::refuse(name, text, reason))
            }
            None if word.is_empty() && split_at_unit(value).is_some() => {
                Err(number::refuse(name, text, msg!("unit-missing")))
            }
            _ => Ok((text.into(), None)),
        }
    }
}

fn is_in_a_name(c: char) -> bool {
    c.is_ascii_alphabetic() || "\"″”'′’".contains(c)
}

/// `text` without the word at its end, and that word. A full stop after the word, as in `ft.`, is dropped.
fn split_last_word(text: &str) -> (&str, &str) {
    let text = text.trim_matches(is_blank);
    let text = text
        .strip_suffix('.')
        .filter(|rest| rest.ends_with(is_in_a_name))
        .unwrap_or(text);
    text.split_at(text.trim_end_matches(is_in_a_name).len())
}

/// The text before the first unit in `text`, that unit, and the text after it.
fn split_at_unit(text: &str) -> Option<(&str, Unit, &str)> {
    let (first, rest) = text.split_at(text.find(is_in_a_name)?);
    let after = rest.trim_start_matches(is_in_a_name);
    let unit = Unit::named(&rest[..rest.len() - after.len()])?;
    // Plans have 25'-6", and prose has "25 ft., 6 in.". In 25'.5" the point belongs to the number.
    let after = after
        .strip_prefix('.')
        .filter(|rest| !rest.starts_with(|c: char| c.is_ascii_digit()))
        .unwrap_or(after);
    let after = after
        .strip_prefix('-')
        .or(after.strip_prefix(", "))
        .unwrap_or(after);
    Some((first, unit, after))
}
