//! The construction and its closed forms.

use kurbo::Point;

use super::{assert_close, random_case};
use crate::model::geometry::{self, LAWN};
use crate::model::number::{float, ratio};
use crate::model::{Cell, Kind, Orbit, Radius, Slope, tracer};

fn periodic_cases(seed: u64, count: usize, max: u64) -> impl Iterator<Item = (Orbit, Vec<Point>)> {
    let mut rng = fastrand::Rng::with_seed(seed);
    std::iter::repeat_with(move || random_case(&mut rng, 40, max))
        .map(|(start, p, q)| {
            (
                Orbit::new(&start, Slope::reduced(p, q)),
                tracer::trace(&start, p, q, 9999),
            )
        })
        .filter(|(orbit, _)| orbit.kind() == Kind::Periodic)
        .take(count)
}

#[test]
fn bounces_agree_with_the_tracer_for_every_kind() {
    let mut rng = fastrand::Rng::with_seed(1);
    for _ in 0..400 {
        let (start, p, q) = random_case(&mut rng, 12, 14);
        let orbit = Orbit::new(&start, Slope::reduced(p, q));
        let traced = tracer::trace(&start, p, q, 9999);
        assert_eq!(orbit.segments() as usize + 1, traced.len());
        assert_eq!(
            orbit.kind() == Kind::Periodic,
            traced.first() == traced.last()
        );
        for (found, wanted) in orbit.path.vertices().zip(&traced) {
            assert_close(found.distance(*wanted), 0.0, 1e-15);
        }
        assert_close(
            orbit.length(),
            traced
                .windows(2)
                .map(|ends| ends[0].distance(ends[1]))
                .sum(),
            1e-12,
        );
    }
}

#[test]
fn bounces_stay_exact_at_the_largest_slopes() {
    let mut rng = fastrand::Rng::with_seed(2);
    for _ in 0..10 {
        let (start, p, q) = random_case(&mut rng, 1000, 1_000_000_000);
        let orbit = Orbit::new(&start, Slope::reduced(p, q));
        for (found, wanted) in orbit.path.vertices().zip(tracer::trace(&start, p, q, 300)) {
            assert_close(found.distance(wanted), 0.0, 1e-15);
        }
    }
}

#[test]
fn horizontal_sides_get_p_bounces_and_vertical_sides_q() {
    for (orbit, traced) in periodic_cases(3, 40, 12) {
        let count = |on_side: fn(&Point) -> bool| {
            traced[1..].iter().filter(|point| on_side(point)).count() as u64
        };
        assert_eq!(
            orbit.slope().fraction(),
            Some((count(|point| point.y == 0.0), count(|point| point.x == 0.0)))
        );
    }
}

#[test]
fn the_reflected_parallelograms_are_the_traced_orbit() {
    for (orbit, traced) in periodic_cases(4, 60, 9) {
        let tiling = orbit.periodic().unwrap();
        let mut length = 0.0;
        for cell in (1..=tiling.p).flat_map(|i| (1..=tiling.q).map(move |j| Cell { i, j })) {
            for side in geometry::edges(&tiling.outline(tiling.seed.carried_to(cell))) {
                length += side.length();
                for share in [0.0, 0.37, 1.0] {
                    assert_close(
                        tracer::distance(&traced, side.p0.lerp(side.p1, share)),
                        0.0,
                        1e-14,
                    );
                }
            }
        }
        // The sides lie on the orbit and do not overlap, so equal length means that none is missing.
        assert_close(
            length,
            traced
                .windows(2)
                .map(|ends| ends[0].distance(ends[1]))
                .sum(),
            1e-11,
        );
    }
}

#[test]
fn the_joined_chords_are_the_traced_segments() {
    for (orbit, traced) in periodic_cases(5, 60, 15) {
        for (first, family) in orbit.periodic().unwrap().families().iter().enumerate() {
            let (low, high) = geometry::extent(&geometry::corners(LAWN), family.normal);
            let mut chords = family.offsets_around(low, high);
            chords.retain(|offset| (low..high).contains(offset));
            let mut wanted: Vec<f64> = traced[1..]
                .iter()
                .skip(first)
                .step_by(2)
                .map(|end| family.normal.dot(end.to_vec2()))
                .collect();
            wanted.sort_by(f64::total_cmp);
            assert_eq!(chords.len(), wanted.len());
            chords
                .iter()
                .zip(wanted)
                .for_each(|(found, wanted)| assert_close(*found, wanted, 1e-13));
        }
    }
}

#[test]
fn distance_and_nearest_point_agree_with_brute_force() {
    let mut rng = fastrand::Rng::with_seed(6);
    for (orbit, traced) in periodic_cases(6, 50, 20) {
        for _ in 0..40 {
            let point = Point::new(rng.f64(), rng.f64());
            let wanted = tracer::distance(&traced, point);
            assert_close(orbit.distance([point.x, point.y]).unwrap(), wanted, 1e-14);
            assert_close(
                orbit.periodic().unwrap().nearest(point).distance(point),
                wanted,
                1e-14,
            );
        }
    }
}

#[test]
fn worst_points_and_regions_agree_with_brute_force() {
    let mut rng = fastrand::Rng::with_seed(7);
    for (orbit, traced) in periodic_cases(7, 60, 7) {
        let tiling = orbit.periodic().unwrap();
        let radius = Radius::near(rng.f64() / tiling.density(), 9);
        let coverage = orbit.coverage(&radius);
        let covering = coverage.covering_radius.unwrap();
        let halves = (0..=2 * tiling.p)
            .flat_map(|i| (0..=2 * tiling.q).map(move |j| (i, j)))
            .filter(|(i, j)| (i + j) % 2 == 0);
        let peaks: Vec<f64> = halves
            .map(|(i, j)| {
                tracer::distance(
                    &traced,
                    Point::new(
                        float(&ratio(i, 2 * tiling.p)),
                        float(&ratio(j, 2 * tiling.q)),
                    ),
                )
            })
            .collect();
        let above = |level: f64| peaks.iter().filter(|peak| **peak > level).count() as u64;
        assert_eq!(orbit.worst_point_count(), Some(above(covering - 1e-12)));
        assert_eq!(coverage.uncovered_regions, Some(above(radius.to_f64())));
        assert!(tracer::furthest_on_grid(&traced, 41) <= covering + 1e-12);
        let worst = orbit.worst_points(1000);
        assert_eq!(Some(worst.len() as u64), orbit.worst_point_count());
        for [x, y] in worst {
            assert_close(tracer::distance(&traced, Point::new(x, y)), covering, 1e-13);
        }
    }
}

#[test]
fn uncovered_area_agrees_with_scan_lines() {
    let mut rng = fastrand::Rng::with_seed(8);
    for (orbit, traced) in periodic_cases(8, 25, 7) {
        let tiling = orbit.periodic().unwrap();
        let radius = Radius::near(rng.f64() * 0.7 / tiling.density(), 4);
        let wanted = tracer::uncovered_area(&traced, radius.to_f64(), 3000);
        assert_close(
            orbit.coverage(&radius).uncovered_area.unwrap(),
            wanted,
            2e-5,
        );
        let x = rng.f64();
        let missed = (0..4000).filter(|row| {
            tracer::distance(&traced, Point::new(x, (f64::from(*row) + 0.5) / 4000.0))
                > radius.to_f64()
        });
        assert_close(
            tiling.uncovered_across(x * tiling.p as f64, radius.to_f64()),
            missed.count() as f64 / 4000.0,
            4e-3,
        );
    }
}

#[test]
fn bottom_bounces_alternate_in_parity() {
    for (orbit, _) in periodic_cases(9, 30, 12) {
        let path = orbit.path;
        let mut bottom: Vec<u64> = (0..path.segments)
            .filter(|index| path.vertex(*index).y == 0.0)
            .collect();
        bottom.sort_by(|a, b| path.vertex(*a).x.total_cmp(&path.vertex(*b).x));
        assert!(path.is_even(0));
        assert!(
            bottom
                .windows(2)
                .all(|pair| path.is_even(pair[0]) != path.is_even(pair[1]))
        );
    }
}

/// The number of connected sets of grid points that are further than `radius` from a path.
fn flood_fill(path: &[Point], radius: f64, side: usize) -> u64 {
    let place = |index: usize| Point::new((index % side) as f64, (index / side) as f64).to_vec2();
    let is_missed =
        |index| tracer::distance(path, (place(index) / (side - 1) as f64).to_point()) > radius;
    let mut missed: Vec<bool> = (0..side * side).map(is_missed).collect();
    let mut regions = 0;
    while let Some(seed) = missed.iter().position(|missed| *missed) {
        regions += 1;
        let mut open = vec![seed];
        while let Some(index) = open.pop() {
            if std::mem::take(&mut missed[index]) {
                // Two steps bridge the thin tip of a region, and are far less than a blade's width.
                let near = |at: usize| at.saturating_sub(2)..(at + 3).min(side);
                open.extend(
                    near(index / side).flat_map(|y| near(index % side).map(move |x| y * side + x)),
                );
            }
        }
    }
    regions
}

#[test]
fn a_flood_fill_counts_the_same_regions() {
    let mut counts = Vec::new();
    for (a, slope) in [
        ("0.1", "3/2"),
        ("0.45", "3/4"),
        ("0.3", "1/1"),
        ("0.35", "4/1"),
        ("0.3", "1/0"),
    ] {
        let orbit = super::orbit(a, slope);
        let (p, q) = orbit.slope().fraction().unwrap();
        let traced = tracer::trace(orbit.start(), p, q, 99);
        for rho in [0.15, 0.5, 0.9] {
            let radius = Radius::near(rho / (p as f64).hypot(q as f64), 3);
            counts.push(flood_fill(&traced, radius.to_f64(), 200));
            assert_eq!(
                orbit.coverage(&radius).uncovered_regions,
                counts.last().copied(),
                "{a}, {slope}, {rho}"
            );
        }
    }
    assert_eq!(counts[..3], [18, 6, 0]);
}
