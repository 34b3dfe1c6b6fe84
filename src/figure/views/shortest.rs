//! The paper's second question: from the bound to the first slopes past it, and the slopes that tie.

use kurbo::{Point, Rect, Vec2};
use num_rational::BigRational;

use super::definition::{Definition, Handle, Pick, Proportions, Tab, Uses};
use crate::document::Document;
use crate::figure::drawing::fit;
use crate::figure::parts::{chart, small_lawn};
use crate::figure::text::notation::tinted;
use crate::figure::wording::formula::FormulaStep;
use crate::figure::wording::quantity::{Quantity, Relation};
use crate::figure::wording::{directions, measures, shortest};
use crate::figure::{Align, Drawing, PlotArea, Study, Swatch, Text};
use crate::message::{Message, math, msg};
use crate::model::geometry;
use crate::model::number::{Decimal, float, ratio};
use crate::model::{Candidate, Orbit, Shortest};

pub const VIEW: Definition = Definition {
    label: &msg!("shortest-label"),
    tab: Tab::Shortest,
    subject: &msg!("shortest-subject"),
    hint: &msg!("shortest-hint"),
    description: &msg!("describe-shortest"),
    uses: Uses::Blade,
    proportions: |_| Proportions::Preferred(1.25),
    draw,
    handle: Handle::Click,
    pick,
    with_any: Some(&super::any_path::WITH_ANY),
    ..Definition::CHART
};

/// The most whole numbers on the line.
const MAX_NUMBERS: usize = 9;
/// The most slopes that get a picture.
const MAX_PICTURES: usize = 16;
/// The height that the line of numbers takes, in page units.
const LINE_ROOM: f64 = 112.0;
/// The room under a picture for its slope.
const CAPTION_ROOM: f64 = 30.0;
/// The room between two pictures in a row.
const BETWEEN: f64 = 18.0;

fn pick(study: &Study, pick: &Pick<'_>, document: &mut Document) {
    if let Some(slope) = study
        .shortest()
        .as_ref()
        .ok()
        .and_then(|found| found.slopes.get(pick.index))
    {
        document.set_orbit(slope.start.clone(), slope.p, slope.q);
    }
}

fn draw(drawing: &mut Drawing, study: &Study) {
    let Some(found) = chart::shortest(drawing, study) else {
        return;
    };

    let room = drawing.room();
    // There are no axes, so their margins are put to use.
    let margins = drawing.options.margins();
    let room = Rect::new(
        room.x0 - margins.x0 / 2.0,
        room.y0 - margins.y0 / 2.0,
        room.x1,
        room.y1 + margins.y1 / 2.0,
    );
    let split = room.y0 + (LINE_ROOM * drawing.options.weight).min(0.4 * room.height());

    // A best start needs more than wh/(2D), so a blade covers from it when D² > (wh/2r)².
    let [w, h] = found.lawn.sides();
    let bound = (w * h).pow(2) / (study.document.radius.squared() * ratio(4, 1));
    let max = ((room.width() / (56.0 * drawing.options.weight)) as usize).clamp(4, MAX_NUMBERS);
    let is_the_papers = found.lawn.is_unit_square();
    let line = if !drawing.show_answers {
        unknown(is_the_papers)
    } else if is_the_papers {
        whole_numbers(found, &bound, max)
    } else {
        neighbours(found, &bound)
    };
    number_line(drawing, Rect { y1: split, ..room }, &line);

    let below = Rect { y0: split, ..room };
    if !drawing.show_answers {
        // Even the number of pictures would be an answer.
        let plot = PlotArea {
            page: drawing.snapped(fit(below, found.lawn.aspect())),
            world: found.lawn.rect(),
        };
        drawing.targets.plots.push(plot);
        return small_lawn::draw_hidden(drawing, &plot);
    }

    pictures(drawing, below, study, found);
    if is_the_papers {
        explain(drawing, found, &bound);
    } else {
        explain_rectangle(drawing, found, &bound);
        note_directions(drawing, study, found);
    }
    drawing.explanation.note(shortest::covering_starts(found));
}

/// The way from just under the bound to the shortest covers.
struct NumberLine {
    /// Each is a value and a remark on it. The last is that of the shortest covers.
    stops: Vec<(Message, Message)>,
    /// How many stops after the first are crossed out.
    skipped: usize,
    /// How far the bound lies from the first stop to the second, and its name.
    bound: (f64, &'static str),
    /// What the last stop is.
    goal: Message,
}

/// The line with no numbers on it.
fn unknown(is_the_papers: bool) -> NumberLine {
    NumberLine {
        stops: [Message::EMPTY, Message::verbatim("?")]
            .map(|value| (value, Message::EMPTY))
            .into(),
        skipped: 0,
        bound: (
            0.5,
            if is_the_papers {
                "1/(4r²)"
            } else {
                "(wh/(2r))²"
            },
        ),
        goal: msg!("legend-the-first-slopes-past-the-bound"),
    }
}

/// The slopes on each side of the bound, by their D².
fn neighbours(found: &Shortest, bound: &BigRational) -> NumberLine {
    let [short, long] =
        [found.too_short.unwrap_or((0, 0)), found.slope()].map(|(p, q)| found.lawn.d_squared(p, q));
    let digits = digits_between(&short, &long);

    let stop = |square: &BigRational, slope| {
        (
            Quantity::decimal(Decimal::of(square, digits)).equation("D²"),
            slope_remark(slope),
        )
    };
    let mut last = stop(&long, Some(found.slope()));
    if found.slopes.len() > 1 {
        last.1 = msg!("shortest-slope-count", count = found.slopes.len());
    }

    NumberLine {
        bound: (float(&((bound - &short) / (&long - &short))), "(wh/(2r))²"),
        stops: vec![stop(&short, found.too_short), last],
        skipped: 0,
        goal: msg!("legend-least-past-bound"),
    }
}

/// Enough significant digits to tell two different numbers apart, if a float holds them.
fn digits_between(one: &BigRational, other: &BigRational) -> usize {
    let differ =
        |digits: &usize| Decimal::of(one, *digits).value != Decimal::of(other, *digits).value;
    (6..15).find(differ).unwrap_or(15)
}

fn slope_remark(slope: Option<(u64, u64)>) -> Message {
    match slope {
        Some((p, q)) => msg!("parameter-slope", slope = math(format!("{p}/{q}"))),
        None => Message::default(),
    }
}

/// A whole number on the line. A long one is shown by its last three digits.
fn stop_name(m: u64) -> Message {
    if m < 100_000 {
        math(m)
    } else {
        msg!(
            "shortest-last-digits",
            digits = math(format!("{:03}", m % 1000))
        )
    }
}

/// Up to `max` whole numbers from just under the bound to M.
fn whole_numbers(found: &Shortest, bound: &BigRational, max: usize) -> NumberLine {
    // Every whole number between the bound and M was skipped, so this is the last one up to the bound.
    let first = found.m - found.skipped.len() as u64 - 1;

    let shown = if found.skipped.len() + 2 <= max {
        found.skipped.len()
    } else {
        // The other three stops are the first, the gap and M.
        max - 3
    };
    let mut stops = vec![(stop_name(first), Message::EMPTY)];
    stops.extend(found.skipped[..shown].iter().map(|(m, factor)| {
        (
            stop_name(*m),
            msg!("shortest-factor", factor = math(factor)),
        )
    }));
    if shown < found.skipped.len() {
        stops.push((
            Message::verbatim("…"),
            msg!("shortest-more-skipped", count = found.skipped.len() - shown),
        ));
    }

    let squares = match found.slopes.first() {
        Some(Candidate { p, q, .. }) if *q < 1000 => math(format!("{p}² + {q}²")),
        _ => math("p² + q²"),
    };
    stops.push((stop_name(found.m), squares));

    NumberLine {
        stops,
        skipped: shown,
        bound: (float(&bound.fract()), "1/(4r²)"),
        goal: msg!("legend-first-sum"),
    }
}

fn number_line(drawing: &mut Drawing, room: Rect, line: &NumberLine) {
    let palette = drawing.palette;
    let weight = drawing.options.weight;
    let stops = &line.stops;
    let unit = room.height() / LINE_ROOM;
    let step = room.width() / stops.len() as f64;
    let y = room.y0 + 42.0 * unit;
    let at = |index: f64| Point::new(room.x0 + (index + 0.5) * step, y);
    let edge = at(line.bound.0);
    let down = |by: f64| Vec2::new(0.0, by * unit);

    // The line, shaded up to the bound.
    let short = palette.tint(palette.muted);
    let before = Rect::new(room.x0, y - 12.0 * unit, edge.x, y + 12.0 * unit);
    drawing
        .painter
        .fill_page([geometry::corners(before)], short);
    drawing
        .explanation
        .add_to_legend(Swatch::Patch(short), msg!("legend-too-short-to-cover"));
    let axis = vec![Point::new(room.x0, y), Point::new(room.x1, y)];
    drawing.painter.stroke_page(vec![axis], 1.2, palette.muted);
    let bar = vec![edge - down(18.0), edge + down(12.0)];
    drawing.painter.stroke_page(vec![bar], 2.4, palette.second);

    // Under each stop stand its value and the remark on it. The bound's name stands over it.
    let mut write = |message: &Message, at: Point, size: f64, color| {
        let text = Text::from(message);
        let size = (size * unit / weight).min(0.94 * step / text.width(weight));
        drawing.painter.label(&text, at, Align::Centre, size, color);
    };
    let last = stops.len() - 1;
    for (index, (number, reason)) in stops.iter().enumerate() {
        let (ink, color) = if index == last {
            (palette.accent, palette.accent)
        } else {
            (palette.ink, palette.muted)
        };
        if !number.is_empty() {
            write(number, at(index as f64) + down(26.0), 16.0, ink);
        }
        if !reason.is_empty() {
            write(reason, at(index as f64) + down(46.0), 12.5, color);
        }
    }
    write(&math(line.bound.1), edge - down(30.0), 14.0, palette.second);

    // The markers of the stops.
    drawing
        .painter
        .discs_page(vec![at(0.0)], 2.5, palette.muted);
    let cross = Swatch::Cross(palette.muted);
    let dot = Swatch::Dot(palette.accent, 7.0);
    let skipped = (1..=line.skipped).map(|index| at(index as f64)).collect();
    drawing.draw_with_legend(
        cross,
        msg!("legend-not-a-sum-of-two-coprime-squares"),
        |drawing| {
            drawing.painter.marks_page(skipped, cross);
        },
    );
    drawing.painter.marks_page(vec![at(last as f64)], dot);
    drawing.explanation.add_to_legend(dot, line.goal.clone());
}

/// A small lawn for each slope, as large as `room` allows.
fn pictures(drawing: &mut Drawing, room: Rect, study: &Study, found: &Shortest) {
    let weight = drawing.options.weight;
    let count = found.slopes.len().min(MAX_PICTURES);
    if count < found.slopes.len() {
        drawing
            .explanation
            .note(msg!("shortest-first-slopes", count));
    }

    let lawn = found.lawn;
    let aspect = found.lawn.aspect();
    let extra = Vec2::new(BETWEEN, CAPTION_ROOM) * weight;
    // The height of each picture, if they stand in so many columns.
    let side = |columns: usize| {
        let cell = Vec2::new(
            (room.width() + extra.x) / columns as f64,
            room.height() / count.div_ceil(columns) as f64,
        ) - extra;
        (cell.x / aspect).min(cell.y).max(1.0)
    };
    let columns = (1..=count)
        .max_by(|a, b| side(*a).total_cmp(&side(*b)))
        .unwrap_or(1);

    // The rows are filled evenly.
    let columns = count.div_ceil(count.div_ceil(columns));
    let size = Vec2::new(aspect, 1.0) * side(columns);
    let mut pitch = size + extra;
    if !lawn.is_unit_square() {
        // Their captions are longer.
        pitch.x = (room.width() + extra.x) / columns as f64;
    }
    let left = room.center().x - 0.5 * ((columns - 1) as f64 * pitch.x + size.x);
    let top = room.center().y - count.div_ceil(columns) as f64 * pitch.y / 2.0;

    for (index, slope) in found.slopes.iter().take(count).enumerate() {
        let corner = (
            left + (index % columns) as f64 * pitch.x,
            top + (index / columns) as f64 * pitch.y,
        );
        let plot = PlotArea {
            page: drawing.snapped(Rect::from_origin_size(corner, size.to_size())),
            world: lawn.rect(),
        };
        drawing.targets.plots.push(plot);

        let orbit = found.orbit(slope);
        small_lawn::draw(
            drawing,
            &plot,
            &orbit,
            None,
            msg!("legend-orbit-from-a-best-start"),
        );
        caption(
            drawing,
            plot.page,
            study,
            &orbit,
            pitch.x,
            !lawn.is_unit_square() && count > 1,
        );
    }
}

/// Frames the picture of an `orbit`, and gives its slope under it in at most this `width`. The frame of the slope that
/// the sliders hold stands out. A long caption has the heading and the start too.
fn caption(
    drawing: &mut Drawing,
    page: Rect,
    study: &Study,
    orbit: &Orbit,
    width: f64,
    is_long: bool,
) {
    let palette = drawing.palette;
    let weight = drawing.options.weight;
    let (p, q) = orbit.slope().working_fraction();
    let is_loaded =
        drawing.options.is_interactive && study.orbit.slope().fraction() == Some((p, q));
    if is_loaded {
        drawing.painter.border(page, 3.0, palette.accent);
    } else {
        drawing.painter.border(page, 1.2, palette.muted);
    }

    let mut caption = math(format!("{p}/{q}"));
    if is_long {
        caption = msg!(
            "shortest-picture-caption",
            slope = caption,
            heading = measures::heading(orbit),
            start = measures::start(orbit)
        );
    }

    let text = Text::from(caption);
    let size = (0.95 * width / text.width(weight)).min(15.0);
    let at = Point::new(page.center().x, page.y1 + 0.48 * (CAPTION_ROOM * weight));
    let color = if is_loaded {
        palette.accent
    } else {
        palette.ink
    };
    drawing.painter.label(&text, at, Align::Centre, size, color);
}

fn explain(drawing: &mut Drawing, found: &Shortest, bound: &BigRational) {
    let palette = drawing.palette;
    let m = found.m;
    drawing
        .explanation
        .set_header(shortest::headline(found), what_they_have(found));

    // The bound must be seen to lie under M, however close to it that is.
    let mut decimals = (m.ilog10() as usize + 3..=15).map(|digits| Decimal::of(bound, digits));
    let big_m = tinted(palette.accent, "M");
    let past =
        FormulaStep::of(&big_m).related(Relation::Greater, tinted(palette.second, "1/(4r²)"));
    let past = match decimals.find(|decimal| decimal.value.floor() == bound.floor()) {
        _ if bound.is_integer() => past.equals(bound.to_string()),
        Some(decimal) => past.has_value(&Quantity::decimal(decimal)),
        None => past.related(Relation::Greater, bound.floor().to_string()),
    };

    drawing
        .explanation
        .add_statement([msg!("shortest-condition"), msg!("shortest-least")]);
    drawing
        .explanation
        .add_statement([msg!("shortest-skipping")]);
    drawing.explanation.formula = vec![
        past,
        FormulaStep::of("L")
            .equals(format!("2√{big_m}"))
            .has_value(&shortest::length(found)),
    ];
}

/// The directions for the slope that is loaded, or else for the first. The header has the route of an only slope.
fn note_directions(drawing: &mut Drawing, study: &Study, found: &Shortest) {
    let is_loaded = |slope: &&Candidate| study.orbit.slope().fraction() == Some((slope.p, slope.q));
    let slope = found
        .slopes
        .iter()
        .find(is_loaded)
        .unwrap_or(&found.slopes[0]);
    let to_follow = found.directions(slope);
    let route = (found.slopes.len() > 1).then(|| {
        msg!(
            "directions-for-slope",
            slope = math(format!("{}/{}", slope.p, slope.q)),
            route = directions::route(&to_follow, found.lawn)
        )
    });
    let tolerance = directions::tolerance(&to_follow, found.lawn);
    drawing
        .explanation
        .note(Message::paragraph(route.into_iter().chain([tolerance])));
}

fn what_they_have(found: &Shortest) -> Message {
    match &found.slopes[..] {
        [only] if !found.lawn.is_unit_square() => {
            directions::route(&found.directions(only), found.lawn)
        }
        slopes => msg!(
            "shortest-detail",
            count = slopes.len(),
            sum = shortest::sum(found),
            length = shortest::length(found).in_words()
        ),
    }
}

fn explain_rectangle(drawing: &mut Drawing, found: &Shortest, bound: &BigRational) {
    let palette = drawing.palette;
    let (p, q) = found.slope();
    drawing
        .explanation
        .set_header(shortest::headline(found), what_they_have(found));
    drawing.explanation.add_statement([
        msg!("shortest-condition-on-rectangle"),
        msg!("shortest-least-on-rectangle"),
    ]);
    let value = Decimal::of(bound, digits_between(bound, &found.lawn.d_squared(p, q)));
    drawing.explanation.formula = vec![
        FormulaStep::of(tinted(palette.accent, "D²"))
            .related(Relation::Greater, tinted(palette.second, "(wh/(2r))²"))
            .has_value(&Quantity::decimal(value)),
        FormulaStep::of("L")
            .equals(format!("2{}", tinted(palette.accent, "D")))
            .has_value(&shortest::length(found)),
    ];
}
