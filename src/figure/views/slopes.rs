//! The (p, q) plane: which slopes can cover, and which of those are shortest.
//!
//! q runs across and p up, so the direction of a point from the origin is the slope itself. A slope can
//! cover when p²h² + q²w² > (wh/2r)², which is outside an ellipse with the half-axes h/(2r) and w/(2r).

use std::f64::consts::FRAC_PI_2;

use kurbo::{Affine, Point, Rect, Vec2};
use num_integer::Integer;

use super::definition::{Definition, Tab, Uses};
use crate::document::Document;
use crate::figure::parts::{axes, chart};
use crate::figure::text::notation::tinted;
use crate::figure::wording::{sentences, theorem};
use crate::figure::{Drawing, PlotArea, Study, Swatch};
use crate::model::number::{Decimal, Rounding, ratio};
use crate::model::{MAX_TERM, Shortest, Start, geometry};

pub const VIEW: Definition = Definition {
    label: "Slopes",
    tab: Tab::Shortest,
    subject: "The slopes $p/q$ as points $(q, p)$, and those that are long enough to cover.",
    hint: "Click a point to load its slope, from a best start.",
    uses: Uses::Blade,
    proportions: Definition::USUAL.proportions,
    draw,
    pick: |_, pick, document| load_nearest(pick.frame, pick.at, document),
    with_any: Some(&super::any_path::SLOPES),
    ..Definition::CHART
};

/// With more whole numbers than this along a side, single points are left out.
const MOST_POINTS: f64 = 64.0;

fn place((p, q): (u64, u64)) -> Point {
    Point::new(q as f64, p as f64)
}

/// The visible part of the quarter ellipse with these half-axes, sampled finely wherever the frame is.
fn visible_arc(frame: &PlotArea, axes: Vec2) -> Vec<Point> {
    let stretch = Affine::scale_non_uniform(axes.x, axes.y);
    let Rect { x0, y0, x1, y1 } = stretch.inverse().transform_rect_bbox(frame.world);
    // Seen from the origin, the frame lies between its lower right corner and its upper left.
    let (from, to) = (
        y0.max(0.0).atan2(x1.max(0.0)),
        if x0 > 0.0 { y1.atan2(x0) } else { FRAC_PI_2 },
    );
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
    let (across, up) = (side(axes.x, axes.y), side(axes.y, axes.x));
    Rect::new(0.0, 0.0, across, up).inflate(across / 30.0, up / 30.0)
}

fn draw(drawing: &mut Drawing, study: &Study) {
    let (palette, lawn) = (drawing.palette, study.document.lawn);
    let radii =
        (0.5 / study.document.radius.to_f64()).clamp(1e-12, 2.0 * MAX_TERM as f64 / lawn.shorter());
    let half_axes = Vec2::new(lawn.height(), lawn.width()) * radii;
    let aspect = super::shown_aspect(study, drawing.canvas.live);
    let frame = drawing.frame(plane(half_axes), &study.document, Some(aspect));
    let arc = visible_arc(&frame, half_axes);
    let (curve, name) = match (lawn.is_unit_square(), lawn.is_square()) {
        (true, _) => ("circle", "Circle of radius $1/(2r)$"),
        (_, true) => ("circle", "Circle of radius $w/(2r)$"),
        _ => ("ellipse", "Ellipse with half-axes $h/(2r)$ and $w/(2r)$"),
    };
    let short = palette.tint(palette.muted);
    drawing.fill(&frame, &[&[Point::ZERO], &arc[..]].concat(), short);
    let swatch = Swatch::Line(palette.second, 1.8);
    drawing.curve(&frame, &arc, swatch, name);
    axes::draw(drawing, &frame, ["Run $q$", "Rise $p$"], 1.0);
    let shortest = chart::shortest(drawing, study);
    if frame.world.width().max(frame.world.height()) <= MOST_POINTS {
        points(drawing, &frame, shortest);
    } else {
        drawing.key(Swatch::Patch(short), "Too short to cover");
        drawing.note_too_small("The coprime points are too many to draw.");
    }
    if let Some(shortest) = shortest.filter(|_| drawing.show_answers) {
        let winners = shortest
            .slopes
            .iter()
            .map(|slope| place((slope.p, slope.q)));
        drawing.keyed(
            Swatch::Ring(palette.ink, 6.5),
            "Shortest periodic covers",
            |drawing| {
                drawing.marks(&frame, winners, Swatch::Ring(palette.ink, 8.5));
            },
        );
        let they = if shortest.slopes.len() == 1 {
            "It is the nearest coprime point"
        } else {
            "They are the nearest coprime points"
        };
        let sum = sentences::shortest_sum(shortest);
        let detail = if lawn.is_square() {
            format!("{they} outside the circle, with {sum}.")
        } else {
            format!("As the ellipse grows, it meets no coprime point until {sum}.")
        };
        drawing.head(sentences::shortest_slopes(shortest), detail);
    }
    let [w, h] = lawn.sides();
    let square = (w * h).pow(2) / (study.document.radius.squared() * ratio(4, 1));
    let value = Decimal::of_root(&square, 4, Rounding::Nearest).with_relation();
    let (bound, half) = if lawn.is_unit_square() {
        ("1/(2r)", "the way to that point")
    } else {
        ("wh/(2r)", "the root below")
    };
    let statement = format!(
        "A slope can cover exactly when its point lies outside the {curve}. Its orbit is twice as long as {half}."
    );
    let (root, bound) = (theorem::root(lawn), tinted(palette.second, bound));
    drawing.state(statement, [format!("{root} > {bound} {value}")]);
    if let Some(point) = study.orbit.slope().fraction().map(place) {
        let dot = Swatch::Dot(palette.accent, 5.0);
        drawing.line(&frame, &[Point::ZERO, point], 1.2, palette.accent);
        drawing.mark(
            &frame,
            [point],
            dot,
            format!("Slope ${}$", study.orbit.slope()),
        );
    }
}

/// The coprime points in the frame. Those that are no shorter than the `shortest` can cover.
fn points(drawing: &mut Drawing, frame: &PlotArea, shortest: Option<&Shortest>) {
    let range = |low: f64, high: f64| low.ceil() as u64..=(high as u64).min(MAX_TERM);
    let Rect { x0, y0, x1, y1 } = frame.world;
    let coprime = range(y0, y1)
        .flat_map(|p| range(x0, x1).map(move |q| (p, q)))
        .filter(|(p, q)| p.gcd(q) == 1);
    let covers = |slope: &(u64, u64)| shortest.is_some_and(|found| found.is_long_enough(*slope));
    let (long, short): (Vec<_>, Vec<_>) = coprime.partition(covers);
    let size = (frame.scale().x.min(frame.scale().y) / drawing.canvas.weight * 0.22).min(4.0);
    let (can, cannot) = (drawing.palette.grass, drawing.palette.muted.faded(0.7));
    for (points, color, share, name) in [
        (long, can, 1.0, "Can cover"),
        (short, cannot, 0.55, "Too short to cover"),
    ] {
        drawing.keyed(Swatch::Speck(color, 4.0 * share), name, |drawing| {
            drawing.marks(
                frame,
                points.into_iter().map(place),
                Swatch::Speck(color, size * share),
            );
        });
    }
}

/// Loads the coprime point nearest to `at`, from a best start.
fn load_nearest(frame: &PlotArea, at: Point, document: &mut Document) {
    // About three points in five are coprime, so there is nearly always one among these 7 × 7.
    let near = |value: f64| {
        let value = (value.round() as u64).min(MAX_TERM);
        value.saturating_sub(3)..=(value + 3).min(MAX_TERM)
    };
    let coprime = near(at.y)
        .flat_map(|p| near(at.x).map(move |q| (p, q)))
        .filter(|(p, q)| p.gcd(q) == 1);
    let away = |slope: &(u64, u64)| frame.to_page(place(*slope)).distance(frame.to_page(at));
    if let Some((p, q)) = coprime.min_by(|a, b| away(a).total_cmp(&away(b))) {
        document.set_orbit(Start::midpoint(0, p), p, q);
    }
}
