//! A scene as pixels, with no GPU, a strip of rows at a time so that memory stays small.

use std::sync::{Arc, mpsc};

use kurbo::Rect;
use tiny_skia::{FillRule, LineCap, LineJoin, Paint, PathBuilder, Pixmap, Stroke, Transform};

use super::outline::{Outline, build_path};
use crate::figure::{Bitmap, Color, Item, Scene, Shape, Stripes};
use crate::steps::Pace;

/// About how many pixels are painted at a time.
const PIXELS_IN_A_STRIP: u32 = 1 << 18;
/// The samples of a stripes' profile to each pixel.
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
            samples: profile
                .samples
                .iter()
                .map(|share| (share * 256.0).round() as u16)
                .collect(),
            origin: fixed(along.x.midpoint(along.y) - profile.start),
            per_column: fixed(along.x),
            per_row: fixed(along.y),
        }
    }

    fn at(&self, column: usize, row: usize) -> u32 {
        let index =
            (self.origin + column as i64 * self.per_column + row as i64 * self.per_row) >> FRACTION;
        self.samples[(index as usize).min(self.samples.len() - 1)].into()
    }
}

/// One thing to paint, made ready once for all strips.
enum PaintOperation {
    Path(tiny_skia::Path, Paint<'static>, Option<Stroke>),
    /// Ink in proportion to one profile, or to the product of two, on the pixels of a rectangle.
    Shade(Rect, Lookup, Option<Lookup>, Color),
    /// Its area is in pixels.
    Bitmap(Bitmap),
}

/// A shape in parts, so that a strip need not go through all the markers of a tall image.
fn parts(shape: &Shape) -> Vec<Shape> {
    /// The most markers in one part.
    const MARKERS: usize = 16;
    match *shape {
        Shape::Discs {
            ref centres,
            radius,
            color,
        } => centres
            .chunks(MARKERS)
            .map(|some| Shape::Discs {
                centres: some.into(),
                radius,
                color,
            })
            .collect(),
        Shape::Rings {
            ref centres,
            radius,
            width,
            color,
        } => centres
            .chunks(MARKERS)
            .map(|some| Shape::Rings {
                centres: some.into(),
                radius,
                width,
                color,
            })
            .collect(),
        _ => vec![shape.clone()],
    }
}

impl PaintOperation {
    fn of(
        Outline {
            path,
            color,
            stroke,
        }: Outline,
    ) -> Option<Self> {
        let mut paint = Paint::default();
        paint.set_color(skia(color));
        let stroke = stroke.map(|width| Stroke {
            width: width as f32,
            line_cap: LineCap::Round,
            line_join: LineJoin::Round,
            ..Stroke::default()
        });
        Some(Self::Path(
            build_path!(PathBuilder::new(), path)?,
            paint,
            stroke,
        ))
    }

    /// What paints an `item` of a scene whose pixels have this size.
    fn of_item(item: &Item, pixel: f64) -> Vec<Self> {
        let pixels = |stripes: &Stripes| stripes.area.scale_from_origin(pixel.recip()).round();
        match item {
            Item::Shape(Shape::Bitmap(bitmap)) => vec![PaintOperation::Bitmap(Bitmap {
                area: bitmap.area.scale_from_origin(pixel.recip()).round(),
                ..bitmap.clone()
            })],
            Item::Shape(shape) => parts(shape)
                .iter()
                .flat_map(Outline::of)
                .filter_map(PaintOperation::of)
                .collect(),
            Item::Stripes { stripes, color, .. } => vec![PaintOperation::Shade(
                pixels(stripes),
                Lookup::new(stripes, pixel),
                None,
                *color,
            )],
            Item::Crossing {
                stripes: [first, second],
                color,
                ..
            } => vec![PaintOperation::Shade(
                pixels(first),
                Lookup::new(first, pixel),
                Some(Lookup::new(second, pixel)),
                *color,
            )],
        }
    }
}

/// How much of each pixel of a small image a path fills, out of 255 and row by row.
pub fn coverage(path: &kurbo::BezPath, [width, height]: [usize; 2]) -> Option<Vec<u8>> {
    let mut mask = tiny_skia::Mask::new(width as u32, height as u32)?;
    mask.fill_path(
        &build_path!(PathBuilder::new(), path)?,
        FillRule::Winding,
        true,
        Transform::identity(),
    );
    Some(mask.take())
}

/// Some rows of an image, and the share of it that is done with them.
pub struct Strip {
    /// Not premultiplied.
    pub rgba: Vec<u8>,
    pub done: f64,
}

/// A whole picture as pixels, row by row from the top.
#[derive(Clone)]
pub struct Image {
    /// The width and the height.
    pub size: [u32; 2],
    /// Not premultiplied.
    pub rgba: Vec<u8>,
}

/// A scene that is ready to be painted at its size in pixels.
pub struct Raster {
    pub width: u32,
    pub height: u32,
    scale: f32,
    background: Option<Color>,
    steps: Vec<PaintOperation>,
}

fn skia(Color([r, g, b, a]): Color) -> tiny_skia::Color {
    tiny_skia::Color::from_rgba8(r, g, b, a)
}

impl Raster {
    pub fn new(scene: &Scene) -> Self {
        let pixel = scene.pixel;
        Self {
            width: (scene.size.width / pixel).round() as u32,
            height: (scene.size.height / pixel).round() as u32,
            scale: pixel.recip() as f32,
            background: scene.background,
            steps: scene
                .items
                .iter()
                .flat_map(|item| PaintOperation::of_item(item, pixel))
                .collect(),
        }
    }

    /// The strips of the image, from the top. Where there are threads, the next one is painted while
    /// the caller works on this one.
    pub fn strips(self) -> Box<dyn Iterator<Item = Strip>> {
        let rows = (PIXELS_IN_A_STRIP / self.width.max(1)).max(1);
        let tops = (0..self.height).step_by(rows as usize);
        let raster = Arc::new(self);
        let strips = tops.filter_map(move |top| raster.strip(top, rows.min(raster.height - top)));
        let (sender, painted) = mpsc::sync_channel(1);
        let mut ahead = strips.clone();
        let paint_ahead = move || ahead.try_for_each(|strip| sender.send(strip)).is_ok();
        match std::thread::Builder::new().spawn(paint_ahead) {
            Ok(_) => Box::new(painted.into_iter()),
            Err(_) => Box::new(strips),
        }
    }

    fn strip(&self, top: u32, rows: u32) -> Option<Strip> {
        let mut strip = Pixmap::new(self.width, rows)?;
        self.paint(&mut strip, top);
        let rgba = if self.background.is_some() {
            strip.take()
        } else {
            strip.take_demultiplied()
        };
        Some(Strip {
            rgba,
            done: f64::from(top + rows) / f64::from(self.height),
        })
    }

    /// The whole image, a strip at each step.
    pub async fn image(self, pace: &Pace) -> Image {
        let mut image = Image {
            size: [self.width, self.height],
            rgba: Vec::new(),
        };
        for strip in self.strips() {
            image.rgba.extend(strip.rgba);
            pace.reached(strip.done).await;
        }
        image
    }

    /// The whole image as RGBA, in one go.
    pub fn rgba(self) -> Vec<u8> {
        self.strips().flat_map(|strip| strip.rgba).collect()
    }

    fn paint(&self, strip: &mut Pixmap, top: u32) {
        strip.fill(self.background.map_or(tiny_skia::Color::TRANSPARENT, skia));
        let place = Transform::from_row(self.scale, 0.0, 0.0, self.scale, 0.0, -(top as f32));

        // A path that lies wholly above or below the strip is skipped.
        let rows = [top, top + strip.height()].map(|row| row as f32 / self.scale);
        let misses = |path: &tiny_skia::Path, width: f32| {
            let reach = width + self.scale.recip();
            path.bounds().bottom() + reach < rows[0] || path.bounds().top() - reach > rows[1]
        };

        for step in &self.steps {
            match step {
                PaintOperation::Path(path, _, stroke)
                    if misses(path, stroke.as_ref().map_or(0.0, |stroke| stroke.width)) => {}
                PaintOperation::Path(path, paint, None) => {
                    strip.fill_path(path, paint, FillRule::Winding, place, None);
                }
                PaintOperation::Path(path, paint, Some(stroke)) => {
                    strip.stroke_path(path, paint, stroke, place, None);
                }
                PaintOperation::Bitmap(bitmap) => copy(strip, top, bitmap),
                PaintOperation::Shade(area, first, None, color) => {
                    shade(strip, top, *area, *color, |x, y| first.at(x, y));
                }
                PaintOperation::Shade(area, first, Some(second), color) => {
                    shade(strip, top, *area, *color, |x, y| {
                        (first.at(x, y) * second.at(x, y)) >> 8
                    });
                }
            }
        }
    }
}

/// Gives each pixel of the bitmap's area the colour that lies under its centre.
fn copy(strip: &mut Pixmap, top: u32, bitmap: &Bitmap) {
    let Rect { x0, y0, x1, y1 } = bitmap.area;
    let [columns, rows] = bitmap.size;

    // The bitmap's column or row under the centre of a pixel, if there is one.
    let source = |at: usize, from: f64, to: f64, count: usize| {
        let share = (at as f64 + 0.5 - from) / (to - from);
        (0.0..1.0)
            .contains(&share)
            .then_some((share * count as f64) as usize)
    };

    let width = strip.width() as usize;
    let lines = strip
        .data_mut()
        .as_chunks_mut::<4>()
        .0
        .chunks_exact_mut(width);
    for (line, y) in lines.zip(top as usize..) {
        let Some(row) = source(y, y0, y1, rows) else {
            continue;
        };
        for (x, pixel) in line.iter_mut().enumerate() {
            if let Some(column) = source(x, x0, x1, columns) {
                *pixel = bitmap.colors[usize::from(bitmap.pixels[row * columns + column])].0;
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
    let rows = strip
        .data_mut()
        .as_chunks_mut::<4>()
        .0
        .chunks_exact_mut(width)
        .zip(top as usize..);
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
