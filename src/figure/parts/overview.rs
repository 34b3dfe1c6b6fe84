//! A small picture of the whole lawn, which shows where a zoom is.

use kurbo::{Line, Rect, Size, Vec2};

use crate::figure::{Drawing, PlotArea, Swatch};
use crate::model::Lawn;
use crate::model::geometry;

/// Its side, and its distance from the frame's edge, in page units.
const SIDE: f64 = 64.0;
const CLEAR: f64 = 12.0;
/// A zoom that would be smaller than this in the overview is shown by cross-hairs.
const LEAST_BOX: f64 = 7.0;

/// Draws it in the lower right of a zoomed frame on a screen.
pub fn draw(drawing: &mut Drawing, frame: &PlotArea, lawn: Lawn) {
    let (palette, weight) = (drawing.palette, drawing.canvas.weight);
    if !drawing.canvas.live || frame.world.contains_rect(lawn.rect()) {
        return;
    }
    // It has about the same area on any lawn.
    let side = (SIDE * weight)
        .min(frame.page.size().max_side() / 4.0)
        .min(frame.page.size().min_side() / 2.0);
    let length = side * (lawn.longer() / lawn.shorter()).sqrt().min(2.0);
    let size: Size = lawn.size() * (length / lawn.longer());
    let corner =
        Vec2::new(frame.page.x1, frame.page.y1) - Vec2::splat(CLEAR * weight) - size.to_vec2();
    let page = drawing.snapped(Rect::from_origin_size(
        corner.to_point(),
        size.max(Size::new(3.0, 3.0)),
    ));
    let small = PlotArea {
        page,
        world: lawn.rect(),
    };
    drawing.fill_page([geometry::corners(page.inflate(3.0, 3.0))], palette.paper);
    drawing.fill_rect(&small, lawn.rect(), palette.covered);
    if frame.world.size().max_side() * length / lawn.longer() >= LEAST_BOX {
        drawing.fill_rect(&small, frame.world, palette.accent.faded(0.25));
        drawing.segments(
            &small,
            geometry::edges(&geometry::corners(frame.world)),
            1.5,
            palette.accent,
        );
    } else {
        let at = frame.world.center();
        let hairs = [
            Line::new((at.x, 0.0), (at.x, lawn.height())),
            Line::new((0.0, at.y), (lawn.width(), at.y)),
        ];
        drawing.segments(&small, hairs, 0.8, palette.accent);
        drawing.marks(&small, [at], Swatch::Dot(palette.accent, 2.8));
    }
    drawing.border(page, 1.0, palette.muted);
    drawing.overview = Some(page);
}
