//! A phone: a headline, the largest picture that fits, and a button for the rest of the text.

use kurbo::{Rect, Size};

use super::{Layout, PAD, PageKind, TextPosition};
use crate::document::Zooms;
use crate::figure::{Study, Text};
use crate::message::msg;

/// The button is large enough for a finger. A single headline stands beside it.
const BUTTON_HEIGHT: f64 = 40.0;
/// The size of its label.
const BUTTON_TYPE: f64 = 14.0;
/// The room on the two sides of that label, together.
const BUTTON_MARGINS: f64 = 28.0;
/// The height of the header over each of two panels.
const HEADER_OF_TWO: f64 = 58.0;

impl Layout {
    pub(super) fn for_phone(mut self, studies: &[&Study]) -> Self {
        // A chart needs its axes. A lawn does not, and they would take a fifth of its width.
        let is_lawn =
            |study: &&Study| matches!(study.shown().zooms(), Zooms::OnTheLawn | Zooms::OnTheTorus);
        self.options.axes &= !studies.iter().all(is_lawn);

        let area = self.options.area;
        let is_pair = studies.len() > 1;

        // Two headers leave the button no room, so it goes under the pictures.
        let bottom = if is_pair {
            area.y1 - BUTTON_HEIGHT
        } else {
            area.y1
        };
        let button_top = if is_pair { bottom } else { area.y0 };
        let width = Text::from(msg!("picture-details")).width(BUTTON_TYPE) + BUTTON_MARGINS;
        let button = Rect::from_origin_size(
            (area.x1 - PAD - width, button_top),
            Size::new(width, BUTTON_HEIGHT),
        );

        let header = if is_pair {
            HEADER_OF_TWO
        } else {
            BUTTON_HEIGHT
        };
        let group = self.fill(studies, Rect { y1: bottom, ..area }, header);
        for header in self.places.iter_mut().flat_map(|place| &mut place.header) {
            header.x1 = if is_pair {
                header.x1 - PAD / 2.0
            } else {
                button.x0 - 4.0
            };
        }

        self.body = Rect::new(area.x0 + PAD, group.y1, area.x1 - PAD, bottom.max(group.y1));
        self.text_position = TextPosition::OnRequest { button };
        self
    }

    /// Where the text stands while it takes the place of the pictures.
    pub fn room_for_details(&self) -> Rect {
        if let PageKind::Step(_) = self.kind {
            return Rect {
                y1: self.foot.y0,
                ..self.body
            };
        }
        let top = match &self.places[..] {
            [only] => only.picture.y0 + PAD / 2.0,
            _ => self.options.area.y0,
        };
        Rect {
            y0: top,
            ..self.body
        }
    }
}
