//! Making a lesson.

use std::sync::Arc;

use super::dialogs::{self, hand_out, replace};
use crate::app::command::LessonCommand;
use crate::app::platform::IS_WEB;
use crate::app::state::draft::LessonDraft;
use crate::app::state::editor::UndoStep;
use crate::app::state::notice::{Notice, Subject};
use crate::app::visualizer::Visualizer;
use crate::document::lesson::{MAX_STEPS, Step};
use crate::message::msg;

/// Does a command on the draft. One that needs a step does nothing if there is none.
pub fn run(visualizer: &mut Visualizer, command: LessonCommand) {
    let editor = &mut visualizer.editor;
    let draft = editor.draft().clone();

    match (command, draft.lesson.clone().zip(draft.step().cloned())) {
        (LessonCommand::Add | LessonCommand::Duplicate, _) if draft.count() >= MAX_STEPS => {
            tell_of_lesson(
                visualizer,
                Some(Notice::Problem(msg!("notice-too-many-steps"))),
            );
        }
        (LessonCommand::Add, _) => add_step(visualizer),
        (LessonCommand::Open(current), Some(_)) => {
            editor.open_draft(LessonDraft { current, ..draft });
        }
        (LessonCommand::Write, Some((_, step))) => {
            visualizer.open_dialog(dialogs::step::dialog(&step));
        }
        (LessonCommand::Update, Some(_)) => {
            let warning = editor.edit(UndoStep::Continue, |edit| {
                let step = edit.draft.step_mut()?;
                step.picture = edit.open.document.clone().with_own_stops();
                step.warning()
            });
            tell_of_lesson(visualizer, warning.map(Notice::Problem));
        }
        (LessonCommand::Duplicate, Some((_, step))) => {
            editor.edit(UndoStep::Continue, |edit| {
                edit.draft.insert(draft.current + 1, step);
            });
        }
        (LessonCommand::Move(from, to), _) => {
            editor.edit(UndoStep::Continue, |edit| edit.draft.reorder(from, to));
        }
        (LessonCommand::Delete, Some(_)) => {
            editor.edit(UndoStep::Continue, |edit| edit.draft.delete());
            let news = msg!("notice-step-deleted", number = draft.current + 1);
            tell_of_lesson(visualizer, Some(Notice::News(news)));
        }
        (LessonCommand::HandOut, Some((lesson, _))) => {
            let dialog = hand_out::dialog(lesson, draft.file_stem(), &visualizer.pickers);
            visualizer.open_dialog(dialog);
        }
        (LessonCommand::Close, _) if draft.is_unsaved() => {
            let (risk, label) = (msg!("unsaved-risk-close"), msg!("unsaved-discard-it"));
            visualizer.open_dialog(replace::dialog(risk, label, LessonCommand::CloseAnyway));
        }
        (LessonCommand::Close | LessonCommand::CloseAnyway, _) => {
            editor.open_draft(LessonDraft::default());
        }
        _ => {}
    }
}

/// Adds the picture as the last step, and asks for its text.
fn add_step(visualizer: &mut Visualizer) {
    let step = Step::of(visualizer.editor.document().clone().with_own_stops());
    let has_own_words = step.picture.text.is_some() || step.picture.font_size.is_some();
    visualizer.open_dialog(dialogs::step::dialog(&step));
    visualizer.editor.edit(UndoStep::Continue, |edit| {
        edit.draft.insert(edit.draft.count(), Arc::new(step));
    });

    // The window does not show those settings, which may be left over from an export.
    if has_own_words {
        visualizer.notice = Some(Notice::News(msg!("notice-step-has-export-words")));
    }
    if IS_WEB && visualizer.editor.draft().count() == 1 {
        visualizer.notice = Some(Notice::News(msg!("notice-save-lesson-as-file")));
    }
}

/// Shows a notice, or none, for as long as the lesson stays as it is now.
fn tell_of_lesson(visualizer: &mut Visualizer, notice: Option<Notice>) {
    visualizer.notice = notice.map(|notice| notice.about(Subject::lesson(&visualizer.editor)));
}
