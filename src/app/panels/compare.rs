//! The controls of a comparison: which panel the sliders move, and what the two share.

use egui::{Align, Layout, Role, Ui};

use crate::app::command::Command;
use crate::app::widgets;
use crate::document::{Document, Side};

/// What can be shared, each with the keys that it stands for.
const SHARED: [(&str, &[&str]); 7] = [
    ("Same start", &["a"]),
    ("Same slope", &["p", "q", "slope"]),
    ("Same blade", &["r"]),
    ("Same number of segments", &["segments"]),
    ("Same view", &["view", "progress"]),
    ("Same layers", &["layers"]),
    ("Same zoom", &["zoom"]),
];

pub fn chooser(ui: &mut Ui, active: Side, commands: &mut Vec<Command>) {
    let is_roomy = ui.available_width() > 260.0;
    ui.horizontal(|ui| {
        ui.spacing_mut().item_spacing.x = 4.0;
        ui.weak(if is_roomy {
            "Sliders move panel"
        } else {
            "Panel"
        });
        for side in Side::BOTH {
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
pub fn sharing(ui: &mut Ui, active: Side, document: &mut Document) {
    ui.spacing_mut().item_spacing.y = 0.0;
    for (label, keys) in SHARED {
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
            let [second, kept] = [Side::Second, active].map(|side| document.panel(side));
            if is_shared {
                document.adopt(&kept, |setting| keys.contains(&setting.key));
            } else {
                own.extend(keys);
            }
            document.compare(&own, &second);
        }
    }
}
