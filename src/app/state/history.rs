//! Undo and redo.

use std::collections::VecDeque;

use super::draft::LessonDraft;
use super::follow::Follow;
use super::known_file::SaveState;
use super::open::OpenDocument;
use crate::document::Document;

/// The most steps that can be undone.
const MAX_STEPS: usize = 500;

/// A state to come back to. A change to `follow` or `saved` alone makes no new entry.
#[derive(Clone)]
pub struct HistoryEntry {
    pub document: Document,
    pub saved: SaveState,
    pub follow: Follow,
    pub draft: LessonDraft,
}

/// The states before and after the present one. Those nearest to it are last.
pub struct History {
    past: VecDeque<HistoryEntry>,
    present: HistoryEntry,
    future: Vec<HistoryEntry>,
}

impl History {
    pub fn new(open: &OpenDocument, draft: &LessonDraft) -> Self {
        Self {
            past: VecDeque::new(),
            present: HistoryEntry {
                document: open.document.clone(),
                saved: open.saved.clone(),
                follow: Follow::Nothing,
                draft: draft.clone(),
            },
            future: Vec::new(),
        }
    }

    /// Records a step if the document or the lesson has changed since the last one.
    pub fn checkpoint(&mut self, open: &OpenDocument, draft: &LessonDraft) {
        if open.document != self.present.document || draft.lesson != self.present.draft.lesson {
            self.past.push_back(self.present.clone());
            self.present.document = open.document.clone();
            self.future.clear();
            if self.past.len() > MAX_STEPS {
                self.past.pop_front();
            }
        }
        self.present.saved = open.saved.clone();
        self.present.follow = open.follow.clone();
        self.present.draft = draft.clone();
    }

    /// Makes what the player has moved since `before` part of the latest step. It goes panel by panel,
    /// so that a drag that is under way in the same panel still becomes a step of its own.
    pub fn amend(&mut self, before: &Document, after: &Document) {
        for panel_id in after.panel_ids() {
            let [before, after] = [before, after].map(|document| document.panel(*panel_id));
            self.present.document.edit_panel(*panel_id, |panel| {
                panel.copy_settings(&after, |setting| (setting.differs)(&before, &after));
            });
        }
    }

    /// Those of the document and the lesson in every entry.
    pub fn save_states(&mut self) -> impl Iterator<Item = &mut SaveState> {
        let entries = self
            .past
            .iter_mut()
            .chain([&mut self.present])
            .chain(&mut self.future);
        entries.flat_map(|entry| [&mut entry.saved, &mut entry.draft.saved])
    }

    pub fn can_undo(&self) -> bool {
        !self.past.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.future.is_empty()
    }

    /// Goes back one step, and returns the state to restore.
    pub fn undo(&mut self) -> Option<HistoryEntry> {
        let earlier = self.past.pop_back()?;
        self.future
            .push(std::mem::replace(&mut self.present, earlier));
        Some(self.present.clone())
    }

    /// Goes forward one step, and returns the state to restore.
    pub fn redo(&mut self) -> Option<HistoryEntry> {
        let later = self.future.pop()?;
        self.past
            .push_back(std::mem::replace(&mut self.present, later));
        Some(self.present.clone())
    }
}
