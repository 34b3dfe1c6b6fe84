//! Finds settings that meet a goal, by trying likely candidates against the goal's own test.

use num_integer::Integer;
use num_traits::ToPrimitive;

use super::{FreeSliders, Goal, Variable};
use crate::document::{Document, PanelId};
use crate::model::number::{Decimal, Rounding, ratio, rational_root};
use crate::model::{MAX_TERM, Orbit, Radius, Start};

/// Every slope is tried whose free terms are at most this.
const SMALL: u64 = 60;
/// The work after which the search gives up. The work for a path that stops is its number of segments.
const MAX_WORK: u64 = 60_000;
/// The work for any other path.
const FEW: u64 = 4;

/// The values to try for a free p or q.
fn terms(posed: &Document) -> Vec<u64> {
    // With a = n/d, pa is whole for p = d, and ends in a half for p = d/2.
    let denominator = posed.start.exact().denom().to_u64();
    let special = denominator
        .into_iter()
        .flat_map(|d| (1..=6).map(move |halves| d.saturating_mul(halves) / 2));

    // A small blade needs a long orbit. Of a few terms in a row, one is likely to suit the start.
    let large = (6..30).flat_map(|power| (1..=6).map(move |more| (1 << power) + more));

    let mut terms: Vec<u64> = (0..=SMALL).collect();
    terms.extend(special.chain(large).filter(|term| *term <= MAX_TERM));
    terms
}

/// The slopes to try, the simplest first. None stands for the one that is there.
fn slopes(goal: Goal, posed: &Document, free: FreeSliders) -> Vec<Option<(u64, u64)>> {
    let (is_p_free, is_q_free) = (free.has(Variable::P), free.has(Variable::Q));
    if !is_p_free && !is_q_free {
        return vec![None];
    }

    let ps = if is_p_free {
        terms(posed)
    } else {
        vec![posed.p]
    };
    let qs = if is_q_free {
        terms(posed)
    } else {
        vec![posed.q]
    };
    let mut pairs: Vec<(u64, u64)> = ps
        .iter()
        .flat_map(|p| qs.iter().map(|q| (*p, *q)))
        .collect();
    if is_p_free && is_q_free {
        pairs.retain(|(p, q)| p.gcd(q) == 1 && (p.max(q) <= &SMALL || p.min(q) <= &3));
    } else {
        pairs.retain(|(p, q)| p + q > 0);
    }
    pairs.sort_by_key(|(p, q)| p * p + q * q);

    // The slopes of the shortest covers come first, where they are allowed.
    if matches!(goal, Goal::Covered | Goal::Shortest)
        && let Ok(found) = posed.lawn.shortest(&posed.radius)
    {
        let covers = found.slopes.iter().map(|slope| (slope.p, slope.q));
        let allowed =
            covers.filter(|(p, q)| (is_p_free || *p == posed.p) && (is_q_free || *q == posed.q));
        pairs.splice(..0, allowed);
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
