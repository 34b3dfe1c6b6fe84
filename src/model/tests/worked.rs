//! Values worked by hand.

use super::{assert_close, orbit, radius};
use crate::model::{Kind, Verdict};

#[test]
fn figure_one_of_the_paper() {
    let orbit = orbit("0.02", "8/5");
    let coverage = orbit.coverage(&radius("0.06"));
    assert_eq!(
        (orbit.kind(), orbit.segments(), orbit.worst_point_count()),
        (Kind::Periodic, 26, Some(27))
    );
    assert_close(orbit.length(), 2.0 * 89_f64.sqrt(), 1e-14);
    assert_close(coverage.covering_radius.unwrap(), 0.089_039_8, 1e-7);
    assert_eq!(
        coverage.covering_radius_exact.unwrap().to_string(),
        "21/(25√89)"
    );
}

#[test]
fn a_tie_does_not_cover_and_a_hair_more_does() {
    let orbit = orbit("1/6", "3/4");
    let tie = orbit.coverage(&radius("0.1"));
    assert_eq!(
        (tie.verdict, tie.uncovered_area, tie.uncovered_regions),
        (Verdict::Tie, Some(0.0), Some(0))
    );
    assert_eq!(
        (orbit.worst_point_count(), orbit.worst_points(99).len()),
        (Some(32), 32)
    );
    assert_eq!(
        orbit
            .coverage(&radius("0.1000000000000000000000001"))
            .verdict,
        Verdict::Covered
    );
    let under = orbit.coverage(&radius("0.0999999999999999999999999"));
    assert_eq!(
        (under.verdict, under.uncovered_regions),
        (Verdict::Missed, Some(32))
    );
    assert_close(under.uncovered_area.unwrap(), 1e-48, 1e-60);
}

#[test]
fn singularity_is_decided_exactly() {
    assert_eq!(orbit("0.28", "25/1").kind(), Kind::Singular);
    assert_eq!(orbit("1/3", "3/2").kind(), Kind::Singular);
    assert_eq!(orbit("0.333", "3/2").kind(), Kind::Periodic);
}

#[test]
fn singular_paths_have_their_own_covering_radius() {
    let six = orbit("1/2", "8/5");
    assert_eq!((six.segments(), six.path.end()), (6, (1.0, 0.0).into()));
    assert_close(
        six.coverage(&radius("0.1")).covering_radius.unwrap(),
        3.0 / 89_f64.sqrt(),
        1e-12,
    );
    let one = orbit("1/2", "2/1");
    assert_eq!((one.segments(), one.path.end()), (1, (1.0, 1.0).into()));
    let tie = one.coverage(&radius("2/√5"));
    assert_close(tie.covering_radius.unwrap(), 2.0 / 5_f64.sqrt(), 1e-13);
    assert_eq!(tie.verdict, Verdict::Tie);
}

#[test]
fn period_two_orbits_miss_strips_and_whole_sides() {
    let upright = orbit("0.3", "1/0");
    let coverage = upright.coverage(&radius("0.2"));
    assert_eq!(
        (
            upright.kind(),
            upright.segments(),
            coverage.uncovered_regions
        ),
        (Kind::PeriodTwo, 2, Some(2))
    );
    assert_eq!(coverage.covering_radius_exact, Some(radius("0.7")));
    assert_close(coverage.uncovered_area.unwrap(), 0.6, 1e-15);
    assert_close(upright.length(), 2.0, 0.0);
    assert_eq!(upright.worst_points(9), [[1.0, 0.0], [1.0, 1.0]]);
    let level = orbit("0.5", "0");
    assert_eq!(
        level.points().collect::<Vec<_>>(),
        [[0.0, 0.5], [1.0, 0.5], [0.0, 0.5]]
    );
    assert_eq!(
        level.worst_points(9),
        [[0.0, 0.0], [1.0, 0.0], [0.0, 1.0], [1.0, 1.0]]
    );
    assert_eq!(level.coverage(&radius("1/2")).verdict, Verdict::Tie);
    assert_eq!(level.distance([0.3, 0.75]), Some(0.25));
}

#[test]
fn starts_off_the_midpoint_can_be_shortest_covers() {
    assert_eq!(
        orbit("0.505", "1/5").coverage(&radius("0.1")).verdict,
        Verdict::Covered
    );
    assert_eq!(
        orbit("0.51", "1/5").coverage(&radius("0.1")).verdict,
        Verdict::Missed
    );
}

#[test]
fn convergents_are_the_known_ones() {
    let first =
        |slope: &str| slope.parse::<crate::model::Slope>().unwrap().convergents()[..5].to_vec();
    assert_eq!(
        first("pi"),
        [(3, 1), (22, 7), (333, 106), (355, 113), (103_993, 33_102)]
    );
    assert_eq!(first("e"), [(2, 1), (3, 1), (8, 3), (11, 4), (19, 7)]);
    assert_eq!(first("phi"), [(1, 1), (2, 1), (3, 2), (5, 3), (8, 5)]);
    assert_eq!(
        first("sqrt(2)"),
        [(1, 1), (3, 2), (7, 5), (17, 12), (41, 29)]
    );
}
