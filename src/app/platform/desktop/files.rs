//! The user's files and folders.

use std::io::Read;
use std::path::{Path, PathBuf};

pub use crate::document::atomic::{Destination, store};
use crate::document::{Contents, ExistingFile, atomic};
use crate::error::{ErrorKind, Result};
use crate::export::page;
pub use crate::export::page::filled as page_with_lesson;
use crate::message::{Message, msg};
use crate::steps::Pace;

/// The document or the lesson in a file, and a notice if something had to be assumed.
pub async fn open(path: &Path, pace: &Pace) -> Result<(Contents, Option<Message>)> {
    pace.reached(0.0).await;
    Contents::open_noting(path)
}

/// The bytes of a file of up to 2 MB.
#[expect(clippy::unused_async, reason = "a page has to wait for its file")]
pub async fn read_small(path: &Path) -> Result<Vec<u8>> {
    const MAX_BYTES: u64 = 2_000_000;
    let mut bytes = Vec::new();
    let read =
        std::fs::File::open(path).and_then(|file| file.take(MAX_BYTES + 1).read_to_end(&mut bytes));
    match read.map_err(|error| atomic::failed(&error))? as u64 {
        ..=MAX_BYTES => Ok(bytes),
        _ => Err(ErrorKind::Limit.because(msg!("translation-too-large"))),
    }
}

/// Whether there is an empty web page to make a students' page from.
pub fn has_empty_page() -> bool {
    page::find_empty().is_some_and(|path| path.is_file())
}

/// A file that has been dropped on the window in this frame.
pub fn dropped(ctx: &egui::Context) -> Option<PathBuf> {
    ctx.input(|input| Some(input.raw.dropped_files.first()?.path().to_owned()))
}

pub fn exists(path: &Path) -> bool {
    path.is_file()
}

/// The text file that a save to `path` would replace.
pub fn existing(path: &Path) -> Option<ExistingFile> {
    ExistingFile::read(path)
}

/// Whether two paths lead to one file.
pub fn are_same(one: &Path, other: &Path) -> bool {
    one == other
        || one
            .canonicalize()
            .is_ok_and(|one| other.canonicalize().is_ok_and(|other| one == other))
}

/// Whether a path is a folder, or could only be one.
pub fn is_folder(path: &Path) -> bool {
    atomic::names_no_file(path) || path.is_dir()
}

pub fn home() -> Option<PathBuf> {
    dirs::home_dir()
}

/// Where files go until the user has named a folder. A program started from a menu may find itself
/// in the root folder, which is no place for them.
pub fn first_folder() -> PathBuf {
    let here = std::env::current_dir()
        .ok()
        .filter(|folder| folder.parent().is_some());
    here.or_else(home).unwrap_or_default()
}
