//! The group for a figure's picture: its layout, its region, and what is round it.

use egui::{Button, Checkbox, Ui};

use crate::app::dialogs::row;
use crate::app::state::export_choices::ExportChoices;
use crate::app::widgets;
use crate::document::{Document, PanelId};
use crate::export::Format;
use crate::message::{Message, msg};

pub fn ui(ui: &mut Ui, document: &mut Document, choices: &mut ExportChoices) {
    row(ui, msg!("export-layout"), |ui| {
        ui.add_enabled_ui(!document.bare, |ui| {
            widgets::choice(ui, &mut document.layout);
        });
    });
    row(ui, msg!("export-region"), |ui| {
        region(ui, document, choices);
    });

    row(ui, msg!("export-show"), |ui| {
        ui.spacing_mut().item_spacing.x = 12.0;
        ui.add_enabled(
            !document.bare,
            Checkbox::new(&mut document.axes, msg!("export-axes")),
        );
        ui.checkbox(&mut document.bare, msg!("export-picture-only"));
    });
    row(ui, Message::EMPTY, |ui| {
        let transparent = Checkbox::new(
            &mut document.transparent,
            msg!("export-transparent-background"),
        );
        ui.add_enabled(choices.format() != Format::Gif, transparent)
    });
}

pub fn region(ui: &mut Ui, document: &Document, choices: &mut ExportChoices) {
    let keeps_zoom = choices.keeps_zoom(document);
    let whole = if document.view.is_lawn() {
        msg!("export-whole-lawn")
    } else {
        msg!("export-whole-view")
    };
    if ui.selectable_label(!keeps_zoom, whole).clicked() {
        choices.set_keeps_zoom(false, document);
    }

    let is_zoomed = |panel_id: &PanelId| document.panel(*panel_id).zoom.is_some();
    let zoomed = Button::selectable(keeps_zoom, msg!("export-current-zoom"));
    if ui
        .add_enabled(document.panel_ids().iter().any(is_zoomed), zoomed)
        .clicked()
    {
        choices.set_keeps_zoom(true, document);
    }
}
