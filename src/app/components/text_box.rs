//! The page's words in the window, where a screen reader can find them and a value can be copied.

use egui::{CursorIcon, Id, Role, Sense, Ui};

use crate::app::command::Command;
use crate::app::render::coordinates;
use crate::app::render::paint;
use crate::app::widgets;
use crate::document::PanelId;
use crate::figure::{Item, Part, TextBox};

/// Shows `text_box`. The block that reads as the start of `live` is announced, with all of that text,
/// whenever it changes; the rest of that text is then not read a second time.
pub fn show(ui: &Ui, id: Id, text_box: &TextBox, live: Option<&str>, commands: &mut Vec<Command>) {
    let mut shapes = Vec::new();
    for item in text_box.items() {
        if let Item::Shape(shape) = item {
            paint::add_shape(ui.ctx(), shape, &mut shapes);
        }
    }
    ui.painter().extend(shapes);
    let mut is_announced = false;
    for (index, block) in text_box.blocks.iter().enumerate() {
        let whole = live.filter(|whole| !is_announced && whole.starts_with(&block.text));
        if is_announced && live.is_some_and(|whole| whole.ends_with(&block.text)) {
            continue;
        }
        let copied = match block.part {
            Part::Formula(Some(side)) => Some::<PanelId>(side),
            _ => None,
        };
        let sense = if copied.is_some() {
            Sense::click()
        } else {
            Sense::hover()
        };
        let response = ui.interact(coordinates::from_rect(block.rect), id.with(index), sense);
        let response = widgets::named(response, Role::Label, &whole.unwrap_or(&block.text));
        if whole.is_some() {
            is_announced = true;
            ui.ctx().accesskit_node_builder(response.id, |node| {
                node.set_live(egui::accesskit::Live::Polite);
            });
        }
        if let Some(side) = copied
            && response
                .on_hover_cursor(CursorIcon::Copy)
                .on_hover_text("Click to copy the exact value")
                .clicked()
        {
            commands.extend([Command::Activate(side), Command::CopyValue]);
        }
    }
}
