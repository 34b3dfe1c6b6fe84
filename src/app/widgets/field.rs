//! A text field for a setting's exact value.
//!
//! What is typed is a draft. It reaches the document on Enter, on leaving the field, or when
//! [`commit`] is called ahead of a command; never on each key.

use egui::text::{CCursor, CCursorRange};
use egui::{Align, Context, Id, Key, Margin, Rect, Role, TextEdit, Ui};

use super::{Slider, SliderMove};
use crate::document::Document;
use crate::figure::Text;

/// What the user has typed and the document has not yet taken.
#[derive(Clone)]
struct TypedText {
    id: Id,
    key: &'static str,
    unit: &'static str,
    text: String,
    /// The value that it was typed over.
    over: String,
    error: Option<String>,
    /// Where the field was, and in which pass, when it was last shown.
    place: Rect,
    pass: u64,
}

impl TypedText {
    /// Hands the text to the document, and returns whether it was taken.
    fn commit(&mut self, document: &mut Document) -> bool {
        let has_unit = self.text.trim_end().ends_with(char::is_alphabetic);
        let text = format!("{}{}", self.text, if has_unit { "" } else { self.unit });
        self.error = document
            .set(&[(self.key, &text)])
            .err()
            .map(|error| error.sentence());
        self.error.is_none()
    }
}

/// Works on the drafts of the fields that are on screen. The others are dropped.
fn with_drafts<T>(ctx: &Context, work: impl FnOnce(&mut Vec<TypedText>) -> T) -> T {
    let pass = ctx.cumulative_pass_nr();
    ctx.data_mut(|data| {
        let drafts = data.get_temp_mut_or_default::<Vec<TypedText>>(Id::unique("drafts"));
        drafts.retain(|draft| draft.pass + 1 >= pass);
        work(drafts)
    })
}

/// Hands all that has been typed to the document. If any of it is refused, returns the reason.
pub fn commit(ctx: &Context, document: &mut Document) -> Result<(), String> {
    with_drafts(ctx, |drafts| {
        drafts.retain_mut(|draft| !draft.commit(document));
        drafts
            .iter()
            .find_map(|draft| draft.error.clone())
            .map_or(Ok(()), Err)
    })
}

/// Whether a field on screen holds text that was refused.
pub fn has_refusal(ctx: &Context) -> bool {
    with_drafts(ctx, |drafts| {
        drafts.iter().any(|draft| draft.error.is_some())
    })
}

/// Commits a field when the pointer goes down elsewhere, before the press can change anything else.
pub fn commit_on_press(ctx: &Context, document: &mut Document) -> bool {
    let Some(press) = ctx.input(|input| {
        input
            .pointer
            .interact_pos()
            .filter(|_| input.pointer.any_pressed())
    }) else {
        return false;
    };
    with_drafts(ctx, |drafts| {
        let before = drafts.len();
        drafts.retain_mut(|draft| draft.place.contains(press) || !draft.commit(document));
        drafts.len() < before
    })
}

pub struct Field<'a> {
    /// What a screen reader calls it; also its identity.
    pub name: &'a str,
    pub key: &'static str,
    pub value: String,
    /// What a number with no unit of its own is in.
    pub unit: &'static str,
    pub width: f32,
}

impl Field<'_> {
    /// Shows the field. Returns the error to show beside it.
    pub fn ui(self, ui: &mut Ui, document: &mut Document) -> Option<String> {
        let id = Id::unique(("field", self.name));
        let kept = with_drafts(ui.ctx(), |drafts| {
            drafts.extract_if(.., |draft| draft.id == id).next()
        });
        // A refused text stays until the value is set some other way. One that is still being typed
        // stays even then, since a sweep changes the value on every frame.
        let is_typing = ui.memory(|memory| memory.has_focus(id));
        let is_wanted =
            |draft: &TypedText| is_typing || draft.error.is_none() || draft.over == self.value;
        let mut draft = kept.filter(is_wanted).unwrap_or_else(|| TypedText {
            id,
            key: self.key,
            unit: self.unit,
            text: self.value.clone(),
            over: self.value,
            error: None,
            place: Rect::NOTHING,
            pass: 0,
        });
        // Until a key is pressed the whole value stays selected, even if it changes.
        if is_typing
            && ui
                .data(|data| data.get_temp::<String>(id))
                .is_some_and(|old| old != draft.over)
        {
            select_all(ui.ctx(), id);
        }
        ui.data_mut(|data| data.insert_temp(id, draft.over.clone()));
        let color = draft.error.as_ref().map(|_| ui.visuals().error_fg_color);
        let edit = TextEdit::singleline(&mut draft.text)
            .id(id)
            .desired_width(self.width)
            .margin(Margin::symmetric(
                7,
                ((ui.spacing().interact_size.y - 18.0) / 2.0) as i8,
            ));
        let response = ui.add(edit.align(egui::Align2::LEFT_CENTER).text_color_opt(color));
        ui.ctx().accesskit_node_builder(id, |node| {
            node.set_role(Role::TextInput);
            node.set_label(self.name);
        });
        // The press that gives it the focus goes on placing the cursor for as long as it lasts.
        let (pressed, is_down) = (
            id.with("pressed"),
            ui.input(|input| input.pointer.any_down()),
        );
        let has_gained_focus = response.gained_focus();
        let is_first_press = ui.data_mut(|data| {
            let is_first = has_gained_focus || data.get_temp(pressed) == Some(true);
            data.insert_temp(pressed, is_first && is_down);
            is_first
        });
        let is_tap = response.clicked() && crate::app::render::theme::is_for_fingers(ui);
        if has_gained_focus || is_tap || (is_first_press && response.clicked()) {
            select_all(ui.ctx(), id);
        }
        // With no draft kept, the field shows the document's value again.
        if draft.text == draft.over {
            return None;
        }
        if ui.input(|input| input.key_pressed(Key::Escape))
            || (response.lost_focus() && draft.commit(document))
        {
            ui.ctx().request_repaint();
            return None;
        }
        let error = draft.error.clone();
        let draft = TypedText {
            place: response.rect,
            pass: ui.ctx().cumulative_pass_nr(),
            ..draft
        };
        with_drafts(ui.ctx(), |drafts| drafts.push(draft));
        error
    }
}

fn select_all(ctx: &Context, id: Id) {
    /// Past the end of any value.
    const FAR: usize = 10_000;
    if let Some(mut state) = TextEdit::load_state(ctx, id) {
        state
            .cursor
            .set_char_range(Some(CCursorRange::two(CCursor::new(0), CCursor::new(FAR))));
        state.store(ctx, id);
    }
}

/// A row with a caption on the left and a field for the document's `key` on the right. An error
/// shows under it, and the last good value stays.
pub fn setting(
    ui: &mut Ui,
    caption: &str,
    key: &'static str,
    value: String,
    document: &mut Document,
) {
    marked_setting(ui, caption, "", key, value, document);
}

/// The same, with a small word after the caption.
pub fn marked_setting(
    ui: &mut Ui,
    caption: &str,
    mark: &str,
    key: &'static str,
    value: String,
    document: &mut Document,
) {
    let name = format!("{caption}, exact value");
    let row = ui.horizontal(|ui| {
        ui.label(caption);
        ui.scope(|ui| (!mark.is_empty()).then(|| super::aside(ui, &Text::markup(mark))));
        let field = Field {
            name: &name,
            key,
            value,
            unit: "",
            width: (ui.available_width() - 4.0).clamp(40.0, 138.0),
        };
        ui.with_layout(egui::Layout::right_to_left(Align::Center), |ui| {
            field.ui(ui, document)
        })
        .inner
    });
    // The scope is there with or without an error, so that the widgets after it keep their identity.
    ui.scope(|ui| row.inner.map(|error| super::problem(ui, &error)));
}

/// One line with the key's letter, its slider and its field. An error floats over it, since the line
/// has no room to grow.
pub fn compact_setting(
    ui: &mut Ui,
    slider: Slider<'_>,
    key: &'static str,
    value: String,
    document: &mut Document,
) -> Option<SliderMove> {
    const LETTER: f32 = 10.0;
    let name = format!("{}, exact value", slider.name);
    let row = ui.horizontal(|ui| {
        ui.spacing_mut().item_spacing.x = 6.0;
        let used = super::body(ui, &Text::markup(format!("${key}$")))
            .rect
            .width();
        ui.add_space((LETTER - used).max(0.0));
        let width = (0.3 * ui.available_width()).clamp(56.0, 110.0);
        let field = Field {
            name: &name,
            key,
            value,
            unit: "",
            width,
        };
        ui.with_layout(egui::Layout::right_to_left(Align::Center), |ui| {
            (field.ui(ui, document), slider.ui(ui))
        })
        .inner
    });
    let (error, motion) = row.inner;
    if let Some(error) = error {
        egui::Tooltip::always_open(
            ui.ctx().clone(),
            ui.layer_id(),
            Id::unique(&name),
            row.response.rect,
        )
        .show(|ui| super::problem(ui, &error));
    }
    motion
}
