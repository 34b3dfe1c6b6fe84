//! Which paths to offer.

use std::path::{Path, PathBuf};

use crate::app::platform::files;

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
}
