//! TOML text as a document, forgiving what people and word processors do to it.

use toml::de::{DeTable, DeValue};

use super::{Document, keys};
use crate::error::{Error, Result};
use crate::model::number::is_blank;

/// The largest document, in bytes.
pub const MAX_DOCUMENT: usize = 1 << 20;

const DOUBLE_QUOTES: [char; 7] = ['"', '“', '”', '„', '‟', '«', '»'];
const SINGLE_QUOTES: [char; 4] = ['\'', '‘', '’', '‚'];

pub fn too_large() -> Error {
    Error::new("a document may be at most 1 MB, and this is larger")
}

fn is_quote(c: char) -> bool {
    DOUBLE_QUOTES.contains(&c) || SINGLE_QUOTES.contains(&c)
}

/// Where the quote is that closes no inner pair and has at most a comment after it.
fn closing_quote(text: &str) -> Option<usize> {
    let mut open = 0_usize;
    text.match_indices(is_quote).find_map(|(at, quote)| {
        let last =
            text[at + quote.len()..].trim_start_matches(is_blank).chars().next().is_none_or(|c| c == '#');
        let closes = last && open == 0;
        open = (open + usize::from(quote == "“")).saturating_sub(usize::from(quote == "”"));
        closes.then_some(at)
    })
}

/// Rewrites a line that is not TOML but plainly means something: curly quotes, no-break spaces, a
/// code fence pasted with it, or a value such as `1/3` or `0,25` with no quotes round it.
fn mend(line: &str) -> String {
    if line.starts_with("```") {
        return String::new();
    }
    if DeTable::parse(line).is_ok() {
        return line.into();
    }
    let straight = |text: &str| {
        text.chars()
            .map(|c| {
                if is_quote(c) {
                    '"'
                } else if is_blank(c) {
                    ' '
                } else {
                    c
                }
            })
            .collect()
    };
    let Some((key, value)) = line.split_once('=').filter(|_| !line.trim_matches(is_blank).starts_with('#'))
    else {
        return straight(line);
    };
    let (key, value) = (key.trim_matches(|c| is_blank(c) || is_quote(c)), value.trim_matches(is_blank));
    let value = if value.starts_with('[') || value.starts_with("\"\"\"") {
        straight(value)
    } else if let Some(rest) = value.strip_prefix(is_quote) {
        match closing_quote(rest) {
            Some(at)
                if value.starts_with(DOUBLE_QUOTES)
                    && DeValue::parse(&format!("\"{}\"", &rest[..at])).is_ok() =>
            {
                format!("\"{}\"", &rest[..at])
            }
            Some(at) => super::write::string(&rest[..at]),
            None => value.into(),
        }
    } else {
        super::write::string(value.split('#').next().unwrap_or_default().trim_matches(is_blank))
    };
    format!("{} = {value}", super::write::string(key))
}

/// A value as the text that a user would type for it. Decimals keep their digits.
fn as_typed(value: &DeValue<'_>, nested: bool) -> Option<String> {
    match value {
        DeValue::String(text) => Some(text.to_string()),
        DeValue::Integer(whole) if whole.radix() == 10 => Some(whole.as_str().into()),
        DeValue::Integer(whole) => {
            u64::from_str_radix(whole.as_str(), whole.radix()).ok().map(|whole| whole.to_string())
        }
        DeValue::Float(decimal) => Some(decimal.as_str().into()),
        DeValue::Boolean(switch) => Some(switch.to_string()),
        DeValue::Array(items) if !nested => Some(
            items.iter().map(|item| as_typed(item.get_ref(), true)).collect::<Option<Vec<_>>>()?.join("; "),
        ),
        _ => None,
    }
}

fn line_at(text: &str, offset: usize) -> usize {
    text.bytes().take(offset).filter(|byte| *byte == b'\n').count() + 1
}

/// Refuses a newer document before anything else in it can be taken for a mistake.
fn check_version(text: &str) -> Result<()> {
    let lines =
        text.lines().take_while(|line| !line.starts_with('[')).filter_map(|line| line.split_once('='));
    let mut versions = lines.filter(|(key, _)| key.trim().eq_ignore_ascii_case("version"));
    match versions.next().and_then(|(_, value)| value.split('#').next()) {
        Some(value) => keys::check_version(value.trim().trim_matches(is_quote)),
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
            text = text.lines().map(|line| mend(line) + "\n").collect();
        }
        let table = DeTable::parse(&text).map_err(|error| {
            let line = line_at(&text, error.span().map_or(0, |span| span.start));
            Error::new(format!("line {line}: {}; each line should read like a = \"1/3\"", error.message()))
        })?;
        let mut table: Vec<_> = table.get_ref().iter().collect();
        table.sort_by_key(|(key, _)| (!key.get_ref().eq_ignore_ascii_case("version"), key.span().start));
        let mut entries: Vec<(&str, String, usize)> = Vec::new();
        for (key, value) in table {
            let line = line_at(&text, key.span().start);
            let at_line = |error: Error| error.within(format!("line {line}"));
            let key = keys::canonical(key.get_ref()).map_err(at_line)?;
            let typed = as_typed(value.get_ref(), false);
            let typed = typed.ok_or_else(|| {
                at_line(Error::new(format!("{key} must be a number, some text or a plain list")))
            })?;
            if entries.iter().any(|entry| entry.0 == key) {
                return Err(at_line(Error::new(format!("{key} is set twice; keep one of the lines"))));
            }
            if key == "version" {
                keys::check_version(&typed)?;
            }
            entries.push((key, typed, line));
        }
        if entries.is_empty() {
            return Err(Error::new("it holds no settings; a document starts with version = 1"));
        }
        let mut document = Self::default();
        document
            .apply(entries.iter().map(|(key, typed, line)| (*key, typed.as_str(), Some(*line))).collect())?;
        Ok(document)
    }
}
