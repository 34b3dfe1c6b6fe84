//! Giving the lawn another size, by typing and by its corner.

use egui::{Key, Modifiers, vec2};

use super::Window;

#[test]
fn a_lawn_is_typed_and_a_refused_one_leaves_the_last() {
    let mut window = Window::new();
    window.enter("Blade radius r", "15 cm");
    assert!(window.shows("the lawn has no unit"));
    window.press(Modifiers::NONE, Key::Escape);
    window.enter("Lawn size", "12 x 8 m");
    assert_eq!(window.document().radius.to_string(), "0.06");
    window.enter("Blade radius r", "15 cm");
    window.enter("Lawn size", "12 x 0");
    assert!(window.shows("each side must be greater than 0"));
    assert_eq!(
        window.document().to_link(),
        "#lawn=12x8%20m&a=0.02&p=8&q=5&r=0.15"
    );
    window.press(Modifiers::NONE, Key::Escape);
    for label in ["Shortest path", "Follow r", "Lawn"] {
        window.click(label);
    }
    assert!(
        window.verdict().unwrap().starts_with("All is mown")
            && window.shows("13.0°")
            && window.shows("640.4 m")
    );
    // The cover that follows r follows the lawn too.
    window.enter("Lawn size", "8 x 12 m");
    assert_eq!((window.document().p, window.document().q), (26, 9));
    window.slide("Blade radius r", 0.9, 1.0);
    assert!(window.document().radius.to_f64() > 8_f64.hypot(12.0));
}

#[test]
fn the_far_corner_is_dragged_to_round_sizes_as_one_step() {
    // With the second start the corner is a worst-case point, and has a marker on it.
    for (settings, off) in [("a=0.02", vec2(9.0, -9.0)), ("a=0.1", vec2(0.0, 0.0))] {
        let mut window = Window::new();
        window.load(settings);
        let before = window.document().clone();
        let frame = window.frame();
        let corner = frame.right_top() + off;
        window.drag(corner, corner + vec2(0.303, 0.395) * frame.width());
        assert_eq!(window.document().lawn.to_string(), "1.3x0.6");
        window.press(Modifiers::COMMAND, Key::Z);
        assert_eq!(*window.document(), before);
        // Past the bottom it is as thin as a step, and the side that was not moved is kept.
        window.drag(corner, corner + vec2(3.0, 1.1 * frame.height()));
        assert_eq!(window.document().lawn.to_string(), "1x0.05");
    }
}

#[test]
fn a_flight_to_a_gap_of_a_thin_lawn_ends_on_it() {
    for lawn in ["20x1", "1x4", "3x2"] {
        let mut window = Window::new();
        window.load(&format!("lawn={lawn}&r=0.1"));
        window.press(Modifiers::NONE, Key::G);
        window.wait_for("The worst-case point");
        let first = window.document().zoom;
        window.press(Modifiers::NONE, Key::G);
        window.wait_until(|window| !window.editor().open().player.is_running());
        assert!(window.document().zoom != first && window.shows("The worst-case point"));
    }
}
