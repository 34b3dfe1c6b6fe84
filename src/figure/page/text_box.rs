//! Paragraphs, formulas and legends, set one under another in a rectangle.

use kurbo::{Point, Rect};

use super::legend;
use crate::document::PanelId;
use crate::figure::drawing::LegendEntry;
use crate::figure::text::Row;
use crate::figure::{Align, Color, DrawOptions, Drawing, Item, Palette, Text};

/// Text that overflows is tried again at this share of its size, down to `SMALLEST` of the window's.
const SHRINK: f64 = 0.93;
const SMALLEST: f64 = 0.65;
/// The room between the steps of a formula, in shares of its size.
const BETWEEN_STEPS: f64 = 0.7;

/// What a block of a text box is, for a screen reader and for the pointer.
#[derive(Clone, Debug, PartialEq)]
pub enum Part {
    Paragraph,
    /// With the side of its panel, if it has an exact value.
    Formula(Option<PanelId>),
}

#[derive(Clone, Debug)]
pub struct Block {
    pub part: Part,
    pub rect: Rect,
    /// As plain text.
    pub text: String,
}

/// A paragraph that is still to be set, with the room before it. Sizes are before a box's scale.
#[derive(Clone, Debug)]
pub struct Paragraph {
    pub text: Text,
    pub size: f64,
    pub color: Color,
    pub gap: f64,
}

/// One line of a paragraph, which can go on to the next page by itself. Its row starts at 0.
pub struct Strip {
    row: Row,
    color: Color,
    gap: f64,
}

impl Strip {
    /// The lines of `paragraphs` in a box of this `scale`. None is larger than `most`.
    pub fn all(paragraphs: &[Paragraph], scale: f64, most: kurbo::Size) -> Vec<Self> {
        let mut strips = Vec::new();
        for paragraph in paragraphs {
            let (mut top, mut gap) = (0.0, paragraph.gap * scale);
            for Row {
                line,
                size,
                middle,
                bottom,
            } in paragraph.text.rows(paragraph.size * scale, most.width)
            {
                let shrink = (most.height / (bottom - top)).min(1.0);
                let [size, middle, height] =
                    [size, middle - top, bottom - top].map(|length| length * shrink);
                let row = Row {
                    line,
                    size,
                    middle,
                    bottom: height,
                };
                strips.push(Self {
                    row,
                    color: paragraph.color,
                    gap,
                });
                (top, gap) = (bottom, 0.0);
            }
        }
        strips
    }

    pub fn height(&self) -> f64 {
        self.gap + self.row.bottom
    }
}

pub struct TextBox {
    /// Its weight is the factor on every size.
    sheet: Drawing,
    room: Rect,
    /// Where the next block starts.
    pub bottom: f64,
    pub blocks: Vec<Block>,
}

impl TextBox {
    pub fn new(canvas: DrawOptions, palette: Palette, room: Rect, scale: f64) -> Self {
        Self {
            sheet: Drawing::new(
                DrawOptions {
                    weight: scale,
                    ..canvas
                },
                palette,
            ),
            room,
            bottom: room.y0,
            blocks: Vec::new(),
        }
    }

    /// What `set` makes at the largest scale, up to this box's own, at which it fits.
    pub fn fitted(self, set: impl Fn(&mut Self)) -> Self {
        let mut scale = self.scale();
        loop {
            let mut text_box = Self::new(self.sheet.canvas, self.palette(), self.room, scale);
            set(&mut text_box);
            scale *= SHRINK;
            if text_box.bottom <= self.room.y1 + 0.5 || scale < SMALLEST * self.scale().min(1.0) {
                return text_box;
            }
        }
    }

    pub fn palette(&self) -> Palette {
        self.sheet.palette
    }

    pub fn scale(&self) -> f64 {
        self.sheet.canvas.weight
    }

    pub fn items(&self) -> &[Item] {
        &self.sheet.items
    }

    /// Leaves some room, unless nothing has been set yet.
    pub fn skip(&mut self, room: f64) {
        if !self.blocks.is_empty() {
            self.bottom += room * self.scale();
        }
    }

    /// Runs `set` in each of some columns, whose widths are in the proportion of `shares`.
    pub fn abreast(&mut self, shares: &[f64], set: impl Fn(&mut Self, usize)) {
        let (room, top, mut bottom) = (self.room, self.bottom, self.bottom);
        let unit = room.width() / shares.iter().sum::<f64>();
        self.room.x1 = room.x0;
        for (index, share) in shares.iter().enumerate() {
            self.room = Rect {
                x0: self.room.x1,
                x1: self.room.x1 + share * unit,
                ..room
            };
            self.bottom = top;
            set(self, index);
            bottom = bottom.max(self.bottom);
        }
        (self.room, self.bottom) = (room, bottom);
    }

    fn close(&mut self, part: Part, bottom: f64, text: String) {
        let rect = Rect {
            y0: self.bottom,
            y1: bottom,
            ..self.room
        };
        self.blocks.push(Block { part, rect, text });
        self.bottom = bottom;
    }

    pub fn paragraph(&mut self, text: &Text, size: f64, color: Color) {
        let (top, mut bottom) = (self.bottom, self.bottom);
        for row in text.rows(size * self.scale(), self.room.width()) {
            self.row(&row, top, color);
            bottom = top + row.bottom;
        }
        self.close(Part::Paragraph, bottom, text.to_string());
    }

    fn row(&mut self, row: &Row, top: f64, color: Color) {
        let (x, align) = if row.line.is_rtl {
            (self.room.x1, Align::Right)
        } else {
            (self.room.x0, Align::Left)
        };
        let at = Point::new(x, top + row.middle);
        self.sheet
            .write(row.line.clone(), at, align, row.size, color);
    }

    pub fn paragraphs(&mut self, paragraphs: &[Paragraph]) {
        for paragraph in paragraphs {
            self.skip(paragraph.gap);
            self.paragraph(&paragraph.text, paragraph.size, paragraph.color);
        }
    }

    pub fn strip(&mut self, strip: &Strip) {
        let top = self.bottom
            + if self.blocks.is_empty() {
                0.0
            } else {
                strip.gap
            };
        self.row(&strip.row, top, strip.color);
        self.close(
            Part::Paragraph,
            top + strip.row.bottom,
            strip.row.line.text.to_string(),
        );
    }

    /// Runs `set` at another scale.
    pub fn scaled(&mut self, other: f64, set: impl FnOnce(&mut Self)) {
        let scale = self.scale();
        self.sheet.canvas.weight = other;
        set(self);
        self.sheet.canvas.weight = scale;
    }

    /// Whether `text` would take one line.
    pub fn holds(&self, text: &Text, size: f64) -> bool {
        text.width(size * self.scale()) <= self.room.width()
    }

    /// A numbered disc at the start of the next line, of text this large. Returns the room it takes.
    fn badge(&mut self, number: usize, middle: f64, size: f64, color: Color) -> f64 {
        let (radius, paper) = (0.62 * size, self.palette().paper);
        let at = Point::new(self.room.x0 + radius * self.scale(), self.bottom + middle);
        self.sheet.discs_page(vec![at], radius, color);
        self.sheet.label(
            &Text::markup(number.to_string()).strong(),
            at,
            Align::Centre,
            0.85 * size,
            paper,
        );
        3.0 * radius * self.scale()
    }

    /// One line that follows a panel's number, and shrinks to fit.
    pub fn title(&mut self, number: usize, text: &Text, size: f64, color: Color) {
        let (above, below) = text.line().reach();
        let (middle, height) = (
            above * size * self.scale(),
            (above + below) * size * self.scale(),
        );
        let indent = self.badge(number, middle, size, color);
        let fitting = size.min((self.room.width() - indent) / text.width(self.scale()));
        let at = Point::new(self.room.x0 + indent, self.bottom + middle);
        self.sheet.label(text, at, Align::Left, fitting, color);
        self.close(
            Part::Paragraph,
            self.bottom + height,
            format!("Panel {number}: {text}"),
        );
    }

    /// The steps of a formula: one to a line with their relations in a column, or else `in_rows`, as
    /// many to a line as fit. A `number` says whose it is.
    pub fn formula(
        &mut self,
        steps: &[String],
        exact: Option<PanelId>,
        number: Option<usize>,
        size: f64,
        in_rows: bool,
    ) {
        let (scale, ink, muted) = (self.scale(), self.palette().ink, self.palette().muted);
        let width = |formula: &str| Text::displayed(formula).width(size * scale);
        let goes_on = |step: &str| step.starts_with(['=', '≈']);
        let margin = if number.is_some() {
            2.0 * size * scale
        } else {
            0.0
        };
        let room = self.room.width() - margin;
        // Each row has its formula, and how far in it starts.
        let mut rows: Vec<(String, f64)> = Vec::new();
        let mut relation = 0.0;
        for step in steps {
            if !goes_on(step) {
                // The space before a relation is 5/18 of the size of the formula.
                let left = step
                    .split_once(" = ")
                    .map_or(0.0, |(left, _)| width(left) + 0.32 * size * scale);
                relation = if left < room / 3.0 {
                    left
                } else {
                    size * scale
                };
            }
            let joined = rows
                .last()
                .map(|(row, indent)| (format!("{row} {step}"), *indent));
            match (
                joined.filter(|(row, indent)| {
                    in_rows && goes_on(step) && indent + width(row) <= room
                }),
                rows.last_mut(),
            ) {
                (Some(joined), Some(last)) => *last = joined,
                _ => rows.push((step.clone(), if goes_on(step) { relation } else { 0.0 })),
            }
        }
        // The rows shrink together, so that their relations stay in line.
        let widest = rows
            .iter()
            .map(|(row, indent)| indent + width(row))
            .fold(1.0, f64::max);
        let shrink = (room / widest).min(1.0);
        let mut bottom = self.bottom;
        for (index, (row, indent)) in rows.iter().enumerate() {
            let text = Text::displayed(row);
            let (above, below) = text.line().reach();
            let unit = size * shrink * scale;
            let middle = bottom + unit * (above + if index > 0 { BETWEEN_STEPS } else { 0.0 });
            if let Some(number) = number.filter(|_| index == 0) {
                self.badge(number, middle - self.bottom, 0.9 * size, muted);
            }
            let at = Point::new(self.room.x0 + margin + indent * shrink, middle);
            self.sheet.label(&text, at, Align::Left, size * shrink, ink);
            bottom = middle + unit * below;
        }
        let plain = steps.iter().enumerate().map(|(index, step)| {
            let joint = if index == 0 {
                ""
            } else if goes_on(step) {
                " "
            } else {
                "; "
            };
            format!("{joint}{}", Text::displayed(step))
        });
        self.close(Part::Formula(exact), bottom, plain.collect());
    }

    pub fn legend(&mut self, keys: &[LegendEntry], in_rows: bool) {
        let height = legend::draw(
            &mut self.sheet,
            keys,
            Rect {
                y0: self.bottom,
                ..self.room
            },
            in_rows,
        );
        let names: Vec<String> = keys.iter().map(|key| key.text.to_string()).collect();
        self.close(
            Part::Paragraph,
            self.bottom + height,
            format!("Legend: {}", names.join("; ")),
        );
    }
}
