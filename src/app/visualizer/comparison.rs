//! Putting a second panel beside the first, and taking it away.

use crate::app::App;
use crate::app::command::Comparison;
use crate::app::state::editor::UndoStep;
use crate::app::state::follow::{Follow, nearest_cover};
use crate::app::state::notice::Notice;
use crate::document::{PanelId, View, panel_keys};
use crate::message::msg;

impl App {
    /// Makes the active panel the first, and gives it a neighbour.
    pub(crate) fn compare(&mut self, comparison: Comparison) {
        let mut first = self.editor.document().panel(self.editor.open().active);
        let mut second = first.clone();
        let own = match comparison {
            Comparison::BestStart if first.never_closes() => {
                return self.notice = Some(Notice::Problem(msg!("goal-no-best-start")));
            }
            Comparison::BestStart => {
                second.start = first.start.best(self.editor.study().orbit.parts());
                vec!["a"]
            }
            Comparison::ShortestCover => {
                match nearest_cover(&first) {
                    Ok(cover) => second.set_orbit(cover.start, cover.p, cover.q),
                    Err(error) => {
                        return self.notice = Some(Notice::Problem(error.sentence()));
                    }
                }
                vec!["a", "p", "q", "segments", "length"]
            }
            Comparison::Construction => {
                first.set_view(View::Lawn);
                second = first.clone();
                second.set_view(View::Construction);
                vec!["view"]
            }
            Comparison::Pinned => {
                second.progress = self.editor.study().timeline().map(|_| first.progress());
                // The layers stay shared, so that one tick shows the same thing in both.
                panel_keys().filter(|key| *key != "layers").collect()
            }
        };
        // Switch to the lawn if the view shows no orbit, or the two panels would look the same.
        if matches!(
            comparison,
            Comparison::BestStart | Comparison::ShortestCover
        ) && !self.editor.study().view().shows_orbit()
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
        self.editor.edit(UndoStep::Continue, |edit| {
            edit.open.activate(PanelId::First);
            edit.open.change_to(first, follow);
        });
    }

    /// Keeps the active panel alone.
    pub(crate) fn stop_comparing(&mut self) {
        self.editor.edit(UndoStep::Continue, |edit| {
            if edit.open.document.beside.is_some() {
                edit.open
                    .change_to(edit.open.document.panel(edit.open.active), Follow::Nothing);
            }
        });
    }
}
