//! The words round the numbers: each is true of its picture, and written as a person would write it.

use kurbo::{Line, Point, Rect};

use super::ALL_TEXT;
use super::views::{drawing, strokes};
use super::{study, traced};
use crate::document::View;
use crate::document::bundled::{GALLERY, TOUR};
use crate::figure::{Item, Shape, Study, Text, Timeline, compose};
use crate::model::{geometry, number, tracer};

/// All the words of a slide, as plain text.
fn slide(settings: &str) -> String {
    let scene = compose(&study(&format!("layout=slide|{ALL_TEXT}|{settings}")), 1280).scene;
    scene
        .labels()
        .map(|label| label.line.text.to_string())
        .collect::<Vec<_>>()
        .join(" ")
}

#[test]
fn slides_say_what_is_so() {
    for (settings, wanted) in [
        (
            "view=length|r=0.1",
            "shortest periodic cover has length 2√26 ≈ 10.198",
        ),
        ("view=length|r=0.5", "longer than 1/r = 2."),
        ("view=shortest|r=0.6", "L = 2√M = 2 "),
        ("view=slopes|r=0.1", "1/(2r) = 5 "),
        ("view=torus|a=0.3|slope=3/4|r=0.2", "An exact tie"),
        ("a=0.5|slope=1/0|r=0.5", "only two edges are missed"),
        (
            "a=0.3|slope=1/0|segments=1|layers=orbit",
            "The path ends after 1 segment. Its length is 1.",
        ),
        (
            "a=0.609|slope=1/2|r=0.00673|magnifier=on",
            "Enlarged 2 times",
        ),
        ("a=1/6|slope=3/4|r=0.09999", "r_cov − r = 0.00001"),
        ("a=1/3|slope=0/1|r=0.2", "2/3 ≈ 0.6667"),
        ("a=4/9|slope=1/0|view=torus|mirrors=true", "5/9 ≈ 0.5556"),
        ("a=1/6|slope=1/0", "5/6 ≈ 0.83334"),
        ("a=1/32|slope=1/0", "larger than 0.96875."),
        ("view=radius|a=1/2", "covering radius is 3/√89 ≈ 0.318"),
        (
            "view=radius|a=1/2|segments=3",
            "its covering radius would be 3/√89 ≈ 0.318",
        ),
        ("view=radius|slope=1/7", "least in the middle of the side"),
        (
            "view=unfolding|a=0.1|slope=3/2|progress=1",
            "After 10 bounces",
        ),
        ("view=unfolding|a=1/2|progress=1", "After 5 bounces"),
        (
            "a=0.3|slope=phi|segments=40|r=0.076701",
            "r_cov ≈ 0.0767032",
        ),
        ("r=0.08904", "= 21/(25√89) ≈ 0.089039822"),
        ("view=cell|a=0.3|slope=1/1", "d(A, PS) ≈ 0.2121 "),
        ("view=cell|a=1/6|slope=3/4", "d(B, PQ) = 0.1 "),
        ("view=area|r=0.089", "s ≈ 0.839624 A ≈ 1.41×10⁻⁷"),
        ("view=area|a=1/6|slope=3/4|r=0.05", "s = 0.25 A = 0.25"),
        (
            "view=mowing|a=0.5|slope=5/1|r=0.1|progress=0.95",
            "The whole lawn is mown already",
        ),
        (
            "view=mowing|a=0.698|slope=2/1|r=0.501|segments=1|progress=0.99",
            "60.4% is mown",
        ),
        (
            "view=mowing|a=1/2|slope=2/1|progress=0.999",
            "travelled 1.117 of 1.118",
        ),
        (
            "view=construction|slope=1/2|progress=0",
            "Each is 1 wide and 1/2 high",
        ),
        ("view=construction|slope=1/1", "= [0, 1] × [0, 1]"),
        ("slope=233/144", "Cells W_{i,j}"),
    ] {
        assert!(
            slide(settings).contains(wanted),
            "{settings}: {}",
            slide(settings)
        );
    }
}

#[test]
fn no_slide_has_a_form_that_nobody_would_write_or_says_a_thing_twice() {
    let mut rng = fastrand::Rng::with_seed(44);
    for round in 0..600 {
        let mut pick = |values: &[&'static str]| *rng.choice(values).unwrap();
        let settings = format!(
            "view={}|a={}|slope={}|r={}|segments={}|progress={}|magnifier={}|beside={}",
            View::ALL[round % View::ALL.len()].name(),
            pick(&["0.5", "0.3", "1/6"]),
            pick(&["1/1", "1/0", "0/1", "2/1", "1/2", "3/4"]),
            pick(&["0.5", "0.1", "0.2", "0.7", "0.01"]),
            pick(&["all", "all", "1"]),
            pick(&["0", "0.5", "1"]),
            pick(&["auto", "on"]),
            pick(&["", "a=0.25"]),
        );
        let said = slide(&settings) + " ";
        for form in [
            "√1 ",
            "√1.",
            "/1 wide",
            "/1 high",
            "[0/",
            "/1]",
            "/1 (x",
            " 1 times",
            " 0 times",
            "1 segment are",
            "hortest cover",
        ] {
            assert!(!said.contains(form), "{settings}: {form} in {said}");
        }
        let statement = drawing(&study(&settings)).explanation.statement;
        for sentence in statement.iter().flatten() {
            let sentence = Text::from(sentence).to_string();
            assert_eq!(
                said.matches(&sentence).count(),
                1,
                "{settings}: {sentence} in {said}"
            );
        }
    }
}

#[test]
fn the_printed_terms_give_the_printed_area() {
    let mut rng = fastrand::Rng::with_seed(45);
    for _ in 0..200 {
        let orbit = format!(
            "view=area|a={}/997|slope={}/{}",
            rng.u64(1..997),
            rng.u64(1..12),
            rng.u64(1..12)
        );
        let radius =
            study(&orbit).covering_radius().unwrap() * (1.0 - 0.1_f64.powf(6.0 * rng.f64()));
        let steps = drawing(&study(&format!("{orbit}|r={radius:.9}")))
            .explanation
            .formula;
        let [f, s, area] = [1, 2, 3].map(|step| {
            number::float(
                &number::read_rational("", steps[step].to_string().rsplit(' ').next().unwrap())
                    .unwrap(),
            )
        });
        let worked = ((f - s).max(0.0) + (1.0 - f - s).max(0.0)).powi(2);
        assert!((worked / area - 1.0).abs() < 0.0051, "{steps:?}");
    }
}

#[test]
fn what_a_tie_misses_on_the_torus_is_drawn_and_is_r_from_the_geodesic() {
    for settings in [
        "a=0.3|slope=3/4|r=0.2",
        "a=0.3|slope=0/1|r=1",
        "a=0.3|slope=0/1|r=0.7|mirrors=true",
        "a=0.5|slope=1/0|r=0.5|mirrors=true",
    ] {
        let study = study(&format!("view=torus|{settings}"));
        let drawing = drawing(&study);
        let drawn = [(drawing.palette.accent, 2.4), (drawing.palette.orbit, 1.0)]
            .map(|(ink, width)| strokes(&drawing, 0, ink, width))
            .concat();
        let missed = strokes(&drawing, 0, drawing.palette.uncovered, 2.4);
        assert!(!missed.is_empty(), "{settings}");
        for point in missed.iter().map(Line::midpoint) {
            // The torus wraps round.
            let copies = (0..9).map(|index| {
                point
                    + (
                        2.0 * f64::from(index % 3 - 1),
                        2.0 * f64::from(index / 3 - 1),
                    )
            });
            let distances = copies.flat_map(|copy| {
                drawn
                    .iter()
                    .map(move |line| geometry::nearest_on(*line, copy).distance(copy))
            });
            assert!(
                (distances.fold(9.0, f64::min) - study.radius()).abs() < 1e-9,
                "{settings}"
            );
        }
    }
}

#[test]
fn the_radius_chart_has_no_dot_on_its_curve_for_a_singular_start() {
    for settings in [
        "a=1/2",
        "a=1/2|segments=3",
        "slope=100003/7|a=1/100003|r=0.00001",
    ] {
        let drawing = drawing(&study(&format!("view=radius|{settings}")));
        let is_dot = |item: &Item| {
            matches!(item, Item::Shape(Shape::Discs { .. })) && item.is_in(drawing.palette.accent)
        };
        assert!(
            !drawing.painter.items.iter().any(is_dot)
                && drawing.explanation.detail.to_string().contains("singular"),
            "{settings}"
        );
    }
}

#[test]
fn each_step_of_the_unfolding_counts_one_more_bounce() {
    let mut study = study("view=unfolding|a=0.37|slope=7/5|progress=0");
    for bounces in 1..traced(&study).len() {
        let mut document = study.document.clone();
        document.progress = Some(study.timeline().unwrap().step(document.progress(), true));
        study = Study::new(document);
        assert!(
            drawing(&study)
                .explanation
                .detail
                .to_string()
                .starts_with(&format!("After {bounces} bounce"))
        );
    }
}

#[test]
fn each_name_in_the_symmetry_view_lies_on_the_segment_that_it_names() {
    for (p, q, a) in [
        (3, 1, 0.3),
        (2, 1, 0.3),
        (5, 4, 0.06),
        (8, 5, 0.02),
        (1, 3, 0.2),
        (4, 7, 0.6),
    ] {
        for i in 1..=p {
            let study = study(&format!(
                "view=symmetry|slope={p}/{q}|a={a}|progress={i}/{p}"
            ));
            let drawing = drawing(&study);
            let path = traced(&study);
            let mut named = 0;
            for label in drawing.painter.items.iter().filter_map(|item| {
                if let Item::Shape(Shape::Label(label)) = item {
                    Some(label)
                } else {
                    None
                }
            }) {
                let text = label.line.text.to_string();
                let Some(name) = text.strip_prefix("λ_{") else {
                    continue;
                };
                let [side, index, sign] = name.split(',').collect::<Vec<_>>()[..] else {
                    panic!("{name}")
                };
                let is_on_side = |point: &&Point| match side { "B" => point.y, "L" => point.x, _ => 1.0 - point.x } < 1e-12;
                let mut bounces: Vec<_> = path[1..].iter().filter(is_on_side).collect();
                bounces.sort_by(|one, other| (one.x + one.y).total_cmp(&(other.x + other.y)));
                let at = drawing.targets.plots[1].to_world(label.at);
                let away = Point::new(at.x / f64::from(p), at.y / f64::from(q))
                    - *bounces[index.parse::<usize>().unwrap() - 1];
                let slope =
                    f64::from(p) / f64::from(q) * if sign.starts_with('+') { 1.0 } else { -1.0 };
                assert!((away.y - slope * away.x).abs() < 1e-9, "{text} at {p}/{q}");
                named += 1;
            }
            assert!(named >= 3, "{named} at {p}/{q}, {i}");
        }
    }
}

#[test]
fn no_example_rests_in_the_middle_of_a_step() {
    for step in GALLERY.steps.iter().chain(&TOUR.steps) {
        let study = Study::new(step.picture.clone());
        if let Some(Timeline::Steps(steps)) = study.timeline() {
            let step = study.document.progress() * steps as f64;
            assert!(
                (step - step.round()).abs() < 1e-9,
                "{}",
                study.document.to_toml()
            );
        }
    }
}

#[test]
fn the_magnifier_keeps_to_its_picture_and_off_its_labels() {
    for settings in [
        "a=0.4|slope=1/0|r=0.6",
        "a=0.5|slope=0/1|r=0.5",
        "a=0.609|slope=1/2|r=0.00673|magnifier=on",
        "a=0.9|slope=1/1|r=0.6|magnifier=on",
    ] {
        let drawing = drawing(&study(settings));
        // The grip on the far corner reaches this far out, and the words begin well past it.
        let room = drawing.targets.plots[0].page.inflate(11.5, 11.5);
        assert_eq!(drawing.targets.insets.len(), 1);
        for item in &drawing.painter.items {
            match item {
                Item::Shape(Shape::Stroke { lines, .. }) => assert!(
                    lines.concat().into_iter().all(|point| room.contains(point)),
                    "{settings}"
                ),
                Item::Shape(Shape::Label(label)) if label.line.text.to_string() == "r_cov" => {
                    assert!(
                        !drawing.targets.insets[0]
                            .0
                            .overlaps(Rect::from_center_size(label.at, (30.0, 20.0))),
                        "{settings}"
                    );
                }
                _ => {}
            }
        }
    }
}

#[test]
fn a_path_that_does_not_close_can_be_shorter_than_the_shortest_periodic_cover() {
    let study = study("a=1/2|slope=5/1|segments=11|r=0.1");
    assert!(tracer::uncovered_area(&traced(&study), 0.1, 2000) < 1e-12);
    assert!(study.orbit.length() < study.shortest().as_ref().unwrap().length - 1.0);
    assert!(
        !drawing(&study)
            .explanation
            .headline
            .to_string()
            .contains("shortest")
    );
}
