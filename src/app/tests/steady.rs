//! The sliders and the row of views hold still, whatever else changes.

use egui::{Key, Modifiers, Rect, Role, vec2};
use egui_kittest::kittest::Queryable;

use super::Window;
use crate::app::components::RadiusScale;
use crate::app::render::theme;
use crate::document::{Document, View};
use crate::model::{Orbit, Slope};

fn sliders(window: &Window) -> [Rect; 4] {
    ["Start a", "Rise p", "Run q", "Blade radius r"]
        .map(|name| window.0.get_by_role_and_label(Role::Slider, name).rect())
}

#[test]
fn the_four_sliders_never_move() {
    for (size, is_touched) in [
        (vec2(1366.0, 700.0), false),
        (vec2(900.0, 650.0), false),
        (vec2(844.0, 390.0), true),
        (vec2(390.0, 844.0), true),
        (vec2(375.0, 667.0), true),
    ] {
        let mut window = Window::new();
        if is_touched {
            theme::suit_fingers(&window.0.ctx);
        }
        window.resize(size);
        let before = sliders(&window);

        let views = View::names().into_iter().map(|view| format!("view={view}"));
        let others = [
            "lawn=12x8m",
            "heading=30&length=6",
            "slope=phi",
            "p=6&q=4",
            "answers=false",
            "beside.a=1/16",
        ];
        for settings in views.chain(others.map(String::from)) {
            window.load(&settings);
            assert_eq!(sliders(&window), before, "{settings} at {size}");
        }

        window.enter("Start a", "7");
        assert!(window.shows("strictly between"));
        assert_eq!(sliders(&window), before, "a refusal at {size}");
        window.press(Modifiers::NONE, Key::Escape);

        window.press(Modifiers::NONE, Key::N);
        window.0.get_by_label("Done").click_accesskit();
        window.settle();
        window.press(Modifiers::NONE, Key::C);
        assert!(window.shows("Copied"), "{size}");
        assert_eq!(sliders(&window), before, "a lesson and a notice at {size}");

        if size.x < size.y {
            window.click("More");
            assert_eq!(sliders(&window), before, "the drawer at {size}");
        }
    }
}

#[test]
fn r_has_one_scale_for_every_orbit_of_the_sliders() {
    for lawn in ["1x1", "12x8", "1x50"] {
        let document = Document::from_link(&format!("#lawn={lawn}")).unwrap();
        let usual = RadiusScale::usual(document.lawn);

        for (p, q) in (0..=30).flat_map(|p| (0..=30).map(move |q| (p, q))).skip(1) {
            let orbit = Orbit::new(&document.start, Slope::new(p, q).unwrap()).on(document.lawn);
            let moved = RadiusScale::reaching(&orbit).position(0.06) - usual.position(0.06);
            assert!(moved.abs() < 1e-12, "{p}/{q} on {lawn}");
        }
    }
}

#[test]
fn a_drag_of_r_is_fine_near_the_covering_radius_and_snaps_to_it() {
    let mut window = Window::new();
    let covering = 21.0 / (25.0 * 89_f64.sqrt());
    let share = RadiusScale::usual(window.document().lawn).position(covering);
    let mark = window.on_slider("Blade radius r", share as f32);
    let far = window.on_slider("Blade radius r", 0.95);

    window.hover(far);
    window.button(far, true);
    let excess = [5.0, 4.0, 0.0, -4.0, -5.0].map(|points| {
        window.hover(mark + vec2(points, 0.0));
        window.settle();
        window.document().radius.to_f64() / covering - 1.0
    });

    assert!(excess.is_sorted_by(|one, next| one > next), "{excess:?}");
    assert!(
        excess[0] < 0.007 && excess[2].abs() < 1e-15 && excess[4] > -0.007,
        "{excess:?}"
    );
}

#[test]
fn the_shortest_path_tab_has_one_fixed_row() {
    const ROW: [&str; 5] = ["Periodic", "Slopes", "Any path", "Map", "Length"];
    let mut window = Window::new();
    window.load("r=1.2&view=shortest");
    let places =
        |window: &Window| ROW.map(|name| window.0.get_by_role_and_label(Role::Button, name).rect());
    let before = places(&window);
    assert!(before.is_sorted_by(|one, next| one.right() <= next.left()));

    for (index, view, any) in [
        (2, View::Shortest, true),
        (3, View::Map, true),
        (1, View::Slopes, false),
        (4, View::Length, false),
        (2, View::Shortest, true),
        (0, View::Shortest, false),
    ] {
        window.tap(before[index].center());
        assert_eq!((window.document().view, window.document().any), (view, any));
        assert_eq!(places(&window), before);
    }

    window.load("r=0.3&view=slopes&any=true");
    assert!(window.shows("its colour is the distance travelled"));
    window.click("Show this view without the search for any path");
    assert_eq!(
        (window.document().view, window.document().any),
        (View::Map, false)
    );
}
