//! `export`: a file, with progress on a terminal.

use std::path::Path;

use crate::document::{Contents, ExistingFile};
use crate::error::{ErrorKind, Result};
use crate::export::{self, Format};
use crate::message::msg;

pub fn run(contents: &Contents, path: &Path) -> Result<()> {
    let lost_comments = check_overwriting(contents, path)?;
    super::interrupt::watch();
    if path
        .extension()
        .is_some_and(|ending| ending.eq_ignore_ascii_case("html"))
    {
        let lesson = contents.clone().into_lesson();
        export::page::save(&lesson, None, path)?;
        if let Some(warning) = crate::figure::lesson::warning_for_page(&lesson) {
            super::output::tell(&format!("note: {warning}"));
        }
        return Ok(());
    }
    let save = async |pace: &_| match contents {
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

/// Refuses to replace a lesson with a single document. Returns a note with the comments that will be dropped.
fn check_overwriting(contents: &Contents, path: &Path) -> Result<Option<String>> {
    let is_toml = Format::of_path(path) == Ok(Format::Toml);
    let Some(existing) = is_toml.then(|| ExistingFile::read(path)).flatten() else {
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
