//! What a teacher says in a step of a lesson, and what is said of a student's attempt.

use super::text_box::Paragraph;
use crate::document::lesson::Passage;
use crate::figure::{Palette, Text, TextStyle};

// Sizes of type, and the room before a text and between its paragraphs, before the layout's scale.
const TITLE: f64 = 21.0;
const NOTE: f64 = 16.0;
const GAPS: (f64, f64) = (7.2, 3.6);

/// The scale of a step's legend. It yields to large type, and small type is small enough.
pub fn legend_scale(scale: f64) -> f64 {
    (0.82 * scale).max(scale.min(1.0))
}

/// What is said of an attempt at a goal.
#[derive(Clone, Debug, PartialEq)]
pub struct Feedback {
    /// In markup.
    pub text: String,
    pub is_met: bool,
}

#[derive(Clone, Debug, Default)]
pub struct StepText {
    /// The paragraphs of each [`Passage`].
    pub passages: [Vec<Text>; 4],
    pub feedback: Option<Feedback>,
}

impl StepText {
    pub fn title(&self) -> String {
        let lines = self.passages[Passage::Title as usize]
            .iter()
            .map(Text::to_string);
        lines.collect::<Vec<_>>().join(" ")
    }

    pub fn paragraphs(&self, palette: &Palette, with_answer: bool) -> Vec<Paragraph> {
        let styles = [
            (TITLE, palette.ink),
            (NOTE, palette.ink),
            (NOTE, palette.accent),
            (NOTE, palette.second),
        ];
        let mut paragraphs = Vec::new();
        for (passage, (size, color)) in self
            .passages
            .iter()
            .zip(styles)
            .take(3 + usize::from(with_answer))
        {
            paragraphs.extend(passage.iter().enumerate().map(|(index, text)| Paragraph {
                text: text.clone(),
                size,
                color,
                gap: if index == 0 { GAPS.0 } else { GAPS.1 },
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
