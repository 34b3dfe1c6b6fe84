//! Finds settings that meet a goal, by trying likely candidates against the goal's own test.

use num_integer::Integer;
use num_traits::ToPrimitive;

use super::{FreeSliders, Goal, Variable};
use crate::document::{Document, PanelId};
use crate::model::number::{Decimal, Rounding, ratio, rational_root};
use crate::model::{MAX_TERM, Orbit, Radius, Start};

/// Every slope is tried whose free terms are at most this.
const SMALL: u64 = 60;
/// The work after which the search gives up. A path that stops counts its segments, and any other a few.
const MAX_WORK: u64 = 60_000;
const FEW: u64 = 4;

/// The slopes to try, the simplest first. None stands for the one that is there.
fn slopes(goal: Goal, posed: &Document, free: FreeSliders) -> Vec<Option<(u64, u64)>> {
    let mut terms: Vec<u64> = (0..=SMALL).collect();
    // With a = n/d, pa is whole for p = d, and ends in a half for p = d/2.
    let denominator = posed.start.exact().denom().to_u64();
    let special = denominator
        .into_iter()
        .flat_map(|d| (1..=6).map(move |halves| d.saturating_mul(halves) / 2));
    // A small blade needs a long orbit. Of a few terms in a row, one is likely to suit the start.
    let large = (6..30).flat_map(|power| (1..=6).map(move |more| (1 << power) + more));
    terms.extend(special.chain(large).filter(|term| *term <= MAX_TERM));
    let of = |variable, own| {
        if free.has(variable) {
            terms.clone()
        } else {
            vec![own]
        }
    };
    let ps = of(Variable::P, posed.p);
    let qs = of(Variable::Q, posed.q);
    let both = ps.len() > 1 && qs.len() > 1;
    let pairs = ps.iter().flat_map(|p| qs.iter().map(|q| (*p, *q)));
    let is_new = |(p, q): &(u64, u64)| {
        if both {
            p.gcd(q) == 1 && (p.max(q) <= &SMALL || p.min(q) <= &3)
        } else {
            p + q > 0
        }
    };
    let mut pairs: Vec<_> = pairs
        .filter(is_new)
        .filter(|_| ps.len() + qs.len() > 2)
        .collect();
    pairs.sort_by_key(|(p, q)| p * p + q * q);
    if let (Goal::Covered | Goal::Shortest, Ok(found)) = (goal, posed.lawn.shortest(&posed.radius))
    {
        let covers = found.slopes.iter().map(|slope| (slope.p, slope.q));
        let is_allowed = |(p, q): &(u64, u64)| {
            (ps.len() > 1 || *p == posed.p) && (qs.len() > 1 || *q == posed.q)
        };
        pairs.splice(
            ..0,
            covers.filter(|slope| is_allowed(slope) && ps.len() + qs.len() > 2),
        );
    }
    std::iter::once(None)
        .chain(pairs.into_iter().map(Some))
        .collect()
}

/// The starts to try with the document's slope.
fn starts(goal: Goal, document: &Document, free: FreeSliders) -> Vec<Start> {
    let own = document.start.clone();
    if !free.has(Variable::A) {
        return vec![own];
    }
    let (p, q) = document.slope().working_fraction();
    let parts = p.max(1);
    let mut starts = Vec::new();
    let column = own.split(parts).0;
    if !document.never_closes() {
        match goal {
            Goal::Singular => {
                starts.extend([column, column + 1].map(|wall| Start::new(ratio(wall, parts))));
            }
            Goal::Tie => {
                // At a tie the start lies the blade's reach from one side of its column.
                let unit = document.lawn.distance(&ratio(1, 1), p, q);
                let reach = rational_root(&(document.radius.squared() / unit.squared()));
                starts
                    .push(reach.and_then(|reach| {
                        Start::new((reach + ratio(column, 1)) / ratio(parts, 1))
                    }));
            }
            _ => {}
        }
        starts.push(Some(own.best(parts)));
    }
    // A path that stops early has no formula, so starts are sampled.
    if document.never_closes() || document.segments.is_some() || document.length.is_some() {
        starts.extend((1..100).map(|share| Start::new(ratio(share, 100))));
    }
    starts.into_iter().flatten().chain([own]).collect()
}

/// The radii to try with an orbit, the shortest to write first.
fn radii(goal: Goal, own: &Radius, orbit: &Orbit, free: FreeSliders) -> Vec<Radius> {
    let mut radii = vec![own.clone()];
    if !free.has(Variable::R) || matches!(goal, Goal::BestStart | Goal::Singular) {
        return radii;
    }
    let coverage = orbit.coverage(own);
    let Some(needed) = coverage
        .covering_radius
        .or(coverage.covering_radius_bounds.map(|bounds| bounds.1))
    else {
        return radii;
    };
    if goal == Goal::Tie {
        radii.extend(
            coverage
                .covering_radius_exact
                .unwrap_or(Radius::near(needed, 14))
                .savable(),
        );
    } else {
        let above = |digits| Decimal::of_float(needed * (1.0 + 1e-11), digits, Rounding::Up);
        radii.extend([2, 3, 4, 6, 11].map(|digits| Radius::over_root(&above(digits).value, 1)));
    }
    radii
}

impl Goal {
    /// `posed` with its `free` sliders moved to where the goal is met, if such a place is found.
    pub fn solution(self, posed: &Document, free: FreeSliders) -> Option<Document> {
        let first = posed.panel(PanelId::First);
        let mut work = 0;
        for slope in slopes(self, &first, free) {
            let mut tried = first.clone();
            if let Some((p, q)) = slope {
                tried.set_fraction(p, q);
            }
            for start in starts(self, &tried, free) {
                tried.start = start;
                let orbit = tried.orbit();
                let is_measured = orbit.is_numerical() && matches!(self, Self::Covered | Self::Tie);
                work += if is_measured {
                    orbit.segments().min(MAX_WORK / 6)
                } else {
                    FEW
                };
                for radius in radii(self, &first.radius, &orbit, free) {
                    tried.radius = radius;
                    if self.fault(&tried, &orbit).is_none() {
                        let mut solved = posed.clone();
                        solved.update_panel(PanelId::First, &tried);
                        return Some(solved);
                    }
                }
                if work > MAX_WORK {
                    return None;
                }
            }
        }
        None
    }
}
