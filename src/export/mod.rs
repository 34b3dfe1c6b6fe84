//! A `Scene` in, bytes out.

pub(crate) mod csv;
mod drawable;
mod gif;
pub(crate) mod lesson;
mod outline;
#[cfg(not(target_family = "wasm"))]
pub(crate) mod page;
mod pdf;
mod pdf_text;
pub(crate) mod png;
#[cfg(target_family = "wasm")]
pub(crate) mod print;
pub(crate) mod raster;
mod svg;
mod tex_colors;
mod tex_text;
mod tikz;

use std::io::Write;
use std::path::Path;

use kurbo::Size;

use crate::document::{Document, MAX_SIDE, MIN_SIDE, Width, atomic};
use crate::error::{ErrorKind, Result};
use crate::figure::{self, Figure, Medium, Palette, Study, motion};
use crate::message::{Message, msg};
use crate::steps::{Pace, at_once};
pub(crate) use drawable::draw;

/// A kind of file that can be exported.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Format {
    /// A picture that carries its document.
    Png,
    /// A vector picture that carries its document.
    Svg,
    /// A vector picture with its font embedded.
    Pdf,
    /// A LaTeX document that holds one `TikZ` picture.
    Tex,
    /// A looping animation.
    Gif,
    /// The document itself.
    Toml,
    /// The numbers behind a chart or the map.
    Csv,
}

impl Format {
    pub(crate) const ALL: [Self; 7] = [
        Self::Png,
        Self::Svg,
        Self::Pdf,
        Self::Tex,
        Self::Gif,
        Self::Toml,
        Self::Csv,
    ];

    /// The ending of a file's name, in small letters and with no dot.
    ///
    /// ```
    /// assert_eq!(billiard_mower::Format::Tex.extension(), "tex");
    /// ```
    #[must_use]
    pub fn extension(self) -> &'static str {
        match self {
            Self::Png => "png",
            Self::Svg => "svg",
            Self::Pdf => "pdf",
            Self::Tex => "tex",
            Self::Gif => "gif",
            Self::Toml => "toml",
            Self::Csv => "csv",
        }
    }

    pub(crate) fn of_path(path: &Path) -> Result<Self> {
        let matches = |format: &Self| {
            path.extension()
                .is_some_and(|found| found.eq_ignore_ascii_case(format.extension()))
        };
        Self::ALL
            .into_iter()
            .find(matches)
            .ok_or_else(|| ErrorKind::Invalid.because(msg!("export-unknown-format", path)))
    }

    /// The width at which a file of this format prints, in inches. A GIF has none.
    pub(crate) fn inches(self, document: &Document) -> Option<f64> {
        let has_size = !matches!(self, Self::Gif | Self::Toml | Self::Csv);
        has_size.then(|| self.medium(document, 0).inches)
    }

    /// What the document's figure is laid out for, if it is drawn `pixels` wide in this format.
    pub(crate) fn medium(self, document: &Document, pixels: u32) -> Medium {
        /// SVG fixes the size of a pixel. A GIF is for a screen, and counts the same.
        const SCREEN_DPI: f64 = 96.0;

        let inches = match (self, document.size) {
            (Self::Svg | Self::Gif, None | Some(Width::Pixels(_))) => {
                f64::from(document.pixels(self.usual_width())) / SCREEN_DPI
            }
            _ => document.inches(self.usual_width()),
        };
        Medium {
            pixels,
            inches,
            max_type_scale: f64::INFINITY,
        }
    }

    pub(crate) fn is_vector(self) -> bool {
        matches!(self, Self::Svg | Self::Pdf | Self::Tex)
    }

    /// The most pixels of the maps on one page. This keeps a vector file under 2 MB, and within TeX's memory
    /// even in a beamer frame, which takes 12 words of it for each pixel.
    pub(crate) fn max_map_pixels(self) -> usize {
        match self {
            Self::Svg | Self::Pdf => 1_250_000,
            Self::Tex => 150_000,
            Self::Png | Self::Gif | Self::Toml | Self::Csv => usize::MAX,
        }
    }

    /// The width in pixels when the document names none. For a table, it is the samples across.
    pub(crate) fn usual_width(self) -> u32 {
        match self {
            Self::Gif => 640,
            Self::Csv => 400,
            _ => 1600,
        }
    }
}

/// Vector formats keep no more detail than an image this wide, which bounds their size.
const VECTOR_DETAIL: u32 = 4000;
/// The longest side of a page that PDF readers and TeX accept.
const MAX_INCHES: f64 = 200.0;

/// Draws the document's view and returns the file's bytes. The same document gives the same bytes,
/// unless its caption needs one of the system's fonts.
///
/// ```
/// use billiard_mower::{Document, Format, export};
///
/// let svg = export(&Document::default(), Format::Svg)?;
/// assert_eq!(Document::from_bytes(&svg)?, Document::default());
/// # Ok::<(), billiard_mower::Error>(())
/// ```
///
/// # Errors
/// If the image would be too large or too small, or the caption has a mistake in a formula or a
/// character that no font has. For [`Format::Csv`], if the view has no numbers, or too many.
pub fn export(document: &Document, format: Format) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    at_once(async |pace| write(document, format, &mut bytes, pace).await)?;
    Ok(bytes)
}

/// Exports to a file, atomically. Returns what the picture leaves out and no caption says.
pub(crate) async fn save(document: &Document, path: &Path, pace: &Pace) -> Result<Vec<Message>> {
    let format = Format::of_path(path)?;
    atomic::store(path, async |out| write(document, format, out, pace).await).await
}

/// The image's width and height in pixels, if they are within the limit.
pub(crate) fn image_size(size: Size, width: u32) -> Result<(u32, u32)> {
    let height = (size.height / size.width * f64::from(width))
        .round()
        .max(1.0);
    if width < MIN_SIDE {
        return Err(ErrorKind::Limit.because(msg!("export-too-narrow", width = width.to_string())));
    }
    if width > MAX_SIDE || height > f64::from(MAX_SIDE) {
        return Err(ErrorKind::Limit.because(msg!(
            "export-too-large",
            width = width.to_string(),
            height = height.to_string()
        )));
    }
    Ok((width, height as u32))
}

/// Lays the figure out, and checks that `format` can show it.
pub(crate) fn page(study: &Study, format: Format) -> Result<Figure> {
    let document = &study.document;
    let mut width = document.pixels(format.usual_width());
    let bare_aspect = document.bare.then(|| figure::bare_aspect(study));
    if format.is_vector() {
        // A vector file has no pixels, so they only set its detail.
        let max = bare_aspect.map_or(u32::MAX, |aspect| (aspect * f64::from(MAX_SIDE)) as u32);
        if max < MIN_SIDE {
            return Err(ErrorKind::Limit.because(msg!("export-too-tall")));
        }
        width = width.clamp(MIN_SIDE, VECTOR_DETAIL.min(max));
    } else if document.bare || !(MIN_SIDE..=MAX_SIDE).contains(&width) {
        // The shape is checked before anything is drawn, since a very tall image costs time and memory.
        image_size(Size::new(figure::bare_aspect(study), 1.0), width)?;
    }

    figure::check_own_text(document)?;
    let page = figure::compose_for(study, format.medium(document, width));

    // The height is known only now.
    let size = page.scene.size;
    if !format.is_vector() {
        image_size(size, width)?;
    }
    let inches = document.inches(format.usual_width()) * (size.height / size.width).max(1.0);
    if matches!(format, Format::Pdf | Format::Tex) && inches > MAX_INCHES {
        return Err(ErrorKind::Limit.because(msg!("export-page-too-large")));
    }
    Ok(page)
}

/// The study of the one picture that stands for a file of this format. For a GIF, that is one of its frames.
pub(crate) fn still(document: Document, format: Format) -> Study {
    /// How far into the animation that frame is.
    const PHASE: f64 = 0.35;

    let study = Study::new(document);
    if format != Format::Gif {
        return study;
    }
    study.changed_to(Document {
        transparent: false,
        ..motion::moment(&study, study.document.animation(), PHASE)
    })
}

/// The document's figure, with as much detail as `format` keeps.
pub(crate) async fn figure(document: &Document, format: Format, pace: &Pace) -> Result<Figure> {
    draw(document, async |document| {
        let study = still(document, format);
        study
            .drawn(format.max_map_pixels(), pace, || page(&study, format))
            .await
    })
    .await
}

/// Writes the file's bytes, and returns what the picture leaves out and no caption says.
pub(crate) async fn write(
    document: &Document,
    format: Format,
    out: &mut dyn Write,
    pace: &Pace,
) -> Result<Vec<Message>> {
    // A saved document names a language only if the user has named one.
    if format == Format::Toml {
        pace.reached(1.0).await;
        return atomic::write_all(out, document.to_toml()).map(|()| Vec::new());
    }
    if format == Format::Csv {
        return csv::write(document, out, pace).await;
    }
    draw(document, async |document| {
        write_figure(document, format, out, pace).await
    })
    .await
}

async fn write_figure(
    document: Document,
    format: Format,
    out: &mut dyn Write,
    pace: &Pace,
) -> Result<Vec<Message>> {
    // A GIF and a PNG can be large, and are written as they are drawn.
    if format == Format::Gif {
        return gif::write(&Study::new(document), out, pace).await;
    }
    let figure = figure(&document, format, pace).await?;
    if format == Format::Png {
        png::write(&figure.scene, &document, out, pace).await?;
        return Ok(figure.omitted_notes);
    }

    pace.reached(0.5).await;
    let points = document.inches(format.usual_width()) * 72.0;
    let bytes = match format {
        Format::Svg => svg::text(&figure.scene, &document)?.into_bytes(),
        Format::Pdf => pdf::bytes(&figure.scene, points, &figure.title).await?,
        _ => tikz::text(&figure.scene, &Palette::for_document(&document), points).into_bytes(),
    };
    pace.reached(1.0).await;
    atomic::write_all(out, bytes)?;
    Ok(figure.omitted_notes)
}

/// A coordinate with at most three decimals. All rounding in text formats happens here.
fn decimal(value: f64) -> String {
    ((value * 1000.0).round() / 1000.0 + 0.0).to_string()
}
