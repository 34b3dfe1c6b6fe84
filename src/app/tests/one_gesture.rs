//! A gesture does one thing.

use egui::{Event, Key, Modifiers, Pos2, TouchDeviceId, TouchId, TouchPhase, vec2};

use super::{Window, button};
use crate::document::Document;

impl Window {
    /// A finger comes down, moves or lifts. The first finger is also the pointer, as on a real screen.
    pub(super) fn touch(&mut self, finger: u64, phase: TouchPhase, pos: Pos2) {
        let mut events = vec![Event::Touch {
            device_id: TouchDeviceId(0),
            id: TouchId(finger),
            phase,
            pos,
            force: None,
        }];
        if finger == 0 {
            events.extend(match phase {
                TouchPhase::Start => vec![Event::PointerMoved(pos), button(pos, true)],
                TouchPhase::Move => vec![Event::PointerMoved(pos)],
                _ => vec![button(pos, false), Event::PointerGone],
            });
        }
        self.0.input_mut().events.extend(events);
        self.0.run_steps(2);
    }

    /// Presses the keys of `text`, wherever the focus is.
    fn press_keys(&mut self, text: &str) {
        for letter in text.chars().map(String::from) {
            self.0.key_press(Key::from_name(&letter).unwrap());
            self.0.event(Event::Text(letter));
            self.settle();
        }
    }
}

#[test]
fn a_pinch_only_zooms_even_if_its_first_finger_has_begun_to_drag() {
    for view in ["map", "radius", "area", "slopes", "length"] {
        for early in [0.0, 30.0] {
            let mut window = Window::new();
            window.load(&format!("view={view}&r=0.3"));
            let before = window.document().clone();
            let [one, other] = [0.4, 0.6].map(|x| window.on_picture(x, 0.5));

            window.touch(0, TouchPhase::Start, one);
            window.touch(0, TouchPhase::Move, one - vec2(early, 0.0));
            window.touch(1, TouchPhase::Start, other);
            for apart in [40.0, 80.0] {
                window.touch(0, TouchPhase::Move, one - vec2(apart, 0.0));
                window.touch(1, TouchPhase::Move, other + vec2(apart, 0.0));
            }
            window.touch(1, TouchPhase::End, other);
            window.touch(0, TouchPhase::Move, one);
            window.touch(0, TouchPhase::End, one);
            window.0.run_steps(10);

            let zoom = window.document().zoom;
            assert!(zoom.is_some(), "{view}");
            assert_eq!(*window.document(), Document { zoom, ..before }, "{view}");
        }
    }
}

#[test]
fn a_double_click_on_the_map_or_a_chart_only_resets_the_view() {
    for settings in [
        "view=map",
        "view=map&zoom=0.2;0.2;0.6;0.6",
        "view=radius&zoom=0.2;0.2;0.6;0.6",
    ] {
        let mut window = Window::new();
        window.load(&format!("r=0.3&{settings}"));
        let before = window.document().clone();

        let at = window.on_picture(0.4, 0.4);
        window.hover(at);
        for pressed in [true, false, true, false] {
            window.button(at, pressed);
        }
        window.0.run_steps(20);
        assert_eq!(
            *window.document(),
            Document {
                zoom: None,
                ..before.clone()
            },
            "{settings}"
        );

        window.tap(at);
        assert_ne!(window.document().start, before.start, "{settings}");
    }
}

#[test]
fn typing_that_misses_a_field_does_nothing() {
    let mut window = Window::new();
    window.click("Mowing");
    let before = window.document().clone();
    let field = window.place_of("Blade radius r, exact value");

    for miss in [
        field.center_top() - vec2(0.0, 4.0),
        field.center_bottom() + vec2(0.0, 2.0),
        field.right_center() + vec2(8.0, 0.0),
        field.left_center() - vec2(40.0, 0.0),
    ] {
        window.tap(miss);
        if !window.0.ctx.text_edit_focused() {
            window.press_keys("15 cm");
        }
        assert!(
            *window.document() == before && !window.shows("Copied"),
            "{miss}"
        );
        assert!(!window.editor().open().player.is_running());
        window.press(Modifiers::NONE, Key::Escape);
    }
}

#[test]
fn letters_act_while_the_picture_or_a_slider_has_the_focus() {
    let ways_to_the_focus: [fn(&mut Window); 5] = [
        |window| window.tap(window.on_picture(0.2, 0.3)),
        |window| window.tap(window.on_slider("Rise p", 8.0 / 30.0)),
        |window| window.press(Modifiers::NONE, Key::Escape),
        |window| window.click("Lawn"),
        |window| window.enter("Run q", "5"),
    ];
    let toggles = |window: &mut Window| {
        let before = window.document().magnifier;
        window.press_keys("m");
        window.document().magnifier != before
    };

    let mut window = Window::new();
    assert!(toggles(&mut window));
    for (index, give_focus) in ways_to_the_focus.into_iter().enumerate() {
        window.tap(window.place_of("Period").center());
        assert!(!toggles(&mut window), "{index}");
        give_focus(&mut window);
        assert!(toggles(&mut window), "{index}");
    }
}
