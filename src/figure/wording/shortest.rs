//! What is said of the shortest periodic covers.

use super::measures;
use super::quantity::Quantity;
use crate::message::{Message, math, msg};
use crate::model::Shortest;
use crate::model::number::{Decimal, float, ratio, significant};

/// The equation that their slopes share.
pub fn sum(found: &Shortest) -> Message {
    if found.lawn.is_unit_square() {
        return Quantity::exact(found.m).equation("p² + q²");
    }
    let (p, q) = found.slope();
    Quantity::decimal(Decimal::of(&found.lawn.d_squared(p, q), 12)).equation("p²h² + q²w²")
}

pub fn length(found: &Shortest) -> Quantity {
    measures::period_length(found.lawn, found.slope(), 5)
}

pub fn summary(found: &Shortest) -> Message {
    msg!(
        "shortest-summary",
        sum = sum(found),
        length = length(found).in_words()
    )
}

/// Which slope gives a shortest cover, or how many do.
pub fn headline(found: &Shortest) -> Message {
    match &found.slopes[..] {
        [only] => msg!(
            "shortest-one-slope",
            slope = math(format!("{}/{}", only.p, only.q))
        ),
        slopes => msg!("shortest-slopes-tie", count = slopes.len()),
    }
}

/// The range of starts from which they still cover. It is rounded inward.
pub fn covering_starts(found: &Shortest) -> Message {
    let offset = if found.m == 1 {
        math("a")
    } else {
        msg!("shortest-offset")
    };
    if found.margin > 1e-4 {
        let margin = found.safe_margin(6);
        let [low, high] =
            [-&margin, margin].map(|shift| significant(float(&(shift + ratio(1, 2))), 6));
        msg!("shortest-starts-between", offset, low, high)
    } else {
        let three_digits = 2 - found.margin.max(f64::MIN_POSITIVE).log10().floor() as i32;
        let margin = Quantity::significant(float(&found.safe_margin(three_digits)), 3);
        msg!("shortest-starts-near", offset, margin)
    }
}
