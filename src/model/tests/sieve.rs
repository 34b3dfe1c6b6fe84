//! The sieve never rules out a path that covers, and it does rule out nearly all at a little under the best length.

use std::f64::consts::FRAC_PI_2;

use crate::model::finisher::Finisher;
use crate::model::search::sieve::Sieve;
use crate::model::{Lawn, Radius};
use crate::test_rounds::test_rounds;

#[test]
fn the_heading_of_a_path_that_covers_is_kept() {
    let mut rng = fastrand::Rng::with_seed(31);
    let mut finisher = Finisher::default();
    let mut close_calls = 0;
    for _ in 0..test_rounds(3000) {
        let lawn: Lawn = ["1x1", "3x2", "1x4", "10x1"][rng.usize(..4)]
            .parse()
            .unwrap();
        let radius = 0.01 * lawn.area().sqrt() * 150_f64.powf(rng.f64());
        // The paths with the least to spare lie near the short periodic covers.
        let larger = Radius::near(radius * (1.0 - 0.05 * rng.f64().powi(3)), 6);
        let (p, q) = lawn.shortest(&larger).unwrap().slope();
        let off = |rng: &mut fastrand::Rng| (rng.f64() - 0.5) * 10_f64.powf(-7.0 * rng.f64());
        let heading =
            ((p as f64).atan2(q as f64 * lawn.aspect()) + off(&mut rng)).clamp(1e-6, FRAC_PI_2);
        let start =
            (rng.u64(..p.max(1)) as f64 + 0.5 + off(&mut rng)) / p.max(1) as f64 * lawn.width();
        let Some(length) = finisher.length(
            lawn.size(),
            radius,
            start,
            heading,
            4.0 * lawn.area() / radius,
        ) else {
            continue;
        };
        let sieve = |length| Sieve {
            lawn: lawn.size(),
            radius,
            length,
        };
        let around = (heading - 0.01 * off(&mut rng).abs()).max(0.0)
            ..(heading + 0.01 * off(&mut rng).abs()).min(FRAC_PI_2);
        let kept = sieve(length * (1.0 + 1e-9)).trim(around.clone(), &mut 0);
        assert!(
            kept.is_some_and(|kept| (kept.start..=kept.end).contains(&heading)),
            "{lawn}, r = {radius}, x = {start}, θ = {heading}"
        );
        close_calls += usize::from(sieve(0.97 * length).rules_out(&around));
    }
    assert!(close_calls > 100, "{close_calls}");
}

#[test]
fn little_is_left_just_under_the_best_length() {
    let sieve = Sieve {
        lawn: Lawn::default().size(),
        radius: 0.02,
        length: 48.9,
    };
    let edge = |index: u32| FRAC_PI_2 * f64::from(index) / 5000.0;
    let left = (0..5000).filter_map(|index| sieve.trim(edge(index)..edge(index + 1), &mut 0));
    assert!(left.map(|left| left.end - left.start).sum::<f64>() < 0.02 * FRAC_PI_2);
}
