//! All that the app knows of the system it runs on: threads, files and folders, the clipboard,
//! native dialogs, remembered state and start-up.

mod browse;
mod clipboard;
pub mod files;
mod job;
mod launch;
mod memory;
mod window;

pub use browse::{Browser, Browsing, Purpose};
pub use clipboard::Clipboard;
#[cfg(test)]
pub use job::forgo_threads;
pub use job::{Ending, Job};
pub use launch::{Renderer, launch};
pub use memory::Memory;
