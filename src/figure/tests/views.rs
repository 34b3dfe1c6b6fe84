//! What each view puts in its scene, read back into the world and compared with the tracer.

use kurbo::{Line, Point, Rect};

use super::{study, traced};
use crate::figure::wording::verdict;
use crate::figure::{self, Color, DrawOptions, Drawing, Item, Shape, Study, Text};
use crate::model::number::significant;
use crate::model::{Radius, shortest, tracer};

const SLOPES: [&str; 4] = ["1/1", "3/2", "8/5", "34/21"];

pub fn drawing(study: &Study) -> Drawing {
    figure::draw(
        study,
        // On a coarser screen the lines of 34/21 would be stripes.
        DrawOptions::for_screen(Rect::new(0.0, 0.0, 900.0, 900.0), 0.25),
    )
}

/// The stroked segments of one colour and width that lie in a plot area, in that plot area's world.
pub fn strokes(drawing: &Drawing, plot: usize, ink: Color, thickness: f64) -> Vec<Line> {
    let plot = drawing.targets.plots[plot];
    let lines = drawing.painter.items.iter().filter_map(|item| match item {
        Item::Shape(Shape::Stroke {
            lines,
            width,
            color,
        }) if *color == ink && (width - thickness).abs() < 1e-9 => Some(lines),
        _ => None,
    });
    let segments = lines
        .flatten()
        .flat_map(|line| line.windows(2))
        .map(|ends| Line::new(plot.to_world(ends[0]), plot.to_world(ends[1])));
    segments
        .filter(|line| plot.shows(line.midpoint()))
        .collect()
}

fn length(lines: &[Line]) -> f64 {
    lines.iter().map(|line| line.length()).sum()
}

fn fold(point: Point) -> Point {
    let fold = |w: f64| 1.0 - (w.rem_euclid(2.0) - 1.0).abs();
    Point::new(fold(point.x), fold(point.y))
}

pub fn assert_on_path(lines: &[Line], path: &[Point]) {
    assert!(!lines.is_empty());
    for point in lines
        .iter()
        .flat_map(|line| [0.0, 0.41, 1.0].map(|share| line.p0.lerp(line.p1, share)))
    {
        assert!(
            tracer::distance(path, fold(point)) < 1e-9,
            "{point} is off the path"
        );
    }
}

fn said(drawing: &Drawing) -> String {
    drawing
        .explanation
        .notes
        .iter()
        .chain(&[drawing.explanation.header()])
        .chain(drawing.explanation.legend.iter().map(|key| &key.text))
        .map(|message| Text::from(message).to_string())
        .collect::<Vec<_>>()
        .join(" ")
}

#[test]
fn the_drawn_orbit_is_the_traced_one() {
    for slope in SLOPES {
        let study = study(&format!("a=0.37|slope={slope}"));
        let drawing = drawing(&study);
        let lines = strokes(&drawing, 0, drawing.palette.orbit, 1.5);
        assert_on_path(&lines, &traced(&study));
        assert!((length(&lines) - study.orbit.length()).abs() < 1e-9);
    }
}

#[test]
fn the_construction_adds_one_cell_of_the_orbit_at_each_step() {
    for (slope, cells, width) in [
        ("1/1", 1, 1.5),
        ("3/2", 6, 1.5),
        ("8/5", 40, 1.5),
        ("34/21", 714, 1.0),
    ] {
        for step in (1..=cells).step_by(1 + cells / 20).chain([cells]) {
            let study = study(&format!(
                "a=0.61|slope={slope}|view=construction|progress={step}/{cells}"
            ));
            let drawing = drawing(&study);
            let palette = drawing.palette;
            let lines = [
                (palette.orbit, width),
                (palette.accent, width * 1.6),
                (palette.second, width * 1.6),
            ]
            .map(|(ink, width)| strokes(&drawing, 0, ink, width))
            .concat();
            assert_on_path(&lines, &traced(&study));
            let mut filled: Vec<_> = lines
                .iter()
                .map(|line| study.orbit.periodic().unwrap().cell_at(line.midpoint()))
                .map(|cell| (cell.i, cell.j))
                .collect();
            filled.sort_unstable();
            filled.dedup();
            assert_eq!((filled.len(), lines.len()), (step, 4 * step));
        }
    }
}

#[test]
fn the_unfolded_ray_folds_onto_the_path_and_a_picked_point_shows_in_both() {
    for slope in SLOPES {
        let study = study(&format!(
            "a=0.37|slope={slope}|view=unfolding|progress=0.62"
        ));
        let drawing = drawing(&study);
        let ray = strokes(&drawing, 0, drawing.palette.accent, 2.6);
        let folded = strokes(&drawing, 1, drawing.palette.accent, 2.4);
        assert_on_path(&ray, &traced(&study));
        assert_on_path(&folded, &traced(&study));
        let ends = [ray[0].p1, folded.last().unwrap().p1];
        assert!(
            fold(ends[0]).distance(ends[1]) < 1e-9 && (length(&ray) - length(&folded)).abs() < 1e-9
        );
        for (index, plot) in drawing.targets.plots.iter().enumerate() {
            let mut document = crate::Document::default();
            figure::pick(
                &study,
                plot,
                index,
                plot.to_page(ends[index]),
                &mut document,
            );
            assert!((document.progress() - 0.62).abs() < 1e-9);
        }
    }
}

#[test]
fn the_cell_measures_what_brute_force_measures() {
    for (slope, a) in SLOPES
        .into_iter()
        .flat_map(|slope| [(slope, "0.37"), (slope, "0.71")])
    {
        let study = study(&format!("a={a}|slope={slope}|view=cell"));
        let drawing = drawing(&study);
        let path = traced(&study);
        let tiling = study.orbit.periodic().unwrap();
        let on_lawn = |line: &Line| {
            Line::new(
                tiling.within(tiling.seed.cell, line.p0),
                tiling.within(tiling.seed.cell, line.p1),
            )
        };
        assert_on_path(
            &strokes(&drawing, 0, drawing.palette.orbit, 2.2)
                .iter()
                .map(on_lawn)
                .collect::<Vec<_>>(),
            &path,
        );
        let [deciding, other] = [(drawing.palette.second, 3.6), (drawing.palette.ink, 1.8)]
            .map(|(ink, width)| on_lawn(&strokes(&drawing, 0, ink, width)[0]));
        assert!(deciding.length() > other.length());
        for line in [deciding, other] {
            assert!(
                (line.length() - tracer::distance(&path, line.p0)).abs() < 1e-9
                    && tracer::distance(&path, line.p1) < 1e-9
            );
            // Each corner distance is also a half-gap.
            assert_eq!(
                said(&drawing)
                    .matches(&significant(line.length(), 9)[..5])
                    .count(),
                2
            );
        }
    }
}

#[test]
fn the_geodesic_folds_onto_the_path_and_is_as_long() {
    for settings in SLOPES
        .map(|slope| format!("slope={slope}"))
        .into_iter()
        .chain([
            "slope=1/0".into(),
            "slope=0/1".into(),
            "slope=phi|segments=40".into(),
        ])
    {
        let study = study(&format!("a=0.37|view=torus|{settings}"));
        let drawing = drawing(&study);
        let mut lines = [2.4, 1.6]
            .map(|width| strokes(&drawing, 0, drawing.palette.accent, width))
            .concat();
        if lines.is_empty() {
            // The lines thin where they crowd.
            let widths = drawing.painter.items.iter().filter_map(|item| {
                if let Item::Shape(Shape::Stroke { width, .. }) = item {
                    Some(*width)
                } else {
                    None
                }
            });
            lines = strokes(
                &drawing,
                0,
                drawing.palette.accent,
                widths.into_iter().next().unwrap(),
            );
        }
        assert_on_path(&lines, &traced(&study));
        assert!(
            (length(&lines) - study.orbit.length()).abs() < 1e-9,
            "{settings}"
        );
    }
}

#[test]
fn the_radius_and_area_charts_plot_what_brute_force_finds() {
    let zigzag = drawing(&study("slope=3/2|view=radius"));
    let sides = strokes(&zigzag, 0, zigzag.palette.second, 2.0);
    assert_eq!(sides.len(), 6);
    for point in sides.iter().map(|line| line.p0.lerp(line.p1, 0.3)) {
        let path = traced(&study(&format!("slope=3/2|a={}", point.x)));
        assert!((tracer::furthest_on_grid(&path, 6) - point.y).abs() < 1e-9);
    }
    for orbit in ["a=0.02", "a=1/2", "a=0.3|slope=1/0"] {
        let study = study(&format!("view=area|{orbit}"));
        let drawing = drawing(&study);
        let curve = strokes(&drawing, 0, drawing.palette.uncovered, 2.4);
        assert!(curve.last().unwrap().p1.y.abs() < 1e-6);
        for point in curve.iter().step_by(7).map(|line| line.p1) {
            assert!(
                (100.0 * tracer::uncovered_area(&traced(&study), point.x, 2000) - point.y).abs()
                    < 0.01,
                "{orbit} at {point}"
            );
        }
    }
}

#[test]
fn the_staircase_is_the_solver_at_every_step() {
    for r in ["0.06", "0.01"] {
        let drawing = drawing(&study(&format!("view=length|r={r}")));
        let treads: Vec<Line> = strokes(&drawing, 0, drawing.palette.orbit, 2.0)
            .into_iter()
            .filter(|line| (line.p0.y - line.p1.y).abs() < 1e-9)
            .collect();
        assert!(treads.len() > 30);
        for middle in treads.iter().map(Line::midpoint) {
            assert!(
                (shortest(&Radius::near(middle.x, 14)).unwrap().length - middle.y).abs() < 1e-8
            );
        }
    }
}

#[test]
fn the_plane_rings_the_winners() {
    let drawing = drawing(&study("view=slopes|r=0.0625"));
    let rings = drawing.painter.items.iter().find_map(|item| {
        if let Item::Shape(Shape::Rings { centres, .. }) = item {
            Some(centres)
        } else {
            None
        }
    });
    let places: Vec<Point> = rings
        .unwrap()
        .iter()
        .map(|centre| drawing.targets.plots[0].to_world(*centre).round())
        .collect();
    assert_eq!(
        places,
        [(8.0, 1.0), (7.0, 4.0), (4.0, 7.0), (1.0, 8.0)].map(Point::from)
    );
}

#[test]
fn views_say_what_they_leave_out() {
    for (settings, wanted) in [
        ("view=construction|slope=1/0", "does not apply"),
        ("view=cell|slope=phi", "needs a slope"),
        ("view=construction|a=1/2", "singular start"),
        ("view=construction|slope=233/144", "too many cells"),
        ("view=unfolding|slope=233/144", "first 60 segments"),
        ("view=mowing|slope=987/610", "first 1,000 segments"),
        ("slope=4181/2584|r=0.00002", "too fine to draw"),
        ("slope=987/610", "301,834 worst-case points"),
        (
            "slope=phi|segments=200000",
            "Only the first 100,000 segments are drawn",
        ),
        (
            "slope=701408733/433494437|a=1/701408733",
            "limit orbit, which is shown in its place",
        ),
    ] {
        assert!(
            said(&drawing(&study(settings))).contains(wanted),
            "{settings}: {}",
            said(&drawing(&study(settings)))
        );
    }
}

#[test]
fn verdicts_read_as_sentences() {
    for (settings, wanted) in [
        (
            "",
            "7.5% of the lawn is missed. The blade's radius must be larger than 21/(25√89) ≈ 0.08904.",
        ),
        (
            "r=0.08904",
            "The whole lawn is mown. Any blade radius larger than 21/(25√89) ≈ 0.089039822 will do.",
        ),
        (
            "r=0.09",
            "The whole lawn is mown. Any blade radius larger than 21/(25√89) ≈ 0.08904 will do.",
        ),
        (
            "a=1/6|slope=3/4|r=0.1",
            "An exact tie: only 32 points are missed. The blade's radius must be larger than 0.1.",
        ),
        (
            "a=1/2",
            "The path hits a corner. 51% of the lawn is missed. The blade's radius must be larger than 3/√89 ≈ 0.318.",
        ),
    ] {
        assert_eq!(verdict::paragraph(&study(settings)).to_string(), wanted);
    }
}
