//! The bound for every billiard path, against paths that were traced bounce by bounce.

use kurbo::Point;

use super::assert_close;
use super::search::{ended, misses, search, traced};
use crate::model::{Lawn, Slope, Start, tracer};

#[test]
fn it_has_the_values_that_were_worked_out_by_hand() {
    for (lawn, radius, bound) in [
        ("1x1", 0.1, 8.303),
        ("1x1", 0.001, 998.583),
        ("3.36x1.45", 0.0315, 150.924),
        ("1x1", 0.6, 0.0),
    ] {
        let lawn: Lawn = lawn.parse().unwrap();
        assert_close(lawn.billiard_bound(radius), bound, 1e-3);
    }
}

/// The search and the finisher both start from the bound, so only the tracer can show that it is too high.
#[test]
fn the_best_paths_and_their_neighbours_miss_grass_at_that_length() {
    let mut rng = fastrand::Rng::with_seed(40);
    for _ in 0..crate::test_rounds::test_rounds(12) {
        let size = format!("{}x{}", rng.u32(10..40), rng.u32(10..40));
        let radius = f64::from(rng.u32(60..250)) / 100.0;
        let bounds = ended(search(&size, &radius.to_string(), 0.01));
        let side = bounds.best_side();
        let lawn = side.question.lawn;
        let bound = lawn.billiard_bound(radius);
        assert!(
            bound < bounds.upper() && bounds.lower() >= 0.9999 * bound,
            "{size}, {radius}"
        );

        // Each path begins inside the lawn, up to one chord after a start on the bottom side.
        let (p, q) = side.best.slope.working_fraction();
        for turn in 0..4 {
            let start = Start::try_from(0.01 + 0.98 * rng.f64()).unwrap();
            let start = if turn == 0 {
                side.best.start.clone()
            } else {
                start
            };
            let skipped = rng.f64() * lawn.shorter();
            let whole = traced(lawn, &start, Slope::reduced(p, q), skipped + bound);

            let backwards: Vec<Point> = whole.into_iter().rev().collect();
            assert!(
                misses(lawn, &tracer::cut(&backwards, bound), radius),
                "{size}, {radius}"
            );
        }
    }
}

#[test]
fn it_is_the_lower_bound_where_the_search_has_nothing_better() {
    let bounds = ended(search("1x1", "0.0001", 0.001));
    assert!(
        (9998.5..9998.6).contains(&bounds.lower()),
        "{}",
        bounds.lower()
    );
    assert!(bounds.ruled_out_decimal().value <= bounds.lower_decimal().value);
}
