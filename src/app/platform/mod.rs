//! All that the app knows of the system it runs on: threads, files and folders, the clipboard,
//! native dialogs, remembered state and start-up. The desktop and the browser offer the same names.

#[cfg(not(target_family = "wasm"))]
mod desktop;
mod job;
pub mod locale;
#[cfg(target_family = "wasm")]
mod web;

#[cfg(not(target_family = "wasm"))]
pub use desktop::*;
#[cfg(test)]
pub use job::forgo_threads;
pub use job::{Job, JobOutcome};
#[cfg(target_family = "wasm")]
pub use web::*;

use crate::document::Document;
pub use crate::document::atomic::write_all;
use crate::export::Format;
use crate::message::{Language, Message};

/// Whether this is a web page, where files are downloaded and there is nothing to quit.
pub const IS_WEB: bool = cfg!(target_family = "wasm");

/// What the window starts with, unless it is given a document.
#[derive(Default)]
pub struct Recalled {
    pub document: Option<Document>,
    /// Whether that need not be stored again until it changes.
    pub is_stored: bool,
    /// Why a stored document or a link could not be used.
    pub problem: Option<Message>,
    /// Whether a page was opened at another link than it was left at.
    pub is_new_link: bool,
    /// The language that was named by the link that a page was opened at.
    pub link_language: Option<Language>,
}

/// What a file is being chosen for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Purpose {
    Open,
    /// A file of this format.
    Write(Format),
    /// A picture of this format, or of any other that its name ends in.
    Export(Format),
    /// A file of some other kind, whose name has this ending.
    WriteOther(&'static str),
    /// The empty web page, to read.
    OpenPage,
}

impl Purpose {
    pub fn is_opening(self) -> bool {
        matches!(self, Self::Open | Self::OpenPage)
    }
}
