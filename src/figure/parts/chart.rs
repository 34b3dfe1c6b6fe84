//! What the charts share. A chart is one quantity against another. Each computes only what its frame shows.

use kurbo::{Line, Point, Rect};

use super::axes::Ticks;
use crate::figure::{Drawing, PlotArea, Study, Swatch};
use crate::model::{Radius, Shortest};

/// The shortest periodic covers. Where the blade is too small for them to be found, the heading says so.
pub fn shortest<'a>(drawing: &mut Drawing, study: &'a Study) -> Option<&'a Shortest> {
    let found = study.shortest().as_ref().ok();
    if found.is_none() {
        let least = match study.document.lawn {
            lawn if lawn.is_unit_square() => "$10⁻⁹$",
            lawn if lawn.is_square() => "$10⁻⁹$ of the side",
            _ => "$10⁻⁶$ of the longer side",
        };
        let detail =
            format!("The shortest periodic covers are found only for $r$ of at least {least}.");
        drawing.head("This blade is too small.", detail);
    }
    found
}

/// A chart has no shape of its own, and takes all the room there is.
pub fn frame(drawing: &mut Drawing, study: &Study, whole: Rect) -> PlotArea {
    let room = drawing.room();
    drawing.frame(
        whole,
        &study.document,
        Some(room.width().max(1.0) / room.height().max(1.0)),
    )
}

pub fn guides(drawing: &mut Drawing, frame: &PlotArea) {
    let (Rect { x0, y0, x1, y1 }, [across, up]) =
        (frame.world, Ticks::of(frame, drawing.canvas.weight, 0.0));
    let upright = across
        .marks
        .iter()
        .map(|(x, _)| Line::new((*x, y0), (*x, y1)));
    let level = up.marks.iter().map(|(y, _)| Line::new((x0, *y), (x1, *y)));
    drawing.segments(
        frame,
        upright.chain(level),
        0.7,
        drawing.palette.faint.faded(0.7),
    );
}

/// Marks the current settings, with a line down to the axis that they are set on.
pub fn current(drawing: &mut Drawing, frame: &PlotArea, point: Point, markup: &str) {
    let dot = Swatch::Dot(drawing.palette.accent, 6.0);
    drawing.line(
        frame,
        &[Point::new(point.x, frame.world.y0), point],
        1.2,
        drawing.palette.accent,
    );
    drawing.mark(frame, [point], dot, markup);
    if !frame.shows(point) {
        drawing.note("The current value lies off the chart.");
    }
}

/// A smooth curve y(x) across the visible part of `from`..`to`.
pub fn sampled(frame: &PlotArea, from: f64, to: f64, curve: impl Fn(f64) -> f64) -> Vec<Point> {
    const STEPS: u32 = 160;
    let (from, to) = (from.max(frame.world.x0), to.min(frame.world.x1));
    let xs = (0..=STEPS)
        .filter(|_| from < to)
        .map(|step| from + (to - from) * f64::from(step) / f64::from(STEPS));
    xs.map(|x| Point::new(x, curve(x))).collect()
}

/// The radius at `x`, with as many digits as the frame resolves.
pub fn radius_at(frame: &PlotArea, x: f64) -> Radius {
    let x = x.max(frame.world.width() / 1000.0);
    Radius::near(
        x,
        (3 + (x / frame.world.width()).log10().round().max(0.0) as i32).min(14),
    )
}
