//! The length of the shortest periodic cover against the blade's radius.
//!
//! From a best start, a slope covers when D exceeds wh/(2r), and its orbit has length 2D. So the graph is
//! a staircase with a step for each value of D, and the lower left corner of each step lies on the curve
//! wh/r. On a square, the steps are the sums of two coprime squares.

use kurbo::{Line, Point, Rect};

use super::definition::{Definition, Needs, Pick, Tab, Uses};
use crate::document::Document;
use crate::figure::PlotArea;
use crate::figure::parts::{axes, chart};
use crate::figure::text::notation::tinted;
use crate::figure::wording::{quantity, search, theorem};
use crate::figure::{Drawing, Study, Swatch};
use crate::model::number::{Decimal, Rounding};
use crate::model::{Lawn, two_squares};

pub const VIEW: Definition = Definition {
    with_any: Some(&WITH_ANY),
    ..PERIODIC
};

const WITH_ANY: Definition = Definition {
    subject: "The lengths of several ways to mow, against the blade's radius.",
    draw: draw_with_any,
    needs: Needs::Search,
    ..PERIODIC
};

const PERIODIC: Definition = Definition {
    label: "Length",
    tab: Tab::Shortest,
    subject: "The length of the shortest periodic cover against the blade's radius.",
    hint: "Click or drag to set $r$.",
    uses: Uses::Blade,
    draw,
    pick,
    ..Definition::CHART
};

/// After this many integers, or at this size, the steps are finer than a pixel.
const MOST_INTEGERS: u64 = 3000;
const LARGEST: f64 = 1e11;
const LARGEST_OFF_THE_SQUARE: f64 = 1e9;

/// The range of radii that is shown. It changes only by whole pages, so it holds still in a drag.
fn page(study: &Study) -> (f64, f64) {
    let lawn = study.document.lawn;
    let mut range = (0.03 * lawn.shorter(), 0.6 * lawn.shorter());
    // Only one run across the lawn's breadth is shorter than the one along it, and that needs a large blade.
    if study.radius() > range.1 && !lawn.is_square() {
        return (1.01 * range.1, (0.6 * lawn.longer()).max(2.0 * range.1));
    }
    while study.radius() < range.0 * (1.0 - 1e-9) && range.0 > 1e-9 * lawn.shorter() {
        range = (range.0 / 10.0, range.0);
    }
    range
}

fn pick(study: &Study, pick: &Pick<'_>, document: &mut Document) {
    // Short of the top, so that rounding to three digits does not turn the page.
    let (low, high) = page(study);
    document.radius = chart::radius_at(pick.frame, pick.at.x.clamp(low, high * 0.997));
}

/// D/(wh) for the first slopes that a blade of this radius, or a little less, makes the shortest.
fn densities(lawn: Lawn, radius: f64) -> Vec<f64> {
    let least = 0.25 / (radius * radius);
    let (sums, more) = (least * lawn.area(), MOST_INTEGERS as f64 / lawn.area());
    let mut squares: Vec<f64> = if lawn.is_square() && sums < LARGEST {
        let sums = two_squares::sums_between(sums as u64 + 1, sums as u64 + MOST_INTEGERS);
        sums.into_iter().map(|m| m as f64 / lawn.area()).collect()
    } else if sums < LARGEST_OFF_THE_SQUARE {
        let slopes = lawn.slopes_between(least, least + more).into_iter();
        slopes
            .map(|(square, ..)| square)
            .filter(|square| *square > least)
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
    let (mut right, mut corners) = (high, Vec::new());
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

/// The frame, the staircase of the periodic covers, and the axes.
fn staircase(drawing: &mut Drawing, study: &Study) -> PlotArea {
    let (palette, (low, high)) = (drawing.palette, page(study));
    let lawn = study.document.lawn;
    let on_the_bound = |radius: f64| lawn.area() / radius;
    let top = (1.1 * on_the_bound(low)).max(2.4 * lawn.longer());
    let frame = chart::frame(drawing, study, Rect::new(0.0, 0.0, high, top));
    chart::guides(drawing, &frame);
    let (from, to) = (frame.world.x0.max(low * 0.9), frame.world.x1);
    if from < to {
        // The exact steps are found from the right, where they are wide. The rest follows the bound.
        let mut staircase = steps(lawn, from, to);
        let reached = staircase.last().map_or(to, |corner| corner.x);
        if reached > from {
            staircase.extend(
                chart::sampled(&frame, from, reached, on_the_bound)
                    .into_iter()
                    .rev(),
            );
            drawing.note("Steps that are too fine to see are drawn along the bound.");
        }
        let swatch = Swatch::Line(palette.orbit, 2.0);
        drawing.curve(&frame, &staircase, swatch, "Shortest periodic cover");
    }
    let [across, up] = ["Blade radius $r$", "Length"].map(|title| axes::titled(title, lawn));
    axes::draw(drawing, &frame, [&across, &up], 0.0);
    frame
}

fn draw_with_any(drawing: &mut Drawing, study: &Study) {
    let (frame, palette, lawn, (low, high)) = (
        staircase(drawing, study),
        drawing.palette,
        study.document.lawn,
        page(study),
    );
    let Some((bounds, periodic)) = super::any_path::found(drawing, study) else {
        return;
    };
    let rivals = search::rivals(&bounds, periodic);
    let mut rows = chart::sampled(&frame, 0.4 * low, high, |radius| {
        lawn.roughly_to_and_fro(radius)
    });
    // It drops straight down wherever one row fewer will do.
    let drops = (1..=60)
        .flat_map(|count| [lawn.width(), lawn.height()].map(|side| 0.5 * side / f64::from(count)));
    let drops = drops.filter(|radius| (0.4 * low..high).contains(radius));
    let radii = drops.flat_map(|radius| [radius * (1.0 - 1e-9), radius * (1.0 + 1e-9)]);
    rows.extend(radii.map(|radius| Point::new(radius, lawn.roughly_to_and_fro(radius))));
    rows.sort_by(|a, b| a.x.total_cmp(&b.x));
    let least = chart::sampled(&frame, 0.4 * low, high, |radius| lawn.least_length(radius));
    drawing.curve(&frame, &rows, Swatch::Line(palette.grass, 1.6), rivals[1].0);
    drawing.curve(
        &frame,
        &least,
        Swatch::Dashes(palette.second, 1.4),
        rivals[2].0,
    );
    let at = |length: f64| Point::new(study.radius(), length);
    drawing.marks(
        &frame,
        rivals.iter().map(|(_, length, _)| at(*length)),
        Swatch::Hole(palette.ink, 3.0),
    );
    let between = Line::new(at(bounds.lower), at(bounds.best.distance()));
    drawing.segments(&frame, [between], 5.0, palette.accent);
    chart::current(drawing, &frame, between.p1, "Shortest billiard path");
    let [periodic, rows, least] = rivals.map(|(_, _, text)| text);
    drawing.explanation.detail = format!(
        "A periodic one takes {periodic}, to and fro {rows}, and no shape less than {least}."
    );
}

fn draw(drawing: &mut Drawing, study: &Study) {
    let (frame, palette, lawn, (low, high)) = (
        staircase(drawing, study),
        drawing.palette,
        study.document.lawn,
        page(study),
    );
    let (name, times) = if lawn.is_unit_square() {
        ("1/r", "√M")
    } else {
        ("wh/r", theorem::root(lawn))
    };
    let bound = chart::sampled(&frame, low * 0.9, high, |radius| lawn.area() / radius);
    drawing.curve(
        &frame,
        &bound,
        Swatch::Dashes(palette.second, 1.4),
        &format!("Bound ${name}$"),
    );
    let Some(shortest) = chart::shortest(drawing, study) else {
        return;
    };
    chart::current(
        drawing,
        &frame,
        Point::new(study.radius(), shortest.length),
        "This blade",
    );
    let ([w, h], length) = (
        lawn.sides(),
        quantity::period_length(lawn, shortest.slope(), 5),
    );
    let square = (w * h).pow(2) / study.document.radius.squared();
    let bound = Decimal::of_root(&square, 5, Rounding::Nearest).with_relation();
    drawing.head(
        format!(
            "The shortest periodic cover has length {}.",
            quantity::spoken(&length, lawn)
        ),
        format!(
            "With this blade, any periodic cover is longer than ${name} {bound}${}.",
            quantity::unit(lawn)
        ),
    );
    let jumps = if lawn.is_unit_square() {
        "$M$ goes from one sum of two coprime squares to the next"
    } else {
        "one slope takes over from another"
    };
    let symbol = tinted(palette.accent, "L");
    let symbols = format!("{symbol} = 2{times} > {}", tinted(palette.second, name));
    let statement = format!("The length $L$ jumps as {jumps}, and always exceeds the bound.");
    drawing.state(statement, [symbols, format!("{symbol} {length}")]);
}
