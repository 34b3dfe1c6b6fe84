//! What is remembered from one run to the next: the document, and the window's size.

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

fn store(folder: &Path, name: &str, text: &str) -> Result<()> {
    // If the folder cannot be made, the write says why.
    let _ = fs::create_dir_all(folder);
    atomic::write_bytes(&folder.join(name), text.as_bytes())
}

pub struct Memory {
    folder: Option<PathBuf>,
    pub window: Option<Vec2>,
    stored: Option<Document>,
    job: Option<Job<()>>,
    complained: bool,
}

impl Memory {
    pub fn new(folder: Option<PathBuf>) -> Self {
        Self {
            folder,
            window: None,
            stored: None,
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
                let aside = (1..1000)
                    .map(|number| path.with_file_name(format!("damaged-{number}.toml")))
                    .find(|aside| !aside.exists());
                let fate =
                    if let Some(aside) = aside.filter(|aside| fs::rename(&path, aside).is_ok()) {
                        format!(
                            "set aside as {}",
                            aside.file_name().unwrap_or_default().display()
                        )
                    } else {
                        self.folder = None;
                        "left as they are".into()
                    };
                (
                    None,
                    Some(format!(
                        "The remembered settings could not be read, and were {fate} ({error})."
                    )),
                )
            }
        }
    }

    /// Stores the document in the background if it has changed. Returns a notice, once, if that fails.
    pub fn keep(&mut self, ctx: &Context, document: &Document) -> Option<String> {
        let failure = Job::finished(&mut self.job).and_then(Result::err);
        let is_due = self.job.is_none() && self.stored.as_ref() != Some(document);
        if is_due && let Some(folder) = self.folder.clone() {
            let text = document.to_toml();
            self.stored = Some(document.clone());
            self.job = Some(Job::start(ctx, async move |_| {
                store(&folder, DOCUMENT, &text)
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
        if let Some(folder) = &self.folder {
            let _ = store(folder, DOCUMENT, &document.to_toml());
            let _ = self
                .window
                .map(|size| store(folder, WINDOW, &format!("{:.0} {:.0}\n", size.x, size.y)));
        }
    }
}
