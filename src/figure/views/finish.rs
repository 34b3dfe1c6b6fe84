//! The covering radius against the distance travelled.
//!
//! It never rises. It is level while the path keeps away from the worst-case point, and falls as the path
//! comes near that. The lawn is finished where it drops below the blade's radius.

use kurbo::{Point, Rect};

use super::definition::{Definition, Needs, Pick};
use crate::document::Document;
use crate::figure::parts::{axes, chart, theorem};
use crate::figure::study::Curve;
use crate::figure::text::notation::tinted;
use crate::figure::wording::formula::FormulaStep;
use crate::figure::wording::{measures, verdict};
use crate::figure::{Drawing, Finishing, PlotArea, Study, Swatch, Table};
use crate::message::{Message, msg};
use crate::model::geometry::corners;
use crate::model::number::round_end;
use crate::model::{Chords, Finish, Kind, Radius, Samples, Survey};

pub const VIEW: Definition = Definition {
    label: &msg!("finish-label"),
    subject: &msg!("finish-subject"),
    hint: &msg!("finish-hint"),
    description: &msg!("describe-finish"),
    draw,
    pick,
    needs: Needs::Curve,
    range: Some(range),
    table: Some(|study, count| Ok(table(study, count))),
    ..Definition::CHART
};

fn pick(_: &Study, pick: &Pick<'_>, document: &mut Document) {
    let min = pick.plot.world.height() / 100.0;
    document.radius = Radius::near(pick.at.y.max(min), 3);
}

/// The top is a round number. It leaves the blade in sight, and the curve for the last three quarters of its length.
fn range(study: &Study) -> Rect {
    let lawn = study.document.lawn;
    let radius = study.radius();
    let curve = study.curve();
    let right = curve
        .as_ref()
        .map_or(2.0 * lawn.area() / radius, |curve| curve.reach);
    let points = curve.as_ref().map_or(&[][..], |curve| &curve.points);
    let end = points.last().copied().unwrap_or_default();
    let early = points
        .iter()
        .find(|point| point.x >= end.x / 4.0)
        .map_or(0.0, |point| point.y);
    let top = (3.0 * radius)
        .min(lawn.longer())
        .max(1.2 * radius)
        .max(1.3 * end.y)
        .max(early.min(6.0 * end.y.max(radius)));
    Rect::new(0.0, 0.0, right, round_end(top))
}

/// A path that has ended keeps its covering radius. One that is too long to follow has none past the end of its curve.
fn table(study: &Study, count: usize) -> Table {
    let lengths = Samples {
        from: 0.0,
        to: range(study).x1,
        count,
    };
    let path = study.curve().map(|curve| curve.path);
    let has_ended = path
        .is_some_and(|path| path.length() >= study.orbit.length() && !study.is_cut_by_default());

    Table::of_chart(&["length", "covering_radius"], count, move |index| {
        let length = lengths.at(index);
        let followed = path.filter(|path| has_ended || length <= path.length());
        let survey = followed.map(|path| Survey::new(&Chords::new(path.up_to(length))));
        vec![Some(length), survey.map(|survey| survey.covering_radius)]
    })
}

/// Shades the room between the blade and the curve, as far as the curve is the higher: something is missed there.
fn shade_shortfall(drawing: &mut Drawing, plot: &PlotArea, points: &[Point], radius: f64) {
    let above = points
        .windows(2)
        .filter(|ends| ends[0].y > radius && ends[1].x > ends[0].x);

    // Each piece reaches back to the upright axis, so that no seam shows between pieces.
    let mut level = f64::INFINITY;
    let mut pieces = Vec::new();
    for ends in above {
        let [from, to] = [ends[0], ends[1]].map(|point| Point::new(point.x, point.y.max(radius)));
        level = to.y;
        if to.y < from.y {
            pieces.push(plot.polygon(&[Point::new(0.0, from.y), from, to, Point::new(0.0, to.y)]));
        }
    }

    // The rest is a rectangle, if the curve ends above the blade.
    if level.is_finite()
        && level > radius
        && let Some(end) = points.last()
    {
        pieces.push(plot.polygon(&corners(Rect::new(0.0, radius, end.x, level))));
    }

    let color = drawing.palette.tint(drawing.palette.uncovered);
    drawing.draw_with_legend(
        Swatch::Patch(color),
        msg!("legend-something-missed"),
        |drawing| {
            drawing.painter.fill_page(pieces, color);
        },
    );
}

/// Sets up the plot area. This chart cannot be zoomed, so it shows its `whole` range.
fn plot(drawing: &mut Drawing, whole: Rect) -> PlotArea {
    drawing.range = Some(whole);
    let room = drawing.room();
    let plot = drawing.options.held.unwrap_or(PlotArea {
        page: drawing.snapped(room),
        world: whole,
    });
    drawing.targets.plots.push(plot);
    plot
}

/// Shades the lengths from the `finish` on.
fn shade_finished(drawing: &mut Drawing, plot: &PlotArea, finish: Point) {
    let color = drawing.palette.covered;
    let done = Rect {
        x0: finish.x,
        ..plot.world
    };
    drawing.draw_with_legend(
        Swatch::Patch(color),
        msg!("legend-all-is-mown"),
        |drawing| {
            drawing.painter.fill_rect(plot, done, color);
        },
    );
}

fn draw(drawing: &mut Drawing, study: &Study) {
    let palette = drawing.palette;
    let lawn = study.document.lawn;
    let radius = study.radius();
    let curve = study.curve();
    let finishing = match &curve {
        Some(curve) => curve.finishing,
        None if study.is_cut_by_default() => Finishing::Measuring,
        None => study.finishing(),
    };
    let mut points = curve
        .as_ref()
        .map_or_else(Vec::new, |curve| curve.points.clone());

    let whole = drawing.options.shared_range.unwrap_or_else(|| range(study));
    let plot = plot(drawing, whole);

    let finish = match finishing {
        Finishing::At(finish) if drawing.show_answers => {
            Some(Point::new(finish.length, chart::blade(study)))
        }
        _ => None,
    };
    if let Some(finish) = finish {
        shade_finished(drawing, &plot, finish);
        // The crossing is known exactly, and the points round it only every so often.
        let place = points.partition_point(|point| point.x < finish.x);
        points.splice(place..place, (place > 0).then_some(finish));
    }

    // A path that has ended keeps its covering radius, so the chart shows that to its right edge.
    let has_ended = |end: &&Point| end.x >= study.orbit.length() && !study.is_cut_by_default();
    let level = points
        .last()
        .filter(has_ended)
        .map(|end| [*end, Point::new(whole.x1, end.y)]);
    if drawing.show_answers {
        let all: Vec<Point> = points
            .iter()
            .copied()
            .chain(level.map(|[_, edge]| edge))
            .collect();
        shade_shortfall(drawing, &plot, &all, radius);
    }

    chart::guides(drawing, &plot);
    if let Some(level) = level {
        drawing.painter.line(&plot, &level, 1.0, palette.second);
    }
    chart::blade_line(drawing, &plot, study, plot.world);
    drawing.curve(
        &plot,
        &points,
        Swatch::Line(palette.second, 2.0),
        msg!("legend-radius-so-far"),
    );

    let titles = [msg!("finish-axis"), msg!("axis-radius")];
    axes::draw(
        drawing,
        &plot,
        titles.map(|title| axes::titled(title, lawn)),
        0.0,
    );

    end(drawing, &plot, study, curve.as_deref());
    if let Some(finish) = finish.filter(|finish| plot.shows(*finish)) {
        chart::current(drawing, &plot, finish, msg!("legend-finish"));
    }
    explain(drawing, study, finishing);
}

/// Marks the end of the curve if the path ends there, and else says how far it was followed.
fn end(drawing: &mut Drawing, plot: &PlotArea, study: &Study, curve: Option<&Curve>) {
    let Some((curve, last)) = curve.and_then(|curve| Some((curve, *curve.points.last()?))) else {
        return drawing.explanation.note(msg!("note-measuring-curve"));
    };
    let name = match study.orbit.kind() {
        Kind::Periodic | Kind::PeriodTwo => msg!("legend-the-orbit-closes"),
        Kind::Singular => msg!("legend-it-meets-a-corner"),
        Kind::Finite => msg!("legend-the-path-is-cut"),
    };

    if study.is_cut_by_default() {
        drawing.explanation.note(msg!("finish-goes-on"));
    } else if last.x >= study.orbit.length() {
        return drawing.mark(
            plot,
            [last],
            Swatch::Hole(drawing.palette.second, 4.5),
            name,
        );
    }

    if last.x < curve.reach * (1.0 - 1e-9) {
        drawing
            .explanation
            .caveat(msg!("finish-curve-cut", segments = curve.path.segments));
    }
}

/// Says when the lawn is finished, or why it is not.
fn explain(drawing: &mut Drawing, study: &Study, finishing: Finishing) {
    drawing.explanation.add_statement([
        msg!("finish-definition"),
        msg!("finish-statement"),
        msg!("finish-beyond-paper"),
    ]);

    match finishing {
        Finishing::At(finish) if finish.length > 0.0 => explain_finish(drawing, study, finish),
        Finishing::At(_) => drawing
            .explanation
            .set_header(msg!("finish-at-once"), msg!("finish-at-once-detail")),
        Finishing::Never => {
            theorem::give_verdict(drawing, study);
            drawing.explanation.headline = if study.orbit.kind() == Kind::Finite {
                msg!(
                    "finish-not-when-cut",
                    extent = verdict::extent(&study.orbit)
                )
            } else {
                verdict::with_corner(&study.orbit, msg!("finish-never"))
            };
        }
        Finishing::Measuring => {
            drawing
                .explanation
                .set_header(msg!("verdict-measuring"), msg!("finish-measuring-detail"));
        }
        Finishing::TooLong => drawing
            .explanation
            .set_header(msg!("finish-too-long"), msg!("finish-too-long-detail")),
    }
}

/// The header and the formula for a path that finishes the lawn.
fn explain_finish(drawing: &mut Drawing, study: &Study, finish: Finish) {
    let lawn = study.document.lawn;
    let palette = drawing.palette;
    let length = measures::finishing_length(finish, lawn, 6);
    let symbol = tinted(palette.accent, "L");
    drawing.explanation.formula = vec![
        FormulaStep::of(format!("{}({symbol})", tinted(palette.second, "R")))
            .equals(tinted(palette.accent, "r")),
        FormulaStep::of(symbol).has_value(&length),
    ];

    let last_point = msg!(
        "finish-last-point",
        point = measures::last_point(finish, lawn, 4)
    );
    let period = study.orbit.closes().then(|| {
        msg!(
            "finish-period",
            length = measures::length(&study.orbit, 5).in_words()
        )
    });
    drawing.explanation.set_header(
        msg!("finish-headline", length),
        Message::paragraph([last_point].into_iter().chain(period)),
    );
}
