//! A lesson: pictures in order, each with a teacher's words, and some with a goal to reach.

mod goal;
mod read;
mod solve;
mod write;

use std::sync::Arc;

pub use super::read::MAX_STEPS;
use super::{Choice, Document, PanelId, switch};
use crate::error::{ErrorKind, Result, character_name};
pub use goal::Goal;

/// In characters.
pub const MAX_TEXT: usize = 2000;

/// The four texts of a step.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Passage {
    Title,
    Note,
    Ask,
    Answer,
}

impl Choice for Passage {
    const NOUN: &'static str = "text";
    const ALL: &'static [(Self, &'static str, &'static str)] = &[
        (Self::Title, "title", "Title"),
        (Self::Note, "note", "Note"),
        (Self::Ask, "ask", "Question"),
        (Self::Answer, "answer", "Answer"),
    ];
}

/// A slider that an exercise may leave free.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Variable {
    A,
    P,
    Q,
    R,
}

impl Choice for Variable {
    const NOUN: &'static str = "slider";
    const ALL: &'static [(Self, &'static str, &'static str)] = &[
        (Self::A, "a", "Start a"),
        (Self::P, "p", "Rise p"),
        (Self::Q, "q", "Run q"),
        (Self::R, "r", "Blade radius r"),
    ];
}

/// Which sliders the student may move, in the order of [`Variable`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Free(pub [bool; 4]);

impl Default for Free {
    fn default() -> Self {
        Self([true; 4])
    }
}

impl Free {
    pub fn has(self, variable: Variable) -> bool {
        self.0[variable as usize]
    }

    pub fn keys(self) -> impl Iterator<Item = &'static str> {
        Variable::ALL
            .iter()
            .filter(move |entry| self.has(entry.0))
            .map(|entry| entry.1)
    }
}

/// The line of its file that each text stood on. It is for messages, and no part of what a step is.
#[derive(Clone, Copy, Debug, Default, Eq)]
pub struct Lines([Option<usize>; 4]);

impl PartialEq for Lines {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Step {
    /// As the teacher set it up, with the answers in sight even if the step asks for them.
    pub picture: Document,
    texts: [String; 4],
    lines: Lines,
    pub goal: Option<Goal>,
    pub free: Free,
}

/// A teacher's text as it is kept, or why it cannot be. `key` is what messages call it.
pub fn checked_text(key: &str, text: &str) -> Result<String> {
    let text = text.replace("\r\n", "\n").replace('\t', " ");
    if text.chars().nth(MAX_TEXT).is_some() {
        return Err(
            ErrorKind::Limit.because(format!("the {key} may have at most 2,000 characters"))
        );
    }
    let is_bad = |c: &char| (c.is_control() && *c != '\n') || matches!(c, '\u{fffe}' | '\u{ffff}');
    let Some(c) = text.chars().find(is_bad) else {
        return Ok(text);
    };
    Err(ErrorKind::Invalid.because(format!(
        "the {key} cannot hold the control character {}; in double quotes a backslash makes one, so \
         write the backslash twice, or put the text in single quotes",
        character_name(c)
    )))
}

impl Step {
    pub fn of(picture: Document) -> Self {
        Self {
            picture,
            ..Self::default()
        }
    }

    pub fn text(&self, passage: Passage) -> &str {
        &self.texts[passage as usize]
    }

    pub fn has(&self, passage: Passage) -> bool {
        !self.text(passage).trim().is_empty()
    }

    pub fn line(&self, passage: Passage) -> Option<usize> {
        self.lines.0[passage as usize]
    }

    pub fn set_text(&mut self, passage: Passage, text: &str) -> Result<()> {
        self.texts[passage as usize] = checked_text(&passage.label().to_lowercase(), text)?;
        self.lines.0[passage as usize] = None;
        Ok(())
    }

    /// Whether there is something for the student to find.
    pub fn is_question(&self) -> bool {
        self.has(Passage::Ask) || self.goal.is_some()
    }

    /// What its author should know of its goal.
    pub fn warning(&self) -> Option<&'static str> {
        let goal = self.goal?;
        if goal.is_met(&self.picture) {
            return Some(
                "This goal is met from the start. Move a slider away from it, and update the picture.",
            );
        }
        let is_out_of_reach = goal.solution(&self.picture, self.free).is_none();
        is_out_of_reach.then_some(
            "No way was found to reach this goal. Free another slider, or change the picture.",
        )
    }

    /// `document` with all put back that a student may not change. They may always look more closely.
    pub fn confined(&self, document: &Document) -> Document {
        const LOOKS: [&str; 6] = [
            "zoom",
            "progress",
            "magnifier",
            "mirrors",
            "style",
            "answers",
        ];
        if self.goal.is_none() && self.free == Free::default() {
            return document.clone();
        }
        let (mut confined, free) = (self.picture.clone(), self.free);
        let frees_slope = free.has(Variable::P) || free.has(Variable::Q);
        confined.edit_panel(PanelId::First, |panel| {
            panel.adopt(document, |setting| {
                LOOKS.contains(&setting.key)
                    || free.keys().any(|key| key == setting.key)
                    || (setting.key == "slope" && frees_slope)
            });
        });
        confined
    }
}

/// It has at least one step.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Lesson {
    pub title: String,
    /// Each is shared with the lesson's other states, which undo keeps.
    pub steps: Vec<Arc<Step>>,
    /// Whether every step shows its answers, or none does, whatever it asks. It is not saved.
    pub answers: Option<bool>,
}

impl Lesson {
    /// A step as a plain document.
    pub fn document(&self, index: usize) -> Document {
        let step = &self.steps[index];
        Document {
            answers: self
                .answers
                .unwrap_or(step.picture.answers && !step.is_question()),
            ..step.picture.clone()
        }
    }

    /// Changes settings in every step.
    pub fn set(&mut self, settings: &[(&str, &str)]) -> Result<()> {
        for (index, step) in self.steps.iter_mut().enumerate() {
            let changed = Arc::make_mut(step).picture.set(settings);
            changed.map_err(|error| error.within(format!("step {}", index + 1)))?;
        }
        if let Some((key, text)) = settings.iter().find(|(key, _)| *key == "answers") {
            self.answers = Some(switch(key, text)?);
        }
        Ok(())
    }
}
