//! The help overlay.

use egui::{Grid, RichText, Ui};

use crate::app::render::theme;
use crate::app::{command, widgets};
use crate::figure::Text;

const TOPICS: [(&str, &str); 6] = [
    (
        "The idea",
        "A mower starts at $(a, 0)$ with slope $p/q$ and bounces like a billiard ball. It mows all that comes closer than $r$. \
         The lawn is covered exactly when $r$ is larger than the covering radius $r_{cov}$.",
    ),
    (
        "Exact values",
        "Type a decimal, a fraction such as 1/3, or a root such as 1/(2*sqrt(89)) in a field, and press Enter.",
    ),
    (
        "Mouse",
        "Drag the start along the edge. Click a worst-case point to go to it, or a formula to copy its value. Scroll to zoom, drag to pan, and double-click to reset. In a chart, drag to set a value and right-drag to pan. Drop a document or an exported PNG or SVG on the window to open it.",
    ),
    (
        "Keyboard",
        "Tab moves between controls. The arrow keys move a slider, ten times as far with Shift, and pan the picture.",
    ),
    (
        "Lessons",
        "Add to lesson keeps the picture as a step, for your own words, a question or a goal. Present shows the steps, and Hand out makes slides, a worksheet or a web page of them.",
    ),
    (
        "Credit",
        "The mathematics is from “Billiard Lawn Mowers” by Natnaree Sriprasert and Sangsan Warakkagun.",
    ),
];

pub fn ui(ui: &mut Ui) {
    let count = if ui.available_width() < 640.0 { 1 } else { 2 };
    ui.columns(count, |columns| {
        columns[0].vertical(|ui| {
            ui.set_max_width((ui.available_width() - 20.0).max(20.0));
            for (title, text) in TOPICS {
                ui.label(RichText::new(title).font(theme::strong(theme::BODY)));
                widgets::body(ui, &Text::markup(text));
                ui.add_space(6.0);
            }
            // The other packages have these as a file.
            #[cfg(target_family = "wasm")]
            if ui.button("Download the licences").clicked() {
                crate::app::platform::save_licences();
            }
        });
        Grid::new("shortcuts")
            .min_row_height(18.0)
            .spacing([28.0, 3.0])
            .striped(true)
            .show(&mut columns[count - 1], |ui| {
                for (_, label, shortcut) in command::listing(&ui.ctx().clone()) {
                    ui.label(label);
                    ui.weak(shortcut);
                    ui.end_row();
                }
            });
    });
}
