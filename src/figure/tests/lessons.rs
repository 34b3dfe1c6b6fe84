//! A lesson's slides and worksheet.

use kurbo::Rect;

use crate::document::Contents;
use crate::document::bundled::{EXERCISES, TOUR};
use crate::document::lesson::Lesson;
use crate::figure::lesson::worksheet::Worksheet;
use crate::figure::lesson::{check, deck};
use crate::figure::text::passage;
use crate::figure::{Scene, Study, TextStyle};
use crate::steps::at_once;

fn slides(lesson: &Lesson) -> Vec<Scene> {
    let of = |index: usize| {
        deck::slides(
            &lesson.steps[index],
            &Study::new(lesson.document(index)),
            1,
            1280,
        )
    };
    (0..lesson.steps.len()).flat_map(of).collect()
}

/// Each page, with the number of steps that start on it.
fn pages(lesson: &Lesson) -> Vec<(Scene, usize)> {
    at_once(async |pace| {
        let (worksheet, mut pages) = (Worksheet::plan(lesson, pace).await, Vec::new());
        for index in 0..worksheet.pages() {
            let page = worksheet.page(index, 900, pace).await;
            pages.push((page.scene, page.steps.len()));
        }
        pages
    })
}

/// The words of the scenes, once each line is seen to lie on its page and clear of the others.
fn words<'a>(scenes: impl IntoIterator<Item = &'a Scene>) -> String {
    let mut words = Vec::new();
    for scene in scenes {
        let mut boxes: Vec<Rect> = Vec::new();
        for label in scene.labels() {
            let rect =
                label
                    .place()
                    .transform_rect_bbox(Rect::new(0.0, -0.6, label.line.width, 0.0));
            let text = label.line.text.to_string();
            assert!(scene.size.to_rect().contains_rect(rect), "{text}");
            if label.line.text.is_typed() {
                assert!(boxes.iter().all(|other| !other.overlaps(rect)), "{text}");
                boxes.push(rect);
            }
            words.push(text);
        }
    }
    words.join(" ")
}

#[test]
fn the_tour_has_one_slide_a_step_in_large_type() {
    let slides = slides(&TOUR);
    assert_eq!(slides.len(), TOUR.steps.len());
    assert_eq!(words(&slides).matches("Correction:").count(), 3);
    for slide in &slides {
        let mut typed = slide.labels().filter(|label| label.line.text.is_typed());
        assert!(
            typed.all(|label| label.size > 720.0 / 32.0),
            "{}",
            words([slide])
        );
    }
}

#[test]
fn only_the_key_has_the_answers() {
    let key = Lesson {
        answers: Some(true),
        ..Lesson::clone(&EXERCISES)
    };
    for (lesson, has_answers) in [(&**EXERCISES, false), (&key, true)] {
        let pages = pages(lesson);
        assert!(
            pages[..pages.len() - 1]
                .iter()
                .all(|(_, steps)| (2..=3).contains(steps))
        );
        for words in [
            words(&slides(lesson)),
            words(pages.iter().map(|(scene, _)| scene)),
        ] {
            assert!(words.contains("Change only a."));
            for answer in [
                "Aim for the middle",
                "One solution is r = 0.12.",
                "of the lawn is missed",
            ] {
                assert_eq!(words.contains(answer), has_answers, "{answer}");
            }
        }
    }
}

#[test]
fn long_texts_flow_on_and_lose_no_word() {
    let text = |letter: char, divider: &str| {
        (0..300)
            .map(|index| format!("{letter}{index}."))
            .collect::<Vec<_>>()
            .join(divider)
    };
    let [title, note, ask, answer] = [
        text('t', " "),
        text('n', "\\n"),
        text('k', " "),
        text('w', " "),
    ];
    for settings in ["", "beside.a = 0.3", "lawn = \"20x1\""] {
        let file = format!(
            "[[step]]\ntitle = \"{title}\"\nnote = \"{note}\"\nask = \"{ask}\"\nanswer = \"{answer}\"\n{settings}"
        );
        let lesson = Lesson {
            answers: Some(true),
            ..Contents::from_toml(&file).unwrap().into_lesson()
        };
        for words in [
            words(&slides(&lesson)),
            words(pages(&lesson).iter().map(|(scene, _)| scene)),
        ] {
            let mut rest = words.as_str();
            for word in "tnkw"
                .chars()
                .flat_map(|letter| (0..300).map(move |index| format!("{letter}{index}.")))
            {
                rest = rest
                    .split_once(&word)
                    .unwrap_or_else(|| panic!("{word} is lost"))
                    .1;
            }
        }
    }
}

#[test]
fn a_dollar_with_no_partner_is_a_dollar_and_a_mistake_names_its_place() {
    for (source, formulas) in [
        ("It costs $5.", 0),
        ("$5 or $6", 0),
        ("$5 for each $x$", 1),
        ("$2r$ and $ a $, for $$", 2),
    ] {
        let text = &passage("note", source).unwrap()[0];
        assert_eq!(text.to_string(), source);
        assert_eq!(
            text.spans
                .iter()
                .filter(|(face, _)| *face == TextStyle::Tex)
                .count(),
            formulas
        );
    }
    let lesson = Contents::from_toml("[[step]]\n[[step]]\nnote = '$\\nosuch$'")
        .unwrap()
        .into_lesson();
    let message = check(&lesson).unwrap_err().to_string();
    assert!(
        message.starts_with("step 2: line 3: the note has a mistake"),
        "{message}"
    );
}
