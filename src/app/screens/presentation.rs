//! Presentation mode, and the guided tour that runs in it.

use egui::{Align, Context, Layout, Role, Ui, UiBuilder, Vec2};

use crate::app::command::Command;
use crate::app::panels::{self, Form};
use crate::app::state::history::History;
use crate::app::state::mode::{Mode, Presentation, Tour, drop_focus};
use crate::app::state::open::OpenDocument;
use crate::app::{App, widgets};
use crate::document::tour::{Stop, TOUR};
use crate::figure::StepText;

/// The controls have their usual size on a screen of this size, and grow with a larger one.
const SLIDE: Vec2 = egui::vec2(1280.0, 720.0);

/// In less width than this, Previous and Next are only arrows. On a screen as narrow, the sliders
/// start hidden.
const ROOMY: f32 = 396.0;

impl App {
    pub(crate) fn toggle_presentation(&mut self, ctx: &Context) {
        self.end_tour();
        if let Mode::Presenting(presentation) = std::mem::take(&mut self.mode) {
            ctx.set_zoom_factor(presentation.zoom);
        } else {
            self.mode = Mode::Presenting(Presentation {
                zoom: ctx.zoom_factor(),
                has_sliders: ctx.content_rect().width() > 1.2 * ROOMY,
                is_blank: false,
            });
            self.notice = None;
            drop_focus(ctx);
        }
        crate::app::platform::fill_screen(ctx, self.mode.is_presenting());
    }

    pub(crate) fn toggle_sliders(&mut self) {
        if let Some(presentation) = self.mode.presentation() {
            presentation.has_sliders ^= true;
        }
    }

    pub(crate) fn toggle_tour(&mut self, ctx: &Context) {
        if self.mode.is_touring() {
            return self.end_tour();
        }
        if !self.mode.is_presenting() {
            self.toggle_presentation(ctx);
        }
        if let Mode::Presenting(presentation) = std::mem::take(&mut self.mode) {
            let document = self.open.document.clone();
            let tour = Tour {
                stop: 0,
                history: std::mem::replace(&mut self.history, History::new(document.clone())),
                own: self.replace(OpenDocument::new(document)),
            };
            self.mode = Mode::Touring(presentation, Box::new(tour));
        }
        self.go_to(0);
    }

    /// Gives the user's document back, with its steps of undo.
    pub(crate) fn end_tour(&mut self) {
        self.mode = match std::mem::take(&mut self.mode) {
            Mode::Touring(presentation, tour) => {
                self.history = tour.history;
                self.replace(tour.own);
                Mode::Presenting(presentation)
            }
            other => other,
        };
    }

    fn go_to(&mut self, stop: usize) {
        let (Mode::Touring(_, tour), Some(Ok(mut document))) =
            (&mut self.mode, TOUR.get(stop).map(Stop::document))
        else {
            return;
        };
        tour.stop = stop;
        self.stage.forget_type_size();
        document.style = self.open.document.style;
        self.history = History::new(document.clone());
        self.replace(OpenDocument::new(document));
    }

    /// Goes to the next stop of the tour, or else to the next view; or to the one before.
    pub(crate) fn turn_page(&mut self, forward: bool) {
        match self.mode.stop() {
            Some(stop) if forward => self.go_to(stop + 1),
            Some(stop) if stop > 0 => self.go_to(stop - 1),
            Some(_) => {}
            None => self.edit(|_, panel| panel.set_view(panel.view.neighbour(forward))),
        }
    }

    /// The stage, with its few controls at the end of the words.
    pub(crate) fn present(&mut self, ui: &mut Ui, commands: &mut Vec<Command>) {
        let ctx = ui.ctx().clone();

        let zoom = (ctx.viewport_rect().size() * ctx.zoom_factor() / SLIDE)
            .min_elem()
            .clamp(1.0, 4.0);
        if (zoom - ctx.zoom_factor()).abs() > 0.05 {
            ctx.set_zoom_factor(zoom);
        }
        let has_sliders = self
            .mode
            .presentation()
            .is_some_and(|presentation| presentation.has_sliders);
        let step_text = self.mode.stop().map(|stop| StepText {
            title: format!("{} of {}: {}", stop + 1, TOUR.len(), TOUR[stop].title),
            remark: TOUR[stop].remark.into(),
        });
        let playing = self.studies.playing(self.open.active);
        let (timeline, switch) = (
            self.studies.of(playing).timeline(),
            self.study().view().switch,
        );
        let has_search = panels::offers_search(self.study());
        let row = crate::app::drawing::theme::row_height(ui);
        let height = |width: f64| {
            let width = width as f32;
            let sliders = if has_sliders {
                4 / panels::slider_columns(width)
            } else {
                0
            };
            let rows =
                sliders + usize::from(timeline.is_some() || switch.is_some() || has_search) + 1;
            f64::from(row) * (rows as f64 + 0.25)
        };
        let (stage, inputs) = self.stage_and_inputs(commands);
        let Some(foot) = stage.on_slide(ui, inputs, step_text, &height) else {
            return;
        };
        let ui = &mut ui.new_child(
            UiBuilder::new()
                .id_salt("foot")
                .max_rect(foot.with_min_y(foot.top() + row / 4.0)),
        );
        ui.scope(|ui| {
            if let Some(timeline) = &timeline {
                self.edit_side(playing, |app, panel| {
                    ui.horizontal(|ui| {
                        panels::transport(
                            ui,
                            app.studies.of(playing),
                            timeline,
                            panel,
                            &mut app.open.player,
                        );
                    });
                });
            } else if has_search {
                let is_running = self.studies.are_searching();
                self.edit(|app, panel| {
                    ui.horizontal(|ui| {
                        panels::search(ui, app.study(), is_running, panel, commands);
                    });
                });
            } else if let Some(switch) = switch {
                self.edit(|_, panel| ui.checkbox((switch.value)(panel), switch.label));
            }
        });
        ui.scope(|ui| has_sliders.then(|| self.sliders(ui, Form::Compact, commands)));
        self.buttons(ui, has_sliders, commands);
        // Only Tab gives a slider the arrows.
        if ui.input(|input| input.pointer.any_released()) && !ctx.text_edit_focused() {
            drop_focus(&ctx);
        }
    }

    fn buttons(&self, ui: &mut Ui, has_sliders: bool, commands: &mut Vec<Command>) {
        let stop = self.mode.stop();
        let [back, on] = if ui.available_width() >= ROOMY {
            ["← Previous", "Next →"]
        } else {
            ["←", "→"]
        };
        let turns = [
            (back, "Previous", Command::PreviousView, stop != Some(0)),
            (on, "Next", Command::NextView, stop != Some(TOUR.len() - 1)),
        ];
        let tour = if stop.is_some() {
            "End the tour"
        } else {
            "Start the tour"
        };
        let sliders = if has_sliders {
            "Hide the sliders"
        } else {
            "Show the sliders"
        };
        // From the right.
        let others = [
            ("Leave", "Leave presentation", Command::Leave, true),
            ("Sliders", sliders, Command::Sliders, true),
            ("Tour", tour, Command::Tour, true),
        ];
        let is_on = |command| {
            (command == Command::Tour && stop.is_some())
                || (command == Command::Sliders && has_sliders)
        };
        ui.spacing_mut().item_spacing.x = 5.0;
        let mut add = |ui: &mut Ui, buttons: &[(&str, &str, Command, bool)]| {
            for (label, name, command, is_enabled) in buttons {
                let response = ui
                    .add_enabled(
                        *is_enabled,
                        egui::Button::new(*label).selected(is_on(*command)),
                    )
                    .on_hover_text(*name);
                if widgets::named(response, Role::Button, name).clicked() {
                    commands.push(*command);
                }
            }
        };
        ui.horizontal(|ui| {
            add(ui, &turns);
            ui.with_layout(Layout::right_to_left(Align::Center), |ui| add(ui, &others));
        });
    }
}
