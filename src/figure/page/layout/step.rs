//! Where things go for a step of a lesson, whose few words may stand in a band over the pictures.
//!
//! The band is as tall as the teacher's text, which no slider changes.

use kurbo::Rect;

use super::{Layout, Medium, PAD, Plan, ROOMY_HEADING, Shape, shapes};
use crate::document::Caption;
use crate::document::lesson::Passage;
use crate::figure::page::step_text::{StepText, legend_scale};
use crate::figure::{DrawOptions, Palette, Study, TextBox};

/// The share of the height that a band may take. More words than that shrink, scroll or flow on.
const MOST_BAND: f64 = 0.3;
/// A line of a panel's heading, and one of the legend, at a type scale of 1.
const LINE: f64 = 19.0;
const LEGEND: f64 = 24.0;
/// A column is the calmer page, and is kept until a band would give the picture this much more area.
const WORTH_A_BAND: f64 = 1.15;
const COLUMN: Plan = Plan {
    is_column: true,
    is_row: true,
};

impl Layout {
    /// The slide for a step in `canvas.area`, with a `foot` as in [`Self::within`].
    pub fn for_step(
        studies: &[&Study],
        canvas: DrawOptions,
        text: &StepText,
        foot: &dyn Fn(f64) -> f64,
    ) -> Self {
        let (blank, shapes) = (
            Self::scaled(Medium::Slide, canvas).tight(studies),
            shapes(studies, canvas),
        );
        let band = blank.clone().banded(studies, &shapes, text, foot);
        let column = blank.planned(COLUMN, &shapes, foot);
        if band.least_frame() > WORTH_A_BAND * column.least_frame() {
            band
        } else {
            column
        }
    }

    /// The same in the type and the strokes of a worksheet, whose words are set already.
    pub fn for_worksheet(
        studies: &[&Study],
        canvas: DrawOptions,
        scale: f64,
        text: &StepText,
        is_column: bool,
    ) -> Self {
        let (blank, shapes) = (
            Self::empty(Medium::Slide, canvas, scale).tight(studies),
            shapes(studies, canvas),
        );
        if !is_column {
            return blank.banded(studies, &shapes, text, &|_| 0.0);
        }
        let mut layout = blank.planned(COLUMN, &shapes, &|_| 0.0);
        // The picture goes to the margin, and leaves the rest to write in.
        let shift = canvas.area.origin() - layout.places[0].picture.origin();
        layout.places[0].picture = layout.places[0].picture + shift;
        layout.words = Rect {
            x0: layout.words.x0 + shift.x,
            x1: canvas.area.x1,
            ..layout.words
        };
        layout
    }

    /// Two lawns, or one on a phone, are large enough only without their axes.
    fn tight(mut self, studies: &[&Study]) -> Self {
        let is_cramped =
            studies.len() > 1 || (self.canvas.live && super::pocket::suits(self.canvas.area));
        self.canvas.axes &= !(is_cramped && studies.iter().all(|study| study.shown().is_lawn()));
        self
    }

    fn banded(
        mut self,
        studies: &[&Study],
        shapes: &[Shape],
        text: &StepText,
        foot: &dyn Fn(f64) -> f64,
    ) -> Self {
        let (area, pad, document) = (self.canvas.area, PAD * self.scale, &studies[0].document);
        let inner = area.inflate(-pad, -pad / 2.0);
        let palette = Palette::of(document.style);
        // The slack is for a scroll bar.
        let mut trial = TextBox::new(
            self.canvas,
            palette,
            Rect {
                x1: inner.x1 - 8.0,
                ..inner
            },
            self.scale,
        );
        trial.paragraphs(&text.paragraphs(&palette, document.answers));
        self.words = Rect {
            y1: (trial.bottom + 1.0).min(inner.y0 + MOST_BAND * area.height()),
            ..inner
        };
        self.foot = Rect {
            y0: (inner.y1 - foot(inner.width())).max(self.words.y1),
            ..inner
        };
        let is_narrow = area.width() < ROOMY_HEADING * self.scale;
        let legend = if document.legend && !is_narrow {
            LEGEND * legend_scale(self.scale)
        } else {
            0.0
        };
        let room = Rect {
            y0: self.words.y1 + pad / 2.0,
            y1: self.foot.y0 - legend,
            ..area
        };
        let has_result = document.caption == Caption::Automatic
            || !text.passages[Passage::Ask as usize].is_empty();
        let result = usize::from(has_result) * if is_narrow && shapes.len() == 1 { 2 } else { 1 };
        let lines = shapes.len() - 1 + result;
        let heading = lines as f64 * LINE * self.scale;
        let block = self.fill(shapes, room, heading);
        let left = if shapes.len() > 1 {
            block.x0.max(area.x0) + pad
        } else {
            inner.x0
        };
        self.legend = Some(Rect::new(left, block.y1, inner.x1, block.y1 + legend));
        self
    }
}
