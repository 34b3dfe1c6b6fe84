//! The way back to an orbit from a heading, an irrational slope or a stop.

use egui::{Key, Modifiers};

use super::Window;
use crate::Kind;

fn with_the_best_path(mut window: Window) -> Window {
    window.load("r=0.25&view=shortest&any=true");
    window.wait_for("The best path found has");
    window.click("Load the best path");
    assert!(window.shows("Stops after 3.2"));
    window
}

#[test]
fn a_found_stop_goes_with_its_path_or_its_lawn_and_comes_back_with_undo() {
    for (field, text) in [("Slope", "8/5"), ("Start a", "0.3"), ("Lawn size", "3x2")] {
        let mut window = with_the_best_path(Window::new());
        window.enter("Blade radius r", "0.06");
        assert!(window.shows("Stops after 3.2"));

        for _ in 0..2 {
            window.enter(field, text);
            assert!(!window.shows("Stops after"), "{field}");
            window.press(Modifiers::COMMAND, Key::Z);
            assert!(window.shows("Stops after 3.2"), "{field}");
        }
    }
}

#[test]
fn a_found_stop_is_still_dropped_after_a_restart() {
    let folder = tempfile::tempdir().unwrap();
    with_the_best_path(Window::remembering(Some(folder.path()))).quit();

    let mut window = Window::remembering(Some(folder.path()));
    assert!(window.shows("Stops after 3.2"));
    window.enter("Rise p", "8/5");
    window.click("Best start");
    assert_eq!(window.document().orbit().kind(), Kind::Periodic);
}

#[test]
fn a_found_stop_stays_in_a_step_as_it_would_in_the_saved_lesson() {
    let mut window = with_the_best_path(Window::new());
    window.click("Add to lesson");
    window.click("Done");
    window.press(Modifiers::NONE, Key::F5);
    window.enter("Start a", "0.3");
    assert!(window.editor().is_suspended() && window.document().length.is_some());
}

#[test]
fn the_users_own_stop_stays_until_its_cross_is_clicked() {
    let mut window = with_the_best_path(Window::new());
    window.click("Stop early");
    window.enter("Length L", "6.02");
    window.enter("Segments N", "12");
    window.enter("Slope", "8/5");
    window.click("Best start");
    assert!(window.shows("Stops after 6.02 or 12 segments"));

    window.click("Remove the stop");
    assert!(!window.shows("Stops after") && window.document().orbit().kind() == Kind::Periodic);
}

#[test]
fn p_and_q_show_a_nearby_fraction_and_lead_back_to_an_orbit() {
    let mut window = Window::new();
    for (slope, shown, p, q) in [
        ("sqrt(2)", "sqrt(2)", "17", "12"),
        ("pi", "pi", "22", "7"),
        ("30°", "30°", "15", "26"),
        ("0.01 deg", "0.01°", "1", "30"),
        ("89.99°", "89.99°", "30", "1"),
    ] {
        window.enter("Slope", slope);
        let fields = ["Slope", "Rise p", "Run q"].map(|name| window.value_of(name));
        assert_eq!(fields, [shown, p, q]);
        assert!(window.shows("Stops after 100 segments") && !window.shows("Remove the stop"));

        // Typing the digits that are there already is a choice too.
        window.enter("Rise p", p);
        assert_eq!(window.value_of("Slope"), format!("{p}/{q}"));
    }

    window.enter("Slope", "pi");
    window.slide("Run q", 7.0 / 30.0, 9.0 / 30.0);
    assert_eq!(window.value_of("Slope"), "22/9");

    window.enter("Slope", "pi");
    window.click("Best start");
    assert_eq!(window.document().to_link(), "#a=1/44&p=22&q=7&r=0.06");
}

#[test]
fn a_fraction_sets_both_terms_from_any_of_three_fields() {
    let mut window = Window::new();
    for (field, text, terms) in [
        ("Rise p", "5/3", (5, 3)),
        ("Run q", "6/4", (6, 4)),
        ("Slope", "1.6", (8, 5)),
        ("Rise p", "1/0", (1, 0)),
        ("Rise p", "0", (1, 0)),
    ] {
        window.enter(field, text);
        assert_eq!((window.document().p, window.document().q), terms, "{text}");
    }
    assert!(window.shows("cannot both be 0"));
}

#[test]
fn the_sliders_reach_small_fractions_after_the_best_path_is_loaded() {
    let mut window = with_the_best_path(Window::new());
    let fields = ["Slope", "Rise p", "Run q"].map(|name| window.value_of(name));
    assert_eq!(fields, ["1.973", "2", "1"]);

    window.slide("Rise p", 2.0 / 30.0, 8.0 / 30.0);
    window.slide("Run q", 1.0 / 30.0, 5.0 / 30.0);
    window.click("Best start");
    window.enter("Blade radius r", "0.06");
    assert_eq!(window.value_of("Slope"), "8/5");
    assert!(
        window
            .verdict()
            .unwrap()
            .starts_with("The whole lawn is mown")
    );
}
