//! Glyphs, rings, lines and fills as one mesh that is textured from the [atlas](super::atlas).

use std::sync::Arc;

use egui::epaint::{Mesh, Vertex};
use egui::{Color32, Context, Pos2, Shape};
use kurbo::{Line, Point, Rect, Vec2};

use super::atlas::{Atlas, QUARTERS, SIXTEENTHS, Sprite, SpriteShape};
use super::coordinates::{from_rect, to_pos};
use super::theme::color;
use crate::figure::{Color, Label};
use crate::model::geometry;

/// The width of the soft rim of a polygon, in pixels.
pub const RIM: f64 = 0.8;
/// A line has hard ends here, which would show on a line that is wider than this many pixels.
const WIDEST_LINE: f64 = 8.0;
/// They would also show on one that is shorter than this.
const SHORTEST_LINE: f64 = 16.0;

/// Adds to a list of shapes. All lengths are in points.
pub struct Stamp<'a> {
    ctx: &'a Context,
    atlas: &'a mut Atlas,
    density: f64,
    shapes: &'a mut Vec<Shape>,
}

pub fn stamp(ctx: &Context, shapes: &mut Vec<Shape>, work: impl FnOnce(&mut Stamp<'_>)) {
    let density = ctx.pixels_per_point().into();
    ctx.with_plugin(|atlas| {
        work(&mut Stamp {
            ctx,
            atlas,
            density,
            shapes,
        });
    });
}

fn filled(point: Point, color: Color32) -> Vertex {
    Vertex {
        pos: to_pos(point),
        uv: Pos2::ZERO,
        color,
    }
}

impl Stamp<'_> {
    fn quarters(&self, length: f64) -> i64 {
        (length * self.density * QUARTERS).round() as i64
    }

    /// For what is not drawn from the atlas.
    pub fn other(&mut self, shape: Shape) {
        self.shapes.push(shape);
    }

    fn add(&mut self, work: impl FnOnce(&mut Mesh)) {
        let texture = self.atlas.texture();
        if !matches!(self.shapes.last(), Some(Shape::Mesh(mesh)) if mesh.texture_id == texture) {
            self.shapes.push(Mesh::with_texture(texture).into());
        }
        if let Some(Shape::Mesh(mesh)) = self.shapes.last_mut() {
            work(Arc::make_mut(mesh));
        }
    }

    /// Adds a rectangle that is given in pixels.
    fn pixels(&mut self, rect: Rect, uv: Rect, ink: Color) {
        let rect = from_rect(rect.scale_from_origin(self.density.recip()));
        self.add(|mesh| mesh.add_rect_with_uv(rect, from_rect(uv), color(ink)));
    }

    fn outline(&mut self, outline: SpriteShape, at: Point, ink: Color) {
        let at = at.to_vec2() * self.density;
        let within = [at.x, at.y].map(|value| ((value - value.floor()) * QUARTERS).round() as i64);
        if let Some(slot) = self.atlas.slot(self.ctx, Sprite::Placed(outline, within)) {
            self.pixels(slot.bounds + at.floor(), slot.uv, ink);
        }
    }

    /// A label, with its baseline between two rows of pixels.
    pub fn label(&mut self, label: &Label) {
        let baseline = label.baseline() * self.density;
        let shift = Vec2::new(0.0, (baseline.round() - baseline) / self.density);
        let place = label.place().then_translate(shift);
        for (rule, color) in &label.line.rules {
            self.bar(
                place.transform_rect_bbox(*rule),
                color.unwrap_or(label.color),
            );
        }
        for run in &label.line.runs {
            let font = run.font;
            let size = self.quarters(run.size * label.size);
            let ink = run.color.unwrap_or(label.color);
            for (id, origin) in run.places() {
                self.outline(SpriteShape::Glyph { font, id, size }, place * origin, ink);
            }
        }
    }

    /// A ring between two radii, or a disc where the inner one is 0.
    pub fn ring(&mut self, centre: Point, inner: f64, outer: f64, ink: Color) {
        let [inner, outer] = [inner.max(0.0), outer].map(|radius| self.quarters(radius));
        self.outline(SpriteShape::Ring { inner, outer }, centre, ink);
    }

    /// A bar fills whole rows of pixels, so that it is crisp, and is paler if it is thinner than those.
    fn bar(&mut self, bar: Rect, ink: Color) {
        let bar = bar.scale_from_origin(self.density);
        let rows = bar.height().round().max(1.0);
        let top = (bar.center().y - rows / 2.0).round();
        self.pixels(
            Rect::new(bar.x0, top, bar.x1, top + rows),
            Rect::ZERO,
            ink.faded((bar.height() / rows).sqrt().min(1.0)),
        );
    }

    /// A path with soft edges. A long straight one is two triangles; egui's would be ten, of which six
    /// are slivers, and those are slow in software.
    pub fn path(&mut self, points: &[Point], width: f64, ink: Color) {
        let pixels = width * self.density;
        let line = match points {
            [from, to]
                if pixels <= WIDEST_LINE && from.distance(*to) * self.density >= SHORTEST_LINE =>
            {
                Line::new(*from, *to)
            }
            _ => {
                let points = points.iter().copied().map(to_pos).collect();
                return self.other(Shape::line(points, (width as f32, color(ink))));
            }
        };

        // One that is thinner than a pixel is made paler instead.
        let drawn = pixels.max(1.0);
        let color = color(ink.faded(pixels.min(1.0)));
        let Some(slot) = self
            .atlas
            .slot(self.ctx, Sprite::Line((drawn * SIXTEENTHS).round() as i64))
        else {
            return;
        };

        let reach = (line.p1 - line.p0).normalize().turn_90() * (drawn + 1.0) / 2.0 / self.density;
        let left = from_rect(slot.uv).left_center();
        let right = from_rect(slot.uv).right_center();
        let corners = [
            (line.p0 - reach, left),
            (line.p0 + reach, right),
            (line.p1 + reach, right),
            (line.p1 - reach, left),
        ];

        self.add(|mesh| {
            let first = mesh.vertices.len() as u32;
            mesh.vertices.extend(corners.map(|(corner, uv)| Vertex {
                pos: to_pos(corner),
                uv,
                color,
            }));
            mesh.indices
                .extend([0, 1, 2, 0, 2, 3].map(|index| first + index));
        });
    }

    /// A convex polygon with a soft rim on each slanting edge. egui's own rim is mitred, and grows long
    /// spikes at the corners of thin polygons.
    pub fn polygon(&mut self, polygon: &[Point], fill: Color) {
        let outward = -RIM / self.density * geometry::signed_area(polygon).signum();
        let fill = color(fill);
        self.add(|mesh| {
            let first = mesh.vertices.len() as u32;
            mesh.vertices
                .extend(polygon.iter().map(|corner| filled(*corner, fill)));
            for index in 2..polygon.len() as u32 {
                mesh.add_triangle(first, first + index - 1, first + index);
            }

            // Each slanting edge gets a strip outside it that fades to nothing.
            for (index, edge) in (0..).zip(geometry::edges(polygon)) {
                let along = edge.p1 - edge.p0;
                if along.x.abs().min(along.y.abs()) > 1e-4 {
                    let rim = mesh.vertices.len() as u32;
                    let shift = along.normalize().turn_90() * outward;
                    let next = first + (index + 1) % polygon.len() as u32;
                    mesh.vertices.extend(
                        [edge.p0, edge.p1].map(|end| filled(end + shift, Color32::TRANSPARENT)),
                    );
                    mesh.add_triangle(first + index, next, rim);
                    mesh.add_triangle(next, rim + 1, rim);
                }
            }
        });
    }
}
