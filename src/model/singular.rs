//! The covering radius of a singular path, exactly, where the survey determines it.
//!
//! In u = px − qy and v = px + qy, with x and y in shares of the sides, the path's lines are where u or v
//! is a whole number of one parity, and the lawn is 0 ≤ u + v ≤ 2p, 0 ≤ v − u ≤ 2q. A point that is
//! furthest from lines alone solves a linear programme in these, and each way in which its bounds can meet
//! gives a whole number of units wh/D. So a float that is near such a number is that number.
//!
//! That leaves the points whose nearest point on the path is one of its two ends. They must fall clearly
//! short, or else be a corner of the lawn, whose distance from an end is exact too.

use kurbo::Point;
use num_rational::BigRational;

use super::finite::Survey;
use super::number::ratio;
use super::{Orbit, Radius, geometry};

/// A generous bound on the survey's error, as a share of the lawn's longer side.
const CLEARLY: f64 = 1e-9;

impl Orbit {
    /// For a singular path and its `survey`.
    pub(in crate::model) fn exact_covering_radius(&self, survey: &Survey) -> Option<Radius> {
        let tiling = self.tiling.as_ref()?;
        let radius = survey.covering_radius;
        let error = CLEARLY * survey.lawn.longer();

        let units = radius * tiling.density();
        let doubt = error * tiling.density();
        if doubt > 0.1 {
            return None;
        }

        // The worst point is nearest to a line, or to an end of the path.
        let mut found = Vec::new();
        if (units - units.round()).abs() <= 2.0 * doubt {
            let units = ratio(units.round() as u64, 1);
            found.push(survey.lawn.distance(&units, tiling.p, tiling.q));
        }

        for (end, far) in survey.beside_ends(radius - error) {
            if far.distance(end) < radius + 1e3 * error {
                found.push(self.end_to_corner(end, far, error)?);
            }
        }

        // The radius is known only if all candidates agree.
        found.dedup();
        if found.len() == 1 { found.pop() } else { None }
    }

    /// The distance from `end` to `far`, if the first is an end of the path and the second a corner.
    fn end_to_corner(&self, end: Point, far: Point, error: f64) -> Option<Radius> {
        let lawn = self.lawn();
        let [w, h] = self.lawn().sides();
        let corner = |point: Point| {
            let is_there = |corner: &Point| corner.distance(point) < 1e3 * error;
            let shares = lawn.shares(geometry::corners(lawn.rect()).into_iter().find(is_there)?);
            Some([&w * ratio(shares.x as u8, 1), &h * ratio(shares.y as u8, 1)])
        };

        let end = if end == self.path.vertex(0) {
            [self.start().exact() * &w, ratio(0, 1)]
        } else if end == self.path.end() {
            corner(end)?
        } else {
            return None;
        };

        let square: BigRational = corner(far)?
            .iter()
            .zip(end)
            .map(|(far, end)| (far - end).pow(2))
            .sum();
        let (above, below) = square.into_raw();
        Some(Radius::over_root(&ratio(above.clone(), 1), above * below))
    }
}
