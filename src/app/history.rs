//! Undo and redo.

use std::collections::VecDeque;

use crate::document::Document;

const MOST_STEPS: usize = 500;

pub struct History {
    past: VecDeque<Document>,
    present: Document,
    future: Vec<Document>,
}

impl History {
    pub fn new(present: Document) -> Self {
        Self {
            past: VecDeque::new(),
            present,
            future: Vec::new(),
        }
    }

    /// Records a step if the document has changed since the last one.
    pub fn settle(&mut self, document: &Document) {
        if *document != self.present {
            self.past
                .push_back(std::mem::replace(&mut self.present, document.clone()));
            self.future.clear();
            if self.past.len() > MOST_STEPS {
                self.past.pop_front();
            }
        }
    }

    /// Makes what the player moved between `before` and `after` part of the latest step.
    pub fn carry(&mut self, before: &Document, after: &Document) {
        self.present
            .adopt(after, |setting| (setting.differs)(before, after));
    }

    pub fn can_travel(&self, forward: bool) -> bool {
        !(if forward {
            self.future.is_empty()
        } else {
            self.past.is_empty()
        })
    }

    /// The document one step on or back from `current`.
    pub fn travel(&mut self, current: &Document, forward: bool) -> Option<Document> {
        self.settle(current);
        let target = if forward {
            self.future.pop()
        } else {
            self.past.pop_back()
        }?;
        let left = std::mem::replace(&mut self.present, target.clone());
        if forward {
            self.past.push_back(left);
        } else {
            self.future.push(left);
        }
        Some(target)
    }
}
