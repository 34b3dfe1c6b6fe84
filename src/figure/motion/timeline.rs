//! The views that play from a start to an end.

use crate::model::Path;

/// The stops of a view that plays, as shares of its whole length.
pub enum Timeline {
    /// One at each bounce.
    Bounces(Path),
    /// This many equal steps.
    Steps(u64),
}

impl Timeline {
    /// How long the whole takes at normal speed.
    pub fn seconds(&self) -> f64 {
        match self {
            Self::Bounces(path) => (path.length() / path.lawn.longer() / 0.9).clamp(3.0, 60.0),
            Self::Steps(steps) => (*steps as f64 * 0.6).clamp(3.0, 40.0),
        }
    }

    /// The stop after `progress`, or the one before it.
    pub fn step(&self, progress: f64, forward: bool) -> f64 {
        let nudged = progress + if forward { 1e-12 } else { -1e-12 };
        match self {
            Self::Bounces(path) => {
                path.distance_to(path.position(nudged * path.length()).0 + u64::from(forward))
                    / path.length().max(f64::MIN_POSITIVE)
            }
            Self::Steps(steps) => {
                ((nudged * *steps as f64).floor() + f64::from(forward)) / *steps as f64
            }
        }
        .clamp(0.0, 1.0)
    }
}
