//! A student's work on a lesson: for each question, their values and how far they got.

use std::collections::BTreeMap;
use std::fmt::Write;

use super::Lesson;
use crate::document::{Choice, Document};
use crate::message::{Message, msg};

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

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Attempt {
    pub progress: Progress,
    pub values: Document,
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
        match self.0.get(&step) {
            Some(attempt) => Document {
                answers: attempt.progress != Progress::NotYet,
                ..lesson.steps[step].confined(&attempt.values)
            },
            None => lesson.document(step),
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

    /// One attempt to a line: the step's number, its state, and its values as a link.
    pub fn to_text(&self) -> String {
        let mut text = String::new();
        for (index, Attempt { progress, values }) in &self.0 {
            let _ = writeln!(
                text,
                "{} {} {}",
                index + 1,
                progress.name(),
                values.to_link()
            );
        }
        text
    }

    /// A line that cannot be read, or that is about no question of `lesson`, is left out.
    pub fn from_text(text: &str, lesson: &Lesson) -> Self {
        let attempt = |line: &str| {
            let mut words = line.splitn(3, ' ');
            let index = words.next()?.parse::<usize>().ok()?.checked_sub(1)?;
            lesson.steps.get(index).filter(|step| step.is_question())?;
            let progress = Progress::read(words.next()?).ok()?;
            Some((
                index,
                Attempt {
                    progress,
                    values: Document::from_link(words.next()?).ok()?,
                },
            ))
        };
        Self(text.lines().filter_map(attempt).collect())
    }
}

impl Lesson {
    /// A number that stands for its problems. It stays the same when only their words are changed.
    pub fn fingerprint(&self) -> u64 {
        let problems = self.steps.iter().map(|step| {
            let Document {
                lawn,
                start,
                radius,
                ..
            } = &step.picture;
            let goal = step.goal.map(Choice::name).unwrap_or_default();
            let free: String = step.free.keys().collect();
            format!(
                "{lawn} {start} {} {radius} {goal} {free} {};",
                step.picture.slope(),
                step.has(super::Passage::Ask) || step.goal.is_some()
            )
        });
        // FNV-1a. The standard library's hash may change from one release to the next.
        let bytes = problems.flat_map(String::into_bytes);
        bytes.fold(0xCBF2_9CE4_8422_2325, |hash, byte| {
            (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01B3)
        })
    }
}
