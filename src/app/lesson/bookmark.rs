//! The lesson that is being presented and the step that it has reached, kept for the next start.

use std::sync::Arc;

use crate::app::platform::Storage;
use crate::app::state::memory::{Memory, Topic};
use crate::document::Contents;
use crate::document::lesson::Lesson;

/// The stored text with the lesson.
const LESSON: &str = "shown.toml";
/// The stored text with the place in it.
const STEP: &str = "place.txt";

/// A lesson, and a place in it.
#[derive(Clone, PartialEq, Eq)]
pub struct Bookmark {
    pub lesson: Arc<Lesson>,
    /// Counted from 0.
    pub step: usize,
}

impl Bookmark {
    pub fn load(storage: &Storage) -> Option<Self> {
        let contents = Contents::from_toml(&storage.read_for_window(LESSON)?).ok()?;
        let step = storage
            .read_for_window(STEP)
            .and_then(|text| text.trim().parse().ok());
        Some(Self {
            lesson: Arc::new(contents.into_lesson()),
            step: step.unwrap_or(0),
        })
    }

    /// The lesson that was last being shown by the page with this `scope` in the `shared` storage.
    pub fn lesson_in(shared: &Storage, scope: &str) -> Option<Lesson> {
        let text = shared.read(&[scope, LESSON].concat())?;
        Some(Contents::from_toml(&text).ok()?.into_lesson())
    }

    /// Stores a bookmark, or removes the stored one. The lesson is always written with its step, because
    /// another window may have stored a different lesson in the meantime.
    pub fn store(bookmark: Option<&Self>, memory: &mut Memory) {
        let bookmark = bookmark.cloned();
        memory.store(Topic::Bookmark, move |storage| {
            let lesson = bookmark.as_ref().map(|mark| mark.lesson.to_toml());
            let step = bookmark.map(|mark| format!("{}\n", mark.step));
            storage.write_for_window(LESSON, lesson.as_deref())?;
            storage.write_for_window(STEP, step.as_deref())
        });
    }
}
