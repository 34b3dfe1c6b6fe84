//! Starting the tasks that open and write files, and taking their reports.

use std::path::PathBuf;

use super::Visualizer;
use crate::app::state::known_file::KnownFile;
use crate::app::state::notice::Notice;
use crate::app::tasks::{Report, Task, TaskOutcome};
use crate::app::{dialogs, platform};
use crate::document::{Contents, Document};
use crate::message::msg;

impl Visualizer {
    pub fn is_idle(&self) -> bool {
        self.tasks.progress().is_none() && self.screenshot.is_none()
    }

    pub fn run(&mut self, task: Task) {
        let has_started = self.tasks.start(&self.ctx, task);
        self.notice = (!has_started).then_some(Notice::Problem(msg!("notice-busy")));
        if let Some(dialog) = &mut self.dialog {
            dialog.awaits_task |= has_started;
        }
    }

    /// Opens a file that has been dropped, and saves a screenshot that has been taken.
    pub(super) fn receive_files(&mut self) {
        if let Some(path) = platform::files::dropped(&self.ctx) {
            self.run(Task::open(path));
        }

        let Some(mut screenshot) = self.screenshot.take() else {
            return;
        };
        match screenshot.poll(&self.ctx) {
            None => self.screenshot = Some(screenshot),
            Some(Ok(image)) => {
                let document = self.editor.document().clone();
                self.run(Task::save_screenshot(image, document, screenshot.path));
            }
            Some(Err(error)) => self.notice = Some(Notice::Problem(error.sentence())),
        }
    }

    /// Moves the task on, and acts on its outcome. Returns what it has opened, and from which file.
    pub fn poll_task(&mut self) -> Option<(Contents, Option<PathBuf>)> {
        let Report { outcome, notice } = self.tasks.poll()?;
        self.notice = Some(notice);
        self.dialog.take_if(|dialog| match outcome {
            TaskOutcome::Opened(..) | TaskOutcome::OpenedTranslation(_) => true,
            TaskOutcome::Unfinished => false,
            _ => dialog.awaits_task,
        });

        let recent_file = &mut self.pickers.recent_file;
        match outcome {
            TaskOutcome::Opened(contents, path) => {
                *recent_file = path.clone().or(recent_file.take());
                return Some((contents, path));
            }
            TaskOutcome::OpenedTranslation(locale) => self.set_locale(locale),
            TaskOutcome::Saved(saved) => {
                self.editor.mark_saved(&saved);
                *recent_file = saved.file.map(|file| file.path);
            }
            TaskOutcome::Exported(path) => *recent_file = Some(path),
            TaskOutcome::Proved(bounds) => self.editor.accept_proof(&bounds),
            TaskOutcome::Copied | TaskOutcome::Unfinished => {}
        }
        None
    }

    /// Shows a document from a file or a link. Only a presentation that fills the screen goes on.
    pub fn open(&mut self, document: Document, path: Option<PathBuf>) {
        if !self.fills_screen() {
            self.leave_presentation();
        }
        let file = path.and_then(|path| KnownFile::opened(&path, document.to_toml()));
        self.editor.open_document(document, file);
    }

    /// Writes to the known file, or else asks where to write.
    pub(super) fn save(&mut self) {
        match self.editor.save_state().safe_path() {
            Some(path) => self.run(Task::save(&self.editor, path.to_owned())),
            None => self.save_as(),
        }
    }

    pub(super) fn save_as(&mut self) {
        self.open_dialog(dialogs::files::save(&self.editor, &self.pickers));
    }
}
