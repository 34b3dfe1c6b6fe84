//! The shortest path from a side: its answer must cover, and nothing under its bound may.

use kurbo::Point;

use super::radius;
use crate::model::number::rounded;
use crate::model::search::{Bounds, Question, Search, SearchStatus, SideBounds};
use crate::model::{Lawn, Slope, Start, tracer};

pub fn search(lawn: &str, r: &str, gap: f64) -> Search {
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

pub fn ended(mut search: Search) -> Bounds {
    while search.step() {}
    search.bounds()
}

pub fn traced(lawn: Lawn, start: &Start, slope: Slope, length: f64) -> Vec<Point> {
    let (p, q) = slope.working_fraction();
    let max = (length / lawn.width() + length / lawn.height()) as usize + 2;
    tracer::cut(&tracer::trace_on(lawn, start, p, q, max), length)
}

/// Whether a traced path misses a point. Cells that cannot hold one are dropped, and the others halved.
pub fn misses(lawn: Lawn, path: &[Point], radius: f64) -> bool {
    let mut cells = vec![lawn.rect()];
    while let Some(cell) = cells.pop() {
        let distance = tracer::distance(path, cell.center());
        let size = cell.size();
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
        assert_eq!(bounds.status(), SearchStatus::Done);
        assert!(
            bounds.lower() <= high && low <= bounds.upper() && bounds.gap() <= 0.001,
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
        assert!(
            bounds.status() == SearchStatus::Done
                && bounds.gap() <= 0.01
                && bounds.tie_margin() < 1e-5,
            "{lawn} {r}"
        );
        for side in [&bounds.bottom].into_iter().chain(&bounds.turned) {
            assert_bounds_hold(side, &mut rng);
        }
    }
}

fn assert_bounds_hold(side: &SideBounds, rng: &mut fastrand::Rng) {
    let lawn = side.question.lawn;
    let r = side.question.radius.to_f64();
    let best = &side.best;
    let path = traced(lawn, &best.start, best.slope, best.distance());
    assert!(tracer::uncovered_in(lawn.size(), &path, r, 5000) < 1e-12);
    let heading = side.best_orbit().heading().to_radians();
    for round in 0..200 {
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
        let rise = (angle.tan().abs() * lawn.aspect() * 1e5) as u64;
        let slope = Slope::new(rise.clamp(1, 1_000_000_000), 100_000).unwrap();
        let Some(start) = Start::new(rounded(a, 7)) else {
            continue;
        };
        assert!(
            misses(lawn, &traced(lawn, &start, slope, side.lower), r),
            "{lawn}, r = {r}, a = {start}, slope {slope}"
        );
    }
}

#[test]
fn a_start_on_the_short_side_can_be_better() {
    // Straight along the middle, the blade reaches the far corners after 3 − √(1.01² − 1).
    let along_the_middle = 3.0 - (1.01_f64.powi(2) - 1.0).sqrt();
    let bounds = ended(search("3x2", "1.01", 0.001));
    assert!(bounds.is_turned() && bounds.bottom.lower > 5.089);
    assert!((bounds.lower()..=bounds.upper()).contains(&along_the_middle));
    let turned = ended(search("2x3", "1.01", 0.001));
    assert!(!turned.is_turned() && bounds.turned == Some(turned.bottom));
}

#[test]
fn only_a_real_tie_is_reported() {
    // Paths near a = 0 with slope 3/4 have the covering radius 0.2 in the limit, so they cover by 10⁻⁹.
    let tied = ended(search("1x1", "0.200000001", 0.001));
    assert_eq!(tied.status(), SearchStatus::Done);
    assert!(
        (1e-9..1e-6).contains(&tied.tie_margin()),
        "{}",
        tied.tie_margin()
    );
    let remarks = crate::figure::wording::search::remarks(&tied);
    assert!(remarks.len() == 1 && remarks[0].to_string().contains("exact tie"));
    for r in ["0.1", "0.11", "0.13", "0.17", "0.22", "0.3", "0.35"] {
        let bounds = ended(search("1x1", r, 0.001));
        assert!(
            bounds.status() == SearchStatus::Done && bounds.tie_margin() <= 0.0,
            "{r}"
        );
    }
}

#[test]
fn a_blade_that_reaches_the_far_corners_needs_no_length() {
    // On 3 × 2 they are exactly 2.5 from the middle of the bottom side.
    for (lawn, r) in [
        ("1x1", "1e200"),
        ("3x2", "2.5"),
        ("2x3", "2.5"),
        ("3x2", "2.5001"),
    ] {
        let bounds = ended(search(lawn, r, 0.001));
        assert_eq!(bounds.status(), SearchStatus::Done);
        assert!(
            bounds.upper() <= 0.0 && bounds.tie_margin() <= 0.0,
            "{lawn} {r}"
        );
        let coverage = bounds.best_side().best_orbit().coverage(&radius(r));
        assert_eq!(coverage.verdict, crate::model::Verdict::Covered);
    }
    assert!(ended(search("3x2", "2.4999", 0.001)).lower() > 0.0);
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
    let mut search = self::search("1x1", "0.08", 0.001);
    let mut last = (0.0, f64::INFINITY);
    let mut changes = 0;
    while search.step() {
        let now = (search.bounds().lower(), search.bounds().upper());
        assert!(last.0 <= now.0 && now.0 <= now.1 && now.1 <= last.1);
        changes += usize::from(now != last);
        last = now;
    }
    assert!(changes >= 2);
    let tiny = ended(self::search("1x1", "1e-9", 0.001));
    assert_eq!(tiny.status(), SearchStatus::Done);
    assert!(tiny.lower() > 0.999_99e9 && tiny.upper() >= 1e9);
    assert_eq!(
        ended(self::search("1x1", "1e-5", 1e-6)).status(),
        SearchStatus::TooLarge
    );
    let mut idle = self::search("1x1", "0.02", 0.001);
    idle.set_effort(0);
    assert_eq!(ended(idle).status(), SearchStatus::GaveUp);
}

#[test]
fn mowing_to_and_fro_takes_a_row_more_at_a_tie() {
    let rows = |lawn: &str, r| {
        lawn.parse::<Lawn>()
            .unwrap()
            .parallel_rows_length(&radius(r))
    };
    super::assert_close(rows("1x1", "0.1"), 6.0 + 5.0 / 6.0, 1e-12);
    super::assert_close(rows("1x1", "0.1001"), 5.0 + 4.0 / 5.0, 1e-12);
    super::assert_close(rows("12x8", "4.1"), 12.0, 1e-12);
}

#[test]
fn a_real_garden_is_searched_to_the_end() {
    let garden = ended(search("12x8", "0.15", 0.001));
    assert!(
        garden.status() == SearchStatus::Done
            && garden.bottom.lower <= 632.5
            && garden.bottom.upper() >= 631.8
    );
    assert_eq!(
        ended(search("20x15", "0.1", 0.001)).status(),
        SearchStatus::Done
    );
}

#[test]
fn a_smaller_gap_or_more_effort_gives_no_worse_answer() {
    let coarse = ended(search("1x2.639", "0.43", 0.001));
    // This search would go on for a minute. It passes through the answer of the coarser one.
    let mut fine = search("1x2.639", "0.43", 1e-5);
    while fine.bounds().bottom.lower < coarse.bottom.lower * (1.0 - 1e-3) {
        assert!(fine.step());
    }
    assert!(fine.bounds().bottom.lower >= coarse.bottom.lower);
    assert!(fine.bounds().bottom.upper() <= coarse.bottom.upper());

    // Here the search to 10% happens to end with a bound that is within 0.3% of the best path.
    let [coarse, fine] = [0.1, 0.01].map(|gap| ended(search("1x87.8", "0.305", gap)));
    assert!(fine.lower() >= coarse.lower() && fine.upper() <= coarse.upper());

    // The shortest periodic cover is 200.005 long.
    let mut idle = search("1x1", "0.005", 0.001);
    idle.set_effort(0);
    let idle = ended(idle);
    assert!(idle.status() == SearchStatus::GaveUp && idle.upper() < 199.02);
}

#[test]
fn a_side_that_cannot_win_does_not_hold_the_search_up() {
    let document = crate::Document::from_link("#lawn=4x5&r=2.5").unwrap();
    let mut search = document.search().unwrap();
    let steps = std::iter::from_fn(|| search.step().then_some(()))
        .take(1000)
        .count();
    let bounds = search.bounds();
    // Straight up the middle, the far corners are reached from √(2.5² − 2²) = 1.5 below the top.
    assert!(steps < 1000 && bounds.status() == SearchStatus::Done);
    assert!(bounds.lower() <= 3.5 && 3.5 <= bounds.upper() && bounds.gap() <= 0.001);
}
