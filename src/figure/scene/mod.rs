//! The primitives that every picture is made of.
//!
//! Coordinates are page units with y downward. Everything is already cut to its frame, so no back
//! end needs to clip, and a deep zoom holds no large numbers.

pub mod stripes;

use std::sync::Arc;

use kurbo::{Point, Size};

use super::text::font;
use super::{Color, Lettering, Stripes, Text};

#[derive(Clone, Debug)]
pub struct Scene {
    pub size: Size,
    /// None leaves the page transparent.
    pub background: Option<Color>,
    /// The size of a pixel at the resolution that the scene was made for.
    pub pixel: f64,
    pub items: Vec<Item>,
}

#[derive(Clone, Debug)]
pub enum Item {
    Shape(Shape),
    /// Parallel bands, however many and however thin. `ground` is what lies under them, if that is one colour.
    Stripes {
        stripes: Stripes,
        color: Color,
        ground: Option<Color>,
    },
    /// Where two sets of stripes cross, on an even `ground`.
    Crossing {
        stripes: [Stripes; 2],
        color: Color,
        ground: Color,
    },
}

impl Item {
    /// Whether it is drawn in this colour, however faint.
    pub fn is_in(&self, wanted: Color) -> bool {
        let (Self::Stripes { color, .. }
        | Self::Crossing { color, .. }
        | Self::Shape(
            Shape::Fill { color, .. }
            | Shape::Stroke { color, .. }
            | Shape::Discs { color, .. }
            | Shape::Rings { color, .. }
            | Shape::Label(Label { color, .. }),
        )) = self;
        color.0[..3] == wanted.0[..3]
    }
}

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

/// The most crossings that are written one by one.
const MOST_CROSSINGS: usize = 6000;

impl Scene {
    pub fn labels(&self) -> impl Iterator<Item = &Label> {
        self.items.iter().filter_map(|item| {
            if let Item::Shape(Shape::Label(label)) = item {
                Some(label)
            } else {
                None
            }
        })
    }

    /// The scene for a vector format, with the background first and stripes turned into polygons.
    pub fn shapes(&self) -> Vec<Shape> {
        let page = || vec![crate::model::geometry::corners(self.size.to_rect())];
        let mut shapes: Vec<Shape> = self
            .background
            .map(|color| Shape::Fill {
                polygons: page(),
                color,
            })
            .into_iter()
            .collect();
        for item in &self.items {
            match item {
                Item::Shape(shape) => shapes.push(shape.clone()),
                Item::Stripes {
                    stripes,
                    color,
                    ground,
                } => shapes.extend(stripes.shapes(*color, *ground)),
                Item::Crossing {
                    stripes: [first, second],
                    color,
                    ground,
                } => {
                    if first.is_solid()
                        && second.is_solid()
                        && first.bands.len() * second.bands.len() <= MOST_CROSSINGS
                    {
                        shapes.push(Shape::Fill {
                            polygons: first.crossings(second),
                            color: *color,
                        });
                    } else {
                        // Painting one set and covering what lies between the other costs their sum, not their product.
                        shapes.extend(first.shapes(*color, Some(*ground)));
                        shapes.extend(second.inverse().shapes(*ground, None));
                    }
                }
            }
        }
        shapes
            .retain(|shape| !matches!(shape, Shape::Fill { polygons, .. } if polygons.is_empty()));
        shapes
    }
}
