//! Convex patches of unmown grass. They share their memory, so that measuring a path allocates nothing.

use std::ops::Range;

use kurbo::Point;

use crate::model::geometry::HalfPlane;

/// The convex polygons of grass that are still unmown.
#[derive(Default)]
pub struct Patches {
    /// The corners of every polygon that has been made since the last [`Self::clear`].
    corners: Vec<Point>,
    /// Where in `corners` each patch is.
    patches: Vec<Range<usize>>,
}

impl Patches {
    pub fn clear(&mut self) {
        self.corners.clear();
        self.patches.clear();
    }

    pub fn iter(&self) -> impl Iterator<Item = &[Point]> + Clone {
        let patches = self.patches.iter();
        patches.map(|patch| &self.corners[patch.clone()])
    }

    /// Adds the part of a convex `polygon` that is inside all the `sides`, if there is any.
    pub fn add(&mut self, polygon: [Point; 4], sides: [HalfPlane; 4]) {
        let mut patch = self.corners.len()..self.corners.len() + polygon.len();
        self.corners.extend(polygon);

        for side in sides {
            if self.reaches_outside(&patch, side) {
                patch = self.clipped(patch, side);
            }
        }
        self.keep(patch);
    }

    /// Removes from every patch the part that is inside all the `sides`.
    pub fn remove(&mut self, sides: [HalfPlane; 4]) {
        for index in (0..self.patches.len()).rev() {
            let is_touched = sides
                .iter()
                .all(|side| self.reaches_outside(&self.patches[index], side.opposite()));
            if !is_touched {
                continue;
            }

            let mut rest = self.patches.swap_remove(index);
            for side in sides {
                if self.reaches_outside(&rest, side) {
                    let outside = self.clipped(rest.clone(), side.opposite());
                    self.keep(outside);
                    rest = self.clipped(rest, side);
                }
            }
        }
    }

    fn keep(&mut self, polygon: Range<usize>) {
        if polygon.len() >= 3 {
            self.patches.push(polygon);
        }
    }

    fn reaches_outside(&self, polygon: &Range<usize>, side: HalfPlane) -> bool {
        let corners = self.corners[polygon.clone()].iter();
        corners.fold(false, |found, corner| found | (side.depth(*corner) < 0.0))
    }

    /// Makes a new polygon of the part of this one that is inside `side`.
    fn clipped(&mut self, polygon: Range<usize>, side: HalfPlane) -> Range<usize> {
        let first = self.corners.len();
        if polygon.len() < 3 {
            return first..first;
        }

        let mut before = self.corners[polygon.end - 1];
        let mut depth_before = side.depth(before);
        for index in polygon {
            let corner = self.corners[index];
            let depth = side.depth(corner);
            if depth * depth_before < 0.0 {
                let share = depth_before / (depth_before - depth);
                self.corners.push(before.lerp(corner, share));
            }
            if depth >= 0.0 {
                self.corners.push(corner);
            }
            (before, depth_before) = (corner, depth);
        }
        first..self.corners.len()
    }
}
