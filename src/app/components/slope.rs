//! The slope as one value: a fraction, an irrational number or a heading.

use egui::Ui;

use crate::app::widgets::{self, SettingRow};
use crate::document::Document;
use crate::message::msg;
use crate::model::number::{exact_text, ratio};

pub fn field(ui: &mut Ui, document: &mut Document) {
    let value = match (document.heading, document.slope().fraction()) {
        (Some(heading), _) => format!("{heading}°"),
        (None, Some((p, q))) if document.shows_nearby_terms() => exact_text(&ratio(p, q)),
        (None, _) => document.slope().to_string(),
    };
    SettingRow::new(msg!("section-slope"), "slope", value)
        .ui(ui, document)
        .on_hover_text(msg!("slope-tip"));
}

/// For a slope that never closes, a button for each periodic one that comes closest to it.
pub fn convergents(ui: &mut Ui, document: &mut Document) {
    widgets::small_text(ui, msg!("section-convergents"));
    ui.horizontal_wrapped(|ui| {
        for (p, q) in document.slope().convergents() {
            if ui.button(format!("{p}/{q}")).clicked() {
                // A start that is singular for the convergent would not give the periodic orbit.
                let start = if document.start.is_singular(p) {
                    document.start.best(p)
                } else {
                    document.start.clone()
                };
                document.set_orbit(start, p, q);
            }
        }
    });
}
