//! The sentences that the window, the captions and the command line share.

use kurbo::Point;

use super::{Frame, Study, Text};
use crate::document::Document;
use crate::model::geometry::{self, LAWN};
use crate::model::number::{grouped, significant};
use crate::model::{Cell, Coverage, Kind, MAX_MEASURED, Orbit, Radius, Shortest, Verdict};

/// The longest exact value that is put in a sentence.
const READABLE: usize = 36;

pub fn count(count: u64, noun: &str) -> String {
    format!("{} {noun}{}", grouped(count), if count == 1 { "" } else { "s" })
}

/// A share of the lawn, which never rounds to none or to all.
pub fn percent(share: f64) -> String {
    match share * 100.0 {
        percent if percent >= 99.95 && share < 1.0 => "Over 99.9%".into(),
        percent if percent >= 1.0 => format!("{}%", significant(percent, if percent < 10.0 { 2 } else { 3 })),
        percent if percent >= 1e-5 => format!("{}%", significant(percent, 2)),
        _ => "Less than 0.00001%".into(),
    }
}

/// An exact radius with its decimal, for use inside `$…$`.
pub fn exact_and_decimal(radius: &Radius, digits: usize) -> String {
    let (exact, decimal) = (radius.to_string(), significant(radius.to_f64(), digits));
    if exact.chars().count() > READABLE {
        significant(radius.to_f64(), digits.max(9)) + "…"
    } else if radius.is_rational() && !exact.contains('/') {
        exact
    } else {
        format!("{exact} ≈ {decimal}")
    }
}

/// The covering radius, with enough digits to tell it from the blade's.
fn covering_radius(coverage: &Coverage, blade: f64) -> String {
    let covering = coverage.covering_radius.filter(|_| coverage.verdict != Verdict::Tie);
    let differ = |digits: &usize| {
        covering.is_none_or(|covering| significant(covering, *digits) != significant(blade, *digits))
    };
    let digits = (4..13).find(differ).unwrap_or(13);
    match (&coverage.covering_radius_exact, coverage.covering_radius, coverage.covering_radius_bounds) {
        (Some(exact), ..) => format!("${}$", exact_and_decimal(exact, digits)),
        (_, Some(value), _) => format!("${}$ (numerical)", significant(value, digits.max(6))),
        (.., Some((low, high))) => {
            format!("between ${}$ and ${}$", significant(low, 3), significant(high, 3))
        }
        _ => "unknown".into(),
    }
}

/// The verdict as a headline and the sentence that follows it, both in markup.
pub fn verdict_parts(study: &Study) -> (String, String) {
    let Some(coverage) = &study.coverage else {
        return ("Measuring…".into(), format!("The path has {}.", count(study.orbit.segments(), "segment")));
    };
    let needed = covering_radius(coverage, study.radius());
    let headline = match (coverage.verdict, coverage.uncovered_area) {
        (Verdict::Covered, _) => "The whole lawn is mown.".into(),
        (Verdict::Missed, Some(area)) => format!("{} of the lawn is missed.", percent(area)),
        (Verdict::Missed, None) => "Part of the lawn is missed.".into(),
        (Verdict::Undecided, _) => "Too long to decide.".into(),
        (Verdict::Tie, _) => match study.orbit.worst_point_count() {
            Some(points) => format!("An exact tie: only {} are missed.", count(points, "point")),
            None if study.orbit.is_numerical() => {
                "A tie to 12 decimals: only the worst-case points are missed.".into()
            }
            None => "An exact tie: only the furthest edge is missed.".into(),
        },
    };
    let detail = match coverage.verdict {
        _ if coverage.covering_radius.is_none() => {
            format!("Only {} are measured; the covering radius is {needed}.", count(MAX_MEASURED, "segment"))
        }
        Verdict::Covered => format!("Any blade larger than {needed} will do."),
        _ => format!("The blade must be larger than {needed}."),
    };
    (headline, detail)
}

pub fn verdict(study: &Study) -> Text {
    let (headline, detail) = verdict_parts(study);
    Text::markup(format!("{headline} {detail}"))
}

/// A line on why the path is not an ordinary periodic orbit, in markup.
pub fn peculiarity(orbit: &Orbit) -> Option<String> {
    let [x, y] = orbit.end();
    let segments = count(orbit.segments(), "segment");
    match orbit.kind() {
        Kind::Singular => Some(format!(
            "A singular start: $pa$ is whole, so the path stops at the corner $({x}, {y})$ after {segments}."
        )),
        Kind::Finite if orbit.slope().fraction().is_none() => {
            Some(format!("This slope never closes. The path is cut after {segments}."))
        }
        Kind::Finite => Some(format!("The path is cut after {segments}.")),
        Kind::Periodic | Kind::PeriodTwo => None,
    }
}

/// Says so when p/q is not in lowest terms.
pub fn reduction(document: &Document) -> Option<String> {
    let (p, q) = document.slope().fraction()?;
    ((p, q) != (document.p, document.q))
        .then(|| format!("{}/{} is drawn as {p}/{q}.", document.p, document.q))
}

pub fn parameters(document: &Document) -> String {
    let short = |symbol: &str, exact: String, value: f64| {
        if exact.chars().count() > READABLE {
            format!("${symbol} ≈ {}$", significant(value, 9))
        } else {
            format!("${symbol} = {exact}$")
        }
    };
    let a = short("a", document.start.to_string(), document.start.to_f64());
    let r = short("r", document.radius.to_string(), document.radius.to_f64());
    format!("Start {a}, slope ${}$, blade radius {r}.", document.slope().symbol())
}

/// The orbit's own figures, as (name, value) in markup.
pub fn facts(orbit: &Orbit) -> Vec<(&'static str, String)> {
    let decimal = significant(orbit.length(), 4);
    let Some((p, q)) =
        orbit.slope().fraction().filter(|_| matches!(orbit.kind(), Kind::Periodic | Kind::PeriodTwo))
    else {
        return vec![("Segments", grouped(orbit.segments())), ("Length", format!("${decimal}$"))];
    };
    let m = p * p + q * q;
    let length = match m.isqrt() {
        root if root * root == m => (2 * root).to_string(),
        _ if m > 1_000_000_000 => decimal,
        _ => format!("2√{m} ≈ {decimal}"),
    };
    vec![
        ("Period", grouped(orbit.segments())),
        ("Length", format!("${length}$")),
        ("Bounces, top/bottom", format!("{} each", grouped(p))),
        ("Bounces, left/right", format!("{} each", grouped(q))),
    ]
}

/// Where a point of the page is on the lawn: its cell, and its distance from the path.
pub fn reading(study: &Study, frame: &Frame, pointer: Point) -> Option<Text> {
    let point =
        Some(frame.to_world(pointer)).filter(|point| frame.shows(*point) && geometry::holds(LAWN, *point))?;
    let places = (3.0 - frame.world.width().log10().floor()) as usize;
    let mut parts = vec![format!("$({:.places$}, {:.places$})$", point.x, point.y)];
    parts
        .extend(study.orbit.tiling.as_ref().map(|tiling| format!("in {}", cell_name(tiling.cell_at(point)))));
    if let Some(distance) = study.coverage.as_ref().and_then(|_| study.orbit.distance([point.x, point.y])) {
        let fate = if distance < study.radius() { "mown" } else { "missed" };
        parts.push(format!("is ${}$ from the orbit: {fate}", significant(distance, 4)));
    }
    Some(Text::markup(parts.join(" ")))
}

pub fn cell_name(cell: Cell) -> String {
    format!("$W_{{{},{}}}$", cell.i, cell.j)
}

pub fn shortest(found: &Shortest) -> String {
    format!("The shortest covers have $p² + q² = {}$ and length ${}$.", found.m, significant(found.length, 5))
}

/// The range of starts from which the shortest covers still cover, in markup.
pub fn covering_starts(found: &Shortest) -> String {
    let Some(slope) = found.slopes.first() else { return String::new() };
    let offset = if found.m == 1 { "$a$" } else { "the fractional part of $pa$" };
    match slope.offset_max - 0.5 {
        margin if margin > 1e-4 => {
            format!(
                "A start covers when {offset} is strictly between {} and {}.",
                significant(slope.offset_min, 6),
                significant(slope.offset_max, 6)
            )
        }
        _ => format!(
            "A start covers when {offset} is less than ${}$ from $1/2$.",
            significant(found.margin, 3)
        ),
    }
}

/// Why up to `most` integers were passed over on the way to the shortest cover.
pub fn skipped(found: &Shortest, most: usize) -> Option<String> {
    let mut reasons: Vec<String> =
        found.skipped.iter().take(most).map(|(m, factor)| format!("{m} has the factor {factor}")).collect();
    if found.skipped.len() > most {
        reasons.push(format!("and {} more", found.skipped.len() - most));
    }
    (!reasons.is_empty()).then(|| format!("Skipped: {}.", reasons.join("; ")))
}
