//! Small things that are drawn often, from one texture: the glyphs of formulas, discs and rings.
//!
//! egui moves each piece of text onto whole pixels, which would unsettle a formula's spacing and part
//! a root sign from its bar. Here each thing is drawn for the very place in a pixel where it stands.
//! A ring is then two triangles in place of two hundred, which counts without a graphics card.

use std::collections::HashMap;

use egui::{Color32, ColorImage, Context, TextureHandle, TextureOptions};
use kurbo::{Affine, BezPath, Circle, Point, Rect, Shape as _};

use crate::export::raster;
use crate::figure::font::Font;

/// The longest side of a sprite, in pixels. The texture's is two to four times that.
const SIDE: usize = 512;
/// Places and sizes are told apart to this share of a pixel.
pub const QUARTERS: f64 = 4.0;
/// Computer Modern's hairlines are too pale at small sizes. A glyph's coverage is raised to this power.
const DARKENING: f32 = 0.88;
/// Sizes are in quarters of a pixel.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Sprite {
    Glyph { font: Font, id: u32, size: i64 },
    Ring { inner: i64, outer: i64 },
}

/// A sprite, and where it stands in its pixel.
type Key = (Sprite, [i64; 2]);

/// A sprite's pixels round its origin, and its place in the texture in shares.
#[derive(Clone, Copy)]
pub struct Slot {
    pub bounds: Rect,
    pub uv: Rect,
}

pub struct Atlas {
    pub texture: TextureHandle,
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
    pub fn new(ctx: &Context) -> Self {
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

    pub fn slot(&mut self, ctx: &Context, key: Key) -> Option<Slot> {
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
