//! The dialogs that open over the window, one at a time.

mod escape;
pub mod export;
pub mod files;
pub mod gallery;
pub mod help;
pub mod mark;
mod path;
mod pickers;
mod request;

use egui::{Align, Align2, Color32, Context, Frame, Id, Layout, Modal, Pos2, ScrollArea, Ui};

use super::state::draft::LessonDraft;
use super::state::export_choices::ExportChoices;
use super::widgets;
use crate::document::Document;
use crate::message::{Message, msg};
pub use path::PathPicker;
pub use pickers::PathPickers;
pub use request::Request;

/// In a window that is lower than this, in points, a dialog has hardly any margins.
const LOW: f32 = 300.0;

/// What a dialog shows and may change.
pub struct DialogInputs<'a> {
    pub document: &'a mut Document,
    pub draft: &'a mut LessonDraft,
    pub export_choices: &'a mut ExportChoices,
    /// A dialog starts no task while another is under way.
    pub is_idle: bool,
}

/// Shows a dialog's contents for one frame.
type Body = dyn FnMut(&mut Ui, DialogInputs<'_>) -> Option<Request>;

/// An open dialog. Its body keeps whatever state it needs.
pub struct Dialog {
    pub title: Message,
    width: f32,
    body: Box<Body>,
    /// The point of the picture that it stands by. Any other dialog stands in the middle, and dims the window.
    near: Option<Pos2>,
    /// Whether a task was started while it was open. It closes when that succeeds.
    pub awaits_task: bool,
}

impl Dialog {
    pub fn new(
        title: Message,
        width: f32,
        body: impl FnMut(&mut Ui, DialogInputs<'_>) -> Option<Request> + 'static,
    ) -> Self {
        Self {
            title,
            width,
            body: Box::new(body),
            near: None,
            awaits_task: false,
        }
    }

    /// This dialog by a point of the picture, which it leaves in sight. All that it changes is one step of undo.
    fn over_picture(self, near: Pos2) -> Self {
        Self {
            near: Some(near),
            ..self
        }
    }

    pub fn is_over_picture(&self) -> bool {
        self.near.is_some()
    }

    fn modal(&self, ctx: &Context, id: Id) -> Modal {
        /// The room between the point and the dialog.
        const CLEAR: f32 = 30.0;
        /// About the greatest height of such a dialog.
        const HEIGHT: f32 = 190.0;

        let Some(near) = self.near else {
            return Modal::new(id);
        };

        // A label starts out above its point, so the dialog stands below, or else well above.
        let screen = ctx.content_rect();
        let top = if near.y + CLEAR + HEIGHT < screen.bottom() {
            near.y + CLEAR
        } else {
            (near.y - 3.0 * CLEAR - HEIGHT)
                .min(screen.bottom() - HEIGHT)
                .max(0.0)
        };
        let spare = ((screen.width() - self.width) / 2.0 - CLEAR).max(0.0);
        let offset = egui::vec2((near.x - screen.center().x).clamp(-spare, spare), top);

        Modal::new(id)
            .area(Modal::default_area(id).anchor(Align2::CENTER_TOP, offset))
            .backdrop_color(Color32::TRANSPARENT)
    }

    /// Shows the dialog with `status` at its foot.
    pub fn ui(
        &mut self,
        ctx: &Context,
        inputs: DialogInputs<'_>,
        status: impl FnOnce(&mut Ui),
    ) -> Option<Request> {
        let title = self.title.to_string();
        let screen = ctx.content_rect().size();
        let spacing = &ctx.global_style().spacing;

        // A low page, such as one that a phone's keyboard has shrunk, has nothing to spare for margins.
        let (margin, clear) = if screen.y < LOW { (6, 4.0) } else { (18, 32.0) };
        let header = spacing.interact_size.y + spacing.item_spacing.y + 4.0;
        let room = screen - egui::vec2(48.0, header + 2.0 * f32::from(margin) + clear);

        let frame = Frame::popup(&ctx.global_style())
            .inner_margin(margin)
            .corner_radius(8);
        let modal = self.modal(ctx, Id::unique(&title)).frame(frame);
        let modal = modal.show(ctx, |ui| {
            ctx.accesskit_node_builder(ui.unique_id(), |node| {
                node.set_role(egui::Role::Dialog);
                node.set_label(title.as_str());
                node.set_modal();
            });
            ui.set_width(room.x.clamp(120.0, self.width));
            let is_closed = title_row(ui, &title);
            ui.add_space(4.0);

            // The status stands under the part that scrolls, so that it is always in sight.
            let status_id = Id::unique("height of the dialog's status");
            let status_height = ui.data(|data| data.get_temp(status_id)).unwrap_or(0.0);
            let height = (room.y - status_height).max(40.0);
            let body = ScrollArea::vertical()
                .animated(false)
                .max_height(height)
                .min_scrolled_height(height)
                .show(ui, |ui| {
                    let request = (self.body)(ui, inputs);
                    reveal_field(ui, height);
                    request
                });

            let top = ui.cursor().top();
            status(ui);
            let used = ui.cursor().top() - top;
            if (used - status_height).abs() > 0.5 {
                ui.data_mut(|data| data.insert_temp(status_id, used));
                ui.ctx().request_repaint();
            }

            if is_closed {
                Some(Request::Close)
            } else {
                body.inner
            }
        });

        if !escape::is_for_field(ctx) && modal.should_close() {
            Some(Request::Close)
        } else {
            modal.inner
        }
    }
}

/// A line of a form: a caption in a column of its own, then the controls.
pub fn row<R>(ui: &mut Ui, caption: Message, content: impl FnOnce(&mut Ui) -> R) -> R {
    let line = ui.horizontal_top(|ui| {
        ui.ctx().accesskit_node_builder(ui.unique_id(), |node| {
            node.set_role(egui::Role::Group);
            node.set_label(caption.to_string());
        });
        let used = ui.horizontal(|ui| ui.weak(caption)).inner.rect.width();
        ui.add_space((62.0 - used).max(0.0));

        ui.spacing_mut().item_spacing.x = 5.0;
        ui.horizontal_wrapped(content).inner
    });
    line.inner
}

/// Puts a dialog's two parts side by side, or one under the other if it `is_stacked`.
pub fn two_parts<R>(ui: &mut Ui, is_stacked: bool, parts: impl FnOnce(&mut Ui) -> R) -> R {
    let layout = if is_stacked {
        Layout::top_down(Align::Min)
    } else {
        Layout::left_to_right(Align::Min)
    };
    let size = egui::vec2(ui.available_width(), 0.0);
    ui.allocate_ui_with_layout(size, layout, parts).inner
}

/// A dialog's title, and its Close button. Returns whether that was clicked.
fn title_row(ui: &mut Ui, title: &str) -> bool {
    let row = ui.horizontal(|ui| {
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            let closes = ui.button(msg!("dialog-close")).clicked();
            let title = egui::Label::new(egui::RichText::new(title).heading()).truncate();
            ui.with_layout(Layout::left_to_right(Align::Center), |ui| ui.add(title));
            closes
        })
        .inner
    });
    row.inner
}

/// Scrolls to the field that is being typed in, once the dialog has been given another `height`.
///
/// The scroll area must not be animated. An animated one moves a frame late, so a request that is repeated in the next
/// frame counts twice, and the field swings to and fro.
fn reveal_field(ui: &Ui, height: f32) {
    /// How many frames the dialog may take to find its new place.
    const FRAMES: u64 = 3;

    let id = Id::unique("dialog's height");
    let frame = ui.ctx().cumulative_frame_nr();
    let until = ui.data_mut(|data| {
        let (old, until) = data.get_temp_mut_or(id, (height, 0_u64));
        if (std::mem::replace(old, height) - height).abs() > 0.5 {
            *until = frame + FRAMES;
        }
        *until
    });

    if frame < until
        && let Some(field) = widgets::typed_in(ui.ctx())
    {
        ui.scroll_to_rect(
            field.with_max_y(field.bottom().min(field.top() + height)),
            None,
        );
        ui.ctx().request_repaint();
    }
}
