//! What the window scrolls into view ends in view, and stays there, however long a frame takes.

use egui::{Key, Modifiers, Rect, Style, Vec2, vec2};
use egui_kittest::kittest::Queryable;

use super::Window;
use crate::app::render::theme;

/// The length of a frame in seconds, from a fast screen to a slow phone.
const FRAME_TIMES: [f32; 6] = [0.008, 0.016, 0.05, 0.13, 0.3, 1.0];

impl Window {
    /// A window with egui's animations, which the harness turns off.
    fn animated(size: Vec2, frame_time: f32) -> Self {
        let mut window = Self::with_frame_time(None, frame_time);
        window.0.ctx.all_styles_mut(|style| {
            style.animation_time = Style::default().animation_time;
            style.scroll_animation = Style::default().scroll_animation;
        });
        window.0.set_size(size);
        window.settle();
        window
    }

    /// Where the last widget of this name is in each frame of the next second, and for some frames more.
    fn track(&mut self, name: &str) -> Vec<Rect> {
        let frame_time = self.0.ctx.input(|input| input.predicted_dt);
        (0..(1.0 / frame_time) as usize + 10)
            .map(|_| {
                self.0.step();
                self.0.get_all_by_label(name).next_back().unwrap().rect()
            })
            .collect()
    }
}

#[test]
fn a_dialogs_field_comes_to_rest_above_a_phones_keyboard() {
    for frame_time in FRAME_TIMES {
        for height in [100.0, 120.0, 140.0, 180.0] {
            let mut window = Window::animated(vec2(844.0, 340.0), frame_time);
            theme::suit_fingers(&window.0.ctx);
            window.press(Modifiers::NONE, Key::N);
            window.type_in("Note", "");
            window.track("Note");

            window.0.set_size(vec2(844.0, height));
            let places = window.track("Note");
            let field = places[places.len() - 1];
            let close = window.0.get_by_label("Close").rect();
            let first_line = field.with_max_y(field.top() + 22.0);
            assert!(
                places[5..].iter().all(|place| *place == field)
                    && first_line.top() >= close.bottom()
                    && first_line.bottom() <= height,
                "{frame_time} s, {height} high: {places:?}"
            );
        }
    }
}

/// Whether the widget never moves down, as it would after scrolling too far.
fn only_rises(places: &[Rect]) -> bool {
    places.is_sorted_by(|before, after| after.top() <= before.top() + 0.5)
}

#[test]
fn an_opened_section_is_scrolled_to_and_not_past() {
    let resting_places = FRAME_TIMES.map(|frame_time| {
        let mut window = Window::animated(vec2(1280.0, 500.0), frame_time);
        let closed = window.0.get_by_label("Layers").rect();
        window.0.get_by_label("Layers").click_accesskit();
        let places = window.track("Layers");
        let open = places[places.len() - 1];
        assert!(
            only_rises(&places) && open.top() < closed.top() && open.top() + 200.0 < 500.0,
            "{frame_time} s: {places:?}"
        );
        open.top()
    });

    for top in resting_places {
        assert!((top - resting_places[0]).abs() < 1.5, "{resting_places:?}");
    }
}

#[test]
fn the_question_before_starting_again_is_scrolled_to_once() {
    for frame_time in FRAME_TIMES {
        let mut window = Window::animated(vec2(800.0, 400.0), frame_time);
        window.press(Modifiers::NONE, Key::X);
        window
            .0
            .get_by_label_contains("Show all steps")
            .click_accesskit();
        window.settle();
        window.0.get_by_label("Start again…").click_accesskit();
        window.0.step();
        let places = window.track("Erase it");
        let asked = places[places.len() - 1];
        assert!(asked.bottom() <= 400.0, "{frame_time} s: {places:?}");

        // The student can still look at the steps above it.
        window.hover(asked.center());
        window.wheel(3.0);
        let places = window.track("Erase it");
        assert!(
            places[places.len() - 1].top() > asked.top() + 50.0,
            "{frame_time} s: {places:?}"
        );
    }
}
