//! How positions on a slider, and presses of a key, turn into values.

use crate::document::USUAL_MAX_TERM;
use crate::model::number::{ratio, rounded};
use crate::model::{Kind, Lawn, MAX_TERM, Orbit, Radius, Start};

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

/// The scale of the r slider: linear from 0 to a small radius, and then logarithmic up to a blade that covers from
/// anywhere. On one lawn it is the same for every orbit with p and q up to [`USUAL_MAX_TERM`].
pub struct RadiusScale {
    knee: f64,
    pub top: f64,
}

impl RadiusScale {
    /// More than any lawn's diagonal, in its longer sides.
    const TOP: f64 = 1.5;
    /// Less than the covering radius of any of those orbits, in the lawn's shorter sides.
    const KNEE: f64 = 0.008;
    /// The share of the slider that is linear.
    const LINEAR: f64 = 0.06;

    pub fn usual(lawn: Lawn) -> Self {
        Self {
            knee: Self::KNEE * lawn.shorter(),
            top: Self::TOP * lawn.longer(),
        }
    }

    /// The usual scale, with a further power of ten at its lower end for each that a denser path needs.
    pub fn reaching(orbit: &Orbit) -> Self {
        let lawn = orbit.lawn();
        // A path of length L needs a blade of about wh/L at best. For a whole orbit, that does not depend on a.
        let needed = match orbit.slope().fraction() {
            Some((p, q)) if orbit.kind() != Kind::Finite => {
                0.5 / lawn.gradient(p as f64, q as f64).hypot()
            }
            _ => lawn.area() / orbit.length(),
        };

        let usual = Self::usual(lawn);
        let powers = (usual.knee / needed).log10().ceil().max(0.0);
        Self {
            knee: usual.knee / 10_f64.powf(powers),
            ..usual
        }
    }

    pub fn position(&self, radius: f64) -> f64 {
        if radius <= self.knee {
            Self::LINEAR * radius / self.knee
        } else {
            Self::LINEAR + (1.0 - Self::LINEAR) * (radius / self.knee).log(self.top / self.knee)
        }
    }

    /// The radius at `position`. It has more digits near the `covering` radius, where a drag is finer.
    pub fn radius(&self, position: f64, covering: Option<f64>) -> Radius {
        let value = if position <= Self::LINEAR {
            self.knee * position.max(0.002) / Self::LINEAR
        } else {
            let share = (position - Self::LINEAR) / (1.0 - Self::LINEAR);
            self.knee * (self.top / self.knee).powf(share)
        };

        let is_near = covering.is_some_and(|covering| (value / covering - 1.0).abs() < 0.03);
        Radius::near(value, if is_near { 4 } else { 3 })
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
