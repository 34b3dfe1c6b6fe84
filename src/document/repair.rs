//! Repairing text that is not TOML but plainly means something: curly quotes, no-break spaces, a
//! code fence pasted with it, or a value such as `1/3` or `0,25` with no quotes round it.
//!
//! Lines keep their numbers. The only change inside a string is to [LaTeX's backslashes](backslashes).

use std::ops::Range;

use toml::de::{DeTable, DeValue};

use super::backslashes::{self, StringKind};
use super::choices::switch;
use super::colors::read_hex;
use super::entry::{MARK, TABLES, tidied};
use super::write::string;
use crate::model::number::is_blank;

/// The name of the TOML tables that are a lesson's steps.
pub const STEP: &str = "step";
/// The longest text of a lesson, in characters.
pub const MAX_TEXT: usize = 2000;
/// The same in bytes, with every character escaped.
const LONGEST_TEXT: usize = 10 * MAX_TEXT;

/// What word processors and keyboards put for a double quote.
const DOUBLE_QUOTES: [char; 7] = ['"', '“', '”', '„', '‟', '«', '»'];
/// The same for a single quote.
const SINGLE_QUOTES: [char; 4] = ['\'', '‘', '’', '‚'];

pub fn is_quote(c: char) -> bool {
    DOUBLE_QUOTES.contains(&c) || SINGLE_QUOTES.contains(&c)
}

/// Whether `text` is empty apart from blanks and a comment.
fn is_spent(text: &str) -> bool {
    text.trim_start_matches(is_blank)
        .chars()
        .next()
        .is_none_or(|c| c == '#')
}

/// The length of the TOML string that `text` starts with, if it starts with one that is closed.
fn string_length(text: &str) -> Option<usize> {
    let fence = ["\"\"\"", "'''", "\"", "'"]
        .into_iter()
        .find(|fence| text.starts_with(fence))?
        .as_bytes();
    let bytes = text.as_bytes();
    let quote = fence[0];

    let mut at = fence.len();
    while !bytes.get(at..)?.starts_with(fence) {
        at += if quote == b'"' && bytes.get(at) == Some(&b'\\') {
            2
        } else {
            1
        };
    }

    // A long string may end in quotes of its own.
    let own = bytes[at + fence.len()..]
        .iter()
        .take_while(|byte| fence.len() == 3 && **byte == quote)
        .count();
    Some(at + fence.len() + own)
}

/// The key and the value of a line, unless it is a comment or has no `=`.
pub fn key_and_value(line: &str) -> Option<(&str, &str)> {
    if is_spent(line) {
        return None;
    }

    let (key, value) = line.split_once('=')?;
    Some((
        key.trim_matches(|c| is_blank(c) || is_quote(c)),
        value.trim_start_matches(is_blank),
    ))
}

/// The range of each string in the list that `text` starts with, and the length of that list. An unclosed one takes all
/// the text.
fn list_strings(text: &str) -> (Vec<Range<usize>>, usize) {
    let mut strings = Vec::new();
    let mut at = 0;
    while let Some(ahead) = text[at..].find(['"', '\'', '#', ']']) {
        at += ahead;
        let rest = &text[at..];
        let length = match rest.as_bytes()[0] {
            b']' => return (strings, at + 1),
            b'#' => rest.find('\n'),
            _ => string_length(rest).inspect(|length| strings.push(at..at + length)),
        };
        at += length.unwrap_or(rest.len());
    }
    (strings, text.len())
}

/// The lines of `text`, where a string in triple quotes or a list of marks stays whole however many lines it takes.
pub fn statements(mut text: &str) -> impl Iterator<Item = &str> {
    std::iter::from_fn(move || {
        let line = text.lines().next()?;
        let mut from = 0;
        if let Some((key, value)) = key_and_value(line) {
            let opens = line.len() - value.len();
            if value.starts_with("\"\"\"") || value.starts_with("'''") {
                from = string_length(&text[opens..]).map_or(text.len(), |length| opens + length);
            } else if value.starts_with('[')
                && tidied(key) == MARK
                && !value.trim_end().ends_with(']')
            {
                from = opens + list_strings(&text[opens..]).1;
            }
        }
        let end = text[from..].find('\n').map_or(text.len(), |at| from + at);
        let statement = &text[..end];
        text = text.get(end + 1..).unwrap_or_default();
        Some(statement)
    })
}

/// The `#` comment of a statement, if it has one.
pub fn comment(statement: &str) -> Option<&str> {
    let mut rest = statement;
    loop {
        rest = &rest[rest.find(|c| c == '#' || is_quote(c))?..];
        let Some(length) = string_length(rest) else {
            break;
        };
        rest = &rest[length..];
    }
    // A `#` between curly quotes is no comment either.
    if let Some(inside) = rest.strip_prefix(is_quote) {
        rest = closing_quote(inside).map_or(inside, |end| &inside[end..]);
    }
    Some(rest[rest.find('#')?..].trim_end())
}

/// The position of the closing quote: the first one that is not part of an inner pair and ends the line, apart from
/// a comment.
fn closing_quote(text: &str) -> Option<usize> {
    let mut open = 0_usize;
    text.match_indices(is_quote).find_map(|(at, quote)| {
        let closes = open == 0 && is_spent(&text[at + quote.len()..]);
        open = (open + usize::from(quote == "“")).saturating_sub(usize::from(quote == "”"));
        closes.then_some(at)
    })
}

/// Makes quotes and spaces plain, outside the strings that are right already.
fn straightened(mut text: &str) -> String {
    let mut plain = String::new();
    // After a quote that nothing closes, looking again would take time with the square of the length.
    let mut strings_close = true;
    while let Some(c) = text.chars().next() {
        let opens = strings_close && matches!(c, '"' | '\'');
        let kept = if opens { string_length(text) } else { None };
        strings_close &= !opens || kept.is_some();
        match kept {
            Some(length) => plain.push_str(&text[..length]),
            None if is_quote(c) => plain.push('"'),
            None if is_blank(c) => plain.push(' '),
            None => plain.push(c),
        }
        text = &text[kept.unwrap_or(c.len_utf8())..];
    }
    plain
}

/// A value as TOML. One that is good already stays as it is.
fn repaired_value(value: &str) -> String {
    if let Some(length) = string_length(value).filter(|length| is_spent(&value[*length..]))
        && DeValue::parse(&value[..length]).is_ok()
    {
        return value[..length].into();
    }
    if value.starts_with("\"\"\"") || value.starts_with("'''") {
        return value.into();
    }
    if value.starts_with('[') {
        return straightened(value);
    }

    // With no quotes round it, a hex code would be a comment.
    let first_word = value.split(is_blank).next().unwrap_or_default();
    if first_word.starts_with('#') && read_hex(first_word).is_some() {
        return string(first_word);
    }

    let Some(rest) = value.strip_prefix(is_quote) else {
        return string(
            value
                .split('#')
                .next()
                .unwrap_or_default()
                .trim_matches(is_blank),
        );
    };
    let Some(inside) = closing_quote(rest).map(|at| &rest[..at]) else {
        return value.into();
    };

    // In double quotes of any shape, \n is an escape if the whole can be read that way.
    let requoted = format!("\"{inside}\"");
    if value.starts_with(DOUBLE_QUOTES) && DeValue::parse(&requoted).is_ok() {
        requoted
    } else {
        string(inside)
    }
}

fn repaired_statement(statement: &str) -> String {
    if statement.starts_with("```") {
        String::new()
    } else if DeTable::parse(statement).is_ok() {
        statement.into()
    } else if let Some((key, value)) = key_and_value(statement) {
        format!("{} = {}", string(key), repaired_value(value))
    } else {
        straightened(statement)
    }
}

/// `text`, whose lines end in a bare line feed, with every repair made.
pub fn repaired(text: &str) -> String {
    statements(text)
        .map(|statement| repaired_statement(statement) + "\n")
        .collect()
}

/// The name of the table that a statement opens, with any number of brackets and in any letter case.
fn header(statement: &str) -> Option<String> {
    let inside = statement.trim_start_matches(is_blank).strip_prefix('[')?;
    let (name, rest) = inside.trim_start_matches('[').split_once(']')?;
    is_spent(rest.trim_start_matches(']')).then(|| tidied(name))
}

fn opens_a_step(statement: &str) -> bool {
    header(statement).is_some_and(|name| name.strip_suffix('s').unwrap_or(&name) == STEP)
}

pub fn count_steps(text: &str) -> usize {
    statements(text)
        .filter(|statement| opens_a_step(statement))
        .count()
}

/// A statement whose value is a text in double quotes of any shape, with that text made to read as it was meant.
fn with_latex_escaped(
    statement: &str,
    field_of: impl Fn(&str) -> Option<StringKind>,
) -> Option<String> {
    let (key, value) = key_and_value(statement)?;
    let field = field_of(&tidied(key))?;
    if value.starts_with('[') {
        return Some(format!("{} = {}", string(key), list_as_meant(value, field)));
    }

    let rest = value.strip_prefix(DOUBLE_QUOTES)?;
    let fence = if value.starts_with("\"\"\"") { 3 } else { 1 };
    let inside = match string_length(value).filter(|length| is_spent(&value[*length..])) {
        Some(length) => &value[fence..length - fence],
        None if fence == 1 => &rest[..closing_quote(rest)?],
        None => return None,
    };

    // Far longer than any text may be. It is refused later, and would take long to search for formulas.
    if inside.len() > LONGEST_TEXT {
        return None;
    }

    let quotes = "\"".repeat(fence);
    Some(format!(
        "{} = {quotes}{}{quotes}",
        string(key),
        backslashes::as_meant(inside, field)
    ))
}

/// A list in which each text in double quotes is made to read as it was meant.
fn list_as_meant(list: &str, kind: StringKind) -> String {
    let mut meant = String::new();
    let mut done = 0;
    for string in list_strings(list).0 {
        let inside = string.start + 1..string.end - 1;
        if list[string].starts_with('"') && inside.len() <= LONGEST_TEXT {
            meant += &list[done..inside.start];
            done = inside.end;
            meant += &backslashes::as_meant(&list[inside], kind);
        }
    }
    meant + &list[done..]
}

/// The value of `math` among the statements of one step, or of those above the steps.
fn math(statements: &[&str]) -> Option<bool> {
    let mut pairs = statements.iter().copied().filter_map(key_and_value);
    let (_, value) = pairs.find(|(key, _)| tidied(key) == "math")?;
    let value = value.split('#').next().unwrap_or_default();
    switch("math", value.trim_matches(|c| is_blank(c) || is_quote(c))).ok()
}

/// `text` with the repairs that it needs even if it is good TOML as it stands. `lesson_texts` are the keys of a
/// lesson's texts.
pub fn prepared(text: &str, lesson_texts: &[&str]) -> String {
    let statements: Vec<&str> = statements(text).collect();
    let sections = statements.chunk_by(|_, next| !opens_a_step(next));
    let top = statements.split(|statement| opens_a_step(statement)).next();
    let default_math = top.and_then(math).unwrap_or(false);

    let mut prepared = String::new();
    for section in sections {
        let is_step = opens_a_step(section[0]);
        let has_math = math(section).unwrap_or(default_math);
        let field_of = |key: &str| string_kind(key, has_math, lesson_texts);

        for statement in section {
            let table = header(statement).unwrap_or_default();
            let table = table.strip_prefix("step.").unwrap_or(&table);
            let statement = if opens_a_step(statement) {
                format!("[[{STEP}]]")
            } else if is_step && TABLES.contains(&table) {
                // A document that is pasted into a step brings its tables to that step, and not to all.
                format!("[{STEP}.{table}]")
            } else {
                with_latex_escaped(statement, field_of).unwrap_or_else(|| (*statement).into())
            };
            prepared.extend([&statement, "\n"]);
        }
    }
    prepared
}

/// What the string of this `key` is, if it is one that may hold LaTeX.
fn string_kind(key: &str, has_math: bool, lesson_texts: &[&str]) -> Option<StringKind> {
    match key {
        "caption" if has_math => Some(StringKind::MathCaption),
        "caption" => Some(StringKind::PlainCaption),
        MARK => Some(StringKind::LessonText),
        _ => lesson_texts
            .contains(&key)
            .then_some(StringKind::LessonText),
    }
}
