//! Presentation mode: one view, or one step of a lesson, with a few controls at its foot.

use egui::{Context, Ui, UiBuilder, Vec2};

use super::foot_buttons::is_phone;
use crate::app::App;
use crate::app::command::Command;
use crate::app::components::{self, PageInputs, SliderLayout, SliderSet};
use crate::app::input::focus::drop_focus;
use crate::app::lesson::progress::progress_marks;
use crate::app::render::theme;
use crate::app::state::editor::{Edit, UndoStep};
use crate::document::lesson::FreeSliders;
use crate::figure::PageKind;

/// The controls have their usual size on a screen of this size, and grow with a larger one.
const SLIDE: Vec2 = egui::vec2(1280.0, 720.0);

/// The height of the student's progress marks, and of the room above the controls where there are none.
const MARKS: f32 = 18.0;
const CLEARANCE: f32 = 4.0;

impl App {
    /// Whether all the sliders are wanted. On a phone they start hidden.
    pub(super) fn has_sliders(&self, ctx: &Context) -> bool {
        self.mode.is_in_exercise() || self.mode.wants_sliders().unwrap_or(!is_phone(ctx))
    }

    /// The sliders in the foot. Where they start hidden, a step still has those that its text names.
    fn presented_sliders(&self, ctx: &Context) -> Option<SliderSet> {
        let all = self.slider_set();
        if self.has_sliders(ctx) {
            return Some(all);
        }
        let named = self
            .mode
            .session()
            .filter(|_| self.mode.wants_sliders().is_none())?
            .step()
            .mentioned_sliders();
        let shown = FreeSliders(std::array::from_fn(|which| {
            named.0[which] && all.shown.0[which]
        }));
        shown.0.contains(&true).then_some(SliderSet {
            shown,
            are_others_fixed: false,
        })
    }

    pub(crate) fn toggle_sliders(&mut self, ctx: &Context) {
        let has_sliders = self.has_sliders(ctx);
        if let Some(presentation) = self.mode.presentation() {
            presentation.has_sliders = Some(!has_sliders);
        }
    }

    /// The sliders that may be moved.
    pub(crate) fn free(&self) -> FreeSliders {
        self.mode
            .session()
            .map(|session| session.step().free)
            .unwrap_or_default()
    }

    /// The page view, with its few controls at the end of the text.
    pub(crate) fn present(&mut self, ui: &mut Ui, commands: &mut Vec<Command>) {
        let ctx = ui.ctx().clone();
        let zoom = (ctx.viewport_rect().size() * ctx.zoom_factor() / SLIDE)
            .min_elem()
            .clamp(1.0, 4.0);
        if (zoom - ctx.zoom_factor()).abs() > 0.05 {
            ctx.set_zoom_factor(zoom);
        }
        let free = self.free();
        let sliders = self.presented_sliders(&ctx);
        let buttons = self.foot_buttons(&ctx);
        let has_marks = self.mode.session().is_some_and(|session| {
            session.saved.is_some() && session.lesson.steps.iter().any(|step| step.is_question())
        });
        let playing = self.editor.studies().playing(self.editor.open().active);
        let has_own_row = self.editor.studies().of(playing).timeline().is_some()
            || self.editor.study().view().switch.is_some()
            || components::offers_search(self.editor.study());
        let row = theme::row_height(ui);
        let height = |width: f64| {
            let width = width as f32;
            let rows = usize::from(has_own_row) + buttons.rows(width);
            let marks = if has_marks { MARKS } else { 0.0 };
            f64::from(
                CLEARANCE
                    + marks
                    + row * rows as f32
                    + sliders.map_or(0.0, |set| set.height(width, row)),
            )
        };
        let kind = self.mode.session().map_or(PageKind::Slide, |session| {
            PageKind::Step(session.text.clone().into())
        });
        let foot = self.editor.edit(UndoStep::Continue, |edit| {
            self.page_view
                .on_slide(ui, PageInputs::new(edit, free, commands), kind, &height)
        });
        let Some(foot) = foot else {
            return;
        };
        // The buttons keep to the corner of the screen, wherever the page puts its text.
        let screen = ui.max_rect();
        let inset = if is_phone(&ctx) { 8.0 } else { 16.0 };
        let mut bar = foot
            .with_max_x(screen.right() - inset)
            .with_max_y(screen.bottom() - 6.0);
        bar.min.y = bar.max.y - row * buttons.rows(foot.width()) as f32;
        if let Some(session) = self.mode.session() {
            progress_marks(
                ui,
                bar.with_min_y(bar.top() - MARKS).with_max_y(bar.top()),
                session,
            );
        }
        let controls = &mut ui.new_child(
            UiBuilder::new()
                .id_salt("foot")
                .max_rect(foot.with_min_y(foot.top() + CLEARANCE)),
        );
        controls.scope(|ui| self.view_controls(ui, commands));
        controls
            .scope(|ui| sliders.map(|set| self.sliders(ui, set, SliderLayout::Compact, commands)));
        buttons.show(ui, bar, foot.width(), commands);
        // After a click, the arrow keys must still turn the pages. Only Tab gives a slider the focus.
        if ui.input(|input| input.pointer.any_released()) && !ctx.text_edit_focused() {
            drop_focus(&ctx);
        }
    }

    /// The controls that only this view has.
    fn view_controls(&mut self, ui: &mut Ui, commands: &mut Vec<Command>) {
        let playing = self.editor.studies().playing(self.editor.open().active);
        if let Some(timeline) = self.editor.studies().of(playing).timeline() {
            self.editor
                .edit(UndoStep::Continue, |Edit { open, studies, .. }| {
                    open.document.edit_panel(playing, |panel| {
                        ui.horizontal(|ui| {
                            components::transport(
                                ui,
                                studies.of(playing),
                                &timeline,
                                panel,
                                &mut open.player,
                            );
                        });
                    });
                });
        } else if components::offers_search(self.editor.study()) {
            let is_running = self.editor.studies().are_searching();
            self.editor.edit_panel(|panel, study| {
                ui.horizontal(|ui| components::search(ui, study, is_running, panel, commands));
            });
        } else if let Some(switch) = self.editor.study().view().switch {
            self.editor
                .edit_panel(|panel, _| ui.checkbox((switch.value)(panel), switch.label));
        }
    }
}
