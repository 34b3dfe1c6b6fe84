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
        // A slide has heavier strokes, and wider margins round its picture.
        let area = window.frame().expand(40.0);
        let slopes = (0..12).map(|step| {
            let from =
                area.left_bottom() + vec2(area.width() * 0.2 + 70.0 + 4.0 * step as f32, -90.0);
            window.drag(from, area.right_top());
            window.document().slope().to_string()
        });
        assert_eq!(slopes.into_iter().any(|slope| slope != "1/3"), can_aim);
    }
}

#[test]
fn the_inner_half_of_the_arrow_moves_the_start() {
    let mut window = Window::new();
    window.load("a=0.2&p=1&q=1");
    let [start, tip] = arrow(&window);
    window.drag(start.lerp(tip, 0.35), window.on_picture(0.7, 0.0));
    assert!((window.document().start.to_f64() - 0.7).abs() < 0.03);
    assert_eq!(window.document().slope().to_string(), "1/1");
}
