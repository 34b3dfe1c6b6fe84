//! A student's work on one lesson, kept from one sitting to the next.
//!
//! Other tabs may work on the same lesson, so the storage is read again before each change.

use crate::app::platform::Storage;
use crate::document::lesson::{Attempt, Lesson, Work};
use crate::message::{Message, msg};

pub struct SavedWork {
    storage: Storage,
    name: String,
    pub work: Work,
    /// Once storing has failed, the work is kept only here.
    has_failed: bool,
    /// What the student has still to be told.
    pub trouble: Option<Message>,
}

impl SavedWork {
    pub fn load(storage: Storage, lesson: &Lesson) -> Self {
        let name = format!("work-{:016x}.txt", lesson.fingerprint());
        let mut saved = Self {
            storage,
            name,
            work: Work::default(),
            has_failed: false,
            trouble: None,
        };
        saved.refresh(lesson);
        saved
    }

    pub fn refresh(&mut self, lesson: &Lesson) {
        if !self.has_failed {
            self.work = Work::from_text(&self.storage.read(&self.name).unwrap_or_default(), lesson);
        }
    }

    pub fn keep(&mut self, lesson: &Lesson, step: usize, attempt: Attempt) {
        self.refresh(lesson);
        self.work.0.insert(step, attempt);
        let outcome = self.storage.write(&self.name, &self.work.to_text());
        let had_failed = std::mem::replace(&mut self.has_failed, outcome.is_err());
        if outcome.is_err() && !had_failed && self.storage.exists() {
            self.trouble = Some(msg!("work-not-kept"));
        }
    }

    pub fn clear(&mut self) {
        self.work = Work::default();
        self.storage.remove(&self.name);
    }
}
