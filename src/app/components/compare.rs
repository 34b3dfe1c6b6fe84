//! The controls of a comparison: which panel the sliders move, and what the two share.

use egui::{Align, Layout, Role, Ui};

use crate::app::command::Command;
use crate::app::widgets;
use crate::document::{Document, PanelId, SETTINGS};

/// What can be shared, each with the keys that it stands for.
fn shareable() -> Vec<(&'static str, Vec<&'static str>)> {
    let mut things: Vec<(&str, Vec<&str>)> = Vec::new();
    for setting in SETTINGS {
        match things
            .iter_mut()
            .find(|(name, _)| setting.panels == Some(name))
        {
            Some((_, keys)) => keys.push(setting.key),
            None => things.extend(setting.panels.map(|name| (name, vec![setting.key]))),
        }
    }
    things
}

pub fn chooser(ui: &mut Ui, active: PanelId, commands: &mut Vec<Command>) {
    let is_roomy = ui.available_width() > 260.0;
    ui.horizontal(|ui| {
        ui.spacing_mut().item_spacing.x = 4.0;
        ui.weak(if is_roomy {
            "Sliders move panel"
        } else {
            "Panel"
        });
        for side in PanelId::BOTH {
            let button = egui::Button::new(side.number().to_string()).selected(side == active);
            let name = format!("Move panel {}", side.number());
            if widgets::named(ui.add(button), Role::Button, &name).clicked() {
                commands.push(Command::Activate(side));
            }
        }
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            let response = ui.button("Done").on_hover_text("Keep only this panel");
            if widgets::named(response, Role::Button, &"Stop comparing").clicked() {
                commands.push(Command::StopComparing);
            }
        });
    });
    ui.add_space(2.0);
}

/// A check box for each thing. What becomes shared takes the value that it has on the `active` side.
pub fn sharing(ui: &mut Ui, active: PanelId, document: &mut Document) {
    ui.spacing_mut().item_spacing.y = 0.0;
    for (name, keys) in shareable() {
        let label = format!("Same {name}");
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
            let [second, kept] = [PanelId::Second, active].map(|side| document.panel(side));
            if is_shared {
                document.adopt(&kept, |setting| keys.contains(&setting.key));
            } else {
                own.extend(keys);
            }
            document.compare(&own, &second);
        }
    }
}
