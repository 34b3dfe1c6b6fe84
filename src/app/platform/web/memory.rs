//! What a page remembers: its document, and the lesson that it is presenting.
//!
//! The document is a link. It is kept in the page's address, and in the browser's storage for a visit with no
//! link. A tab also keeps its own copy of everything, so that what other tabs do cannot change its reload.

use std::path::PathBuf;

use super::{Storage, host};
use crate::document::Document;
use crate::message::{Language, Message, msg};

/// The name under which a tab keeps its link. A tab that has one has been reloaded.
const LINK: &str = "link";
/// The language of the link that the tab was opened at.
const LINK_LANGUAGE: &str = "link-language";

pub struct Memory {
    pub storage: Storage,
    stored: Option<Document>,
    has_new_link: bool,
    is_reloaded: bool,
    /// Whether a presentation is shared with later tabs. A page inside another one shares only a handout's.
    shares_presentation: bool,
}

/// The document of a link that the user has opened or edited, or a notice of what is wrong with it.
pub fn followed_link() -> Option<Result<Document, Message>> {
    let refused = |error: crate::Error| msg!("notice-link-refused", reason = error.sentence());
    Some(Document::from_link(&host::take_link()?).map_err(refused))
}

impl Memory {
    pub fn new(_: Option<PathBuf>) -> Self {
        Self {
            storage: Storage::of_this_page(),
            stored: None,
            has_new_link: false,
            is_reloaded: host::stored_in_tab(LINK).is_some(),
            shares_presentation: !host::is_framed() || host::handout().is_some(),
        }
    }

    /// The document of the address, or else the remembered one and a notice if the address is bad.
    pub fn recall(&mut self) -> (Option<Document>, Option<Message>) {
        let link = host::stored_in_tab(LINK).or_else(host::remembered);
        let remembered = link.and_then(|link| Document::from_link(&link).ok());
        let (document, notice) = match followed_link() {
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
        };
        if self.has_new_link {
            // The tab's presentation belongs to the link that it has left.
            host::clear_tab();
            let language = document.as_ref().and_then(Document::named_language);
            host::store_in_tab(LINK_LANGUAGE, language.map(Language::code));
        }
        let link = document.clone().unwrap_or_default().to_link();
        host::store_in_tab(LINK, Some(&link));
        (document, notice)
    }

    /// Whether the page was opened at another link than it was left at.
    pub fn has_new_link(&self) -> bool {
        self.has_new_link
    }

    /// The language that was named by the link that the page was opened at. Files that are opened later do not change it.
    #[expect(clippy::unused_self, reason = "the desktop's has the same method")]
    pub fn link_language(&self) -> Option<Language> {
        Language::of_code(&host::stored_in_tab(LINK_LANGUAGE)?)
    }

    pub fn keep(&mut self, document: &Document) {
        if self.stored.as_ref() != Some(document) {
            let link = document.to_link();
            host::remember(&link);
            host::store_in_tab(LINK, Some(&link));
            self.stored = Some(document.clone());
        }
    }

    /// Makes the address that of the lesson which the page carries, until the next document is kept.
    pub fn clear_address(&mut self) {
        if self.stored.take().is_some() {
            host::clear_address();
        }
    }

    pub fn read(&self, name: &str) -> Option<String> {
        if self.is_reloaded || !self.shares_presentation {
            host::stored_in_tab(name)
        } else {
            self.storage.read(name)
        }
    }

    /// Stores a text under `name`, or with none forgets it. No work is lost if that fails.
    #[expect(
        clippy::needless_pass_by_value,
        reason = "the desktop's keeps the text"
    )]
    pub fn write(&mut self, name: &'static str, text: Option<String>) {
        host::store_in_tab(name, text.as_deref());
        if self.shares_presentation {
            match &text {
                Some(text) => drop(self.storage.write(name, text)),
                None => self.storage.remove(name),
            }
        }
    }

    /// A page stores everything at once, so there is nothing to wait for or to report.
    #[expect(clippy::unused_self, reason = "the desktop's has the same method")]
    pub fn flush(&mut self, _: &egui::Context) -> Option<Message> {
        None
    }
}
