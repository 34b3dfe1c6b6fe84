//! The strip under the chart of lengths, and the lines that the two share.
//!
//! All the lengths of billiard paths are close to wh/r. The strip shows them minus wh/r, where their differences can be
//! seen.

use kurbo::Point;

use super::axes::Ticks;
use super::chart;
use super::staircase::{self, Staircase};
use crate::figure::wording::baseline::BILLIARD_BOUND;
use crate::figure::{Drawing, Palette, PlotArea, Swatch};
use crate::message::msg;
use crate::model::Lawn;
use crate::model::search::curve::{CurvePoint, LengthCurve};

/// The longest straight piece of a curved line, in page units.
const PIECE: f64 = 4.0;

/// The widths of the periodic cover's line in the strip, and of the shortest path's line. Where the two have one colour,
/// as in print, their widths must tell them apart.
pub fn widths(palette: Palette) -> [f64; 2] {
    if palette.accent == palette.orbit {
        [2.0, 0.8]
    } else {
        [1.3, 1.6]
    }
}

/// A point of the chart, as the strip shows it.
pub fn excess(lawn: Lawn, point: Point) -> Point {
    Point::new(point.x, point.y - lawn.area() / point.x)
}

/// The line through `points`, with more points where they are far apart. Those follow a curve of the form α + β/r, so a
/// level step stays level, and a curve that falls does not rise.
fn refined(plot: &PlotArea, points: &[Point]) -> Vec<Point> {
    let mut line = Vec::from_iter(points.first().copied());
    for ends in points.windows(2) {
        let [from, to] = [ends[0], ends[1]];
        let [left, right] = [from.x, to.x].map(|x| x.clamp(plot.world.x0, plot.world.x1));
        let pieces = ((right - left).abs() * plot.scale().x / PIECE).ceil() as usize;

        for piece in 1..pieces {
            let x = left + (right - left) * piece as f64 / pieces as f64;
            let share = (x - from.x) / (to.x - from.x) * to.x / x;
            line.push(Point::new(x, from.y + share * (to.y - from.y)));
        }
        line.push(to);
    }
    line
}

/// The line of the shortest lengths. Between two sampled blades it stays under the `periodic` staircase.
pub fn shortest_line(plot: &PlotArea, curve: &LengthCurve, periodic: &[Point]) -> Vec<Point> {
    let points = curve.points.values();
    let points: Vec<Point> = points
        .map(|point| Point::new(point.radius.to_f64(), point.length))
        .collect();

    let capped = |point: Point| {
        let is_sampled = points
            .binary_search_by(|sampled| sampled.x.total_cmp(&point.x))
            .is_ok();
        if is_sampled || point.x > plot.world.x1 {
            return point;
        }
        let step = periodic.get(periodic.partition_point(|corner| corner.x > point.x));
        Point::new(
            point.x,
            step.map_or(point.y, |corner| corner.y.min(point.y)),
        )
    };
    refined(plot, &points).into_iter().map(capped).collect()
}

/// The staircase for the strip. Steps that are too fine for the chart still show there, so they are sampled.
pub fn periodic_line(
    plot: &PlotArea,
    staircase: &Staircase,
    curve: Option<&LengthCurve>,
) -> Vec<Point> {
    let reached = staircase.rest.first().map_or(0.0, |point| point.x);
    let points = curve.iter().flat_map(|curve| curve.points.values().rev());
    let sampled = points.map(|point| Point::new(point.radius.to_f64(), point.periodic));

    let mut line = refined(plot, &staircase.corners);
    line.extend(sampled.filter(|point| point.x < reached));
    line
}

/// Both plot areas are low, so their upright axes have closer ticks than usual.
pub fn ticks(drawing: &Drawing, plot: &PlotArea) -> [Ticks; 2] {
    let [across, _] = Ticks::of(plot, drawing.options.weight, 0.0);
    let [_, up] = Ticks::of(plot, drawing.options.weight / 2.0, 0.0);
    [across, up]
}

/// The lines that both plot areas show, in the world of the main one.
pub struct SharedLines {
    pub periodic: Vec<Point>,
    pub shortest: Vec<Point>,
    pub bound: Vec<Point>,
}

/// Draws the strip, and returns its plot area. That is `strip`, with the heights that its lines need.
pub fn draw(
    drawing: &mut Drawing,
    mut strip: PlotArea,
    lawn: Lawn,
    lines: SharedLines,
    curve: Option<&LengthCurve>,
) -> PlotArea {
    let palette = drawing.palette;
    let [periodic, shortest, bound] = [lines.periodic, lines.shortest, lines.bound]
        .map(|line| -> Vec<Point> { line.into_iter().map(|point| excess(lawn, point)).collect() });

    // The shortest lengths lie between the other two, so the range holds still while they are found.
    let is_in_view = |point: &&Point| (strip.world.x0..=strip.world.x1).contains(&point.x);
    let heights = periodic
        .iter()
        .chain(&bound)
        .filter(is_in_view)
        .map(|point| point.y);
    let low = heights.clone().fold(0.0, f64::min);
    let high = heights.fold(0.0, f64::max).max(low + 0.1 * lawn.shorter());
    strip.world.y0 = low - 0.06 * (high - low);
    strip.world.y1 = high + 0.06 * (high - low);
    drawing.targets.plots.push(strip);

    chart::guides_at(drawing, &strip, &ticks(drawing, &strip));
    shade_open_lengths(drawing, &strip, curve);
    drawing.curve(
        &strip,
        &bound,
        staircase::bound_swatch(palette),
        BILLIARD_BOUND,
    );

    let [periodic_width, shortest_width] = widths(palette);
    drawing
        .painter
        .line(&strip, &periodic, periodic_width, palette.orbit);
    drawing
        .painter
        .line(&strip, &shortest, shortest_width, palette.accent);
    strip
}

/// Shades the lengths under the curve that the search has not ruled out.
fn shade_open_lengths(drawing: &mut Drawing, strip: &PlotArea, curve: Option<&LengthCurve>) {
    /// A thinner band lies under the curve, in page units.
    const VISIBLE: f64 = 3.0;

    let ends = |point: &CurvePoint| {
        [point.lower, point.length]
            .map(|length| excess(point.lawn, Point::new(point.radius.to_f64(), length)))
    };
    let complete = curve.filter(|curve| curve.is_complete);
    let ranges: Vec<[Point; 2]> = complete
        .iter()
        .flat_map(|curve| curve.points.values().map(ends))
        .collect();

    let is_visible = |[low, high]: &[Point; 2]| {
        (high.y - low.y) * strip.scale().y > VISIBLE * drawing.options.weight
    };
    if !ranges.iter().any(is_visible) {
        return;
    }

    let color = drawing.palette.tint(drawing.palette.accent);
    let pieces = ranges
        .windows(2)
        .map(|pair| strip.polygon(&[pair[0][0], pair[1][0], pair[1][1], pair[0][1]]));
    drawing.draw_with_legend(
        Swatch::Patch(color),
        msg!("legend-not-ruled-out"),
        |drawing| {
            drawing.painter.fill_page(pieces, color);
        },
    );
}
