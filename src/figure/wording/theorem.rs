//! What a sheet says of coverage: the verdict, and the paper's formulas with a study's numbers put in.

use super::quantity::{self, Substitution};
use super::sentences;
use crate::figure::text::notation::tinted;
use crate::figure::{Drawing, Palette, Study};
use crate::model::number::ratio;
use crate::model::{Kind, Lawn, Radius, Tiling, Verdict};

/// p² + q² with the numbers put in, or their sum if they are long.
fn sum_of_squares(p: u64, q: u64) -> String {
    if p.max(q) < 10_000 {
        format!("√({p}² + {q}²)")
    } else {
        format!("√{}", p * p + q * q)
    }
}

/// D in symbols, which on the unit square is √M.
pub fn root(lawn: Lawn) -> &'static str {
    if lawn.is_unit_square() {
        "√(p² + q²)"
    } else {
        "√(p²h² + q²w²)"
    }
}

/// The formula for the whole orbit of `tiling`, and its value.
pub fn of_tiling(study: &Study, tiling: &Tiling, palette: &Palette) -> (Vec<String>, Radius) {
    let Tiling { p, q, lawn, .. } = *tiling;
    let part = study.document.start.split(p).1;
    let rest = ratio(1, 1) - &part;
    let radius = lawn.distance((&part).max(&rest), p, q);
    let (symbol, mut numbers) = (tinted(palette.accent, "{pa}"), Substitution::default());
    let part = tinted(palette.accent, numbers.put(&part));
    let (area, divided) = if lawn.is_unit_square() {
        ("", format!("/{}", sum_of_squares(p, q)))
    } else {
        let [w, h] = lawn.sides();
        let area = quantity::operand(&numbers.put(&(w * h)));
        ("wh", format!("×{area}/{}", numbers.root(lawn, p, q)))
    };
    let terms = format!("max({part}, {}){divided}", numbers.put(&rest));
    let name = tinted(palette.second, "r_{cov}");
    let steps = vec![
        format!("{name} = max({symbol}, 1 − {symbol}){area}/{}", root(lawn)),
        numbers.step(&terms),
        quantity::needed(&radius, &study.document.radius),
    ];
    (steps, radius)
}

/// The formula for a period-2 orbit, and its value.
pub fn of_line(study: &Study, palette: &Palette) -> (Vec<String>, Radius) {
    let start = study.document.start.exact();
    let rest = ratio(1, 1) - start;
    let (lawn, side) = (
        study.document.lawn,
        usize::from(study.orbit.path.heading().y <= 0.0),
    );
    let across = &lawn.sides()[side];
    let radius = Radius::over_root(&(start.max(&rest) * across), 1);
    let (a, mut numbers) = (tinted(palette.accent, "a"), Substitution::default());
    let (symbol, factor) = if lawn.is_unit_square() {
        ("", String::new())
    } else {
        ([" w", " h"][side], format!(" × {}", numbers.put(across)))
    };
    let terms = format!(
        "max({}, {}){factor}",
        tinted(palette.accent, numbers.put(start)),
        numbers.put(&rest)
    );
    let steps = vec![
        format!(
            "{} = max({a}, 1 − {a}){symbol}",
            tinted(palette.second, "r_{cov}")
        ),
        numbers.step(&terms),
        quantity::needed(&radius, &study.document.radius),
    ];
    (steps, radius)
}

/// Heads the picture with the verdict on the whole lawn.
pub fn give_verdict(sheet: &mut Drawing, study: &Study) {
    let (headline, detail) = sentences::verdict_parts(study);
    sheet.head(headline, detail);
    sheet.explanation.is_alarm = matches!(study.verdict(), Some(Verdict::Missed | Verdict::Tie));
}

/// States what decides the covering radius of this kind of path.
pub fn state(sheet: &mut Drawing, study: &Study) {
    let (orbit, palette) = (&*study.orbit, &sheet.palette);
    let measured = study
        .covering_radius()
        .zip(study.verdict())
        .map(|(radius, verdict)| {
            format!(
                "{} ≈ {}",
                tinted(palette.second, "r_{cov}"),
                quantity::measured(radius, verdict, &study.document)
            )
        });
    let (statement, (formula, radius)) = match (orbit.periodic(), orbit.kind()) {
        (Some(tiling), _) => (
            "The lawn is covered exactly when $r > r_{cov}$. Here ${pa}$ is the fractional part of $pa$.",
            of_tiling(study, tiling, palette),
        ),
        _ if orbit.path.is_across() => (
            "A path that runs straight across covers exactly when $r$ is more than its distance from the further side.",
            of_line(study, palette),
        ),
        (_, Kind::Singular) => {
            let whole = format!(
                "p{} = {}",
                tinted(palette.accent, "a"),
                study.document.start.split(orbit.parts()).0
            );
            let exact = study
                .coverage
                .as_ref()
                .and_then(|coverage| coverage.covering_radius_exact.clone());
            let Some(radius) = exact else {
                let statement = "The paper's formula does not apply to a path that stops at a corner, so $r_{cov}$ is measured.";
                return sheet.state(statement, [whole].into_iter().chain(measured));
            };
            let (name, value) = (
                tinted(palette.second, "r_{cov}"),
                quantity::needed(&radius, &study.document.radius),
            );
            (
                "The paper's formula does not apply to a path that stops at a corner, so $r_{cov}$ is found from the gaps between its segments.",
                (vec![whole, format!("{name} {value}")], radius),
            )
        }
        _ => {
            return sheet.state(
                "A path that is cut short has no formula. Its $r_{cov}$ is measured: the radius of the largest circle about a point of the lawn that it does not enter.",
                measured,
            );
        }
    };
    sheet.state(statement, formula);
    sheet.explanation.exact = Some(radius.to_string());
}

/// States how many segments the path has, and how long it is.
pub fn state_length(sheet: &mut Drawing, study: &Study) {
    let (orbit, segments) = (&study.orbit, study.orbit.segments());
    match orbit.kind() {
        Kind::Periodic | Kind::PeriodTwo => sheet.state(
            "The orbit closes after $N$ bounces, and has length $L$.",
            [
                format!("N = 2(p + q) = {segments}"),
                format!("L = 2{}", root(orbit.lawn())),
                quantity::length(orbit, 5),
            ],
        ),
        kind => {
            let end = match kind {
                Kind::Singular => "meets a corner after $N$ segments",
                _ if orbit.path.chords() < segments => "is cut in segment $N$",
                _ => "is cut after $N$ segments",
            };
            sheet.state(
                format!("This path {end}, and has length $L$."),
                [
                    format!("N = {segments}"),
                    format!("L {}", quantity::length(orbit, 5)),
                ],
            );
        }
    }
}
