//! The one error type.

use std::fmt;

/// Why something was refused or failed, as a sentence that names the cause and what would work.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error(String);

pub(crate) type Result<T> = std::result::Result<T, Error>;

impl Error {
    pub(crate) fn new(message: impl Into<String>) -> Self {
        Self(message.into())
    }

    /// Says where the error arose, such as in which file or on which line.
    pub(crate) fn within(self, place: impl fmt::Display) -> Self {
        Self(format!("{place}: {}", self.0))
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl std::error::Error for Error {}

/// The user's text in quotes, short and on one line, for use in a message.
pub(crate) fn quoted(text: &str) -> String {
    const SHOWN: usize = 40;
    let text = text.trim();
    let printable = |c: char| if c.is_control() { ' ' } else { c };
    let head: String = text.chars().take(SHOWN).map(printable).collect();
    let more = if text.chars().nth(SHOWN).is_some() { "…" } else { "" };
    format!("\"{head}{more}\"")
}

/// A character's code point and Unicode name.
pub(crate) fn character_name(c: char) -> String {
    let code = u32::from(c);
    match unicode_names2::name(c) {
        Some(name) => format!("U+{code:04X} {name}"),
        None => format!("U+{code:04X}"),
    }
}
