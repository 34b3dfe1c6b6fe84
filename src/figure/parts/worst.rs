//! The worst-case points, and the distance from one of them to the path.

use kurbo::{Line, Point, Rect, Vec2};

use crate::document::Layer;
use crate::document::zoom::{self, WIDEST_ON_A_POINT};
use crate::figure::wording::{measures, verdict};
use crate::figure::{Drawing, PlotArea, Study, Swatch};
use crate::message::{Message, math, msg};
use crate::model::{Tiling, Verdict};

// Lengths here are in page units, before the weight.

/// A ring stands round a small gap, and inside a large one. A covered lawn needs only a dot.
pub const RING: f64 = 5.0;
const DOT: f64 = 2.4;
/// A ring grows with the gap inside it, up to this radius, and keeps this far from the gap's corners.
const MAX_RING: f64 = 11.0;
const RING_CLEARANCE: f64 = 3.0;
/// A gap whose depth is in this range is plain to see, and any ring would cross it. It is marked with a speck.
const UNDER_A_RING: std::ops::Range<f64> = 3.5..12.0;
const SPECK: f64 = 1.3;
/// A shallower gap cannot be seen in a small picture.
const UNSEEN_IN_A_GRID: f64 = 1.5;
/// The worst sides of a period-2 orbit lie on the plot area's border, and must be heavier than it.
const SIDE_WIDTH: f64 = 4.5;
pub const SIDE_NAME: Message = msg!("legend-worst-case-points");
/// Markers crowd in cells narrower than a ring, or with less area than a square of this side, where
/// they would hide more of the lawn than they leave.
const NARROWEST_CELL: f64 = 2.0 * RING;
const SMALLEST_CELL: f64 = 26.0;
/// How far apart the markers are that are left when they crowd.
const THINNED_SPACING: f64 = 75.0;
/// More than fit on any screen at the least spacing; it bounds the work for a stretched sliver.
const MAX_MARKERS: usize = 4000;
/// A shorter line for the covering radius would be lost under its marker.
const MIN_LINE: f64 = 16.0;
/// The label of a shorter one would hide the gap, so the legend names it.
const MIN_LABELLED: f64 = 36.0;
const LINE_WIDTH: f64 = 1.7;
/// A point this near to the middle of a zoom, in shares of its side, is what the zoom is about.
const NEAR_THE_MIDDLE: f64 = 0.02;

/// From the worst-case point nearest to the middle of `plot`, to the nearest point of the path.
pub fn measured(plot: &PlotArea, study: &Study) -> Option<Line> {
    study.covering_radius()?;
    let point = study.orbit.worst_near(plot.world.center())?;
    let foot = match study.orbit.periodic() {
        Some(tiling) => tiling.nearest(point),
        None => study.orbit.chords().nearest(point),
    };
    Some(Line::new(point, foot))
}

/// Draws the markers, and the `line` that was [`measured`].
pub fn draw(drawing: &mut Drawing, plot: &PlotArea, study: &Study, line: Line) {
    let orbit = &*study.orbit;
    let palette = drawing.palette;
    let central = line.p0;
    let depth = gap_depth(drawing, plot, study);
    if drawing.options.is_case && !needs_markers(drawing, study, depth) {
        return;
    }

    let marker = marker(drawing, study, depth);
    let (mut points, name) = if let Some(tiling) = orbit.periodic() {
        let points = thinned(drawing, plot, tiling);
        let count = tiling.worst_count();
        let name = if (points.len() as u64) < count {
            msg!("legend-some-worst-points", count)
        } else {
            msg!("legend-all-worst-points", count)
        };
        (points, name)
    } else {
        (orbit.few_worst(), msg!("legend-a-worst-case-point"))
    };
    // This is the point that is measured and enlarged, so it is marked even in a crowd.
    let is_apart =
        |point: &Point| plot.to_page(*point).distance(plot.to_page(central)) > 4.0 * RING;
    if !points.contains(&central) {
        points.retain(is_apart);
        points.push(central);
    }
    points.retain(|point| plot.shows(*point));
    if drawing.show_answers && !drawing.options.is_case {
        covering_radius(drawing, plot, line, depth, marker);
    }
    if orbit.path.is_across() {
        drawing.trace(plot, orbit.worst_sides(), side(drawing, study), SIDE_NAME);
    } else if !points.is_empty() {
        let key = match marker {
            Swatch::Ring(color, _) => Swatch::Ring(color, RING),
            Swatch::Alarm(color, _) => Swatch::Alarm(color, RING),
            other => other,
        };
        drawing
            .explanation
            .add_to_legend(key, drawing.answer_or(name, SIDE_NAME));
    }
    drawing.painter.marks(plot, points.iter().copied(), marker);
    drawing.targets.markers = points;
    let view = zoom::shown(&study.document, drawing.options.is_interactive);
    if drawing.show_answers
        && !drawing.options.is_case
        && is_zoomed_on(view, orbit.lawn().shares(central))
    {
        let at = plot.to_page(central) + Vec2::new(0.0, 24.0 * drawing.options.weight);
        drawing.painter.tag(
            &measures::worst_place(orbit, central),
            at,
            plot.page,
            palette.ink,
        );
        drawing.explanation.reading = verdict::worst_point_reading(study, central);
    }
}

/// Whether a small picture in a grid needs markers, which crowd it. It does where its gaps of this `depth` cannot be seen.
fn needs_markers(drawing: &Drawing, study: &Study, depth: f64) -> bool {
    let is_missed = drawing.show_answers && study.verdict() != Some(Verdict::Covered);
    study.hides(Layer::Uncovered) || (is_missed && depth < UNSEEN_IN_A_GRID)
}

/// How far the gaps that are drawn reach from a worst-case point, before the weight.
fn gap_depth(drawing: &Drawing, plot: &PlotArea, study: &Study) -> f64 {
    let shortfall = study.shortfall().filter(|_| !study.hides(Layer::Uncovered));
    shortfall.unwrap_or(0.0).max(0.0) * plot.scale().x / drawing.options.weight
}

/// The marker that leaves gaps of this `depth` in sight.
fn marker(drawing: &Drawing, study: &Study, depth: f64) -> Swatch {
    let palette = drawing.palette;
    if drawing.show_answers && study.verdict() == Some(Verdict::Covered) {
        return Swatch::Dot(palette.ink, DOT);
    }

    // A gap is a rhombus whose sides run along the path.
    let direction = study.orbit.path.direction();
    let to_corner = depth / direction.x.abs().min(direction.y.abs()).max(1e-9);

    // With the answers hidden it is always a ring, so that the legend gives nothing away.
    if drawing.show_answers && UNDER_A_RING.contains(&depth) {
        let swatch = if palette.is_missed_like_ink() {
            Swatch::Dot
        } else {
            Swatch::Speck
        };
        return swatch(palette.ink, SPECK);
    }
    let radius = if depth < UNDER_A_RING.end && !study.orbit.path.is_across() {
        // Whole units keep the number of shapes small that the window has to store.
        (to_corner + RING_CLEARANCE).ceil().clamp(RING, MAX_RING)
    } else {
        RING
    };

    if drawing.show_answers {
        Swatch::Alarm(palette.uncovered, radius)
    } else {
        Swatch::Ring(palette.ink, radius)
    }
}

/// How a side of the lawn looks when all of its points are worst.
pub fn side(drawing: &Drawing, study: &Study) -> Swatch {
    let is_mown = study.verdict() == Some(Verdict::Covered);
    Swatch::Line(
        if is_mown || !drawing.show_answers {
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
pub fn thinned(drawing: &mut Drawing, plot: &PlotArea, tiling: &Tiling) -> Vec<Point> {
    let scale = plot.scale() / drawing.options.weight;
    let (width, height): (f64, f64) = tiling.grid_point(scale.x, scale.y).into();
    let is_crowded = width.min(height) < NARROWEST_CELL || width * height < SMALLEST_CELL.powi(2);
    // Strides are odd, so that both even and odd vertices get markers. They are less than the number of cells, so
    // that a single row keeps some markers.
    let stride =
        |side: f64, cells: u64| ((THINNED_SPACING / side).ceil() as u64 | 1).min((cells - 1) | 1);
    let strides = if is_crowded {
        [stride(width, tiling.p), stride(height, tiling.q)]
    } else {
        [1, 1]
    };
    if strides != [1, 1] {
        drawing.explanation.caveat(msg!("note-worst-points-crowd"));
    }
    let Some(lawn) = plot.within(tiling.lawn.rect()) else {
        return Vec::new();
    };
    tiling
        .worst_points(lawn.world, strides)
        .take(MAX_MARKERS)
        .collect()
}

/// The `line` from a worst-case point to the path, with its label. The point has a `marker`, in a gap of this `depth`.
fn covering_radius(drawing: &mut Drawing, plot: &PlotArea, line: Line, depth: f64, marker: Swatch) {
    let weight = drawing.options.weight;
    let ink = drawing.palette.second;
    let [from, to] = [line.p0, line.p1].map(|point| plot.to_page(point));
    if from.distance(to) < MIN_LINE * weight || !plot.shows(line.p0) || !plot.shows(line.p1) {
        return;
    }

    // It could not be seen on a large gap without a halo. It would hide a small gap, so it ends at the ring round that.
    let mut ends = vec![from, to];
    if depth >= UNDER_A_RING.end {
        let paper = drawing.palette.paper;
        drawing.painter.stroke_page(vec![ends.clone()], 4.0, paper);
    } else if let Swatch::Alarm(_, radius) = marker {
        ends[0] += (to - from).normalize() * radius * weight;
    }
    drawing.painter.stroke_page(vec![ends], LINE_WIDTH, ink);
    drawing.painter.discs_page(vec![to], DOT, ink);

    // The label stands beside the line near the path, where it hides neither the gap nor the blade's edge at the gap.
    if from.distance(to) >= MIN_LABELLED * weight.max(1.0) {
        let label = math("r_{cov}");
        let size = drawing.painter.tag_size(&label);
        let across = (to - from).normalize().turn_90();
        let clearance = (size.width * across.x.abs()).midpoint(size.height * across.y.abs());

        let beside = |side: f64| to.lerp(from, 0.3) + across * side * clearance;
        let from_middle = |at: Point| at.distance(plot.page.center());
        let [one, other] = [1.0, -1.0].map(beside);
        let at = if from_middle(one) < from_middle(other) - 1.0 {
            one
        } else {
            other
        };
        drawing.painter.tag(&label, at, plot.page, ink);
    } else {
        let swatch = Swatch::Line(ink, LINE_WIDTH);
        drawing
            .explanation
            .add_to_legend(swatch, msg!("legend-covering-radius"));
    }
}
