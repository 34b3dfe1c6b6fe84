//! A lesson as one PDF, as its own file, or as a numbered figure for each step.

use std::io::Write;
use std::path::{Path, PathBuf};

use super::Format;
use super::pdf::Pdf;
use crate::document::lesson::Lesson;
use crate::document::{Arrangement, atomic};
use crate::error::{Error, ErrorKind, Result};
use crate::figure::lesson::worksheet::Worksheet;
use crate::figure::lesson::{self, deck};
use crate::figure::{StepText, Study};
use crate::steps::Pace;

/// A slide is 13⅓ inches wide, as slide programs have it, with the detail of a projector.
const SLIDE_POINTS: f64 = 960.0;
const SLIDE_PIXELS: u32 = 1920;
/// A worksheet has the detail of about 200 dots to the inch. A copier keeps nothing finer.
const PAPER_PIXELS: u32 = 1700;

/// Whether the PDF of a lesson is a deck of slides, and not a worksheet.
pub fn is_deck(lesson: &Lesson) -> bool {
    lesson.steps[0].picture.layout == Arrangement::Slide
}

async fn pdf(lesson: &Lesson, pace: &Pace) -> Result<Vec<u8>> {
    lesson::check(lesson)?;
    // The work within a page ends its steps as usual, but is not the measure of the whole.
    let (mut pdf, within) = (Pdf::new()?, Pace::default());
    pdf.set_title(lesson::title(&lesson.title).to_string());
    if is_deck(lesson) {
        for (index, step) in lesson.steps.iter().enumerate() {
            let study = Study::new(lesson.document(index));
            study.prepare(&within).await;
            pdf.bookmark(
                format!("{}. {}", index + 1, StepText::of(step).title()),
                0.0,
            );
            for slide in deck::slides(step, &study, pdf.pages + 1, SLIDE_PIXELS) {
                pdf.add(&slide, SLIDE_POINTS)?;
            }
            pace.reached((index + 1) as f64 / lesson.steps.len() as f64)
                .await;
        }
    } else {
        let (worksheet, points) = (
            Worksheet::plan(lesson, &within).await,
            lesson.steps[0].picture.paper.size().width,
        );
        for index in 0..worksheet.pages() {
            let page = worksheet.page(index, PAPER_PIXELS, &within).await;
            for (title, down) in page.steps {
                pdf.bookmark(title, down * points / page.scene.size.width);
            }
            pdf.add(&page.scene, points)?;
            pace.reached((index + 1) as f64 / worksheet.pages() as f64)
                .await;
        }
    }
    pdf.finish()
}

/// The pages of the worksheet as SVG, for a browser to print.
#[cfg(target_family = "wasm")]
pub async fn worksheet_pages(lesson: &Lesson, pace: &Pace) -> Result<Vec<String>> {
    lesson::check(lesson)?;
    let (worksheet, mut pages) = (Worksheet::plan(lesson, pace).await, Vec::new());
    for index in 0..worksheet.pages() {
        let page = worksheet.page(index, PAPER_PIXELS, pace).await;
        pages.push(super::svg::text(&page.scene, &crate::Document::default()));
    }
    Ok(pages)
}

/// The lesson's PDF if that is the `format`, and else its own file.
pub async fn bytes(lesson: &Lesson, format: Format, pace: &Pace) -> Result<Vec<u8>> {
    if format == Format::Pdf {
        pdf(lesson, pace).await
    } else {
        Ok(lesson.to_toml().into_bytes())
    }
}

/// `fig.png` as `fig-01.png`.
fn numbered(path: &Path, number: usize) -> PathBuf {
    let mut name = path.file_stem().unwrap_or_default().to_owned();
    name.push(format!("-{number:02}."));
    name.push(path.extension().unwrap_or_default());
    path.with_file_name(name)
}

pub fn no_page() -> Error {
    ErrorKind::Invalid.because(
            "only the web page can write a copy of itself; open the lesson in billiard-mower.html, and choose Edit, then Hand out",
        )
}

/// Exports by the name's ending. No file is in place until all are written. Returns what the pictures leave out.
pub async fn save(lesson: &Lesson, path: &Path, pace: &Pace) -> Result<Vec<String>> {
    if path
        .extension()
        .is_some_and(|ending| ending.eq_ignore_ascii_case("html"))
    {
        return Err(no_page());
    }
    let format = Format::of_path(path)?;
    if matches!(format, Format::Pdf | Format::Toml) {
        let mut draft = atomic::TemporaryFile::begin(path)?;
        let bytes = bytes(lesson, format, pace).await;
        let filled = bytes.and_then(|bytes| {
            draft
                .out
                .write_all(&bytes)
                .map_err(|error| atomic::failed(&error))
        });
        return draft.finish(filled).map(|()| Vec::new());
    }
    let (mut drafts, mut notes) = (Vec::new(), Vec::new());
    for number in 1..=lesson.steps.len() {
        let mut draft = atomic::TemporaryFile::begin(&numbered(path, number))?;
        let filled = super::write(
            &lesson.document(number - 1),
            format,
            &mut draft.out,
            &Pace::default(),
        )
        .await;
        let flushed = filled.and_then(|notes| {
            draft
                .out
                .flush()
                .map(|()| notes)
                .map_err(|error| atomic::failed(&error))
        });
        let unsaid = flushed.map_err(|error| error.within(format!("step {number}")))?;
        notes.extend(
            unsaid
                .into_iter()
                .map(|note| format!("step {number}: {note}")),
        );
        drafts.push(draft);
        pace.reached(number as f64 / lesson.steps.len() as f64)
            .await;
    }
    drafts
        .into_iter()
        .try_for_each(|draft| draft.finish(Ok(())))?;
    Ok(notes)
}
