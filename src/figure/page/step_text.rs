//! What a teacher says in a step of a lesson, and what is said of a student's attempt.

use super::block::{Paragraph, TextRole};
use crate::document::lesson::Passage;
use crate::figure::{Palette, Text, TextStyle};
use crate::message::Message;

// Lengths here are in page units, before the layout's scale.

/// The size of a step's title.
const TITLE: f64 = 21.0;
/// The size of its note, its question and its answer.
pub const NOTE: f64 = 16.0;
/// The room before each of those texts, and between its paragraphs.
const GAPS: (f64, f64) = (7.2, 3.6);

/// What is said of an attempt at a goal.
#[derive(Clone, Debug, PartialEq)]
pub struct Feedback {
    pub text: Message,
    pub tone: Tone,
}

/// How an attempt went, which decides the colour of the reply.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tone {
    /// The student has met the goal.
    Success,
    /// The goal is met, but with help.
    Neutral,
    Problem,
}

/// How far forward the question stands among a step's texts.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum QuestionPlace {
    #[default]
    AfterNote,
    BeforeNote,
    BeforeTitle,
}

/// The words of one step, ready to be set.
#[derive(Clone, Debug, Default)]
pub struct StepText {
    /// The paragraphs of each [`Passage`].
    pub passages: [Vec<Text>; 4],
    pub feedback: Option<Feedback>,
    pub question_place: QuestionPlace,
}

impl StepText {
    pub fn title(&self) -> String {
        let lines = self.passages[Passage::Title as usize]
            .iter()
            .map(Text::to_unicode);
        lines.collect::<Vec<_>>().join(" ")
    }

    /// Whether it has a question or an answer.
    pub fn asks(&self) -> bool {
        [Passage::Ask, Passage::Answer]
            .iter()
            .any(|passage| !self.passages[*passage as usize].is_empty())
    }

    /// The title, the note and the question, as they are first said.
    pub fn introduction(&self) -> Text {
        let mut said = Text::default();
        for (index, passage) in self.passages[..Passage::Answer as usize].iter().enumerate() {
            for text in passage {
                said.append(text);
                // A full stop makes a pause after the title.
                said.append(&Text::verbatim(if index == Passage::Title as usize {
                    ". "
                } else {
                    " "
                }));
            }
        }
        said
    }

    pub fn paragraphs(&self, palette: &Palette, with_answer: bool) -> Vec<Paragraph> {
        let styles = [
            (TITLE, palette.ink, TextRole::Header(2)),
            (NOTE, palette.ink, TextRole::Plain),
            (NOTE, palette.accent, TextRole::Question),
            (NOTE, palette.second, TextRole::Answer),
        ];
        let order = match self.question_place {
            QuestionPlace::AfterNote => [Passage::Title, Passage::Note, Passage::Ask],
            QuestionPlace::BeforeNote => [Passage::Title, Passage::Ask, Passage::Note],
            QuestionPlace::BeforeTitle => [Passage::Ask, Passage::Title, Passage::Note],
        };

        let mut paragraphs = Vec::new();
        for which in order
            .into_iter()
            .chain(with_answer.then_some(Passage::Answer))
        {
            let passage = &self.passages[which as usize];
            let (size, color, role) = styles[which as usize];
            paragraphs.extend(passage.iter().enumerate().map(|(index, text)| {
                Paragraph::new(text, size, color)
                    .with_role(role)
                    .after_gap(if index == 0 { GAPS.0 } else { GAPS.1 })
            }));
        }
        paragraphs
    }

    /// Whether the teacher has set a formula on a line of its own.
    pub fn has_formula(&self) -> bool {
        let is_one = |text: &Text| matches!(text.spans[..], [(TextStyle::Tex, _)]);
        self.passages[Passage::Note as usize].iter().any(is_one)
    }
}
