//! The map, against the finish that is found by surveys.

use kurbo::{Point, Rect};

use crate::model::map::{MapRequest, MapScale, PLANE, UNFINISHED};
use crate::model::{Heading, Lawn, Orbit, Radius, Slope, Start};
use crate::steps::at_once;

fn surveyed(scale: MapScale, radius: &Radius, point: Point) -> Option<f64> {
    let heading: Heading = format!("{:.13}", point.x).parse().unwrap();
    let slope = Slope::of_heading(heading, scale.lawn);
    let orbit =
        Orbit::first_segments(&Start::try_from(point.y).unwrap(), slope, u64::MAX).on(scale.lawn);
    let path = orbit.path.up_to(scale.limit);
    let finish = at_once(async |pace| path.finish(radius.to_f64(), u64::MAX, pace).await);
    finish.map(|finish| finish.length)
}

#[test]
fn any_path_has_the_length_that_a_survey_finds() {
    let mut rng = fastrand::Rng::with_seed(30);
    let mut finished = 0;
    let rounds = crate::test_rounds::test_rounds(600);
    for _ in 0..rounds {
        let lawn: Lawn = ["1x1", "1x1", "3x2", "1x4", "10x1"][rng.usize(..5)]
            .parse()
            .unwrap();
        let radius = Radius::near(0.06 * lawn.area().sqrt() * 40_f64.powf(rng.f64()), 3);
        let scale = MapScale::new(lawn, radius.to_f64()).unwrap();
        // The edges of the map are the hard cases.
        let mut share = || 0.001 + 0.998 * (0.5 - 0.5 * (rng.f64() * std::f64::consts::PI).cos());
        let point = Point::new(90.0 * share(), share());
        match (scale.length_at(point), surveyed(scale, &radius, point)) {
            (None, None) => {}
            (Some(own), Some(other)) if (own - other).abs() <= 1e-6 * (other + 1.0) => {
                finished += 1;
            }
            lengths => panic!("{lawn}, r = {radius}, {point:?}: {lengths:?}"),
        }
    }
    assert!(finished > rounds / 2, "{finished}");
}

#[test]
fn a_pixel_is_within_one_percent_of_the_length_at_its_centre() {
    let radius: Radius = "0.15".parse().unwrap();
    let scale = MapScale::new(Lawn::default(), 0.15).unwrap();
    for region in [PLANE, Rect::new(33.0, 0.7, 34.0, 0.9)] {
        let request = MapRequest {
            scale,
            region,
            size: [15, 10],
            headings: 1,
        };
        let map = at_once(async |pace| request.compute(pace).await);
        for (index, level) in map.levels.iter().enumerate() {
            let x = region.x0 + region.width() * ((index % 15) as f64 + 0.5) / 15.0;
            let y = region.y1 - region.height() * ((index / 15) as f64 + 0.5) / 10.0;
            let shown = scale.low * (scale.limit / scale.low).powf(f64::from(*level) / 254.0);
            match surveyed(scale, &radius, Point::new(x, y)) {
                Some(length) => {
                    assert!((shown / length - 1.0).abs() < 0.01, "{shown} for {length}");
                }
                None => assert_eq!(*level, UNFINISHED),
            }
        }
    }
}

#[test]
fn a_tie_and_a_corner_end_a_path_as_they_do_elsewhere() {
    let length = |radius, a, slope: f64| {
        let scale = MapScale::new(Lawn::default(), radius).unwrap();
        scale.length_at(Point::new(slope.atan().to_degrees(), a))
    };
    assert_eq!(length(0.1, 1.0 / 6.0, 0.75), None);
    assert!(length(0.1001, 1.0 / 6.0, 0.75).is_some());
    assert_eq!(length(0.45, 0.5, 2.0), None);
    assert!(length(0.45, 0.501, 2.0).is_some());
    assert!((length(0.1, 0.5, 5.0).unwrap() - 9.1699).abs() < 1e-4);
    assert!((length(0.6, 0.5, f64::INFINITY).unwrap() - (1.0 - 0.11_f64.sqrt())).abs() < 1e-9);
}

#[test]
fn a_map_that_is_too_large_for_its_file_loses_rows_before_columns() {
    let fitted = |size| {
        let request = MapRequest {
            scale: MapScale::new(Lawn::default(), 0.15).unwrap(),
            region: PLANE,
            size,
            headings: 1,
        };
        request.fitted(150_000).size
    };
    assert_eq!(fitted([400, 300]), [400, 300]);
    assert_eq!(fitted([600, 400]), [600, 250]);
    assert_eq!(fitted([1000, 700]), [500, 300]);
}

#[test]
fn an_averaged_pixel_is_the_geometric_mean_of_its_headings() {
    let radius: Radius = "0.15".parse().unwrap();
    let scale = MapScale::new(Lawn::default(), 0.15).unwrap();
    let request = MapRequest::new(scale, PLANE, [45, 12]);
    assert_eq!((request.size, request.headings), ([45, 6], 2));

    let map = at_once(async |pace| request.compute(pace).await);
    let mut mixed = 0;
    for (index, level) in map.levels.iter().enumerate() {
        let start = 1.0 - ((index / 45) as f64 + 0.5) / 6.0;
        let headings = [0.5, 1.5].map(|offset| 2.0 * (index % 45) as f64 + offset);
        let lengths = headings.map(|heading| surveyed(scale, &radius, Point::new(heading, start)));
        if lengths == [None; 2] {
            assert_eq!(*level, UNFINISHED);
            continue;
        }

        mixed += usize::from(lengths.contains(&None));
        let [one, other] = lengths.map(|length| length.unwrap_or(scale.limit).max(scale.low));
        let shown = scale.low * (scale.limit / scale.low).powf(f64::from(*level) / 254.0);
        assert!(
            (shown / (one * other).sqrt() - 1.0).abs() < 0.01,
            "{shown} for {lengths:?}"
        );
    }
    assert!(mixed > 0);
}

#[test]
fn the_default_map_is_calmer_for_averaging_and_a_zoom_is_not_averaged() {
    let scale = MapScale::new(Lawn::default(), 0.06).unwrap();
    let request = MapRequest::new(scale, PLANE, [840, 560]);
    assert_eq!((request.size, request.headings), ([840, 140], 4));

    let zoomed = MapRequest::new(scale, Rect::new(30.0, 0.4, 39.0, 0.5), [840, 560]);
    assert_eq!((zoomed.size, zoomed.headings), ([840, 560], 1));

    // The mean squared step from a pixel to the next one across, in a few rows.
    let roughness = |headings| {
        let request = MapRequest {
            size: [840, 8],
            headings,
            ..request
        };
        let map = at_once(async |pace| request.compute(pace).await);
        let steps = map
            .levels
            .windows(2)
            .map(|pair| f64::from(pair[0].abs_diff(pair[1])).powi(2));
        steps.sum::<f64>() / map.levels.len() as f64
    };
    assert!(
        roughness(4) < 0.6 * roughness(1),
        "{} against {}",
        roughness(4),
        roughness(1)
    );
}
