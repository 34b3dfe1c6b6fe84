//! The (p, q) plane: which slopes can cover, and which of those are shortest.
//!
//! q runs across and p up, so the direction of a point from the origin is the slope itself. A slope can
//! cover when p²h² + q²w² > (wh/2r)², which is outside an ellipse with the half-axes h/(2r) and w/(2r).

use std::f64::consts::FRAC_PI_2;

use kurbo::{Affine, Point, Rect, Vec2};
use num_integer::Integer;

use super::definition::{Definition, Tab, Uses};
use crate::document::Document;
use crate::figure::parts::{axes, chart, theorem};
use crate::figure::text::notation::tinted;
use crate::figure::wording::formula::FormulaStep;
use crate::figure::wording::quantity::{Quantity, Relation};
use crate::figure::wording::{self};
use crate::figure::{Drawing, PlotArea, Study, Swatch};
use crate::message::{math, msg};
use crate::model::number::{Decimal, Rounding, ratio};
use crate::model::{MAX_TERM, Shortest, Start, geometry};

pub const VIEW: Definition = Definition {
    label: &msg!("slopes-label"),
    tab: Tab::Shortest,
    subject: &msg!("slopes-subject"),
    hint: &msg!("slopes-hint"),
    description: &msg!("describe-slopes"),
    uses: Uses::Blade,
    marks_slope: true,
    proportions: Definition::USUAL.proportions,
    draw,
    pick: |_, pick, document| load_nearest(pick.plot, pick.at, document),
    with_any: Some(&super::map::WITH_SEARCH),
    ..Definition::CHART
};

/// With more whole numbers than this along a side, single points are left out.
const MAX_POINTS: f64 = 64.0;

fn place((p, q): (u64, u64)) -> Point {
    Point::new(q as f64, p as f64)
}

/// The visible part of the quarter ellipse with these half-axes, sampled finely wherever the plot area is.
fn visible_arc(plot: &PlotArea, axes: Vec2) -> Vec<Point> {
    let stretch = Affine::scale_non_uniform(axes.x, axes.y);
    let Rect { x0, y0, x1, y1 } = stretch.inverse().transform_rect_bbox(plot.world);
    // Seen from the origin, the plot area lies between its lower right corner and its upper left.
    let from = y0.max(0.0).atan2(x1.max(0.0));
    let to = if x0 > 0.0 { y1.atan2(x0) } else { FRAC_PI_2 };
    let circle = geometry::arc(Point::ZERO, 1.0, from, to.max(from), 96);
    circle.map(|point| stretch * point).collect()
}

/// The range of q and p round an ellipse with these half-axes.
fn plane(axes: Vec2) -> Rect {
    /// A more slender ellipse is drawn with these proportions, by stretching one axis.
    const SLENDEREST: f64 = 3.0;
    // At about √2 times its size, points that cover are in sight in every direction.
    let side = |own: f64, other: f64| {
        (1.4 * own.max(other.min(SLENDEREST * own)))
            .ceil()
            .clamp(10.0, MAX_TERM as f64)
    };
    let across = side(axes.x, axes.y);
    let up = side(axes.y, axes.x);
    Rect::new(0.0, 0.0, across, up).inflate(across / 30.0, up / 30.0)
}

fn draw(drawing: &mut Drawing, study: &Study) {
    let palette = drawing.palette;
    let lawn = study.document.lawn;
    let radii =
        (0.5 / study.document.radius.to_f64()).clamp(1e-12, 2.0 * MAX_TERM as f64 / lawn.shorter());
    let half_axes = Vec2::new(lawn.height(), lawn.width()) * radii;
    let aspect = super::shown_aspect(study, drawing.options.is_interactive);
    let plot = drawing.plot(plane(half_axes), &study.document, Some(aspect));

    // The region in which slopes are too short.
    let arc = visible_arc(&plot, half_axes);
    let name = match (lawn.is_unit_square(), lawn.is_square()) {
        (true, _) => msg!("slopes-circle"),
        (_, true) => msg!("slopes-circle-on-square"),
        _ => msg!("slopes-ellipse"),
    };
    let short = palette.tint(palette.muted);
    drawing
        .painter
        .fill(&plot, &[&[Point::ZERO], &arc[..]].concat(), short);
    let swatch = Swatch::Line(palette.second, 1.8);
    drawing.curve(&plot, &arc, swatch, name);
    axes::draw(
        drawing,
        &plot,
        [msg!("slopes-axis-run"), msg!("slopes-axis-rise")],
        1.0,
    );

    let shortest = chart::shortest(drawing, study);
    if plot.world.width().max(plot.world.height()) <= MAX_POINTS {
        points(drawing, &plot, shortest);
    } else {
        drawing
            .explanation
            .add_to_legend(Swatch::Patch(short), msg!("legend-too-short-to-cover"));
        drawing.note_too_small(msg!("slopes-too-many"));
    }

    if drawing.show_answers
        && let Some(shortest) = shortest
    {
        show_shortest(drawing, &plot, shortest);
    }
    state(drawing, study);

    if let Some(point) = study.orbit.slope().fraction().map(place) {
        let dot = Swatch::Dot(palette.accent, 5.0);
        drawing
            .painter
            .line(&plot, &[Point::ZERO, point], 1.2, palette.accent);
        drawing.mark(
            &plot,
            [point],
            dot,
            msg!("slopes-current", slope = math(study.orbit.slope())),
        );
    }
}

/// Rings the slopes of the shortest covers, and says in the header what they are.
fn show_shortest(drawing: &mut Drawing, plot: &PlotArea, shortest: &Shortest) {
    let palette = drawing.palette;
    let lawn = shortest.lawn;
    let winners = shortest
        .slopes
        .iter()
        .map(|slope| place((slope.p, slope.q)));
    drawing.draw_with_legend(
        Swatch::Ring(palette.ink, 6.5),
        msg!("legend-shortest-periodic-covers"),
        |drawing| {
            drawing
                .painter
                .marks(plot, winners, Swatch::Ring(palette.ink, 8.5));
        },
    );

    let sum = wording::shortest::sum(shortest);
    let detail = if lawn.is_square() {
        msg!("slopes-nearest", count = shortest.slopes.len(), sum)
    } else {
        msg!("slopes-nearest-on-rectangle", sum)
    };
    drawing
        .explanation
        .set_header(wording::shortest::headline(shortest), detail);
}

/// The condition on a slope that can cover, in words and as a formula.
fn state(drawing: &mut Drawing, study: &Study) {
    let palette = drawing.palette;
    let lawn = study.document.lawn;
    let root = theorem::root(lawn);
    drawing.explanation.add_statement([
        if lawn.is_square() {
            msg!("slopes-outside-circle")
        } else {
            msg!("slopes-outside-ellipse")
        },
        msg!("slopes-length", root),
    ]);

    let [w, h] = lawn.sides();
    let square = (w * h).pow(2) / (study.document.radius.squared() * ratio(4, 1));
    let value = Quantity::decimal(Decimal::of_root(&square, 4, Rounding::Nearest));
    let bound = if lawn.is_unit_square() {
        "1/(2r)"
    } else {
        "wh/(2r)"
    };
    drawing.explanation.formula = vec![
        FormulaStep::of(root)
            .related(Relation::Greater, tinted(palette.second, bound))
            .has_value(&value),
    ];
}

/// The coprime points in the plot area. Those that are no shorter than the `shortest` can cover.
fn points(drawing: &mut Drawing, plot: &PlotArea, shortest: Option<&Shortest>) {
    let range = |low: f64, high: f64| low.ceil() as u64..=(high as u64).min(MAX_TERM);
    let Rect { x0, y0, x1, y1 } = plot.world;
    let coprime = range(y0, y1)
        .flat_map(|p| range(x0, x1).map(move |q| (p, q)))
        .filter(|(p, q)| p.gcd(q) == 1);
    let covers = |slope: &(u64, u64)| shortest.is_some_and(|found| found.is_long_enough(*slope));
    let (long, short): (Vec<_>, Vec<_>) = coprime.partition(covers);

    let size = (plot.scale().x.min(plot.scale().y) / drawing.options.weight * 0.22).min(4.0);
    let can = drawing.palette.grass;
    let cannot = drawing.palette.muted.faded(0.7);
    for (points, color, share, name) in [
        (long, can, 1.0, msg!("legend-can-cover")),
        (short, cannot, 0.55, msg!("legend-too-short-to-cover")),
    ] {
        drawing.draw_with_legend(Swatch::Speck(color, 4.0 * share), name, |drawing| {
            drawing.painter.marks(
                plot,
                points.into_iter().map(place),
                Swatch::Speck(color, size * share),
            );
        });
    }
}

/// Loads the coprime point nearest to `at`, from a best start.
fn load_nearest(plot: &PlotArea, at: Point, document: &mut Document) {
    // About three points in five are coprime, so there is nearly always one among these 7 × 7.
    let near = |value: f64| {
        let value = (value.round() as u64).min(MAX_TERM);
        value.saturating_sub(3)..=(value + 3).min(MAX_TERM)
    };
    let coprime = near(at.y)
        .flat_map(|p| near(at.x).map(move |q| (p, q)))
        .filter(|(p, q)| p.gcd(q) == 1);
    let away = |slope: &(u64, u64)| plot.to_page(place(*slope)).distance(plot.to_page(at));
    if let Some((p, q)) = coprime.min_by(|a, b| away(a).total_cmp(&away(b))) {
        document.set_orbit(Start::midpoint(0, p), p, q);
    }
}
