//! How the window is shared out between the menus, the controls and the stage, at any size.

use egui::{CentralPanel, Frame, Margin, Panel, ScrollArea, Ui, Vec2};

use crate::app::command::Command;
use crate::app::components::{self, Form, PageInputs, PageView};
use crate::app::{App, widgets};

/// The side panel with full controls, and the least window that has room for it and a picture.
const SIDE: f32 = 316.0;
const ROOMY: Vec2 = egui::vec2(860.0, 600.0);
/// The side panel with one line to a slider, as a share of the window and within these widths.
const COMPACT_SIDE: (f32, f32, f32) = (0.3, 216.0, 316.0);
/// The controls go under the picture in a window narrower than the first, or in an upright one
/// narrower than the second.
const STACKED: (f32, f32) = (560.0, 1000.0);
/// The share of a stacked window that the open drawer may take.
const DRAWER: f32 = 0.3;

impl App {
    pub(crate) fn screen(&mut self, ui: &mut Ui, commands: &mut Vec<Command>) {
        let size = ui.max_rect().size();
        let mut has_tabs = false;
        if !self.mode.is_presenting() {
            let frame = Frame::side_top_panel(ui.style()).inner_margin(Margin::symmetric(10, 6));
            Panel::top("menu").frame(frame).show(ui, |ui| {
                let offers = components::Offers {
                    is_pair: self.open.document.beside.is_some(),
                    can_travel: [false, true].map(|forward| self.history.can_travel(forward)),
                    has_handout: self.handout.is_some(),
                };
                has_tabs = self.edit(|_, panel| components::menu(ui, panel, offers, commands));
            });
        }
        if self.dialog.is_none() && self.screenshot.is_none() {
            components::status_bar(ui, &mut self.tasks, &mut self.notice);
        }
        self.studies.update(ui.ctx(), &self.open.document);
        if self.mode.is_presenting() {
            CentralPanel::no_frame().show(ui, |ui| self.present(ui, commands));
            return;
        }
        self.strip
            .ui(ui, &mut self.draft, &self.open.document, commands);
        if size.x < STACKED.0 || (size.x < STACKED.1 && size.y > size.x) {
            self.under(ui, size, commands);
        } else {
            self.beside(ui, size, commands);
        }
        self.refresh(ui.ctx());
        CentralPanel::no_frame().show(ui, |ui| {
            let (stage, inputs) = self.stage_and_inputs(commands);
            stage.in_window(ui, inputs, has_tabs);
        });
    }

    /// The stage, and what it shows and may change.
    pub(crate) fn stage_and_inputs<'a>(
        &'a mut self,
        commands: &'a mut Vec<Command>,
    ) -> (&'a mut PageView, PageInputs<'a>) {
        let inputs = PageInputs {
            studies: &self.studies,
            open: &mut self.open,
            commands,
        };
        (&mut self.stage, inputs)
    }

    /// The sliders of the active panel.
    pub(crate) fn sliders(&mut self, ui: &mut Ui, form: Form, commands: &mut Vec<Command>) {
        self.controls.free = self.free();
        self.controls.following = self.open.follows_radius();
        self.controls.own_keys = self.open.document.own_keys().to_vec();
        self.edit(|app, panel| {
            app.controls
                .ui(ui, form, app.studies.of(app.open.active), panel, commands);
        });
    }

    fn chooser(&self, ui: &mut Ui, commands: &mut Vec<Command>) {
        // The scope is always there, so that the widgets after it keep their identity.
        ui.scope(|ui| {
            self.open
                .document
                .beside
                .is_some()
                .then(|| components::chooser(ui, self.open.active, commands))
        });
    }

    /// The side panel. Its sliders stay in view, and only what is under them scrolls.
    fn beside(&mut self, ui: &mut Ui, size: Vec2, commands: &mut Vec<Command>) {
        let (form, width, margin) = if size.x >= ROOMY.x && size.y >= ROOMY.y {
            (Form::Full, SIDE, Margin::symmetric(18, 14))
        } else {
            let width = (COMPACT_SIDE.0 * size.x).clamp(COMPACT_SIDE.1, COMPACT_SIDE.2);
            (Form::Compact, width, Margin::symmetric(10, 8))
        };
        // It has no fill of its own, which would be a fifth of the cost of a frame in software.
        let frame = Frame::NONE;
        Panel::left("controls")
            .resizable(false)
            .exact_size(width)
            .frame(frame)
            .show(ui, |ui| {
                Frame::new()
                    .inner_margin(Margin {
                        bottom: 0,
                        ..margin
                    })
                    .show(ui, |ui| {
                        self.chooser(ui, commands);
                        self.sliders(ui, form, commands);
                        if form == Form::Compact {
                            ui.horizontal(|ui| self.controls.shortcuts(ui, self.study(), commands));
                        }
                        ui.add_space(4.0);
                        ui.add(egui::Separator::default().spacing(0.0));
                    });
                self.refresh(ui.ctx());
                ScrollArea::vertical()
                    .auto_shrink(false)
                    .min_scrolled_height(0.0)
                    .show(ui, |ui| {
                        Frame::new()
                            .inner_margin(Margin { top: 0, ..margin })
                            .show(ui, |ui| self.sections(ui));
                    });
            });
    }

    /// The controls under the picture, with the sections folded away.
    fn under(&mut self, ui: &mut Ui, size: Vec2, commands: &mut Vec<Command>) {
        let frame = Frame::side_top_panel(ui.style()).inner_margin(Margin::symmetric(12, 8));
        Panel::bottom("controls under")
            .resizable(false)
            .frame(frame)
            .show(ui, |ui| {
                self.chooser(ui, commands);
                self.sliders(ui, Form::Compact, commands);
                self.refresh(ui.ctx());
                ui.horizontal(|ui| {
                    self.controls.shortcuts(ui, self.study(), commands);
                    ui.with_layout(egui::Layout::right_to_left(egui::Align::Center), |ui| {
                        self.drawer.is_open ^= ui
                            .add(egui::Button::new("More").selected(self.drawer.is_open))
                            .clicked();
                    });
                });
                if self.drawer.is_open {
                    let height = DRAWER * size.y;
                    let area = ScrollArea::vertical()
                        .auto_shrink(false)
                        .max_height(height)
                        .min_scrolled_height(height);
                    area.show(ui, |ui| self.sections(ui));
                }
            });
    }

    fn sections(&mut self, ui: &mut Ui) {
        let side = self.open.active;
        self.edit(|app, panel| components::facts(ui, app.study(), panel));
        ui.scope(|ui| {
            if self.open.document.beside.is_some() {
                widgets::section(ui, "What the panels share", false, |ui| {
                    components::sharing(ui, side, &mut self.open.document);
                });
            }
        });
        widgets::section(ui, "Layers", false, |ui| {
            self.edit(|_, panel| components::layers(ui, panel));
        });
        widgets::section(ui, "Shortest periodic covers", false, |ui| {
            self.edit(|app, panel| {
                components::shortest_covers(
                    ui,
                    side,
                    app.studies.of(side),
                    panel,
                    &mut app.open.follow,
                );
            });
        });
        let reveals = std::mem::take(&mut self.drawer.reveals_slopes);
        widgets::section(ui, "Slopes that never close", reveals, |ui| {
            self.edit(|app, panel| components::open_slopes(ui, app.study(), panel));
        });
        widgets::section(ui, "Sweep", false, |ui| {
            components::sweep(ui, &mut self.open.player);
        });
    }
}
