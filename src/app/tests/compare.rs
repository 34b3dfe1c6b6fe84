//! Two panels, made and moved with the mouse.

use egui::{Key, Modifiers};

use super::Window;
use crate::document::{Document, PanelId, View};

impl Window {
    fn panels(&self) -> [Document; 2] {
        PanelId::BOTH.map(|side| self.document().panel(side))
    }

    fn compare(&mut self, item: &str) {
        self.click("Compare");
        self.click(item);
    }
}

#[test]
fn one_click_puts_the_best_start_beside_this_one() {
    let mut window = Window::new();
    window.compare("Beside the best start");
    assert!(
        window.shows("in panel 1. 7.5% of the lawn")
            && window.shows("in panel 2. The whole lawn is mown")
    );
    window.enter("Blade radius r", "0.05");
    window.enter("Start a", "0.3");
    let [first, second] = window.panels();
    assert_eq!(
        [&first, &second].map(|panel| format!("{} {}", panel.start, panel.radius)),
        ["0.3 0.05", "0.0625 0.05"]
    );
    // A click on a picture gives it the sliders.
    window.tap(window.frame_of("in panel 2").lerp_inside([0.53, 0.45]));
    window.enter("Start a", "0.7");
    assert_eq!(
        window.panels().map(|panel| panel.start.to_string()),
        ["0.3", "0.7"]
    );
    window.click("Stop comparing");
    assert!(window.document().beside.is_none() && window.document().start.to_string() == "0.7");
    for _ in 0..5 {
        window.press(Modifiers::COMMAND, Key::Z);
    }
    assert_eq!(*window.document(), Document::default());
}

#[test]
fn the_shortest_cover_beside_an_orbit_follows_the_shared_blade() {
    let mut window = Window::new();
    window.compare("Beside the shortest periodic cover");
    for to in [0.2, 0.6] {
        window.slide("Blade radius r", 0.9, to);
        let [first, second] = window.panels();
        assert_eq!((first.p, first.q, &first.radius), (8, 5, &second.radius));
        assert_eq!(
            second.p.pow(2) + second.q.pow(2),
            crate::shortest(&first.radius).unwrap().m
        );
        assert!(window.shows("in panel 2. All is mown, by a shortest periodic cover"));
    }
}

#[test]
fn a_pinned_picture_stays_until_a_value_is_shared() {
    let mut window = Window::new();
    window.compare("Pin this picture");
    window.slide("Start a", 0.02, 0.6);
    window.slide("Rise p", 0.9, 0.5);
    window.enter("Blade radius r", "0.03");
    window.click("Mowing");
    assert_eq!(window.panels()[1], Document::default());
    window.click("What the panels share");
    window.click("Same blade");
    assert_eq!(
        window.panels().map(|panel| panel.radius.to_string()),
        ["0.03"; 2]
    );
}

#[test]
fn the_start_is_dragged_in_either_half_of_figure_one() {
    let mut window = Window::new();
    window.compare("Beside its construction");
    assert_eq!(
        window.panels().map(|panel| panel.view),
        [View::Lawn, View::Construction]
    );
    let frame = window.frame_of("in panel 2");
    window.drag(
        frame.lerp_inside([0.02, 1.0]),
        frame.lerp_inside([0.4, 1.0]),
    );
    assert!(
        window
            .panels()
            .iter()
            .all(|panel| (panel.start.to_f64() - 0.4).abs() < 0.005)
    );
    assert!(window.shows("Next step"));
}

#[test]
fn the_best_start_follows_the_slope_until_it_is_moved() {
    let mut window = Window::new();
    window.compare("Beside the best start");
    let second_start = |window: &Window| window.panels()[1].start.to_string();
    window.enter("Rise p", "3");
    assert_eq!(second_start(&window), "1/6");
    // 10/5 is 2/1.
    window.enter("Rise p", "10");
    assert_eq!(second_start(&window), "0.25");
    window.press(Modifiers::COMMAND, Key::Z);
    assert_eq!(
        (window.document().p, second_start(&window)),
        (3, "1/6".into())
    );
    window.click("Move panel 2");
    window.enter("Start a", "0.3");
    window.enter("Rise p", "7");
    assert_eq!(second_start(&window), "0.3");
}

#[test]
fn following_r_goes_when_its_document_goes() {
    for is_undone in [false, true] {
        let mut window = Window::new();
        if is_undone {
            window.load("beside.a=1/16");
        }
        window.press(Modifiers::NONE, Key::Num2);
        if is_undone {
            window.press(Modifiers::COMMAND, Key::Z);
        } else {
            window.load("beside.a=1/16");
        }
        window.press(Modifiers::NONE, Key::R);
        assert_ne!(window.document().radius, Document::default().radius);
        assert_eq!(window.panels().map(|panel| (panel.p, panel.q)), [(8, 5); 2]);
    }
}

#[test]
fn a_flight_does_not_outlive_its_panel() {
    let folder = tempfile::tempdir().unwrap();
    let mut window = Window::remembering(Some(folder.path()));
    for key in [Key::Num1, Key::O, Key::G, Key::K] {
        window.0.key_press(key);
        window.0.step();
    }
    assert!(window.document().beside.is_none() && window.document().zoom.is_some());
    window.assert_an_edit_is_kept(folder.path());
}

#[test]
fn a_drag_in_a_second_panel_that_plays_is_a_step_of_its_own() {
    let mut window = Window::new();
    window.load("view=mowing&beside.a=0.3&beside.progress=0.1");
    window.click("Move panel 2");
    window.click("Play");
    window.slide("Start a", 0.3, 0.7);
    assert!(window.editor().open().player.is_playing() && window.panels()[1].start.to_f64() > 0.6);
    window.press(Modifiers::COMMAND, Key::Z);
    let second = &window.panels()[1];
    assert!(second.start.to_string() == "0.3" && second.progress() > 0.1);
}
