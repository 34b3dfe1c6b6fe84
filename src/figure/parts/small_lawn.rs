//! A path on a small lawn, with no axes.

use super::grass::{self, Paint};
use super::path_lines::PathLines;
use crate::figure::{Align, Drawing, PlotArea, Swatch, Text};
use crate::message::Message;
use crate::model::{Chords, MAX_DRAWN, Orbit};

/// The width of the path, in page units.
const WIDTH: f64 = 1.3;

/// Draws `orbit`, with `name` in the legend. If a `blade` is given, it also draws the grass that this radius misses.
pub fn draw(
    drawing: &mut Drawing,
    plot: &PlotArea,
    orbit: &Orbit,
    blade: Option<f64>,
    name: Message,
) {
    let palette = drawing.palette;
    drawing.painter.fill_rect(plot, plot.world, palette.covered);

    let chords;
    let lines = match orbit.periodic() {
        Some(tiling) => PathLines::Tiling(tiling),
        None if orbit.segments() <= MAX_DRAWN / 10 => {
            chords = Chords::new(orbit.path);
            PathLines::Chords(&chords)
        }
        // One that is too long to list looks like its whole periodic orbit.
        None => match &orbit.tiling {
            Some(tiling) => PathLines::Tiling(tiling),
            None => return,
        },
    };

    if let Some(radius) = blade {
        lines.paint_missed(
            drawing,
            plot,
            radius,
            Paint {
                mown: palette.covered,
                missed: palette.uncovered,
            },
        );
    }

    drawing.draw_with_legend(Swatch::Line(palette.orbit, WIDTH), name, |drawing| {
        grass::lines_or_tone(drawing, plot, &lines.families(), WIDTH, palette.orbit);
        drawing
            .painter
            .segments(plot, lines.tail(), WIDTH, palette.orbit);
    });
}

/// A lawn with a question mark, where the path that belongs on it is a hidden answer.
pub fn draw_hidden(drawing: &mut Drawing, plot: &PlotArea) {
    let palette = drawing.palette;
    drawing.painter.fill_rect(plot, plot.world, palette.covered);
    drawing.painter.border(plot.page, 1.2, palette.muted);
    let size = (0.6 * plot.page.size().min_side() / drawing.options.weight).min(40.0);
    drawing.painter.label(
        &Text::verbatim("?"),
        plot.page.center(),
        Align::Centre,
        size,
        palette.muted,
    );
}
