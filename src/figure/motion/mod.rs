//! What changes from moment to moment when something plays, in the window and in a GIF alike.

pub mod timeline;

use std::f64::consts::TAU;

use super::Study;
use crate::document::{Animation, Document, PanelId, View};
use crate::model::{Radius, Start};

/// From 0 to 1 and back as `phase` goes from 0 to 1, so that a sweep loops without a jump.
fn swing(phase: f64) -> f64 {
    (1.0 - (phase * TAU).cos()) / 2.0
}

/// The start at `phase` of a sweep. It stays between the singular starts on either side, where
/// every shape of the orbit is met once.
pub fn swept_start(study: &Study, phase: f64) -> Start {
    let parts = study.orbit.parts();
    let part = study.document.start.split(parts).0 as f64;
    Start::near(
        (part + 0.02 + 0.96 * swing(phase)) / parts as f64,
        parts * 10,
    )
}

/// The radius that a sweep of r is to pass: the covering radius, or a guess where there is none.
pub fn radius_to_pass(study: &Study) -> f64 {
    study.covering_radius().unwrap_or(
        2.0 * study.document.lawn.area() / study.orbit.length().max(study.document.lawn.shorter()),
    )
}

/// The radius at `phase` of a sweep from near 0 to a little past `needed`.
pub fn swept_radius(needed: f64, phase: f64) -> Radius {
    Radius::near(needed * (0.08 + 1.07 * swing(phase)), 3)
}

/// The document at `phase`, from 0 to 1, of an animation of `study`.
///
/// A sweep moves the first panel, and the second with it where they share the value. A view that
/// plays does so in each panel that shows it; if none does, all the panels turn to it.
pub fn moment(study: &Study, animation: Animation, phase: f64) -> Document {
    let mut document = study.document.clone();
    let view = match animation {
        Animation::Mowing => View::Mowing,
        Animation::Construction => View::Construction,
        Animation::Unfolding => View::Unfolding,
        Animation::SweepA => {
            return Document {
                start: swept_start(study, phase),
                ..document
            };
        }
        Animation::SweepR => {
            let needed = study
                .pictures()
                .into_iter()
                .map(radius_to_pass)
                .fold(0.0, f64::max);
            return Document {
                radius: swept_radius(needed, phase),
                any: false,
                ..document
            };
        }
    };

    // The animation is a view that plays.
    let shows_it = |panel_id: &PanelId| study.document.panel(*panel_id).view == view;
    let panel_ids = study.document.panel_ids();
    for panel_id in panel_ids
        .iter()
        .filter(|panel_id| shows_it(panel_id) || !panel_ids.iter().any(shows_it))
    {
        document.edit_panel(*panel_id, |panel| {
            panel.set_view(view);
            panel.progress = Some(phase);
        });
    }
    document
}
