//! What three views say of the search for any path.

use std::sync::Arc;

use super::chart;
use crate::figure::text::notation::tinted;
use crate::figure::wording::formula::FormulaStep;
use crate::figure::wording::quantity::Relation;
use crate::figure::wording::search;
use crate::figure::{Drawing, Study};
use crate::message::msg;
use crate::model::Shortest;
use crate::model::search::Bounds;

/// Fills in the explanation. Returns what the search knows, and the shortest periodic covers.
pub fn explain<'a>(drawing: &mut Drawing, study: &'a Study) -> Option<(Arc<Bounds>, &'a Shortest)> {
    let periodic = chart::shortest(drawing, study)?;
    let bounds = study.bounds()?;
    drawing
        .explanation
        .set_header(search::headline(&bounds), search::best(&bounds));
    state(drawing, &bounds);
    if let Some(directions) = search::directions(&bounds) {
        drawing.explanation.note(directions);
    }
    if bounds.is_turned() && drawing.options.is_interactive {
        drawing.explanation.note(msg!("any-turns-lawn"));
    }
    for remark in search::others(&bounds)
        .into_iter()
        .chain(search::remarks(&bounds))
    {
        drawing.explanation.note(remark);
    }
    drawing.explanation.note(search::caveat(&bounds));
    Some((bounds, periodic))
}

/// Defines the shortest length, and gives its two bounds as the formula.
pub fn state(drawing: &mut Drawing, bounds: &Bounds) {
    drawing.explanation.add_statement([msg!("any-statement")]);
    let [lower, upper] = search::range(bounds);
    drawing.explanation.formula = vec![
        FormulaStep::of(lower.notation())
            .related(Relation::AtMost, tinted(drawing.palette.accent, "L"))
            .related(Relation::AtMost, upper.notation()),
    ];
}
