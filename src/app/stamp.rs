//! Glyphs, rings and bars as meshes that are textured from the [atlas](super::atlas).

use std::sync::Arc;

use egui::epaint::Mesh;
use egui::mutex::Mutex;
use egui::{Context, Id, Shape};
use kurbo::{Point, Rect};

use super::atlas::{Atlas, QUARTERS, Sprite};
use super::paint::from_rect;
use super::theme::color;
use crate::figure::Color;
use crate::figure::font::Font;

/// Adds sprites to a list of shapes. All lengths are in points.
pub struct Stamp<'a> {
    ctx: &'a Context,
    atlas: &'a mut Atlas,
    density: f64,
    shapes: &'a mut Vec<Shape>,
}

pub fn stamp(ctx: &Context, shapes: &mut Vec<Shape>, work: impl FnOnce(&mut Stamp<'_>)) {
    let shared = ctx.data_mut(|data| {
        data.get_temp_mut_or_default::<Arc<Mutex<Option<Atlas>>>>(Id::unique("sprites"))
            .clone()
    });
    let mut atlas = shared.lock();
    let atlas = atlas.get_or_insert_with(|| Atlas::new(ctx));
    work(&mut Stamp {
        ctx,
        atlas,
        density: ctx.pixels_per_point().into(),
        shapes,
    });
}

impl Stamp<'_> {
    fn quarters(&self, length: f64) -> i64 {
        (length * self.density * QUARTERS).round() as i64
    }

    /// Adds a rectangle that is given in pixels.
    fn add(&mut self, rect: Rect, uv: Rect, ink: Color) {
        let texture = self.atlas.texture.id();
        if !matches!(self.shapes.last(), Some(Shape::Mesh(mesh)) if mesh.texture_id == texture) {
            self.shapes.push(Mesh::with_texture(texture).into());
        }
        if let Some(Shape::Mesh(mesh)) = self.shapes.last_mut() {
            let rect = from_rect(rect.scale_from_origin(self.density.recip()));
            Arc::make_mut(mesh).add_rect_with_uv(rect, from_rect(uv), color(ink));
        }
    }

    fn sprite(&mut self, sprite: Sprite, at: Point, ink: Color) {
        let at = at.to_vec2() * self.density;
        let within = [at.x, at.y].map(|value| ((value - value.floor()) * QUARTERS).round() as i64);
        if let Some(slot) = self.atlas.slot(self.ctx, (sprite, within)) {
            self.add(slot.bounds + at.floor(), slot.uv, ink);
        }
    }

    pub fn glyph(&mut self, font: Font, id: u32, origin: Point, size: f64, ink: Color) {
        self.sprite(
            Sprite::Glyph {
                font,
                id,
                size: self.quarters(size),
            },
            origin,
            ink,
        );
    }

    /// A ring between two radii, or a disc where the inner one is 0.
    pub fn ring(&mut self, centre: Point, inner: f64, outer: f64, ink: Color) {
        self.sprite(
            Sprite::Ring {
                inner: self.quarters(inner.max(0.0)),
                outer: self.quarters(outer),
            },
            centre,
            ink,
        );
    }

    /// A bar fills whole rows of pixels, so that it is crisp, and is paler if it is thinner than those.
    pub fn bar(&mut self, bar: Rect, ink: Color) {
        let bar = bar.scale_from_origin(self.density);
        let rows = bar.height().round().max(1.0);
        let top = (bar.center().y - rows / 2.0).round();
        let white = Rect::new(0.25, 0.25, 0.75, 0.75)
            .scale_from_origin(1.0 / self.atlas.texture.size()[0] as f64);
        self.add(
            Rect::new(bar.x0, top, bar.x1, top + rows),
            white,
            ink.faded((bar.height() / rows).sqrt().min(1.0)),
        );
    }
}
