//! The bar at the top: menus on the left, and the groups of views beside them.

use egui::{Button, MenuBar, Ui};

use crate::app::command::{self, Command};
use crate::app::history::History;
use crate::document::{Choice, Document, Magnifier, Style, View};
use crate::figure::Tab;

/// A tab's label, and its views in order.
pub fn tab_of(view: View) -> (&'static str, Vec<View>) {
    let tab = view.definition().tab;
    let label = match tab {
        Tab::Own => return (view.definition().label, vec![view]),
        Tab::Proof => "Why it works",
        Tab::Charts => "Charts",
    };
    (
        label,
        View::ALL
            .iter()
            .copied()
            .filter(|other| other.definition().tab == tab)
            .collect(),
    )
}

pub fn menu(ui: &mut Ui, document: &mut Document, history: &History, commands: &mut Vec<Command>) {
    let mut items = |ui: &mut Ui, groups: &[&[Command]]| {
        for (index, group) in groups.iter().enumerate() {
            if index > 0 {
                ui.separator();
            }
            for wanted in *group {
                let Some((_, label, shortcut)) =
                    command::listing(ui.ctx()).find(|row| row.0 == *wanted)
                else {
                    continue;
                };
                let enabled = !matches!(wanted, Command::Undo | Command::Redo)
                    || history.can_travel(*wanted == Command::Redo);
                let response = ui.add_enabled(enabled, Button::new(label).shortcut_text(shortcut));
                if crate::app::widgets::named(response, egui::Role::Button, &label).clicked() {
                    commands.push(*wanted);
                }
            }
        }
    };
    let mut clicked = None;
    MenuBar::new().ui(ui, |ui| {
        use Command::{
            Copy, Export, New, Open, Present, Quit, Redo, ResetView, Save, SaveAs, Screenshot,
            Undo, ZoomIn, ZoomOut,
        };
        ui.spacing_mut().button_padding = egui::vec2(9.0, 4.0);
        ui.spacing_mut().item_spacing.x = 2.0;
        ui.menu_button("File", |ui| {
            items(
                ui,
                &[&[New, Open, Save, SaveAs], &[Export, Screenshot], &[Quit]],
            );
        });
        ui.menu_button("Edit", |ui| items(ui, &[&[Undo, Redo], &[Copy]]));
        ui.menu_button("View", |ui| {
            items(
                ui,
                &[
                    &[ZoomIn, ZoomOut, ResetView, Command::NextGap],
                    &[Present],
                    &[],
                ],
            );
            for (when, _, label) in Magnifier::ALL {
                ui.radio_value(
                    &mut document.magnifier,
                    *when,
                    format!("Magnifier: {}", label.to_lowercase()),
                );
            }
            ui.separator();
            for (style, _, label) in Style::ALL {
                ui.radio_value(&mut document.style, *style, format!("{label} style"));
            }
        });
        for (label, command) in [("Gallery", Command::Gallery), ("Help", Command::Help)] {
            if ui.button(label).clicked() {
                clicked = Some(command);
            }
        }
        ui.add_space((330.0 - ui.cursor().left()).max(8.0));
        let mut tabs: Vec<_> = View::ALL.iter().copied().map(tab_of).collect();
        tabs.dedup();
        for (label, views) in tabs {
            let current = views.contains(&document.view);
            if ui.selectable_label(current, label).clicked() && !current {
                document.set_view(views[0]);
            }
        }
        if ui.available_width() > 100.0 {
            let export = ui.with_layout(egui::Layout::right_to_left(egui::Align::Center), |ui| {
                ui.button("Export…")
            });
            if export.inner.clicked() {
                clicked = Some(Export);
            }
        }
    });
    commands.extend(clicked);
}
