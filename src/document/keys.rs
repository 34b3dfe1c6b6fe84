//! Settings by name. Flags, fields, links and documents all change a document through here.

use super::beside::{self, Beside};
use super::entry::{BESIDE, COLOR, Entry, VERSION_KEY, find, tidied};
use super::{Choice, ColorRole, Document, Group, SETTINGS, Setting, VERSION, Value, hex_code};
use crate::error::{ErrorKind, Result};
use crate::message::msg;
use crate::model::number;

/// What follows the dot in a key of this `table`, such as `beside.a`.
fn in_table<'a>(table: &str, key: &'a str) -> Option<&'a str> {
    let (before, key) = key.split_once('.')?;
    (tidied(before) == table).then_some(key)
}

/// Refuses a tidied key that no document has.
pub fn check_key(key: &str) -> Result<()> {
    if key == VERSION_KEY {
        Ok(())
    } else if let Some(key) = in_table(BESIDE, key) {
        beside::panel_key(key).map(drop)
    } else if let Some(name) = in_table(COLOR, key) {
        ColorRole::read(name).map(drop)
    } else {
        find(key).map(drop)
    }
}

pub fn check_version(text: &str) -> Result<()> {
    match number::read_whole(VERSION_KEY, text, 1, u64::MAX)? {
        VERSION => Ok(()),
        newer => Err(ErrorKind::NewerVersion.because(msg!(
            "file-newer-version",
            version = newer.to_string(),
            supported = VERSION
        ))),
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
        if let Some(key) = in_table(BESIDE, key) {
            let key = beside::panel_key(key)?;
            let is_own = self.own_keys().contains(&key);
            return if is_own {
                self.panel(super::PanelId::Second).get(key)
            } else {
                Ok(None)
            };
        }
        if let Some(name) = in_table(COLOR, key) {
            return Ok(self.colors.get(ColorRole::read(name)?).map(hex_code));
        }

        let (_, setting) = find(key)?;
        Ok((setting.write)(self).as_ref().map(Value::typed))
    }

    /// `a`, `p`, `q`, `r`, and each other setting that differs from its default. Given to
    /// [`Document::set`], they turn the default document into this one. A `language`, `style` or `paper` that was set
    /// is listed even at its default.
    #[must_use]
    pub fn settings(&self) -> Vec<(String, String)> {
        let mut settings = Vec::new();
        for (key, value) in self.values() {
            match value {
                Value::Table(entries) => {
                    for (inner, value) in entries {
                        settings.push((format!("{key}.{inner}"), value.typed()));
                    }
                }
                _ => settings.push((key.into(), value.typed())),
            }
        }
        settings
    }

    /// What has to be saved.
    pub(crate) fn values(&self) -> Vec<(&'static str, Value)> {
        let default = Self::default();
        let is_saved = |setting: &&Setting| {
            setting.group == Group::Parameter
                || (setting.differs)(self, &default)
                || self.named_defaults.has(setting.key)
        };
        let written = |setting: &Setting| Some((setting.key, (setting.write)(self)?));
        SETTINGS
            .iter()
            .filter(is_saved)
            .filter_map(written)
            .collect()
    }

    /// Applies all of the entries, or none.
    pub(super) fn apply(&mut self, entries: &[Entry<'_>]) -> Result<()> {
        let mut of_first = Vec::new();
        let mut of_second = Vec::new();
        let mut of_colors = Vec::new();
        for entry in entries {
            if tidied(entry.key) == VERSION_KEY {
                check_version(entry.text)?;
            } else if let Some(key) = in_table(BESIDE, entry.key) {
                of_second.push(Entry { key, ..*entry });
            } else if let Some(name) = in_table(COLOR, entry.key) {
                of_colors.push((format!("{name}={}", entry.text), entry));
            } else {
                find(entry.key).map_err(|error| entry.placed(error))?;
                of_first.push(*entry);
            }
        }

        let mut changed = self.clone();
        changed.read_entries(&of_first)?;
        for (pair, entry) in of_colors {
            changed.colors = changed
                .colors
                .changed(&pair)
                .map_err(|error| entry.placed(error))?;
        }
        if !of_second.is_empty() {
            changed.beside = Beside::changed(&changed, &of_second)?;
        }

        // A change to any setting may make a case of the grid impossible.
        let of_grid = entries.iter().find(|entry| tidied(entry.key) == "vary");
        changed.cases().map_err(|error| match of_grid {
            Some(entry) => entry.placed(error),
            None => error,
        })?;

        *self = changed;
        Ok(())
    }
}
