//! The bounce points: numbered in order, and told apart as even and odd.

use kurbo::Point;

use crate::document::Layer;
use crate::figure::{Align, Drawing, PlotArea, Study, Swatch, Text};
use crate::message::msg;
use crate::model::Kind;

/// The most bounces that are looked at.
const MAX_TRIED: u64 = 999;
/// The most that are marked.
const MAX_MARKED: usize = 160;
/// The size of a bounce's number, in page units.
const NUMBER_TEXT: f64 = 10.5;

pub fn draw(drawing: &mut Drawing, plot: &PlotArea, study: &Study) {
    let [numbered, by_parity] =
        [Layer::Bounces, Layer::Parity].map(|layer| study.document.layers.has(layer));
    if !numbered && !by_parity {
        return;
    }

    let path = study.orbit.path;
    let palette = drawing.palette;

    // A disc has room for two digits, or for three.
    let size = NUMBER_TEXT.max(drawing.options.min_text / drawing.options.weight);
    let radius = match path.segments {
        _ if !numbered => 4.0,
        ..100 => 9.0 * size / NUMBER_TEXT,
        _ => 11.0 * size / NUMBER_TEXT,
    };
    let placed = places(drawing, plot, study, radius, numbered);

    let is_filled = |index: u64| by_parity && path.is_even(index);
    let odd = if by_parity {
        msg!("legend-odd-bounce")
    } else {
        msg!("legend-bounce-in-order")
    };
    for (filled, name) in [(true, msg!("legend-even-bounce")), (false, odd)] {
        let swatch = if filled { Swatch::Dot } else { Swatch::Hole };
        let alike = placed
            .iter()
            .filter(|(index, _)| is_filled(*index) == filled);
        let centres = alike.map(|(_, at)| *at).collect();
        drawing.draw_with_legend(swatch(palette.ink, 5.5), name, |drawing| {
            drawing
                .painter
                .marks_page(centres, swatch(palette.ink, radius));
        });
    }

    if !numbered {
        return;
    }
    for (index, at) in placed {
        let color = if is_filled(index) {
            palette.paper
        } else {
            palette.ink
        };
        let number = Text::math(index.to_string());
        drawing
            .painter
            .label(&number, at, Align::Centre, size, color);
    }
}

/// The bounces that have room for a disc of this radius, each with its place on the page.
fn places(
    drawing: &mut Drawing,
    plot: &PlotArea,
    study: &Study,
    radius: f64,
    numbered: bool,
) -> Vec<(u64, Point)> {
    let path = study.orbit.path;
    let size = 2.0 * radius * drawing.options.weight;
    let on_page = |index: u64| plot.to_page(path.vertex(index));

    // The last bounce of a closed orbit is the start, whose marker a number would hide.
    let start = (numbered && study.document.layers.has(Layer::Start)).then(|| on_page(0));
    // Nor may the last number of a singular path hide the cross at its corner.
    let corner =
        (numbered && study.orbit.kind() == Kind::Singular).then(|| plot.to_page(path.end()));

    let mut placed: Vec<(u64, Point)> = Vec::new();
    let mut crowded = path.chords() > MAX_TRIED;
    let tried = 1..=path.chords().min(MAX_TRIED);
    for index in tried.filter(|index| plot.shows(path.vertex(*index))) {
        // A number with no room at its bounce backs up along the segment that arrives there.
        let at = on_page(index);
        let back = (on_page(index - 1) - at).normalize() * size;
        let spots = [at, at + back * 1.1, at + back * 2.2];
        let is_free = |spot: &&Point| {
            let others = placed.iter().map(|(_, other)| *other);
            let mut taken = others.chain(start).chain(corner);
            plot.shows(plot.to_world(**spot)) && taken.all(|other| other.distance(**spot) >= size)
        };
        match spots[..if numbered { 3 } else { 1 }].iter().find(is_free) {
            Some(spot) if placed.len() < MAX_MARKED => placed.push((index, *spot)),
            _ => crowded = true,
        }
    }

    if crowded {
        drawing.explanation.note(msg!(
            "note-bounces-crowd",
            marked = placed.len(),
            all = path.chords()
        ));
    }
    placed
}
