//! Whether Escape is meant for a dialog, or only for a field in it.

use egui::{Context, Event, Id, Key};

/// What the open dialog's last frame was like.
#[derive(Clone, Copy, Default)]
struct LastFrame {
    pass: u64,
    /// Whether the user has done anything since the dialog opened.
    is_in_use: bool,
    is_in_field: bool,
}

/// Call it at the end of each frame of a dialog. Escape first leaves a field that the user has gone to or typed in.
/// A dialog that has only just opened, with the focus in its first field, closes at once.
pub fn is_for_field(ctx: &Context) -> bool {
    let id = Id::unique("dialog's last frame");
    let pass = ctx.cumulative_pass_nr();
    let last = ctx.data(|data| data.get_temp::<LastFrame>(id));
    let last = last
        .filter(|last| last.pass + 1 == pass)
        .unwrap_or_default();

    let now = LastFrame {
        pass,
        is_in_use: last.is_in_use || ctx.input(|input| input.events.iter().any(is_use)),
        is_in_field: ctx.text_edit_focused(),
    };
    ctx.data_mut(|data| data.insert_temp(id, now));

    // egui has already taken the focus from the field.
    now.is_in_use && last.is_in_field && ctx.input(|input| input.key_pressed(Key::Escape))
}

/// Whether this event is the user doing something, other than pressing Escape.
fn is_use(event: &Event) -> bool {
    match event {
        Event::Key { key, pressed, .. } => *pressed && *key != Key::Escape,
        Event::PointerButton { pressed, .. } => *pressed,
        Event::Text(_) | Event::Paste(_) | Event::AccessKitActionRequest(_) => true,
        _ => false,
    }
}
