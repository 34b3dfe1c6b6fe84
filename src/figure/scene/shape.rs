//! Fills, strokes, circles and labels.

use std::sync::Arc;

use kurbo::Point;

use crate::figure::text::font;
use crate::figure::{Color, Lettering, Text};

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
}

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
    pub text: Text,
    pub at: Point,
    pub align: Align,
    pub size: f64,
    pub color: Color,
    /// Its glyphs at size 1, if it is a line of the user's own caption.
    pub shaped: Option<Arc<Lettering>>,
}

impl Label {
    pub fn baseline(&self) -> f64 {
        self.at.y + self.size * font::MIDDLE_TO_BASELINE
    }
}
