//! A key with its typed value: finding the setting that it names, and reading it into one panel.

use super::choices::nearest;
use super::{Document, SETTINGS, Setting};
use crate::error::{Error, ErrorKind, Result, quoted};
use crate::message::msg;
use crate::model::{Slope, Unit, number};

/// The setting that holds the second panel. In a link its keys are `beside.a` and so on.
pub const BESIDE: &str = "beside";

/// The setting that holds the user's own colours. In a link its keys are `color.missed` and so on.
pub const COLOR: &str = "color";

/// The setting that holds the marks. Their labels may have LaTeX in them.
pub const MARK: &str = "mark";

/// The settings that a document has as tables.
pub const TABLES: [&str; 2] = [BESIDE, COLOR];

/// The key that gives a document's format. It is checked, and sets nothing.
pub const VERSION_KEY: &str = "version";

/// The key that marks the translated texts of a bundled lesson.
pub const TRANSLATION_KEY: &str = "translation-of";

/// The key that a plain word for it stands for.
pub fn synonym(word: &str) -> Option<&'static str> {
    match word {
        "radius" | "blade" => Some("r"),
        "start" => Some("a"),
        "angle" => Some("heading"),
        "width" => Some("size"),
        "label" | "annotation" => Some(MARK),
        _ => None,
    }
}

fn unknown(key: &str) -> Error {
    if key == TRANSLATION_KEY {
        return ErrorKind::Invalid.because(msg!("file-only-translation"));
    }

    let keys = || std::iter::once(VERSION_KEY).chain(SETTINGS.iter().map(|setting| setting.key));
    match synonym(key).or_else(|| nearest(key, keys())) {
        Some(meant) => misspelt(key, meant),
        None => ErrorKind::Invalid.because(msg!(
            "key-unknown",
            key = quoted(key),
            keys = keys().collect::<Vec<_>>().join(", ")
        )),
    }
}

/// The error for an unknown `key` that is probably a slip for `meant`.
pub fn misspelt(key: &str, meant: &str) -> Error {
    ErrorKind::Invalid.because(msg!("key-misspelt", key = quoted(key), meant))
}

/// A key as it is compared: in any letter case and either spelling, and with nothing unseen round it.
pub fn tidied(key: &str) -> String {
    let key = key.trim_matches(number::is_blank).to_lowercase();
    key.replace("colour", COLOR)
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

/// What stands between the values of the setting with this key, if it may be given more than once.
pub fn repeat_divider(key: &str) -> Option<&'static str> {
    let setting = SETTINGS.iter().find(|setting| setting.key == key)?;
    setting.form.repeat_divider()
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
            Some(line) => error.at_line(line),
            None => error,
        }
    }
}

impl Document {
    /// Takes over from `other` the settings that `wanted` picks.
    pub(crate) fn copy_settings(&mut self, other: &Self, wanted: impl Fn(&Setting) -> bool) {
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
        // A distance is measured along the start's side, so it is read once the slope says which side that is.
        let (after_slope, _) = find("heading")?;
        found.sort_by_key(|((place, setting), entry)| {
            if setting.key == "a" && Unit::ends(entry.text) {
                (after_slope, 1)
            } else {
                (*place, 0)
            }
        });
        for ((_, setting), entry) in found {
            if setting.key == BESIDE {
                // The second panel starts from the first, so the first must be valid by now.
                Slope::new(self.p, self.q)?;
            }
            (setting.read)(self, entry.text).map_err(|error| entry.placed(error))?;
        }
        Slope::new(self.p, self.q).map(drop)
    }
}
