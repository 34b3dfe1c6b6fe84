//! TOML text as a document, forgiving what people and word processors do to it.

use toml::de::{DeTable, DeValue};

use super::entry::tidied;
use super::entry::{BESIDE, Entry, VERSION_KEY};
use super::{Document, keys, repair};
use crate::error::{Error, ErrorKind, Result};

/// The largest document, in bytes.
pub const MAX_DOCUMENT: usize = 1 << 20;

pub fn too_large() -> Error {
    ErrorKind::Limit.because("a document may be at most 1 MB, and this is larger")
}

/// A value as the text that a user would type for it. Decimals keep their digits.
fn as_typed(value: &DeValue<'_>, nested: bool) -> Option<String> {
    match value {
        DeValue::String(text) => Some(text.to_string()),
        DeValue::Integer(whole) if whole.radix() == 10 => Some(whole.as_str().into()),
        DeValue::Integer(whole) => u64::from_str_radix(whole.as_str(), whole.radix())
            .ok()
            .map(|whole| whole.to_string()),
        DeValue::Float(decimal) => Some(decimal.as_str().into()),
        DeValue::Boolean(switch) => Some(switch.to_string()),
        DeValue::Array(items) if !nested => Some(
            items
                .iter()
                .map(|item| as_typed(item.get_ref(), true))
                .collect::<Option<Vec<_>>>()?
                .join("; "),
        ),
        _ => None,
    }
}

fn line_at(text: &str, offset: usize) -> usize {
    text.bytes()
        .take(offset)
        .filter(|byte| *byte == b'\n')
        .count()
        + 1
}

/// Refuses a newer document before anything else in it can be taken for a mistake.
fn check_version(text: &str) -> Result<()> {
    let top = repair::statements(text).take_while(|line| !line.starts_with('['));
    match top
        .filter_map(repair::key_and_value)
        .find(|(key, _)| tidied(key) == VERSION_KEY)
    {
        Some((_, value)) => {
            let value = value.split('#').next().unwrap_or_default();
            keys::check_version(value.trim().trim_matches(repair::is_quote))
        }
        None => Ok(()),
    }
}

impl Document {
    /// Reads a document. Keys that are left out keep their defaults.
    ///
    /// # Errors
    /// If the text is not a document, comes from a newer version, or holds a setting that is refused.
    pub fn from_toml(text: &str) -> Result<Self> {
        if text.len() > MAX_DOCUMENT {
            return Err(too_large());
        }
        let mut text = text
            .trim_start_matches('\u{feff}')
            .trim_end_matches('\u{1a}')
            .replace("\r\n", "\n")
            .replace('\r', "\n");
        if DeTable::parse(&text).is_err() {
            check_version(&text)?;
            text = repair::repaired(&text);
        }
        let table = DeTable::parse(&text).map_err(|error| {
            let line = line_at(&text, error.span().map_or(0, |span| span.start));
            ErrorKind::Damaged.because(format!(
                "line {line}: {}; each line should read like a = \"1/3\"",
                error.message()
            ))
        })?;
        let lines = settings_in(table.get_ref(), &text)?;
        if lines.is_empty() {
            return Err(ErrorKind::Damaged
                .because("it holds no settings; a document starts with version = 1"));
        }
        let entries = lines.iter().map(|line| Entry {
            key: &line.key,
            text: &line.typed,
            line: Some(line.number),
        });
        let mut document = Self::default();
        document.apply(&entries.collect::<Vec<_>>())?;
        Ok(document)
    }
}

/// One setting of a document.
struct Line {
    key: String,
    typed: String,
    number: usize,
}

/// The settings of `table`, which was read from `text`, in the order in which they stand there.
fn settings_in(table: &DeTable<'_>, text: &str) -> Result<Vec<Line>> {
    let mut pairs = Vec::new();
    for (key, value) in table {
        let name = tidied(key.get_ref());
        match value.get_ref() {
            DeValue::Table(inner) if name == BESIDE => {
                pairs.extend(inner.iter().map(|(key, value)| {
                    (
                        format!("{BESIDE}.{}", tidied(key.get_ref())),
                        key.span().start,
                        value,
                    )
                }));
            }
            _ => pairs.push((name, key.span().start, value)),
        }
    }
    pairs.sort_by_key(|(key, start, _)| (key != VERSION_KEY, *start));
    let mut lines: Vec<Line> = Vec::new();
    for (key, start, value) in pairs {
        let number = line_at(text, start);
        let at_line = |error: Error| error.within(format!("line {number}"));
        keys::check_key(&key).map_err(at_line)?;
        let Some(typed) = as_typed(value.get_ref(), false) else {
            return Err(at_line(ErrorKind::Invalid.because(format!(
                "{key} must be a number, some text or a plain list"
            ))));
        };
        if lines.iter().any(|line| line.key == key) {
            return Err(at_line(
                ErrorKind::Invalid.because(format!("{key} is set twice; keep one of the lines")),
            ));
        }
        if key == VERSION_KEY {
            keys::check_version(&typed)?;
        }
        lines.push(Line { key, typed, number });
    }
    Ok(lines)
}
