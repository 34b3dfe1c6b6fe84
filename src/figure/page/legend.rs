//! The legend: a swatch and a few words for each thing that was drawn.

use kurbo::{Point, Rect};

use crate::figure::drawing::LegendEntry;
use crate::figure::{Align, Painter, Text};
use crate::message::msg;

const SIZE: f64 = 13.5;
const INDENT: f64 = 29.0;
const GAP: f64 = 5.0;

/// One legend for two panels. Where one swatch means something else in each, its entry says both.
pub fn merged([first, second]: [&[LegendEntry]; 2]) -> Vec<LegendEntry> {
    let mut entries = first.to_vec();
    for entry in second {
        match entries
            .iter_mut()
            .find(|other| other.swatch == entry.swatch)
        {
            Some(other) if other.text == entry.text => {}
            Some(other) => {
                other.text = msg!(
                    "figure-legend-both",
                    first = &other.text,
                    second = &entry.text
                );
            }
            None => entries.push(entry.clone()),
        }
    }
    entries
}

/// Draws `entries` from the top of `room`, in rows or one under another, and returns the height used.
pub fn draw(painter: &mut Painter, entries: &[LegendEntry], room: Rect, in_rows: bool) -> f64 {
    let weight = painter.weight;
    let mut x = room.x0;
    let mut y = room.y0;
    let mut bottom = room.y0;
    for entry in entries {
        let text = Text::from(&entry.text);
        let width = INDENT * weight + text.width(SIZE * weight);
        if x > room.x0 && (!in_rows || x + width > room.x1) {
            x = room.x0;
            y = bottom;
        }
        let middle = y + (text.line().reach().0 * SIZE + GAP / 2.0) * weight;
        painter.marks_page(vec![Point::new(x + 11.0 * weight, middle)], entry.swatch);
        for row in text.rows(SIZE * weight, room.width() - INDENT * weight) {
            let at = Point::new(x + INDENT * weight, y + GAP * weight / 2.0 + row.middle);
            painter.write(row.line, at, Align::Left, row.size, painter.palette.ink);
            bottom = bottom.max(y + row.bottom + GAP * weight);
        }
        x += width + 16.0 * weight;
    }
    bottom - room.y0
}
