//! A document as TOML text.

use std::fmt::Write;

use toml_writer::{ToTomlValue, TomlStringBuilder};

use super::{Document, VERSION, Value, backslashes};

/// A TOML string on one line, so that its bytes survive any change of line endings.
pub(super) fn string(text: &str) -> String {
    let mut written = String::from('"');
    for (index, line) in text.split('\n').enumerate() {
        if index > 0 {
            // Before some letters, `\n` could be read back as a LaTeX command such as `\ne`.
            written += if backslashes::spells_a_command(line) {
                r"\u000A"
            } else {
                r"\n"
            };
        }
        let quoted = TomlStringBuilder::new(line).as_basic().to_toml_value();
        written += &quoted[1..quoted.len() - 1];
    }
    written + "\""
}

pub(super) fn toml(value: &Value) -> String {
    match value {
        Value::Plain(text) => text.clone(),
        Value::Text(text) => string(text),
        Value::List(items) => format!(
            "[{}]",
            items.iter().map(toml).collect::<Vec<_>>().join(", ")
        ),
        Value::Lines(lines) => toml(&Value::List(lines.iter().map(Value::text).collect())),
        Value::Table(entries) => lines(entries),
    }
}

fn lines(entries: &[(&str, Value)]) -> String {
    let (tables, plain): (Vec<_>, Vec<_>) = entries
        .iter()
        .partition(|(_, value)| matches!(value, Value::Table(_)));
    let mut text = String::new();
    for (key, value) in plain {
        let _ = writeln!(text, "{key} = {}", toml(value));
    }
    // A table takes in every line after it.
    for (key, table) in tables {
        let _ = write!(text, "\n[{key}]\n{}", toml(table));
    }
    text
}

impl Document {
    /// The same in ASCII. Any other character is inside a string, where it can be escaped.
    pub(crate) fn to_ascii_toml(&self) -> String {
        let mut ascii = String::new();
        for c in self.to_toml().chars() {
            if c.is_ascii() {
                ascii.push(c);
            } else {
                let _ = write!(ascii, "\\U{:08X}", u32::from(c));
            }
        }
        ascii
    }

    /// The document as TOML: `version`, `a`, `p`, `q` and `r`, then whatever differs from the default.
    #[must_use]
    pub fn to_toml(&self) -> String {
        format!("version = {VERSION}\n{}", lines(&self.values()))
    }
}
