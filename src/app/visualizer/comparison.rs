//! Putting a second panel beside the first, and taking it away.

use crate::app::command::Comparison;
use crate::app::state::editor::{Editor, UndoStep};
use crate::app::state::follow::{Follow, nearest_cover};
use crate::document::{PanelId, View, panel_keys};
use crate::message::{Message, msg};

/// Makes the active panel the first, and gives it a neighbour. Fails with the reason if there is none.
pub fn compare(editor: &mut Editor, comparison: Comparison) -> Result<(), Message> {
    if editor.study().is_grid() {
        return Err(msg!("notice-compare-in-grid"));
    }

    let mut first = editor.document().panel(editor.open().active);
    let mut second = first.clone();
    let own = match comparison {
        Comparison::BestStart if first.never_closes() => return Err(msg!("goal-no-best-start")),
        Comparison::BestStart => {
            second.start = first.start.best(editor.study().orbit.parts());
            vec!["a"]
        }
        Comparison::ShortestCover => {
            let cover = nearest_cover(&first).map_err(|error| error.sentence())?;
            second.set_orbit(cover.start, cover.p, cover.q);
            vec!["a", "p", "q", "segments", "length"]
        }
        Comparison::Construction => {
            first.set_view(View::Lawn);
            second = first.clone();
            second.set_view(View::Construction);
            vec!["view"]
        }
        Comparison::Pinned => {
            second.progress = editor.study().timeline().map(|_| first.progress());
            // The layers stay shared, so that one tick shows the same thing in both.
            panel_keys().filter(|key| *key != "layers").collect()
        }
    };

    // Switch to the lawn if the view shows no orbit, or the two panels would look the same.
    if matches!(
        comparison,
        Comparison::BestStart | Comparison::ShortestCover
    ) && !editor.study().view().shows_orbit()
    {
        first.set_view(View::Lawn);
    }

    first.compare(&own, &second);
    let follow = match comparison {
        Comparison::BestStart => Follow::BestStart(second.start),
        Comparison::ShortestCover => {
            Follow::Cover(PanelId::Second, Some((second.radius, second.lawn)))
        }
        Comparison::Construction | Comparison::Pinned => Follow::Nothing,
    };
    editor.edit(UndoStep::Continue, |edit| {
        edit.open.activate(PanelId::First);
        edit.open.change_to(first, follow);
    });
    Ok(())
}

/// Keeps the active panel alone.
pub fn stop_comparing(editor: &mut Editor) {
    editor.edit(UndoStep::Continue, |edit| {
        if edit.open.document.beside.is_some() {
            edit.open
                .change_to(edit.open.document.panel(edit.open.active), Follow::Nothing);
        }
    });
}
