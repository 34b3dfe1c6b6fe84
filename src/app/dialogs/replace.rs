//! The question before a lesson that is not saved is put away.

use egui::Ui;

use super::Request;
use crate::app::state::draft::LessonDraft;
use crate::app::widgets;
use crate::figure::wording::quantity::count;

pub fn ui(ui: &mut Ui, draft: &LessonDraft, other: &LessonDraft) -> Option<Request> {
    let fate = if other.lesson.is_some() {
        "Editing another would drop it."
    } else {
        "Closing it would drop it."
    };
    ui.label(format!(
        "You are making a lesson of {}. {fate}",
        count(draft.count() as u64, "step")
    ));
    ui.add_space(6.0);
    let row = ui.horizontal_wrapped(|ui| {
        let answers = [
            (widgets::primary(ui, "Save it first…"), Request::SaveFirst),
            (egui::Button::new("Drop it"), Request::Adopt(other.clone())),
            (egui::Button::new("Keep it"), Request::Close),
        ];
        answers.map(|(button, request)| ui.add(button).clicked().then_some(request))
    });
    row.inner.into_iter().flatten().next()
}
