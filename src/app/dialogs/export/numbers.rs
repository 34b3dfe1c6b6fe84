//! The settings of a CSV file: how many samples, and of which region.

use egui::Ui;

use super::picture;
use crate::app::dialogs::row;
use crate::app::state::export_choices::ExportChoices;
use crate::document::Document;
use crate::message::msg;

/// With the most, the map has under two million rows, which a web page can hold.
const SAMPLES: [u32; 3] = [100, 400, 1600];

pub fn ui(ui: &mut Ui, document: &Document, choices: &mut ExportChoices) {
    row(ui, msg!("export-samples"), |ui| {
        for samples in SAMPLES {
            ui.selectable_value(&mut choices.samples, samples, samples.to_string());
        }
    });
    row(ui, msg!("export-region"), |ui| {
        picture::region(ui, document, choices);
    });
}
