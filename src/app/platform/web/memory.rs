//! The link is the document: it is kept in the page's address, and in the browser's storage for a
//! visit with no link.

use std::path::PathBuf;

use super::host;
use crate::document::Document;

pub struct Memory {
    stored: Option<Document>,
}

/// The document of a link that the user has opened or edited, or a notice of what is wrong with it.
pub fn followed_link() -> Option<Result<Document, String>> {
    let refused = |error: crate::Error| format!("The link was not opened. {}", error.sentence());
    Some(Document::from_link(&host::take_link()?).map_err(refused))
}

impl Memory {
    pub fn new(_: Option<PathBuf>) -> Self {
        Self { stored: None }
    }

    /// The document of the address, or else the remembered one and a notice if the address is bad.
    pub fn recall(&mut self) -> (Option<Document>, Option<String>) {
        let remembered = host::remembered().and_then(|link| Document::from_link(&link).ok());
        match followed_link() {
            Some(Ok(document)) => (Some(document), None),
            None => (remembered, None),
            // A bad address stays, to be corrected, until the document changes.
            Some(Err(notice)) => {
                self.stored = Some(remembered.unwrap_or_default());
                (self.stored.clone(), Some(notice))
            }
        }
    }

    pub fn keep(&mut self, _: &egui::Context, document: &Document) -> Option<String> {
        if self.stored.as_ref() != Some(document) {
            host::remember(&document.to_link());
            self.stored = Some(document.clone());
        }
        None
    }
}
