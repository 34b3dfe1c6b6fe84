//! The primitives that every picture is made of.
//!
//! Coordinates are page units with y downward. Everything is already cut to its plot area, so no back
//! end needs to clip, and a deep zoom holds no large numbers.

mod bitmap;
mod shape;
mod stripes;
mod tag;

use kurbo::Size;

use super::Color;

pub use bitmap::Bitmap;
pub use shape::{Align, Label, Shape};
pub use stripes::{Band, LARGEST_TILE, Stripes};
pub use tag::Tag;

/// A finished picture, which any back end can draw. Its items are in order, the lowest first.
#[derive(Clone, Debug)]
pub struct Scene {
    pub size: Size,
    /// None leaves the page transparent.
    pub background: Option<Color>,
    /// The size of a pixel at the resolution that the scene was made for.
    pub pixel: f64,
    pub items: Vec<Item>,
}

/// One thing to draw. Stripes are kept apart from shapes, because each back end has its own quick way to draw them.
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
        match self {
            Self::Stripes { color, .. }
            | Self::Crossing { color, .. }
            | Self::Shape(
                Shape::Fill { color, .. }
                | Shape::Stroke { color, .. }
                | Shape::Discs { color, .. }
                | Shape::Rings { color, .. }
                | Shape::Label(Label { color, .. }),
            ) => color.0[..3] == wanted.0[..3],
            Self::Shape(Shape::Bitmap(bitmap)) => bitmap.colors.contains(&wanted),
            Self::Shape(Shape::Tag(_)) => false,
        }
    }
}

/// The most crossings that are written one by one.
const MAX_CROSSINGS: usize = 6000;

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
        let mut shapes = Vec::new();
        if let Some(color) = self.background {
            let polygons = vec![crate::model::geometry::corners(self.size.to_rect())];
            shapes.push(Shape::Fill { polygons, color });
        }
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
                        && first.bands.len() * second.bands.len() <= MAX_CROSSINGS
                    {
                        shapes.push(Shape::Fill {
                            polygons: first.crossings(second),
                            color: *color,
                        });
                    } else {
                        // Paint one set of stripes, and then cover the gaps of the other. That takes m + n shapes,
                        // where the crossings take m × n.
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
