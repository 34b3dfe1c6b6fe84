//! Starting and leaving a presentation, and going through a lesson in it.

use std::path::PathBuf;
use std::sync::Arc;

use egui::Context;

use super::dialogs;
use crate::app::command::LessonCommand;
use crate::app::input::focus::drop_focus;
use crate::app::lesson::bookmark::Bookmark;
use crate::app::lesson::saved_work::SavedWork;
use crate::app::lesson::session::LessonSession;
use crate::app::state::draft::LessonDraft;
use crate::app::state::editor::UndoStep;
use crate::app::state::follow::Follow;
use crate::app::state::known_file::KnownFile;
use crate::app::state::mode::{Mode, Presentation};
use crate::app::{App, platform};
use crate::document::lesson::Lesson;
use crate::document::{Contents, Document, PanelId, bundled::Bundled};
use crate::error::Result;
use crate::message::{Language, msg};

impl App {
    /// Opens the contents of a file. A lesson is presented, and also becomes the lesson to edit unless that would
    /// lose work.
    pub(crate) fn open_contents(
        &mut self,
        ctx: &Context,
        contents: Contents,
        path: Option<PathBuf>,
    ) {
        match contents {
            Contents::Document(document) => {
                if self
                    .mode
                    .presentation()
                    .is_some_and(|shown| !shown.fills_screen)
                {
                    self.leave_presentation(ctx);
                }
                let file = path.and_then(|path| KnownFile::opened(&path, document.to_toml()));
                self.end_lesson();
                self.editor.open_document(*document, file);
            }
            Contents::Lesson(lesson) => {
                let lesson = Arc::new(lesson);
                if !self.editor.draft().is_unsaved() {
                    self.replace_lesson(ctx, LessonDraft::opened(lesson.clone(), path.clone()));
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
        // A student's page speaks the lesson's language, until the student chooses another.
        if let Some(lesson) = handout
            .as_ref()
            .filter(|_| self.chosen_language().is_none())
        {
            self.set_locale(ctx, lesson.language().into());
        }
        let bookmark = Bookmark::load(&self.memory)
            .filter(|mark| handout.as_ref().is_none_or(|lesson| *lesson == mark.lesson));
        let step_index = bookmark.as_ref().map_or(0, |mark| mark.step);
        // One of the program's own lessons comes back in the window's language, and in today's words. A teacher's
        // lesson that was made from one comes back as it is.
        let own = |lesson: Arc<Lesson>| {
            let bundled = if self.editor.draft().lesson.as_ref() == Some(&lesson) {
                Bundled::of(&lesson)
            } else {
                Bundled::resembling(&lesson)
            };
            bundled.map_or(lesson, Bundled::lesson)
        };
        let shown = handout.clone().or(bookmark.map(|mark| own(mark.lesson)));
        self.handout = handout.map(|lesson| (lesson, step_index));
        if let Some(lesson) = shown.filter(|_| resumes) {
            self.teach(ctx, lesson, None, step_index);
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
    pub(crate) fn toggle_presentation(&mut self, ctx: &Context) {
        match (self.mode.presentation(), self.editor.draft().lesson.clone()) {
            (Some(presentation), _) if presentation.fills_screen => {
                return self.leave_presentation(ctx);
            }
            (None, Some(lesson)) => self.teach(ctx, lesson, None, 0),
            _ => self.begin_presenting(ctx),
        }
        self.fill_screen(ctx);
    }

    pub(crate) fn leave_presentation(&mut self, ctx: &Context) {
        self.end_lesson();
        if let Mode::Presenting(presentation) = std::mem::take(&mut self.mode) {
            ctx.set_zoom_factor(presentation.zoom);
            if presentation.fills_screen {
                platform::fill_screen(ctx, false);
            }
        }
    }

    pub(crate) fn toggle_lesson(&mut self, ctx: &Context, lesson: &Arc<Lesson>) {
        if self
            .mode
            .session()
            .is_some_and(|session| session.lesson == *lesson)
        {
            return self.end_lesson();
        }
        self.teach(ctx, lesson.clone(), None, 0);
        self.fill_screen(ctx);
    }

    /// Whether the lesson that is being shown is the one that the web page came with.
    pub(crate) fn is_showing_handout(&self) -> bool {
        self.mode
            .session()
            .zip(self.handout.as_ref())
            .is_some_and(|(session, (own, _))| session.lesson == *own)
    }

    /// The student's work, if this is a lesson that students work on.
    fn saved_work(&self, lesson: &Arc<Lesson>) -> Option<SavedWork> {
        let storage = &self.memory.storage;
        if self.handout.as_ref().is_some_and(|(own, _)| own == lesson) {
            Some(SavedWork::of_handout(storage, lesson))
        } else if Arc::ptr_eq(lesson, &Bundled::Exercises.lesson()) {
            let english = Bundled::Exercises.lesson_in(Language::English);
            Some(SavedWork::of_bundled(storage, &english))
        } else {
            None
        }
    }

    /// Shows a lesson from the step at `step_index`, and puts the user's document aside.
    pub(crate) fn teach(
        &mut self,
        ctx: &Context,
        lesson: Arc<Lesson>,
        path: Option<PathBuf>,
        step_index: usize,
    ) {
        self.end_lesson();
        self.begin_presenting(ctx);
        if let Mode::Presenting(presentation) = std::mem::take(&mut self.mode) {
            let saved = self.saved_work(&lesson);
            let session = LessonSession::new(lesson, path, saved);
            self.mode = Mode::Teaching(presentation, Box::new(session));
        }
        self.go_to(step_index);
    }

    /// Gives the user's document back, with its steps of undo.
    pub(crate) fn end_lesson(&mut self) {
        self.mode = match std::mem::take(&mut self.mode) {
            Mode::Teaching(presentation, session) => {
                if let Some((_, step_index)) = self
                    .handout
                    .as_mut()
                    .filter(|(lesson, _)| *lesson == session.lesson)
                {
                    *step_index = session.step_index;
                }
                self.editor.resume();
                Mode::Presenting(presentation)
            }
            other => other,
        };
    }

    pub(crate) fn go_to(&mut self, step_index: usize) {
        let Some(session) = self.mode.session_mut() else {
            return;
        };
        let mut document = session.turn_to(step_index);
        // A step that asks for no style of its own has the user's.
        let users = self.editor.own_document().style;
        document.style = session.step().picture.named_style().unwrap_or(users);
        self.page_view.turn_page();
        self.editor.show_instead(document);
    }

    /// Goes to the next step of the lesson, or else to the next view; or to the one before.
    pub(crate) fn turn_page(&mut self, forward: bool) {
        let Some(session) = self.mode.session() else {
            return self
                .editor
                .edit_panel(|panel, _| panel.set_view(panel.view.neighbour(forward)));
        };
        let next = session
            .step_index
            .checked_add_signed(if forward { 1 } else { -1 });
        if let Some(step_index) = next.filter(|step_index| *step_index < session.lesson.steps.len())
        {
            self.notice = None;
            self.go_to(step_index);
        } else if forward && session.saved.is_some() {
            self.open_overview();
        }
    }

    fn open_overview(&mut self) {
        if let Some(session) = self.mode.session_mut() {
            let dialog = dialogs::overview::dialog(session, &self.pickers);
            self.open_dialog(dialog);
        }
    }

    /// Forgets a student's work, and goes back to the first step.
    pub(crate) fn start_again(&mut self) {
        if let Some(saved) = self
            .mode
            .session_mut()
            .and_then(|session| session.saved.as_mut())
        {
            saved.clear();
        }
        self.go_to(0);
    }

    pub(crate) fn show_solution(&mut self) {
        if let Some(session) = self.mode.session_mut() {
            self.editor.edit(UndoStep::Continue, |edit| {
                session.show_solution(&mut edit.open.document);
            });
        }
    }

    pub(crate) fn run_in_lesson(&mut self, ctx: &Context, command: LessonCommand) {
        let Some(session) = self.mode.session_mut() else {
            return;
        };
        match command {
            LessonCommand::Check => {
                self.editor.edit(UndoStep::Continue, |edit| {
                    session.check(edit.studies.of(PanelId::First), &mut edit.open.document);
                });
            }
            LessonCommand::ShowMe if session.would_spoil() => {
                self.open_dialog(dialogs::overview::before_showing());
            }
            LessonCommand::ShowMe | LessonCommand::ShowSolution => self.show_solution(),
            LessonCommand::GoTo(step_index) => self.go_to(step_index),
            LessonCommand::StartAgain => self.start_again(),
            LessonCommand::ResetPicture => {
                self.editor.edit(UndoStep::Continue, |edit| {
                    let Document { style, answers, .. } = edit.open.document;
                    let picture = Document {
                        style,
                        answers,
                        ..session.step().picture.clone()
                    };
                    edit.open.change_to(picture, Follow::Nothing);
                });
            }
            LessonCommand::Overview => self.open_overview(),
            LessonCommand::Edit | LessonCommand::EditAnyway => {
                let mut draft = self.editor.draft().clone();
                if draft.lesson.as_ref() != Some(&session.lesson) {
                    if draft.is_unsaved() && command == LessonCommand::Edit {
                        let label = msg!("unsaved-discard-it");
                        return self.open_dialog(dialogs::replace::dialog(
                            msg!("unsaved-risk-edit"),
                            label,
                            LessonCommand::EditAnyway,
                        ));
                    }
                    draft = LessonDraft::opened(session.lesson.clone(), session.path.clone());
                }
                draft.current = session.step_index;
                self.replace_lesson(ctx, draft);
            }
            _ => {}
        }
    }
}
