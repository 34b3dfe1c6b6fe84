//! Opening, saving, exporting and copying: one at a time, in the background.

pub mod screenshot;

use std::path::PathBuf;
use std::sync::Arc;

use egui::Context;

use super::platform::{Clipboard, Ending, IS_WEB, Job, Reservation, files};
use super::state::notice::Notice;
use crate::document::lesson::Lesson;
use crate::document::{Contents, Document};
use crate::error::{ErrorKind, Result};
use crate::export::raster::{Image, Raster};
use crate::export::{self, Format};
use crate::figure::{self, Study};
use crate::steps::Pace;

/// The most pixels that go to the clipboard.
const MOST_COPIED: u64 = 4096 * 4096;

pub enum Task {
    Open(PathBuf),
    OpenLink(String),
    Save(Document, PathBuf),
    Export(Document, PathBuf),
    SaveScreenshot(Image, Document, PathBuf),
    Copy(Document),
    SaveLesson(Arc<Lesson>, PathBuf),
    ExportLesson(Arc<Lesson>, PathBuf),
    /// A copy of the web page that starts in the lesson.
    ExportPage(Arc<Lesson>, PathBuf),
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum TaskKind {
    Opening,
    Saving,
    Exporting,
    Copying,
}

/// What a task left behind.
pub struct Report {
    pub notice: Notice,
    pub opened: Option<Contents>,
    pub saved_lesson: Option<Arc<Lesson>>,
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
            path: None,
            is_own_file: false,
            closes_dialog: false,
        }
    }

    fn success(
        news: String,
        notes: impl IntoIterator<Item = String>,
        path: Option<PathBuf>,
    ) -> Self {
        let sentences: Vec<String> = [news].into_iter().chain(notes).collect();
        Self {
            path,
            closes_dialog: true,
            ..Self::of(Notice::News(sentences.join(" ")))
        }
    }

    fn saved(path: PathBuf, notes: Vec<String>) -> Self {
        let verb = if IS_WEB { "Downloading" } else { "Saved" };
        Self::success(format!("{verb} {}.", path.display()), notes, Some(path))
    }

    fn cancelled(kind: TaskKind) -> Self {
        let verb = match kind {
            TaskKind::Opening => "opened",
            TaskKind::Copying => "copied",
            TaskKind::Saving | TaskKind::Exporting => "written",
        };
        Self::of(Notice::News(format!("Cancelled. Nothing was {verb}.")))
    }
}

impl Task {
    fn kind(&self) -> TaskKind {
        match self {
            Self::Open(_) | Self::OpenLink(_) => TaskKind::Opening,
            Self::Save(..) | Self::SaveLesson(..) => TaskKind::Saving,
            Self::Export(..)
            | Self::SaveScreenshot(..)
            | Self::ExportLesson(..)
            | Self::ExportPage(..) => TaskKind::Exporting,
            Self::Copy(_) => TaskKind::Copying,
        }
    }

    async fn run(self, clipboard: Option<Reservation>, pace: &Pace) -> Result<Report> {
        match self {
            Self::Open(path) => {
                let (contents, doubt) = files::open(&path, pace).await?;
                let notes = doubt
                    .into_iter()
                    .chain(figure::lesson::complaint(&contents));
                let report =
                    Report::success(format!("Opened {}.", path.display()), notes, Some(path));
                Ok(Report {
                    opened: Some(contents),
                    ..report
                })
            }
            Self::OpenLink(link) => Ok(Report {
                opened: Some(Document::from_link(&link)?.into()),
                ..Report::success("Opened the link.".into(), None, None)
            }),
            Self::Save(document, path) | Self::Export(document, path) => {
                let notes = files::save(&document, &path, pace).await?;
                Ok(Report::saved(path, notes))
            }
            Self::SaveLesson(lesson, path) | Self::ExportLesson(lesson, path) => {
                files::save_lesson(&lesson, &path, pace).await?;
                Ok(Report {
                    saved_lesson: Some(lesson),
                    ..Report::saved(path, Vec::new())
                })
            }
            Self::ExportPage(lesson, path) => {
                figure::lesson::check(&lesson)?;
                files::save_page(
                    &lesson,
                    &figure::lesson::title(&lesson.title).to_string(),
                    &path,
                )?;
                Ok(Report::saved(path, Vec::new()))
            }
            Self::SaveScreenshot(image, document, path) => {
                files::save_image(&image, &document, &path)?;
                Ok(Report::saved(path, Vec::new()))
            }
            Self::Copy(document) => {
                let study = Study::new(document);
                study.prepare(pace).await;
                let page = export::page(&study, Format::Png)?;
                let raster = Raster::new(&page.scene);
                if u64::from(raster.width) * u64::from(raster.height) > MOST_COPIED {
                    let message = "the image is too large for the clipboard; export it, or choose a smaller size";
                    return Err(ErrorKind::Limit.because(message));
                }
                if let Some(clipboard) = clipboard {
                    clipboard.put(raster.image(pace).await, pace).await?;
                }
                Ok(Report::success(
                    "Copied the image.".into(),
                    page.unsaid,
                    None,
                ))
            }
        }
    }
}

/// The task that is under way, if there is one.
pub struct TaskRunner {
    pub clipboard: Clipboard,
    job: Option<Job<Report>>,
    kind: TaskKind,
    is_stopped: bool,
    /// Whether the window has taken another document, or opened another dialog, since it began.
    pub outlived_document: bool,
    pub outlived_dialog: bool,
}

impl TaskRunner {
    pub fn new(clipboard: Clipboard) -> Self {
        Self {
            clipboard,
            job: None,
            kind: TaskKind::Opening,
            is_stopped: false,
            outlived_document: false,
            outlived_dialog: false,
        }
    }

    /// How far the task has got, if one is under way.
    pub fn progress(&self) -> Option<f32> {
        self.job.as_ref().map(Job::progress)
    }

    /// Starts the task, or else says why not.
    pub fn start(&mut self, ctx: &Context, task: Task) -> Option<Notice> {
        if self.job.is_some() {
            return Some(Notice::Problem(
                "Other work is still going on. Wait for it, or cancel it.".into(),
            ));
        }
        let kind = task.kind();
        let clipboard = (kind == TaskKind::Copying).then(|| self.clipboard.reserve());
        let job = Job::start(ctx, async move |pace| task.run(clipboard, pace).await);
        *self = Self {
            job: Some(job),
            kind,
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
    pub fn poll(&mut self) -> Option<Report> {
        // Reading may never end, as from a pipe or a dead network share, so it is not waited for.
        if self.is_stopped && self.kind == TaskKind::Opening {
            return self.job.take().map(|_| Report::cancelled(self.kind));
        }
        Some(match Job::ended(&mut self.job)? {
            Ending::Cancelled => Report::cancelled(self.kind),
            Ending::Finished(Err(error)) => Report::of(Notice::Problem(error.sentence())),
            Ending::Finished(Ok(report)) => Report {
                is_own_file: self.kind == TaskKind::Saving && !self.outlived_document,
                closes_dialog: self.kind == TaskKind::Opening || !self.outlived_dialog,
                ..report
            },
        })
    }

    /// Ends the task before the program ends: a document is saved, and no half-written file is left.
    pub fn wind_up(&mut self) {
        let Some(job) = self.job.take() else { return };
        match self.kind {
            TaskKind::Opening => {}
            TaskKind::Saving => job.wait(),
            TaskKind::Exporting | TaskKind::Copying => {
                job.cancel();
                job.wait();
            }
        }
    }
}
