//! Every view on rectangles, held against a ball that is traced between their real walls.

use kurbo::Point;

use super::ALL_TEXT;
use super::views::{drawing, strokes};
use super::{study, traced};
use crate::document::View;
use crate::export::raster::Raster;
use crate::figure::{Palette, Study, compose};
use crate::model::{Radius, tracer};

const LAWNS: [&str; 3] = ["3x2", "1x4", "20x1"];

fn said(study: &Study) -> String {
    let labels: Vec<_> = compose(study, 1280)
        .scene
        .labels()
        .map(|label| label.line.text.to_string())
        .collect();
    labels.join(" ")
}

#[test]
fn each_pixel_of_a_rectangle_is_mown_or_missed_as_brute_force_says() {
    for lawn in LAWNS {
        for path in [
            "a=0.3|slope=3/2",
            "a=1/2|slope=8/5",
            "a=0.8|slope=phi|segments=7",
            "a=0.3|slope=1/0",
            "a=0.3|slope=0/1",
        ] {
            let settings = format!("lawn={lawn}|{path}|bare=true|layers=covered,uncovered");
            let radius = 0.5 * study(&settings).covering_radius().unwrap();
            let study = study(&format!("{settings}|r={radius}"));
            let size = study.document.lawn.size();
            let path = traced(&study);
            let width = (240.0 * study.document.lawn.aspect().sqrt()) as u32 / 20 * 20;
            let raster = Raster::new(&compose(&study, width).scene);
            let height = f64::from(raster.height);
            let pixel = size.width / f64::from(width);
            assert!((height - size.height / pixel).abs() <= 0.5);
            let palette = Palette::of(study.document.style);
            let mut seen = [0, 0];
            for (index, rgba) in (0..).zip(raster.rgba().chunks(4)) {
                let shares = Point::new(
                    (f64::from(index % width) + 0.5) / f64::from(width),
                    1.0 - (f64::from(index / width) + 0.5) / height,
                );
                let margin =
                    (tracer::distance(&path, study.document.lawn.place(shares)) - radius) / pixel;
                if margin.abs() > 1.7 {
                    let wanted = if margin > 0.0 {
                        palette.uncovered
                    } else {
                        palette.covered
                    };
                    assert!(rgba[1].abs_diff(wanted.0[1]) < 3, "{settings} at {shares}");
                    seen[usize::from(margin > 0.0)] += 1;
                }
            }
            assert!(seen[0] > 0 && seen[1] > 0, "{settings}");
        }
    }
}

#[test]
fn circles_are_round_at_any_zoom() {
    for lawn in LAWNS {
        for view in [
            "lawn",
            "mowing",
            "construction",
            "unfolding",
            "torus",
            "shortest",
        ] {
            for zoom in ["", "0.2 0.3 0.5 0.4", "0.5 0.5 0.501 0.501"] {
                let study = study(&format!("lawn={lawn}|view={view}|zoom={zoom}|r=0.2"));
                for plot in drawing(&study).targets.plots {
                    // A plot area's sides are whole pixels, which are a quarter of a unit here.
                    let true_height = plot.world.height() * plot.scale().x;
                    assert!(
                        (true_height / plot.page.height() - 1.0).abs()
                            < 0.3 / plot.page.size().min_side(),
                        "{lawn} {view} {zoom}"
                    );
                }
            }
        }
    }
}

#[test]
fn what_is_drawn_as_the_orbit_lies_on_the_traced_path() {
    for lawn in LAWNS {
        for (view, plot, width) in [
            ("lawn", 0, 1.5),
            ("construction", 0, 1.5),
            ("unfolding", 1, 1.0),
        ] {
            let study = study(&format!(
                "lawn={lawn}|view={view}|a=0.3|slope=3/2|magnifier=off"
            ));
            let drawing = drawing(&study);
            let path = traced(&study);
            let lines = strokes(&drawing, plot, drawing.palette.orbit, width);
            assert!(lines.len() >= 8, "{lawn} {view}");
            for line in lines {
                assert!(
                    [line.p0, line.midpoint()]
                        .iter()
                        .all(|point| tracer::distance(&path, *point) < 1e-9),
                    "{lawn} {view}"
                );
            }
        }
    }
}

#[test]
fn the_perpendiculars_in_a_cell_are_at_right_angles_on_the_page() {
    for lawn in ["3x2", "1x4", "5x1", "90x1"] {
        let study = study(&format!("lawn={lawn}|view=cell|a=0.1|slope=3/2"));
        let drawing = drawing(&study);
        let on_page = |line: &kurbo::Line| {
            drawing.targets.plots[0].to_page(line.p1) - drawing.targets.plots[0].to_page(line.p0)
        };
        let drop = on_page(&strokes(&drawing, 0, drawing.palette.second, 3.6)[0]);
        let is_stretched = drawing
            .explanation
            .notes
            .iter()
            .any(|note| note.to_string().contains("stretched"));
        let is_square_to_it =
            |side: &kurbo::Line| on_page(side).normalize().dot(drop.normalize()).abs() < 2e-3;
        assert_eq!(
            strokes(&drawing, 0, drawing.palette.orbit, 2.2)
                .iter()
                .any(is_square_to_it),
            !is_stretched,
            "{lawn}"
        );
    }
}

#[test]
fn a_formula_on_a_rectangle_has_the_traced_value_and_says_that_it_extends_the_paper() {
    for lawn in LAWNS {
        for settings in [
            "a=0.3|slope=3/2",
            "a=0.3|slope=3/2|view=cell",
            "a=0.3|slope=3/2|view=torus|mirrors=true",
            "a=0.3|slope=0/1",
            "a=1/6|slope=3/2|view=radius",
        ] {
            let study = study(&format!("lawn={lawn}|{settings}"));
            let typed: Radius = drawing(&study).explanation.exact.unwrap().parse().unwrap();
            let furthest = tracer::furthest_in(study.document.lawn.size(), &traced(&study), 12);
            assert!(
                (typed.to_f64() - furthest).abs() < 1e-9,
                "{lawn} {settings}"
            );
        }
        for view in View::names() {
            let words = said(&study(&format!(
                "lawn={lawn}|view={view}|layout=slide|{ALL_TEXT}"
            )));
            assert!(
                (words.contains("extends the paper") || words.contains("beyond the paper"))
                    && !words.contains("p² + q²"),
                "{words}"
            );
        }
    }
    assert!(!said(&study("layout=slide|lawn=1x1 m")).contains("extends"));
}

#[test]
fn the_shortest_cover_of_a_real_lawn_is_given_as_one_would_tell_the_mower() {
    let words = said(&study("lawn=12 x 8 m|r=15 cm|view=shortest"));
    for wanted in [
        "slope 9/26",
        "0.666667 m along the bottom side",
        "12.9946168°",
        "640.4 m",
        "Lawn 12 × 8 m",
    ] {
        assert!(words.contains(wanted), "{wanted}: {words}");
    }
}
