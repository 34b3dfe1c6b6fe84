//! Reads work in its first form: one text for a whole lesson, `work-FINGERPRINT.txt`, in the scope of one page.
//!
//! Each line has a step's number and an [`Attempt`]. The text is left in place, because a page from that release may
//! still use it.

use std::fmt::Write;

use super::entry::{Exercise, WorkEntry, fingerprint, numbers};
use crate::app::lesson::bookmark::Bookmark;
use crate::app::platform::Storage;
use crate::document::lesson::{Attempt, Lesson, Passage};
use crate::document::{Choice, Document};

/// One stored text.
pub struct OldWork {
    pub name: String,
    /// Its lines in today's form, each with the name that it would have today.
    pub entries: Vec<(String, WorkEntry)>,
}

/// What the name of the work on `lesson` ends in.
fn name_for(lesson: &Lesson) -> String {
    let mut problems = String::new();
    for step in &lesson.steps {
        let Document {
            lawn,
            start,
            radius,
            ..
        } = &step.picture;
        let slope = step.picture.slope();
        let goal = step.goal.map(Choice::name).unwrap_or_default();
        let free: String = step.free.keys().collect();
        let asks = step.has(Passage::Ask) || step.goal.is_some();
        let _ = write!(
            problems,
            "{lawn} {start} {slope} {radius} {goal} {free} {asks};"
        );
    }
    format!("work-{:016x}.txt", fingerprint(&problems))
}

/// The scope of a name, if it is that of work in this form.
fn scope_of(name: &str) -> Option<&str> {
    let (scope, digits) = name.strip_suffix(".txt")?.rsplit_once("work-")?;
    u64::from_str_radix(digits, 16).is_ok().then_some(scope)
}

fn read(text: &str, lesson: &Lesson, exercises: &[Exercise]) -> Vec<(String, WorkEntry)> {
    text.lines()
        .filter_map(|line| read_line(line, lesson, exercises))
        .collect()
}

/// One line in today's form, unless it cannot be read or its exercise has changed.
fn read_line(line: &str, lesson: &Lesson, exercises: &[Exercise]) -> Option<(String, WorkEntry)> {
    let (number, attempt) = line.split_once(' ')?;
    let step = number.parse::<usize>().ok()?.checked_sub(1)?;
    let exercise = exercises.iter().find(|exercise| exercise.step == step)?;
    let attempt = Attempt::from_text(attempt)?;

    // The name does not depend on `segments`, `length` or `beside`, but the values hold them.
    let confined = lesson.steps[step].confined(&attempt.values);
    let is_unchanged = numbers(&confined) == numbers(&attempt.values);
    is_unchanged.then(|| {
        (
            exercise.name.clone(),
            WorkEntry::new(exercise.owner, &attempt),
        )
    })
}

/// All work in the `shared` storage whose lesson is known. In its own `scope`, that is `lesson` with its `exercises`
/// if the name fits. Otherwise it is the lesson that the page of that scope was last showing.
pub fn all(shared: &Storage, scope: &str, lesson: &Lesson, exercises: &[Exercise]) -> Vec<OldWork> {
    let own_name = [scope, &name_for(lesson)].concat();
    let mut names = shared.names();
    names.sort();

    let mut found = Vec::new();
    for name in names {
        let Some(its_scope) = scope_of(&name) else {
            continue;
        };
        let Some(text) = shared.read(&name) else {
            continue;
        };

        let entries = if name == own_name {
            read(&text, lesson, exercises)
        } else if let Some(shown) = Bookmark::lesson_in(shared, its_scope)
            && name.ends_with(&name_for(&shown))
        {
            read(&text, &shown, &Exercise::all_of(&shown, its_scope))
        } else {
            continue;
        };
        found.push(OldWork { name, entries });
    }
    found
}
