//! The queue of writes and its warnings, with no window round it.

use egui::Context;

use crate::app::platform::{Storage, recall};
use crate::app::state::memory::{Memory, Topic};
use crate::error::ErrorKind;
use crate::message::msg;

fn memory(folder: &tempfile::TempDir) -> Memory {
    Memory::new(recall(Some(folder.path().into())).0, None)
}

#[test]
fn only_the_last_waiting_write_of_a_topic_is_done_and_it_follows_the_one_under_way() {
    let folder = tempfile::tempdir().unwrap();
    let mut memory = memory(&folder);
    let append = |text: &'static str| {
        move |storage: &Storage| {
            storage.write("log", &(storage.read("log").unwrap_or_default() + text))
        }
    };

    memory.store(Topic::Draft, append("begun "));
    memory.update(&Context::default());
    memory.store(Topic::Draft, append("replaced "));
    memory.store(Topic::Draft, append("last"));
    memory.flush();
    assert_eq!(memory.storage.read("log").unwrap(), "begun last");
}

#[test]
fn each_topic_warns_of_the_first_of_a_run_of_failures() {
    let folder = tempfile::tempdir().unwrap();
    let mut memory = memory(&folder);
    for (topic, succeeds, warns) in [
        (Topic::Draft, false, true),
        (Topic::Draft, false, false),
        (Topic::Document, true, false),
        (Topic::Draft, false, false),
        (Topic::StudentsWork, false, true),
        (Topic::Draft, true, false),
        (Topic::Draft, false, true),
    ] {
        let result = succeeds
            .then_some(())
            .ok_or(ErrorKind::System.verbatim("no room"));
        assert_eq!(memory.store_now(topic, |_| result), succeeds);
        assert_eq!(memory.update(&Context::default()).is_some(), warns);
    }
}

#[test]
fn a_warning_about_settings_does_not_hide_one_about_work() {
    let folder = tempfile::tempdir().unwrap();
    let mut memory = memory(&folder);
    for topic in [Topic::Bookmark, Topic::StudentsWork, Topic::Document] {
        memory.store_now(topic, |_| Err(ErrorKind::System.verbatim("no room")));
    }
    assert_eq!(
        memory.update(&Context::default()),
        Some(msg!("work-not-kept"))
    );
}
