//! The insets, held against true distances at the magnification that they print.

use kurbo::{Point, Rect, Vec2};
use num_rational::BigRational;
use num_traits::Signed;

use super::{study, traced};
use crate::export::raster::Raster;
use crate::figure::{self, Color, DrawOptions, Drawing, Scene, Study, compose};
use crate::model::number::{float, ratio};
use crate::model::{Radius, tracer};

const SIDE: f64 = 900.0;

fn printed(study: &Study) -> Drawing {
    figure::draw(
        study,
        DrawOptions {
            bare: study.document.bare,
            ..DrawOptions::for_export(Rect::new(0.0, 0.0, SIDE, SIDE), 1.0)
        },
    )
}

fn scene(drawing: &Drawing) -> Scene {
    Scene {
        size: (SIDE, SIDE).into(),
        background: Some(drawing.palette.paper),
        pixel: 1.0,
        items: drawing.painter.items.clone(),
    }
}

fn said(scene: &Scene) -> Vec<String> {
    scene
        .labels()
        .map(|label| label.line.text.to_string())
        .collect()
}

/// Checks each pixel of the last inset against `excess`: by how much the point at some offset from
/// the worst-case point is further from the path than r. Returns how many pixels are missed grass.
fn assert_inset_is_true(study: &Study, excess: impl Fn(Point, Vec2) -> f64) -> usize {
    let drawing = printed(study);
    let scene = scene(&drawing);
    let (inset, worst) = *drawing.targets.insets.last().unwrap();
    let times = said(&scene).into_iter().rev().find_map(|line| {
        let number = line.strip_prefix("Enlarged ")?.strip_suffix(" times")?;
        number.replace(',', "").parse::<Radius>().ok()
    });
    let scale = times.unwrap().to_f64() * drawing.targets.plots[0].scale().x;
    let picture = inset.with_size((inset.width(), inset.width()));
    let rgba = Raster::new(&scene).rgba();
    let mut missed = 0;
    let mut mown = 0;
    let inner = picture.inflate(-4.0, -4.0);
    for y in (inner.y0 as usize..inner.y1 as usize).step_by(5) {
        for x in (inner.x0 as usize..inner.x1 as usize).step_by(5) {
            let away = Point::new(x as f64 + 0.5, y as f64 + 0.5) - picture.center();
            let pixels = excess(worst, Vec2::new(away.x, -away.y) / scale) * scale;
            let color = Color(rgba.as_chunks::<4>().0[y * SIDE as usize + x]);
            // The edges are lines, and the point is a dot.
            if pixels.abs() > 2.5 && away.hypot() > 6.0 {
                let is_missed = color == drawing.palette.uncovered;
                assert!(
                    is_missed == (pixels > 0.0),
                    "{color:?} at {away}, {pixels} px out: {}",
                    study.document.to_toml()
                );
                missed += usize::from(is_missed);
                mown += usize::from(color == drawing.palette.covered);
            }
        }
    }
    assert!(mown > 100);
    missed
}

/// For a periodic orbit with a whole √M, in exact arithmetic: its lines are px ± qy = ±pa + 2n.
fn exact_excess(study: &Study, radius: &BigRational, worst: Point, offset: Vec2) -> f64 {
    let (p, q) = study.orbit.slope().working_fraction();
    let root = (p * p + q * q).isqrt();
    let [x, y] = [(worst.x, offset.x, p), (worst.y, offset.y, q)].map(|(at, by, parts)| {
        ratio((at * 2.0 * parts as f64).round() as u64, 2)
            + BigRational::from_float(by).unwrap() * ratio(parts, 1)
    });
    let start = study.document.start.exact() * ratio(p, 1);
    let off_lines = |w: BigRational| {
        let turns = w / ratio(2, 1);
        (&turns - turns.round()).abs() * ratio(2, root)
    };
    let lines = [&x - &y, &x + &y].map(|w| [&w - &start, &w + &start]);
    float(&(lines.concat().into_iter().map(off_lines).min().unwrap() - radius))
}

#[test]
fn the_inset_is_true_down_to_a_shortfall_of_1e_30() {
    // Each start has {pa} = 0.3, so r_cov = 0.7/√M.
    for (orbit, root) in [
        ("slope=3/4|a=0.1", 5),
        ("slope=20/21|a=0.015", 29),
        ("slope=696/697|a=3/6960", 985),
    ] {
        for power in [5, 9, 17, 30] {
            let radius = ratio(7, 10 * root) - ratio(1, 10).pow(power);
            let study = study(&format!("{orbit}|r={radius}"));
            let missed =
                assert_inset_is_true(&study, |worst, by| exact_excess(&study, &radius, worst, by));
            assert!(missed > 100, "{orbit} at 1e-{power}: {missed}");
            let shortfall = crate::model::number::significant(0.1_f64.powi(power), 3);
            assert!(said(&scene(&printed(&study))).contains(&format!("r_cov − r = {shortfall}")));
        }
    }
}

#[test]
fn the_inset_is_true_for_paths_that_stop() {
    for orbit in ["a=0.3|slope=phi|segments=40", "a=3/7|slope=7/12"] {
        let covering = study(orbit).covering_radius().unwrap();
        let study = study(&format!("{orbit}|r={}", covering - 1e-6));
        let path = traced(&study);
        let worst = printed(&study).targets.insets[0].1;
        // A point on a side is not in the middle of its inset.
        let inward = |value: f64| f64::from(value <= 0.0) - f64::from(value >= 1.0);
        let shift = Vec2::new(inward(worst.x), inward(worst.y));
        let half = study.orbit.room_for_gap(1e-6);
        let missed = assert_inset_is_true(&study, |worst, by| {
            let point = worst + by + shift * half / 2.0;
            let margin = point.x.min(point.y).min(1.0 - point.x).min(1.0 - point.y);
            let is_unchecked = margin < half / 20.0 || point.distance(worst) < half / 15.0;
            if is_unchecked {
                0.0
            } else {
                tracer::distance(&path, point) - study.radius()
            }
        });
        assert!(missed > 20, "{orbit}: {missed}");
    }
}

#[test]
fn whatever_is_missed_a_gap_is_in_the_picture() {
    let mut rng = fastrand::Rng::with_seed(12);
    for round in 0..60 {
        let p = rng.u64(1..400);
        let q = rng.u64(1..400);
        let orbit = match round % 4 {
            0 => format!("a=1/2|slope={}/{q}", 2 * p),
            1 => format!("a=0.37|slope=sqrt({})|segments={q}", 4 * p + 2),
            _ => format!("a=0.3713|slope={p}/{q}"),
        };
        let covering = study(&orbit).covering_radius().unwrap();
        let radius = covering * (1.0 - 0.1_f64.powi(rng.i32(1..8)));
        let study = study(&format!("{orbit}|r={radius}|layers=covered,uncovered"));
        let drawing = printed(&study);
        let rgba = Raster::new(&scene(&drawing)).rgba();
        let alarm = rgba.chunks(4).filter(|c| *c == drawing.palette.uncovered.0);
        assert!(alarm.count() >= 12, "{orbit} with r = {radius}");
    }
}

#[test]
fn the_inset_comes_when_it_is_needed_or_asked_for() {
    for (settings, insets, reading) in [
        ("", 0, ""),
        ("r=0.1", 0, ""),
        ("r=0.089", 1, "r_cov − r ≈ 0.0000398"),
        ("r=0.089|magnifier=off", 0, ""),
        ("r=0.089|bare=true", 0, ""),
        ("r=0.089|bare=true|magnifier=on", 1, "Enlarged"),
        ("r=0.09|magnifier=on", 1, "r − r_cov ≈ 0.00096"),
        ("a=1/6|slope=3/4|r=0.1", 1, "r_cov − r = 0"),
        ("slope=233/144", 1, "Enlarged"),
        ("slope=233/144|r=0.0024", 2, "r_cov − r"),
    ] {
        let drawing = printed(&study(settings));
        assert_eq!(drawing.targets.insets.len(), insets, "{settings}");
        let said = said(&scene(&drawing));
        assert!(said.iter().any(|line| line.contains(reading)), "{said:?}");
    }
}

#[test]
fn a_printed_figure_never_says_to_zoom() {
    for view in crate::document::View::names() {
        let study = study(&format!(
            "view={view}|slope=987/610|r=0.0001|layers=orbit,names"
        ));
        let said = said(&compose(&study, 600).scene).join(" ").to_lowercase();
        assert!(!said.contains("zoom"), "{said}");
    }
}

#[test]
fn zoom_worst_frames_a_gap() {
    for orbit in ["r=0.089", "a=1/2|r=0.3179", "slope=phi|segments=30|r=0.01"] {
        let study = study(&format!("{orbit}|zoom=worst"));
        let zoom = study.document.zoom.unwrap();
        let depth = tracer::distance(&traced(&study), zoom.center()) - study.radius();
        assert!(depth > zoom.width() / 20.0, "{orbit}");
        assert!(!study.document.to_toml().contains("worst"));
    }
}
