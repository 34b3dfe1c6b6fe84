//! The blade's rim, and the magnifier beside the lawn.

use egui::{Key, Modifiers, Pos2, vec2};
use egui_kittest::kittest::Queryable;

use super::Window;

/// The covering radius of the default orbit.
fn covering() -> f32 {
    21.0 / (25.0 * 89_f32.sqrt())
}

/// The point at `distance` from the blade's centre, on the line to the worst-case point (0.5, 0.6).
fn from_centre(window: &Window, distance: f32) -> Pos2 {
    let along = (distance - covering()) / 89_f32.sqrt();
    window.on_picture(0.5 + 8.0 * along, 0.6 + 5.0 * along)
}

#[test]
fn the_rim_sets_r_and_snaps_to_the_tie() {
    let mut window = Window::new();
    window.drag(from_centre(&window, 0.06), from_centre(&window, 0.04));
    assert!((window.document().radius.to_f64() - 0.04).abs() < 0.001);

    window.drag(from_centre(&window, 0.04), from_centre(&window, 0.087));
    assert_eq!(window.document().radius.to_string(), "21/(25√89)");

    // At the tie the rim lies under the marker, which a click would zoom to.
    window.drag(from_centre(&window, covering()), from_centre(&window, 0.12));
    assert!(
        window
            .verdict()
            .unwrap()
            .starts_with("The whole lawn is mown")
    );
    assert!(window.document().zoom.is_none());

    window.press(Modifiers::COMMAND, Key::Z);
    assert!(window.verdict().unwrap().starts_with("An exact tie"));
}

#[test]
fn with_the_answers_hidden_the_rim_does_not_find_the_tie() {
    let mut window = Window::new();
    window.load("answers=false");
    window.drag(from_centre(&window, 0.06), from_centre(&window, 0.087));
    assert!((window.document().radius.to_f64() - 0.087).abs() < 0.001);
}

#[test]
fn on_a_laptop_the_magnifier_stands_beside_the_lawn_and_zooms_to_its_gap() {
    let mut window = Window::new();
    window.resize(vec2(1366.0, 700.0));
    let lawn = window.frame();
    window.enter("Blade radius r", "0.089");

    let inset = window
        .0
        .get_by_label("Zoom to what the magnifier shows")
        .rect();
    assert!(inset.left() > lawn.right() && window.frame() == lawn);
    assert!(window.0.ctx.content_rect().contains_rect(inset));

    window.tap(inset.center());
    window.wait_until(|window| !window.editor().open().player.is_zooming());
    let middle = window.document().zoom.unwrap().center();
    assert!(middle.distance((0.5, 0.6).into()) < 1e-4);
}
