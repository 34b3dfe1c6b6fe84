//! A document as TOML text.

use std::fmt::Write;

use toml_writer::{ToTomlValue, TomlStringBuilder};

use super::{Document, VERSION, Value};

/// A TOML string on one line, so that its bytes survive any change of line endings.
pub(super) fn string(text: &str) -> String {
    TomlStringBuilder::new(text).as_basic().to_toml_value()
}

fn toml(value: &Value) -> String {
    match value {
        Value::Plain(text) => text.clone(),
        Value::Text(text) => string(text),
        Value::List(items) => format!(
            "[{}]",
            items.iter().map(toml).collect::<Vec<_>>().join(", ")
        ),
    }
}

impl Document {
    /// The document as TOML: `version`, `a`, `p`, `q` and `r`, then whatever differs from the default.
    #[must_use]
    pub fn to_toml(&self) -> String {
        let mut text = format!("version = {VERSION}\n");
        for (key, value) in self.values() {
            let _ = writeln!(text, "{key} = {}", toml(&value));
        }
        text
    }
}
