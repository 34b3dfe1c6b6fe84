//! A lesson: pictures in order, each with a teacher's words, and some with a goal to reach.

mod goal;
mod read;
mod solve;
mod work;
mod write;

use std::sync::Arc;

pub use super::read::MAX_STEPS;
pub use super::repair::MAX_TEXT;
use super::{Choice, Document, PanelId, is_unprintable, switch};
use crate::error::{ErrorKind, Result, character_name};
use crate::message::{Language, Message, msg};
pub use goal::Goal;
pub use work::{Attempt, Progress, Work};

/// The four texts of a step.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Passage {
    Title,
    Note,
    Ask,
    Answer,
}

impl Choice for Passage {
    const NOUN: Message = msg!("noun-text");
    const ALL: &'static [(Self, &'static str, Message)] = &[
        (Self::Title, "title", msg!("text-label-title")),
        (Self::Note, "note", msg!("text-label-note")),
        (Self::Ask, "ask", msg!("text-label-ask")),
        (Self::Answer, "answer", msg!("text-label-answer")),
    ];
}

impl Passage {
    /// What an error calls it.
    pub fn noun(self) -> Message {
        match self {
            Self::Title => msg!("name-title"),
            Self::Note => msg!("name-note"),
            Self::Ask => msg!("name-question"),
            Self::Answer => msg!("name-answer"),
        }
    }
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
    const NOUN: Message = msg!("noun-slider");
    const ALL: &'static [(Self, &'static str, Message)] = &[
        (Self::A, "a", msg!("slider-label-a")),
        (Self::P, "p", msg!("slider-label-p")),
        (Self::Q, "q", msg!("slider-label-q")),
        (Self::R, "r", msg!("slider-label-r")),
    ];
}

/// Which sliders the student may move, in the order of [`Variable`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct FreeSliders(pub [bool; 4]);

impl Default for FreeSliders {
    fn default() -> Self {
        Self([true; 4])
    }
}

impl FreeSliders {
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

/// The line in the file of each text, for error messages. It is ignored when steps are compared.
#[derive(Clone, Copy, Debug, Default, Eq)]
pub struct Lines([Option<usize>; 4]);

impl PartialEq for Lines {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

/// One picture of a lesson, with the teacher's texts and perhaps a goal.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Step {
    /// As the teacher set it up, with the answers in sight even if the step asks for them.
    pub picture: Document,
    texts: [String; 4],
    lines: Lines,
    pub goal: Option<Goal>,
    pub free: FreeSliders,
}

/// A teacher's text as it is kept, or why it cannot be. `name` is what messages call it.
pub fn checked_text(name: Message, text: &str) -> Result<String> {
    let text = text.replace("\r\n", "\n").replace('\t', " ");
    if text.chars().nth(MAX_TEXT).is_some() {
        return Err(ErrorKind::Limit.because(msg!("text-too-long", name, limit = MAX_TEXT)));
    }
    let is_bad = |c: &char| *c != '\n' && is_unprintable(*c);
    let Some(c) = text.chars().find(is_bad) else {
        return Ok(text);
    };
    Err(ErrorKind::Invalid.because(msg!(
        "text-control-character",
        name,
        character = character_name(c)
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
        self.texts[passage as usize] = checked_text(passage.noun(), text)?;
        self.lines.0[passage as usize] = None;
        Ok(())
    }

    /// Whether there is something for the student to find. With an answer and no question, the title or the note asks.
    pub fn is_question(&self) -> bool {
        self.has(Passage::Ask) || self.has(Passage::Answer) || self.goal.is_some()
    }

    /// The sliders that its texts name, as in "Raise $r$".
    pub fn mentioned_sliders(&self) -> FreeSliders {
        let is_named = |key: &str| {
            [Passage::Note, Passage::Ask]
                .iter()
                .any(|passage| self.text(*passage).contains(&format!("${key}$")))
        };
        FreeSliders(["a", "p", "q", "r"].map(is_named))
    }

    /// What its author should know of its goal.
    pub fn warning(&self) -> Option<Message> {
        let goal = self.goal?;
        if goal.is_met(&self.picture) {
            return Some(msg!("goal-met-from-start"));
        }
        let is_out_of_reach = goal.solution(&self.picture, self.free).is_none();
        is_out_of_reach.then_some(msg!("goal-unreachable"))
    }

    /// `document` with every setting reset that the student may not change. Zooming and other ways of looking are
    /// always allowed.
    pub fn confined(&self, document: &Document) -> Document {
        /// The settings that only change how the picture is looked at.
        const LOOKS: [&str; 6] = [
            "zoom",
            "progress",
            "magnifier",
            "mirrors",
            "style",
            "answers",
        ];

        if self.goal.is_none() && self.free == FreeSliders::default() {
            return document.clone();
        }

        let mut confined = self.picture.clone();
        let free = self.free;
        let frees_slope = free.has(Variable::P) || free.has(Variable::Q);
        // A heading changes both terms. With one term free, it can only be dropped.
        let frees_heading = (frees_slope && document.heading.is_none())
            || (free.has(Variable::P) && free.has(Variable::Q));

        confined.edit_panel(PanelId::First, |panel| {
            panel.copy_settings(document, |setting| {
                LOOKS.contains(&setting.key)
                    || free.keys().any(|key| key == setting.key)
                    || (setting.key == "slope" && frees_slope)
                    || (setting.key == "heading" && frees_heading)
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

    /// The language of its slides, its worksheet and its page.
    pub fn language(&self) -> Language {
        self.steps[0].picture.language
    }

    /// This lesson in `language`, unless it names one itself.
    pub fn with_default_language(&self, language: Language) -> Self {
        let steps = self.steps.iter().map(|step| {
            Arc::new(Step {
                picture: step.picture.clone().with_default_language(language),
                ..Step::clone(step)
            })
        });
        Self {
            steps: steps.collect(),
            ..self.clone()
        }
    }

    /// Changes settings in every step.
    pub fn set(&mut self, settings: &[(&str, &str)]) -> Result<()> {
        for (index, step) in self.steps.iter_mut().enumerate() {
            let changed = Arc::make_mut(step).picture.set(settings);
            changed.map_err(|error| error.in_step(index + 1))?;
        }
        if let Some((key, text)) = settings.iter().find(|(key, _)| *key == "answers") {
            self.answers = Some(switch(key, text)?);
        }
        Ok(())
    }
}
