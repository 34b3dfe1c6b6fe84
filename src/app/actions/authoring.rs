//! Making a lesson.

use std::sync::Arc;

use egui::Context;

use crate::app::App;
use crate::app::command::LessonCommand;
use crate::app::dialogs::Dialog;
use crate::app::state::draft::LessonDraft;
use crate::app::state::notice::Notice;
use crate::app::state::open::OpenDocument;
use crate::document::lesson::{MAX_STEPS, Step};

impl App {
    pub(super) fn run_on_draft(&mut self, ctx: &Context, command: LessonCommand) {
        match (command, self.draft.step().cloned()) {
            (LessonCommand::Add | LessonCommand::Duplicate, _)
                if self.draft.count() >= MAX_STEPS =>
            {
                self.notice = Some(Notice::Problem(
                    "A lesson may have at most 200 steps.".into(),
                ));
            }
            (LessonCommand::Add, _) => {
                let step = Step::of(self.open.document.clone());
                self.draft.insert(self.draft.count(), Arc::new(step));
                self.open_dialog(Dialog::step(&self.draft));
            }
            (LessonCommand::Resume, _) => {
                if let Some((lesson, place)) = self.handout.clone() {
                    self.teach(ctx, lesson, None, place);
                }
            }
            (LessonCommand::Edit | LessonCommand::Check | LessonCommand::ShowMe, _) | (_, None) => {
            }
            (LessonCommand::Open(index), _) => {
                self.draft.current = index;
                self.open_step();
            }
            (LessonCommand::Write, _) => self.open_dialog(Dialog::step(&self.draft)),
            (LessonCommand::Update, _) => {
                if let Some(step) = self.draft.step_mut() {
                    step.picture = self.open.document.clone();
                    self.notice = step
                        .warning()
                        .map(|warning| Notice::Problem(warning.into()));
                }
            }
            (LessonCommand::Duplicate, Some(step)) => {
                self.draft.insert(self.draft.current + 1, step);
            }
            (LessonCommand::Move(from, to), _) => self.draft.reorder(from, to),
            (LessonCommand::Delete, _) => {
                self.notice = Some(Notice::News(format!(
                    "Deleted step {}. Undo brings it back.",
                    self.draft.current + 1
                )));
                self.draft.delete();
            }
            (LessonCommand::HandOut, _) => {
                self.open_dialog(Dialog::hand_out(
                    &self.draft,
                    &self.recent,
                    &self.file_chooser,
                ));
            }
            (LessonCommand::Close, _) => self.offer(ctx, LessonDraft::default()),
        }
    }

    /// Shows the current step's picture.
    fn open_step(&mut self) {
        if let Some(step) = self.draft.step() {
            // This is no `load`, which would end a step of undo before a new lesson had its picture.
            let open = OpenDocument::new(step.picture.clone());
            self.replace(open);
        }
    }

    /// Puts `draft` in the place of the lesson that is being made, but asks first if that would lose work.
    pub(super) fn offer(&mut self, ctx: &Context, draft: LessonDraft) {
        if self.draft.is_unsaved() {
            self.open_dialog(Dialog::Replace(draft));
        } else {
            self.adopt(ctx, draft);
        }
    }

    pub(super) fn adopt(&mut self, ctx: &Context, draft: LessonDraft) {
        self.leave(ctx);
        self.settle();
        self.draft = draft;
        self.tasks.outlived_document = true;
        self.open_step();
    }
}
