//! The legend: a swatch and a few words for each thing that was drawn.

use kurbo::{Point, Rect};

use crate::figure::drawing::LegendEntry;
use crate::figure::{Align, Painter, Text};
use crate::message::msg;

const SIZE: f64 = 13.5;
const INDENT: f64 = 29.0;
const GAP: f64 = 5.0;
const BETWEEN: f64 = 16.0;

/// How the entries are arranged.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Flow {
    Column,
    Rows,
    /// The same, and in the middle if one row holds them all.
    CentredRows,
}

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

/// Draws `entries` from the top of `room`, and returns the height used.
pub fn draw(painter: &mut Painter, entries: &[LegendEntry], room: Rect, flow: Flow) -> f64 {
    let weight = painter.weight;
    let width_of = |entry: &LegendEntry| (INDENT + Text::from(&entry.text).width(SIZE)) * weight;

    let mut x = room.x0;
    if flow == Flow::CentredRows {
        let widths = entries
            .iter()
            .map(|entry| width_of(entry) + BETWEEN * weight);
        x += (room.width() - widths.sum::<f64>() + BETWEEN * weight - 1.0).max(0.0) / 2.0;
    }
    let mut y = room.y0;
    let mut bottom = room.y0;
    for entry in entries {
        let text = Text::from(&entry.text);
        let width = width_of(entry);
        if x > room.x0 && (flow == Flow::Column || x + width > room.x1) {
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
        x += width + BETWEEN * weight;
    }
    bottom - room.y0
}
