//! After any use of the window, the four sliders give the verdict that `check` gives for their four numbers.

use egui::{Key, Modifiers, vec2};
use egui_kittest::kittest::Queryable;

use super::{Window, monkey};
use crate::document::{Document, Layers};
use crate::figure::wording::verdict;
use crate::figure::{Study, Text};
use crate::test_rounds::test_rounds;

const SLIDERS: [&str; 4] = ["Start a", "Rise p", "Run q", "Blade radius r"];
/// The buttons that take off what is shown as set.
const REMOVERS: [&str; 3] = ["Remove the stop", "Stop following r", "Stop comparing"];

/// Ways to the features that set something beside the four numbers, which chance alone seldom finds.
const ROUTES: [&[&str]; 6] = [
    &["Shortest path", "Map", "a tap"],
    &["Shortest path", "Any path", "Load the best path"],
    &["Shortest path", "Follow r"],
    &["Gallery", "A slope that never closes"],
    &["Gallery", "A race to the finish"],
    &["Compare", "Beside the shortest periodic cover"],
];

impl Window {
    /// Returns whether there was a button of this name.
    fn click_if_shown(&mut self, label: &str) -> bool {
        let button = self
            .0
            .query_all_by_role_and_label(egui::Role::Button, label)
            .next_back();
        let is_shown = button
            .inspect(egui_kittest::Node::click_accesskit)
            .is_some();
        self.settle();
        is_shown
    }

    fn go_to_the_workspace(&mut self) {
        self.shut_file_dialog();
        self.0.set_size(vec2(1366.0, 1300.0));
        self.settle();
        self.come_to_rest();
        self.press(Modifiers::NONE, Key::Escape);
        self.come_to_rest();
    }
}

fn wander(window: &mut Window, rng: &mut fastrand::Rng) {
    for _ in 0..8 {
        monkey::act(window, rng);
        window.0.run_steps(3);
        window.shut_file_dialog();
    }

    window.go_to_the_workspace();
    for label in ROUTES[rng.usize(..ROUTES.len())] {
        if *label == "a tap" {
            let picture = window.place_of("Picture of the view");
            window.tap(picture.lerp_inside([0.2 + 0.5 * rng.f32(), 0.2 + 0.5 * rng.f32()]));
        } else {
            window.click_if_shown(label);
        }
    }
    window.go_to_the_workspace();
}

/// Sets the four in any order, each by its field or by its slider.
fn set_the_four(window: &mut Window, rng: &mut fastrand::Rng) {
    let texts = [
        format!("{}/48", rng.u32(1..48)),
        rng.u32(1..=12).to_string(),
        rng.u32(1..=12).to_string(),
        format!("0.{:02}", rng.u32(2..40)),
    ];
    let mut controls: Vec<_> = SLIDERS.into_iter().zip(texts).collect();
    rng.shuffle(&mut controls);

    for (slider, text) in controls {
        // A slider that a typed value has widened would give an orbit too long to check quickly.
        if rng.bool() || window.value_of(slider).len() > 5 {
            window.enter(slider, &text);
        } else {
            window.slide(slider, 0.9, 0.1 + 0.4 * rng.f32());
        }
    }
}

/// The first line of `check` for the numbers that stand in the fields.
fn checked(window: &Window) -> (String, String) {
    let [a, p, q, r] = SLIDERS.map(|slider| window.value_of(slider));
    let lawn = window.value_of("Lawn size");

    let mut document = Document::default();
    document
        .set(&[("lawn", &lawn), ("a", &a), ("p", &p), ("q", &q), ("r", &r)])
        .unwrap();
    let line = Text::from(verdict::paragraph(&Study::new(document.clone()))).to_unicode();
    (line, document.to_link())
}

#[test]
fn the_four_numbers_give_the_verdict_of_check_after_any_use() {
    let mut window = Window::new();
    let mut rng = fastrand::Rng::with_seed(38);
    let mut removed = [0; REMOVERS.len()];

    for round in 0..test_rounds(24) {
        wander(&mut window, &mut rng);
        set_the_four(&mut window, &mut rng);
        for (remover, count) in REMOVERS.iter().zip(&mut removed) {
            *count += usize::from(window.click_if_shown(remover));
        }

        // These decide only whether the headline is the verdict.
        window.click_if_shown("Lawn");
        window.editor_mut().edit_panel(|panel, _| {
            panel.answers = true;
            panel.layers = Layers::default();
        });
        window.wait_until(|window| !window.0.state().is_measuring());
        window.settle();

        let (wanted, link) = checked(&window);
        let shown = window.verdict().unwrap();
        let shown = shown.replace(
            "All is mown, by a shortest periodic cover.",
            "The whole lawn is mown.",
        );
        assert_eq!(shown, wanted, "round {round}: {link}");
    }
    assert!(removed.iter().all(|count| *count > 0), "{removed:?}");
}
