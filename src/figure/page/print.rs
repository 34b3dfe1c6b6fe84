//! A whole figure, ready for a file.

use kurbo::{Rect, Size};

use crate::document::{Arrangement, Caption, Document};
use crate::error::Result;
use crate::figure::text::paragraphs;
use crate::figure::{DrawOptions, Layout, Medium, Page, Palette, Scene, Study, views};
use crate::model::geometry::corners;

/// Every figure is this many units wide, so that it looks the same at any number of pixels.
const WIDTH: f64 = 720.0;
/// Two panels get more, and so smaller type, which leaves more of the width to the pictures.
const WIDTH_OF_TWO: f64 = 960.0;
/// A slide, and the room that is kept clear at its edges.
pub const SLIDE: Size = Size::new(1280.0, 720.0);
pub const EDGE: f64 = 10.0;
/// Half the width of the line that parts two bare pictures.
const SEAM: f64 = 3.0;
/// The room under the last line of words.
const FOOT: f64 = 14.0;

pub struct Figure {
    pub scene: Scene,
    /// What the picture leaves out, where no caption says so.
    pub unsaid: Vec<String>,
    /// The scale that its words have.
    pub type_scale: f64,
}

/// The width ÷ height of a bare figure.
pub fn bare_aspect(study: &Study) -> f64 {
    study
        .panels()
        .iter()
        .map(|panel| views::aspect(panel, false))
        .sum()
}

/// Refuses an own caption with a mistake in a formula, or with a character that no font has.
pub fn check_caption(document: &Document) -> Result<()> {
    let caption = document
        .caption
        .own()
        .filter(|_| !document.bare)
        .unwrap_or_default();
    for paragraph in paragraphs(caption, document.math)? {
        paragraph.check()?;
    }
    Ok(())
}

/// Lays out the figure for an image `pixels` wide.
pub fn compose(study: &Study, pixels: u32) -> Figure {
    compose_within(study, pixels, f64::INFINITY)
}

/// The same, with words no larger than at `type_scale`. The frames of an animation share one.
pub fn compose_within(study: &Study, pixels: u32, type_scale: f64) -> Figure {
    let (document, studies) = (&study.document, study.panels());
    let is_slide = document.layout == Arrangement::Slide && !document.bare;
    let width = match studies.len() {
        _ if is_slide => SLIDE.width,
        1 => WIDTH,
        _ => WIDTH_OF_TWO,
    };
    let pixel = width / f64::from(pixels);
    let canvas = DrawOptions {
        area: Rect::new(0.0, 0.0, width, 0.0),
        pixel,
        weight: 1.0,
        axes: document.axes && !document.bare,
        bare: document.bare,
        live: false,
        held: None,
    };
    let layout = if is_slide {
        Layout::within(
            &studies,
            Medium::Slide,
            DrawOptions {
                area: SLIDE.to_rect().inflate(-EDGE, -EDGE),
                ..canvas
            },
            &|_| 0.0,
        )
    } else {
        Layout::on_paper(&studies, canvas)
    };
    let mut type_scale = type_scale.min(layout.scale);
    let mut page = Page::new(&studies, layout, [None; 2]);
    let has_notes = is_slide || (!document.bare && document.caption == Caption::Automatic);
    let unsaid = if has_notes {
        Vec::new()
    } else {
        page.notes().iter().map(ToString::to_string).collect()
    };
    let pictures = page.layout.places.iter().map(|place| place.picture.y1);
    let mut height = pictures.fold(0.0, f64::max);
    let mut text_box: Vec<_> = page.headings().into_iter().flatten().collect();
    if !document.bare {
        let words = page.words(page.layout.words, type_scale);
        type_scale = words.scale();
        if is_slide {
            // Only a caption that is too long for any type makes a slide taller.
            height = (SLIDE.height / pixel).round().max(1.0) * pixel;
        }
        if !words.blocks.is_empty() && words.bottom > height {
            height = words.bottom + FOOT;
        }
        text_box.push(words);
    }
    if let (true, [_, second]) = (document.bare, &mut page.panels[..]) {
        let (sheet, Rect { x0, y0, y1, .. }) = (&mut second.sheet, page.layout.places[1].picture);
        sheet.fill_page(
            [corners(Rect::new(x0 - SEAM, y0, x0 + SEAM, y1))],
            sheet.palette.paper,
        );
    }
    let pictures = page.panels.into_iter().flat_map(|panel| panel.sheet.items);
    let scene = Scene {
        size: Size::new(width, (height / pixel - 1e-6).ceil().max(1.0) * pixel),
        background: (!document.transparent).then_some(Palette::of(document.style).paper),
        pixel,
        items: pictures
            .chain(
                text_box
                    .iter()
                    .flat_map(|text_box| text_box.items().to_vec()),
            )
            .collect(),
    };
    Figure {
        scene,
        unsaid,
        type_scale,
    }
}
