//! The mower's round blade.

use kurbo::{Circle, Line, Point};

use super::worst;
use crate::figure::{Drawing, PlotArea, Study, Swatch};
use crate::message::msg;
use crate::model::geometry;

/// While both the blade and the covering radius are smaller than this on the page, the blade would be only a blot.
const MIN_SIZE: f64 = 8.0;
const RIM_WIDTH: f64 = 2.0;
const OPACITY: f64 = 0.18;

/// Draws the blade at `centre`, with its legend entry. `lawn` is the part of the plot area that is grass.
pub fn draw(drawing: &mut Drawing, lawn: &PlotArea, centre: Point, radius: f64) {
    let accent = drawing.palette.accent;
    let mut outline = geometry::capsule(Line::new(centre, centre), radius, lawn.world);

    drawing.draw_with_legend(Swatch::Ring(accent, 6.5), msg!("legend-blade"), |drawing| {
        drawing.painter.fill(lawn, &outline, accent.faded(OPACITY));
        outline.push(outline[0]);
        drawing.painter.line(lawn, &outline, RIM_WIDTH, accent);
    });
}

/// Draws it where the path passes nearest to the measured worst-case point. The lawn is mown exactly when it reaches
/// past that point.
pub fn draw_at_worst(drawing: &mut Drawing, plot: &PlotArea, study: &Study) {
    let Some((line, lawn)) =
        worst::measured(plot, study).zip(plot.within(study.document.lawn.rect()))
    else {
        return;
    };

    let radius = study.radius();
    if radius.max(line.length()) * plot.scale().x >= MIN_SIZE * drawing.options.weight {
        draw(drawing, &lawn, line.p1, radius);
        drawing.targets.blade = Some(Circle::new(line.p1, radius));
    }
}
