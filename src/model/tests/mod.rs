//! Each formula is held against the tracer or against brute force, on seeded random cases.

mod finish;
mod finite;
mod lawns;
mod numbers;
mod periodic;
mod search;
mod shortest;
mod worked;

use super::number::ratio;
use super::{Orbit, Radius, Slope, Start};

fn orbit(a: &str, slope: &str) -> Orbit {
    Orbit::new(&a.parse().unwrap(), slope.parse().unwrap())
}

fn radius(text: &str) -> Radius {
    text.parse().unwrap()
}

/// A random start with a denominator up to `fineness`, and a reduced slope with terms up to `most`.
fn random_case(rng: &mut fastrand::Rng, fineness: u64, most: u64) -> (Start, u64, u64) {
    let below = rng.u64(2..=fineness);
    let (p, q) = Slope::reduced(rng.u64(1..=most), rng.u64(1..=most))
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
