//! The controls of a comparison: which panel the sliders move, and what the two share.

use egui::{Align, Layout, Role, Ui};

use crate::app::command::Command;
use crate::app::widgets;
use crate::document::{Document, PanelId, SETTINGS};
use crate::message::{Message, msg};

/// What can be shared, each with the keys that it stands for.
fn shareable() -> Vec<(Message, Vec<&'static str>)> {
    let mut things: Vec<(Message, Vec<&str>)> = Vec::new();
    for setting in SETTINGS {
        match things
            .iter_mut()
            .find(|(name, _)| setting.panels.as_ref() == Some(name))
        {
            Some((_, keys)) => keys.push(setting.key),
            None => things.extend(setting.panels.clone().map(|name| (name, vec![setting.key]))),
        }
    }
    things
}

pub fn chooser(ui: &mut Ui, active: PanelId, commands: &mut Vec<Command>) {
    /// The width of the buttons for the two panels, less the padding that the label does not have.
    const NUMBERS: f32 = 50.0;

    let words = [msg!("compare-sliders-move-panel"), msg!("compare-done")]
        .map(|label| widgets::button_width(ui, &label));
    let is_roomy = ui.available_width() > words[0] + words[1] + NUMBERS;

    ui.horizontal(|ui| {
        ui.spacing_mut().item_spacing.x = 4.0;
        ui.weak(if is_roomy {
            msg!("compare-sliders-move-panel")
        } else {
            msg!("compare-panel")
        });

        for panel_id in PanelId::BOTH {
            let button =
                egui::Button::new(panel_id.number().to_string()).selected(panel_id == active);
            let name = msg!("compare-choose-panel", number = panel_id.number());
            if widgets::with_accessible_name(ui.add(button), Role::Button, &name).clicked() {
                commands.push(Command::Activate(panel_id));
            }
        }

        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            let response = ui
                .button(msg!("compare-done"))
                .on_hover_text(msg!("command-keep-panel"));
            if widgets::with_accessible_name(response, Role::Button, msg!("compare-stop-comparing"))
                .clicked()
            {
                commands.push(Command::StopComparing);
            }
        });
    });
    ui.add_space(2.0);
}

/// A check box for each thing. What becomes shared takes the value that it has in the `active` panel.
pub fn sharing(ui: &mut Ui, active: PanelId, document: &mut Document) {
    ui.spacing_mut().item_spacing.y = 0.0;
    for (label, keys) in shareable() {
        let (inside, mut own): (Vec<_>, Vec<_>) = document
            .own_keys()
            .iter()
            .copied()
            .partition(|key| keys.contains(key));
        let mut is_shared = inside.is_empty();

        // Two panels that shared everything would be one.
        if ui
            .add_enabled(!own.is_empty(), egui::Checkbox::new(&mut is_shared, label))
            .changed()
        {
            if is_shared {
                document.share(&keys, active);
            } else {
                own.extend(keys);
                document.compare(&own, &document.panel(PanelId::Second));
            }
        }
    }
}
