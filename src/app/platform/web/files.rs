//! Files in a browser. A path is only a name: one that was picked, or one to download under.

use std::path::{Path, PathBuf};

use super::host;
use crate::document::lesson::Lesson;
use crate::document::{Contents, Document, ExistingFile, MAX_FIGURE};
use crate::error::Result;
use crate::export::raster::Image;
use crate::export::{self, Format, png};
use crate::message::Message;
use crate::model::proof;
use crate::model::search::Bounds;
use crate::steps::Pace;

/// The document or the lesson in the file that was last picked or dropped, and a notice if something had to be assumed.
pub async fn open(path: &Path, _: &Pace) -> Result<(Contents, Option<Message>)> {
    let read = host::read(MAX_FIGURE as f64)
        .await
        .map_err(|reason| host::failed(&reason));
    read.and_then(|bytes| Contents::from_bytes_noting(&js_sys::Uint8Array::new(&bytes).to_vec()))
        .map_err(|error| error.while_opening(path))
}

/// The bytes of the file that was last picked or dropped.
pub async fn read_small(_: &Path) -> Result<Vec<u8>> {
    let bytes = host::read(MAX_FIGURE as f64)
        .await
        .map_err(|reason| host::failed(&reason))?;
    Ok(js_sys::Uint8Array::new(&bytes).to_vec())
}

fn download(path: &Path, bytes: &[u8]) {
    host::download(
        &path.file_name().unwrap_or_default().to_string_lossy(),
        bytes,
    );
}

/// Downloads a document or a figure, by the name's ending. Returns what the figure leaves out.
pub async fn save(document: &Document, path: &Path, pace: &Pace) -> Result<Vec<Message>> {
    let mut bytes = Vec::new();
    let notes = export::write(document, Format::of_path(path)?, &mut bytes, pace).await?;
    download(path, &bytes);
    Ok(notes)
}

/// Downloads a lesson or its PDF, by the name's ending.
pub async fn save_lesson(lesson: &Lesson, path: &Path, pace: &Pace) -> Result<()> {
    download(
        path,
        &export::lesson::bytes(lesson, Format::of_path(path)?, pace).await?,
    );
    Ok(())
}

#[expect(clippy::unnecessary_wraps, reason = "the desktop's can fail")]
pub fn save_bytes(path: &Path, bytes: &[u8]) -> Result<()> {
    download(path, bytes);
    Ok(())
}

/// This page is its own empty page.
pub fn has_empty_page() -> bool {
    true
}

/// A copy of this page that has this `title`, and starts in the lesson.
pub fn page_with_lesson(lesson: &Lesson, title: &str, _: Option<PathBuf>) -> Result<String> {
    host::page_with_lesson(title, &lesson.to_toml()).map_err(|reason| host::failed(&reason))
}

/// Downloads a proof of the search's lower bound.
pub async fn save_proof(bounds: &Bounds, path: &Path, pace: &Pace) -> Result<()> {
    let mut text = String::new();
    proof::prove(bounds, &mut text, pace).await?;
    download(path, text.as_bytes());
    Ok(())
}

/// Downloads pixels as a PNG that carries `document`.
pub fn save_image(image: &Image, document: &Document, path: &Path) -> Result<()> {
    let mut bytes = Vec::new();
    png::write_image(image, document, &mut bytes)?;
    download(path, &bytes);
    Ok(())
}

/// A file that has been dropped on the page, or picked.
pub fn dropped(_: &egui::Context) -> Option<PathBuf> {
    host::take_file().map(PathBuf::from)
}

/// The browser itself keeps a download from replacing a file.
pub fn exists(_: &Path) -> bool {
    false
}

pub fn existing(_: &Path) -> Option<ExistingFile> {
    None
}

pub fn are_same(one: &Path, other: &Path) -> bool {
    one == other
}

pub fn is_folder(path: &Path) -> bool {
    crate::document::atomic::names_no_file(path)
}

pub fn home() -> Option<PathBuf> {
    None
}

pub fn first_folder() -> PathBuf {
    PathBuf::new()
}
