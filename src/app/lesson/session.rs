//! A lesson that is being shown: where it is, and how the student is getting on.

use std::path::PathBuf;
use std::sync::Arc;

use egui::Context;

use super::bookmark::Bookmark;
use super::saved_work::SavedWork;
use crate::app::input::gesture::is_in_gesture;
use crate::app::state::editor::{Edit, Editor};
use crate::app::state::memory::Memory;
use crate::document::lesson::{Attempt, Lesson, Passage, Progress, Step, Work};
use crate::document::{Document, PanelId, Style};
use crate::figure::{Feedback, StepText, Study, Tone, lesson};
use crate::message::msg;

/// The session that was last begun. It ends as soon as the editor has the user's own document back, so whatever opens
/// a document or leaves the presentation need not know of it.
#[derive(Default)]
pub struct CurrentSession(Option<LessonSession>);

impl From<LessonSession> for CurrentSession {
    fn from(session: LessonSession) -> Self {
        Self(Some(session))
    }
}

impl CurrentSession {
    pub fn get(&self, editor: &Editor) -> Option<&LessonSession> {
        editor.is_suspended().then_some(self.0.as_ref()?)
    }

    pub fn get_mut(&mut self, editor: &Editor) -> Option<&mut LessonSession> {
        editor.is_suspended().then_some(self.0.as_mut()?)
    }
}

/// One showing of a lesson.
pub struct LessonSession {
    pub lesson: Arc<Lesson>,
    /// The file that it came from.
    pub path: Option<PathBuf>,
    pub step_index: usize,
    pub text: StepText,
    /// A student's work. A teacher who presents has none, and gets each step as it was made.
    pub saved: Option<SavedWork>,
    /// How far this step has got.
    pub progress: Progress,
    /// The values that were last kept, or that the step opened with.
    kept: Document,
    /// The settings that were last checked against the goal.
    judged: Document,
}

impl LessonSession {
    pub fn new(lesson: Arc<Lesson>, path: Option<PathBuf>, saved: Option<SavedWork>) -> Self {
        Self {
            lesson,
            path,
            step_index: 0,
            text: StepText::default(),
            saved,
            progress: Progress::NotYet,
            kept: Document::default(),
            judged: Document::default(),
        }
    }

    pub fn step(&self) -> &Step {
        &self.lesson.steps[self.step_index]
    }

    pub fn bookmark(&self) -> Bookmark {
        Bookmark {
            lesson: self.lesson.clone(),
            step: self.step_index,
        }
    }

    /// Turns to a step, and returns its document: as the student left it, or else as the teacher made it.
    pub fn turn_to(&mut self, step_index: usize) -> Document {
        self.step_index = step_index.min(self.lesson.steps.len() - 1);
        self.text = StepText::of(self.step());
        let no_work = Work::default();
        let work = self.saved.as_mut().map_or(&no_work, |saved| {
            saved.refresh();
            &saved.work
        });
        self.progress = work.progress(self.step_index);
        self.judged = work.document(&self.lesson, self.step_index);
        self.kept = self.judged.clone();
        if self
            .step()
            .goal
            .is_some_and(|goal| self.progress != Progress::NotYet && goal.is_met(&self.judged))
        {
            self.text.feedback = Some(self.success());
        }
        self.judged.clone()
    }

    /// Whether showing the solution now would keep a student from solving this exercise.
    pub fn would_spoil(&self) -> bool {
        self.saved.is_some() && self.step().goal.is_some() && self.progress == Progress::NotYet
    }

    fn success(&self) -> Feedback {
        match self.progress {
            Progress::Shown => Feedback {
                text: msg!("present-met-after-showing"),
                tone: Tone::Neutral,
            },
            Progress::NotYet | Progress::Solved => Feedback {
                text: msg!("present-solved"),
                tone: Tone::Success,
            },
        }
    }

    /// Takes over the state that another tab has given this step. The first tab to solve it or to show its
    /// solution decides.
    fn catch_up(&mut self) {
        let Some(saved) = &mut self.saved else { return };
        let known = saved.work.progress(self.step_index);
        saved.refresh();
        let stored = saved.work.progress(self.step_index);
        if stored != known && stored != Progress::NotYet {
            self.progress = stored;
        }
    }

    /// Gives the step its state for good, unless it has one.
    fn settle(&mut self, progress: Progress) {
        if self.progress == Progress::NotYet {
            self.catch_up();
        }
        if self.progress == Progress::NotYet {
            self.progress = progress;
        }
    }

    /// The student's work on the whole lesson, with what other tabs have added.
    pub fn current_work(&mut self) -> Option<&Work> {
        self.catch_up();
        self.saved.as_ref().map(|saved| &saved.work)
    }

    /// Whether these values are to be stored. A solved exercise keeps only values that solve it.
    fn is_worth_keeping(&self, document: &Document) -> bool {
        let Some(saved) = &self.saved else {
            return false;
        };
        let feedback = self.text.feedback.as_ref();
        let is_solving = feedback.is_some_and(|feedback| feedback.tone == Tone::Success);
        let has_changed = !self.kept.all_mow_like(document)
            || saved.work.progress(self.step_index) != self.progress;
        self.step().is_question()
            && has_changed
            && (self.progress != Progress::Solved || is_solving)
    }

    /// Keeps a student's values.
    fn keep(&mut self, memory: &mut Memory, document: &Document) {
        if !self.is_worth_keeping(document) {
            return;
        }

        // The storage is read only once there is something to write. Another tab may have solved the step meanwhile.
        self.catch_up();
        if !self.is_worth_keeping(document) {
            return;
        }

        self.kept = document.clone();
        let attempt = Attempt {
            progress: self.progress,
            values: Document {
                // How the student was looking at the picture is not a part of the work.
                zoom: None,
                style: Style::Light,
                answers: true,
                ..document.clone()
            },
        };
        if let Some(saved) = &mut self.saved {
            saved.keep(memory, self.step_index, attempt);
        }
    }

    /// Undoes any change that the step does not allow, and notices when its goal is met.
    pub fn supervise(
        &mut self,
        ctx: &Context,
        Edit { open, studies, .. }: Edit<'_>,
        memory: &mut Memory,
    ) {
        let is_at_rest = !is_in_gesture(ctx);
        let feedback = self.text.feedback.clone();

        // Marks change no result, so they may be made in any step.
        open.document = Document {
            marks: open.document.marks.clone(),
            ..self.step().confined(&open.document)
        };
        if open.document.answers && self.step().is_question() {
            self.settle(Progress::Shown);
        }
        if self.step().goal.is_some() {
            open.active = PanelId::First;
            self.watch(studies.of(PanelId::First), is_at_rest, &mut open.document);
        } else {
            self.text.feedback = self.caution(&open.document);
        }
        if is_at_rest {
            self.keep(memory, &open.document);
        }
        if self.text.feedback != feedback {
            ctx.request_repaint();
        }
    }

    /// A reminder for a student who reads the teacher's answer beside a picture of their own.
    fn caution(&self, document: &Document) -> Option<Feedback> {
        let step = self.step();
        let is_reading = self.saved.is_some() && document.answers && step.has(Passage::Answer);
        (is_reading && !step.picture.all_mow_like(document)).then_some(Feedback {
            text: msg!("present-picture-changed"),
            tone: Tone::Problem,
        })
    }

    /// Clears the feedback as soon as a slider moves, and checks the goal once the sliders are `at_rest`.
    fn watch(&mut self, study: &Study, at_rest: bool, document: &mut Document) {
        if self.judged.mows_like(document) {
            return;
        }
        self.text.feedback = None;
        if at_rest && study.coverage.is_some() && study.document.mows_like(document) {
            self.check(study, document);
            self.text
                .feedback
                .take_if(|feedback| feedback.tone == Tone::Problem);
        }
    }

    /// Says how the attempt in `study`, which is of the first panel, stands.
    pub fn check(&mut self, study: &Study, document: &mut Document) {
        let Some(goal) = self.step().goal else { return };
        let feedback = if let Some(fault) = goal.fault(&study.document, &study.orbit) {
            Feedback {
                text: msg!("present-not-yet", fault),
                tone: Tone::Problem,
            }
        } else {
            self.settle(Progress::Solved);
            self.success()
        };
        self.say(feedback, document);
    }

    pub fn show_solution(&mut self, document: &mut Document) {
        let step = self.step();
        let Some(goal) = step.goal else { return };
        let Some(solved) = goal.solution(&step.picture, step.free) else {
            let text = msg!("present-no-solution");
            return self.say(
                Feedback {
                    text,
                    tone: Tone::Problem,
                },
                document,
            );
        };

        let text = lesson::solution(step, &solved);
        *document = Document {
            style: document.style,
            ..solved
        };
        self.settle(Progress::Shown);
        self.say(
            Feedback {
                text,
                tone: Tone::Neutral,
            },
            document,
        );
    }

    fn say(&mut self, feedback: Feedback, document: &mut Document) {
        document.answers |= feedback.tone != Tone::Problem;
        self.text.feedback = Some(feedback);
        self.judged = document.clone();
    }
}
