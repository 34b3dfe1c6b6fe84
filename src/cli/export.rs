//! `export`: a file, with progress on a terminal.

use std::path::Path;

use crate::document::lesson::Lesson;
use crate::document::{Contents, ExistingFile, atomic};
use crate::error::{ErrorKind, Result};
use crate::export::{self, Format};
use crate::message::{Message, msg};

pub fn run(contents: &Contents, path: &Path) -> Result<()> {
    let lost_comments = check_overwriting(contents, path)?;
    super::interrupt::watch();
    let is_page = path
        .extension()
        .is_some_and(|ending| ending.eq_ignore_ascii_case("html"));
    let save = async |pace: &_| match contents {
        _ if is_page => save_page(&contents.clone().into_lesson(), path).await,
        Contents::Document(document) => export::save(document, path, pace).await,
        Contents::Lesson(lesson) => export::lesson::save(lesson, path, pace).await,
    };

    let label = format!("Writing {}", path.display());
    let saved = super::progress::watched(&label, || false, save).unwrap_or(Ok(Vec::new()));
    for note in saved?.iter().map(ToString::to_string).chain(lost_comments) {
        super::output::tell(&format!("note: {note}"));
    }
    Ok(())
}

async fn save_page(lesson: &Lesson, path: &Path) -> Result<Vec<Message>> {
    let fill = |lesson: &Lesson, title: &str| export::page::filled(lesson, title, None);
    let (text, warning) = export::lesson::web_page(lesson, fill).await?;
    atomic::write_bytes(path, text.as_bytes())?;
    Ok(Vec::from_iter(warning))
}

/// Refuses to replace a lesson with a single document. Returns a note with the comments that will be dropped.
fn check_overwriting(contents: &Contents, path: &Path) -> Result<Option<String>> {
    if Format::of_path(path) != Ok(Format::Toml) {
        return Ok(None);
    }
    let Some(existing) = ExistingFile::read(path) else {
        return Ok(None);
    };

    let name = path.display();
    if existing.steps > 0 && matches!(contents, Contents::Document(_)) {
        let steps = msg!("count-steps", count = existing.steps);
        return Err(ErrorKind::Invalid.verbatim(format!(
            "{name} holds a lesson of {steps}, and a single document would replace it; choose another name, or delete the file first"
        )));
    }
    Ok((!existing.comments.is_empty()).then(|| {
        let comments = existing.comments.join("\n");
        let comments = comments.replace(|c: char| c.is_control() && c != '\n', " ");
        format!("the comments of the old {name} were not kept:\n{comments}")
    }))
}
