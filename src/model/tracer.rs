//! The second method: an exact bounce-by-bounce tracer, and brute force over its segments.
//! It shares no formula with the rest of the model, and only tests use it.

use kurbo::{Line, ParamCurveNearest, Point, Size};
use num_rational::BigRational;
use num_traits::{Signed, Zero};

use super::number::{float, ratio};
use super::{Lawn, Start};

/// A point or a velocity, in exact fractions.
pub type Exact = [BigRational; 2];

/// The vertices of the path until it closes, meets a corner or has `max` segments.
fn trace_exact(lawn: Lawn, start: &Start, p: u64, q: u64, max: usize) -> Vec<Exact> {
    let zero = ratio(0, 1);
    let walls = lawn.sides();
    let a = start.exact();
    let first = if p == 0 {
        [zero.clone(), a * &walls[1]]
    } else {
        [a * &walls[0], zero.clone()]
    };
    let launch = [ratio(q, 1) * &walls[0], ratio(p, 1) * &walls[1]];

    let mut at = first.clone();
    let mut velocity = launch.clone();
    let mut points = vec![first.clone()];
    while points.len() <= max {
        let time_to_wall = |axis: usize| {
            let wall = if velocity[axis].is_positive() {
                &walls[axis]
            } else {
                &zero
            };
            (!velocity[axis].is_zero()).then(|| (wall - &at[axis]) / &velocity[axis])
        };
        let times = [time_to_wall(0), time_to_wall(1)];
        let Some(time) = times.iter().flatten().min() else {
            break;
        };

        for axis in 0..2 {
            at[axis] += &velocity[axis] * time;
            if times[axis].as_ref() == Some(time) {
                velocity[axis] = -&velocity[axis];
            }
        }

        points.push(at.clone());
        if times[0] == times[1] || (at == first && velocity == launch) {
            break;
        }
    }
    points
}

pub fn trace(start: &Start, p: u64, q: u64, max: usize) -> Vec<Point> {
    trace_on(Lawn::default(), start, p, q, max)
}

pub fn trace_on(lawn: Lawn, start: &Start, p: u64, q: u64, max: usize) -> Vec<Point> {
    trace_exact(lawn, start, p, q, max)
        .iter()
        .map(|[x, y]| Point::new(float(x), float(y)))
        .collect()
}

/// The first `length` of a path.
pub fn cut(points: &[Point], mut length: f64) -> Vec<Point> {
    let mut kept = vec![points[0]];
    for ends in points.windows(2) {
        let whole = ends[0].distance(ends[1]);
        kept.extend((length > 0.0).then(|| ends[0].lerp(ends[1], (length / whole).min(1.0))));
        length -= whole;
    }
    kept
}

pub fn distance(points: &[Point], point: Point) -> f64 {
    let squares = points
        .windows(2)
        .map(|ends| Line::new(ends[0], ends[1]).nearest(point, 0.0).distance_sq);
    squares.fold(f64::INFINITY, f64::min).sqrt()
}

/// The greatest distance from the path over an (n + 1) × (n + 1) grid.
pub fn furthest_on_grid(points: &[Point], n: u32) -> f64 {
    furthest_in(Size::new(1.0, 1.0), points, n)
}

pub fn furthest_in(size: Size, points: &[Point], n: u32) -> f64 {
    let grid = (0..=n).flat_map(|i| {
        (0..=n).map(move |j| {
            Point::new(
                f64::from(i) / f64::from(n) * size.width,
                f64::from(j) / f64::from(n) * size.height,
            )
        })
    });
    grid.map(|point| distance(points, point))
        .fold(0.0, f64::max)
}

/// The uncovered area, by cutting each segment's neighbourhood out of `rows` horizontal lines.
pub fn uncovered_area(points: &[Point], radius: f64, rows: u32) -> f64 {
    uncovered_in(Size::new(1.0, 1.0), points, radius, rows)
}

pub fn uncovered_in(size: Size, points: &[Point], radius: f64, rows: u32) -> f64 {
    let row = |index: u32| {
        let y = (f64::from(index) + 0.5) / f64::from(rows) * size.height;
        missed_length(size.width, mown_spans(points, radius, y))
    };
    (0..rows).map(row).sum::<f64>() * size.height / f64::from(rows)
}

/// The intervals of x that are mown at the height `y`: by the disc round each point, and by the rectangle round each
/// segment.
fn mown_spans(points: &[Point], radius: f64, y: f64) -> Vec<(f64, f64)> {
    let mut spans: Vec<(f64, f64)> = Vec::new();
    for point in points.iter().filter(|point| (point.y - y).abs() < radius) {
        let half = (radius * radius - (point.y - y).powi(2)).sqrt();
        spans.push((point.x - half, point.x + half));
    }

    for ends in points.windows(2) {
        let side = (ends[1] - ends[0]).normalize().turn_90() * radius;
        let corners = [
            ends[0] + side,
            ends[1] + side,
            ends[1] - side,
            ends[0] - side,
            ends[0] + side,
        ];

        let crossing = corners
            .windows(2)
            .filter(|edge| (edge[0].y < y) != (edge[1].y < y));
        let xs: Vec<f64> = crossing
            .map(|edge| {
                edge[0]
                    .lerp(edge[1], (y - edge[0].y) / (edge[1].y - edge[0].y))
                    .x
            })
            .collect();
        if let [first, second] = xs[..] {
            spans.push((first.min(second), first.max(second)));
        }
    }
    spans
}

/// How much of the interval from 0 to `width` lies in none of the `spans`.
fn missed_length(width: f64, mut spans: Vec<(f64, f64)>) -> f64 {
    spans.sort_by(|a, b| a.0.total_cmp(&b.0));

    let mut reached = 0.0_f64;
    let mut missed = 0.0;
    for (from, to) in spans.into_iter().chain([(width, width)]) {
        missed += (from.min(width) - reached).max(0.0);
        reached = reached.max(to);
    }
    missed
}
