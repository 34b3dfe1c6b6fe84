//! Directions that a real mower can follow.

use num_rational::BigRational;

use super::quantity::Quantity;
use crate::message::{Message, msg};
use crate::model::number::decimal_text;
use crate::model::{Directions, Lawn};

/// Each number is meant exactly as it is written.
fn written(value: &BigRational) -> Quantity {
    Quantity::exact(decimal_text(value))
}

/// Where to start, which way to head, and how far to go.
pub fn route(directions: &Directions, lawn: Lawn) -> Message {
    let along = written(&directions.along).on(lawn);
    let length = written(&directions.length).on(lawn);
    if directions.starts_on_left {
        return msg!("directions-from-left", along, length);
    }
    let heading = written(&directions.heading).in_degrees();
    msg!("directions-from-bottom", along, heading, length)
}

/// How exact the start and the heading must be.
pub fn tolerance(directions: &Directions, lawn: Lawn) -> Message {
    msg!(
        "directions-tolerance",
        along = written(&directions.along_within).on(lawn),
        heading = written(&directions.heading_within).in_degrees()
    )
}
