//! A box for the user's own words. Unlike a field, it changes them at every key.

use egui::{Context, Id, Margin, Response, TextEdit, Ui};

use crate::app::render::theme;
use crate::message::Message;

fn marker() -> Id {
    Id::unique("writing")
}

/// Shows `edit` under the `name` that a screen reader says.
pub fn text_area(ui: &mut Ui, name: &Message, edit: TextEdit<'_>) -> Response {
    let name = name.to_string();
    let id = marker().with(&name);
    let response = ui.add(edit.id(id).margin(Margin::symmetric(7, 4)));
    ui.ctx()
        .accesskit_node_builder(id, |node| node.set_label(name));
    if response.has_focus() {
        ui.data_mut(|data| data.insert_temp(marker(), id));
    }
    // Going straight to another box ends a step of undo, as leaving them all does.
    if response.gained_focus() {
        ui.data_mut(|data| data.remove::<Id>(marker()));
    }
    response
}

/// Whether such a box is being typed in. All that is typed before it is left is one step of undo.
pub fn is_typing_in_text_area(ctx: &Context) -> bool {
    let last = ctx.data(|data| data.get_temp::<Id>(marker()));
    last.is_some_and(|id| ctx.memory(|memory| memory.has_focus(id)))
}

/// Where the field is that is being typed in.
pub fn typed_in(ctx: &Context) -> Option<egui::Rect> {
    if !ctx.text_edit_focused() {
        return None;
    }
    let id = ctx.memory(egui::Memory::focused)?;
    Some(ctx.read_response(id)?.rect)
}

/// Gives a dialog's `field` the focus if that `is_wanted`, once. On a phone it would bring up the keyboard, over the dialog.
pub fn focus_once(ui: &Ui, field: &Response, is_wanted: &mut bool) {
    if !ui.is_sizing_pass() && std::mem::take(is_wanted) && !theme::is_for_fingers(ui) {
        field.request_focus();
    }
}
