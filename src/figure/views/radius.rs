//! The covering radius against the start.
//!
//! The radius is max(f, 1 − f) wh/D with f = {pa}. As a crosses one of the p subintervals, f runs
//! from 0 to 1, so the graph is p teeth, each a V that is half as high in its middle as at its ends.

use std::ops::Range;

use kurbo::{Line, Point, Rect};

use super::definition::{Definition, NEEDS_A_FRACTION, Pick};
use crate::document::{Animation, Document};
use crate::error::Result;
use crate::figure::parts::{axes, chart, theorem};
use crate::figure::text::notation::tinted;
use crate::figure::wording::formula::FormulaStep;
use crate::figure::wording::{measures, verdict};
use crate::figure::{Drawing, PlotArea, Study, Swatch, Table};
use crate::message::{Message, msg};
use crate::model::geometry::corners;
use crate::model::number::{float, ratio};
use crate::model::{Kind, Orbit, Start, Tiling};

pub const VIEW: Definition = Definition {
    label: &msg!("radius-label"),
    subject: &msg!("radius-subject"),
    hint: &msg!("radius-hint"),
    description: &msg!("describe-radius"),
    obstacle: |study| {
        study
            .orbit
            .slope()
            .fraction()
            .is_none()
            .then_some(NEEDS_A_FRACTION)
    },
    draw,
    pick,
    table: Some(table),
    animation: Animation::SweepA,
    ..Definition::CHART
};

/// With more teeth than this, only some are shown.
const MAX_TEETH: u64 = 40;
/// How many are shown then.
const PAGE: u64 = 12;
/// The room between a singular start and the bands beside it, in page units.
const HAIR: f64 = 3.0;

/// The first tooth of the zigzag that is shown, and how many. A long zigzag is shown a page at a time.
fn teeth(study: &Study) -> (u64, u64) {
    let parts = study.orbit.parts();
    if parts <= MAX_TEETH {
        return (0, parts);
    }
    let first = study.document.start.split(parts).0 / PAGE * PAGE;
    (first, PAGE.min(parts - first))
}

fn pick(study: &Study, pick: &Pick<'_>, document: &mut Document) {
    let (first, count) = teeth(study);
    document.start = match &study.orbit.tiling {
        Some(tiling) => {
            let start = tiling.start_within(first..first + count, pick.at.x * tiling.p as f64);
            Start::near(start, tiling.p)
        }
        None => pick.start(study, pick.at.x, 1.0),
    };
}

/// The height of the zigzag at the ends of a tooth.
fn peak(study: &Study) -> f64 {
    let (p, q) = study.orbit.slope().working_fraction();
    study
        .document
        .lawn
        .gradient(p as f64, q as f64)
        .hypot()
        .recip()
}

fn range(study: &Study) -> Rect {
    let parts = study.orbit.parts() as f64;
    let (first, count) = teeth(study);
    Rect::new(
        first as f64 / parts,
        0.0,
        (first + count) as f64 / parts,
        1.25 * peak(study),
    )
}

/// The zigzag has no value at a singular start.
fn table(study: &Study, count: usize) -> Result<Table> {
    let starts = chart::samples_across(study, range(study), count)?;
    let parts = study.orbit.parts();
    let peak = peak(study);

    Ok(Table::of_chart(
        &["a", "covering_radius"],
        count,
        move |index| {
            let a = starts.at(index);
            let offset = Start::try_from(a)
                .ok()
                .map(|start| float(&start.split(parts).1));
            let radius = offset.filter(|f| *f > 0.0).map(|f| f.max(1.0 - f) * peak);
            vec![Some(a), radius]
        },
    ))
}

fn draw(drawing: &mut Drawing, study: &Study) {
    let palette = drawing.palette;
    let parts = study.orbit.parts() as f64;
    let (first, count) = teeth(study);
    let lawn = study.document.lawn;
    let peak = peak(study);
    let a = |tooth: u64, f: f64| (tooth as f64 + f) / parts;

    let whole = range(study);
    let plot = chart::plot(drawing, study, whole);
    if (count as f64) < parts {
        drawing
            .explanation
            .note(msg!("radius-teeth", repeats = parts as u64, shown = count));
    }

    let teeth = first..first + count;
    let radius = study.document.radius.to_f64();
    shade_covering_starts(
        drawing,
        &plot,
        teeth.clone(),
        parts,
        radius / peak,
        whole.y1,
    );

    chart::guides(drawing, &plot);
    let zigzag = teeth.flat_map(|tooth| {
        plot.polyline(
            &[(0.0, 1.0), (0.5, 0.5), (1.0, 1.0)].map(|(f, y)| Point::new(a(tooth, f), y * peak)),
        )
    });
    drawing.draw_with_legend(
        Swatch::Line(palette.second, 2.0),
        msg!("legend-covering-radius"),
        |drawing| {
            drawing
                .painter
                .stroke_page(zigzag.collect(), 2.0, palette.second);
        },
    );

    chart::blade_line(drawing, &plot, study, whole);
    axes::draw(
        drawing,
        &plot,
        [msg!("axis-start"), axes::titled(msg!("axis-radius"), lawn)],
        0.0,
    );

    let hole = Swatch::Hole(palette.second, 4.0);
    drawing.mark(
        &plot,
        (first..=first + count).map(|tooth| Point::new(a(tooth, 0.0), peak)),
        hole,
        if parts > 1.0 {
            msg!("legend-singular-start")
        } else {
            msg!("legend-corner-not-a-start")
        },
    );
    this_start(drawing, &plot, study, peak);
    explain(drawing, study);
}

/// Shades the starts from which a blade covers, up to the height `top`. Its radius is `rho` times the
/// zigzag's peak, so it covers where max(f, 1 − f) < `rho`: from f = 1 − `rho` to `rho` of each tooth.
fn shade_covering_starts(
    drawing: &mut Drawing,
    plot: &PlotArea,
    teeth: Range<u64>,
    parts: f64,
    rho: f64,
    top: f64,
) {
    // Leave a thin gap at each singular start, however large the blade is.
    let (hair, name) = if parts > 1.0 {
        (
            HAIR * parts / plot.scale().x,
            msg!("legend-periodic-starts-that-cover"),
        )
    } else {
        (0.0, msg!("legend-starts-that-cover"))
    };
    if rho <= 0.5 || !drawing.show_answers {
        return;
    }

    let rho = rho.min(1.0 - hair.min(0.25));
    let color = drawing.palette.covered;
    let bands = teeth.map(|tooth| {
        let [x0, x1] = [1.0 - rho, rho].map(|f| (tooth as f64 + f) / parts);
        plot.polygon(&corners(Rect::new(x0, 0.0, x1, top)))
    });
    drawing.draw_with_legend(Swatch::Patch(color), name, |drawing| {
        drawing.painter.fill_page(bands, color);
    });
}

fn is_singular(study: &Study) -> bool {
    study.orbit.tiling.as_ref().is_some_and(Tiling::is_singular)
}

/// Marks the start: on the curve, unless it is singular. `peak` is the curve's greatest height.
fn this_start(drawing: &mut Drawing, plot: &PlotArea, study: &Study, peak: f64) {
    let a = study.document.start.to_f64();
    let accent = drawing.palette.accent;
    if !is_singular(study) {
        if study.orbit.kind() == Kind::Finite {
            drawing.explanation.note(msg!("radius-whole-orbit"));
        }
        let f = float(&study.document.start.split(study.orbit.parts()).1);
        return chart::current(
            drawing,
            plot,
            Point::new(a, f.max(1.0 - f) * peak),
            msg!("legend-this-start"),
        );
    }

    if study.orbit.kind() == Kind::Finite {
        note_whole_path(drawing, study);
    }
    let line = Line::new((a, plot.world.y0), (a, plot.world.y1));
    drawing.trace(
        plot,
        [line],
        Swatch::Line(accent, 1.6),
        msg!("legend-this-start"),
    );

    if drawing.show_answers
        && let Some(radius) = study.covering_radius()
    {
        drawing.mark(
            plot,
            [Point::new(a, radius)],
            Swatch::Dot(accent, 6.0),
            msg!("legend-its-covering-radius"),
        );
    }
}

/// Says what a singular path would need if it were not cut, where that is quick to measure.
fn note_whole_path(drawing: &mut Drawing, study: &Study) {
    let whole = Orbit::new(&study.document.start, study.orbit.slope()).on(study.document.lawn);
    let blade = &study.document.radius;
    let cut = msg!("ending-cut", extent = verdict::extent(&study.orbit));
    let uncut = (whole.segments() <= VIEW.quick_segments).then(|| {
        let radius = measures::covering_radius(&whole.coverage(blade), &study.document);
        msg!("radius-uncut", radius)
    });
    drawing
        .explanation
        .note(Message::paragraph([cut].into_iter().chain(uncut)));
}

fn explain(drawing: &mut Drawing, study: &Study) {
    let Some((p, q)) = study.orbit.slope().fraction() else {
        return;
    };
    let lawn = study.document.lawn;
    let blade = &study.document.radius;
    // The bottom of a tooth, which a best start has, and its top, which no start reaches.
    let [min, max] = [2, 1].map(|parts| lawn.distance(&ratio(1, parts), p, q));
    let has_singular_starts = study.orbit.parts() > 1;

    let radius = measures::needed(&min, blade).on(lawn).in_words();
    let (headline, detail) = if *blade <= min {
        (
            msg!("radius-no-start"),
            msg!("radius-no-start-detail", radius),
        )
    } else if *blade < max {
        (
            msg!("radius-some-starts"),
            msg!("radius-some-starts-detail", radius),
        )
    } else {
        let headline = if has_singular_starts {
            msg!("radius-every-periodic-start")
        } else {
            msg!("radius-every-start")
        };
        (headline, msg!("radius-every-start-detail", radius))
    };

    let detail = match (is_singular(study), &study.coverage) {
        (true, None) => msg!("radius-singular"),
        (true, Some(coverage)) => msg!(
            "radius-singular-measured",
            radius = measures::covering_radius(coverage, &study.document)
        ),
        (false, _) => detail,
    };
    drawing.explanation.set_header(headline, detail);
    drawing.explanation.is_alarm = *blade <= min;

    drawing.explanation.add_statement([if has_singular_starts {
        msg!("radius-least")
    } else {
        msg!("radius-least-in-middle")
    }]);
    let area = if lawn.is_unit_square() { "1" } else { "wh" };
    drawing.explanation.formula = vec![
        FormulaStep::of(format!("min {}", tinted(drawing.palette.second, "r_{cov}")))
            .equals(format!("{area}/(2{})", theorem::root(lawn))),
        theorem::needed_step(&min, study),
    ];
    drawing.explanation.exact = Some(min.to_string());
}
