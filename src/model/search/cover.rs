//! A path that has been checked to cover, in numbers that can be typed.

use std::cmp::Ordering;

use kurbo::Point;
use num_rational::BigRational;

use crate::model::finisher::Finisher;
use crate::model::finite::TIE;
use crate::model::number::{Decimal, Rounding, float, ratio, rounded};
use crate::model::{
    Heading, Lawn, MAX_MEASURED, MAX_TERM, Orbit, Radius, Shortest, Slope, Start, Verdict,
};

/// The fewest significant digits of a length.
pub const MIN_DIGITS: usize = 6;
/// The segments that may be traced in looking for the best start of one slope.
const FIRST_ANSWER_WORK: f64 = 100_000.0;

/// What is asked: the shortest path that mows this lawn with this blade.
#[derive(Clone, Debug, PartialEq)]
pub struct Question {
    pub lawn: Lawn,
    pub radius: Radius,
    /// By what share of the lower bound the answer may exceed it.
    pub gap: f64,
}

/// A path that mows the whole lawn: where it starts, which way it goes, and how far.
#[derive(Clone, Debug, PartialEq)]
pub struct Cover {
    pub start: Start,
    pub slope: Slope,
    pub length: BigRational,
    /// The blade's radius less the path's covering radius. It is 0 where that is not known to be positive.
    pub spare: f64,
}

impl Question {
    /// Lengths have at least three more significant digits than the gap asks for.
    pub fn digits(&self) -> usize {
        ((3.0 - self.gap.log10()).round() as usize).max(MIN_DIGITS)
    }

    /// The blade's radius as a float. It is capped, because all blades that reach across the lawn behave alike.
    pub fn reach(&self) -> f64 {
        self.radius.to_f64().min(3.0 * self.lawn.longer())
    }

    pub fn orbit(&self, start: &Start, slope: Slope, length: &BigRational) -> Orbit {
        Orbit::new(start, slope).on(self.lawn).up_to(length)
    }

    /// The start and the slope, with `places` decimals, of a path that sets off from `at.x` along the
    /// bottom side at the angle `at.y`.
    pub fn rounded(&self, at: Point, places: i32) -> Option<(Start, Slope)> {
        let start = Start::new(rounded(at.x / self.lawn.width(), places))?;
        if 90.0 - at.y.to_degrees() < Heading::NEAREST_TO_A_SIDE {
            return Some((start, Slope::reduced(1, 0)));
        }

        let slope = (at.y.tan() * self.lawn.aspect()).min(MAX_TERM as f64);
        // Neither term may be over 10⁹.
        let q = 10_u64.pow(places.min(9 - slope.max(1.0).log10().ceil() as i32) as u32);
        let slope = Slope::new(((slope * q as f64).round() as u64).max(1), q).ok()?;
        Some((start, slope))
    }

    /// The finishing length of a path with a blade of this `radius`, if that is within `limit`.
    pub fn finish(&self, start: &Start, slope: Slope, radius: f64, limit: f64) -> Option<f64> {
        let at = self.place(start, slope);
        Finisher::default().length(self.lawn.size(), radius, at.x, at.y, limit)
    }

    /// The distance along the bottom side at which a path sets off, and its angle.
    pub fn place(&self, start: &Start, slope: Slope) -> Point {
        let (p, q) = slope.working_fraction();
        let heading = (p as f64).atan2(q as f64 * self.lawn.aspect());
        Point::new(start.to_f64() * self.lawn.width(), heading)
    }

    /// The path as far as it takes to cover, rounded up, if it finishes within `limit`. It is checked as any other is.
    pub fn cover(&self, start: Start, slope: Slope, limit: f64) -> Option<Cover> {
        let past = self.finish(&start, slope, self.reach(), limit)? * (1.0 + 1e-10);
        let length = Decimal::of_float(past, self.digits(), Rounding::Up).value;
        let coverage = self.orbit(&start, slope, &length).coverage(&self.radius);
        (coverage.verdict == Verdict::Covered).then_some(Cover {
            start,
            slope,
            length,
            spare: self.reach() - coverage.covering_radius?,
        })
    }

    /// A path with few decimals that sets off near `at`, as in [`Self::rounded`], and covers within `limit`.
    pub fn cover_near(&self, at: Point, limit: f64) -> Option<Cover> {
        let mut roundings = [3, 4, 5, 6, 8, 12]
            .into_iter()
            .filter_map(|places| self.rounded(at, places));
        let radius = self.reach() - TIE * self.lawn.longer();
        let (start, slope) =
            roundings.find(|(start, slope)| self.finish(start, *slope, radius, limit).is_some())?;
        self.cover(start, slope, limit)
    }

    /// The best path for a blade that reaches the far corners from the middle of the bottom side. Its length
    /// is 0, unless the blade reaches them exactly. Then any positive length covers, and it has a short one.
    pub fn cover_from_the_start(&self) -> Option<Cover> {
        let [width, height] = self.lawn.sides();
        let to_corner_squared = (width / ratio(2, 1)).pow(2) + height.pow(2);
        let length = match self.radius.squared().cmp(&to_corner_squared) {
            Ordering::Less => return None,
            Ordering::Equal => height / ratio(1000, 1),
            Ordering::Greater => ratio(0, 1),
        };
        Some(Cover {
            start: Start::midpoint(0, 1),
            slope: Slope::reduced(1, 0),
            length,
            spare: 0.0,
        })
    }

    /// A periodic orbit from the bottom side that covers. It is nearly always one of the `shortest`.
    pub fn periodic_cover(&self, shortest: &Shortest) -> Cover {
        let from_the_bottom = shortest.slopes.iter().find(|slope| slope.p > 0);
        // The horizontal orbit starts on the left side. In its place, this one always covers.
        let flat = (1, (0.5 * self.lawn.height() / self.reach()) as u64 + 1);
        let (p, q) = from_the_bottom.map_or(flat, |slope| (slope.p, slope.q));
        let square = self.lawn.d_squared(p, q) * ratio(4, 1);
        let needed = self.lawn.distance(&ratio(1, 2), p, q);
        let excess = float(&(self.radius.squared() - needed.squared()));
        Cover {
            start: Start::midpoint(0, p),
            slope: Slope::reduced(p, q),
            length: Decimal::of_root(&square, MIN_DIGITS, Rounding::Up).value,
            spare: (excess / (self.radius.to_f64() + needed.to_f64())).min(needed.to_f64()),
        }
    }

    /// The slopes of about twenty of the shortest periodic covers that can be measured, the shortest last.
    pub fn promising_slopes(&self) -> Vec<(u64, u64)> {
        let bound = (0.5 / self.reach()).powi(2);
        if bound.sqrt() * self.lawn.shorter() > MAX_MEASURED as f64 {
            return Vec::new();
        }
        let ring = self
            .lawn
            .slopes_between(bound, bound + 40.0 / self.lawn.area());
        let slopes = ring.into_iter().rev().map(|(_, p, q)| (p, q));
        slopes
            .filter(|(p, q)| *p > 0 && 2 * (p + q) <= MAX_MEASURED)
            .collect()
    }

    /// The path with this slope that finishes soonest from one of its best starts, if that is within `limit`.
    pub fn first_answer(&self, (p, q): (u64, u64), limit: f64) -> Option<Cover> {
        let heading = (p as f64).atan2(q as f64 * self.lawn.aspect());
        let stride = (p as f64 * 2.0 * (p + q) as f64 / FIRST_ANSWER_WORK).ceil() as usize;
        let mut finisher = Finisher::default();
        let lengths = (0..p).step_by(stride).filter_map(|index| {
            let start = (index as f64 + 0.5) / p as f64 * self.lawn.width();
            Some((
                finisher.length(self.lawn.size(), self.reach(), start, heading, limit)?,
                index,
            ))
        });
        let (_, index) = lengths.min_by(|one, other| one.0.total_cmp(&other.0))?;
        self.cover(Start::midpoint(index, p), Slope::reduced(p, q), limit)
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
