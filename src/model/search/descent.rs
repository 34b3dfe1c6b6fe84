//! A local search for a shorter path near some good ones.
//!
//! It proves nothing. But the best path changes little from one blade to the next, and a search that starts from the
//! best path has only to rule the others out.

use std::f64::consts::FRAC_PI_2;

use kurbo::{Point, Vec2};

use super::cover::{Cover, Question};
use crate::model::finisher::Finisher;

/// The angle between two directions that are tried in turn, in radians. It is the golden angle, which spreads any
/// number of them evenly.
const TURN: f64 = 2.399_963;
/// The first step, as a share of the radius.
const FIRST_STEP: f64 = 0.25;
/// A descent ends when its step is less than this share of the gap times the radius.
const LAST_STEP: f64 = 0.02;
/// The factor on the step after a success.
const GROWTH: f64 = 2.0;
/// The factor on the step after a failure.
const SHRINKAGE: f64 = 0.9;
/// A descent starts only from a path that finishes within this many times the length to beat.
const LONGEST_SEED: f64 = 1.2;
/// The share of the gap that is given up for a path that is easier to type.
const FOR_ROUNDING: f64 = 0.05;
/// The segments that one descent may follow.
const MAX_WORK: f64 = 40_000.0;

/// A path, as in [`Question::place`], with its finishing length.
#[derive(Clone, Copy)]
struct Trial {
    at: Point,
    length: f64,
}

/// What the descents for one question share.
struct Descent<'a> {
    question: &'a Question,
    radius: f64,
    finisher: Finisher,
}

impl Descent<'_> {
    fn measure(&mut self, at: Point, limit: f64) -> Option<Trial> {
        let lawn = self.question.lawn.size();
        if at.x <= 0.0 || at.x >= lawn.width || at.y <= 0.0 || at.y > FRAC_PI_2 {
            return None;
        }

        let length = self.finisher.length(lawn, self.radius, at.x, at.y, limit)?;
        Some(Trial { at, length })
    }

    /// Goes on in a direction for as long as that helps, with growing steps. If it does not, turns and takes a
    /// smaller step.
    fn descend(&mut self, mut best: Trial) -> Trial {
        let segments = best.length * self.question.lawn.gradient(1.0, 1.0).hypot();
        let mut step = self.radius * FIRST_STEP;
        let mut angle = 0.0;

        for _ in 0..(MAX_WORK / (segments + 10.0)) as usize {
            // A turn moves the end of the path as far as a shift of the start does.
            let direction = Vec2::from_angle(angle);
            let shift = step * Vec2::new(direction.x, direction.y / best.length);

            if let Some(better) = self.measure(best.at + shift, best.length * (1.0 - 1e-9)) {
                best = better;
                step *= GROWTH;
            } else {
                angle += TURN;
                step *= SHRINKAGE;
            }
            if step < LAST_STEP * self.question.gap * self.radius {
                break;
            }
        }
        best
    }
}

/// The shortest path that descents from these `places` find, if that is shorter than `limit`.
pub fn best_near(question: &Question, places: &[Point], limit: f64) -> Option<Cover> {
    let mut descent = Descent {
        question,
        radius: question.reach(),
        finisher: Finisher::default(),
    };

    let mut ends = Vec::new();
    for (index, place) in places.iter().enumerate() {
        if places[..index].contains(place) {
            continue;
        }
        let first = descent.measure(*place, LONGEST_SEED * limit);
        ends.extend(first.map(|first| descent.descend(first)));
    }

    let best = ends
        .into_iter()
        .min_by(|one, other| one.length.total_cmp(&other.length))?;
    question.cover_near(
        best.at,
        limit.min(best.length * (1.0 + question.gap * FOR_ROUNDING)),
    )
}
