//! What changes from moment to moment when something plays, in the window and in a GIF alike.

use std::f64::consts::TAU;

use super::Study;
use crate::document::{Animation, Document, View};
use crate::model::{Radius, Start};

pub use super::views::{Timeline, timeline};

/// The document at `phase`, from 0 to 1, of an animation of `study`.
///
/// Sweeps go there and back, so that they loop without a jump. A sweep of a stays between the two
/// singular starts on either side of it, where every shape of the orbit is met once.
pub fn moment(study: &Study, animation: Animation, phase: f64) -> Document {
    let mut document = study.document.clone();
    let swing = (1.0 - (phase * TAU).cos()) / 2.0;
    let mut play = |view| {
        document.set_view(view);
        document.progress = Some(phase);
    };
    match animation {
        Animation::Mowing => play(View::Mowing),
        Animation::Construction => play(View::Construction),
        Animation::Unfolding => play(View::Unfolding),
        Animation::SweepA => {
            let parts = study.orbit.parts();
            let part = document.start.split(parts).0 as f64;
            document.start = Start::near((part + 0.02 + 0.96 * swing) / parts as f64, parts * 10);
        }
        Animation::SweepR => {
            let needed = study.covering_radius().unwrap_or(2.0 / study.orbit.length());
            document.radius = Radius::near(needed * (0.08 + 1.07 * swing), 3);
        }
    }
    document
}
