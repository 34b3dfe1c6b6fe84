//! Which file the document belongs in, and which paths to offer.

use std::path::{Path, PathBuf};

use super::platform::files;
use crate::export::Format;

#[derive(Default)]
pub struct Places {
    /// The last file that was opened or written.
    pub recent: Option<PathBuf>,
    /// The file that the user has agreed to save this document in.
    pub own_file: Option<PathBuf>,
}

impl Places {
    /// The path to offer for a new file.
    pub fn suggest(&self, name: &str) -> PathBuf {
        let folder = self.recent.as_deref().and_then(Path::parent);
        folder
            .map_or_else(files::first_folder, Path::to_owned)
            .join(name)
    }

    /// The path to offer for the document: its own file, if it has one.
    pub fn suggest_document(&self) -> PathBuf {
        let opened = self
            .recent
            .clone()
            .filter(|path| Format::of_path(path) == Ok(Format::Toml));
        self.own_file
            .clone()
            .or(opened)
            .unwrap_or_else(|| self.suggest("lawn.toml"))
    }
}
