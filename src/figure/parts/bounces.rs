//! The bounce points: numbered in order, and told apart as even and odd.

use kurbo::Point;

use crate::document::Layer;
use crate::figure::wording::quantity;
use crate::figure::{Align, Frame, Sheet, Study, Swatch, Text};
use crate::model::Kind;

/// The most bounces that are looked at, and the most that are marked.
const MOST_TRIED: u64 = 999;
const MOST_MARKED: usize = 160;

pub fn draw(sheet: &mut Sheet, frame: &Frame, study: &Study) {
    let (numbered, by_parity) = (
        study.document.layers.has(Layer::Bounces),
        study.document.layers.has(Layer::Parity),
    );
    if !numbered && !by_parity {
        return;
    }
    let (path, palette) = (study.orbit.path, sheet.palette);
    let radius = if !numbered {
        4.0
    } else if path.segments < 100 {
        9.0
    } else {
        11.0
    };
    // The last bounce of a closed orbit is the start, whose marker a number would hide.
    let has_start = numbered && study.document.layers.has(Layer::Start);
    let start = has_start.then(|| frame.to_page(path.vertex(0)));
    // Nor may the last number of a singular path hide the cross at its corner.
    let corner =
        (numbered && study.orbit.kind() == Kind::Singular).then(|| frame.to_page(path.end()));
    let mut placed: Vec<(u64, Point)> = Vec::new();
    let mut crowded = path.segments > MOST_TRIED;
    for index in
        (1..=path.segments.min(MOST_TRIED)).filter(|index| frame.shows(path.vertex(*index)))
    {
        let (at, size) = (
            frame.to_page(path.vertex(index)),
            2.0 * radius * sheet.canvas.weight,
        );
        // A number with no room at its bounce backs up along the segment that arrives there.
        let back = (frame.to_page(path.vertex(index - 1)) - at).normalize() * size;
        let mut spots = [0.0, 1.1, 2.2]
            .into_iter()
            .take(if numbered { 3 } else { 1 })
            .map(|steps| if steps > 0.0 { at + back * steps } else { at });
        let is_free = |spot: &Point| {
            frame.shows(frame.to_world(*spot))
                && start
                    .iter()
                    .chain(&corner)
                    .all(|marker| marker.distance(*spot) >= size)
                && placed
                    .iter()
                    .all(|(_, other)| other.distance(*spot) >= size)
        };
        match spots.find(is_free).filter(|_| placed.len() < MOST_MARKED) {
            Some(spot) => placed.push((index, spot)),
            None => crowded = true,
        }
    }
    if crowded {
        sheet.note(format!(
            "There is room to mark only {} of the {}.",
            placed.len(),
            quantity::count(path.segments, "bounce")
        ));
    }
    let is_filled = |index: u64| by_parity && path.is_even(index);
    for (filled, key) in [
        (true, Swatch::Dot(palette.ink, 5.5)),
        (false, Swatch::Hole(palette.ink, 5.5)),
    ] {
        if placed.iter().any(|(index, _)| is_filled(*index) == filled) {
            let name = match (filled, by_parity) {
                (true, _) => "Even bounce",
                (false, true) => "Odd bounce",
                (false, false) => "Bounce, in order",
            };
            sheet.key(key, name);
        }
    }
    for (filled, swatch) in [
        (true, Swatch::Dot(palette.ink, radius)),
        (false, Swatch::Hole(palette.ink, radius)),
    ] {
        sheet.marks_page(
            placed
                .iter()
                .filter(|(index, _)| is_filled(*index) == filled)
                .map(|(_, at)| *at)
                .collect(),
            swatch,
        );
    }
    for (index, at) in placed.into_iter().filter(|_| numbered) {
        let color = if is_filled(index) {
            palette.paper
        } else {
            palette.ink
        };
        sheet.label(
            Text::markup(format!("${index}$")),
            at,
            Align::Centre,
            10.5,
            color,
        );
    }
}
