//! What a setting is. Documents, flags, links and fields know the settings only through this.

use super::Document;
use crate::error::Result;
use crate::message::Message;

/// A setting's value, ready to be written out.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Value {
    /// A number or a switch, which TOML takes with no quotes.
    Plain(String),
    Text(String),
    List(Vec<Value>),
    /// A list of texts that may hold semicolons, and so are typed one to a line.
    Lines(Vec<String>),
    /// Settings inside a setting, each with its key.
    Table(Vec<(&'static str, Value)>),
}

impl Value {
    pub fn plain(value: &impl ToString) -> Self {
        Self::Plain(value.to_string())
    }

    pub fn text(value: &(impl ToString + ?Sized)) -> Self {
        Self::Text(value.to_string())
    }

    /// The shortest decimal that reads back as the same float. What is far below any screen's
    /// resolution is written as 0, which keeps the exponent within the reader's limit.
    pub fn decimal(value: f64) -> Self {
        Self::Plain(format!(
            "{:?}",
            if value.abs() < 1e-200 { 0.0 } else { value }
        ))
    }

    /// The value as a user would type it, which is what a setting's reader takes.
    pub fn typed(&self) -> String {
        match self {
            Self::Plain(text) | Self::Text(text) => text.clone(),
            Self::List(items) => items.iter().map(Self::typed).collect::<Vec<_>>().join(";"),
            Self::Lines(lines) => lines.join("\n"),
            Self::Table(entries) => {
                let pair = |(key, value): &(&str, Self)| format!("{key}={}", value.typed());
                entries.iter().map(pair).collect::<Vec<_>>().join("&")
            }
        }
    }
}

/// What a setting is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Group {
    /// The paper's a, p, q and r. They are saved even at their defaults.
    Parameter,
    /// The rest of what the window shows.
    Picture,
    /// What only an exported figure has. Only `export` takes these as flags.
    Figure,
}

/// What follows a setting's flag on the command line.
#[derive(Clone, Copy)]
pub enum Form {
    /// One word, which `--help` calls by this name.
    Word(&'static str),
    /// One word made of the names that this lists.
    Names(&'static str, fn() -> Vec<&'static str>),
    /// The four sides of a rectangle.
    Rectangle,
    /// `KEY=VALUE`, for the keys that this lists. The flag may be repeated.
    Pairs(&'static str, fn() -> Vec<&'static str>),
    /// One line of text, which `--help` calls by this name. The flag may be repeated.
    Line(&'static str),
    /// Nothing, or true or false.
    Switch,
}

impl Form {
    /// What stands between the values of a flag that may be repeated, in the one text that the reader takes.
    pub fn repeat_divider(self) -> Option<&'static str> {
        match self {
            Self::Pairs(..) => Some("&"),
            Self::Line(_) => Some("\n"),
            _ => None,
        }
    }
}

/// One row of the table of settings: its names, and how its value is read, written, copied and compared.
pub struct Setting {
    /// Its name in a document and in a link. One letter is a short flag, and more a long one.
    pub key: &'static str,
    pub group: Group,
    pub form: Form,
    pub help: &'static str,
    /// If two panels may differ in it, the label of the check box that makes them share it.
    /// Settings with one label are shared together.
    pub panels: Option<Message>,
    /// The value that a second panel writes for "not set". If it wrote nothing, the setting would be shared.
    pub unset: Option<fn() -> Value>,
    pub read: fn(&mut Document, &str) -> Result<()>,
    /// `None` where the setting is left to the view or the format.
    pub write: fn(&Document) -> Option<Value>,
    /// Gives the first document the second one's value.
    pub copy: fn(&mut Document, &Document),
    pub differs: fn(&Document, &Document) -> bool,
}

/// Makes the [`Document`] struct, its default and the table `SETTINGS` from one list, so that no
/// field can be left out of any of them.
///
/// A reader returns the field's new value, and may adjust other fields that depend on it.
macro_rules! settings {
    (
        $(#[$about:meta])*
        pub struct Document;
        $(
            #[doc = $help:literal]
            $field:ident: $type:ty = $default:expr => {
                key: $key:literal,
                group: $group:expr,
                $(panels: $panels:expr,)?
                $(unset: $unset:expr,)?
                form: $form:expr,
                read: $read:expr,
                write: $write:expr,
            }
        )*
    ) => {
        $(#[$about])*
        #[derive(Clone, Debug, PartialEq)]
        pub struct Document {
            $(#[doc = $help] pub(crate) $field: $type,)*
            pub(crate) named_defaults: super::named::NamedDefaults,
        }

        impl Default for Document {
            fn default() -> Self {
                Self {
                    $($field: $default,)*
                    named_defaults: super::named::NamedDefaults::default(),
                }
            }
        }

        /// Every setting, in the order in which they are applied and written.
        pub static SETTINGS: &[Setting] = &[$(
            Setting {
                key: $key,
                group: $group,
                panels: optional!($($panels)?),
                unset: optional!($(|| $unset)?),
                form: $form,
                help: $help.trim_ascii(),
                read: |document, text| {
                    let read: fn(&mut Document, &str) -> Result<$type> = $read;
                    document.$field = read(document, text)?;
                    Ok(())
                },
                write: |document| {
                    let write: fn(&Document, &$type) -> Option<Value> = $write;
                    write(document, &document.$field)
                },
                copy: |to, from| to.$field.clone_from(&from.$field),
                differs: |one, other| one.$field != other.$field,
            },
        )*];
    };
}

macro_rules! optional {
    () => {
        None
    };
    ($value:expr) => {
        Some($value)
    };
}

pub(super) use {optional, settings};
