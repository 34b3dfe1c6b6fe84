//! What moves by itself, one thing at a time: a view that plays, a sweep of a or r, or a zoom animation.

use egui::Context;

use super::zoom_animation::ZoomAnimation;
use crate::document::{Animation, Document, View};
use crate::figure::{Study, Timeline, motion};
use crate::model::{Radius, Start};

/// How long a sweep takes, there and back.
const SWEEP_SECONDS: f64 = 12.0;

/// What is moving.
enum Motion {
    Playing(View),
    Zooming(ZoomAnimation),
    /// `last` is the value that the sweep last set. Any other means that the user has taken hold of
    /// it, which ends the sweep.
    SweepingStart {
        last: Option<Start>,
    },
    /// `needed` is the covering radius that the range goes by.
    SweepingRadius {
        last: Option<Radius>,
        needed: Option<f64>,
    },
}

/// Moves the document a little in each frame, while something plays.
pub struct Player {
    motion: Option<Motion>,
    /// How far a sweep is through its cycle, from 0 to 1.
    phase: f64,
    has_moved: bool,
    /// The factor on the speed of a view that plays.
    pub speed: f64,
}

impl Default for Player {
    fn default() -> Self {
        Self {
            motion: None,
            phase: 0.0,
            has_moved: false,
            speed: 1.0,
        }
    }
}

impl Player {
    fn begin(&mut self, motion: Motion) {
        *self = Self {
            motion: Some(motion),
            speed: self.speed,
            ..Self::default()
        };
    }

    /// Whether a run has been asked for, and its first frame is still to come.
    pub fn is_starting(&self) -> bool {
        self.is_running() && !self.has_moved
    }

    pub fn is_running(&self) -> bool {
        self.motion.is_some()
    }

    pub fn is_playing(&self) -> bool {
        matches!(self.motion, Some(Motion::Playing(_)))
    }

    /// The sweep that is running, if one is.
    pub fn sweep(&self) -> Option<Animation> {
        match self.motion {
            Some(Motion::SweepingStart { .. }) => Some(Animation::SweepA),
            Some(Motion::SweepingRadius { .. }) => Some(Animation::SweepR),
            _ => None,
        }
    }

    pub fn is_zooming(&self) -> bool {
        matches!(self.motion, Some(Motion::Zooming(_)))
    }

    pub fn start_zoom(&mut self, zoom_animation: ZoomAnimation) {
        self.begin(Motion::Zooming(zoom_animation));
    }

    /// Ends a zoom animation at once, where it was going.
    pub fn finish_zoom(&mut self, document: &mut Document) {
        if let Some(Motion::Zooming(zoom_animation)) = self.motion.take() {
            zoom_animation.finish_zoom(document);
        }
    }

    pub fn stop(&mut self) {
        self.motion = None;
    }

    pub fn toggle_sweep(&mut self, animation: Animation) {
        if self.sweep() == Some(animation) {
            self.stop();
        } else if animation == Animation::SweepA {
            self.begin(Motion::SweepingStart { last: None });
        } else {
            self.begin(Motion::SweepingRadius {
                last: None,
                needed: None,
            });
        }
    }

    /// Pauses whatever is moving, or else plays the view: from the start, unless it was paused part way.
    pub fn toggle(&mut self, study: &Study, document: &mut Document) {
        if self.is_running() {
            self.stop();
        } else if study.timeline().is_some() {
            document.progress = document
                .progress
                .filter(|progress| *progress < 1.0)
                .or(Some(0.0));
            self.begin(Motion::Playing(document.view));
        }
    }

    pub fn step(&mut self, timeline: &Timeline, document: &mut Document, forward: bool) {
        self.stop();
        document.progress = Some(timeline.step(document.progress(), forward));
    }

    /// Moves on by the time since the last frame. `following` says that the orbit changes with r.
    pub fn advance(
        &mut self,
        ctx: &Context,
        study: &Study,
        following: bool,
        document: &mut Document,
    ) {
        let Some(current) = &mut self.motion else {
            return;
        };

        ctx.request_repaint();
        let seconds = f64::from(ctx.input(|input| input.stable_dt).min(0.25));
        let elapsed = seconds * self.speed;
        self.phase = (self.phase + seconds / SWEEP_SECONDS).fract();
        self.has_moved = true;

        let goes_on = match current {
            // A slow frame must not swallow most of so short a move.
            Motion::Zooming(zoom_animation) => zoom_animation.advance(seconds.min(0.1), document),
            Motion::Playing(view) => match study.timeline() {
                Some(timeline) if *view == document.view => {
                    document.progress =
                        Some((document.progress() + elapsed / timeline.seconds()).min(1.0));
                    document.progress() < 1.0
                }
                _ => false,
            },
            Motion::SweepingStart { last } => sweep(
                &mut document.start,
                last,
                motion::swept_start(study, self.phase),
            ),
            Motion::SweepingRadius { last, needed } => {
                // An orbit that follows r has a covering radius just under r. A range taken from
                // that would shrink on every frame, so the one from the sweep's beginning is kept.
                let range = match *needed {
                    Some(range) if following => range,
                    _ => motion::radius_to_pass(study),
                };
                *needed = Some(range);
                sweep(
                    &mut document.radius,
                    last,
                    motion::swept_radius(range, self.phase),
                )
            }
        };

        if !goes_on {
            self.stop();
        }
    }
}

/// Sets `value` to `next`, unless the user has changed it since `last`. Returns whether it did.
fn sweep<T: Clone + PartialEq>(value: &mut T, last: &mut Option<T>, next: T) -> bool {
    let is_untouched = last.as_ref().is_none_or(|last| last == value);
    if is_untouched {
        *value = next.clone();
        *last = Some(next);
    }
    is_untouched
}
