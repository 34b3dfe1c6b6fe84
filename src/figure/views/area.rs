//! The uncovered area against the blade's radius.

use kurbo::{Point, Rect};

use crate::figure::definition::Definition;
use crate::figure::legend::Swatch;
use crate::figure::parts::{axes, chart};
use crate::figure::{Frame, Sheet, Study, notation::tinted};
use crate::model::number::{float, significant};

pub const VIEW: Definition = Definition {
    label: "Missed area",
    subject: "The missed area against the blade's radius.",
    hint: "Click or drag to set $r$.",
    draw,
    pick: |_, pick, document| document.radius = chart::radius_at(pick.frame, pick.at.x),
    // The curve measures the path many times over.
    quick_segments: 300,
    prepare: Some(|orbit| {
        if let Some(survey) = orbit.measured() {
            survey.area_curve();
        }
    }),
    ..Definition::CHART
};

/// The curve in per cent, from r = 0 to the covering radius.
fn curve(study: &Study, frame: &Frame, covering: f64) -> Vec<Point> {
    let a = study.document.start.to_f64();
    match (study.orbit.periodic(), study.orbit.measured()) {
        (Some(tiling), _) => {
            chart::sampled(frame, 0.0, covering, |r| 100.0 * tiling.uncovered_area(r))
        }
        (_, Some(survey)) => survey
            .area_curve()
            .iter()
            .map(|point| Point::new(point.x, 100.0 * point.y))
            .collect(),
        _ => vec![
            Point::new(0.0, 100.0),
            Point::new(a.min(1.0 - a), 100.0 * (1.0 - 2.0 * a).abs()),
            Point::new(covering, 0.0),
        ],
    }
}

fn state(sheet: &mut Sheet, study: &Study) {
    const SHRINKS: &str =
        "The missed area $A$ shrinks as the blade grows, and is gone at $r_{cov}$.";
    const POSITIVE: &str = "A bracket counts only while it is positive.";
    let symbol = tinted(sheet.palette.alarm_text(), "A");
    let Some(area) = study
        .coverage
        .as_ref()
        .and_then(|coverage| coverage.uncovered_area)
    else {
        return sheet.says.state(SHRINKS, []);
    };
    let value = if study.misses_area() {
        format!("≈ {}", significant(area, 3))
    } else {
        "= 0".into()
    };
    if let Some(tiling) = study.orbit.periodic() {
        let [f, rho] = [
            float(&study.document.start.split(tiling.p).1),
            study.radius() * tiling.root_m(),
        ]
        .map(|value| significant(value, 3));
        sheet.says.state(
            format!("{SHRINKS} Here $f = {{pa}} ≈ {f}$ and $s = r√(p² + q²) ≈ {rho}$. {POSITIVE}"),
            [format!("{symbol} = ([f − s] + [1 − f − s])²"), value],
        );
    } else if study.orbit.is_numerical() {
        sheet.says.state(
            format!("{SHRINKS} For a path that stops it is measured."),
            [format!("{symbol} {value}")],
        );
    } else {
        sheet.says.state(
            format!("{SHRINKS} {POSITIVE}"),
            [format!("{symbol} = [a − r] + [1 − a − r]"), value],
        );
    }
}

fn draw(sheet: &mut Sheet, study: &Study) {
    let (palette, covering) = (sheet.palette, study.covering_radius());
    // A periodic orbit's range does not depend on a, so the curve is seen to change as a moves.
    let reach = study
        .orbit
        .periodic()
        .map(|tiling| tiling.root_m().recip())
        .or(covering)
        .unwrap_or(2.0 / study.orbit.length());
    let whole = Rect::new(0.0, 0.0, 1.2 * reach, 100.0);
    let frame = chart::frame(sheet, study, whole);
    sheet.says.give_verdict(study);
    state(sheet, study);
    let titles = ["Blade radius $r$", "Missed area, %"];
    let Some((covering, area)) = covering.zip(
        study
            .coverage
            .as_ref()
            .and_then(|coverage| coverage.uncovered_area),
    ) else {
        sheet.note(if study.coverage.is_some() {
            "The path is too long to measure, so there is no curve."
        } else {
            "The curve is being measured."
        });
        return axes::draw(sheet, &frame, titles, 0.0);
    };
    let enough = Rect::new(covering, 0.0, whole.x1.max(frame.world.x1), 100.0);
    sheet.keyed(
        Swatch::Patch(palette.covered),
        "Blades that cover",
        |sheet| sheet.fill_rect(&frame, enough, palette.covered),
    );
    chart::guides(sheet, &frame);
    let name = if study.orbit.is_numerical() {
        "Missed area (numerical)"
    } else {
        "Missed area"
    };
    sheet.keyed(Swatch::Line(palette.uncovered, 2.4), name, |sheet| {
        sheet.line(
            &frame,
            &curve(study, &frame, covering),
            2.4,
            palette.uncovered,
        );
    });
    let edge = kurbo::Line::new((covering, 0.0), (covering, 100.0));
    sheet.trace(
        &frame,
        [edge],
        Swatch::Dashes(palette.second, 1.4),
        "Covering radius $r_{cov}$",
    );
    axes::draw(sheet, &frame, titles, 0.0);
    chart::current(
        sheet,
        &frame,
        Point::new(study.radius(), 100.0 * area),
        "This blade",
    );
}
