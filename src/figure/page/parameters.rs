//! The parameters that a page gives, where no slider shows them.

use crate::figure::Study;
use crate::figure::views::definition::Uses;
use crate::figure::wording::quantity::READABLE;
use crate::figure::wording::sentences::{parameters, values};

/// The parameters that play a part in the view, as a sentence.
pub fn sentence(study: &Study) -> String {
    let [a, slope, r] = values(&study.document, READABLE);
    match study.view().uses {
        Uses::All => parameters(&study.document),
        Uses::Orbit => format!("Start {a}, {slope}."),
        Uses::Blade => format!("Blade radius {r}."),
    }
}

/// The same, as short as can be.
pub fn brief(study: &Study) -> String {
    let [a, slope, r] = values(&study.document, READABLE / 2);
    match study.view().uses {
        Uses::All => format!("{a}, {slope}, {r}"),
        Uses::Orbit => format!("{a}, {slope}"),
        Uses::Blade => r,
    }
}
