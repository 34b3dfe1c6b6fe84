//! The document that a page starts with.
//!
//! It is a link. It is kept in the page's address, and in the browser's storage for a visit with no link. A tab also
//! keeps its own copy, so that what other tabs do cannot change its reload.

use std::path::PathBuf;

use super::host;
use super::storage::{LINK, Storage};
use crate::app::platform::Recalled;
use crate::document::Document;
use crate::message::{Language, Message, msg};

/// The language of the link that the tab was opened at. Files that are opened later do not change it.
const LINK_LANGUAGE: &str = "link-language";

/// The document of a link that the user has opened or edited, or a notice of what is wrong with it.
pub fn followed_link() -> Option<Result<Document, Message>> {
    let refused = |error: crate::Error| msg!("notice-link-refused", reason = error.sentence());
    Some(Document::from_link(&host::take_link()?).map_err(refused))
}

/// The page's storage, and the document of the address or else the remembered one.
pub fn recall(_: Option<PathBuf>) -> (Storage, Recalled) {
    let storage = Storage::of_this_page();
    let link = host::stored_in_tab(LINK).or_else(host::remembered);
    let mut recalled = Recalled {
        document: link.and_then(|link| Document::from_link(&link).ok()),
        ..Recalled::default()
    };

    match followed_link() {
        Some(Ok(document)) => {
            if recalled.document.as_ref() != Some(&document) {
                // The tab's presentation belongs to the link that it has left.
                host::clear_tab();
                host::store_in_tab(LINK_LANGUAGE, document.named_language().map(Language::code));
                recalled.is_new_link = true;
            }
            recalled.document = Some(document);
        }
        // A bad address stays, to be corrected, until the document changes.
        Some(Err(problem)) => {
            recalled.document.get_or_insert_default();
            recalled.is_stored = true;
            recalled.problem = Some(problem);
        }
        None => {}
    }

    let link = recalled.document.clone().unwrap_or_default().to_link();
    host::store_in_tab(LINK, Some(&link));
    recalled.link_language =
        host::stored_in_tab(LINK_LANGUAGE).and_then(|code| Language::of_code(&code));
    (storage, recalled)
}
