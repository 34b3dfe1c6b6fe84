//! Which finger is the pointer.
//!
//! eframe presses and releases its pointer for every finger that comes and goes, and forgets to release it when
//! a touch is cancelled. So its pointer events for touches are dropped, and made again here from one finger.

use egui::{Event, Modifiers, PointerButton, Pos2, Role, TouchId, TouchPhase};

/// A finger that has moved this many points is dragging, and not just resting.
const SLOP: f32 = 8.0;
/// A place outside the window, where releasing the pointer clicks nothing.
const NOWHERE: Pos2 = egui::pos2(-1000.0, -1000.0);

/// The finger that is the pointer.
struct Leader {
    /// The touch event that started it.
    touch: Event,
    id: TouchId,
    at: Pos2,
    from: Pos2,
    on: Option<Role>,
    has_moved: bool,
}

/// The fingers that are on the screen.
#[derive(Default)]
pub struct Fingers {
    leader: Option<Leader>,
    /// The fingers that egui has been told about. Two of them make a pinch.
    known: Vec<TouchId>,
}

fn button(pos: Pos2, pressed: bool) -> Event {
    Event::PointerButton {
        pos,
        button: PointerButton::Primary,
        pressed,
        modifiers: Modifiers::NONE,
    }
}

impl Fingers {
    /// `role_at` tells a slider and a picture from the rest.
    pub fn filter(&mut self, events: &mut Vec<Event>, role_at: impl Fn(Pos2) -> Option<Role>) {
        let mut kept = Vec::new();
        // eframe sends its pointer events just before the touch event that they belong to.
        let mut own = 0;

        for event in std::mem::take(events) {
            let Event::Touch { id, phase, pos, .. } = event else {
                kept.push(event);
                continue;
            };

            // Drop the pointer events that eframe made for this touch.
            let made = match (phase, &kept[own..]) {
                (TouchPhase::Start, [.., Event::PointerButton { pressed: true, .. }])
                | (TouchPhase::Move, [.., Event::PointerMoved(_)]) => 1,
                (
                    TouchPhase::End,
                    [
                        ..,
                        Event::PointerButton { pressed: false, .. },
                        Event::PointerGone,
                    ],
                ) => 2,
                _ => 0,
            };
            kept.truncate(kept.len() - made);

            if phase == TouchPhase::Start {
                self.touch_down(
                    Leader {
                        touch: event,
                        id,
                        at: pos,
                        from: pos,
                        on: role_at(pos),
                        has_moved: false,
                    },
                    &mut kept,
                );
            } else {
                self.follow(event, id, phase, pos, &mut kept);
            }
            own = kept.len();
        }
        *events = kept;
    }

    fn touch_down(&mut self, finger: Leader, events: &mut Vec<Event>) {
        match &self.leader {
            Some(leader) if leader.on == Some(Role::Image) && finger.on == Some(Role::Image) => {
                self.known.push(finger.id);
                return events.push(finger.touch);
            }
            Some(leader) if leader.has_moved || leader.on == Some(Role::Slider) => return,
            // The first finger was only resting, so the new one takes over as the pointer.
            Some(_) => self.give_up(events),
            None => {}
        }
        // egui takes a finger that holds still for a right click, and would let go of the slider.
        if finger.on != Some(Role::Slider) {
            self.known.push(finger.id);
            events.push(finger.touch.clone());
        }
        events.extend([Event::PointerMoved(finger.at), button(finger.at, true)]);
        self.leader = Some(finger);
    }

    fn follow(
        &mut self,
        touch: Event,
        id: TouchId,
        phase: TouchPhase,
        pos: Pos2,
        events: &mut Vec<Event>,
    ) {
        match self.leader.as_mut().filter(|leader| leader.id == id) {
            Some(_) if phase == TouchPhase::Cancel => return self.give_up(events),
            Some(leader) if phase == TouchPhase::Move => {
                leader.at = pos;
                leader.has_moved = leader.has_moved || pos.distance(leader.from) > SLOP;
                events.push(Event::PointerMoved(pos));
            }
            Some(leader) => {
                events.extend([button(leader.at, false), Event::PointerGone]);
                self.leader = None;
            }
            None => {}
        }

        if self.known.contains(&id) {
            self.known
                .retain(|known| *known != id || phase == TouchPhase::Move);
            events.push(touch);
        }
    }

    /// Releases the pointer. A drag ends where it is, and a pressed button is not clicked.
    fn give_up(&mut self, events: &mut Vec<Event>) {
        let Some(mut leader) = self.leader.take() else {
            return;
        };

        let at = if leader.has_moved || leader.on.is_some() {
            leader.at
        } else {
            NOWHERE
        };
        events.push(Event::PointerMoved(at));
        if at == NOWHERE {
            // Send `PointerGone` before the release, so that no drag starts.
            events.push(Event::PointerGone);
        }
        events.extend([button(at, false), Event::PointerGone]);

        if self.known.contains(&leader.id)
            && let Event::Touch { phase, .. } = &mut leader.touch
        {
            *phase = TouchPhase::Cancel;
            self.known.retain(|known| *known != leader.id);
            events.push(leader.touch);
        }
    }
}
