//! Starting and leaving a presentation, and going through a lesson in it.

use std::path::PathBuf;
use std::sync::Arc;

use egui::Context;

use crate::app::command::LessonCommand;
use crate::app::state::draft::LessonDraft;
use crate::app::state::history::History;
use crate::app::state::mode::{Mode, Presentation, drop_focus};
use crate::app::state::open::OpenDocument;
use crate::app::state::session::LessonSession;
use crate::app::{App, is_in_gesture, platform};
use crate::document::lesson::Lesson;
use crate::document::{Contents, Document, PanelId, Style};
use crate::error::Result;

impl App {
    /// Takes what a file held. A lesson is shown, and is also the one to edit unless that would lose work.
    pub(crate) fn take(&mut self, ctx: &Context, contents: Contents, path: Option<PathBuf>) {
        match contents {
            Contents::Document(document) => {
                if self
                    .mode
                    .presentation()
                    .is_some_and(|shown| !shown.fills_screen)
                {
                    self.leave(ctx);
                }
                self.load(*document);
            }
            Contents::Lesson(lesson) => {
                let lesson = Arc::new(lesson);
                if !self.draft.is_unsaved() {
                    self.adopt(ctx, LessonDraft::opened(lesson.clone(), path.clone()));
                    self.settle();
                }
                let notice = self.notice.take();
                self.teach(ctx, lesson, path, 0);
                self.notice = notice;
            }
        }
    }

    /// Goes to the lesson that the page came with, or if it `resumes` to the one that was being shown.
    pub(crate) fn resume(&mut self, ctx: &Context, resumes: bool) -> Result<()> {
        let read = |text: String| {
            Contents::from_toml(&text).map(|contents| Arc::new(contents.into_lesson()))
        };
        let handout = platform::handout().map(read).transpose()?;
        let shown = handout.clone().or(self.kept.shown.clone());
        let place = self
            .kept
            .place
            .filter(|_| shown == self.kept.shown)
            .unwrap_or(0);
        self.handout = handout.map(|lesson| (lesson, place));
        if let Some(lesson) = shown.filter(|_| resumes) {
            self.teach(ctx, lesson, None, place);
        }
        Ok(())
    }

    fn begin_presenting(&mut self, ctx: &Context) {
        if !self.mode.is_presenting() {
            self.mode = Mode::Presenting(Presentation {
                zoom: ctx.zoom_factor(),
                has_sliders: None,
                fills_screen: false,
                is_blank: false,
            });
        }
        self.notice = None;
        drop_focus(ctx);
    }

    pub(crate) fn fill_screen(&mut self, ctx: &Context) {
        if let Some(presentation) = self.mode.presentation() {
            presentation.fills_screen = true;
            platform::fill_screen(ctx, true);
        }
    }

    /// Fills the screen, with the user's lesson if there is one; or leaves a presentation that fills it.
    pub(super) fn toggle_presentation(&mut self, ctx: &Context) {
        match (self.mode.presentation(), self.draft.lesson.clone()) {
            (Some(presentation), _) if presentation.fills_screen => return self.leave(ctx),
            (None, Some(lesson)) => self.teach(ctx, lesson, None, 0),
            _ => self.begin_presenting(ctx),
        }
        self.fill_screen(ctx);
    }

    pub(crate) fn leave(&mut self, ctx: &Context) {
        self.end_lesson();
        if let Mode::Presenting(presentation) = std::mem::take(&mut self.mode) {
            ctx.set_zoom_factor(presentation.zoom);
            if presentation.fills_screen {
                platform::fill_screen(ctx, false);
            }
        }
    }

    pub(super) fn toggle_lesson(&mut self, ctx: &Context, lesson: &Arc<Lesson>) {
        if self.mode.run().is_some_and(|run| run.lesson == *lesson) {
            return self.end_lesson();
        }
        self.teach(ctx, lesson.clone(), None, 0);
        self.fill_screen(ctx);
    }

    /// Shows a lesson from the step at `place`, and puts the user's document aside.
    pub(super) fn teach(
        &mut self,
        ctx: &Context,
        lesson: Arc<Lesson>,
        path: Option<PathBuf>,
        place: usize,
    ) {
        self.end_lesson();
        self.begin_presenting(ctx);
        if let Mode::Presenting(presentation) = std::mem::take(&mut self.mode) {
            let fresh = History::new(Document::default(), self.draft.clone());
            let (history, own) = (
                std::mem::replace(&mut self.history, fresh),
                self.replace(OpenDocument::default()),
            );
            self.mode = Mode::Teaching(
                presentation,
                Box::new(LessonSession::new(lesson, path, own, history)),
            );
        }
        self.go_to(place);
    }

    /// Gives the user's document back, with its steps of undo.
    pub(crate) fn end_lesson(&mut self) {
        self.mode = match std::mem::take(&mut self.mode) {
            Mode::Teaching(presentation, run) => {
                if let Some((_, place)) = self
                    .handout
                    .as_mut()
                    .filter(|(lesson, _)| *lesson == run.lesson)
                {
                    *place = run.place;
                }
                self.history = run.history;
                self.replace(run.own);
                Mode::Presenting(presentation)
            }
            other => other,
        };
    }

    fn go_to(&mut self, place: usize) {
        let Some(run) = self.mode.run_mut() else {
            return;
        };
        let mut document = run.turn_to(place);
        // A step that asks for no style of its own has the user's.
        if document.style == Style::Light {
            document.style = run.own.document.style;
        }
        self.stage.forget_type_size();
        self.history = History::new(document.clone(), self.draft.clone());
        self.replace(OpenDocument::new(document));
    }

    /// Goes to the next step of the lesson, or else to the next view; or to the one before.
    pub(super) fn turn_page(&mut self, forward: bool) {
        let Some(run) = self.mode.run() else {
            return self.edit(|_, panel| panel.set_view(panel.view.neighbour(forward)));
        };
        let next = run.place.checked_add_signed(if forward { 1 } else { -1 });
        if let Some(place) = next.filter(|place| *place < run.lesson.steps.len()) {
            self.notice = None;
            self.go_to(place);
        }
    }

    pub(super) fn run_in_lesson(&mut self, ctx: &Context, command: LessonCommand) {
        let Some(run) = self.mode.run_mut() else {
            return;
        };
        match command {
            LessonCommand::Check => {
                run.check(self.studies.of(PanelId::First), &mut self.open.document);
            }
            LessonCommand::ShowMe => run.show_solution(&mut self.open.document),
            LessonCommand::Edit => {
                let (lesson, path, current) = (run.lesson.clone(), run.path.clone(), run.place);
                if self.draft.lesson.as_ref() == Some(&lesson) {
                    self.adopt(
                        ctx,
                        LessonDraft {
                            current,
                            ..self.draft.clone()
                        },
                    );
                } else {
                    self.offer(
                        ctx,
                        LessonDraft {
                            current,
                            ..LessonDraft::opened(lesson, path)
                        },
                    );
                }
            }
            _ => {}
        }
    }

    /// Keeps a student to the sliders that are free, and notices when the goal is met.
    pub(crate) fn supervise(&mut self, ctx: &Context) {
        let Some(run) = self.mode.run_mut() else {
            return;
        };
        let before = run.text.feedback.clone();
        self.open.document = run.step().confined(&self.open.document);
        if run.step().goal.is_some() {
            self.open.active = PanelId::First;
            run.watch(
                self.studies.of(PanelId::First),
                !is_in_gesture(ctx),
                &mut self.open.document,
            );
        }
        if run.text.feedback != before {
            ctx.request_repaint();
        }
    }
}
