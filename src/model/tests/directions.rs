//! Directions cover when they are typed back, and at the corners of their tolerances.

use crate::model::number::{decimal_text, float, ratio};
use crate::model::search::{Question, Search};
use crate::model::{Directions, Heading, Lawn, Orbit, Radius, Slope, Start, Verdict};

fn check(directions: &Directions, lawn: Lawn, radius: &Radius) {
    let side = &lawn.sides()[usize::from(directions.starts_on_left)];
    for [by_start, by_heading] in [[0, 0], [-1, -1], [-1, 1], [1, -1], [1, 1]] {
        let along = &directions.along + &directions.along_within * ratio(by_start, 1);
        let heading = &directions.heading + &directions.heading_within * ratio(by_heading, 1);
        // A heading just off 0° or 90° cannot be typed.
        if by_heading != 0 && (directions.starts_on_left || float(&heading) > 89.99999) {
            continue;
        }
        let heading: Heading = decimal_text(&heading).parse().unwrap();
        let start = Start::new(along / side).unwrap();
        let orbit = Orbit::first_segments(&start, Slope::of_heading(heading, lawn), u64::MAX);
        let verdict = orbit
            .on(lawn)
            .up_to(&directions.length)
            .coverage(radius)
            .verdict;
        assert_eq!(
            verdict,
            Verdict::Covered,
            "{lawn}, r = {radius}: {directions:?}"
        );
    }
}

#[test]
fn those_of_a_shortest_periodic_cover_work() {
    let mut rng = fastrand::Rng::with_seed(3);
    for _ in 0..60 {
        let lawn: Lawn = format!("{}x{}", rng.u32(2..20), rng.u32(2..20))
            .parse()
            .unwrap();
        let radius = Radius::near(0.15 * 100_f64.powf(rng.f64()), 3);
        let found = lawn.shortest(&radius).unwrap();
        for slope in &found.slopes {
            check(&found.directions(slope), lawn, &radius);
        }
    }
}

#[test]
fn those_of_the_best_path_work() {
    for (lawn, radius) in [("3x2", "0.6"), ("2x5", "0.9"), ("3x2", "1.01")] {
        let radius: Radius = radius.parse().unwrap();
        let question = Question {
            lawn: lawn.parse().unwrap(),
            radius: radius.clone(),
            gap: 0.05,
        };
        let mut search = Search::new(question, 1).unwrap();
        // The first answer, and the last.
        for _ in 0..2 {
            let bounds = search.bounds();
            let side = bounds.best_side();
            check(&side.directions().unwrap(), side.question.lawn, &radius);
            while search.step() {}
        }
    }
}

#[test]
fn a_garden_leaves_a_few_hundredths_of_a_millimetre() {
    let lawn: Lawn = "12x8 m".parse().unwrap();
    let found = lawn.shortest(&"0.15".parse().unwrap()).unwrap();
    let Directions {
        along,
        heading,
        along_within,
        heading_within,
        ..
    } = found.directions(&found.slopes[0]);
    // atan(9 × 8/(26 × 12)) is 12.9946167919…°, and r − R is 0.0000937 m.
    assert_eq!(
        [along, heading, along_within, heading_within].map(|value| decimal_text(&value)),
        ["0.666667", "12.9946168", "0.00003", "0.000003"]
    );
}
