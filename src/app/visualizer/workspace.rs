//! How the window is shared out between the menus, the controls and the page view, at any size.

use egui::{Align, Button, CentralPanel, Frame, Layout, Margin, Panel, ScrollArea, Ui, Vec2};

use super::Visualizer;
use crate::app::command::Command;
use crate::app::components::{
    self, Controls, LessonEntries, PageInputs, SliderLayout, SliderSet, slope, stop,
};
use crate::app::state::editor::UndoStep;
use crate::app::widgets;
use crate::document::Choice;
use crate::document::lesson::{FreeSliders, Variable};
use crate::figure::Study;
use crate::message::msg;

/// The width of the side panel with full controls, in points.
const SIDE: f32 = 316.0;
/// The least window that has room for that panel and a picture.
const ROOMY: Vec2 = egui::vec2(860.0, 600.0);
/// The side panel with one line to a slider, as a share of the window and within these widths.
const COMPACT_SIDE: (f32, f32, f32) = (0.3, 216.0, 316.0);
/// The controls go under the picture in a window narrower than the first, or in an upright one
/// narrower than the second.
const STACKED: (f32, f32) = (560.0, 1000.0);
/// The share of a stacked window that the open drawer may take.
const DRAWER: f32 = 0.3;
/// The width of the slope with its field in a stacked window. The stop stands beside it.
const SLOPE_ROW: f32 = 156.0;
/// A stacked window that is this much taller than wide has room for that row under a full lawn.
const TALL: f32 = 350.0;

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

    /// The controls, the bars at the foot of the window, and the page view. `other_bars` shows those above the status.
    ///
    /// Bars come and go. They never move the sliders, and never decide how those are laid out.
    pub fn workspace(
        &mut self,
        ui: &mut Ui,
        has_tabs: bool,
        commands: &mut Vec<Command>,
        other_bars: impl FnOnce(&mut Ui, &mut Self, &mut Vec<Command>),
    ) {
        let size = ui.max_rect().size();
        let is_stacked = size.x < STACKED.0 || (size.x < STACKED.1 && size.y > size.x);
        if is_stacked {
            self.under(ui, size, commands);
        }
        self.status_bar(ui, commands);
        other_bars(ui, self, commands);
        if !is_stacked {
            self.beside(ui, size, commands);
        }

        CentralPanel::no_frame().show(ui, |ui| {
            self.editor.edit(UndoStep::Continue, |edit| {
                let inputs = PageInputs::new(edit, FreeSliders::default(), commands);
                self.page_view.in_window(ui, inputs, has_tabs);
            });
        });
    }

    /// All four sliders, with those that change either picture.
    pub fn slider_set(&self) -> SliderSet {
        let studies = self.editor.studies().all();
        let pictures: Vec<&Study> = studies.into_iter().flat_map(Study::pictures).collect();
        let vary = &self.editor.document().vary;

        let is_used = |which: usize| {
            let is_varied = vary.overrides(Variable::ALL[which].1);
            !is_varied && pictures.iter().any(|study| study.view().sliders().0[which])
        };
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
        let open = self.editor.open();
        let mut controls = Controls::new(open, layout, set, &mut self.term_scales, commands);
        self.editor
            .edit_panel(|panel, study| controls.ui(ui, study, panel));
    }

    fn shortcuts(&mut self, ui: &mut Ui, commands: &mut Vec<Command>) {
        let (open, set) = (self.editor.open(), self.slider_set());
        Controls::new(
            open,
            SliderLayout::Compact,
            set,
            &mut self.term_scales,
            commands,
        )
        .shortcuts(ui, self.editor.study());
    }

    pub(super) fn stop_line(&mut self, ui: &mut Ui) {
        self.editor
            .edit_panel(|panel, study| stop::line(ui, study, panel));
    }

    fn additions(&mut self, ui: &mut Ui) {
        self.editor
            .edit_panel(|panel, _| components::additions(ui, panel));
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
                let top = Frame::new().inner_margin(Margin {
                    bottom: 0,
                    ..margin
                });
                top.show(ui, |ui| self.fixed_controls(ui, layout, commands));

                let area = ScrollArea::vertical()
                    .auto_shrink(false)
                    .min_scrolled_height(0.0);
                area.show(ui, |ui| {
                    let rest = Frame::new().inner_margin(Margin { top: 0, ..margin });
                    rest.show(ui, |ui| {
                        if layout == SliderLayout::Compact {
                            self.editor.edit_panel(|panel, _| {
                                slope::field(ui, panel);
                                components::lawn_size(ui, panel);
                            });
                        }
                        self.sections(ui);
                    });
                });
            });
    }

    /// The part of the side panel that does not scroll. Whatever comes and goes stands under the sliders.
    fn fixed_controls(&mut self, ui: &mut Ui, layout: SliderLayout, commands: &mut Vec<Command>) {
        self.sliders(ui, self.slider_set(), layout, commands);

        if layout == SliderLayout::Full {
            ui.add_space(4.0);
            self.editor
                .edit_panel(|panel, _| components::lawn_size(ui, panel));
            self.stop_line(ui);
        } else {
            ui.horizontal(|ui| self.shortcuts(ui, commands));
            // A low window has no room for an empty line.
            let has_stop = stop::description(self.editor.study()).is_some();
            ui.scope(|ui| has_stop.then(|| self.stop_line(ui)));
        }

        self.chooser(ui, commands);
        self.additions(ui);
        ui.add(egui::Separator::default().spacing(0.0));
    }

    /// The controls under the picture. Whatever comes and goes stands above the sliders.
    fn under(&mut self, ui: &mut Ui, size: Vec2, commands: &mut Vec<Command>) {
        let frame = Frame::side_top_panel(ui.style()).inner_margin(Margin::symmetric(12, 6));
        let panel = Panel::bottom("controls under").resizable(false);
        panel.frame(frame).show(ui, |ui| {
            ui.scope(|ui| {
                self.is_drawer_open
                    .then(|| self.drawer(ui, DRAWER * size.y))
            });
            self.chooser(ui, commands);
            self.additions(ui);
            ui.scope(|ui| self.slope_and_stop(ui, size));
            self.sliders(ui, self.slider_set(), SliderLayout::Compact, commands);

            ui.horizontal(|ui| {
                let more = msg!("section-more");
                let width = (ui.available_width() - widgets::button_width(ui, &more)).max(0.0);
                ui.allocate_ui(egui::vec2(width, ui.spacing().interact_size.y), |ui| {
                    self.shortcuts(ui, commands);
                });
                ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
                    let button = Button::new(more).selected(self.is_drawer_open);
                    self.is_drawer_open ^= ui.add(button).clicked();
                });
            });
        });
    }

    /// The slope's field and the stop, in one row. Where that takes room from the lawn, it is there only with the
    /// drawer, or while it has something to say that the sliders do not.
    fn slope_and_stop(&mut self, ui: &mut Ui, window: Vec2) {
        let study = self.editor.study();
        let is_needed = !study.document.uses_terms() || stop::description(study).is_some();
        if window.y - window.x < TALL && !self.is_drawer_open && !is_needed {
            return;
        }

        ui.horizontal(|ui| {
            let size = egui::vec2(SLOPE_ROW, ui.spacing().interact_size.y);
            ui.allocate_ui(size, |ui| {
                self.editor.edit_panel(|panel, _| slope::field(ui, panel));
            });
            self.stop_line(ui);
        });
    }

    fn drawer(&mut self, ui: &mut Ui, height: f32) {
        let area = ScrollArea::vertical()
            .auto_shrink(false)
            .max_height(height)
            .min_scrolled_height(height);
        area.show(ui, |ui| {
            self.editor
                .edit_panel(|panel, _| components::lawn_size(ui, panel));
            self.sections(ui);
        });
        ui.separator();
    }

    /// Each section that may be missing is in a scope that is not, so that those after it keep their identity.
    fn sections(&mut self, ui: &mut Ui) {
        // The facts are those of the sliders' path, which a grid may not show.
        let study = self.editor.study();
        ui.scope(|ui| (!study.is_grid()).then(|| components::facts(ui, study)));

        ui.scope(|ui| {
            if self.editor.document().beside.is_some() {
                widgets::section(ui, msg!("section-sharing"), |ui| {
                    self.editor.edit(UndoStep::Continue, |edit| {
                        components::sharing(ui, edit.open.active, &mut edit.open.document);
                    });
                });
            }
        });

        self.editor.edit_panel(|panel, study| {
            ui.scope(|ui| components::layers(ui, study, panel));
            widgets::section(ui, msg!("section-stop-early"), |ui| {
                stop::controls(ui, study, panel);
            });
            if panel.never_closes() {
                widgets::section(ui, msg!("section-nearby-orbits"), |ui| {
                    slope::convergents(ui, panel);
                });
            }
        });
    }
}
