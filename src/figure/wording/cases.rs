//! The few words that each picture in a grid of cases has.

use super::measures::{self, READABLE};
use super::parameters;
use super::quantity::{Quantity, percent};
use crate::document::{Choice, Document, Layer, View};
use crate::figure::Study;
use crate::message::{Message, math, msg};
use crate::model::Verdict;

/// The value that a `case` has for this key.
fn value(case: &Document, key: &str) -> Message {
    let [start, slope, radius] = parameters::values(case, READABLE / 2);
    match key {
        "a" => start,
        "p" => math(format!("p = {}", case.p)),
        "q" => math(format!("q = {}", case.q)),
        "r" => radius,
        "slope" | "heading" => slope,
        "lawn" => measures::sides(case.lawn).plain(),
        "segments" => case.segments.map_or(msg!("case-whole-path"), |count| {
            msg!("count-segments", count)
        }),
        "length" => parameters::stop(case).unwrap_or(msg!("case-whole-path")),
        "view" => case.view.definition().label.clone(),
        "layers" => {
            let shown = Layer::ALL.iter().filter(|entry| case.layers.has(entry.0));
            Message::comma_list(shown.map(|entry| entry.2.clone()))
        }
        "progress" => msg!(
            "percent",
            number = Quantity::significant(100.0 * case.progress(), 3).notation()
        ),
        // Only the zoom is left.
        _ => {
            let side = case.zoom.map_or(1.0, |zoom| zoom.size().max_side());
            msg!(
                "inset-times",
                times = Quantity::significant(side.recip(), 3)
            )
        }
    }
}

/// The values in which the case with this `index` differs from the others, as in "p = 7".
pub fn title(study: &Study, index: usize) -> Message {
    let case = &study.cases[index].document;
    let is_fraction = |text: &str| {
        let is_whole = |term: &str| term.len() < 7 && term.parse::<u32>().is_ok();
        text.split_once('/')
            .is_some_and(|(p, q)| is_whole(p) && is_whole(q))
    };

    // A plain fraction stays as it was typed, so that 1/16 does not become a decimal beside 1/32.
    let values = study
        .document
        .vary
        .values_of(index)
        .map(|(key, typed)| match key {
            "a" if is_fraction(typed) => Quantity::exact(typed).equation(key),
            "r" if is_fraction(typed) => Quantity::exact(typed).on(case.lawn).equation(key),
            "segments" | "length" if case.has_default_stop() => {
                msg!(
                    "count-segments",
                    count = study.cases[index].orbit.segments()
                )
            }
            _ => value(case, key),
        });
    Message::comma_list(values)
}

/// Whether the verdict on the whole path is what the picture of a `case` shows, and may be said.
pub fn shows_verdict(case: &Study) -> bool {
    let has_grass = [Layer::Covered, Layer::Uncovered, Layer::Worst]
        .into_iter()
        .any(|layer| !case.hides(layer));
    let is_whole = match case.shown() {
        View::Lawn | View::Radius | View::Area => true,
        View::Mowing => case.document.progress() >= 1.0,
        View::Cell => case.orbit.periodic().is_some(),
        _ => false,
    };
    case.document.answers && has_grass && is_whole
}

/// A short verdict, as in "7.5% missed".
pub fn verdict(case: &Study) -> Option<Message> {
    if !shows_verdict(case) {
        return None;
    }
    let Some(coverage) = &case.coverage else {
        return Some(msg!("verdict-measuring"));
    };

    Some(match coverage.verdict {
        Verdict::Covered => msg!("case-covered"),
        Verdict::Missed => {
            let share = coverage
                .uncovered_share
                .map_or(msg!("percent-unknown"), percent);
            msg!("case-missed", share)
        }
        Verdict::Tie => msg!("case-tie"),
        Verdict::Undecided => msg!("case-undecided"),
    })
}

/// The headline of a whole grid.
pub fn headline(cases: &[Study]) -> Message {
    let count = cases.len();
    let is_decided = |case: &Study| {
        shows_verdict(case) && !matches!(case.verdict(), None | Some(Verdict::Undecided))
    };
    if !cases.iter().all(is_decided) {
        return msg!("cases-headline", count);
    }

    let is_mown = |case: &&Study| case.verdict() == Some(Verdict::Covered);
    match cases.iter().filter(is_mown).count() {
        0 => msg!("cases-none-mown", count),
        mown if mown == count => msg!("cases-all-mown", count),
        mown => msg!("cases-some-mown", mown, count),
    }
}
