//! A rounded bound that is called enough is enough: each is read back from its sentence and tried.

use super::study;
use crate::figure::Text;
use crate::figure::wording::formula::FormulaStep;
use crate::figure::wording::{self, measures, verdict};
use crate::message::Message;
use crate::model::number::{self, ratio};
use crate::model::{Orbit, Radius, Slope, Start, Verdict, shortest};

/// The numbers in a sentence, in order, without exact values that have a root.
fn numbers(sentence: &Message) -> Vec<num_rational::BigRational> {
    let plain = Text::from(sentence).to_string();
    plain
        .split(' ')
        .filter_map(|word| number::read_rational("", word.trim_end_matches('.')).ok())
        .collect()
}

#[test]
fn any_radius_past_the_advice_covers() {
    let mut rng = fastrand::Rng::with_seed(42);
    for round in 0..600 {
        let p = rng.u64(2..30);
        let q = rng.u64(1..30);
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
        let advice = verdict::headline_and_detail(&study).1;
        let past = numbers(&advice).pop().unwrap() + ratio(2, 1_000_000_000_000_i64);
        let verdict = study.orbit.coverage(&Radius::over_root(&past, 1)).verdict;
        assert!(
            advice.to_string().contains("radius") && verdict == Verdict::Covered,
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
        let said = numbers(&verdict::headline_and_detail(&study).1);
        assert!(number::float(&said[0]) <= low && high <= number::float(&said[1]));
    }
}

#[test]
fn any_start_within_the_advice_covers() {
    let mut rng = fastrand::Rng::with_seed(43);
    for _ in 0..300 {
        let radius = Radius::near(10_f64.powf(-4.0 * rng.f64()), 5);
        let found = shortest(&radius).unwrap();
        let said = numbers(&wording::shortest::covering_starts(&found));
        let slope = &found.slopes[0];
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

#[test]
fn a_radius_just_under_the_blade_keeps_its_nines() {
    // 1/(2√(1 + 500000²)) is 10⁻⁶ (1 − 2×10⁻¹² + 6×10⁻²⁴), and the last digit is rounded up.
    let verdict = verdict::paragraph(&study("p=1|q=500000|a=0.5|r=1e-6")).to_string();
    assert!(verdict.contains("≈ 9.999999999981×10⁻⁷"), "{verdict}");
}

#[test]
fn a_length_has_its_root_in_simplest_form() {
    for (lawn, slope, wanted) in [
        ("1x1", (8, 5), "= 2√89 ≈ 18.87"),
        ("1x1", (1, 7), "= 10√2 ≈ 14.14"),
        ("12x8", (8, 5), "= 8√481 ≈ 175.5"),
        ("43x86", (1, 1), "= 86√5 ≈ 192.3"),
        ("0.5x0.25", (1, 1), "= √5/2 ≈ 1.118"),
        ("1x1", (3, 4), "= 10"),
    ] {
        assert_eq!(
            FormulaStep::continued()
                .has_value(&measures::period_length(lawn.parse().unwrap(), slope, 4))
                .to_string(),
            wanted
        );
    }
}
