//! A step as a 16 : 9 slide. Words that are too many for it flow on to further slides.

use kurbo::{Point, Rect};

use crate::document::lesson::Step;
use crate::figure::page::parameters;
use crate::figure::page::print::{EDGE, SLIDE};
use crate::figure::page::text_box::Strip;
use crate::figure::{
    Align, DrawOptions, Drawing, Item, Layout, Page, Palette, Scene, StepText, Study, Text, TextBox,
};

/// The room for the line at the foot, and the size of its type.
const FOOT: f64 = 26.0;
const SMALL: f64 = 17.0;
/// Words are set no smaller than at this scale, which the back of a room can still read.
const LEAST_SCALE: f64 = 1.15;
/// The margin of a slide that has only words, and the room between its columns.
const MARGIN: f64 = 30.0;

/// The slides of `step`, whose picture is that of `study`, for an image `pixels` wide. They are numbered on
/// from `first`.
pub fn slides(step: &Step, study: &Study, first: usize, pixels: u32) -> Vec<Scene> {
    let (document, studies) = (&study.document, study.panels());
    let (text, palette) = (
        StepText::printed(step, document.answers),
        Palette::of(document.style),
    );
    let canvas = DrawOptions {
        area: SLIDE.to_rect().inflate(-EDGE, -EDGE),
        pixel: SLIDE.width / f64::from(pixels),
        weight: 1.0,
        axes: document.axes,
        bare: false,
        live: false,
        held: None,
    };
    let layout = Layout::for_step(&studies, canvas, &text, &|_| FOOT);
    let page = Page {
        step_text: Some(text.clone()),
        ..Page::new(&studies, layout, [None; 2])
    };
    let (room, foot) = (page.layout.words, page.layout.foot);
    let words = page.words(room, page.layout.scale);
    let mut slides = if words.scale() >= LEAST_SCALE && words.bottom <= room.y1 + 0.5 {
        vec![words.items().to_vec()]
    } else {
        flowed(&page, &text, palette)
    };
    slides[0].splice(..0, page.all_but_words());
    let scene = |(index, mut items): (usize, Vec<Item>)| {
        let mut sheet = Drawing::new(canvas, palette);
        let at = Point::new(SLIDE.width - MARGIN, foot.y1 - FOOT / 2.0 + 3.0);
        sheet.label(
            &Text::markup((first + index).to_string()),
            at,
            Align::Right,
            SMALL,
            palette.muted,
        );
        if index == 0 && studies.len() == 1 {
            let brief = Text::markup(parameters::brief(study));
            let size = SMALL.min((at.x - 2.0 * MARGIN - foot.x0) / brief.width(1.0));
            sheet.label(
                &brief,
                Point::new(foot.x0, at.y),
                Align::Left,
                size,
                palette.muted,
            );
        }
        items.extend(sheet.items);
        Scene {
            size: SLIDE,
            background: Some(palette.paper),
            pixel: canvas.pixel,
            items,
        }
    };
    slides.into_iter().enumerate().map(scene).collect()
}

/// The words of each slide, where they fill their room on the first and go on in columns of that width.
fn flowed(page: &Page<'_>, text: &StepText, palette: Palette) -> Vec<Vec<Item>> {
    let (first, canvas) = (page.layout.words, page.layout.canvas);
    let across = (((SLIDE.width - MARGIN) / (first.width() + MARGIN)) as usize).max(1);
    let room = |column: usize| match column.checked_sub(1) {
        None => first,
        Some(column) => {
            let left = MARGIN + (column % across) as f64 * (first.width() + MARGIN);
            Rect::new(
                left,
                MARGIN,
                left + first.width(),
                SLIDE.height - MARGIN - FOOT,
            )
        }
    };
    let empty = |column: usize| TextBox::new(canvas, palette, room(column), LEAST_SCALE);
    let (mut full, mut last) = (Vec::new(), empty(0));
    // Goes on to the next column, unless this height fits in the last one.
    let mut make_room = |last: &mut TextBox, height: f64| {
        if last.bottom + height > room(full.len()).y1 {
            full.push(std::mem::replace(last, empty(full.len() + 1)));
        }
    };
    let paragraphs = text.paragraphs(&palette, page.panels[0].sheet.show_answers);
    for strip in Strip::all(&paragraphs, LEAST_SCALE, room(1).size()) {
        make_room(&mut last, strip.height());
        last.strip(&strip);
    }
    let mut trial = empty(0);
    page.set_step_results(&mut trial, text);
    if !trial.blocks.is_empty() {
        make_room(&mut last, trial.bottom - first.y0 + FOOT);
        page.set_step_results(&mut last, text);
    }
    full.push(last);
    let items = |columns: &[TextBox]| {
        columns
            .iter()
            .flat_map(|column| column.items().to_vec())
            .collect()
    };
    full[..1]
        .chunks(1)
        .chain(full[1..].chunks(across))
        .map(items)
        .collect()
}
