//! What is remembered from one run to the next: the document, lessons, and the window's size.

use std::fs;
use std::path::{Path, PathBuf};

use egui::{Context, Vec2};

use crate::app::platform::Job;
use crate::document::{Document, atomic};
use crate::error::{ErrorKind, Result};

const DOCUMENT: &str = "last.toml";
const WINDOW: &str = "window-size.txt";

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

/// A file's name, and its text. With none it is to be removed.
type Change = (&'static str, Option<String>);

fn store(folder: &Path, (name, text): &Change) -> Result<()> {
    let Some(text) = text else {
        let _ = fs::remove_file(folder.join(name));
        return Ok(());
    };
    // If the folder cannot be made, the write says why.
    let _ = fs::create_dir_all(folder);
    atomic::write_bytes(&folder.join(name), text.as_bytes())
}

pub struct Memory {
    folder: Option<PathBuf>,
    pub window: Option<Vec2>,
    stored: Option<Document>,
    pending: Vec<Change>,
    job: Option<Job<()>>,
    complained: bool,
}

impl Memory {
    pub fn new(folder: Option<PathBuf>) -> Self {
        Self {
            folder,
            window: None,
            stored: None,
            pending: Vec::new(),
            job: None,
            complained: false,
        }
    }

    /// The remembered document, or a notice if it was damaged. A damaged file is kept under a new name.
    pub fn recall(&mut self) -> (Option<Document>, Option<String>) {
        let Some(path) = self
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
            Err(ErrorKind::System.because("it is not a file"))
        };
        match opened {
            Ok(document) => {
                self.stored = Some(document.clone());
                (Some(document), None)
            }
            Err(error) => {
                let fate = self.set_aside(DOCUMENT);
                (
                    None,
                    Some(format!(
                        "The remembered settings could not be read, and were {fate} ({error})."
                    )),
                )
            }
        }
    }

    /// Renames a file that cannot be read, or else stores nothing from now on. Returns what became of it.
    pub fn set_aside(&mut self, name: &str) -> String {
        let moved = self.folder.as_ref().and_then(|folder| {
            let mut names = (1..1000).map(|number| format!("damaged-{number}.toml"));
            let aside = names.find(|aside| !folder.join(aside).exists())?;
            fs::rename(folder.join(name), folder.join(&aside))
                .ok()
                .map(|()| aside)
        });
        if moved.is_none() {
            self.folder = None;
        }
        moved.map_or("left untouched".into(), |aside| {
            format!("set aside as {aside}")
        })
    }

    /// Only a web page is opened at a link.
    #[expect(clippy::unused_self, reason = "the web's has the same form")]
    pub fn has_new_link(&self) -> bool {
        false
    }

    pub fn read(&self, name: &str) -> Option<String> {
        let path = Some(self.folder.as_ref()?.join(name)).filter(|path| path.is_file())?;
        // A file that cannot be read must not pass for one that is not there.
        Some(String::from_utf8(fs::read(path).unwrap_or_default()).unwrap_or_default())
    }

    /// Has a text stored under `name`, or with none has it forgotten.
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
    pub fn flush(&mut self, ctx: &Context) -> Option<String> {
        let failure = Job::finished(&mut self.job).and_then(Result::err);
        let is_due = self.job.is_none() && !self.pending.is_empty();
        if is_due && let Some(folder) = self.folder.clone() {
            let changes = std::mem::take(&mut self.pending);
            self.job = Some(Job::start(ctx, async move |_| {
                changes
                    .iter()
                    .map(|change| store(&folder, change))
                    .fold(Ok(()), Result::and)
            }));
        }
        let error = failure.filter(|_| !self.complained)?;
        self.complained = true;
        Some(format!("The settings will not be remembered: {error}."))
    }

    /// Stores everything before the program ends, when a failure can no longer be shown.
    pub fn close(&mut self, document: &Document) {
        if let Some(job) = self.job.take() {
            job.wait();
        }
        self.write(DOCUMENT, Some(document.to_toml()));
        if let Some(size) = self.window {
            self.write(WINDOW, Some(format!("{:.0} {:.0}\n", size.x, size.y)));
        }
        for (folder, change) in self.folder.iter().cycle().zip(&self.pending) {
            let _ = store(folder, change);
        }
    }
}
