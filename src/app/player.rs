//! Playing a view from start to end, and sweeping a or r.

use egui::Context;

use crate::document::{Animation, Document, View};
use crate::figure::Study;
use crate::figure::motion::{self, Timeline};

/// How long a sweep takes, there and back, at normal speed.
const SWEEP_SECONDS: f64 = 12.0;

enum Motion {
    Playing(View),
    /// `last` is the document that the sweep last made.
    Sweeping {
        animation: Animation,
        phase: f64,
        last: Option<Box<Document>>,
    },
}

pub struct Player {
    motion: Option<Motion>,
    pub speed: f64,
}

impl Default for Player {
    fn default() -> Self {
        Self { motion: None, speed: 1.0 }
    }
}

impl Player {
    pub fn is_running(&self) -> bool {
        self.motion.is_some()
    }

    pub fn is_playing(&self) -> bool {
        matches!(self.motion, Some(Motion::Playing(_)))
    }

    pub fn is_sweeping(&self, wanted: Animation) -> bool {
        matches!(self.motion, Some(Motion::Sweeping { animation, .. }) if animation == wanted)
    }

    pub fn stop(&mut self) {
        self.motion = None;
    }

    pub fn toggle_sweep(&mut self, animation: Animation) {
        self.motion =
            (!self.is_sweeping(animation)).then_some(Motion::Sweeping { animation, phase: 0.0, last: None });
    }

    /// Pauses whatever is moving, or else plays the view: from the start, unless it was paused part way.
    pub fn toggle(&mut self, study: &Study, document: &mut Document) {
        if self.motion.take().is_none() && motion::timeline(study).is_some() {
            document.progress = document.progress.filter(|progress| *progress < 1.0).or(Some(0.0));
            self.motion = Some(Motion::Playing(document.view));
        }
    }

    pub fn step(&mut self, timeline: &Timeline, document: &mut Document, forward: bool) {
        self.stop();
        document.progress = Some(timeline.step(document.progress(), forward));
    }

    /// Moves on by the time since the last frame.
    pub fn advance(&mut self, ctx: &Context, study: &Study, document: &mut Document) {
        let Some(current) = &mut self.motion else { return };
        ctx.request_repaint();
        let elapsed = f64::from(ctx.input(|input| input.stable_dt).min(0.25)) * self.speed;
        let goes_on = match current {
            Motion::Playing(view) => {
                motion::timeline(study).filter(|_| *view == document.view).is_some_and(|timeline| {
                    document.progress = Some((document.progress() + elapsed / timeline.seconds()).min(1.0));
                    document.progress() < 1.0
                })
            }
            Motion::Sweeping { animation, phase, last } => {
                *phase = (*phase + elapsed / SWEEP_SECONDS).fract();
                let next = motion::moment(study, *animation, *phase);
                // Taking hold of the value that is being swept ends the sweep.
                let untouched = if *animation == Animation::SweepA {
                    last.as_ref()
                        .is_none_or(|last| last.start == document.start)
                        .then(|| document.start = next.start.clone())
                } else {
                    last.as_ref()
                        .is_none_or(|last| last.radius == document.radius)
                        .then(|| document.radius = next.radius.clone())
                };
                *last = Some(Box::new(next));
                untouched.is_some()
            }
        };
        if !goes_on {
            self.stop();
        }
    }
}
