//! Automatic saving of the lesson that is being made, so that it outlasts a restart.
//!
//! Several windows or tabs can share one storage, so each lesson has a *slot* of its own there. A window
//! overwrites a slot only while it holds what that window last read or wrote. If another window has changed
//! it, this one moves to a new slot, and both lessons survive. A browser's tab also keeps its own copy of its slot,
//! so that a reload brings back its lesson and not another tab's.

use std::hash::{BuildHasher, RandomState};
use std::sync::Arc;

use egui::Context;

use crate::app::platform::{Job, Storage};
use crate::app::state::draft::LessonDraft;
use crate::document::Contents;
use crate::document::lesson::Lesson;
use crate::error::Result;
use crate::message::{Message, msg};

/// This text names the slot that the next start opens.
const CURRENT: &str = "current-lesson.txt";
/// The slot that is opened if none is named. Earlier releases had only this one.
const DEFAULT_SLOT: &str = "lesson.toml";
/// A slot starts with this line if the user's own file holds the same lesson.
const SAVED_MARK: &str = "# saved\n";

/// A tab's copy: the name of its slot on the first line, and then the text. It is empty if the tab has no lesson.
const TAB_COPY: &str = "own-lesson";

#[derive(Clone, PartialEq, Eq)]
struct Slot {
    name: String,
    /// What this window last read or wrote there.
    text: String,
}

fn new_slot_name() -> String {
    let random = RandomState::new().hash_one(web_time::SystemTime::now());
    format!("lesson-{random:016x}.toml")
}

fn is_slot_name(name: &str) -> bool {
    name == DEFAULT_SLOT || (name.starts_with("lesson-") && name.strip_suffix(".toml").is_some())
}

fn read_lesson(text: &str) -> Result<Lesson> {
    Contents::from_toml(text).map(Contents::into_lesson)
}

/// Whether `larger` is `smaller` with at most some steps added.
fn extends(larger: &Lesson, smaller: &Lesson) -> bool {
    let mut steps = larger.steps.iter();
    larger.title == smaller.title
        && smaller
            .steps
            .iter()
            .all(|own| steps.any(|step| step == own))
}

impl Slot {
    /// The one that a new window opens.
    fn current(storage: &Storage) -> Option<Self> {
        let named = storage.read(CURRENT).unwrap_or(DEFAULT_SLOT.into());
        let name = Some(named.trim()).filter(|name| is_slot_name(name))?;
        Some(Self {
            name: name.into(),
            text: storage.read(name)?,
        })
    }

    fn from_tab_copy(copy: &str) -> Option<Self> {
        let (name, text) = copy.split_once('\n')?;
        Some(Self {
            name: name.into(),
            text: text.into(),
        })
    }

    /// Whether another window has removed this slot, or has changed a part of the lesson that this window has there.
    fn is_lost(&self, storage: &Storage) -> bool {
        let Some(found) = storage.read(&self.name) else {
            return true;
        };
        if found == self.text {
            return false;
        }

        match (read_lesson(&found), read_lesson(&self.text)) {
            (Ok(found), Ok(own)) => !extends(&found, &own),
            _ => true,
        }
    }

    fn is_intact(&self, storage: &Storage) -> bool {
        storage.read(&self.name).as_ref() == Some(&self.text)
    }

    /// Empties the slot, unless another window has changed it.
    fn remove(&self, storage: &Storage) {
        if self.is_intact(storage) {
            storage.remove(&self.name);
        }
    }

    /// Writes `text` to the `old` slot if that is intact, or else to a new one.
    fn write(storage: &Storage, old: Option<&Self>, text: String) -> Result<Self> {
        let old = old.filter(|old| old.is_intact(storage));
        let name = old.map_or_else(new_slot_name, |old| old.name.clone());
        storage.write(&name, &text)?;
        Ok(Self { name, text })
    }
}

/// An unsaved lesson that is in the storage, and not in this window.
#[derive(Clone)]
pub struct StoredLesson {
    pub lesson: Arc<Lesson>,
    slot: Slot,
}

pub struct Autosave {
    storage: Storage,
    slot: Option<Slot>,
    /// The draft as it was when it was last loaded or handed to the storage.
    stored: LessonDraft,
    has_failed: bool,
    job: Option<Job<Option<Slot>>>,
    pub others: Vec<StoredLesson>,
}

impl Autosave {
    /// Also returns the draft to go on with, and a notice if a slot was damaged.
    pub fn load(storage: Storage) -> (Self, LessonDraft, Option<Message>) {
        let current = match storage.read_in_tab(TAB_COPY) {
            Some(copy) => Slot::from_tab_copy(&copy),
            None => Slot::current(&storage),
        };
        let own = current.and_then(|slot| Some((Arc::new(read_lesson(&slot.text).ok()?), slot)));
        let draft = match &own {
            Some((lesson, slot)) if slot.text.starts_with(SAVED_MARK) => {
                LessonDraft::opened(lesson.clone(), None)
            }
            _ => LessonDraft {
                lesson: own.as_ref().map(|(lesson, _)| lesson.clone()),
                ..LessonDraft::default()
            },
        };

        let mut autosave = Self {
            storage,
            slot: None,
            stored: draft.clone(),
            has_failed: false,
            job: None,
            others: Vec::new(),
        };
        autosave.set_slot(own.map(|(_, slot)| slot));
        let notice = autosave.list_others();
        (autosave, draft, notice)
    }

    /// Lists the unsaved lessons of other windows, and removes the saved ones. Returns a notice if one was damaged.
    fn list_others(&mut self) -> Option<Message> {
        let mut notice = None;
        let mut names = self.storage.names();
        names.sort();
        for name in names.into_iter().filter(|name| is_slot_name(name)) {
            let Some(text) = self.storage.read(&name) else {
                continue;
            };
            let slot = Slot { name, text };
            if self.slot.as_ref() == Some(&slot) {
                continue;
            }

            match read_lesson(&slot.text) {
                Ok(_) if slot.text.starts_with(SAVED_MARK) => slot.remove(&self.storage),
                Ok(lesson) => self.others.push(StoredLesson {
                    lesson: Arc::new(lesson),
                    slot,
                }),
                Err(error) => {
                    let error = error.clause();
                    notice = Some(match self.storage.set_aside(&slot.name) {
                        Some(name) => msg!("notice-lesson-set-aside", name, error),
                        None => msg!("notice-lesson-unreadable", error),
                    });
                }
            }
        }
        notice
    }

    /// Returns the slot that it had before.
    fn set_slot(&mut self, slot: Option<Slot>) -> Option<Slot> {
        let copy = slot
            .as_ref()
            .map(|slot| format!("{}\n{}", slot.name, slot.text));
        self.storage
            .write_in_tab(TAB_COPY, &copy.unwrap_or_default());
        std::mem::replace(&mut self.slot, slot)
    }

    fn has_changed(&self, draft: &LessonDraft) -> bool {
        draft.lesson != self.stored.lesson || draft.is_unsaved() != self.stored.is_unsaved()
    }

    /// Notes that `draft` is being stored, and returns the work that stores it.
    fn begin_storing(
        &mut self,
        draft: &LessonDraft,
    ) -> impl FnOnce() -> Result<Option<Slot>> + Send + use<> {
        let is_same_lesson = draft.saved.identity == self.stored.saved.identity;
        self.stored = draft.clone();
        let mark = if draft.is_unsaved() { "" } else { SAVED_MARK };
        let lesson = draft.lesson.clone();
        let storage = self.storage.clone();
        let old = self.slot.clone();
        move || {
            let reused = old.as_ref().filter(|_| is_same_lesson && lesson.is_some());
            let text = lesson.map(|lesson| format!("{mark}{}", lesson.to_toml()));
            let slot = text
                .map(|text| Slot::write(&storage, reused, text))
                .transpose()?;
            if let Some(slot) = &slot
                && storage.read(CURRENT).as_ref() != Some(&slot.name)
            {
                // If this fails, the next start still offers the lesson.
                let _ = storage.write(CURRENT, &slot.name);
            }
            if let (Some(old), None) = (&old, reused) {
                old.remove(&storage);
            }
            Ok(slot)
        }
    }

    /// Returns a notice for the first of a run of failures.
    fn finish_storing(&mut self, result: Result<Option<Slot>>) -> Option<Message> {
        let had_failed = std::mem::replace(&mut self.has_failed, result.is_err());
        match result {
            Ok(slot) => {
                self.set_slot(slot);
                None
            }
            Err(_) if had_failed || !self.storage.exists() => None,
            Err(error) => Some(msg!("notice-lesson-not-remembered", error = error.clause())),
        }
    }

    /// Stores a changed draft in the background. Returns a notice if storing has failed.
    pub fn update(&mut self, ctx: &Context, draft: &LessonDraft) -> Option<Message> {
        let notice = Job::finished(&mut self.job).and_then(|result| self.finish_storing(result));
        if self.job.is_none() && self.has_changed(draft) {
            let store = self.begin_storing(draft);
            self.job = Some(Job::start(ctx, async move |_| store()));
        }
        notice
    }

    /// Stores the draft now. Returns whether the window can close without losing it.
    pub fn flush(&mut self, draft: &LessonDraft) -> bool {
        if let Some(job) = self.job.take() {
            self.has_failed = true;
            job.wait().and_then(|result| self.finish_storing(result));
        }
        if self.has_changed(draft) || self.has_failed {
            let store = self.begin_storing(draft);
            self.finish_storing(store());
        } else if draft.is_unsaved()
            && let Some(slot) = self
                .slot
                .as_ref()
                .filter(|slot| slot.is_lost(&self.storage))
        {
            let copy = Slot::write(&self.storage, None, slot.text.clone());
            self.finish_storing(copy.map(Some));
        }
        !(draft.is_unsaved() && self.has_failed)
    }

    /// Takes up one of the [`Self::others`]. If `draft` is unsaved, it takes that one's place among them.
    /// Returns `None` if that would lose `draft`.
    pub fn switch_to(&mut self, index: usize, draft: &LessonDraft) -> Option<LessonDraft> {
        if !self.flush(draft) {
            return None;
        }
        let StoredLesson { lesson, slot } = self.others.remove(index);
        let _ = self.storage.write(CURRENT, &slot.name);
        let left = self.set_slot(Some(slot)).zip(draft.lesson.clone());
        if let Some((slot, lesson)) = left.filter(|_| draft.is_unsaved()) {
            self.others.push(StoredLesson { lesson, slot });
        }
        let taken = LessonDraft {
            lesson: Some(lesson),
            ..LessonDraft::default()
        };
        self.stored = taken.clone();
        Some(taken)
    }

    /// Deletes one of the [`Self::others`] from the storage.
    pub fn delete(&mut self, index: usize) {
        self.others.remove(index).slot.remove(&self.storage);
    }
}
