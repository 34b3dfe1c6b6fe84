//! Singular paths and the first segments of any slope.

use kurbo::{Line, ParamCurveNearest, Point, Rect};

use super::{assert_close, orbit, radius, random_case};
use crate::model::geometry::{self, LAWN};
use crate::model::number::ratio;
use crate::model::{Kind, Orbit, Radius, Slope, Start, Verdict, tracer};

/// Whether every point of `area` is within `bound` of the path. The distance to one segment is
/// convex, so a square is done as soon as all its corners are near the same segment.
fn all_within(points: &[Point], area: Rect, bound: f64) -> bool {
    let corners = geometry::corners(area);
    let near = |ends: &[Point]| {
        corners.iter().all(|corner| {
            Line::new(ends[0], ends[1])
                .nearest(*corner, 0.0)
                .distance_sq
                <= bound * bound
        })
    };
    points.windows(2).any(near)
        || (tracer::distance(points, area.center()) <= bound
            && corners
                .iter()
                .all(|corner| all_within(points, Rect::from_points(*corner, area.center()), bound)))
}

fn assert_measured(orbit: &Orbit, traced: &[Point], share: f64) {
    let covering = orbit.coverage(&radius("1")).covering_radius.unwrap();
    let [x, y] = orbit.worst_points(1)[0];
    assert_close(tracer::distance(traced, Point::new(x, y)), covering, 1e-11);
    assert!(
        all_within(traced, LAWN, covering + 3e-4),
        "a further point exists: {orbit:?}"
    );
    let radius = Radius::near(covering * share, 6);
    assert_close(
        orbit.coverage(&radius).uncovered_area.unwrap(),
        tracer::uncovered_area(traced, radius.to_f64(), 4000),
        2e-5,
    );
    assert_close(
        orbit.distance([share, 1.0 - share * share]).unwrap(),
        tracer::distance(traced, Point::new(share, 1.0 - share * share)),
        1e-12,
    );
}

#[test]
fn singular_paths_agree_with_brute_force() {
    let mut rng = fastrand::Rng::with_seed(11);
    for _ in 0..80 {
        let (_, p, q) = random_case(&mut rng, 2, 14);
        if p > 1 {
            let start = Start::new(ratio(rng.u64(1..p), p)).unwrap();
            let orbit = Orbit::new(&start, Slope::reduced(p, q));
            assert_eq!(orbit.kind(), Kind::Singular);
            assert_measured(&orbit, &tracer::trace(&start, p, q, 999), rng.f64());
        }
    }
}

#[test]
fn first_segments_agree_with_brute_force() {
    let mut rng = fastrand::Rng::with_seed(12);
    for round in 0..150 {
        let (start, p, q) = random_case(&mut rng, 200, 40);
        let segments = rng.usize(1..if round % 2 == 0 { 6 } else { 40 });
        let orbit = Orbit::first_segments(&start, Slope::reduced(p, q), segments as u64);
        if orbit.kind() == Kind::Finite {
            assert_measured(&orbit, &tracer::trace(&start, p, q, segments), rng.f64());
        }
    }
}

#[test]
fn the_survey_of_a_closed_orbit_matches_the_closed_forms() {
    let mut rng = fastrand::Rng::with_seed(13);
    for _ in 0..60 {
        let (start, p, q) = random_case(&mut rng, 300, 300);
        let orbit = Orbit::new(&start, Slope::reduced(p, q));
        if let Some(tiling) = orbit.periodic() {
            let survey = crate::model::Survey::new(orbit.chords());
            let radius = Radius::near(rng.f64() * 0.6 / tiling.density(), 6);
            let exact = orbit.coverage(&radius);
            assert_close(
                survey.covering_radius,
                exact.covering_radius.unwrap(),
                1e-12,
            );
            assert_close(
                survey.uncovered_area(radius.to_f64()),
                exact.uncovered_area.unwrap(),
                1e-10,
            );
        }
    }
}

#[test]
fn irrational_paths_follow_the_folded_ray() {
    use std::f64::consts::{E, PI, SQRT_2};
    for (name, slope) in [
        ("sqrt(2)", SQRT_2),
        ("phi", 1.25_f64.sqrt() + 0.5),
        ("pi", PI),
        ("e", E),
    ] {
        let orbit = Orbit::first_segments(&"0.3".parse().unwrap(), name.parse().unwrap(), 60);
        let fold = |w: f64| 1.0 - (w.rem_euclid(2.0) - 1.0).abs();
        let mut heights: Vec<f64> = (0..61)
            .map(f64::from)
            .chain((1..61).map(|m| (f64::from(m) - 0.3) * slope))
            .collect();
        heights.sort_by(f64::total_cmp);
        let wanted: Vec<Point> = heights[..61]
            .iter()
            .map(|y| Point::new(fold(0.3 + y / slope), fold(*y)))
            .collect();
        for (found, wanted) in orbit.path.vertices().zip(&wanted) {
            assert_close(found.distance(*wanted), 0.0, 1e-13);
        }
        assert_measured(&orbit, &wanted, 0.4);
    }
}

#[test]
fn nearly_parallel_families_are_measured() {
    for (p, q) in [
        (1, 1_000_000_000),
        (1_000_000_000, 1),
        (999_999_999, 1_000_000_000),
    ] {
        let start = "0.123456789123".parse().unwrap();
        let orbit = Orbit::first_segments(&start, Slope::reduced(p, q), 25);
        assert_measured(&orbit, &tracer::trace(&start, p, q, 25), 0.5);
    }
}

#[test]
fn a_path_too_long_to_measure_is_judged_only_by_its_bounds() {
    let long = orbit("1/701408733", "701408733/433494437");
    assert!(long.kind() == Kind::Singular && long.segments() > 100_000);
    let verdict = |r| long.coverage(&radius(r)).verdict;
    assert_eq!(
        [verdict("0.06"), verdict("1e-6"), verdict("1e-9")],
        [Verdict::Covered, Verdict::Undecided, Verdict::Missed]
    );
    assert_eq!(
        (
            long.coverage(&radius("0.06")).covering_radius,
            long.distance([0.5, 0.5])
        ),
        (None, None)
    );
}

#[track_caller]
fn assert_worst_point_is_that_far(orbit: &Orbit, traced: &[Point]) {
    let covering = orbit.coverage(&radius("2")).covering_radius.unwrap();
    let points = orbit.worst_points(9);
    assert!(!points.is_empty());
    for [x, y] in points {
        let found = tracer::distance(traced, Point::new(x, y));
        assert!(
            geometry::holds(LAWN, Point::new(x, y)) && (found - covering).abs() < 1e-11,
            "a = {}, slope {}, {} segments: ({x}, {y}) is {found} away, not {covering}",
            orbit.start(),
            orbit.slope(),
            orbit.segments()
        );
    }
}

#[test]
fn every_singular_start_up_to_25_reports_a_true_worst_point() {
    let mut tried = 0;
    for (p, q) in (2..=25).flat_map(|p| (1..=25).map(move |q| (p, q))) {
        let slope = Slope::reduced(p, q);
        for k in (1..p).filter(|_| slope.fraction() == Some((p, q))) {
            let start = Start::new(ratio(k, p)).unwrap();
            assert_worst_point_is_that_far(
                &Orbit::new(&start, slope),
                &tracer::trace(&start, p, q, 99),
            );
            tried += 1;
        }
    }
    assert!(tried > 3618);
}

#[test]
fn every_cut_of_a_path_reports_a_true_worst_point() {
    let mut rng = fastrand::Rng::with_seed(14);
    for _ in 0..120 {
        // Coarse starts make chords meet on the sides, which is the hard case.
        let (start, p, q) = random_case(&mut rng, 12, 25);
        let traced = tracer::trace(&start, p, q, 999);
        for segments in 1..traced.len() - 1 {
            let orbit = Orbit::first_segments(&start, Slope::reduced(p, q), segments as u64);
            assert_worst_point_is_that_far(&orbit, &traced[..=segments]);
        }
    }
}

#[test]
fn a_trail_that_ends_within_a_segment_is_measured_as_brute_force_measures_it() {
    let mut rng = fastrand::Rng::with_seed(71);
    for _ in 0..150 {
        let start = crate::Start::from_fraction(rng.u64(1..60), 60).unwrap();
        let slope = crate::Slope::reduced(rng.u64(0..7), rng.u64(0..7));
        let path = crate::Orbit::new(&start, slope).path;
        let (p, q) = slope.working_fraction();
        let distance = rng.f64() * path.length();
        let radius = 0.01 + 0.4 * rng.f64().powi(2);
        let traced = tracer::cut(&tracer::trace(&start, p, q, 99), distance);
        let survey = crate::model::Survey::new(&crate::model::Chords::new(path.up_to(distance)));
        let case = format!("{start}, {slope}, {distance}, {radius}");
        // Rows that run along a level path count its edges coarsely.
        let slack = if p == 0 { 5e-4 } else { 2e-5 };
        assert!(
            (survey.uncovered_area(radius) - tracer::uncovered_area(&traced, radius, 3000)).abs()
                < slack,
            "{case}"
        );
        assert!(
            (tracer::distance(&traced, survey.worst_point) - survey.covering_radius).abs() < 1e-9,
            "{case}"
        );
        assert!(
            tracer::furthest_on_grid(&traced, 40) < survey.covering_radius + 1e-9,
            "{case}"
        );
    }
}
