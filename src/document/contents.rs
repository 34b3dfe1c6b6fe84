//! What a file holds: one document, or a lesson.

use super::Document;
use super::lesson::{Lesson, Step};
use super::read::{SettingLine, TITLE, Tables};
use crate::error::{ErrorKind, Result};
use crate::message::msg;

/// What a file, a link or the command line gives the program to show.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Contents {
    Document(Box<Document>),
    Lesson(Lesson),
}

impl Default for Contents {
    fn default() -> Self {
        Document::default().into()
    }
}

impl From<Document> for Contents {
    fn from(document: Document) -> Self {
        Self::Document(Box::new(document))
    }
}

impl Contents {
    pub fn from_toml(text: &str) -> Result<Self> {
        let tables = Tables::read(text)?;
        if !tables.steps.is_empty() {
            return Lesson::from_tables(&tables).map(Self::Lesson);
        }

        if tables.top.is_empty() {
            return Err(ErrorKind::Damaged.because(msg!("file-empty")));
        }
        if let Some(line) = tables.top.iter().find(|line| line.key == TITLE) {
            let advice = msg!("file-title-without-steps");
            return Err(line.entry().placed(ErrorKind::Invalid.because(advice)));
        }

        let mut document = Document::default();
        document.apply(
            &tables
                .top
                .iter()
                .map(SettingLine::entry)
                .collect::<Vec<_>>(),
        )?;
        Ok(document.into())
    }

    pub fn to_toml(&self) -> String {
        match self {
            Self::Document(document) => document.to_toml(),
            Self::Lesson(lesson) => lesson.to_toml(),
        }
    }

    /// The document, or a lesson's first step.
    pub fn into_document(self) -> Document {
        match self {
            Self::Document(document) => *document,
            Self::Lesson(lesson) => lesson.document(0),
        }
    }

    /// The lesson, or one whose only step is the document.
    pub fn into_lesson(self) -> Lesson {
        match self {
            Self::Document(document) => Lesson {
                steps: vec![Step::of(*document).into()],
                ..Lesson::default()
            },
            Self::Lesson(lesson) => lesson,
        }
    }
}

impl Document {
    /// Reads a document, or the first step of a lesson. Keys that are left out keep their defaults.
    ///
    /// # Errors
    /// If the text is not a document, comes from a newer version, or holds a setting that is refused.
    pub fn from_toml(text: &str) -> Result<Self> {
        Contents::from_toml(text).map(Contents::into_document)
    }
}
