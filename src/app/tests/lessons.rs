//! Making a lesson, and being taught one.

use std::fs;
use std::path::Path;

use egui::{Event, Key, Modifiers, Role};
use egui_kittest::kittest::Queryable;

use super::Window;
use crate::app::state::editor::UndoStep;
use crate::document::lesson::{Goal, Passage};
use crate::document::{Contents, Document};

impl Window {
    pub fn add_step(&mut self, title: &str) {
        self.click("Add to lesson");
        self.type_in("Title", title);
        self.click("Done");
    }

    pub fn titles(&self) -> String {
        let steps = self
            .editor()
            .draft()
            .lesson
            .iter()
            .flat_map(|lesson| &lesson.steps);
        steps.map(|step| step.text(Passage::Title)).collect()
    }

    pub fn open_file(&mut self, path: &Path) {
        self.press(Modifiers::COMMAND, Key::O);
        self.fill("File name", &path.display().to_string());
        self.wait_for("Opened");
    }
}

#[test]
fn steps_are_made_and_arranged_and_every_change_is_undone() {
    let mut window = Window::new();
    assert!(!window.shows("Lesson title"));
    for (title, r) in [("A", "0.1"), ("B", "0.2"), ("C", "0.3")] {
        window.enter("Blade radius r", r);
        window.add_step(title);
    }
    let mut seen = vec![window.titles()];
    for (button, titles) in [
        ("Earlier", "ACB"),
        ("Duplicate", "ACCB"),
        ("Later", "ACBC"),
        ("Delete", "ACB"),
    ] {
        window.click(button);
        assert_eq!(window.titles(), titles);
        seen.push(window.titles());
    }
    let [from, to] =
        ["Step 3: B", "Step 1: A"].map(|card| window.0.get_by_label(card).rect().center());
    window.drag(from, to);
    assert_eq!(window.titles(), "BAC");
    for titles in seen.into_iter().rev() {
        window.press(Modifiers::COMMAND, Key::Z);
        assert_eq!(window.titles(), titles);
    }
    window.click("Step 1: A");
    assert_eq!(window.document().radius.to_string(), "0.1");
    window.enter("Start a", "1/7");
    window.click("Update picture");
    window.click("Step 2: B");
    window.click("Step 1: A");
    assert_eq!(window.document().start.to_string(), "1/7");
    for _ in 0..20 {
        window.press(Modifiers::COMMAND, Key::Z);
    }
    assert!(!window.shows("Lesson title") && *window.document() == Document::default());
}

#[test]
fn the_author_is_warned_of_a_goal_that_is_met_or_out_of_reach() {
    let mut window = Window::new();
    window.load("a=1/16&r=0.05");
    window.click("Add to lesson");
    window.click("A best start");
    window.wait_for("met from the start");
    window.click("Mow it all");
    window.wait_for("This can be solved");
    for slider in ["Rise p", "Run q", "Blade radius r"] {
        window
            .0
            .get_by_role_and_label(Role::CheckBox, slider)
            .click();
        window.settle();
    }
    window.wait_for("No way was found");
    window.type_in("Note", r"$\nosuch$");
    window.wait_for("The note has a mistake");
    assert_eq!(
        window.editor().draft().step().unwrap().goal,
        Some(Goal::Covered)
    );
}

#[test]
fn an_exercise_hides_its_answer_and_leaves_only_its_free_sliders() {
    let mut window = Window::new();
    window.press(Modifiers::NONE, Key::X);
    window.click("Next");
    window.click("Next");
    let posed = window.document().clone();
    assert!(!window.shows("Blade radius r") && window.shows("Fixed: slope 7/5, r = 0.065"));
    for key in [Key::R, Key::B, Key::Num3] {
        window.press(Modifiers::NONE, key);
    }
    assert_eq!(*window.document(), posed);
    window.click("Check");
    assert!(
        window.verdict().unwrap().starts_with("Not yet. Some grass") && !window.shows("Aim for")
    );
    window.enter("Start a", "0.3");
    assert!(!window.shows("Not yet") && !window.shows("Solved"));
    window.enter("Start a", "0.07");
    assert!(window.verdict().unwrap() == "Solved." && window.shows("Aim for"));
    window.click("Next");
    window.click("Previous");
    assert!(window.document().start.to_string() == "0.07" && window.shows("Aim for"));
    window.click("Show me");
    assert!(
        window.shows("One solution is a = 1/14.") && window.document().start.to_string() == "1/14"
    );
}

#[test]
fn a_lesson_and_its_place_outlast_a_restart() {
    let folder = tempfile::tempdir().unwrap();
    let restart = |mut window: Window| {
        eframe::App::on_exit(window.0.state_mut(), None);
        Window::remembering(Some(folder.path()))
    };
    let mut window = Window::remembering(Some(folder.path()));
    window.add_step("A");
    window.add_step("B");
    window.click("Present");
    window.click("Next");
    let mut window = restart(window);
    assert!(window.shows("2 of 2"));
    window.click("Leave presentation");
    let window = restart(window);
    assert!(
        window.titles() == "AB"
            && window.shows("Lesson title")
            && window.editor().draft().is_unsaved()
    );
    fs::write(folder.path().join("lesson.toml"), "[[step]]\nr = -1").unwrap();
    assert!(restart(window).shows("set aside as damaged-1.toml"));
}

#[test]
fn opening_another_file_never_drops_a_lesson_unasked() {
    let folder = tempfile::tempdir().unwrap();
    let [document, other, own] =
        ["lawn", "other", "own"].map(|name| folder.path().join(format!("{name}.toml")));
    fs::write(&document, "r = 0.2").unwrap();
    fs::write(
        &other,
        "[[step]]\ntitle = \"X\"\nask = \"Why?\"\nanswer = \"Because.\"",
    )
    .unwrap();
    let mut window = Window::new();
    window.add_step("A");
    window.open_file(&document);
    window.open_file(&other);
    assert!(window.shows("Why?") && !window.shows("Because.") && window.titles() == "A");
    window.press(Modifiers::NONE, Key::A);
    assert!(window.shows("Because.") && window.shows("of the lawn is missed"));
    window.click("Edit this lesson");
    window.click("Save it first…");
    window.fill("File name", &own.display().to_string());
    window.wait_for("Saved");
    window.click("Edit this lesson");
    assert_eq!(window.titles(), "X");
    // Undo brings back the first lesson, and with it the file that is its own.
    window.press(Modifiers::COMMAND, Key::Z);
    window.add_step("B");
    window.click("Close");
    window.click("Keep it");
    window.click("Save");
    let steps = || {
        Contents::open_noting(&own)
            .unwrap()
            .0
            .into_lesson()
            .steps
            .len()
    };
    window.wait_until(|_| steps() == 2);
}

#[test]
fn each_pdf_is_handed_out_and_a_stopped_one_leaves_nothing() {
    let folder = tempfile::tempdir().unwrap();
    let mut window = Window::new();
    window.add_step("A");
    for kind in ["Slides", "Worksheet", "Answer key"] {
        window.click("Hand out…");
        window.click(kind);
        window.fill("File name", &folder.path().join(kind).display().to_string());
        window.wait_for("Saved");
    }
    let pdfs = ["Slides", "Worksheet", "Answer key"]
        .map(|kind| fs::read(folder.path().join(format!("{kind}.pdf"))).unwrap());
    assert!(
        pdfs[0] != pdfs[1] && pdfs[1] != pdfs[2] && pdfs.iter().all(|pdf| pdf.starts_with(b"%PDF"))
    );
    window.editor_mut().edit(UndoStep::End, |edit| {
        let steps = &mut edit.draft.lesson_mut().steps;
        *steps = vec![steps[0].clone(); 200];
    });
    // Without threads it gets no further than the frames take it.
    crate::app::platform::forgo_threads(&window.0.ctx);
    window.click("Hand out…");
    window.fill(
        "File name",
        &folder.path().join("long").display().to_string(),
    );
    window.click("Stop");
    window.wait_for("Nothing was written");
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 3);
}

#[test]
fn letters_typed_within_one_frame_go_to_the_fields_that_they_were_meant_for() {
    let tab = |modifiers| {
        let key = |pressed| Event::Key {
            key: Key::Tab,
            physical_key: None,
            pressed,
            repeat: false,
            modifiers,
        };
        vec![
            Event::ModifiersChanged(modifiers),
            key(true),
            key(false),
            Event::ModifiersChanged(Modifiers::NONE),
        ]
    };
    let text = |text: &str| vec![Event::Text(text.into())];
    let mut window = Window::new();
    window.click("Add to lesson");
    window.type_in("Title", "A");
    let events = [
        text("B"),
        tab(Modifiers::NONE),
        text("C"),
        tab(Modifiers::NONE),
        text("D"),
        tab(Modifiers::SHIFT),
        text("E"),
    ];
    window.0.input_mut().events.extend(events.concat());
    window.0.run_steps(12);
    let step = window.editor().draft().step().unwrap();
    let texts = [Passage::Title, Passage::Note, Passage::Ask].map(|passage| step.text(passage));
    assert_eq!(texts, ["AB", "CE", "D"]);
}
