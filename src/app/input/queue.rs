//! Spreading quick input over as many frames as egui needs to follow it.
//!
//! egui looks at the pointer once a frame. It gives a press to whatever lies under the pointer's last place, and
//! drops a move that shares its frame with the release. Where frames are slow, a flick of a slider would stay
//! where it began, and a click could land on a neighbour.
//!
//! It also moves the focus only once a frame, and gives all of a frame's typing to one field. So the letters
//! before and after a Tab, an Enter or a click must reach it in different frames.

use egui::{Context, Event, Key, Pos2, RawInput};

/// An egui plugin that holds events back for later frames.
#[derive(Default)]
pub struct InputQueue {
    /// The events that are left for later frames, in their order.
    waiting: Vec<Event>,
    /// Where the pointer was pressed, while it is down.
    origin: Option<Pos2>,
    /// Whether the last frame had a Tab. The focus can need one more frame to arrive.
    is_focus_moving: bool,
}

fn is_tab(event: &Event) -> bool {
    matches!(
        event,
        Event::Key {
            key: Key::Tab,
            pressed: true,
            ..
        }
    )
}

/// Whether the event can take the focus from a field, or give it to one.
fn moves_focus(event: &Event) -> bool {
    matches!(
        event,
        Event::Key {
            key: Key::Tab | Key::Enter | Key::Escape,
            pressed: true,
            ..
        } | Event::PointerButton { .. }
    )
}

fn is_typing(event: &Event) -> bool {
    matches!(
        event,
        Event::Text(_) | Event::Paste(_) | Event::Ime(_) | Event::Key { pressed: true, .. }
    )
}

impl InputQueue {
    /// Takes the events of one frame. A pointer that stays within `slop` makes a click, which is never held
    /// up: a browser allows the clipboard and the keyboard only during one.
    fn next_frame(&mut self, slop: f32) -> Vec<Event> {
        let is_far = |from: Option<Pos2>, to| from.is_some_and(|from| from.distance(to) > slop);
        let mut button_at = None::<Pos2>;
        let mut has_dragged = false;
        let mut has_typed = false;
        let mut has_moved_focus = std::mem::take(&mut self.is_focus_moving);

        // The frame takes events until one would be lost, or go to the wrong widget, beside those before it.
        let mut count = 0;
        for event in &self.waiting {
            if (has_moved_focus && is_typing(event)) || (has_typed && moves_focus(event)) {
                break;
            }

            match *event {
                Event::PointerMoved(pos) | Event::PointerButton { pos, .. }
                    if is_far(button_at, pos) =>
                {
                    break;
                }
                Event::PointerMoved(pos) => has_dragged |= is_far(self.origin, pos),
                Event::PointerButton { pressed: false, .. } if has_dragged => break,
                Event::PointerButton { pos, pressed, .. } => {
                    button_at = Some(pos);
                    self.origin = pressed.then_some(pos);
                }
                Event::PointerGone => has_dragged = false,
                _ => {}
            }

            has_typed |= is_typing(event);
            has_moved_focus |= moves_focus(event);
            self.is_focus_moving |= is_tab(event);
            count += 1;
        }

        self.waiting.drain(..count).collect()
    }
}

impl egui::Plugin for InputQueue {
    fn debug_name(&self) -> &'static str {
        "input queue"
    }

    fn input_hook(&mut self, ctx: &Context, input: &mut RawInput) {
        self.waiting.append(&mut input.events);
        input.events = self.next_frame(ctx.options(|options| options.input_options.max_click_dist));
    }

    fn on_end_pass(&mut self, ui: &mut egui::Ui) {
        if !self.waiting.is_empty() {
            ui.ctx().request_repaint();
        }
    }
}
