//! Automatic saving of the lesson that is being made, so that it outlasts a restart.
//!
//! Several windows or tabs can share one storage, so each lesson has a *slot* of its own there. A window
//! overwrites a slot only while it holds what that window last read or wrote. If another window has changed
//! it, this one moves to a new slot, and both lessons survive. A browser's tab also keeps its own copy of its slot,
//! so that a reload brings back its lesson and not another tab's.

use std::hash::{BuildHasher, RandomState};
use std::sync::Arc;

use egui::mutex::Mutex;

use crate::app::platform::Storage;
use crate::app::state::draft::LessonDraft;
use crate::app::state::known_file::Identity;
use crate::app::state::memory::{Memory, Topic};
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

/// The place of one lesson in the storage.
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

    /// Has the next start open this slot. If that fails, the lesson is still offered then.
    fn make_current(&self, storage: &Storage) {
        if storage.read(CURRENT).as_ref() != Some(&self.name) {
            let _ = storage.write(CURRENT, &self.name);
        }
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

/// This window's slot, and the lesson that it is for.
#[derive(Default)]
struct OwnSlot {
    slot: Option<Slot>,
    identity: Identity,
}

impl OwnSlot {
    /// Returns the slot that it had before.
    fn set(&mut self, storage: &Storage, slot: Option<Slot>, draft: &LessonDraft) -> Option<Slot> {
        let copy = slot
            .as_ref()
            .map(|slot| format!("{}\n{}", slot.name, slot.text));
        storage.write_in_tab(TAB_COPY, &copy.unwrap_or_default());
        self.identity = draft.saved.identity;
        std::mem::replace(&mut self.slot, slot)
    }

    /// Writes `draft`. Another lesson than the last one gets a new slot, and the old slot is removed.
    fn store(&mut self, storage: &Storage, draft: &LessonDraft) -> Result<()> {
        let is_same_lesson = draft.lesson.is_some() && draft.saved.identity == self.identity;
        let mut slot = None;
        if let Some(lesson) = &draft.lesson {
            let mark = if draft.is_unsaved() { "" } else { SAVED_MARK };
            let reused = if is_same_lesson {
                self.slot.as_ref()
            } else {
                None
            };
            let written = Slot::write(storage, reused, format!("{mark}{}", lesson.to_toml()))?;
            written.make_current(storage);
            slot = Some(written);
        }

        let old = self.set(storage, slot, draft);
        if !is_same_lesson && let Some(old) = old {
            old.remove(storage);
        }
        Ok(())
    }
}

/// Stores this window's draft, and lists those that other windows have left.
pub struct Autosave {
    /// A write that is under way has it too.
    own: Arc<Mutex<OwnSlot>>,
    /// The draft as it was when it was last loaded or handed to the memory.
    stored: LessonDraft,
    pub others: Vec<StoredLesson>,
}

impl Autosave {
    /// Also returns the draft to go on with, and a notice if a slot was damaged.
    pub fn load(storage: &Storage) -> (Self, LessonDraft, Option<Message>) {
        let current = match storage.read_in_tab(TAB_COPY) {
            Some(copy) => Slot::from_tab_copy(&copy),
            None => Slot::current(storage),
        };
        let readable =
            current.and_then(|slot| Some((Arc::new(read_lesson(&slot.text).ok()?), slot)));
        let (lesson, slot) = readable.unzip();
        let mut draft = LessonDraft {
            lesson,
            ..LessonDraft::default()
        };
        if slot
            .as_ref()
            .is_some_and(|slot| slot.text.starts_with(SAVED_MARK))
        {
            draft.saved.lesson = draft.lesson.clone();
        }

        let mut autosave = Self {
            own: Arc::default(),
            stored: draft.clone(),
            others: Vec::new(),
        };
        autosave.own.lock().set(storage, slot, &draft);
        let notice = autosave.list_others(storage);
        (autosave, draft, notice)
    }

    /// Lists the unsaved lessons of other windows, and removes the saved ones. Returns a notice if one was damaged.
    fn list_others(&mut self, storage: &Storage) -> Option<Message> {
        let mut notice = None;
        let mut names = storage.names();
        names.sort();
        for name in names.into_iter().filter(|name| is_slot_name(name)) {
            let Some(text) = storage.read(&name) else {
                continue;
            };
            let slot = Slot { name, text };
            if self.own.lock().slot.as_ref() == Some(&slot) {
                continue;
            }

            match read_lesson(&slot.text) {
                Ok(_) if slot.text.starts_with(SAVED_MARK) => slot.remove(storage),
                Ok(lesson) => self.others.push(StoredLesson {
                    lesson: Arc::new(lesson),
                    slot,
                }),
                Err(error) => {
                    let error = error.clause();
                    notice = Some(match storage.set_aside(&slot.name) {
                        Some(name) => msg!("notice-lesson-set-aside", name, error),
                        None => msg!("notice-lesson-unreadable", error),
                    });
                }
            }
        }
        notice
    }

    /// Has the draft stored if it has changed.
    pub fn update(&mut self, memory: &mut Memory, draft: &LessonDraft) {
        if draft.lesson != self.stored.lesson || draft.is_unsaved() != self.stored.is_unsaved() {
            self.store(memory, draft);
        }
    }

    fn store(&mut self, memory: &mut Memory, draft: &LessonDraft) {
        self.stored = draft.clone();
        let (own, draft) = (self.own.clone(), draft.clone());
        memory.store(Topic::Draft, move |storage| {
            own.lock().store(storage, &draft)
        });
    }

    /// Stores the draft now. Returns whether the window can close without losing it.
    pub fn flush(&mut self, memory: &mut Memory, draft: &LessonDraft) -> bool {
        self.update(memory, draft);
        memory.flush();

        // A write that has failed is tried again, and a lesson that another window has spoilt gets a new slot.
        let slot = self.own.lock().slot.clone();
        let is_lost = draft.is_unsaved() && slot.is_some_and(|slot| slot.is_lost(&memory.storage));
        if is_lost || memory.has_failed(Topic::Draft) {
            self.store(memory, draft);
            memory.flush();
        }
        !(draft.is_unsaved() && memory.has_failed(Topic::Draft))
    }

    /// Takes up one of the [`Self::others`]. If `draft` is unsaved, it takes that one's place among them.
    /// Returns `None` if that would lose `draft`.
    pub fn switch_to(
        &mut self,
        memory: &mut Memory,
        index: usize,
        draft: &LessonDraft,
    ) -> Option<LessonDraft> {
        if !self.flush(memory, draft) {
            return None;
        }

        let StoredLesson { lesson, slot } = self.others.remove(index);
        slot.make_current(&memory.storage);
        self.stored = LessonDraft {
            lesson: Some(lesson),
            ..LessonDraft::default()
        };
        let left = self
            .own
            .lock()
            .set(&memory.storage, Some(slot), &self.stored);

        if draft.is_unsaved()
            && let Some((slot, lesson)) = left.zip(draft.lesson.clone())
        {
            self.others.push(StoredLesson { lesson, slot });
        }
        Some(self.stored.clone())
    }

    /// Deletes one of the [`Self::others`] from the storage.
    pub fn delete(&mut self, storage: &Storage, index: usize) {
        self.others.remove(index).slot.remove(storage);
    }
}
