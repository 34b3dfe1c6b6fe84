//! The blade on the lawn, and the markers round the gaps.

use kurbo::Line;

use super::views::drawing;
use super::{study, traced};
use crate::figure::{Item, Shape};
use crate::model::{Verdict, geometry};

#[test]
fn the_blade_is_on_the_path_and_reaches_past_the_marked_point_only_if_all_is_mown() {
    for orbit in [
        "a=0.02",
        "a=1/2",
        "slope=1/0|a=0.4",
        "lawn=3x2|slope=3/2|a=0.1",
        "slope=phi|segments=12",
    ] {
        for share in [0.5, 0.99, 1.01] {
            let radius = share * study(orbit).covering_radius().unwrap();
            let study = study(&format!("{orbit}|r={radius}"));
            let drawing = drawing(&study);
            let blade = drawing.targets.blade.unwrap();

            let path = traced(&study);
            let from_path = |point| {
                let feet = path
                    .windows(2)
                    .map(|ends| geometry::nearest_on(Line::new(ends[0], ends[1]), point));
                feet.map(|foot| foot.distance(point))
                    .fold(f64::INFINITY, f64::min)
            };
            assert!(
                from_path(blade.center) < 1e-9 && (blade.radius - radius).abs() < 1e-12,
                "{orbit}"
            );

            let markers = drawing.targets.markers.iter().copied();
            let nearest = markers.min_by(|a, b| {
                a.distance(blade.center)
                    .total_cmp(&b.distance(blade.center))
            });
            let reach = nearest.unwrap().distance(blade.center);
            assert!(
                (reach - from_path(nearest.unwrap())).abs() < 1e-9,
                "{orbit}"
            );
            assert_eq!(
                blade.radius > reach,
                study.verdict() == Some(Verdict::Covered),
                "{orbit}"
            );
        }
    }
}

#[test]
fn no_ring_crosses_the_edge_of_a_gap_as_the_blade_closes_in() {
    let covering = study("a=0.02").covering_radius().unwrap();
    let mut rings_seen = 0;

    for step in 1..80 {
        let depth = f64::from(step) * 0.0005;
        let drawing = drawing(&study(&format!("r={}|magnifier=off", covering - depth)));

        // The gap is a rhombus with sides of slope 8/5, which are `near` its middle.
        let near = depth * drawing.targets.plots[0].scale().x;
        let far = near * 89_f64.sqrt() / 5.0;
        for item in &drawing.painter.items {
            if let Item::Shape(Shape::Rings { radius, width, .. }) = item {
                let [inner, outer] = [-0.5, 0.5].map(|side| radius + side * width);
                assert!(
                    inner >= far || outer <= near,
                    "{inner} to {outer} on {near} to {far}"
                );
                rings_seen += 1;
            }
        }
    }
    assert!(rings_seen > 40, "{rings_seen}");
}
