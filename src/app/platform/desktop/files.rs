//! The user's files and folders.

use std::path::{Path, PathBuf};

use crate::document::lesson::Lesson;
use crate::document::{Contents, Document, atomic};
use crate::error::Result;
use crate::export::raster::Image;
use crate::export::{self, png};
use crate::steps::Pace;

/// The document or the lesson in a file, and a notice if something had to be assumed.
pub async fn open(path: &Path, pace: &Pace) -> Result<(Contents, Option<String>)> {
    pace.reached(0.0).await;
    Contents::open_noting(path)
}

/// Writes a document or a figure, by the name's ending. Returns what the figure leaves out.
pub async fn save(document: &Document, path: &Path, pace: &Pace) -> Result<Vec<String>> {
    export::save(document, path, pace).await
}

/// Writes a lesson or its PDF, by the name's ending.
pub async fn save_lesson(lesson: &Lesson, path: &Path, pace: &Pace) -> Result<()> {
    export::lesson::save(lesson, path, pace).await.map(drop)
}

/// The desktop has no web page to copy, and says how to get to one.
pub fn save_page(_: &Lesson, _: &str, _: &Path) -> Result<()> {
    Err(export::lesson::no_page())
}

/// Writes pixels as a PNG that carries `document`.
pub fn save_image(image: &Image, document: &Document, path: &Path) -> Result<()> {
    let mut draft = atomic::TemporaryFile::begin(path)?;
    let filled = png::write_image(image, document, &mut draft.out);
    draft.finish(filled)
}

/// A file that has been dropped on the window in this frame.
pub fn dropped(ctx: &egui::Context) -> Option<PathBuf> {
    ctx.input(|input| Some(input.raw.dropped_files.first()?.path().to_owned()))
}

pub fn exists(path: &Path) -> bool {
    path.is_file()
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
