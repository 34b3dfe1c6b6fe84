//! A lesson as TOML text.

use std::fmt::Write;

use super::{FreeSliders, Lesson, Passage, Step};
use crate::document::write::{string, toml};
use crate::document::{Choice, VERSION, Value};

/// A teacher's text on one line: in single quotes if that spares its backslashes.
fn text(text: &str) -> String {
    if text.contains('\\') && !text.contains(['\'', '\n']) {
        return format!("'{text}'");
    }
    string(text)
}

impl Lesson {
    /// Each step has all of its own settings, so that it can be moved or copied as it stands.
    pub fn to_toml(&self) -> String {
        let mut out = format!("version = {VERSION}\ntitle = {}\n", text(&self.title));
        for step in &self.steps {
            out.push_str("\n[[step]]\n");
            write_step(&mut out, step);
        }
        out
    }
}

/// Adds the lines of one step: its texts, its goal, and the settings of its picture.
fn write_step(out: &mut String, step: &Step) {
    let mut line = |key: &str, value: String| {
        let _ = writeln!(out, "{key} = {value}");
    };

    for (passage, key, _) in Passage::ALL
        .iter()
        .filter(|entry| !step.text(entry.0).is_empty())
    {
        line(key, text(step.text(*passage)));
    }

    if let Some(goal) = step.goal {
        line("goal", string(goal.name()));
    }
    if step.free != FreeSliders::default() {
        line(
            "free",
            toml(&Value::List(step.free.keys().map(Value::text).collect())),
        );
    }

    for (key, value) in step.picture.values() {
        match value {
            Value::Table(entries) => {
                for (inner, value) in entries {
                    line(&format!("{key}.{inner}"), toml(&value));
                }
            }
            _ => line(key, toml(&value)),
        }
    }
}
