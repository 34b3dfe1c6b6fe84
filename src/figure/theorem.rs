//! The paper's formula for the covering radius, with the numbers of a study put in.

use num_rational::BigRational;

use super::notation::tinted;
use super::{Palette, Says, Study};
use crate::model::number::{exact_text, float, ratio, significant};
use crate::model::{Kind, Radius, Tiling};

/// The longest exact number that is put into a formula. A longer one is rounded.
const SHORT: usize = 9;
/// The longest exact value that a formula ends with.
const READABLE: usize = 24;

/// Writes numbers into one step of a formula, and keeps track of whether any was rounded.
#[derive(Default)]
pub struct Numbers {
    is_rounded: bool,
}

impl Numbers {
    pub fn put(&mut self, value: &BigRational) -> String {
        let exact = exact_text(value);
        if exact.len() <= SHORT {
            return exact;
        }
        self.is_rounded = true;
        significant(float(value), 5)
    }

    /// The step that says that what went before is `terms`.
    pub fn step(self, terms: &str) -> String {
        format!("{} {terms}", if self.is_rounded { '≈' } else { '=' })
    }
}

/// The last step: a radius exactly, where that can be read, and as a decimal that is rounded up.
pub fn value(radius: &Radius) -> String {
    let (exact, decimal) = (radius.to_string(), radius.rounded_up(4));
    if exact.chars().count() > READABLE {
        format!("≈ {decimal}")
    } else if radius.is_rational() && !exact.contains('/') {
        format!("= {exact}")
    } else if decimal.value.pow(2) == *radius.squared() {
        format!("= {exact} = {decimal}")
    } else {
        format!("= {exact} ≈ {decimal}")
    }
}

/// p² + q² with the numbers put in, or their sum if they are long.
pub fn sum_of_squares(p: u64, q: u64) -> String {
    if p.max(q) < 10_000 {
        format!("√({p}² + {q}²)")
    } else {
        format!("√{}", p * p + q * q)
    }
}

/// The last step for the length 2√M.
pub fn length(m: u64) -> String {
    match m.isqrt() {
        root if root * root == m => format!("= {}", 2 * root),
        _ => format!("≈ {}", significant(2.0 * (m as f64).sqrt(), 5)),
    }
}

/// The formula for the whole orbit of `tiling`, and its value.
pub fn of_tiling(study: &Study, tiling: &Tiling, palette: &Palette) -> (Vec<String>, Radius) {
    let part = study.document.start.split(tiling.p).1;
    let rest = ratio(1, 1) - &part;
    let radius = Radius::over_root((&part).max(&rest), tiling.m());
    let (symbol, mut numbers) = (tinted(palette.accent, "{pa}"), Numbers::default());
    let part = tinted(palette.accent, numbers.put(&part));
    let terms = format!(
        "max({part}, {})/{}",
        numbers.put(&rest),
        sum_of_squares(tiling.p, tiling.q)
    );
    let steps = vec![
        format!(
            "{} = max({symbol}, 1 − {symbol})/√(p² + q²)",
            tinted(palette.second, "r_{cov}")
        ),
        numbers.step(&terms),
        value(&radius),
    ];
    (steps, radius)
}

/// The formula for a period-2 orbit, and its value.
pub fn of_line(study: &Study, palette: &Palette) -> (Vec<String>, Radius) {
    let start = study.document.start.exact();
    let rest = ratio(1, 1) - start;
    let radius = Radius::over_root(start.max(&rest), 1);
    let (a, mut numbers) = (tinted(palette.accent, "a"), Numbers::default());
    let terms = format!(
        "max({}, {})",
        tinted(palette.accent, numbers.put(start)),
        numbers.put(&rest)
    );
    let steps = vec![
        format!("{} = max({a}, 1 − {a})", tinted(palette.second, "r_{cov}")),
        numbers.step(&terms),
        value(&radius),
    ];
    (steps, radius)
}

/// States what decides the covering radius of this kind of path.
pub fn state(says: &mut Says, study: &Study, palette: &Palette) {
    let orbit = &*study.orbit;
    let measured = study.covering_radius().map(|radius| {
        format!(
            "{} ≈ {}",
            tinted(palette.second, "r_{cov}"),
            significant(radius, 4)
        )
    });
    let (statement, (formula, radius)) = match (orbit.periodic(), orbit.kind()) {
        (Some(tiling), _) => (
            "The lawn is covered exactly when $r > r_{cov}$. Here ${pa}$ is the fractional part of $pa$.",
            of_tiling(study, tiling, palette),
        ),
        (_, Kind::PeriodTwo) => (
            "An orbit of period 2 covers exactly when $r$ is more than its distance from the further side.",
            of_line(study, palette),
        ),
        (_, Kind::Singular) => {
            let whole = study.document.start.split(orbit.parts()).0;
            return says.state(
                "When $pa$ is whole the path meets a corner and stops. The paper's formula does not apply, so $r_{cov}$ is measured.",
                [format!("p{} = {whole}", tinted(palette.accent, "a"))].into_iter().chain(measured),
            );
        }
        _ => {
            return says.state(
                "A path that is cut short has no formula. Its $r_{cov}$ is measured: the radius of the largest circle about a point of the lawn that it does not enter.",
                measured,
            );
        }
    };
    says.state(statement, formula);
    says.exact = Some(radius.to_string());
}

/// States how many segments the path has, and how long it is.
pub fn state_length(says: &mut Says, study: &Study) {
    let (orbit, segments) = (&study.orbit, study.orbit.segments());
    match (orbit.kind(), orbit.slope().fraction()) {
        (Kind::Periodic | Kind::PeriodTwo, Some((p, q))) => says.state(
            "The orbit closes after $N$ bounces, and has length $L$.",
            [
                format!("N = 2(p + q) = {segments}"),
                "L = 2√(p² + q²)".into(),
                format!("= 2{} {}", sum_of_squares(p, q), length(p * p + q * q)),
            ],
        ),
        (kind, _) => {
            let end = if kind == Kind::Singular {
                "meets a corner"
            } else {
                "is cut"
            };
            says.state(
                format!("This path {end} after $N$ segments, and has length $L$."),
                [
                    format!("N = {segments}"),
                    format!("L ≈ {}", significant(orbit.length(), 5)),
                ],
            );
        }
    }
}
