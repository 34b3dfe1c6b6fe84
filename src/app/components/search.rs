//! The controls of the Shortest path tab: following r, and the search for any path.

use egui::{Align, Button, Layout, ProgressBar, Ui};

use super::view_entry::ViewEntry;
use crate::app::command::Command;
use crate::app::render::theme;
use crate::app::state::open::OpenDocument;
use crate::app::state::studies::Studies;
use crate::app::widgets::{self, Icon};
use crate::document::{Document, View};
use crate::figure::Study;
use crate::message::msg;
use crate::model::search::{Bounds, MAX_EFFORT, SearchStatus};

/// In less width than this the buttons have short labels.
const ROOMY: f32 = 500.0;

/// Whether a view has these controls.
pub fn offers_search(study: &Study) -> bool {
    study.document.view.definition().with_any.is_some()
}

/// The controls of the active panel, from the right of the row.
pub fn search(
    ui: &mut Ui,
    open: &mut OpenDocument,
    studies: &Studies,
    commands: &mut Vec<Command>,
) {
    let study = studies.of(open.active);
    let is_roomy = ui.available_width() >= ROOMY;
    ui.spacing_mut().item_spacing.x = 4.0;

    ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
        if !study.document.any {
            return follow_button(ui, study, open.follows_radius(), commands);
        }

        open.document.edit_panel(open.active, |panel| {
            // The map and the chart of lengths have a picture without the search too.
            if panel.view != View::Shortest
                && widgets::icon_button(ui, Icon::Cross, &msg!("search-button-hide")).clicked()
            {
                ViewEntry::of(panel).choose(panel);
                panel.any = false;
            }
            if let Some(bounds) = study.bounds() {
                result_buttons(ui, &bounds, is_roomy, panel.answers, commands);
                progress(
                    ui,
                    &bounds,
                    is_roomy,
                    studies.are_searching(),
                    panel,
                    commands,
                );
            }
        });
    });
}

fn result_buttons(
    ui: &mut Ui,
    bounds: &Bounds,
    is_roomy: bool,
    shows_answers: bool,
    commands: &mut Vec<Command>,
) {
    let label = if is_roomy {
        msg!("search-button-load-the-best-path")
    } else {
        msg!("search-button-load")
    };
    let load = ui.add_enabled(shows_answers, Button::new(label));
    if load.on_hover_text(msg!("search-button-load-tip")).clicked() {
        commands.push(Command::LoadBestPath);
    }

    let has_ended = matches!(bounds.status(), SearchStatus::Done | SearchStatus::GaveUp);
    if has_ended && bounds.lower() > 0.0 {
        let (label, command) = match (bounds.proved.is_some(), is_roomy) {
            (false, true) => (msg!("search-button-prove-the-bound"), Command::Prove),
            (false, false) => (msg!("search-button-prove"), Command::Prove),
            (true, true) => (msg!("search-button-save-the-proof"), Command::SaveProof),
            (true, false) => (msg!("search-button-proof"), Command::SaveProof),
        };
        if ui.add_enabled(shows_answers, Button::new(label)).clicked() {
            commands.push(command);
        }
    }
}

/// How far the search has got, with a button to stop it or to take it further.
fn progress(
    ui: &mut Ui,
    bounds: &Bounds,
    is_roomy: bool,
    is_running: bool,
    document: &mut Document,
    commands: &mut Vec<Command>,
) {
    match bounds.status() {
        SearchStatus::Searching => {
            let button = Button::new(if is_running {
                msg!("search-button-stop")
            } else {
                msg!("search-button-continue")
            });
            if ui.add(button.min_size([60.0, 0.0].into())).clicked() {
                commands.push(Command::ToggleSearch);
            }

            if ui.available_width() > 60.0 {
                ui.add_space(8.0);
                let width = (ui.available_width() - 12.0).min(220.0);
                theme::progress_bar(
                    ui,
                    ProgressBar::new(bounds.done() as f32)
                        .desired_width(width)
                        .desired_height(8.0),
                );
            }
        }
        SearchStatus::GaveUp => {
            let button = ui.button(if is_roomy {
                msg!("search-button-search-harder")
            } else {
                msg!("search-button-more")
            });
            if button
                .on_hover_text(msg!("search-button-harder-tip"))
                .clicked()
            {
                document.effort = (4 * document.effort).min(MAX_EFFORT);
            }
        }
        SearchStatus::Done | SearchStatus::TooLarge => {}
    }
}

/// Keeps the orbit at a shortest periodic cover while r changes.
fn follow_button(ui: &mut Ui, study: &Study, is_on: bool, commands: &mut Vec<Command>) {
    let button = Button::new(msg!("section-follow-r")).selected(is_on);
    let response = ui.add_enabled(study.document.answers, button);
    if response.on_hover_text(msg!("section-follow-tip")).clicked() {
        commands.push(Command::FollowRadius(!is_on));
    }
}
