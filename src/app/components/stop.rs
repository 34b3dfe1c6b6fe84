//! Stopping a path early: the line that says where it stops, and the controls that set that.

use egui::Ui;

use crate::app::widgets::{self, SettingRow, Slider, SliderMove};
use crate::document::Document;
use crate::figure::Study;
use crate::figure::wording::quantity::Quantity;
use crate::message::{Message, msg};
use crate::model::number::{Decimal, exact_text};
use crate::model::{MAX_MEASURED, MAX_TERM};

/// Where the path stops, unless it goes on until it closes or meets a corner.
pub fn description(study: &Study) -> Option<Message> {
    let document = &study.document;
    let length = document.length.as_ref().map(|length| {
        let length = Quantity::decimal(Decimal::of(&length.value, 6));
        length.on(document.lawn).in_words()
    });
    let segments = document
        .segments
        .or(study
            .document
            .has_default_stop()
            .then(|| study.orbit.segments()))
        .map(|count| msg!("count-segments", count));

    match (length, segments) {
        (Some(length), Some(segments)) => Some(msg!("stop-after-either", length, segments)),
        (length, segments) => Some(msg!("stop-after", extent = length.or(segments)?)),
    }
}

/// A line with the stop and a cross that removes it. With no stop it is empty, and just as high.
pub fn line(ui: &mut Ui, study: &Study, document: &mut Document) {
    ui.scope(|ui| {
        let Some(text) = description(study) else {
            ui.allocate_space(egui::vec2(0.0, ui.spacing().interact_size.y));
            return;
        };

        // A slope that never closes has to stop somewhere.
        let remover = (!study.document.has_default_stop()).then_some(msg!("stop-remove"));
        if widgets::tag(ui, text, remover.as_ref()) {
            document.remove_stops();
        }
    });
}

pub fn controls(ui: &mut Ui, study: &Study, document: &mut Document) {
    let segments = document.segments.unwrap_or(study.orbit.segments());
    let shown = if document.segments.is_some() || study.document.has_default_stop() {
        segments.to_string()
    } else {
        "all".into()
    };
    let top = MAX_MEASURED as f64;
    let slider = Slider {
        name: msg!("section-segments-n"),
        value: segments as f64,
        text: segments.to_string(),
        range: 1.0..=top,
        position: (segments as f64).log(top),
        marks: &[],
    };

    let row = SettingRow::new(msg!("section-segments-n"), "segments", shown);
    let wanted = match row.over_slider(ui, slider, document).motion {
        Some(SliderMove::Value(value)) => Some(value.round() as u64),
        Some(SliderMove::To(position)) => Some(top.powf(position).round() as u64),
        Some(SliderMove::Steps(steps)) => Some(segments.saturating_add_signed(steps.into())),
        Some(SliderMove::Onto(_)) | None => None,
    };
    if let Some(wanted) = wanted {
        document.segments = Some(wanted.clamp(1, MAX_TERM));
    }

    let length = document.length.as_ref();
    let length = length.map_or("all".into(), |length| exact_text(&length.value));
    SettingRow::new(msg!("section-length-l"), "length", length).ui(ui, document);
}
