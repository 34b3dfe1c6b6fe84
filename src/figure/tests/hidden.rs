//! With the answers hidden, the lawn stays, and no word or mark gives a result away.

use super::study;
use super::views::drawing;
use crate::document::View;
use crate::export::raster::Raster;
use crate::figure::{Item, Shape, compose};

/// All that is said of a picture, in the window and beside it.
fn beside(settings: &str) -> String {
    let drawing = drawing(&study(settings));
    let keys = drawing
        .explanation
        .legend
        .iter()
        .map(|key| key.text.to_string());
    format!(
        "{:?} {:?} {:?}",
        drawing.explanation,
        keys.collect::<Vec<_>>(),
        drawing.explanation.reading
    )
}

#[test]
fn what_is_said_is_the_same_whether_or_not_the_blade_covers() {
    let mut told_apart = 0;
    // The map names its limit, which follows from r alone.
    for view in View::names().into_iter().filter(|view| *view != "map") {
        for orbit in ["a=0.02", "a=0.3|progress=1"] {
            let said = |answers: bool| {
                ["0.05", "21/(25√89)", "0.089", "0.11"]
                    .map(|r| beside(&format!("view={view}|{orbit}|r={r}|answers={answers}")))
            };
            let [hidden, shown] = [false, true].map(said);
            told_apart += usize::from(shown[0] != shown[3]);
            assert!(
                hidden.iter().all(|words| *words == hidden[0]),
                "{view} {orbit}: {hidden:#?}"
            );
        }
    }
    assert!(told_apart > 15, "{told_apart}");
}

#[test]
fn a_figure_has_none_of_the_results() {
    for (settings, results) in [
        (
            "r=0.089",
            &["0.08904", "√89", "27", "is missed", "times", "Not covered"][..],
        ),
        ("r=0.089|zoom=worst", &["0.08904", "(1/2", "times"]),
        ("r=0.1|magnifier=on", &["is mown", "spare", "0.011"]),
        ("a=1/2", &["0.318", "6 segments", "singular"]),
        ("view=cell", &["0.089", "0.01696", "furthest"]),
        ("view=mowing|r=0.1", &["finished", "%", "18.8"]),
        ("view=shortest", &["73", "3/8", "17.088"]),
        ("view=shortest|any=true|r=0.25", &["3.24", "4.47"]),
        ("view=finish|r=0.1", &["is finished after", "18.868"]),
        ("beside=a=1/16", &["is mown", "is missed", "0.053"]),
        ("lawn=3x2|r=0.3", &["°", "is mown"]),
    ] {
        for layout in ["page", "slide"] {
            let words = |answers: bool| {
                let scene = compose(
                    &study(&format!("{settings}|layout={layout}|answers={answers}")),
                    1280,
                )
                .scene;
                scene
                    .labels()
                    .map(|label| label.line.text.to_string())
                    .collect::<Vec<_>>()
                    .join(" ")
            };
            let hidden = words(false);
            let shown = words(true);
            assert!(
                results.iter().any(|result| shown.contains(result)),
                "{shown}"
            );
            assert!(
                results.iter().all(|result| !hidden.contains(result)),
                "{settings}: {hidden}"
            );
        }
    }
}

#[test]
fn the_lawn_stays() {
    for view in ["lawn", "torus", "construction"] {
        let pixels = |answers: bool| {
            let study = study(&format!(
                "view={view}|bare=true|r=0.07|layers=orbit,covered,uncovered|answers={answers}"
            ));
            Raster::new(&compose(&study, 200).scene).rgba()
        };
        assert!(pixels(false) == pixels(true), "{view}");
    }
}

/// The share of the pixels that differ plainly between two figures without captions.
fn difference(one: &str, other: &str) -> f64 {
    let [one, other] = [one, other].map(|settings| {
        let study = study(&format!("caption=|legend=false|{settings}"));
        Raster::new(&compose(&study, 400).scene).rgba()
    });
    let differing = one.iter().zip(&other).filter(|(a, b)| a.abs_diff(**b) > 60);
    differing.count() as f64 / one.len() as f64
}

#[test]
fn two_blades_with_different_results_look_alike() {
    // The covering radius is 0.08904, and the shortest periodic cover changes at r = 0.1.
    for (view, one, other) in [
        ("lawn", "0.089", "0.0891"),
        ("lawn|slope=1/0|a=0.4", "0.6", "0.60001"),
        ("torus|mirrors=true", "0.089", "0.0891"),
        ("finish", "0.08903", "0.08905"),
        ("shortest", "0.1", "0.10001"),
        ("shortest|any=true|gap=5%", "0.25", "0.15"),
        ("slopes|any=true|gap=5%", "0.25", "0.15"),
    ] {
        let [hidden, shown] = [false, true].map(|answers| {
            let settings = |r| format!("view={view}|r={r}|answers={answers}");
            difference(&settings(one), &settings(other))
        });
        assert!(hidden < 1e-5 && shown > 1e-4, "{view}: {hidden}, {shown}");
    }
}

#[test]
fn a_chart_marks_no_result() {
    for view in ["area", "radius", "finish", "length"] {
        let marks = |answers: bool| {
            let drawing = drawing(&study(&format!("view={view}|r=0.1|answers={answers}")));
            let palette = drawing.palette;
            let is_result = |item: &&Item| match item {
                Item::Shape(Shape::Discs { color, .. }) => *color == palette.accent,
                _ => item.is_in(palette.covered) || (view == "area" && item.is_in(palette.second)),
            };
            drawing.painter.items.iter().filter(is_result).count()
        };
        assert!(marks(false) == 0 && marks(true) > 0, "{view}");
    }
}
