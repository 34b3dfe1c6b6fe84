//! A second panel, which is like the first except for the settings that it has to itself.

use super::choices::nearest;
use super::entry::{Entry, tidied};
use super::lengths::LENGTH_KEYS;
use super::{Document, SETTINGS, Setting, Value, View};
use crate::error::{Error, ErrorKind, Result, quoted};
use crate::message::msg;
use crate::model::Lawn;
use crate::model::number::{ensure_writable, exact_text};

/// The settings that a second panel can have to itself.
fn panel_settings() -> impl Iterator<Item = &'static Setting> + Clone {
    SETTINGS.iter().filter(|setting| setting.panels.is_some())
}

pub fn panel_keys() -> impl Iterator<Item = &'static str> + Clone {
    panel_settings().map(|setting| setting.key)
}

/// One of the one or two pictures of a document.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum PanelId {
    #[default]
    First,
    Second,
}

impl PanelId {
    pub const BOTH: [Self; 2] = [Self::First, Self::Second];

    pub fn other(self) -> Self {
        Self::BOTH[1 - self as usize]
    }

    /// What the panel is labelled with.
    pub fn number(self) -> usize {
        self as usize + 1
    }
}

/// The settings in which the second panel differs from the first.
#[derive(Clone, Debug, PartialEq)]
pub struct Beside {
    /// Never empty, and in the order of the table of settings.
    own: Vec<&'static str>,
    /// Holds their values. All else is at its default, so that equal panels compare equal.
    values: Box<Document>,
}

/// Whether a zoom of one view means the same in the other.
fn zoom_alike(one: View, other: View) -> bool {
    one == other || (one.is_lawn() && other.is_lawn())
}

impl Beside {
    /// The panel `second`, with the keys that are `wanted` and any that cannot be parted from them.
    fn new(wanted: &[&str], second: &Document) -> Option<Self> {
        let has = |key: &str| wanted.contains(&key);
        let has_slope = has("p") || has("q") || has("slope") || has("heading");
        // If only one of p and q were shared, a 0 in each panel could make 0/0.
        let has_both_terms =
            !second.uses_terms() || second.p == 0 || second.q == 0 || !(has("p") || has("q"));

        let is_own = |setting: &&Setting| match setting.key {
            "slope" | "heading" => has_slope,
            key @ ("p" | "q") => has(key) || (has_slope && has_both_terms),
            // A setting stays shared if its value cannot be written to a file.
            key => has(key) && (setting.unset.is_some() || (setting.write)(second).is_some()),
        };
        let own: Vec<_> = panel_settings()
            .filter(is_own)
            .map(|setting| setting.key)
            .collect();

        let mut values = Box::<Document>::default();
        // A heading, or a slope that never closes, is saved with no terms.
        let is_unused = |key: &str| !second.uses_terms() && matches!(key, "p" | "q");
        values.copy_settings(second, |setting| {
            own.contains(&setting.key) && !is_unused(setting.key)
        });
        (!own.is_empty()).then_some(Self { own, values })
    }

    pub(super) fn written(&self) -> Value {
        let mut entries = Vec::new();
        for setting in SETTINGS
            .iter()
            .filter(|setting| self.own.contains(&setting.key))
        {
            if !self.values.uses_terms() && matches!(setting.key, "p" | "q") {
                continue;
            }
            let value = (setting.write)(&self.values).or(setting.unset.map(|unset| unset()));
            entries.extend(value.map(|value| (setting.key, value)));
        }
        Value::Table(entries)
    }

    /// Reads `KEY=VALUE`, or several joined by `&`, over the document's second panel. No text at all
    /// takes the panel away.
    pub(super) fn read(document: &Document, text: &str) -> Result<Option<Self>> {
        if text.trim().is_empty() {
            return Ok(None);
        }

        let mut entries = Vec::new();
        for pair in text.split('&') {
            let Some((key, text)) = pair.split_once('=') else {
                return Err(
                    ErrorKind::Invalid.because(msg!("beside-not-a-pair", text = quoted(pair)))
                );
            };
            entries.push(Entry {
                key,
                text,
                line: None,
            });
        }

        let mut keys = Vec::new();
        for entry in &entries {
            let key = panel_key(entry.key)?;
            if keys.contains(&key) {
                let error = msg!("link-key-twice", key = quoted(key));
                return Err(ErrorKind::Invalid.because(msg!("beside-error", error)));
            }
            keys.push(key);
        }
        Self::changed(document, &entries)
    }

    /// The document's second panel, or a new one, with these settings as its own.
    pub(super) fn changed(document: &Document, entries: &[Entry<'_>]) -> Result<Option<Self>> {
        let mut own = document.own_keys().to_vec();
        for entry in entries {
            own.push(panel_key(entry.key).map_err(|error| entry.placed(error))?);
        }
        let mut second = document.panel(PanelId::Second);
        second
            .read_entries(entries)
            .map_err(|error| error.reworded(|error| msg!("beside-error", error)))?;
        if entries
            .iter()
            .any(|entry| matches!(tidied(entry.key).as_str(), "slope" | "heading"))
        {
            own.extend(["p", "q"]);
        }
        Ok(Self::new(&own, &second))
    }
}

/// The key of a second panel that `key` names.
pub(super) fn panel_key(key: &str) -> Result<&'static str> {
    let key = tidied(key);
    panel_keys()
        .find(|known| *known == key)
        .ok_or_else(|| unknown(&key))
}

/// The key of a second panel that an unknown `key` is probably a slip for.
pub(super) fn meant_panel_key(key: &str) -> Option<&'static str> {
    let meant = super::entry::synonym(key).filter(|meant| panel_keys().any(|key| key == *meant));
    meant.or_else(|| nearest(key, panel_keys()))
}

fn unknown(key: &str) -> Error {
    let keys = panel_keys().collect::<Vec<_>>().join(", ");
    let meant = meant_panel_key(key);
    let is_shared = SETTINGS.iter().any(|setting| setting.key == key);
    let key = quoted(key);
    ErrorKind::Invalid.because(match meant {
        _ if is_shared => msg!("beside-key-shared", key, keys),
        Some(meant) => msg!("beside-key-misspelt", key, meant),
        None => msg!("beside-key-unknown", key, keys),
    })
}

impl Document {
    /// The panels that there are.
    pub(crate) fn panel_ids(&self) -> &'static [PanelId] {
        &PanelId::BOTH[..=usize::from(self.beside.is_some())]
    }

    /// The settings that the second panel does not share with the first.
    pub(crate) fn own_keys(&self) -> &[&'static str] {
        self.beside.as_ref().map_or(&[], |beside| &beside.own)
    }

    /// One panel, as a document on its own. Where there is only one, that is it.
    pub(crate) fn panel(&self, panel_id: PanelId) -> Self {
        let mut panel = Self {
            beside: None,
            ..self.clone()
        };
        if let (PanelId::Second, Some(Beside { own, values })) = (panel_id, &self.beside) {
            panel.copy_settings(values, |setting| own.contains(&setting.key));
            for key in LENGTH_KEYS.into_iter().filter(|key| !own.contains(key)) {
                panel.copy_length(key, self);
            }
            if !own.contains(&"zoom") && !zoom_alike(self.view, panel.view) {
                panel.zoom = None;
            }
        }
        panel
    }

    /// Puts `second` beside the first panel, differing from it in `keys`.
    pub(crate) fn compare(&mut self, keys: &[&str], second: &Self) {
        self.beside = Beside::new(keys, second);
    }

    /// Makes both panels share the settings `keys`, with the values that they have in the panel `kept`.
    pub(crate) fn share(&mut self, keys: &[&str], kept: PanelId) {
        let source = self.panel(kept);
        let mut own = self.own_keys().to_vec();
        own.retain(|key| !keys.contains(key));
        let [first, second] = PanelId::BOTH.map(|panel_id| {
            let old = self.panel(panel_id);
            let mut panel = old.clone();
            panel.copy_settings(&source, |setting| keys.contains(&setting.key));
            for key in LENGTH_KEYS {
                panel.copy_length(key, if keys.contains(&key) { &source } else { &old });
            }
            panel
        });
        *self = first;
        self.compare(&own, &second);
    }

    /// Takes back an edited [`Self::panel`]. A change to a shared setting reaches both panels.
    pub(crate) fn update_panel(&mut self, panel_id: PanelId, edited: &Self) {
        let before = self.panel(panel_id);
        if *edited == before {
            return;
        }

        let mut other = self.panel(panel_id.other());

        // Some edits leave a setting that the panels can no longer share.
        let mut own = self.own_keys().to_vec();
        if own.contains(&"slope") && (!edited.uses_terms() || edited.p == 0 || edited.q == 0) {
            own.extend(["p", "q"]);
        }
        if own.contains(&"view")
            && edited.zoom != before.zoom
            && !zoom_alike(edited.view, other.view)
        {
            own.push("zoom");
        }

        // The other panel takes the changes to all that is still shared.
        let is_changed = |setting: &Setting| (setting.differs)(&before, edited);
        let old_other = other.clone();
        other.copy_settings(edited, |setting| {
            is_changed(setting) && !own.contains(&setting.key)
        });
        for key in LENGTH_KEYS {
            let source = if own.contains(&key) {
                &old_other
            } else {
                edited
            };
            other.copy_length(key, source);
        }

        let [first, second] = match panel_id {
            PanelId::Second if self.beside.is_some() => [&other, edited],
            _ => [edited, &other],
        };
        *self = Self {
            beside: Beside::new(&own, second),
            ..first.clone()
        };
    }

    /// Runs `work` on one panel.
    pub(crate) fn edit_panel<T>(
        &mut self,
        panel_id: PanelId,
        work: impl FnOnce(&mut Self) -> T,
    ) -> T {
        let mut panel = self.panel(panel_id);
        let outcome = work(&mut panel);
        self.update_panel(panel_id, &panel);
        outcome
    }

    /// Changes the lawn, and keeps the blade and the path's length in every panel that has this lawn.
    pub(super) fn set_lawn(&mut self, lawn: Lawn) -> Result<()> {
        if self.lawn.conversion_to(lawn).is_none() {
            self.lawn = lawn;
            return Ok(());
        }

        self.edit_panel(PanelId::First, |panel| {
            let old = panel.clone();
            panel.lawn = lawn;
            for key in LENGTH_KEYS {
                panel.copy_length(key, &old);
            }
        });

        // In the new unit, a length may have too many digits to be saved.
        for panel_id in self.panel_ids() {
            let panel = self.panel(*panel_id);
            panel.radius.savable()?;
            if let Some(length) = &panel.length {
                let length = exact_text(&length.value);
                ensure_writable("length", &length, &length)?;
            }
        }
        Ok(())
    }
}
