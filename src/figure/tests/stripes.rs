//! The filtering of stripes.

use kurbo::{Rect, Vec2};

use crate::figure::Band;
use crate::figure::Stripes;

#[test]
fn part_of_a_profile_reads_as_the_whole_does() {
    let mut random = fastrand::Rng::with_seed(16);
    for _ in 0..200 {
        // Periods on both sides of ten pixels, where the filter changes.
        let period = 2.0 + 30.0 * random.f64();
        let share = random.f64();
        let band = |index| Band {
            from: f64::from(index) * period,
            to: (f64::from(index) + share) * period,
            weight: 1.0,
        };
        let stripes = Stripes {
            area: Rect::new(0.0, 0.0, 300.0, 200.0),
            normal: Vec2::from_angle(1.5 * random.f64()),
            bands: (0..(400.0 / period) as u32).map(band).collect(),
            period: Some(period),
        };
        // Some parts reach past an end.
        let from = 420.0 * random.f64() - 30.0;
        let part = stripes.profile_over(from..from + period, 1.0, 3);
        let whole = stripes.profile(1.0, 3);
        assert!(part.samples.len() < whole.samples.len() / 4);
        for step in 0..=40 {
            let offset = from + period * f64::from(step) / 40.0;
            let found = part.at(offset);
            let wanted = whole.at(offset);
            assert!(
                (found - wanted).abs() < 1e-5,
                "{found} for {wanted} at {offset}"
            );
        }
    }
}
