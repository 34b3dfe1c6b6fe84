//! A path that has been checked to cover, in numbers that can be typed.

use kurbo::Point;
use num_rational::BigRational;

use crate::model::number::{Decimal, Rounding, float, ratio, rounded};
use crate::model::{Lawn, MAX_MEASURED, MAX_TERM, Orbit, Radius, Slope, Start, Verdict};
use crate::steps::at_once;

/// What is asked: the shortest path that mows this lawn with this blade.
#[derive(Clone, Debug, PartialEq)]
pub struct Question {
    pub lawn: Lawn,
    pub radius: Radius,
    /// By what share of the lower bound the answer may exceed it.
    pub gap: f64,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Cover {
    pub start: Start,
    pub slope: Slope,
    pub length: BigRational,
}

impl Question {
    /// Lengths have three more significant digits than the gap asks for.
    pub fn digits(&self) -> usize {
        (3.0 - self.gap.log10()).round() as usize
    }

    /// The blade's radius as a float. One that is larger than the lawn is as good as any larger one.
    pub fn reach(&self) -> f64 {
        self.radius.to_f64().min(3.0 * self.lawn.longer())
    }

    pub fn orbit(&self, start: &Start, slope: Slope, length: &BigRational) -> Orbit {
        Orbit::new(start, slope).on(self.lawn).up_to(length)
    }

    /// The start and the slope, with `places` decimals, of a path that sets off from `at.x` along the
    /// bottom side at the angle `at.y`.
    pub fn rounded(&self, at: Point, places: i32) -> Option<(Start, Slope)> {
        let slope = (at.y.tan() * self.lawn.aspect()).min(MAX_TERM as f64);
        // Neither term may be over 10⁹.
        let q = 10_u64.pow(places.min(9 - slope.max(1.0).log10().ceil() as i32) as u32);
        let slope = Slope::new(((slope * q as f64).round() as u64).max(1), q).ok()?;
        Some((
            Start::new(rounded(at.x / self.lawn.width(), places))?,
            slope,
        ))
    }

    /// A path as long as the `best`, which may not cover, and which sets off as in [`Self::rounded`].
    pub fn like(&self, best: &Cover, at: Point) -> Option<Cover> {
        let (start, slope) = self.rounded(at, 3)?;
        Some(Cover {
            start,
            slope,
            length: best.length.clone(),
        })
    }

    /// The path as far as it takes to cover, rounded up, if that is at most `most` segments.
    pub fn cover(&self, start: Start, slope: Slope, most: u64) -> Option<Cover> {
        let path = Orbit::new(&start, slope).on(self.lawn).path;
        let finish = at_once(async |pace| {
            path.finish(self.reach(), most.min(MAX_MEASURED), pace)
                .await
        })?;
        let past = finish.length * (1.0 + 1e-10);
        let length = Decimal::of_float(past, self.digits(), Rounding::Up).value;
        let verdict = self
            .orbit(&start, slope, &length)
            .coverage(&self.radius)
            .verdict;
        (verdict == Verdict::Covered).then_some(Cover {
            start,
            slope,
            length,
        })
    }

    /// A first answer: a periodic orbit from the bottom side that covers, and is nearly always the shortest.
    pub fn periodic_covers(&self) -> Vec<Cover> {
        let found = self.lawn.shortest(&self.radius).map(|found| found.slopes);
        let mut slopes: Vec<_> = found
            .iter()
            .flatten()
            .map(|slope| (slope.p, slope.q))
            .collect();
        slopes.retain(|(p, _)| *p > 0);
        if slopes.is_empty() {
            // The horizontal orbit starts on the left side. This one always covers.
            slopes.push((1, (0.5 * self.lawn.height() / self.reach()) as u64 + 1));
        }
        let whole = |(p, q)| {
            let square = self.lawn.d_squared(p, q) * ratio(4, 1);
            Cover {
                start: Start::midpoint(0, p),
                slope: Slope::reduced(p, q),
                length: Decimal::of_root(&square, self.digits(), Rounding::Up).value,
            }
        };
        slopes.into_iter().map(whole).collect()
    }
}

impl Cover {
    pub fn distance(&self) -> f64 {
        float(&self.length)
    }

    /// The slope as a decimal where it is one, as text that reads back.
    pub fn slope_text(&self) -> String {
        match self.slope.fraction() {
            Some((p, q @ 100..)) => crate::model::number::exact_text(&ratio(p, q)),
            _ => self.slope.to_string(),
        }
    }
}
