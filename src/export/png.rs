//! PNG, with the resolution and the document inside.

use std::io::Write;

use png::{BitDepth, ColorType, DeflateCompression, Encoder, EncodingError, PixelDimensions, Unit};

use super::raster::{Image, Raster};
use crate::document::embedded::PNG_KEYWORD;
use crate::document::{Document, atomic};
use crate::error::{Error, ErrorKind, Result};
use crate::figure::{Bitmap, Item, Scene};
use crate::steps::Pace;

/// The usual level of zlib.
const THOROUGH: u8 = 6;
/// The level for a fine pattern, where the usual one takes several times as long for a tenth less.
const QUICK: u8 = 2;

fn is_fine(item: &Item) -> bool {
    /// More stripes than this make a fine pattern.
    const MANY_BANDS: usize = 100;
    match item {
        Item::Stripes { stripes, .. }
        | Item::Crossing {
            stripes: [stripes, _],
            ..
        } => stripes.bands.len() > MANY_BANDS,
        Item::Shape(_) => false,
    }
}

fn failed(error: EncodingError) -> Error {
    match error {
        EncodingError::IoError(error) => atomic::failed(&error),
        other => ErrorKind::System.verbatim(other),
    }
}

fn encoder<'a>(
    out: &'a mut dyn Write,
    width: u32,
    height: u32,
    document: &Document,
) -> Result<Encoder<'static, &'a mut dyn Write>> {
    let mut encoder = Encoder::new(out, width, height);
    encoder.set_color(ColorType::Rgba);
    encoder.set_depth(BitDepth::Eight);
    // A figure is flat colour and repeats along its rows, which a filter would only hide.
    encoder.set_deflate_compression(DeflateCompression::Level(THOROUGH));
    encoder.set_filter(png::Filter::NoFilter);
    // ImageMagick keeps a tEXt chunk, and drops an iTXt one.
    encoder
        .add_text_chunk(PNG_KEYWORD.into(), document.to_ascii_toml())
        .map_err(failed)?;
    Ok(encoder)
}

pub async fn write(
    scene: &Scene,
    document: &Document,
    out: &mut dyn Write,
    pace: &Pace,
) -> Result<()> {
    const INCHES_IN_A_METRE: f64 = 1.0 / 0.0254;

    let raster = Raster::new(scene);
    let mut guarded = Guarded { out, error: None };
    let mut encoder = encoder(&mut guarded, raster.width, raster.height, document)?;

    if scene.items.iter().any(is_fine) {
        encoder.set_deflate_compression(DeflateCompression::Level(QUICK));
    }
    let opaque = scene.background.is_some();
    if opaque {
        encoder.set_color(ColorType::Rgb);
    }

    let density = (f64::from(document.dpi) * INCHES_IN_A_METRE).round() as u32;
    encoder.set_pixel_dims(Some(PixelDimensions {
        xppu: density,
        yppu: density,
        unit: Unit::Meter,
    }));

    let mut writer = encoder.write_header().map_err(failed)?;
    let mut stream = writer.stream_writer_with_size(1 << 16).map_err(failed)?;
    for mut strip in raster.strips() {
        let bytes = if opaque {
            without_alpha(&mut strip.rgba)
        } else {
            &strip.rgba
        };
        stream
            .write_all(bytes)
            .map_err(|error| atomic::failed(&error))?;
        pace.reached(strip.done).await;
    }

    stream.finish().map_err(failed)?;
    writer.finish().map_err(failed)?;
    guarded
        .error
        .map_or(Ok(()), |error| Err(atomic::failed(&error)))
}

/// Packs RGBA into RGB, in place.
fn without_alpha(bytes: &mut [u8]) -> &[u8] {
    let pixels = bytes.len() / 4;
    for pixel in 0..pixels {
        bytes.copy_within(4 * pixel..4 * pixel + 4, 3 * pixel);
    }
    &bytes[..3 * pixels]
}

/// Encodes pixels that were drawn elsewhere, such as a picture of the window.
pub fn write_image(image: &Image, document: &Document, out: &mut dyn Write) -> Result<()> {
    let [width, height] = image.size;
    let mut writer = encoder(out, width, height, document)?
        .write_header()
        .map_err(failed)?;
    writer
        .write_image_data(&image.rgba)
        .and_then(|()| writer.finish())
        .map_err(failed)
}

/// A bitmap as a PNG of its own.
pub fn of_bitmap(bitmap: &Bitmap) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    let [width, height] = bitmap.size.map(|side| side as u32);
    let mut encoder = Encoder::new(&mut bytes, width, height);
    encoder.set_color(ColorType::Indexed);
    encoder.set_palette(bitmap.rgb_palette());
    encoder.set_deflate_compression(DeflateCompression::Level(THOROUGH));
    let mut writer = encoder.write_header().map_err(failed)?;
    writer
        .write_image_data(&bitmap.pixels)
        .and_then(|()| writer.finish())
        .map_err(failed)?;
    Ok(bytes)
}

/// Keeps the first write error to itself. The streaming encoder unwraps some of them and drops
/// others, and a full disk must be neither a panic nor a silent loss.
struct Guarded<'a> {
    out: &'a mut dyn Write,
    error: Option<std::io::Error>,
}

impl Write for Guarded<'_> {
    fn write(&mut self, bytes: &[u8]) -> std::io::Result<usize> {
        if self.error.is_none() {
            self.error = self.out.write_all(bytes).err();
        }
        Ok(bytes.len())
    }

    fn flush(&mut self) -> std::io::Result<()> {
        Ok(())
    }
}
