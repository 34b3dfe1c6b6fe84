//! `check`: the verdict and the measurements.

use std::io::{self, Write};

use serde_json::{Value, json};

use crate::document::{Document, PanelId};
use crate::error::{ErrorKind, Result};
use crate::figure::wording::{facts, parameters, verdict};
use crate::figure::{Study, Text};
use crate::message::grouped;
use crate::model::number::significant;
use crate::model::{Coverage, Kind, Verdict};

/// The most worst-case points that the JSON lists.
const MAX_POINTS: usize = 1000;

pub fn run(document: &Document, as_json: bool) -> Result<u8> {
    let study = Study::new(document.panel(PanelId::First));
    let Some(coverage) = &study.coverage else {
        return Err(ErrorKind::System.verbatim("the path was not measured"));
    };
    super::output::print(|out| {
        if as_json {
            writeln!(out, "{}", super::output::ascii(&object(&study, coverage)))
        } else {
            sentences(out, &study, coverage)
        }
    })?;
    match coverage.verdict {
        Verdict::Covered => Ok(0),
        Verdict::Tie | Verdict::Missed => Ok(super::NOT_COVERED),
        Verdict::Undecided => Err(ErrorKind::Limit.verbatim(format!(
            "cannot decide for r = {}: the path has {} segments, and at most 10,000 are measured; use --segments 10000 or a periodic start",
            study.document.radius,
            grouped(study.orbit.segments())
        ))),
    }
}

fn object(study: &Study, coverage: &Coverage) -> Value {
    let orbit = &*study.orbit;
    let fraction = orbit.slope().fraction();
    json!({
        "kind": match orbit.kind() {
            Kind::Periodic => "periodic",
            Kind::PeriodTwo => "period-2",
            Kind::Singular => "singular",
            Kind::Finite => "finite",
        },
        "lawn": [orbit.lawn().width(), orbit.lawn().height()],
        "a": orbit.start().to_string(),
        "p": fraction.map(|(p, _)| p),
        "q": fraction.map(|(_, q)| q),
        "slope": orbit.slope().to_string(),
        "heading": orbit.heading(),
        "segments": orbit.segments(),
        "length": orbit.length(),
        "end": orbit.end(),
        "covering_radius": coverage.covering_radius,
        "covering_radius_exact": coverage.covering_radius_exact.as_ref().map(ToString::to_string),
        "covering_radius_bounds": coverage.covering_radius_bounds,
        "covered": (coverage.verdict != Verdict::Undecided).then_some(coverage.verdict == Verdict::Covered),
        "uncovered_area": coverage.uncovered_area,
        "uncovered_share": coverage.uncovered_share,
        "uncovered_regions": coverage.uncovered_regions,
        "finish": study.finish().map(|finish| json!({"length": finish.length, "point": finish.point})),
        "worst_point_count": orbit.worst_point_count(),
        "worst_points": coverage.covering_radius.map(|_| orbit.worst_points(MAX_POINTS)),
    })
}

fn sentences(out: &mut dyn Write, study: &Study, coverage: &Coverage) -> io::Result<()> {
    let orbit = &*study.orbit;
    writeln!(out, "{}", Text::from(verdict::paragraph(study)))?;
    let sentence = parameters::sentence(&study.document, Some(orbit), true);
    let remarks = [
        Some(sentence),
        parameters::reduction(&study.document),
        verdict::ending(orbit),
    ];
    for line in remarks.into_iter().flatten() {
        writeln!(out, "{}", Text::from(line))?;
    }

    writeln!(out)?;
    table(out, study, coverage)
}

/// The measurements, one to a line.
fn table(out: &mut dyn Write, study: &Study, coverage: &Coverage) -> io::Result<()> {
    let orbit = &*study.orbit;
    let mut row = |name: &str, value: String| writeln!(out, "{name:<25}{value}");

    for (name, value) in facts::of_orbit(orbit)
        .into_iter()
        .chain(facts::of_finish(study, false))
    {
        row(&name.to_string(), Text::from(value).to_string())?;
    }

    if let Some(area) = coverage.uncovered_area {
        let squared = orbit
            .lawn()
            .unit()
            .map_or_else(String::new, |unit| format!(" {unit}²"));
        row("Uncovered area", significant(area, 6) + &squared)?;
    }
    if let Some(count) = coverage.uncovered_regions {
        row("Uncovered regions", grouped(count))?;
    }

    if let Some(count) = orbit.worst_point_count() {
        row("Worst-case points", grouped(count))?;
    } else if let Some(survey) = orbit.measured() {
        let (x, y): (f64, f64) = survey.worst_point.into();
        row("A worst-case point", format!("({x:.6}, {y:.6})"))?;
    }
    Ok(())
}
