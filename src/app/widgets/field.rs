//! A text field for a setting's exact value.
//!
//! What is typed stays in the field at first. It reaches the document on Enter, on leaving the field, or when
//! [`commit`] is called ahead of a command; never on each key.

use egui::text::{CCursor, CCursorRange};
use egui::{Context, Id, Key, Margin, Rect, Response, Role, TextEdit, Ui};

use crate::document::Document;
use crate::message::Message;
use crate::model::Unit;

/// What the user has typed and the document has not yet taken.
#[derive(Clone)]
struct TypedText {
    id: Id,
    key: &'static str,
    unit: &'static str,
    text: String,
    /// The value that it was typed over.
    over: String,
    /// Whether a key has changed the text. The same digits may have been typed again, to set a value that stood in
    /// for another.
    is_edited: bool,
    error: Option<Message>,
    /// Where the field was, and in which pass, when it was last shown.
    place: Rect,
    pass: u64,
}

impl TypedText {
    /// Hands the text to the document, and returns whether it was taken.
    fn commit(&mut self, document: &mut Document) -> bool {
        let has_unit =
            self.text.trim_end().ends_with(char::is_alphabetic) || Unit::ends(&self.text);
        let text = format!("{}{}", self.text, if has_unit { "" } else { self.unit });
        self.error = document
            .set_typed(self.key, &text)
            .err()
            .map(|error| error.sentence());
        self.error.is_none()
    }
}

/// Works on the typed texts of the fields that are on screen. The others are dropped.
fn with_typed_texts<T>(ctx: &Context, work: impl FnOnce(&mut Vec<TypedText>) -> T) -> T {
    let pass = ctx.cumulative_pass_nr();
    ctx.data_mut(|data| {
        let typed_texts = data.get_temp_mut_or_default::<Vec<TypedText>>(Id::unique("drafts"));
        typed_texts.retain(|typed| typed.pass + 1 >= pass);
        work(typed_texts)
    })
}

/// Hands all that has been typed to the document. If any of it is refused, returns the reason.
pub fn commit(ctx: &Context, document: &mut Document) -> Result<(), Message> {
    with_typed_texts(ctx, |typed_texts| {
        typed_texts.retain_mut(|typed| !typed.commit(document));
        typed_texts
            .iter()
            .find_map(|typed| typed.error.clone())
            .map_or(Ok(()), Err)
    })
}

/// Drops all that has been typed and not yet taken.
pub fn discard(ctx: &Context) {
    with_typed_texts(ctx, Vec::clear);
}

/// Whether a field on screen holds text that was refused.
pub fn has_refusal(ctx: &Context) -> bool {
    with_typed_texts(ctx, |typed_texts| {
        typed_texts.iter().any(|typed| typed.error.is_some())
    })
}

/// Whether the pointer has just gone down outside a field that holds typed text.
pub fn is_press_outside_typed_text(ctx: &Context) -> bool {
    let (is_pressed, pos) =
        ctx.input(|input| (input.pointer.any_pressed(), input.pointer.interact_pos()));
    match pos {
        Some(press) if is_pressed => with_typed_texts(ctx, |typed_texts| {
            typed_texts.iter().any(|typed| !typed.place.contains(press))
        }),
        _ => false,
    }
}

/// The field of the setting `key`, for one frame. `value` is the document's, as text.
pub struct Field {
    /// What a screen reader calls it.
    pub name: Message,
    pub key: &'static str,
    pub value: String,
    /// What a number with no unit of its own is in.
    pub unit: &'static str,
    pub width: f32,
}

impl Field {
    /// What has been typed in the field with this `id`, or else the document's value.
    fn take_typed_text(&self, ui: &Ui, id: Id) -> TypedText {
        let kept = with_typed_texts(ui.ctx(), |typed_texts| {
            typed_texts.extract_if(.., |typed| typed.id == id).next()
        });

        // A refused text stays until the value is set some other way. One that is still being typed
        // stays even then, since a sweep changes the value on every frame.
        let is_typing = ui.memory(|memory| memory.has_focus(id));
        let is_wanted =
            |typed: &TypedText| is_typing || typed.error.is_none() || typed.over == self.value;
        let typed = kept.filter(is_wanted).unwrap_or_else(|| TypedText {
            id,
            key: self.key,
            unit: self.unit,
            text: self.value.clone(),
            over: self.value.clone(),
            is_edited: false,
            error: None,
            place: Rect::NOTHING,
            pass: 0,
        });

        // Until a key is pressed the whole value stays selected, even if it changes.
        if is_typing
            && ui
                .data(|data| data.get_temp::<String>(id))
                .is_some_and(|old| old != typed.over)
        {
            select_all(ui.ctx(), id);
        }
        ui.data_mut(|data| data.insert_temp(id, typed.over.clone()));
        typed
    }

    /// Shows the field. Returns the error to show beside it.
    pub fn ui(self, ui: &mut Ui, document: &mut Document) -> Option<Message> {
        let id = Id::unique(("field", self.key));
        let mut typed = self.take_typed_text(ui, id);

        let color = typed.error.as_ref().map(|_| ui.visuals().error_fg_color);
        let edit = TextEdit::singleline(&mut typed.text)
            .id(id)
            .desired_width(self.width)
            .margin(Margin::symmetric(
                7,
                ((ui.spacing().interact_size.y - 18.0) / 2.0) as i8,
            ));
        let response = ui.add(edit.align(egui::Align2::LEFT_CENTER).text_color_opt(color));
        ui.ctx().accesskit_node_builder(id, |node| {
            node.set_role(Role::TextInput);
            node.set_label(self.name.to_string());
        });

        select_all_on_focus(ui, &response);
        keep_focus_if_tabbed_to(ui, &response);

        // With no typed text kept, the field shows the document's value again.
        typed.is_edited |= response.changed();
        let has_ended = response.lost_focus();
        let is_enter = ui.input(|input| input.key_pressed(Key::Enter));
        let is_escape = ui.input(|input| input.key_pressed(Key::Escape));
        if !typed.is_edited || is_escape || (has_ended && typed.commit(document)) {
            if has_ended && is_enter {
                super::focus_picture(ui.ctx());
            }
            if typed.is_edited {
                ui.ctx().request_repaint();
            }
            return None;
        }

        let error = typed.error.clone();
        let typed = TypedText {
            place: response.rect,
            pass: ui.ctx().cumulative_pass_nr(),
            ..typed
        };
        with_typed_texts(ui.ctx(), |typed_texts| typed_texts.push(typed));
        error
    }
}

/// Selects the whole value when the field gets the focus, so that typing replaces it.
fn select_all_on_focus(ui: &Ui, response: &Response) {
    // egui moves the cursor for as long as the focusing press lasts, so select all again when it is released.
    let pressed = response.id.with("pressed");
    let is_down = ui.input(|input| input.pointer.any_down());
    let has_gained_focus = response.gained_focus();
    let is_first_press = ui.data_mut(|data| {
        let is_first = has_gained_focus || data.get_temp(pressed) == Some(true);
        data.insert_temp(pressed, is_first && is_down);
        is_first
    });

    let is_tap = response.clicked() && crate::app::render::theme::is_for_fingers(ui);
    if has_gained_focus || is_tap || (is_first_press && response.clicked()) {
        select_all(ui.ctx(), response.id);
    }
}

/// Someone who came here by Tab goes on from here. After a click, Enter hands the keys back to the shortcuts.
fn keep_focus_if_tabbed_to(ui: &Ui, response: &Response) {
    let by_tab = response.id.with("by tab");
    let is_tab = ui.input(|input| input.key_down(Key::Tab) || input.key_pressed(Key::Tab));
    let is_down = ui.input(|input| input.pointer.any_down());
    if response.gained_focus() && (is_tab || is_down) {
        ui.data_mut(|data| data.insert_temp(by_tab, is_tab));
    }

    let is_entered = response.lost_focus() && ui.input(|input| input.key_pressed(Key::Enter));
    if is_entered && ui.data(|data| data.get_temp(by_tab)) == Some(true) {
        response.request_focus();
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
