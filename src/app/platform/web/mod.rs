//! A web page. What only JavaScript can do is in `packaging/web/host.js`.

pub mod files;
mod host;
mod launch;
mod memory;
mod transfer;

pub use host::{address, announce, handout, is_touched, ready, save_licences};
pub use launch::open_canvas;
pub use memory::{Memory, followed_link};
pub use transfer::{Choosing, Clipboard, FileChooser, copy_text};

pub fn fill_screen(_: &egui::Context, fills: bool) {
    host::fill_screen(fills);
}
