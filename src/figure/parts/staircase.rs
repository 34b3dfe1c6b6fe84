//! The length of the shortest periodic cover against the blade's radius, and the range of the chart that shows it.
//!
//! From a best start, a slope covers when D exceeds wh/(2r), and its orbit has length 2D. So the graph is
//! a staircase with a step for each value of D, and the lower left corner of each step lies on the curve
//! wh/r. On a square, the steps are the sums of two coprime squares.

use std::f64::consts::PI;

use kurbo::{Point, Rect};

use super::{axes, chart};
use crate::error::Result;
use crate::figure::table::{TableRow, lower_bound};
use crate::figure::wording::baseline::BILLIARD_BOUND;
use crate::figure::{Drawing, Palette, PlotArea, Study, Swatch};
use crate::message::{Message, msg};
use crate::model::{Lawn, Radius, Samples, two_squares};

/// After this many integers, the steps are finer than a pixel.
const MAX_INTEGERS: u64 = 3000;
/// The greatest wh/(4r²) at which steps are listed on a square. Past it, they are finer than a pixel.
const LARGEST: f64 = 1e11;
/// The same on any other lawn, where steps take longer to find.
const LARGEST_OFF_THE_SQUARE: f64 = 1e9;

/// The range of radii that is shown. It changes only in large jumps, so it holds still during a drag.
fn page(study: &Study) -> (f64, f64) {
    let lawn = study.document.lawn;
    let mut range = (0.03 * lawn.shorter(), 0.6 * lawn.shorter());
    // A blade this large can mow the lawn in one run across its short side, so the range extends to show that.
    if study.radius() > range.1 && !lawn.is_square() {
        return (1.01 * range.1, (0.6 * lawn.longer()).max(2.0 * range.1));
    }
    while study.radius() < range.0 * (1.0 - 1e-9) && range.0 > 1e-9 * lawn.shorter() {
        range = (range.0 / 10.0, range.0);
    }
    range
}

/// The world of the chart, before any zoom.
pub fn range(study: &Study) -> Rect {
    let lawn = study.document.lawn;
    let (low, high) = page(study);
    let top = (1.1 * lawn.area() / low).max(2.4 * lawn.longer());
    Rect::new(0.0, 0.0, high, top)
}

/// The radii that a click may set. They stay below the top of the [`page`], so that rounding to three digits does not
/// switch to the next one.
pub fn settable(study: &Study) -> (f64, f64) {
    let (low, high) = page(study);
    (low, high * 0.997)
}

/// The radius that a click at `x` sets.
pub fn radius_at(study: &Study, plot: &PlotArea, x: f64) -> Radius {
    let (low, high) = settable(study);
    chart::radius_at(plot, x.clamp(low, high))
}

/// So many blades across the `world` that is in view. If that reaches r = 0, they leave out the smallest, whose lengths
/// are above the chart.
pub fn blades(study: &Study, world: Rect, count: usize) -> Samples {
    let lawn = study.document.lawn;
    let [entry, _] = entries(range(study), lawn);
    let to = world.x1.max(1e-3 * entry);

    Samples {
        from: if world.x0 > 0.0 {
            world.x0
        } else {
            entry.min(to / 10.0)
        },
        to,
        count,
    }
}

/// The same for a table.
pub fn blades_in_table(study: &Study, count: usize) -> Result<Samples> {
    let world = chart::in_view(study, range(study));
    chart::samples(blades(study, world, count).from, world.x1, count)
}

/// The columns of a table that need no search: the radius, the periodic cover, and the bound for every billiard path.
pub fn row(lawn: Lawn, radius: &Radius) -> TableRow {
    let periodic = lawn.shortest(radius).ok().map(|found| found.length);
    let bound = lower_bound(lawn.billiard_bound(radius.to_f64()));
    vec![Some(radius.to_f64()), periodic, Some(bound)]
}

pub fn titles(lawn: Lawn) -> [Message; 2] {
    [msg!("axis-blade"), msg!("length-axis")].map(|title| axes::titled(title, lawn))
}

/// D/(wh) for the first slopes that a blade of this radius, or a little less, makes the shortest.
fn densities(lawn: Lawn, radius: f64) -> Vec<f64> {
    let lower_bound = 0.25 / (radius * radius);
    let sums = lower_bound * lawn.area();
    let more = MAX_INTEGERS as f64 / lawn.area();
    let mut squares: Vec<f64> = if lawn.is_square() && sums < LARGEST {
        let sums = two_squares::sums_between(sums as u64 + 1, sums as u64 + MAX_INTEGERS);
        sums.into_iter().map(|m| m as f64 / lawn.area()).collect()
    } else if sums < LARGEST_OFF_THE_SQUARE {
        let slopes = lawn
            .slopes_between(lower_bound, lower_bound + more)
            .into_iter();
        slopes
            .map(|(square, ..)| square)
            .filter(|square| *square > lower_bound)
            .collect()
    } else {
        Vec::new()
    };
    squares.dedup();
    squares.into_iter().map(f64::sqrt).collect()
}

/// The corners of the staircase from the radius `high` down towards `low`, as far as its steps can be
/// seen. A slope is shortest from the end of the step before it down to wh/(2D), which it does not reach.
fn steps(lawn: Lawn, low: f64, high: f64) -> Vec<Point> {
    let mut right = high;
    let mut corners = Vec::new();
    for root in densities(lawn, high) {
        if right <= low {
            break;
        }
        corners.extend([
            Point::new(right, 2.0 * root * lawn.area()),
            Point::new(0.5 / root, 2.0 * root * lawn.area()),
        ]);
        right = 0.5 / root;
    }
    corners
}

/// The radii at which the bound wh/r and the bound for any shape leave the top of this `world`. Every curve lies
/// above one of these, so it is drawn from there.
pub fn entries(world: Rect, lawn: Lawn) -> [f64; 2] {
    let top = world.y1.max(lawn.shorter());
    let area = lawn.area();
    // The second solves wh/(2r) − πr/2 = top.
    [area / top, area / (top + (top * top + PI * area).sqrt())]
}

/// The points of the staircase, from the right.
#[derive(Default)]
pub struct Staircase {
    pub corners: Vec<Point>,
    /// Where the steps are too fine to see, it goes on along wh/r.
    pub rest: Vec<Point>,
}

/// Draws the staircase from the right of the plot area down to the radius `from`.
pub fn draw(drawing: &mut Drawing, plot: &PlotArea, lawn: Lawn, from: f64) -> Staircase {
    let from = from.max(plot.world.x0);
    let to = plot.world.x1;
    if from >= to {
        return Staircase::default();
    }

    let corners = steps(lawn, from, to);
    let reached = corners.last().map_or(to, |corner| corner.x);
    let mut rest = chart::sampled(plot, from, reached, |radius| lawn.area() / radius);
    rest.reverse();

    let swatch = Swatch::Line(drawing.palette.orbit, 2.0);
    drawing.curve(
        plot,
        &[&corners[..], &rest].concat(),
        swatch,
        msg!("baseline-periodic"),
    );
    Staircase { corners, rest }
}

pub fn bound_swatch(palette: Palette) -> Swatch {
    Swatch::Dashes(palette.second, 1.4)
}

/// Draws the bound for every billiard path.
pub fn draw_billiard_bound(drawing: &mut Drawing, plot: &PlotArea, lawn: Lawn) {
    let [_, from] = entries(plot.world, lawn);
    let bound = chart::sampled(plot, from, plot.world.x1, |radius| {
        lawn.billiard_bound(radius)
    });
    drawing.curve(plot, &bound, bound_swatch(drawing.palette), BILLIARD_BOUND);
}
