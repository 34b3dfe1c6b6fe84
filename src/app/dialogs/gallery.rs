//! The gallery: one click to a ready-made example.

use std::sync::Arc;

use egui::text::{LayoutJob, TextFormat};
use egui::{Button, FontId, Role, Ui};

use super::Request;
use crate::app::render::theme;
use crate::app::widgets;
use crate::document::bundled::{EXERCISES, GALLERY, TOUR};
use crate::document::lesson::Passage;
use crate::document::{Document, Group};

fn card(ui: &mut Ui, name: &str, note: &str) -> bool {
    let mut job = LayoutJob::default();
    let title = TextFormat::simple(theme::strong(theme::BODY), ui.visuals().text_color());
    job.append(&format!("{name}\n"), 0.0, title);
    let notice = TextFormat::simple(
        FontId::proportional(theme::SMALL),
        ui.visuals().weak_text_color(),
    );
    job.append(note, 0.0, notice);
    let button = Button::new((job, egui::Atom::grow()))
        .wrap()
        .fill(ui.visuals().extreme_bg_color)
        .min_size([ui.available_width(), 62.0].into());
    widgets::named(ui.add(button), Role::Button, &name).clicked()
}

pub fn ui(ui: &mut Ui, current: &Document) -> Option<Request> {
    let lessons = [
        ("The guided tour", &TOUR),
        ("Eight exercises", &EXERCISES),
        ("These examples", &GALLERY),
    ];
    let row = ui.horizontal_wrapped(|ui| {
        ui.weak("As a lesson");
        lessons.map(|(label, lesson)| {
            ui.button(label)
                .clicked()
                .then(|| Request::Teach(Arc::clone(lesson)))
        })
    });
    let (mut chosen, steps) = (None, &GALLERY.steps);
    let count = if ui.available_width() < 480.0 { 1 } else { 2 };
    ui.columns(count, |columns| {
        for (ui, steps) in columns
            .iter_mut()
            .zip(steps.chunks(steps.len().div_ceil(count)))
        {
            for step in steps {
                if card(ui, step.text(Passage::Title), step.text(Passage::Note)) {
                    chosen = Some(step);
                }
            }
        }
    });
    let Some(step) = chosen else {
        return row.inner.into_iter().flatten().next();
    };
    let mut document = Document {
        style: current.style,
        ..step.picture.clone()
    };
    document.adopt(current, |setting| setting.group == Group::Figure);
    let news = format!(
        "{}. {}",
        step.text(Passage::Title),
        step.text(Passage::Note)
    );
    Some(Request::Load(Box::new(document), news))
}
