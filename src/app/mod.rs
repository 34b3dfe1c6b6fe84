//! The window.
//!
//! Widgets change the document and nothing else. Whatever is shown about it comes from a
//! [`Study`](crate::figure::Study) that is rebuilt whenever the document changes. Where there are two
//! panels, a widget is handed one of them as a document on its own.

mod actions;
mod command;
mod components;
mod dialogs;
mod input;
mod platform;
mod render;
mod screens;
mod startup;
mod state;
mod tasks;
mod widgets;

#[cfg(test)]
mod tests;

use std::path::PathBuf;
use std::sync::Arc;

use egui::{Context, Ui};

#[cfg(not(target_family = "wasm"))]
pub use platform::Renderer;
pub use startup::launch;

use crate::document::lesson::Lesson;
use crate::document::{Contents, Document, PanelId, Style};
use crate::figure::Study;
use components::{Controls, LessonBar, PageView};
use dialogs::Dialog;
use input::keyboard::Keyboard;
use input::pacing::Pacing;
use platform::{Clipboard, FileChooser, Memory};
use render::{atlas, theme};
use state::draft::{LessonDraft, LessonFile};
use state::drawer::Drawer;
use state::history::History;
use state::kept::Kept;
use state::mode::Mode;
use state::notice::Notice;
use state::open::OpenDocument;
use state::player::Player;
use state::recent::Recent;
use state::studies::Studies;
use tasks::screenshot::Screenshot;
use tasks::{Report, Task, TaskRunner};

/// The whole application.
pub struct App {
    open: OpenDocument,
    draft: LessonDraft,
    /// The lesson that a web page came with, and the step at which it was left.
    handout: Option<(Arc<Lesson>, usize)>,
    mode: Mode,
    studies: Studies,
    history: History,
    memory: Memory,
    kept: Kept,
    tasks: TaskRunner,
    recent: Recent,
    file_chooser: FileChooser,
    notice: Option<Notice>,
    screenshot: Option<Screenshot>,
    controls: Controls,
    drawer: Drawer,
    keyboard: Keyboard,
    strip: LessonBar,
    stage: PageView,
    dialog: Option<Dialog>,
    styled: Option<Style>,
}

impl App {
    /// Starts on `document`, or else where the app was left. It is remembered in `folder`.
    #[must_use]
    pub fn new(ctx: &Context, document: Option<Document>, folder: Option<PathBuf>) -> Self {
        theme::install(ctx);
        atlas::Atlas::install(ctx);
        ctx.add_plugin(Pacing::default());
        if platform::is_touched() {
            theme::suit_fingers(ctx);
        }
        let mut memory = Memory::new(folder);
        let (remembered, trouble) = memory.recall();
        let (kept, draft, damage) = Kept::recall(&mut memory);
        let resumes = document.is_none() && !memory.has_new_link();
        let document = document.or(remembered).unwrap_or_default();
        let mut app = Self {
            studies: Studies::new(ctx, &document),
            history: History::new(document.clone(), draft.clone()),
            draft,
            handout: None,
            kept,
            open: OpenDocument::new(document),
            mode: Mode::Working,
            memory,
            tasks: TaskRunner::new(Clipboard::default()),
            recent: Recent::default(),
            file_chooser: FileChooser::default(),
            notice: None,
            screenshot: None,
            controls: Controls::default(),
            drawer: Drawer::default(),
            keyboard: Keyboard::default(),
            strip: LessonBar::default(),
            stage: PageView::default(),
            dialog: None,
            styled: None,
        };
        let refusal = app.resume(ctx, resumes).err().map(|error| error.sentence());
        app.notice = refusal.or(damage).or(trouble).map(Notice::Problem);
        app
    }

    /// Puts another document in the window, as one step that can be undone.
    pub fn load(&mut self, document: Document) {
        self.end_lesson();
        self.history.settle(&self.open, &self.draft);
        self.replace(OpenDocument::new(document));
    }

    /// The one way in which a document takes the place of another. Returns the old one, at rest.
    fn replace(&mut self, mut open: OpenDocument) -> OpenDocument {
        self.open.player.stop();
        open.player.speed = self.open.player.speed;
        self.tasks.outlived_document = true;
        std::mem::replace(&mut self.open, open)
    }

    /// Whether the window is still without a verdict on its document.
    #[must_use]
    pub fn is_measuring(&self) -> bool {
        !self.studies.are_of(&self.open.document)
            || self
                .studies
                .all()
                .iter()
                .any(|study| study.coverage.is_none())
    }

    fn study(&self) -> &Study {
        self.studies.of(self.open.active)
    }

    /// Runs `work` on the active panel.
    fn edit<T>(&mut self, work: impl FnOnce(&mut Self, &mut Document) -> T) -> T {
        self.edit_side(self.open.active, work)
    }

    /// Runs `work` with the player, on the panel that plays.
    fn play(&mut self, work: impl FnOnce(&mut Player, &Study, &mut Document)) {
        let side = if self.open.player.is_running() && !self.open.player.is_playing() {
            self.open.active
        } else {
            self.studies.playing(self.open.active)
        };
        self.edit_side(side, |app, panel| {
            work(&mut app.open.player, app.studies.of(side), panel);
        });
    }

    fn edit_side<T>(
        &mut self,
        side: PanelId,
        work: impl FnOnce(&mut Self, &mut Document) -> T,
    ) -> T {
        let mut panel = self.open.document.panel(side);
        let outcome = work(self, &mut panel);
        self.open.document.update_panel(side, &panel);
        outcome
    }

    /// Hands all that has been typed to the document. If any of it is refused, returns the reason.
    fn commit(&mut self, ctx: &Context) -> Result<(), String> {
        self.edit(|_, panel| widgets::commit(ctx, panel))
    }

    /// Draws one frame.
    pub fn frame(&mut self, ui: &mut Ui) {
        let ctx = ui.ctx().clone();
        if self.styled.replace(self.open.document.style) != Some(self.open.document.style) {
            theme::apply(&ctx, self.open.document.style);
            ui.set_style(ctx.global_style());
        }
        self.receive(&ctx);
        if self.mode.show_blank(ui) {
            return;
        }
        if self.edit(|_, panel| widgets::commit_on_press(&ctx, panel)) {
            self.settle();
        }
        let mut commands = if self.dialog.is_none() {
            command::pressed(&ctx, self.mode.is_presenting())
        } else {
            Vec::new()
        };
        if self.open.player.is_running() {
            let follows = self.open.follows_radius();
            self.advance(|player, study, panel| player.advance(&ctx, study, follows, panel));
        }
        let room = self.keyboard.room(ui, self.dialog.is_some());
        self.screen(
            &mut ui.new_child(egui::UiBuilder::new().max_rect(room)),
            &mut commands,
        );
        self.dialogs(&ctx);
        if ctx.input(|input| input.viewport().close_requested()) {
            // What was typed is remembered. A refused value does not keep the window open.
            let _ = self.commit(&ctx);
        }
        for command in commands {
            self.run_command(&ctx, command);
        }
        self.supervise(&ctx);
        if !self.studies.are_of(&self.open.document) {
            ctx.request_repaint();
        }
        if !is_in_gesture(&ctx) && !self.open.player.is_starting() {
            self.settle();
            if !self.open.player.is_running() && !self.mode.is_teaching() {
                self.memory.keep(&self.open.document);
            }
        }
        self.kept
            .keep(&mut self.memory, &self.draft, self.mode.run());
        if let Some(trouble) = self.memory.flush(&ctx) {
            self.notice = Some(Notice::Problem(trouble));
        }
    }

    /// Ends a step of undo.
    fn settle(&mut self) {
        self.open.catch_up();
        self.history.settle(&self.open, &self.draft);
    }

    /// Brings the studies up to date with what the controls have just done.
    fn refresh(&mut self, ctx: &Context) {
        self.open.catch_up();
        self.studies.update(ctx, &self.open.document);
    }

    /// Moves on whatever is running, by `motion`. The start of a run is a step of undo; the rest of it
    /// goes into the latest step, so that each edit made meanwhile is a step of its own.
    fn advance(&mut self, motion: impl FnOnce(&mut Player, &Study, &mut Document)) {
        let (before, is_starting) = (self.open.document.clone(), self.open.player.is_starting());
        self.play(motion);
        self.open.catch_up();
        if is_starting {
            self.history.settle(&self.open, &self.draft);
        } else {
            self.history.carry(&before, &self.open.document);
        }
    }

    /// Takes in dropped files, a screenshot and the report of a task.
    fn receive(&mut self, ctx: &Context) {
        if let Some(path) = platform::files::dropped(ctx) {
            self.run(ctx, Task::Open(path));
        }
        if let Some(mut screenshot) = self.screenshot.take() {
            match screenshot.poll(ctx) {
                None => self.screenshot = Some(screenshot),
                Some(Ok(image)) => {
                    self.run(
                        ctx,
                        Task::SaveScreenshot(image, self.open.document.clone(), screenshot.path),
                    );
                }
                Some(Err(error)) => self.notice = Some(Notice::Problem(error.sentence())),
            }
        }
        if let Some(report) = self.tasks.poll() {
            self.take_report(ctx, report);
        }
        if matches!(self.notice, Some(Notice::Refusal(_))) && !widgets::has_refusal(ctx) {
            self.notice = None;
        }
    }

    fn take_report(&mut self, ctx: &Context, report: Report) {
        if report.closes_dialog {
            self.dialog = None;
        }
        self.notice = Some(report.notice);
        let is_lesson =
            report.saved_lesson.is_some() || matches!(report.opened, Some(Contents::Lesson(_)));
        match (report.is_own_file, report.saved_lesson) {
            (true, Some(lesson)) => {
                self.draft.filed.replace(LessonFile {
                    lesson: Some(lesson),
                    path: report.path.clone(),
                    is_agreed: true,
                });
            }
            (true, None) => self.open.own_file.clone_from(&report.path),
            (false, _) => {}
        }
        if let Some(contents) = report.opened {
            self.take(ctx, contents, report.path.clone());
        }
        if let Some(path) = report.path {
            // A lesson's folder is offered for a document, but never its file.
            self.recent.file = Some(if is_lesson {
                path.with_file_name("lesson")
            } else {
                path
            });
        }
    }

    fn is_idle(&self) -> bool {
        self.tasks.progress().is_none() && self.screenshot.is_none()
    }

    fn dialogs(&mut self, ctx: &Context) {
        let idle = self.is_idle();
        let Some(dialog) = &mut self.dialog else {
            return;
        };
        let status = |ui: &mut Ui| components::status(ui, &mut self.tasks, self.notice.as_ref());
        if let Some(request) =
            dialog.ui(ctx, &mut self.open.document, &mut self.draft, idle, status)
        {
            self.take_request(ctx, request);
        }
    }
}

/// Whether the user is in the middle of one change: a drag, a turn of the wheel, a held arrow key,
/// or a text.
fn is_in_gesture(ctx: &Context) -> bool {
    use egui::Key::{ArrowDown, ArrowLeft, ArrowRight, ArrowUp};
    let is_held = |input: &egui::InputState| {
        let arrows = [ArrowLeft, ArrowRight, ArrowUp, ArrowDown];
        input.pointer.any_down()
            || input.is_scrolling()
            || arrows.into_iter().any(|key| input.key_down(key))
    };
    ctx.input(is_held) || widgets::is_writing(ctx)
}
