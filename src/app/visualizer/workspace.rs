//! How the window is shared out between the menus, the controls and the page view, at any size.

use egui::{CentralPanel, Frame, Margin, Panel, ScrollArea, Ui, Vec2};

use super::Visualizer;
use crate::app::command::Command;
use crate::app::components::{self, Controls, LessonEntries, PageInputs, SliderLayout, SliderSet};
use crate::app::state::editor::{Edit, UndoStep};
use crate::app::widgets;
use crate::document::lesson::FreeSliders;
use crate::message::msg;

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

impl Visualizer {
    /// Shows the bar at the top. Returns whether it had room for the tabs.
    pub fn menu_bar(
        &mut self,
        ui: &mut Ui,
        lessons: LessonEntries,
        commands: &mut Vec<Command>,
    ) -> bool {
        let state = components::MenuState {
            is_pair: self.editor.document().beside.is_some(),
            can_undo: self.editor.can_undo(),
            can_redo: self.editor.can_redo(),
            lessons,
        };

        let frame = Frame::side_top_panel(ui.style()).inner_margin(Margin::symmetric(10, 6));
        let bar = Panel::top("menu").frame(frame).show(ui, |ui| {
            self.editor
                .edit_panel(|panel, _| components::menu(ui, panel, state, commands))
        });
        bar.inner
    }

    /// A dialog has the status at its own foot, and a screenshot has none.
    pub fn status_bar(&mut self, ui: &mut Ui, commands: &mut Vec<Command>) {
        if self.dialog.is_none() && self.screenshot.is_none() {
            components::status_bar(ui, &mut self.tasks, &mut self.notice, commands);
        }
    }

    /// The controls and the page view, in the room that the bars have left.
    pub fn workspace(&mut self, ui: &mut Ui, has_tabs: bool, commands: &mut Vec<Command>) {
        let size = ui.max_rect().size();
        if size.x < STACKED.0 || (size.x < STACKED.1 && size.y > size.x) {
            self.under(ui, size, commands);
        } else {
            self.beside(ui, size, commands);
        }

        CentralPanel::no_frame().show(ui, |ui| {
            self.editor.edit(UndoStep::Continue, |edit| {
                self.page_view.in_window(
                    ui,
                    PageInputs::new(edit, FreeSliders::default(), commands),
                    has_tabs,
                );
            });
        });
    }

    /// All four sliders, with those that change either picture.
    pub fn slider_set(&self) -> SliderSet {
        let studies = self.editor.studies().all();
        let is_used = |which: usize| studies.iter().any(|study| study.view().sliders().0[which]);
        SliderSet {
            used: FreeSliders(std::array::from_fn(is_used)),
            ..SliderSet::default()
        }
    }

    /// The sliders of the active panel.
    pub(super) fn sliders(
        &mut self,
        ui: &mut Ui,
        set: SliderSet,
        layout: SliderLayout,
        commands: &mut Vec<Command>,
    ) {
        let mut controls = Controls::new(self.editor.open(), set, &mut self.term_scales);
        self.editor
            .edit_panel(|panel, study| controls.ui(ui, layout, study, panel, commands));
    }

    fn shortcuts(&mut self, ui: &mut Ui, commands: &mut Vec<Command>) {
        Controls::new(self.editor.open(), self.slider_set(), &mut self.term_scales).shortcuts(
            ui,
            self.editor.study(),
            commands,
        );
    }

    fn chooser(&self, ui: &mut Ui, commands: &mut Vec<Command>) {
        // The scope is always there, so that the widgets after it keep their identity.
        ui.scope(|ui| {
            self.editor
                .document()
                .beside
                .is_some()
                .then(|| components::chooser(ui, self.editor.open().active, commands))
        });
    }

    /// The side panel. Its sliders stay in view, and only what is under them scrolls.
    fn beside(&mut self, ui: &mut Ui, size: Vec2, commands: &mut Vec<Command>) {
        let (layout, width, margin) = if size.x >= ROOMY.x && size.y >= ROOMY.y {
            (SliderLayout::Full, SIDE, Margin::symmetric(18, 14))
        } else {
            let width = (COMPACT_SIDE.0 * size.x).clamp(COMPACT_SIDE.1, COMPACT_SIDE.2);
            (SliderLayout::Compact, width, Margin::symmetric(10, 8))
        };
        // No background: filling it would take a fifth of a frame's time without a graphics card.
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
                        self.sliders(ui, self.slider_set(), layout, commands);
                        if layout == SliderLayout::Compact {
                            ui.horizontal(|ui| self.shortcuts(ui, commands));
                        }
                        ui.add_space(4.0);
                        ui.add(egui::Separator::default().spacing(0.0));
                    });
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
                self.sliders(ui, self.slider_set(), SliderLayout::Compact, commands);
                ui.horizontal(|ui| {
                    self.shortcuts(ui, commands);
                    ui.with_layout(egui::Layout::right_to_left(egui::Align::Center), |ui| {
                        self.drawer.is_open ^= ui
                            .add(
                                egui::Button::new(msg!("section-more"))
                                    .selected(self.drawer.is_open),
                            )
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
        let panel_id = self.editor.open().active;
        self.editor
            .edit_panel(|panel, study| components::facts(ui, study, panel));
        ui.scope(|ui| {
            if self.editor.document().beside.is_some() {
                widgets::section(ui, msg!("section-sharing"), false, |ui| {
                    self.editor.edit(UndoStep::Continue, |edit| {
                        components::sharing(ui, panel_id, &mut edit.open.document);
                    });
                });
            }
        });
        widgets::section(ui, msg!("section-layers"), false, |ui| {
            self.editor
                .edit_panel(|panel, _| components::layers(ui, panel));
        });
        widgets::section(ui, msg!("section-shortest-periodic-covers"), false, |ui| {
            self.editor
                .edit(UndoStep::Continue, |Edit { open, studies, .. }| {
                    open.document.edit_panel(panel_id, |panel| {
                        components::shortest_covers(
                            ui,
                            panel_id,
                            studies.of(panel_id),
                            panel,
                            &mut open.follow,
                        );
                    });
                });
        });
        let reveals = std::mem::take(&mut self.drawer.reveals_slopes);
        widgets::section(ui, msg!("section-headings"), reveals, |ui| {
            self.editor
                .edit_panel(|panel, study| components::open_slopes(ui, study, panel));
        });
        widgets::section(ui, msg!("section-sweep"), false, |ui| {
            self.editor.edit(UndoStep::Continue, |edit| {
                components::sweep(ui, &mut edit.open.player);
            });
        });
    }
}
