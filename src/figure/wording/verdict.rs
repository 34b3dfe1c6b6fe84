//! Whether the lawn is mown, and how the path ends.

use kurbo::Point;

use super::measures::{self, covering_radius};
use super::quantity::percent;
use crate::figure::Study;
use crate::message::{Message, math, msg};
use crate::model::number::significant;
use crate::model::{Coverage, Kind, MAX_MEASURED, Orbit, Path, Verdict};

/// The verdict's headline, and the sentence that follows it.
pub fn headline_and_detail(study: &Study) -> (Message, Message) {
    let orbit = &study.orbit;
    let Some(coverage) = &study.coverage else {
        return (
            msg!("verdict-measuring"),
            msg!("verdict-measuring-detail", segments = orbit.segments()),
        );
    };
    let headline = match coverage.verdict {
        Verdict::Covered => msg!("verdict-covered"),
        Verdict::Missed => missed(orbit, coverage),
        Verdict::Tie => tie(orbit, coverage),
        Verdict::Undecided => msg!("verdict-undecided"),
    };
    let radius = covering_radius(coverage, &study.document);
    let detail = if coverage.covering_radius.is_none() {
        msg!("verdict-partly-measured", limit = MAX_MEASURED, radius)
    } else {
        advice(coverage.verdict == Verdict::Covered, radius)
    };
    (with_corner(orbit, headline), detail)
}

/// A headline, after a sentence on the corner if the path hits one.
pub fn with_corner(orbit: &Orbit, headline: Message) -> Message {
    if orbit.kind() == Kind::Singular {
        Message::paragraph([msg!("verdict-corner"), headline])
    } else {
        headline
    }
}

/// Both of them together.
pub fn paragraph(study: &Study) -> Message {
    let (headline, detail) = headline_and_detail(study);
    Message::paragraph([headline, detail])
}

/// What blade is needed, where `radius` is the covering radius.
pub fn advice(is_covered: bool, radius: Message) -> Message {
    if is_covered {
        msg!("verdict-radius-enough", radius)
    } else {
        msg!("verdict-radius-needed", radius)
    }
}

fn missed(orbit: &Orbit, coverage: &Coverage) -> Message {
    let share = coverage
        .uncovered_share
        .map_or(msg!("percent-unknown"), percent);
    // A path that is stopped could mow more if it went on, so the sentence says where it stops.
    match orbit.kind() {
        Kind::Finite if orbit.stop.is_some() => msg!("verdict-missed-when-cut", share),
        Kind::Finite => msg!("verdict-missed-so-far", share, segments = orbit.segments()),
        _ => msg!("verdict-missed", share),
    }
}

fn tie(orbit: &Orbit, coverage: &Coverage) -> Message {
    match orbit.worst_point_count() {
        Some(points) => msg!("verdict-tie-points", points),
        None if !orbit.is_numerical() => {
            msg!("verdict-tie-edges", edges = orbit.worst_sides().len())
        }
        None if coverage.covering_radius_exact.is_some() => msg!("verdict-tie"),
        None if orbit.lawn().is_unit_square() => msg!("verdict-tie-measured"),
        None => msg!("verdict-tie-measured-on-rectangle"),
    }
}

/// Where a path stops: "after 3 segments", or "in segment 3".
pub fn extent(orbit: &Orbit) -> Message {
    path_extent(&orbit.path)
}

pub fn path_extent(path: &Path) -> Message {
    let segments = path.segments;
    if path.chords() < segments {
        msg!("extent-in-segment", segments)
    } else {
        msg!("extent-after-segments", segments)
    }
}

/// Why the path stops, unless it is a closed orbit.
pub fn ending(orbit: &Orbit) -> Option<Message> {
    let extent = extent(orbit);
    Some(match orbit.kind() {
        Kind::Periodic | Kind::PeriodTwo => return None,
        Kind::Singular => {
            let [x, y] = orbit.end().map(|place| significant(place, 10));
            msg!(
                "ending-in-corner",
                corner = math(format!("({x}, {y})")),
                extent
            )
        }
        Kind::Finite if orbit.stop.is_some() => msg!(
            "ending-at-length",
            length = measures::length(orbit, 12).in_words(),
            extent
        ),
        Kind::Finite if orbit.slope().fraction().is_none() => msg!("ending-never-closes", extent),
        Kind::Finite => msg!("ending-cut", extent),
    })
}

/// How far a `point` is from the path, and whether it is mown.
pub fn point_reading(point: Message, distance: Message, is_mown: bool) -> Message {
    msg!("reading-distance", point, distance, is_mown)
}

/// The same for a worst-case point, once the path is measured.
pub fn worst_point_reading(study: &Study, point: Point) -> Option<Message> {
    let coverage = study.coverage.as_ref()?;
    Some(point_reading(
        msg!(
            "reading-worst-point",
            point = measures::worst_place(&study.orbit, point)
        ),
        covering_radius(coverage, &study.document),
        coverage.verdict == Verdict::Covered,
    ))
}
