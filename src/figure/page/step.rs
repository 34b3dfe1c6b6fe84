//! The words of a step of a lesson: its title, its note, and no more of the program's than a line and a formula.

use super::step_text::{StepText, legend_scale};
use super::text_box::{Paragraph, TextBox};
use super::{APART, FORMULA, Page};
use crate::document::{Caption, PanelId};
use crate::figure::{Color, Text};

// Sizes of type, before the layout's scale.
const RESULT: f64 = 13.5;
/// The same under two panels' numbers.
const OVER_A_PICTURE: f64 = 12.5;

impl Page<'_> {
    /// What a step says of a panel: how the attempt at its goal stands, or else the headline. A step with no
    /// caption has none.
    pub(super) fn result(&self, step: &StepText, side: PanelId) -> Option<(Text, Color)> {
        let (panel, palette) = (&self.panels[side as usize], self.palette());
        let (explanation, tone) = (&panel.sheet.explanation, |is_alarm| {
            if is_alarm {
                palette.alarm_text()
            } else {
                palette.ink
            }
        });
        if let Some(feedback) = step.feedback.as_ref().filter(|_| side == PanelId::First) {
            return Some((
                Text::markup(&feedback.text).strong(),
                tone(!feedback.is_met),
            ));
        }
        let is_wanted =
            panel.sheet.show_answers && panel.study.document.caption == Caption::Automatic;
        is_wanted.then(|| {
            (
                Text::markup(&explanation.headline).strong(),
                tone(explanation.is_alarm),
            )
        })
    }

    pub(super) fn set_step_heading(&self, text_box: &mut TextBox, step: &StepText, side: PanelId) {
        // These are in the type of the page, and not in that of two headings.
        let size = if self.is_pair() {
            OVER_A_PICTURE
        } else {
            RESULT
        };
        let size = size * self.layout.scale / self.layout.heading_scale(self.panels.len());
        if self.is_pair() {
            self.set_panel_title(text_box, side, size);
        }
        if let Some((text, color)) = self.result(step, side) {
            text_box.paragraph(&text, size, color);
        }
    }

    pub(super) fn set_step(&self, text_box: &mut TextBox, step: &StepText) {
        let mut paragraphs = step.paragraphs(&self.palette(), self.panels[0].sheet.show_answers);
        // Feedback comes before the answer, which on a small screen would push it out of sight.
        if step.feedback.is_some()
            && self.layout.places[0].heading.is_none()
            && let Some((text, color)) = self.result(step, PanelId::First)
        {
            let posed = step.paragraphs(&self.palette(), false).len();
            paragraphs.insert(
                posed,
                Paragraph {
                    text,
                    size: RESULT,
                    color,
                    gap: APART,
                },
            );
        }
        text_box.paragraphs(&paragraphs);
        self.set_step_results(text_box, step);
    }

    /// What follows the teacher's words in a column.
    pub fn set_step_results(&self, text_box: &mut TextBox, step: &StepText) {
        let (panel, document) = (&self.panels[0], &self.panels[0].study.document);
        if let Some(caption) = document.caption.own().filter(|caption| !caption.is_empty()) {
            text_box.skip(APART);
            self.set_own_caption(text_box, caption, RESULT);
        }
        if !self.layout.is_column {
            return;
        }
        if let Some((text, color)) = self
            .result(step, PanelId::First)
            .filter(|_| !self.is_pair() && step.feedback.is_none())
        {
            text_box.skip(1.5 * APART);
            text_box.paragraph(&text, RESULT, color);
            // Of a formula there is only the first equation, from its symbols straight to its value.
            let steps = &panel.sheet.explanation.formula;
            let value = steps
                .iter()
                .skip(1)
                .take_while(|step| step.starts_with(['=', '≈']))
                .last();
            let formula: Vec<String> = steps.first().into_iter().chain(value).cloned().collect();
            if !formula.is_empty() && !step.has_formula() {
                text_box.skip(0.6 * APART);
                text_box.formula(&formula, None, None, FORMULA, true);
            }
        }
        if document.legend && !self.keys().is_empty() {
            text_box.skip(1.5 * APART);
            text_box.scaled(legend_scale(text_box.scale()), |text_box| {
                text_box.legend(&self.keys(), true);
            });
        }
    }

    /// The legend, where it has a room of its own.
    pub fn legend(&self) -> Option<TextBox> {
        let room = self.layout.legend.filter(|room| room.height() > 0.0)?;
        let text_box = self.text_box(room, legend_scale(self.layout.scale));
        Some(text_box.fitted(|text_box| text_box.legend(&self.keys(), true)))
    }

    /// What a screen reader is to announce when it changes.
    pub fn spoken(&self) -> String {
        let side = self.active.unwrap_or_default();
        match &self.step_text {
            Some(step) => self
                .result(step, side)
                .map_or_else(|| step.title(), |(text, _)| text.to_string()),
            None => self.panels[side as usize]
                .sheet
                .explanation
                .heading()
                .to_string(),
        }
    }
}
