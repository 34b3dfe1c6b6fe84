//! A key with its typed value: finding the setting that it names, and reading it into one panel.

use super::choices::nearest;
use super::{Document, SETTINGS, Setting};
use crate::error::{Error, ErrorKind, Result, quoted};
use crate::model::{Slope, number};

/// The setting that holds the second panel. In a link its keys are `beside.a` and so on.
pub const BESIDE: &str = "beside";

/// The key that gives a document's format. It is checked, and sets nothing.
pub const VERSION_KEY: &str = "version";

/// The key that a plain word for it stands for.
pub fn synonym(word: &str) -> Option<&'static str> {
    match word {
        "radius" | "blade" => Some("r"),
        "start" => Some("a"),
        "width" => Some("size"),
        _ => None,
    }
}

fn unknown(key: &str) -> Error {
    let keys = || std::iter::once(VERSION_KEY).chain(SETTINGS.iter().map(|setting| setting.key));
    let hint = match synonym(key).or_else(|| nearest(key, keys())) {
        Some(meant) => format!("did you mean \"{meant}\"?"),
        None => format!("the keys are {}", keys().collect::<Vec<_>>().join(", ")),
    };
    ErrorKind::Invalid.because(format!("there is no setting {}; {hint}", quoted(key)))
}

/// A key as it is compared: in any letter case, and with nothing unseen round it.
pub fn tidied(key: &str) -> String {
    key.trim_matches(number::is_blank).to_lowercase()
}

/// The setting that `key` names, and its place in the table.
pub fn find(key: &str) -> Result<(usize, &'static Setting)> {
    let key = tidied(key);
    SETTINGS
        .iter()
        .enumerate()
        .find(|(_, setting)| setting.key == key)
        .ok_or_else(|| unknown(&key))
}

/// A key and its value as they were typed.
#[derive(Clone, Copy)]
pub struct Entry<'a> {
    pub key: &'a str,
    pub text: &'a str,
    /// Where it stands, if it is from a file.
    pub line: Option<usize>,
}

impl Entry<'_> {
    pub fn placed(&self, error: Error) -> Error {
        match self.line {
            Some(line) => error.within(format!("line {line}")),
            None => error,
        }
    }
}

impl Document {
    /// Takes over from `other` the settings that `wanted` picks.
    pub(crate) fn adopt(&mut self, other: &Self, wanted: impl Fn(&Setting) -> bool) {
        for setting in SETTINGS.iter().filter(|setting| wanted(setting)) {
            (setting.copy)(self, other);
        }
    }

    /// Reads entries in the order of the table of settings. After an error the document is half changed.
    pub(super) fn read_entries(&mut self, entries: &[Entry<'_>]) -> Result<()> {
        let mut found = Vec::new();
        for entry in entries {
            found.push((find(entry.key).map_err(|error| entry.placed(error))?, entry));
        }
        found.sort_by_key(|((place, _), _)| *place);
        for ((_, setting), entry) in found {
            if setting.key == BESIDE {
                // It is read over a first panel that is whole.
                Slope::new(self.p, self.q)?;
            }
            (setting.read)(self, entry.text).map_err(|error| entry.placed(error))?;
        }
        Slope::new(self.p, self.q).map(drop)
    }
}
