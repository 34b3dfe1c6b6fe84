//! The window.
//!
//! The [`Editor`] owns the document, and every change to it is an edit. A widget edits the document directly, or
//! sends a [`Command`] for anything more. What is shown about the document comes from a
//! [`Study`](crate::figure::Study). Where there are two panels, a widget gets one of them as a document of its own.

mod command;
mod components;
mod dialogs;
mod input;
mod lesson;
mod platform;
mod render;
mod startup;
mod state;
mod tasks;
mod visualizer;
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
use crate::document::{Document, Style};
use crate::message::{Locale, Message};
use command::Command;
use components::{PageView, TermScale};
use dialogs::{Dialog, DialogInputs, PathPickers};
use input::keyboard::Keyboard;
use input::queue::InputQueue;
use lesson::autosave::Autosave;
use lesson::bar::LessonBar;
use lesson::bookmark::Bookmark;
use platform::Memory;
use render::{atlas, theme};
use state::drawer::Drawer;
use state::editor::{Editor, UndoStep};
use state::mode::Mode;
use state::notice::Notice;
use tasks::screenshot::Screenshot;
use tasks::{Report, Task, TaskOutcome, TaskRunner};

/// The whole application.
pub struct App {
    editor: Editor,
    /// The lesson that a web page came with, and the step at which it was left.
    handout: Option<(Arc<Lesson>, usize)>,
    mode: Mode,
    locale: Locale,
    memory: Memory,
    autosave: Autosave,
    /// The bookmark that this window last stored. It leaves another window's alone until it presents.
    bookmark: Option<Bookmark>,
    tasks: TaskRunner,
    pickers: PathPickers,
    notice: Option<Notice>,
    screenshot: Option<Screenshot>,
    term_scales: [TermScale; 2],
    drawer: Drawer,
    keyboard: Keyboard,
    lesson_bar: LessonBar,
    page_view: PageView,
    dialog: Option<Dialog>,
    styled: Option<Style>,
    /// Whether the user has agreed to quit without saving.
    may_lose_lesson: bool,
}

impl App {
    /// Starts on `document`, or else where the app was left. It is remembered in `folder`.
    #[must_use]
    pub fn new(ctx: &Context, document: Option<Document>, folder: Option<PathBuf>) -> Self {
        theme::install(ctx);
        atlas::Atlas::install(ctx);
        ctx.add_plugin(InputQueue::default());
        ctx.add_plugin(input::accessibility::Accessibility);
        if platform::is_touched() {
            theme::suit_fingers(ctx);
        }
        let mut memory = Memory::new(folder);
        let (remembered, trouble) = memory.recall();
        let (autosave, draft, damage) = Autosave::load(memory.storage.clone());

        let resumes = document.is_none() && !memory.has_new_link();
        let document = document.or(remembered).unwrap_or_default();
        let mut app = Self {
            editor: Editor::new(ctx, document, draft),
            handout: None,
            autosave,
            bookmark: None,

            mode: Mode::Working,
            locale: Locale::default(),
            memory,
            tasks: TaskRunner::default(),
            pickers: PathPickers::default(),
            notice: None,
            screenshot: None,
            term_scales: Default::default(),
            drawer: Drawer::default(),
            keyboard: Keyboard::default(),
            lesson_bar: LessonBar::default(),
            page_view: PageView::default(),
            dialog: None,
            styled: None,
            may_lose_lesson: false,
        };
        app.set_first_language(ctx);
        let refusal = app.resume(ctx, resumes).err().map(|error| error.sentence());
        let problem = refusal.or(damage).or(trouble).map(Notice::Problem);
        app.notice = problem.or(app.offer_of_unsaved_lessons());
        app
    }

    /// Puts another document in the window, as one step that can be undone.
    pub fn load(&mut self, document: Document) {
        self.end_lesson();
        self.editor.open_document(document, None);
    }

    /// Whether the window is still without a verdict on its document.
    #[must_use]
    pub fn is_measuring(&self) -> bool {
        let studies = self.editor.studies().all();
        studies.iter().any(|study| study.coverage.is_none())
    }

    /// Hands all that has been typed to the document. If any of it is refused, returns the reason.
    fn commit_fields(&mut self, ctx: &Context, undo: UndoStep) -> Result<(), Message> {
        self.editor.edit(undo, |edit| {
            edit.open
                .document
                .edit_panel(edit.open.active, |panel| widgets::commit(ctx, panel))
        })
    }

    /// Draws one frame.
    pub fn frame(&mut self, ui: &mut Ui) {
        let ctx = ui.ctx().clone();
        self.locale.set();
        let style = self.editor.document().style;
        if self.styled.replace(style) != Some(style) {
            theme::apply(&ctx, style);
            ui.set_style(ctx.global_style());
        }
        self.receive(&ctx);
        self.editor.poll_studies();
        if let Some(presentation) = self.mode.presentation().filter(|shown| shown.is_blank) {
            return visualizer::blank::show(ui, presentation);
        }
        if widgets::is_press_outside_typed_text(&ctx) {
            // The text is taken before the press can change anything else. If it is refused, its field says why.
            let _ = self.commit_fields(&ctx, UndoStep::End);
        }
        let mut commands: Vec<Command> = if self.dialog.is_none() {
            command::pressed(&ctx, self.mode.is_presenting())
        } else {
            Vec::new()
        };
        if self.editor.open().player.is_running() {
            self.editor.edit(UndoStep::Playback, |edit| {
                let follows = edit.open.follows_radius();
                edit.play(|player, study, panel| player.advance(&ctx, study, follows, panel));
            });
        }
        let room = self.keyboard.room(ui, self.dialog.is_some());
        self.screen(
            &mut ui.new_child(egui::UiBuilder::new().max_rect(room)),
            &mut commands,
        );
        self.dialogs(&ctx);
        if ctx.input(|input| input.viewport().close_requested()) {
            // What was typed is remembered. A refused value does not keep the window open.
            let _ = self.commit_fields(&ctx, UndoStep::Continue);
        }
        for command in commands {
            self.run_command(&ctx, command);
        }
        self.finish_edit(&ctx);
        self.remember(&ctx);
    }

    /// Lets a lesson judge what has been changed, and then ends the step of undo, unless a gesture goes on.
    fn finish_edit(&mut self, ctx: &Context) {
        if let Some(session) = self.mode.session_mut() {
            self.editor.edit(UndoStep::Continue, |edit| {
                session.supervise(ctx, edit, !is_in_gesture(ctx));
            });
        }
        if self.undo_step(ctx) == UndoStep::End {
            self.editor.end_undo_step();
        }
    }

    /// A step of undo lasts until the user's gesture ends, and until whatever it has started has made its first move.
    fn undo_step(&self, ctx: &Context) -> UndoStep {
        if is_in_gesture(ctx) || self.editor.open().player.is_starting() {
            UndoStep::Continue
        } else {
            UndoStep::End
        }
    }

    /// Stores what has changed, for the next start.
    fn remember(&mut self, ctx: &Context) {
        if !is_in_gesture(ctx)
            && !self.editor.open().player.is_running()
            && !self.mode.is_teaching()
        {
            self.memory.keep(self.editor.document());
        }
        let bookmark = self.mode.session().map(Bookmark::of);
        if bookmark != self.bookmark {
            Bookmark::store(bookmark.as_ref(), &mut self.memory);
            self.bookmark = bookmark;
        }
        let saved_work = self
            .mode
            .session_mut()
            .and_then(|session| session.saved.as_mut());
        let work_trouble = saved_work.and_then(|saved| saved.trouble.take());
        let lesson_trouble = self
            .autosave
            .update(ctx, self.editor.draft())
            .or(work_trouble);
        if let Some(trouble) = lesson_trouble.or(self.memory.flush(ctx)) {
            self.notice = Some(Notice::Problem(trouble));
        }
    }

    /// Takes in dropped files, a screenshot and the report of a task.
    fn receive(&mut self, ctx: &Context) {
        if let Some(path) = platform::files::dropped(ctx) {
            self.run(ctx, Task::open(path));
        }
        if let Some(mut screenshot) = self.screenshot.take() {
            match screenshot.poll(ctx) {
                None => self.screenshot = Some(screenshot),
                Some(Ok(image)) => {
                    let document = self.editor.document().clone();
                    self.run(ctx, Task::save_screenshot(image, document, screenshot.path));
                }
                Some(Err(error)) => self.notice = Some(Notice::Problem(error.sentence())),
            }
        }
        if let Some(report) = self.tasks.poll() {
            self.take_report(ctx, report);
        }
        self.expire_notice(ctx);
    }

    /// Removes a notice that is no longer true.
    fn expire_notice(&mut self, ctx: &Context) {
        let Some(notice) = &self.notice else { return };
        let is_true = match notice {
            Notice::Refusal(_) => widgets::has_refusal(ctx),
            Notice::About(subject, _) => subject.is_unchanged(&self.editor),
            Notice::Expired(_) => false,
            _ => true,
        };

        if !is_true {
            let (is_down, is_released) =
                ctx.input(|input| (input.pointer.any_down(), input.pointer.any_released()));
            self.notice =
                (is_down || is_released).then(|| Notice::Expired(notice.message().clone()));
            // The frame after the release gives its room back.
            if !is_down {
                ctx.request_repaint();
            }
        }
    }

    fn take_report(&mut self, ctx: &Context, Report { outcome, notice }: Report) {
        let closes_dialog = match outcome {
            TaskOutcome::Opened(..) | TaskOutcome::OpenedTranslation(_) => true,
            TaskOutcome::Saved(_) | TaskOutcome::Exported(_) | TaskOutcome::Copied => self
                .dialog
                .as_ref()
                .is_some_and(|dialog| dialog.awaits_task),
            TaskOutcome::Proved(_) | TaskOutcome::Unfinished => false,
        };
        self.dialog.take_if(|_| closes_dialog);
        self.notice = Some(notice);

        match outcome {
            TaskOutcome::Opened(contents, path) => {
                self.pickers.recent_file = path.clone().or(self.pickers.recent_file.take());
                self.open_contents(ctx, contents, path);
            }
            TaskOutcome::OpenedTranslation(locale) => self.set_locale(ctx, locale),
            TaskOutcome::Saved(saved) => {
                self.editor.mark_saved(&saved);
                self.pickers.recent_file = saved.file.map(|file| file.path);
            }
            TaskOutcome::Exported(path) => self.pickers.recent_file = Some(path),
            TaskOutcome::Proved(bounds) => self.editor.accept_proof(&bounds),
            TaskOutcome::Copied | TaskOutcome::Unfinished => {}
        }
    }

    fn is_idle(&self) -> bool {
        self.tasks.progress().is_none() && self.screenshot.is_none()
    }

    fn dialogs(&mut self, ctx: &Context) {
        let is_idle = self.is_idle();
        let Some(dialog) = &mut self.dialog else {
            return;
        };
        let status = |ui: &mut Ui| components::status(ui, &mut self.tasks, self.notice.as_ref());
        let request = self.editor.edit(UndoStep::Continue, |edit| {
            let inputs = DialogInputs {
                document: &mut edit.open.document,
                draft: edit.draft,
                is_idle,
            };
            dialog.ui(ctx, inputs, status)
        });
        if let Some(request) = request {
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
    ctx.input(is_held) || widgets::is_typing_in_text_area(ctx)
}
