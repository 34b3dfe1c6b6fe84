//! The legend: a swatch and a few words for each thing that was drawn.

use kurbo::{Point, Rect};

use crate::figure::drawing::LegendEntry;
use crate::figure::{Align, Painter, Text};
use crate::message::msg;

// Lengths here are in page units, before the weight.
/// The size of the type.
const SIZE: f64 = 13.5;
/// The width of a swatch.
const SWATCH: f64 = 22.0;
/// From the left of an entry to its text.
const INDENT: f64 = 29.0;
/// The space between two rows.
const GAP: f64 = 5.0;
/// The space between two entries of a row.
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
    // Neighbours with one name have their swatches side by side before it.
    let groups = || entries.chunk_by(|one, next| one.text == next.text);
    let indent_of = |group: &[LegendEntry]| (INDENT + (group.len() - 1) as f64 * SWATCH) * weight;
    let width_of =
        |group: &[LegendEntry]| indent_of(group) + Text::from(&group[0].text).width(SIZE * weight);

    let mut x = room.x0;
    if flow == Flow::CentredRows {
        let widths = groups().map(|group| width_of(group) + BETWEEN * weight);
        x += (room.width() - widths.sum::<f64>() + BETWEEN * weight - 1.0).max(0.0) / 2.0;
    }

    let mut y = room.y0;
    let mut bottom = room.y0;
    for group in groups() {
        let text = Text::from(&group[0].text);
        if x > room.x0 && (flow == Flow::Column || x + width_of(group) > room.x1) {
            x = room.x0;
            y = bottom;
        }

        let middle = y + (text.line().reach().0 * SIZE + GAP / 2.0) * weight;
        for (index, entry) in group.iter().enumerate() {
            let centre = x + (index as f64 + 0.5) * SWATCH * weight;
            painter.marks_page(vec![Point::new(centre, middle)], entry.swatch);
        }

        let indent = indent_of(group);
        for row in text.rows(SIZE * weight, room.width() - indent) {
            let at = Point::new(x + indent, y + GAP * weight / 2.0 + row.middle);
            painter.write(row.line, at, Align::Left, row.size, painter.palette.ink);
            bottom = bottom.max(y + row.bottom + GAP * weight);
        }
        x += width_of(group) + BETWEEN * weight;
    }
    bottom - room.y0
}
