//! What is typed is not lost, one change is one step of undo, and no gesture feeds on itself.

use egui::{Event, Key, Modifiers, Pos2, Role};
use egui_kittest::kittest::Queryable;

use super::{Window, button};
use crate::document::{Caption, Document};

const START: &str = "Start a, exact value";

fn undo(window: &mut Window) {
    window.press(Modifiers::COMMAND, Key::Z);
}

#[test]
fn a_command_takes_the_value_that_is_being_typed() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("lawn.toml");
    let mut window = Window::new();
    for start in ["1/7", "2/7"] {
        window.type_in(START, start);
        window.press(Modifiers::COMMAND, Key::S);
        if window.shows("Save the document") {
            window.fill("File name", &path.display().to_string());
        }
        window.wait_for("Saved");
        assert_eq!(Document::open(&path).unwrap().start.to_string(), start);
    }
    window.type_in("Rise p, exact value", "3");
    window.0.get_by_label("Best start").click_accesskit();
    window.settle();
    assert_eq!(window.document().start.to_string(), "1/6");
}

#[test]
fn a_refused_value_stops_the_command_until_it_is_dropped() {
    let mut window = Window::new();
    window.type_in(START, "7");
    window.press(Modifiers::COMMAND, Key::S);
    assert!(
        !window.shows("Save the document") && window.shows("Nothing was done. a cannot be \"7\"")
    );
    window.click("Export…");
    assert!(!window.shows("Export a figure"));
    window.press(Modifiers::NONE, Key::Escape);
    assert!(!window.shows("cannot be"));
    window.press(Modifiers::COMMAND, Key::S);
    assert!(window.shows("Save the document"));
}

#[test]
fn a_figure_is_made_with_what_is_typed_or_not_at_all() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("lawn.png");
    let mut window = Window::new();
    window.press(Modifiers::COMMAND, Key::E);
    window.type_in("File name", &path.display().to_string());
    window.type_in("Figure width", "20000");
    for button in ["Export", "Copy to clipboard"] {
        window.click(button);
        assert!(
            window.shows("No figure was made")
                && window.0.state().visualizer.is_idle()
                && !path.exists()
        );
    }
    window.type_in("Figure width", "200");
    window.0.get_by_role(Role::MultilineTextInput).focus();
    window.0.step();
    window.0.event(Event::Text("x".repeat(1001)));
    window.settle();
    window.click("Export");
    assert!(window.shows("No figure was made. A caption may have") && !path.exists());
    window.type_in("Your caption", "Short");
    window.settle();
    window.click("Export");
    window.wait_for("Saved");
    assert_eq!(Document::open(&path).unwrap().pixels(0), 200);
}

#[test]
fn typing_outlasts_a_sweep_of_the_same_value() {
    let mut window = Window::new();
    window.click("Sweep a");
    window.type_in(START, "1/7");
    window.settle();
    window.press(Modifiers::NONE, Key::Enter);
    assert!(
        window.document().start.to_string() == "1/7" && !window.editor().open().player.is_running()
    );
}

#[test]
fn a_caption_is_one_step_of_undo() {
    let mut window = Window::new();
    window.press(Modifiers::COMMAND, Key::E);
    window.0.get_by_role(Role::MultilineTextInput).focus();
    for letter in ["", "l", "a", "w", "n"] {
        window.0.event(Event::Text(letter.into()));
        window.settle();
    }
    window.click("Close");
    assert_eq!(window.document().caption, Caption::Own("lawn".into()));
    undo(&mut window);
    assert_eq!(window.document().caption, Caption::Automatic);
}

#[test]
fn each_edit_during_a_run_is_one_step_and_the_run_is_another() {
    for (opener, run) in [("Mowing", "Play"), ("Lawn", "Sweep r")] {
        let mut window = Window::new();
        window.click(opener);
        let before = window.document().clone();
        window.click(run);
        window.enter("Run q", "7");
        window.slide("Rise p", 0.9, 0.5);
        assert!(window.editor().open().player.is_running());
        for terms in [(8, 7), (8, 5)] {
            undo(&mut window);
            assert_eq!((window.document().p, window.document().q), terms);
        }
        assert_ne!(*window.document(), before);
        undo(&mut window);
        assert_eq!(*window.document(), before);
    }
}

#[test]
fn a_typed_value_and_the_drag_that_ends_it_are_two_steps() {
    let mut window = Window::new();
    window.type_in(START, "1/7");
    window.slide("Rise p", 0.9, 0.5);
    undo(&mut window);
    assert_eq!(
        (
            window.document().start.to_string().as_str(),
            window.document().p
        ),
        ("1/7", 8)
    );
}

fn following() -> Window {
    let mut window = Window::new();
    for label in ["Shortest path", "Follow r", "Lawn"] {
        window.click(label);
    }
    window
}

#[test]
fn a_sweep_that_is_followed_keeps_its_range() {
    let mut window = following();
    let needed = window.editor().study().covering_radius().unwrap();
    window.click("Sweep r");
    let mut min = 1.0_f64;
    let mut max = 0.0_f64;
    for _ in 0..260 {
        window.0.step();
        let share = window.document().radius.to_f64() / needed;
        min = min.min(share);
        max = max.max(share);
    }
    assert!(
        (0.07..0.09).contains(&min) && (1.1..1.2).contains(&max),
        "{min} to {max}"
    );
}

#[test]
fn a_held_pointer_holds_its_value() {
    let mut window = following();
    window.click("Charts");
    window.click("Missed area");
    let at = window.on_picture(0.2, 0.5);
    window.hover(at);
    window.button(at, true);
    window.0.step();
    let first = window.document().clone();
    window.0.run_steps(40);
    assert!(first.radius.to_f64() < 0.04 && *window.document() == first);

    // Past the side of a block of the construction, the start stays in that block.
    let mut window = Window::new();
    window.enter("Rise p", "101");
    window.click("Why it works");
    let start = window.on_picture(2.02 / 8.0, 0.0);
    let beyond = window.on_picture(1.1, 0.0);
    window.drag(start, beyond);
    assert!((7.9..8.0).contains(&(window.document().start.to_f64() * 101.0)));
}

/// The events of a drag, or with no way to go, of a click.
fn stroke(from: Pos2, to: Pos2) -> Vec<Event> {
    vec![
        Event::PointerMoved(from),
        button(from, true),
        Event::PointerMoved(from.lerp(to, 0.5)),
        Event::PointerMoved(to),
        button(to, false),
    ]
}

#[test]
fn a_drag_ends_in_the_same_place_however_few_frames_see_it() {
    let mut window = Window::new();
    let on_rail = [0.3, 0.6].map(|share| window.on_slider("Start a", share));
    let on_lawn = [0.5, 0.3].map(|share| window.on_picture(share, share));
    for [from, to] in [on_rail, on_lawn] {
        let start = "zoom=0.4;0.4;0.6;0.6";
        window.load(start);
        let before = window.document().clone();
        window.drag(from, to);
        let slowly = window.document().clone();
        assert_ne!(slowly, before);
        // The frame ends after this many of the events.
        for cut in 0..5 {
            window.load(start);
            for events in <[_; 2]>::from(stroke(from, to).split_at(cut)) {
                window.0.input_mut().events.extend_from_slice(events);
                window.0.step();
            }
            window.settle();
            let quickly = window.document();
            assert_eq!(quickly.start, slowly.start, "{cut}");
            let corner = |document: &Document| document.zoom.unwrap().x0;
            assert!((corner(quickly) - corner(&slowly)).abs() < 1e-6, "{cut}");
        }
    }
}

#[test]
fn a_click_counts_where_it_was_made_though_the_pointer_has_moved_on() {
    let mut window = Window::new();
    let [best, export] =
        ["Best start", "Export…"].map(|name| window.0.get_by_label(name).rect().center());
    let events = &mut window.0.input_mut().events;
    events.extend(stroke(best, best));
    events.push(Event::PointerMoved(export));
    window.settle();
    assert_eq!(window.document().start.to_string(), "0.0625");
    assert!(!window.shows("Export a figure"));
}
