//! What the app asks of the system that it runs on.

mod browse;
mod clipboard;
mod job;
mod launch;
mod memory;

pub use browse::{Browser, Browsing, Purpose};
pub use clipboard::Clipboard;
pub use job::Job;
pub use launch::{Renderer, launch};
pub use memory::Memory;
