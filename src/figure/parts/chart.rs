//! What the charts share. A chart is one quantity against another. Each computes only what its plot area shows.

use kurbo::{Line, Point, Rect};

use super::axes::Ticks;
use crate::document::zoom;
use crate::error::{ErrorKind, Result};
use crate::figure::drawing::zoomed;
use crate::figure::{Drawing, PlotArea, Study, Swatch};
use crate::message::{Message, msg};
use crate::model::{Radius, Samples, Shortest};

/// The shortest periodic covers. Where the blade is too small for them to be found, the header says so.
pub fn shortest<'a>(drawing: &mut Drawing, study: &'a Study) -> Option<&'a Shortest> {
    let found = study.shortest().as_ref().ok();
    if found.is_none() {
        let detail = match study.document.lawn {
            lawn if lawn.is_unit_square() => msg!("blade-limit"),
            lawn if lawn.is_square() => msg!("blade-limit-on-square"),
            _ => msg!("blade-limit-on-rectangle"),
        };
        drawing
            .explanation
            .set_header(msg!("blade-too-small"), detail);
    }
    found
}

/// A chart has no shape of its own, and takes all the room there is.
pub fn plot(drawing: &mut Drawing, study: &Study, whole: Rect) -> PlotArea {
    let room = drawing.room();
    drawing.range = Some(whole);
    drawing.plot(
        drawing.options.shared_range.unwrap_or(whole),
        &study.document,
        Some(room.width().max(1.0) / room.height().max(1.0)),
    )
}

/// The part of a chart's `whole` world that a file shows.
pub fn in_view(study: &Study, whole: Rect) -> Rect {
    zoomed(whole, zoom::shown(&study.document, false))
}

/// So many samples across the part of `whole` that is [in view](in_view).
pub fn samples_across(study: &Study, whole: Rect, count: usize) -> Result<Samples> {
    let world = in_view(study, whole);
    samples(world.x0.max(whole.x0), world.x1.min(whole.x1), count)
}

/// It is an error if there is nothing between the two ends.
pub fn samples(from: f64, to: f64, count: usize) -> Result<Samples> {
    if from >= to {
        return Err(ErrorKind::Invalid.because(msg!("export-zoom-has-no-numbers")));
    }
    Ok(Samples { from, to, count })
}

pub fn guides(drawing: &mut Drawing, plot: &PlotArea) {
    guides_at(drawing, plot, &Ticks::of(plot, drawing.options.weight, 0.0));
}

pub fn guides_at(drawing: &mut Drawing, plot: &PlotArea, [across, up]: &[Ticks; 2]) {
    let Rect { x0, y0, x1, y1 } = plot.world;
    let upright = across
        .marks
        .iter()
        .map(|(x, _)| Line::new((*x, y0), (*x, y1)));
    let level = up.marks.iter().map(|(y, _)| Line::new((x0, *y), (x1, *y)));
    drawing.painter.segments(
        plot,
        upright.chain(level),
        0.7,
        drawing.palette.faint.faded(0.7),
    );
}

/// The blade's radius as a coordinate. One beyond this limit is off every chart at every zoom.
pub fn blade(study: &Study) -> f64 {
    study
        .document
        .radius
        .to_f64()
        .min(1e6 * study.document.lawn.longer())
}

/// A level line at the blade's radius across `chart`, or a note if that lies above it.
pub fn blade_line(drawing: &mut Drawing, plot: &PlotArea, study: &Study, chart: Rect) {
    let radius = blade(study);
    if radius > chart.y1 {
        return drawing.explanation.caveat(msg!("note-blade-off-chart"));
    }
    let line = Line::new((chart.x0, radius), (chart.x1, radius));
    drawing.trace(
        plot,
        [line],
        Swatch::Dashes(drawing.palette.accent, 1.8),
        msg!("legend-blade-radius"),
    );
}

/// Marks the current settings, with a line down to the axis that they are set on. The height of the
/// mark is a result, so with the answers hidden there is only a line across the whole chart.
pub fn current(drawing: &mut Drawing, plot: &PlotArea, point: Point, name: Message) {
    if !drawing.show_answers {
        let swatch = Swatch::Line(drawing.palette.accent, 1.2);
        let line = Line::new((point.x, plot.world.y0), (point.x, plot.world.y1));
        drawing.trace(plot, [line], swatch, name.clone());
        return drawing.explanation.add_to_legend(swatch, name);
    }
    let dot = Swatch::Dot(drawing.palette.accent, 6.0);
    drawing.painter.line(
        plot,
        &[Point::new(point.x, plot.world.y0), point],
        1.2,
        drawing.palette.accent,
    );
    drawing.mark(plot, [point], dot, name);
    if !plot.shows(point) {
        drawing.explanation.note(msg!("note-value-off-chart"));
    }
}

/// A smooth curve y(x) across the visible part of `from`..`to`.
pub fn sampled(plot: &PlotArea, from: f64, to: f64, curve: impl Fn(f64) -> f64) -> Vec<Point> {
    /// The straight pieces of the curve.
    const STEPS: u32 = 160;

    let from = from.max(plot.world.x0);
    let to = to.min(plot.world.x1);
    if from >= to {
        return Vec::new();
    }

    let xs = (0..=STEPS).map(|step| from + (to - from) * f64::from(step) / f64::from(STEPS));
    xs.map(|x| Point::new(x, curve(x))).collect()
}

/// The radius at `x`, with as many digits as the plot area resolves.
pub fn radius_at(plot: &PlotArea, x: f64) -> Radius {
    let x = x.max(plot.world.width() / 1000.0);
    Radius::near(
        x,
        (3 + (x / plot.world.width()).log10().round().max(0.0) as i32).min(14),
    )
}
