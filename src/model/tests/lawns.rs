//! Rectangular lawns, held against a ball that is traced between their real walls.

use kurbo::Point;
use num_integer::Integer;

use super::{assert_close, orbit, radius, random_case};
use crate::model::number::ratio;
use crate::model::{Lawn, Orbit, Radius, Slope, Start, Verdict, tracer};

const LAWNS: [&str; 8] = [
    "3x2",
    "1x4",
    "20x1",
    "12,5 x 8",
    "7/3 x 7/3",
    "0.001x0.1",
    "1e6x3e5",
    "0.37x1.9",
];

fn lawn(text: &str) -> Lawn {
    text.parse().unwrap()
}

#[test]
fn a_lawn_is_read_as_people_type_it() {
    for (typed, wanted) in [
        ("12x8", "12x8"),
        ("12 × 8 m", "12x8 m"),
        ("12 m x 8 m", "12x8 m"),
        ("12m X 8", "12x8 m"),
        ("12,5 x 8", "12.5x8"),
        ("40 x 25 ft", "40x25 ft"),
        ("40' x 25'", "40x25 ft"),
        ("12 by 8 Metres", "12x8 m"),
        ("12*8", "12x8"),
        ("2 m x 80 cm", "2x0.8 m"),
        ("1 yd x 1 ft", "1x1/3 yd"),
        ("2×10⁻² x 1", "0.02x1"),
        ("1½×1", "1.5x1"),
        ("１２ｘ８", "12x8"),
        ("0.001x0.1", "0.001x0.1"),
        ("1e6x1e4", "1000000x10000"),
    ] {
        assert_eq!(lawn(typed).to_string(), wanted);
        assert_eq!(
            (lawn(wanted), lawn(&format!("{:#}", lawn(typed)))),
            (lawn(typed), lawn(typed))
        );
    }
    for (typed, cause) in [
        ("", "a width and a height"),
        ("12", "a width and a height"),
        ("1x2x3", "a width and a height"),
        ("12 x", "height is missing"),
        ("12 x m", "height is missing"),
        ("x8", "width is missing"),
        ("0x8", "greater than 0"),
        ("12x-8", "greater than 0"),
        ("0.0009x0.01", "between 0.001"),
        ("1000001x1e5", "1,000,000"),
        ("101x1", "100 times"),
        ("12 x 8 km", "km is not a unit"),
        ("1,000 x 500", "ambiguous"),
        ("1 x sqrt(2)", "a decimal or a fraction"),
        ("1.00000000000000000001x1", "too many digits"),
    ] {
        let message = typed.parse::<Lawn>().unwrap_err().to_string();
        assert!(message.contains(cause), "{typed}: {message}");
    }
}

#[test]
fn a_radius_with_a_unit_is_converted_exactly() {
    for (on, typed, wanted) in [
        ("12x8 m", "15 cm", "0.15"),
        ("12x8 m", "6in", "0.1524"),
        ("40x25 ft", "7 inches", "7/12"),
        ("40x25 ft", "1 m", "1250/381"),
        ("3x2 yd", "sqrt(2) ft", "sqrt(2)/3"),
        ("90x60 cm", "15 mm", "1.5"),
        ("12x8 m", "0.15", "0.15"),
    ] {
        assert_eq!(lawn(on).radius(typed), Ok(radius(wanted)), "{typed}");
    }
    for (on, typed, cause) in [
        ("12x8", "15 cm", "has no unit"),
        ("12x8 m", "15 kg", "kg is not a unit"),
        ("12x8 m", "0 cm", "greater than 0"),
    ] {
        assert!(
            lawn(on)
                .radius(typed)
                .unwrap_err()
                .to_string()
                .contains(cause)
        );
    }
}

#[test]
fn every_kind_of_path_is_measured_on_the_rectangle() {
    let mut rng = fastrand::Rng::with_seed(221);
    for round in 0..240 {
        let lawn = lawn(LAWNS[round % LAWNS.len()]);
        let (start, p, q) = random_case(&mut rng, 12, 6);
        let (slope, max) = match round / LAWNS.len() % 6 {
            0 => (Slope::new(p, q).unwrap(), rng.usize(1..9)),
            1 => (Slope::FAMOUS[round % 4], rng.usize(1..20)),
            2 => (Slope::new(p % 2, 1 - p % 2).unwrap(), 9),
            _ => (Slope::new(p, q).unwrap(), 99),
        };
        let orbit = Orbit::first_segments(&start, slope, max as u64).on(lawn);
        let (p, q) = slope.working_fraction();
        let hair = 1e-11 * lawn.longer();
        let traced = tracer::trace_on(lawn, &start, p, q, max);
        assert_eq!(traced.len(), orbit.points().count());
        for (wanted, [x, y]) in traced.iter().zip(orbit.points()) {
            assert_close(wanted.distance(Point::new(x, y)), 0.0, hair);
        }
        let length: f64 = traced
            .windows(2)
            .map(|ends| ends[0].distance(ends[1]))
            .sum();
        assert_close(orbit.length(), length, 10.0 * hair);
        assert_close(
            orbit.heading(),
            (traced[1] - traced[0]).atan2().to_degrees(),
            1e-8,
        );
        if let Some(square) = orbit.length_squared() {
            assert_close(
                crate::model::number::float(&square).sqrt(),
                length,
                10.0 * hair,
            );
        }
        // The covering radius is reached at each worst-case point, and passed at no point of a grid.
        let covering = orbit.coverage(&radius("1")).covering_radius.unwrap();
        let worst = orbit.worst_points(999);
        assert!(
            orbit
                .worst_point_count()
                .is_none_or(|count| count == worst.len() as u64)
                && !worst.is_empty()
        );
        for [x, y] in worst {
            assert_close(tracer::distance(&traced, Point::new(x, y)), covering, hair);
        }
        assert!(tracer::furthest_in(lawn.size(), &traced, 60) <= covering + hair);
        let point = lawn.place(Point::new(rng.f64(), rng.f64()));
        assert_close(
            orbit.distance([point.x, point.y]).unwrap(),
            tracer::distance(&traced, point),
            hair,
        );
        let blade = Radius::near(covering * (0.05 + 0.9 * rng.f64()), 6);
        let coverage = orbit.coverage(&blade);
        let area = tracer::uncovered_in(lawn.size(), &traced, blade.to_f64(), 4000);
        assert_eq!(coverage.verdict, Verdict::Missed);
        assert_close(coverage.uncovered_area.unwrap(), area, 6e-4 * lawn.area());
        assert_close(coverage.uncovered_share.unwrap(), area / lawn.area(), 6e-4);
    }
}

#[test]
fn a_tie_on_a_rectangle_is_exact() {
    // On 4 × 3 the slope 1/1 runs along a side of 3, 4, 5, so the corner (0, 0) is 2 × 3/5 from the path.
    let orbit = orbit("1/2", "1/1").on(lawn("4x3"));
    let verdicts = [
        "1.19999999999999999999999",
        "1.2",
        "1.20000000000000000000001",
    ]
    .map(|r| orbit.coverage(&radius(r)).verdict);
    assert_eq!(verdicts, [Verdict::Missed, Verdict::Tie, Verdict::Covered]);
}

#[test]
fn the_shortest_cover_is_the_shortest_traced_orbit_that_covers() {
    let mut rng = fastrand::Rng::with_seed(222);
    for round in 0..24 {
        let lawn = lawn(["3x2", "1x4", "20x1", "4x3", "2x2", "0.3x0.7"][round % 6]);
        let blade = Radius::near(lawn.longer() * (0.09 + 0.5 * rng.f64().powi(3)), 2);
        let mut covers = Vec::new();
        for (p, q) in (0..9_u64)
            .flat_map(|p| (0..9).map(move |q| (p, q)))
            .filter(|(p, q)| p.gcd(q) == 1)
        {
            let traced = tracer::trace_on(lawn, &Start::midpoint(0, p), p, q, 99);
            // The grid holds the corners and the middle of every cell.
            if tracer::furthest_in(lawn.size(), &traced, (2 * p.max(1) * q.max(1)) as u32)
                < blade.to_f64() * (1.0 - 1e-12)
            {
                covers.push((
                    traced
                        .windows(2)
                        .map(|ends| ends[0].distance(ends[1]))
                        .sum::<f64>(),
                    p,
                    q,
                ));
            }
        }
        let min = covers
            .iter()
            .map(|cover| cover.0)
            .fold(f64::INFINITY, f64::min);
        covers.retain(|cover| cover.0 < min * (1.0 + 1e-12));
        let found = lawn.shortest(&blade).unwrap();
        assert!(
            found
                .slopes
                .iter()
                .map(|slope| (slope.p, slope.q))
                .eq(covers.iter().map(|(_, p, q)| (*p, *q))),
            "{lawn} {blade}"
        );
        assert_close(found.length, min, 1e-11 * min);
    }
}

#[test]
fn the_search_agrees_with_whole_numbers_down_to_its_limit() {
    for (w, h, radii) in [
        (12_u64, 8_u64, 80_u64),
        (4, 3, 16),
        (100, 1, 1_000_000),
        (2, 1, 1_000_000),
        (7, 9, 31_622),
        (3, 3, 5000),
    ] {
        // With r = longer/radii, a slope covers when 4 longer² D² > (wh radii)².
        let longer = w.max(h);
        let d_squared = |p: u64, q: u64| u128::from(p * h).pow(2) + u128::from(q * w).pow(2);
        let bound = u128::from(w * h * radii).pow(2) / u128::from(2 * longer).pow(2);
        let mut covers = Vec::new();
        for p in 1..=radii / 2 + 1 {
            let from = (bound.saturating_sub(d_squared(p, 0)).isqrt() / u128::from(w)) as u64;
            covers.extend(
                (from..from + 999)
                    .find(|q| p.gcd(q) == 1 && d_squared(p, *q) > bound)
                    .map(|q| (d_squared(p, q), p, q)),
            );
        }
        let min = covers.iter().min().unwrap().0;
        covers.retain(|cover| cover.0 == min);
        let found = lawn(&format!("{w}x{h}"))
            .shortest(&Radius::from_fraction(longer, radii).unwrap())
            .unwrap();
        assert!(
            found
                .slopes
                .iter()
                .map(|slope| (slope.p, slope.q))
                .eq(covers.iter().map(|(_, p, q)| (*p, *q))),
            "{w}x{h}"
        );
        assert!(
            found
                .too_short
                .is_some_and(|(p, q)| d_squared(p, q) <= bound)
        );
    }
    let tie = lawn("4x3").shortest(&radius("0.25")).unwrap();
    assert!(
        tie.slopes
            .iter()
            .map(|slope| (slope.p, slope.q))
            .eq([(1, 6), (7, 3)])
    );
    assert_eq!(tie.lawn.d_squared(7, 3), ratio(585, 1));
    assert!(
        lawn("2x1")
            .shortest(&radius("1.99e-6"))
            .unwrap_err()
            .to_string()
            .contains("1e-6 of the lawn's longer side")
    );
    assert_eq!(
        lawn("20x1").shortest(&radius("1e200")).unwrap().slopes[0].q,
        0
    );
}
