//! What would be lost by saving over an existing TOML file.

use std::path::Path;

use super::{Contents, decode, open, repair};

/// The file that a save is about to replace.
pub struct ExistingFile {
    /// The number of its steps, which is 0 unless it is a lesson.
    pub steps: usize,
    /// Its `#` comments. A save writes none.
    pub comments: Vec<String>,
    text: String,
}

impl ExistingFile {
    /// Returns `None` if there is no such file, or if it is not text.
    pub fn read(path: &Path) -> Option<Self> {
        // Reading a pipe or a device might never end.
        let bytes = path
            .is_file()
            .then(|| open::read_within_limits(path))?
            .ok()?;
        let (text, _) = decode::text(&bytes).ok()?;
        let text = text.replace("\r\n", "\n").replace('\r', "\n");
        let comments = repair::statements(&text).filter_map(repair::comment);
        Some(Self {
            steps: match Contents::from_toml(&text) {
                Ok(Contents::Lesson(lesson)) => lesson.steps.len(),
                // A lesson with a mistake in it is still worth keeping.
                _ => repair::count_steps(&text),
            },
            comments: comments.map(String::from).collect(),
            text,
        })
    }

    /// Whether it holds the same document or lesson as `toml`, which this program wrote.
    pub fn matches(&self, toml: &str) -> bool {
        Contents::from_toml(&self.text).is_ok_and(|contents| contents.to_toml() == toml)
    }
}
