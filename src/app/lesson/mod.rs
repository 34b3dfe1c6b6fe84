//! Lessons: making one, presenting it, handing it out, and a student's work on it.
//!
//! They act on the [`Visualizer`], which never calls them. Only the [draft](crate::app::state::draft) is kept
//! elsewhere, in the editor, because one history of undo covers both it and the document.

mod authoring;
mod autosave;
mod bar;
mod bookmark;
mod dialogs;
mod invitation;
mod progress;
mod recovery;
mod saved_work;
mod session;
mod slide;
mod starting;
mod teaching;

use super::command::{Command, LessonCommand};
use super::components::LessonEntries;
use super::state::editor::{Editor, UndoStep};
use super::visualizer::{Slide, Visualizer};
use crate::document::bundled::Bundled;
use autosave::Autosave;
use bar::LessonBar;
pub use bookmark::Bookmark;
use invitation::Invitation;
use session::{CurrentSession, LessonSession};

/// All the state of lessons.
pub struct Lessons {
    pub session: CurrentSession,
    /// The lesson that a web page came with, and the step at which it was left.
    pub handout: Option<Bookmark>,
    /// The bookmark that this window last stored. It leaves another window's alone until it presents.
    bookmark: Option<Bookmark>,
    pub autosave: Autosave,
    bar: LessonBar,
    invitation: Invitation,
    /// Whether the user has agreed to quit without saving.
    may_lose_draft: bool,
}

impl Lessons {
    /// Whether the lesson that is being shown is the one that the web page came with.
    pub fn is_showing_handout(&self, editor: &Editor) -> bool {
        let both = self.session.get(editor).zip(self.handout.as_ref());
        both.is_some_and(|(session, handout)| session.lesson == handout.lesson)
    }

    pub fn menu_entries(&self) -> LessonEntries {
        LessonEntries {
            has_handout: self.handout.is_some(),
            has_unsaved: !self.autosave.others.is_empty(),
        }
    }

    /// The bars at the foot of the workspace. A student's page has its own lesson, and does not offer the tour.
    pub fn bars(
        &mut self,
        ui: &mut egui::Ui,
        visualizer: &mut Visualizer,
        commands: &mut Vec<Command>,
    ) {
        if self.handout.is_none() {
            self.invitation.ui(ui, &visualizer.memory.storage, commands);
        }
        self.bar.ui(ui, &mut visualizer.editor, commands);
    }

    /// Makes `slide` that of the lesson's step, if a lesson is being shown.
    pub fn add_step(&self, slide: &mut Slide, visualizer: &Visualizer) {
        if let Some(session) = self.session.get(&visualizer.editor) {
            slide::add_step(
                slide,
                session,
                self.is_showing_handout(&visualizer.editor),
                visualizer,
            );
        }
    }

    /// Does a command that is about lessons, or that a lesson gives another meaning. Returns whether it was one.
    pub fn run_command(&mut self, visualizer: &mut Visualizer, command: Command) -> bool {
        match (command, visualizer.editor.draft().lesson.clone()) {
            (Command::Lesson(command), _) => self.run_lesson_command(visualizer, command),
            (Command::Tour, _) => self.toggle(visualizer, Bundled::Tour.lesson()),
            (Command::Exercises, _) => self.toggle(visualizer, Bundled::Exercises.lesson()),
            (Command::Present, Some(lesson)) if visualizer.presentation.is_none() => {
                self.toggle(visualizer, lesson);
            }
            _ => {
                let session = self.session.get_mut(&visualizer.editor);
                return session
                    .is_some_and(|session| teaching::intercept(session, visualizer, command));
            }
        }
        true
    }

    fn run_lesson_command(&mut self, visualizer: &mut Visualizer, command: LessonCommand) {
        match command {
            LessonCommand::Show(bundled) => self.show(visualizer, bundled.lesson(), 0),
            LessonCommand::Resume => {
                if let Some(Bookmark { lesson, step }) = self.handout.clone() {
                    self.show(visualizer, lesson, step);
                }
            }
            LessonCommand::ListUnsaved => recovery::list(&self.autosave, visualizer),
            LessonCommand::OpenUnsaved(index) => {
                recovery::open(&mut self.autosave, visualizer, index);
            }
            LessonCommand::DeleteUnsaved(index) => {
                self.autosave.delete(&visualizer.memory.storage, index);
                recovery::list(&self.autosave, visualizer);
            }
            LessonCommand::QuitAnyway => {
                self.may_lose_draft = true;
                visualizer.run_command(Command::Quit);
            }
            _ if visualizer.presentation.is_none() => authoring::run(visualizer, command),
            _ => {
                if let Some(session) = self.session.get_mut(&visualizer.editor) {
                    teaching::run(session, visualizer, command);
                }
            }
        }
    }

    /// Holds the document to what the step allows, judges it, and notes where the student is.
    pub fn supervise(&mut self, visualizer: &mut Visualizer) {
        let Some(session) = self.session.get_mut(&visualizer.editor) else {
            return;
        };
        visualizer.editor.edit(UndoStep::Continue, |edit| {
            session.supervise(&visualizer.ctx, edit, &mut visualizer.memory);
        });

        if let Some(handout) = &mut self.handout
            && handout.lesson == session.lesson
        {
            handout.step = session.step_index;
        }
    }

    /// Stores what has changed, for the next start.
    pub fn remember(&mut self, visualizer: &mut Visualizer) {
        let Visualizer { editor, memory, .. } = visualizer;
        let bookmark = self.session.get(editor).map(LessonSession::bookmark);
        if bookmark != self.bookmark {
            Bookmark::store(bookmark.as_ref(), memory);
            self.bookmark = bookmark;
        }
        self.autosave.update(memory, editor.draft());
    }

    /// Answers a request to close the window. It stays open with a question if the draft would be lost.
    pub fn guard_closing(&mut self, visualizer: &mut Visualizer) {
        if !self.may_lose_draft && !self.store_draft(visualizer) {
            recovery::ask_before_quitting(visualizer);
        }
    }

    /// Stores the draft now. Returns whether the window can close without losing it.
    pub fn store_draft(&mut self, visualizer: &mut Visualizer) -> bool {
        self.autosave
            .flush(&mut visualizer.memory, visualizer.editor.draft())
    }

    /// Stores everything before the program ends.
    pub fn close(&mut self, visualizer: &mut Visualizer) {
        // Another window may have removed the bookmark.
        if self.bookmark.is_some() {
            Bookmark::store(self.bookmark.as_ref(), &mut visualizer.memory);
        }
        self.store_draft(visualizer);
    }
}
