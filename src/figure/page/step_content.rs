//! The text of a lesson's step, on a slide or a worksheet. The program adds little to what the teacher wrote:
//! a headline, one formula, the legend and the notes.

use super::Page;
use super::block::{Block, Formula, Paragraph, TextRole};
use super::content::GAP;
use super::kind::PageKind;
use super::layout::TextPosition;
use super::legend::Flow;
use super::step_text::{Feedback, Tone};
use crate::document::{PanelId, TextPart};
use crate::figure::{Study, Text};

// Sizes of type, in page units before the layout's scale.

/// A headline, or the reply to an attempt.
const RESULT: f64 = 13.5;
/// The reply to an attempt that meets the goal.
const SUCCESS: f64 = 21.0;
/// A headline over each of two panels.
const RESULT_OF_TWO: f64 = 12.5;

impl Page<'_> {
    /// What is said of the student's attempt at the step's goal.
    fn feedback(&self) -> Option<&Feedback> {
        match &self.layout.kind {
            PageKind::Step(step) => step.feedback.as_ref(),
            _ => None,
        }
    }

    /// The feedback, or else the panel's headline. That is left out with the answers hidden.
    pub(super) fn result(&self, panel_id: PanelId) -> Option<Paragraph> {
        if panel_id == PanelId::First
            && let Some(feedback) = self.feedback()
        {
            return Some(self.feedback_paragraph(feedback));
        }

        let document = &self.panels[panel_id as usize].study.document;
        (document.answers && self.has(TextPart::Headline)).then(|| self.headline(panel_id, RESULT))
    }

    /// The reply to an attempt, in the size and the colour of its tone.
    fn feedback_paragraph(&self, feedback: &Feedback) -> Paragraph {
        let palette = self.palette();
        let (size, color) = match feedback.tone {
            Tone::Success => (SUCCESS, palette.grass.mix(palette.ink, 0.25)),
            Tone::Neutral => (RESULT, palette.ink),
            Tone::Problem => (RESULT, palette.alarm_text()),
        };

        let role = self.role_if_active(PanelId::First, TextRole::Announced);
        Paragraph::new(Text::from(&feedback.text).strong(), size, color).with_role(role)
    }

    /// The text over one panel's picture: its title if there are two, and its result.
    pub(super) fn step_header(&self, panel_id: PanelId) -> Vec<Block> {
        let size = if self.is_pair() {
            RESULT_OF_TWO
        } else {
            RESULT
        };
        // Two headers have a smaller scale than the page. These lines are short, and keep the page's.
        let size = size * self.layout.scale / self.layout.header_scale(self.panels.len());

        let mut blocks = Vec::new();
        if self.is_pair() && self.has(TextPart::Parameters) {
            blocks.push(self.panel_title(panel_id, size));
        }
        if let Some(mut result) = self.result(panel_id) {
            result.size = size * result.size / RESULT;
            blocks.push(result.into());
        }
        blocks
    }

    /// The teacher's text, and then the program's.
    pub(super) fn step_body(&self) -> Vec<Block> {
        let studies: Vec<&Study> = self.panels.iter().map(|panel| panel.study).collect();
        let mut paragraphs = self.layout.kind.opening(&studies, self.document().answers);

        // Feedback comes before the answer, which on a small screen would push it out of sight.
        if self.feedback().is_some() && self.layout.places[0].header.is_none() {
            let end_of_question = self.layout.kind.opening(&studies, false).len();
            let feedback = self
                .result(PanelId::First)
                .map(|result| result.after_gap(GAP));
            paragraphs.splice(end_of_question..end_of_question, feedback);
        }

        let mut blocks: Vec<Block> = paragraphs.into_iter().map(Block::from).collect();
        blocks.extend(self.step_results());
        blocks
    }

    /// What follows the opening paragraphs.
    pub fn step_results(&self) -> Vec<Block> {
        let mut blocks = Vec::new();
        if let Some(caption) = self.document().caption.own()
            && !caption.is_empty()
        {
            blocks.push(Block::Gap(GAP));
            blocks.extend(self.caption_blocks(caption, RESULT));
        }

        if self.layout.text_position == TextPosition::Beside {
            blocks.extend(self.result_with_formula());
            if self.document().legend && !self.entries().is_empty() {
                blocks.extend([
                    Block::Gap(1.5 * GAP),
                    Block::Small(self.legend_under_pictures()),
                ]);
            }
        }

        if self.has_notes_in_body() {
            blocks.push(Block::Small(self.note_blocks(self.palette().muted)));
        }
        blocks
    }

    /// A single panel's headline, its statement, and its first equation from the symbols straight to the value.
    fn result_with_formula(&self) -> Vec<Block> {
        if self.is_pair() || self.feedback().is_some() {
            return self.statements();
        }

        let result = self.result(PanelId::First);
        let mut blocks = Vec::from_iter(result.map(|result| result.after_gap(1.5 * GAP).into()));
        blocks.extend(self.statements());

        let has_own_formula =
            matches!(&self.layout.kind, PageKind::Step(step) if step.has_formula());
        if let [first, rest @ ..] = &self.explanation(PanelId::First).formula[..]
            && self.has(TextPart::Formula)
            && !has_own_formula
        {
            let value = rest.iter().take_while(|step| step.is_continuation()).last();
            let steps = [first].into_iter().chain(value).cloned().collect();
            blocks.push(Block::Gap(0.6 * GAP));
            blocks.push(Block::Formula(Formula {
                steps,
                in_rows: true,
                mark: None,
                role: TextRole::Plain,
            }));

            // A statement would define the formula's symbols itself.
            if !self.has(TextPart::Explanation) {
                blocks.push(Block::Small(Vec::from_iter(self.definition())));
            }
        }
        blocks
    }

    /// Whether the notes follow the text. If not, they stand under the pictures.
    fn has_notes_in_body(&self) -> bool {
        self.layout.text_position == TextPosition::Beside || self.layout.scrolls()
    }

    pub(super) fn legend_under_pictures(&self) -> Vec<Block> {
        vec![Block::Legend {
            entries: self.entries(),
            flow: Flow::Rows,
        }]
    }

    pub(super) fn notes_under_pictures(&self) -> Vec<Block> {
        if self.has_notes_in_body() {
            Vec::new()
        } else {
            self.note_blocks(self.palette().muted)
        }
    }
}
