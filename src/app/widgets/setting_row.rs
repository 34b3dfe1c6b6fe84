//! The rows of the side panel: a setting's name, its field, and perhaps its slider.

use egui::{Align, Id, Ui};

use super::{Field, Slider, SliderMove};
use crate::document::Document;
use crate::message::{Message, math, msg};

/// A row with a caption on the left and a field for the document's `key` on the right. An error
/// shows under it, and the last good value stays.
pub fn setting(
    ui: &mut Ui,
    caption: &Message,
    key: &'static str,
    value: String,
    document: &mut Document,
) {
    marked_setting(ui, caption, None, key, value, document);
}

/// The same, with a small word after the caption.
pub fn marked_setting(
    ui: &mut Ui,
    caption: &Message,
    mark: Option<Message>,
    key: &'static str,
    value: String,
    document: &mut Document,
) {
    let name = msg!("field-name", caption);
    let row = ui.horizontal(|ui| {
        ui.label(caption);
        ui.scope(|ui| mark.map(|mark| super::small_text(ui, mark)));
        let field = Field {
            name,
            key,
            value,
            unit: "",
            width: (ui.available_width() - 4.0).clamp(40.0, 138.0),
        };
        ui.with_layout(egui::Layout::right_to_left(Align::Center), |ui| {
            field.ui(ui, document)
        })
        .inner
    });
    // The scope is there with or without an error, so that the widgets after it keep their identity.
    ui.scope(|ui| row.inner.map(|error| super::problem(ui, &error)));
}

/// One line with the key's letter, its slider and its field. An error floats over it, since the line
/// has no room to grow.
pub fn compact_setting(
    ui: &mut Ui,
    slider: Slider<'_>,
    key: &'static str,
    value: String,
    document: &mut Document,
) -> Option<SliderMove> {
    const LETTER: f32 = 10.0;
    let name = msg!("field-name", caption = &slider.name);
    let row = ui.horizontal(|ui| {
        ui.spacing_mut().item_spacing.x = 6.0;
        let used = super::body(ui, math(key)).rect.width();
        ui.add_space((LETTER - used).max(0.0));
        let width = (0.3 * ui.available_width()).clamp(56.0, 110.0);
        let field = Field {
            name,
            key,
            value,
            unit: "",
            width,
        };
        ui.with_layout(egui::Layout::right_to_left(Align::Center), |ui| {
            (field.ui(ui, document), slider.ui(ui))
        })
        .inner
    });
    let (error, motion) = row.inner;
    if let Some(error) = error {
        // It stands above the line, since the buttons are below, and lets taps through.
        egui::Area::new(Id::unique(("error", key)))
            .order(egui::Order::Tooltip)
            .interactable(false)
            .pivot(egui::Align2::LEFT_BOTTOM)
            .fixed_pos(row.response.rect.left_top() - egui::vec2(0.0, 4.0))
            .show(ui.ctx(), |ui| {
                ui.set_max_width(row.response.rect.width().max(240.0));
                egui::Frame::popup(ui.style()).show(ui, |ui| super::problem(ui, &error));
            });
    }
    motion
}
