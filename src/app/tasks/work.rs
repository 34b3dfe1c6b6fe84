//! What each task does.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::{Report, Task, TaskKind, TaskOutcome};
use crate::app::platform::files::{self, Destination};
use crate::app::platform::{IS_WEB, Job, Reservation, is_framed, write_all};
use crate::app::state::editor::Editor;
use crate::app::state::known_file::{KnownFile, SaveState};
use crate::app::state::notice::{Notice, Subject};
use crate::document::Document;
use crate::error::{ErrorKind, Result};
use crate::export::raster::{Image, Raster};
use crate::export::{self, Format};
use crate::figure::lesson::first_mistake;
use crate::figure::wording::quantity::Quantity;
use crate::message::{Locale, Message, msg};
use crate::model::number::decimal_text;
use crate::model::proof;
use crate::model::search::Bounds;
use crate::steps::Pace;

/// The most pixels that go to the clipboard.
const MAX_COPIED: u64 = 4096 * 4096;

impl Task {
    /// Opens a document, a lesson, a figure or a translation.
    pub fn open(path: PathBuf) -> Self {
        Self::new(TaskKind::Opening, async move |pace| {
            if path
                .extension()
                .is_some_and(|ending| ending.eq_ignore_ascii_case("ftl"))
            {
                return open_translation(&path)
                    .await
                    .map_err(|error| error.while_opening(&path));
            }

            let (contents, doubt) = files::open(&path, pace).await?;
            let news = msg!("notice-opened", path = path.as_path());
            let notes = doubt.into_iter().chain(first_mistake(&contents));
            Ok(TaskOutcome::Opened(contents, Some(path)).with_news(news, notes))
        })
    }

    pub fn open_link(link: String) -> Self {
        Self::new(TaskKind::Opening, async move |_| {
            let outcome = TaskOutcome::Opened(Document::from_link(&link)?.into(), None);
            Ok(outcome.with_news(msg!("notice-opened-the-link"), None))
        })
    }

    /// Saves the editor's lesson if it has one, and else its document.
    pub fn save(editor: &Editor, path: PathBuf) -> Self {
        let lesson = editor.draft().lesson.clone();
        let toml = match &lesson {
            Some(lesson) => lesson.to_toml(),
            None => editor.document().to_toml(),
        };
        let saved = SaveState {
            identity: editor.save_state().identity,
            file: Some(KnownFile {
                path: path.clone(),
                toml: toml.as_str().into(),
                was_saved: true,
            }),
            lesson,
        };

        Self::new(TaskKind::Saving, async move |_| {
            files::store(&path, async |out| write_all(out, toml)).await?;
            Ok(TaskOutcome::Saved(saved).with_news(news_of_file(&path), None))
        })
    }

    /// Makes a file with `fill`, which returns any notes for the user.
    pub fn write(
        path: PathBuf,
        fill: impl AsyncFnOnce(&mut Destination, &Pace) -> Result<Vec<Message>> + Send + 'static,
    ) -> Self {
        Self::new(TaskKind::Exporting, async move |pace| {
            let notes = files::store(&path, async |out| fill(out, pace).await).await?;
            let news = news_of_file(&path);
            Ok(TaskOutcome::Exported(path).with_news(news, notes))
        })
    }

    /// Exports a figure, by the name's ending.
    pub fn export(document: Document, path: PathBuf) -> Self {
        let format = Format::of_path(&path);
        Self::write(path, async move |out, pace| {
            export::write(&document, format?, out, pace).await
        })
    }

    /// Writes pixels as a PNG that carries `document`.
    pub fn save_screenshot(image: Image, document: Document, path: PathBuf) -> Self {
        Self::write(path, async move |out, _| {
            export::png::write_image(&image, &document, out).map(|()| Vec::new())
        })
    }

    /// Copies the figure as an image, laid out as for a file of this `format`.
    pub fn copy(document: Document, format: Format) -> Self {
        Self {
            kind: TaskKind::Copying,
            start: Box::new(move |ctx, clipboard| {
                let reservation = clipboard.reserve();
                Job::start(ctx, async move |pace| {
                    copy(&document, format, reservation, pace).await
                })
            }),
        }
    }

    /// Proves a search's lower bound, and keeps only the checker's result.
    pub fn prove(bounds: Arc<Bounds>) -> Self {
        Self::new(TaskKind::Proving, async move |pace| {
            prove(&bounds, pace).await
        })
    }

    /// Proves it again, into a file.
    pub fn save_proof(bounds: Arc<Bounds>, path: PathBuf) -> Self {
        Self::write(path, async move |out, pace| {
            proof::prove(&bounds, out, pace).await?;
            Ok(vec![msg!("notice-how-to-verify")])
        })
    }
}

fn news_of_file(path: &Path) -> Message {
    // A frame is not told whether it may download.
    if is_framed() {
        msg!("notice-downloading-in-frame", path)
    } else if IS_WEB {
        msg!("notice-downloading", path)
    } else {
        msg!("notice-saved", path)
    }
}

/// Reads a user's catalogue of messages.
async fn open_translation(path: &Path) -> Result<Report> {
    let source = String::from_utf8(files::read_small(path).await?)
        .map_err(|_| ErrorKind::Damaged.because(msg!("translation-not-utf8")))?;
    let name = path.file_stem().unwrap_or_default().to_string_lossy();
    let (locale, [count, missing]) =
        Locale::with_own_catalogue(&name, source.trim_start_matches('\u{feff}'))
            .map_err(|(line, mistake)| ErrorKind::Invalid.because(mistake).at_line(line))?;

    let news = msg!("notice-translation-opened", count, missing);
    Ok(TaskOutcome::OpenedTranslation(locale).with_news(news, None))
}

async fn prove(bounds: &Bounds, pace: &Pace) -> Result<Report> {
    let theorem = proof::prove(bounds, &mut (), pace).await?;

    let question = bounds.question();
    let news = msg!(
        "notice-proved",
        length = Quantity::exact(decimal_text(&theorem.claim.length)).on(question.lawn),
        blade = Quantity::exact(&question.radius)
            .on(question.lawn)
            .equation("r"),
        points = theorem.points
    );
    Ok(Report {
        outcome: TaskOutcome::Proved(Box::new(Bounds {
            proved: Some(theorem.claim.length),
            ..bounds.clone()
        })),
        notice: Notice::News(news).about(Subject::Search(question.clone().into())),
    })
}

async fn copy(
    document: &Document,
    format: Format,
    clipboard: Reservation,
    pace: &Pace,
) -> Result<Report> {
    let figure = export::figure(document, format, pace).await?;
    let raster = Raster::new(&figure.scene);
    if u64::from(raster.width) * u64::from(raster.height) > MAX_COPIED {
        return Err(ErrorKind::Limit.because(msg!("system-image-too-large-to-copy")));
    }
    clipboard.put(raster.image(pace).await, pace).await?;

    // The window does not show that caption, and it may be about an earlier picture.
    let has_caption = !document.caption.own().unwrap_or_default().is_empty() && !document.bare;
    let reminder = has_caption.then_some(msg!("notice-with-own-caption"));
    let notes = reminder.into_iter().chain(figure.omitted_notes);
    Ok(TaskOutcome::Copied.with_news(msg!("notice-copied-the-image"), notes))
}
