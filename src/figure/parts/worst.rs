//! The worst-case points, and the distance from one of them to the path.

use kurbo::{Line, Point, Rect, Vec2};

use crate::document::Layer;
use crate::document::zoom::{self, WIDEST_ON_A_POINT};
use crate::figure::wording::{measures, verdict};
use crate::figure::{Drawing, PlotArea, Study, Swatch};
use crate::message::{Message, math, msg};
use crate::model::{Tiling, Verdict};

// Lengths here are in page units, before the weight.

/// The radius of the ring that stands round a small gap, and inside a large one.
pub const RING_RADIUS: f64 = 5.0;
/// The radius of the dot that marks a worst-case point of a covered lawn.
const DOT_RADIUS: f64 = 2.4;
/// A ring grows with the gap inside it, up to this radius.
const MAX_RING_RADIUS: f64 = 11.0;
/// The room between a ring and the corners of the gap inside it.
const RING_CLEARANCE: f64 = 3.0;
/// A gap whose depth is in this range is plain to see, and any ring would cross it. It is marked with a small dot.
const UNDER_A_RING: std::ops::Range<f64> = 3.5..12.0;
/// The radius of that dot.
const TINY_GAP_DOT_RADIUS: f64 = 1.3;
/// A shallower gap cannot be seen in a small picture.
const UNSEEN_IN_A_GRID: f64 = 1.5;
/// The worst sides of a period-2 orbit lie on the plot area's border, and must be heavier than it.
const SIDE_WIDTH: f64 = 4.5;
/// What the legend calls those sides.
pub const SIDE_NAME: Message = msg!("legend-worst-case-points");
/// Markers crowd in cells that are narrower than this. They would hide more of the lawn than they leave.
const NARROWEST_CELL: f64 = 2.0 * RING_RADIUS;
/// They also crowd in cells with less area than a square of this side.
const SMALLEST_CELL: f64 = 26.0;
/// How far apart the markers are that are left when they crowd.
const THINNED_SPACING: f64 = 75.0;
/// More than fit on any screen at the least spacing; it bounds the work for a stretched sliver.
const MAX_MARKERS: usize = 4000;
/// A shorter line for the covering radius would be lost under its marker.
const MIN_LINE: f64 = 16.0;
/// The label of a shorter one would hide the gap, so the legend names it.
const MIN_LABELLED: f64 = 36.0;
/// The width of the line for the covering radius.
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

/// Marks the worst-case points, and shows the distance from one of them to the path. That is the [`measured`] `line`.
pub fn draw(drawing: &mut Drawing, plot: &PlotArea, study: &Study, line: Line) {
    let depth = gap_depth(drawing, plot, study);
    if drawing.options.is_case && !needs_markers(drawing, study, depth) {
        return;
    }

    let marker = marker(drawing, study, depth);
    let (points, name) = visible_points(drawing, plot, study, line.p0);
    let shows_values = drawing.show_answers && !drawing.options.is_case;

    // The measurement goes under the markers, so that it hides none of them.
    if shows_values {
        covering_radius(drawing, plot, line, depth, marker);
    }

    if study.orbit.path.is_across() {
        drawing.trace(
            plot,
            study.orbit.worst_sides(),
            side(drawing, study),
            SIDE_NAME,
        );
    } else if !points.is_empty() {
        add_to_legend(drawing, marker, name);
    }
    drawing.painter.marks(plot, points.iter().copied(), marker);
    drawing.targets.markers = points;

    let view = zoom::shown(&study.document, drawing.options.is_interactive);
    if shows_values && is_zoomed_on(view, study.orbit.lawn().shares(line.p0)) {
        label_coordinates(drawing, plot, study, line.p0);
    }
}

/// The worst-case points that get a marker, and what the legend calls them.
fn visible_points(
    drawing: &mut Drawing,
    plot: &PlotArea,
    study: &Study,
    measured: Point,
) -> (Vec<Point>, Message) {
    let orbit = &*study.orbit;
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

    // The measured point is also the one that is enlarged, so it is marked even in a crowd.
    if !points.contains(&measured) {
        let spot = plot.to_page(measured);
        points.retain(|point| plot.to_page(*point).distance(spot) > 4.0 * RING_RADIUS);
        points.push(measured);
    }

    points.retain(|point| plot.shows(*point));
    (points, name)
}

/// Names the `marker` in the legend, where a ring always has its least size.
fn add_to_legend(drawing: &mut Drawing, marker: Swatch, name: Message) {
    let key = match marker {
        Swatch::Ring(color, _) => Swatch::Ring(color, RING_RADIUS),
        Swatch::Alarm(color, _) => Swatch::Alarm(color, RING_RADIUS),
        other => other,
    };
    drawing
        .explanation
        .add_to_legend(key, drawing.answer_or(name, SIDE_NAME));
}

/// Says where the worst-case `point` is: in a tag under it, and in the text.
fn label_coordinates(drawing: &mut Drawing, plot: &PlotArea, study: &Study, point: Point) {
    let at = plot.to_page(point) + Vec2::new(0.0, 24.0 * drawing.options.weight);
    let coordinates = measures::worst_place(&study.orbit, point);
    drawing
        .painter
        .tag(&coordinates, at, plot.page, drawing.palette.ink);
    drawing.explanation.reading = verdict::worst_point_reading(study, point);
}

/// Whether a small picture in a grid needs markers, which crowd it. It does where its gaps of this `depth` cannot be seen.
fn needs_markers(drawing: &Drawing, study: &Study, depth: f64) -> bool {
    let is_missed = drawing.show_answers && study.verdict() != Some(Verdict::Covered);
    study.hides(Layer::Uncovered) || (is_missed && depth < UNSEEN_IN_A_GRID)
}

/// How far the gaps that are drawn reach from a worst-case point, before the weight.
fn gap_depth(drawing: &Drawing, plot: &PlotArea, study: &Study) -> f64 {
    if study.hides(Layer::Uncovered) {
        return 0.0;
    }
    study.shortfall().unwrap_or(0.0).max(0.0) * plot.scale().x / drawing.options.weight
}

/// The marker that leaves gaps of this `depth` in sight.
fn marker(drawing: &Drawing, study: &Study, depth: f64) -> Swatch {
    let palette = drawing.palette;
    if drawing.show_answers && study.verdict() == Some(Verdict::Covered) {
        return Swatch::Dot(palette.ink, DOT_RADIUS);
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
        return swatch(palette.ink, TINY_GAP_DOT_RADIUS);
    }

    let radius = if depth < UNDER_A_RING.end && !study.orbit.path.is_across() {
        // Whole units keep the number of shapes small that the window has to store.
        (to_corner + RING_CLEARANCE)
            .ceil()
            .clamp(RING_RADIUS, MAX_RING_RADIUS)
    } else {
        RING_RADIUS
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
    let color = if is_mown || !drawing.show_answers {
        drawing.palette.ink
    } else {
        drawing.palette.uncovered
    };
    Swatch::Line(color, SIDE_WIDTH)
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
    drawing.painter.discs_page(vec![to], DOT_RADIUS, ink);

    if from.distance(to) >= MIN_LABELLED * weight.max(1.0) {
        label_line(drawing, plot, from, to);
    } else {
        let swatch = Swatch::Line(ink, LINE_WIDTH);
        drawing
            .explanation
            .add_to_legend(swatch, msg!("legend-covering-radius"));
    }
}

/// Labels the line `from` a worst-case point `to` the path, both on the page. The label stands beside the line near the
/// path, where it hides neither the gap nor the blade's edge at the gap.
fn label_line(drawing: &mut Drawing, plot: &PlotArea, from: Point, to: Point) {
    let label = math("r_{cov}");
    let size = drawing.painter.tag_size(&label);
    let across = (to - from).normalize().turn_90();
    let clearance = (size.width * across.x.abs()).midpoint(size.height * across.y.abs());

    // It takes the side that is nearer to the middle of the picture.
    let beside = |side: f64| to.lerp(from, 0.3) + across * side * clearance;
    let from_middle = |at: Point| at.distance(plot.page.center());
    let [one, other] = [1.0, -1.0].map(beside);
    let at = if from_middle(one) < from_middle(other) - 1.0 {
        one
    } else {
        other
    };
    drawing
        .painter
        .tag(&label, at, plot.page, drawing.palette.second);
}
