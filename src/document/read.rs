//! TOML text as lines of settings, forgiving what people and word processors do to it.

use toml::de::{DeTable, DeValue};

use super::entry::{Entry, TABLES, VERSION_KEY, misspelt, repeat_divider, tidied};
use super::repair::STEP;
use super::{keys, nearest, repair};
use crate::error::{Error, ErrorKind, Result, quoted};
use crate::message::msg;

/// The largest document, in bytes.
pub const MAX_DOCUMENT: usize = 1 << 20;

/// The most steps in a lesson.
pub const MAX_STEPS: usize = 200;
/// The largest lesson. The most steps fit in it, each with four of the longest texts.
pub const MAX_LESSON: usize = 8 << 20;

/// The key of a lesson's title, and of a step's.
pub const TITLE: &str = "title";
/// The keys that a step has beside its settings. The first four are its texts.
const STEP_KEYS: [&str; 6] = [TITLE, "note", "ask", "answer", "goal", "free"];

pub fn too_large() -> Error {
    ErrorKind::Limit.because(msg!("file-too-large"))
}

/// A value as the text that a user would type for it. Decimals keep their digits. It may be a list only if a
/// `divider` is given for the items.
fn as_typed(value: &DeValue<'_>, divider: Option<&str>) -> Option<String> {
    match value {
        DeValue::String(text) => Some(text.to_string()),
        DeValue::Integer(whole) if whole.radix() == 10 => Some(whole.as_str().into()),
        DeValue::Integer(whole) => u64::from_str_radix(whole.as_str(), whole.radix())
            .ok()
            .map(|whole| whole.to_string()),
        DeValue::Float(decimal) => Some(decimal.as_str().into()),
        DeValue::Boolean(switch) => Some(switch.to_string()),
        DeValue::Array(_) if divider.is_none() => None,
        DeValue::Array(items) => Some(
            items
                .iter()
                .map(|item| as_typed(item.get_ref(), None))
                .collect::<Option<Vec<_>>>()?
                .join(divider?),
        ),
        _ => None,
    }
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

/// One key of a file, with its value.
pub struct SettingLine {
    pub key: String,
    pub typed: String,
    pub number: usize,
}

impl SettingLine {
    pub fn entry(&self) -> Entry<'_> {
        Entry {
            key: &self.key,
            text: &self.typed,
            line: Some(self.number),
        }
    }
}

/// The lines above the first step, and those of each step. A plain document has no steps.
pub struct Tables {
    pub top: Vec<SettingLine>,
    pub steps: Vec<Vec<SettingLine>>,
}

fn too_many_steps() -> Error {
    ErrorKind::Limit.because(msg!("file-too-many-steps"))
}

/// Where each line of a text ends.
struct LineEnds(Vec<usize>);

impl LineEnds {
    fn number(&self, offset: usize) -> usize {
        self.0.partition_point(|end| *end < offset) + 1
    }
}

impl Tables {
    pub fn read(text: &str) -> Result<Self> {
        let text = as_toml(text)?;
        let ends = LineEnds(text.match_indices('\n').map(|(at, _)| at).collect());
        let table = DeTable::parse(&text).map_err(|error| {
            let at = text.floor_char_boundary(error.span().map_or(0, |span| span.start));
            let error = ErrorKind::Damaged
                .because(msg!("file-bad-toml", cause = error.message()))
                .at_line(ends.number(at));
            match repair::count_steps(&text[..at]) {
                0 => error,
                step => error.in_step(step),
            }
        })?;

        let top = lines_of(table.get_ref(), &ends, false)?;
        let mut steps = Vec::new();
        for (index, step) in steps_of(table.get_ref(), &ends)?.into_iter().enumerate() {
            let lines = lines_of(step, &ends, true);
            steps.push(lines.map_err(|error| error.in_step(index + 1))?);
        }
        Ok(Self { top, steps })
    }
}

/// `text` with its line ends made alike, and repaired where it plainly means something that TOML would not read.
fn as_toml(text: &str) -> Result<String> {
    if text.len() > MAX_LESSON {
        return Err(too_large());
    }

    let length = text.len();
    let mut text = text
        .trim_start_matches('\u{feff}')
        .trim_end_matches('\u{1a}')
        .replace("\r\n", "\n")
        .replace('\r', "\n");
    match repair::count_steps(&text) {
        0 if length > MAX_DOCUMENT => return Err(too_large()),
        0..=MAX_STEPS => text = repair::prepared(&text, &STEP_KEYS[..4]),
        _ => return Err(check_version(&text).err().unwrap_or_else(too_many_steps)),
    }

    // A file from a later release is reported as that, and not as damaged.
    if DeTable::parse(&text).is_err() {
        check_version(&text)?;
        text = repair::repaired(&text);
    }
    Ok(text)
}

fn steps_of<'a>(table: &'a DeTable<'a>, ends: &LineEnds) -> Result<Vec<&'a DeTable<'a>>> {
    let mut steps = Vec::new();
    for (key, value) in table
        .iter()
        .filter(|(key, _)| tidied(key.get_ref()) == STEP)
    {
        let items = value
            .get_ref()
            .as_array()
            .map(|items| items.iter().map(|item| item.get_ref().as_table()));
        steps.extend(
            items
                .and_then(Iterator::collect::<Option<Vec<_>>>)
                .ok_or_else(|| {
                    let line = ends.number(key.span().start);
                    ErrorKind::Invalid
                        .because(msg!("file-bad-step"))
                        .at_line(line)
                })?,
        );
    }

    if steps.len() > MAX_STEPS {
        Err(too_many_steps())
    } else {
        Ok(steps)
    }
}

/// Refuses a tidied key that has no place above the steps, or else `in_step`.
fn check_key(key: &str, in_step: bool) -> Result<()> {
    let error = match keys::check_key(key) {
        Err(error) if key != TITLE && !(in_step && STEP_KEYS.contains(&key)) => error,
        _ => return Ok(()),
    };
    let all = STEP_KEYS
        .into_iter()
        .chain(super::SETTINGS.iter().map(|setting| setting.key));
    let meant = if key == "question" {
        Some("ask")
    } else {
        nearest(key, all)
    };
    Err(match meant {
        Some(meant) if in_step && STEP_KEYS.contains(&meant) => misspelt(key, meant),
        _ if STEP_KEYS.contains(&key) => {
            ErrorKind::Invalid.because(msg!("key-outside-step", key = quoted(key)))
        }
        _ => error,
    })
}

/// The keys of `table` but for its steps, each with its place in the text and its value. The version comes first, and
/// the rest in the order of the text. A key of an inner table is joined to the table's name, as in `beside.r`.
fn flat_pairs<'a>(table: &'a DeTable<'a>, is_step: bool) -> Vec<(String, usize, &'a DeValue<'a>)> {
    let mut pairs = Vec::new();
    for (key, value) in table {
        let name = tidied(key.get_ref());
        match value.get_ref() {
            _ if name == STEP && !is_step => {}
            DeValue::Table(inner) if TABLES.contains(&name.as_str()) => {
                for (key, value) in inner {
                    pairs.push((
                        format!("{name}.{}", tidied(key.get_ref())),
                        key.span().start,
                        value.get_ref(),
                    ));
                }
            }
            other => pairs.push((name, key.span().start, other)),
        }
    }

    pairs.sort_by_key(|(key, start, _)| (key != VERSION_KEY, *start));
    pairs
}

/// The settings of `table`, each as it would be typed. A key that is unknown or repeated is refused.
fn lines_of(table: &DeTable<'_>, ends: &LineEnds, is_step: bool) -> Result<Vec<SettingLine>> {
    let mut lines: Vec<SettingLine> = Vec::new();
    for (key, start, value) in flat_pairs(table, is_step) {
        let number = ends.number(start);
        let at_line = |error: Error| error.at_line(number);
        check_key(&key, is_step).map_err(at_line)?;

        let divider = repeat_divider(&key).unwrap_or("; ");
        let Some(typed) = as_typed(value, Some(divider)) else {
            return Err(at_line(
                ErrorKind::Invalid.because(msg!("file-bad-value", key)),
            ));
        };
        if lines.iter().any(|line| line.key == key) {
            return Err(at_line(
                ErrorKind::Invalid.because(msg!("file-key-twice", key)),
            ));
        }
        if key == VERSION_KEY {
            keys::check_version(&typed)?;
        }

        lines.push(SettingLine { key, typed, number });
    }
    Ok(lines)
}
