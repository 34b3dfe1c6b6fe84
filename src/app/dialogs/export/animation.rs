//! What moves in a GIF, and for how many frames.

use egui::{ComboBox, Ui};

use crate::app::dialogs::row;
use crate::app::widgets::{self, Field};
use crate::document::{Animation, Choice, Document};
use crate::message::msg;

pub fn ui(ui: &mut Ui, document: &mut Document) {
    let error = row(ui, msg!("export-animate"), |ui| {
        let current = document.animation();

        // What the view would animate anyway is left unset.
        let natural = Document {
            animate: None,
            ..document.clone()
        }
        .animation();

        let chooser = ComboBox::from_id_salt("animation")
            .selected_text(current.label())
            .show_ui(ui, |ui| {
                for (animation, _, label) in Animation::ALL {
                    if ui.selectable_label(*animation == current, label).clicked() {
                        document.animate = Some(*animation).filter(|chosen| *chosen != natural);
                    }
                }
            });
        widgets::with_accessible_name(
            chooser.response,
            egui::Role::ComboBox,
            msg!("export-what-moves"),
        );

        let value = document.frames.to_string();
        let error = Field {
            name: msg!("export-frames"),
            key: "frames",
            value,
            unit: "",
            width: 54.0,
        }
        .ui(ui, document);
        ui.weak(msg!("export-frames-unit"));
        error
    });

    if let Some(error) = error {
        widgets::problem(ui, &error);
    }
}
