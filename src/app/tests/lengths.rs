//! The curve of the shortest lengths in the window.

use super::Window;
use crate::app::platform::forgo_threads;
use crate::model::Verdict;

fn has_whole_curve(window: &Window) -> bool {
    let study = window.editor().study();
    let curve = study.length_curve_at_hand();
    curve.is_some_and(|curve| {
        curve.is_complete && Some(curve.request) == study.wanted_length_curve()
    })
}

#[test]
fn it_fills_in_with_or_without_threads_and_a_drag_loads_a_best_path() {
    // Each has a gap of its own, so that the second does not find the first's curve in the cache.
    for (has_threads, gap) in [(true, "0.03"), (false, "0.04")] {
        let mut window = Window::new();
        if !has_threads {
            forgo_threads(&window.0.ctx);
        }
        window.load(&format!("view=length&any=true&r=0.1&gap={gap}"));
        window.wait_until(has_whole_curve);
        assert!(window.shows("sampled at 400 blades"));

        window.drag(
            window.on_picture(0.2, 0.2),
            window.on_picture(0.25 / 0.6, 0.2),
        );
        let document = window.document();
        let orbit = document.orbit();
        assert!((document.radius.to_f64() - 0.25).abs() < 0.003 && orbit.length() < 3.45);
        assert_eq!(orbit.coverage(&document.radius).verdict, Verdict::Covered);
        assert!(has_whole_curve(&window));

        window.wheel(3.0);
        window.wait_until(|window| window.document().zoom.is_some() && has_whole_curve(window));
    }
}
