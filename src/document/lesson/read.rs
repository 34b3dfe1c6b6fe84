//! The tables of a file as a lesson.

use std::sync::Arc;

use super::{FreeSliders, Goal, Lesson, Passage, Step, Variable, checked_text};
use crate::document::entry::TABLES;
use crate::document::lengths::LENGTH_KEYS;
use crate::document::read::{SettingLine, TITLE, Tables};
use crate::document::{Choice, Document};
use crate::error::{Error, Result};

fn read_free(text: &str) -> Result<FreeSliders> {
    let mut free = FreeSliders([false; 4]);
    let names = text.split(|c: char| c == ',' || c == ';' || c.is_whitespace());
    for name in names.filter(|name| !name.is_empty()) {
        free.0[Variable::read(name)? as usize] = true;
    }
    Ok(free)
}

/// A step's `own` settings over the lesson's. They are read as one list, so that a `zoom` or a unit above the
/// steps means the same as in one of them.
fn picture(defaults: &[&SettingLine], own: &[&SettingLine]) -> Result<Document> {
    let has = |key: &str| own.iter().any(|line| line.key == key);
    let has_terms = has("p") || has("q");
    let is_replaced = |line: &SettingLine| {
        let replaces = |table: &&str| has(table) && line.key.starts_with(table);
        has(&line.key) || TABLES.iter().any(replaces)
    };

    let mut document = Document::default();
    let mut entries = Vec::new();

    // Lengths above the steps are in the unit of the lawn there, even if this step has another lawn.
    let lawn_above = defaults
        .iter()
        .find(|line| line.key == "lawn" && has("lawn"));
    if let Some(lawn) = lawn_above {
        document.apply(&[lawn.entry()])?;
    }

    for line in defaults.iter().filter(|line| !is_replaced(line)) {
        if document.lawn.unit().is_some() && LENGTH_KEYS.contains(&line.key.as_str()) {
            document.apply(&[line.entry()])?;
        } else if (line.key == "slope" && has_terms)
            || (line.key == "heading" && (has_terms || has("slope")))
        {
            // It would otherwise be read after them, and win.
            document.apply(&[line.entry()])?;
        } else {
            entries.push(line.entry());
        }
    }

    entries.extend(own.iter().map(|line| line.entry()));
    document.apply(&entries)?;
    Ok(document)
}

fn step(defaults: &[&SettingLine], lines: &[SettingLine]) -> Result<Step> {
    let mut step = Step::default();
    let mut settings = Vec::new();
    for line in lines {
        let placed = |error: Error| line.entry().placed(error);
        match (
            line.key.as_str(),
            Passage::ALL.iter().find(|entry| entry.1 == line.key),
        ) {
            (_, Some((passage, ..))) => {
                step.set_text(*passage, &line.typed).map_err(placed)?;
                step.lines.0[*passage as usize] = Some(line.number);
            }
            ("goal", _) => step.goal = Some(Goal::read(&line.typed).map_err(placed)?),
            ("free", _) => step.free = read_free(&line.typed).map_err(placed)?,
            _ => settings.push(line),
        }
    }
    step.picture = picture(defaults, &settings)?;
    Ok(step)
}

impl Lesson {
    /// For tables with at least one step.
    pub(in crate::document) fn from_tables(tables: &Tables) -> Result<Self> {
        let (titles, defaults): (Vec<_>, Vec<_>) =
            tables.top.iter().partition(|line| line.key == TITLE);
        let mut lesson = Self::default();
        if let Some(line) = titles.first() {
            lesson.title = checked_text(Passage::Title.noun(), &line.typed)
                .map_err(|error| line.entry().placed(error))?;
        }
        for (index, lines) in tables.steps.iter().enumerate() {
            // An error in the lesson's shared settings is not blamed on a step.
            let placed = |error: Error| match picture(&defaults, &[]) {
                Err(above) if above == error => error,
                _ => error.in_step(index + 1),
            };
            lesson
                .steps
                .push(Arc::new(step(&defaults, lines).map_err(placed)?));
        }
        Ok(lesson)
    }
}
