//! Fills, strokes, circles, labels and bitmaps.

use std::sync::Arc;

use kurbo::{Affine, Point, Rect, Vec2};

use super::{Bitmap, Tag};
use crate::figure::Color;
use crate::figure::text::{MIDDLE_TO_BASELINE, TextLine};

/// What a vector format can say directly.
#[derive(Clone, Debug)]
pub enum Shape {
    /// Convex polygons that do not overlap.
    Fill {
        polygons: Vec<Vec<Point>>,
        color: Color,
    },
    /// Open lines with round ends and joins.
    Stroke {
        lines: Vec<Vec<Point>>,
        width: f64,
        color: Color,
    },
    Discs {
        centres: Vec<Point>,
        radius: f64,
        color: Color,
    },
    Rings {
        centres: Vec<Point>,
        radius: f64,
        width: f64,
        color: Color,
    },
    Label(Label),
    Bitmap(Bitmap),
    /// It draws nothing.
    Tag(Tag),
}

/// Which part of a label is at its anchor.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Align {
    Left,
    Centre,
    Right,
}

impl Align {
    /// The share of the text's width that lies left of its anchor.
    pub fn share(self) -> f64 {
        match self {
            Self::Left => 0.0,
            Self::Centre => 0.5,
            Self::Right => 1.0,
        }
    }
}

/// One line of text, anchored at the height of the middle of its capitals.
#[derive(Clone, Debug)]
pub struct Label {
    pub line: Arc<TextLine>,
    pub at: Point,
    pub align: Align,
    pub size: f64,
    pub color: Color,
}

impl Label {
    pub fn baseline(&self) -> f64 {
        self.at.y + self.size * MIDDLE_TO_BASELINE
    }

    /// The room that it takes, without its subscripts and accents.
    pub fn bounds(&self) -> Rect {
        let width = self.line.width * self.size;
        let corner = (
            self.at.x - width * self.align.share(),
            self.at.y - self.size / 2.0,
        );
        Rect::from_origin_size(corner, (width, self.size))
    }

    /// From the line's own coordinates to the page.
    pub fn place(&self) -> Affine {
        let left = self.at.x - self.line.width * self.size * self.align.share();
        Affine::scale(self.size).then_translate(Vec2::new(left, self.baseline()))
    }
}
