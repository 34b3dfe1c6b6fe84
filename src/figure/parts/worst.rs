//! The worst-case points, and the empty circle round one of them.

use kurbo::{Point, Rect, Vec2};

use crate::document::Layer;
use crate::document::zoom::{self, WIDEST_ON_A_POINT};
use crate::figure::wording::{quantity, sentences};
use crate::figure::{Drawing, PlotArea, Study, Swatch};
use crate::model::geometry;
use crate::model::{Lawn, Tiling, Verdict};

// Lengths here are in page units, before the canvas's weight.

/// A ring leaves a small gap inside it in sight. A covered lawn needs only a dot.
pub const RING: f64 = 5.0;
const DOT: f64 = 2.4;
/// On a small screen, a gap with a depth in this range can be seen by itself, and would lie under a ring. It
/// gets a speck.
const UNDER_A_RING: std::ops::Range<f64> = 2.0..18.0;
const SPECK: f64 = 1.5;
/// The worst sides of a period-2 orbit lie on the frame, and must be heavier than it.
const SIDE_WIDTH: f64 = 4.5;
pub const SIDE_NAME: &str = "Worst-case points";
/// Markers crowd in cells narrower than a ring, or with less area than a square of this side, where
/// they would hide more of the lawn than they leave.
const NARROWEST_CELL: f64 = 2.0 * RING;
const SMALLEST_CELL: f64 = 26.0;
/// How far apart the markers are that are left when they crowd.
const THINNED_SPACING: f64 = 75.0;
/// More than fit on any screen at the least spacing; it bounds the work for a stretched sliver.
const MOST_MARKERS: usize = 4000;
/// An empty circle with a smaller radius has no room for its label.
const LEAST_CIRCLE: f64 = 24.0;
/// A point this near to the middle of a zoom, in shares of its side, is what the zoom is about.
const NEAR_THE_MIDDLE: f64 = 0.02;

pub fn draw(drawing: &mut Drawing, frame: &PlotArea, study: &Study) {
    let (orbit, palette) = (&*study.orbit, drawing.palette);
    let Some(covering) = study.covering_radius() else {
        return;
    };
    let Some(central) = orbit.worst_near(frame.world.center()) else {
        return;
    };
    let marker = match study.verdict() {
        Some(Verdict::Covered) => Swatch::Dot(palette.ink, DOT),
        _ if would_be_hidden(drawing, frame, study) => Swatch::Speck(palette.ink, SPECK),
        _ => Swatch::Alarm(palette.uncovered, RING),
    };
    let (mut points, foot, name) = if let Some(tiling) = orbit.periodic() {
        let name = quantity::count(tiling.worst_count(), "worst-case point");
        (
            thinned(drawing, frame, tiling),
            tiling.nearest(central),
            name,
        )
    } else {
        (
            orbit.few_worst(),
            orbit.chords().nearest(central),
            "A worst-case point".into(),
        )
    };
    // This is the point that is measured and enlarged, so it is marked even in a crowd.
    let is_apart =
        |point: &Point| frame.to_page(*point).distance(frame.to_page(central)) > 4.0 * RING;
    if !points.contains(&central) {
        points.retain(is_apart);
        points.push(central);
    }
    points.retain(|point| frame.shows(*point));
    circle(drawing, frame, orbit.lawn(), central, foot, covering);
    if orbit.path.is_across() {
        drawing.trace(frame, orbit.worst_sides(), side(drawing, study), SIDE_NAME);
    } else if !points.is_empty() {
        drawing.key(marker, drawing.told(name, SIDE_NAME));
    }
    drawing.marks(frame, points.iter().copied(), marker);
    drawing.markers = points;
    let view = zoom::shown(&study.document, drawing.canvas.live);
    if drawing.show_answers && is_zoomed_on(view, orbit.lawn().shares(central)) {
        let at = frame.to_page(central) + Vec2::new(0.0, 24.0 * drawing.canvas.weight);
        drawing.tag(
            sentences::worst_place(orbit, central),
            at,
            frame.page,
            palette.ink,
        );
        drawing.reading = sentences::worst_point(study, central);
    }
}

fn would_be_hidden(drawing: &Drawing, frame: &PlotArea, study: &Study) -> bool {
    let is_small = drawing.canvas.live && drawing.canvas.weight < 1.0;
    let depth = study.shortfall().unwrap_or(0.0) * frame.scale().x;
    is_small && study.document.layers.has(Layer::Uncovered) && UNDER_A_RING.contains(&depth)
}

/// How a side of the lawn looks when all of its points are worst.
pub fn side(drawing: &Drawing, study: &Study) -> Swatch {
    let is_mown = study.verdict() == Some(Verdict::Covered);
    Swatch::Line(
        if is_mown {
            drawing.palette.ink
        } else {
            drawing.palette.uncovered
        },
        SIDE_WIDTH,
    )
}

/// Whether `view` is a zoom with `point` in its middle. Both are in shares of the lawn.
pub fn is_zoomed_on(view: Rect, point: Point) -> bool {
    let off = point - view.center();
    view.size().max_side() < 1.01 * WIDEST_ON_A_POINT
        && (off.x / view.width()).hypot(off.y / view.height()) < NEAR_THE_MIDDLE
}

/// The visible worst-case points, or an even sample of them where they crowd.
pub fn thinned(drawing: &mut Drawing, frame: &PlotArea, tiling: &Tiling) -> Vec<Point> {
    let scale = frame.scale() / drawing.canvas.weight;
    let (width, height): (f64, f64) = tiling.grid_point(scale.x, scale.y).into();
    let is_crowded = width.min(height) < NARROWEST_CELL || width * height < SMALLEST_CELL.powi(2);
    // Strides are odd, so that they meet both parities of vertex. They stop short of the number of
    // cells, or a single row of cells could lose all its markers.
    let stride =
        |side: f64, cells: u64| ((THINNED_SPACING / side).ceil() as u64 | 1).min((cells - 1) | 1);
    let strides = if is_crowded {
        [stride(width, tiling.p), stride(height, tiling.q)]
    } else {
        [1, 1]
    };
    if strides != [1, 1] {
        drawing.caveat("The worst-case points crowd, so only some are marked.");
    }
    let Some(lawn) = frame.within(tiling.lawn.rect()) else {
        return Vec::new();
    };
    tiling
        .worst_points(lawn.world, strides)
        .take(MOST_MARKERS)
        .collect()
}

/// The largest circle round `centre` that the path does not enter, and its radius to `foot`.
fn circle(
    drawing: &mut Drawing,
    frame: &PlotArea,
    lawn: Lawn,
    centre: Point,
    foot: Point,
    radius: f64,
) {
    let (weight, ink) = (drawing.canvas.weight, drawing.palette.second);
    let size = radius * frame.scale().x;
    let is_in_sight = size >= LEAST_CIRCLE * weight && frame.shows(centre) && frame.shows(foot);
    let Some(lawn) = frame.within(lawn.rect()).filter(|_| is_in_sight) else {
        return;
    };
    let outline = geometry::circle(centre, radius);
    if drawing.palette.needs_halos() {
        drawing.line(&lawn, &outline, 3.4, drawing.palette.paper);
        drawing.line(frame, &[centre, foot], 4.4, drawing.palette.paper);
    }
    drawing.dashed(&lawn, &outline, 1.2, ink);
    drawing.line(frame, &[centre, foot], 1.8, ink);
    let (from, to) = (frame.to_page(centre), frame.to_page(foot));
    drawing.discs_page(vec![to], DOT, ink);
    // The label stands past the foot, where it hides neither the gap nor the radius. It is wider than
    // it is high, so it stands further off to the side than above or below.
    let outward = (to - from).normalize();
    let clearance = (14.0 + 11.0 * outward.x.abs()) * weight;
    drawing.tag("$r_{cov}$", to + outward * clearance, frame.page, ink);
}
