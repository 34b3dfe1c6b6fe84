//! Putting a second panel beside the first, and taking it away.

use super::App;
use super::notice::Notice;
use super::panels::nearest_cover;
use crate::document::{Document, Side, View};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Comparison {
    BestStart,
    ShortestCover,
    Construction,
    /// What is on screen now.
    Pinned,
}

impl App {
    /// Makes the active panel the first, and gives it a neighbour.
    pub(super) fn compare(&mut self, comparison: Comparison) {
        let mut first = self.document.panel(self.active);
        let mut second = first.clone();
        let own: &[&str] = match comparison {
            Comparison::BestStart if first.irrational.is_some() => {
                return self.notice = Some(Notice::Problem(
                    "A slope that never closes has no best start.".into(),
                ));
            }
            Comparison::BestStart => {
                second.start = first.start.best(self.study().orbit.parts());
                &["a"]
            }
            Comparison::ShortestCover => {
                match nearest_cover(&first) {
                    Ok(cover) => second.set_orbit(cover.start, cover.p, cover.q),
                    Err(error) => return self.notice = Some(Notice::Problem(error.sentence())),
                }
                &["a", "p", "q", "segments"]
            }
            Comparison::Construction => {
                first.set_view(View::Lawn);
                second = first.clone();
                second.set_view(View::Construction);
                &["view"]
            }
            Comparison::Pinned => {
                second.progress = self.study().timeline().map(|_| first.progress());
                &["a", "p", "q", "r", "segments", "view", "progress", "zoom"]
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
        first.compare(own, &second);
        self.show_first(first);
        self.shortest.lead(
            (comparison == Comparison::ShortestCover).then_some(Side::Second),
            &self.document,
        );
    }

    /// Keeps the active panel alone.
    pub(super) fn stop_comparing(&mut self) {
        self.show_first(self.document.panel(self.active));
    }

    fn show_first(&mut self, document: Document) {
        self.active = Side::First;
        self.show(document);
    }

    pub(super) fn activate(&mut self, side: Side) {
        if side != self.active && self.document.sides().contains(&side) {
            self.player.stop();
            self.active = side;
        }
    }
}
