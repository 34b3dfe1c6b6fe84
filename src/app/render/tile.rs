//! Layers of repeating stripes, merged into one small texture.
//!
//! Without a graphics card a frame costs what its pixels do, once for each layer over them. A periodic
//! lawn is five layers, but all depend only on the offsets along two normals and repeat in both. So
//! one period of them is painted here, and laid over the lawn once.

use egui::{Color32, ColorImage, Pos2, pos2};
use kurbo::{Point, Rect, Vec2};

use crate::figure::{Color, Item, LARGEST_TILE, Shape, Stripes};
use crate::model::geometry;

/// Fewer texels to a pixel than this would blur the thinnest lines.
const TEXELS: f64 = 2.0;

/// A direction in which a tile repeats, and the distance after which it does.
#[derive(Clone, Copy, PartialEq)]
struct Axis {
    normal: Vec2,
    period: f64,
}

/// Items of a scene that together repeat along one or two axes.
pub struct TextureTile<'a> {
    pub area: Rect,
    /// How many items it stands for.
    pub items: usize,
    ground: Option<Color>,
    /// One or two.
    axes: Vec<Axis>,
    /// Each has its colour where all of its stripes are inked.
    layers: Vec<(&'a [Stripes], Color)>,
}

fn layer(item: &Item) -> Option<(&[Stripes], Color)> {
    match item {
        Item::Stripes { stripes, color, .. } => Some((std::slice::from_ref(stripes), *color)),
        Item::Crossing { stripes, color, .. } => Some((stripes, *color)),
        Item::Shape(_) => None,
    }
}

impl<'a> TextureTile<'a> {
    /// The tile for as many of the first `items` as can share one.
    pub fn of(items: &'a [Item], pixel: f64) -> Option<Self> {
        let (fill, rest) = match items.split_first()? {
            (Item::Shape(Shape::Fill { polygons, color }), rest) => {
                (Some((polygons, *color)), rest)
            }
            _ => (None, items),
        };
        let area = layer(rest.first()?)?.0[0].area;
        let mut tile = Self {
            area,
            items: usize::from(fill.is_some()),
            ground: None,
            axes: Vec::new(),
            layers: Vec::new(),
        };

        // A fill under the stripes joins the tile if it covers exactly their area.
        if let Some((polygons, color)) = fill {
            let is_corner = |corner: &Point| {
                geometry::corners(area)
                    .iter()
                    .any(|own| own.distance(*corner) < 1e-3)
            };
            let [polygon] = &polygons[..] else {
                return None;
            };
            let is_whole = (geometry::signed_area(polygon).abs() - area.area()).abs() < 1.0
                && polygon.iter().all(is_corner);
            tile.ground = Some(is_whole.then_some(color)?);
        }

        // Layers join it for as long as they repeat along the same one or two axes.
        for (stripes, color) in rest.iter().map_while(layer) {
            let mut axes = tile.axes.clone();
            for stripes in stripes {
                let (low, high) = stripes.extent();
                // The period that is copied must lie clear of the stripes' two ends.
                let fits = |period: &f64| {
                    *period <= LARGEST_TILE * pixel
                        && 3.0 * period <= high - low
                        && stripes.area == area
                };
                match stripes.period.filter(fits).map(|period| Axis {
                    normal: stripes.normal,
                    period,
                }) {
                    Some(axis) if axes.contains(&axis) => {}
                    Some(axis) if axes.len() < 2 => axes.push(axis),
                    _ => return (!tile.layers.is_empty()).then_some(tile),
                }
            }

            tile.axes = axes;
            tile.layers.push((stripes, color));
            tile.items += 1;
        }
        Some(tile)
    }

    /// Where a point of the page is in the texture, which repeats.
    pub fn place(&self, point: Point) -> Pos2 {
        let along =
            |axis: &Axis| (axis.normal.dot(point - self.area.center()) / axis.period) as f32;
        pos2(along(&self.axes[0]), self.axes.get(1).map_or(0.5, along))
    }

    /// One period of all the layers, for a screen whose pixels have this size.
    pub fn image(&self, pixel: f64) -> ColorImage {
        // WebGL 1 repeats only a texture whose sides are powers of two.
        let side =
            |axis: &Axis| ((TEXELS * axis.period / pixel).ceil() as usize).next_power_of_two();
        let size = [0, 1].map(|index| self.axes.get(index).map_or(1, side));

        let opaque = |Color([r, g, b, _]): Color| Color([r, g, b, 255]);
        let ground = self.ground.map_or([0.0; 4], |ground| {
            opaque(ground)
                .0
                .map(|channel| f32::from(channel) * ground.opacity() as f32)
        });
        let mut texels = vec![ground; size[0] * size[1]];
        for (stripes, color) in &self.layers {
            let shares = self.inked_shares(stripes, size, pixel);

            let ink = opaque(*color).0.map(f32::from);
            let rows = texels.chunks_mut(size[0]).zip(&shares[1]);
            for (row, down) in rows.filter(|(_, down)| **down > 0.0) {
                let strength = down * color.opacity() as f32;
                for (texel, across) in row.iter_mut().zip(&shares[0]) {
                    let amount = across * strength;
                    *texel = [0, 1, 2, 3]
                        .map(|channel| texel[channel] + (ink[channel] - texel[channel]) * amount);
                }
            }
        }

        let color = |texel: [f32; 4]| {
            let [r, g, b, a] = texel.map(|channel| (channel + 0.5) as u8);
            Color32::from_rgba_premultiplied(r, g, b, a)
        };
        ColorImage::new(size, texels.into_iter().map(color).collect())
    }

    /// How much of each column and of each row of the texture these `stripes` ink.
    fn inked_shares(&self, stripes: &[Stripes], size: [usize; 2], pixel: f64) -> [Vec<f32>; 2] {
        let mut shares = size.map(|side| vec![1.0; side]);
        for (axis, shares) in self.axes.iter().zip(&mut shares) {
            let origin = axis.normal.dot(self.area.center().to_vec2());
            let step = axis.period / shares.len() as f64;
            for profile in stripes
                .iter()
                .filter(|stripes| stripes.normal == axis.normal)
                .map(|stripes| stripes.profile_over(origin..origin + axis.period, pixel, 3))
            {
                for (index, share) in shares.iter_mut().enumerate() {
                    *share *= profile.at(origin + (index as f64 + 0.5) * step);
                }
            }
        }
        shares
    }
}
