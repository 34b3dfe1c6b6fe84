//! Whether the user is in the middle of a change.

use egui::Context;

use crate::app::widgets;

/// Whether the user is in the middle of one change: a drag, a turn of the wheel, a held arrow key,
/// or a text.
pub fn is_in_gesture(ctx: &Context) -> bool {
    use egui::Key::{ArrowDown, ArrowLeft, ArrowRight, ArrowUp};

    let arrows = [ArrowLeft, ArrowRight, ArrowUp, ArrowDown];
    let is_held = ctx.input(|input| {
        input.pointer.any_down()
            || input.is_scrolling()
            || arrows.into_iter().any(|key| input.key_down(key))
    });
    is_held || widgets::is_typing_in_text_area(ctx)
}
