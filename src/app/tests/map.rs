//! Loading paths from the map.

use egui::{Key, Modifiers, Pos2, vec2};
use egui_kittest::kittest::Queryable;

use super::Window;
use crate::app::platform::forgo_threads;
use crate::model::Verdict;

/// The point of the window at this heading and start.
fn on_map(window: &Window, degrees: f32, start: f32) -> Pos2 {
    let frame = window.frame();
    frame
        .with_max_x(frame.right() - 40.0)
        .lerp_inside([degrees / 90.0, 1.0 - start])
}

fn covers(window: &Window) -> bool {
    let document = window.document();
    document.orbit().coverage(&document.radius).verdict == Verdict::Covered
}

#[test]
fn a_drag_loads_a_path_as_far_as_its_finish_and_the_keys_move_it() {
    let mut window = Window::new();
    window.load("view=map&r=0.3");
    let before = window.document().clone();
    window.drag(on_map(&window, 10.0, 0.7), on_map(&window, 38.0, 0.4));
    let orbit = window.document().orbit();
    assert!((orbit.heading() - 38.0).abs() < 0.3 && (orbit.start().to_f64() - 0.4).abs() < 0.01);
    let finish = orbit.finish(&before.radius).unwrap().length;
    assert!(covers(&window) && orbit.length() < 1.002 * finish);
    window.press(Modifiers::COMMAND, Key::Z);
    assert_eq!(*window.document(), before);

    window.tap(on_map(&window, 38.0, 0.4));
    window
        .0
        .get_by_label_contains("Picture of the view")
        .focus();
    window.settle();
    window.press(Modifiers::SHIFT, Key::ArrowLeft);
    let turned = orbit.heading() - window.document().orbit().heading();
    assert!((turned - 5.0).abs() < 0.2 && covers(&window), "{turned}");
}

#[test]
fn a_click_near_a_marked_cover_loads_that_very_orbit() {
    let mut window = Window::new();
    window.load("view=map&r=0.15");
    window.tap(on_map(&window, 33.69, 0.25) + vec2(3.0, 2.0));
    assert_eq!(window.document().slope().to_string(), "2/3");
    assert_eq!(window.document().start.to_string(), "0.25");
}

#[test]
fn it_sharpens_to_the_screen_with_or_without_threads_and_follows_the_blade() {
    for has_threads in [true, false] {
        let mut window = Window::new();
        window.0.set_size(vec2(700.0, 420.0));
        if !has_threads {
            forgo_threads(&window.0.ctx);
        }
        for radius in ["0.3", "0.5"] {
            window.load(&format!("view=map&r={radius}"));
            window.wait_until(|window| {
                let study = window.editor().study();
                study
                    .map_at_hand()
                    .is_some_and(|map| Some(map.request) == study.wanted_map())
            });
        }
    }
}
