//! The sentences that the window, the captions and the command line share.

use kurbo::Point;

use super::quantity::{self, READABLE, count, covering_radius, percent, spoken};
use crate::document::Document;
use crate::figure::Finishing;
use crate::figure::{Study, Text};
use crate::model::number::{
    Decimal, Rounding, exact_text, float, grouped, ratio, rounded, significant,
};
use crate::model::{Cell, Finish, Kind, Lawn, MAX_MEASURED, Orbit, Shortest, Verdict};

/// The verdict as a headline and the sentence that follows it, both in markup.
pub fn verdict_parts(study: &Study) -> (String, String) {
    let Some(coverage) = &study.coverage else {
        return (
            "Measuring…".into(),
            format!("The path has {}.", count(study.orbit.segments(), "segment")),
        );
    };
    let needed = covering_radius(coverage, &study.document);
    let headline = match (coverage.verdict, coverage.uncovered_share) {
        (Verdict::Covered, _) => "The whole lawn is mown.".into(),
        (Verdict::Missed, Some(area)) => format!("{} of the lawn is missed.", percent(area)),
        (Verdict::Missed, None) => "Part of the lawn is missed.".into(),
        (Verdict::Undecided, _) => "Too long to decide.".into(),
        (Verdict::Tie, _) => match study.orbit.worst_point_count() {
            Some(points) => format!("An exact tie: only {} are missed.", count(points, "point")),
            None if study.orbit.is_numerical() && coverage.covering_radius_exact.is_some() => {
                "An exact tie: only the worst-case points are missed.".into()
            }
            None if study.orbit.is_numerical() => {
                let how_near = if study.document.lawn.is_unit_square() {
                    "to 12 decimals"
                } else {
                    "to $10⁻¹²$ of the lawn"
                };
                format!("A tie {how_near}: only the worst-case points are missed.")
            }
            None if study.orbit.worst_sides().len() == 2 => {
                "An exact tie: only two edges are missed.".into()
            }
            None => "An exact tie: only the furthest edge is missed.".into(),
        },
    };
    let detail = match coverage.verdict {
        _ if coverage.covering_radius.is_none() => {
            format!(
                "Only {} are measured; the covering radius is {needed}.",
                count(MAX_MEASURED, "segment")
            )
        }
        Verdict::Covered => format!("Any blade radius larger than {needed} will do."),
        _ => format!("The blade's radius must be larger than {needed}."),
    };
    (headline, detail)
}

pub fn verdict(study: &Study) -> Text {
    let (headline, detail) = verdict_parts(study);
    Text::markup(format!("{headline} {detail}"))
}

/// How far a path that is cut gets, in markup: "after 3 segments", or "in segment 3".
pub fn extent(orbit: &Orbit) -> String {
    if orbit.path.chords() < orbit.segments() {
        format!("in segment {}", grouped(orbit.segments()))
    } else {
        format!("after {}", count(orbit.segments(), "segment"))
    }
}

/// A line on why the path is not an ordinary periodic orbit, in markup.
pub fn peculiarity(orbit: &Orbit) -> Option<String> {
    let [x, y] = orbit.end().map(|place| significant(place, 10));
    let segments = count(orbit.segments(), "segment");
    match orbit.kind() {
        Kind::Singular => Some(format!(
            "A singular start: $pa$ is whole, so the path stops at the corner $({x}, {y})$ after {segments}."
        )),
        Kind::Finite if orbit.stop.is_some() => {
            let length = spoken(&quantity::length(orbit, 12), orbit.lawn());
            Some(format!(
                "The path is cut at a length of {length}, {}.",
                extent(orbit)
            ))
        }
        Kind::Finite if orbit.slope().fraction().is_none() => Some(format!(
            "This slope never closes. The path is cut after {segments}."
        )),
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

/// The start, the slope and the blade radius, in markup. A value longer than `most` is rounded.
pub fn values(document: &Document, most: usize) -> [String; 3] {
    let short = |symbol: &str, exact: String, value: f64| {
        if exact.chars().count() > most {
            format!("${symbol} ≈ {}$", significant(value, most.min(9)))
        } else {
            format!("${symbol} = {exact}$")
        }
    };
    [
        short("a", document.start.to_string(), document.start.to_f64()),
        format!("slope ${}$", document.slope().symbol()),
        short("r", document.radius.to_string(), document.radius.to_f64())
            + &quantity::unit(document.lawn),
    ]
}

/// The length at which the path is stopped, if there is one.
pub fn stop(document: &Document) -> Option<String> {
    let length = significant(float(document.length.as_ref()?), 9);
    Some(format!("$L = {length}${}", quantity::unit(document.lawn)))
}

/// The parameters as a sentence: the lawn unless it is the paper's, and the `orbit`'s and the blade's if
/// they are wanted.
pub fn parameters(document: &Document, orbit: Option<&Orbit>, with_blade: bool) -> String {
    let ([a, slope, r], lawn) = (values(document, READABLE), document.lawn);
    let mut parts = Vec::from_iter(
        (lawn != Lawn::default()).then(|| format!("lawn {}", quantity::sides(lawn))),
    );
    parts.extend(orbit.map(|orbit| {
        if lawn.is_unit_square() || !document.answers {
            return format!("start {a}, {slope}");
        }
        let (along, heading) = (
            spoken(&quantity::start(orbit), lawn),
            quantity::heading(orbit),
        );
        format!("start {a} ({along} along), {slope} (heading $θ {heading}$)")
    }));
    parts.extend(
        orbit
            .and(stop(document))
            .map(|stop| format!("stopped at {stop}")),
    );
    parts.extend(with_blade.then(|| format!("blade radius {r}")));
    let mut sentence = parts.join(", ") + ".";
    sentence[..1].make_ascii_uppercase();
    sentence
}

/// The orbit's own figures, as (name, value) in markup.
pub fn facts(orbit: &Orbit) -> Vec<(&'static str, String)> {
    let value = |related: &str| format!("${}$", related.trim_start_matches("= "));
    let length = |related: &str| value(related) + &quantity::unit(orbit.lawn());
    let count = if orbit.closes() { "Period" } else { "Segments" };
    let mut facts = vec![
        (count, grouped(orbit.segments())),
        ("Length", length(&quantity::length(orbit, 4))),
    ];
    if !orbit.lawn().is_unit_square() {
        facts.push(("Start, along its side", length(&quantity::start(orbit))));
        facts.push(("Heading", value(&quantity::heading(orbit))));
    }
    if let Some((p, q)) = orbit.slope().fraction().filter(|_| orbit.closes()) {
        facts.push(("Bounces, top/bottom", format!("{} each", grouped(p))));
        facts.push(("Bounces, left/right", format!("{} each", grouped(q))));
    }
    facts
}

/// The finishing length, rounded up to so many `digits`, in markup. Any more than that covers.
pub fn finishing_length(finish: Finish, lawn: Lawn, digits: usize) -> String {
    format!(
        "${}${}",
        Decimal::of_float(finish.length, digits, Rounding::Up),
        quantity::unit(lawn)
    )
}

/// The last point that is mown, to so many `digits` of the lawn's longer side, in markup.
pub fn last_point(finish: Finish, lawn: Lawn, digits: i32) -> String {
    let places = digits - lawn.longer().log10().ceil() as i32;
    let [x, y] = finish
        .point
        .map(|value| significant(float(&rounded(value, places)), 12));
    format!("$({x}, {y})$")
}

/// The same facts of the finish, where the path has one, to a few digits or in full.
pub fn finish_facts(study: &Study, is_brief: bool) -> Vec<(&'static str, String)> {
    const NAME: &str = "Finished after";
    let lawn = study.document.lawn;
    match study.finishing() {
        Finishing::Never => Vec::new(),
        Finishing::Measuring => vec![(NAME, "measuring…".into())],
        Finishing::TooLong => vec![(NAME, "too much to measure".into())],
        // It stands under the whole length and is rounded as that is, or it might seem the longer.
        Finishing::At(finish) if is_brief => {
            let length = Decimal::of_float(finish.length, 4, Rounding::Nearest);
            let (unit, point) = (quantity::unit(lawn), last_point(finish, lawn, 3));
            vec![(NAME, format!("$≈ {length}${unit} at {point}"))]
        }
        Finishing::At(finish) => vec![
            (NAME, finishing_length(finish, lawn, 7)),
            ("Last point mown", last_point(finish, lawn, 6)),
        ],
    }
}

/// The coordinates of a worst-case point, in markup: exact, unless it was found numerically.
pub fn worst_place(orbit: &Orbit, point: Point) -> String {
    let [x, y] = match orbit.exact_place(point) {
        Some(place) if orbit.lawn().is_unit_square() => place.map(|value| value.to_string()),
        Some(place) => place.map(|value| exact_text(&value)),
        None => [point.x, point.y].map(|value| significant(value, 10)),
    };
    format!("$({x}, {y})$")
}

/// Where a worst-case point is, how far from the path, and its fate, which is the verdict's.
pub fn worst_point(study: &Study, point: Point) -> Option<Text> {
    let coverage = study.coverage.as_ref()?;
    let fate = if coverage.verdict == Verdict::Covered {
        "mown"
    } else {
        "missed"
    };
    Some(Text::markup(format!(
        "The worst-case point {} is {} from the {}: {fate}",
        worst_place(&study.orbit, point),
        covering_radius(coverage, &study.document),
        noun(&study.orbit)
    )))
}

/// What the path is called: an orbit only if it closes.
pub fn noun(orbit: &Orbit) -> &'static str {
    if orbit.closes() { "orbit" } else { "path" }
}

pub fn cell_name(cell: Cell) -> String {
    format!("$W_{{{},{}}}$", cell.i, cell.j)
}

/// The equation that the slopes of the shortest covers share, in markup.
pub fn shortest_sum(found: &Shortest) -> String {
    if found.lawn.is_unit_square() {
        return format!("$p² + q² = {}$", found.m);
    }
    let (p, q) = found.slope();
    format!(
        "$p²h² + q²w² {}$",
        Decimal::of(&found.lawn.d_squared(p, q), 12).with_relation()
    )
}

/// Their length, in markup.
pub fn shortest_length(found: &Shortest) -> String {
    spoken(
        &quantity::period_length(found.lawn, found.slope(), 5),
        found.lawn,
    )
}

pub fn shortest(found: &Shortest) -> String {
    let (sum, length) = (shortest_sum(found), shortest_length(found));
    format!("The shortest periodic covers have {sum} and length {length}.")
}

/// Where an orbit starts and which way it heads, as one would tell the mower. In markup.
pub fn directions(orbit: &Orbit) -> String {
    let (along, heading) = (
        spoken(&quantity::start(orbit), orbit.lawn()),
        quantity::heading(orbit),
    );
    if orbit.path.heading().y > 0.0 {
        let heading = spoken(&heading, Lawn::default());
        format!("{along} along the bottom side, at {heading} to it")
    } else {
        format!("{along} up the left side, straight across")
    }
}

/// How many slopes give a shortest cover, as a headline.
pub fn shortest_slopes(found: &Shortest) -> String {
    match &found.slopes[..] {
        [only] => format!(
            "The slope ${}/{}$ gives the shortest periodic cover.",
            only.p, only.q
        ),
        [_, _] => "Two slopes tie for the shortest periodic cover.".into(),
        [_, _, _, _] => "Four slopes tie for the shortest periodic cover.".into(),
        slopes => format!(
            "{} tie for the shortest periodic cover.",
            count(slopes.len() as u64, "slope")
        ),
    }
}

/// The range of starts from which the shortest covers still cover, in markup. It is rounded inward.
pub fn covering_starts(found: &Shortest) -> String {
    let offset = if found.m == 1 {
        "$a$"
    } else {
        "the fractional part of $pa$"
    };
    if found.margin > 1e-4 {
        let margin = found.safe_margin(6);
        let [low, high] =
            [-&margin, margin].map(|shift| significant(float(&(shift + ratio(1, 2))), 6));
        format!("A start covers when {offset} is strictly between {low} and {high}.")
    } else {
        let three_digits = 2 - found.margin.max(f64::MIN_POSITIVE).log10().floor() as i32;
        let margin = significant(float(&found.safe_margin(three_digits)), 3);
        format!("A start covers when {offset} is less than ${margin}$ from $1/2$.")
    }
}

/// Why up to `most` integers were passed over on the way to the shortest cover.
pub fn skipped(found: &Shortest, most: usize) -> Option<String> {
    let mut reasons: Vec<String> = found
        .skipped
        .iter()
        .take(most)
        .map(|(m, factor)| format!("{m} has the factor {factor}"))
        .collect();
    if found.skipped.len() > most {
        reasons.push(format!("and {} more", found.skipped.len() - most));
    }
    (!reasons.is_empty() && found.lawn.is_unit_square())
        .then(|| format!("Skipped: {}.", reasons.join("; ")))
}
