//! Small things that are drawn often, in one texture: glyphs, discs, rings, and the cross-sections of
//! lines.
//!
//! egui sets only the text of its own widgets. It cannot be handed glyphs that are already placed, and it
//! moves each piece of text onto whole pixels, which would part a root sign from its bar. Here each thing
//! is drawn for the very place in a pixel where it stands. A ring is then two triangles in place of two
//! hundred, and the texture needs no filtering. Both count without a graphics card.

use egui::{Color32, ColorImage, Context, TextureHandle, TextureId, TextureOptions, Ui};
use kurbo::{Affine, BezPath, Circle, Point, Rect, Shape as _};
use rustc_hash::FxHashMap;

use crate::export::raster;
use crate::figure::text::Font;

/// The longest side of a sprite, in pixels.
const LARGEST: usize = 512;
/// The texture's first side, and the most that it grows to. Every driver allows that.
const SIDES: (usize, usize) = (512, 2048);
/// Places and sizes are told apart to this many parts of a pixel.
pub const QUARTERS: f64 = 4.0;
/// The widths of lines are told apart to this many.
pub const SIXTEENTHS: f64 = 16.0;
/// The texels across a line, with its soft edges.
const ACROSS: usize = 128;
/// Computer Modern's hairlines are too pale at small sizes. A glyph's coverage is raised to this power.
const DARKENING: f32 = 0.88;

/// One thing in the texture. Equal sprites share their texels.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Sprite {
    /// An outline, and where it stands in its pixel, in quarters.
    Placed(SpriteShape, [i64; 2]),
    /// One row of texels, across a line of so many sixteenths and half a pixel on each side of it.
    Line(i64),
}

/// Sizes are in quarters of a pixel.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum SpriteShape {
    Glyph { font: Font, id: u32, size: i64 },
    Ring { inner: i64, outer: i64 },
}

impl SpriteShape {
    fn path(self, within: [i64; 2]) -> BezPath {
        let pixels = |quarters: i64| quarters as f64 / QUARTERS;
        let origin = Point::new(pixels(within[0]), pixels(within[1]));
        match self {
            Self::Glyph { font, id, size } => font.outline(id, origin, pixels(size)),
            Self::Ring { inner, outer } => {
                let circle = |radius| Circle::new(origin, pixels(radius)).to_path(0.01);
                let mut path = circle(outer);
                path.extend(circle(inner).reverse_subpaths());
                path
            }
        }
    }
}

impl Sprite {
    /// Its pixels round its origin, and the ink in each.
    fn draw(self) -> Option<(Rect, Vec<u8>)> {
        match self {
            Self::Placed(outline, within) => {
                let mut path = outline.path(within);
                let bounds = path.control_box().expand();
                if bounds.size().max_side() > LARGEST as f64 {
                    return None;
                }

                path.apply_affine(Affine::translate(-bounds.origin().to_vec2()));
                let mut inks =
                    raster::coverage(&path, [bounds.width() as usize, bounds.height() as usize])?;
                if matches!(outline, SpriteShape::Glyph { .. }) {
                    for ink in inks.iter_mut().filter(|ink| **ink > 0) {
                        *ink = ((f32::from(*ink) / 255.0).powf(DARKENING) * 255.0) as u8;
                    }
                }
                Some((bounds, inks))
            }
            Self::Line(width) => {
                let whole = width as f64 / SIXTEENTHS + 1.0;
                let ink = |index| {
                    let at = whole * (index as f64 + 0.5) / ACROSS as f64;
                    (255.0 * at.min(whole - at).min(1.0)).round() as u8
                };
                Some((
                    Rect::new(0.0, 0.0, ACROSS as f64, 1.0),
                    (0..ACROSS).map(ink).collect(),
                ))
            }
        }
    }
}

/// A sprite's pixels round its origin, and its place in the texture in shares.
#[derive(Clone, Copy)]
pub struct SpritePlace {
    pub bounds: Rect,
    pub uv: Rect,
}

/// Its first texel is white, for what is simply filled.
pub struct Atlas {
    texture: TextureHandle,
    side: usize,
    /// Every glyph on the screen is looked up in every frame, so the hash must be fast.
    slots: FxHashMap<Sprite, Option<SpritePlace>>,
    /// Sprites are packed in rows, called shelves. This is the next free position.
    next: [usize; 2],
    /// The whole rows of the texture from `top` to the foot of the last shelf. They go to the driver
    /// together, as each transfer is slow.
    rows: Vec<Color32>,
    top: usize,
    is_sent: bool,
}

impl egui::Plugin for Atlas {
    fn debug_name(&self) -> &'static str {
        "sprites"
    }

    fn on_end_pass(&mut self, _: &mut Ui) {
        self.send();
    }
}

impl Atlas {
    pub fn install(ctx: &Context) {
        ctx.add_plugin(Self::new(ctx, SIDES.0));
    }

    fn new(ctx: &Context, side: usize) -> Self {
        let blank = ColorImage::filled([side; 2], Color32::TRANSPARENT);
        let mut rows = vec![Color32::TRANSPARENT; side];
        rows[0] = Color32::WHITE;
        Self {
            texture: ctx.load_texture("sprites", blank, TextureOptions::NEAREST),
            side,
            slots: FxHashMap::default(),
            next: [2, 0],
            rows,
            top: 0,
            is_sent: false,
        }
    }

    pub fn texture(&self) -> TextureId {
        self.texture.id()
    }

    fn foot(&self) -> usize {
        self.top + self.rows.len() / self.side
    }

    fn send(&mut self) {
        if std::mem::replace(&mut self.is_sent, true) {
            return;
        }
        let image = ColorImage::new([self.side, self.foot() - self.top], self.rows.clone());
        self.texture
            .set_partial([0, self.top], image, TextureOptions::NEAREST);
        // Only the last shelf can still change.
        self.rows.drain(..(self.next[1] - self.top) * self.side);
        self.top = self.next[1];
    }

    pub fn slot(&mut self, ctx: &Context, sprite: Sprite) -> Option<SpritePlace> {
        if let Some(slot) = self.slots.get(&sprite) {
            return *slot;
        }
        let slot = sprite
            .draw()
            .map(|(bounds, inks)| self.shelve(ctx, bounds, &inks));
        self.slots.insert(sprite, slot);
        slot
    }

    fn shelve(&mut self, ctx: &Context, bounds: Rect, inks: &[u8]) -> SpritePlace {
        let width = bounds.width() as usize;
        let height = bounds.height() as usize;

        let mut place = self.next;
        if place[0] + width > self.side {
            place = [0, self.foot() + 1];
        }
        if place[1] + height > self.side {
            // egui keeps the old texture until this frame has been painted.
            self.send();
            *self = Self::new(ctx, (2 * self.side).min(SIDES.1));
            place = self.next;
        }

        let [left, top] = place;
        let length = self.rows.len().max((top + height - self.top) * self.side);
        self.rows.resize(length, Color32::TRANSPARENT);
        for (row, inks) in self
            .rows
            .chunks_mut(self.side)
            .skip(top - self.top)
            .zip(inks.chunks(width))
        {
            for (texel, ink) in row[left..].iter_mut().zip(inks) {
                *texel = Color32::from_white_alpha(*ink);
            }
        }

        self.next = [left + width + 1, top];
        self.is_sent = false;
        let uv = bounds
            .with_origin((left as f64, top as f64))
            .scale_from_origin(1.0 / self.side as f64);
        SpritePlace { bounds, uv }
    }
}
