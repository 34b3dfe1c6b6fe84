//! The lengths that the search's answer is compared with.

use super::quantity::Quantity;
use super::shortest;
use crate::message::{Message, msg};
use crate::model::number::Rounding;
use crate::model::search::Bounds;
use crate::model::{Lawn, Radius, Shortest};

pub const PERIODIC_FINISH: Message = msg!("baseline-periodic-finish");
pub const BILLIARD_BOUND: Message = msg!("baseline-billiard-bound");

/// A length to compare the search's answer with.
pub struct Baseline {
    pub name: Message,
    pub length: f64,
    pub printed: Quantity,
}

impl Baseline {
    fn measured(name: Message, length: f64, rounding: Rounding, lawn: Lawn) -> Self {
        Self {
            name,
            length,
            printed: Quantity::rounded(length, 5, rounding).on(lawn),
        }
    }

    pub fn periodic(found: &Shortest) -> Self {
        Self {
            name: msg!("baseline-periodic"),
            length: found.length,
            printed: shortest::length(found).shortened(),
        }
    }

    /// The shortest periodic cover as far as its finish, once that has been measured.
    pub fn periodic_finish(bounds: &Bounds) -> Option<Self> {
        // It is a short decimal, and its float may be slightly larger.
        let length = bounds.periodic_finish()? * (1.0 - 1e-14);
        Some(Self::measured(
            PERIODIC_FINISH,
            length,
            Rounding::Up,
            bounds.question().lawn,
        ))
    }

    /// The length that every billiard path exceeds.
    pub fn billiard_bound(lawn: Lawn, radius: &Radius) -> Self {
        let length = lawn.billiard_bound(radius.to_f64());
        Self::measured(BILLIARD_BOUND, length, Rounding::Down, lawn)
    }

    pub fn rows(lawn: Lawn, radius: &Radius) -> Self {
        let length = lawn.parallel_rows_length(radius);
        Self::measured(msg!("baseline-rows"), length, Rounding::Nearest, lawn)
    }

    /// The lower bound for a path of any shape.
    pub fn any_shape(lawn: Lawn, radius: &Radius) -> Self {
        let length = lawn.least_length(radius.to_f64());
        Self::measured(msg!("baseline-any-shape"), length, Rounding::Down, lawn)
    }
}
