//! Whether the user is in the middle of a change.

use egui::Context;

use crate::app::widgets;

/// Whether the user is in the middle of one change: a drag, a turn of the wheel, a held arrow key,
/// or a text.
pub fn is_in_gesture(ctx: &Context) -> bool {
    use egui::Key::{ArrowDown, ArrowLeft, ArrowRight, ArrowUp};
    let is_held = |input: &egui::InputState| {
        let arrows = [ArrowLeft, ArrowRight, ArrowUp, ArrowDown];
        input.pointer.any_down()
            || input.is_scrolling()
            || arrows.into_iter().any(|key| input.key_down(key))
    };
    ctx.input(is_held) || widgets::is_typing_in_text_area(ctx)
}
