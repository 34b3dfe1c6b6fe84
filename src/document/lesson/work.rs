//! A student's work on a lesson: for each question, their values and how far they got.

use std::collections::BTreeMap;

use super::Lesson;
use crate::document::{Choice, Document};
use crate::message::{Message, msg};

/// The settings that make up a student's work. The others only say how it is looked at.
const STUDENTS_KEYS: [&str; 10] = [
    "lawn", "a", "p", "q", "r", "slope", "heading", "segments", "length", "beside",
];

/// How far a student has got with one question.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Progress {
    #[default]
    NotYet,
    /// Without help. It stays so, whatever the student does next.
    Solved,
    /// The solution or the answer was shown first. That stays so too.
    Shown,
}

impl Choice for Progress {
    const NOUN: Message = msg!("noun-progress");
    const ALL: &'static [(Self, &'static str, Message)] = &[
        (Self::NotYet, "not-yet", msg!("work-not-yet")),
        (Self::Solved, "solved", msg!("work-solved")),
        (Self::Shown, "shown", msg!("work-shown")),
    ];
}

/// A student's work on one question: how far they got, and the settings that they left.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Attempt {
    pub progress: Progress,
    pub values: Document,
}

impl Attempt {
    /// Its state, and its values as a link.
    pub fn to_text(&self) -> String {
        format!("{} {}", self.progress.name(), self.values.to_link())
    }

    pub fn from_text(text: &str) -> Option<Self> {
        let (progress, link) = text.split_once(' ')?;
        Some(Self {
            progress: Progress::read(progress).ok()?,
            values: Document::from_link(link).ok()?,
        })
    }
}

/// The attempts, by the index of their steps.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Work(pub BTreeMap<usize, Attempt>);

impl Work {
    pub fn progress(&self, step: usize) -> Progress {
        self.0
            .get(&step)
            .map(|attempt| attempt.progress)
            .unwrap_or_default()
    }

    /// A step as the student left it. Its answers are in sight only if it is solved or they were shown.
    pub fn document(&self, lesson: &Lesson, step: usize) -> Document {
        let Some(attempt) = self.0.get(&step) else {
            return lesson.document(step);
        };

        // The teacher may have changed how the picture looks since then.
        let mut values = lesson.steps[step].picture.clone();
        values.copy_settings(&attempt.values, |setting| {
            STUDENTS_KEYS.contains(&setting.key)
        });
        Document {
            answers: attempt.progress != Progress::NotYet,
            ..lesson.steps[step].confined(&values)
        }
    }

    /// How many of the lesson's exercises are solved, as a sentence. A lesson without any has none.
    pub fn score(&self, lesson: &Lesson) -> Option<Message> {
        let count = lesson
            .steps
            .iter()
            .filter(|step| step.goal.is_some())
            .count();
        let solved = self
            .0
            .values()
            .filter(|attempt| attempt.progress == Progress::Solved)
            .count();
        (count > 0).then(|| msg!("work-score", solved, count))
    }
}
