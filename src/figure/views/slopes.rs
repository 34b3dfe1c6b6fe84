//! The (p, q) plane: which slopes can cover, and which of those are shortest.
//!
//! q runs across and p up, so the direction of a point from the origin is the slope itself.

use std::f64::consts::FRAC_PI_2;

use kurbo::{Point, Rect};
use num_integer::Integer;

use super::definition::{Definition, Tab, Uses};
use crate::document::Document;
use crate::figure::parts::{axes, chart};
use crate::figure::text::notation::tinted;
use crate::figure::wording::sentences;
use crate::figure::{Frame, Sheet, Study, Swatch};
use crate::model::number::{Decimal, Rounding, ratio};
use crate::model::{MAX_TERM, Start, geometry};

pub const VIEW: Definition = Definition {
    label: "Slopes",
    tab: Tab::Shortest,
    subject: "The slopes $p/q$ as points $(q, p)$, and those that are long enough to cover.",
    hint: "Click a point to load its slope, from a best start.",
    uses: Uses::Blade,
    proportions: Definition::USUAL.proportions,
    draw,
    pick: |_, pick, document| load_nearest(pick.at, document),
    ..Definition::CHART
};

/// With more whole numbers than this along a side, single points are left out.
const MOST_POINTS: f64 = 64.0;

fn place((p, q): (u64, u64)) -> Point {
    Point::new(q as f64, p as f64)
}

/// The visible part of the quarter circle, sampled finely wherever the frame is.
fn visible_arc(frame: &Frame, radius: f64) -> Vec<Point> {
    let Rect { x0, y0, x1, y1 } = frame.world;
    // Seen from the origin, the frame lies between its lower right corner and its upper left.
    let (from, to) = (
        y0.max(0.0).atan2(x1.max(0.0)),
        if x0 > 0.0 { y1.atan2(x0) } else { FRAC_PI_2 },
    );
    geometry::arc(Point::ZERO, radius, from, to.max(from), 96).collect()
}

fn draw(sheet: &mut Sheet, study: &Study) {
    let (palette, zoom) = (sheet.palette, study.document.zoom);
    // p² + q² > 1/(4r²) holds outside this circle. With a side of about √2 times its radius, points that
    // cover are in sight in every direction.
    let circle = (0.5 / study.document.radius.to_f64()).min(2.0 * MAX_TERM as f64);
    let side = (1.4 * circle).ceil().clamp(10.0, MAX_TERM as f64);
    let pad = side / 30.0;
    let frame = sheet.frame(Rect::new(-pad, -pad, side + pad, side + pad), zoom, None);
    let arc = visible_arc(&frame, circle);
    let short = palette.tint(palette.muted);
    sheet.fill(&frame, &[&[Point::ZERO], &arc[..]].concat(), short);
    let swatch = Swatch::Line(palette.second, 1.8);
    sheet.curve(&frame, &arc, swatch, "Circle of radius $1/(2r)$");
    axes::draw(sheet, &frame, ["Run $q$", "Rise $p$"], 1.0);
    let shortest = chart::shortest(sheet, study);
    if frame.world.width().max(frame.world.height()) <= MOST_POINTS {
        points(
            sheet,
            &frame,
            shortest.map_or(u64::MAX, |shortest| shortest.m),
        );
    } else {
        sheet.key(Swatch::Patch(short), "Too short to cover");
        sheet.note_too_small("The coprime points are too many to draw.");
    }
    if let Some(shortest) = shortest {
        let winners = shortest
            .slopes
            .iter()
            .map(|slope| place((slope.p, slope.q)));
        sheet.keyed(
            Swatch::Ring(palette.ink, 6.5),
            "Shortest periodic covers",
            |sheet| {
                sheet.marks(&frame, winners, Swatch::Ring(palette.ink, 8.5));
            },
        );
        let they = if shortest.slopes.len() == 1 {
            "It is the nearest coprime point"
        } else {
            "They are the nearest coprime points"
        };
        sheet.head(
            sentences::shortest_slopes(shortest),
            format!(
                "{they} outside the circle, with $p² + q² = {}$.",
                shortest.m
            ),
        );
    }
    let radius = Decimal::of_root(
        &(study.document.radius.squared() * ratio(4, 1)).recip(),
        4,
        Rounding::Nearest,
    );
    let statement = "A slope can cover exactly when its point lies outside the circle. Its orbit is twice as long as the way to that point.";
    let (bound, value) = (tinted(palette.second, "1/(2r)"), radius.with_relation());
    sheet.state(statement, [format!("√(p² + q²) > {bound} {value}")]);
    if let Some(point) = study.orbit.slope().fraction().map(place) {
        let dot = Swatch::Dot(palette.accent, 5.0);
        sheet.line(&frame, &[Point::ZERO, point], 1.2, palette.accent);
        sheet.mark(
            &frame,
            [point],
            dot,
            format!("Slope ${}$", study.orbit.slope()),
        );
    }
}

/// The coprime points in the frame. Those with p² + q² of at least `least` can cover.
fn points(sheet: &mut Sheet, frame: &Frame, least: u64) {
    let range = |low: f64, high: f64| low.ceil() as u64..=(high as u64).min(MAX_TERM);
    let Rect { x0, y0, x1, y1 } = frame.world;
    let coprime = range(y0, y1)
        .flat_map(|p| range(x0, x1).map(move |q| (p, q)))
        .filter(|(p, q)| p.gcd(q) == 1);
    let (long, short): (Vec<_>, Vec<_>) = coprime.partition(|(p, q)| p * p + q * q >= least);
    let size = (frame.scale().x / sheet.canvas.weight * 0.22).min(4.0);
    let (can, cannot) = (sheet.palette.grass, sheet.palette.muted.faded(0.7));
    for (points, color, share, name) in [
        (long, can, 1.0, "Can cover"),
        (short, cannot, 0.55, "Too short to cover"),
    ] {
        sheet.keyed(Swatch::Speck(color, 4.0 * share), name, |sheet| {
            sheet.marks(
                frame,
                points.into_iter().map(place),
                Swatch::Speck(color, size * share),
            );
        });
    }
}

/// Loads the coprime point nearest to `at`, from a best start.
fn load_nearest(at: Point, document: &mut Document) {
    // About three points in five are coprime, so there is nearly always one among these 7 × 7.
    let near = |value: f64| {
        let value = (value.round() as u64).min(MAX_TERM);
        value.saturating_sub(3)..=(value + 3).min(MAX_TERM)
    };
    let coprime = near(at.y)
        .flat_map(|p| near(at.x).map(move |q| (p, q)))
        .filter(|(p, q)| p.gcd(q) == 1);
    if let Some((p, q)) =
        coprime.min_by(|a, b| place(*a).distance(at).total_cmp(&place(*b).distance(at)))
    {
        document.set_orbit(Start::midpoint(0, p), p, q);
    }
}
