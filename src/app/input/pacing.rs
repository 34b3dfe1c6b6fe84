//! Spreading a quick gesture over as many frames as egui needs to follow it.
//!
//! egui looks at the pointer once a frame. It gives a press to whatever lies under the pointer's last place, and
//! drops a move that shares its frame with the release. Where frames are slow, a flick of a slider would stay
//! where it began, and a click could land on a neighbour.

use egui::{Context, Event, Pos2, RawInput};

#[derive(Default)]
pub struct Pacing {
    /// The events that are left for later frames, in their order.
    waiting: Vec<Event>,
    /// Where the pointer was pressed, while it is down.
    origin: Option<Pos2>,
}

impl Pacing {
    /// Takes the events of one frame. A pointer that stays within `slop` makes a click, which is never held
    /// up: a browser allows the clipboard and the keyboard only during one.
    fn next_frame(&mut self, slop: f32) -> Vec<Event> {
        let (mut button_at, mut has_dragged) = (None::<Pos2>, false);
        let is_far = |from: Option<Pos2>, to| from.is_some_and(|from| from.distance(to) > slop);
        let mut count = 0;
        for event in &self.waiting {
            match *event {
                Event::PointerMoved(pos) | Event::PointerButton { pos, .. }
                    if is_far(button_at, pos) =>
                {
                    break;
                }
                Event::PointerMoved(pos) => has_dragged |= is_far(self.origin, pos),
                Event::PointerButton { pressed: false, .. } if has_dragged => break,
                Event::PointerButton { pos, pressed, .. } => {
                    (button_at, self.origin) = (Some(pos), pressed.then_some(pos));
                }
                Event::PointerGone => has_dragged = false,
                _ => {}
            }
            count += 1;
        }
        self.waiting.drain(..count).collect()
    }
}

impl egui::Plugin for Pacing {
    fn debug_name(&self) -> &'static str {
        "pacing"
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
