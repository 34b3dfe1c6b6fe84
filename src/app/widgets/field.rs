//! A text field for an exact value. It commits on Enter or on leaving, never on each key.

use egui::text::{CCursor, CCursorRange};
use egui::{Align, Id, Key, Margin, Role, TextEdit, Ui};

use crate::document::Document;
use crate::error::Result;

/// What the user has typed and the field has not yet accepted.
#[derive(Clone, Default)]
struct Draft {
    text: String,
    /// The value that it was typed over. When that changes, the draft is dropped.
    over: String,
    error: Option<String>,
}

pub struct Field<'a> {
    /// What a screen reader calls it; also its identity.
    pub name: &'a str,
    pub value: String,
    pub width: f32,
}

impl Field<'_> {
    /// Shows the field and hands finished text to `accept`. Returns the error to show beside it.
    pub fn ui(self, ui: &mut Ui, accept: impl FnOnce(&str) -> Result<()>) -> Option<String> {
        let id = Id::unique(("field", self.name));
        let kept = ui.data_mut(|data| data.remove_temp::<Draft>(id)).filter(|draft| draft.over == self.value);
        let mut draft =
            kept.unwrap_or_else(|| Draft { text: self.value.clone(), over: self.value, error: None });
        let color = draft.error.as_ref().map(|_| ui.visuals().error_fg_color);
        let edit = TextEdit::singleline(&mut draft.text)
            .id(id)
            .desired_width(self.width)
            .margin(Margin::symmetric(7, 4));
        let response = ui.add(edit.align(egui::Align2::LEFT_CENTER).text_color_opt(color));
        ui.ctx().accesskit_node_builder(id, |node| {
            node.set_role(Role::TextInput);
            node.set_label(self.name);
        });
        if response.gained_focus()
            && let Some(mut state) = TextEdit::load_state(ui.ctx(), id)
        {
            state.cursor.set_char_range(Some(CCursorRange::two(
                CCursor::new(0),
                CCursor::new(draft.text.chars().count()),
            )));
            state.store(ui.ctx(), id);
        }
        if response.lost_focus() {
            let cancelled = ui.input(|input| input.key_pressed(Key::Escape)) || draft.text == draft.over;
            ui.ctx().request_repaint();
            match if cancelled { Ok(()) } else { accept(&draft.text) } {
                // With no draft kept, the field shows the document's value again.
                Ok(()) => return None,
                Err(error) => draft.error = Some(super::sentence(&error)),
            }
        }
        let error = draft.error.clone();
        ui.data_mut(|data| data.insert_temp(id, draft));
        error
    }
}

/// A row with a caption on the left and a field for the document's `key` on the right. An error
/// shows under it, and the last good value stays.
pub fn setting(ui: &mut Ui, caption: &str, key: &str, value: String, document: &mut Document) {
    let name = format!("{caption}, exact value");
    let row = ui.horizontal(|ui| {
        ui.label(caption);
        let field = Field { name: &name, value, width: 138.0 };
        ui.with_layout(egui::Layout::right_to_left(Align::Center), |ui| {
            field.ui(ui, |text| document.set(&[(key, text)]))
        })
        .inner
    });
    // The scope is there with or without an error, so that the widgets after it keep their identity.
    ui.scope(|ui| row.inner.map(|error| super::problem(ui, &error)));
}
