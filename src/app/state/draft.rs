//! The lesson that the user is making. It stays open when another document is loaded.

use std::path::PathBuf;
use std::sync::Arc;

use super::known_file::{Identity, KnownFile, SaveState};
use crate::document::lesson::{Lesson, Step};

/// A lesson that is being edited, or none.
#[derive(Clone, Default)]
pub struct LessonDraft {
    pub lesson: Option<Arc<Lesson>>,
    /// The step that the buttons act on.
    pub current: usize,
    pub saved: SaveState,
}

impl LessonDraft {
    /// A lesson that is as its file has it, or as the program came with it.
    pub fn opened(lesson: Arc<Lesson>, path: Option<PathBuf>) -> Self {
        let saved = SaveState {
            identity: Identity::default(),
            lesson: Some(lesson.clone()),
            file: path.and_then(|path| KnownFile::opened(&path, lesson.to_toml())),
        };
        Self {
            lesson: Some(lesson),
            current: 0,
            saved,
        }
    }

    /// Whether dropping it would lose work.
    pub fn is_unsaved(&self) -> bool {
        self.lesson.is_some() && self.lesson != self.saved.lesson
    }

    /// A name for its files, from its title.
    pub fn file_stem(&self) -> String {
        let title = self.lesson.as_ref().map_or("", |lesson| &lesson.title);
        let stem = file_stem_from(title);
        if stem.is_empty() {
            "lesson".into()
        } else {
            stem
        }
    }

    pub fn count(&self) -> usize {
        self.lesson.as_ref().map_or(0, |lesson| lesson.steps.len())
    }

    pub fn step(&self) -> Option<&Arc<Step>> {
        self.lesson.as_ref()?.steps.get(self.current)
    }

    /// The lesson to change. It is begun if there is none.
    pub fn lesson_mut(&mut self) -> &mut Lesson {
        Arc::make_mut(self.lesson.get_or_insert_default())
    }

    pub fn step_mut(&mut self) -> Option<&mut Step> {
        let lesson = Arc::make_mut(self.lesson.as_mut()?);
        lesson.steps.get_mut(self.current).map(Arc::make_mut)
    }

    pub fn insert(&mut self, index: usize, step: Arc<Step>) {
        self.lesson_mut().steps.insert(index, step);
        self.current = index;
    }

    pub fn reorder(&mut self, from: usize, to: usize) {
        if from.max(to) < self.count() {
            let step = self.lesson_mut().steps.remove(from);
            self.insert(to, step);
        }
    }

    /// Deletes the current step, and with the last one the lesson.
    pub fn delete(&mut self) {
        if self.count() <= 1 {
            *self = Self::default();
        } else {
            let current = self.current;
            self.lesson_mut().steps.remove(current);
            self.current = current.min(self.count() - 1);
        }
    }
}

/// The first words of `text`, in lower case and joined by hyphens.
pub fn file_stem_from(text: &str) -> String {
    let is_divider = |c: char| c.is_whitespace() || (c.is_ascii() && !c.is_ascii_alphanumeric());
    let words: Vec<&str> = text
        .split(is_divider)
        .filter(|word| !word.is_empty())
        .collect();
    words.join("-").to_lowercase().chars().take(40).collect()
}
