//! The segments of a path, found from its unfolded ray.

use kurbo::{Size, Vec2};

use crate::model::geometry::HalfPlane;

/// One segment, from side to side.
#[derive(Clone, Copy)]
pub struct Segment {
    /// Unfolded, it is in the copy of the lawn in this column and row.
    column: u32,
    row: u32,
    pub offset: f64,
    /// The distances travelled at its two ends.
    pub begins: f64,
    pub ends: f64,
}

impl Segment {
    /// 0 if it rises to the right, and 1 if it falls.
    pub fn family(&self) -> usize {
        (self.column + self.row) as usize % 2
    }
}

/// A path from the bottom side.
#[derive(Clone, Copy)]
pub struct Ray {
    pub lawn: Size,
    /// The distance along the bottom side.
    pub start: f64,
    /// The cosine and the sine of the heading.
    pub heading: Vec2,
}

/// A copy of the lawn is mirrored where its column or row is odd.
fn mirror_sign(index: u32) -> f64 {
    1.0 - 2.0 * f64::from(index % 2)
}

impl Ray {
    /// The segments that begin before the distance `limit`, up to a corner if the path meets one.
    pub fn segments(self, limit: f64) -> impl Iterator<Item = Segment> {
        let secant = self.heading.x.recip();
        let cosecant = self.heading.y.recip();
        let out_of_column =
            move |column: u32| (f64::from(column + 1) * self.lawn.width - self.start) * secant;
        let out_of_row = move |row: u32| f64::from(row + 1) * self.lawn.height * cosecant;

        let (mut column, mut row) = (0, 0);
        let mut to_upright = out_of_column(column);
        let mut to_level = out_of_row(row);
        let mut travelled = 0.0;
        let mut has_ended = limit <= 0.0;

        std::iter::from_fn(move || {
            if has_ended {
                return None;
            }

            let meets_upright = to_upright < to_level;
            let ends = if meets_upright { to_upright } else { to_level };
            let offset = self.heading.cross(self.origin(column, row));
            let segment = Segment {
                column,
                row,
                offset: if column % 2 == 0 { offset } else { -offset },
                begins: travelled,
                ends,
            };

            let is_at_a_corner = (to_upright - to_level).abs() < 1e-14 * ends;
            has_ended = is_at_a_corner || ends >= limit;
            travelled = ends;

            if meets_upright {
                column += 1;
                to_upright = out_of_column(column);
            } else {
                row += 1;
                to_level = out_of_row(row);
            }
            Some(segment)
        })
    }

    /// The depth of a point in this half-plane is the distance travelled when the mower is level with it on `segment`.
    pub fn ahead(&self, segment: &Segment) -> HalfPlane {
        let Segment { column, row, .. } = *segment;
        HalfPlane {
            normal: Vec2::new(
                mirror_sign(column) * self.heading.x,
                mirror_sign(row) * self.heading.y,
            ),
            offset: -self.heading.dot(self.origin(column, row)),
        }
    }

    /// Where a copy of the lawn has its own origin, seen from the start.
    fn origin(&self, column: u32, row: u32) -> Vec2 {
        let [across, up] = [column, row].map(|index| f64::from(index + index % 2));
        Vec2::new(across * self.lawn.width - self.start, up * self.lawn.height)
    }
}
