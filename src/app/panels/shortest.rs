//! The shortest covers for the current blade.

use egui::Ui;

use crate::app::widgets;
use crate::document::{Document, Side};
use crate::error::Result;
use crate::figure::{Study, Text, quantity, words};

use crate::model::{Candidate, Radius, shortest};

/// The shortest cover for the document's blade that is most like its slope.
pub fn nearest_cover(document: &Document) -> Result<Candidate> {
    let angle = |(p, q): (u64, u64)| (p as f64).atan2(q as f64);
    let turn = |cover: &Candidate| {
        (angle((cover.p, cover.q)) - angle(document.slope().working_fraction())).abs()
    };
    let mut covers = shortest(&document.radius)?.slopes;
    covers.sort_by(|a, b| turn(a).total_cmp(&turn(b)));
    // There is always at least one.
    Ok(covers.swap_remove(0))
}

#[derive(Default)]
pub struct ShortestPanel {
    /// The panel that keeps showing a shortest cover.
    following: Option<Side>,
    /// The radius whose cover was last loaded.
    followed: Option<Radius>,
}

impl ShortestPanel {
    /// Takes a document as it is, so that undoing or opening is not overridden by following.
    pub fn rest_at(&mut self, document: &Document) {
        self.following = self
            .following
            .filter(|side| document.sides().contains(side));
        self.followed = self.following.map(|side| document.panel(side).radius);
    }

    /// Has this panel follow r from here on, or none.
    pub fn lead(&mut self, side: Option<Side>, document: &Document) {
        self.following = side;
        self.rest_at(document);
    }

    /// If r has changed and is being followed, loads the cover that is most like the current slope.
    pub fn follow(&mut self, document: &mut Document) {
        let Some(side) = self.following else { return };
        document.edit_panel(side, |panel| {
            if self.followed.replace(panel.radius.clone()).as_ref() != Some(&panel.radius)
                && let Ok(cover) = nearest_cover(panel)
            {
                panel.set_orbit(cover.start, cover.p, cover.q);
            }
        });
    }

    /// Whether the orbit on this side changes with r.
    pub fn is_following(&self, document: &Document, side: Side) -> bool {
        let is_apart = ["a", "p", "q"]
            .iter()
            .all(|key| document.own_keys().contains(key));
        self.following
            .is_some_and(|leader| leader == side || !is_apart)
    }

    pub fn ui(&mut self, ui: &mut Ui, side: Side, study: &Study, document: &mut Document) {
        let mut follows = self.following == Some(side);
        let check = ui.checkbox(&mut follows, "Follow r");
        if check
            .on_hover_text("Keep showing the shortest periodic cover as r changes")
            .changed()
        {
            (self.following, self.followed) = (follows.then_some(side), None);
        }
        let found = match study.shortest() {
            Ok(found) => found,
            Err(error) => return widgets::problem(ui, &error.sentence()),
        };
        widgets::body(ui, &Text::markup(words::shortest(found)));
        let noun = words::noun(&study.orbit);
        widgets::body(
            ui,
            &Text::markup(format!(
                "This {noun} has length {}.",
                quantity::spoken(&quantity::length(&study.orbit, 5))
            )),
        );
        ui.horizontal_wrapped(|ui| {
            for slope in &found.slopes {
                let current = document.slope().fraction() == Some((slope.p, slope.q));
                let button = ui.add(
                    egui::Button::new(format!("Load {}/{}", slope.p, slope.q)).selected(current),
                );
                if button
                    .on_hover_text(format!("From the best start a = {}", slope.start))
                    .clicked()
                {
                    document.set_orbit(slope.start.clone(), slope.p, slope.q);
                }
            }
        });
    }
}
