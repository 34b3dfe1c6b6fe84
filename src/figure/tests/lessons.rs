//! A lesson's slides and worksheet.

use std::sync::Arc;

use kurbo::Rect;

use crate::document::bundled::{EXERCISES, GALLERY, TOUR};
use crate::document::lesson::{Lesson, Step};
use crate::document::{Contents, Document};
use crate::figure::lesson::worksheet::Worksheet;
use crate::figure::lesson::{check, deck};
use crate::figure::text::passage;
use crate::figure::{Scene, Study, TextStyle};
use crate::message::Message;
use crate::steps::at_once;

pub fn slides(lesson: &Lesson) -> Vec<Scene> {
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
pub fn pages(lesson: &Lesson) -> Vec<(Scene, usize)> {
    at_once(async |pace| {
        let worksheet = Worksheet::plan(lesson, pace).await;
        let mut pages = Vec::new();
        for index in 0..worksheet.pages() {
            let page = worksheet.page(index, 900, pace).await;
            pages.push((page.scene, page.steps.len()));
        }
        pages
    })
}

/// The words of the scenes, once each line is seen to lie on its page and clear of the others.
pub fn words<'a>(scenes: impl IntoIterator<Item = &'a Scene>) -> String {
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
        let text = &passage(&Message::verbatim("the note"), source).unwrap()[0];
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

#[test]
fn a_step_keeps_the_notes_that_limit_its_claims() {
    let gallery = &GALLERY;
    let only = |step: Arc<Step>| Lesson {
        steps: vec![step],
        ..Lesson::default()
    };
    let mut pair = gallery.steps[6].clone();
    Arc::make_mut(&mut pair)
        .picture
        .set(&[("beside.a", "0.3")])
        .unwrap();
    for (step, limits) in [
        (
            gallery.steps[6].clone(),
            &[
                "Some of the 16,965",
                "mark only some of the worst-case points",
            ][..],
        ),
        (pair, &["mark only some of the worst-case points"]),
        (gallery.steps[7].clone(), &["is missed after 40 segments"]),
        (
            gallery.steps[16].clone(),
            &["starts on a side", "has not been checked exactly"],
        ),
    ] {
        let lesson = only(step);
        let pages = pages(&lesson);
        for words in [
            words(&slides(&lesson)),
            words(pages.iter().map(|(scene, _)| scene)),
        ] {
            let words = words.split_whitespace().collect::<Vec<_>>().join(" ");
            assert!(limits.iter().all(|limit| words.contains(limit)), "{words}");
        }
    }
}

#[test]
fn a_price_is_no_formula_on_whichever_side_its_sign_stands() {
    for (source, wanted) in [
        ("Fuel is 3$ or 4$ a litre.", &[][..]),
        ("Fuel is 3 $ or 4 $ a litre.", &[]),
        ("From 3$-4$, or 3$/l and 4.50$/l.", &[]),
        ("It is US$ 3 or US$ 4.", &[]),
        ("Pay 3$ for each $x$, or 4 $ for each $y$.", &["x", "y"]),
        (
            r"Turn by 2$\pi$ in step 3 $ x = 4 $, or step 4 $ab = 2$.",
            &[r"\pi", " x = 4 ", "ab = 2"],
        ),
        ("$x_1$ and $2$ or $3$", &["x_1", "2", "3"]),
    ] {
        let text = passage(&Message::verbatim("the note"), source)
            .unwrap()
            .remove(0);
        let formulas = text
            .spans
            .iter()
            .filter(|(face, _)| *face == TextStyle::Tex);
        assert!(
            formulas.map(|(_, tex)| tex).eq(wanted),
            "{source}: {text:?}"
        );
    }
}

#[test]
fn a_title_outside_the_page_has_no_latex() {
    for (source, wanted) in [
        (r"Aim at $\theta = \frac12$", "Aim at θ = 1/2"),
        (
            r"$r_\mathrm{cov} \neq \frac{1}{2\sqrt{p^2 + q^2}}$",
            "r_cov ≠ 1/(2√(p²+q²))",
        ),
        (
            r"$\left\{pa\right\} \le 2\frac13$ at $45^\circ$, for \$5",
            "{pa} ≤ 2(1/3) at 45°, for $5",
        ),
        (r"$\sin\alpha$ \(\text{in } W_{1}\)", "sin α in W₁"),
    ] {
        assert_eq!(crate::figure::lesson::title(source).to_unicode(), wanted);
    }
}

#[test]
fn a_slide_of_our_lessons_that_uses_the_fractional_part_defines_it() {
    let mut uses = 0;
    for lesson in [&*TOUR, &*GALLERY, &*EXERCISES] {
        for (index, step) in lesson.steps.iter().enumerate() {
            let study = Study::new(Document {
                answers: true,
                any: false,
                ..lesson.document(index)
            });
            let slide = &deck::slides(step, &study, 1, 640)[0];
            let said: String = slide
                .labels()
                .map(|label| label.line.text.to_string() + " ")
                .collect();
            uses += usize::from(said.contains("{pa}"));
            assert!(
                !said.contains("{pa}") || said.contains("fractional part"),
                "{said}"
            );
        }
    }
    assert!(uses > 5);
}

#[test]
fn a_page_warns_of_characters_that_it_has_no_font_for() {
    let warning = |text: &str| {
        let lesson = crate::document::Contents::from_toml(text)
            .unwrap()
            .into_lesson();
        let warning = crate::figure::lesson::warning_for_page(&lesson);
        warning.unwrap_or_default().to_string()
    };
    assert_eq!(
        warning("[[step]]\nask = 'Größe, трава, สนาม: $\\alpha ≤ \\mathbb{R}$'"),
        ""
    );
    for (text, place) in [
        ("title = '草'\n[[step]]", "the lesson's title"),
        ("[[step]]\n[[step]]\nask = 'What is 草?'", "step 2"),
        ("[[step]]\nanswer = '$\\text{草}$'", "step 1"),
        ("[[step]]\ncaption = '草'", "step 1"),
    ] {
        let said = warning(text);
        assert!(said.contains(place) && said.contains("U+8349"), "{said}");
    }
}

#[test]
fn the_worksheet_of_a_lesson_with_no_title_conforms_to_pdf_ua() {
    let lesson = crate::document::Contents::from_toml("[[step]]\nask = 'Why?'")
        .unwrap()
        .into_lesson();
    let write = async |pace: &_| crate::export::lesson::pdf(&lesson, pace).await;
    let pdf = crate::steps::at_once(write).unwrap();
    assert!(String::from_utf8_lossy(&pdf).contains("pdfuaid:part"));
}
