//! Which of the program's words a figure has.

use super::{labels, study};
use crate::document::lesson::Step;
use crate::figure::lesson::deck;
use crate::figure::{Item, Palette, Shape, compose};

/// Each part, with words that only it has in the default document.
const PARTS: [(&str, &str); 4] = [
    ("parameters", "a = 0.02"),
    ("headline", "7.5% of the lawn"),
    ("explanation", "covered exactly when"),
    ("formula", "max("),
];

#[test]
fn each_part_of_the_text_is_turned_on_by_itself_on_a_page_a_slide_and_a_step() {
    for chosen in 0..16 {
        let is_on = |index: usize| chosen & (1 << index) != 0;
        let names: Vec<_> = (0..4)
            .filter(|index| is_on(*index))
            .map(|index| PARTS[index].0)
            .collect();
        let text = format!("text={}", names.join(","));

        let of_step = study(&text);
        let slides = deck::slides(&Step::of(of_step.document.clone()), &of_step, 1, 640);
        let in_step = slides[0].labels().map(|label| label.line.text.to_string());

        for words in [
            labels(&text),
            labels(&format!("{text}|layout=slide")),
            labels(&format!("{text}|beside=a=0.03")),
            labels(&format!("{text}|layout=slide|beside=a=0.03|caption=Mine")),
            in_step.collect(),
        ] {
            let words = words.join(" ");
            for (index, (name, sample)) in PARTS.iter().enumerate() {
                assert_eq!(
                    words.contains(sample),
                    is_on(index),
                    "{name} with {text}: {words}"
                );
            }
        }
    }
}

#[test]
fn a_slide_with_no_words_has_its_picture_in_the_middle_and_as_large_as_fits() {
    for settings in ["text=none", "caption=", "text=none|lawn=2x1"] {
        let study = study(&format!(
            "layout=slide|legend=false|axes=false|layers=covered|{settings}"
        ));
        let scene = compose(&study, 1280).scene;
        assert_eq!(scene.labels().count(), 0);

        let covered = Palette::of(study.document.style).covered;
        let lawn = scene.items.iter().find_map(|item| match item {
            Item::Shape(Shape::Fill { polygons, color }) if *color == covered => {
                Some(kurbo::Rect::from_points(polygons[0][0], polygons[0][2]))
            }
            _ => None,
        });
        let lawn = lawn.unwrap();
        assert!(
            lawn.center().distance((640.0, 360.0).into()) < 1.5,
            "{settings}: {lawn:?}"
        );
        assert!(
            (lawn.width() / 1280.0).max(lawn.height() / 720.0) > 0.9,
            "{settings}: {lawn:?}"
        );
    }
}

#[test]
fn a_warning_is_either_printed_or_handed_to_the_user() {
    for settings in [
        "",
        "text=none",
        "text=formula",
        "layout=slide",
        "layout=slide|caption=",
        "bare=true",
    ] {
        let settings = format!("view=cell|slope=30/1|{settings}");
        let is_printed = labels(&settings).join(" ").contains("stretched");
        let notes = compose(&study(&settings), 1280).omitted_notes;
        let is_told = notes
            .iter()
            .any(|note| note.to_string().contains("stretched"));
        assert_ne!(is_printed, is_told, "{settings}");
    }
}

#[test]
fn a_cell_with_only_its_orbit_is_the_papers_plain_figure() {
    let settings = "view=cell|layers=orbit|text=none";
    assert_eq!(labels(settings).concat(), "θPQRSABCD");

    let palette = Palette::of(study(settings).document.style);
    for item in compose(&study(settings), 640).scene.items {
        for color in [
            palette.covered,
            palette.uncovered,
            palette.accent,
            palette.second,
        ] {
            assert!(!item.is_in(color), "{item:?}");
        }
    }
}

#[test]
fn the_distances_in_a_cell_keep_their_labels_without_the_orbit() {
    let words = labels("view=cell|layers=worst|text=none|legend=false");
    assert!(
        words.contains(&"r_cov".into()) && !words.contains(&"θ".into()),
        "{words:?}"
    );
}
