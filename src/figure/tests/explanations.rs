//! What each view says, held against what it draws and against brute force.

use kurbo::{Line, Point};

use super::views::{assert_on_path, drawing, strokes};
use super::{study, traced};
use crate::document::View;
use crate::figure::{Item, Shape, Swatch, Text, compose, motion};
use crate::model::{Radius, tracer};

const ORBITS: [&str; 8] = [
    "r=0.06",
    "r=0.2",
    "a=1/16|r=1/(2*sqrt(89))",
    "a=1/2",
    "slope=1/0|a=0.4",
    "slope=phi|segments=30",
    "slope=3/2|progress=0",
    "slope=3/2|progress=1|zoom=0.49 0.49 0.51 0.51",
];

fn formula(settings: &str) -> String {
    let steps = drawing(&study(settings)).explanation.formula;
    let plain = steps
        .iter()
        .map(|step| Text::displayed(&step.to_string()).to_string());
    plain.collect::<Vec<_>>().join(" ")
}

#[test]
fn formulas_go_from_symbols_to_numbers_to_the_value() {
    for (settings, wanted) in [
        (
            "",
            "r_cov = max({pa}, 1 − {pa})/√(p² + q²) = max(0.16, 0.84)/√(8² + 5²) = 21/(25√89) ≈ 0.08904",
        ),
        (
            "view=cell",
            "r_cov = max(|AP|, |BP|) sin θ = max(0.02, 0.105) 8/√89 = 21/(25√89) ≈ 0.08904",
        ),
        (
            "a=0.4|slope=1/0",
            "r_cov = max(a, 1 − a) = max(0.4, 0.6) = 0.6",
        ),
        ("a=1/2", "pa = 4 r_cov = 3/√89 ≈ 0.318"),
        ("view=torus", "r_torus = 1/√(p² + q²) = 1/√89 ≈ 0.106"),
        (
            "view=shortest|r=0.1",
            "M > 1/(4r²) = 25 L = 2√M = 2√26 ≈ 10.198",
        ),
        (
            "view=symmetry",
            "(h_i + h_{i+1})/2 = i/p (0.27 + 0.48)/2 = 3/8",
        ),
    ] {
        assert_eq!(formula(settings), wanted);
    }
    assert!(formula("a=0.1234567890123").contains("≈ max(0.98765, 0.012346)"));
}

#[test]
fn an_exact_value_can_be_typed_back_and_is_what_brute_force_finds() {
    for settings in [
        "a=0.37|slope=3/2",
        "a=0.37|slope=3/2|view=cell",
        "a=1/7|slope=5/3|view=torus|mirrors=true",
        "a=0.37|slope=0/1",
    ] {
        let study = study(settings);
        let typed: Radius = drawing(&study).explanation.exact.unwrap().parse().unwrap();
        assert!(
            (typed.to_f64() - tracer::furthest_on_grid(&traced(&study), 30)).abs() < 1e-9,
            "{settings}"
        );
    }
}

#[test]
fn each_headline_is_about_its_own_picture() {
    for (settings, wanted, is_alarm) in [
        ("r=0.1|view=mowing", "is mown so far", false),
        (
            "r=0.1|view=mowing|progress=1",
            "The whole lawn is mown",
            false,
        ),
        (
            "r=0.1|view=torus",
            "misses part of the torus. The blade's radius must be larger than 1/√89",
            true,
        ),
        ("r=0.1|view=torus|mirrors=true", "covers the torus", false),
        ("view=construction", "the same parallelogram", false),
        ("view=radius|r=0.05", "No start covers", true),
        (
            "view=radius|r=1/sqrt(89)",
            "Every periodic start covers",
            false,
        ),
        ("layers=orbit", "closes after 26 bounces", false),
        (
            "a=0.505|slope=1/5|r=0.1",
            "mown, by a shortest periodic cover",
            false,
        ),
        ("a=0.51|slope=1/5|r=0.1", "of the lawn is missed", true),
        (
            "a=1/4|slope=2/5|r=0.1",
            "The whole lawn is mown. Any",
            false,
        ),
    ] {
        let explanation = drawing(&study(settings)).explanation;
        let header = explanation.header().to_string();
        assert_eq!(explanation.is_alarm, is_alarm, "{header}");
        assert!(header.contains(wanted), "{header}");
    }
}

#[test]
fn legends_list_only_what_is_drawn_and_no_two_keys_look_alike() {
    for (view, orbit) in View::names()
        .into_iter()
        .flat_map(|view| ORBITS.map(|orbit| (view, orbit)))
    {
        let drawing = drawing(&study(&format!("view={view}|{orbit}")));
        assert!(
            !drawing.explanation.headline.is_empty() && !drawing.explanation.statement.is_empty()
        );
        for (index, key) in drawing.explanation.legend.iter().enumerate() {
            let is_drawn = |item: &Item| match (key.swatch, item) {
                (
                    Swatch::Line(color, _) | Swatch::Dashes(color, _) | Swatch::Dots(color, _),
                    Item::Shape(Shape::Stroke { .. }) | Item::Stripes { .. },
                )
                | (
                    Swatch::Patch(color) | Swatch::Disc(_, color),
                    Item::Shape(Shape::Fill { .. } | Shape::Bitmap(_))
                    | Item::Stripes { .. }
                    | Item::Crossing { .. },
                )
                | (
                    Swatch::Dot(color, _) | Swatch::Speck(color, _),
                    Item::Shape(Shape::Discs { .. }),
                )
                | (
                    Swatch::Ring(color, _)
                    | Swatch::Alarm(color, _)
                    | Swatch::Hole(color, _)
                    | Swatch::Cross(color),
                    _,
                ) => item.is_in(color),
                _ => false,
            };
            assert!(
                drawing.painter.items.iter().any(is_drawn),
                "{view}, {orbit}: {}",
                key.text
            );
            assert!(
                drawing.explanation.legend[..index]
                    .iter()
                    .all(|other| other.swatch != key.swatch),
                "{view}, {orbit}: {}",
                key.text
            );
        }
    }
    let has_mirror = |progress: &str| {
        let keys = drawing(&study(&format!("view=construction|progress={progress}")))
            .explanation
            .legend;
        keys.iter().any(|key| key.text.to_string() == "Mirror")
    };
    assert!(has_mirror("0.5") && !has_mirror("1") && !has_mirror("0"));
}

#[test]
fn the_symmetry_view_shows_the_traced_bounces_and_segments() {
    for (p, q, a) in [
        (5, 4, 0.06),
        (8, 5, 0.77),
        (3, 7, 0.4),
        (2, 1, 0.9),
        (1, 3, 0.2),
    ] {
        for i in 1..=p {
            let study = study(&format!(
                "view=symmetry|slope={p}/{q}|a={a}|progress={i}/{p}"
            ));
            let drawing = drawing(&study);
            let path = traced(&study);
            let on_lawn = |point: Point| Point::new(point.x / f64::from(p), point.y / f64::from(q));
            let closing: Vec<Line> = [(drawing.palette.accent, 3.4), (drawing.palette.second, 2.2)]
                .into_iter()
                .flat_map(|(color, width)| strokes(&drawing, 1, color, width))
                .map(|line| Line::new(on_lawn(line.p0), on_lawn(line.p1)))
                .collect();
            assert_eq!(closing.len(), 4);
            assert_on_path(&closing, &path);
            // The paper's parity: bounce k is at x = a + 2kq/p on the ray, and is even if ⌊x⌋ is.
            let mut even: Vec<f64> = (0..p)
                .map(|k| (a + f64::from(2 * k * q) / f64::from(p)) % 2.0)
                .filter(|x| *x < 1.0)
                .collect();
            even.sort_by(f64::total_cmp);
            let marked = drawing.painter.items.iter().find_map(|item| match item {
                Item::Shape(Shape::Discs { centres, color, .. })
                    if *color == drawing.palette.ink =>
                {
                    Some(centres)
                }
                _ => None,
            });
            assert_eq!(marked.unwrap().len(), even.len());
            for (centre, x) in marked.unwrap().iter().zip(even) {
                assert!((on_lawn(drawing.targets.plots[0].to_world(*centre)).x - x).abs() < 1e-9);
            }
            assert!(
                drawing
                    .explanation
                    .headline
                    .to_string()
                    .contains(&format!("W_{{{i},1}}"))
            );
        }
    }
}

#[test]
fn two_panels_have_their_own_verdicts_and_one_legend() {
    let scene = compose(&study("beside.a=1/16"), 900).scene;
    let count = |wanted: &str| {
        scene
            .labels()
            .filter(|label| label.line.text.to_string() == wanted)
            .count()
    };
    for once in [
        "7.5% of the lawn is missed.",
        "The whole lawn is mown.",
        "Mown",
        "Start",
        "a = 0.0625, slope 8/5, r = 0.06",
    ] {
        assert_eq!(count(once), 1, "{once}");
    }
}

#[test]
fn an_animation_moves_what_the_panels_share_and_plays_where_it_is_shown() {
    use crate::document::{Animation, PanelId};
    let panels = |settings: &str, animation: Option<Animation>| {
        let study = study(settings);
        let moment = motion::moment(&study, animation.unwrap_or(study.document.animation()), 0.4);
        PanelId::BOTH.map(|side| moment.panel(side))
    };
    let [first, second] = panels("beside.a=1/16", Some(Animation::SweepR));
    assert!(first.radius == second.radius && first.radius != study("").document.radius);
    let [first, second] = panels("beside.a=1/16", Some(Animation::SweepA));
    assert!(first.start != study("").document.start && second.start.to_string() == "0.0625");
    assert_eq!(
        panels("beside.a=1/16", None).map(|panel| panel.view),
        [View::Mowing; 2]
    );
    let [first, second] = panels("beside.view=construction", None);
    assert_eq!(
        (first.view, second.view, second.progress),
        (View::Lawn, View::Construction, Some(0.4))
    );
}

#[test]
fn no_label_in_a_cell_is_printed_over_another() {
    for lawn in ["1x4", "1x1", "3x2", "6x1"] {
        for orbit in [
            "p=3|q=2|a=0.1",
            "p=8|q=5|a=0.02",
            "p=1|q=3|a=0.45",
            "p=2|q=1|a=0.4",
        ] {
            let study = study(&format!("lawn={lawn}|{orbit}|r=0.2|view=cell"));
            let scene = crate::figure::compose(&study, 1600).scene;
            let frame_labels = scene
                .labels()
                .filter(|label| label.align == crate::figure::Align::Centre);
            let boxes: Vec<_> = frame_labels
                .map(|label| {
                    let size = (label.line.width * label.size, label.size);
                    (
                        label.line.text.to_string(),
                        kurbo::Rect::from_center_size(label.at, size),
                    )
                })
                .collect();
            let theta = boxes.iter().find(|(text, _)| text == "θ").unwrap().1;
            let lengths = boxes.iter().filter(|(text, _)| text.chars().count() > 1);
            for (text, place) in lengths {
                assert!(!place.overlaps(theta), "{lawn} {orbit}: {text}");
            }
        }
    }
}
