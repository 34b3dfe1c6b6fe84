//! The `W_{i,j}` construction, and the closed forms that follow from it.

use std::cmp::Ordering;
use std::ops::Range;

use kurbo::{Point, Rect};
use num_rational::BigRational;
use num_traits::One;

use super::number::{float, ratio};
use super::{Cell, Family, Lawn, Parallelogram, Start};

/// One parallelogram reflected into each of the p × q cells: a periodic orbit, or for a singular
/// start the limit of the orbits that start beside it.
#[derive(Clone, Debug)]
pub struct Tiling {
    pub p: u64,
    pub q: u64,
    pub lawn: Lawn,
    /// The parallelogram with a vertex at the start.
    pub seed: Parallelogram,
    /// The distance from the orbit to the grid vertices with i + j even, and with i + j odd, in units of
    /// wh/D: t and 1 − t.
    pub clearances: [BigRational; 2],
    t: f64,
}

/// The distance from `w` to the nearest even integer.
pub fn fold(w: f64) -> f64 {
    (w - 2.0 * (w / 2.0).round()).abs()
}

/// The numbers of every `stride`th grid line in and next to `shares` of a side that has `parts` cells.
/// They are counted from line 0, so that the sample holds still as the area moves.
fn grid_lines(shares: Range<f64>, parts: u64, stride: u64) -> impl Iterator<Item = u64> + Clone {
    let first = (shares.start * parts as f64) as u64 / stride * stride;
    let last = ((shares.end * parts as f64).ceil() as u64).min(parts);
    (first..=last).step_by(stride as usize)
}

impl Tiling {
    /// On the unit square, for coprime p and q, neither of them 0.
    pub fn new(start: &Start, p: u64, q: u64) -> Self {
        let (k, f) = start.split(p);
        let seed = Parallelogram::inscribed(Cell { i: k + 1, j: 1 }, float(&f));
        // The start is f of a column past the vertex k, and the rest short of the vertex k + 1.
        let rest = BigRational::one() - &f;
        let clearances = if k % 2 == 0 { [f, rest] } else { [rest, f] };
        Self {
            p,
            q,
            lawn: Lawn::default(),
            seed,
            t: float(&clearances[0]),
            clearances,
        }
    }

    /// Whether this is a limit orbit, whose parallelograms have collapsed to diagonals.
    pub fn is_singular(&self) -> bool {
        self.clearances.iter().any(One::is_one)
    }

    /// D/(wh), which is √M on the unit square: each family has so many lines to a unit of distance.
    pub fn density(&self) -> f64 {
        self.lawn.gradient(self.p as f64, self.q as f64).hypot()
    }

    /// A cell is w/p wide and h/q high. This is the one ÷ the other.
    pub fn cell_aspect(&self) -> f64 {
        self.q as f64 / self.p as f64 * self.lawn.aspect()
    }

    /// The point that lies `i` cells across and `j` cells up.
    pub fn grid_point(&self, i: f64, j: f64) -> Point {
        self.lawn
            .place(Point::new(i / self.p as f64, j / self.q as f64))
    }

    /// The point of the lawn at `local`, when `cell` is taken as the unit square.
    pub fn within(&self, cell: Cell, local: Point) -> Point {
        self.grid_point((cell.i - 1) as f64 + local.x, (cell.j - 1) as f64 + local.y)
    }

    pub fn bounds(&self, cell: Cell) -> Rect {
        Rect::from_points(
            self.within(cell, Point::ZERO),
            self.within(cell, Point::new(1.0, 1.0)),
        )
    }

    pub fn outline(&self, shape: Parallelogram) -> [Point; 4] {
        shape.vertices.map(|vertex| self.within(shape.cell, vertex))
    }

    /// The start that lies `cells` columns along the bottom side, kept just inside `columns` so that
    /// a view of those stays where it is. Columns are counted from 0 here.
    pub fn start_within(&self, columns: Range<u64>, cells: f64) -> f64 {
        /// How far inside, in widths of a cell.
        const CLEAR: f64 = 0.01;
        cells.clamp(columns.start as f64 + CLEAR, columns.end as f64 - CLEAR) / self.p as f64
    }

    pub fn cell_at(&self, point: Point) -> Cell {
        let point = self.lawn.shares(point);
        let index = |x: f64, parts: u64| ((x * parts as f64).ceil() as u64).clamp(1, parts);
        Cell {
            i: index(point.x, self.p),
            j: index(point.y, self.q),
        }
    }

    /// The orbit as whole chords: the rising ones, then the falling ones.
    ///
    /// Reflected sides line up from cell to cell, so the sides of the parallelogram in `W_{1,1}`,
    /// extended and repeated every two cells, are all of them.
    pub fn families(&self) -> [Family<'static>; 2] {
        let [bottom, right, _, left] = self.seed.carried_to(Cell { i: 1, j: 1 }).vertices;
        let p = self.p as f64;
        let q = self.q as f64;
        [
            Family::repeating(
                self.lawn.gradient(p, -q),
                [bottom.x - bottom.y, left.x - left.y],
            ),
            Family::repeating(
                self.lawn.gradient(p, q),
                [bottom.x + bottom.y, right.x + right.y],
            ),
        ]
    }

    /// In shares of the sides, the orbit is where px − qy or px + qy folds to t.
    pub fn distance(&self, point: Point) -> f64 {
        let point = self.lawn.shares(point);
        let x = self.p as f64 * point.x;
        let y = self.q as f64 * point.y;
        (fold(x - y) - self.t)
            .abs()
            .min((fold(x + y) - self.t).abs())
            / self.density()
    }

    /// The point of the orbit nearest to `point`, which lies on its own cell's parallelogram.
    pub fn nearest(&self, point: Point) -> Point {
        let outline = self.outline(self.seed.carried_to(self.cell_at(point)));
        let feet =
            super::geometry::edges(&outline).map(|side| super::geometry::nearest_on(side, point));
        feet.min_by(|a, b| a.distance(point).total_cmp(&b.distance(point)))
            .unwrap_or(point)
    }

    /// How many grid vertices have i + j even, and how many odd.
    pub fn vertex_counts(&self) -> [u64; 2] {
        let all = (self.p + 1) * (self.q + 1);
        [all.div_ceil(2), all / 2]
    }

    /// The parity of the worst grid vertices; none when every vertex and cell centre is as bad.
    fn worst_parity(&self) -> Option<u64> {
        match self.clearances[0].cmp(&ratio(1, 2)) {
            Ordering::Greater => Some(0),
            Ordering::Less => Some(1),
            Ordering::Equal => None,
        }
    }

    pub fn worst_count(&self) -> u64 {
        let counts = self.vertex_counts();
        self.worst_parity()
            .map_or(counts[0] + counts[1] + self.p * self.q, |parity| {
                counts[parity as usize]
            })
    }

    /// The worst-case points in `area`, row by row, on every `stride`-th grid line each way.
    ///
    /// Strides must be odd, so that both parities of vertex stay among those visited.
    pub fn worst_points(&self, area: Rect, stride: [u64; 2]) -> impl Iterator<Item = Point> + '_ {
        let area = area.intersect(self.lawn.rect());
        let [low, high] =
            [(area.x0, area.y0), (area.x1, area.y1)].map(|at| self.lawn.shares(at.into()));
        let rows = grid_lines(low.y..high.y, self.q, stride[1]);
        let columns = grid_lines(low.x..high.x, self.p, stride[0]);
        let vertices = rows.flat_map(move |j| columns.clone().map(move |i| (i, j)));

        // If both parities of vertex are equally far from the orbit, so are the centres of the cells.
        let parity = self.worst_parity();
        let has_centres = parity.is_none() && stride == [1, 1];
        let worst_at = move |(i, j): (u64, u64)| {
            let is_worst = parity.is_none_or(|parity| (i + j) % 2 == parity);
            let has_cell = has_centres && i < self.p && j < self.q;
            let vertex = is_worst.then(|| self.grid_point(i as f64, j as f64));
            let centre = has_cell.then(|| self.grid_point(i as f64 + 0.5, j as f64 + 0.5));
            vertex.into_iter().chain(centre)
        };

        vertices
            .flat_map(worst_at)
            .filter(move |point| super::geometry::holds(area, *point))
    }

    /// The uncovered share of a line across the cells, at `position` cells from the lawn's side.
    ///
    /// In u = px − qy the gaps are intervals round the whole numbers, and the same in v = px + qy.
    /// Along the line u + v is fixed, so the share is the overlap of those intervals with a copy
    /// shifted by twice `position`. Its mean over a cell is the uncovered share of the lawn.
    pub fn uncovered_across(&self, position: f64, radius: f64) -> f64 {
        let [even, odd] = self.gap_half_widths(radius);
        let overlap = |first: f64, second: f64, apart: f64| {
            let once = |apart: f64| (first + second - apart).clamp(0.0, 2.0 * first.min(second));
            once(apart) + once(2.0 - apart)
        };
        let shift = fold(2.0 * position);
        f64::midpoint(overlap(even, even, shift), overlap(odd, odd, shift))
            + overlap(even, odd, 1.0 - shift)
    }

    /// The uncovered share of the area in floats, for drawing.
    pub fn uncovered_share(&self, radius: f64) -> f64 {
        self.gap_half_widths(radius).iter().sum::<f64>().powi(2)
    }

    /// How far the gaps reach in u and v round even and round odd vertices, for drawing.
    pub fn gap_half_widths(&self, radius: f64) -> [f64; 2] {
        [self.t, 1.0 - self.t].map(|clearance| (clearance - radius * self.density()).max(0.0))
    }
}
