//! The help overlay.

use egui::{Grid, Ui};

use super::Dialog;
use crate::app::{command, widgets};
use crate::figure::Text;
use crate::message::{Message, msg};

/// The title and the text of each paragraph.
const TOPICS: [(Message, Message); 7] = [
    (msg!("help-the-idea"), msg!("help-the-idea-text")),
    (msg!("help-exact-values"), msg!("help-exact-values-text")),
    (msg!("help-mouse"), msg!("help-mouse-text")),
    (msg!("help-keyboard"), msg!("help-keyboard-text")),
    (msg!("help-lessons"), msg!("help-lessons-text")),
    (msg!("help-languages"), msg!("help-languages-text")),
    (msg!("help-credit"), msg!("help-credit-text")),
];

pub fn dialog() -> Dialog {
    Dialog::new(msg!("dialog-title-help"), 820.0, |ui, _| {
        contents(ui);
        None
    })
}

fn contents(ui: &mut Ui) {
    let count = if ui.available_width() < 640.0 { 1 } else { 2 };
    ui.columns(count, |columns| {
        columns[0].vertical(topics);
        shortcuts(&mut columns[count - 1]);
    });
}

fn topics(ui: &mut Ui) {
    ui.set_max_width((ui.available_width() - 20.0).max(20.0));
    let version = msg!("help-version", version = env!("CARGO_PKG_VERSION"));
    one_stop(ui, Text::from(&version), |ui| {
        widgets::small_text(ui, version);
    });
    ui.add_space(6.0);

    for (title, text) in TOPICS {
        let mut name = Text::from(title.clone().into_sentence());
        name.append(&Text::verbatim(" "));
        name.append(&Text::from(&text));
        one_stop(ui, name, |ui| {
            widgets::body(ui, Text::from(title).strong());
            widgets::body(ui, text);
        });
        ui.add_space(6.0);
    }

    // The other packages have these as a file.
    #[cfg(target_family = "wasm")]
    if ui.button(msg!("help-download-the-licences")).clicked() {
        crate::app::platform::save_licences();
    }
}

/// The table of every command that has a key.
fn shortcuts(ui: &mut Ui) {
    let rows: Vec<_> = command::listing(ui.ctx())
        .map(|(_, label, shortcut)| (label, shortcut))
        .collect();
    let said = rows
        .iter()
        .map(|(label, keys)| msg!("help-shortcut", command = label, keys = keys.as_str()));

    one_stop(ui, Message::semicolon_list(said).into(), |ui| {
        let grid = Grid::new("shortcuts")
            .min_row_height(18.0)
            .spacing([20.0, 3.0])
            .max_col_width(0.62 * ui.available_width());
        grid.striped(true).show(ui, |ui| {
            for (label, shortcut) in &rows {
                ui.add(egui::Label::new(label).wrap());
                ui.weak(shortcut);
                ui.end_row();
            }
        });
    });
}

/// Shows `content` as one stop of Tab, which a screen reader says as `name`. Its parts are not read a second time.
fn one_stop(ui: &mut Ui, name: Text, content: impl FnOnce(&mut Ui)) {
    let shown = ui.scope(|ui| {
        ui.ctx()
            .accesskit_node_builder(ui.unique_id(), egui::accesskit::Node::set_hidden);
        content(ui);
    });

    let id = shown.response.id.with("stop");
    let response = ui.interact(
        shown.response.rect,
        id,
        egui::Sense::focusable_noninteractive(),
    );

    if response.gained_focus() {
        response.scroll_to_me(None);
    }
    if response.has_focus() {
        ui.painter().rect_stroke(
            response.rect,
            3.0,
            ui.visuals().selection.stroke,
            egui::StrokeKind::Outside,
        );
    }
    widgets::with_accessible_name(response, egui::Role::Paragraph, name);
}
