//! Which layers are drawn.

use egui::Ui;

use crate::app::widgets;
use crate::document::{Choice, Document, Layer, View};
use crate::figure::Study;
use crate::message::msg;

/// A section with a check box for each layer that the view can draw. A view that has none has no section.
pub fn layers(ui: &mut Ui, study: &Study, document: &mut Document) {
    let mut offered = Layer::ALL.to_vec();
    offered.retain(|(layer, ..)| (study.view().has_layer)(*layer));
    if offered.is_empty() {
        return;
    }

    widgets::section(ui, msg!("section-layers"), |ui| {
        ui.spacing_mut().item_spacing.y = 0.0;
        for (layer, _, label) in offered {
            // In a cell, what stands for the worst case is the distances that decide it.
            let is_distances = layer == Layer::Worst && study.shown() == View::Cell;
            let label = if is_distances {
                msg!("layer-label-distances")
            } else {
                label
            };

            let mut shown = document.layers.has(layer);
            ui.checkbox(&mut shown, label);
            document.layers = document.layers.with(layer, shown);
        }
    });
}
