//! The paper's second question: from the bound to the first slopes past it, and the slopes that tie.

use kurbo::{Point, Rect, Vec2};
use num_rational::BigRational;

use super::definition::{Definition, Handle, Pick, Proportions, Tab, Uses};
use crate::document::Document;
use crate::figure::parts::{chart, grass};
use crate::figure::text::notation::tinted;
use crate::figure::wording::{quantity, sentences, theorem};
use crate::figure::{Align, Drawing, PlotArea, Study, Swatch, Text};
use crate::model::geometry;
use crate::model::number::{Decimal, float, ratio};
use crate::model::{Candidate, Shortest};

pub const VIEW: Definition = Definition {
    label: "Argument",
    tab: Tab::Shortest,
    subject: "The search for the shortest periodic path that covers the lawn, and the slopes that tie.",
    hint: "Click a picture to load its orbit. Drag $r$ to move the bound.",
    uses: Uses::Blade,
    proportions: |_| Proportions::Preferred(1.25),
    draw,
    handle: Handle::Click,
    pick,
    with_any: Some(&super::any_path::ARGUMENT),
    ..Definition::CHART
};

/// The most whole numbers on the line, and the most slopes that get a picture.
const MOST_NUMBERS: usize = 9;
const MOST_PICTURES: usize = 16;
/// The room that the line of numbers takes, and that under a picture for its slope, in page units.
const LINE_ROOM: f64 = 112.0;
const CAPTION_ROOM: f64 = 30.0;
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
    let margins = drawing.canvas.margins();
    let room = Rect::new(
        room.x0 - margins.x0 / 2.0,
        room.y0 - margins.y0 / 2.0,
        room.x1,
        room.y1 + margins.y1 / 2.0,
    );
    let split = room.y0 + (LINE_ROOM * drawing.canvas.weight).min(0.4 * room.height());
    // A best start needs more than wh/(2D), so a blade covers from it when D² > (wh/2r)².
    let [w, h] = found.lawn.sides();
    let bound = (w * h).pow(2) / (study.document.radius.squared() * ratio(4, 1));
    let most = ((room.width() / (56.0 * drawing.canvas.weight)) as usize).clamp(4, MOST_NUMBERS);
    let is_the_papers = found.lawn.is_unit_square();
    let line = if !drawing.show_answers {
        unknown(is_the_papers)
    } else if is_the_papers {
        whole_numbers(found, &bound, most)
    } else {
        neighbours(found, &bound)
    };
    number_line(drawing, Rect { y1: split, ..room }, &line);
    pictures(drawing, Rect { y0: split, ..room }, study, found);
    if is_the_papers {
        say(drawing, found, &bound);
    } else {
        say_of_a_rectangle(drawing, found, &bound);
    }
    drawing.note(sentences::covering_starts(found));
}

/// The way from just under the bound to the shortest covers. Its text is markup.
struct NumberLine {
    /// Each is a value and a remark on it. The last is that of the shortest covers.
    stops: Vec<(String, String)>,
    /// How many stops after the first are crossed out.
    skipped: usize,
    /// How far the bound lies from the first stop to the second, and its name.
    bound: (f64, &'static str),
    /// What the last stop is.
    goal: &'static str,
}

/// The line with no numbers on it.
fn unknown(is_the_papers: bool) -> NumberLine {
    NumberLine {
        stops: ["", "?"].map(|value| (value.into(), String::new())).into(),
        skipped: 0,
        bound: (
            0.5,
            if is_the_papers {
                "$1/(4r²)$"
            } else {
                "$(wh/(2r))²$"
            },
        ),
        goal: "The first slopes past the bound",
    }
}

/// The slopes on each side of the bound, by their D².
fn neighbours(found: &Shortest, bound: &BigRational) -> NumberLine {
    let [short, long] =
        [found.too_short.unwrap_or((0, 0)), found.slope()].map(|(p, q)| found.lawn.d_squared(p, q));
    let digits = digits_between(&short, &long);
    let stop = |square: &BigRational, slope: Option<(u64, u64)>| {
        let remark = slope.map_or_else(String::new, |(p, q)| format!("slope ${p}/{q}$"));
        (
            format!("$D² {}$", Decimal::of(square, digits).with_relation()),
            remark,
        )
    };
    let mut last = stop(&long, Some(found.slope()));
    if found.slopes.len() > 1 {
        last.1 = quantity::count(found.slopes.len() as u64, "slope");
    }
    NumberLine {
        bound: (
            float(&((bound - &short) / (&long - &short))),
            "$(wh/(2r))²$",
        ),
        stops: vec![stop(&short, found.too_short), last],
        skipped: 0,
        goal: "The least $D²$ past the bound",
    }
}

/// Enough significant digits to tell two different numbers apart, if a float holds them.
fn digits_between(one: &BigRational, other: &BigRational) -> usize {
    let differ =
        |digits: &usize| Decimal::of(one, *digits).value != Decimal::of(other, *digits).value;
    (6..15).find(differ).unwrap_or(15)
}

/// Up to `most` whole numbers from just under the bound to M.
fn whole_numbers(found: &Shortest, bound: &BigRational, most: usize) -> NumberLine {
    // Every whole number between the bound and M was skipped, so this is the last one up to the bound.
    let first = found.m - found.skipped.len() as u64 - 1;
    // A long number is told by its last digits.
    let name = |m: u64| {
        if m < 100_000 {
            format!("${m}$")
        } else {
            format!("…${:03}$", m % 1000)
        }
    };

    let shown = if found.skipped.len() + 2 <= most {
        found.skipped.len()
    } else {
        // The other three stops are the first, the gap and M.
        most - 3
    };
    let mut stops: Vec<(String, String)> = vec![(name(first), String::new())];
    stops.extend(
        found.skipped[..shown]
            .iter()
            .map(|(m, factor)| (name(*m), format!("factor ${factor}$"))),
    );
    if shown < found.skipped.len() {
        stops.push(("…".into(), format!("{} more", found.skipped.len() - shown)));
    }
    let squares = match found.slopes.first() {
        Some(Candidate { p, q, .. }) if *q < 1000 => format!("${p}² + {q}²$"),
        _ => "$p² + q²$".into(),
    };
    stops.push((name(found.m), squares));
    NumberLine {
        stops,
        skipped: shown,
        bound: (float(&bound.fract()), "$1/(4r²)$"),
        goal: "$M$, the first sum of two coprime squares past the bound",
    }
}

fn number_line(drawing: &mut Drawing, room: Rect, line: &NumberLine) {
    let (palette, weight, stops) = (drawing.palette, drawing.canvas.weight, &line.stops);
    let unit = room.height() / LINE_ROOM;
    let (step, y) = (room.width() / stops.len() as f64, room.y0 + 42.0 * unit);
    let at = |index: f64| Point::new(room.x0 + (index + 0.5) * step, y);
    let edge = at(line.bound.0);
    let short = palette.tint(palette.muted);
    let down = |by: f64| Vec2::new(0.0, by * unit);
    let before = Rect::new(room.x0, y - 12.0 * unit, edge.x, y + 12.0 * unit);
    drawing.fill_page([geometry::corners(before)], short);
    drawing.key(Swatch::Patch(short), "Too short to cover");
    let axis = vec![Point::new(room.x0, y), Point::new(room.x1, y)];
    drawing.stroke_page(vec![axis], 1.2, palette.muted);
    let bar = vec![edge - down(18.0), edge + down(12.0)];
    drawing.stroke_page(vec![bar], 2.4, palette.second);
    let mut write = |markup: &str, at: Point, size: f64, color| {
        let text = Text::markup(markup);
        let size = (size * unit / weight).min(0.94 * step / text.width(weight));
        drawing.label(&text, at, Align::Centre, size, color);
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
    write(line.bound.1, edge - down(30.0), 14.0, palette.second);
    drawing.discs_page(vec![at(0.0)], 2.5, palette.muted);
    let (cross, dot) = (
        Swatch::Cross(palette.muted),
        Swatch::Dot(palette.accent, 7.0),
    );
    let skipped = (1..=line.skipped).map(|index| at(index as f64)).collect();
    drawing.keyed(cross, "Not a sum of two coprime squares", |drawing| {
        drawing.marks_page(skipped, cross);
    });
    drawing.marks_page(vec![at(last as f64)], dot);
    drawing.key(dot, line.goal);
}

/// A small lawn for each slope, as large as `room` allows.
fn pictures(drawing: &mut Drawing, room: Rect, study: &Study, found: &Shortest) {
    let (palette, weight) = (drawing.palette, drawing.canvas.weight);
    let count = found.slopes.len().min(MOST_PICTURES);
    if count < found.slopes.len() {
        drawing.note(format!("The first {count} slopes are shown."));
    }
    let (lawn, aspect) = (found.lawn, found.lawn.aspect());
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
        let frame = PlotArea {
            page: drawing.snapped(Rect::from_origin_size(corner, size.to_size())),
            world: lawn.rect(),
        };
        drawing.frames.push(frame);
        drawing.fill_rect(&frame, frame.world, palette.covered);
        let orbit = found.orbit(slope);
        let families = match orbit.periodic() {
            Some(tiling) => tiling.families(),
            None => orbit.chords().families(),
        };
        drawing.keyed(
            Swatch::Line(palette.orbit, 1.3),
            "Orbit from a best start",
            |drawing| {
                grass::lines_or_tone(drawing, &frame, &families, 1.3, palette.orbit);
            },
        );
        let is_loaded = drawing.canvas.live
            && drawing.show_answers
            && study.orbit.slope().fraction() == Some((slope.p, slope.q));
        let (width, color) = if is_loaded {
            (3.0, palette.accent)
        } else {
            (1.2, palette.muted)
        };
        drawing.border(frame.page, width, color);
        let mut caption = format!("${}/{}$", slope.p, slope.q);
        if !lawn.is_unit_square() && count > 1 {
            let [heading, along] = [quantity::heading(&orbit), quantity::start(&orbit)];
            caption = format!(
                "{caption}: ${}$ from ${}${}",
                quantity::bare(&heading),
                quantity::bare(&along),
                quantity::unit(lawn)
            );
        }
        let text = Text::markup(drawing.told(caption, "?"));
        let size = (0.95 * pitch.x / text.width(weight)).min(15.0);
        let at = Point::new(frame.page.center().x, frame.page.y1 + 0.48 * extra.y);
        drawing.label(
            &text,
            at,
            Align::Centre,
            size,
            if is_loaded { color } else { palette.ink },
        );
    }
}

fn say(drawing: &mut Drawing, found: &Shortest, bound: &BigRational) {
    let (palette, m) = (drawing.palette, found.m);
    drawing.head(sentences::shortest_slopes(found), what_they_have(found));
    // The bound must be seen to lie under M, however close to it that is.
    let mut decimals = (m.ilog10() as usize + 3..=15).map(|digits| Decimal::of(bound, digits));
    let value = match decimals.find(|decimal| decimal.value.floor() == bound.floor()) {
        _ if bound.is_integer() => format!("= {bound}"),
        Some(decimal) => decimal.with_relation(),
        None => format!("> {}", bound.floor()),
    };
    let big_m = tinted(palette.accent, "M");
    let statement = [
        "From a best start, a slope covers when $M = p² + q²$ exceeds the bound $1/(4r²)$. The least such $M$ gives the shortest periodic cover, of length $L$.",
        "A number with the factor 4, or a prime factor $4k + 3$, is no sum of two coprime squares, and is skipped.",
    ];
    drawing.state(
        statement.join("\n"),
        [
            format!("{big_m} > {} {value}", tinted(palette.second, "1/(4r²)")),
            format!(
                "L = 2√{big_m} {}",
                quantity::period_length(found.lawn, found.slope(), 5)
            ),
        ],
    );
}

fn what_they_have(found: &Shortest) -> String {
    let (sum, length) = (
        sentences::shortest_sum(found),
        sentences::shortest_length(found),
    );
    match &found.slopes[..] {
        [only] if !found.lawn.is_unit_square() => format!(
            "It starts {}, and has length {length}.",
            sentences::directions(&found.orbit(only))
        ),
        [_] => format!("It has {sum} and length {length}."),
        _ => format!("Each has {sum} and length {length}."),
    }
}

fn say_of_a_rectangle(drawing: &mut Drawing, found: &Shortest, bound: &BigRational) {
    let (palette, lawn, (p, q)) = (drawing.palette, found.lawn, found.slope());
    drawing.head(sentences::shortest_slopes(found), what_they_have(found));
    let value = Decimal::of(bound, digits_between(bound, &lawn.d_squared(p, q))).with_relation();
    let statement = format!(
        "From a best start, a slope covers when $D = {}$ exceeds $wh/(2r)$. The least such $D$ gives the shortest periodic cover, of length $L$.",
        theorem::root(lawn)
    );
    let d = tinted(palette.accent, "D");
    let past = format!(
        "{} > {} {value}",
        tinted(palette.accent, "D²"),
        tinted(palette.second, "(wh/(2r))²")
    );
    drawing.state(
        statement,
        [
            past,
            format!("L = 2{d} {}", quantity::period_length(lawn, (p, q), 5)),
        ],
    );
}
