//! Guarding unsaved lessons: those that other windows have left, and this window's when it closes.

use egui::ViewportCommand;

use super::autosave::Autosave;
use super::dialogs::{replace, unsaved};
use crate::app::command::LessonCommand;
use crate::app::platform::IS_WEB;
use crate::app::state::notice::Notice;
use crate::app::visualizer::Visualizer;
use crate::message::msg;

/// Keeps the window from closing, and puts the question where it can be seen.
pub fn ask_before_quitting(visualizer: &mut Visualizer) {
    let ctx = &visualizer.ctx;
    ctx.send_viewport_cmd(ViewportCommand::CancelClose);
    ctx.send_viewport_cmd(ViewportCommand::Minimized(false));
    if let Some(presentation) = &mut visualizer.presentation {
        presentation.is_blank = false;
    }

    let (risk, label) = (
        msg!("unsaved-risk-quit"),
        msg!("unsaved-quit-without-saving"),
    );
    visualizer.open_dialog(replace::dialog(risk, label, LessonCommand::QuitAnyway));
}

/// The notice that other windows have left unsaved lessons, if they have.
pub fn offer(autosave: &Autosave) -> Option<Notice> {
    let count = autosave.others.len();
    let text = match count {
        0 => return None,
        _ if IS_WEB => msg!("notice-lessons-from-tabs", count),
        _ => msg!("notice-lessons-from-windows", count),
    };
    Some(Notice::UnsavedLessons(text))
}

pub fn list(autosave: &Autosave, visualizer: &mut Visualizer) {
    if !autosave.others.is_empty() {
        visualizer.open_dialog(unsaved::dialog(&autosave.others));
    }
}

/// Makes the lesson at `index` of the list the draft. An unsaved draft takes its place in the list.
pub fn open(autosave: &mut Autosave, visualizer: &mut Visualizer, index: usize) {
    let was_unsaved = visualizer.editor.draft().is_unsaved();
    let Some(draft) = autosave.switch_to(&mut visualizer.memory, index, visualizer.editor.draft())
    else {
        list(autosave, visualizer);
        return visualizer.notice = Some(Notice::Problem(msg!("notice-save-first")));
    };

    visualizer.notice = was_unsaved.then_some(Notice::UnsavedLessons(msg!("notice-lesson-kept")));
    visualizer.leave_presentation();
    // Undo would put the other lesson back in this one's place, and so drop this one.
    let picture = draft.step().map(|step| step.picture.clone());
    visualizer
        .editor
        .restart(picture.unwrap_or_default(), draft);
}
