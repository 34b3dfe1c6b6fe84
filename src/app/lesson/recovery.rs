//! Guarding unsaved lessons: those that other windows have left, and this window's when it closes.

use egui::{Context, ViewportCommand};

use super::dialogs;
use crate::app::App;
use crate::app::command::LessonCommand;
use crate::app::platform::IS_WEB;
use crate::app::state::notice::Notice;
use crate::message::msg;

impl App {
    /// Answers a request to close the window. It stays open with a question if the lesson would be lost.
    pub(crate) fn guard_closing(&mut self, ctx: &Context) {
        if self.may_lose_lesson || self.autosave.flush(self.editor.draft()) {
            return;
        }
        ctx.send_viewport_cmd(ViewportCommand::CancelClose);
        ctx.send_viewport_cmd(ViewportCommand::Minimized(false));
        if let Some(presentation) = self.mode.presentation() {
            presentation.is_blank = false;
        }
        let label = msg!("unsaved-quit-without-saving");
        self.open_dialog(dialogs::replace::dialog(
            msg!("unsaved-risk-quit"),
            label,
            LessonCommand::QuitAnyway,
        ));
    }

    pub(crate) fn offer_of_unsaved_lessons(&self) -> Option<Notice> {
        let count = self.autosave.others.len();
        let text = match count {
            0 => return None,
            _ if IS_WEB => msg!("notice-lessons-from-tabs", count),
            _ => msg!("notice-lessons-from-windows", count),
        };
        Some(Notice::UnsavedLessons(text))
    }

    pub(crate) fn list_unsaved_lessons(&mut self) {
        self.open_dialog(dialogs::unsaved::dialog(&self.autosave.others));
    }

    pub(crate) fn open_unsaved_lesson(&mut self, ctx: &Context, index: usize) {
        let Some(draft) = self.autosave.switch_to(index, self.editor.draft()) else {
            self.list_unsaved_lessons();
            let problem = msg!("notice-save-first");
            return self.notice = Some(Notice::Problem(problem));
        };
        self.notice = self
            .editor
            .draft()
            .is_unsaved()
            .then(|| Notice::UnsavedLessons(msg!("notice-lesson-kept")));
        self.leave_presentation(ctx);
        // Undo would put the other lesson back in this one's place, and so drop this one.
        let picture = draft.step().map(|step| step.picture.clone());
        self.editor.restart(picture.unwrap_or_default(), draft);
    }

    pub(crate) fn delete_unsaved_lesson(&mut self, index: usize) {
        self.autosave.delete(index);
        let others = &self.autosave.others;
        self.dialog = (!others.is_empty()).then(|| dialogs::unsaved::dialog(others));
    }
}
