//! Presentation mode: one view, or one step of a lesson, with a few controls at its foot.

use egui::{Rect, Ui, UiBuilder, Vec2};

use super::foot_buttons::{FootButton, FootButtons, is_phone};
use super::{Visualizer, blank};
use crate::app::command::Command;
use crate::app::components::{self, PageInputs, SliderLayout, SliderSet, stop};
use crate::app::input::focus::drop_focus;
use crate::app::platform;
use crate::app::render::theme;
use crate::app::state::editor::{Edit, UndoStep};
use crate::document::lesson::FreeSliders;
use crate::figure::PageKind;
use crate::message::{Message, msg};

/// The controls have their usual size on a screen of this size, and grow with a larger one.
const SLIDE: Vec2 = egui::vec2(1280.0, 720.0);

/// The height of the student's progress marks.
const MARKS: f32 = 18.0;
/// The room above the controls.
const CLEARANCE: f32 = 4.0;

/// In less width than this there is no button for the full screen. F5 still gives it.
const ROOM_FOR_FULL_SCREEN: f32 = 520.0;

/// The state of presentation mode.
#[derive(Default)]
pub struct Presentation {
    /// The zoom to go back to.
    zoom: f32,
    wants_sliders: Option<bool>,
    pub fills_screen: bool,
    pub is_blank: bool,
}

/// Paints in the room that it is given.
type PaintMarks = dyn FnOnce(&Ui, Rect);

/// What a presentation shows with the document, in one frame. A lesson may change any of it.
pub struct Slide {
    pub kind: PageKind,
    /// The values that the pointer may change in the picture.
    pub free: FreeSliders,
    pub sliders: Option<SliderSet>,
    /// Whether a stop is shown beside the sliders, where it can be removed.
    pub shows_stop: bool,
    pub buttons: FootButtons,
    /// Paints the line above the buttons, if there is to be one.
    pub marks: Option<Box<PaintMarks>>,
}

impl Visualizer {
    pub fn begin_presenting(&mut self) {
        self.presentation.get_or_insert_with(|| Presentation {
            zoom: self.ctx.zoom_factor(),
            ..Presentation::default()
        });
        drop_focus(&self.ctx);
    }

    pub fn fills_screen(&self) -> bool {
        self.presentation
            .as_ref()
            .is_some_and(|shown| shown.fills_screen)
    }

    pub fn fill_screen(&mut self) {
        if let Some(presentation) = &mut self.presentation {
            presentation.fills_screen = true;
            platform::fill_screen(&self.ctx, true);
        }
    }

    /// Presents on the full screen, or leaves a presentation that fills it.
    pub fn toggle_presentation(&mut self) {
        if self.fills_screen() {
            return self.leave_presentation();
        }

        self.notice = None;
        self.begin_presenting();
        self.fill_screen();
    }

    /// Goes back to the workspace, with the user's own document.
    pub fn leave_presentation(&mut self) {
        let Some(presentation) = self.presentation.take() else {
            return;
        };
        self.editor.resume();
        self.ctx.set_zoom_factor(presentation.zoom);
        if presentation.fills_screen {
            platform::fill_screen(&self.ctx, false);
        }
    }

    /// Shows the black screen if the presenter has asked for it, and returns whether it has.
    pub fn show_if_blank(&mut self, ui: &Ui) -> bool {
        match &mut self.presentation {
            Some(presentation) if presentation.is_blank => {
                presentation.is_blank = blank::show(ui);
                true
            }
            _ => false,
        }
    }

    /// Whether the user has shown or hidden the sliders.
    pub fn wants_sliders(&self) -> Option<bool> {
        self.presentation.as_ref()?.wants_sliders
    }

    /// On a phone they start hidden.
    fn has_sliders(&self) -> bool {
        self.wants_sliders().unwrap_or(!is_phone(&self.ctx))
    }

    pub(super) fn toggle_sliders(&mut self) {
        let has_sliders = self.has_sliders();
        if let Some(presentation) = &mut self.presentation {
            presentation.wants_sliders = Some(!has_sliders);
        }
    }

    /// The slide of the view, with no lesson.
    pub fn slide(&self) -> Slide {
        Slide {
            kind: PageKind::Slide,
            free: FreeSliders::default(),
            sliders: self.has_sliders().then(|| self.slider_set()),
            shows_stop: self.has_sliders() && stop::description(self.editor.study()).is_some(),
            buttons: self.foot_buttons(),
            marks: None,
        }
    }

    fn foot_buttons(&self) -> FootButtons {
        let is_phone = is_phone(&self.ctx);
        let has_sliders = self.has_sliders();
        let sliders = if has_sliders {
            msg!("present-hide-the-sliders")
        } else {
            msg!("present-show-the-sliders")
        };
        let next = if is_phone {
            Message::verbatim("→")
        } else {
            msg!("present-next-with-arrow")
        };

        let details = FootButton::new(msg!("picture-details"), Command::Details);
        let sliders = FootButton::new(sliders, Command::Sliders).selected(has_sliders);
        let tour = FootButton::new(msg!("present-start-the-tour"), Command::Tour);
        let full_screen = FootButton::new(msg!("present-full-screen"), Command::Present);
        let leave = FootButton::new(msg!("command-leave-presentation"), Command::Leave);
        let previous = FootButton::new(msg!("present-previous"), Command::PreviousView);

        let page_view = &self.page_view;
        let offers_full_screen =
            !self.fills_screen() && page_view.foot_width() >= ROOM_FOR_FULL_SCREEN;
        FootButtons {
            is_phone,
            question: Vec::new(),
            details: page_view
                .has_details()
                .then_some(details.selected(page_view.shows_details)),
            sliders: Some(sliders.labelled(msg!("present-sliders"))),
            lesson: Some(tour.labelled(msg!("present-tour"))),
            full_screen: offers_full_screen.then_some(full_screen),
            leave: leave.labelled(msg!("present-leave")),
            previous: previous.labelled(Message::verbatim("←")),
            place: None,
            next: FootButton::new(msg!("present-next"), Command::NextView).labelled(next),
        }
    }

    /// The page view, with its few controls at the end of the text.
    pub fn present(&mut self, ui: &mut Ui, slide: Slide, commands: &mut Vec<Command>) {
        let ctx = ui.ctx().clone();
        let zoom = (ctx.viewport_rect().size() * ctx.zoom_factor() / SLIDE)
            .min_elem()
            .clamp(1.0, 4.0);
        if (zoom - ctx.zoom_factor()).abs() > 0.05 {
            ctx.set_zoom_factor(zoom);
        }

        let Slide {
            kind,
            free,
            sliders,
            shows_stop,
            buttons,
            marks,
        } = slide;

        // The page keeps room for the controls, whose height depends on the width that it gives them.
        let playing = self.editor.studies().playing(self.editor.open().active);
        let has_own_row = self.editor.studies().of(playing).timeline().is_some()
            || self.editor.study().view().switch.is_some()
            || components::offers_search(self.editor.study());
        let row = theme::row_height(ui);
        let own_rows = usize::from(has_own_row) + usize::from(shows_stop);
        let above_rows = CLEARANCE + if marks.is_some() { MARKS } else { 0.0 };
        let height = |width: f64| {
            let rows = own_rows + buttons.rows(width as f32);
            let sliders = sliders.map_or(0.0, |set| set.height(width as f32, row));
            f64::from(above_rows + row * rows as f32 + sliders)
        };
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
        if let Some(paint) = marks {
            paint(ui, bar.with_min_y(bar.top() - MARKS).with_max_y(bar.top()));
        }

        let controls = &mut ui.new_child(
            UiBuilder::new()
                .id_salt("foot")
                .max_rect(foot.with_min_y(foot.top() + CLEARANCE)),
        );
        controls.scope(|ui| shows_stop.then(|| self.stop_line(ui)));
        controls.scope(|ui| self.view_controls(ui, commands));
        controls
            .scope(|ui| sliders.map(|set| self.sliders(ui, set, SliderLayout::OnSlide, commands)));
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
            self.editor.edit(UndoStep::Continue, |edit| {
                ui.horizontal(|ui| components::search(ui, edit.open, edit.studies, commands));
            });
        } else if let Some(switch) = self.editor.study().view().switch {
            self.editor
                .edit_panel(|panel, _| ui.checkbox((switch.value)(panel), switch.label));
        }
    }
}
