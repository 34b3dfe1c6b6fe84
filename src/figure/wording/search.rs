//! What is said of the search for the shortest path from a side.

use super::quantity::Quantity;
use super::{directions, measures};
use crate::message::{Message, msg};
use crate::model::number::{Decimal, Rounding, decimal_text};
use crate::model::search::{Bounds, SearchStatus};

/// How far the two bounds can be trusted.
pub fn caveat(bounds: &Bounds) -> Message {
    let Some(proved) = &bounds.proved else {
        return msg!("search-caveat");
    };
    let length = Quantity::exact(decimal_text(proved)).on(bounds.question().lawn);
    let claim = msg!("proof-proved", length);
    let reason = if *proved < bounds.ruled_out_decimal().value {
        Some(msg!("proof-lower-at-tie"))
    } else {
        (*proved < bounds.lower_decimal().value).then_some(msg!("proof-lower-than-formula"))
    };
    let rest = msg!("proof-best-is-measured");
    Message::paragraph([claim].into_iter().chain(reason).chain([rest]))
}

/// The lower bound, and the best length. Only the second has the unit.
pub fn range(bounds: &Bounds) -> [Quantity; 2] {
    let question = bounds.question();
    [
        Quantity::decimal(bounds.lower_decimal()),
        Quantity::significant(bounds.upper(), question.digits() + 1).on(question.lawn),
    ]
}

pub fn headline(bounds: &Bounds) -> Message {
    let [lower, upper] = range(bounds);
    if bounds.upper() > 0.0 {
        msg!("search-headline", lower, upper)
    } else if bounds.best_side().best.distance() > 0.0 {
        msg!("search-any-length-covers")
    } else {
        msg!("search-no-length-needed")
    }
}

/// The best path that the search has found.
pub fn best(bounds: &Bounds) -> Message {
    let side = bounds.best_side();
    let lawn = side.question.lawn;
    let mut sentences = vec![msg!(
        "search-best",
        is_final = bounds.status() == SearchStatus::Done,
        start = side.best.start.to_string(),
        slope = side.best.slope_text()
    )];
    if bounds.is_turned() {
        sentences.push(msg!("search-best-is-turned", sides = measures::sides(lawn)));
    }
    Message::paragraph(sentences)
}

/// Says that the best path found need not be the only one, once the search has ended.
pub fn others(bounds: &Bounds) -> Option<Message> {
    if bounds.status() != SearchStatus::Done || bounds.upper() <= 0.0 {
        return None;
    }

    let percent = Decimal::of_float(100.0 * bounds.question().gap, 3, Rounding::Nearest);
    let percent = decimal_text(&percent.value);
    Some(match bounds.runner_up() {
        Some(side) => msg!(
            "search-runner-up",
            percent,
            start = side.best.start.to_string(),
            slope = side.best.slope_text(),
            sides = measures::sides(side.question.lawn)
        ),
        None => msg!("search-others", percent),
    })
}

/// How a mower can follow the best path. The paper's lawn has no size, and needs no directions.
pub fn directions(bounds: &Bounds) -> Option<Message> {
    let side = bounds.best_side();
    let lawn = side.question.lawn;
    if lawn.is_unit_square() {
        return None;
    }

    let found = side.directions()?;
    Some(Message::paragraph([
        directions::route(&found, lawn),
        directions::tolerance(&found, lawn),
    ]))
}

/// How far the best path may be above the lower bound.
fn gap(bounds: &Bounds) -> Message {
    if !bounds.gap().is_finite() {
        return msg!("search-gap-unknown");
    }
    let percent = Decimal::of_float(100.0 * bounds.gap().max(0.0), 2, Rounding::Up);
    msg!("search-gap", percent = percent.to_string())
}

/// Why the bounds are no closer, and what they leave out.
pub fn remarks(bounds: &Bounds) -> Vec<Message> {
    let mut remarks = Vec::from_iter(match bounds.status() {
        SearchStatus::Done => None,
        SearchStatus::Searching => Some(msg!("search-running", gap = gap(bounds))),
        SearchStatus::GaveUp => Some(msg!("search-gave-up", gap = gap(bounds))),
        SearchStatus::TooLarge => Some(msg!("search-too-large")),
    });
    if bounds.tie_margin() > 0.0 {
        let margin =
            Quantity::rounded(bounds.tie_margin(), 1, Rounding::Up).on(bounds.question().lawn);
        remarks.push(msg!("search-tie", margin));
    }
    remarks
}
