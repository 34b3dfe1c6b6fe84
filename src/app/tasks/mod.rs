//! Opening, saving, exporting, copying and proving: one at a time, in the background.

mod runner;
pub mod screenshot;
mod work;

use std::path::PathBuf;

use egui::Context;

use super::platform::{Clipboard, Job};
use super::state::known_file::SaveState;
use super::state::notice::Notice;
use crate::document::Contents;
use crate::error::Result;
use crate::message::{Locale, Message};
use crate::model::search::Bounds;
use crate::steps::Pace;
pub use runner::TaskRunner;

/// What a task does. That decides what happens when it is stopped.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum TaskKind {
    #[default]
    Opening,
    Saving,
    Exporting,
    Copying,
    Proving,
}

/// Starts a task's future. A copy must reserve the clipboard at that moment.
type StartJob = dyn FnOnce(&Context, &Clipboard) -> Job<Report>;

/// Work that has not yet started. `work.rs` makes each kind.
pub struct Task {
    kind: TaskKind,
    start: Box<StartJob>,
}

impl Task {
    fn new(
        kind: TaskKind,
        work: impl AsyncFnOnce(&Pace) -> Result<Report> + Send + 'static,
    ) -> Self {
        Self {
            kind,
            start: Box::new(|ctx, _| Job::start(ctx, work)),
        }
    }
}

/// What has come of a task.
pub enum TaskOutcome {
    /// From this file, or else from a link.
    Opened(Contents, Option<PathBuf>),
    OpenedTranslation(Locale),
    Saved(SaveState),
    Exported(PathBuf),
    Copied,
    /// A search's result, with the length that has been proved.
    Proved(Box<Bounds>),
    /// It failed, or was stopped.
    Unfinished,
}

/// The outcome of a task, and what to tell the user.
pub struct Report {
    pub outcome: TaskOutcome,
    pub notice: Notice,
}

impl TaskOutcome {
    fn with_news(self, news: Message, notes: impl IntoIterator<Item = Message>) -> Report {
        Report {
            outcome: self,
            notice: Notice::News(Message::paragraph([news].into_iter().chain(notes))),
        }
    }
}
