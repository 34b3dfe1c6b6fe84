//! The gallery: one click to a ready-made example.

use egui::text::{LayoutJob, TextFormat};
use egui::{Button, FontId, Role, Ui};

use super::Request;
use crate::app::drawing::theme;
use crate::app::widgets;
use crate::document::gallery::{Entry, GALLERY};
use crate::document::{Document, Group};

fn card(ui: &mut Ui, entry: Entry) -> bool {
    let mut job = LayoutJob::default();
    let title = TextFormat::simple(theme::strong(theme::BODY), ui.visuals().text_color());
    job.append(&format!("{}\n", entry.title()), 0.0, title);
    let notice = TextFormat::simple(
        FontId::proportional(theme::SMALL),
        ui.visuals().weak_text_color(),
    );
    job.append(entry.notice(), 0.0, notice);
    let button = Button::new((job, egui::Atom::grow()))
        .wrap()
        .fill(ui.visuals().extreme_bg_color)
        .min_size([ui.available_width(), 62.0].into());
    widgets::named(ui.add(button), Role::Button, &entry.title()).clicked()
}

pub fn ui(ui: &mut Ui, current: &Document) -> Option<Request> {
    let mut chosen = None;
    let count = if ui.available_width() < 480.0 { 1 } else { 2 };
    ui.columns(count, |columns| {
        for (ui, entries) in columns
            .iter_mut()
            .zip(GALLERY.chunks(GALLERY.len().div_ceil(count)))
        {
            for entry in entries {
                if card(ui, *entry) {
                    chosen = Some(*entry);
                }
            }
        }
    });
    let entry = chosen?;
    let mut document = entry.document().ok()?;
    document.style = current.style;
    document.adopt(current, |setting| setting.group == Group::Figure);
    Some(Request::Load(
        Box::new(document),
        format!("{}. {}", entry.title(), entry.notice()),
    ))
}
