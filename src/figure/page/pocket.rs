//! The words on a phone: a short heading, what fits whole under the picture, and all of it on request.

use kurbo::Rect;

use super::text_box::TextBox;
use super::{APART, DETAIL, PAIRED, Page};
use crate::document::PanelId;
use crate::figure::Text;

const HEADLINE: f64 = 16.5;

impl Page<'_> {
    pub(super) fn set_short_heading(&self, text_box: &mut TextBox, side: PanelId) {
        let (explanation, palette) = (
            &self.panels[side as usize].sheet.explanation,
            self.palette(),
        );
        let color = if explanation.is_alarm {
            palette.alarm_text()
        } else {
            palette.ink
        };
        let headline = Text::markup(&explanation.headline).strong();
        if self.is_pair() {
            self.set_panel_title(text_box, side, PAIRED.1);
            return text_box.paragraph(&headline, PAIRED.1, color);
        }
        // One line stands level with the button beside it.
        if text_box.holds(&headline, HEADLINE) {
            text_box.bottom += 0.5 * HEADLINE * text_box.scale();
        }
        text_box.paragraph(&headline, HEADLINE, color);
    }

    /// As much as fits in `room`, since a line that is cut in half looks like a fault.
    pub(super) fn short_words(&self, room: Rect) -> TextBox {
        let set = |parts: usize| {
            let mut text_box = self.text_box(room, 1.0);
            self.set_legend(&mut text_box, true);
            if parts > 0 && !self.is_pair() {
                text_box.skip(APART / 2.0);
                text_box.paragraph(
                    &Text::markup(&self.panels[0].sheet.explanation.detail),
                    DETAIL,
                    self.palette().ink,
                );
            }
            if parts > 1 {
                self.set_formulas(&mut text_box, true);
            }
            text_box
        };
        let fitting = (0..3)
            .map(set)
            .take_while(|text_box| text_box.bottom <= room.y1)
            .last();
        fitting.unwrap_or_else(|| self.text_box(room, 1.0))
    }

    /// All that a short heading leaves out.
    pub fn details(&self, room: Rect) -> TextBox {
        let mut text_box = self.text_box(room, 1.0);
        for (side, panel) in PanelId::BOTH.into_iter().zip(&self.panels) {
            text_box.skip(APART);
            if self.is_pair() {
                self.set_heading(&mut text_box, side);
            } else {
                text_box.paragraph(
                    &Text::markup(&panel.sheet.explanation.detail),
                    DETAIL,
                    self.palette().ink,
                );
            }
        }
        self.set_window(&mut text_box);
        text_box
    }
}
