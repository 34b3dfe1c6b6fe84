//! `export`: a file, with progress on a terminal.

use std::io::{self, IsTerminal, Write};
use std::path::Path;
use std::time::{Duration, Instant};

use crate::document::Contents;
use crate::error::Result;
use crate::export;
use crate::steps::Steps;

/// Work that ends sooner than this shows no progress.
const PATIENCE: Duration = Duration::from_millis(150);

pub fn run(contents: &Contents, path: &Path) -> Result<()> {
    super::interrupt::watch();
    let (began, on_terminal) = (Instant::now(), io::stderr().is_terminal());
    let mut shown = None;
    let save = async |pace: &_| match contents {
        Contents::Document(document) => export::save(document, path, pace).await,
        Contents::Lesson(lesson) => export::lesson::save(lesson, path, pace).await,
    };
    let saved = Steps::new(save).finish(|done| {
        let percent = (done * 100.0).round() as u32;
        if on_terminal && began.elapsed() > PATIENCE && shown.replace(percent) != Some(percent) {
            let _ = write!(io::stderr(), "\rWriting {}: {percent}%", path.display());
        }
    });
    if shown.is_some() {
        let _ = writeln!(io::stderr());
    }
    for note in saved? {
        super::output::tell(&format!("note: {note}"));
    }
    Ok(())
}
