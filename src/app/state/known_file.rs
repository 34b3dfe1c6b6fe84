//! The file that a document or a lesson was opened from or saved to.

use std::cell::Cell;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use crate::app::platform::files;
use crate::document::lesson::Lesson;
use crate::export::Format;
use crate::message::{Message, msg};

/// A TOML file of the user's.
#[derive(Clone)]
pub struct KnownFile {
    pub path: PathBuf,
    /// What it held then, as this program would write it.
    pub toml: Arc<str>,
    /// Whether the user has saved there, so that Save need not ask for a name.
    pub was_saved: bool,
}

impl KnownFile {
    /// Returns `None` for a figure, which cannot be saved to.
    pub fn opened(path: &Path, toml: String) -> Option<Self> {
        (Format::of_path(path) == Ok(Format::Toml)).then(|| Self {
            path: path.to_owned(),
            toml: toml.into(),
            was_saved: false,
        })
    }
}

/// Tells a document or a lesson from all others, through all its edits. Each default is a new one.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Identity(u64);

impl Default for Identity {
    fn default() -> Self {
        thread_local! {
            static NEXT: Cell<u64> = Cell::default();
        }
        Self(NEXT.replace(NEXT.get() + 1))
    }
}

/// Where a document or a lesson is saved.
#[derive(Clone, Default)]
pub struct SaveState {
    pub identity: Identity,
    pub file: Option<KnownFile>,
    /// For a lesson, what it was when it was last opened or saved.
    pub lesson: Option<Arc<Lesson>>,
}

impl SaveState {
    /// A sentence for each thing that saving to `path` would lose, and that the user may not expect.
    pub fn losses(&self, path: &Path) -> Vec<Message> {
        let Some(existing) = files::existing(path) else {
            return Vec::new();
        };

        let mut losses = Vec::new();
        let known = self.file.as_ref();
        let known = known.filter(|file| files::are_same(&file.path, path));
        if known.is_some_and(|file| !existing.matches(&file.toml)) {
            losses.push(msg!("overwrite-changed"));
        }
        if existing.steps > 0 && !(self.lesson.is_some() && known.is_some()) {
            losses.push(msg!(
                "overwrite-lesson",
                steps = msg!("count-steps", count = existing.steps)
            ));
        }
        if !existing.comments.is_empty() {
            losses.push(msg!("overwrite-comments"));
        }
        losses
    }

    /// The file that Save can write without a question.
    pub fn safe_path(&self) -> Option<&Path> {
        let file = self.file.as_ref()?;
        (file.was_saved && self.losses(&file.path).is_empty()).then_some(&file.path)
    }
}
