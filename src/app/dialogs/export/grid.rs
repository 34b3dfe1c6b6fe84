//! The group for a grid of cases: useful lists, and a field for any other.

use egui::Ui;

use crate::app::widgets::{self, Field};
use crate::document::{Document, Vary};
use crate::figure::Study;
use crate::message::{Message, msg};

/// The lists that are offered, each with its name.
pub struct GridGroup(Vec<(Message, String)>);

impl GridGroup {
    pub fn new(study: &Study) -> Self {
        Self(study.document.suggested_grids(study.covering_radius()))
    }

    pub fn ui(&self, ui: &mut Ui, document: &mut Document) {
        if document.beside.is_some() {
            ui.weak(msg!("export-grid-needs-one-panel"));
            return;
        }

        let current = document.vary.typed();
        ui.scope(|ui| {
            ui.spacing_mut().item_spacing.y = 0.0;
            if ui.radio(current.is_empty(), msg!("grid-none")).clicked() {
                document.vary = Vary::default();
            }
            for (name, text) in &self.0 {
                if ui.radio(*text == current, name).clicked() {
                    // Each list was tried when it was offered.
                    let _ = document.set(&[("vary", text)]);
                }
            }
        });

        let field = Field {
            name: msg!("export-grid-values"),
            key: "vary",
            value: document.vary.typed(),
            unit: "",
            width: ui.available_width(),
        };
        match field.ui(ui, document) {
            Some(error) => widgets::problem(ui, &error),
            None => {
                _ = ui.add(
                    egui::Label::new(
                        egui::RichText::from(msg!("export-grid-hint"))
                            .small()
                            .weak(),
                    )
                    .wrap(),
                );
            }
        }
    }
}
