//! The question before an action that would lose an unsaved lesson.

use egui::{Button, Ui};

use super::Request;
use crate::app::state::draft::LessonDraft;
use crate::app::widgets;
use crate::message::{Message, msg};

/// Asks whether `other` may take the place of `draft`.
pub fn ui(ui: &mut Ui, draft: &LessonDraft, other: &LessonDraft) -> Option<Request> {
    let risk = if other.lesson.is_some() {
        msg!("unsaved-risk-edit")
    } else {
        msg!("unsaved-risk-close")
    };
    ask(
        ui,
        draft,
        risk,
        (msg!("unsaved-discard-it"), Request::Adopt(other.clone())),
    )
}

/// Asks whether to quit with a draft that could not be stored.
pub fn before_quitting(ui: &mut Ui, draft: &LessonDraft) -> Option<Request> {
    let risk = msg!("unsaved-risk-quit");
    ask(
        ui,
        draft,
        risk,
        (msg!("unsaved-quit-without-saving"), Request::Quit),
    )
}

fn ask(
    ui: &mut Ui,
    draft: &LessonDraft,
    risk: Message,
    (label, go_on): (Message, Request),
) -> Option<Request> {
    let steps = msg!("count-steps", count = draft.count());
    ui.label(msg!("unsaved-question", steps, risk));
    ui.add_space(6.0);
    let row = ui.horizontal_wrapped(|ui| {
        let answers = [
            (
                widgets::primary(ui, msg!("unsaved-save-it-first")),
                Request::SaveFirst,
            ),
            (Button::new(label), go_on),
            (Button::new(msg!("dialog-keep-it")), Request::Close),
        ];
        answers.map(|(button, request)| ui.add(button).clicked().then_some(request))
    });
    row.inner.into_iter().flatten().next()
}
