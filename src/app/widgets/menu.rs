//! A menu that scrolls where the window is too low for it.

use egui::{Response, ScrollArea, TextWrapMode, Ui};

use crate::message::Message;

/// The height that a menu leaves for the bar that it opens from, and for its own frame.
const CLEARANCE: f32 = 64.0;

/// Shows the menu's button, and its `items` while it is open. Returns the response of the button.
pub fn menu(ui: &mut Ui, label: Message, items: impl FnOnce(&mut Ui)) -> Response {
    let height = (ui.ctx().content_rect().height() - CLEARANCE).max(CLEARANCE);
    let menu = ui.menu_button(label, |ui| {
        let area = ScrollArea::vertical()
            .max_height(height)
            .min_scrolled_height(height);
        area.show(ui, |ui| {
            // The scroll bar must widen the menu, and not break its items into lines.
            ui.style_mut().wrap_mode = Some(TextWrapMode::Extend);
            items(ui);
            follow_focus(ui);
        });
    });
    menu.response
}

/// Scrolls to the item that the keyboard has just reached.
fn follow_focus(ui: &Ui) {
    let focused = ui.memory(egui::Memory::focused);
    if let Some(item) = focused.and_then(|id| ui.ctx().read_response(id))
        && item.layer_id == ui.layer_id()
        && item.gained_focus()
    {
        ui.scroll_to_rect(item.rect, None);
    }
}
