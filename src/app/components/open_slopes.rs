//! Slopes that never close, and paths that are cut short.

use egui::Ui;

use crate::app::widgets::{self, Slider, SliderMove};
use crate::document::Document;
use crate::figure::{Study, Text};
use crate::model::number::exact_text;
use crate::model::{MAX_MEASURED, MAX_TERM, Slope};

pub fn open_slopes(ui: &mut Ui, study: &Study, document: &mut Document) {
    widgets::setting(ui, "Slope", "slope", document.slope().to_string(), document);
    ui.horizontal_wrapped(|ui| {
        for slope in Slope::FAMOUS {
            if ui
                .add(
                    egui::Button::new(slope.symbol())
                        .selected(document.irrational == Some(slope))
                        .min_size([44.0, 0.0].into()),
                )
                .clicked()
            {
                document.irrational = Some(slope);
            }
        }
    });
    let segments = document.segments.unwrap_or(study.orbit.segments());
    let whole =
        document.segments.is_none() && (document.irrational.is_none() || document.length.is_some());
    widgets::setting(
        ui,
        "Segments N",
        "segments",
        if whole {
            "all".into()
        } else {
            segments.to_string()
        },
        document,
    );
    let top = MAX_MEASURED as f64;
    match (Slider {
        name: "Segments N",
        value: segments as f64,
        range: 1.0..=top,
        position: (segments as f64).log(top),
        marks: &[],
    })
    .ui(ui)
    {
        Some(SliderMove::Value(value)) => document.segments = Some(value.round() as u64),
        Some(SliderMove::To(position)) => {
            document.segments = Some(top.powf(position).round() as u64);
        }
        Some(SliderMove::Steps(steps)) => {
            document.segments = Some(
                segments
                    .saturating_add_signed(steps.into())
                    .clamp(1, MAX_TERM),
            );
        }
        Some(SliderMove::Onto(_)) | None => {}
    }
    let length = document.length.as_ref().map_or("all".into(), exact_text);
    widgets::setting(ui, "Length L", "length", length, document);
    let Some(slope) = document.irrational else {
        if widgets::button(ui, !whole || document.length.is_some(), "Whole orbit").clicked() {
            (document.segments, document.length) = (None, None);
        }
        return;
    };
    widgets::aside(
        ui,
        &Text::markup("Its convergents are the periodic slopes that come closest:"),
    );
    ui.horizontal_wrapped(|ui| {
        for (p, q) in slope.convergents() {
            if ui.button(format!("{p}/{q}")).clicked() {
                // A start that is singular for the convergent would not give the periodic orbit.
                let start = if document.start.is_singular(p) {
                    document.start.best(p)
                } else {
                    document.start.clone()
                };
                document.set_orbit(start, p, q);
            }
        }
    });
}
