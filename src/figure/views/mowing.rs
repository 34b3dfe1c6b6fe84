//! The mower on its way, with the trail that it leaves.

use kurbo::{Line, Point};

use super::lawn;
use crate::document::{Animation, Layer};
use crate::figure::definition::Definition;
use crate::figure::legend::Swatch;
use crate::figure::parts::grass::{self, Paint};
use crate::figure::parts::{drawn::Drawn, magnifier, overview, worst};
use crate::figure::{Sheet, Study, Text, Timeline, words};
use crate::model::geometry::{self, LAWN};
use crate::model::number::significant;
use crate::model::{Path, Trail, Verdict};

pub const VIEW: Definition = Definition {
    label: "Mowing",
    statement: "The blade is a disc of radius $r$. It mows all that comes closer than $r$ to its path.",
    draw,
    timeline: |study| Some(Timeline::Bounces(route(study))),
    animation: Animation::Mowing,
    ..Definition::USUAL
};

/// The trail is measured afresh for each frame, which stays quick up to this many segments.
const MOST_SEGMENTS: u64 = 1000;

fn route(study: &Study) -> Path {
    study.orbit.path.first(MOST_SEGMENTS)
}

fn draw(sheet: &mut Sheet, study: &Study) {
    let (path, radius, palette) = (route(study), study.radius(), sheet.palette);
    let frame = sheet.frame(LAWN, study.document.zoom, None);
    let whole = path.segments == study.orbit.segments();
    if !whole {
        sheet.note(format!(
            "The path is too long to follow. The first {} are mown.",
            words::count(path.segments, "segment")
        ));
    } else if let Some(line) = words::peculiarity(&study.orbit) {
        sheet.note(line);
    }
    let travelled = study.document.progress() * path.length();
    let trail = Trail::new(path, travelled);
    let finished = whole && study.document.progress() >= 1.0;
    // Long grass is only "missed" once the mower is done.
    let paint = Paint {
        mown: palette.covered,
        missed: if finished {
            palette.uncovered
        } else {
            palette.grass
        },
    };
    let blade: Point = trail.current.p1;
    if let Some(lawn) = frame.within(LAWN) {
        sheet.fill_rect(
            &lawn,
            lawn.world,
            if trail.done.path.segments == 0 {
                paint.missed
            } else {
                paint.mown
            },
        );
        if trail.done.path.segments > 0 {
            grass::missed_by_chords(sheet, &lawn, &trail.done, radius, paint);
        }
        sheet.fill(
            &lawn,
            &geometry::capsule(trail.current, radius, lawn.world),
            paint.mown,
        );
        grass::lines(
            sheet,
            &lawn,
            &trail.done.families(),
            lawn::ORBIT_WIDTH,
            palette.orbit,
        );
        sheet.segments(
            &lawn,
            [Line::new(trail.current.p0, blade)],
            lawn::ORBIT_WIDTH,
            palette.orbit,
        );
        let disc = geometry::circle(blade, radius);
        sheet.fill(&lawn, &disc[1..], palette.accent.faded(0.25));
        sheet.line(&lawn, &disc, 2.0, palette.accent);
    }
    lawn::surround(sheet, &frame);
    sheet.key(Swatch::Patch(paint.mown), "Mown");
    sheet.key(
        Swatch::Patch(paint.missed),
        if finished { "Missed" } else { "Not yet mown" },
    );
    sheet.key(
        Swatch::Line(palette.orbit, lawn::ORBIT_WIDTH),
        "Path so far",
    );
    sheet.key(Swatch::Ring(palette.accent, 6.5), "Blade");
    lawn::start(sheet, &frame, &path);
    sheet.marks(&frame, [blade], Swatch::Dot(palette.ink, 3.0));
    overview::draw(sheet, &frame);
    if finished && study.coverage.is_some() {
        if study.verdict() != Some(Verdict::Covered) && study.document.layers.has(Layer::Worst) {
            worst::draw(sheet, &frame, study);
        }
        let drawn = study
            .orbit
            .periodic()
            .map_or_else(|| Drawn::Chords(study.orbit.chords()), Drawn::Tiling);
        magnifier::draw(sheet, &frame, study, drawn);
    }
    let mown = match 100.0 * trail.mown_area(radius) {
        _ if finished && study.verdict() == Some(Verdict::Covered) => "100%".into(),
        percent if percent >= 99.95 => "over 99.9%".into(),
        percent => format!("{percent:.1}%"),
    };
    sheet.status = Some(Text::markup(format!(
        "Travelled ${travelled:.2}$ of ${}$; {mown} mown.",
        significant(path.length(), 4)
    )));
}
