//! Shapes as Bézier paths, for the back ends that draw those.

use kurbo::{BezPath, Circle, Point, Shape as _};

use crate::figure::{Color, Label, Shape};

/// A path that is filled or stroked in one colour.
pub struct Outline {
    pub path: BezPath,
    pub color: Color,
    /// The width of the stroke; none for a fill.
    pub stroke: Option<f64>,
}

fn joined(lines: &[Vec<Point>], closed: bool) -> BezPath {
    let mut path = BezPath::new();
    for (first, rest) in lines.iter().filter_map(|line| line.split_first()) {
        path.move_to(*first);
        for point in rest {
            path.line_to(*point);
        }
        if closed {
            path.close_path();
        }
    }
    path
}

fn circles(centres: &[Point], radius: f64) -> BezPath {
    centres
        .iter()
        .flat_map(|centre| Circle::new(*centre, radius).path_elements(0.01))
        .collect()
}

impl Outline {
    pub fn filled((path, color): (BezPath, Color)) -> Self {
        Self {
            path,
            color,
            stroke: None,
        }
    }

    /// The marks, and over them the letters as one path for each colour.
    fn of_label(label: &Label) -> Vec<Self> {
        let line = &label.line;
        let place = label.place();
        let mut outlines: Vec<_> = line.marks(place, label.color).collect();
        for runs in line.runs.chunk_by(|one, next| one.color == next.color) {
            let path = runs.iter().flat_map(|run| run.outlines(place)).flatten();
            outlines.push((path.collect(), runs[0].color.unwrap_or(label.color)));
        }
        outlines.into_iter().map(Self::filled).collect()
    }

    /// One outline, or for a label one for each colour and rule. A bitmap has none.
    pub fn of(shape: &Shape) -> Vec<Self> {
        let (path, color, stroke) = match shape {
            Shape::Fill { polygons, color } => (joined(polygons, true), color, None),
            Shape::Stroke {
                lines,
                width,
                color,
            } => (joined(lines, false), color, Some(*width)),
            Shape::Discs {
                centres,
                radius,
                color,
            } => (circles(centres, *radius), color, None),
            Shape::Rings {
                centres,
                radius,
                width,
                color,
            } => (circles(centres, *radius), color, Some(*width)),
            Shape::Label(label) => return Self::of_label(label),
            Shape::Bitmap(_) | Shape::Tag(_) => return Vec::new(),
        };
        vec![Self {
            path,
            color: *color,
            stroke,
        }]
    }
}

/// Copies a path into a builder with the usual five methods. `tiny_skia` and `krilla` each have
/// their own, and share no trait.
macro_rules! build_path {
    ($builder:expr, $path:expr) => {{
        let mut builder = $builder;
        for element in $path.elements() {
            match *element {
                kurbo::PathEl::MoveTo(to) => builder.move_to(to.x as f32, to.y as f32),
                kurbo::PathEl::LineTo(to) => builder.line_to(to.x as f32, to.y as f32),
                kurbo::PathEl::QuadTo(via, to) => {
                    builder.quad_to(via.x as f32, via.y as f32, to.x as f32, to.y as f32)
                }
                kurbo::PathEl::CurveTo(one, two, to) => {
                    builder.cubic_to(
                        one.x as f32,
                        one.y as f32,
                        two.x as f32,
                        two.y as f32,
                        to.x as f32,
                        to.y as f32,
                    );
                }
                kurbo::PathEl::ClosePath => builder.close(),
            }
        }
        builder.finish()
    }};
}

pub(super) use build_path;
