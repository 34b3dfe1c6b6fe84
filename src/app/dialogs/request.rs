//! What a dialog asks of the app.

use std::path::PathBuf;
use std::sync::Arc;

use crate::app::state::draft::LessonDraft;
use crate::app::tasks::Task;
use crate::document::Document;
use crate::document::lesson::Lesson;
use crate::message::Message;

pub enum Request {
    Close,
    /// The dialog stays until this has succeeded.
    Run(Task),
    /// Save the lesson, or else the document. The dialog stays until that has succeeded.
    Save(PathBuf),
    /// Nothing was done, for this reason.
    Refuse(Message),
    Screenshot(PathBuf),
    /// Load this document, and say this of it.
    Load(Box<Document>, Message),
    Teach(Arc<Lesson>),
    /// Put this in the place of the lesson that is being made.
    Adopt(LessonDraft),
    SaveFirst,
    /// Turn to the step at this index of the lesson that is being shown.
    GoTo(usize),
    /// Forget the student's work.
    StartAgain,
    ShowSolution,
    /// Quit, although that loses the lesson.
    Quit,
    /// Open or delete the unsaved lesson at this index of the list.
    OpenUnsaved(usize),
    DeleteUnsaved(usize),
}
