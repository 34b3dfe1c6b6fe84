//! The shortest covers for the current blade.

use egui::Ui;

use crate::app::widgets;
use crate::document::Document;
use crate::figure::{Study, Text, words};
use crate::model::number::significant;
use crate::model::{Candidate, Kind, Radius, shortest};

#[derive(Default)]
pub struct ShortestPanel {
    following: bool,
    /// The radius whose cover was last loaded.
    followed: Option<Radius>,
}

impl ShortestPanel {
    /// Takes a document as it is, so that undoing or opening is not overridden by following.
    pub fn rest_at(&mut self, document: &Document) {
        self.followed = Some(document.radius.clone());
    }

    /// If r has changed and is being followed, loads the cover that is most like the current slope.
    pub fn follow(&mut self, document: &mut Document) {
        if !self.following || self.followed.as_ref() == Some(&document.radius) {
            return;
        }
        self.rest_at(document);
        let angle = |p: u64, q: u64| (p as f64).atan2(q as f64);
        let turn =
            |slope: &Candidate| (angle(slope.p, slope.q) - angle(document.p, document.q)).abs();
        let slopes = shortest(&document.radius)
            .map(|found| found.slopes)
            .unwrap_or_default();
        if let Some(slope) = slopes
            .into_iter()
            .min_by(|a, b| turn(a).total_cmp(&turn(b)))
        {
            document.set_orbit(slope.start, slope.p, slope.q);
        }
    }

    pub fn is_following(&self) -> bool {
        self.following
    }

    pub fn ui(&mut self, ui: &mut Ui, study: &Study, document: &mut Document) {
        if ui
            .checkbox(&mut self.following, "Follow r")
            .on_hover_text("Keep showing the shortest cover as r changes")
            .changed()
        {
            self.followed = None;
        }
        let found = match study.shortest() {
            Ok(found) => found,
            Err(error) => return widgets::problem(ui, &error.sentence()),
        };
        widgets::body(ui, &Text::markup(words::shortest(found)));
        let noun = if matches!(study.orbit.kind(), Kind::Periodic | Kind::PeriodTwo) {
            "orbit"
        } else {
            "path"
        };
        widgets::body(
            ui,
            &Text::markup(format!(
                "This {noun} has length ${}$.",
                significant(study.orbit.length(), 5)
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
        for line in [
            Some(words::covering_starts(found)),
            words::skipped(found, 12),
        ]
        .into_iter()
        .flatten()
        {
            widgets::aside(ui, &Text::markup(line));
        }
    }
}
