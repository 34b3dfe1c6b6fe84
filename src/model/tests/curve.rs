//! The curve of the shortest lengths, against separate searches and the tracer.

use super::search::{ended, misses, search, traced};
use crate::model::Samples;
use crate::model::search::curve::{CurveRequest, LengthCurve};
use crate::steps::at_once;

const GAP: f64 = 0.002;

/// The curve before each pass, and then the whole curve.
fn passes(lawn: &str, from: f64, to: f64, count: usize) -> Vec<LengthCurve> {
    let request = CurveRequest::new(lawn.parse().unwrap(), Samples { from, to, count }, GAP, 1);
    let mut passes = Vec::new();
    let whole = at_once(async |pace| request.compute(|curve| passes.push(curve), pace).await);
    passes.push(whole);
    passes
}

#[test]
fn each_blade_agrees_with_a_search_of_its_own_and_its_path_covers() {
    for (lawn, from, to) in [("1x1", 0.06, 0.7), ("2x3", 0.3, 1.3)] {
        let curve = passes(lawn, from, to, 24).pop().unwrap();
        assert!(curve.is_complete && curve.points.len() == 24);

        for point in curve.points.values() {
            let context = format!("{lawn}, r = {}", point.radius);
            let alone = ended(search(lawn, &point.radius.to_string(), GAP));
            assert!(
                alone.lower() <= point.length && point.lower <= alone.upper(),
                "{context}"
            );
            assert!(
                point.length <= point.lower * (1.0 + 1.001 * GAP),
                "{context}"
            );

            let path = traced(
                point.lawn,
                &point.path.start,
                point.path.slope,
                point.length,
            );
            assert!(
                !misses(point.lawn, &path, point.radius.to_f64()),
                "{context}"
            );
        }
    }
}

#[test]
fn it_spans_its_blades_from_the_first_pass_and_never_rises() {
    let passes = passes("1x1", 0.1, 0.3, 200);
    assert!(passes.len() > 4 && passes[0].points.len() < 20);

    for curve in &passes {
        assert!(curve.points.contains_key(&0) && curve.points.contains_key(&199));
        let points: Vec<_> = curve.points.values().collect();
        for pair in points.windows(2) {
            assert!(pair[0].radius < pair[1].radius);
            assert!(pair[0].length >= pair[1].length && pair[0].lower >= pair[1].lower);
        }
    }
}

#[test]
fn it_is_the_same_on_any_number_of_threads() {
    let on = |threads| {
        let pool = rayon::ThreadPoolBuilder::new()
            .num_threads(threads)
            .build()
            .unwrap();
        pool.install(|| passes("3x2", 0.3, 0.8, 40))
    };
    assert!(on(1) == on(5));
}

#[test]
fn blades_that_are_too_small_or_very_large_end_at_once() {
    assert!(
        passes("1x1", 1e-12, 1e-11, 16)
            .pop()
            .unwrap()
            .points
            .is_empty()
    );

    let huge = passes("1x1", 2.0, 3.0, 16).pop().unwrap();
    assert!(huge.points.len() == 16 && huge.points.values().all(|point| point.length <= 0.0));
}
