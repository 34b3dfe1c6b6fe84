//! The parameters that matter in a view, for a page on which no slider shows them.

use crate::figure::Study;
use crate::figure::views::definition::{Needs, Uses};
use crate::figure::wording::measures::{self, READABLE};
use crate::figure::wording::parameters;
use crate::message::{Message, msg};
use crate::model::{Kind, Lawn};

pub fn sentence(study: &Study) -> Message {
    let uses = study.view().uses;
    let orbit = (uses != Uses::Blade).then_some(&*study.orbit);
    parameters::sentence(&study.document, orbit, uses != Uses::Orbit)
}

/// The same as a short list.
pub fn brief(study: &Study) -> Message {
    let document = &study.document;
    let uses = study.view().uses;
    let [start, slope, radius] = parameters::values(document, READABLE / 2);
    let mut parts = Vec::new();
    if document.lawn != Lawn::default() {
        parts.push(measures::sides(document.lawn).plain());
    }
    if uses != Uses::Blade {
        // The chart of the finish follows a path past its default cut.
        let goes_on = study.view().needs == Needs::Curve && study.is_cut_by_default();
        let is_cut = study.orbit.kind() == Kind::Finite && !goes_on;
        let segments = is_cut.then(|| msg!("count-segments", count = study.orbit.segments()));
        parts.extend([start, slope]);
        parts.extend(parameters::stop(document).or(segments));
    }
    if uses != Uses::Orbit {
        parts.push(radius);
    }
    Message::comma_list(parts)
}
