//! The point that the finisher says is missed, against a survey.

use crate::model::finisher::Finisher;
use crate::model::search::Question;
use crate::model::{Chords, Lawn, Orbit, Radius, Survey};
use crate::test_rounds::test_rounds;

#[test]
fn a_point_is_missed_only_by_a_blade_under_the_covering_radius() {
    let mut rng = fastrand::Rng::with_seed(40);
    let mut finisher = Finisher::default();

    for _ in 0..test_rounds(600) {
        let lawn: Lawn = ["1x1", "3x2", "1x4"][rng.usize(..3)].parse().unwrap();
        let question = Question {
            lawn,
            radius: Radius::near(0.1, 3),
            gap: 0.001,
        };

        // Headings near a side are the hard cases.
        let share = 0.002 + 0.996 * (0.5 - 0.5 * (rng.f64() * std::f64::consts::PI).cos());
        let at = (
            (0.001 + 0.998 * rng.f64()) * lawn.width(),
            share * std::f64::consts::FRAC_PI_2,
        );
        let (start, slope) = question.rounded(at.into(), 8).unwrap();
        let at = question.place(&start, slope);
        let length = 0.5 * 400_f64.powf(rng.f64());

        let path = Orbit::new(&start, slope).on(lawn).path.up_to(length);
        let covering = Survey::new(&Chords::new(path)).covering_radius;
        let mut missed = |radius| finisher.missed_point(lawn.size(), radius, at.x, at.y, length);

        let case = format!("{lawn}, {at:?}, length {length}");
        assert!(missed(0.7 * covering).is_some(), "{case}");
        assert!(missed(0.9999 * covering).is_some(), "{case}");
        assert_eq!(missed(1.0001 * covering), None, "{case}");
    }
}
