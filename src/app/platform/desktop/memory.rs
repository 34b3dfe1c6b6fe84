//! What is remembered from one run to the next: the document, the lesson being shown, and the window's size.

use std::fs;
use std::path::{Path, PathBuf};

use egui::{Context, Vec2};

use super::Storage;
use crate::app::platform::Job;
use crate::document::Document;
use crate::error::{ErrorKind, Result};
use crate::message::{Language, Message, msg};

const DOCUMENT: &str = "last.toml";
const WINDOW: &str = "window-size.txt";
/// This file is there if the window was maximised. Its size is then the one to go back to.
const MAXIMISED: &str = "maximised.txt";

/// `BILLIARD_MOWER_STATE`, or the platform's usual place.
pub fn usual_folder() -> Option<PathBuf> {
    let chosen = std::env::var_os("BILLIARD_MOWER_STATE")
        .filter(|folder| !folder.is_empty())
        .map(PathBuf::from);
    chosen.or_else(|| {
        Some(
            dirs::state_dir()
                .or_else(dirs::data_local_dir)?
                .join("billiard-mower"),
        )
    })
}

pub fn window_size(folder: &Path) -> Option<Vec2> {
    let text = fs::read_to_string(folder.join(WINDOW)).ok()?;
    let (width, height) = text.trim().split_once(' ')?;
    let side = |text: &str| {
        text.parse()
            .ok()
            .filter(|side| (200.0..=4096.0).contains(side))
    };
    Some(Vec2::new(side(width)?, side(height)?))
}

pub fn was_maximised(folder: &Path) -> bool {
    folder.join(MAXIMISED).is_file()
}

/// A file's name, and its text. With none it is to be removed.
type Change = (&'static str, Option<String>);

fn store(storage: &Storage, (name, text): &Change) -> Result<()> {
    let Some(text) = text else {
        storage.remove(name);
        return Ok(());
    };
    storage.write(name, text)
}

pub struct Memory {
    pub storage: Storage,
    pub window: Option<Vec2>,
    pub is_maximised: Option<bool>,
    stored: Option<Document>,
    pending: Vec<Change>,
    job: Option<Job<()>>,
    complained: bool,
}

impl Memory {
    pub fn new(folder: Option<PathBuf>) -> Self {
        Self {
            storage: Storage { folder },
            window: None,
            is_maximised: None,
            stored: None,
            pending: Vec::new(),
            job: None,
            complained: false,
        }
    }

    /// The remembered document, or a notice if it was damaged. A damaged file is kept under a new name.
    pub fn recall(&mut self) -> (Option<Document>, Option<Message>) {
        let Some(path) = self
            .storage
            .folder
            .as_ref()
            .map(|folder| folder.join(DOCUMENT))
            .filter(|path| path.exists())
        else {
            return (None, None);
        };
        // Reading something that is not a file, such as a pipe, might never end.
        let opened = if path.is_file() {
            Document::open(&path)
        } else {
            Err(ErrorKind::System.because(msg!("system-not-a-file")))
        };
        match opened {
            Ok(document) => {
                self.stored = Some(document.clone());
                (Some(document), None)
            }
            Err(error) => {
                let error = error.clause();
                let notice = if let Some(name) = self.storage.set_aside(DOCUMENT) {
                    msg!("notice-settings-set-aside", name, error)
                } else {
                    // Nothing is stored from now on, since that would overwrite the file.
                    self.storage.folder = None;
                    msg!("notice-settings-unreadable", error)
                };
                (None, Some(notice))
            }
        }
    }

    /// Only a web page is opened at a link.
    #[expect(clippy::unused_self, reason = "the web's has the same form")]
    pub fn has_new_link(&self) -> bool {
        false
    }

    #[expect(clippy::unused_self, reason = "the web's has the same form")]
    pub fn link_language(&self) -> Option<Language> {
        None
    }

    pub fn read(&self, name: &str) -> Option<String> {
        self.storage.read(name)
    }

    /// Queues `text` to be stored under `name`. `None` removes the stored text.
    pub fn write(&mut self, name: &'static str, text: Option<String>) {
        self.pending.retain(|(other, _)| *other != name);
        self.pending.push((name, text));
    }

    pub fn keep(&mut self, document: &Document) {
        if self.stored.as_ref() != Some(document) {
            self.stored = Some(document.clone());
            self.write(DOCUMENT, Some(document.to_toml()));
        }
    }

    /// Stores what has changed, in the background. Returns a notice, once, if that fails.
    pub fn flush(&mut self, ctx: &Context) -> Option<Message> {
        let failure = Job::finished(&mut self.job).and_then(Result::err);
        let is_due = self.job.is_none() && !self.pending.is_empty();
        if is_due && self.storage.exists() {
            let storage = self.storage.clone();
            let changes = std::mem::take(&mut self.pending);
            self.job = Some(Job::start(ctx, async move |_| {
                changes
                    .iter()
                    .map(|change| store(&storage, change))
                    .fold(Ok(()), Result::and)
            }));
        }
        let error = failure.filter(|_| !self.complained)?;
        self.complained = true;
        Some(msg!(
            "notice-settings-not-remembered",
            error = error.clause()
        ))
    }

    /// Stores everything before the program ends, when a failure can no longer be shown.
    pub fn close(&mut self, document: &Document) {
        if let Some(job) = self.job.take() {
            job.wait();
        }
        self.write(DOCUMENT, Some(document.to_toml()));
        if let Some(is_maximised) = self.is_maximised {
            self.write(MAXIMISED, is_maximised.then(String::new));
        }
        if let Some(size) = self.window {
            self.write(WINDOW, Some(format!("{:.0} {:.0}\n", size.x, size.y)));
        }
        for change in &self.pending {
            let _ = store(&self.storage, change);
        }
    }
}
