//! The user's marks in words.

use crate::document::marks::{Mark, Spot};
use crate::error::Result;
use crate::figure::Text;
use crate::figure::text::{paragraphs, passage};
use crate::message::{Message, math, msg};
use crate::model::number::exact_text;

use super::measures::cell_name;

/// Refuses a label with a mistake in a formula, or with a character that no font has.
pub fn check_label(label: &str) -> Result<()> {
    passage(&msg!("name-label"), label)?
        .iter()
        .try_for_each(Text::check)
}

/// The lines of a mark's label. One with a mistake in a formula is shown as it was typed.
pub fn label(mark: &Mark) -> Vec<Text> {
    passage(&msg!("name-label"), &mark.label)
        .or_else(|_| paragraphs(&mark.label, false))
        .unwrap_or_default()
}

/// What is marked, and its label as plain text.
pub fn name(mark: &Mark) -> Message {
    let spot = match &mark.spot {
        Spot::Point([x, y]) => math(format!("({}, {})", exact_text(x), exact_text(y))),
        Spot::Cell(cell) => cell_name(*cell),
    };

    let lines: Vec<String> = label(mark).iter().map(Text::to_unicode).collect();
    if lines.is_empty() {
        spot
    } else {
        msg!("mark-with-label", spot, label = lines.join(" "))
    }
}
