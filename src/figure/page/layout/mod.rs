//! Where the pictures, their headers and the text go on a page of any shape.
//!
//! No layout depends on a number that a slider changes, so the pictures hold still during a drag. A lesson's step
//! depends on the teacher's text, and on the notes under its pictures.

mod figure;
mod phone;
mod pictures;
mod slide;
mod step;
pub mod type_size;
mod window;

use kurbo::{Insets, Rect, Size, Vec2};

use super::cases::CaseGrid;
use super::kind::PageKind;
use crate::document::{Document, TextParts};
use crate::figure::{DrawOptions, Study};
use pictures::{PictureAspect, Stacking};
pub use slide::OWN_CAPTION_ON_SLIDE;
pub use step::has_room_beside;
use type_size::TypeSize;

// Lengths are in page units at a scale of 1.

/// A headline and its detail take two lines where they have this width, and else three or four.
const ROOMY_HEADER: f64 = 540.0;
/// The height of those two lines.
const HEADER: f64 = 52.0;
/// The height of each further line.
const HEADER_LINE: f64 = 20.0;
/// A column looks calmer, so a band is used only if it makes the picture's area this many times as large.
const BAND_GAIN: f64 = 1.15;
/// The space between text and the edge of its room.
const PAD: f64 = 12.0;

/// The height to keep free for controls at the end of the text, given the width.
pub type FootHeight<'a> = &'a dyn Fn(f64) -> f64;

/// Where one panel goes.
#[derive(Clone, Copy, Debug)]
pub struct Place {
    /// None where the header is part of the main text.
    pub header: Option<Rect>,
    /// The picture with its axes.
    pub picture: Rect,
}

/// Where the main text stands, as seen from the pictures.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum TextPosition {
    Beside,
    Below,
    /// The legend and the notes then stand under the pictures. Either room may have no height.
    Above {
        legend: Rect,
        notes: Rect,
    },
    /// What fits stands below. A `button` shows all of it in place of the pictures.
    OnRequest {
        button: Rect,
    },
}

/// The rooms of a page's pictures and text. It is worked out before anything is drawn.
#[derive(Clone, Debug)]
pub struct Layout {
    pub kind: PageKind,
    /// What each picture is drawn on. Its area is that of the whole page.
    pub options: DrawOptions,
    /// Which of the program's words the page has.
    pub text: TextParts,
    /// The factor on the size of the text.
    pub scale: f64,
    pub places: Vec<Place>,
    /// The room for the main text.
    pub body: Rect,
    pub text_position: TextPosition,
    /// Whether a legend of one row stands in the middle of that room.
    pub is_legend_centred: bool,
    /// The room that was kept for controls.
    pub foot: Rect,
    /// The share of the page that the text gets beyond its usual room, so that a question fits.
    extra_for_text: f64,
}

impl Layout {
    /// Lays out a page of this `kind` in `options.area`. A figure uses only the width of that.
    pub fn new(
        kind: PageKind,
        studies: &[&Study],
        options: DrawOptions,
        foot: FootHeight<'_>,
    ) -> Self {
        let blank = Self::blank(kind, &studies[0].document, options);
        match blank.kind {
            PageKind::Slide if !options.is_interactive => blank.for_exported_slide(studies),
            PageKind::Window | PageKind::Slide => blank.for_window_or_slide(studies, foot),
            PageKind::Phone => blank.for_phone(studies),
            PageKind::Step(_) => blank.for_step(studies, foot),
            PageKind::Worksheet => blank.for_worksheet(studies),
            PageKind::Figure => blank.for_figure(studies),
        }
    }

    /// A layout with nothing placed yet, and with the type and the strokes that suit its kind and its area.
    fn blank(kind: PageKind, document: &Document, options: DrawOptions) -> Self {
        let TypeSize {
            scale,
            weight,
            min_text,
        } = TypeSize::of(&kind, document, options);
        Self {
            text: kind.text(document, options.is_interactive),
            kind,
            options: DrawOptions {
                weight,
                min_text,
                ..options
            },
            scale,
            places: Vec::new(),
            body: Rect::ZERO,
            text_position: TextPosition::Below,
            is_legend_centred: false,
            foot: Rect::ZERO,
            extra_for_text: 0.0,
        }
    }

    /// Whether a slide's text scrolls and does not shrink. It does on a screen where it is already as small as the window's.
    pub fn scrolls(&self) -> bool {
        self.options.is_interactive && self.scale <= 1.0
    }

    /// Whether it is a step on a narrow screen, which has no room for the legend or the formula.
    pub fn leaves_out_details(&self) -> bool {
        matches!(self.text_position, TextPosition::Above { .. })
            && self.options.area.width() < ROOMY_HEADER * self.scale
    }

    /// The scale of the headers. At a slide's full scale, two would crowd out the pictures.
    pub fn header_scale(&self, panels: usize) -> f64 {
        if panels > 1 && self.kind.is_projected() {
            (0.75 * self.scale).max(1.0)
        } else {
            self.scale
        }
    }

    /// The area of the smaller picture.
    fn least_picture_area(&self, studies: &[&Study]) -> f64 {
        if studies[0].is_grid() {
            let area = self.places[0].picture;
            return CaseGrid::within(
                studies[0],
                DrawOptions {
                    area,
                    ..self.options
                },
            )
            .plot
            .area();
        }

        let areas = self
            .places
            .iter()
            .map(|place| (place.picture - self.options.margins()).area());
        areas.fold(f64::INFINITY, f64::min)
    }

    /// The sizes of the largest panels that fit in `room`, each with its axes and a `header` of this height.
    fn panel_sizes(
        &self,
        pictures: &[PictureAspect],
        stacking: Stacking,
        room: Size,
        header: f64,
    ) -> Vec<Size> {
        let margins = self.options.margins();
        let around = Size::new(margins.x_value(), margins.y_value() + header);
        let plots = pictures::plot_sizes(pictures, stacking, room, around);
        plots.into_iter().map(|plot| plot + around).collect()
    }

    /// Places the panels at the top of `room`, stacked in the way that makes them larger. Returns where they stand together.
    fn fill(&mut self, studies: &[&Study], room: Rect, header: f64) -> Rect {
        let pictures = pictures::aspects(studies, self.options);
        let [upright, flat] = [Stacking::OneAboveTheOther, Stacking::SideBySide].map(|stacking| {
            let sizes = self.panel_sizes(&pictures, stacking, room.size(), header);
            let whole = total_size(&sizes, stacking);
            let spare = (room.width() - whole.width).max(0.0);
            let group = Rect::from_origin_size(room.origin() + Vec2::new(spare / 2.0, 0.0), whole);
            let mut layout = self.clone();
            layout.place_panels(&sizes, stacking, group, header);
            (layout, group)
        });
        let is_upright = upright.0.least_picture_area(studies) > flat.0.least_picture_area(studies);
        let (layout, group) = if is_upright { upright } else { flat };
        *self = layout;
        group
    }

    /// Places panels of these sizes in `group`, each under a `header` of this height.
    fn place_panels(&mut self, sizes: &[Size], stacking: Stacking, group: Rect, header: f64) {
        let area = self.options.area;
        let pad = PAD * self.scale;
        // A header with nothing beside it has the whole width.
        let has_neighbour = sizes.len() > 1
            && (stacking == Stacking::SideBySide || self.text_position == TextPosition::Beside);

        let mut corner = group.origin();
        for size in sizes {
            let panel = Rect::from_origin_size(corner, *size);
            let (x0, x1) = if has_neighbour {
                (panel.x0 + pad, panel.x1)
            } else if sizes.len() > 1 {
                (
                    (panel.x0 + pad).min(area.x0 + 0.25 * area.width()),
                    area.x1 - pad,
                )
            } else {
                (area.x0 + pad, area.x1 - pad)
            };

            self.places.push(Place {
                header: (header > 0.0).then(|| Rect::new(x0, panel.y0, x1, panel.y0 + header)),
                picture: panel - Insets::new(0.0, header, 0.0, 0.0),
            });
            match stacking {
                Stacking::SideBySide => corner.x += panel.width(),
                Stacking::OneAboveTheOther => corner.y += panel.height(),
            }
        }
    }
}

/// The size of panels that stand together.
fn total_size(sizes: &[Size], stacking: Stacking) -> Size {
    sizes.iter().fold(Size::ZERO, |whole, size| match stacking {
        Stacking::SideBySide => Size::new(whole.width + size.width, whole.height.max(size.height)),
        Stacking::OneAboveTheOther => {
            Size::new(whole.width.max(size.width), whole.height + size.height)
        }
    })
}
