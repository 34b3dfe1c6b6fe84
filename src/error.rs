//! The one error type.

use std::fmt;

use unicode_general_category::{GeneralCategory, get_general_category};

/// Why something was refused or failed, as a sentence that names the cause and what would work.
///
/// ```
/// use billiard_mower::{ErrorKind, Start};
///
/// let error = "1.5".parse::<Start>().unwrap_err();
/// assert_eq!(error.kind(), ErrorKind::Invalid);
/// assert!(error.to_string().contains("between 0 and 1"));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    kind: ErrorKind,
    message: String,
    /// Whether the message opens with one of the paper's letters, which must keep its case.
    opens_with_symbol: bool,
}

/// The kind of an [`Error`], for a program to act on. The wording of a message may change.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// A key is unknown, or a value is unreadable, ambiguous or out of range.
    Invalid,
    /// A file or a link holds no document, or a damaged one.
    Damaged,
    /// A document comes from a later release.
    NewerVersion,
    /// A file, an image or a path is too large or too small to work with.
    Limit,
    /// A caption holds a character that no font has.
    Unprintable,
    /// The system failed to do its part, such as to read or write a file.
    System,
}

pub(crate) type Result<T> = std::result::Result<T, Error>;

impl ErrorKind {
    pub(crate) fn because(self, message: impl Into<String>) -> Error {
        Error {
            kind: self,
            message: message.into(),
            opens_with_symbol: false,
        }
    }
}

impl Error {
    /// What kind of thing went wrong.
    #[must_use]
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    /// Marks a message that opens with a letter such as a or p.
    pub(crate) fn opening_with_symbol(self) -> Self {
        Self {
            opens_with_symbol: true,
            ..self
        }
    }

    /// Says where the error arose, such as in which file or on which line.
    pub(crate) fn within(self, place: impl fmt::Display) -> Self {
        self.kind.because(format!("{place}: {self}"))
    }

    /// The message as a sentence of its own.
    pub(crate) fn sentence(&self) -> String {
        let mut letters = self.message.chars();
        match letters.next() {
            Some(first) if !self.opens_with_symbol => {
                format!("{}{}.", first.to_uppercase(), letters.as_str())
            }
            _ => format!("{self}."),
        }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl std::error::Error for Error {}

/// The user's text in quotes, short and on one line, for use in a message.
pub(crate) fn quoted(text: &str) -> String {
    const SHOWN: usize = 40;
    let text = text.trim();
    let printable = |c: char| if c.is_control() { ' ' } else { c };
    let head: String = text.chars().take(SHOWN).map(printable).collect();
    let more = if text.chars().nth(SHOWN).is_some() {
        "…"
    } else {
        ""
    };
    format!("\"{head}{more}\"")
}

/// A character for a message: itself if it can be seen, and its code point.
pub(crate) fn character_name(c: char) -> String {
    use GeneralCategory::{
        Control, Format, LineSeparator, ParagraphSeparator, PrivateUse, Unassigned,
    };
    let code = format!("U+{:04X}", u32::from(c));
    match get_general_category(c) {
        Control | Format | LineSeparator | ParagraphSeparator | PrivateUse | Unassigned => code,
        _ => format!("\"{c}\" ({code})"),
    }
}
