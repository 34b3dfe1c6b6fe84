//! What the window has to tell the user.

use std::sync::Arc;

use super::editor::Editor;
use crate::document::lesson::Lesson;
use crate::document::{Document, PanelId};
use crate::message::Message;
use crate::model::search::Question;

/// A line for the status bar. Its kind decides its colour, and how long it stays.
pub enum Notice {
    News(Message),
    Problem(Message),
    /// A problem that lasts as long as a field holds refused text.
    Refusal(Message),
    /// News that comes with a button to list the unsaved lessons.
    UnsavedLessons(Message),
    /// A notice that is true only until its subject changes.
    About(Subject, Box<Notice>),
    /// One that is no longer true. It keeps its room, unseen, until a drag ends, so that the picture holds still.
    Expired(Message),
}

/// What a notice is about.
pub enum Subject {
    /// The paths, the blades and the view, and whether the answers are shown.
    Picture(Box<Document>),
    /// What the search for any path was asked.
    Search(Box<Question>),
    Lesson(Option<Arc<Lesson>>),
}

impl Subject {
    pub fn picture(editor: &Editor) -> Self {
        Self::Picture(Box::new(editor.document().clone()))
    }

    pub fn lesson(editor: &Editor) -> Self {
        Self::Lesson(editor.draft().lesson.clone())
    }

    pub fn is_unchanged(&self, editor: &Editor) -> bool {
        let now = editor.document();
        match self {
            Self::Picture(then) => {
                then.all_mow_like(now) && (then.view, then.answers) == (now.view, now.answers)
            }
            Self::Search(question) => {
                let asks_it = |id: &PanelId| now.panel(*id).question() == **question;
                now.any && now.answers && now.panel_ids().iter().any(asks_it)
            }
            Self::Lesson(then) => *then == editor.draft().lesson,
        }
    }
}

impl Notice {
    pub fn about(self, subject: Subject) -> Self {
        Self::About(subject, Box::new(self))
    }

    pub fn message(&self) -> &Message {
        match self {
            Self::News(message)
            | Self::Problem(message)
            | Self::Refusal(message)
            | Self::UnsavedLessons(message)
            | Self::Expired(message) => message,
            Self::About(_, notice) => notice.message(),
        }
    }
}
