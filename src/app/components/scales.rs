//! How positions on a slider, and presses of a key, turn into values.

use crate::document::USUAL_MAX_TERM;
use crate::model::number::{ratio, rounded};
use crate::model::{Lawn, MAX_TERM, Orbit, Radius, Start};

/// The start `steps` key presses on. Near an end of the side the steps shorten, so that each press
/// still moves it.
pub fn step_start(start: &Start, parts: u64, steps: i32) -> Start {
    let moved = |places: i32| {
        Start::new(rounded(start.to_f64(), places) + ratio(steps, 1) * ratio(10, 1).pow(-places))
    };
    let in_direction = |new: &Start| (new.exact() > start.exact()) == (steps > 0) && new != start;
    (Start::places(parts)..=15)
        .filter_map(moved)
        .find(in_direction)
        .unwrap_or_else(|| start.clone())
}

/// The radius `steps` key presses on, each about one in the third digit.
pub fn step_radius(radius: &Radius, steps: i32) -> Radius {
    let step = |value: f64| {
        let direction = f64::from(steps.signum());
        value + direction * 10_f64.powf((value * (1.0 + direction * 1e-6)).log10().floor() - 2.0)
    };
    Radius::near(
        (0..steps.abs()).fold(radius.to_f64(), |value, _| step(value)),
        3,
    )
}

/// The scale of the r slider: linear up to just past this slope's largest covering radius, and then logarithmic up
/// to a blade that covers from anywhere. It depends on neither a nor r, so it does not change during their drags.
pub struct RadiusScale {
    knee: f64,
    pub top: f64,
    /// The share of the slider that is linear.
    even: f64,
}

impl RadiusScale {
    /// More than any lawn's diagonal, in its longer sides.
    const TOP: f64 = 1.5;

    pub fn new(orbit: &Orbit) -> Self {
        let lawn = orbit.lawn();
        let typical = match orbit.slope().fraction() {
            Some((p, q)) => lawn.gradient(p as f64, q as f64).hypot().recip(),
            None => 2.0 * lawn.area().sqrt() / orbit.segments() as f64,
        };
        let knee = 1.2 * typical.min(lawn.longer());
        let top = Self::TOP * lawn.longer();
        Self {
            knee,
            top,
            even: (knee / top).max(0.72),
        }
    }

    /// For when the slope follows r, and so cannot set the scale.
    pub fn fixed(lawn: Lawn) -> Self {
        Self {
            knee: 0.005 * lawn.shorter(),
            top: Self::TOP * lawn.longer(),
            even: 0.05,
        }
    }

    pub fn position(&self, radius: f64) -> f64 {
        if radius <= self.knee {
            self.even * radius / self.knee
        } else {
            self.even + (1.0 - self.even) * (radius / self.knee).log(self.top / self.knee)
        }
    }

    pub fn radius(&self, position: f64) -> Radius {
        let value = if position <= self.even {
            self.knee * position.max(0.002) / self.even
        } else {
            self.knee * (self.top / self.knee).powf((position - self.even) / (1.0 - self.even))
        };
        Radius::near(value, 3)
    }
}

/// The top of a p or q slider. It widens for a value set from elsewhere, and holds still while the
/// slider itself is in use.
#[derive(Default)]
pub struct TermScale {
    top: u64,
    /// The value that the slider last showed or set.
    pub seen: u64,
}

impl TermScale {
    pub fn top(&mut self, value: u64) -> u64 {
        if value != self.seen || value > self.top || self.top == 0 {
            let round = (1..=9)
                .flat_map(|power| [1, 2, 5].map(|lead| lead * 10_u64.pow(power)))
                .find(|top| *top >= value + value / 8);
            self.top = if value <= USUAL_MAX_TERM {
                USUAL_MAX_TERM
            } else {
                round.unwrap_or(MAX_TERM).min(MAX_TERM)
            };
            self.seen = value;
        }
        self.top
    }
}
