//! The lawn's size, and the orbit's period, length and bounces.

use egui::{Align, Layout, Ui};

use crate::app::widgets;
use crate::document::Document;
use crate::figure::Study;
use crate::figure::wording::facts;
use crate::message::msg;

pub fn facts(ui: &mut Ui, study: &Study, document: &mut Document) {
    ui.add_space(6.0);
    let lawn = document.lawn;
    widgets::setting(
        ui,
        &msg!("section-lawn-size"),
        "lawn",
        format!("{lawn:#}"),
        document,
    );
    ui.scope(|ui| {
        // They are facts of a path, which this view leaves out.
        if !study.view().shows_orbit() {
            return;
        }
        ui.spacing_mut().interact_size.y = 18.0;
        ui.spacing_mut().item_spacing.y = 3.0;
        // Always as tall as for a periodic orbit, so that the sections below hold still in a drag.
        ui.set_min_height(if lawn.is_unit_square() { 104.0 } else { 150.0 });
        // The finish takes one line, which a lawn that is not covered leaves empty.
        let finish = facts::of_finish(study, true);
        let facts = facts::of_orbit(&study.orbit).into_iter().chain(finish);
        for (name, value) in facts.filter(|_| study.document.answers) {
            ui.horizontal(|ui| {
                widgets::small_text(ui, name);
                ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
                    widgets::body(ui, value)
                });
            });
        }
    });
}
