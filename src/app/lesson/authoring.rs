//! Making a lesson.

use std::sync::Arc;

use egui::Context;

use super::dialogs;
use crate::app::App;
use crate::app::command::LessonCommand;
use crate::app::platform::IS_WEB;
use crate::app::state::draft::LessonDraft;
use crate::app::state::editor::UndoStep;
use crate::app::state::notice::{Notice, Subject};
use crate::document::lesson::{MAX_STEPS, Step};
use crate::message::msg;

impl App {
    pub(crate) fn edit_lesson(&mut self, ctx: &Context, command: LessonCommand) {
        match (command, self.editor.draft().step().cloned()) {
            (LessonCommand::Add | LessonCommand::Duplicate, _)
                if self.editor.draft().count() >= MAX_STEPS =>
            {
                self.tell_of_lesson(Notice::Problem(msg!("notice-too-many-steps")));
            }
            (LessonCommand::Add, _) => {
                let step = Step::of(self.editor.document().clone());
                self.open_dialog(dialogs::step::dialog(&step));
                self.editor.edit(UndoStep::Continue, |edit| {
                    edit.draft.insert(edit.draft.count(), Arc::new(step));
                });
                if IS_WEB && self.editor.draft().count() == 1 {
                    self.notice = Some(Notice::News(msg!("notice-save-lesson-as-file")));
                }
            }
            (LessonCommand::Resume, _) => {
                if let Some((lesson, place)) = self.handout.clone() {
                    self.teach(ctx, lesson, None, place);
                }
            }
            (_, None) => {}
            (LessonCommand::Open(index), _) => {
                let draft = LessonDraft {
                    current: index,
                    ..self.editor.draft().clone()
                };
                self.editor.open_draft(draft);
            }
            (LessonCommand::Write, Some(step)) => self.open_dialog(dialogs::step::dialog(&step)),
            (LessonCommand::Update, _) => {
                let warning = self.editor.edit(UndoStep::Continue, |edit| {
                    let step = edit.draft.step_mut()?;
                    step.picture = edit.open.document.clone();
                    step.warning()
                });
                self.notice = warning
                    .map(|warning| Notice::Problem(warning).about(Subject::lesson(&self.editor)));
            }
            (LessonCommand::Duplicate, Some(step)) => {
                self.editor.edit(UndoStep::Continue, |edit| {
                    edit.draft.insert(edit.draft.current + 1, step);
                });
            }
            (LessonCommand::Move(from, to), _) => {
                self.editor
                    .edit(UndoStep::Continue, |edit| edit.draft.reorder(from, to));
            }
            (LessonCommand::Delete, _) => {
                let number = self.editor.draft().current + 1;
                self.editor
                    .edit(UndoStep::Continue, |edit| edit.draft.delete());
                self.tell_of_lesson(Notice::News(msg!("notice-step-deleted", number)));
            }
            (LessonCommand::HandOut, _) => {
                let draft = self.editor.draft();
                if let Some(lesson) = draft.lesson.clone() {
                    self.open_dialog(dialogs::hand_out::dialog(
                        lesson,
                        draft.file_stem(),
                        &self.pickers,
                    ));
                }
            }
            (LessonCommand::Close, _) if self.editor.draft().is_unsaved() => {
                let label = msg!("unsaved-discard-it");
                self.open_dialog(dialogs::replace::dialog(
                    msg!("unsaved-risk-close"),
                    label,
                    LessonCommand::CloseAnyway,
                ));
            }
            (LessonCommand::Close | LessonCommand::CloseAnyway, _) => {
                self.editor.open_draft(LessonDraft::default());
            }
            _ => {}
        }
    }

    /// Shows a notice for as long as the lesson stays as it is now.
    fn tell_of_lesson(&mut self, notice: Notice) {
        self.notice = Some(notice.about(Subject::lesson(&self.editor)));
    }

    pub(crate) fn replace_lesson(&mut self, ctx: &Context, draft: LessonDraft) {
        self.leave_presentation(ctx);
        self.editor.open_draft(draft);
    }
}
