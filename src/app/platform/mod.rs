//! All that the app knows of the system it runs on: threads, files and folders, the clipboard,
//! native dialogs, remembered state and start-up. The desktop and the browser offer the same names.

#[cfg(not(target_family = "wasm"))]
mod desktop;
mod job;
#[cfg(target_family = "wasm")]
mod web;

#[cfg(not(target_family = "wasm"))]
pub use desktop::*;
#[cfg(test)]
pub use job::forgo_threads;
pub use job::{Ending, Job};
#[cfg(target_family = "wasm")]
pub use web::*;

use crate::export::Format;

/// Whether this is a web page, where files are downloaded and there is nothing to quit.
pub const IS_WEB: bool = cfg!(target_family = "wasm");

/// What a file is being chosen for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Purpose {
    Open,
    /// A file of this format.
    Write(Format),
    /// A picture of this format, or of any other that its name ends in.
    Export(Format),
}
