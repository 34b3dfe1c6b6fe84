//! The controls of the shortest path: periodic or any, and the search for any.

use egui::{Align, Button, Layout, ProgressBar, Ui};

use crate::app::command::Command;
use crate::app::render::theme;
use crate::document::{Document, View};
use crate::figure::Study;
use crate::model::search::{MAX_EFFORT, SearchStatus};

/// In less width than this the buttons have short labels.
const ROOMY: f32 = 440.0;

/// Whether a view has these controls.
pub fn offers_search(study: &Study) -> bool {
    study.document.view.definition().with_any.is_some()
}

pub fn search(
    ui: &mut Ui,
    study: &Study,
    is_running: bool,
    document: &mut Document,
    commands: &mut Vec<Command>,
) {
    let is_roomy = ui.available_width() >= ROOMY;
    ui.spacing_mut().item_spacing.x = 4.0;
    for (label, any) in [("Periodic", false), ("Any path", true)] {
        if ui
            .add(Button::new(label).selected(document.any == any))
            .clicked()
        {
            document.any = any;
        }
    }
    let Some(bounds) = study.bounds().filter(|_| document.any) else {
        return;
    };
    ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
        let label = if is_roomy {
            "Load the best path"
        } else {
            "Load"
        };
        let load = ui.add_enabled(document.answers, Button::new(label));
        if load.on_hover_text("Show it on the lawn").clicked() {
            document.set_path(&bounds.best);
            document.set_view(View::Lawn);
        }
        match bounds.stage {
            SearchStatus::Searching => {
                let button = Button::new(if is_running { "Stop" } else { "Go on" });
                if ui.add(button.min_size([60.0, 0.0].into())).clicked() {
                    commands.push(Command::ToggleSearch);
                }
                if ui.available_width() > 60.0 {
                    ui.add_space(8.0);
                    let width = (ui.available_width() - 12.0).min(220.0);
                    theme::progress_bar(
                        ui,
                        ProgressBar::new(bounds.done as f32)
                            .desired_width(width)
                            .desired_height(8.0),
                    );
                }
            }
            SearchStatus::Spent => {
                let button = ui.button(if is_roomy { "Search harder" } else { "More" });
                if button.on_hover_text("Allow four times the work").clicked() {
                    document.effort = (4 * document.effort).min(MAX_EFFORT);
                }
            }
            SearchStatus::Done | SearchStatus::TooLarge => {}
        }
    });
}
