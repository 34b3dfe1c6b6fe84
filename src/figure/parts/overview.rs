//! A small picture of the whole lawn, which shows where a zoom is.

use kurbo::{Line, Rect, Size, Vec2};

use crate::figure::{Drawing, PlotArea, Swatch};
use crate::model::Lawn;
use crate::model::geometry;

/// Its side, in page units.
const SIDE: f64 = 64.0;
/// Its distance from the plot area's edge.
const CLEAR: f64 = 12.0;
/// A zoom that would be smaller than this in the overview is shown by cross-hairs.
const MIN_BOX: f64 = 7.0;

/// Draws it in the lower right of a zoomed plot area on a screen.
pub fn draw(drawing: &mut Drawing, plot: &PlotArea, lawn: Lawn) {
    let palette = drawing.palette;
    let weight = drawing.options.weight;
    if !drawing.options.is_interactive || plot.world.contains_rect(lawn.rect()) {
        return;
    }

    // It has about the same area on any lawn.
    let side = (SIDE * weight)
        .min(plot.page.size().max_side() / 4.0)
        .min(plot.page.size().min_side() / 2.0);
    let length = side * (lawn.longer() / lawn.shorter()).sqrt().min(2.0);
    let size: Size = lawn.size() * (length / lawn.longer());
    let corner =
        Vec2::new(plot.page.x1, plot.page.y1) - Vec2::splat(CLEAR * weight) - size.to_vec2();
    let page = drawing.snapped(Rect::from_origin_size(
        corner.to_point(),
        size.max(Size::new(3.0, 3.0)),
    ));
    let small = PlotArea {
        page,
        world: lawn.rect(),
    };

    drawing
        .painter
        .fill_page([geometry::corners(page.inflate(3.0, 3.0))], palette.paper);
    drawing
        .painter
        .fill_rect(&small, lawn.rect(), palette.covered);

    if plot.world.size().max_side() * length / lawn.longer() >= MIN_BOX {
        drawing
            .painter
            .fill_rect(&small, plot.world, palette.accent.faded(0.25));
        drawing.painter.segments(
            &small,
            geometry::edges(&geometry::corners(plot.world)),
            1.5,
            palette.accent,
        );
    } else {
        let at = plot.world.center();
        let hairs = [
            Line::new((at.x, 0.0), (at.x, lawn.height())),
            Line::new((0.0, at.y), (lawn.width(), at.y)),
        ];
        drawing.painter.segments(&small, hairs, 0.8, palette.accent);
        drawing
            .painter
            .marks(&small, [at], Swatch::Dot(palette.accent, 2.8));
    }

    drawing.painter.border(page, 1.0, palette.muted);
    drawing.targets.overview = Some(page);
}
