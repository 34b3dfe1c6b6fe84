//! The map between a rectangle of the mathematics and a rectangle of the page.

use kurbo::{Point, Rect, Vec2};

use crate::figure::Band;
use crate::figure::Stripes;
use crate::model::geometry::{self, HalfPlane};

/// A rectangle of the page, and the rectangle of the mathematics that it shows.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct PlotArea {
    /// With y downward.
    pub page: Rect,
    /// With y upward.
    pub world: Rect,
}

impl PlotArea {
    /// Page units to a unit of the world, along x and along y.
    pub fn scale(&self) -> Vec2 {
        Vec2::new(
            self.page.width() / self.world.width(),
            self.page.height() / self.world.height(),
        )
    }

    pub fn to_page(self, point: Point) -> Point {
        let scale = self.scale();
        Point::new(
            self.page.x0 + (point.x - self.world.x0) * scale.x,
            self.page.y1 - (point.y - self.world.y0) * scale.y,
        )
    }

    pub fn to_world(self, point: Point) -> Point {
        let scale = self.scale();
        Point::new(
            self.world.x0 + (point.x - self.page.x0) / scale.x,
            self.world.y0 + (self.page.y1 - point.y) / scale.y,
        )
    }

    pub fn shows(&self, point: Point) -> bool {
        geometry::holds(self.page.inflate(0.01, 0.01), self.to_page(point))
    }

    /// The plot area cut down to the part of it that lies in `bounds`, if any does.
    pub fn within(&self, bounds: Rect) -> Option<Self> {
        let world = self.world.intersect(bounds);
        let page = Rect::from_points(
            self.to_page(world.origin()),
            self.to_page(Point::new(world.x1, world.y1)),
        );
        (page.width().min(page.height()) > 1e-3).then_some(Self { page, world })
    }

    /// A convex polygon, cut to the plot area and put on the page.
    pub fn polygon(&self, polygon: &[Point]) -> Vec<Point> {
        geometry::clip(polygon, HalfPlane::around(self.world))
            .into_iter()
            .map(|point| self.to_page(point))
            .collect()
    }

    /// The visible runs of an open line, on the page.
    pub fn polyline(&self, points: &[Point]) -> Vec<Vec<Point>> {
        let mut runs: Vec<Vec<Point>> = Vec::new();
        for part in points.windows(2).filter_map(|ends| {
            geometry::clip_segment(kurbo::Line::new(ends[0], ends[1]), self.world)
        }) {
            let from = self.to_page(part.p0);
            let to = self.to_page(part.p1);
            match runs.last_mut() {
                Some(run) if run.last() == Some(&from) => run.push(to),
                _ => runs.push(vec![from, to]),
            }
        }
        runs
    }

    /// The least and greatest `normal`·x in the plot area.
    pub fn extent(&self, normal: Vec2) -> (f64, f64) {
        geometry::extent(&geometry::corners(self.world), normal)
    }

    /// How `normal`·x of the world grows across the page.
    fn gradient(&self, normal: Vec2) -> Vec2 {
        let scale = self.scale();
        Vec2::new(normal.x / scale.x, -normal.y / scale.y)
    }

    /// The distance on the page between two lines whose `normal`·x differs by 1.
    ///
    /// Use this, and not the scale, to limit drawing to what the screen can show. A very thin zoom is stretched, so
    /// the two axes can have very different scales.
    pub fn spacing(&self, normal: Vec2) -> f64 {
        self.gradient(normal).hypot().recip()
    }

    /// Stripes across the plot area, from bands of `normal`·x in the world.
    pub fn stripes(&self, normal: Vec2, bands: impl Iterator<Item = Band>) -> Stripes {
        let unit = self.gradient(normal).normalize();
        let stretch = self.spacing(normal);
        // Offsets are taken from the plot area's own corner before they are scaled, which keeps the
        // digits that matter at a deep zoom.
        let from_world = normal.dot(self.world.origin().to_vec2());
        let from_page = unit.dot(Vec2::new(self.page.x0, self.page.y1));
        let place = |offset: f64| from_page + (offset - from_world) * stretch;
        Stripes {
            area: self.page,
            normal: unit,
            period: None,
            bands: bands
                .map(|band| Band {
                    from: place(band.from),
                    to: place(band.to),
                    ..band
                })
                .collect(),
        }
    }
}
