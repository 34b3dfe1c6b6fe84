//! Plane geometry in floats: half-planes, convex polygons and segments.

use std::f64::consts::{PI, TAU};

use kurbo::{Line, Point, Rect, Vec2};

/// The paper's lawn.
#[cfg(test)]
pub const LAWN: Rect = UNIT_CELL;
/// One cell `W_{i,j}`, in shares of its own width and height.
pub const UNIT_CELL: Rect = Rect::new(0.0, 0.0, 1.0, 1.0);

/// The points x with `normal`·x ≥ `offset`.
#[derive(Clone, Copy, Debug)]
pub struct HalfPlane {
    pub normal: Vec2,
    pub offset: f64,
}

impl HalfPlane {
    /// The side of `point` that `normal` points to.
    pub fn through(point: Point, normal: Vec2) -> Self {
        Self {
            normal,
            offset: normal.dot(point.to_vec2()),
        }
    }

    /// The two half-planes that meet in `from` ≤ `normal`·x ≤ `to`.
    pub fn strip(normal: Vec2, from: f64, to: f64) -> [Self; 2] {
        [
            Self {
                normal,
                offset: from,
            },
            Self {
                normal: -normal,
                offset: -to,
            },
        ]
    }

    pub fn around(rect: Rect) -> [Self; 4] {
        let [left, right] = Self::strip(Vec2::new(1.0, 0.0), rect.x0, rect.x1);
        let [low, high] = Self::strip(Vec2::new(0.0, 1.0), rect.y0, rect.y1);
        [left, right, low, high]
    }

    pub fn opposite(self) -> Self {
        Self {
            normal: -self.normal,
            offset: -self.offset,
        }
    }

    /// How far inside `point` lies, in lengths of the normal.
    pub fn depth(self, point: Point) -> f64 {
        self.normal.dot(point.to_vec2()) - self.offset
    }
}

pub fn corners(rect: Rect) -> Vec<Point> {
    [
        (rect.x0, rect.y0),
        (rect.x1, rect.y0),
        (rect.x1, rect.y1),
        (rect.x0, rect.y1),
    ]
    .map(Point::from)
    .to_vec()
}

/// Whether `point` is in `rect` or on its edge.
pub fn holds(rect: Rect, point: Point) -> bool {
    (rect.x0..=rect.x1).contains(&point.x) && (rect.y0..=rect.y1).contains(&point.y)
}

/// The least and greatest `normal`·x over `points`.
pub fn extent(points: &[Point], normal: Vec2) -> (f64, f64) {
    let values = points.iter().map(|point| normal.dot(point.to_vec2()));
    values.fold((f64::INFINITY, f64::NEG_INFINITY), |(low, high), value| {
        (low.min(value), high.max(value))
    })
}

pub fn edges(polygon: &[Point]) -> impl Iterator<Item = Line> + '_ {
    polygon
        .iter()
        .zip(polygon.iter().cycle().skip(1))
        .map(|(from, to)| Line::new(*from, *to))
}

/// The part of a convex polygon inside every half-plane; empty when nothing is left.
pub fn clip(polygon: &[Point], sides: impl IntoIterator<Item = HalfPlane>) -> Vec<Point> {
    let mut kept = polygon.to_vec();
    let mut next = Vec::new();
    for side in sides {
        if kept.iter().all(|point| side.depth(*point) >= 0.0) {
            continue;
        }

        next.clear();
        next.reserve(kept.len() + 2);
        for Line { p0, p1 } in edges(&kept) {
            let from = side.depth(p0);
            let to = side.depth(p1);
            if from >= 0.0 {
                next.push(p0);
            }
            if (from > 0.0 && to < 0.0) || (from < 0.0 && to > 0.0) {
                next.push(p0.lerp(p1, from / (from - to)));
            }
        }
        std::mem::swap(&mut kept, &mut next);
    }

    if kept.len() < 3 { Vec::new() } else { kept }
}

/// The part of a segment inside `rect`. An end that is inside is kept to the bit.
pub fn clip_segment(mut line: Line, rect: Rect) -> Option<Line> {
    for side in HalfPlane::around(rect) {
        let from = side.depth(line.p0);
        let to = side.depth(line.p1);
        match (from >= 0.0, to >= 0.0) {
            (true, true) => {}
            (false, false) => return None,
            (true, false) => line.p1 = line.p0.lerp(line.p1, from / (from - to)),
            (false, true) => line.p0 = line.p1.lerp(line.p0, to / (to - from)),
        }
    }
    Some(line)
}

/// Positive when the polygon runs from the x axis towards the y axis.
pub fn signed_area(polygon: &[Point]) -> f64 {
    let Some(&origin) = polygon.first() else {
        return 0.0;
    };
    edges(polygon)
        .map(|edge| (edge.p0 - origin).cross(edge.p1 - origin))
        .sum::<f64>()
        / 2.0
}

/// The area that a polygon shares with a disc.
pub fn area_within_disc(polygon: &[Point], centre: Point, radius: f64) -> f64 {
    let twice_area: f64 = edges(polygon)
        .map(|edge| wedge_within_disc(edge, centre, radius))
        .sum();
    twice_area.abs() / 2.0
}

/// Twice the signed area that the triangle of `edge` and `centre` shares with the disc.
fn wedge_within_disc(edge: Line, centre: Point, radius: f64) -> f64 {
    let sector = |from: Vec2, to: Vec2| radius * radius * from.cross(to).atan2(from.dot(to));

    // The edge runs outside the disc, then inside it between two roots, then outside again.
    let from = edge.p0 - centre;
    let along = edge.p1 - edge.p0;
    let nearest = -from.dot(along) / along.hypot2();
    let spread = (radius * radius - (from + along * nearest).hypot2()) / along.hypot2();
    if spread.is_nan() || spread <= 0.0 {
        return sector(from, from + along);
    }

    let [enter, leave] =
        [-1.0, 1.0].map(|sign| from + along * (nearest + sign * spread.sqrt()).clamp(0.0, 1.0));
    sector(from, enter) + enter.cross(leave) + sector(leave, from + along)
}

/// How far along a segment, from 0 to 1, it comes nearest to `point`.
pub fn nearest_share(line: Line, point: Point) -> f64 {
    let along = line.p1 - line.p0;
    if along.hypot2() > 0.0 {
        ((point - line.p0).dot(along) / along.hypot2()).clamp(0.0, 1.0)
    } else {
        0.0
    }
}

pub fn nearest_on(line: Line, point: Point) -> Point {
    line.p0.lerp(line.p1, nearest_share(line, point))
}

/// `steps` + 1 points on a circle, from the angle `from` to the angle `to`.
pub fn arc(
    centre: Point,
    radius: f64,
    from: f64,
    to: f64,
    steps: usize,
) -> impl Iterator<Item = Point> {
    (0..=steps).map(move |step| {
        centre + Vec2::from_angle(from + (to - from) * step as f64 / steps as f64) * radius
    })
}

/// The points within `radius` of a segment, as a polygon whose round ends are true where they pass
/// through `view`, however small that is.
pub fn capsule(line: Line, radius: f64, view: Rect) -> Vec<Point> {
    let side = (line.p1 - line.p0).atan2() - PI / 2.0;
    half_circle(line.p1, side, radius, view)
        .chain(half_circle(line.p0, side + PI, radius, view))
        .collect()
}

/// The corners of half a circle, which starts at the angle `from`. They are closer together in `view`.
fn half_circle(centre: Point, from: f64, radius: f64, view: Rect) -> impl Iterator<Item = Point> {
    /// The edges of the whole half circle.
    const STEPS: u32 = 96;
    /// The further edges of the part that is in view.
    const FINE_STEPS: u32 = 32;

    let mut turns: Vec<f64> = (0..=STEPS)
        .map(|step| PI * f64::from(step) / f64::from(STEPS))
        .collect();

    // The angle that the view takes up, seen from the centre, gets corners of its own.
    let spread = (view.width() + view.height()) / radius;
    let towards = ((view.center() - centre).atan2() - from + PI / 2.0).rem_euclid(TAU) - PI / 2.0;
    if spread < 1.0 {
        let fine = (0..=FINE_STEPS)
            .map(|step| towards + spread * (f64::from(step) / f64::from(FINE_STEPS) - 0.5));
        turns.extend(fine.filter(|turn| (0.0..PI).contains(turn)));
        turns.sort_by(f64::total_cmp);
    }

    turns
        .into_iter()
        .map(move |turn| centre + Vec2::from_angle(from + turn) * radius)
}
