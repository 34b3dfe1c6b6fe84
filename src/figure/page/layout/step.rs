//! A step of a lesson, on a slide or a worksheet. Its text is short, so it may stand in a band above the pictures.

use kurbo::{Rect, Size, Vec2};

use super::pictures::{self, Stacking};
use super::window::MAX_COLUMN;
use super::{BAND_GAIN, FootHeight, Layout, PAD, PageKind, ROOMY_HEADER, TextPosition};
use crate::document::{Document, TextPart, TextParts, View};
use crate::figure::page::block::{Block, Paragraph};
use crate::figure::page::kind::is_small;
use crate::figure::page::step_text::QuestionPlace;
use crate::figure::page::text_box::small_scale;
use crate::figure::{Palette, StepText, Study, TextBox, TextRole};

/// The share of the height that a band may take. More text than that shrinks, scrolls or flows on.
const MAX_BAND: f64 = 0.3;
/// What is tried in turn where text scrolls, until the whole question is in sight: it moves forward, and then the
/// text takes this much more of the page.
const CONCESSIONS: [(QuestionPlace, f64); 5] = [
    (QuestionPlace::BeforeNote, 0.0),
    (QuestionPlace::BeforeTitle, 0.0),
    (QuestionPlace::BeforeTitle, 0.07),
    (QuestionPlace::BeforeTitle, 0.14),
    (QuestionPlace::BeforeTitle, 0.21),
];
/// The height of a line of a panel's header, at a scale of 1.
const RESULT_LINE: f64 = 19.0;
/// The height of a line of the legend.
const LEGEND_LINE: f64 = 24.0;
/// On a worksheet, a lawn with a greater width ÷ height than this takes the whole width.
const FLAT_LAWN: f64 = 1.8;

/// Whether a worksheet has room for text and for writing beside this document's picture.
pub fn has_room_beside(document: &Document) -> bool {
    document.beside.is_none()
        && document.vary.is_empty()
        && document.view != View::Unfolding
        && document.lawn.aspect() <= FLAT_LAWN
}

impl Layout {
    pub(super) fn for_step(mut self, studies: &[&Study], foot: FootHeight<'_>) -> Self {
        self.drop_axes_if_cramped(studies);
        let mut layout = self.clone().in_band_or_column(studies, foot);
        let PageKind::Step(step) = &self.kind else {
            return layout;
        };

        for (question_place, extra_for_text) in CONCESSIONS {
            if !layout.scrolls() || layout.shows_whole_question(studies) {
                break;
            }
            let text = StepText {
                question_place,
                ..StepText::clone(step)
            };
            let conceding = Self {
                kind: PageKind::Step(text.into()),
                extra_for_text,
                ..self.clone()
            };
            layout = conceding.in_band_or_column(studies, foot);
        }
        layout
    }

    /// Whether the step's question, if it has one, can be read without scrolling.
    fn shows_whole_question(&self, studies: &[&Study]) -> bool {
        let mut opening = self.kind.opening(studies, false);
        let Some(last) = opening
            .iter()
            .rposition(|paragraph| paragraph.role == TextRole::Question)
        else {
            return true;
        };
        opening.truncate(last + 1);
        self.bottom_of(opening, self.body, studies) <= self.body.y1
    }

    /// Where these paragraphs end if they are set from the top of `room`.
    fn bottom_of(&self, paragraphs: Vec<Paragraph>, room: Rect, studies: &[&Study]) -> f64 {
        /// The width that is kept free for a scroll bar.
        const SCROLL_BAR: f64 = 8.0;

        let blocks: Vec<Block> = paragraphs.into_iter().map(Block::from).collect();
        let room = Rect {
            x1: room.x1 - SCROLL_BAR,
            ..room
        };
        let palette = Palette::for_document(&studies[0].document);
        TextBox::new(palette, room, self.scale).with(&blocks).bottom
    }

    fn in_band_or_column(self, studies: &[&Study], foot: FootHeight<'_>) -> Self {
        let pictures = pictures::aspects(studies, self.options);
        let band = self.clone().with_band(studies, foot);
        // A band has no room for an explanation or a formula that the teacher has asked for.
        let needs_column =
            studies[0].document.text.is_some_and(TextParts::is_long) && !self.scrolls();
        let column = self.arranged(TextPosition::Beside, Stacking::SideBySide, &pictures, foot);
        if !needs_column
            && band.least_picture_area(studies) > BAND_GAIN * column.least_picture_area(studies)
        {
            band
        } else {
            column
        }
    }

    pub(super) fn for_worksheet(mut self, studies: &[&Study]) -> Self {
        self.drop_axes_if_cramped(studies);
        if !has_room_beside(&studies[0].document) {
            return self.with_band(studies, &|_| 0.0);
        }
        // The picture stands at the left margin, and leaves the rest to write in.
        let area = self.options.area;
        let pictures = pictures::aspects(studies, self.options);
        let room = area.size() - Size::new(MAX_COLUMN, 0.0);
        let sizes = self.panel_sizes(&pictures, Stacking::SideBySide, room, 0.0);
        self.place_panels(&sizes, Stacking::SideBySide, area, 0.0);
        let pad = PAD * self.scale / 2.0;
        let top = area.y0 + self.options.margins().y0 - pad;
        self.body = Rect::new(self.places[0].picture.x1 + pad, top, area.x1, area.y1 - pad);
        self.text_position = TextPosition::Beside;
        self
    }

    /// Takes `height` from the pictures, for notes under the legend.
    pub fn make_room_for_notes(&mut self, height: f64) {
        let TextPosition::Above { legend, .. } = self.text_position else {
            return;
        };
        // Of two pictures that stand one above the other, only the lower one shrinks.
        for place in &mut self.places {
            if place.picture.y1 > legend.y0 - height {
                place.picture.y1 = (legend.y0 - height).max(place.picture.y0 + 1.0);
            }
        }
        self.text_position = TextPosition::Above {
            legend: legend - Vec2::new(0.0, height),
            notes: Rect {
                y0: legend.y1 - height,
                ..legend
            },
        };
    }

    /// Two lawns, or one on a phone, are large enough only without their axes.
    pub(super) fn drop_axes_if_cramped(&mut self, studies: &[&Study]) {
        let is_cramped =
            studies.len() > 1 || (self.options.is_interactive && is_small(self.options.area));
        self.options.axes &= !(is_cramped && studies.iter().all(|study| study.shown().is_lawn()));
    }

    /// The text above the pictures, in a band as tall as its opening paragraphs.
    fn with_band(mut self, studies: &[&Study], foot: FootHeight<'_>) -> Self {
        let area = self.options.area;
        let pad = PAD * self.scale;
        let document = &studies[0].document;
        let inner = area.inflate(-pad, -pad / 2.0);

        // On a phone the answer is scrolled to, so that it takes no room from the picture.
        let is_phone = self.options.is_interactive && is_small(area);
        let opening = self.kind.opening(studies, document.answers && !is_phone);
        let max_band = (MAX_BAND + self.extra_for_text) * area.height();
        self.body = Rect {
            y1: (self.bottom_of(opening, inner, studies) + 1.0).min(inner.y0 + max_band),
            ..inner
        };
        self.foot = Rect {
            y0: (inner.y1 - foot(inner.width())).max(self.body.y1),
            ..inner
        };

        let is_narrow = area.width() < ROOMY_HEADER * self.scale;
        let legend_height = if document.legend && !is_narrow {
            LEGEND_LINE * small_scale(self.scale)
        } else {
            0.0
        };
        let room = Rect {
            // Two headers keep their distance from the text, so that they are read with their pictures.
            y0: self.body.y1 + pad / 2.0 * studies.len() as f64,
            y1: self.foot.y0 - legend_height,
            ..area
        };
        let group = self.fill(studies, room, self.result_height(studies.len(), is_narrow));

        let left = if studies.len() > 1 {
            group.x0.max(area.x0) + pad
        } else {
            inner.x0
        };
        let legend = Rect::new(left, group.y1, inner.x1, group.y1 + legend_height);
        self.text_position = TextPosition::Above {
            legend,
            notes: Rect {
                y0: legend.y1,
                ..legend
            },
        };
        self
    }

    /// The height of the header over each of so many `panels`, under a band.
    fn result_height(&self, panels: usize, is_narrow: bool) -> f64 {
        let may_have_feedback = matches!(&self.kind, PageKind::Step(step) if step.asks());
        let has_result = self.text.has(TextPart::Headline) || may_have_feedback;
        let result_lines: usize = if !has_result {
            0
        } else if is_narrow && panels == 1 {
            2
        } else {
            1
        };

        // "Solved" is in larger type.
        let extra = if may_have_feedback && result_lines == 1 {
            0.5
        } else {
            0.0
        };
        let title_lines = usize::from(panels > 1 && self.text.has(TextPart::Parameters));
        ((title_lines + result_lines) as f64 + extra) * RESULT_LINE * self.scale
    }
}
