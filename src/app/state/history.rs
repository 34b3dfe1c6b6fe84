//! Undo and redo.

use std::collections::VecDeque;

use super::follow::Follow;
use super::open::OpenDocument;
use crate::document::Document;

const MOST_STEPS: usize = 500;

/// A document as it was, and what it followed then. Only a change to the document makes a new step.
#[derive(Clone)]
struct Step {
    document: Document,
    follow: Follow,
}

pub struct History {
    past: VecDeque<Step>,
    present: Step,
    future: Vec<Step>,
}

impl History {
    pub fn new(document: Document) -> Self {
        Self {
            past: VecDeque::new(),
            present: Step {
                document,
                follow: Follow::Nothing,
            },
            future: Vec::new(),
        }
    }

    /// Records a step if the document has changed since the last one.
    pub fn settle(&mut self, open: &OpenDocument) {
        if open.document != self.present.document {
            self.past.push_back(self.present.clone());
            self.present.document = open.document.clone();
            self.future.clear();
            if self.past.len() > MOST_STEPS {
                self.past.pop_front();
            }
        }
        self.present.follow = open.follow.clone();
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

    /// Takes `open` one step on or back.
    pub fn travel(&mut self, open: &mut OpenDocument, forward: bool) {
        self.settle(open);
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
    }
}
