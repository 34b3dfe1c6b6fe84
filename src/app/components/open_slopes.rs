//! A heading in degrees, slopes that never close, and paths that are cut short.

use egui::Ui;

use crate::app::widgets::{self, Slider, SliderMove};
use crate::document::Document;
use crate::figure::Study;
use crate::figure::wording::measures;
use crate::message::msg;
use crate::model::number::exact_text;
use crate::model::{MAX_MEASURED, MAX_TERM, Slope};

pub fn open_slopes(ui: &mut Ui, study: &Study, document: &mut Document) {
    let heading = measures::heading(&study.orbit).notation();
    widgets::setting(ui, &msg!("fact-heading"), "heading", heading, document);
    widgets::setting(
        ui,
        &msg!("section-slope"),
        "slope",
        document.slope().to_string(),
        document,
    );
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
                document.heading = None;
            }
        }
    });
    let segments = document.segments.unwrap_or(study.orbit.segments());
    let whole =
        document.segments.is_none() && (!document.never_closes() || document.length.is_some());
    widgets::setting(
        ui,
        &msg!("section-segments-n"),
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
        name: msg!("section-segments-n"),
        value: segments as f64,
        text: segments.to_string(),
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
    let length = document
        .length
        .as_ref()
        .map_or("all".into(), |length| exact_text(&length.value));
    widgets::setting(ui, &msg!("section-length-l"), "length", length, document);
    let Some(slope) = Some(document.slope()).filter(|_| document.never_closes()) else {
        if widgets::button(
            ui,
            !whole || document.length.is_some(),
            msg!("section-whole-orbit"),
        )
        .clicked()
        {
            document.segments = None;
            document.length = None;
        }
        return;
    };
    widgets::small_text(ui, msg!("section-convergents"));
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
