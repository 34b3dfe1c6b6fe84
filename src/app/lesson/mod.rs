//! Lessons: making one, presenting it, handing it out, and a student's work on it.

mod authoring;
pub mod autosave;
pub mod bar;
pub mod bookmark;
pub mod dialogs;
mod progress;
mod recovery;
pub mod saved_work;
pub mod session;
pub mod slide;
mod teaching;
