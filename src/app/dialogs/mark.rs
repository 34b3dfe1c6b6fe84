//! The small dialog for a mark: its label, and what it is of. The picture follows each key.

use egui::{Align2, Key, Pos2, TextEdit, Ui};

use super::{Dialog, Request};
use crate::app::widgets;
use crate::document::Document;
use crate::document::marks::{Mark, Spot, checked_label};
use crate::error::Result;
use crate::figure::wording::marks::check_label;
use crate::message::msg;

/// The dialog's width, in points.
const WIDTH: f32 = 300.0;

/// What the dialog keeps while it is open.
struct MarkDialog {
    /// The mark's index among the document's.
    index: usize,
    /// The texts of the two fields.
    label: String,
    spot: String,
    /// The point and the cell that were clicked.
    choices: Option<[Spot; 2]>,
    wants_focus: bool,
}

/// The dialog for the `mark` with this `index`. It stands `near` a point of the window.
pub fn dialog(index: usize, mark: &Mark, choices: Option<[Spot; 2]>, near: Pos2) -> Dialog {
    let mut state = MarkDialog {
        index,
        label: mark.label.clone(),
        spot: mark.spot.typed(),
        choices,
        wants_focus: true,
    };
    let dialog = Dialog::new(msg!("dialog-title-mark"), WIDTH, move |ui, inputs| {
        state.ui(ui, inputs.document)
    });
    dialog.over_picture(near)
}

impl MarkDialog {
    fn ui(&mut self, ui: &mut Ui, document: &mut Document) -> Option<Request> {
        let Some(mark) = document.marks.get_mut(self.index) else {
            return Some(Request::Close);
        };

        let edit = TextEdit::singleline(&mut self.label)
            .align(Align2::LEFT_CENTER)
            .desired_width(f32::INFINITY)
            .hint_text(msg!("mark-label-hint"));
        let label = widgets::text_area(ui, &msg!("mark-label"), edit);
        widgets::focus_once(ui, &label, &mut self.wants_focus);
        let spot = ui.horizontal(|ui| self.spot_row(ui)).inner;

        let problem = self.apply(mark).err();
        ui.scope(|ui| {
            problem
                .as_ref()
                .map(|error| widgets::problem(ui, &error.sentence()))
        });

        let buttons = ui.horizontal(|ui| {
            let done = ui.add_enabled(problem.is_none(), widgets::primary(ui, msg!("mark-done")));
            [done.clicked(), ui.button(msg!("mark-delete")).clicked()]
        });
        let [is_done, is_deleted] = buttons.inner;
        if is_deleted {
            document.marks.remove(self.index);
        }

        let is_enter = ui.input(|input| input.key_pressed(Key::Enter));
        let entered = [label, spot]
            .into_iter()
            .find(|field| field.lost_focus() && is_enter);
        if problem.is_some()
            && let Some(field) = &entered
        {
            field.request_focus();
        }
        (is_done || is_deleted || (entered.is_some() && problem.is_none()))
            .then_some(Request::Close)
    }

    /// The choice of the point or its cell, and the field with either. Returns that field.
    fn spot_row(&mut self, ui: &mut Ui) -> egui::Response {
        if let Some([point, cell]) = &self.choices {
            let is_cell = matches!(Spot::read(&self.spot), Ok(Spot::Cell(_)));
            for (choice, label, is_chosen) in [
                (point, msg!("mark-point"), !is_cell),
                (cell, msg!("mark-cell"), is_cell),
            ] {
                if ui.selectable_label(is_chosen, label).clicked() {
                    self.spot = choice.typed();
                }
            }
        } else {
            ui.weak(msg!("mark-place"));
        }

        let edit = TextEdit::singleline(&mut self.spot)
            .align(Align2::LEFT_CENTER)
            .desired_width(f32::INFINITY);
        widgets::text_area(ui, &msg!("mark-place"), edit)
    }

    /// Gives the `mark` what has been typed. A label with a mistake in a formula is kept too, so that no typing is lost.
    fn apply(&self, mark: &mut Mark) -> Result<()> {
        mark.label = checked_label(&self.label)?;

        let moved = Mark {
            spot: Spot::read(&self.spot)?,
            ..mark.clone()
        };
        moved.check()?;
        *mark = moved;

        check_label(&mark.label)
    }
}
