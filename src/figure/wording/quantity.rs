//! A number with its unit, its exactness and its rounding. It stays a value until a message or a formula prints it.

use std::fmt;

use crate::message::{Argument, Message, math, msg};
use crate::model::Lawn;
use crate::model::number::{Decimal, Rounding, significant};

/// The sign between a number and what it is the value of, or a bound on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Relation {
    Equal,
    About,
    Greater,
    AtMost,
}

impl fmt::Display for Relation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Equal => "=",
            Self::About => "≈",
            Self::Greater => ">",
            Self::AtMost => "≤",
        })
    }
}

/// It has an exact form, a decimal, or both, as in 2√26 ≈ 10.198.
#[derive(Clone, Debug)]
pub struct Quantity {
    /// In the notation of formulas.
    exact: Option<String>,
    decimal: Option<Digits>,
    unit: QuantityUnit,
}

/// The decimal form of a quantity.
#[derive(Clone, Debug)]
enum Digits {
    /// Rounded in a chosen direction. It knows whether that changed it.
    Rounded(Decimal),
    /// A float to this many significant digits.
    Significant(f64, usize),
    /// A float to this many decimal places.
    Places(f64, usize),
}

/// What follows the number.
#[derive(Clone, Copy, Debug)]
enum QuantityUnit {
    None,
    /// The symbol of a unit of length.
    Length(&'static str),
    Degrees,
}

impl Quantity {
    /// A number that is written out exactly, such as `21/(25√89)`.
    pub fn exact(notation: impl fmt::Display) -> Self {
        Self {
            exact: Some(notation.to_string()),
            decimal: None,
            unit: QuantityUnit::None,
        }
    }

    fn of_digits(digits: Digits) -> Self {
        Self {
            exact: None,
            decimal: Some(digits),
            unit: QuantityUnit::None,
        }
    }

    pub fn decimal(decimal: Decimal) -> Self {
        Self::of_digits(Digits::Rounded(decimal))
    }

    /// A measured value, rounded in the direction that keeps a bound true.
    pub fn rounded(value: f64, digits: usize, rounding: Rounding) -> Self {
        Self::decimal(Decimal::of_float(value, digits, rounding))
    }

    pub fn significant(value: f64, digits: usize) -> Self {
        Self::of_digits(Digits::Significant(value, digits))
    }

    pub fn to_places(value: f64, places: usize) -> Self {
        Self::of_digits(Digits::Places(value, places))
    }

    /// This decimal, with the exact form that it stands for.
    pub fn with_exact(self, notation: String) -> Self {
        Self {
            exact: Some(notation),
            ..self
        }
    }

    /// Only the decimal, if there is one.
    pub fn shortened(self) -> Self {
        if self.decimal.is_none() {
            return self;
        }
        Self {
            exact: None,
            ..self
        }
    }

    /// As a length on `lawn`, in the lawn's unit.
    pub fn on(self, lawn: Lawn) -> Self {
        Self {
            unit: lawn.unit().map_or(QuantityUnit::None, QuantityUnit::Length),
            ..self
        }
    }

    pub fn in_degrees(self) -> Self {
        Self {
            unit: QuantityUnit::Degrees,
            ..self
        }
    }

    /// Each way to write the number, with the relation that is true of it. All printing goes through here.
    pub fn forms(&self) -> Vec<(Relation, String)> {
        let exact = self.exact.clone().map(|exact| (Relation::Equal, exact));
        let decimal = self.decimal.as_ref().map(|digits| match digits {
            Digits::Rounded(decimal) if decimal.is_exact => (Relation::Equal, decimal.to_string()),
            Digits::Rounded(decimal) => (Relation::About, decimal.to_string()),
            Digits::Significant(value, digits) => (Relation::About, significant(*value, *digits)),
            Digits::Places(value, places) => (Relation::About, format!("{value:.places$}")),
        });
        let sign = if matches!(self.unit, QuantityUnit::Degrees) {
            "°"
        } else {
            ""
        };
        exact
            .into_iter()
            .chain(decimal)
            .map(|(relation, form)| (relation, form + sign))
            .collect()
    }

    /// The relation of the first form, and all the forms from there on: `=` and `2√26 ≈ 10.198`.
    fn chain(&self) -> (Relation, String) {
        let chained = self
            .forms()
            .into_iter()
            .reduce(|(first, text), (relation, form)| (first, format!("{text} {relation} {form}")));
        chained.unwrap_or((Relation::Equal, String::new()))
    }

    /// The number alone, for use inside a formula.
    pub fn notation(&self) -> String {
        self.chain().1
    }

    /// A formula that ends in this number, followed by the unit.
    fn with_unit(&self, formula: String) -> Message {
        match self.unit {
            QuantityUnit::Length(unit) => msg!("length-with-unit", length = math(formula), unit),
            QuantityUnit::None | QuantityUnit::Degrees => math(formula),
        }
    }

    /// For a sentence, which says "about" where the number is rounded: "about 9.2 m".
    pub fn in_words(&self) -> Message {
        match self.chain() {
            (Relation::About, text) => msg!("number-about", number = self.with_unit(text)),
            (_, text) => self.with_unit(text),
        }
    }

    /// For a table: "≈ 9.2 m", or "10 m".
    pub fn in_table(&self) -> Message {
        match self.chain() {
            (Relation::Equal, text) => self.with_unit(text),
            (relation, text) => self.with_unit(format!("{relation} {text}")),
        }
    }

    /// As the value of `left`: "L ≈ 9.2 m".
    pub fn equation(&self, left: &str) -> Message {
        let (relation, text) = self.chain();
        self.with_unit(format!("{left} {relation} {text}"))
    }

    /// The number and its unit, and nothing on how exact it is: "9.2 m".
    pub fn plain(&self) -> Message {
        self.with_unit(self.notation())
    }
}

/// A quantity that is given to a message as it is prints [plainly](Quantity::plain).
impl From<Quantity> for Argument {
    fn from(quantity: Quantity) -> Self {
        quantity.plain().into()
    }
}

/// A share of the lawn that is neither none nor all of it, and never rounds to those.
pub fn percent(share: f64) -> Message {
    let percent = share * 100.0;
    if percent >= 99.95 {
        msg!("percent-nearly-all")
    } else if percent >= 1e-5 {
        let digits = if percent >= 10.0 { 3 } else { 2 };
        msg!("percent", number = significant(percent, digits))
    } else {
        msg!("percent-nearly-none")
    }
}
