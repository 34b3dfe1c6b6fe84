//! The cells `W_{i,j}` and the parallelogram that each one holds.

use kurbo::Point;

/// The cell in column `i` and row `j`, both counted from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Cell {
    pub i: u64,
    pub j: u64,
}

/// A grid line that a parallelogram is reflected in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mirror {
    /// x = i/p.
    Upright(u64),
    /// y = j/q.
    Level(u64),
}

/// The part of an orbit in one cell.
#[derive(Clone, Copy, Debug)]
pub struct Parallelogram {
    pub cell: Cell,
    /// The vertices on the cell's bottom, right, top and left sides, with the cell as unit square.
    pub vertices: [Point; 4],
}

impl Parallelogram {
    /// The paper's first parallelogram: a vertex at the share `f` of the bottom side, and sides
    /// parallel to the cell's diagonals.
    pub fn inscribed(cell: Cell, f: f64) -> Self {
        Self {
            cell,
            vertices: [(f, 0.0), (1.0, 1.0 - f), (1.0 - f, 1.0), (0.0, f)].map(Point::from),
        }
    }

    pub fn reflected(self, mirror: Mirror) -> Self {
        let [bottom, right, top, left] = self.vertices;
        match mirror {
            Mirror::Upright(line) => Self {
                cell: Cell {
                    i: 2 * line + 1 - self.cell.i,
                    ..self.cell
                },
                vertices: [bottom, left, top, right]
                    .map(|point| Point::new(1.0 - point.x, point.y)),
            },
            Mirror::Level(line) => Self {
                cell: Cell {
                    j: 2 * line + 1 - self.cell.j,
                    ..self.cell
                },
                vertices: [top, right, bottom, left]
                    .map(|point| Point::new(point.x, 1.0 - point.y)),
            },
        }
    }

    /// The image in `cell` after reflecting across every grid line on the way.
    ///
    /// Two parallel reflections are a shift, so each direction needs one reflection at the most.
    pub fn carried_to(mut self, cell: Cell) -> Self {
        if (self.cell.i + cell.i) % 2 == 1 {
            self = self.reflected(Mirror::Upright(self.cell.i));
        }
        if (self.cell.j + cell.j) % 2 == 1 {
            self = self.reflected(Mirror::Level(self.cell.j));
        }
        Self { cell, ..self }
    }
}
