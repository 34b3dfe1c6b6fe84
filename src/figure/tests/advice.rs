//! A rounded bound that is called enough is enough: each is read back from its sentence and tried.

use super::study;
use crate::figure::Text;
use crate::figure::wording::sentences;
use crate::model::number::{self, ratio};
use crate::model::{Orbit, Radius, Slope, Start, Verdict, shortest};

/// The numbers in a sentence, in order, without exact values that have a root.
fn numbers(sentence: &str) -> Vec<num_rational::BigRational> {
    // Digits that are cut off stand for the most that they could be.
    let plain = Text::markup(sentence)
        .to_string()
        .replace('…', &"9".repeat(20));
    plain
        .split(' ')
        .filter_map(|word| number::read_rational("", word.trim_end_matches('.')).ok())
        .collect()
}

#[test]
fn any_radius_past_the_advice_covers() {
    let mut rng = fastrand::Rng::with_seed(42);
    for round in 0..600 {
        let (p, q) = (rng.u64(2..30), rng.u64(1..30));
        let orbit = match round % 4 {
            0 => format!("a={}/{p}", rng.u64(1..p)),
            1 => format!("a=0.37|segments={}", rng.u64(1..9)),
            2 => format!("a=0.{}", rng.u128(1..)),
            _ => format!("a={}/997", rng.u64(1..997)),
        };
        let study = study(&format!(
            "slope={p}/{q}|{orbit}|r={}",
            ["0.001", "2"][round / 4 % 2]
        ));
        let advice = sentences::verdict_parts(&study).1;
        let past = numbers(&advice).pop().unwrap() + ratio(2, 1_000_000_000_000_i64);
        let verdict = study.orbit.coverage(&Radius::over_root(&past, 1)).verdict;
        assert!(
            advice.contains("radius") && verdict == Verdict::Covered,
            "{p}/{q} {orbit}: {advice}"
        );
    }
}

#[test]
fn the_bounds_of_a_long_path_are_rounded_outward() {
    for segments in [20_000, 30_011, 77_777, 123_456] {
        let study = study(&format!("slope=phi|segments={segments}"));
        let (low, high) = study
            .coverage
            .as_ref()
            .unwrap()
            .covering_radius_bounds
            .unwrap();
        let said = numbers(&sentences::verdict_parts(&study).1);
        assert!(number::float(&said[0]) <= low && high <= number::float(&said[1]));
    }
}

#[test]
fn any_start_within_the_advice_covers() {
    let mut rng = fastrand::Rng::with_seed(43);
    for _ in 0..300 {
        let radius = Radius::near(10_f64.powf(-4.0 * rng.f64()), 5);
        let found = shortest(&radius).unwrap();
        let (said, slope) = (
            numbers(&sentences::covering_starts(&found)),
            &found.slopes[0],
        );
        let [low, high] = match &said[..] {
            [margin, half] if *half == ratio(1, 2) => [half - margin, half + margin],
            [low, high] => [low.clone(), high.clone()],
            _ => panic!("{said:?}"),
        };
        let hair = ratio(10, 1).pow(-40);
        for offset in [low + &hair, high - &hair] {
            let start = Start::new(offset / ratio(slope.p.max(1), 1)).unwrap();
            let orbit = Orbit::new(&start, Slope::reduced(slope.p, slope.q));
            assert_eq!(
                orbit.coverage(&radius).verdict,
                Verdict::Covered,
                "r = {radius}, a = {start}"
            );
        }
    }
}
