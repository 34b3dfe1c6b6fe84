//! The group for a figure's style and the user's own colours.

use egui::Ui;

use crate::app::dialogs::row;
use crate::app::state::export_choices::ExportChoices;
use crate::app::widgets::{self, Field, Icon, icon_button};
use crate::document::{Choice, ColorRole, Document, hex_code};
use crate::figure::{Color, Palette};
use crate::message::{Message, msg};

/// The key of each role, in the order of [`ColorRole::ALL`].
const KEYS: [&str; 5] = [
    "color.mown",
    "color.missed",
    "color.orbit",
    "color.accent",
    "color.measure",
];

pub fn ui(ui: &mut Ui, document: &mut Document, choices: &mut ExportChoices) {
    row(ui, msg!("export-style"), |ui| {
        let mut style = choices.style(document);
        widgets::choice(ui, &mut style);
        choices.set_style(style, document);
    });

    let palette = Palette::for_document(&choices.figure(document));
    for ((role, _, label), key) in ColorRole::ALL.iter().zip(KEYS) {
        let error = row(ui, Message::EMPTY, |ui| {
            color(ui, document, *role, key, label, palette.color_of(*role))
        });
        ui.scope(|ui| error.map(|error| widgets::problem(ui, &error)));
    }
}

/// A picker and a field for one colour, which is now `shown`. Returns why a typed code was refused.
fn color(
    ui: &mut Ui,
    document: &mut Document,
    role: ColorRole,
    key: &'static str,
    label: &Message,
    shown: Color,
) -> Option<Message> {
    let Color([red, green, blue, _]) = shown;
    let rgb = [red, green, blue];
    if let Some(picked) = widgets::color_picker(ui, rgb, &msg!("export-pick-color", color = label))
    {
        document.colors.set(role, Some(picked));
    }

    let field = Field {
        name: msg!("export-hex-code", color = label),
        key,
        value: hex_code(rgb),
        unit: "",
        width: 84.0,
    };
    let error = field.ui(ui, document);
    ui.label(label);

    let is_own = document.colors.get(role).is_some();
    if is_own && icon_button(ui, Icon::Cross, &msg!("export-reset-color", color = label)).clicked()
    {
        document.colors.set(role, None);
    }
    error
}
