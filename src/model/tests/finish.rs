//! Paths that stop part-way, when the lawn is finished, and the exact radii of singular paths.

use kurbo::Point;

use super::{assert_close, orbit, radius, random_case};
use crate::model::number::{ratio, rounded};
use crate::model::{Kind, Lawn, Orbit, Radius, Slope, Start, Verdict, tracer};
use crate::steps::at_once;

const LAWNS: [&str; 4] = ["1x1", "3x2", "1x4", "20x1"];

/// A random orbit of any kind on one of the lawns, and the same path as traced.
fn random_orbit(rng: &mut fastrand::Rng, round: usize) -> (Orbit, Vec<Point>) {
    let lawn: Lawn = LAWNS[round % LAWNS.len()].parse().unwrap();
    let (start, p, q) = random_case(rng, 14, 7);
    let slope = match round % 7 {
        0 | 1 => Slope::FAMOUS[rng.usize(..4)],
        2 => Slope::new(p % 2, 1 - p % 2).unwrap(),
        _ => Slope::new(p, q).unwrap(),
    };
    let (p, q) = slope.working_fraction();
    (
        Orbit::first_segments(&start, slope, 40).on(lawn),
        tracer::trace_on(lawn, &start, p, q, 40),
    )
}

#[test]
fn a_path_that_stops_part_way_is_measured_with_its_round_end() {
    let mut rng = fastrand::Rng::with_seed(231);
    for round in 0..200 {
        let (whole, traced) = random_orbit(&mut rng, round);
        let lawn = whole.lawn();
        let length = rounded(whole.length() * (0.01 + 0.98 * rng.f64().powi(2)), 4);
        let orbit = whole.up_to(&length);
        let traced = tracer::cut(&traced, crate::model::number::float(&length));
        let hair = 1e-10 * lawn.longer();
        let [x, y] = orbit.end();
        let blade = Radius::near(lawn.shorter() * rng.f64() * 0.4, 4);
        assert_eq!(orbit.kind(), Kind::Finite);
        assert_close(
            Point::new(x, y).distance(*traced.last().unwrap()),
            0.0,
            hair,
        );
        let coverage = orbit.coverage(&blade);
        let [x, y] = orbit.worst_points(1)[0];
        let covering = coverage.covering_radius.unwrap();
        assert_close(tracer::distance(&traced, Point::new(x, y)), covering, hair);
        assert!(tracer::furthest_in(lawn.size(), &traced, 40) <= covering + hair);
        let area = tracer::uncovered_in(lawn.size(), &traced, blade.to_f64(), 3000);
        assert_close(coverage.uncovered_area.unwrap(), area, 8e-4 * lawn.area());
        let point = lawn.place(Point::new(rng.f64(), rng.f64()));
        assert_close(
            orbit.distance([point.x, point.y]).unwrap(),
            tracer::distance(&traced, point),
            hair,
        );
    }
    // The orbit is exactly 10 long.
    let kinds = ["9.99999999999999999999", "10"].map(|length| {
        orbit("1/6", "3/4")
            .up_to(&crate::model::number::read_rational("", length).unwrap())
            .kind()
    });
    assert_eq!(kinds, [Kind::Finite, Kind::Periodic]);
}

#[test]
fn the_worked_finishes() {
    for (a, slope, r, length, point) in [
        ("1/2", "5/1", "0.1", 9.16986, Some((0.398, 1.0))),
        ("1/10", "5/1", "0.1", 10.15882, Some((0.0, 0.0))),
        ("5/6", "3/2", "0.15", 7.04694, None),
        ("0.3", "phi", "0.06", 31.68832, Some((1.0, 1.0))),
        // A corner comes within 3/4 when the blade is √(9/16 − 1/4) short of the far side.
        ("1/2", "1/0", "0.75", 1.0 - 5_f64.sqrt() / 4.0, None),
        ("1/2", "1/0", "1.2", 0.0, None),
    ] {
        let finish = orbit(a, slope).finish(&radius(r)).unwrap();
        assert_close(finish.length, length, 6e-6);
        assert!(point.is_none_or(|point| {
            Point::from(point).distance(Point::new(finish.point[0], finish.point[1])) < 1e-3
        }));
    }
    assert_eq!(orbit("0.02", "8/5").finish(&radius("0.06")), None);
    assert_eq!(orbit("1/6", "3/4").finish(&radius("0.1")), None);
    // Of its two billion segments, this orbit needs a few dozen.
    assert!(
        orbit("0.3", "701408733/433494437")
            .finish(&radius("0.06"))
            .is_some()
    );
    assert_eq!(
        orbit("0.3", "701408733/433494437").finish(&radius("1e-6")),
        None
    );
}

#[test]
fn the_last_point_is_missed_until_the_finish_and_nothing_after_it() {
    let mut rng = fastrand::Rng::with_seed(232);
    for round in 0..200 {
        let (orbit, traced) = random_orbit(&mut rng, round);
        let lawn = orbit.lawn();
        let covering = orbit.coverage(&radius("1")).covering_radius.unwrap();
        let blade = Radius::near(covering * (1.001 + rng.f64().powi(2)), 6);
        let finish = orbit.finish(&blade).unwrap();
        let hair = 1e-6 * lawn.longer();
        let r = blade.to_f64();
        let last = Point::new(finish.point[0], finish.point[1]);
        if finish.length > hair {
            assert!(
                tracer::distance(&tracer::cut(&traced, finish.length - hair), last)
                    > r - 0.01 * hair,
                "round {round}"
            );
            let before = orbit.clone().up_to(&rounded(finish.length - hair, 12));
            assert_ne!(
                before.coverage(&blade).verdict,
                Verdict::Covered,
                "round {round}"
            );
        }
        let after = tracer::cut(&traced, finish.length + hair);
        assert!(
            tracer::distance(&after, last) < r
                && tracer::uncovered_in(lawn.size(), &after, r, 500) < 1e-12 * lawn.area()
        );
        assert_eq!(
            orbit
                .up_to(&rounded(finish.length + hair, 12))
                .coverage(&blade)
                .verdict,
            Verdict::Covered
        );
    }
}

#[test]
fn the_curve_of_the_covering_radius_never_rises_and_is_true_at_its_points() {
    let mut rng = fastrand::Rng::with_seed(233);
    for round in 0..16 {
        let (orbit, traced) = random_orbit(&mut rng, round);
        let curve =
            at_once(async |pace| orbit.path.radius_curve(orbit.length() / 30.0, pace).await);
        assert!(
            curve
                .windows(2)
                .all(|pair| pair[0].x <= pair[1].x && pair[0].y >= pair[1].y - 1e-9)
        );
        assert_close(curve.last().unwrap().x, orbit.length(), 1e-12);
        let size = orbit.lawn().size();
        for point in curve.iter().filter(|point| point.x > 0.0) {
            let on_a_grid = tracer::furthest_in(size, &tracer::cut(&traced, point.x), 50);
            assert!(
                on_a_grid <= point.y + 1e-9
                    && point.y <= on_a_grid + size.to_vec2().hypot() / 100.0
            );
        }
    }
}

#[test]
fn a_singular_path_has_an_exact_radius_only_where_that_is_true() {
    let exact = |a, slope| orbit(a, slope).coverage(&radius("1")).covering_radius_exact;
    assert_eq!(exact("1/2", "8/5"), Some(radius("3/sqrt(89)")));
    assert_eq!(exact("1/2", "2/1"), Some(radius("2/sqrt(5)")));
    let verdicts = [
        "3/sqrt(89.00000000000000000001)",
        "3/sqrt(89)",
        "3/sqrt(88.99999999999999999999)",
    ]
    .map(|r| orbit("1/2", "8/5").coverage(&radius(r)).verdict);
    assert_eq!(verdicts, [Verdict::Missed, Verdict::Tie, Verdict::Covered]);
    let mut all = 0;
    let mut known = 0;
    for lawn in LAWNS.map(|lawn| lawn.parse::<Lawn>().unwrap()) {
        for (p, q, k) in
            (2..8).flat_map(|p| (1..8).flat_map(move |q| (1..p).map(move |k| (p, q, k))))
        {
            let start = Start::new(ratio(k, p)).unwrap();
            let slope = Slope::new(p, q).unwrap();
            let orbit = Orbit::new(&start, slope).on(lawn);
            if slope.fraction() != Some((p, q)) {
                continue;
            }
            all += 1;
            let Some(exact) = orbit.coverage(&radius("1")).covering_radius_exact else {
                continue;
            };
            // Each such worst-case point is a corner of a cell, or the middle of one or of its side.
            let furthest = tracer::furthest_in(
                lawn.size(),
                &tracer::trace_on(lawn, &start, p, q, 99),
                (2 * p * q) as u32,
            );
            assert_close(exact.to_f64(), furthest, 1e-12 * lawn.longer());
            known += 1;
        }
    }
    // The others are worst where a line is as near as an end, which takes a root of a root.
    assert!(known * 2 > all, "{known} of {all}");
    assert_eq!(exact("1/3", "3/1"), Some(radius("2/sqrt(10)")));
    assert_eq!(exact("1/2", "2/3"), None);
}

#[test]
fn a_blade_that_just_reaches_the_far_corners_finishes_at_zero() {
    let orbit =
        Orbit::new(&"1/2".parse().unwrap(), "1/0".parse().unwrap()).on("3x2".parse().unwrap());
    let length = |r: &str| orbit.finish(&r.parse().unwrap()).unwrap().length;
    assert!(length("2.5") <= 0.0);
    super::assert_close(
        length("2.4999"),
        2.0 - (2.4999_f64.powi(2) - 2.25).sqrt(),
        1e-10,
    );
}
