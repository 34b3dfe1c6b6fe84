//! Pictures are held against the tracer: as pixels, and as the geometry of each view.

mod advice;
mod blade;
mod cases;
mod charts;
mod colors;
mod explanations;
mod hidden;
mod languages;
mod lawns;
mod layers;
mod lengths;
mod lessons;
mod magnifier;
mod map;
mod marks;
mod notation;
mod pixels;
mod robustness;
mod stripes;
mod tags;
mod truth;
mod type_size;
mod views;
mod words;

use kurbo::Point;

use super::Study;
use crate::document::Document;
use crate::model::tracer;

const ALL_TEXT: &str = "text=parameters,headline,explanation,formula";

/// A study of the default document with `settings`, written as `key=value` and split by `|`.
fn study(settings: &str) -> Study {
    let mut document = Document::default();
    document
        .set(
            &settings
                .split('|')
                .filter_map(|setting| setting.split_once('='))
                .collect::<Vec<_>>(),
        )
        .unwrap();
    Study::new(document)
}

/// The text of every label in the figure of these settings.
fn labels(settings: &str) -> Vec<String> {
    let scene = super::compose(&study(settings), 1280).scene;
    scene
        .labels()
        .map(|label| label.line.text.to_string())
        .collect()
}

/// The header that a study's view has, as plain text.
pub fn header(study: &Study) -> String {
    super::Text::from(views::drawing(study).explanation.header()).to_string()
}

fn traced(study: &Study) -> Vec<Point> {
    let (p, q) = study.orbit.slope().working_fraction();
    let whole = tracer::trace_on(
        study.document.lawn,
        &study.document.start,
        p,
        q,
        study
            .document
            .segments
            .unwrap_or(if study.document.irrational.is_some() {
                400
            } else {
                9999
            }) as usize,
    );
    let length = study
        .document
        .length
        .as_ref()
        .map(|length| crate::model::number::float(&length.value));
    length.map_or(whole.clone(), |length| tracer::cut(&whole, length))
}
