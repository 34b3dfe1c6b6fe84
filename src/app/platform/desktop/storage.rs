//! Named texts that outlast the program, as files in the state folder. All windows share them.

use std::fs;
use std::path::PathBuf;

use crate::document::{Document, atomic};
use crate::error::{ErrorKind, Result};
use crate::message::msg;

/// The file with the document that was last shown.
pub(super) const DOCUMENT: &str = "last.toml";

/// The state folder, if there is one.
#[derive(Clone)]
pub struct Storage {
    pub(super) folder: Option<PathBuf>,
}

impl Storage {
    /// Only web pages have a storage of their own beside the shared one.
    pub fn shared(&self) -> Self {
        self.clone()
    }

    #[expect(clippy::unused_self, reason = "the web's has the same method")]
    pub fn scope(&self) -> &'static str {
        ""
    }

    /// Whether there is a place to store things. Writing there can still fail.
    pub fn exists(&self) -> bool {
        self.folder.is_some()
    }

    pub fn names(&self) -> Vec<String> {
        let entries = self.folder.iter().flat_map(fs::read_dir).flatten();
        entries
            .filter_map(|entry| entry.ok()?.file_name().into_string().ok())
            .collect()
    }

    /// A file that exists but cannot be read gives an empty text, so that it is not taken for a missing one.
    pub fn read(&self, name: &str) -> Option<String> {
        let path = Some(self.folder.as_ref()?.join(name)).filter(|path| path.is_file())?;
        Some(String::from_utf8(fs::read(path).unwrap_or_default()).unwrap_or_default())
    }

    pub fn write(&self, name: &str, text: &str) -> Result<()> {
        let Some(folder) = &self.folder else {
            return Err(ErrorKind::System.because(msg!("system-no-state-folder")));
        };
        // If the folder cannot be made, the write says why.
        let _ = fs::create_dir_all(folder);
        atomic::write_bytes(&folder.join(name), text.as_bytes())
    }

    pub fn remove(&self, name: &str) {
        if let Some(folder) = &self.folder {
            let _ = fs::remove_file(folder.join(name));
        }
    }

    pub fn write_document(&self, document: &Document) -> Result<()> {
        self.write(DOCUMENT, &document.to_toml())
    }

    /// A text about what a window shows. The last window to write it decides.
    pub fn read_for_window(&self, name: &str) -> Option<String> {
        self.read(name)
    }

    /// `None` removes the text.
    pub fn write_for_window(&self, name: &str, text: Option<&str>) -> Result<()> {
        let Some(text) = text else {
            self.remove(name);
            return Ok(());
        };
        self.write(name, text)
    }

    /// Only a browser's tab has texts of its own, which outlast a reload.
    #[expect(clippy::unused_self, reason = "the web's has the same method")]
    pub fn read_in_tab(&self, _: &str) -> Option<String> {
        None
    }

    #[expect(clippy::unused_self, reason = "the web's has the same method")]
    pub fn write_in_tab(&self, _: &str, _: &str) {}

    /// Renames a damaged file, and returns its new name.
    pub fn set_aside(&self, name: &str) -> Option<String> {
        let folder = self.folder.as_ref()?;
        let mut names = (1..1000).map(|number| format!("damaged-{number}.toml"));
        let new_name = names.find(|name| !folder.join(name).exists())?;
        fs::rename(folder.join(name), folder.join(&new_name)).ok()?;
        Some(new_name)
    }
}
