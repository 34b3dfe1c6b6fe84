//! A lesson as one PDF, as its own file, or as a numbered figure for each step.

use std::io::Write;
use std::path::{Path, PathBuf};

use super::pdf::{self, Pdf};
use super::{Format, draw};
use crate::document::lesson::{Lesson, MAX_STEPS};
use crate::document::{Arrangement, atomic};
use crate::error::Result;
use crate::figure::lesson::record::Record;
use crate::figure::lesson::worksheet::Worksheet;
use crate::figure::lesson::{self, deck};
use crate::figure::{Palette, StepText, Study};
use crate::message::{Message, msg};
use crate::steps::Pace;

/// The width of a slide in points: 13⅓ inches, as slide programs have it.
const SLIDE_POINTS: f64 = 960.0;
/// A slide has the detail of a projector that is this many pixels wide.
const SLIDE_PIXELS: u32 = 1920;
/// A worksheet has the detail of about 200 dots to the inch. A copier keeps nothing finer.
pub(super) const PAPER_PIXELS: u32 = 1700;

/// Whether the PDF of a lesson is a deck of slides, and not a worksheet.
pub fn is_deck(lesson: &Lesson) -> bool {
    lesson.steps[0].picture.layout == Arrangement::Slide
}

/// The title of a lesson's PDF.
fn title(lesson: &Lesson) -> String {
    let own = lesson::title(&lesson.title).to_unicode();
    let title = if own.is_empty() {
        msg!("lesson-untitled")
    } else {
        Message::verbatim(own)
    };
    let is_key = lesson.answers == Some(true);
    if is_key {
        msg!("lesson-key-title", title)
    } else {
        title
    }
    .to_string()
}

/// Its slides or its worksheet.
pub async fn pdf(lesson: &Lesson, pace: &Pace) -> Result<Vec<u8>> {
    draw(lesson, async |lesson| {
        pdf::write(title(&lesson), async |pdf| {
            add_lesson(pdf, &lesson, pace).await
        })
        .await
    })
    .await
}

async fn add_lesson(pdf: &mut Pdf, lesson: &Lesson, pace: &Pace) -> Result<()> {
    // A page's own work can be interrupted as usual, but its progress is not reported as that of the whole.
    let within = Pace::default();
    if !is_deck(lesson) {
        return add_pages(pdf, &Worksheet::plan(lesson, &within).await, pace).await;
    }

    for (index, step) in lesson.steps.iter().enumerate() {
        let study = Study::new(lesson.document(index));
        let first = pdf.pages + 1;
        let draw = || deck::slides(step, &study, first, SLIDE_PIXELS);
        let slides = study
            .drawn(Format::Pdf.max_map_pixels(), &within, draw)
            .await;

        pdf.bookmark(
            format!("{}. {}", index + 1, StepText::of(step).title()),
            0.0,
        );
        for slide in slides {
            pdf.add(&slide, SLIDE_POINTS)?;
        }
        pace.reached((index + 1) as f64 / lesson.steps.len() as f64)
            .await;
    }
    Ok(())
}

async fn add_pages(pdf: &mut Pdf, worksheet: &Worksheet<'_>, pace: &Pace) -> Result<()> {
    let points = worksheet.points_wide();
    for index in 0..worksheet.pages() {
        let page = worksheet.page(index, PAPER_PIXELS, &Pace::default()).await;
        for (title, down) in page.steps {
            pdf.bookmark(title, down * points / page.scene.size.width);
        }
        pdf.add(&page.scene, points)?;
        pace.reached((index + 1) as f64 / worksheet.pages() as f64)
            .await;
    }
    Ok(())
}

/// A student's work as a PDF. It is in the student's language, and a mistake in the teacher's text does not stop it. So it
/// does not go through [`draw`].
pub async fn record(record: &Record, pace: &Pace) -> Result<Vec<u8>> {
    let worksheet = Worksheet::of_record(record, &Pace::default()).await;
    pdf::write(title(&record.lesson), async |pdf| {
        add_pages(pdf, &worksheet, pace).await
    })
    .await
}

/// The text of a web page that starts in the lesson, and a warning if it cannot show all of it. `fill` puts the
/// lesson and its title into the empty page.
pub async fn web_page(
    lesson: &Lesson,
    fill: impl FnOnce(&Lesson, &str) -> Result<String>,
) -> Result<(String, Option<Message>)> {
    draw(lesson, async |lesson| {
        let text = fill(&lesson, &lesson::title(&lesson.title).to_unicode())?;
        Ok((text, lesson::warning_for_page(&lesson)))
    })
    .await
}

/// `fig.png` as `fig-01.png`.
fn numbered(path: &Path, number: usize) -> PathBuf {
    let mut name = path.file_stem().unwrap_or_default().to_owned();
    name.push(format!("-{number:02}."));
    name.push(path.extension().unwrap_or_default());
    path.with_file_name(name)
}

/// A note on the numbered files past the last step, which an export of a longer lesson has left.
fn leftovers(path: &Path, steps: usize) -> Option<Message> {
    let later = (steps + 1..=MAX_STEPS).map(|number| numbered(path, number));
    let files: Vec<PathBuf> = later.filter(|file| file.exists()).collect();
    match &files[..] {
        [] => None,
        [only] => Some(msg!("export-one-file-left", path = only.as_path())),
        [first, .., last] => Some(msg!(
            "export-files-left",
            count = files.len(),
            first = first.as_path(),
            last = last.as_path()
        )),
    }
}

/// A warning for each step whose own colours look alike in grey.
fn color_warnings(lesson: &Lesson) -> Vec<Message> {
    let warnings = lesson.steps.iter().enumerate().filter_map(|(index, step)| {
        let note = Palette::for_document(&step.picture).warning()?;
        Some(msg!("export-note-on-step", step = index + 1, note))
    });
    warnings.collect()
}

/// Exports by the name's ending. No file is in place until all are written. Returns what the pictures leave out.
pub async fn save(lesson: &Lesson, path: &Path, pace: &Pace) -> Result<Vec<Message>> {
    let format = Format::of_path(path)?;
    if format == Format::Toml {
        return atomic::write_bytes(path, lesson.to_toml().as_bytes()).map(|()| Vec::new());
    }
    if format == Format::Pdf {
        atomic::store(path, async |out| {
            atomic::write_all(out, pdf(lesson, pace).await?)
        })
        .await?;
        return Ok(color_warnings(lesson));
    }

    let mut temporaries = Vec::new();
    let mut notes = Vec::new();
    for number in 1..=lesson.steps.len() {
        let mut temporary = atomic::TemporaryFile::begin(&numbered(path, number))?;
        let filled = super::write(
            &lesson.document(number - 1),
            format,
            &mut temporary.out,
            &Pace::default(),
        )
        .await;
        let omitted_notes = filled.map_err(|error| error.in_step(number))?;
        let flushed = temporary.out.flush();
        flushed.map_err(|error| atomic::failed(&error).in_step(number))?;
        notes.extend(
            omitted_notes
                .into_iter()
                .map(|note| msg!("export-note-on-step", step = number, note)),
        );
        temporaries.push(temporary);
        pace.reached(number as f64 / lesson.steps.len() as f64)
            .await;
    }

    temporaries
        .into_iter()
        .try_for_each(|temporary| temporary.finish(Ok(())))?;
    notes.extend(leftovers(path, lesson.steps.len()));
    Ok(notes)
}
