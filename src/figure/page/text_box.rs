//! The one placer of text: it sets [blocks](Block) one under another in a rectangle.

use std::ops::Range;

use kurbo::{Point, Rect};

use super::block::{Block, Formula, Paragraph, TextRole};
use super::legend;
use super::lines::FlowLine;
use crate::document::PanelId;
use crate::figure::drawing::LegendEntry;
use crate::figure::parts::axes::TICK_TEXT;
use crate::figure::text::Row;
use crate::figure::{Align, Color, Item, Painter, Palette, Shape, Tag, Text};
use crate::message::{Message, msg};

/// Text that overflows is tried again at this share of its size.
const SHRINK: f64 = 0.93;
/// The least scale to which it shrinks. The window's is 1.
const SMALLEST: f64 = 0.65;
/// The size of a displayed formula, in page units at a scale of 1.
const FORMULA_SIZE: f64 = 14.5;
/// The space between the lines of a formula, in shares of its size.
const FORMULA_LEADING: f64 = 0.7;

/// The scale of a step's legend and notes. It is smaller than that of the text only when that is above 1.
pub fn small_scale(scale: f64) -> f64 {
    (0.82 * scale).max(scale.min(1.0))
}

/// Where a block went, for a screen reader and for the pointer.
#[derive(Clone, Debug)]
pub struct PlacedText {
    pub role: TextRole,
    pub rect: Rect,
    pub text: Text,
}

/// A rectangle that is being filled with text, from the top down.
pub struct TextBox {
    /// Its weight is the box's scale: the factor on every size.
    painter: Painter,
    room: Rect,
    /// Nothing in it shrinks below this size, in page units.
    min_text: f64,
    /// Where the next block starts.
    pub bottom: f64,
    pub placed: Vec<PlacedText>,
}

impl TextBox {
    pub fn new(palette: Palette, room: Rect, scale: f64) -> Self {
        Self {
            painter: Painter::new(palette, scale),
            room,
            min_text: 0.0,
            bottom: room.y0,
            placed: Vec::new(),
        }
    }

    pub fn with_min_text(self, min_text: f64) -> Self {
        Self { min_text, ..self }
    }

    /// This box with `blocks` in it. They may run past the bottom of its room.
    pub fn with(mut self, blocks: &[Block]) -> Self {
        self.place(blocks);
        self
    }

    /// The same at the largest scale, up to this box's own, at which they fit.
    pub fn shrunk_to_fit(self, blocks: &[Block]) -> Self {
        let min_scale = self.min_text / TICK_TEXT;
        let mut scale = self.scale().max(min_scale);
        loop {
            let text_box = Self::new(self.painter.palette, self.room, scale)
                .with_min_text(self.min_text)
                .with(blocks);
            let is_smallest =
                scale <= min_scale || scale * SHRINK < SMALLEST * self.scale().min(1.0);
            if text_box.bottom <= self.room.y1 + 0.5 || is_smallest {
                return text_box;
            }
            scale = (scale * SHRINK).max(min_scale);
        }
    }

    pub fn scale(&self) -> f64 {
        self.painter.weight
    }

    pub fn items(&self) -> &[Item] {
        &self.painter.items
    }

    /// The widest span of heights within `shown` whose ends cut through no line of text.
    pub fn whole_lines(&self, shown: Range<f64>) -> Range<f64> {
        // A line that is taller than the room can only be shown in part.
        let most_left_out = self.room.height() / 2.0;
        let mut whole = shown.clone();
        for item in self.items() {
            let Item::Shape(Shape::Label(label)) = item else {
                continue;
            };
            let (above, below) = label.line.reach();
            let top = label.at.y - above * label.size;
            let bottom = label.at.y + below * label.size;

            let cuts = |level: f64| top + 1.0 < level && level < bottom - 2.0;
            // The first line may reach a little above the room without having been scrolled.
            let is_scrolled = shown.start > self.room.y0 + 1.0;
            if is_scrolled && cuts(shown.start) && bottom - shown.start < most_left_out {
                whole.start = whole.start.max(bottom);
            }
            if cuts(shown.end) && shown.end - top < most_left_out {
                whole.end = whole.end.min(top);
            }
        }
        whole
    }

    /// Takes in items that were drawn elsewhere, so that they are read at this point of the text.
    pub fn insert(&mut self, items: Vec<Item>) {
        self.painter.items.extend(items);
    }

    pub fn place(&mut self, blocks: &[Block]) {
        for block in blocks {
            match block {
                Block::Gap(gap) => self.skip(*gap),
                Block::Space(space) => self.bottom += space * self.scale(),
                Block::Paragraph(paragraph) => self.paragraph(paragraph),
                Block::PanelTitle {
                    panel_id,
                    text,
                    size,
                    color,
                } => self.panel_title(*panel_id, text, *size, *color),
                Block::Formula(formula) => self.formula(formula),
                Block::Legend { entries, flow } => self.legend(entries, *flow),
                Block::Columns(columns) => self.columns(columns),
                Block::Small(blocks) => {
                    let scale = self.scale();
                    self.painter.weight = small_scale(scale);
                    self.place(blocks);
                    self.painter.weight = scale;
                }
                Block::IfOneLine {
                    test,
                    then,
                    otherwise,
                } => {
                    let fits = test.text.width(test.size * self.scale()) <= self.room.width();
                    self.place(if fits { then } else { otherwise });
                }
                Block::IfRoom(blocks) => {
                    if !self.place_if_room(blocks) {
                        return;
                    }
                }
            }
        }
    }

    /// Places a single line of a paragraph.
    pub fn place_line(&mut self, line: &FlowLine) {
        let gap = if self.placed.is_empty() {
            0.0
        } else {
            line.gap
        };
        let top = self.bottom + gap;
        // A paragraph that runs on from another box starts anew in this one.
        if let Some(tag) = line.tag.clone().or(self
            .placed
            .is_empty()
            .then(|| Tag::Paragraph(Text::default())))
        {
            self.painter.begin(tag);
        }
        self.row(&line.row, top, line.color);
        self.end_block(TextRole::Plain, top + line.row.bottom, &line.row.line.text);
    }

    /// Returns whether the blocks fitted. If not, they are taken out again.
    fn place_if_room(&mut self, blocks: &[Block]) -> bool {
        let item_count = self.painter.items.len();
        let placed_count = self.placed.len();
        let top = self.bottom;
        self.place(blocks);
        let fits = self.bottom <= self.room.y1;
        if !fits {
            self.painter.items.truncate(item_count);
            self.placed.truncate(placed_count);
            self.bottom = top;
        }
        fits
    }

    fn skip(&mut self, gap: f64) {
        if !self.placed.is_empty() {
            self.bottom += gap * self.scale();
        }
    }

    fn end_block(&mut self, role: TextRole, bottom: f64, text: &Text) {
        let rect = Rect {
            y0: self.bottom,
            y1: bottom,
            ..self.room
        };
        self.placed.push(PlacedText {
            role,
            rect,
            text: text.clone(),
        });
        self.bottom = bottom;
    }

    fn columns(&mut self, columns: &[(f64, Vec<Block>)]) {
        let room = self.room;
        let top = self.bottom;
        let mut bottom = top;
        let unit = room.width() / columns.iter().map(|(share, _)| share).sum::<f64>();
        let mut left = room.x0;
        for (share, blocks) in columns {
            self.room = Rect {
                x0: left,
                x1: left + share * unit,
                ..room
            };
            self.bottom = top;
            self.place(blocks);
            left = self.room.x1;
            bottom = bottom.max(self.bottom);
        }
        self.room = room;
        self.bottom = bottom;
    }

    fn paragraph(&mut self, paragraph: &Paragraph) {
        self.skip(paragraph.gap);
        self.painter.begin(paragraph.tag());
        let top = self.bottom;
        let mut bottom = top;
        for row in paragraph
            .text
            .rows(paragraph.size * self.scale(), self.room.width())
        {
            self.row(&row, top, paragraph.color);
            bottom = top + row.bottom;
        }
        self.end_block(paragraph.role, bottom, &paragraph.text);
    }

    fn row(&mut self, row: &Row, top: f64, color: Color) {
        let (x, align) = if row.line.is_rtl {
            (self.room.x1, Align::Right)
        } else {
            (self.room.x0, Align::Left)
        };
        let at = Point::new(x, top + row.middle);
        self.painter
            .write(row.line.clone(), at, align, row.size, color);
    }

    /// Draws a panel's number in a disc, `middle` below the last block. Returns the width that it takes.
    fn badge(&mut self, panel_id: PanelId, middle: f64, size: f64, color: Color) -> f64 {
        let radius = 0.62 * size;
        let at = Point::new(self.room.x0 + radius * self.scale(), self.bottom + middle);
        let number = Text::verbatim(panel_id.number()).strong();
        self.painter.discs_page(vec![at], radius, color);
        self.painter.label(
            &number,
            at,
            Align::Centre,
            (0.85 * size).max(self.min_text / self.scale()),
            self.painter.palette.paper,
        );
        3.0 * radius * self.scale()
    }

    fn panel_title(&mut self, panel_id: PanelId, title: &Message, size: f64, color: Color) {
        let text = Text::from(title);
        let plain = Text::from(msg!(
            "figure-in-panel",
            number = panel_id.number(),
            text = title
        ));
        self.painter.begin(Tag::Paragraph(plain.clone()));

        let (above, below) = text.line().reach();
        let middle = above * size * self.scale();
        let height = (above + below) * size * self.scale();
        let indent = self.badge(panel_id, middle, size, color);

        let width = (self.room.width() - indent).max(1.0);
        let fitting = (size * self.scale()).min(width / text.width(1.0) - 1e-9);
        let rows = text.rows(fitting.max(self.min_text), width);
        let first = rows.first().map_or(0.0, |row| row.middle);
        let mut lower = 0.0;
        for row in rows {
            lower = row.middle - first;
            let at = Point::new(self.room.x0 + indent, self.bottom + middle + lower);
            self.painter
                .write(row.line, at, Align::Left, row.size, color);
        }
        self.end_block(TextRole::Plain, self.bottom + height + lower, &plain);
    }

    fn formula_width(&self, notation: &str) -> f64 {
        Text::displayed(notation).width(FORMULA_SIZE * self.scale())
    }

    /// The lines of a formula in this `width`, each with its indent.
    fn formula_lines(&self, formula: &Formula, width: f64) -> Vec<(String, f64)> {
        let size = FORMULA_SIZE * self.scale();
        let mut lines: Vec<(String, f64)> = Vec::new();
        // How far in the relation of the latest equation stands.
        let mut relation = 0.0;

        for step in &formula.steps {
            if !step.is_continuation() {
                // TeX leaves 5/18 of the formula's size before a relation.
                let left = step
                    .before_equals()
                    .map_or(0.0, |left| self.formula_width(&left) + 0.32 * size);
                relation = if left < width / 3.0 { left } else { size };
                lines.push((step.to_string(), 0.0));
                continue;
            }

            // A continuation joins the line before it if it may, and if that then fits.
            if formula.in_rows
                && let Some((line, indent)) = lines.last_mut()
            {
                let joined = format!("{line} {step}");
                if *indent + self.formula_width(&joined) <= width {
                    *line = joined;
                    continue;
                }
            }
            lines.push((step.to_string(), relation));
        }
        lines
    }

    fn formula(&mut self, formula: &Formula) {
        let palette = self.painter.palette;
        let scale = self.scale();
        let mut notation = String::new();
        for step in &formula.steps {
            if !notation.is_empty() {
                notation += if step.is_continuation() { " " } else { "; " };
            }
            notation += &step.to_string();
        }
        self.painter.begin(Tag::Formula(Text::displayed(&notation)));

        let margin = formula.mark.map_or(0.0, |_| 2.0 * FORMULA_SIZE * scale);
        let width = self.room.width() - margin;
        let lines = self.formula_lines(formula, width);

        // The lines shrink together, so that their relations stay aligned.
        let widths = lines
            .iter()
            .map(|(line, indent)| indent + self.formula_width(line));
        let shrink = (width / widths.fold(1.0, f64::max)).min(1.0);
        let size = FORMULA_SIZE * shrink;

        let mut bottom = self.bottom;
        for (index, (line, indent)) in lines.iter().enumerate() {
            let text = Text::displayed(line);
            let (above, below) = text.line().reach();
            let leading = if index > 0 { FORMULA_LEADING } else { 0.0 };
            let middle = bottom + size * scale * (above + leading);
            if index == 0
                && let Some(panel_id) = formula.mark
            {
                self.badge(
                    panel_id,
                    middle - self.bottom,
                    0.9 * FORMULA_SIZE,
                    palette.muted,
                );
            }

            let at = Point::new(self.room.x0 + margin + indent * shrink, middle);
            self.painter
                .label(&text, at, Align::Left, size, palette.ink);
            bottom = middle + size * scale * below;
        }
        self.end_block(formula.role, bottom, &Text::displayed(&notation));
    }

    fn legend(&mut self, entries: &[LegendEntry], flow: legend::Flow) {
        let room = Rect {
            y0: self.bottom,
            ..self.room
        };
        let names = Message::semicolon_list(entries.iter().map(|entry| entry.text.clone()));
        let text = Text::from(msg!("figure-legend", entries = names));
        self.painter.begin(Tag::Paragraph(text.clone()));
        let height = legend::draw(&mut self.painter, entries, room, flow);
        self.end_block(TextRole::Plain, self.bottom + height, &text);
    }
}
