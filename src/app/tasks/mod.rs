//! Opening, saving, exporting, copying and proving: one at a time, in the background.

pub mod screenshot;

use std::path::PathBuf;
use std::sync::Arc;

use egui::Context;

use super::platform::{Clipboard, IS_WEB, Job, JobOutcome, Reservation, files, is_framed};
use super::state::notice::{Notice, Subject};
use crate::document::atomic::write_all;
use crate::document::lesson::Lesson;
use crate::document::{Contents, Document};
use crate::error::{ErrorKind, Result};
use crate::export::raster::{Image, Raster};
use crate::export::{self, Format};
use crate::figure;
use crate::figure::lesson::record::Record;
use crate::figure::wording::quantity::Quantity;
use crate::message::{Locale, Message, msg};
use crate::model::number::decimal_text;
use crate::model::proof;
use crate::model::search::Bounds;
use crate::steps::Pace;

/// The most pixels that go to the clipboard.
const MAX_COPIED: u64 = 4096 * 4096;

pub enum Task {
    Open(PathBuf),
    OpenLink(String),
    Save(Document, PathBuf),
    Export(Document, PathBuf),
    SaveScreenshot(Image, Document, PathBuf),
    Copy(Document),
    SaveLesson(Arc<Lesson>, PathBuf),
    ExportLesson(Arc<Lesson>, PathBuf),
    /// A web page that starts in the lesson, with the empty page to make it from if the user chose one.
    ExportPage(Arc<Lesson>, Option<PathBuf>, PathBuf),
    /// A student's record, as a PDF.
    SaveWork(Box<Record>, PathBuf),
    /// Proves a search's lower bound, and keeps only the checker's result.
    Prove(Arc<Bounds>),
    /// Proves it again, into a file.
    SaveProof(Arc<Bounds>, PathBuf),
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum TaskKind {
    Opening,
    Saving,
    Exporting,
    Copying,
    Proving,
}

/// The result of a task.
pub struct Report {
    pub notice: Notice,
    pub opened: Option<Contents>,
    pub saved_lesson: Option<Arc<Lesson>>,
    pub saved_document: Option<Document>,
    /// The translation that was opened.
    pub locale: Option<Locale>,
    /// A search's result, with the length that has been proved.
    pub proved: Option<Bounds>,
    /// The file that was opened or written.
    pub path: Option<PathBuf>,
    /// Whether that file now holds the document or the lesson that is in the window.
    pub is_own_file: bool,
    /// Whether the dialog that is open now has served its purpose.
    pub closes_dialog: bool,
}

impl Report {
    fn of(notice: Notice) -> Self {
        Self {
            notice,
            opened: None,
            saved_lesson: None,
            saved_document: None,
            locale: None,
            proved: None,
            path: None,
            is_own_file: false,
            closes_dialog: false,
        }
    }

    fn success(
        news: Message,
        notes: impl IntoIterator<Item = Message>,
        path: Option<PathBuf>,
    ) -> Self {
        Self {
            path,
            closes_dialog: true,
            ..Self::of(Notice::News(Message::paragraph(
                [news].into_iter().chain(notes),
            )))
        }
    }

    fn saved(path: PathBuf, notes: Vec<Message>) -> Self {
        // A frame is not told whether it may download.
        let news = if is_framed() {
            msg!("notice-downloading-in-frame", path = path.as_path())
        } else if IS_WEB {
            msg!("notice-downloading", path = path.as_path())
        } else {
            msg!("notice-saved", path = path.as_path())
        };
        Self::success(news, notes, Some(path))
    }

    fn cancelled(kind: TaskKind) -> Self {
        Self::of(Notice::News(match kind {
            TaskKind::Opening => msg!("notice-opening-cancelled"),
            TaskKind::Proving => msg!("notice-proving-cancelled"),
            TaskKind::Copying => msg!("notice-copying-cancelled"),
            TaskKind::Saving | TaskKind::Exporting => msg!("notice-writing-cancelled"),
        }))
    }
}

/// Reads a user's catalogue of messages.
async fn open_translation(path: PathBuf) -> Result<Report> {
    let refuse = |error: crate::Error| error.while_opening(&path);
    let bytes = files::read_small(&path).await.map_err(refuse)?;
    let not_text = |_| refuse(ErrorKind::Damaged.because(msg!("translation-not-utf8")));
    let source = String::from_utf8(bytes).map_err(not_text)?;
    let name = path.file_stem().unwrap_or_default().to_string_lossy();
    let (locale, [count, missing]) =
        Locale::with_own_catalogue(&name, source.trim_start_matches('\u{feff}'))
            .map_err(|(line, mistake)| refuse(ErrorKind::Invalid.because(mistake).at_line(line)))?;
    let news = msg!("notice-translation-opened", count, missing);
    Ok(Report {
        locale: Some(locale),
        ..Report::success(news, None, None)
    })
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
        proved: Some(Bounds {
            proved: Some(theorem.claim.length),
            ..bounds.clone()
        }),
        ..Report::of(Notice::News(news).about(Subject::Search(question.clone().into())))
    })
}

async fn copy(document: Document, clipboard: Option<Reservation>, pace: &Pace) -> Result<Report> {
    let page = export::figure(&document, Format::Png, pace).await?;
    let raster = Raster::new(&page.scene);
    if u64::from(raster.width) * u64::from(raster.height) > MAX_COPIED {
        let message = msg!("system-image-too-large-to-copy");
        return Err(ErrorKind::Limit.because(message));
    }
    if let Some(clipboard) = clipboard {
        clipboard.put(raster.image(pace).await, pace).await?;
    }

    // The window does not show that caption, and it may be about an earlier picture.
    let caption = document.caption.own().unwrap_or_default();
    let has_caption = !caption.is_empty() && !document.bare;
    let reminder = has_caption.then_some(msg!("notice-with-own-caption"));
    Ok(Report::success(
        msg!("notice-copied-the-image"),
        reminder.into_iter().chain(page.omitted_notes),
        None,
    ))
}

impl Task {
    fn kind(&self) -> TaskKind {
        match self {
            Self::Open(_) | Self::OpenLink(_) => TaskKind::Opening,
            Self::Save(..) | Self::SaveLesson(..) => TaskKind::Saving,
            Self::Export(..)
            | Self::SaveScreenshot(..)
            | Self::ExportLesson(..)
            | Self::ExportPage(..)
            | Self::SaveWork(..)
            | Self::SaveProof(..) => TaskKind::Exporting,
            Self::Prove(_) => TaskKind::Proving,
            Self::Copy(_) => TaskKind::Copying,
        }
    }

    async fn run(self, clipboard: Option<Reservation>, pace: &Pace) -> Result<Report> {
        match self {
            Self::Open(path)
                if path
                    .extension()
                    .is_some_and(|ending| ending.eq_ignore_ascii_case("ftl")) =>
            {
                open_translation(path).await
            }
            Self::Open(path) => {
                let (contents, doubt) = files::open(&path, pace).await?;
                let notes = doubt
                    .into_iter()
                    .chain(figure::lesson::first_mistake(&contents));
                let report = Report::success(
                    msg!("notice-opened", path = path.as_path()),
                    notes,
                    Some(path),
                );
                Ok(Report {
                    opened: Some(contents),
                    ..report
                })
            }
            Self::OpenLink(link) => Ok(Report {
                opened: Some(Document::from_link(&link)?.into()),
                ..Report::success(msg!("notice-opened-the-link"), None, None)
            }),
            Self::Save(document, path) | Self::Export(document, path) => {
                let format = Format::of_path(&path)?;
                let notes = files::store(&path, async |out| {
                    export::write(&document, format, out, pace).await
                })
                .await?;
                Ok(Report {
                    saved_document: Some(document),
                    ..Report::saved(path, notes)
                })
            }
            Self::SaveLesson(lesson, path) | Self::ExportLesson(lesson, path) => {
                let bytes = if Format::of_path(&path)? == Format::Pdf {
                    export::lesson::pdf(&lesson, pace).await?
                } else {
                    lesson.to_toml().into_bytes()
                };
                files::store(&path, async |out| write_all(out, bytes)).await?;
                Ok(Report {
                    saved_lesson: Some(lesson),
                    ..Report::saved(path, Vec::new())
                })
            }
            Self::SaveWork(record, path) => {
                let bytes = export::lesson::record(&record, pace).await?;
                files::store(&path, async |out| write_all(out, bytes)).await?;
                Ok(Report::saved(path, Vec::new()))
            }
            Self::ExportPage(lesson, empty, path) => {
                let fill =
                    |lesson: &Lesson, title: &str| files::page_with_lesson(lesson, title, empty);
                let (text, warning) = export::lesson::web_page(&lesson, fill).await?;
                files::store(&path, async |out| write_all(out, text)).await?;
                Ok(Report::saved(path, Vec::from_iter(warning)))
            }
            Self::Prove(bounds) => prove(&bounds, pace).await,
            Self::SaveProof(bounds, path) => {
                files::store(&path, async |out| proof::prove(&bounds, out, pace).await).await?;
                let how = msg!("notice-how-to-verify");
                Ok(Report::saved(path, vec![how]))
            }
            Self::SaveScreenshot(image, document, path) => {
                files::store(&path, async |out| {
                    export::png::write_image(&image, &document, out)
                })
                .await?;
                Ok(Report::saved(path, Vec::new()))
            }
            Self::Copy(document) => copy(document, clipboard, pace).await,
        }
    }
}

/// Which document and which dialog the window has. A task that ends after either has changed leaves the new one alone.
#[derive(Clone, Copy, Default)]
pub struct Generations {
    pub document: u64,
    pub dialog: u64,
}

/// The task that is under way, if there is one.
pub struct TaskRunner {
    pub clipboard: Clipboard,
    job: Option<Job<Report>>,
    kind: TaskKind,
    is_stopped: bool,
    started_in: Generations,
}

impl TaskRunner {
    pub fn new(clipboard: Clipboard) -> Self {
        Self {
            clipboard,
            job: None,
            kind: TaskKind::Opening,
            is_stopped: false,
            started_in: Generations::default(),
        }
    }

    /// How far the task has got, if one is under way.
    pub fn progress(&self) -> Option<f32> {
        self.job.as_ref().map(Job::progress)
    }

    /// Starts the task, or else says why not.
    pub fn start(&mut self, ctx: &Context, task: Task, now: Generations) -> Option<Notice> {
        if self.job.is_some() {
            return Some(Notice::Problem(msg!("notice-busy")));
        }
        let kind = task.kind();
        let clipboard = (kind == TaskKind::Copying).then(|| self.clipboard.reserve());
        let job = Job::start(ctx, async move |pace| task.run(clipboard, pace).await);
        *self = Self {
            job: Some(job),
            kind,
            started_in: now,
            ..Self::new(self.clipboard.clone())
        };
        None
    }

    pub fn stop(&mut self) {
        if let Some(job) = &self.job {
            job.cancel();
            self.is_stopped = true;
        }
    }

    /// Moves the task on, and reports on it once it has ended.
    pub fn poll(&mut self, now: Generations) -> Option<Report> {
        // Reading may never end, as from a pipe or a dead network share, so it is not waited for.
        if self.is_stopped && self.kind == TaskKind::Opening {
            return self.job.take().map(|_| Report::cancelled(self.kind));
        }
        Some(match Job::ended(&mut self.job)? {
            JobOutcome::Cancelled => Report::cancelled(self.kind),
            JobOutcome::Finished(Err(error)) => Report::of(Notice::Problem(error.sentence())),
            JobOutcome::Finished(Ok(report)) => Report {
                is_own_file: self.kind == TaskKind::Saving
                    && self.started_in.document == now.document,
                closes_dialog: report.closes_dialog
                    && (self.kind == TaskKind::Opening || self.started_in.dialog == now.dialog),
                ..report
            },
        })
    }

    /// Ends the task before the program ends: a document is saved, and no half-written file is left.
    pub fn shut_down(&mut self) {
        let Some(job) = self.job.take() else { return };
        match self.kind {
            TaskKind::Opening | TaskKind::Proving => {}
            TaskKind::Saving => drop(job.wait()),
            TaskKind::Exporting | TaskKind::Copying => {
                job.cancel();
                job.wait();
            }
        }
    }
}
