//! The lawn's size, and the orbit's period, length and bounces.

use egui::{Align, Layout, Ui};

use crate::app::widgets::{self, SettingRow};
use crate::document::Document;
use crate::figure::Study;
use crate::figure::wording::facts;
use crate::message::msg;

pub fn lawn_size(ui: &mut Ui, document: &mut Document) {
    let size = format!("{:#}", document.lawn);
    SettingRow::new(msg!("section-lawn-size"), "lawn", size).ui(ui, document);
}

pub fn facts(ui: &mut Ui, study: &Study) {
    let lawn = study.document.lawn;
    ui.scope(|ui| {
        // They are facts of a path, which this view leaves out.
        if !study.view().shows_orbit() {
            ui.multiply_opacity(widgets::DIMMED);
        }

        ui.spacing_mut().interact_size.y = 18.0;
        ui.spacing_mut().item_spacing.y = 3.0;

        // Always as tall as for a periodic orbit, so that the sections below hold still in a drag.
        ui.set_min_height(match lawn {
            _ if lawn.is_unit_square() => 104.0,
            _ if lawn.is_square() => 150.0,
            _ => 171.0,
        });

        if !lawn.is_square()
            && let Some((p, q)) = study.orbit.slope().fraction()
        {
            let (rise, run) = (msg!("slope-rise", p), msg!("slope-run", q));
            ui.horizontal(|ui| widgets::small_text(ui, msg!("slope-on-rectangle", rise, run)));
        }

        if !study.document.answers {
            return;
        }

        // The finish takes one line, which a lawn that is not covered leaves empty.
        let finish = facts::of_finish(study, true);
        for (name, value) in facts::of_orbit(&study.orbit).into_iter().chain(finish) {
            ui.horizontal(|ui| {
                widgets::small_text(ui, name);
                ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
                    widgets::body(ui, value)
                });
            });
        }
    });
}
