//! Starting to show a lesson: with the window, from a file, or by a command.

use std::path::PathBuf;
use std::sync::Arc;

use super::autosave::Autosave;
use super::bar::LessonBar;
use super::bookmark::Bookmark;
use super::invitation::Invitation;
use super::saved_work::SavedWork;
use super::session::{CurrentSession, LessonSession};
use super::{Lessons, recovery, teaching};
use crate::app::platform;
use crate::app::state::draft::LessonDraft;
use crate::app::state::notice::Notice;
use crate::app::visualizer::Visualizer;
use crate::document::Contents;
use crate::document::bundled::Bundled;
use crate::document::lesson::Lesson;
use crate::error::Result;
use crate::message::Language;

impl Lessons {
    /// Takes up the stored draft. If the window `resumes`, it also shows the lesson that it was left in.
    pub fn start(visualizer: &mut Visualizer, resumes: bool) -> Self {
        let (autosave, draft, autosave_error) = Autosave::load(&visualizer.memory.storage);
        visualizer
            .editor
            .restart(visualizer.editor.document().clone(), draft);

        let mut lessons = Self {
            session: CurrentSession::default(),
            handout: None,
            bookmark: None,
            autosave,
            bar: LessonBar::default(),
            invitation: Invitation::load(&visualizer.memory.storage),
            may_lose_draft: false,
        };
        let resume_error = lessons.resume(visualizer, resumes).err();

        match resume_error
            .map(|error| error.sentence())
            .or(autosave_error)
        {
            Some(problem) => visualizer.notice = Some(Notice::Problem(problem)),
            None if visualizer.notice.is_none() => {
                visualizer.notice = recovery::offer(&lessons.autosave);
            }
            None => {}
        }
        lessons
    }

    /// Reads the lesson that the page came with. If it `resumes`, shows that or else the one that was being shown.
    fn resume(&mut self, visualizer: &mut Visualizer, resumes: bool) -> Result<()> {
        let mut bookmark = Bookmark::load(&visualizer.memory.storage);
        if let Some(text) = platform::handout() {
            let lesson = Arc::new(Contents::from_toml(&text)?.into_lesson());
            // A student's page is in the lesson's language, until the student chooses another.
            if visualizer.chosen_language().is_none() {
                visualizer.set_locale(lesson.language().into());
            }

            let own = bookmark.filter(|mark| mark.lesson == lesson);
            bookmark = Some(own.unwrap_or(Bookmark { lesson, step: 0 }));
            self.handout.clone_from(&bookmark);
        } else if let Some(mark) = &mut bookmark {
            // One of the program's own lessons comes back in the window's language, and in today's words. A teacher's
            // lesson that was made from one comes back as it is.
            let bundled = if visualizer.editor.draft().lesson.as_ref() == Some(&mark.lesson) {
                Bundled::of(&mark.lesson)
            } else {
                Bundled::resembling(&mark.lesson)
            };
            if let Some(bundled) = bundled {
                mark.lesson = bundled.lesson();
            }
        }

        if resumes && let Some(Bookmark { lesson, step }) = bookmark {
            self.teach(visualizer, lesson, None, step);
        }
        Ok(())
    }

    /// Shows a lesson from a file. It also becomes the draft, unless that would lose work.
    pub fn open(&mut self, visualizer: &mut Visualizer, lesson: Lesson, path: Option<PathBuf>) {
        let lesson = Arc::new(lesson);
        if !visualizer.editor.draft().is_unsaved() {
            visualizer.leave_presentation();
            visualizer
                .editor
                .open_draft(LessonDraft::opened(lesson.clone(), path.clone()));
        }
        self.teach(visualizer, lesson, path, 0);
    }

    /// Shows a lesson on the full screen, or ends it if it is being shown.
    pub(super) fn toggle(&mut self, visualizer: &mut Visualizer, lesson: Arc<Lesson>) {
        let session = self.session.get(&visualizer.editor);
        if session.is_some_and(|session| session.lesson == lesson) {
            return visualizer.editor.resume();
        }

        self.show(visualizer, lesson, 0);
        visualizer.fill_screen();
    }

    /// Shows a lesson that the user has asked for, in place of whatever the window was telling.
    pub fn show(&mut self, visualizer: &mut Visualizer, lesson: Arc<Lesson>, step: usize) {
        visualizer.notice = None;
        self.teach(visualizer, lesson, None, step);
    }

    /// Presents a lesson from this `step`, in place of the user's document.
    pub fn teach(
        &mut self,
        visualizer: &mut Visualizer,
        lesson: Arc<Lesson>,
        path: Option<PathBuf>,
        step: usize,
    ) {
        if Arc::ptr_eq(&lesson, &Bundled::Tour.lesson()) {
            self.invitation.close(&visualizer.memory.storage);
        }

        // Only students have their work kept.
        let memory = &mut visualizer.memory;
        let saved = if self
            .handout
            .as_ref()
            .is_some_and(|own| own.lesson == lesson)
        {
            Some(SavedWork::of_handout(memory, &lesson))
        } else if Arc::ptr_eq(&lesson, &Bundled::Exercises.lesson()) {
            let english = Bundled::Exercises.lesson_in(Language::English);
            Some(SavedWork::of_bundled(memory, &english))
        } else {
            None
        };

        let mut session = LessonSession::new(lesson, path, saved);
        visualizer.begin_presenting();
        teaching::go_to(&mut session, visualizer, step);
        self.session = session.into();
    }
}
