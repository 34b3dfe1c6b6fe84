//! What is said of the search for the shortest path of any kind, in markup.

use super::quantity::{self, spoken, unit};
use super::sentences::directions;
use crate::model::number::{Decimal, Rounding, exact_text, significant};
use crate::model::search::{Bounds, SearchStatus};
use crate::model::{Orbit, Shortest};

pub const CAVEAT: &str = "This goes beyond the paper. The bound, for paths from the bottom side, is computed in floating point and is no proof.";

/// The lower bound and the best length, rounded outward, with no `$` signs.
pub fn range(bounds: &Bounds) -> [String; 2] {
    let digits = bounds.question.digits();
    // The bound is a short decimal, which its float may be a hair under.
    let lower = Decimal::of_float(bounds.lower * (1.0 + 1e-14), digits, Rounding::Down);
    [
        lower.to_string(),
        significant(bounds.best.distance(), digits + 1),
    ]
}

pub fn headline(bounds: &Bounds) -> String {
    let ([lower, upper], unit) = (range(bounds), unit(bounds.question.lawn));
    if bounds.best.distance() > 0.0 {
        format!("The shortest billiard path is between ${lower}$ and ${upper}${unit} long.")
    } else {
        "This blade mows everything from where it stands.".into()
    }
}

/// The best path, as far as it goes.
pub fn best_orbit(bounds: &Bounds) -> Orbit {
    let best = &bounds.best;
    bounds.question.orbit(&best.start, best.slope, &best.length)
}

pub fn best(bounds: &Bounds) -> String {
    let (best, so_far) = (
        &bounds.best,
        if bounds.stage == SearchStatus::Done {
            ""
        } else {
            " so far"
        },
    );
    let mut sentence = format!(
        "The best{so_far} has $a = {}$ and slope ${}$",
        best.start,
        best.slope_text()
    );
    if !bounds.question.lawn.is_unit_square() {
        sentence = format!("{sentence}: it starts {}", directions(&best_orbit(bounds)));
    }
    sentence + "."
}

/// The flags that load the best path.
pub fn flags(bounds: &Bounds) -> String {
    let best = &bounds.best;
    format!(
        "-a {} --slope {} --length {}",
        best.start,
        best.slope_text(),
        exact_text(&best.length)
    )
}

/// How far the best path may be above the bound.
pub fn gap(bounds: &Bounds) -> String {
    match bounds.gap() {
        gap if gap.is_finite() => format!(
            "{}%",
            Decimal::of_float(100.0 * gap.max(0.0), 2, Rounding::Up)
        ),
        _ => "open".into(),
    }
}

/// What the bound means, and why it is no closer.
pub fn remarks(bounds: &Bounds) -> Vec<String> {
    let mut remarks = Vec::new();
    match bounds.stage {
        SearchStatus::Done => {}
        SearchStatus::Searching => remarks.push(format!("The search has not ended. The gap is {}.", gap(bounds))),
        SearchStatus::Spent => remarks.push(format!("The search gave up at a gap of {}. More effort would take it further.", gap(bounds))),
        SearchStatus::TooLarge => remarks.push("The paths have too many segments to search, so these are only the periodic cover and the bound for any shape.".into()),
    }
    if bounds.spare > 0.0 {
        let (spare, unit) = (
            Decimal::of_float(bounds.spare, 1, Rounding::Up),
            unit(bounds.question.lawn),
        );
        remarks.push(format!("Some paths come within rounding of an exact tie. The bound leaves out any that cover with less than ${spare}${unit} to spare."));
    }
    remarks
}

/// The lengths that the answer is held against, each with its name and as it stands in a sentence.
pub fn rivals(bounds: &Bounds, periodic: &Shortest) -> [(&'static str, f64, String); 3] {
    let (lawn, radius) = (bounds.question.lawn, &bounds.question.radius);
    let rounded = |length: f64, rounding| {
        format!("${}${}", Decimal::of_float(length, 5, rounding), unit(lawn))
    };
    let (rows, least) = (lawn.to_and_fro(radius), lawn.least_length(radius.to_f64()));
    let closed = quantity::period_length(lawn, periodic.slope(), 5);
    [
        (
            "Shortest periodic cover",
            periodic.length,
            spoken(closed.rsplit(' ').next().unwrap_or_default(), lawn),
        ),
        ("Mowing to and fro", rows, rounded(rows, Rounding::Nearest)),
        ("Bound for any shape", least, rounded(least, Rounding::Down)),
    ]
}
