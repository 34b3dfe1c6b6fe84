//! A step as a 16 : 9 slide. Words that are too many for it flow on to further slides.

use std::sync::Arc;

use kurbo::{Point, Rect};

use crate::document::TextPart;
use crate::document::lesson::Step;
use crate::figure::page::lines::FlowLine;
use crate::figure::page::parameters;
use crate::figure::page::print::{EDGE, SLIDE};
use crate::figure::{
    Align, DrawOptions, Item, Layout, Page, PageKind, Painter, Palette, Scene, StepText, Study,
    Tag, Text, TextBox,
};

/// The room for the line at the foot, in page units.
const FOOT: f64 = 26.0;
/// The size of that line's type.
const FOOT_TEXT: f64 = 17.0;
/// Words are set no smaller than at this scale, which the back of a room can still read.
const MIN_SCALE: f64 = 1.15;
/// The margin of a slide that has only words, and the room between its columns.
const MARGIN: f64 = 30.0;

/// The slides of `step`, whose picture is that of `study`, for an image `pixels` wide. They are numbered on
/// from `first`.
pub fn slides(step: &Step, study: &Study, first: usize, pixels: u32) -> Vec<Scene> {
    let document = &study.document;
    let studies = study.panels();
    let text = Arc::new(StepText::printed(step, document.answers));
    let palette = Palette::for_document(document);
    let options = DrawOptions {
        axes: document.axes,
        ..DrawOptions::for_export(
            SLIDE.to_rect().inflate(-EDGE, -EDGE),
            SLIDE.width / f64::from(pixels),
        )
    };

    let layout = Layout::new(PageKind::Step(text.clone()), &studies, options, &|_| FOOT);
    let page = Page::new(&studies, layout, [None; 2]);

    // The words stay on the first slide if they fit there at a size that can be read.
    let room = page.layout.body;
    let words = page.body(room, page.layout.scale);
    let mut slides = if words.scale() >= MIN_SCALE && words.bottom <= room.y1 + 0.5 {
        vec![words.items().to_vec()]
    } else {
        flowed(&page, &text, palette)
    };
    slides[0].extend(page.items_without_body());

    let mut scenes = Vec::new();
    for (index, mut items) in slides.into_iter().enumerate() {
        let has_parameters =
            index == 0 && studies.len() == 1 && page.layout.text.has(TextPart::Parameters);
        let parameters = has_parameters.then(|| Text::from(parameters::brief(study)));
        items.extend(foot_line(
            page.layout.foot,
            palette,
            first + index,
            parameters,
        ));
        scenes.push(Scene {
            size: SLIDE,
            background: Some(palette.paper),
            pixel: options.pixel,
            items,
        });
    }
    scenes
}

/// The line at the `foot` of a slide: its `number` on the right, and any `parameters` on the left.
fn foot_line(foot: Rect, palette: Palette, number: usize, parameters: Option<Text>) -> Vec<Item> {
    let mut painter = Painter::new(palette, 1.0);
    painter.begin(Tag::Decoration);
    let at = Point::new(SLIDE.width - MARGIN, foot.y1 - FOOT / 2.0 + 3.0);
    painter.label(
        &Text::verbatim(number),
        at,
        Align::Right,
        FOOT_TEXT,
        palette.muted,
    );

    if let Some(brief) = parameters {
        painter.begin(Tag::Paragraph(brief.clone()));
        let size = FOOT_TEXT.min((at.x - 2.0 * MARGIN - foot.x0) / brief.width(1.0));
        painter.label(
            &brief,
            Point::new(foot.x0, at.y),
            Align::Left,
            size,
            palette.muted,
        );
    }
    painter.items
}

/// The text of each slide, which fills its room on the first and goes on in columns of that width.
fn flowed(page: &Page<'_>, text: &StepText, palette: Palette) -> Vec<Vec<Item>> {
    let first = page.layout.body;
    let across = (((SLIDE.width - MARGIN) / (first.width() + MARGIN)) as usize).max(1);
    let room = |column: usize| column_room(first, across, column);
    let empty = |column: usize| TextBox::new(palette, room(column), MIN_SCALE);

    let mut full = Vec::new();
    let mut last = empty(0);
    // Goes on to the next column, unless this height fits in the last one.
    let mut make_room = |last: &mut TextBox, height: f64| {
        if last.bottom + height > room(full.len()).y1 {
            full.push(std::mem::replace(last, empty(full.len() + 1)));
        }
    };

    let paragraphs = text.paragraphs(&palette, page.panels[0].drawing.show_answers);
    for flow_line in FlowLine::all(&paragraphs, MIN_SCALE, room(1).size()) {
        make_room(&mut last, flow_line.height());
        last.place_line(&flow_line);
    }

    // The program's own words stay together.
    let results = page.step_results();
    let trial = empty(0).with(&results);
    if !trial.placed.is_empty() {
        make_room(&mut last, trial.bottom - first.y0 + FOOT);
        last.place(&results);
    }
    full.push(last);

    // The first slide has one column, beside its picture.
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

/// The room of the column with this number. Column 0 is `first`, and each later slide has so many columns `across`.
fn column_room(first: Rect, across: usize, column: usize) -> Rect {
    if column == 0 {
        return first;
    }
    let left = MARGIN + ((column - 1) % across) as f64 * (first.width() + MARGIN);
    Rect::new(
        left,
        MARGIN,
        left + first.width(),
        SLIDE.height - MARGIN - FOOT,
    )
}
