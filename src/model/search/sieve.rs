//! Ruling out a range of headings for every start at once.
//!
//! Look only at the points of one side, say the bottom. Unfolded, that side is a circle of length 2w, on which a
//! point x stands for itself and for −x. A path with K bounces on it meets the circle at x₀, x₀ + α, x₀ + 2α, …,
//! where α = 2h cot θ, and mows at most an arc of length 2r/sin θ round each. The side is mown only if these K arcs
//! and their K mirror images cover the circle.
//!
//! A gap of g between two neighbouring bounces needs at least ⌊g/arc⌋ of the mirror images, and none of those can
//! serve two gaps. So if that adds up to more than K, the side is not mown. The gaps do not depend on the start. By the
//! three-distance theorem they have at most three lengths, which the Farey fractions next to α/2w give.

use std::ops::Range;

use kurbo::Size;

/// The blade is taken to be this much larger, which is far more than rounding costs.
const SAFETY: f64 = 1.0 + 1e-5;
/// A range that holds more Farey fractions than this is not examined. It is halved first.
const MAX_FRACTIONS: usize = 6;
/// How many halvings find the ends of the headings that are left.
const TRIMMINGS: u32 = 12;

/// Two neighbouring Farey fractions, each as a numerator and a denominator.
type Neighbours = [(f64, f64); 2];

/// The neighbours with denominators up to `order` that hold `x`, which is from 0 to 1.
fn neighbours(x: f64, order: f64) -> Neighbours {
    let [(mut a, mut b), (mut c, mut d)] = [(0.0, 1.0), (1.0, 1.0)];
    while b + d <= order {
        let above = x * b - a;
        let below = c - x * d;
        if above >= below {
            let steps = (above / below).min((order - b) / d).floor().max(1.0);
            a += steps * c;
            b += steps * d;
        } else {
            let steps = (below / above).min((order - d) / b).floor().max(1.0);
            c += steps * a;
            d += steps * b;
        }
    }
    [(a, b), (c, d)]
}

/// Whether `count` arcs of length `arc` and their mirror images leave a gap on a circle of length 1, for every `step`
/// from one arc to the next.
fn leaves_a_gap(count: f64, arc: f64, step: Range<f64>) -> bool {
    if 2.0 * count * arc <= 1.0 {
        return true;
    }
    if count < 2.0 || step.end - step.start > 1.0 {
        return false;
    }

    // Walk through the pairs of neighbouring Farey fractions a/b < c/d that the steps lie between.
    let low = step.start.fract();
    let high = low + (step.end - step.start);
    let order = count - 1.0;
    let [(mut a, mut b), (mut c, mut d)] = neighbours(low, order);
    for _ in 0..MAX_FRACTIONS {
        // Each length changes linearly with the step, so it is least at one of the ends.
        let lengths = |x: f64| [b * x - a, c - d * x, (b - d) * x + c - a];
        let [first, last] = [low.max(a / b), high.min(c / d)].map(lengths);
        let counts = [count - b, count - d, b + d - count];

        // The mirror images that the gaps of one length need.
        let needed =
            |kind: usize| counts[kind] * (first[kind].min(last[kind]) / arc).floor().max(0.0);
        if needed(0) + needed(1) + needed(2) <= count {
            return false;
        } else if high <= c / d {
            return true;
        }

        // The next fraction of the Farey sequence.
        let k = ((order + b) / d).floor();
        [(a, b), (c, d)] = [(c, d), (k * c - a, k * d - b)];
    }
    false
}

/// The paths of one length on one lawn.
pub struct Sieve {
    pub lawn: Size,
    pub radius: f64,
    pub length: f64,
}

impl Sieve {
    /// Whether every path from the bottom side with one of these `headings`, in radians, leaves grass on a side.
    pub fn rules_out(&self, headings: &Range<f64>) -> bool {
        let Size { width, height } = self.lawn;
        let radius = self.radius * SAFETY;
        let (least_sine, most_cosine) = headings.start.sin_cos();
        let (most_sine, least_cosine) = headings.end.sin_cos();

        // The unfolded sides that the blade can touch. Opposite sides take turns, so one gets at most half.
        let levels =
            ((self.length * most_sine + radius) / height).floor() + 1.0 + (radius / height).floor();
        let uprights = ((self.length * most_cosine + 2.0 * radius) / width).floor() + 1.0;

        let aspect = width / height;

        // A heading that is parallel to a side has no bounces on it.
        if least_sine > 1e-9 {
            let step = least_cosine / most_sine / aspect..most_cosine / least_sine / aspect;
            if leaves_a_gap((levels / 2.0).floor(), radius / (least_sine * width), step) {
                return true;
            }
        }

        // Failing the bottom and the top, try the left and the right.
        let step = least_sine / most_cosine * aspect..most_sine / least_cosine * aspect;
        least_cosine > 1e-9
            && leaves_a_gap(
                (uprights / 2.0).floor(),
                radius / (least_cosine * height),
                step,
            )
    }

    /// The smallest range that holds all of the `headings` that it cannot rule out, if there are any. It counts its `tests`.
    pub fn trim(&self, headings: Range<f64>, tests: &mut u64) -> Option<Range<f64>> {
        let first = self.outermost(headings.clone(), false, TRIMMINGS, tests)?;
        let last = self.outermost(headings, true, TRIMMINGS, tests)?;
        Some(first.start..last.end)
    }

    /// The first or the last of the smallest parts of `headings` that is not ruled out.
    fn outermost(
        &self,
        headings: Range<f64>,
        is_last: bool,
        halvings: u32,
        tests: &mut u64,
    ) -> Option<Range<f64>> {
        *tests += 1;
        if self.rules_out(&headings) {
            return None;
        } else if halvings == 0 {
            return Some(headings);
        }
        let middle = headings.start.midpoint(headings.end);
        let mut halves = [headings.start..middle, middle..headings.end];
        halves.rotate_left(usize::from(is_last));
        halves
            .into_iter()
            .find_map(|half| self.outermost(half, is_last, halvings - 1, tests))
    }
}
