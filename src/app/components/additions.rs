//! What the user has added to the picture: a grid of cases, marks, and own colours. One click takes each off.

use egui::Ui;

use crate::app::widgets;
use crate::document::{Document, OwnColors, Vary};
use crate::message::{Message, math, msg};

/// Something that is added, in words, with the name of its cross and what that does.
type Addition = (Message, Message, fn(&mut Document));

fn list(document: &Document) -> Vec<Addition> {
    let mut all: Vec<Addition> = Vec::new();

    if !document.vary.is_empty() {
        let keys = document
            .vary
            .series()
            .iter()
            .map(|series| match series.key.len() {
                1 => math(series.key),
                _ => Message::verbatim(series.key),
            });
        let text = msg!("added-grid", keys = Message::comma_list(keys));
        all.push((text, msg!("added-grid-remove"), |document| {
            document.vary = Vary::default();
        }));
    }

    let view = document.view.for_marks();
    let count = document
        .marks
        .iter()
        .filter(|mark| mark.view == view)
        .count();
    if count > 0 {
        all.push((
            msg!("added-marks", count),
            msg!("added-marks-remove"),
            |document| {
                let view = document.view.for_marks();
                document.marks.retain(|mark| mark.view != view);
            },
        ));
    }

    if !document.colors.is_empty() {
        all.push((
            msg!("added-colors"),
            msg!("added-colors-remove"),
            |document| document.colors = OwnColors::default(),
        ));
    }
    all
}

/// One row with a tag for each. With none, it takes no room.
pub fn additions(ui: &mut Ui, document: &mut Document) {
    // The scope is always there, so that the widgets after it keep their identity.
    ui.scope(|ui| {
        let all = list(document);
        if all.is_empty() {
            return;
        }

        ui.spacing_mut().item_spacing.x = 4.0;
        ui.columns(all.len(), |columns| {
            for (ui, (text, remover, remove)) in columns.iter_mut().zip(all) {
                if widgets::tag(ui, text, Some(&remover)) {
                    remove(document);
                }
            }
        });
    });
}
