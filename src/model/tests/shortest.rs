//! Shortest covers.

use num_integer::Integer;

use super::radius;
use crate::model::number::ratio;
use crate::model::{Radius, Start, shortest, tracer, two_squares};

fn answer(r: &str) -> (u64, Vec<(u64, u64)>) {
    let found = shortest(&radius(r)).unwrap();
    (
        found.m,
        found
            .slopes
            .iter()
            .map(|slope| (slope.p, slope.q))
            .collect(),
    )
}

#[test]
fn worked_values_and_both_sides_of_thresholds() {
    assert_eq!(answer("0.1"), (26, vec![(1, 5), (5, 1)]));
    assert_eq!(
        answer("0.10000000000000000000001"),
        (25, vec![(3, 4), (4, 3)])
    );
    assert_eq!(answer("0.0625"), (65, vec![(1, 8), (4, 7), (7, 4), (8, 1)]));
    assert_eq!(answer("0.5"), (2, vec![(1, 1)]));
    assert_eq!(
        answer("0.50000000000000000000001"),
        (1, vec![(0, 1), (1, 0)])
    );
    assert_eq!(answer("1/(2√1104)").1.len(), 8);
    assert_eq!(
        shortest(&radius("1/(2√26)")).unwrap().skipped,
        [(27, 3), (28, 4)]
    );
}

#[test]
fn every_m_up_to_a_hundred_thousand_agrees_with_brute_force() {
    const MOST: usize = 100_200;
    let mut table = vec![Vec::new(); MOST];
    for (p, q) in (0..320_u64)
        .flat_map(|p| (0..320).map(move |q| (p, q)))
        .filter(|(p, q)| p.gcd(q) == 1)
    {
        if let Some(pairs) = table.get_mut((p * p + q * q) as usize) {
            pairs.push((p, q));
        }
    }
    let sums: Vec<u64> = (1..MOST as u64)
        .filter(|m| !table[*m as usize].is_empty())
        .collect();
    assert_eq!(two_squares::sums_between(1, MOST as u64 - 1), sums);
    for bound in 1..=100_000 {
        let found = shortest(&Radius::over_root(&ratio(1, 2), bound)).unwrap();
        assert_eq!(found.m, sums[sums.partition_point(|m| *m <= bound)]);
        assert!(
            found
                .slopes
                .iter()
                .map(|slope| (slope.p, slope.q))
                .eq(table[found.m as usize].iter().copied())
        );
        assert!(found.skipped.iter().all(|(m, factor)| m % factor == 0));
    }
}

#[test]
fn the_smallest_radius_is_solved_and_a_smaller_one_refused() {
    let (m, slopes) = answer("1e-9");
    assert!(m > 250_000_000_000_000_000 && !slopes.is_empty());
    assert!(
        slopes
            .iter()
            .all(|(p, q)| p * p + q * q == m && p.gcd(q) == 1)
    );
    assert!(
        shortest(&radius("0.99999999999e-9"))
            .unwrap_err()
            .to_string()
            .contains("at least 1e-9")
    );
}

#[test]
fn traced_paths_cover_inside_the_range_of_starts_and_not_outside() {
    for r in ["0.1", "0.0625", "0.2", "0.6"] {
        for slope in shortest(&radius(r)).unwrap().slopes {
            let covers = |start: &Start| {
                let traced = tracer::trace(start, slope.p, slope.q, 999);
                tracer::furthest_on_grid(&traced, (2 * slope.p.max(1) * slope.q.max(1)) as u32)
                    < radius(r).to_f64()
            };
            let at = |offset: f64| Start::near(offset / slope.p.max(1) as f64, 1_000_000_000);
            assert!(
                covers(&slope.start)
                    && covers(&at(slope.offset_min + 1e-6))
                    && covers(&at(slope.offset_max - 1e-6))
            );
            assert!(!covers(&at(slope.offset_min - 1e-6)) && !covers(&at(slope.offset_max + 1e-6)));
        }
    }
}
