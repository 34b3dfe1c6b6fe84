//! Text that knows which parts of it are mathematics.

use std::fmt;

use super::{notation, unicode};
use crate::message::{Message, SpanKind};

/// What a span of text is, which decides its font and how it is read.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum TextStyle {
    Words,
    Strong,
    /// A user's own words.
    Typed,
    /// The same in a header.
    TypedStrong,
    /// Mathematics within a sentence.
    Maths,
    /// Mathematics on a line of its own, with its fractions built up.
    Display,
    /// A formula of the user's, as the TeX that was typed.
    Tex,
}

impl TextStyle {
    pub fn is_maths(self) -> bool {
        matches!(self, Self::Maths | Self::Display | Self::Tex)
    }
}

/// Words and formulas in order, before they are set. It has no size and no colour.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Text {
    pub spans: Vec<(TextStyle, String)>,
}

impl Text {
    /// A formula in the program's own [notation], set as within a sentence.
    pub fn math(formula: impl AsRef<str>) -> Self {
        Self::of(TextStyle::Maths, formula.as_ref())
    }

    /// Text that needs no translation, such as a page's number.
    pub fn verbatim(text: impl fmt::Display) -> Self {
        Self::of(TextStyle::Words, &text.to_string())
    }

    /// Text that is all in one face, and in which `$` is not special.
    pub fn of(face: TextStyle, source: &str) -> Self {
        let mut text = Self::default();
        text.push(face, source);
        text
    }

    pub fn displayed(formula: &str) -> Self {
        Self::of(TextStyle::Display, formula)
    }

    pub fn strong(mut self) -> Self {
        for (face, _) in &mut self.spans {
            *face = match *face {
                TextStyle::Words => TextStyle::Strong,
                TextStyle::Typed => TextStyle::TypedStrong,
                other => other,
            };
        }
        self
    }

    pub(super) fn push(&mut self, face: TextStyle, part: &str) {
        match self.spans.last_mut() {
            _ if part.is_empty() => {}
            Some((last, run)) if *last == face && !face.is_maths() => run.push_str(part),
            _ => self.spans.push((face, part.into())),
        }
    }

    pub fn append(&mut self, other: &Self) {
        for (face, part) in &other.spans {
            self.push(*face, part);
        }
    }

    /// As plain text in which a user's formulas are Unicode, and not TeX.
    pub fn to_unicode(&self) -> String {
        let span = |(face, part): &(TextStyle, String)| match face {
            TextStyle::Tex => unicode::from_tex(part),
            _ => Self::of(*face, part).to_string(),
        };
        self.spans.iter().map(span).collect()
    }

    /// Whether a user wrote it.
    pub fn is_typed(&self) -> bool {
        self.spans.iter().any(|(face, _)| {
            matches!(
                face,
                TextStyle::Typed | TextStyle::TypedStrong | TextStyle::Tex
            )
        })
    }
}

impl From<&Message> for Text {
    fn from(message: &Message) -> Self {
        let mut text = Self::default();
        for (kind, span) in message.spans() {
            let face = match kind {
                SpanKind::Words => TextStyle::Words,
                SpanKind::Math => TextStyle::Maths,
            };
            text.push(face, &span);
        }
        text
    }
}

impl From<&Self> for Text {
    fn from(text: &Self) -> Self {
        text.clone()
    }
}

impl From<Message> for Text {
    fn from(message: Message) -> Self {
        Self::from(&message)
    }
}

/// As plain text, for a terminal or a screen reader.
impl fmt::Display for Text {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.spans.iter().try_for_each(|(face, part)| match face {
            // The program's own no-break spaces only keep a number with its name or its unit.
            TextStyle::Words | TextStyle::Strong => {
                f.write_str(&part.replace(['\u{a0}', '\u{202f}'], " "))
            }
            TextStyle::Typed | TextStyle::TypedStrong => f.write_str(part),
            TextStyle::Maths | TextStyle::Display => f.write_str(&notation::plain(part)),
            TextStyle::Tex => write!(f, "${part}$"),
        })
    }
}
