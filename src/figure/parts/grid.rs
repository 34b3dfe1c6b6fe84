//! The grid of cells `W_{i,j}`, and their names.

use kurbo::{Line, Point, Rect};

use crate::document::Layer;
use crate::figure::wording::measures::cell_name;
use crate::figure::{Drawing, PlotArea, Study, Swatch, Text};
use crate::message::msg;
use crate::model::{Cell, Tiling};

/// Draws the grid lines in `plot`, leaving out a direction in which they crowd.
pub fn lines(drawing: &mut Drawing, plot: &PlotArea, tiling: &Tiling) {
    let Rect { x0, y0, x1, y1 } = plot.world;
    let scale = plot.scale();
    // The cells to a unit of length, each way.
    let density = tiling.lawn.gradient(tiling.p as f64, tiling.q as f64);

    let xs = line_positions(drawing, x0, x1, density.x, scale.x);
    let ys = line_positions(drawing, y0, y1, density.y, scale.y);
    let upright = xs.into_iter().map(|x| Line::new((x, y0), (x, y1)));
    let level = ys.into_iter().map(|y| Line::new((x0, y), (x1, y)));
    trace(drawing, plot, upright.chain(level));
}

/// Where the grid lines are from `low` to `high`, on an axis with so many `cells` and page units (`scale`) to a unit of
/// length. There are none if they would crowd.
fn line_positions(drawing: &mut Drawing, low: f64, high: f64, cells: f64, scale: f64) -> Vec<f64> {
    if scale / cells < 5.0 {
        drawing.explanation.caveat(msg!("note-grid-too-fine"));
        return Vec::new();
    }
    ((low * cells).ceil() as u64..=(high * cells) as u64)
        .map(|index| index as f64 / cells)
        .collect()
}

/// Draws some of the grid's lines, with their legend entry.
pub fn trace(drawing: &mut Drawing, plot: &PlotArea, lines: impl IntoIterator<Item = Line>) {
    let swatch = Swatch::Line(drawing.palette.muted.faded(0.6), 0.9);
    drawing.trace(plot, lines, swatch, msg!("legend-cells"));
}

/// Names each cell in `plot`, if the names fit.
pub fn names(drawing: &mut Drawing, plot: &PlotArea, tiling: &Tiling) {
    let first = tiling.cell_at(plot.world.origin());
    let last = tiling.cell_at(Point::new(plot.world.x1, plot.world.y1));

    // The last cell has the longest name.
    let weight = drawing.options.weight;
    let scale = plot.scale();
    let needed = Text::from(cell_name(last)).width(13.5 * weight) + 10.0 * weight;
    let cell = tiling.grid_point(scale.x, scale.y);
    if cell.x < needed || cell.y < 24.0 * weight {
        return drawing.note_too_small(msg!("note-cells-too-small"));
    }

    for cell in (first.i..=last.i).flat_map(|i| (first.j..=last.j).map(move |j| Cell { i, j })) {
        let centre = tiling.bounds(cell).center();
        if plot.shows(centre) {
            drawing.painter.tag(
                &cell_name(cell),
                plot.to_page(centre),
                plot.page,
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
        None => drawing.explanation.note(msg!("note-no-grid")),
    }
}
