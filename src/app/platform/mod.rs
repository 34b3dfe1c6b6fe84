//! What the app asks of the system that it runs on.

mod browse;
mod clipboard;

pub use browse::{Browser, Browsing, Purpose};
pub use clipboard::Clipboard;
