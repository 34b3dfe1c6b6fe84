//! The question before an action that would lose an unsaved lesson.

use egui::Button;

use crate::app::command::{Command, LessonCommand};
use crate::app::dialogs::{Dialog, Request};
use crate::app::widgets;
use crate::message::{Message, msg};

/// Asks whether to run the risk. The button with this `label` goes on with `command`.
pub fn dialog(risk: Message, label: Message, command: LessonCommand) -> Dialog {
    Dialog::new(msg!("dialog-title-not-saved"), 460.0, move |ui, inputs| {
        let steps = msg!("count-steps", count = inputs.draft.count());
        ui.label(msg!("unsaved-question", steps, risk = risk.clone()));
        ui.add_space(6.0);

        let row = ui.horizontal_wrapped(|ui| {
            let save = widgets::primary(ui, msg!("unsaved-save-it-first"));
            let answers = [
                (save, Request::Command(Command::SaveAs)),
                (Button::new(&label), command.into()),
                (Button::new(msg!("dialog-keep-it")), Request::Close),
            ];
            answers.map(|(button, request)| ui.add(button).clicked().then_some(request))
        });
        row.inner.into_iter().flatten().next()
    })
}
