//! The window on a phone: a headline and the largest picture there is room for. The rest is a tap away.

use kurbo::{Rect, Size};

use super::{Layout, PAD, Shape};
use crate::document::Zooms;
use crate::figure::Study;

/// A stage that is narrower or lower than this has no room for words beside a picture that is worth seeing.
const SMALL: Size = Size::new(460.0, 330.0);
/// The button for the details, which a finger can hit. A single headline stands beside it.
const BUTTON: Size = Size::new(74.0, 40.0);
/// The height of the heading over each of two panels.
const PAIRED_HEADING: f64 = 58.0;

pub fn suits(area: Rect) -> bool {
    area.width() < SMALL.width || area.height() < SMALL.height
}

impl Layout {
    pub(super) fn pocket(mut self, studies: &[&Study], shapes: &[Shape]) -> Self {
        // A chart means nothing without its axes. A lawn does, and they would take a fifth of its width.
        self.canvas.axes &= !studies
            .iter()
            .all(|study| matches!(study.shown().zooms(), Zooms::OnTheLawn | Zooms::OnTheTorus));
        let (area, is_pair) = (self.canvas.area, shapes.len() > 1);
        // Two headings leave the button no room, so it goes under the pictures.
        let (heading, top, bottom) = if is_pair {
            (
                PAIRED_HEADING,
                area.y1 - BUTTON.height,
                area.y1 - BUTTON.height,
            )
        } else {
            (BUTTON.height, area.y0, area.y1)
        };
        let block = self.fill(shapes, Rect { y1: bottom, ..area }, heading);
        let button = Rect::from_origin_size((area.x1 - PAD - BUTTON.width, top), BUTTON);
        for heading in self.places.iter_mut().flat_map(|place| &mut place.heading) {
            heading.x1 = if is_pair {
                heading.x1 - PAD / 2.0
            } else {
                button.x0 - 4.0
            };
        }
        self.words = Rect::new(area.x0 + PAD, block.y1, area.x1 - PAD, bottom.max(block.y1));
        self.details = Some(button);
        self
    }

    /// Where the words stand while they take the place of the pictures.
    pub fn room_for_details(&self) -> Rect {
        let top = self.places[0].picture.y0 + PAD / 2.0;
        let top = if self.places.len() > 1 {
            self.canvas.area.y0
        } else {
            top
        };
        Rect {
            y0: top,
            ..self.words
        }
    }
}
