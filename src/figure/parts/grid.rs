//! The grid of cells `W_{i,j}`, and their names.

use kurbo::{Line, Point, Rect};

use crate::document::Layer;
use crate::figure::wording::sentences::cell_name;
use crate::figure::{Drawing, PlotArea, Study, Swatch, Text};
use crate::model::{Cell, Tiling};

/// Draws the grid lines in `frame`, leaving out a direction in which they crowd.
pub fn lines(drawing: &mut Drawing, frame: &PlotArea, tiling: &Tiling) {
    let (Rect { x0, y0, x1, y1 }, scale) = (frame.world, frame.scale());
    // The cells to a unit of length, each way.
    let density = tiling.lawn.gradient(tiling.p as f64, tiling.q as f64);
    let mut positions = |low: f64, high: f64, parts: f64, scale: f64| {
        if scale / parts < 5.0 {
            drawing.caveat("Grid lines that are too close to see are left out.");
            return Vec::new();
        }
        ((low * parts).ceil() as u64..=(high * parts) as u64)
            .map(|index| index as f64 / parts)
            .collect()
    };
    let upright = positions(x0, x1, density.x, scale.x)
        .into_iter()
        .map(|x| Line::new((x, y0), (x, y1)));
    let level = positions(y0, y1, density.y, scale.y)
        .into_iter()
        .map(|y| Line::new((x0, y), (x1, y)));
    trace(drawing, frame, upright.chain(level));
}

/// Draws some of the grid's lines, with their key.
pub fn trace(drawing: &mut Drawing, frame: &PlotArea, lines: impl IntoIterator<Item = Line>) {
    let swatch = Swatch::Line(drawing.palette.muted.faded(0.6), 0.9);
    drawing.trace(frame, lines, swatch, "Cells $W_{i,j}$");
}

/// Names each cell in `frame`, if the names fit.
pub fn names(drawing: &mut Drawing, frame: &PlotArea, tiling: &Tiling) {
    let (first, last) = (
        tiling.cell_at(frame.world.origin()),
        tiling.cell_at(Point::new(frame.world.x1, frame.world.y1)),
    );
    let (weight, scale) = (drawing.canvas.weight, frame.scale());
    let needed = Text::markup(cell_name(last)).width(13.5 * weight) + 10.0 * weight;
    let cell = tiling.grid_point(scale.x, scale.y);
    if cell.x < needed || cell.y < 24.0 * weight {
        return drawing.note_too_small("The cells are too small for their names.");
    }
    for cell in (first.i..=last.i).flat_map(|i| (first.j..=last.j).map(move |j| Cell { i, j })) {
        let centre = tiling.bounds(cell).center();
        if frame.shows(centre) {
            drawing.tag(
                cell_name(cell),
                frame.to_page(centre),
                frame.page,
                drawing.palette.muted,
            );
        }
    }
}

/// The grid layer of the lawn.
pub fn draw(drawing: &mut Drawing, lawn: &PlotArea, study: &Study) {
    match &study.orbit.tiling {
        _ if !study.document.layers.has(Layer::Grid) => {}
        Some(tiling) => lines(drawing, lawn, tiling),
        None => drawing.note("This path has no grid of cells."),
    }
}
