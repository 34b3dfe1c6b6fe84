//! What a new window takes over from the last one: the document, and the window's size.

use std::fs;
use std::path::{Path, PathBuf};

use egui::{Context, Vec2};

use super::storage::{DOCUMENT, Storage};
use crate::app::platform::Recalled;
use crate::document::Document;
use crate::error::ErrorKind;
use crate::message::msg;

/// The file with the window's size.
const WINDOW: &str = "window-size.txt";
/// This file is there if the window was maximised. Its size is then the one to go back to.
const MAXIMISED: &str = "maximised.txt";

/// `BILLIARD_MOWER_STATE`, or the platform's usual place.
pub fn usual_folder() -> Option<PathBuf> {
    let chosen = std::env::var_os("BILLIARD_MOWER_STATE")
        .filter(|folder| !folder.is_empty())
        .map(PathBuf::from);
    chosen.or_else(|| {
        Some(
            dirs::state_dir()
                .or_else(dirs::data_local_dir)?
                .join("billiard-mower"),
        )
    })
}

pub fn window_size(folder: &Path) -> Option<Vec2> {
    let text = fs::read_to_string(folder.join(WINDOW)).ok()?;
    let (width, height) = text.trim().split_once(' ')?;
    let side = |text: &str| {
        text.parse()
            .ok()
            .filter(|side| (200.0..=4096.0).contains(side))
    };
    Some(Vec2::new(side(width)?, side(height)?))
}

pub fn was_maximised(folder: &Path) -> bool {
    folder.join(MAXIMISED).is_file()
}

/// The window as it last was outside a presentation.
#[derive(Default)]
pub struct WindowShape {
    size: Option<Vec2>,
    is_maximised: Option<bool>,
}

impl WindowShape {
    pub fn measure(&mut self, ctx: &Context) {
        self.is_maximised = ctx.input(|input| input.viewport().maximized);
        if self.is_maximised != Some(true) {
            self.size = Some(ctx.viewport_rect().size() * ctx.zoom_factor());
        }
    }

    /// This is done as the program ends, when a failure can no longer be shown.
    pub fn store(&self, storage: &Storage) {
        if let Some(is_maximised) = self.is_maximised {
            let _ = storage.write_for_window(MAXIMISED, is_maximised.then_some(""));
        }
        if let Some(size) = self.size {
            let _ = storage.write(WINDOW, &format!("{:.0} {:.0}\n", size.x, size.y));
        }
    }
}

/// The storage in `folder`, and its document. A damaged one is kept under a new name.
pub fn recall(folder: Option<PathBuf>) -> (Storage, Recalled) {
    let path = folder.as_ref().map(|folder| folder.join(DOCUMENT));
    let mut storage = Storage { folder };
    let mut recalled = Recalled {
        is_stored: true,
        ..Recalled::default()
    };

    let opened = match path {
        Some(path) if path.is_file() => Document::open(&path),
        // Reading something that is not a file, such as a pipe, might never end.
        Some(path) if path.exists() => Err(ErrorKind::System.because(msg!("system-not-a-file"))),
        _ => return (storage, recalled),
    };

    match opened.map_err(|error| error.clause()) {
        Ok(document) => recalled.document = Some(document),
        Err(error) => {
            recalled.problem = Some(if let Some(name) = storage.set_aside(DOCUMENT) {
                msg!("notice-settings-set-aside", name, error)
            } else {
                // Nothing is stored from now on, since that would overwrite the file.
                storage.folder = None;
                msg!("notice-settings-unreadable", error)
            });
        }
    }
    (storage, recalled)
}
