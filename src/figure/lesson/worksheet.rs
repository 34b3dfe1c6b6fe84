//! A lesson on paper, in black and white: two or three steps to a page, with room to write.
//!
//! The pages are planned from the words alone, and each picture then takes what its page has left. So only one
//! page is ever drawn at a time.

use kurbo::{Point, Rect, Size};

use crate::document::lesson::{Lesson, Passage};
use crate::document::{Document, Style, View};
use crate::figure::page::parameters;
use crate::figure::page::text_box::{Paragraph, Strip};
use crate::figure::{
    Align, DrawOptions, Drawing, Item, Layout, Page, Palette, Scene, StepText, Study, Text, TextBox,
};
use crate::steps::Pace;

// A page is `WIDTH` units wide on any paper, so a unit is about 2/3 of a point.
const WIDTH: f64 = 900.0;
const MARGIN: f64 = 66.0;
/// The scale of the teacher's words, and that of those beside a picture.
const SCALE: f64 = 1.0;
const SMALL_SCALE: f64 = 0.95;
const HEADING: f64 = 26.0;
/// The least and the greatest height of a picture with its axes.
const PICTURE: (f64, f64) = (285.0, 440.0);
/// A lawn that is flatter than this has the whole width.
const FLAT: f64 = 1.8;
/// From one line to write on to the next, and how many stand under a picture that has no room beside it.
const RULING: f64 = 38.0;
const RULES: u32 = 3;
const BETWEEN_STEPS: f64 = 26.0;
const MOST_STEPS: usize = 3;

enum Piece {
    /// The start of a step, with its title as plain text.
    Step(String),
    Line(Strip),
    Picture(usize),
    Rule,
}

impl Piece {
    fn least_height(&self) -> f64 {
        match self {
            Self::Step(..) => BETWEEN_STEPS,
            Self::Line(strip) => strip.height(),
            Self::Picture(_) => PICTURE.0,
            Self::Rule => RULING,
        }
    }
}

fn height(pieces: &[Piece]) -> f64 {
    pieces.iter().map(Piece::least_height).sum()
}

/// A page, with the title of each step that starts on it and how far down that is.
pub struct Printed {
    pub scene: Scene,
    pub steps: Vec<(String, f64)>,
}

pub struct Worksheet<'a> {
    lesson: &'a Lesson,
    size: Size,
    pages: Vec<Vec<Piece>>,
}

fn has_room_beside(document: &Document) -> bool {
    document.beside.is_none() && document.view != View::Unfolding && document.lawn.aspect() <= FLAT
}

impl<'a> Worksheet<'a> {
    pub async fn plan(lesson: &'a Lesson, pace: &Pace) -> Self {
        let paper = lesson.steps[0].picture.paper.size();
        let mut sheet = Self {
            lesson,
            size: paper * (WIDTH / paper.width),
            pages: vec![Vec::new()],
        };
        sheet.add(sheet.heading());
        for index in 0..lesson.steps.len() {
            let (pieces, room) = (sheet.pieces(index), sheet.room().height());
            let page = sheet.pages.last().map_or(&[][..], Vec::as_slice);
            let steps = page
                .iter()
                .filter(|piece| matches!(piece, Piece::Step(..)))
                .count();
            // A step stays whole if any page can hold it. A longer one only keeps its first lines together.
            let needed = Some(height(&pieces))
                .filter(|whole| *whole <= room)
                .unwrap_or(room / 4.0);
            if steps == MOST_STEPS
                || (height(page) + needed > room && (index > 0 || height(page) > room / 4.0))
            {
                sheet.pages.push(Vec::new());
            }
            sheet.add(pieces);
            pace.reached(0.0).await;
        }
        sheet
    }

    pub fn pages(&self) -> usize {
        self.pages.len()
    }

    fn is_key(&self) -> bool {
        self.lesson.answers == Some(true)
    }

    fn room(&self) -> Rect {
        self.size.to_rect().inflate(-MARGIN, -MARGIN)
    }

    fn add(&mut self, pieces: Vec<Piece>) {
        let room = self.room().height();
        for piece in pieces {
            match self.pages.last_mut() {
                Some(page) if height(page) + piece.least_height() <= room => page.push(piece),
                _ => self.pages.push(vec![piece]),
            }
        }
    }

    fn lines(&self, paragraphs: &[Paragraph]) -> impl Iterator<Item = Piece> + use<> {
        let most = Size::new(self.room().width(), self.room().height() / 2.0);
        Strip::all(paragraphs, SCALE, most)
            .into_iter()
            .map(Piece::Line)
    }

    fn heading(&self) -> Vec<Piece> {
        let color = Palette::of(Style::Print).ink;
        let second = if self.is_key() {
            "Answer key".into()
        } else {
            format!("Name {}", "_".repeat(44))
        };
        let lines = [
            (super::title(&self.lesson.title).strong(), HEADING),
            (Text::markup(second), 15.0),
        ];
        self.lines(&lines.map(|(text, size)| Paragraph {
            text,
            size,
            color,
            gap: 20.0,
        }))
        .collect()
    }

    fn pieces(&self, index: usize) -> Vec<Piece> {
        let (step, document) = (&self.lesson.steps[index], self.lesson.document(index));
        let (mut text, palette) = (
            StepText::printed(step, document.answers),
            Palette::of(Style::Print),
        );
        let mut prefix = |passage: Passage, words: String| {
            let (mut first, paragraphs) = (
                Text::markup(words).strong(),
                &mut text.passages[passage as usize],
            );
            paragraphs
                .drain(..paragraphs.len().min(1))
                .for_each(|old| first.append(&old));
            paragraphs.insert(0, first);
        };
        prefix(Passage::Title, format!("{}. ", index + 1));
        if step.has(Passage::Answer) {
            prefix(Passage::Answer, "Answer. ".into());
        }
        let (all, posed) = (
            text.paragraphs(&palette, document.answers),
            text.paragraphs(&palette, false).len(),
        );
        let mut pieces = vec![Piece::Step(text.title())];
        pieces.extend(self.lines(&all[..posed]));
        pieces.push(Piece::Picture(index));
        pieces.extend(self.lines(&all[posed..]));
        if !document.answers && !has_room_beside(&document) {
            pieces.extend((0..RULES).map(|_| Piece::Rule));
        }
        pieces
    }

    /// Draws the page with this index, for an image `pixels` wide.
    pub async fn page(&self, index: usize, pixels: u32, pace: &Pace) -> Printed {
        let (pieces, room, palette) = (&self.pages[index], self.room(), Palette::of(Style::Print));
        let canvas = DrawOptions {
            area: room,
            pixel: WIDTH / f64::from(pixels),
            weight: SMALL_SCALE,
            axes: true,
            bare: false,
            live: false,
            held: None,
        };
        let pictures = pieces
            .iter()
            .filter(|piece| matches!(piece, Piece::Picture(_)))
            .count();
        let tall = (PICTURE.0 + (room.height() - height(pieces)) / pictures as f64).min(PICTURE.1);
        let (mut words, mut sheet) = (
            TextBox::new(canvas, palette, room, SCALE),
            Drawing::new(canvas, palette),
        );
        let mut steps = Vec::new();
        for piece in pieces {
            match piece {
                Piece::Step(title) => {
                    words.skip(BETWEEN_STEPS);
                    steps.push((title.clone(), words.bottom));
                }
                Piece::Line(strip) => words.strip(strip),
                Piece::Rule => {
                    words.bottom += RULING;
                    rule(&mut sheet, room, words.bottom);
                }
                Piece::Picture(step) => {
                    let area = Rect {
                        y0: words.bottom,
                        y1: words.bottom + tall,
                        ..room
                    };
                    let study = Study::new(Document {
                        style: Style::Print,
                        ..self.lesson.document(*step)
                    });
                    study.prepare(pace).await;
                    words.bottom = picture(
                        &mut sheet,
                        &study,
                        DrawOptions {
                            area,
                            axes: study.document.axes,
                            ..canvas
                        },
                    );
                }
            }
        }
        let number = Text::markup(format!("Page {} of {}", index + 1, self.pages()));
        let at = Point::new(room.center().x, room.y1 + 0.4 * MARGIN);
        sheet.label(&number, at, Align::Centre, 15.0, palette.muted);
        let items: Vec<Item> = sheet
            .items
            .into_iter()
            .chain(words.items().to_vec())
            .collect();
        let scene = Scene {
            size: self.size,
            background: Some(palette.paper),
            pixel: canvas.pixel,
            items,
        };
        Printed { scene, steps }
    }
}

/// A line to write on, dark enough for a copier to keep.
fn rule(sheet: &mut Drawing, across: Rect, y: f64) {
    let line = vec![Point::new(across.x0, y), Point::new(across.x1, y)];
    sheet.stroke_page(vec![line], 0.8, sheet.palette.grass);
}

/// Draws a step's picture in `canvas.area`, with its parameters and its legend. Returns where that ends.
fn picture(sheet: &mut Drawing, study: &Study, canvas: DrawOptions) -> f64 {
    let (studies, is_column) = (study.panels(), has_room_beside(&study.document));
    let mut text = StepText::default();
    if studies.len() == 1 {
        text.passages[Passage::Note as usize].push(Text::markup(parameters::sentence(study)));
    }
    let layout = Layout::for_worksheet(&studies, canvas, SMALL_SCALE, &text, is_column);
    let page = Page {
        step_text: Some(text),
        ..Page::new(&studies, layout, [None; 2])
    };
    let (room, words) = (
        page.layout.words,
        page.words(page.layout.words, SMALL_SCALE),
    );
    sheet.items.extend(
        page.all_but_words()
            .into_iter()
            .chain(words.items().to_vec()),
    );
    if is_column && !study.document.answers {
        for line in 1..=((room.y1 - words.bottom) / RULING) as u32 {
            rule(sheet, room, words.bottom + f64::from(line) * RULING);
        }
    }
    page.layout
        .legend
        .map_or(canvas.area.y1, |legend| legend.y1)
}
