//! Presentation mode: one view, or one step of a lesson, with a few controls at its foot.

use egui::{Align, Context, Layout, Role, Ui, UiBuilder, Vec2};

use crate::app::command::{Command, LessonCommand};
use crate::app::components::{self, Form};
use crate::app::render::theme;
use crate::app::state::mode::drop_focus;
use crate::app::{App, widgets};
use crate::document::lesson::Free;

/// The controls have their usual size on a screen of this size, and grow with a larger one.
const SLIDE: Vec2 = egui::vec2(1280.0, 720.0);

/// In less width than this, Previous and Next are only arrows. On a screen not much wider or higher, the sliders
/// start hidden.
const ROOMY: f32 = 430.0;
/// In less than this, a lesson has no button for editing it.
const CRAMPED: f32 = 330.0;
/// In this width a question's buttons have room beside the others.
const WIDE: f32 = 800.0;

/// A button's label, what a screen reader calls it, and what it does.
type Button = (&'static str, &'static str, Command);

impl App {
    fn has_sliders(&mut self, ctx: &Context) -> bool {
        let is_exercise = self.mode.run().is_some_and(|run| run.step().goal.is_some());
        let chosen = self
            .mode
            .presentation()
            .and_then(|presentation| presentation.has_sliders);
        is_exercise || chosen.unwrap_or(ctx.content_rect().size().min_elem() > 1.1 * ROOMY)
    }

    pub(crate) fn toggle_sliders(&mut self, ctx: &Context) {
        let has_sliders = self.has_sliders(ctx);
        if let Some(presentation) = self.mode.presentation() {
            presentation.has_sliders = Some(!has_sliders);
        }
    }

    /// The sliders that may be moved.
    pub(crate) fn free(&self) -> Free {
        self.mode
            .run()
            .map(|run| run.step().free)
            .unwrap_or_default()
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
        let (has_sliders, free, asks) =
            (self.has_sliders(&ctx), self.free(), self.question_buttons());
        let playing = self.studies.playing(self.open.active);
        let has_own_row = self.studies.of(playing).timeline().is_some()
            || self.study().view().switch.is_some()
            || components::offers_search(self.study());
        let row = theme::row_height(ui);
        let height = |width: f64| {
            let sliders = if has_sliders {
                components::slider_rows(width as f32, free)
            } else {
                0
            };
            let rows = sliders
                + usize::from(has_own_row)
                + usize::from(!asks.is_empty() && (width as f32) < WIDE)
                + 1;
            f64::from(row) * (rows as f64 + 0.25)
        };
        let step_text = self.mode.run().map(|run| run.text.clone());
        let (stage, inputs) = self.stage_and_inputs(commands);
        let Some(foot) = stage.on_slide(ui, inputs, step_text, &height) else {
            return;
        };
        let ui = &mut ui.new_child(
            UiBuilder::new()
                .id_salt("foot")
                .max_rect(foot.with_min_y(foot.top() + row / 4.0)),
        );
        ui.scope(|ui| self.view_controls(ui, commands));
        ui.scope(|ui| has_sliders.then(|| self.sliders(ui, Form::Compact, commands)));
        self.buttons(ui, &asks, commands);
        // Only Tab gives a slider the arrows.
        if ui.input(|input| input.pointer.any_released()) && !ctx.text_edit_focused() {
            drop_focus(&ctx);
        }
    }

    /// The controls that only this view has.
    fn view_controls(&mut self, ui: &mut Ui, commands: &mut Vec<Command>) {
        let playing = self.studies.playing(self.open.active);
        if let Some(timeline) = self.studies.of(playing).timeline() {
            self.edit_side(playing, |app, panel| {
                ui.horizontal(|ui| {
                    components::transport(
                        ui,
                        app.studies.of(playing),
                        &timeline,
                        panel,
                        &mut app.open.player,
                    );
                });
            });
        } else if components::offers_search(self.study()) {
            let is_running = self.studies.are_searching();
            self.edit(|app, panel| {
                ui.horizontal(|ui| {
                    components::search(ui, app.study(), is_running, panel, commands)
                });
            });
        } else if let Some(switch) = self.study().view().switch {
            self.edit(|_, panel| ui.checkbox((switch.value)(panel), switch.label));
        }
    }

    fn question_buttons(&self) -> Vec<Button> {
        let Some(run) = self.mode.run() else {
            return Vec::new();
        };
        let reveal = if self.open.document.answers {
            "Hide the answer"
        } else {
            "Show the answer"
        };
        if run.step().goal.is_some() {
            vec![
                ("Check", "Check", Command::Lesson(LessonCommand::Check)),
                ("Show me", "Show me", Command::Lesson(LessonCommand::ShowMe)),
            ]
        } else if run.step().is_question() || !run.step().picture.answers {
            vec![(reveal, reveal, Command::Answers)]
        } else {
            Vec::new()
        }
    }

    fn buttons(&mut self, ui: &mut Ui, asks: &[Button], commands: &mut Vec<Command>) {
        let (width, has_sliders) = (ui.available_width(), self.has_sliders(ui.ctx()));
        let fills_screen = self
            .mode
            .presentation()
            .is_some_and(|shown| shown.fills_screen);
        let run = self.mode.run();
        let place = run.map(|run| (run.place + 1, run.lesson.steps.len()));
        let [back, on] = if width >= ROOMY {
            ["← Previous", "Next →"]
        } else {
            ["←", "→"]
        };
        let sliders = if has_sliders {
            "Hide the sliders"
        } else {
            "Show the sliders"
        };
        let mut others = Vec::new();
        match run {
            Some(_) if width < CRAMPED => {}
            None => others.push(("Tour", "Start the tour", Command::Tour)),
            // A student is not led to the answers.
            Some(run)
                if self
                    .handout
                    .as_ref()
                    .is_some_and(|(lesson, _)| *lesson == run.lesson) => {}
            Some(_) => others.push((
                "Edit",
                "Edit this lesson",
                Command::Lesson(LessonCommand::Edit),
            )),
        }
        if run.is_none_or(|run| run.step().goal.is_none()) {
            others.push(("Sliders", sliders, Command::Sliders));
        }
        if !fills_screen && width >= ROOMY + 90.0 {
            others.push(("Full screen", "Full screen", Command::Present));
        }
        others.push(("Leave", "Leave presentation", Command::Leave));
        ui.spacing_mut().item_spacing.x = 5.0;
        let mut add = |ui: &mut Ui, (label, name, command): Button, is_enabled: bool| {
            let button = match command {
                Command::Lesson(LessonCommand::Check) => widgets::primary(ui, label),
                _ => egui::Button::new(label).selected(command == Command::Sliders && has_sliders),
            };
            let response = widgets::named(ui.add_enabled(is_enabled, button), Role::Button, &name);
            if (if label == name {
                response
            } else {
                response.on_hover_text(name)
            })
            .clicked()
            {
                commands.push(command);
            }
        };
        ui.scope(|ui| {
            if width < WIDE && !asks.is_empty() {
                ui.horizontal(|ui| asks.iter().for_each(|button| add(ui, *button, true)));
            }
        });
        ui.horizontal(|ui| {
            add(
                ui,
                (back, "Previous", Command::PreviousView),
                place.is_none_or(|(step, _)| step > 1),
            );
            ui.scope(|ui| place.map(|(step, count)| ui.weak(format!("{step} of {count}"))));
            add(
                ui,
                (on, "Next", Command::NextView),
                place.is_none_or(|(step, count)| step < count),
            );
            if width >= WIDE {
                ui.add_space(24.0);
                for button in asks {
                    add(ui, *button, true);
                }
            }
            ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
                for button in others.into_iter().rev() {
                    add(ui, button, true);
                }
            });
        });
    }
}
