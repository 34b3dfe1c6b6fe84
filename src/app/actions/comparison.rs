//! Putting a second panel beside the first, and taking it away.

use crate::app::App;
use crate::app::command::Comparison;
use crate::app::state::follow::{Follow, nearest_cover};
use crate::app::state::notice::Notice;
use crate::document::{PanelId, View, panel_keys};

impl App {
    /// Makes the active panel the first, and gives it a neighbour.
    pub(crate) fn compare(&mut self, comparison: Comparison) {
        let mut first = self.open.document.panel(self.open.active);
        let mut second = first.clone();
        let own = match comparison {
            Comparison::BestStart if first.irrational.is_some() => {
                return self.notice = Some(Notice::Problem(
                    "A slope that never closes has no best start.".into(),
                ));
            }
            Comparison::BestStart => {
                second.start = first.start.best(self.study().orbit.parts());
                vec!["a"]
            }
            Comparison::ShortestCover => {
                match nearest_cover(&first) {
                    Ok(cover) => second.set_orbit(cover.start, cover.p, cover.q),
                    Err(error) => return self.notice = Some(Notice::Problem(error.sentence())),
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
                second.progress = self.study().timeline().map(|_| first.progress());
                // The layers stay shared, so that one tick shows the same thing in both.
                panel_keys().filter(|key| *key != "layers").collect()
            }
        };
        // Two orbits would look alike in a view that shows neither.
        if matches!(
            comparison,
            Comparison::BestStart | Comparison::ShortestCover
        ) && !self.study().view().shows_orbit()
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
        self.open.activate(PanelId::First);
        self.open.change_to(first, follow);
    }

    /// Keeps the active panel alone.
    pub(crate) fn stop_comparing(&mut self) {
        if self.open.document.beside.is_some() {
            self.open
                .change_to(self.open.document.panel(self.open.active), Follow::Nothing);
        }
    }
}
