//! The mower on its way, with the trail that it leaves.

use kurbo::Point;

use super::lawn;
use crate::document::{Animation, Layer};
use crate::figure::definition::Definition;
use crate::figure::legend::Swatch;
use crate::figure::parts::grass::{self, Paint};
use crate::figure::parts::{drawn::Drawn, magnifier, overview, worst};
use crate::figure::{Frame, Sheet, Study, Timeline, quantity, theorem, words};
use crate::model::geometry::{self, LAWN};
use crate::model::number::significant;
use crate::model::{Path, Trail, Verdict};

pub const VIEW: Definition = Definition {
    label: "Mowing",
    subject: "The mower on its way, and the trail of its blade.",
    hint: "Press Play, or step from bounce to bounce.",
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
            quantity::count(path.segments, "segment")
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
        draw_trail(sheet, &lawn, &trail, radius, paint);
        sheet.key(Swatch::Patch(paint.mown), "Mown");
        if !finished {
            sheet.key(Swatch::Patch(paint.missed), "Not yet mown");
        } else if study.misses_area() {
            sheet.key(Swatch::Patch(paint.missed), "Missed");
        }
        sheet.keyed(
            Swatch::Line(palette.orbit, lawn::ORBIT_WIDTH),
            "Path so far",
            |sheet| {
                grass::lines(
                    sheet,
                    &lawn,
                    &trail.done.families(),
                    lawn::ORBIT_WIDTH,
                    palette.orbit,
                );
                sheet.segments(&lawn, [trail.current], lawn::ORBIT_WIDTH, palette.orbit);
            },
        );
        sheet.keyed(Swatch::Ring(palette.accent, 6.5), "Blade", |sheet| {
            let disc = geometry::circle(blade, radius);
            sheet.fill(&lawn, &disc[1..], palette.accent.faded(0.25));
            sheet.line(&lawn, &disc, 2.0, palette.accent);
        });
    }
    lawn::surround(sheet, &frame);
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
    if finished {
        sheet.says.give_verdict(study);
    } else {
        let mown = match 100.0 * trail.mown_area(radius) {
            percent if percent >= 99.95 => "Over 99.9%".into(),
            percent => format!("{percent:.1}%"),
        };
        sheet.says.head(
            format!("{mown} is mown so far."),
            format!(
                "The mower has travelled ${travelled:.2}$ of ${}$.",
                significant(path.length(), 4)
            ),
        );
    }
    theorem::state_length(&mut sheet.says, study);
    sheet.says.statement.insert_str(
        0,
        "The blade mows all that comes closer than $r$ to its path. ",
    );
}

fn draw_trail(sheet: &mut Sheet, lawn: &Frame, trail: &Trail, radius: f64, paint: Paint) {
    if trail.done.path.segments == 0 {
        sheet.fill_rect(lawn, lawn.world, paint.missed);
    } else {
        sheet.fill_rect(lawn, lawn.world, paint.mown);
        grass::missed_by_chords(sheet, lawn, &trail.done, radius, paint);
    }
    sheet.fill(
        lawn,
        &geometry::capsule(trail.current, radius, lawn.world),
        paint.mown,
    );
}
