//! The editor keeps its studies and its history in step, with no window round it.

use egui::Context;

use crate::app::state::editor::{Editor, UndoStep};
use crate::app::state::known_file::{KnownFile, SaveState};
use crate::document::Document;
use crate::model::Verdict;

fn editor() -> Editor {
    Editor::new(&Context::default(), Document::default())
}

fn set(editor: &mut Editor, undo: UndoStep, key: &str, value: &str) {
    editor.edit(undo, |edit| {
        edit.open.document.set(&[(key, value)]).unwrap();
    });
}

#[test]
fn the_study_follows_each_edit_and_each_undo() {
    let mut editor = editor();
    set(&mut editor, UndoStep::Continue, "r", "0.08");
    set(&mut editor, UndoStep::End, "r", "0.09");
    assert_eq!(editor.study().verdict(), Some(Verdict::Covered));
    editor.undo();
    assert_eq!(*editor.document(), Document::default());
    assert_eq!(editor.study().verdict(), Some(Verdict::Missed));
    assert!(!editor.can_undo());
    editor.redo();
    assert_eq!(editor.study().document.radius.to_string(), "0.09");
}

#[test]
fn suspended_work_comes_back_with_its_own_history() {
    let mut editor = editor();
    set(&mut editor, UndoStep::Continue, "p", "3");
    for _ in 0..2 {
        editor.show_instead(Document::default());
        assert!(!editor.can_undo());
        set(&mut editor, UndoStep::End, "p", "7");
        assert_eq!(editor.own_document().p, 3);
    }

    editor.resume();
    assert_eq!(editor.study().document.p, 3);
    editor.undo();
    assert_eq!(*editor.document(), Document::default());
}

#[test]
fn a_save_belongs_to_every_state_of_its_document_and_to_no_other() {
    let has_file = |editor: &Editor| editor.save_state().file.is_some();
    let mut editor = editor();
    set(&mut editor, UndoStep::End, "p", "3");
    let saved = SaveState {
        file: KnownFile::opened("lawn.toml".as_ref(), String::new()),
        ..editor.save_state().clone()
    };

    // The save ends only after another document has been opened, and a lesson is shown in place of that.
    editor.open_document(Document::default(), None);
    editor.show_instead(Document::default());
    editor.mark_saved(&saved);
    assert!(!has_file(&editor));
    editor.resume();
    assert!(!has_file(&editor));

    for p in [3, 8] {
        editor.undo();
        assert!(editor.document().p == p && has_file(&editor));
    }
}
