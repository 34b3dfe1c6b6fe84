//! What is remembered between runs, with one window or several.

use std::fs;
use std::path::Path;
use std::sync::Arc;

use egui::{Key, Modifiers, ViewportCommand, ViewportEvent, ViewportId};

use super::Window;
use crate::document::Style;
use crate::document::lesson::{Lesson, Passage};
use crate::export::Format;

const FIXTURES: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/fixtures");

fn copy_of_state(name: &str) -> tempfile::TempDir {
    let folder = tempfile::tempdir().unwrap();
    for file in fs::read_dir(format!("{FIXTURES}/{name}"))
        .unwrap()
        .map(Result::unwrap)
    {
        fs::copy(file.path(), folder.path().join(file.file_name())).unwrap();
    }
    folder
}

fn window(folder: &impl AsRef<Path>) -> Window {
    Window::remembering(Some(folder.as_ref()))
}

/// The release 046d7e4 was closed on the second step of a lesson that was not saved.
#[test]
fn the_state_folder_of_a_release_comes_back() {
    let folder = copy_of_state("state");
    let mut first = window(&folder);
    assert!(first.shows("2 of 3"));
    first.click("Leave presentation");
    assert_eq!(first.document().start.to_string(), "1/6");
    first.quit();
    let second = window(&folder);
    assert!(second.shows("Step 3: Unsaved") && second.editor().draft().is_unsaved());
}

/// The release 76c5b19 was closed, in German, on the third exercise.
#[test]
fn the_work_that_a_release_kept_for_a_student_comes_back() {
    let folder = copy_of_state("student-state");
    let mut first = window(&folder);
    assert!(first.shows("3 von 8") && first.document().start.to_string() == "0.01");
    first.press(Modifiers::NONE, Key::PageUp);
    first.press(Modifiers::NONE, Key::PageUp);
    assert!(first.shows("Gelöst.") && first.document().radius.to_string() == "0.3");

    first.repeat_until(
        9,
        |window| window.shows("Gelöste Aufgaben: 1 von 8."),
        |window| window.press(Modifiers::NONE, Key::PageDown),
    );
    assert!(first.shows("In eine Ecke: Lösung gezeigt"));
    first.click("Neu beginnen…");
    first.click("Löschen");
    first.quit();
    assert!(!window(&folder).shows("Gelöst."));
}

/// Its user chose the Handout preset, loaded a path from the map, solved the first exercise, and quit on the second.
#[test]
fn the_state_folder_of_0_5_0_comes_back() {
    let folder = copy_of_state("0.5.0/state");
    let mut window = window(&folder);
    assert!(window.shows("2 of 8"));
    window.press(Modifiers::NONE, Key::PageUp);
    assert!(window.shows("Solved.") && window.document().radius.to_string() == "0.3");

    window.click("Leave presentation");
    let choices = window.0.state().visualizer.memory.export_choices();
    assert_eq!(choices.format(), Format::Pdf);
    assert_eq!(choices.exported(window.document()).style, Style::Print);

    // A stop that the map found goes with its path.
    assert!(window.shows("Stops after 72.17"));
    window.enter("Start a", "0.3");
    assert_eq!(window.document().length, None);
}

#[test]
fn two_windows_keep_both_lessons_and_the_other_is_offered() {
    let folder = tempfile::tempdir().unwrap();
    let [mut first, mut second] = [(); 2].map(|()| window(&folder));
    first.add_step("A");
    second.add_step("B");
    first.add_step("C");
    first.quit();
    second.quit();

    let mut third = window(&folder);
    assert!(third.shows("Another window has left an unsaved lesson."));
    let before = third.titles();
    third.click("Show…");
    third.click("Open lesson 1");
    let after = third.titles();
    let mut both = [before.as_str(), after.as_str()];
    both.sort_unstable();
    assert_eq!(both, ["AC", "B"]);
    third.quit();

    let mut fourth = window(&folder);
    assert_eq!(fourth.titles(), after);
    for button in ["File", "Unsaved lessons…", "Delete lesson 1", "Delete it"] {
        fourth.click(button);
    }
    fourth.quit();
    let fifth = window(&folder);
    assert!(fifth.titles() == after && !fifth.shows("unsaved lesson"));
}

/// The step titles of every lesson that a new window finds, in alphabetical order.
fn lessons_in(folder: &impl AsRef<Path>) -> Vec<String> {
    let window = window(folder);
    let app = window.0.state();
    let others = app
        .lessons
        .autosave
        .others
        .iter()
        .map(|other| &other.lesson);
    let titles = |lesson: &Arc<Lesson>| {
        let steps = lesson.steps.iter();
        steps.map(|step| step.text(Passage::Title)).collect()
    };
    let mut lessons: Vec<String> = app
        .visualizer
        .editor
        .draft()
        .lesson
        .iter()
        .chain(others)
        .map(titles)
        .collect();
    lessons.sort();
    lessons
}

#[test]
fn a_lesson_that_two_windows_share_is_copied_only_when_they_disagree() {
    type Edit = fn(&mut Window);
    let cases: [(Edit, Edit, &[&str]); 4] = [
        (
            |_| {},
            |second| {
                second.click("Edit step…");
                second.type_in("Title", "D");
                second.click("Done");
            },
            &["A", "D"],
        ),
        (|_| {}, |second| second.add_step("C"), &["AC"]),
        (
            |first| first.add_step("B"),
            |second| second.add_step("C"),
            &["AB", "AC"],
        ),
        (
            |_| {},
            |second| {
                second.click("Close");
                second.click("Discard it");
                second.add_step("C");
            },
            &["A", "C"],
        ),
    ];
    for (edit_first, edit_second, wanted) in cases {
        let folder = tempfile::tempdir().unwrap();
        let mut earlier = window(&folder);
        earlier.add_step("A");
        earlier.quit();
        let [mut first, mut second] = [(); 2].map(|()| window(&folder));
        edit_first(&mut first);
        edit_second(&mut second);
        second.quit();
        first.quit();
        assert_eq!(lessons_in(&folder), wanted);
    }
}

#[test]
fn a_second_window_leaves_a_presenter_in_place() {
    let folder = tempfile::tempdir().unwrap();
    let mut presenter = window(&folder);
    presenter.press(Modifiers::NONE, Key::X);
    presenter.click("Next");
    let place = || fs::read_to_string(folder.path().join("place.txt")).unwrap_or_default();
    presenter.wait_until(|_| place() == "1\n");
    let mut second = window(&folder);
    second.click("Leave presentation");
    second.quit();
    presenter.quit();
    assert!(window(&folder).shows("2 of 8"));
}

impl Window {
    /// Presses the window's close button, and returns whether the app lets it close.
    fn lets_itself_close(&mut self) -> bool {
        let viewport = self.0.input_mut().viewports.entry(ViewportId::ROOT);
        viewport.or_default().events.push(ViewportEvent::Close);
        self.0.step();
        let commands = &self.0.output().viewport_output[&ViewportId::ROOT].commands;
        let is_cancelled = commands.contains(&ViewportCommand::CancelClose);
        self.settle();
        !is_cancelled
    }
}

#[test]
fn quitting_asks_first_only_if_the_lesson_would_be_lost() {
    let folder = tempfile::tempdir().unwrap();
    let mut remembered = window(&folder);
    remembered.add_step("A");
    assert!(remembered.lets_itself_close());

    // No folder can be made inside a file, even with the rights of root.
    let file = tempfile::NamedTempFile::new().unwrap();
    let mut window = window(&file.path().join("state"));
    assert!(window.lets_itself_close());
    window.add_step("A");
    window.wait_for("The lesson will not be remembered");
    assert!(!window.lets_itself_close() && window.shows("it will be lost if you quit now"));
    window.click("Keep it");
    assert!(!window.lets_itself_close());
    window.click("Quit without saving");
    assert!(window.lets_itself_close());
}
