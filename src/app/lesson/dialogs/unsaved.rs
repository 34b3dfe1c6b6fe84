//! The list of unsaved lessons that other windows have left.

use std::sync::Arc;

use egui::{Role, Ui};

use crate::app::command::LessonCommand;
use crate::app::dialogs::{Dialog, Request};
use crate::app::lesson::autosave::StoredLesson;
use crate::app::widgets;
use crate::document::lesson::{Lesson, Passage};
use crate::figure::{self, Text};
use crate::message::msg;

/// The list, as it was when the dialog opened.
struct UnsavedDialog {
    lessons: Vec<Arc<Lesson>>,
    /// The lesson whose deletion waits to be confirmed.
    deleting: Option<usize>,
}

fn name(lesson: &Lesson) -> Text {
    if lesson.title.trim().is_empty() {
        Text::from(msg!("unsaved-no-title"))
    } else {
        figure::lesson::title(&lesson.title)
    }
}

/// Its length and its last step, which is where two versions of one lesson usually differ.
fn summary(lesson: &Lesson) -> Text {
    let steps = msg!("count-steps", count = lesson.steps.len());
    let Some(last) = lesson.steps.last().filter(|step| step.has(Passage::Title)) else {
        return steps.into();
    };
    let title = figure::lesson::title(last.text(Passage::Title)).to_unicode();
    msg!("unsaved-summary", steps, title).into()
}

pub fn dialog(stored: &[StoredLesson]) -> Dialog {
    let mut state = UnsavedDialog {
        lessons: stored.iter().map(|other| other.lesson.clone()).collect(),
        deleting: None,
    };
    Dialog::new(msg!("dialog-title-unsaved"), 460.0, move |ui, _| {
        state.ui(ui)
    })
}

impl UnsavedDialog {
    fn ui(&mut self, ui: &mut Ui) -> Option<Request> {
        ui.label(msg!("unsaved-help"));
        let mut request = None;
        for (index, lesson) in self.lessons.clone().iter().enumerate() {
            ui.separator();
            widgets::body(ui, name(lesson).strong());
            widgets::small_text(ui, summary(lesson));
            let row = ui.horizontal_wrapped(|ui| self.buttons(ui, index));
            request = request.or(row.inner);
        }
        request
    }

    fn buttons(&mut self, ui: &mut Ui, index: usize) -> Option<Request> {
        if self.deleting == Some(index) {
            ui.colored_label(ui.visuals().error_fg_color, msg!("unsaved-warning"));
            let deletes = ui.button(msg!("unsaved-delete-it")).clicked();
            if ui.button(msg!("dialog-keep-it")).clicked() {
                self.deleting = None;
            }
            return deletes.then_some(LessonCommand::DeleteUnsaved(index).into());
        }
        let number = index + 1;
        let open = ui.add(widgets::primary(ui, msg!("dialog-open")));
        let open =
            widgets::with_accessible_name(open, Role::Button, msg!("unsaved-open-name", number));
        let delete = ui.button(msg!("unsaved-delete"));
        if widgets::with_accessible_name(delete, Role::Button, msg!("unsaved-delete-name", number))
            .clicked()
        {
            self.deleting = Some(index);
        }
        open.clicked()
            .then_some(LessonCommand::OpenUnsaved(index).into())
    }
}
