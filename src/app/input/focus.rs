//! The keyboard's focus.

use egui::{Context, FocusDirection};

/// Takes the focus from any control, which would otherwise use up the arrow keys of a presenter's clicker.
pub fn drop_focus(ctx: &Context) {
    ctx.memory_mut(|memory| {
        memory.move_focus(FocusDirection::None);
        if let Some(id) = memory.focused() {
            memory.surrender_focus(id);
        }
    });
}
