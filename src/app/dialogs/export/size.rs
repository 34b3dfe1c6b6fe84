//! The width of a figure, and its resolution.

use egui::Ui;

use crate::app::dialogs::row;
use crate::app::widgets::{self, Field};
use crate::document::{Document, MAX_SIDE, MIN_SIDE, Width};
use crate::export::Format;
use crate::message::msg;

pub fn ui(ui: &mut Ui, document: &mut Document, format: Format) {
    let usual = format.usual_width();
    let errors = row(ui, msg!("export-width"), |ui| {
        let (value, unit) = match document.size {
            Some(Width::Centimetres(cm)) => (cm.to_string(), "cm"),
            _ => (document.pixels(usual).to_string(), "px"),
        };
        let is_in_cm = matches!(document.size, Some(Width::Centimetres(_)));
        let width = Field {
            name: msg!("export-figure-width"),
            key: "size",
            value,
            unit,
            width: 68.0,
        }
        .ui(ui, document);

        if ui.selectable_label(!is_in_cm, msg!("export-px")).clicked() {
            document.size = Some(Width::Pixels(
                document.pixels(usual).clamp(MIN_SIDE, MAX_SIDE),
            ));
        }
        if ui.selectable_label(is_in_cm, msg!("export-cm")).clicked() {
            let millimetres = (document.inches(usual) * 25.4).round();
            document.size = Some(Width::Centimetres((millimetres / 10.0).clamp(1.0, 500.0)));
        }

        ui.weak(msg!("export-at"));
        let value = document.dpi.to_string();
        let dpi = Field {
            name: msg!("export-dots-per-inch"),
            key: "dpi",
            value,
            unit: "",
            width: 54.0,
        }
        .ui(ui, document);
        ui.weak(msg!("export-dpi"));
        width.or(dpi)
    });

    ui.scope(|ui| errors.map(|error| widgets::problem(ui, &error)));
}
