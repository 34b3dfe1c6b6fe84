//! Which of the program's own words a figure has.

use super::choices::ChoiceSet;
use super::{Arrangement, Caption, Choice, Document, Value};
use crate::error::Result;
use crate::message::{Message, msg};

/// The word for a figure with none of the program's words.
const NONE: &str = "none";

/// A kind of the program's words.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TextPart {
    Parameters,
    Headline,
    Explanation,
    Formula,
}

impl Choice for TextPart {
    const NOUN: Message = msg!("noun-text");
    const ALL: &'static [(Self, &'static str, Message)] = &[
        (
            Self::Parameters,
            "parameters",
            msg!("text-label-parameters"),
        ),
        (Self::Headline, "headline", msg!("text-label-headline")),
        (
            Self::Explanation,
            "explanation",
            msg!("text-label-explanation"),
        ),
        (Self::Formula, "formula", msg!("text-label-formula")),
    ];
}

/// The kinds of words that a figure has.
pub type TextParts = ChoiceSet<TextPart>;

impl TextParts {
    /// Reads a list of parts, or `none`.
    pub(super) fn read_or_none(text: &str) -> Result<Self> {
        if text.trim().eq_ignore_ascii_case(NONE) {
            Ok(Self::EMPTY)
        } else {
            Self::read(text)
        }
    }

    pub(super) fn written(self) -> Value {
        if self == Self::EMPTY {
            Value::text(NONE)
        } else {
            Value::List(self.names().map(Value::text).collect())
        }
    }

    /// Whether it has the explanation or the formula, which take more than a line or two.
    pub fn is_long(self) -> bool {
        self.has(TextPart::Explanation) || self.has(TextPart::Formula)
    }
}

impl Document {
    /// The words of an exported figure. Unless the user has chosen them, an own caption takes the place of all.
    pub(crate) fn figure_text(&self) -> TextParts {
        let is_automatic = self.caption == Caption::Automatic;
        let usual = TextParts::EMPTY
            .with(TextPart::Parameters, is_automatic)
            .with(TextPart::Headline, is_automatic)
            .with(
                TextPart::Formula,
                is_automatic && self.layout == Arrangement::Page,
            );
        self.text.unwrap_or(usual)
    }

    /// The same in a lesson's step, where an own caption takes the place of the results only.
    pub(crate) fn step_text(&self) -> TextParts {
        let is_automatic = self.caption == Caption::Automatic;
        let usual = TextParts::EMPTY
            .with(TextPart::Parameters, true)
            .with(TextPart::Headline, is_automatic)
            .with(TextPart::Formula, is_automatic);
        self.text.unwrap_or(usual)
    }
}
