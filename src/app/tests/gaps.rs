//! Going to a gap with the pointer and with the keys.

use egui::{Key, Modifiers, vec2};
use kurbo::Point;

use super::Window;
use crate::model::tracer;

impl Window {
    /// Checks by brute force that missed grass fills a fair share of the zoom, and returns its middle.
    #[track_caller]
    fn gap_on_screen(&mut self) -> Point {
        self.0.run_steps(30);
        let document = self.document();
        let zoom = document.zoom.unwrap();
        let (p, q) = document.slope().working_fraction();
        let path = tracer::trace(
            &document.start,
            p,
            q,
            document.segments.unwrap_or(999) as usize,
        );
        let spot = |index: u32| {
            let share = |step: u32| (f64::from(step) + 0.5) / 50.0;
            zoom.origin() + zoom.width() * kurbo::Vec2::new(share(index % 50), share(index / 50))
        };
        let missed = (0..2500).map(spot).filter(|point| {
            crate::model::geometry::LAWN.contains(*point)
                && tracer::distance(&path, *point) > document.radius.to_f64()
        });
        let count = missed.count();
        assert!((25..1500).contains(&count), "{count} in {zoom}");
        zoom.center()
    }
}

#[test]
fn a_click_on_a_marker_ends_with_its_gap_on_screen() {
    let mut window = Window::new();
    window.load("r=0.089");
    let beside_the_ring = window.on_picture(0.375, 0.4) + vec2(4.0, -3.0);
    window.hover(beside_the_ring);
    assert!(window.shows("The worst-case point (3/8, 2/5) is 21/(25√89)"));
    window.tap(beside_the_ring);
    assert!(window.gap_on_screen().distance(Point::new(0.375, 0.4)) < 1e-12);
    assert!(window.shows("(3/8, 2/5) is 21/(25√89) ≈ 0.08904 from the path: missed"));
    window.press(Modifiers::COMMAND, Key::Z);
    assert_eq!(window.document().zoom, None);

    for orbit in ["a=1/2&r=0.3179", "slope=phi&segments=30&r=0.05"] {
        window.load(orbit);
        let [x, y] = window.document().orbit().worst_points(1)[0];
        window.tap(window.on_picture(x as f32, y as f32));
        assert!(window.gap_on_screen().distance(Point::new(x, y)) < 1e-12);
        window.click("Reset view");
        assert_eq!(window.document().zoom, None);
    }
}

#[test]
fn the_wheel_locks_on_to_a_marker() {
    let mut window = Window::new();
    window.load("r=0.089");
    window.hover(window.on_picture(0.5, 0.6) + vec2(4.0, 3.0));
    let is_close = |window: &Window| {
        window
            .document()
            .zoom
            .is_some_and(|zoom| zoom.width() <= 5e-4)
    };
    window.repeat_until(2000, is_close, |window| window.wheel(0.25));
    window.gap_on_screen();
}

#[test]
fn a_key_goes_through_all_the_gaps() {
    let mut window = Window::new();
    window.load("a=0.1&slope=3/2&r=0.194");
    let mut seen = Vec::new();
    for _ in 0..7 {
        window.press(Modifiers::NONE, Key::G);
        seen.push(window.gap_on_screen());
    }
    let is_new = |index: &usize| {
        seen[..*index]
            .iter()
            .all(|old| old.distance(seen[*index]) > 0.1)
    };
    assert_eq!((0..7).filter(is_new).count(), 6);
    assert!(seen[0].distance(seen[6]) < 1e-12);
}

#[test]
fn a_drag_of_the_start_snaps_to_best_and_singular_starts() {
    let mut window = Window::new();
    let mut from = 0.02;
    for (to, wanted) in [(0.3125, "0.3125"), (0.5, "0.5")] {
        let near = window.on_picture(to, 0.0) + vec2(2.0, 0.0);
        window.drag(window.on_picture(from, 0.0), near);
        assert_eq!(window.document().start, wanted.parse().unwrap());
        from = to;
    }
}
