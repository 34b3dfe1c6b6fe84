//! With the answers hidden, the picture stays and its words give nothing away.

use super::study;
use super::views::sheet;
use crate::document::View;
use crate::export::raster::Raster;
use crate::figure::compose;

/// All that is said of a picture, in the window and beside it.
fn beside(settings: &str) -> String {
    let sheet = sheet(&study(settings));
    let keys = sheet.keys.iter().map(|key| key.text.to_string());
    format!(
        "{:?} {:?} {:?}",
        sheet.explanation,
        keys.collect::<Vec<_>>(),
        sheet.reading
    )
}

#[test]
fn what_is_said_is_the_same_whether_or_not_the_blade_covers() {
    let mut told_apart = 0;
    for view in View::names() {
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
            let (hidden, shown) = (words(false), words(true));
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
fn the_picture_stays() {
    for view in ["lawn", "torus", "construction", "radius", "area"] {
        let pixels = |answers: bool| {
            let study = study(&format!("view={view}|bare=true|r=0.07|answers={answers}"));
            Raster::new(&compose(&study, 200).scene).rgba()
        };
        assert!(pixels(false) == pixels(true), "{view}");
    }
}
