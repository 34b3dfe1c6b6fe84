//! Labels in the window. Words are egui's; formulas are drawn from an atlas of their own.
//!
//! egui moves each piece of text onto whole pixels, which would unsettle a formula's spacing and part
//! a root sign from its bar. Here a glyph is drawn for the very place in a pixel where it stands.

use std::collections::HashMap;
use std::sync::Arc;

use egui::epaint::Mesh;
use egui::mutex::Mutex;
use egui::{Color32, ColorImage, Context, FontId, Id, Shape, TextureHandle, TextureOptions, Ui};
use kurbo::{Affine, BezPath, Point, Rect, Shape as _, Vec2};

use super::paint::{from_rect, to_pos};
use super::theme::{self, color};
use crate::export::raster;
use crate::figure::font::Font;
use crate::figure::formula::Formula;
use crate::figure::{Color, Label, Set};

const ATLAS_SIDE: usize = 1024;
/// Places and sizes are told apart to this share of a pixel.
const QUARTERS: f64 = 4.0;
/// Computer Modern's hairlines are too pale at small sizes. Coverage is raised to this power.
const DARKENING: f32 = 0.88;

/// A glyph's font and number, its size, and where it stands in its pixel, the last three in quarters.
type Key = (Font, u32, [i64; 3]);

/// A glyph's pixels round its origin, and its place in the atlas in shares.
#[derive(Clone, Copy)]
struct Slot {
    bounds: Rect,
    uv: Rect,
}

struct Atlas {
    texture: TextureHandle,
    slots: HashMap<Key, Option<Slot>>,
    /// Glyphs stand in rows. This is the next free place, and the foot of its row.
    next: [usize; 2],
    foot: usize,
}

impl Atlas {
    fn new(ctx: &Context) -> Self {
        let blank = ColorImage::filled([ATLAS_SIDE; 2], Color32::TRANSPARENT);
        Self {
            texture: ctx.load_texture("formulas", blank, TextureOptions::NEAREST),
            slots: HashMap::new(),
            next: [0, 0],
            foot: 0,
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

    fn draw(&mut self, ctx: &Context, (font, glyph, quarters): Key) -> Option<Slot> {
        let [size, x, y] = quarters.map(|value| value as f64 / QUARTERS);
        let mut path = BezPath::new();
        font.draw(glyph, Point::new(x, y), size, &mut path);
        let bounds = path.bounding_box().expand();
        let size = [bounds.width() as usize, bounds.height() as usize];
        if size[0].max(size[1]) > ATLAS_SIDE {
            return None;
        }
        path.apply_affine(Affine::translate(-bounds.origin().to_vec2()));
        let texel = |share: u8| {
            Color32::from_white_alpha(((f32::from(share) / 255.0).powf(DARKENING) * 255.0) as u8)
        };
        let texels = raster::coverage(&path, size)?.into_iter().map(texel);
        if self.next[0] + size[0] > ATLAS_SIDE {
            self.next = [0, self.foot];
        }
        if self.next[1] + size[1] > ATLAS_SIDE {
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
            .scale_from_origin(1.0 / ATLAS_SIDE as f64);
        Some(Slot { bounds, uv })
    }
}

fn add_formula(
    ctx: &Context,
    formula: &Formula,
    origin: Point,
    size: f64,
    ink: Color,
    shapes: &mut Vec<Shape>,
) {
    let shared = ctx.data_mut(|data| {
        data.get_temp_mut_or_default::<Arc<Mutex<Option<Atlas>>>>(Id::unique("formulas"))
            .clone()
    });
    let mut atlas = shared.lock();
    let atlas = atlas.get_or_insert_with(|| Atlas::new(ctx));
    // From here on all is in pixels.
    let density = f64::from(ctx.pixels_per_point());
    let (origin, size) = (origin.to_vec2() * density, size * density);
    let on_screen = |rect: Rect| from_rect(rect.scale_from_origin(density.recip()));
    let mut mesh = Mesh::with_texture(atlas.texture.id());
    for glyph in &formula.glyphs {
        let at = origin + glyph.origin.to_vec2() * size;
        let (pixel, within) = (at.floor(), at - at.floor());
        let quarters =
            [glyph.size * size, within.x, within.y].map(|value| (value * QUARTERS).round() as i64);
        let Some(slot) = atlas.slot(ctx, (glyph.font, glyph.id, quarters)) else {
            continue;
        };
        if mesh.texture_id != atlas.texture.id() {
            shapes
                .push(std::mem::replace(&mut mesh, Mesh::with_texture(atlas.texture.id())).into());
        }
        mesh.add_rect_with_uv(
            on_screen(slot.bounds + pixel),
            from_rect(slot.uv),
            color(glyph.color.unwrap_or(ink)),
        );
    }
    shapes.push(mesh.into());
    let mut bars = Mesh::default();
    for (rule, tint) in &formula.rules {
        // A bar fills whole rows of pixels, so that it is crisp, and is paler if it is thinner than those.
        let rule = rule.scale_from_origin(size) + origin;
        let rows = rule.height().round().max(1.0);
        let top = (rule.center().y - rows / 2.0).round();
        let strength = (rule.height() / rows).sqrt().min(1.0);
        bars.add_colored_rect(
            on_screen(Rect::new(rule.x0, top, rule.x1, top + rows)),
            color(tint.unwrap_or(ink).faded(strength)),
        );
    }
    shapes.extend((!bars.is_empty()).then(|| bars.into()));
}

pub fn add_label(ui: &Ui, label: &Label, shapes: &mut Vec<Shape>) {
    enum Span {
        Words(Arc<egui::Galley>),
        Formula(std::rc::Rc<Formula>),
    }
    let size = label.size;
    let spans = label
        .text
        .spans
        .iter()
        .map(|(face, part)| match face.set(part) {
            Set::Words(font) => {
                // Each size fills egui's atlas anew, and text that shrinks to fit would take them all.
                let size = ((size * QUARTERS).floor() / QUARTERS).max(1.0) as f32;
                let font = if font == Font::SEMIBOLD {
                    theme::strong(size)
                } else {
                    FontId::proportional(size)
                };
                let galley = ui
                    .painter()
                    .layout_no_wrap(part.clone(), font, color(label.color));
                (f64::from(galley.size().x), Span::Words(galley))
            }
            Set::Formula(formula) => (formula.width * size, Span::Formula(formula)),
        });
    let spans: Vec<_> = spans.collect();
    let width: f64 = spans.iter().map(|(width, _)| width).sum();
    let density = f64::from(ui.ctx().pixels_per_point());
    let mut pen = Point::new(
        label.at.x - width * label.align.share(),
        (label.baseline() * density).round() / density,
    );
    for (width, span) in spans {
        match span {
            Span::Words(galley) => {
                let baseline = galley
                    .rows
                    .first()
                    .and_then(|row| Some(row.pos.y + row.glyphs.first()?.pos.y));
                let corner = pen - Vec2::new(0.0, baseline.unwrap_or(0.0).into());
                shapes.push(Shape::galley(to_pos(corner), galley, color(label.color)));
            }
            Span::Formula(formula) => {
                add_formula(ui.ctx(), &formula, pen, size, label.color, shapes);
            }
        }
        pen.x += width;
    }
}
