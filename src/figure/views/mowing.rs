//! The mower on its way, with the trail that it leaves.

use kurbo::Point;

use super::definition::{Definition, Needs, path_and_grass};
use super::lawn;
use crate::document::{Animation, Layer};
use crate::figure::parts::grass::{self, Paint};
use crate::figure::parts::path_lines::PathLines;
use crate::figure::parts::{blade, grid, magnifier, overview, theorem, worst};
use crate::figure::wording::quantity::Quantity;
use crate::figure::wording::{measures, quantity, verdict};
use crate::figure::{Color, Drawing, PlotArea, Study, Swatch, Timeline};
use crate::message::{Message, msg};
use crate::model::{Chords, Coverage, Path, Survey, Verdict};

pub const VIEW: Definition = Definition {
    label: &msg!("mowing-label"),
    subject: &msg!("mowing-subject"),
    hint: &msg!("mowing-hint"),
    description: &msg!("describe-mowing"),
    has_layer: |layer| path_and_grass(layer) || layer == Layer::Grid,
    draw,
    timeline: |study| Some(Timeline::Bounces(route(study))),
    animation: Animation::Mowing,
    needs: Needs::Finish,
    ..Definition::USUAL
};

/// The trail is measured afresh for each frame, which stays quick up to this many segments.
const MAX_SEGMENTS: u64 = 1000;

fn route(study: &Study) -> Path {
    study.orbit.path.first(MAX_SEGMENTS)
}

fn draw(drawing: &mut Drawing, study: &Study) {
    let path = route(study);
    let radius = study.radius();
    let palette = drawing.palette;
    let plot = drawing.plot(path.lawn.rect(), &study.document, None);

    let whole = path.segments == study.orbit.segments();
    if !whole {
        drawing
            .explanation
            .caveat(msg!("mowing-first-segments", segments = path.segments));
    } else if let Some(line) = verdict::ending(&study.orbit) {
        drawing.explanation.note(line);
    }

    let so_far = path.up_to(study.document.progress() * path.length());
    let trail = Chords::new(so_far);
    let mower = so_far.end();
    let has_ended = whole && study.document.progress() >= 1.0;

    // Unmown grass is called "missed" only after the mower has finished.
    let unmown = if has_ended {
        theorem::give_verdict(drawing, study);
        UnmownGrass {
            color: palette.uncovered,
            name: msg!("legend-missed"),
            is_left: study.misses_area(),
        }
    } else {
        let so_far = Coverage::of_survey(&Survey::new(&trail), radius);
        drawing
            .explanation
            .set_header(mown(&so_far), travelled(&path, study.document.progress()));
        UnmownGrass {
            color: palette.grass,
            name: msg!("legend-not-yet-mown"),
            is_left: so_far.verdict == Verdict::Missed,
        }
    };

    if let Some(lawn) = plot.within(path.lawn.rect()) {
        paint_grass(drawing, &lawn, study, &trail, unmown);
        grid::draw(drawing, &lawn, study);
        if !study.hides(Layer::Orbit) {
            draw_trail(drawing, &lawn, &trail);
        }
        blade::draw(drawing, &lawn, mower, radius);
    }

    lawn::surround(drawing, &plot, path.lawn);
    if drawing.show_answers {
        mark_finish(drawing, &plot, study);
    }
    lawn::start(drawing, &plot, study);
    drawing
        .painter
        .marks(&plot, [mower], Swatch::Dot(palette.ink, 3.0));
    overview::draw(drawing, &plot, path.lawn);

    if has_ended && study.coverage.is_some() {
        show_gaps(drawing, &plot, study);
    }

    theorem::state_length(drawing, study);
    drawing.explanation.statement[0].insert(0, msg!("mowing-statement"));
}

/// How the grass looks that the blade has not reached, and whether there is any.
struct UnmownGrass {
    color: Color,
    name: Message,
    is_left: bool,
}

/// Paints what the `trail` has mown, and what it has not.
fn paint_grass(
    drawing: &mut Drawing,
    lawn: &PlotArea,
    study: &Study,
    trail: &Chords,
    unmown: UnmownGrass,
) {
    let mut paint = Paint::of(&drawing.palette, study);
    if !study.hides(Layer::Uncovered) {
        paint.missed = unmown.color;
    }
    drawing.painter.fill_rect(lawn, lawn.world, paint.mown);
    if unmown.is_left && paint.missed != paint.mown {
        grass::missed_by_chords(drawing, lawn, trail, study.radius(), paint);
    }

    if !study.hides(Layer::Covered) {
        drawing
            .explanation
            .add_to_legend(Swatch::Patch(paint.mown), msg!("legend-mown"));
    }
    if !study.hides(Layer::Uncovered) {
        drawing.add_to_legend_if(unmown.is_left, Swatch::Patch(unmown.color), unmown.name);
    }
}

/// Marks the last point to be mown, if the path finishes the lawn, and notes when it does.
fn mark_finish(drawing: &mut Drawing, plot: &PlotArea, study: &Study) {
    let Some(finish) = study.finish() else {
        return;
    };
    let swatch = Swatch::Ring(drawing.palette.second, 6.0);
    drawing.mark(
        plot,
        [Point::new(finish.point[0], finish.point[1])],
        swatch,
        msg!("legend-last-point-mown"),
    );

    let lawn = study.document.lawn;
    let length = measures::finishing_length(finish, lawn, 6);
    let point = measures::last_point(finish, lawn, 4);
    drawing
        .explanation
        .note(msg!("mowing-finish", length, point));
}

/// The markers and the insets of the lawn view, once the mower has ended.
fn show_gaps(drawing: &mut Drawing, plot: &PlotArea, study: &Study) {
    // With the answers hidden, markers that came only with a gap would give the verdict away.
    let may_have_gaps = !drawing.show_answers || study.verdict() != Some(Verdict::Covered);
    if may_have_gaps
        && study.document.layers.has(Layer::Worst)
        && let Some(line) = worst::measured(plot, study)
    {
        worst::draw(drawing, plot, study, line);
    }

    let drawn = study.orbit.periodic().map_or_else(
        || PathLines::Chords(study.orbit.chords()),
        PathLines::Tiling,
    );
    magnifier::draw(drawing, plot, study, drawn);
}

fn mown(so_far: &Coverage) -> Message {
    if so_far.verdict == Verdict::Covered {
        return msg!("mowing-done");
    }
    msg!(
        "mowing-share",
        share = quantity::percent(1.0 - so_far.uncovered_share.unwrap_or(0.0))
    )
}

/// Both lengths have the same number of places, and they read the same only at the end.
fn travelled(path: &Path, progress: f64) -> Message {
    let places = (3.0 - path.length().log10().floor()).clamp(0.0, 12.0) as usize;
    let [part, whole] =
        [progress, 1.0].map(|share| Quantity::to_places(share * path.length(), places));
    if part.notation() == whole.notation() && progress < 1.0 {
        msg!("mowing-nearly-there", whole = whole.on(path.lawn))
    } else {
        msg!("mowing-travelled", part, whole = whole.on(path.lawn))
    }
}

/// The path so far.
fn draw_trail(drawing: &mut Drawing, lawn: &PlotArea, trail: &Chords) {
    let palette = drawing.palette;
    let width = lawn::ORBIT_WIDTH;
    drawing.draw_with_legend(
        Swatch::Line(palette.orbit, width),
        msg!("legend-path-so-far"),
        |drawing| {
            grass::lines(drawing, lawn, &trail.families(), width, palette.orbit);
            drawing
                .painter
                .segments(lawn, trail.tail, width, palette.orbit);
        },
    );
}
