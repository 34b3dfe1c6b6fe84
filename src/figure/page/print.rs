//! A whole figure, ready for a file.

use kurbo::{Rect, Size};

use super::cases::CaseGrid;
use super::layout::type_size::least_points;
use crate::document::{Arrangement, Document};
use crate::error::{Result, quoted};
use crate::figure::parts::axes::TICK_TEXT;
use crate::figure::text::{ENLARGEMENT, paragraphs};
use crate::figure::wording::marks::check_label;
use crate::figure::{DrawOptions, Layout, Page, PageKind, Scene, Study, views};
use crate::message::{Message, msg};
use crate::model::geometry::corners;
use crate::model::number::significant;

/// Every figure is this many units wide, so that it looks the same at any number of pixels.
const WIDTH: f64 = 720.0;
/// Two panels get more, and so smaller type, which leaves more of the width to the pictures.
const WIDTH_OF_TWO: f64 = 960.0;
/// The size of a slide, in page units.
pub const SLIDE: Size = Size::new(1280.0, 720.0);
/// The room that is kept clear at its edges.
pub const EDGE: f64 = 10.0;
/// Half the width of the line that parts two bare pictures.
const SEAM: f64 = 3.0;
/// The room under the last line of words.
const FOOT: f64 = 12.5;

/// A composed figure, and what an export needs to say about it.
pub struct Figure {
    pub scene: Scene,
    /// What the picture leaves out, where no caption says so.
    pub omitted_notes: Vec<Message>,
    /// The scale that its text has.
    pub type_scale: f64,
    /// What it shows, in one sentence.
    pub title: Message,
}

/// The width ÷ height of a bare figure.
pub fn bare_aspect(study: &Study) -> f64 {
    if study.is_grid() {
        let options = DrawOptions {
            bare: true,
            ..DrawOptions::for_export(Rect::new(0.0, 0.0, WIDTH, 0.0), 1.0)
        };
        return WIDTH / CaseGrid::across(study, options).size().height;
    }

    study
        .panels()
        .iter()
        .map(|panel| views::aspect(panel, false))
        .sum()
}

/// Refuses an own caption or a label with a mistake in a formula, or with a character that no font has.
pub fn check_own_text(document: &Document) -> Result<()> {
    for mark in &document.marks {
        check_label(&mark.label).map_err(|error| {
            error.reworded(|error| msg!("mark-error", mark = quoted(&mark.spot.typed()), error))
        })?;
    }

    if document.bare {
        return Ok(());
    }
    let caption = document.caption.own().unwrap_or_default();
    for paragraph in paragraphs(caption, document.math)? {
        paragraph.check()?;
    }
    Ok(())
}

/// What a figure is laid out for.
#[derive(Clone, Copy)]
pub struct Medium {
    /// The width of the image, and its width on paper.
    pub pixels: u32,
    pub inches: f64,
    /// The largest scale of the words. The frames of an animation share one.
    pub max_type_scale: f64,
}

/// Lays out the figure for an image `pixels` wide, at the document's resolution.
pub fn compose(study: &Study, pixels: u32) -> Figure {
    let medium = Medium {
        pixels,
        inches: study.document.inches(pixels),
        max_type_scale: f64::INFINITY,
    };
    compose_for(study, medium)
}

/// A note if the type of a `scene` is smaller than was asked for. `options` are those of its pictures.
fn note_on_type(scene: &Scene, document: &Document, options: DrawOptions) -> Option<Message> {
    let on_axes = TICK_TEXT * ENLARGEMENT * options.weight;
    let smallest = scene.labels().map(|label| label.size).reduce(f64::min)?;

    let checks = [
        (document.font_size, on_axes),
        (least_points(document), smallest),
    ];
    checks.into_iter().find_map(|(wanted, size)| {
        let actual = size * options.points;
        let wanted = wanted.filter(|wanted| actual < wanted - 0.05)?;
        Some(msg!(
            "export-type-too-small",
            wanted = significant(wanted, 3),
            actual = format!("{actual:.1}")
        ))
    })
}

/// The figure of `study`, laid out for this `medium`.
pub fn compose_for(study: &Study, medium: Medium) -> Figure {
    let document = &study.document;
    let studies = study.panels();
    let is_slide = document.layout == Arrangement::Slide && !document.bare;
    let width = match studies.len() {
        _ if is_slide => SLIDE.width,
        1 => WIDTH,
        _ => WIDTH_OF_TWO,
    };
    let pixel = width / f64::from(medium.pixels);
    let layout = layout(document, &studies, medium, width, is_slide);

    let mut type_scale = medium.max_type_scale.min(layout.scale);
    let mut page = Page::new(&studies, layout, [None; 2]);

    let has_notes = !document.bare && page.prints_notes();
    let mut omitted_notes = if has_notes { Vec::new() } else { page.notes() };
    omitted_notes.extend(page.palette().warning());

    // The figure is as tall as its pictures and its words need.
    let pictures = page.layout.places.iter().map(|place| place.picture.y1);
    let mut height = pictures.fold(0.0, f64::max);
    let mut body = Vec::new();

    if document.bare {
        part_bare_pictures(&mut page);
    } else {
        let words = page.body(page.layout.body, type_scale);
        type_scale = words.scale();
        if is_slide {
            // Only a caption that is too long for any type makes a slide taller.
            height = (SLIDE.height / pixel).round().max(1.0) * pixel;
        }
        if !words.placed.is_empty() && words.bottom > height {
            height = words.bottom + FOOT * page.layout.scale;
        }
        body = words.items().to_vec();
    }

    // Text that holds the header is read before the picture.
    let mut parts = [page.items_without_body(), body];
    if is_slide && page.layout.places[0].header.is_none() {
        parts.reverse();
    }
    let scene = Scene {
        size: Size::new(width, (height / pixel - 1e-6).ceil().max(1.0) * pixel),
        background: (!document.transparent).then_some(page.palette().paper),
        pixel,
        items: parts.concat(),
    };

    omitted_notes.extend(note_on_type(&scene, document, page.layout.options));
    if page.panels.iter().any(|panel| panel.drawing.lacks_labels) {
        omitted_notes.push(msg!("note-labels-left-out"));
    }

    Figure {
        scene,
        omitted_notes,
        type_scale,
        title: study.view().subject(document.lawn).clone(),
    }
}

/// The layout of a slide, or else of a figure that is `width` page units wide.
fn layout(
    document: &Document,
    studies: &[&Study],
    medium: Medium,
    width: f64,
    is_slide: bool,
) -> Layout {
    let pixel = width / f64::from(medium.pixels);
    let options = DrawOptions {
        axes: document.axes && !document.bare,
        bare: document.bare,
        points: medium.inches * 72.0 / width,
        ..DrawOptions::for_export(Rect::new(0.0, 0.0, width, 0.0), pixel)
    };

    if is_slide {
        let area = SLIDE.to_rect().inflate(-EDGE, -EDGE);
        Layout::new(
            PageKind::Slide,
            studies,
            DrawOptions { area, ..options },
            &|_| 0.0,
        )
    } else {
        Layout::new(PageKind::Figure, studies, options, &|_| 0.0)
    }
}

/// Draws a line of paper between two pictures that have no margins.
fn part_bare_pictures(page: &mut Page<'_>) {
    if let [_, second] = &mut page.panels[..] {
        let drawing = &mut second.drawing;
        let Rect { x0, y0, y1, .. } = page.layout.places[1].picture;
        drawing.painter.fill_page(
            [corners(Rect::new(x0 - SEAM, y0, x0 + SEAM, y1))],
            drawing.palette.paper,
        );
    }
}
