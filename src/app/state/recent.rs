//! Which paths to offer.

use std::path::{Path, PathBuf};

use crate::app::platform::files;
use crate::export::Format;

#[derive(Default)]
pub struct Recent {
    /// The last file that was opened or written.
    pub file: Option<PathBuf>,
}

impl Recent {
    /// The path to offer for a new file.
    pub fn suggest(&self, name: &str) -> PathBuf {
        let folder = self.file.as_deref().and_then(Path::parent);
        folder
            .map_or_else(files::first_folder, Path::to_owned)
            .join(name)
    }

    /// The path to offer for the document: its own file, if it has one.
    pub fn suggest_document(&self, own_file: Option<&Path>) -> PathBuf {
        let opened = self
            .file
            .clone()
            .filter(|path| Format::of_path(path) == Ok(Format::Toml));
        own_file
            .map(Path::to_owned)
            .or(opened)
            .unwrap_or_else(|| self.suggest("lawn.toml"))
    }
}
