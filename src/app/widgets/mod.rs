//! The window's own small widgets. None of them knows any geometry.

mod color_picker;
mod field;
mod fine_drag;
mod icon_button;
mod menu;
mod message;
mod picture_focus;
mod setting_row;
mod slider;
mod text_area;

use std::sync::Arc;

use egui::{
    Button, CollapsingHeader, Color32, Label, Response, RichText, Role, Sense, TextWrapMode, Ui,
    WidgetInfo, vec2,
};

pub use color_picker::color_picker;
pub use field::{Field, commit, discard, has_refusal, is_press_outside_typed_text};
pub use icon_button::{Icon, icon_button};
pub use menu::menu;
pub use picture_focus::{focus_picture, offer_focus, picture_has_focus, unfocus_picture_on_press};
pub use setting_row::{DIMMED, SettingRow, SweepButton, tag};
pub use slider::{Slider, SliderMark, SliderMove, slider_has_focus};
pub use text_area::{focus_once, is_typing_in_text_area, text_area, typed_in};

use super::render::stamp::stamp;
use super::render::{coordinates, theme};
use crate::document::Choice;
use crate::figure::text::TextLine;
use crate::figure::{self, Align, Color, Text};
use crate::message::Message;

/// Paints one line of text that starts at `at`.
fn write(ui: &Ui, line: Arc<TextLine>, at: egui::Pos2, size: f64, color: Color32) {
    let label = figure::Label {
        line,
        at: coordinates::to_point(at),
        align: Align::Left,
        size,
        color: Color(color.to_srgba_unmultiplied()),
    };
    let mut shapes = Vec::new();
    stamp(ui.ctx(), &mut shapes, |stamp| stamp.label(&label));
    ui.painter().extend(shapes);
}

/// Gives a widget its name for a screen reader. Formulas are said in words, and stay symbols on a braille display.
pub fn with_accessible_name(response: Response, role: Role, name: impl Into<Text>) -> Response {
    let name = name.into();
    response.widget_info(|| WidgetInfo::labeled(role, response.enabled(), name.spoken()));
    response.ctx.accesskit_node_builder(response.id, |node| {
        node.set_braille_label(name.to_unicode());
    });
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

/// Text with its mathematics. Where it may not wrap, it shrinks to fit.
fn label(ui: &mut Ui, text: &Text, size: f32, color: Color32) -> Response {
    let size = f64::from(size);
    let room = f64::from(ui.available_width()).max(1.0);
    let rows = if ui.wrap_mode() == TextWrapMode::Wrap {
        text.rows(size, room)
    } else {
        text.rows(size.min(room / text.width(1.0)), 2.0 * room)
    };
    let widths = rows.iter().map(|row| row.line.width * row.size);
    let height = rows.last().map_or(0.0, |row| row.bottom).max(1.4 * size);
    let whole = vec2(widths.fold(0.0, f64::max) as f32, height.round() as f32);
    let (rect, response) = ui.allocate_exact_size(whole, Sense::hover());
    for row in rows {
        let at = rect.min + vec2(0.0, row.middle as f32);
        write(ui, row.line, at, row.size, color);
    }
    with_accessible_name(response, Role::Label, text)
}

pub fn body(ui: &mut Ui, text: impl Into<Text>) -> Response {
    label(ui, &text.into(), theme::BODY, ui.visuals().text_color())
}

pub fn small_text(ui: &mut Ui, text: impl Into<Text>) -> Response {
    label(
        ui,
        &text.into(),
        theme::SMALL,
        ui.visuals().weak_text_color(),
    )
}

/// The first `lines` of a text in small type, with an ellipsis if there are more.
pub fn excerpt(ui: &Ui, text: &Text, lines: usize) {
    /// The room that is kept for the ellipsis, in points.
    const ELLIPSIS: f32 = 12.0;

    let room = ui.available_rect_before_wrap();
    let size = f64::from(theme::SMALL);
    let color = ui.visuals().text_color();
    let rows = text.rows(size, f64::from(room.width() - ELLIPSIS));

    for (index, row) in rows.iter().enumerate().take(lines) {
        let at = room.min + vec2(0.0, row.middle as f32);
        write(ui, row.line.clone(), at, row.size, color);
        if index + 1 == lines && rows.len() > lines {
            write(
                ui,
                Text::verbatim("…").line(),
                at + vec2((row.line.width * row.size) as f32, 0.0),
                size,
                color,
            );
        }
    }
}

pub fn problem(ui: &mut Ui, message: &Message) {
    let text = RichText::from(message)
        .small()
        .color(ui.visuals().error_fg_color);
    with_accessible_name(ui.add(Label::new(text).wrap()), Role::Alert, message);
}

/// A button whose label may hold a formula.
pub fn button(ui: &mut Ui, enabled: bool, label: Message) -> Response {
    let text = Text::from(label);
    let width = text.width(theme::BODY.into()) as f32;
    let size = vec2(
        width + 2.0 * ui.spacing().button_padding.x,
        ui.spacing().interact_size.y,
    );
    let response = with_accessible_name(
        ui.add_enabled(enabled, Button::new("").min_size(size)),
        Role::Button,
        &text,
    );
    let color = ui
        .visuals()
        .text_color()
        .gamma_multiply(if enabled { 1.0 } else { 0.4 });
    let at = response.rect.center() - vec2(width / 2.0, 0.0);
    write(ui, text.line(), at, theme::BODY.into(), color);
    response
}

/// The least width of a dialog's main button, in points.
const PRIMARY_MIN_WIDTH: f32 = 72.0;

/// The main button of a dialog or a bar.
pub fn primary(ui: &Ui, label: Message) -> Button<'static> {
    Button::new(RichText::from(label).color(ui.visuals().extreme_bg_color))
        .fill(ui.visuals().hyperlink_color)
        .min_size([PRIMARY_MIN_WIDTH, 0.0].into())
}

/// A row of buttons, one of which is chosen.
pub fn choice<T: Choice>(ui: &mut Ui, value: &mut T) {
    for (option, _, label) in T::ALL {
        ui.selectable_value(value, *option, label);
    }
}

/// A section of the side panel, which is closed until it is clicked.
pub fn section(ui: &mut Ui, title: Message, content: impl FnOnce(&mut Ui)) {
    /// How much of an opened section is brought into view, in points.
    const REVEALED_HEIGHT: f32 = 260.0;

    let spacing = std::mem::replace(&mut ui.spacing_mut().item_spacing.y, 2.0);
    ui.add(egui::Separator::default().spacing(2.0));
    // egui would not wrap a long title.
    let room = ui.available_width() - ui.spacing().indent - ui.spacing().button_padding.x;
    let lines = egui::WidgetText::from(title).into_galley(
        ui,
        Some(egui::TextWrapMode::Wrap),
        room,
        egui::TextStyle::Button,
    );
    let section = CollapsingHeader::new(lines).show_unindented(ui, |ui| {
        ui.spacing_mut().item_spacing.y = spacing;
        content(ui);
        ui.add_space(spacing);
    });
    ui.spacing_mut().item_spacing.y = spacing;

    // In a low window, what has just been opened may lie below the edge. It is scrolled to once, when it has its whole
    // height, since egui overshoots if it is asked in every frame.
    let is_open = section.fully_open();
    let header = section.header_response;
    let was_open =
        ui.data_mut(|data| std::mem::replace(data.get_temp_mut_or(header.id, is_open), is_open));
    if let Some(body) = section.body_response
        && is_open
        && !was_open
    {
        let bottom = body.rect.bottom().min(header.rect.top() + REVEALED_HEIGHT);
        ui.scroll_to_rect(header.rect.with_max_y(bottom), None);
    }
}

/// The width that a `primary` button takes in a row, with the space after it.
pub fn primary_width(ui: &Ui, label: &Message) -> f32 {
    button_width(ui, label).max(PRIMARY_MIN_WIDTH + ui.spacing().item_spacing.x)
}

/// The width that a button with this label takes in a row, with the space after it.
pub fn button_width(ui: &Ui, label: &Message) -> f32 {
    let font = egui::TextStyle::Button.resolve(ui.style());
    let text = ui
        .painter()
        .layout_no_wrap(label.to_string(), font, Color32::PLACEHOLDER);
    text.size().x + 2.0 * ui.spacing().button_padding.x + ui.spacing().item_spacing.x
}
