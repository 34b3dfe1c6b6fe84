//! The parameters that a page gives, where no slider shows them.

use crate::figure::Study;
use crate::figure::views::definition::Uses;
use crate::figure::wording::quantity::{self, READABLE};
use crate::figure::wording::sentences::{parameters, stop, values};
use crate::model::Lawn;

/// The parameters that play a part in the view, as a sentence.
pub fn sentence(study: &Study) -> String {
    let uses = study.view().uses;
    parameters(
        &study.document,
        (uses != Uses::Blade).then_some(&study.orbit),
        uses != Uses::Orbit,
    )
}

/// The same, as short as can be.
pub fn brief(study: &Study) -> String {
    let ([a, slope, r], lawn) = (values(&study.document, READABLE / 2), study.document.lawn);
    let slope = match stop(&study.document) {
        Some(stop) => format!("{slope}, {stop}"),
        None => slope,
    };
    let rest = match study.view().uses {
        Uses::All => format!("{a}, {slope}, {r}"),
        Uses::Orbit => format!("{a}, {slope}"),
        Uses::Blade => r,
    };
    if lawn == Lawn::default() {
        rest
    } else {
        // This is long enough to wrap.
        let rest = rest.replace("slope ", "slope\u{a0}");
        format!("{}, {rest}", quantity::sides(lawn))
    }
}
