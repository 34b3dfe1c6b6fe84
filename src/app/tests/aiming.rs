//! Dragging the start's arrow.

use egui::{Key, Modifiers, Pos2, Vec2, vec2};

use super::Window;
use crate::document::Contents;

/// The start and the tip of its arrow, where the whole lawn is shown.
fn arrow(window: &Window) -> [Pos2; 2] {
    let start = window.on_picture(window.document().start.to_f64() as f32, 0.0);
    let heading = window.document().orbit().heading().to_radians() as f32;
    [start, start + 42.0 * Vec2::angled(-heading)]
}

fn aim(window: &mut Window, degrees: f32, distance: f32) -> String {
    let [start, tip] = arrow(window);
    window.drag(tip, start + distance * Vec2::angled(-degrees.to_radians()));
    window.document().slope().to_string()
}

#[test]
fn a_longer_pull_has_finer_steps_and_one_drag_is_one_step_of_undo() {
    let mut window = Window::new();
    window.load("a=0.2&p=1&q=3");
    let towards = (13.0_f32 / 8.0).atan().to_degrees();
    assert_eq!(aim(&mut window, towards, 120.0), "5/3");
    assert_eq!(aim(&mut window, towards, 600.0), "13/8");
    assert_eq!(aim(&mut window, 100.0, 200.0), "1/0");
    window.press(Modifiers::COMMAND, Key::Z);
    assert_eq!(window.document().slope().to_string(), "13/8");
    assert_eq!(
        (window.document().start.to_f64(), window.document().zoom),
        (0.2, None)
    );
}

#[test]
fn on_a_rectangle_the_path_heads_for_the_pointer() {
    let mut window = Window::new();
    window.load("lawn=3x2&a=0.2&heading=20&r=0.2");
    assert_eq!(aim(&mut window, 45.0, 300.0), "3/2");
}

#[test]
fn a_lawn_that_is_wholly_in_view_stays_there() {
    let mut window = Window::new();
    window.load("p=1&q=1&a=0.5");
    let from = window.on_picture(0.3, 0.45);
    window.drag(from, from + vec2(200.0, 100.0));
    assert_eq!(window.document().zoom, None);
}

#[test]
fn an_exercise_that_fixes_a_term_fixes_the_arrow() {
    for (free, can_aim) in [("'a', 'p', 'r'", false), ("'p', 'q'", true)] {
        let text = format!("[[step]]\na = 0.2\np = 1\nq = 3\nfree = [{free}]");
        let lesson = Contents::from_toml(&text).unwrap().into_lesson();
        let mut window = Window::new();
        window
            .0
            .state_mut()
            .open_contents(Contents::Lesson(lesson), None);
        window.settle();

        // A slide has heavier strokes, and its margins and its arrow grow with them.
        let weight = (1272.0 * 1292.0 * 9.0 / 16.0_f32).sqrt() / 450.0;
        let area = window.place_of("Picture of the view");
        let left = area.left() + 50.0 * weight;
        let width = area.width() - 76.0 * weight;
        let start = egui::pos2(left + 0.2 * width, area.bottom() - 48.0 * weight);
        let tip =
            start + vec2(3.0, -1.0).normalized() * crate::figure::aim::ARROW_LENGTH as f32 * weight;

        window.drag(tip, area.center());
        assert_eq!(window.document().slope().to_string() != "1/3", can_aim);
    }
}
