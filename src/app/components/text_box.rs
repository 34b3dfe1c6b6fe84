//! The page's words in the window, where a screen reader can find them and a value can be copied.

use egui::{CursorIcon, Id, Role, Sense, Ui};

use crate::app::command::Command;
use crate::app::render::coordinates;
use crate::app::render::paint;
use crate::app::widgets;
use crate::figure::{Item, Text, TextBox, TextRole};
use crate::message::msg;

/// Has a screen reader say `text` whenever it changes.
pub fn announce(ui: &Ui, text: &Text) {
    let place = egui::Rect::from_min_size(ui.max_rect().min, egui::Vec2::ZERO);
    let id = ui
        .interact(place, Id::unique("announcement"), Sense::hover())
        .id;
    ui.ctx().accesskit_node_builder(id, |node| {
        node.set_role(Role::Status);
        node.set_live(egui::accesskit::Live::Polite);
        node.set_label(text.spoken());
        node.set_braille_label(text.to_unicode());
    });
}

/// Shows `text_box`. The first line of the page's `outcome` is read as the whole of it.
pub fn show(ui: &Ui, id: Id, text_box: &TextBox, outcome: &Text, commands: &mut Vec<Command>) {
    let mut shapes = Vec::new();
    for item in text_box.items() {
        if let Item::Shape(shape) = item {
            paint::add_shape(ui.ctx(), shape, &mut shapes);
        }
    }
    ui.painter().extend(shapes);

    // The text is only painted, so each block gets a widget over it for a screen reader and the pointer.
    for (index, block) in text_box.placed.iter().enumerate() {
        let (name, role, sense) = match block.role {
            TextRole::AlreadyAnnounced => continue,
            TextRole::Announced => (outcome, Role::Label, Sense::hover()),
            TextRole::Header(_) => (&block.text, Role::Heading, Sense::hover()),
            TextRole::Question => (&block.text, Role::Label, Sense::focusable_noninteractive()),
            TextRole::Plain | TextRole::Answer => (&block.text, Role::Label, Sense::hover()),
            TextRole::ExactValue(_) => (&block.text, Role::Label, Sense::click()),
        };
        let response = ui.interact(coordinates::from_rect(block.rect), id.with(index), sense);
        let response = widgets::with_accessible_name(response, role, name);

        if response.has_focus() {
            ui.painter().rect_stroke(
                response.rect,
                3.0,
                ui.visuals().selection.stroke,
                egui::StrokeKind::Inside,
            );
        }

        if let TextRole::ExactValue(panel_id) = block.role
            && response
                .on_hover_cursor(CursorIcon::Copy)
                .on_hover_text(msg!("picture-copy-tip"))
                .clicked()
        {
            commands.extend([Command::Activate(panel_id), Command::CopyValue]);
        }
    }
}
