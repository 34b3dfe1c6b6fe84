//! A student's work on one lesson, kept from one sitting to the next.
//!
//! The work belongs to each exercise, so it outlasts changes to the rest of the lesson and to the page's address.
//! Other tabs may work on the same lesson, so the storage is read again before each change.

mod entry;
mod first_form;
#[cfg(test)]
mod tests;

use crate::app::platform::Storage;
use crate::app::state::memory::{Memory, Topic};
use crate::document::lesson::{Attempt, Lesson, Progress, Work};
use entry::{Exercise, WorkEntry};

/// The work, with its place in the storage that all pages share.
pub struct SavedWork {
    storage: Storage,
    exercises: Vec<Exercise>,
    /// The names of the texts in the first form that are about this lesson.
    old_names: Vec<String>,
    pub work: Work,
    /// Once storing has failed, the work is kept only here.
    has_failed: bool,
}

impl SavedWork {
    /// The work on the lesson that this page carries.
    pub fn of_handout(memory: &mut Memory, lesson: &Lesson) -> Self {
        let address = memory.storage.scope().to_owned();
        Self::load(memory, &address, lesson)
    }

    /// The work on one of the program's own lessons. That is given in English, and the work is for every language.
    pub fn of_bundled(memory: &mut Memory, lesson: &Lesson) -> Self {
        Self::load(memory, "", lesson)
    }

    fn load(memory: &mut Memory, address: &str, lesson: &Lesson) -> Self {
        let storage = memory.storage.shared();
        let exercises = Exercise::all_of(lesson, address);
        let old_work = first_form::all(&storage, memory.storage.scope(), lesson, &exercises);
        let mut saved = Self {
            storage,
            exercises,
            old_names: Vec::new(),
            work: Work::default(),
            has_failed: false,
        };

        // Work is stored again under today's title, address and words, so that it also outlasts the next change.
        for exercise in saved.exercises.clone() {
            if let Some(entry) = saved.stored(&exercise)
                && let Some(attempt) = entry.attempt()
            {
                if entry.owner != exercise.owner {
                    saved.keep(memory, exercise.step, attempt.clone());
                }
                saved.work.0.insert(exercise.step, attempt);
            }
        }

        for old in old_work {
            saved.take_over(memory, old);
        }
        saved
    }

    /// Takes the attempts from work in the first form that have got further than those in today's.
    fn take_over(&mut self, memory: &mut Memory, old: first_form::OldWork) {
        for exercise in self.exercises.clone() {
            let entries: Vec<WorkEntry> = old
                .entries
                .iter()
                .filter(|(name, _)| *name == exercise.name)
                .map(|(_, entry)| entry.clone())
                .collect();
            let found = exercise.find(&entries, &self.exercises);
            let Some(attempt) = found.and_then(|index| entries[index].attempt()) else {
                continue;
            };

            let is_further = self.work.0.get(&exercise.step).is_none_or(|own| {
                own.progress == Progress::NotYet && attempt.progress != Progress::NotYet
            });
            if is_further {
                self.keep(memory, exercise.step, attempt);
            }
        }

        if old.entries.iter().any(|(_, entry)| self.owns(entry)) {
            self.old_names.push(old.name);
        }
    }

    /// Whether an entry is of this lesson, even if its exercise has since been changed.
    fn owns(&self, entry: &WorkEntry) -> bool {
        let mut owners = self.exercises.iter().map(|exercise| exercise.owner);
        owners.any(|owner| owner.is_like(entry.owner))
    }

    fn entries(&self, name: &str) -> Vec<WorkEntry> {
        WorkEntry::all_from_text(&self.storage.read(name).unwrap_or_default())
    }

    fn stored(&self, exercise: &Exercise) -> Option<WorkEntry> {
        let mut entries = self.entries(&exercise.name);
        let index = exercise.find(&entries, &self.exercises)?;
        Some(entries.swap_remove(index))
    }

    /// Reads what other tabs have stored.
    pub fn refresh(&mut self) {
        if !self.has_failed {
            let attempt =
                |exercise: &Exercise| Some((exercise.step, self.stored(exercise)?.attempt()?));
            self.work = Work(self.exercises.iter().filter_map(attempt).collect());
        }
    }

    pub fn keep(&mut self, memory: &mut Memory, step: usize, attempt: Attempt) {
        let Some(exercise) = self.exercises.iter().find(|exercise| exercise.step == step) else {
            return;
        };

        let mut entries = self.entries(&exercise.name);
        let entry = WorkEntry::new(exercise.owner, &attempt);
        match exercise.find(&entries, &self.exercises) {
            Some(index) => entries[index] = entry,
            None => entries.push(entry),
        }
        self.work.0.insert(step, attempt);

        let text = WorkEntry::all_to_text(&entries);
        let write = |storage: &Storage| storage.shared().write(&exercise.name, &text);
        self.has_failed |= !memory.store_now(Topic::StudentsWork, write);
    }

    /// Erases all work on this lesson, and leaves that on others.
    pub fn clear(&mut self) {
        self.work = Work::default();
        for name in self.old_names.drain(..) {
            self.storage.remove(&name);
        }

        for name in self
            .storage
            .names()
            .iter()
            .filter(|name| entry::is_name(name))
        {
            let (own, others): (Vec<_>, Vec<_>) = self
                .entries(name)
                .into_iter()
                .partition(|entry| self.owns(entry));
            if others.is_empty() {
                self.storage.remove(name);
            } else if !own.is_empty() {
                // This makes the text shorter, so it does not fail for want of room.
                let _ = self.storage.write(name, &WorkEntry::all_to_text(&others));
            }
        }
    }
}
