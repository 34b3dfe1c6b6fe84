//! Opening, saving, exporting and copying, off the UI thread, and the notice of how it went.

use std::path::{Path, PathBuf};
use std::sync::mpsc;
use std::time::Duration;

use egui::{Context, Frame, Margin, Panel, ProgressBar, RichText, Ui};

use super::platform::{Browser, Clipboard};
use super::widgets;
use crate::app::platform::Job;
use crate::document::{Document, atomic};
use crate::error::{ErrorKind, Result};
use crate::export::raster::Raster;
use crate::export::{self, Format, Progress};
use crate::figure::Study;

/// The most pixels that go to the clipboard.
const MOST_COPIED: u64 = 4096 * 4096;
/// How long a closed dialog or menu is given to fade before a screenshot, in seconds.
const FADING: f64 = 0.35;

pub enum Notice {
    News(String),
    Problem(String),
    /// A problem that lasts as long as a field holds refused text.
    Refusal(String),
}

/// What a piece of work left behind.
#[derive(Default)]
pub struct Finished {
    pub opened: Option<Document>,
    path: Option<PathBuf>,
    message: String,
}

/// What stopping a piece of work, or ending the program, does to it.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Kind {
    /// It changes nothing until its result is taken, so it is simply dropped.
    #[default]
    Opening,
    /// It is asked to stop, and then says whether it did.
    Copying,
    Exporting,
    /// The end of the program waits for it.
    Saving,
}

#[derive(Default)]
pub struct Transfer {
    pub notice: Option<Notice>,
    pub browser: Browser,
    pub clipboard: Clipboard,
    job: Option<Job<Finished>>,
    kind: Kind,
    /// Whether the document that the work began with has since been replaced.
    disowned: bool,
    /// The last file that was opened or written.
    recent: Option<PathBuf>,
    /// The file that the user has agreed to save this document in.
    own_file: Option<PathBuf>,
    /// Where to save a screenshot, and when to take it.
    shot: Option<(PathBuf, f64)>,
    shooting: bool,
    /// Whether the work began before the dialog that is open now, and so is not that dialog's.
    from_before: bool,
}

impl Transfer {
    /// The path to offer for a new file.
    pub fn suggest(&self, name: &str) -> PathBuf {
        let here = || {
            std::env::current_dir().ok().filter(|folder| folder.parent().is_some()).or_else(dirs::home_dir)
        };
        self.recent
            .as_deref()
            .and_then(Path::parent)
            .map(Path::to_owned)
            .or_else(here)
            .unwrap_or_default()
            .join(name)
    }

    /// The path to offer for the document: its own file, if it has one.
    pub fn suggest_document(&self) -> PathBuf {
        let opened = self.recent.clone().filter(|path| Format::of_path(path) == Ok(Format::Toml));
        self.own_file.clone().or(opened).unwrap_or_else(|| self.suggest("lawn.toml"))
    }

    /// Another document has taken the place of the one that was saved.
    pub fn disown(&mut self) {
        (self.own_file, self.disowned) = (None, true);
    }

    /// A dialog is opening, and starts with no notice and no work of its own.
    pub fn make_way(&mut self) {
        (self.notice, self.from_before) = (None, true);
    }

    pub fn is_from_before(&self) -> bool {
        self.from_before
    }

    pub fn is_busy(&self) -> bool {
        self.job.is_some() || self.shot.is_some()
    }

    fn start(
        &mut self,
        ctx: &Context,
        kind: Kind,
        work: impl FnOnce(Progress<'_>) -> Result<Finished> + Send + 'static,
    ) {
        if self.job.is_some() {
            self.notice =
                Some(Notice::Problem("Other work is still going on. Wait for it, or cancel it.".into()));
        } else {
            (self.notice, self.job, self.from_before) = (None, Some(Job::start(ctx, work)), false);
            (self.kind, self.disowned) = (kind, false);
        }
    }

    pub fn open(&mut self, ctx: &Context, path: PathBuf) {
        self.start(ctx, Kind::Opening, move |_| {
            let (document, notice) = Document::open_noting(&path)?;
            let message = format!("Opened {}. {}", path.display(), notice.unwrap_or_default());
            Ok(Finished { opened: Some(document), path: Some(path), message })
        });
    }

    pub fn save(&mut self, ctx: &Context, document: Document, path: PathBuf) {
        let kind = if Format::of_path(&path) == Ok(Format::Toml) { Kind::Saving } else { Kind::Exporting };
        self.start(ctx, kind, move |progress| {
            let notes: Vec<String> =
                export::save(&document, &path, progress)?.iter().map(ToString::to_string).collect();
            let message = format!("Saved {}. {}", path.display(), notes.join(" "));
            Ok(Finished { path: Some(path), message, ..Finished::default() })
        });
    }

    /// Saves to the document's own file, and returns whether it has one.
    pub fn save_again(&mut self, ctx: &Context, document: &Document) -> bool {
        self.own_file.clone().map(|path| self.save(ctx, document.clone(), path)).is_some()
    }

    pub fn copy(&mut self, ctx: &Context, document: Document) {
        let clipboard = self.clipboard.clone();
        self.start(ctx, Kind::Copying, move |progress| {
            let page = export::page(&Study::new(document), Format::Png)?;
            let raster = Raster::new(&page.scene);
            if u64::from(raster.width) * u64::from(raster.height) > MOST_COPIED {
                return Err(ErrorKind::Limit.because(
                    "the image is too large for the clipboard; export it, or choose a smaller size",
                ));
            }
            let mut rgba = Vec::new();
            raster.strips(|strip, done| {
                rgba.extend_from_slice(strip);
                export::report(progress, done)
            })?;
            clipboard.put([raster.width as usize, raster.height as usize], rgba)?;
            let notes: Vec<String> = page.unsaid.iter().map(ToString::to_string).collect();
            Ok(Finished { message: format!("Copied the image. {}", notes.join(" ")), ..Finished::default() })
        });
    }

    /// Saves a picture of the whole window, once whatever was open over it has gone.
    pub fn screenshot(&mut self, ctx: &Context, path: PathBuf) {
        self.shot = Some((path, ctx.input(|input| input.time) + FADING));
    }

    fn shoot(&mut self, ctx: &Context, document: Document, path: PathBuf) {
        let (sender, receiver) = mpsc::channel();
        ctx.request_screenshot(move |image| drop(sender.send(image)));
        self.shooting = true;
        self.start(ctx, Kind::Exporting, move |_| {
            let image = receiver
                .recv_timeout(Duration::from_secs(10))
                .map_err(|_| ErrorKind::System.because("the window gave no screenshot"))?;
            let rgba: Vec<u8> =
                image.pixels.iter().flat_map(|pixel| [pixel.r(), pixel.g(), pixel.b(), 255]).collect();
            atomic::write(&path, |out| export::png::write_rgba(&rgba, image.size, &document, out))?;
            Ok(Finished {
                message: format!("Saved {}.", path.display()),
                path: Some(path),
                ..Finished::default()
            })
        });
    }

    /// Moves the work on, and returns what it left if it has just succeeded.
    pub fn poll(&mut self, ctx: &Context, document: &Document) -> Option<Finished> {
        if matches!(self.notice, Some(Notice::Refusal(_))) && !widgets::has_refusal(ctx) {
            self.notice = None;
        }
        if self.shot.is_some() || self.shooting {
            ctx.request_repaint();
        }
        let now = ctx.input(|input| input.time);
        if let Some((path, _)) = self.shot.take_if(|(_, due)| now >= *due && !egui::Popup::is_any_open(ctx)) {
            self.shoot(ctx, document.clone(), path);
        }
        let cancelled = self.job.as_ref().is_some_and(Job::is_cancelled);
        let outcome = Job::finished(&mut self.job)?;
        self.shooting = false;
        let mut finished = match outcome {
            Ok(finished) => finished,
            Err(error) => {
                self.notice =
                    Some(if cancelled { self.cancelled() } else { Notice::Problem(error.sentence()) });
                return None;
            }
        };
        if self.kind == Kind::Saving && !self.disowned {
            self.own_file.clone_from(&finished.path);
        }
        self.recent = finished.path.take().or(self.recent.take());
        self.notice = Some(Notice::News(finished.message.trim_end().into()));
        Some(finished)
    }

    fn cancelled(&self) -> Notice {
        let verb = match self.kind {
            Kind::Opening => "opened",
            Kind::Copying => "copied",
            Kind::Exporting | Kind::Saving => "written",
        };
        Notice::News(format!("Cancelled. Nothing was {verb}."))
    }

    fn stop(&mut self) {
        if self.kind == Kind::Opening {
            // Reading may never end, as from a pipe or a dead network share.
            (self.job, self.notice) = (None, Some(self.cancelled()));
        } else if let Some(job) = &self.job {
            job.cancel();
        }
    }

    /// Ends the work before the program ends: a document is saved, and no half-written file is left.
    pub fn abandon(&mut self) {
        if self.kind != Kind::Saving {
            self.stop();
        }
        if let Some(job) = self.job.take() {
            job.wait();
        }
    }

    /// The progress of the work, or else the notice.
    pub fn status(&mut self, ui: &mut Ui) {
        if let Some(progress) = self.job.as_ref().map(Job::progress) {
            ui.horizontal(|ui| {
                ui.add(ProgressBar::new(progress).desired_width(240.0).show_percentage());
                if ui.button("Stop").clicked() {
                    self.stop();
                }
            });
        }
        match &self.notice {
            Some(Notice::News(text)) => drop(ui.add(egui::Label::new(text).wrap())),
            Some(Notice::Problem(text) | Notice::Refusal(text)) => {
                drop(ui.add(egui::Label::new(RichText::new(text).color(ui.visuals().error_fg_color)).wrap()));
            }
            None => {}
        }
    }

    /// The strip at the foot of the window, when there is something to say.
    pub fn bar(&mut self, ui: &mut Ui) {
        if (self.job.is_none() && self.notice.is_none()) || self.shooting {
            return;
        }
        Panel::bottom("notice")
            .frame(Frame::side_top_panel(ui.style()).inner_margin(Margin::symmetric(18, 6)))
            .show(ui, |ui| {
                ui.horizontal(|ui| {
                    if self.notice.is_some() && ui.button("Dismiss").clicked() {
                        self.notice = None;
                    }
                    self.status(ui);
                });
            });
    }
}
