//! A `Scene` in, bytes out.

mod gif;
pub(crate) mod lesson;
mod outline;
mod pdf;
pub(crate) mod png;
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
use crate::figure::{self, Figure, Palette, Study};
use crate::steps::{Pace, at_once};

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
}

impl Format {
    pub(crate) const ALL: [Self; 6] = [
        Self::Png,
        Self::Svg,
        Self::Pdf,
        Self::Tex,
        Self::Gif,
        Self::Toml,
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
        }
    }

    pub(crate) fn of_path(path: &Path) -> Result<Self> {
        let matches = |format: &Self| {
            path.extension()
                .is_some_and(|found| found.eq_ignore_ascii_case(format.extension()))
        };
        Self::ALL.into_iter().find(matches).ok_or_else(|| {
            ErrorKind::Invalid.because(format!(
                "cannot tell a format from {}: end the name in .png, .svg, .pdf, .tex, .gif or .toml",
                path.display()
            ))
        })
    }

    /// The width at which a file of this format prints, in inches. A GIF has none.
    pub(crate) fn inches(self, document: &Document) -> Option<f64> {
        /// SVG fixes the size of a pixel.
        const SVG_DPI: f64 = 96.0;
        match (self, document.size) {
            (Self::Gif | Self::Toml, _) => None,
            (Self::Svg, None | Some(Width::Pixels(_))) => {
                Some(f64::from(document.pixels(self.usual_width())) / SVG_DPI)
            }
            _ => Some(document.inches(self.usual_width())),
        }
    }

    /// The width in pixels when the document names none.
    pub(crate) fn usual_width(self) -> u32 {
        if self == Self::Gif { 640 } else { 1600 }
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
/// character that no font has.
pub fn export(document: &Document, format: Format) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    at_once(async |pace| write(document, format, &mut bytes, pace).await)?;
    Ok(bytes)
}

/// Exports to a file, atomically. Returns what the picture leaves out and no caption says.
pub(crate) async fn save(document: &Document, path: &Path, pace: &Pace) -> Result<Vec<String>> {
    let format = Format::of_path(path)?;
    let mut draft = atomic::TemporaryFile::begin(path)?;
    let filled = write(document, format, &mut draft.out, pace).await;
    draft.finish(filled)
}

/// The image's width and height in pixels, if they are within the limit.
pub(crate) fn image_size(size: Size, width: u32) -> Result<(u32, u32)> {
    let height = (size.height / size.width * f64::from(width))
        .round()
        .max(1.0);
    if width < MIN_SIDE {
        return Err(ErrorKind::Limit.because(format!(
            "the image would be {width} pixels wide, and it must be at least 16; choose a larger size or a higher dpi"
        )));
    }
    if width > MAX_SIDE || height > f64::from(MAX_SIDE) {
        return Err(ErrorKind::Limit.because(format!(
            "the image would be {width} × {height} pixels, and a side may be at most 16,384; choose a smaller size"
        )));
    }
    Ok((width, height as u32))
}

/// Lays the figure out, and checks that `format` can show it.
pub(crate) fn page(study: &Study, format: Format) -> Result<Figure> {
    let document = &study.document;
    let width = document.pixels(format.usual_width());
    let is_vector = matches!(format, Format::Svg | Format::Pdf | Format::Tex);
    // The shape is checked before anything is drawn, since a very tall image costs time and memory.
    if document.bare || !(MIN_SIDE..=MAX_SIDE).contains(&width) {
        image_size(Size::new(figure::bare_aspect(study), 1.0), width)?;
    }
    figure::check_caption(document)?;
    let page = figure::compose(
        study,
        if is_vector {
            width.min(VECTOR_DETAIL)
        } else {
            width
        },
    );
    let (width, height) = image_size(page.scene.size, width)?;
    let inches =
        document.inches(format.usual_width()) * (f64::from(height) / f64::from(width)).max(1.0);
    if matches!(format, Format::Pdf | Format::Tex) && inches > MAX_INCHES {
        return Err(ErrorKind::Limit.because(
            "a page may be at most 508 cm on a side; choose a smaller size or a higher dpi",
        ));
    }
    Ok(page)
}

/// Writes the file's bytes, and returns what the picture leaves out and no caption says.
pub(crate) async fn write(
    document: &Document,
    format: Format,
    out: &mut dyn Write,
    pace: &Pace,
) -> Result<Vec<String>> {
    let study = async || {
        let study = Study::new(document.clone());
        study.prepare(pace).await;
        study
    };
    let points = document.inches(format.usual_width()) * 72.0;
    let (bytes, unsaid) = match format {
        // These two can be large, and are written as they are drawn.
        Format::Gif => return gif::write(&Study::new(document.clone()), out, pace).await,
        Format::Png => {
            let page = page(&study().await, format)?;
            png::write(&page.scene, document, out, pace).await?;
            return Ok(page.unsaid);
        }
        Format::Svg | Format::Pdf | Format::Tex => {
            let page = page(&study().await, format)?;
            pace.reached(0.5).await;
            let bytes = match format {
                Format::Svg => svg::text(&page.scene, document).into_bytes(),
                Format::Pdf => pdf::bytes(&page.scene, points)?,
                _ => tikz::text(&page.scene, &Palette::of(document.style), points).into_bytes(),
            };
            (bytes, page.unsaid)
        }
        Format::Toml => (document.to_toml().into_bytes(), Vec::new()),
    };
    pace.reached(1.0).await;
    out.write_all(&bytes)
        .map_err(|error| atomic::failed(&error))?;
    Ok(unsaid)
}

/// A coordinate with at most three decimals. All rounding in text formats happens here.
fn decimal(value: f64) -> String {
    ((value * 1000.0).round() / 1000.0 + 0.0).to_string()
}
