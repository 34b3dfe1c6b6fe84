//! A student's work, as it is handed in.

use std::sync::Arc;

use crate::document::lesson::{Lesson, Progress, Step, Work};
use crate::document::{Choice, Paper};
use crate::figure::Text;
use crate::message::{Message, msg};

/// What a student's PDF is made from: the lesson, the work on it, and the student's name.
pub struct Record {
    pub lesson: Arc<Lesson>,
    pub work: Work,
    /// It may be empty.
    pub name: String,
    pub paper: Paper,
}

/// Whether there is a name, and the fonts have all of it. If not, the record has a line to write it on.
pub fn is_printable(name: &str) -> bool {
    !name.trim().is_empty() && Text::verbatim(name).check().is_ok()
}

/// What a question's state is called. One with no goal cannot be checked, so it is never solved or unsolved.
pub fn state(step: &Step, progress: Progress) -> Message {
    match (step.goal, progress) {
        (Some(_), _) => progress.label(),
        (None, Progress::Shown) => msg!("work-answer-shown"),
        (None, _) => msg!("work-answer-not-shown"),
    }
}
