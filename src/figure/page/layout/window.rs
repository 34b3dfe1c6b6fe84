//! The window and a slide: the text stands beside the pictures or under them, whichever leaves them larger.

use kurbo::{Rect, Size, Vec2};

use super::pictures::{self, PictureAspect, Stacking};
use super::{
    FootHeight, HEADER, HEADER_LINE, Layout, PAD, PageKind, ROOMY_HEADER, TextPosition, total_size,
};
use crate::document::TextPart;
use crate::figure::Study;

/// The share of the window's width that its column of text takes.
const COLUMN_SHARE: f64 = 0.3;
/// The column's least width, in page units. It holds the formula for the covering radius in legible type.
const MIN_COLUMN: f64 = 140.0;
/// The column's greatest width.
pub(super) const MAX_COLUMN: f64 = 300.0;
/// The least and the greatest share of a slide's width that its column takes.
const SLIDE_COLUMN_SHARES: (f64, f64) = (0.34, 0.5);
/// The least share of the height for text under the pictures, in the window's type.
const BELOW_SHARE: f64 = 0.16;
/// The same in larger type.
const BELOW_SHARE_IN_LARGE_TYPE: f64 = 0.27;
/// Text under the pictures is all in sight in this height. In less it scrolls or shrinks.
const FULL_TEXT_HEIGHT: f64 = 200.0;
/// A layout that squeezes its text like that counts for only this share of its picture's area.
const SQUEEZE_PENALTY: f64 = 0.55;
/// In this width the formulas of two panels stand side by side.
const ABREAST_WIDTH: f64 = 800.0;
/// The text then needs only this height.
const ABREAST_HEIGHT: f64 = 144.0;
/// A slide leaves out the statement, and the steps between the formula and its values.
const ABREAST_HEIGHT_ON_A_SLIDE: f64 = 104.0;
/// The room that two insets take side by side.
const INSETS: Size = Size::new(290.0, 184.0);

impl Layout {
    pub(super) fn for_window_or_slide(mut self, studies: &[&Study], foot: FootHeight<'_>) -> Self {
        if self.kind.is_projected() && studies.len() > 1 {
            self.drop_axes_if_cramped(studies);
        }
        let pictures = pictures::aspects(studies, self.options);
        let mut candidates = Vec::new();
        for position in [TextPosition::Below, TextPosition::Beside] {
            for stacking in [Stacking::OneAboveTheOther, Stacking::SideBySide] {
                candidates.push(self.clone().arranged(position, stacking, &pictures, foot));
            }
        }
        let best = candidates
            .into_iter()
            .max_by(|one, other| one.score(studies).total_cmp(&other.score(studies)));
        best.unwrap_or(self)
    }

    /// The end of the text's room, where a single picture in the window may put its insets.
    pub fn spare_room(&self) -> Option<Rect> {
        if !matches!(self.kind, PageKind::Window) || self.places.len() > 1 {
            return None;
        }

        let body = self.body.inset(-3.0);
        let (room, has_room_for_text) = if self.text_position == TextPosition::Beside {
            let y0 = body.y1 - INSETS.height;
            (Rect { y0, ..body }, y0 - body.y0 >= FULL_TEXT_HEIGHT)
        } else {
            let x0 = body.x1 - INSETS.width;
            let room = Rect::from_origin_size((x0, body.y0), INSETS);
            (room, room.y1 <= body.y1 && x0 - body.x0 >= MAX_COLUMN)
        };
        has_room_for_text.then_some(room)
    }

    /// Whether the formulas of two panels stand side by side.
    pub fn has_formulas_abreast(&self) -> bool {
        self.text_position == TextPosition::Below && self.has_room_abreast(self.places.len())
    }

    fn has_room_abreast(&self, panels: usize) -> bool {
        panels > 1
            && match self.kind {
                PageKind::Window => true,
                PageKind::Slide => !self.options.axes,
                _ => false,
            }
            && self.options.area.width() >= ABREAST_WIDTH
    }

    fn full_text_height(&self, panels: usize) -> f64 {
        self.scale
            * match self.kind {
                _ if !self.has_room_abreast(panels) => FULL_TEXT_HEIGHT,
                PageKind::Slide => ABREAST_HEIGHT_ON_A_SLIDE,
                _ => ABREAST_HEIGHT,
            }
    }

    fn score(&self, studies: &[&Study]) -> f64 {
        let is_squeezed = self.text_position == TextPosition::Below
            && self.body.height() < self.full_text_height(self.places.len()) - 0.5;
        self.least_picture_area(studies) * if is_squeezed { SQUEEZE_PENALTY } else { 1.0 }
    }

    /// This layout with its text at `position`, which is beside the pictures or below them.
    pub(super) fn arranged(
        mut self,
        position: TextPosition,
        stacking: Stacking,
        pictures: &[PictureAspect],
        foot: FootHeight<'_>,
    ) -> Self {
        self.text_position = position;
        let area = self.options.area;
        let header = self.header_height(pictures.len());
        let room = area.size() - self.reserved_for_text(pictures.len(), foot);
        let sizes = self.panel_sizes(pictures, stacking, room, header);
        let whole = total_size(&sizes, stacking);

        // Move the panels to where they stand with their text.
        let column = (area.width() - whole.width).clamp(0.0, self.column_widths().1);
        let shift = match position {
            // The window's header stays at the left, where the reader expects it.
            TextPosition::Beside if !self.kind.is_projected() => Vec2::ZERO,
            TextPosition::Beside => {
                (area.size() - whole - Size::new(column, 0.0))
                    .max(Size::ZERO)
                    .to_vec2()
                    / 2.0
            }
            _ => Vec2::new((area.width() - whole.width).max(0.0) / 2.0, 0.0),
        };
        let group = Rect::from_origin_size(area.origin() + shift, whole);
        self.place_panels(&sizes, stacking, group, header);

        let text = self.text_room(group, column);
        let end = (text.y1 - foot(text.width())).max(text.y0);
        self.foot = Rect { y0: end, ..text };
        self.body = Rect { y1: end, ..text };
        self
    }

    pub(super) fn header_height(&self, panels: usize) -> f64 {
        let is_slide_with_column =
            self.kind.is_projected() && self.text_position == TextPosition::Beside;
        if panels == 1 && is_slide_with_column {
            // The header goes into the column, and the picture gets the full height.
            return 0.0;
        }

        let has_title = panels > 1 || self.kind.is_projected();
        // Two panels in the window have no height to spare, and their headers shrink instead.
        let wraps = if panels == 1 {
            self.options.area.width() < ROOMY_HEADER * self.scale
        } else {
            is_slide_with_column
        };

        // A step's header may have to hold the reply to an attempt.
        let has_headline =
            self.text.has(TextPart::Headline) || matches!(self.kind, PageKind::Step(_));
        let mut height = 0.0;
        if has_headline {
            height += HEADER + f64::from(wraps) * panels as f64 * HEADER_LINE;
        }
        if has_title && self.text.has(TextPart::Parameters) {
            height += HEADER_LINE;
        }
        height * self.header_scale(panels)
    }

    /// The least width of a column of text, and the most that it takes when the pictures leave more.
    fn column_widths(&self) -> (f64, f64) {
        let width = self.options.area.width();
        if self.kind.is_projected() {
            let min = (SLIDE_COLUMN_SHARES.0 * width).max(MAX_COLUMN) + self.extra_for_text * width;
            (min, min.max(SLIDE_COLUMN_SHARES.1 * width))
        } else {
            (
                (COLUMN_SHARE * width).clamp(MIN_COLUMN, MAX_COLUMN - 40.0),
                MAX_COLUMN,
            )
        }
    }

    /// The width or the height that the text gets before the pictures get any.
    fn reserved_for_text(&self, panels: usize, foot: FootHeight<'_>) -> Size {
        if self.text_position == TextPosition::Beside {
            return Size::new(self.column_widths().0, 0.0);
        }
        let area = self.options.area;
        let share = if self.scale > 1.0 && !self.has_room_abreast(panels) {
            BELOW_SHARE_IN_LARGE_TYPE
        } else {
            BELOW_SHARE
        };
        let height = area.height() * share + foot(area.width() - 2.0 * PAD * self.scale);
        let min = if self.has_room_abreast(panels) {
            self.full_text_height(panels) + foot(area.width() - 2.0 * PAD * self.scale)
        } else {
            0.0
        };
        Size::new(0.0, height.max(min))
    }

    /// The room under the `group` of panels, or a `column` of this width whose first line is level with the picture's top.
    fn text_room(&self, group: Rect, column: f64) -> Rect {
        let area = self.options.area;
        let margins = self.options.margins();
        let pad = PAD * self.scale;
        let bottom = area.y1
            - if self.kind.is_projected() {
                pad / 2.0
            } else {
                0.0
            };

        if self.text_position == TextPosition::Below {
            Rect::new(area.x0 + pad, group.y1, area.x1 - pad, bottom)
        } else if self.kind.is_projected() {
            // Text that may have to scroll starts at the very top.
            let top = area.y0
                + if self.scrolls() {
                    0.0
                } else {
                    margins.y0 - pad / 2.0
                };
            Rect::new(group.x1 + pad / 2.0, top, group.x1 + column - pad, bottom)
        } else {
            let top = self.places[0].picture.y0 + margins.y0 - 4.0;
            Rect::new(group.x1, top, group.x1 + column, bottom)
        }
    }
}
