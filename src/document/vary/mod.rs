//! A grid of cases: one picture for each value of a setting, or columns and rows for two.

#[cfg(feature = "gui")]
mod suggestions;

use super::beside::{meant_panel_key, panel_key, panel_keys};
use super::choices::unknown_choice;
use super::entry::{Entry, tidied};
use super::{Document, Magnifier, Value};
use crate::error::{Error, ErrorKind, Result, quoted};
use crate::message::{Message, msg};

/// The most pictures in a grid.
const MAX_CASES: usize = 24;
/// The keys that give the whole slope. Each overrides p, q and the other.
const WHOLE_SLOPE: [&str; 2] = ["slope", "heading"];

/// A setting, and the values that it takes in turn as they were typed.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Series {
    pub key: &'static str,
    pub values: Vec<String>,
}

/// The series of the columns, and then that of the rows if there is one.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Vary(Vec<Series>);

fn invalid(reason: Message) -> Error {
    ErrorKind::Invalid.because(reason)
}

fn read_key(text: &str) -> Result<&'static str> {
    panel_key(text).map_err(|_| {
        let keys: Vec<&str> = panel_keys().collect();
        unknown_choice(
            msg!("noun-varied-key"),
            text,
            meant_panel_key(&tidied(text)),
            &keys,
        )
    })
}

/// Whether one of two keys would undo the other.
fn clash(one: &str, other: &str) -> bool {
    let is_of_slope = |key: &str| WHOLE_SLOPE.contains(&key) || matches!(key, "p" | "q");
    let has_whole = WHOLE_SLOPE.contains(&one) || WHOLE_SLOPE.contains(&other);
    one == other || (has_whole && is_of_slope(one) && is_of_slope(other))
}

impl Vary {
    /// Reads `KEY=VALUE; VALUE; …`, which a second such list may follow. No text at all is no grid.
    pub(super) fn read(text: &str) -> Result<Self> {
        let mut all: Vec<Series> = Vec::new();
        for item in text
            .split([';', '&', '\n'])
            .filter(|item| !item.trim().is_empty())
        {
            let (key, value) = item
                .split_once('=')
                .map_or((None, item), |(key, value)| (Some(key), value));
            if let Some(key) = key {
                let key = read_key(key)?;
                all.push(Series {
                    key,
                    values: Vec::new(),
                });
            }

            let series = all
                .last_mut()
                .ok_or_else(|| invalid(msg!("vary-not-a-list", text = quoted(text))))?;
            series
                .values
                .extend(Some(value.trim().into()).filter(|value: &String| !value.is_empty()));
        }

        match &all[..] {
            [_, _, _, ..] => return Err(invalid(msg!("vary-too-many-keys"))),
            [one, other] if clash(one.key, other.key) => {
                return Err(invalid(msg!(
                    "vary-keys-clash",
                    one = one.key,
                    other = other.key
                )));
            }
            _ => {}
        }
        if let Some(short) = all.iter().find(|series| series.values.len() < 2) {
            return Err(invalid(msg!("vary-too-few-values", key = short.key)));
        }

        let vary = Self(all);
        let count = vary.count();
        if count > MAX_CASES {
            return Err(ErrorKind::Limit.because(msg!(
                "vary-too-many-cases",
                count,
                limit = MAX_CASES
            )));
        }
        Ok(vary)
    }

    pub(super) fn written(&self) -> Option<Value> {
        (!self.is_empty()).then(|| Value::List(self.lists().map(Value::Text).collect()))
    }

    /// The text that is read back as this grid.
    pub fn typed(&self) -> String {
        self.lists().collect::<Vec<_>>().join("; ")
    }

    fn lists(&self) -> impl Iterator<Item = String> {
        self.0
            .iter()
            .map(|series| format!("{}={}", series.key, series.values.join("; ")))
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn series(&self) -> &[Series] {
        &self.0
    }

    pub fn has(&self, key: &str) -> bool {
        self.0.iter().any(|series| series.key == key)
    }

    /// Whether it sets this key in every case, so that the document's own value plays no part.
    pub fn overrides(&self, key: &str) -> bool {
        self.has(key)
            || (matches!(key, "p" | "q") && WHOLE_SLOPE.iter().any(|whole| self.has(whole)))
    }

    fn count(&self) -> usize {
        let lengths = self.0.iter().map(|series| series.values.len());
        lengths.reduce(usize::saturating_mul).unwrap_or(0)
    }

    /// The keys and the values of the case with this `index`. Cases are counted row by row.
    pub fn values_of(&self, mut index: usize) -> impl Iterator<Item = (&'static str, &str)> {
        self.0.iter().map(move |Series { key, values }| {
            let value = values[index % values.len()].as_str();
            index /= values.len();
            (*key, value)
        })
    }
}

impl Document {
    /// Removes a grid with a case that cannot be, such as the slope 0/0. A document with one could not be opened again.
    pub(crate) fn drop_impossible_grid(&mut self) {
        if self.cases().is_err() {
            self.vary = Vary::default();
        }
    }

    /// Each picture of the grid as a document on its own, row by row. With no grid there are none.
    pub(crate) fn cases(&self) -> Result<Vec<Self>> {
        if self.vary.is_empty() {
            return Ok(Vec::new());
        }
        if self.beside.is_some() {
            return Err(invalid(msg!("vary-with-second-panel")));
        }

        let mut shared = Self {
            vary: Vary::default(),
            ..self.clone()
        };
        // A small picture has no room to spare for an inset.
        if shared.magnifier == Magnifier::Auto {
            shared.magnifier = Magnifier::Off;
        }
        if self.vary.has("p") || self.vary.has("q") {
            shared.use_terms();
        }

        let mut cases = Vec::new();
        for index in 0..self.vary.count() {
            let values = self.vary.values_of(index);
            let entries: Vec<Entry<'_>> = values
                .map(|(key, text)| Entry {
                    key,
                    text,
                    line: None,
                })
                .collect();

            let mut case = shared.clone();
            case.read_entries(&entries)
                .map_err(|error| error.reworded(|error| msg!("vary-error", error)))?;
            cases.push(case);
        }
        Ok(cases)
    }
}
