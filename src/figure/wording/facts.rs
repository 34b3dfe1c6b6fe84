//! The table of an orbit's measurements, for the window and the terminal.

use super::measures;
use super::quantity::Quantity;
use crate::figure::{Finishing, Study};
use crate::message::{Message, grouped, msg};
use crate::model::Orbit;
use crate::model::number::Rounding;

/// A name and its value.
pub type Fact = (Message, Message);

pub fn of_orbit(orbit: &Orbit) -> Vec<Fact> {
    let count_name = if orbit.closes() {
        msg!("fact-period")
    } else {
        msg!("fact-segments")
    };
    let mut facts = vec![
        (count_name, Message::verbatim(grouped(orbit.segments()))),
        (msg!("fact-length"), measures::length(orbit, 4).in_table()),
    ];

    if !orbit.lawn().is_unit_square() {
        facts.push((msg!("fact-start"), measures::start(orbit).in_table()));
        facts.push((msg!("fact-heading"), measures::heading(orbit).in_table()));
    }
    if orbit.closes()
        && let Some((p, q)) = orbit.slope().fraction()
    {
        let each = |count: u64| msg!("fact-bounces-each", count);
        facts.push((msg!("fact-bounces-top-bottom"), each(p)));
        facts.push((msg!("fact-bounces-left-right"), each(q)));
    }
    facts
}

/// Where the path finishes the lawn, if it does: on one line, or in full.
pub fn of_finish(study: &Study, is_brief: bool) -> Vec<Fact> {
    let name = msg!("fact-finish");
    let lawn = study.document.lawn;
    match study.finishing() {
        Finishing::Never => Vec::new(),
        Finishing::Measuring => vec![(name, msg!("fact-finish-measuring"))],
        Finishing::TooLong => vec![(name, msg!("fact-finish-too-long"))],
        Finishing::At(finish) if is_brief => {
            // Rounded up, it could look longer than the whole length in the line above.
            let length = Quantity::rounded(finish.length, 4, Rounding::Nearest).on(lawn);
            let point = measures::last_point(finish, lawn, 3);
            vec![(
                name,
                msg!("fact-finish-at", length = length.in_table(), point),
            )]
        }
        Finishing::At(finish) => vec![
            (name, measures::finishing_length(finish, lawn, 7).plain()),
            (
                msg!("fact-last-point"),
                measures::last_point(finish, lawn, 6),
            ),
        ],
    }
}
