//! The mower's round blade.

use kurbo::{Circle, Line, Point};

use crate::figure::{Drawing, PlotArea, Study, Swatch};
use crate::message::msg;
use crate::model::geometry;

/// While both the blade and the covering radius are smaller than this on the page, the blade would be only a blot.
const MIN_SIZE: f64 = 8.0;
/// The width of the blade's outline, in page units.
const RIM_WIDTH: f64 = 2.0;
/// The opacity of its fill, through which the grass must show.
const OPACITY: f64 = 0.18;

/// Draws the blade at `centre`, with its legend entry. `lawn` is the part of the plot area that is grass.
pub fn draw(drawing: &mut Drawing, lawn: &PlotArea, centre: Point, radius: f64) {
    let accent = drawing.palette.accent;
    let circle = |radius: f64| geometry::capsule(Line::new(centre, centre), radius, lawn.world);

    // The rim lies inside the blade, so that it covers none of a gap that the blade touches.
    let half_width = RIM_WIDTH * drawing.options.weight / lawn.scale().x / 2.0;
    let mut rim = circle((radius - half_width).max(radius / 2.0));
    rim.push(rim[0]);

    let fill = accent.faded(OPACITY);
    drawing.draw_with_legend(
        Swatch::Disc(accent, fill),
        msg!("legend-blade"),
        |drawing| {
            drawing.painter.fill(lawn, &circle(radius), fill);
            drawing.painter.line(lawn, &rim, RIM_WIDTH, accent);
        },
    );
}

/// Draws it where the `line` from the measured worst-case point meets the path. The lawn is mown exactly when it
/// reaches past that point.
pub fn draw_at_worst(drawing: &mut Drawing, plot: &PlotArea, study: &Study, line: Line) {
    let Some(lawn) = plot.within(study.document.lawn.rect()) else {
        return;
    };

    let radius = study.radius();
    if radius.max(line.length()) * plot.scale().x >= MIN_SIZE * drawing.options.weight {
        draw(drawing, &lawn, line.p1, radius);
        drawing.targets.blade = Some(Circle::new(line.p1, radius));
    }
}
