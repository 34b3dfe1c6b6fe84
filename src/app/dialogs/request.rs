//! What a dialog asks of the app.

use std::path::PathBuf;
use std::sync::Arc;

use crate::app::state::draft::LessonDraft;
use crate::app::tasks::Task;
use crate::document::Document;
use crate::document::lesson::Lesson;

pub enum Request {
    Close,
    /// The dialog stays until this has succeeded.
    LessonSession(Box<Task>),
    /// Nothing was done, for this reason.
    Refuse(String),
    Screenshot(PathBuf),
    /// Load this document, and say this of it.
    Load(Box<Document>, String),
    Teach(Arc<Lesson>),
    /// Put this in the place of the lesson that is being made.
    Adopt(LessonDraft),
    SaveFirst,
}

impl Request {
    pub fn run(task: Task) -> Self {
        Self::LessonSession(Box::new(task))
    }
}
