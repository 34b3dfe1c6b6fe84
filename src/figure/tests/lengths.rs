//! The chart of the shortest lengths for every blade, and its strip.

use super::study;
use super::views::{drawing, strokes};
use crate::figure::{self, Drawing, Study};
use crate::model::Verdict;
use crate::steps::at_once;

fn drawn(study: &Study) -> Drawing {
    at_once(async |pace| study.drawn(usize::MAX, pace, || drawing(study)).await)
}

#[test]
fn the_curve_lies_between_the_bound_and_the_periodic_cover_in_both_plot_areas() {
    let study = study("view=length|any=true|r=0.1|gap=2%");
    let drawing = drawn(&study);
    assert!(figure::header(&study).contains("twice as long as parallel rows"));

    for (plot, subtracted) in [(0, 0.0), (1, 1.0)] {
        let pieces = strokes(&drawing, plot, drawing.palette.accent, 1.6);
        assert!(pieces.len() > 380, "{}", pieces.len());

        let mut before = f64::INFINITY;
        for end in pieces.iter().map(|piece| piece.p1) {
            let length = end.y + subtracted / end.x;
            let bound = 1.0 / end.x - 2_f64.sqrt() * (1.0 + 2.0 * end.x);
            let periodic = crate::shortest(&format!("{:.9}", end.x - 1e-9).parse().unwrap())
                .unwrap()
                .length;
            assert!(bound < length && length < periodic + 1e-4, "{end:?}");
            assert!(length <= before + 1e-9, "{end:?}");
            before = length;
        }
    }
}

#[test]
fn a_click_in_either_plot_area_loads_the_path_that_the_pointer_shows() {
    let study = study("view=length|any=true|lawn=3x2|r=0.3|gap=5%");
    let drawing = drawn(&study);

    for (index, plot) in drawing.targets.plots.iter().enumerate() {
        let pointer = plot.to_page((1.02, plot.world.center().y).into());
        assert!(!figure::preview(&study, &drawing, Some(pointer)).is_empty());

        let mut document = study.document.clone();
        figure::pick(&study, plot, index, pointer, &mut document);
        let orbit = document.orbit();
        assert!((document.radius.to_f64() - 1.02).abs() < 0.003);
        assert_eq!(document.lawn, study.document.lawn.turned());
        assert!(
            orbit.length() < 3.0 && orbit.coverage(&document.radius).verdict == Verdict::Covered
        );
    }
}

#[test]
fn with_the_answers_hidden_there_is_no_curve_and_a_click_sets_only_the_blade() {
    let study = study("view=length|any=true|r=0.1|answers=false");
    let drawing = drawn(&study);
    assert!(drawing.targets.plots.len() == 1 && study.wanted_length_curve().is_none());

    let plot = drawing.targets.plots[0];
    let mut document = study.document.clone();
    figure::pick(&study, &plot, 0, plot.page.center(), &mut document);
    assert!(document.has_orbit_of(&study.document) && document.radius != study.document.radius);
}
