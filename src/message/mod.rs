//! Sentences as data.
//!
//! Code chooses a message from the catalogue, `assets/messages/en.ftl`, and gives it typed arguments:
//!
//! ```text
//! msg!("orbit-closes-after", bounces = orbit.segments())
//! ```
//!
//! The result is a [`Message`], which becomes words only when it is shown. A test checks the id and the
//! arguments of every `msg!` against the catalogue. The words are those of the thread's [`Locale`].

mod catalogue;
mod language;
#[cfg(test)]
mod pseudo;
mod spans;
#[cfg(test)]
mod tests;
mod translation;

use std::fmt;

pub use catalogue::grouped;
pub use language::{Language, Locale};
pub use spans::SpanKind;

/// The message with this id. An argument is written `name = value`, or just `name` for a variable of that name.
macro_rules! msg {
    ($id:literal) => {
        $crate::message::Message::new($id, Vec::new())
    };
    ($id:literal, $($name:ident $(= $value:expr)?),+ $(,)?) => {
        $crate::message::Message::new(
            $id,
            vec![$((stringify!($name), $crate::message::msg!(@value $name $(, $value)?))),+],
        )
    };
    (@value $name:ident) => {
        $crate::message::Argument::from($name)
    };
    (@value $name:ident, $value:expr) => {
        $crate::message::Argument::from($value)
    };
}

pub(crate) use msg;

/// Something to say. The default is empty.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Message(Source);

/// Where a message's words come from.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
enum Source {
    #[default]
    Empty,
    Catalogue(&'static str, Vec<(&'static str, Argument)>),
    Verbatim(String),
    Math(String),
    Capitalised(Box<Message>),
}

/// A value that a message is given.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Argument {
    /// Chooses a plural form, and prints with its digits grouped.
    Count(u64),
    /// Chooses the variant `[yes]` or `[no]`.
    Flag(bool),
    /// Is put in as it is. A `$` or a brace in it has no special meaning.
    Message(Message),
}

/// A formula in the program's own notation, such as `√(p² + q²)`.
pub fn math(formula: impl fmt::Display) -> Message {
    Message(Source::Math(formula.to_string()))
}

impl Message {
    pub const EMPTY: Self = Self(Source::Empty);

    /// Use [`msg`], which the test of the catalogue looks for.
    pub const fn new(id: &'static str, arguments: Vec<(&'static str, Argument)>) -> Self {
        Self(Source::Catalogue(id, arguments))
    }

    /// Text that is never translated: a user's own, a file name, or what only a terminal shows.
    pub fn verbatim(text: impl fmt::Display) -> Self {
        Self(Source::Verbatim(text.to_string()))
    }

    pub fn is_empty(&self) -> bool {
        self.0 == Source::Empty
    }

    /// This clause as a sentence, with a full stop, and a capital unless it starts with a formula.
    pub fn into_sentence(self) -> Self {
        msg!(
            "sentence",
            clause = Self(Source::Capitalised(Box::new(self)))
        )
    }

    /// Several sentences, one after another. Empty ones are skipped.
    pub fn paragraph(sentences: impl IntoIterator<Item = Self>) -> Self {
        Self::join(sentences, |first, second| {
            msg!("two-sentences", first, second)
        })
    }

    /// "a, b, c".
    pub fn comma_list(items: impl IntoIterator<Item = Self>) -> Self {
        Self::join(items, |first, second| msg!("list-comma", first, second))
    }

    /// "a; b; c".
    pub fn semicolon_list(items: impl IntoIterator<Item = Self>) -> Self {
        Self::join(items, |first, second| msg!("list-semicolon", first, second))
    }

    /// "a, b and c".
    pub fn and_list(mut items: Vec<Self>) -> Self {
        let last = items.pop().unwrap_or_default();
        Self::join([Self::comma_list(items), last], |first, last| {
            msg!("list-and", first, last)
        })
    }

    fn join(items: impl IntoIterator<Item = Self>, pair: fn(Self, Self) -> Self) -> Self {
        let items = items.into_iter().filter(|item| !item.is_empty());
        items.reduce(pair).unwrap_or_default()
    }
}

/// As plain text. A formula is written in its notation, without `$` signs.
impl fmt::Display for Message {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.spans()
            .iter()
            .try_for_each(|(_, text)| f.write_str(text))
    }
}

impl From<u64> for Argument {
    fn from(count: u64) -> Self {
        Self::Count(count)
    }
}

impl From<usize> for Argument {
    fn from(count: usize) -> Self {
        Self::Count(count as u64)
    }
}

impl From<bool> for Argument {
    fn from(flag: bool) -> Self {
        Self::Flag(flag)
    }
}

impl From<Message> for Argument {
    fn from(message: Message) -> Self {
        Self::Message(message)
    }
}

impl From<&Message> for Argument {
    fn from(message: &Message) -> Self {
        Self::Message(message.clone())
    }
}

impl From<String> for Argument {
    fn from(text: String) -> Self {
        Self::Message(Message(Source::Verbatim(text)))
    }
}

impl From<&str> for Argument {
    fn from(text: &str) -> Self {
        text.to_owned().into()
    }
}

impl From<&std::path::Path> for Argument {
    fn from(path: &std::path::Path) -> Self {
        path.display().to_string().into()
    }
}
