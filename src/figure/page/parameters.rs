//! The parameters that matter in a view, for a page on which no slider shows them.

use crate::figure::Study;
use crate::figure::views::definition::{Needs, Uses};
use crate::figure::wording::measures::{self, READABLE};
use crate::figure::wording::parameters;
use crate::message::{Message, math, msg};
use crate::model::{Kind, Lawn};

pub fn sentence(study: &Study) -> Message {
    if study.is_grid() {
        let shared = brief(study);
        return if shared.is_empty() {
            shared
        } else {
            msg!("cases-parameters", shared)
        };
    }

    let uses = study.view().uses;
    let orbit = (uses != Uses::Blade).then_some(&*study.orbit);
    parameters::sentence(&study.document, orbit, uses != Uses::Orbit)
}

/// The same as a short list. For a grid of cases, it has only what they all share.
pub fn brief(study: &Study) -> Message {
    let document = &study.document;
    let uses = study.view().uses;
    let [start, slope, radius] = parameters::values(document, READABLE / 2);
    let is_shared = |keys: &[&str]| !keys.iter().any(|key| document.vary.overrides(key));

    let mut parts = Vec::new();
    if document.lawn != Lawn::default() && is_shared(&["lawn"]) {
        parts.push(measures::sides(document.lawn).plain());
    }

    if uses != Uses::Blade {
        parts.extend(is_shared(&["a"]).then_some(start));
        parts.extend(match [is_shared(&["p"]), is_shared(&["q"])] {
            [true, true] => Some(slope),
            [true, false] => Some(math(format!("p = {}", document.terms()[0]))),
            [false, true] => Some(math(format!("q = {}", document.terms()[1]))),
            [false, false] => None,
        });

        // The chart of the finish follows a path past its default cut.
        let goes_on = study.view().needs == Needs::Curve && study.is_cut_by_default();
        let is_cut = study.orbit.kind() == Kind::Finite && !goes_on && is_shared(&["p", "q"]);
        if is_shared(&["segments", "length"]) {
            let segments = is_cut.then(|| msg!("count-segments", count = study.orbit.segments()));
            parts.extend(parameters::stop(document).or(segments));
        }
    }

    if uses != Uses::Orbit && is_shared(&["r"]) {
        parts.push(radius);
    }
    Message::comma_list(parts)
}
