//! A scene as pixels, with no GPU, a strip of rows at a time so that memory stays small.

use kurbo::Rect;
use tiny_skia::{FillRule, LineCap, LineJoin, Paint, PathBuilder, Pixmap, Stroke, Transform};

use super::outline::{Outline, build_path};
use crate::error::{ErrorKind, Result};
use crate::figure::{Color, Item, Scene, Stripes};

const PIXELS_IN_A_STRIP: u32 = 1 << 18;
const SAMPLES_IN_A_PIXEL: usize = 9;
/// The fixed-point positions of [`Lookup`] have this many fractional bits.
const FRACTION: u32 = 32;

/// A stripes' profile, indexed by pixel.
struct Lookup {
    /// Shares out of 256.
    samples: Vec<u16>,
    origin: i64,
    per_column: i64,
    per_row: i64,
}

impl Lookup {
    fn new(stripes: &Stripes, pixel: f64) -> Self {
        let profile = stripes.profile(pixel, SAMPLES_IN_A_PIXEL);
        let fixed = |offset: f64| (offset / profile.step * 2_f64.powi(FRACTION as i32)) as i64;
        let along = stripes.normal * pixel;
        Self {
            samples: profile.samples.iter().map(|share| (share * 256.0).round() as u16).collect(),
            origin: fixed(along.x.midpoint(along.y) - profile.start),
            per_column: fixed(along.x),
            per_row: fixed(along.y),
        }
    }

    fn at(&self, column: usize, row: usize) -> u32 {
        let index = (self.origin + column as i64 * self.per_column + row as i64 * self.per_row) >> FRACTION;
        self.samples[(index as usize).min(self.samples.len() - 1)].into()
    }
}

enum Step {
    Path(tiny_skia::Path, Paint<'static>, Option<Stroke>),
    /// Ink in proportion to one profile, or to the product of two, on the pixels of a rectangle.
    Shade(Rect, Lookup, Option<Lookup>, Color),
}

pub struct Raster {
    pub width: u32,
    pub height: u32,
    scale: f32,
    background: Option<Color>,
    steps: Vec<Step>,
}

fn skia(Color([r, g, b, a]): Color) -> tiny_skia::Color {
    tiny_skia::Color::from_rgba8(r, g, b, a)
}

impl Raster {
    pub fn new(scene: &Scene) -> Self {
        let pixel = scene.pixel;
        let pixels = |stripes: &Stripes| stripes.area.scale_from_origin(pixel.recip()).round();
        let step = |item: &Item| match item {
            Item::Shape(shape) => {
                let Outline { path, color, stroke } = Outline::of(shape);
                let mut paint = Paint::default();
                paint.set_color(skia(color));
                let round = |width| Stroke {
                    width: width as f32,
                    line_cap: LineCap::Round,
                    line_join: LineJoin::Round,
                    ..Stroke::default()
                };
                Some(Step::Path(build_path!(PathBuilder::new(), path)?, paint, stroke.map(round)))
            }
            Item::Stripes { stripes, color, .. } => {
                Some(Step::Shade(pixels(stripes), Lookup::new(stripes, pixel), None, *color))
            }
            Item::Crossing { stripes: [first, second], color, .. } => Some(Step::Shade(
                pixels(first),
                Lookup::new(first, pixel),
                Some(Lookup::new(second, pixel)),
                *color,
            )),
        };
        Self {
            width: (scene.size.width / pixel).round() as u32,
            height: (scene.size.height / pixel).round() as u32,
            scale: pixel.recip() as f32,
            background: scene.background,
            steps: scene.items.iter().filter_map(step).collect(),
        }
    }

    /// Hands each strip, from the top, to `take` as RGBA that is not premultiplied, with the share
    /// of the image that is done. The next strip is painted on another thread meanwhile.
    pub fn strips(&self, mut take: impl FnMut(&mut [u8], f64) -> Result<()>) -> Result<()> {
        let rows = (PIXELS_IN_A_STRIP / self.width.max(1)).clamp(1, self.height.max(1));
        let tops = (0..self.height).step_by(rows as usize);
        std::thread::scope(|scope| {
            let (sender, strips) = std::sync::mpsc::sync_channel(1);
            let mut painted = tops.clone().map(move |top| self.strip(top, rows.min(self.height - top)));
            std::thread::Builder::new()
                .spawn_scoped(scope, move || painted.try_for_each(|strip| sender.send(strip)).is_ok())
                .map_err(|error| ErrorKind::System.because(format!("drawing could not start: {error}")))?;
            for (strip, top) in strips.into_iter().zip(tops) {
                let mut strip = strip.ok_or_else(|| ErrorKind::System.because("the image has no pixels"))?;
                take(&mut strip, (f64::from(top + rows) / f64::from(self.height)).min(1.0))?;
            }
            Ok(())
        })
    }

    fn strip(&self, top: u32, rows: u32) -> Option<Vec<u8>> {
        let mut strip = Pixmap::new(self.width, rows)?;
        self.paint(&mut strip, top);
        Some(if self.background.is_some() { strip.take() } else { strip.take_demultiplied() })
    }

    /// The whole image as RGBA.
    pub fn rgba(&self) -> Result<Vec<u8>> {
        let mut all = Vec::new();
        self.strips(|strip, _| {
            all.extend_from_slice(strip);
            Ok(())
        })?;
        Ok(all)
    }

    fn paint(&self, strip: &mut Pixmap, top: u32) {
        strip.fill(self.background.map_or(tiny_skia::Color::TRANSPARENT, skia));
        let place = Transform::from_row(self.scale, 0.0, 0.0, self.scale, 0.0, -(top as f32));
        for step in &self.steps {
            match step {
                Step::Path(path, paint, None) => strip.fill_path(path, paint, FillRule::Winding, place, None),
                Step::Path(path, paint, Some(stroke)) => strip.stroke_path(path, paint, stroke, place, None),
                Step::Shade(area, first, None, color) => {
                    shade(strip, top, *area, *color, |x, y| first.at(x, y));
                }
                Step::Shade(area, first, Some(second), color) => {
                    shade(strip, top, *area, *color, |x, y| (first.at(x, y) * second.at(x, y)) >> 8);
                }
            }
        }
    }
}

/// Blends `color` over the pixels of `area`, each by `share` out of 256.
fn shade(
    strip: &mut Pixmap,
    top: u32,
    area: Rect,
    Color([r, g, b, a]): Color,
    share: impl Fn(usize, usize) -> u32,
) {
    // Two channels at a time, each with a byte of room above it.
    const PAIR: u32 = 0x00FF_00FF;
    let ink = u32::from_ne_bytes([r, g, b, 255]);
    let opacity = u32::from(a) + u32::from(a >> 7);
    let width = strip.width() as usize;
    let columns = (area.x0 as usize).min(width)..(area.x1 as usize).min(width);
    let rows = strip.data_mut().as_chunks_mut::<4>().0.chunks_exact_mut(width).zip(top as usize..);
    for (row, y) in rows.filter(|(_, y)| (area.y0 as usize..area.y1 as usize).contains(y)) {
        for (pixel, x) in row[columns.clone()].iter_mut().zip(columns.clone()) {
            let amount = (share(x, y) * opacity) >> 8;
            let old = u32::from_ne_bytes(*pixel);
            let blend = |old: u32, ink: u32| {
                (((old & PAIR) * (256 - amount) + (ink & PAIR) * amount + 0x0080_0080) >> 8) & PAIR
            };
            *pixel = (blend(old, ink) | blend(old >> 8, ink >> 8) << 8).to_ne_bytes();
        }
    }
}
