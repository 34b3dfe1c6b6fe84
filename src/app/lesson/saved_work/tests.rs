//! Which work comes back after a lesson or its address has changed.

use std::path::Path;

use super::SavedWork;
use crate::app::platform::recall;
use crate::app::state::memory::Memory;
use crate::document::Contents;
use crate::document::lesson::Progress::{NotYet, Shown, Solved};
use crate::document::lesson::{Attempt, Lesson, Progress};

const NOTE: &str = "[[step]]\nnote = 'Look.'\nr = 0.05\n";
const FIRST: &str = "[[step]]\nask = 'Mow it.'\ngoal = 'covered'\nfree = ['r']\na = 0.1\n";
const SECOND: &str = "[[step]]\nask = 'Why?'\na = 0.2\n";

fn lesson(title: &str, steps: &[&str]) -> Lesson {
    let text = format!("title = '{title}'\n{}", steps.concat());
    Contents::from_toml(&text).unwrap().into_lesson()
}

fn memory(folder: &Path) -> Memory {
    Memory::new(recall(Some(folder.into())).0, None)
}

fn open(folder: &Path, address: &str, lesson: &Lesson) -> SavedWork {
    SavedWork::load(&mut memory(folder), address, lesson)
}

/// The state of each step that asks something.
fn states(folder: &Path, address: &str, lesson: &Lesson) -> Vec<Progress> {
    let saved = open(folder, address, lesson);
    let steps = saved.exercises.iter().map(|exercise| exercise.step);
    steps.map(|step| saved.work.progress(step)).collect()
}

/// A storage in which the first exercise of a lesson at `hw.html` is solved, and the answer of the second was shown.
fn worked_on(lesson: &Lesson) -> tempfile::TempDir {
    let folder = tempfile::tempdir().unwrap();
    let mut saved = open(folder.path(), "hw.html ", lesson);
    for (exercise, progress) in saved.exercises.clone().iter().zip([Solved, Shown]) {
        let values = lesson.document(exercise.step);
        saved.keep(
            &mut memory(folder.path()),
            exercise.step,
            Attempt { progress, values },
        );
    }
    folder
}

#[test]
fn work_outlasts_changes_to_other_steps_and_to_the_address() {
    let corrected = NOTE.replace("0.05", "0.07");
    for title in ["Week 1", ""] {
        for address in ["hw.html ", "hw (1).html "] {
            for (steps, wanted) in [
                (&[NOTE, FIRST, SECOND][..], [Solved, Shown]),
                (&[&corrected, FIRST, SECOND, NOTE], [Solved, Shown]),
                (&[SECOND, FIRST], [Shown, Solved]),
            ] {
                let folder = worked_on(&lesson(title, &[NOTE, FIRST, SECOND]));
                let found = states(folder.path(), address, &lesson(title, steps));
                assert_eq!(found, wanted, "{title} at {address}: {steps:?}");
            }
        }
    }
}

#[test]
fn an_exercise_with_other_numbers_starts_afresh() {
    let folder = worked_on(&lesson("Week 1", &[FIRST, SECOND]));
    for line in [
        "r = 0.01",
        "lawn = '2x1'",
        "heading = 30",
        "segments = 5",
        "length = 3",
        "beside.a = 0.3",
    ] {
        let changed = lesson("Week 1", &[FIRST, line, "\n", SECOND]);
        assert_eq!(
            states(folder.path(), "hw.html ", &changed),
            [NotYet, Shown],
            "{line}"
        );
    }
}

#[test]
fn corrected_words_keep_the_work_and_another_lesson_has_its_own() {
    let reworded = FIRST.replace("Mow it.", "Mow it all.");
    for (old_title, title, address, step, wanted) in [
        ("Week 1", "Week 1", "new.html ", &reworded[..], Solved),
        ("Weke 1", "Week 1", "hw.html ", FIRST, Solved),
        ("", "", "hw.html ", &reworded, Solved),
        ("Week 1", "Test", "test.html ", FIRST, NotYet),
        ("Week 1", "Test", "hw.html ", &reworded, NotYet),
        ("", "", "test.html ", &reworded, NotYet),
    ] {
        let folder = worked_on(&lesson(old_title, &[FIRST]));
        let found = states(folder.path(), address, &lesson(title, &[step]));
        assert_eq!(found, [wanted], "{old_title}, then {title} at {address}");
    }
}

#[test]
fn questions_on_one_picture_keep_their_own_work() {
    let other = SECOND.replace("Why?", "Where?");
    let added = SECOND.replace("Why?", "When?");
    let folder = worked_on(&lesson("Week 1", &[SECOND, &other]));
    let longer = lesson("Week 1", &[&added, &other, SECOND, SECOND]);
    assert_eq!(
        states(folder.path(), "hw.html ", &longer),
        [NotYet, Shown, Solved, NotYet]
    );
}

#[test]
fn starting_again_leaves_another_lesson_with_the_same_numbers() {
    let [practice, test] = ["Practice", "Test"].map(|title| lesson(title, &[FIRST]));
    let folder = worked_on(&practice);
    let mut saved = open(folder.path(), "test.html ", &test);
    let values = test.document(0);
    saved.keep(
        &mut memory(folder.path()),
        0,
        Attempt {
            progress: Shown,
            values,
        },
    );
    saved.clear();
    assert_eq!(states(folder.path(), "test.html ", &test), [NotYet]);
    assert_eq!(states(folder.path(), "hw.html ", &practice), [Solved]);
}

/// The names were worked out with another implementation of FNV-1a.
#[test]
fn the_stored_form_stays_as_it_is() {
    let folder = worked_on(&lesson("Week 1", &[FIRST]));
    let storage = memory(folder.path()).storage;
    let text = storage.read("work-on-cc5419890fee7e56.txt").unwrap();
    assert!(
        text.starts_with("1e247b575170c362 b39e946fb5fac135 eba5f2f439b16ca3 solved #a=0.1&"),
        "{text}"
    );
}
