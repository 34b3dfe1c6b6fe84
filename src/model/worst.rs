//! Finding one's way among the worst-case points, and the size of the gaps round them.

use kurbo::{Line, Point, Rect};
use num_rational::BigRational;

use super::number::{float, ratio};
use super::{Coverage, Orbit, Radius, Tiling};

fn nearest(points: impl Iterator<Item = Point>, to: Point) -> Option<Point> {
    points.min_by(|a, b| a.distance(to).total_cmp(&b.distance(to)))
}

impl Tiling {
    /// The worst-case point nearest to `point`. Two cells each way hold vertices of both parities.
    pub fn worst_near(&self, point: Point) -> Option<Point> {
        let point = self.lawn.clamp(point);
        let reach = self.grid_point(2.0, 2.0).to_vec2();
        nearest(
            self.worst_points(Rect::from_points(point - reach, point + reach), [1, 1]),
            point,
        )
    }

    /// The worst-case point after this one, from left to right and then upward. The first follows
    /// the last.
    fn worst_after(&self, Point { x, y }: Point) -> Option<Point> {
        // Worst-case points are at least half a cell apart each way, and at most two along a row.
        let hair = self.grid_point(0.1, 0.1);
        let reach = self.grid_point(2.1, 1.1);
        let along_the_row = Rect::new(x + hair.x, y - hair.y, x + reach.x, y + hair.y);
        let next_row = Rect::new(0.0, y + hair.y, reach.x, y + reach.y);
        let first_row = Rect::new(0.0, 0.0, reach.x, hair.y);
        [along_the_row, next_row, first_row]
            .into_iter()
            .find_map(|area| {
                let in_order = |a: &Point, b: &Point| a.y.total_cmp(&b.y).then(a.x.total_cmp(&b.x));
                self.worst_points(area, [1, 1]).min_by(in_order)
            })
    }
}

impl Orbit {
    /// The worst-case points of a path that is not periodic: the one that was measured, or the
    /// middle of each worst side.
    pub(crate) fn few_worst(&self) -> Vec<Point> {
        if self.path.is_across() {
            return self.worst_sides().iter().map(Line::midpoint).collect();
        }
        self.measured()
            .map(|survey| survey.worst_point)
            .into_iter()
            .collect()
    }

    /// The worst-case point nearest to `point`, unless the path is too long to measure.
    pub(crate) fn worst_near(&self, point: Point) -> Option<Point> {
        match self.periodic() {
            Some(tiling) => tiling.worst_near(point),
            None => nearest(self.few_worst().into_iter(), point),
        }
    }

    /// The worst-case point that follows `worst`, which is itself if there is no other.
    pub(crate) fn worst_after(&self, worst: Point) -> Point {
        let next = match self.periodic() {
            Some(tiling) => tiling.worst_after(worst),
            None => self.few_worst().into_iter().find(|other| *other != worst),
        };
        next.unwrap_or(worst)
    }

    /// The exact coordinates of a worst-case point, unless it was found numerically.
    pub(crate) fn exact_place(&self, worst: Point) -> Option<[BigRational; 2]> {
        // Each is a vertex of the grid or the middle of something, so whole in halves of a cell.
        let in_halves =
            |value: f64, parts: u64| ratio((value * 2.0 * parts as f64).round() as u64, 2 * parts);
        let (p, q) = self
            .periodic()
            .map_or((1, 1), |tiling| (tiling.p, tiling.q));
        let shares = self.lawn().shares(worst);
        let [w, h] = self.lawn().sides();
        (!self.is_numerical()).then(|| [in_halves(shares.x, p) * w, in_halves(shares.y, q) * h])
    }

    /// Half the side of a square that shows plainly a gap whose edges are `depth` from its middle.
    ///
    /// The gap is a rhombus with half-diagonals depth/sin θ and depth/cos θ. The square holds it with
    /// room to spare, unless it is so long that its breadth would be lost; its tips are then cut off.
    pub(crate) fn room_for_gap(&self, depth: f64) -> f64 {
        /// The square's side, in long diagonals of the gap.
        const SPARE: f64 = 1.5;
        /// Its greatest side, in short diagonals.
        const MAX_BREADTHS: f64 = 4.0;

        let direction = self.path.direction();
        let long = depth / direction.x.min(direction.y);
        let short = depth / direction.x.max(direction.y);
        (SPARE * long).min(MAX_BREADTHS * short)
    }
}

impl Coverage {
    /// The covering radius less the blade's, where that is known: negative for a blade that covers.
    /// However close the two are, it keeps its digits if the covering radius is exact.
    pub(crate) fn shortfall(&self, blade: &Radius) -> Option<f64> {
        let covering_radius = self.covering_radius?;
        let rough = covering_radius - blade.to_f64();
        let Some(exact) = &self.covering_radius_exact else {
            return Some(rough);
        };

        // Radii that are this far apart lose no digits when they are subtracted.
        if rough.abs() >= covering_radius.max(1.0) {
            return Some(rough);
        }
        // The squares are exact, so nothing cancels in their difference.
        Some(float(&(exact.squared() - blade.squared())) / (exact.to_f64() + blade.to_f64()))
    }
}
