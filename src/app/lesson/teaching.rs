//! Going through the lesson that is being shown.

use super::dialogs::{overview, replace};
use super::session::LessonSession;
use crate::app::command::{Command, LessonCommand};
use crate::app::state::draft::LessonDraft;
use crate::app::state::editor::UndoStep;
use crate::app::state::follow::Follow;
use crate::app::visualizer::Visualizer;
use crate::document::{Document, PanelId};
use crate::message::msg;

/// Shows the step at `step_index`, in place of the user's document.
pub fn go_to(session: &mut LessonSession, visualizer: &mut Visualizer, step_index: usize) {
    let mut document = session.turn_to(step_index);
    // A step that asks for no style of its own has the user's.
    let users = visualizer.editor.own_document().style;
    document.style = session.step().picture.named_style().unwrap_or(users);

    visualizer.page_view.turn_page();
    visualizer.editor.show_instead(document);
}

/// Does a command of the visualizer that has another meaning in a lesson. Returns whether it was one.
pub fn intercept(
    session: &mut LessonSession,
    visualizer: &mut Visualizer,
    command: Command,
) -> bool {
    match command {
        Command::PreviousView => turn_page(session, visualizer, -1),
        Command::NextView => turn_page(session, visualizer, 1),
        Command::Answers if session.would_spoil() => {
            visualizer.open_dialog(overview::before_showing());
        }
        // An exercise always has its sliders.
        Command::Sliders if session.step().goal.is_some() => {}
        _ => return false,
    }
    true
}

/// After a student's last step comes the summary.
fn turn_page(session: &mut LessonSession, visualizer: &mut Visualizer, steps: isize) {
    let Some(step_index) = session.step_index.checked_add_signed(steps) else {
        return;
    };
    if step_index < session.lesson.steps.len() {
        visualizer.notice = None;
        go_to(session, visualizer, step_index);
    } else if session.saved.is_some() {
        visualizer.open_dialog(overview::dialog(session, &visualizer.pickers));
    }
}

/// Does a command in the lesson that is being shown.
pub fn run(session: &mut LessonSession, visualizer: &mut Visualizer, command: LessonCommand) {
    let editor = &mut visualizer.editor;
    match command {
        LessonCommand::Check => editor.edit(UndoStep::Continue, |edit| {
            session.check(edit.studies.of(PanelId::First), &mut edit.open.document);
        }),
        LessonCommand::ShowMe if session.would_spoil() => {
            visualizer.open_dialog(overview::before_showing());
        }
        LessonCommand::ShowMe | LessonCommand::ShowSolution => {
            editor.edit(UndoStep::Continue, |edit| {
                session.show_solution(&mut edit.open.document);
            });
        }
        LessonCommand::ResetPicture => editor.edit(UndoStep::Continue, |edit| {
            let Document { style, answers, .. } = edit.open.document;
            let picture = Document {
                style,
                answers,
                ..session.step().picture.clone()
            };
            edit.open.change_to(picture, Follow::Nothing);
        }),
        LessonCommand::Overview => {
            visualizer.open_dialog(overview::dialog(session, &visualizer.pickers));
        }
        LessonCommand::GoTo(step_index) => go_to(session, visualizer, step_index),
        LessonCommand::StartAgain => {
            if let Some(saved) = &mut session.saved {
                saved.clear();
            }
            go_to(session, visualizer, 0);
        }
        LessonCommand::Edit => edit(session, visualizer, false),
        LessonCommand::EditAnyway => edit(session, visualizer, true),
        _ => {}
    }
}

/// Makes the lesson the draft. If that would lose another one, it asks first, unless it `may_lose_draft`.
fn edit(session: &LessonSession, visualizer: &mut Visualizer, may_lose_draft: bool) {
    let mut draft = visualizer.editor.draft().clone();
    if draft.lesson.as_ref() != Some(&session.lesson) {
        if draft.is_unsaved() && !may_lose_draft {
            let (risk, label) = (msg!("unsaved-risk-edit"), msg!("unsaved-discard-it"));
            return visualizer.open_dialog(replace::dialog(risk, label, LessonCommand::EditAnyway));
        }
        draft = LessonDraft::opened(session.lesson.clone(), session.path.clone());
    }

    draft.current = session.step_index;
    visualizer.leave_presentation();
    visualizer.editor.open_draft(draft);
}
