//! A displayed formula as a list of steps, and the numbers that are substituted into one.

use std::fmt;

use num_rational::BigRational;

use super::quantity::{Quantity, Relation};
use crate::model::Lawn;
use crate::model::number::{Decimal, exact_text, ratio};

/// A part of a formula that stays on one line, such as `L = 2√M`, or `≈ 10.198` after it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FormulaStep {
    /// None where the step continues the one before.
    left: Option<String>,
    right: Vec<(Relation, String)>,
}

impl FormulaStep {
    /// A step that starts a new equation.
    pub fn of(left: impl Into<String>) -> Self {
        Self {
            left: Some(left.into()),
            right: Vec::new(),
        }
    }

    /// A step that continues the one before.
    pub fn continued() -> Self {
        Self {
            left: None,
            right: Vec::new(),
        }
    }

    pub fn related(mut self, relation: Relation, expression: impl Into<String>) -> Self {
        self.right.push((relation, expression.into()));
        self
    }

    pub fn equals(self, expression: impl Into<String>) -> Self {
        self.related(Relation::Equal, expression)
    }

    /// Ends in `value`, with `=` or `≈` as it deserves. A formula has no units.
    pub fn has_value(mut self, value: &Quantity) -> Self {
        self.right.extend(value.forms());
        self
    }

    pub fn is_continuation(&self) -> bool {
        self.left.is_none()
    }

    /// What stands before the first `=` of a new equation. The steps that continue it are aligned there.
    pub fn before_equals(&self) -> Option<String> {
        let count = self
            .right
            .iter()
            .position(|(relation, _)| *relation == Relation::Equal)?;
        let before = Self {
            left: self.left.clone(),
            right: self.right[..count].to_vec(),
        };
        Some(before.to_string())
    }
}

/// In the notation of formulas.
impl fmt::Display for FormulaStep {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let right = self
            .right
            .iter()
            .map(|(relation, expression)| format!("{relation} {expression}"));
        f.write_str(
            &self
                .left
                .iter()
                .cloned()
                .chain(right)
                .collect::<Vec<_>>()
                .join(" "),
        )
    }
}

/// Writes numbers into one step of a formula, and keeps track of whether any was rounded.
#[derive(Default)]
pub struct Substitution {
    is_rounded: bool,
}

impl Substitution {
    pub fn put(&mut self, value: &BigRational) -> String {
        /// A number that needs more characters than this is rounded.
        const MAX_EXACT: usize = 9;
        let exact = exact_text(value);
        if exact.len() <= MAX_EXACT {
            return exact;
        }
        let decimal = Decimal::of(value, 5);
        self.is_rounded |= !decimal.is_exact;
        decimal.to_string()
    }

    /// D = √(p²h² + q²w²) as the root of one number, such as `√89`.
    pub fn root(&mut self, lawn: Lawn, p: u64, q: u64) -> String {
        if lawn.is_unit_square() {
            format!("√{}", p * p + q * q)
        } else {
            format!("√{}", operand(&self.put(&lawn.d_squared(p, q))))
        }
    }

    /// `≈` if a number was rounded, and else `=`.
    pub fn relation(&self) -> Relation {
        if self.is_rounded {
            Relation::About
        } else {
            Relation::Equal
        }
    }

    /// The step that continues an equation with `expression`, which holds the numbers.
    pub fn step(self, expression: String) -> FormulaStep {
        FormulaStep::continued().related(self.relation(), expression)
    }
}

/// A number in brackets if it needs them as a factor or under a root sign.
pub fn operand(number: &str) -> String {
    if number.contains(['/', '×', 'e']) {
        format!("({number})")
    } else {
        number.into()
    }
}

/// The position of grid line `index` of `parts` along the lawn's width (`axis` 0) or height (1).
///
/// On the unit square the fraction is not reduced, because it counts cells.
pub fn grid_position(index: u64, parts: u64, lawn: Lawn, axis: usize) -> String {
    if !lawn.is_unit_square() {
        exact_text(&(ratio(index, parts) * &lawn.sides()[axis]))
    } else if index.is_multiple_of(parts) {
        (index / parts).to_string()
    } else {
        format!("{index}/{parts}")
    }
}
