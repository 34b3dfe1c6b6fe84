//! What the argument and the plane of slopes become when all paths are searched.

use kurbo::{Point, Rect};

use super::definition::{Definition, Handle, Needs, Pick, Proportions, Tab, Uses};
use super::lawn;
use crate::document::Document;
use crate::figure::drawing::fit;
use crate::figure::parts::plane::{self, PLANE};
use crate::figure::parts::{chart, grass};
use crate::figure::text::notation::tinted;
use crate::figure::wording::{quantity, search};
use crate::figure::{Align, Drawing, PlotArea, Study, Swatch, Text};
use crate::model::geometry::corners;
use crate::model::search::Bounds;
use crate::model::{Chords, MAX_DRAWN, Shortest};

pub const SLOPES: Definition = Definition {
    label: "Slopes",
    tab: Tab::Shortest,
    subject: "The search among all starts and headings for the shortest path that covers the lawn.",
    hint: "Click a point to load the path from there, as long as the best one.",
    uses: Uses::Blade,
    draw: |drawing, study| {
        if let Some((bounds, _)) = found(drawing, study) {
            let frame = chart::frame(drawing, study, PLANE);
            plane::draw(drawing, &frame, &bounds);
        }
    },
    handle: Handle::Click,
    pick: load_point,
    needs: Needs::Search,
    ..Definition::CHART
};

pub const ARGUMENT: Definition = Definition {
    label: "Argument",
    subject: "The shortest billiard path that covers the lawn, beside other ways to mow it.",
    hint: "Click the best path to load it, or a point of the plane to try that one.",
    proportions: |_| Proportions::Preferred(1.25),
    draw,
    pick: |study, pick, document| match study.bounds() {
        Some(bounds) if pick.index == 0 => document.set_path(&bounds.best),
        _ => load_point(study, pick, document),
    },
    ..SLOPES
};

/// The room that one bar takes with its name, in page units.
const BAR_ROOM: f64 = 34.0;

fn load_point(study: &Study, pick: &Pick<'_>, document: &mut Document) {
    let at = Point::new(
        pick.at.x.clamp(0.001, 0.999) * document.lawn.width(),
        pick.at.y.clamp(0.0, 90.0).to_radians(),
    );
    if let Some(path) = study
        .bounds()
        .and_then(|bounds| bounds.question.like(&bounds.best, at))
    {
        document.set_path(&path);
    }
}

/// What the search knows, and the shortest periodic covers. The sheet is told what to say of them.
pub fn found<'a>(
    drawing: &mut Drawing,
    study: &'a Study,
) -> Option<(std::sync::Arc<Bounds>, &'a Shortest)> {
    const METHOD: &str = "If the start moves by $δx$ and the heading by $δθ$, the first $L$ of a path moves by at most $δx + L δθ$. So one point that is missed by that much more than $r$ rules out a whole patch of paths from the bottom side.";
    let (periodic, bounds) = (chart::shortest(drawing, study)?, study.bounds()?);
    drawing.head(search::headline(&bounds), search::best(&bounds));
    let ([lower, upper], length) = (search::range(&bounds), tinted(drawing.palette.accent, "L"));
    drawing.state(METHOD, [format!("{lower} ≤ {length} ≤ {upper}")]);
    for remark in search::remarks(&bounds) {
        drawing.note(remark);
    }
    drawing.note(search::CAVEAT);
    Some((bounds, periodic))
}

fn draw(drawing: &mut Drawing, study: &Study) {
    let Some((bounds, periodic)) = found(drawing, study) else {
        return;
    };
    let (room, margins, lawn) = (
        drawing.room(),
        drawing.canvas.margins(),
        study.document.lawn,
    );
    let top = room.y0 - margins.y0 / 2.0;
    let split = top + (4.0 * BAR_ROOM * drawing.canvas.weight).min(0.4 * room.height());
    bars(
        drawing,
        Rect {
            y0: top,
            y1: split,
            ..room
        },
        &bounds,
        periodic,
    );
    let rest = Rect {
        y0: (split + margins.y0 + 6.0).min(room.y1 - 2.0),
        ..room
    };
    let gap = 14.0 * drawing.canvas.weight;
    let [path, search] = if lawn.aspect() > 2.0 {
        let below = rest.y0 + (rest.width() / lawn.aspect()).min(0.4 * rest.height());
        [
            Rect {
                y0: split + gap,
                y1: below.max(split + gap + 1.0),
                ..rest
            },
            Rect {
                y0: (below + margins.y0 + gap).min(rest.y1 - 1.0),
                ..rest
            },
        ]
    } else {
        let beside = rest.x1 - (rest.height() * lawn.aspect()).min(0.5 * rest.width());
        [
            Rect { x0: beside, ..rest },
            Rect {
                x1: (beside - 2.0 * gap).max(rest.x0 + 1.0),
                ..rest
            },
        ]
    };
    let path = PlotArea {
        page: drawing.snapped(fit(path, lawn.aspect())),
        world: lawn.rect(),
    };
    let search = if lawn.aspect() > 2.0 {
        search
    } else {
        fit(search, search.width() / path.page.height())
    };
    let search = PlotArea {
        page: drawing.snapped(search),
        world: PLANE,
    };
    drawing.frames.extend([path, search]);
    plane::draw(drawing, &search, &bounds);
    best_path(drawing, &path, study, &bounds);
}

/// The four lengths as bars. The one that is searched for is pale from its lower bound to the best so far.
fn bars(drawing: &mut Drawing, room: Rect, bounds: &Bounds, periodic: &Shortest) {
    let (palette, lawn) = (drawing.palette, bounds.question.lawn);
    let [lower, upper] = search::range(bounds);
    let own = format!("${lower}$ to ${upper}${}", quantity::unit(lawn));
    let mut rows = search::rivals(bounds, periodic)
        .map(|(name, length, text)| (name, [length; 2], text, palette.muted.faded(0.55)))
        .to_vec();
    rows.insert(
        1,
        (
            "Shortest billiard path",
            [bounds.lower, bounds.best.distance()],
            own,
            palette.accent,
        ),
    );
    let scale = room.width()
        / rows
            .iter()
            .map(|row| row.1[1])
            .fold(f64::MIN_POSITIVE, f64::max);
    let pitch = room.height() / rows.len() as f64;
    for (index, (name, lengths, value, color)) in rows.into_iter().enumerate() {
        let top = room.y0 + index as f64 * pitch;
        for (length, color) in lengths
            .into_iter()
            .zip([color, color.faded(0.35)])
            .take(1 + usize::from(lengths[1] > lengths[0]))
        {
            let bar = Rect::new(
                room.x0,
                top + 0.6 * pitch,
                room.x0 + length * scale,
                top + 0.85 * pitch,
            );
            drawing.fill_page([corners(bar)], color);
        }
        let text = Text::markup(drawing.told(format!("{name}: {value}"), name));
        let size = (0.4 * pitch).min(room.width() / text.width(1.0));
        drawing.write(
            text.line(),
            Point::new(room.x0, top + 0.3 * pitch),
            Align::Left,
            size,
            palette.ink,
        );
    }
}

fn best_path(drawing: &mut Drawing, frame: &PlotArea, study: &Study, bounds: &Bounds) {
    let (palette, orbit) = (drawing.palette, search::best_orbit(bounds));
    drawing.fill_rect(frame, frame.world, palette.covered);
    let chords = (orbit.segments() <= MAX_DRAWN / 10).then(|| Chords::new(orbit.path));
    drawing.keyed(Swatch::Line(palette.orbit, 1.3), "Best path", |drawing| {
        // One that is too long to list is a whole periodic orbit.
        let families = chords
            .as_ref()
            .map(Chords::families)
            .or(orbit.tiling.as_ref().map(crate::model::Tiling::families));
        grass::lines_or_tone(
            drawing,
            frame,
            &families.map_or_else(Vec::new, Vec::from),
            1.3,
            palette.orbit,
        );
        drawing.segments(
            frame,
            chords.as_ref().and_then(|chords| chords.tail),
            1.3,
            palette.orbit,
        );
    });
    let is_loaded = drawing.canvas.live && *study.orbit == orbit;
    let (width, color) = if is_loaded {
        (3.0, palette.accent)
    } else {
        (1.2, palette.muted)
    };
    drawing.border(frame.page, width, color);
    drawing.mark(
        frame,
        [orbit.path.end()],
        Swatch::Dot(palette.orbit, 4.0),
        "Where it stops",
    );
    lawn::arrow(drawing, frame, &orbit.path);
}
