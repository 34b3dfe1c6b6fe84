//! The size of a page's type and strokes: what suits its kind, or what the user asks for in points.

use super::PageKind;
use crate::document::{Document, Width};
use crate::figure::DrawOptions;
use crate::figure::parts::axes::TICK_TEXT;
use crate::figure::text::ENLARGEMENT;

/// The least size in points of any label, in a figure whose width is a length. Journals ask for about this.
const MIN_POINTS: f64 = 7.0;
/// A slide of this height has the window's type and strokes.
const SLIDE_HEIGHT: f64 = 450.0;
/// The height in points that the slides of a lesson have inside their edges.
const PRINTED_SLIDE_HEIGHT: f64 = 525.0;
/// Below this side, in page units, a page's axes and markers shrink.
const CRAMPED: f64 = 460.0;
/// The least factor to which they shrink.
const MIN_WEIGHT: f64 = 0.8;
/// Text and strokes are a little heavier in a figure than on screen, to be read in a printed column.
const FIGURE_SCALE: f64 = 1.12;
/// Type grows only until a figure is this wide at a scale of 1.
const MIN_WIDTH: f64 = 150.0;
/// On any other page, it grows only until the page is this high at a scale of 1.
const MIN_HEIGHT: f64 = 150.0;

/// The factors on a page's text and on all that is in its pictures, and the least size of a label in page units.
pub struct TypeSize {
    pub scale: f64,
    pub weight: f64,
    pub min_text: f64,
}

/// The least size in points that the labels of an exported figure are to have, if there is one.
pub fn least_points(document: &Document) -> Option<f64> {
    match (document.font_size, document.size) {
        (Some(points), _) => Some((points / ENLARGEMENT).min(MIN_POINTS)),
        (None, Some(Width::Centimetres(_))) => Some(MIN_POINTS),
        (None, _) => None,
    }
}

impl TypeSize {
    pub fn of(kind: &PageKind, document: &Document, options: DrawOptions) -> Self {
        let area = options.area;
        // A screen that is narrower than 16 : 9 counts as the slide with the same area.
        let slide_height = area.height().min((area.area() * 9.0 / 16.0).sqrt());
        let usual = match kind {
            PageKind::Window | PageKind::Phone => (area.size().min_side() / CRAMPED).min(1.0),
            PageKind::Slide | PageKind::Step(_) => slide_height / SLIDE_HEIGHT,
            PageKind::Worksheet => options.weight,
            PageKind::Figure => FIGURE_SCALE,
        };

        // A step has the size of its slide or its worksheet, whatever the document's `size` is.
        let (points, least) = match kind {
            PageKind::Step(_) => (PRINTED_SLIDE_HEIGHT / slide_height, None),
            PageKind::Worksheet => (options.points, None),
            _ if options.is_interactive => return Self::on_screen(usual),
            _ => (options.points, least_points(document)),
        };
        let min_text = least.unwrap_or(0.0) / points;

        // The numbers on the axes are set as mathematics, which is a little larger than words of the same size.
        let wanted = match document.font_size {
            Some(size) => size / points / (TICK_TEXT * ENLARGEMENT),
            None => usual.max(min_text / TICK_TEXT),
        };
        let max = match kind {
            PageKind::Figure => area.width() / MIN_WIDTH,
            _ => area.height() / MIN_HEIGHT,
        };
        let scale = wanted.min(max.max(usual));

        if options.is_interactive {
            return Self::on_screen(scale);
        }
        Self {
            scale,
            weight: scale,
            min_text: min_text.min(scale * TICK_TEXT),
        }
    }

    /// On a screen, text is never smaller than the window's.
    fn on_screen(scale: f64) -> Self {
        Self {
            scale: scale.max(1.0),
            weight: scale.max(MIN_WEIGHT),
            min_text: 0.0,
        }
    }
}
