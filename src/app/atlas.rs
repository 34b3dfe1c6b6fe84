//! Small things that are drawn often, from one texture: the glyphs of formulas, discs and rings.
//!
//! egui moves each piece of text onto whole pixels, which would unsettle a formula's spacing and part
//! a root sign from its bar. Here each thing is drawn for the very place in a pixel where it stands.
//! A ring is then two triangles in place of two hundred, which counts without a graphics card.

use std::collections::HashMap;
use std::sync::Arc;

use egui::epaint::Mesh;
use egui::mutex::Mutex;
use egui::{Color32, ColorImage, Context, Id, Shape, TextureHandle, TextureOptions};
use kurbo::{Affine, BezPath, Circle, Point, Rect, Shape as _};

use super::paint::from_rect;
use super::theme::color;
use crate::export::raster;
use crate::figure::Color;
use crate::figure::font::Font;

/// The longest side of a sprite, in pixels. The texture's is two to four times that.
const SIDE: usize = 512;
/// Places and sizes are told apart to this share of a pixel.
const QUARTERS: f64 = 4.0;
/// Computer Modern's hairlines are too pale at small sizes. A glyph's coverage is raised to this power.
const DARKENING: f32 = 0.88;
/// Sizes are in quarters of a pixel.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Sprite {
    Glyph { font: Font, id: u32, size: i64 },
    Ring { inner: i64, outer: i64 },
}

/// A sprite, and where it stands in its pixel.
type Key = (Sprite, [i64; 2]);

/// A sprite's pixels round its origin, and its place in the texture in shares.
#[derive(Clone, Copy)]
struct Slot {
    bounds: Rect,
    uv: Rect,
}

struct Atlas {
    texture: TextureHandle,
    slots: HashMap<Key, Option<Slot>>,
    /// Sprites stand in rows. This is the next free place, and the foot of its row.
    next: [usize; 2],
    foot: usize,
}

fn outline((sprite, within): Key) -> BezPath {
    let pixels = |quarters: i64| quarters as f64 / QUARTERS;
    let (origin, mut path) = (
        Point::new(pixels(within[0]), pixels(within[1])),
        BezPath::new(),
    );
    match sprite {
        Sprite::Glyph { font, id, size } => font.draw(id, origin, pixels(size), &mut path),
        Sprite::Ring { inner, outer } => {
            let circle = |radius| Circle::new(origin, pixels(radius)).to_path(0.01);
            path = circle(outer);
            path.extend(circle(inner).reverse_subpaths());
        }
    }
    path
}

impl Atlas {
    /// Its side grows with the screen's density, as its sprites do.
    fn new(ctx: &Context) -> Self {
        let side = SIDE * (ctx.pixels_per_point().ceil() as usize).clamp(2, 4);
        let mut blank = ColorImage::filled([side; 2], Color32::TRANSPARENT);
        // This texel is for what is simply filled.
        blank[(0, 0)] = Color32::WHITE;
        Self {
            texture: ctx.load_texture("sprites", blank, TextureOptions::NEAREST),
            slots: HashMap::new(),
            next: [2, 0],
            foot: 2,
        }
    }

    fn slot(&mut self, ctx: &Context, key: Key) -> Option<Slot> {
        if let Some(slot) = self.slots.get(&key) {
            return *slot;
        }
        let slot = self.draw(ctx, key);
        self.slots.insert(key, slot);
        slot
    }

    fn draw(&mut self, ctx: &Context, key: Key) -> Option<Slot> {
        let mut path = outline(key);
        let bounds = path.bounding_box().expand();
        let size = [bounds.width() as usize, bounds.height() as usize];
        if size[0].max(size[1]) > SIDE {
            return None;
        }
        path.apply_affine(Affine::translate(-bounds.origin().to_vec2()));
        let power = if matches!(key.0, Sprite::Glyph { .. }) {
            DARKENING
        } else {
            1.0
        };
        let texel = |share: u8| {
            Color32::from_white_alpha(((f32::from(share) / 255.0).powf(power) * 255.0) as u8)
        };
        let texels = raster::coverage(&path, size)?.into_iter().map(texel);
        if self.next[0] + size[0] > self.texture.size()[0] {
            self.next = [0, self.foot];
        }
        if self.next[1] + size[1] > self.texture.size()[1] {
            // egui keeps the old texture until this frame has been painted.
            *self = Self::new(ctx);
        }
        let [left, top] = self.next;
        self.texture.set_partial(
            self.next,
            ColorImage::new(size, texels.collect()),
            TextureOptions::NEAREST,
        );
        self.next[0] += size[0] + 1;
        self.foot = self.foot.max(top + size[1] + 1);
        let uv = bounds
            .with_origin((left as f64, top as f64))
            .scale_from_origin(1.0 / self.texture.size()[0] as f64);
        Some(Slot { bounds, uv })
    }
}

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
