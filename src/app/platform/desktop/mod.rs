//! Linux, Windows and macOS.

mod chooser;
mod clipboard;
pub mod files;
mod launch;
mod recall;
mod storage;

pub use chooser::{Choosing, FileChooser};
pub use clipboard::{Clipboard, Reservation, copy_text};
pub use launch::{Renderer, open_window};
pub use recall::{WindowShape, recall, usual_folder};
pub use storage::Storage;

/// What a link has before its `#`: the web page, wherever the reader keeps it.
pub fn address() -> String {
    "billiard-mower.html".into()
}

/// The lesson that the program came with. Only a web page can have one.
pub fn handout() -> Option<String> {
    None
}

/// Only a web page can be inside another one.
pub fn is_framed() -> bool {
    false
}

/// Whether the main pointer is a finger.
pub fn is_touched() -> bool {
    false
}

pub fn fill_screen(ctx: &egui::Context, fills: bool) {
    ctx.send_viewport_cmd(egui::ViewportCommand::Fullscreen(fills));
}

/// Only the web page prints. On the desktop, that is left to a PDF viewer.
pub fn print() {}

/// Only a web page has to tell anyone its language.
pub fn set_language(_: &str) {}
