//! The covering radius against the start.
//!
//! The radius is max(f, 1 − f) wh/D with f = {pa}. As a crosses one of the p subintervals, f runs
//! from 0 to 1, so the graph is p teeth, each a V that is half as high in its middle as at its ends.

use std::ops::Range;

use kurbo::{Line, Point, Rect};

use super::definition::{Definition, NEEDS_A_FRACTION, Pick};
use crate::document::{Animation, Document};
use crate::figure::parts::{axes, chart};
use crate::figure::text::notation::tinted;
use crate::figure::wording::{quantity, sentences, theorem};
use crate::figure::{Drawing, PlotArea, Study, Swatch};
use crate::model::geometry::corners;
use crate::model::number::{float, ratio};
use crate::model::{Kind, Orbit, Start, Tiling};

pub const VIEW: Definition = Definition {
    label: "Covering radius",
    subject: "The covering radius against the start.",
    hint: "Click or drag to set $a$.",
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
    animation: Animation::SweepA,
    ..Definition::CHART
};

/// With more teeth than this, they are shown `PAGE` at a time.
const MOST_TEETH: u64 = 40;
const PAGE: u64 = 12;
/// The room between a singular start and the bands beside it, in page units.
const HAIR: f64 = 3.0;

/// The first tooth of the zigzag that is shown, and how many. A long zigzag is shown a page at a time.
fn teeth(study: &Study) -> (u64, u64) {
    let parts = study.orbit.parts();
    if parts <= MOST_TEETH {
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

fn draw(drawing: &mut Drawing, study: &Study) {
    let (palette, parts, (first, count)) =
        (drawing.palette, study.orbit.parts() as f64, teeth(study));
    let (lawn, (p, q)) = (study.document.lawn, study.orbit.slope().working_fraction());
    let peak = lawn.gradient(p as f64, q as f64).hypot().recip();
    let a = |tooth: u64, f: f64| (tooth as f64 + f) / parts;
    let whole = Rect::new(a(first, 0.0), 0.0, a(first + count, 0.0), 1.25 * peak);
    let frame = chart::frame(drawing, study, whole);
    if (count as f64) < parts {
        drawing.note(format!(
            "The zigzag repeats {}; {count} teeth round the start are shown.",
            quantity::count(parts as u64, "time")
        ));
    }
    let (teeth, radius) = (first..first + count, study.document.radius.to_f64());
    shade_covering_starts(
        drawing,
        &frame,
        teeth.clone(),
        parts,
        radius / peak,
        whole.y1,
    );
    chart::guides(drawing, &frame);
    let zigzag = teeth.flat_map(|tooth| {
        frame.polyline(
            &[(0.0, 1.0), (0.5, 0.5), (1.0, 1.0)].map(|(f, y)| Point::new(a(tooth, f), y * peak)),
        )
    });
    drawing.keyed(
        Swatch::Line(palette.orbit, 2.0),
        "Covering radius $r_{cov}$",
        |drawing| {
            drawing.stroke_page(zigzag.collect(), 2.0, palette.orbit);
        },
    );
    if radius <= whole.y1 {
        let level = Line::new((whole.x0, radius), (whole.x1, radius));
        drawing.trace(
            &frame,
            [level],
            Swatch::Dashes(palette.second, 1.8),
            "Blade radius $r$",
        );
    } else {
        drawing.note("The blade radius lies above the chart.");
    }
    axes::draw(
        drawing,
        &frame,
        ["Start $a$", &axes::titled("Radius", lawn)],
        0.0,
    );
    let hole = Swatch::Hole(palette.orbit, 4.0);
    drawing.mark(
        &frame,
        (first..=first + count).map(|tooth| Point::new(a(tooth, 0.0), peak)),
        hole,
        if parts > 1.0 {
            "Singular start"
        } else {
            "Corner, not a start"
        },
    );
    this_start(drawing, &frame, study, peak);
    say(drawing, study);
}

/// Shades the starts from which a blade covers, up to the height `top`. Its radius is `rho` times the
/// zigzag's peak, so it covers where max(f, 1 − f) < `rho`: from f = 1 − `rho` to `rho` of each tooth.
fn shade_covering_starts(
    drawing: &mut Drawing,
    frame: &PlotArea,
    teeth: Range<u64>,
    parts: f64,
    rho: f64,
    top: f64,
) {
    // However large the blade, a hair of paper leaves the singular starts out of the bands.
    let (hair, name) = if parts > 1.0 {
        (HAIR * parts / frame.scale().x, "Periodic starts that cover")
    } else {
        (0.0, "Starts that cover")
    };
    if rho <= 0.5 {
        return drawing.key_if(false, Swatch::Patch(drawing.palette.covered), name);
    }
    let (rho, color) = (rho.min(1.0 - hair.min(0.25)), drawing.palette.covered);
    let bands = teeth.map(|tooth| {
        let [x0, x1] = [1.0 - rho, rho].map(|f| (tooth as f64 + f) / parts);
        frame.polygon(&corners(Rect::new(x0, 0.0, x1, top)))
    });
    drawing.keyed(Swatch::Patch(color), name, |drawing| {
        drawing.fill_page(bands, color);
    });
}

fn is_singular(study: &Study) -> bool {
    study.orbit.tiling.as_ref().is_some_and(Tiling::is_singular)
}

/// Marks the start: on the curve, unless it is singular. `peak` is the curve's greatest height.
fn this_start(drawing: &mut Drawing, frame: &PlotArea, study: &Study, peak: f64) {
    let (a, accent) = (study.document.start.to_f64(), drawing.palette.accent);
    if !is_singular(study) {
        if study.orbit.kind() == Kind::Finite {
            drawing.note("The chart is for the whole orbit, not its first segments.");
        }
        let f = float(&study.document.start.split(study.orbit.parts()).1);
        return chart::current(
            drawing,
            frame,
            Point::new(a, f.max(1.0 - f) * peak),
            "This start",
        );
    }
    if study.orbit.kind() == Kind::Finite {
        note_whole_path(drawing, study);
    }
    let line = Line::new((a, frame.world.y0), (a, frame.world.y1));
    drawing.trace(frame, [line], Swatch::Line(accent, 1.6), "This start");
    let needed = study.covering_radius().map(|radius| Point::new(a, radius));
    drawing.mark(
        frame,
        needed,
        Swatch::Dot(accent, 6.0),
        "What its path needs",
    );
}

/// Says what a singular path would need if it were not cut, where that is quick to measure.
fn note_whole_path(drawing: &mut Drawing, study: &Study) {
    let (whole, blade) = (
        Orbit::new(&study.document.start, study.orbit.slope()).on(study.document.lawn),
        &study.document.radius,
    );
    let mut note = format!("The path is cut {}.", sentences::extent(&study.orbit));
    if whole.segments() <= VIEW.quick_segments {
        let needed = quantity::covering_radius(&whole.coverage(blade), &study.document);
        note = format!("{note} Run on to its corner, it has the covering radius {needed}.");
    }
    drawing.note(note);
}

fn say(drawing: &mut Drawing, study: &Study) {
    let Some((p, q)) = study.orbit.slope().fraction() else {
        return;
    };
    let (lawn, blade) = (study.document.lawn, &study.document.radius);
    // The bottom of a tooth, which a best start has, and its top, which no start reaches.
    let [least, most] = [2, 1].map(|parts| lawn.distance(&ratio(1, parts), p, q));
    let has_singular_starts = study.orbit.parts() > 1;
    let (headline, detail) = if *blade <= least {
        (
            "No start covers with this blade.",
            "Even a best start needs a radius larger than",
        )
    } else if *blade < most {
        (
            "With this blade, the start matters.",
            "Those in the shade cover. A best start needs more than",
        )
    } else if has_singular_starts {
        (
            "Every periodic start covers with this blade.",
            "A best start needs only a radius larger than",
        )
    } else {
        (
            "Every start covers with this blade.",
            "A best start needs only a radius larger than",
        )
    };
    let detail = match (is_singular(study), &study.coverage) {
        (true, None) => "This start is singular, and off the curve.".into(),
        (true, Some(coverage)) => format!(
            "This start is singular, and off the curve: its path's covering radius is {}.",
            quantity::covering_radius(coverage, &study.document)
        ),
        (false, _) => format!(
            "{detail} {}.",
            quantity::spoken(&quantity::needed(&least, blade), lawn)
        ),
    };
    drawing.head(headline, detail);
    drawing.explanation.is_alarm = *blade <= least;
    let best = if has_singular_starts {
        "halfway between singular starts, where ${pa} = 1/2$"
    } else {
        "in the middle of the side"
    };
    drawing.state(
        format!("The covering radius is least {best}."),
        [
            format!(
                "min {} = {}/(2{})",
                tinted(drawing.palette.orbit, "r_{cov}"),
                if lawn.is_unit_square() { "1" } else { "wh" },
                theorem::root(lawn)
            ),
            quantity::needed(&least, blade),
        ],
    );
    drawing.explanation.exact = Some(least.to_string());
}
