//! Which layers of the lawn are drawn.

use egui::Ui;

use crate::document::{Choice, Document, Layer};

pub fn layers(ui: &mut Ui, document: &mut Document) {
    ui.spacing_mut().item_spacing.y = 0.0;
    for (layer, _, label) in Layer::ALL {
        let mut shown = document.layers.has(*layer);
        ui.checkbox(&mut shown, label);
        document.layers = document.layers.with(*layer, shown);
    }
}
