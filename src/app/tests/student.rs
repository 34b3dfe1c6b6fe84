//! A student's work: kept between sittings, told apart from a shown solution, and saved as a PDF.

use egui::{Key, Modifiers, vec2};
use egui_kittest::kittest::Queryable;

use super::Window;
use crate::app::lesson::Bookmark;
use crate::app::platform::locale;
use crate::app::render::theme;
use crate::document::Contents;
use crate::document::bundled::{EXERCISES, TOUR};
use crate::document::lesson::{Attempt, Progress, Work};
use crate::export;
use crate::figure::lesson::record::Record;
use crate::figure::lesson::worksheet::Worksheet;
use crate::steps::at_once;

fn exercises(folder: &std::path::Path) -> Window {
    let mut window = Window::remembering(Some(folder));
    window.press(Modifiers::NONE, Key::X);
    window
}

/// The words on the pages of a PDF, once it is seen to be the record of this `name` and this `work` on the exercises.
#[track_caller]
fn words_of_record(pdf: &std::path::Path, name: &str, work: Work) -> String {
    let record = Record {
        lesson: EXERCISES.clone(),
        work,
        name: name.into(),
        paper: locale::paper(),
    };
    let wanted = at_once(async |pace| export::lesson::record(&record, pace).await).unwrap();
    assert!(
        std::fs::read(pdf).unwrap() == wanted,
        "the PDF is not the record of this work"
    );

    at_once(async |pace| {
        let worksheet = Worksheet::of_record(&record, pace).await;
        let mut words = Vec::new();
        for index in 0..worksheet.pages() {
            let scene = worksheet.page(index, 200, pace).await.scene;
            words.extend(scene.labels().map(|label| label.line.text.to_string()));
        }
        words.join(" ")
    })
}

#[test]
fn work_outlasts_a_sitting_and_a_shown_solution_is_not_called_solved() {
    let folder = tempfile::tempdir().unwrap();
    let mut window = exercises(folder.path());
    window.enter("Blade radius r", "0.3");
    assert!(window.shows("Solved."));
    // Later attempts do not undo it.
    window.enter("Blade radius r", "0.01");
    window.click("Next");
    window.click("Show me");
    window.click("Keep trying");
    assert!(!window.document().answers);
    window.press(Modifiers::NONE, Key::A);
    window.click("Show the solution");
    window.click("Check");
    assert!(window.shows("the solution was shown first") && !window.shows("Solved."));
    window.click("Next");
    window.enter("Start a", "0.01");
    window.quit();

    // The next sitting starts by itself at the same step.
    let mut window = Window::remembering(Some(folder.path()));
    assert!(window.shows("A better start") && window.document().start.to_string() == "0.01");
    window.0.get_by_label_contains("Show all steps").click();
    window.settle();
    assert!(
        window.shows("Exercises solved: 1 of 8.")
            && window.shows("2. Into a corner: Solution shown")
    );
    window.click("3. A better start: Not yet");
    assert!(window.document().start.to_string() == "0.01" && !window.document().answers);
    window.click("Previous");
    window.click("Previous");
    assert!(window.document().radius.to_string() == "0.3" && window.shows("Solved."));

    // After the last step comes the summary.
    for _ in 0..8 {
        window.click("Next");
    }
    let path = folder.path().join("work.pdf");
    window.type_in("Your name (optional)", "A. Student");
    window.type_in("File name", &path.display().to_string());
    window.click("Save my work");
    window.wait_for("Saved");

    let values = |step: usize, key: &str, value: &str| {
        let mut document = EXERCISES.document(step);
        document.set(&[(key, value)]).unwrap();
        document
    };
    let second = &EXERCISES.steps[1];
    let shown = second.goal.unwrap().solution(&second.picture, second.free);
    let attempts = [
        (Progress::Solved, values(0, "r", "0.3")),
        (Progress::Shown, shown.unwrap()),
        (Progress::NotYet, values(2, "a", "0.01")),
    ];
    let attempts = attempts.map(|(progress, values)| Attempt { progress, values });
    let words = words_of_record(&path, "A. Student", Work((0..).zip(attempts).collect()));
    let mut rest = words.as_str();
    for wanted in [
        "A. Student",
        "Exercises solved: 1 of 8.",
        "A larger blade",
        "Solved",
        "r = 0.3",
        "Into a corner",
        "Solution shown",
        "A better start",
        "Not yet",
        "a = 0.01",
    ] {
        rest = rest
            .split_once(wanted)
            .unwrap_or_else(|| panic!("{wanted}: {words}"))
            .1;
    }

    window.click("Next");
    window.click("Start again…");
    window.click("Erase it");
    assert_eq!(*window.document(), EXERCISES.document(0));
    window.quit();
    let names = std::fs::read_dir(folder.path())
        .unwrap()
        .map(|entry| entry.unwrap().file_name());
    assert!(
        names
            .into_iter()
            .all(|name| !name.to_string_lossy().starts_with("work-"))
    );
}

#[test]
fn a_teacher_gets_each_step_as_it_was_made() {
    let mut window = Window::new();
    let lesson = Contents::Lesson((**EXERCISES).clone());
    window.0.state_mut().open_contents(lesson, None);
    window.settle();
    window.click("Show me");
    assert!(window.shows("One solution is"));
    window.click("Next");
    window.click("Previous");
    assert_eq!(*window.document(), EXERCISES.document(0));
}

#[test]
fn next_and_previous_hold_still_through_the_tour() {
    for size in [vec2(1280.0, 720.0), vec2(375.0, 553.0)] {
        let mut window = Window::new();
        window.0.set_size(size);
        window.press(Modifiers::NONE, Key::F6);
        let places =
            |window: &Window| ["Previous", "Next"].map(|name| window.0.get_by_label(name).rect());
        let first = places(&window);
        for _ in 1..TOUR.steps.len() {
            window.0.key_press(Key::PageDown);
            window.0.run_steps(2);
            assert_eq!(places(&window), first);
        }
    }
}

#[test]
fn on_a_phone_the_question_the_reply_and_a_useful_picture_are_in_sight() {
    for size in [vec2(375.0, 553.0), vec2(667.0, 375.0)] {
        let folder = tempfile::tempdir().unwrap();
        let mut window = exercises(folder.path());
        theme::suit_fingers(&window.0.ctx);
        window.0.set_size(size);
        window.settle();
        for step in &EXERCISES.steps {
            let question = step.text(crate::document::lesson::Passage::Ask);
            let controls = window.place_of("Fixed").top();
            assert!(
                window.place_of(question).bottom() <= controls,
                "{size}: {question}"
            );
            window.click("Check");
            window.settle();
            assert!(
                window.place_of("Not yet.").bottom() <= controls,
                "{size}: {question}"
            );
            window.click("More");
            window.click("Show me");
            window.click("Show the solution");
            let picture = window.place_of("Picture of the view");
            assert!(picture.height() > 150.0, "{size}: {question}: {picture}");
            assert_eq!(window.half_glyphs(), [], "{size}: {question}");
            window.click("Next");
        }
    }
}

#[test]
fn a_window_that_is_behind_does_not_change_what_another_has_decided() {
    let folder = tempfile::tempdir().unwrap();
    let [mut first, mut second] = [(); 2].map(|()| Window::remembering(Some(folder.path())));
    first.press(Modifiers::NONE, Key::X);
    second.press(Modifiers::NONE, Key::X);

    second.enter("Blade radius r", "0.3");
    first.enter("Blade radius r", "0.01");
    first.click("Next");
    second.click("Next");
    second.click("Show me");
    second.click("Show the solution");
    first.enter("Start a", "0.2");
    assert!(first.shows("the solution was shown first") && !first.shows("Solved."));

    second.click("Next");
    second.enter("Start a", "1/14");
    first.0.get_by_label_contains("Show all steps").click();
    first.settle();
    for row in [
        "2. Into a corner: Solution shown",
        "3. A better start: Solved",
    ] {
        assert!(first.shows(row), "{row}");
    }
    first.click("1. A larger blade: Solved");
    assert_eq!(first.document().radius.to_string(), "0.3");
}

#[test]
fn a_name_is_typed_at_once_and_enter_saves_even_if_no_font_has_it() {
    let folder = tempfile::tempdir().unwrap();
    let mut window = exercises(folder.path());
    window.0.state_mut().visualizer.pickers.recent_file = Some(folder.path().join("any"));
    for _ in 0..8 {
        window.press(Modifiers::NONE, Key::PageDown);
    }

    // No font has this private-use character. The field shows a box, as it does outside tests.
    window
        .0
        .ctx
        .set_missing_glyph_policy(egui::MissingGlyphPolicy::Tofu);
    window.0.event(egui::Event::Text("Li \u{10fffd}".into()));
    window.settle();
    assert!(window.shows("so it has a line to write it on"));
    window.press(Modifiers::NONE, Key::Enter);
    window.wait_for("Saved");
    let name = "billiard-lawn-mowers-eight-exercises-li-\u{10fffd}.pdf";
    let words = words_of_record(&folder.path().join(name), "", Work::default());
    assert!(words.contains("Name ____"), "{words}");
}

#[test]
fn a_failure_to_save_is_in_sight_on_a_phone() {
    let folder = tempfile::tempdir().unwrap();
    let mut window = exercises(folder.path());
    window.0.set_size(vec2(375.0, 400.0));
    for _ in 0..8 {
        window.press(Modifiers::NONE, Key::PageDown);
    }
    window.fill(
        "File name",
        &folder.path().join("no/work.pdf").display().to_string(),
    );
    window.wait_for("no such file or folder");
    assert!(window.place_of("no such file or folder").bottom() < 400.0);
}

/// A window that shows these steps as a page for students does.
fn handout(steps: &str) -> Window {
    let lesson = std::sync::Arc::new(Contents::from_toml(steps).unwrap().into_lesson());
    let mut window = Window::new();
    window.0.state_mut().lessons.handout = Some(Bookmark { lesson, step: 0 });
    window.settle();
    window.click("Back to the lesson");
    window
}

#[test]
fn the_picture_of_a_plain_question_can_be_put_back() {
    let mut window = handout("[[step]]\nask = 'Is all mown?'\nanswer = 'No.'\n[[step]]");
    window.enter("Blade radius r", "0.3");
    window.click("Show the answer");
    window.click("Next");
    window.click("Previous");
    assert!(window.shows("for the picture before you changed it"));

    window.click("Reset the picture");
    window.click("Next");
    window.click("Previous");
    assert_eq!(window.document().radius.to_string(), "0.06");
    assert!(window.shows("No.") && !window.shows("before you changed it"));
}

#[test]
fn on_a_small_phone_the_whole_question_comes_first() {
    use crate::document::bundled::Bundled;
    use crate::document::lesson::Passage;

    let note = "The mower starts on the bottom side, and bounces from there like a billiard ball. "
        .repeat(4);
    let long_note =
        format!("[[step]]\ntitle = 'Look'\nnote = '{note}'\nask = 'Which gap is the largest?'");
    let exercises = crate::message::Language::EVERY
        .map(|language| Bundled::Exercises.lesson_in(language).to_toml());
    for lesson in exercises.iter().chain([&long_note]) {
        for size in [vec2(375.0, 553.0), vec2(667.0, 331.0)] {
            let mut window = handout(lesson);
            theme::suit_fingers(&window.0.ctx);
            window.resize(size);
            for step in &Contents::from_toml(lesson).unwrap().into_lesson().steps {
                let question = step.text(Passage::Ask);
                let picture = window.place_of("Picture of the view");
                let place = window.place_of(question);
                let below = if size.y > size.x {
                    picture.top()
                } else if step.goal.is_some() {
                    window.place_of("Fixed").top()
                } else {
                    window.place_of("Next").top()
                };
                assert!(
                    place.bottom() <= below && picture.height() > 100.0,
                    "{size}: {question}: {place}, {picture}"
                );
                window.press(Modifiers::NONE, Key::PageDown);
            }
        }
    }
}
