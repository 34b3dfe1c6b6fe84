//! Each formula is held against the tracer or against brute force, on seeded random cases.

mod billiard_bound;
mod curve;
mod directions;
mod finish;
mod finisher;
mod finite;
mod lawns;
mod map;
mod numbers;
mod periodic;
mod proof;
mod search;
mod shortest;
mod sieve;
mod worked;

use super::number::ratio;
use super::{Orbit, Radius, Slope, Start};

fn orbit(a: &str, slope: &str) -> Orbit {
    Orbit::new(&a.parse().unwrap(), slope.parse().unwrap())
}

fn radius(text: &str) -> Radius {
    text.parse().unwrap()
}

/// A random start with a denominator up to `fineness`, and a reduced slope with terms up to `max`.
fn random_case(rng: &mut fastrand::Rng, fineness: u64, max: u64) -> (Start, u64, u64) {
    let below = rng.u64(2..=fineness);
    let (p, q) = Slope::reduced(rng.u64(1..=max), rng.u64(1..=max))
        .fraction()
        .unwrap();
    (Start::new(ratio(rng.u64(1..below), below)).unwrap(), p, q)
}

#[track_caller]
fn assert_close(found: f64, wanted: f64, tolerance: f64) {
    assert!(
        (found - wanted).abs() <= tolerance,
        "found {found}, wanted {wanted} within {tolerance}"
    );
}
