//! A lesson that is being shown: where it is, and how the student is getting on.

use std::path::PathBuf;
use std::sync::Arc;

use super::history::History;
use super::open::OpenDocument;
use crate::document::Document;
use crate::document::lesson::{Lesson, Step};
use crate::figure::{Feedback, StepText, Study, lesson};

pub struct LessonSession {
    pub lesson: Arc<Lesson>,
    /// The file that it came from.
    pub path: Option<PathBuf>,
    pub place: usize,
    pub text: StepText,
    /// The settings that the feedback is about, or that were last found not to deserve any.
    judged: Document,
    /// What the lesson has put aside.
    pub own: OpenDocument,
    pub history: History,
}

impl LessonSession {
    pub fn new(
        lesson: Arc<Lesson>,
        path: Option<PathBuf>,
        own: OpenDocument,
        history: History,
    ) -> Self {
        Self {
            lesson,
            path,
            place: 0,
            text: StepText::default(),
            judged: Document::default(),
            own,
            history,
        }
    }

    pub fn step(&self) -> &Step {
        &self.lesson.steps[self.place]
    }

    /// Turns to a step, and returns its document as the teacher left it.
    pub fn turn_to(&mut self, place: usize) -> Document {
        self.place = place.min(self.lesson.steps.len() - 1);
        (self.text, self.judged) = (StepText::of(self.step()), self.lesson.document(self.place));
        self.judged.clone()
    }

    /// Follows the sliders. Feedback goes as soon as one moves, and a goal is noticed once they are `at_rest`.
    pub fn watch(&mut self, study: &Study, at_rest: bool, document: &mut Document) {
        let is_like = |one: &Document, other: &Document| {
            one.has_orbit_of(other) && one.radius == other.radius
        };
        if is_like(&self.judged, document) {
            return;
        }
        self.text.feedback = None;
        if at_rest && study.coverage.is_some() && is_like(&study.document, document) {
            self.check(study, document);
            self.text.feedback.take_if(|feedback| !feedback.is_met);
        }
    }

    /// Says how the attempt in `study`, which is of the first panel, stands.
    pub fn check(&mut self, study: &Study, document: &mut Document) {
        let Some(goal) = self.step().goal else { return };
        let fault = goal.fault(&study.document, &study.orbit);
        let text = fault.map_or("Solved.".into(), |fault| format!("Not yet. {fault}"));
        self.say(text, fault.is_none(), document);
    }

    pub fn show_solution(&mut self, document: &mut Document) {
        let step = self.step();
        let Some(goal) = step.goal else { return };
        let Some(solved) = goal.solution(&step.picture, step.free) else {
            return self.say(
                "No way was found to reach this goal with these sliders.".into(),
                false,
                document,
            );
        };
        let text = lesson::solution(step, &solved);
        *document = Document {
            style: document.style,
            ..solved
        };
        self.say(text, true, document);
    }

    fn say(&mut self, text: String, is_met: bool, document: &mut Document) {
        document.answers |= is_met;
        (self.text.feedback, self.judged) = (Some(Feedback { text, is_met }), document.clone());
    }
}
