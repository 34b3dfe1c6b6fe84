//! Settings by name. Flags, fields, links and documents all change a document through here.

use super::beside::{self, BESIDE, Beside};
use super::choices::nearest;
use super::{Document, Group, SETTINGS, Setting, VERSION, Value};
use crate::error::{Error, ErrorKind, Result, quoted};
use crate::model::{Slope, number};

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
fn find(key: &str) -> Result<(usize, &'static Setting)> {
    let key = tidied(key);
    SETTINGS
        .iter()
        .enumerate()
        .find(|(_, setting)| setting.key == key)
        .ok_or_else(|| unknown(&key))
}

/// What follows the dot in a key of the second panel, such as `beside.a`.
fn of_second_panel(key: &str) -> Option<&str> {
    let (table, key) = key.split_once('.')?;
    (tidied(table) == BESIDE).then_some(key)
}

/// Refuses a tidied key that no document has.
pub fn check_key(key: &str) -> Result<()> {
    if key == VERSION_KEY {
        Ok(())
    } else if let Some(key) = of_second_panel(key) {
        beside::panel_key(key).map(drop)
    } else {
        find(key).map(drop)
    }
}

pub fn check_version(text: &str) -> Result<()> {
    match number::read_whole(VERSION_KEY, text, 1, u64::MAX)? {
        VERSION => Ok(()),
        newer => Err(ErrorKind::NewerVersion.because(format!(
            "this document is version {newer}, from a newer billiard-mower; this one reads version \
             {VERSION}, so upgrade it to open the file"
        ))),
    }
}

/// A key and its value as they were typed.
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
    /// Changes settings, each given as a document key and its value as a user would type it.
    ///
    /// # Errors
    /// If a key is unknown or a value is refused. The document is then left as it was.
    pub fn set(&mut self, settings: &[(&str, &str)]) -> Result<()> {
        let entries: Vec<_> = settings
            .iter()
            .map(|(key, text)| Entry {
                key,
                text,
                line: None,
            })
            .collect();
        self.apply(&entries)
    }

    /// A setting's value, as text that [`Document::set`] takes back. `None` means that it is not
    /// set, as `zoom` is not for the whole view, nor `beside.r` while two panels share r.
    ///
    /// # Errors
    /// If the key is unknown.
    pub fn get(&self, key: &str) -> Result<Option<String>> {
        if let Some(key) = of_second_panel(key) {
            let key = beside::panel_key(key)?;
            let is_own = self.own_keys().contains(&key);
            return if is_own {
                self.panel(super::Side::Second).get(key)
            } else {
                Ok(None)
            };
        }
        let (_, setting) = find(key)?;
        Ok((setting.write)(self).as_ref().map(Value::typed))
    }

    /// `a`, `p`, `q`, `r`, and each other setting that differs from its default. Given to
    /// [`Document::set`], they turn the default document into this one.
    #[must_use]
    pub fn settings(&self) -> Vec<(String, String)> {
        let flat = |(key, value): (&str, Value)| match value {
            Value::Table(entries) => {
                let dotted =
                    |(inner, value): (&str, Value)| (format!("{key}.{inner}"), value.typed());
                entries.into_iter().map(dotted).collect()
            }
            _ => vec![(key.into(), value.typed())],
        };
        self.values().into_iter().flat_map(flat).collect()
    }

    /// What has to be saved.
    pub(super) fn values(&self) -> Vec<(&'static str, Value)> {
        let default = Self::default();
        let is_saved = |setting: &&Setting| {
            setting.group == Group::Parameter || (setting.differs)(self, &default)
        };
        let written = |setting: &Setting| Some((setting.key, (setting.write)(self)?));
        SETTINGS
            .iter()
            .filter(is_saved)
            .filter_map(written)
            .collect()
    }

    /// Takes over from `other` the settings that `wanted` picks.
    pub(crate) fn adopt(&mut self, other: &Self, wanted: impl Fn(&Setting) -> bool) {
        for setting in SETTINGS.iter().filter(|setting| wanted(setting)) {
            (setting.copy)(self, other);
        }
    }

    /// Applies all of the entries, or none.
    pub(super) fn apply(&mut self, entries: &[Entry<'_>]) -> Result<()> {
        let mut found = Vec::new();
        let mut of_second = Vec::new();
        for entry in entries {
            if tidied(entry.key) == VERSION_KEY {
                check_version(entry.text)?;
            } else if let Some(key) = of_second_panel(entry.key) {
                of_second.push(Entry { key, ..*entry });
            } else {
                found.push((find(entry.key).map_err(|error| entry.placed(error))?, entry));
            }
        }
        found.sort_by_key(|((place, _), _)| *place);
        let mut changed = self.clone();
        for ((_, setting), entry) in found {
            if setting.key == BESIDE {
                // It is read over a first panel that is whole.
                Slope::new(changed.p, changed.q)?;
            }
            (setting.read)(&mut changed, entry.text).map_err(|error| entry.placed(error))?;
        }
        Slope::new(changed.p, changed.q)?;
        if !of_second.is_empty() {
            changed.beside = Beside::changed(&changed, &of_second)?;
        }
        *self = changed;
        Ok(())
    }
}
