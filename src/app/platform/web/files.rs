//! Files in a browser. A path is only a name: one that was picked, or one to download under.

use std::path::{Path, PathBuf};

use super::host;
use crate::document::lesson::Lesson;
use crate::document::{Contents, ExistingFile, MAX_FIGURE};
use crate::error::Result;
use crate::message::Message;
use crate::steps::Pace;

/// The document or the lesson in the file that was last picked or dropped, and a notice if something had to be assumed.
pub async fn open(path: &Path, _: &Pace) -> Result<(Contents, Option<Message>)> {
    let read = read_small(path).await;
    read.and_then(|bytes| Contents::from_bytes_noting(&bytes))
        .map_err(|error| error.while_opening(path))
}

/// The bytes of the file that was last picked or dropped.
pub async fn read_small(_: &Path) -> Result<Vec<u8>> {
    let bytes = host::read(MAX_FIGURE as f64)
        .await
        .map_err(|reason| host::failed(&reason))?;
    Ok(js_sys::Uint8Array::new(&bytes).to_vec())
}

/// A file that is being filled.
pub type Destination = Vec<u8>;

/// Downloads the file that `fill` makes, unless that fails.
pub async fn store<T>(
    path: &Path,
    fill: impl AsyncFnOnce(&mut Destination) -> Result<T>,
) -> Result<T> {
    let mut bytes = Vec::new();
    let outcome = fill(&mut bytes).await?;
    host::download(
        &path.file_name().unwrap_or_default().to_string_lossy(),
        &bytes,
    );
    Ok(outcome)
}

/// This page is its own empty page.
pub fn has_empty_page() -> bool {
    true
}

/// A copy of this page that has this `title`, and starts in the lesson.
pub fn page_with_lesson(lesson: &Lesson, title: &str, _: Option<PathBuf>) -> Result<String> {
    host::page_with_lesson(title, &lesson.to_toml()).map_err(|reason| host::failed(&reason))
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
