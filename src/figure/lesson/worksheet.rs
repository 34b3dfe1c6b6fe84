//! A lesson on paper, in black and white: two or three steps to a page, with room to write. A student's record
//! has the same pages, with only the questions, and with the student's values in the pictures.
//!
//! The pages are planned from the text alone, and each picture then takes the room that is left. So only one page is
//! in memory at a time.

use kurbo::{Point, Rect, Size};

use super::record::{self, Record};
use crate::document::lesson::{Lesson, Passage};
use crate::document::{Document, Magnifier, Style, View};
use crate::figure::page::block::{Block, Paragraph};
use crate::figure::page::layout::has_room_beside;
use crate::figure::page::lines::FlowLine;
use crate::figure::{
    Align, DrawOptions, Item, Layout, Page, PageKind, Painter, Palette, Scene, StepText, Study,
    Tag, Text, TextBox, TextPosition, TextRole,
};
use crate::message::{Message, msg};
use crate::steps::Pace;

/// The width of a page on any paper, in page units. So a unit is about 2/3 of a point.
const WIDTH: f64 = 900.0;
/// The margin on each side of a page.
const MARGIN: f64 = 66.0;
/// The scale of the teacher's words.
const SCALE: f64 = 1.0;
/// The scale of the words beside a picture.
const SMALL_SCALE: f64 = 0.95;
/// The size of the lesson's title.
const HEADER: f64 = 26.0;
/// The least and the greatest height of a picture with its axes.
const PICTURE: (f64, f64) = (285.0, 440.0);
/// The least height of one that has several parts.
const DETAILED_PICTURE: f64 = 410.0;

/// The distance from one line to write on to the next.
const RULING: f64 = 38.0;
/// How many such lines stand under a picture that has no room beside it.
const RULES: u32 = 3;
/// The space above each step.
const BETWEEN_STEPS: f64 = 26.0;
/// The most steps that start on one page.
const MAX_STEPS: usize = 3;
/// The most pixels of a map, which keeps the file small.
const MAX_MAP_PIXELS: usize = 600_000;

/// A piece of a worksheet that is never split between pages.
enum WorksheetPart {
    /// The start of a step, with its title as plain text.
    Step(String),
    Line(FlowLine),
    /// The index of its step, and its least height.
    Picture(usize, f64),
    Rule,
}

impl WorksheetPart {
    fn least_height(&self) -> f64 {
        match self {
            Self::Step(..) => BETWEEN_STEPS,
            Self::Line(flow_line) => flow_line.height(),
            Self::Picture(_, height) => *height,
            Self::Rule => RULING,
        }
    }
}

fn height(parts: &[WorksheetPart]) -> f64 {
    parts.iter().map(WorksheetPart::least_height).sum()
}

/// A page, with the title of each step that starts on it and how far down that is.
pub struct Printed {
    pub scene: Scene,
    pub steps: Vec<(String, f64)>,
}

/// Puts `words` in bold at the start of the first of these `paragraphs`.
fn begin_with(paragraphs: &mut Vec<Text>, words: Message) {
    let mut first = Text::from(words).strong();
    if !paragraphs.is_empty() {
        first.append(&paragraphs.remove(0));
    }
    paragraphs.insert(0, first);
}

/// A lesson, or a student's record, divided into pages that are still to be drawn.
pub struct Worksheet<'a> {
    lesson: &'a Lesson,
    record: Option<&'a Record>,
    /// In points.
    paper: Size,
    /// In page units.
    size: Size,
    pages: Vec<Vec<WorksheetPart>>,
}

impl<'a> Worksheet<'a> {
    pub async fn plan(lesson: &'a Lesson, pace: &Pace) -> Self {
        Self::plan_pages(lesson, None, pace).await
    }

    pub async fn of_record(record: &'a Record, pace: &Pace) -> Self {
        Self::plan_pages(&record.lesson, Some(record), pace).await
    }

    async fn plan_pages(lesson: &'a Lesson, record: Option<&'a Record>, pace: &Pace) -> Self {
        let paper = record
            .map_or(lesson.steps[0].picture.paper, |record| record.paper)
            .size();
        let mut worksheet = Self {
            lesson,
            record,
            paper,
            size: paper * (WIDTH / paper.width),
            pages: vec![Vec::new()],
        };
        worksheet.add(worksheet.header());

        let is_wanted = |index: &usize| record.is_none() || lesson.steps[*index].is_question();
        for index in (0..lesson.steps.len()).filter(is_wanted) {
            let parts = worksheet.parts(index);
            let room = worksheet.room().height();
            let page = worksheet.pages.last().map_or(&[][..], Vec::as_slice);
            let steps = page
                .iter()
                .filter(|part| matches!(part, WorksheetPart::Step(..)))
                .count();

            // A step stays whole if any page can hold it. A longer one only keeps its first lines together.
            let whole = height(&parts);
            let needed = if whole <= room { whole } else { room / 4.0 };
            if steps == MAX_STEPS
                || (height(page) + needed > room && (index > 0 || height(page) > room / 4.0))
            {
                worksheet.pages.push(Vec::new());
            }

            worksheet.add(parts);
            pace.reached(0.0).await;
        }

        worksheet
    }

    pub fn pages(&self) -> usize {
        self.pages.len()
    }

    pub fn points_wide(&self) -> f64 {
        self.paper.width
    }

    fn document(&self, index: usize) -> Document {
        match self.record {
            Some(record) => record.work.document(self.lesson, index),
            None => self.lesson.document(index),
        }
    }

    fn is_key(&self) -> bool {
        self.lesson.answers == Some(true)
    }

    fn room(&self) -> Rect {
        self.size.to_rect().inflate(-MARGIN, -MARGIN)
    }

    fn add(&mut self, parts: Vec<WorksheetPart>) {
        let room = self.room().height();
        for part in parts {
            match self.pages.last_mut() {
                Some(page) if height(page) + part.least_height() <= room => page.push(part),
                _ => self.pages.push(vec![part]),
            }
        }
    }

    fn lines(&self, paragraphs: &[Paragraph]) -> impl Iterator<Item = WorksheetPart> + use<> {
        let max = Size::new(self.room().width(), self.room().height() / 2.0);
        FlowLine::all(paragraphs, SCALE, max)
            .into_iter()
            .map(WorksheetPart::Line)
    }

    fn header(&self) -> Vec<WorksheetPart> {
        let color = Palette::of(Style::Print).ink;
        let title = (super::title(&self.lesson.title).strong(), HEADER);
        let second = match self.record {
            Some(record) if record::is_printable(&record.name) => {
                msg!("work-record-name", name = record.name.trim())
            }
            None if self.is_key() => msg!("worksheet-answer-key"),
            _ => msg!("worksheet-name", blank = "_".repeat(44)),
        };

        let lines = [title, (Text::from(second), 15.0)];
        let mut paragraphs = lines
            .map(|(text, size)| Paragraph::new(text, size, color).after_gap(20.0))
            .to_vec();
        paragraphs[0].role = TextRole::Header(1);

        let score = self
            .record
            .and_then(|record| record.work.score(self.lesson));
        paragraphs.extend(score.map(|score| Paragraph::new(score, 15.0, color).after_gap(6.0)));
        if self.record.is_some() {
            paragraphs.push(Paragraph::new(msg!("work-record-caveat"), 12.5, color).after_gap(6.0));
        }
        self.lines(&paragraphs).collect()
    }

    fn parts(&self, index: usize) -> Vec<WorksheetPart> {
        let step = &self.lesson.steps[index];
        let document = self.document(index);
        let with_answer = document.answers && self.record.is_none();
        let palette = Palette::of(Style::Print);

        let mut text = StepText::printed(step, with_answer);
        let number = msg!("worksheet-step-number", number = index + 1);
        begin_with(&mut text.passages[Passage::Title as usize], number);
        if step.has(Passage::Answer) {
            begin_with(
                &mut text.passages[Passage::Answer as usize],
                msg!("worksheet-answer"),
            );
        }

        // The picture stands between the question and the answer.
        let all = text.paragraphs(&palette, with_answer);
        let posed = text.paragraphs(&palette, false).len();
        let mut parts = vec![WorksheetPart::Step(text.title())];
        parts.extend(self.lines(&all[..posed]));
        if let Some(record) = self.record {
            let state = Text::from(record::state(step, record.work.progress(index))).strong();
            parts.extend(self.lines(&[Paragraph::new(state, 17.0, palette.ink).after_gap(8.0)]));
        }

        parts.push(WorksheetPart::Picture(index, least_height(&document)));
        parts.extend(self.lines(&all[posed..]));
        if !document.answers && !has_room_beside(&document) && self.record.is_none() {
            parts.extend((0..RULES).map(|_| WorksheetPart::Rule));
        }
        parts
    }

    /// Draws the page with this index, for an image `pixels` wide.
    pub async fn page(&self, index: usize, pixels: u32, pace: &Pace) -> Printed {
        let parts = &self.pages[index];
        let room = self.room();
        let palette = Palette::of(Style::Print);
        let options = DrawOptions {
            weight: SMALL_SCALE,
            points: self.points_wide() / WIDTH,
            ..DrawOptions::for_export(room, WIDTH / f64::from(pixels))
        };

        // The pictures share the room that the text leaves.
        let pictures = parts
            .iter()
            .filter(|part| matches!(part, WorksheetPart::Picture(..)))
            .count();
        let spare = (room.height() - height(parts)) / pictures as f64;

        let mut words = TextBox::new(palette, room, SCALE);
        let mut painter = Painter::new(palette, SMALL_SCALE);
        painter.begin(Tag::Decoration);
        let mut steps = Vec::new();

        for part in parts {
            match part {
                WorksheetPart::Step(title) => {
                    words.place(&[Block::Gap(BETWEEN_STEPS)]);
                    steps.push((title.clone(), words.bottom));
                }
                WorksheetPart::Line(flow_line) => words.place_line(flow_line),
                WorksheetPart::Rule => {
                    words.bottom += RULING;
                    rule(&mut painter, room, words.bottom);
                }
                WorksheetPart::Picture(step, least) => {
                    let area = Rect {
                        y0: words.bottom,
                        y1: words.bottom + (least + spare).min(PICTURE.1),
                        ..room
                    };
                    let (items, bottom) = self
                        .draw_picture(*step, DrawOptions { area, ..options }, pace)
                        .await;
                    words.insert(items);
                    words.bottom = bottom;
                }
            }
        }

        let number = Text::from(msg!(
            "worksheet-page",
            number = index + 1,
            count = self.pages()
        ));
        let at = Point::new(room.center().x, room.y1 + 0.4 * MARGIN);
        painter.label(&number, at, Align::Centre, 15.0, palette.muted);

        let items: Vec<Item> = painter
            .items
            .into_iter()
            .chain(words.items().to_vec())
            .collect();
        let scene = Scene {
            size: self.size,
            background: Some(palette.paper),
            pixel: options.pixel,
            items,
        };
        Printed { scene, steps }
    }

    /// The picture of the step with this index, in black and white, and how far down it reaches.
    async fn draw_picture(
        &self,
        step: usize,
        options: DrawOptions,
        pace: &Pace,
    ) -> (Vec<Item>, f64) {
        let study = Study::new(Document {
            style: Style::Print,
            ..self.document(step)
        });
        let options = DrawOptions {
            axes: study.document.axes,
            ..options
        };
        study
            .drawn(MAX_MAP_PIXELS, pace, || {
                picture(&study, options, self.record.is_none())
            })
            .await
    }
}

/// A picture with insets or several parts needs more height, to be read.
fn least_height(document: &Document) -> f64 {
    /// An orbit with more segments is shown with insets.
    const DENSE: u64 = 150;
    let has_parts = match document.view {
        View::Unfolding | View::Symmetry | View::Shortest | View::Map => true,
        View::Lawn => document.magnifier == Magnifier::On || document.orbit().segments() > DENSE,
        _ => false,
    };
    if has_parts || document.beside.is_some() || !document.vary.is_empty() {
        DETAILED_PICTURE
    } else {
        PICTURE.0
    }
}

/// A line to write on, dark enough for a copier to keep.
fn rule(painter: &mut Painter, across: Rect, y: f64) {
    let line = vec![Point::new(across.x0, y), Point::new(across.x1, y)];
    painter.stroke_page(vec![line], 0.8, painter.palette.grass);
}

/// Draws a step's picture in `options.area`, with its parameters and its legend. Also returns where that ends.
fn picture(study: &Study, options: DrawOptions, is_ruled: bool) -> (Vec<Item>, f64) {
    let mut painter = Painter::new(Palette::of(Style::Print), SMALL_SCALE);
    let studies = study.panels();
    let layout = Layout::new(PageKind::Worksheet, &studies, options, &|_| 0.0);
    let page = Page::new(&studies, layout, [None; 2]);
    let room = page.layout.body;
    let body = page.body(room, page.layout.scale);
    painter.items.extend(page.items_without_body());
    painter.items.extend_from_slice(body.items());
    if let TextPosition::Above { notes, .. } = page.layout.text_position {
        return (painter.items, notes.y1);
    }
    painter.begin(Tag::Decoration);
    if is_ruled && !study.document.answers {
        for line in 1..=((room.y1 - body.bottom) / RULING) as u32 {
            rule(&mut painter, room, body.bottom + f64::from(line) * RULING);
        }
    }
    (painter.items, options.area.y1)
}
