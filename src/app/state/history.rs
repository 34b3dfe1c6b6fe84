//! Undo and redo.

use std::collections::VecDeque;

use super::draft::LessonDraft;
use super::follow::Follow;
use super::open::OpenDocument;
use crate::document::Document;

const MOST_STEPS: usize = 500;

/// A document as it was, what it followed then, and the lesson. Only a change to the first or the last makes
/// a new step.
#[derive(Clone)]
struct HistoryEntry {
    document: Document,
    follow: Follow,
    draft: LessonDraft,
}

pub struct History {
    past: VecDeque<HistoryEntry>,
    present: HistoryEntry,
    future: Vec<HistoryEntry>,
}

impl History {
    pub fn new(document: Document, draft: LessonDraft) -> Self {
        Self {
            past: VecDeque::new(),
            present: HistoryEntry {
                document,
                follow: Follow::Nothing,
                draft,
            },
            future: Vec::new(),
        }
    }

    /// Records a step if the document or the lesson has changed since the last one.
    pub fn settle(&mut self, open: &OpenDocument, draft: &LessonDraft) {
        if open.document != self.present.document || draft.lesson != self.present.draft.lesson {
            self.past.push_back(self.present.clone());
            self.present.document = open.document.clone();
            self.future.clear();
            if self.past.len() > MOST_STEPS {
                self.past.pop_front();
            }
        }
        (self.present.follow, self.present.draft) = (open.follow.clone(), draft.clone());
    }

    /// Makes what the player has moved since `before` part of the latest step. It goes panel by panel,
    /// so that a drag that is under way in the same panel still becomes a step of its own.
    pub fn carry(&mut self, before: &Document, after: &Document) {
        for side in after.sides() {
            let [before, after] = [before, after].map(|document| document.panel(*side));
            self.present.document.edit_panel(*side, |panel| {
                panel.adopt(&after, |setting| (setting.differs)(&before, &after));
            });
        }
    }

    pub fn can_travel(&self, forward: bool) -> bool {
        !(if forward {
            self.future.is_empty()
        } else {
            self.past.is_empty()
        })
    }

    /// Takes `open` and `draft` one step on or back.
    pub fn travel(&mut self, open: &mut OpenDocument, draft: &mut LessonDraft, forward: bool) {
        self.settle(open, draft);
        let Some(target) = (if forward {
            self.future.pop()
        } else {
            self.past.pop_back()
        }) else {
            return;
        };
        let left = std::mem::replace(&mut self.present, target.clone());
        if forward {
            self.past.push_back(left);
        } else {
            self.future.push(left);
        }
        open.change_to(target.document, target.follow);
        *draft = target.draft;
    }
}
