//! The black screen that a presenter can show in place of a slide.

use egui::{Color32, Event, Id, Role, Sense, Ui};

use crate::app::input::focus::drop_focus;
use crate::app::widgets;
use crate::message::msg;

/// Shows it, and returns whether it stays. The next key or click ends it, and does nothing else.
pub fn show(ui: &Ui) -> bool {
    let screen = ui.ctx().viewport_rect();
    ui.painter().rect_filled(screen, 0.0, Color32::BLACK);
    let response = ui.interact(screen, Id::unique("blank"), Sense::hover());
    widgets::with_accessible_name(response, Role::Label, msg!("present-blank"));
    let is_ended = ui.input(|input| input.events.iter().any(is_press));
    if is_ended {
        drop_focus(ui.ctx());
        ui.ctx().request_repaint();
    }
    !is_ended
}

fn is_press(event: &Event) -> bool {
    matches!(
        event,
        Event::Key {
            pressed: true,
            repeat: false,
            ..
        } | Event::PointerButton { pressed: true, .. }
    )
}
