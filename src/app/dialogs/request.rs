//! What a dialog asks of the app.

use std::path::PathBuf;

use crate::app::command::{Command, LessonCommand};
use crate::app::tasks::Task;
use crate::document::Document;
use crate::message::Message;

/// The answer of a dialog.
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
    /// Close the dialog, and do this.
    Command(Command),
}

impl From<LessonCommand> for Request {
    fn from(command: LessonCommand) -> Self {
        Self::Command(Command::Lesson(command))
    }
}
