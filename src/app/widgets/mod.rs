//! The window's own small widgets. None of them knows any geometry.

mod field;
mod slider;

use egui::text::{LayoutJob, TextFormat};
use egui::{
    Button, CollapsingHeader, Color32, FontId, Label, Response, RichText, Role, Ui, WidgetInfo,
};

pub use field::{Field, commit, commit_on_press, has_refusal, setting};
pub use slider::{Mark, Motion, Slider};

use super::theme;
use crate::document::Choice;
use crate::figure::{Face, Text};

/// Appends text with real subscripts to a job.
pub fn append(job: &mut LayoutJob, text: &Text, font: &FontId, color: Color32) {
    for (face, part) in &text.spans {
        let size = font.size * face.size_and_drop().0 as f32;
        // Spans stand on the bottom of their row, so a short line height lowers a subscript.
        let line_height = (*face == Face::Subscript).then_some(size);
        job.append(
            part,
            0.0,
            TextFormat {
                font_id: FontId {
                    size,
                    ..font.clone()
                },
                color,
                line_height,
                ..TextFormat::default()
            },
        );
    }
}

pub fn layout(text: &Text, font: &FontId, color: Color32) -> LayoutJob {
    let mut job = LayoutJob::default();
    append(&mut job, text, font, color);
    job
}

/// Gives a widget the name that a screen reader says.
pub fn named(response: Response, role: Role, name: &impl ToString) -> Response {
    response.widget_info(|| WidgetInfo::labeled(role, response.enabled(), name.to_string()));
    response
}

/// Keeps the arrow keys for a widget that has the focus, so that they do not move the focus on.
pub fn hold_arrows(ui: &Ui, id: egui::Id) {
    let arrows = egui::EventFilter {
        horizontal_arrows: true,
        vertical_arrows: true,
        ..Default::default()
    };
    ui.memory_mut(|memory| memory.set_focus_lock_filter(id, arrows));
}

fn label(ui: &mut Ui, text: &Text, size: f32, color: Color32) -> Response {
    named(
        ui.add(Label::new(layout(text, &FontId::proportional(size), color))),
        Role::Label,
        text,
    )
}

pub fn body(ui: &mut Ui, text: &Text) -> Response {
    label(ui, text, theme::BODY, ui.visuals().text_color())
}

/// Small, but meant to be read.
pub fn remark(ui: &mut Ui, text: &Text) -> Response {
    label(ui, text, theme::SMALL + 0.5, ui.visuals().text_color())
}

pub fn aside(ui: &mut Ui, text: &Text) -> Response {
    label(ui, text, theme::SMALL, ui.visuals().weak_text_color())
}

pub fn problem(ui: &mut Ui, message: &str) {
    ui.add(
        Label::new(
            RichText::new(message)
                .small()
                .color(ui.visuals().error_fg_color),
        )
        .wrap(),
    );
}

/// A button whose label is markup.
pub fn button(ui: &mut Ui, enabled: bool, markup: &str) -> Response {
    let text = Text::markup(markup);
    let job = layout(
        &text,
        &FontId::proportional(theme::BODY),
        ui.visuals().text_color(),
    );
    named(
        ui.add_enabled(enabled, Button::new(job)),
        Role::Button,
        &text,
    )
}

/// A row of buttons, one of which is chosen.
pub fn choice<T: Choice>(ui: &mut Ui, value: &mut T) {
    for (option, _, label) in T::ALL {
        ui.selectable_value(value, *option, *label);
    }
}

/// A closed section of the side panel.
pub fn section(ui: &mut Ui, title: &str, content: impl FnOnce(&mut Ui)) {
    /// For how long after a click, in seconds, and how much of the section, is brought into view.
    const REVEAL: (f64, f32) = (0.4, 260.0);
    let spacing = std::mem::replace(&mut ui.spacing_mut().item_spacing.y, 2.0);
    ui.add(egui::Separator::default().spacing(2.0));
    let section = CollapsingHeader::new(title).show_unindented(ui, |ui| {
        ui.spacing_mut().item_spacing.y = spacing;
        content(ui);
        ui.add_space(spacing);
    });
    ui.spacing_mut().item_spacing.y = spacing;
    // In a low window, what has just been opened may lie below the edge.
    let (header, now) = (section.header_response, ui.input(|input| input.time));
    if header.clicked() {
        ui.data_mut(|data| data.insert_temp(header.id, now));
    }
    let fresh = ui
        .data(|data| data.get_temp::<f64>(header.id))
        .is_some_and(|clicked| now - clicked < REVEAL.0);
    if let Some(body) = section.body_response.filter(|_| fresh) {
        ui.scroll_to_rect(
            header
                .rect
                .with_max_y(body.rect.bottom().min(header.rect.top() + REVEAL.1)),
            None,
        );
        ui.ctx().request_repaint();
    }
}
