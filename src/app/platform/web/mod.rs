//! A web page. What only JavaScript can do is in `packaging/web/host.js`.

pub mod files;
mod fingers;
mod host;
mod launch;
mod mirror;
mod recall;
mod storage;
mod transfer;

pub use host::{
    address, announce, clear_address, handout, is_framed, is_touched, print, ready, save_licences,
    set_language, set_presenting, take_screen_change,
};
pub use launch::{Hosted, open_canvas};
pub use recall::{followed_link, recall};
pub use storage::Storage;
pub use transfer::{Choosing, Clipboard, FileChooser, Reservation, copy_text};

pub fn fill_screen(_: &egui::Context, fills: bool) {
    host::fill_screen(fills);
}
