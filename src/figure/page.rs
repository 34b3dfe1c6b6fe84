//! A whole figure: a view with its legend and caption, laid out on a page.

use kurbo::{Point, Rect, Size};

use super::{Align, Canvas, Palette, Scene, Sheet, Study, Text, legend, views, words};
use crate::document::Caption;

/// Every figure is this many units wide, so that it looks the same at any number of pixels.
const WIDTH: f64 = 720.0;
/// Text and strokes are a little heavier than on screen, to be read on a slide or in a column.
const WEIGHT: f64 = 1.12;
const CAPTION_SIZE: f64 = 14.5;

pub struct Page {
    pub scene: Scene,
    /// What the picture leaves out, where no caption says so.
    pub unsaid: Vec<Text>,
}

/// Lays out the figure for an image `pixels` wide.
pub fn compose(study: &Study, pixels: u32) -> Page {
    let document = &study.document;
    let pixel = WIDTH / f64::from(pixels);
    let mut canvas = Canvas {
        area: Rect::ZERO,
        pixel,
        weight: WEIGHT,
        axes: document.axes && !document.bare,
        bare: document.bare,
        live: false,
        held: None,
    };
    let margins = canvas.margins();
    let aspect = views::aspect(study, false);
    let height = if document.bare {
        (WIDTH / aspect / pixel).round().max(1.0) * pixel
    } else {
        (WIDTH - margins.x_value()) / aspect.max(1.0) + margins.y_value()
    };
    canvas.area = Rect::new(0.0, 0.0, WIDTH, height);
    let mut sheet = super::draw(study, canvas);
    let mut unsaid = std::mem::take(&mut sheet.notes);
    let mut room = Rect::new(margins.x0, height, WIDTH - margins.x1, height);
    if !document.bare {
        if document.legend {
            let keys = std::mem::take(&mut sheet.keys);
            room.y0 +=
                legend::draw(&mut sheet, &keys, room + kurbo::Vec2::new(0.0, 4.0), true) + 10.0;
        }
        let (ink, muted) = (sheet.palette.ink, sheet.palette.muted);
        let paragraphs: Vec<(Text, f64, _)> = match &document.caption {
            Caption::Own(text) => text
                .lines()
                .map(|line| (Text::literal(line), CAPTION_SIZE, ink))
                .collect(),
            Caption::Automatic => {
                let reading = sheet
                    .status
                    .take()
                    .map_or_else(|| verdict(study, room.width()), |status| vec![status]);
                std::iter::once(Text::markup(words::parameters(document)))
                    .chain(reading)
                    .map(|text| (text, CAPTION_SIZE, ink))
                    .chain(unsaid.drain(..).map(|note| (note, 12.5, muted)))
                    .collect()
            }
        };
        for (text, size, color) in paragraphs {
            room.y0 = paragraph(&mut sheet, &text, room, size, color);
        }
        if room.y0 > height {
            room.y0 += 14.0;
        }
    }
    let background = (!document.transparent).then_some(Palette::of(document.style).paper);
    let size = Size::new(WIDTH, (room.y0 / pixel - 1e-6).ceil().max(1.0) * pixel);
    Page {
        scene: Scene {
            size,
            background,
            pixel,
            items: sheet.items,
        },
        unsaid,
    }
}

/// The verdict on one line, or else broken between its sentences.
fn verdict(study: &Study, width: f64) -> Vec<Text> {
    let whole = words::verdict(study);
    if whole.width(CAPTION_SIZE * WEIGHT) <= width {
        return vec![whole];
    }
    let (headline, detail) = words::verdict_parts(study);
    vec![Text::markup(headline), Text::markup(detail)]
}

/// Sets a paragraph from the top of `room`, and returns where it ends.
fn paragraph(sheet: &mut Sheet, text: &Text, room: Rect, size: f64, color: super::Color) -> f64 {
    let mut y = room.y0;
    for line in text.lines(size * WEIGHT, room.width()) {
        let at = Point::new(room.x0, room.y0 + line.middle);
        sheet.label(line.text, at, Align::Left, line.size / WEIGHT, color);
        y = room.y0 + line.bottom;
    }
    y
}
