//! The paper's second question: from the bound 1/(4r²) to M, and the slopes that tie.

use kurbo::{Point, Rect, Vec2};

use super::definition::{Definition, Handle, Pick, Proportions, Tab, Uses};
use crate::document::Document;
use crate::figure::parts::{chart, grass};
use crate::figure::text::notation::tinted;
use crate::figure::wording::{quantity, sentences};
use crate::figure::{Align, Frame, Sheet, Study, Swatch, Text};
use crate::model::geometry::{self, LAWN};
use crate::model::number::{Decimal, float, ratio};
use crate::model::{Candidate, Orbit, Shortest, Slope};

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

fn draw(sheet: &mut Sheet, study: &Study) {
    let Some(found) = chart::shortest(sheet, study) else {
        return;
    };
    let room = sheet.room();
    // There are no axes, so their margins are put to use.
    let margins = sheet.canvas.margins();
    let room = Rect::new(
        room.x0 - margins.x0 / 2.0,
        room.y0 - margins.y0 / 2.0,
        room.x1,
        room.y1 + margins.y1 / 2.0,
    );
    let split = room.y0 + (LINE_ROOM * sheet.canvas.weight).min(0.4 * room.height());
    // A best start needs more than 1/(2√M), so a blade covers from it when M > 1/(4r²).
    let bound = (study.document.radius.squared() * ratio(4, 1)).recip();
    number_line(
        sheet,
        Rect { y1: split, ..room },
        found,
        float(&bound.fract()),
    );
    pictures(sheet, Rect { y0: split, ..room }, study, found);
    say(sheet, found, &bound);
}

/// Up to `most` whole numbers from just under the bound to M, each with a remark, in markup. Also
/// returns how many skipped ones are among them.
fn stops(found: &Shortest, most: usize) -> (Vec<(String, String)>, usize) {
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
    (stops, shown)
}

/// The whole numbers from the bound to M. The bound lies `past` the first of them.
fn number_line(sheet: &mut Sheet, room: Rect, found: &Shortest, past: f64) {
    let (palette, weight) = (sheet.palette, sheet.canvas.weight);
    let most = ((room.width() / (56.0 * weight)) as usize).clamp(4, MOST_NUMBERS);
    let (stops, shown) = stops(found, most);
    let unit = room.height() / LINE_ROOM;
    let (step, y) = (room.width() / stops.len() as f64, room.y0 + 42.0 * unit);
    let at = |index: f64| Point::new(room.x0 + (index + 0.5) * step, y);
    let edge = at(past);
    let short = palette.tint(palette.muted);
    let down = |by: f64| Vec2::new(0.0, by * unit);
    let before = Rect::new(room.x0, y - 12.0 * unit, edge.x, y + 12.0 * unit);
    sheet.fill_page([geometry::corners(before)], short);
    sheet.key(Swatch::Patch(short), "Too short to cover");
    let line = vec![Point::new(room.x0, y), Point::new(room.x1, y)];
    sheet.stroke_page(vec![line], 1.2, palette.muted);
    let bar = vec![edge - down(18.0), edge + down(12.0)];
    sheet.stroke_page(vec![bar], 2.4, palette.second);
    let mut write = |markup: &str, at: Point, size: f64, color| {
        let text = Text::markup(markup);
        let size = (size * unit / weight).min(0.94 * step / text.width(weight));
        sheet.label(&text, at, Align::Centre, size, color);
    };
    let last = stops.len() - 1;
    for (index, (number, reason)) in stops.iter().enumerate() {
        let (ink, color) = if index == last {
            (palette.accent, palette.accent)
        } else {
            (palette.ink, palette.muted)
        };
        write(number, at(index as f64) + down(26.0), 16.0, ink);
        if !reason.is_empty() {
            write(reason, at(index as f64) + down(46.0), 12.5, color);
        }
    }
    write("$1/(4r²)$", edge - down(30.0), 14.0, palette.second);
    sheet.discs_page(vec![at(0.0)], 2.5, palette.muted);
    let (cross, dot) = (
        Swatch::Cross(palette.muted),
        Swatch::Dot(palette.accent, 7.0),
    );
    let skipped = (1..=shown).map(|index| at(index as f64)).collect();
    sheet.keyed(cross, "Not a sum of two coprime squares", |sheet| {
        sheet.marks_page(skipped, cross);
    });
    sheet.marks_page(vec![at(last as f64)], dot);
    let name = "$M$, the first sum of two coprime squares past the bound";
    sheet.key(dot, name);
}

/// A small lawn for each slope, as large as `room` allows.
fn pictures(sheet: &mut Sheet, room: Rect, study: &Study, found: &Shortest) {
    let (palette, weight) = (sheet.palette, sheet.canvas.weight);
    let count = found.slopes.len().min(MOST_PICTURES);
    if count < found.slopes.len() {
        sheet.note(format!("The first {count} slopes are shown."));
    }
    let extra = Vec2::new(BETWEEN, CAPTION_ROOM) * weight;
    // The side of each picture, if they stand in so many columns.
    let side = |columns: usize| {
        let cell = Vec2::new(
            (room.width() + extra.x) / columns as f64,
            room.height() / count.div_ceil(columns) as f64,
        ) - extra;
        cell.x.min(cell.y).max(1.0)
    };
    let columns = (1..=count)
        .max_by(|a, b| side(*a).total_cmp(&side(*b)))
        .unwrap_or(1);
    // The rows are filled evenly.
    let columns = count.div_ceil(count.div_ceil(columns));
    let side = side(columns);
    let pitch = Vec2::new(side, side) + extra;
    let left = room.center().x - (columns as f64 * pitch.x - extra.x) / 2.0;
    let top = room.center().y - count.div_ceil(columns) as f64 * pitch.y / 2.0;
    for (index, slope) in found.slopes.iter().take(count).enumerate() {
        let corner = (
            left + (index % columns) as f64 * pitch.x,
            top + (index / columns) as f64 * pitch.y,
        );
        let frame = Frame {
            page: sheet.snapped(Rect::from_origin_size(corner, (side, side))),
            world: LAWN,
        };
        sheet.frames.push(frame);
        sheet.fill_rect(&frame, LAWN, palette.covered);
        let orbit = Orbit::new(&slope.start, Slope::reduced(slope.p, slope.q));
        let families = match orbit.periodic() {
            Some(tiling) => tiling.families(),
            None => orbit.chords().families(),
        };
        sheet.keyed(
            Swatch::Line(palette.orbit, 1.3),
            "Orbit from a best start",
            |sheet| {
                grass::lines_or_tone(sheet, &frame, &families, 1.3, palette.orbit);
            },
        );
        let is_loaded =
            sheet.canvas.live && study.orbit.slope().fraction() == Some((slope.p, slope.q));
        let (width, color) = if is_loaded {
            (3.0, palette.accent)
        } else {
            (1.2, palette.muted)
        };
        sheet.border(frame.page, width, color);
        let text = Text::markup(format!("${}/{}$", slope.p, slope.q));
        let size = (0.95 * pitch.x / text.width(weight)).min(15.0);
        let at = Point::new(frame.page.center().x, frame.page.y1 + 0.48 * extra.y);
        sheet.label(
            &text,
            at,
            Align::Centre,
            size,
            if is_loaded { color } else { palette.ink },
        );
    }
}

fn say(sheet: &mut Sheet, found: &Shortest, bound: &num_rational::BigRational) {
    let (palette, m) = (sheet.palette, found.m);
    let each = if found.slopes.len() == 1 {
        "It has"
    } else {
        "Each has"
    };
    sheet.head(
        sentences::shortest_slopes(found),
        format!(
            "{each} $p² + q² = {m}$ and length {}.",
            quantity::spoken(&quantity::period_length(m, 5))
        ),
    );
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
    sheet.state(
        statement.join("\n"),
        [
            format!("{big_m} > {} {value}", tinted(palette.second, "1/(4r²)")),
            format!("L = 2√{big_m} {}", quantity::period_length(m, 5)),
        ],
    );
    sheet.note(sentences::covering_starts(found));
}
