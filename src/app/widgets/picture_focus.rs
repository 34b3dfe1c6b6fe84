//! Whether the picture has the keyboard.
//!
//! egui gives the focus only to a widget that is tabbed to, or that asks for it. The picture also has it while no
//! widget does: at the start, and after whatever [hands it back](focus_picture). A press anywhere else takes it away,
//! so that typing which misses a field does nothing.

use egui::{Context, Id, Response};

/// What is kept from frame to frame, in egui's memory.
#[derive(Clone, Copy, Default)]
struct PictureFocus {
    is_lost: bool,
    /// The picture that last had egui's own focus.
    tabbed_to: Option<Id>,
}

fn with_state<T>(ctx: &Context, work: impl FnOnce(&mut PictureFocus) -> T) -> T {
    ctx.data_mut(|data| work(data.get_temp_mut_or_default(Id::unique("picture focus"))))
}

pub fn focus_picture(ctx: &Context) {
    with_state(ctx, |state| state.is_lost = false);
}

/// It is called before any widget is shown, and a picture that is pressed then takes the focus back.
pub fn unfocus_picture_on_press(ctx: &Context) {
    if ctx.input(|input| input.pointer.any_pressed()) {
        with_state(ctx, |state| state.is_lost = true);
    }
}

/// Gives the focus to a `picture` that is pressed or tabbed to.
pub fn offer_focus(picture: &Response) {
    if picture.has_focus() {
        with_state(&picture.ctx, |state| state.tabbed_to = Some(picture.id));
    }
    if picture.is_pointer_button_down_on() || picture.clicked() {
        focus_picture(&picture.ctx);
    }
}

pub fn picture_has_focus(ctx: &Context) -> bool {
    let focused = ctx.memory(egui::Memory::focused);
    with_state(ctx, |state| match focused {
        Some(_) => focused == state.tabbed_to,
        None => !state.is_lost,
    })
}
