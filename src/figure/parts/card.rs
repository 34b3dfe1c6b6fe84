//! A card beside the pointer, with a path on a small lawn and a few lines about it.

use kurbo::{Point, Rect, Size, Vec2};

use super::small_lawn;
use crate::figure::drawing::fit;
use crate::figure::{Align, Drawing, PlotArea, Swatch, Text};
use crate::message::Message;
use crate::model::geometry::corners;
use crate::model::{Lawn, Orbit};

/// The longer side of the small lawn, in page units.
const PREVIEW: f64 = 160.0;
/// The distance from the pointer to the card.
const PREVIEW_GAP: f64 = 26.0;

/// Draws a card near `anchor`, a point of the page. If a `blade` is given, it shows the grass that this radius misses.
pub fn draw(
    drawing: &mut Drawing,
    anchor: Point,
    orbit: &Orbit,
    blade: Option<f64>,
    lines: &[Text],
) {
    let palette = drawing.palette;
    let picture = blank(drawing, anchor, orbit.path.lawn, lines);

    small_lawn::draw(drawing, &picture, orbit, blade, Message::EMPTY);
    drawing.painter.border(picture.page, 1.0, palette.muted);
    drawing.painter.marks(
        &picture,
        [orbit.path.vertex(0)],
        Swatch::Dot(palette.accent, 4.0),
    );
}

/// Draws the card with only its `lines`, at its foot. Returns the place of the lawn on it.
fn blank(drawing: &mut Drawing, anchor: Point, lawn: Lawn, lines: &[Text]) -> PlotArea {
    /// The card's margin.
    const PAD: f64 = 9.0;
    /// The height of a line of its text.
    const LINE: f64 = 18.0;

    let weight = drawing.options.weight;
    let area = drawing.options.area;
    let side = (PREVIEW * weight).min(0.45 * area.size().min_side());
    let picture = fit(Size::new(side, side).to_rect(), lawn.aspect()).size();
    let size = Size::new(
        side.max(0.8 * PREVIEW * weight),
        picture.height + (lines.len() as f64 * LINE + 4.0) * weight,
    ) + Size::new(2.0, 2.0) * PAD * weight;

    // It stands towards the middle of the picture, and above a finger if there is room.
    let gap = PREVIEW_GAP * weight;
    let left = if anchor.x < area.center().x {
        anchor.x + gap
    } else {
        anchor.x - gap - size.width
    };
    let top = (anchor.y - gap - size.height).max(area.y0 + 2.0);
    let left = left.min(area.x1 - size.width).max(area.x0);

    let card = drawing.snapped(Rect::from_origin_size((left, top), size));
    drawing
        .painter
        .fill_page([corners(card)], drawing.palette.paper);
    drawing.painter.border(card, 1.0, drawing.palette.muted);

    for (index, line) in lines.iter().rev().enumerate() {
        let at = Point::new(
            card.center().x,
            card.y1 - (PAD + (index as f64 + 0.4) * LINE) * weight,
        );
        let size = ((card.width() - PAD * weight) / line.width(weight)).min(13.5);
        drawing
            .painter
            .label(line, at, Align::Centre, size, drawing.palette.ink);
    }

    let corner = card.origin() + Vec2::new((card.width() - picture.width) / 2.0, PAD * weight);
    PlotArea {
        page: drawing.snapped(Rect::from_origin_size(corner, picture)),
        world: lawn.rect(),
    }
}
