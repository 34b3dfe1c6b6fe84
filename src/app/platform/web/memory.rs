//! The link is the document: it is kept in the page's address, and in the browser's storage for a
//! visit with no link.

use std::path::PathBuf;

use super::host;
use crate::document::Document;

pub struct Memory {
    stored: Option<Document>,
    has_new_link: bool,
    /// Whether a text could not be stored, and whether that has been said.
    has_failed: bool,
    complained: bool,
}

/// The document of a link that the user has opened or edited, or a notice of what is wrong with it.
pub fn followed_link() -> Option<Result<Document, String>> {
    let refused = |error: crate::Error| format!("The link was not opened. {}", error.sentence());
    Some(Document::from_link(&host::take_link()?).map_err(refused))
}

impl Memory {
    pub fn new(_: Option<PathBuf>) -> Self {
        Self {
            stored: None,
            has_new_link: false,
            has_failed: false,
            complained: false,
        }
    }

    /// The document of the address, or else the remembered one and a notice if the address is bad.
    pub fn recall(&mut self) -> (Option<Document>, Option<String>) {
        let remembered = host::remembered().and_then(|link| Document::from_link(&link).ok());
        match followed_link() {
            Some(Ok(document)) => {
                self.has_new_link = remembered.as_ref() != Some(&document);
                (Some(document), None)
            }
            None => (remembered, None),
            // A bad address stays, to be corrected, until the document changes.
            Some(Err(notice)) => {
                self.stored = Some(remembered.unwrap_or_default());
                (self.stored.clone(), Some(notice))
            }
        }
    }

    /// Whether the page was opened at another link than it was left at.
    pub fn has_new_link(&self) -> bool {
        self.has_new_link
    }

    pub fn keep(&mut self, document: &Document) {
        if self.stored.as_ref() != Some(document) {
            host::remember(&document.to_link());
            self.stored = Some(document.clone());
        }
    }

    pub fn read(&self, name: &str) -> Option<String> {
        host::stored(name)
    }

    /// Stores a text under `name`, or with none forgets it.
    pub fn write(&mut self, name: &'static str, text: Option<String>) {
        self.has_failed |= !host::store(name, text.as_deref());
    }

    /// Keeps a text that cannot be read under another name. Returns what became of it.
    pub fn set_aside(&mut self, name: &str) -> String {
        host::store("damaged", self.read(name).as_deref());
        host::store(name, None);
        "set aside in this browser's storage".into()
    }

    /// Returns a notice, once, if something could not be stored.
    pub fn flush(&mut self, _: &egui::Context) -> Option<String> {
        let is_due = self.has_failed && !self.complained;
        self.complained |= is_due;
        is_due.then(|| {
            "This browser has no room to remember the lesson. Save it before you leave.".into()
        })
    }
}
