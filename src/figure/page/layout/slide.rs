//! An exported slide. With few words, its pictures may stand in the middle, over a band that is only as tall as those.

use kurbo::{Rect, Vec2};

use super::{BAND_GAIN, Layout, PAD, TextPosition};
use crate::document::TextParts;
use crate::figure::Study;
use crate::figure::text::paragraphs;

/// The size of the user's own caption.
pub const OWN_CAPTION_ON_SLIDE: f64 = 17.0;
/// The height of one row of the legend.
const LEGEND_ROW: f64 = 26.0;

impl Layout {
    pub(super) fn for_exported_slide(self, studies: &[&Study]) -> Self {
        let usual = self.clone().for_window_or_slide(studies, &|_| 0.0);
        if self.text.is_long() {
            return usual;
        }

        let caption = studies[0].document.caption.own().unwrap_or_default();
        let is_wordless = self.text == TextParts::EMPTY && caption.is_empty();
        let has_column = usual.text_position == TextPosition::Beside;
        let centred = self.over_band(studies);

        let is_larger =
            centred.least_picture_area(studies) > BAND_GAIN * usual.least_picture_area(studies);
        if is_wordless || !has_column || is_larger {
            centred
        } else {
            usual
        }
    }

    fn over_band(mut self, studies: &[&Study]) -> Self {
        if studies.len() > 1 {
            self.drop_axes_if_cramped(studies);
        }
        let area = self.options.area;
        let pad = PAD * self.scale;
        let band = self.band_height(studies[0], area.width() - 2.0 * pad);
        let header = self.header_height(studies.len());

        // The pictures are placed once to learn their height, and then again in the middle.
        let room = Rect {
            y1: area.y1 - band.min(area.height() / 2.0),
            ..area
        };
        let spare = room.y1 - self.clone().fill(studies, room, header).y1;
        let group = self.fill(studies, room + Vec2::new(0.0, spare / 2.0), header);

        self.body = Rect::new(area.x0 + pad, group.y1, area.x1 - pad, area.y1);
        self.is_legend_centred = true;
        self
    }

    /// The height of the own caption and the legend. Notes are left out, since they come and go in an animation.
    fn band_height(&self, study: &Study, width: f64) -> f64 {
        let document = &study.document;
        let caption = document.caption.own().unwrap_or_default();

        let mut height = 0.0;
        for paragraph in paragraphs(caption, document.math).unwrap_or_default() {
            let rows = paragraph.rows(OWN_CAPTION_ON_SLIDE * self.scale, width);
            height += rows.last().map_or(0.0, |row| row.bottom);
        }
        if height > 0.0 {
            height += PAD * self.scale;
        }
        if document.legend {
            height += LEGEND_ROW * self.scale;
        }
        height
    }
}
