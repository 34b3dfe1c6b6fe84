//! What changes from moment to moment when something plays, in the window and in a GIF alike.

use std::f64::consts::TAU;

use super::Study;
use crate::document::{Animation, Document, View};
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
    study
        .covering_radius()
        .unwrap_or(2.0 / study.orbit.length())
}

/// The radius at `phase` of a sweep from near 0 to a little past `needed`.
pub fn swept_radius(needed: f64, phase: f64) -> Radius {
    Radius::near(needed * (0.08 + 1.07 * swing(phase)), 3)
}

/// The document at `phase`, from 0 to 1, of an animation of `study`.
pub fn moment(study: &Study, animation: Animation, phase: f64) -> Document {
    let mut document = study.document.clone();
    let mut play = |view| {
        document.set_view(view);
        document.progress = Some(phase);
    };
    match animation {
        Animation::Mowing => play(View::Mowing),
        Animation::Construction => play(View::Construction),
        Animation::Unfolding => play(View::Unfolding),
        Animation::SweepA => document.start = swept_start(study, phase),
        Animation::SweepR => document.radius = swept_radius(radius_to_pass(study), phase),
    }
    document
}
