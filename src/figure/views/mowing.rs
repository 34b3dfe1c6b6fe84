//! The mower on its way, with the trail that it leaves.

use kurbo::Point;

use super::definition::{Definition, Needs};
use super::lawn;
use crate::document::{Animation, Layer};
use crate::figure::parts::grass::{self, Paint};
use crate::figure::parts::path_lines::PathLines;
use crate::figure::parts::{magnifier, overview, worst};
use crate::figure::wording::{quantity, sentences, theorem};
use crate::figure::{Drawing, PlotArea, Study, Swatch, Timeline};
use crate::model::geometry;
use crate::model::{Chords, Coverage, Path, Survey, Verdict};

pub const VIEW: Definition = Definition {
    label: "Mowing",
    subject: "The mower on its way, and the trail of its blade.",
    hint: "Press Play, or step from bounce to bounce.",
    draw,
    timeline: |study| Some(Timeline::Bounces(route(study))),
    animation: Animation::Mowing,
    needs: Needs::Finish,
    ..Definition::USUAL
};

/// The trail is measured afresh for each frame, which stays quick up to this many segments.
const MOST_SEGMENTS: u64 = 1000;

fn route(study: &Study) -> Path {
    study.orbit.path.first(MOST_SEGMENTS)
}

fn draw(drawing: &mut Drawing, study: &Study) {
    let (path, radius, palette) = (route(study), study.radius(), drawing.palette);
    let frame = drawing.frame(path.lawn.rect(), &study.document, None);
    let whole = path.segments == study.orbit.segments();
    if !whole {
        drawing.caveat(format!(
            "The path is too long to follow. The first {} are mown.",
            quantity::count(path.segments, "segment")
        ));
    } else if let Some(line) = sentences::peculiarity(&study.orbit) {
        drawing.note(line);
    }
    let so_far = path.up_to(study.document.progress() * path.length());
    let (trail, mower) = (Chords::new(so_far), so_far.end());
    let has_ended = whole && study.document.progress() >= 1.0;
    // Long grass is only "missed" once the mower is done.
    let (long_grass, name, is_left) = if has_ended {
        theorem::give_verdict(drawing, study);
        (palette.uncovered, "Missed", study.misses_area())
    } else {
        let so_far = Coverage::of_survey(&Survey::new(&trail), radius);
        drawing.head(mown(&so_far), travelled(&path, study.document.progress()));
        (
            palette.grass,
            "Not yet mown",
            so_far.verdict == Verdict::Missed,
        )
    };
    if let Some(lawn) = frame.within(path.lawn.rect()) {
        drawing.key(Swatch::Patch(palette.covered), "Mown");
        drawing.fill_rect(&lawn, lawn.world, palette.covered);
        if is_left {
            let paint = Paint {
                mown: palette.covered,
                missed: long_grass,
            };
            grass::missed_by_chords(drawing, &lawn, &trail, radius, paint);
        }
        drawing.key_if(is_left, Swatch::Patch(long_grass), name);
        draw_mower(drawing, &lawn, &trail, mower, radius);
    }
    lawn::surround(drawing, &frame, path.lawn);
    if let Some(finish) = study.finish().filter(|_| drawing.show_answers) {
        drawing.mark(
            &frame,
            [Point::new(finish.point[0], finish.point[1])],
            Swatch::Ring(palette.second, 6.0),
            "Last point mown",
        );
        let (length, point) = (
            sentences::finishing_length(finish, path.lawn, 6),
            sentences::last_point(finish, path.lawn, 4),
        );
        drawing.note(format!("The lawn is finished after {length}, at {point}."));
    }
    lawn::start(drawing, &frame, &path);
    drawing.marks(&frame, [mower], Swatch::Dot(palette.ink, 3.0));
    overview::draw(drawing, &frame, path.lawn);
    if has_ended && study.coverage.is_some() {
        if study.verdict() != Some(Verdict::Covered) && study.document.layers.has(Layer::Worst) {
            worst::draw(drawing, &frame, study);
        } else if study.document.layers.has(Layer::Worst) {
            drawing.key_if(
                false,
                Swatch::Alarm(palette.uncovered, worst::RING),
                worst::SIDE_NAME,
            );
        }
        let drawn = study.orbit.periodic().map_or_else(
            || PathLines::Chords(study.orbit.chords()),
            PathLines::Tiling,
        );
        magnifier::draw(drawing, &frame, study, drawn);
    }
    theorem::state_length(drawing, study);
    drawing.explanation.statement.insert_str(
        0,
        "The blade mows all that comes closer than $r$ to its path. ",
    );
}

fn mown(so_far: &Coverage) -> String {
    if so_far.verdict == Verdict::Covered {
        return "The whole lawn is mown already.".into();
    }
    format!(
        "{} is mown so far.",
        quantity::percent(1.0 - so_far.uncovered_share.unwrap_or(0.0))
    )
}

/// Both lengths have the same number of places, and they read the same only at the end.
fn travelled(path: &Path, progress: f64) -> String {
    let places = (3.0 - path.length().log10().floor()).clamp(0.0, 12.0) as usize;
    let [part, whole] = [progress, 1.0].map(|share| format!("{:.places$}", share * path.length()));
    let unit = quantity::unit(path.lawn);
    if part == whole && progress < 1.0 {
        format!("The mower has travelled nearly all of ${whole}${unit}.")
    } else {
        format!("The mower has travelled ${part}$ of ${whole}${unit}.")
    }
}

/// The path so far, and the blade at its end.
fn draw_mower(drawing: &mut Drawing, lawn: &PlotArea, trail: &Chords, mower: Point, radius: f64) {
    let (palette, width) = (drawing.palette, lawn::ORBIT_WIDTH);
    drawing.keyed(
        Swatch::Line(palette.orbit, width),
        "Path so far",
        |drawing| {
            grass::lines(drawing, lawn, &trail.families(), width, palette.orbit);
            drawing.segments(lawn, trail.tail, width, palette.orbit);
        },
    );
    drawing.keyed(Swatch::Ring(palette.accent, 6.5), "Blade", |drawing| {
        let disc = geometry::circle(mower, radius);
        drawing.fill(lawn, &disc[1..], palette.accent.faded(0.25));
        drawing.line(lawn, &disc, 2.0, palette.accent);
    });
}
