//! The shortest path of any kind: its answer must cover, and nothing under its bound may.

use kurbo::Point;

use super::radius;
use crate::model::number::{float, rounded};
use crate::model::search::{Bounds, Question, Search, SearchStatus};
use crate::model::{Lawn, Slope, Start, tracer};

fn search(lawn: &str, r: &str, gap: f64) -> Search {
    Search::new(
        Question {
            lawn: lawn.parse().unwrap(),
            radius: radius(r),
            gap,
        },
        1,
    )
    .unwrap()
}

fn ended(mut search: Search) -> Bounds {
    while search.step() {}
    search.bounds()
}

fn traced(lawn: Lawn, start: &Start, slope: Slope, length: f64) -> Vec<Point> {
    let (p, q) = slope.working_fraction();
    let most = (length / lawn.width() + length / lawn.height()) as usize + 2;
    tracer::cut(&tracer::trace_on(lawn, start, p, q, most), length)
}

/// Whether a traced path misses a point. Cells that cannot hold one are dropped, and the others halved.
fn misses(lawn: Lawn, path: &[Point], radius: f64) -> bool {
    let mut cells = vec![lawn.rect()];
    while let Some(cell) = cells.pop() {
        let (distance, size) = (tracer::distance(path, cell.center()), cell.size());
        if crate::model::geometry::corners(cell)
            .into_iter()
            .any(|corner| tracer::distance(path, corner) >= radius)
        {
            return true;
        }
        let reach = size.to_vec2().hypot() / 2.0;
        if distance + reach >= radius && reach > 3e-5 * lawn.shorter() {
            let (half, shift) = if size.width > size.height {
                ((size.width / 2.0, size.height), (size.width / 2.0, 0.0))
            } else {
                ((size.width, size.height / 2.0), (0.0, size.height / 2.0))
            };
            cells.extend([
                cell.with_size(half),
                cell.with_size(half) + kurbo::Vec2::from(shift),
            ]);
        }
    }
    false
}

#[test]
fn the_answers_lie_in_the_ranges_that_were_found_another_way() {
    for (r, low, high) in [
        ("0.25", 3.2447, 3.2480),
        ("0.15", 6.0098, 6.0159),
        ("0.1", 9.1554, 9.1647),
        ("0.06", 15.9984, 16.0145),
    ] {
        let bounds = ended(search("1x1", r, 0.001));
        assert_eq!(bounds.stage, SearchStatus::Done);
        assert!(
            bounds.lower <= high && low <= bounds.best.distance() && bounds.gap() <= 0.001,
            "{bounds:?}"
        );
    }
}

#[test]
fn the_answer_covers_and_no_path_of_the_bounds_length_does() {
    let mut rng = fastrand::Rng::with_seed(234);
    for (lawn, r) in [
        ("1x1", "0.25"),
        ("1x1", "0.2"),
        ("1x1", "0.5"),
        ("1x1", "0.6"),
        ("1x1", "1.1"),
        ("3x2", "0.4"),
        ("1x4", "0.45"),
        ("6x1", "0.6"),
    ] {
        let bounds = ended(search(lawn, r, 0.01));
        let (lawn, best, r) = (
            bounds.question.lawn,
            &bounds.best,
            bounds.question.radius.to_f64(),
        );
        assert!(
            bounds.stage == SearchStatus::Done && bounds.gap() <= 0.01 && bounds.spare < 1e-5,
            "{lawn} {r}"
        );
        assert!(
            tracer::uncovered_in(
                lawn.size(),
                &traced(lawn, &best.start, best.slope, best.distance()),
                r,
                5000
            ) < 1e-12
        );
        let heading = bounds
            .question
            .orbit(&best.start, best.slope, &best.length)
            .heading()
            .to_radians();
        for round in 0..300 {
            // Half are anywhere, and half ever closer round the best.
            let (a, angle) = if round % 2 == 0 {
                (rng.f64(), rng.f64() * std::f64::consts::FRAC_PI_2)
            } else {
                let near = 0.1 * rng.f64().powi(4);
                (
                    best.start.to_f64() + near * (rng.f64() - 0.5),
                    heading + near * (rng.f64() - 0.5),
                )
            };
            let slope = Slope::new(
                ((angle.tan().abs() * lawn.aspect() * 1e5) as u64).clamp(1, 1_000_000_000),
                100_000,
            )
            .unwrap();
            let Some(start) = Start::new(rounded(a, 7)) else {
                continue;
            };
            assert!(
                misses(lawn, &traced(lawn, &start, slope, bounds.lower), r),
                "{lawn}, r = {r}, a = {start}, slope {slope}"
            );
        }
    }
}

#[test]
fn an_exact_tie_is_left_at_a_floor_and_the_bound_says_so() {
    // The paths near a = 0 with slope 3/4 have the covering radius 0.2 in the limit.
    let bounds = ended(search("1x1", "0.2", 0.001));
    assert!(bounds.stage == SearchStatus::Done && bounds.spare < 1e-6);
    assert_eq!(
        crate::figure::wording::search::remarks(&bounds).len(),
        usize::from(bounds.spare > 0.0)
    );
    let huge = ended(search("1x1", "1e200", 0.001));
    assert!(huge.stage == SearchStatus::Done && float(&huge.best.length) <= 0.0);
}

#[test]
fn the_answer_is_the_same_on_any_number_of_threads() {
    let on = |threads| {
        let pool = rayon::ThreadPoolBuilder::new()
            .num_threads(threads)
            .build()
            .unwrap();
        pool.install(|| ended(search("3x2", "0.3", 0.002)))
    };
    assert!(on(1) == on(5));
}

#[test]
fn the_bounds_only_close_in_and_a_hopeless_search_ends_at_once() {
    let (mut search, mut last) = (self::search("1x1", "0.08", 0.001), (0.0, f64::INFINITY));
    let mut changes = 0;
    while search.step() {
        let now = (search.bounds().lower, search.bounds().best.distance());
        assert!(last.0 <= now.0 && now.0 <= now.1 && now.1 <= last.1);
        changes += usize::from(now != last);
        last = now;
    }
    assert!(changes >= 4);
    let hopeless = ended(self::search("1x1", "1e-9", 0.001));
    assert!(
        hopeless.stage == SearchStatus::TooLarge
            && hopeless.lower < 5e8
            && hopeless.best.distance() >= 1e9
    );
    let mut idle = self::search("1x1", "0.02", 0.001);
    idle.effort = 0;
    assert_eq!(ended(idle).stage, SearchStatus::Spent);
}

#[test]
fn mowing_to_and_fro_takes_a_row_more_at_a_tie() {
    let rows = |lawn: &str, r| lawn.parse::<Lawn>().unwrap().to_and_fro(&radius(r));
    super::assert_close(rows("1x1", "0.1"), 6.0 + 5.0 / 6.0, 1e-12);
    super::assert_close(rows("1x1", "0.1001"), 5.0 + 4.0 / 5.0, 1e-12);
    super::assert_close(rows("12x8", "4.1"), 12.0, 1e-12);
}
