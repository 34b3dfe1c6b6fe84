//! Which path a dialog offers.

use std::path::{Path, PathBuf};

use super::path::PathPicker;
use crate::app::platform::{FileChooser, Purpose, files};

/// Makes the path picker of each dialog.
#[derive(Default)]
pub struct PathPickers {
    /// The last file that was opened or written.
    pub recent_file: Option<PathBuf>,
    pub chooser: FileChooser,
}

impl PathPickers {
    /// The path to offer for a new file.
    pub fn suggest(&self, name: &str) -> PathBuf {
        let folder = self.recent_file.as_deref().and_then(Path::parent);
        folder
            .map_or_else(files::first_folder, Path::to_owned)
            .join(name)
    }

    pub fn offer(&self, name: &str, purpose: Purpose) -> PathPicker {
        PathPicker::new(&self.suggest(name), purpose, &self.chooser)
    }
}
