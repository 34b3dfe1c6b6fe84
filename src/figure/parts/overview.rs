//! A small picture of the whole lawn, which shows where a zoom is.

use kurbo::{Line, Rect, Size};

use crate::figure::{Frame, Sheet, Swatch};
use crate::model::geometry::{self, LAWN};

/// Its side, and its distance from the frame's edge, in page units.
const SIDE: f64 = 64.0;
const CLEAR: f64 = 12.0;
/// A zoom that would be smaller than this in the overview is shown by cross-hairs.
const LEAST_BOX: f64 = 7.0;

/// Draws it in the lower right of a zoomed frame on a screen.
pub fn draw(sheet: &mut Sheet, frame: &Frame) {
    let (palette, weight) = (sheet.palette, sheet.canvas.weight);
    if !sheet.canvas.live || frame.world.contains_rect(LAWN) {
        return;
    }
    let side = (SIDE * weight).min(frame.page.width() / 4.0);
    let corner = (
        frame.page.x1 - CLEAR * weight - side,
        frame.page.y1 - CLEAR * weight - side,
    );
    let page = sheet.snapped(Rect::from_origin_size(corner, Size::new(side, side)));
    let small = Frame { page, world: LAWN };
    sheet.fill_page([geometry::corners(page.inflate(3.0, 3.0))], palette.paper);
    sheet.fill_rect(&small, LAWN, palette.covered);
    if frame.world.width() * side >= LEAST_BOX {
        sheet.fill_rect(&small, frame.world, palette.accent.faded(0.25));
        sheet.segments(
            &small,
            geometry::edges(&geometry::corners(frame.world)),
            1.5,
            palette.accent,
        );
    } else {
        let at = frame.world.center();
        let hairs = [
            Line::new((at.x, 0.0), (at.x, 1.0)),
            Line::new((0.0, at.y), (1.0, at.y)),
        ];
        sheet.segments(&small, hairs, 0.8, palette.accent);
        sheet.marks(&small, [at], Swatch::Dot(palette.accent, 2.8));
    }
    sheet.border(page, 1.0, palette.muted);
    sheet.overview = Some(page);
}
