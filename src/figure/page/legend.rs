//! The legend: a swatch and a few words for each thing that was drawn.

use kurbo::{Point, Rect};

use crate::figure::drawing::LegendEntry;
use crate::figure::{Align, Drawing, Text};

const SIZE: f64 = 13.5;
const INDENT: f64 = 29.0;
const GAP: f64 = 5.0;

/// One legend for two panels. Where one swatch means something else in each, its key says both.
pub fn merged([first, second]: [&[LegendEntry]; 2]) -> Vec<LegendEntry> {
    let mut keys = first.to_vec();
    for key in second {
        match keys.iter_mut().find(|other| other.swatch == key.swatch) {
            Some(other) if other.text == key.text => {}
            Some(other) => {
                for part in [&Text::markup(" in 1, "), &key.text, &Text::markup(" in 2")] {
                    other.text.append(part);
                }
            }
            None => keys.push(key.clone()),
        }
    }
    keys
}

/// Draws `keys` from the top of `room`, in rows or one under another, and returns the height used.
pub fn draw(sheet: &mut Drawing, keys: &[LegendEntry], room: Rect, in_rows: bool) -> f64 {
    let weight = sheet.canvas.weight;
    let (mut x, mut y, mut bottom) = (room.x0, room.y0, room.y0);
    for key in keys {
        let width = INDENT * weight + key.text.width(SIZE * weight);
        if x > room.x0 && (!in_rows || x + width > room.x1) {
            (x, y) = (room.x0, bottom);
        }
        let middle = y + (key.text.line().reach().0 * SIZE + GAP / 2.0) * weight;
        sheet.marks_page(vec![Point::new(x + 11.0 * weight, middle)], key.swatch);
        for row in key.text.rows(SIZE * weight, room.width() - INDENT * weight) {
            let at = Point::new(x + INDENT * weight, y + GAP * weight / 2.0 + row.middle);
            sheet.write(row.line, at, Align::Left, row.size, sheet.palette.ink);
            bottom = bottom.max(y + row.bottom + GAP * weight);
        }
        x += width + 16.0 * weight;
    }
    bottom - room.y0
}
