//! The one error type.

use std::fmt;
use std::path::Path;

use unicode_general_category::{GeneralCategory, get_general_category};

use crate::message::{Message, msg};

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
    message: Message,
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

/// A value, or the reason why there is none.
pub(crate) type Result<T> = std::result::Result<T, Error>;

impl ErrorKind {
    pub(crate) fn because(self, message: Message) -> Error {
        Error {
            kind: self,
            message,
        }
    }

    /// An error that is never translated: one that only a terminal shows, or one in the system's own words.
    pub(crate) fn verbatim(self, text: impl fmt::Display) -> Error {
        self.because(Message::verbatim(text))
    }
}

impl Error {
    /// What kind of thing went wrong.
    #[must_use]
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    /// The message as a clause, for use inside another.
    pub(crate) fn clause(&self) -> Message {
        self.message.clone()
    }

    /// The message as a sentence of its own.
    pub(crate) fn sentence(&self) -> Message {
        self.clause().into_sentence()
    }

    /// Rewrites the message, usually to say where the error arose.
    pub(crate) fn reworded(self, reword: impl FnOnce(Message) -> Message) -> Self {
        self.kind.because(reword(self.message))
    }

    /// `line` counts from 1.
    pub(crate) fn at_line(self, line: usize) -> Self {
        self.reworded(|error| msg!("error-at-line", line = line.to_string(), error))
    }

    /// `step` counts from 1.
    pub(crate) fn in_step(self, step: usize) -> Self {
        self.reworded(|error| msg!("error-in-step", step, error))
    }

    pub(crate) fn while_opening(self, path: &Path) -> Self {
        self.reworded(|error| msg!("error-opening", path, error))
    }

    pub(crate) fn while_writing(self, path: &Path) -> Self {
        self.reworded(|error| msg!("error-writing", path, error))
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.message.fmt(f)
    }
}

impl std::error::Error for Error {}

/// The user's text in quotes, short and on one line, for use in a message.
pub(crate) fn quoted(text: &str) -> String {
    /// The most characters that are shown.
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
