//! Finding the finish, and the shortest path from a side.

use egui::{Key, Modifiers};
use egui_kittest::kittest::Queryable;

use super::Window;
use crate::app::platform::forgo_threads;
use crate::document::View;

#[test]
fn one_click_goes_to_the_finish() {
    let mut window = Window::new();
    window.load("a=1/2&slope=5/1&r=0.1&view=mowing");
    assert!(window.shows("≈ 9.17 at (0.398, 1)") && window.shows("is mown so far"));
    window.click("Finish");
    assert!(window.shows("mown already") && window.shows("travelled 9.17 of 10.20"));
}

#[test]
fn a_far_finish_and_its_curve_come_from_the_background() {
    let mut window = Window::new();
    window.load("slope=701408733/433494437&a=0.3&r=0.004&view=finish");
    window.wait_for("The lawn is finished after");
    window.wait_until(|window| !window.shows("being measured"));
    let wanted = crate::figure::header(&crate::figure::Study::new(window.document().clone()));
    assert_eq!(window.verdict(), Some(wanted));
}

#[test]
fn a_search_can_be_stopped_and_taken_up_and_its_path_loaded() {
    for has_threads in [true, false] {
        let mut window = Window::new();
        if !has_threads {
            forgo_threads(&window.0.ctx);
        }
        // This one takes minutes.
        window.load("lawn=1x2.639&r=0.43&gap=0.0001%25&view=shortest");
        window.click("Any path");
        window.wait_for("The best so far");
        window.click("Stop");
        window.wait_for("Continue");
        assert!(window.shows("The best so far") && window.shows("The search has not ended"));
        window.click("Continue");
        assert!(window.0.query_by_label("Stop").is_some());
        // Each run asks a question of its own, since an answer is remembered.
        let radius = if has_threads { "0.251" } else { "0.252" };
        window.load(&format!("r={radius}&view=shortest&any=true"));
        window.wait_for("The best path found has");
        assert!(window.0.query_by_label("Stop").is_none() && window.shows("floating point"));
        window.click("Load the best path");
        assert_eq!(window.document().view, View::Lawn);
        assert!(
            window
                .verdict()
                .unwrap()
                .starts_with("The whole lawn is mown")
        );
        assert!((3.0..3.25).contains(&window.document().orbit().length()));
        window.press(Modifiers::COMMAND, Key::Z);
        assert!(window.document().length.is_none() && window.shows("The best path found has"));
    }
}

#[test]
fn loading_a_path_from_the_left_side_turns_the_lawn_and_says_so() {
    let mut window = Window::new();
    window.load("lawn=3x2&r=1.01&view=shortest&any=true");
    window.wait_for("It is on the lawn turned to 2 × 3");
    window.click("Load the best path");
    assert_eq!(window.document().lawn.to_string(), "2x3");
    assert!(window.shows("The lawn was turned to 2 × 3") && window.shows("The whole lawn is mown"));
    assert!(window.document().orbit().length() < 2.86);
    window.press(Modifiers::COMMAND, Key::Z);
    assert!(!window.shows("The lawn was turned"));
}

#[test]
fn the_bound_is_called_proved_only_after_its_proof_which_can_be_saved() {
    let folder = tempfile::tempdir().unwrap();
    let mut window = Window::new();
    window.load("r=0.26&view=shortest&any=true");
    window.wait_for("Prove the bound");
    assert!(!window.shows("Proved"));
    window.click("Prove the bound");
    window.wait_for("Proved in exact arithmetic");
    window.click("Save the proof…");
    window.fill(
        "File name",
        &folder.path().join("mine").display().to_string(),
    );
    window.wait_for("Saved");
    assert!(crate::internal::is_proof(
        &std::fs::read(folder.path().join("mine.txt")).unwrap()
    ));
    window.enter("Blade radius r", "0.27");
    window.wait_for("Prove the bound");
    assert!(!window.shows("Proved in"));
}

#[test]
fn the_notice_of_a_proof_names_what_was_proved_and_goes_with_it() {
    let mut window = Window::new();
    // At this tie, less is proved than the search found.
    window.load("r=0.2&view=shortest&any=true");
    window.wait_for("Prove the bound");
    window.click("Prove the bound");
    window.wait_for("The lower bound 4.84868 is proved for r = 0.2.");

    let picture = window.frame();
    window.hover(window.on_slider("Blade radius r", 0.5));
    window.button(window.on_slider("Blade radius r", 0.5), true);
    window.settle();
    assert!(!window.shows("is proved"));
    assert_eq!(window.frame(), picture);
    window.button(window.on_slider("Blade radius r", 0.5), false);

    window.enter("Blade radius r", "0.11");
    window.wait_for("Prove the bound");
    window.0.get_by_label("Prove the bound").click();
    window.0.step();
    window.enter("Blade radius r", "0.3");
    window.wait_until(|window| window.0.state().visualizer.is_idle());
    window.settle();
    assert!(!window.shows("is proved"));
}
