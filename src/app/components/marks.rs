//! Making marks on a picture, and moving, editing and deleting them, by pointer or by keyboard.

use egui::{CursorIcon, Id, InputState, Key, Pos2, Response, Role, Sense, Ui};
use kurbo::Vec2;

use super::picture::{ShownPicture, arrow_keys};
use crate::app::render::coordinates::{from_rect, to_point};
use crate::app::widgets;
use crate::document::Document;
use crate::document::marks::MAX_OFFSET;
use crate::figure::PlacedMark;
use crate::figure::marking::{self, NewMark};
use crate::figure::wording::marks::name;
use crate::message::msg;

/// An arrow key moves a label by this many points, and ten times as far with Shift.
const KEY_STEP: f64 = 4.0;

/// A mark that the user wants to write on.
pub enum MarkToEdit {
    New(Box<NewMark>),
    /// By its index among the document's marks.
    Existing(usize),
}

/// A request for the mark's dialog, which is to stand by this point of the window.
pub struct MarkRequest {
    pub mark: MarkToEdit,
    pub near: Pos2,
}

impl ShownPicture<'_> {
    /// The new mark at the point that was `clicked`, or else the keyboard's if that `has_asked`.
    pub fn new_mark(&self, clicked: Option<Pos2>, has_asked: bool) -> Option<MarkRequest> {
        let (mark, near) = if let Some(pos) = clicked {
            (
                marking::mark_at(self.study, self.drawing, to_point(pos), self.reach)?,
                pos,
            )
        } else if has_asked {
            (
                marking::mark_by_keyboard(self.study, self.drawing)?,
                self.response.rect.center(),
            )
        } else {
            return None;
        };

        Some(MarkRequest {
            mark: MarkToEdit::New(Box::new(mark)),
            near,
        })
    }

    /// Makes each mark's label a button that can be dragged. Returns the one that was clicked.
    pub fn edit_marks(&self, ui: &Ui, document: &mut Document) -> Option<MarkRequest> {
        let mut request = None;
        let mut deleted = None;

        for (number, placed) in self.drawing.targets.marks.iter().enumerate() {
            // The picture was drawn before this frame's edits, which may have removed the mark.
            let Some(mark) = document.marks.get_mut(placed.index) else {
                continue;
            };
            let id = Id::unique(("mark", self.response.id, number));
            let response = ui.interact(from_rect(placed.handle), id, Sense::click_and_drag());
            let label = msg!("mark-name", mark = name(mark));
            let response = widgets::with_accessible_name(response, Role::Button, label)
                .on_hover_cursor(CursorIcon::Grab);

            let shift = label_shift(ui, &response, placed);
            if shift != Vec2::ZERO && !mark.label.is_empty() {
                mark.offset = Some(offset(placed, shift));
            }

            let is_deleted = |input: &InputState| {
                input.key_pressed(Key::Delete) || input.key_pressed(Key::Backspace)
            };
            if response.has_focus() && ui.input(is_deleted) {
                deleted = Some(placed.index);
            } else if response.clicked() || response.secondary_clicked() {
                request = Some(MarkRequest {
                    mark: MarkToEdit::Existing(placed.index),
                    near: from_rect(placed.handle).center_bottom(),
                });
            }
        }

        if let Some(index) = deleted {
            document.marks.remove(index);
            widgets::focus_picture(ui.ctx());
        }
        request
    }
}

/// How far a drag or the arrow keys move a label from where it was drawn.
fn label_shift(ui: &Ui, response: &Response, placed: &PlacedMark) -> Vec2 {
    // The label keeps its place under the pointer, even after the edge of the picture has held it back.
    let grip_id = response.id.with("grip");
    if response.drag_started()
        && let Some(origin) = ui.input(|input| input.pointer.press_origin())
    {
        ui.data_mut(|data| data.insert_temp(grip_id, placed.handle.center() - to_point(origin)));
    }

    let is_dragged = response.dragged() && ui.input(InputState::multi_touch).is_none();
    if is_dragged && let Some(pos) = response.interact_pointer_pos() {
        let grip: Vec2 = ui.data(|data| data.get_temp(grip_id)).unwrap_or_default();
        return to_point(pos) + grip - placed.handle.center();
    }

    if !response.has_focus() {
        return Vec2::ZERO;
    }
    let arrows = arrow_keys(ui, response);
    let factor = if ui.input(|input| input.modifiers.shift) {
        10.0
    } else {
        1.0
    };
    Vec2::new(arrows.x, -arrows.y) * KEY_STEP * factor
}

/// The offset of a label that has moved by `shift` on the page, to three decimals.
fn offset(placed: &PlacedMark, shift: Vec2) -> Vec2 {
    let from_spot = placed.handle.center() + shift - placed.spot;
    let share = |length: f64, whole: f64| {
        ((1000.0 * length / whole).round() / 1000.0 + 0.0).clamp(-MAX_OFFSET, MAX_OFFSET)
    };
    Vec2::new(
        share(from_spot.x, placed.plot_size.width),
        share(-from_spot.y, placed.plot_size.height),
    )
}
