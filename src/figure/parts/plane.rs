//! The plane of starts and headings, with what a search has ruled out and what is still open.

use kurbo::{Point, Rect};

use super::axes;
use crate::figure::wording::search::best_orbit;
use crate::figure::{Color, Drawing, PlotArea, Swatch};
use crate::model::geometry::corners;
use crate::model::search::{Bounds, SearchStatus, TILES};

/// The start a across, and the heading in degrees upward.
pub const PLANE: Rect = Rect::new(0.0, 0.0, 1.0, 90.0);
/// A tile is a shade darker for each of these times as much work as an easy tile took.
const CLOSE_CALLS: [u64; 4] = [2, 4, 12, 50];

pub fn draw(drawing: &mut Drawing, frame: &PlotArea, bounds: &Bounds) {
    let palette = drawing.palette;
    let shade = |level: usize| palette.paper.mix(palette.muted, 0.1 + 0.17 * level as f64);
    let open = palette.paper.mix(palette.second, 0.45);
    let is_begun = !bounds.tiles.is_empty() || bounds.stage == SearchStatus::Done;
    let (color, name) = if is_begun {
        (shade(0), "Ruled out")
    } else {
        (open, "Still open")
    };
    drawing.keyed(Swatch::Patch(color), name, |drawing| {
        drawing.fill_rect(frame, PLANE, color);
    });
    let mut works: Vec<u64> = bounds
        .tiles
        .iter()
        .filter(|(is_open, _)| !is_open)
        .map(|(_, work)| *work)
        .collect();
    let quarter = works.len() / 4;
    let easy = if works.is_empty() {
        0
    } else {
        *works.select_nth_unstable(quarter).1
    };
    let mut has_close_calls = false;
    for (level, times) in (1..).zip(CLOSE_CALLS) {
        has_close_calls |= fill(drawing, frame, bounds, shade(level), |(is_open, work)| {
            !is_open && work > times * easy
        });
    }
    if has_close_calls {
        drawing.key(Swatch::Patch(shade(3)), "Ruled out only narrowly");
    }
    if fill(drawing, frame, bounds, open, |(is_open, _)| is_open) {
        drawing.key(Swatch::Patch(open), "Still open");
    }
    axes::draw(drawing, frame, ["Start $a$", "Heading, degrees"], 0.0);
    let best = Point::new(bounds.best.start.to_f64(), best_orbit(bounds).heading());
    drawing.mark(
        frame,
        [best],
        Swatch::Dot(palette.accent, 6.0),
        "Start of the best path",
    );
}

/// Fills the tiles that are `wanted`, with those that follow each other in a row as one. Returns whether
/// any are in sight.
fn fill(
    drawing: &mut Drawing,
    frame: &PlotArea,
    bounds: &Bounds,
    color: Color,
    wanted: impl Fn((bool, u64)) -> bool,
) -> bool {
    let [starts, headings] = TILES;
    let place = |column: usize, row: usize| {
        Point::new(
            column as f64 / starts as f64,
            PLANE.y1 * row as f64 / headings as f64,
        )
    };
    let (before, mut runs) = (drawing.items.len(), Vec::new());
    for (row, tiles) in bounds.tiles.chunks(starts).enumerate() {
        let mut column = 0;
        for run in tiles.chunk_by(|one, next| wanted(*one) == wanted(*next)) {
            if wanted(run[0]) {
                let rect =
                    Rect::from_points(place(column, row), place(column + run.len(), row + 1));
                runs.push(frame.polygon(&corners(rect)));
            }
            column += run.len();
        }
    }
    drawing.fill_page(runs, color);
    drawing.items.len() > before
}
