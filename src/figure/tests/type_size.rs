//! The size of a figure's type on paper.

use kurbo::Rect;

use super::{ALL_TEXT, study};
use crate::document::View;
use crate::figure::text::ENLARGEMENT;
use crate::figure::{Item, Label, Scene, Shape, compose};

/// The figure of these settings at a width in `cm`, and the points to one of its units.
fn printed(settings: &str, cm: f64) -> (Scene, f64) {
    let scene = compose(&study(&format!("size={cm}cm|{settings}")), 600).scene;
    let points = cm / 2.54 * 72.0 / scene.size.width;
    (scene, points)
}

fn label<'a>(scene: &'a Scene, text: &str) -> &'a Label {
    let mut labels = scene.labels();
    labels
        .find(|label| label.line.text.to_string().contains(text))
        .unwrap()
}

#[test]
fn no_label_is_under_7_pt_or_overlaps_another_and_no_line_is_a_hairline() {
    let views = View::names()
        .into_iter()
        .map(|view| format!("view={view}|r=0.1"));
    let others = [
        "r=0.089",
        "slope=233/144|r=0.001",
        "slope=3/2|layers=orbit,grid,names,bounces",
        "view=shortest|any=true|r=0.4|gap=20%",
        "beside=view=area",
        "lawn=12 x 8 m|r=15cm|zoom=worst",
        "vary=p=3;4;6;7;8;9",
        "vary=view=lawn;cell;area",
        "mark=0.5 0.6: A gap of $r_{cov} - r$\n0.5 0.62: Another",
        "layout=slide|text=parameters,headline",
    ];

    for settings in views.chain(others.map(String::from)) {
        for cm in [5.5, 8.5, 16.0] {
            let (scene, points) = printed(&format!("{ALL_TEXT}|{settings}"), cm);
            let page = scene.size.to_rect().inflate(0.5, 0.5);

            let mut taken: Vec<Rect> = Vec::new();
            for label in scene.labels() {
                let case = format!("{} in {settings} at {cm} cm", label.line.text);
                assert!(
                    label.size * points > 6.99,
                    "{case}: {}",
                    label.size * points
                );
                assert!(page.contains_rect(label.bounds()), "{case}");
                assert!(
                    !taken.iter().any(|other| other.overlaps(label.bounds())),
                    "{case}"
                );
                taken.push(label.bounds());
            }

            for item in &scene.items {
                if let Item::Shape(Shape::Stroke { width, .. }) = item {
                    assert!(
                        width * points >= 0.2,
                        "{settings} at {cm} cm: {}",
                        width * points
                    );
                }
            }
        }
    }
}

#[test]
fn the_numbers_on_the_axes_have_the_size_that_is_asked_for_and_the_rest_follows() {
    for layout in ["page", "slide"] {
        let sizes = [(6.0, 12.0), (9.0, 12.0), (9.0, 20.0)].map(|(wanted, cm)| {
            let (scene, points) = printed(
                &format!("layout={layout}|text=none|font-size={wanted}pt"),
                cm,
            );
            let on_axes = label(&scene, "1.0").size * ENLARGEMENT * points;
            assert!((on_axes - wanted).abs() < 1e-6, "{on_axes} on a {layout}");
            label(&scene, "x").size * points / wanted
        });
        assert!(sizes.iter().all(|share| (share - sizes[0]).abs() < 1e-9));
    }
}

#[test]
fn type_that_a_figure_has_no_room_for_is_reported() {
    for (settings, is_reported) in [
        ("size=1.5cm", true),
        ("size=6cm|font-size=40", true),
        ("size=6cm|font-size=9", false),
    ] {
        let notes = compose(&study(settings), 600).omitted_notes;
        let has_note = notes
            .iter()
            .any(|note| note.to_string().contains("too small for type"));
        assert_eq!(has_note, is_reported, "{settings}");
    }
}

#[test]
fn on_a_slide_the_labels_in_the_picture_are_as_large_as_the_prose() {
    let scene = compose(&study(&format!("layout=slide|{ALL_TEXT}")), 1280).scene;
    assert!(label(&scene, "1.0").size * ENLARGEMENT >= label(&scene, "covered exactly").size);
}
