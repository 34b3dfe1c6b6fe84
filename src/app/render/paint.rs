//! Scene items as egui shapes.

use std::sync::Arc;

use egui::epaint::{Mesh, Vertex};
use egui::{
    Color32, ColorImage, Context, Pos2, TextureHandle, TextureId, TextureOptions, Ui, pos2,
};
use kurbo::Point;

use super::coordinates::to_pos;
use super::stamp::{RIM, Stamp, stamp};
use super::theme::color;
use super::tile::TextureTile;
use crate::figure::{Bitmap, Color, Item, Shape, Stripes};
use crate::model::geometry::{self, HalfPlane};

/// Up to this many crossings are polygons, which cover far fewer pixels than two textured rectangles.
const MAX_POLYGONS: usize = 600;

/// Holds the textures that stripes are drawn with, and reuses them from frame to frame.
#[derive(Default)]
pub struct SceneRenderer {
    textures: Vec<TextureHandle>,
    /// How many of them this frame has used.
    used: usize,
    /// The bitmaps of the last frame, which are too large to send to the screen again on each.
    bitmaps: Vec<(Bitmap, TextureHandle)>,
}

impl SceneRenderer {
    /// The shapes that draw these `items`.
    pub fn shapes(&mut self, ui: &Ui, mut items: &[Item]) -> Vec<egui::Shape> {
        let ctx = ui.ctx();
        let mut shapes = Vec::new();
        let pixel = f64::from(ctx.pixels_per_point()).recip();
        self.used = 0;
        let old_bitmaps = std::mem::take(&mut self.bitmaps);

        while let Some((item, rest)) = items.split_first() {
            // A run of repeating stripes is one tile.
            if let Some(tile) = TextureTile::of(items, pixel) {
                let texture = self.texture(ctx, tile.image(pixel), TextureOptions::LINEAR_REPEAT);
                items = &items[tile.items..];
                let parts = in_sight(tile.area, items).into_iter();
                shapes.extend(parts.map(|part| {
                    textured(part, texture, Color32::WHITE, |corner| tile.place(corner))
                }));
                continue;
            }

            // Of a large rectangle, only what no later one hides is drawn.
            if let Some((rect, fill)) = large_rectangle(item) {
                stamp(ctx, &mut shapes, |stamp| {
                    for part in in_sight(rect, rest) {
                        stamp.polygon(&geometry::corners(part), fill);
                    }
                });
                items = rest;
                continue;
            }

            match item {
                Item::Shape(Shape::Bitmap(bitmap)) => {
                    shapes.push(self.bitmap(ctx, bitmap, &old_bitmaps));
                }
                Item::Shape(shape) => add_shape(ctx, shape, &mut shapes),
                Item::Stripes { stripes, color, .. } => {
                    shapes.push(self.stripes(ctx, stripes, *color));
                }
                Item::Crossing {
                    stripes: [first, second],
                    color,
                    ..
                } if first.bands.len() * second.bands.len() <= MAX_POLYGONS
                    && first.is_solid()
                    && second.is_solid() =>
                {
                    stamp(ctx, &mut shapes, |stamp| {
                        add_gaps(stamp, &first.crossings(second), first.area, *color, pixel);
                    });
                }
                Item::Crossing {
                    stripes: [first, second],
                    color,
                    ground,
                } => {
                    shapes.extend([
                        self.stripes(ctx, first, *color),
                        self.stripes(ctx, &second.inverse(), *ground),
                    ]);
                }
            }
            items = rest;
        }
        shapes
    }

    fn texture(&mut self, ctx: &Context, image: ColorImage, options: TextureOptions) -> TextureId {
        match self.textures.get_mut(self.used) {
            Some(texture) => texture.set(image, options),
            None => self
                .textures
                .push(ctx.load_texture("stripes", image, options)),
        }
        self.used += 1;
        self.textures[self.used - 1].id()
    }

    fn bitmap(
        &mut self,
        ctx: &Context,
        bitmap: &Bitmap,
        old: &[(Bitmap, TextureHandle)],
    ) -> egui::Shape {
        let is_same = |(other, _): &&(Bitmap, TextureHandle)| {
            Arc::ptr_eq(&other.pixels, &bitmap.pixels) && other.colors == bitmap.colors
        };
        let texture = if let Some((_, texture)) = old.iter().find(is_same) {
            texture.clone()
        } else {
            let colors = bitmap.colors.map(color);
            let pixels = bitmap
                .pixels
                .iter()
                .map(|pixel| colors[usize::from(*pixel)]);
            let image = ColorImage::new(bitmap.size, pixels.collect());
            ctx.load_texture("bitmap", image, TextureOptions::NEAREST)
        };

        let area = bitmap.area;
        let shape = textured(area, texture.id(), Color32::WHITE, |corner| {
            pos2(
                ((corner.x - area.x0) / area.width()) as f32,
                ((corner.y - area.y0) / area.height()) as f32,
            )
        });
        self.bitmaps.push((bitmap.clone(), texture));
        shape
    }

    /// One rectangle, textured with the stripes' profile along their normal.
    fn stripes(&mut self, ctx: &Context, stripes: &Stripes, ink: Color) -> egui::Shape {
        let (low, high) = stripes.extent();
        let max = ctx.input(|input| input.max_texture_side) as f64 - 1.0;
        let pixel = f64::from(ctx.pixels_per_point())
            .recip()
            .max((high - low) / max);
        let samples_per_pixel = if 3.0 * (high - low) / pixel <= max {
            3
        } else {
            1
        };
        let profile = stripes.profile(pixel, samples_per_pixel);
        let texel = |share: &f32| Color32::from_white_alpha((share * 255.0).round() as u8);
        let image = ColorImage::new(
            [profile.samples.len(), 1],
            profile.samples.iter().map(texel).collect(),
        );

        let texture = self.texture(ctx, image, TextureOptions::LINEAR);
        textured(stripes.area, texture, color(ink), |corner| {
            pos2(
                ((stripes.normal.dot(corner.to_vec2()) - low) / (high - low)) as f32,
                0.5,
            )
        })
    }
}

/// The rectangle and the colour of an item that is an opaque one, and large enough to be costly.
fn large_rectangle(item: &Item) -> Option<(kurbo::Rect, Color)> {
    /// The least area of such a rectangle, in square points.
    const LARGE: f64 = 10_000.0;

    let Item::Shape(Shape::Fill { polygons, color }) = item else {
        return None;
    };
    let [polygon] = &polygons[..] else {
        return None;
    };

    let bounds = polygon.iter().fold(
        kurbo::Rect::from_origin_size(*polygon.first()?, (0.0, 0.0)),
        |bounds, corner| bounds.union_pt(*corner),
    );
    let is_whole = bounds.area() - geometry::signed_area(polygon).abs() < 0.01;
    (is_whole && bounds.area() > LARGE && color.0[3] == 255).then_some((bounds, *color))
}

/// The parts of `area` that no large rectangle among the `later` items hides, such as an inset.
fn in_sight(area: kurbo::Rect, later: &[Item]) -> Vec<kurbo::Rect> {
    let mut parts = vec![area];
    for (cover, _) in later.iter().filter_map(large_rectangle) {
        parts = parts
            .into_iter()
            .flat_map(|part| around(part, cover))
            .filter(|part| !part.is_zero_area())
            .collect();
    }
    parts
}

/// What `cover` leaves of `part`: the rectangles above and below it, and to its left and right.
fn around(part: kurbo::Rect, cover: kurbo::Rect) -> Vec<kurbo::Rect> {
    let hidden = part.intersect(cover);
    if hidden.is_zero_area() {
        return vec![part];
    }

    let kurbo::Rect { x0, y0, x1, y1 } = hidden;
    let sides = [
        (part.x0, part.y0, part.x1, y0),
        (part.x0, y1, part.x1, part.y1),
        (part.x0, y0, x0, y1),
        (x1, y0, part.x1, y1),
    ];
    sides
        .map(|(x0, y0, x1, y1)| kurbo::Rect::new(x0, y0, x1, y1))
        .into()
}

fn textured(
    area: kurbo::Rect,
    texture: TextureId,
    color: Color32,
    place: impl Fn(Point) -> Pos2,
) -> egui::Shape {
    let vertex = |corner| Vertex {
        pos: to_pos(corner),
        uv: place(corner),
        color,
    };
    let mut mesh = Mesh::with_texture(texture);
    mesh.vertices
        .extend(geometry::corners(area).into_iter().map(vertex));
    mesh.indices = vec![0, 1, 2, 0, 2, 3];
    mesh.into()
}

/// Gaps, each with a rim that lies half inside it, so that a gap is drawn no larger than it is. One
/// that is thinner than a pixel is made paler instead.
fn add_gaps(
    stamp: &mut Stamp<'_>,
    polygons: &[Vec<Point>],
    area: kurbo::Rect,
    fill: Color,
    pixel: f64,
) {
    for polygon in polygons {
        let size = geometry::signed_area(polygon).abs();
        let sign = geometry::signed_area(polygon).signum();
        let edges = || geometry::edges(polygon).filter(|edge| edge.length() > 1e-9);
        // The radius of its incircle, if it has one.
        let depth = 2.0 * size / edges().map(kurbo::Line::length).sum::<f64>();
        let inward = (RIM * pixel / 2.0).min(0.75 * depth);

        let is_on_the_frame =
            |edge: &kurbo::Line| !area.inflate(-1e-6, -1e-6).contains(edge.midpoint());
        let planes = edges().filter(|edge| !is_on_the_frame(edge)).map(|edge| {
            let normal = (edge.p1 - edge.p0).normalize().turn_90() * sign;
            HalfPlane::through(edge.p0 + normal * inward, normal)
        });
        let core = geometry::clip(polygon, planes);
        stamp.polygon(&core, fill.faded((2.0 * depth / pixel).min(1.0)));
    }
}

/// Adds a `shape` of the scene to egui's `shapes`.
pub fn add_shape(ctx: &Context, shape: &Shape, shapes: &mut Vec<egui::Shape>) {
    stamp(ctx, shapes, |stamp| match shape {
        Shape::Fill { polygons, color } => {
            for polygon in polygons {
                stamp.polygon(polygon, *color);
            }
        }
        Shape::Stroke {
            lines,
            width,
            color: ink,
        } => {
            for line in lines {
                stamp.path(line, *width, *ink);
                // Round ends are drawn only on thick lines, where they can be seen.
                if *width > 2.0 && color(*ink).is_opaque() {
                    for end in line.first().into_iter().chain(line.last()) {
                        let at = to_pos(*end);
                        let radius = *width as f32 / 2.0;
                        stamp.other(egui::Shape::circle_filled(at, radius, color(*ink)));
                    }
                }
            }
        }
        Shape::Discs {
            centres,
            radius,
            color,
        } => {
            for centre in centres {
                stamp.ring(*centre, 0.0, *radius, *color);
            }
        }
        Shape::Rings {
            centres,
            radius,
            width,
            color,
        } => {
            for centre in centres {
                stamp.ring(*centre, radius - width / 2.0, radius + width / 2.0, *color);
            }
        }
        Shape::Label(label) => stamp.label(label),
        // A bitmap needs a texture, so `SceneRenderer` draws it.
        Shape::Bitmap(_) | Shape::Tag(_) => {}
    });
}
