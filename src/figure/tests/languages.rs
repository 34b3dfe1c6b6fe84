//! Figures and lessons in other languages.

use kurbo::Rect;

use super::lessons::{pages, slides, words};
use super::study;
use crate::document::bundled::Bundled;
use crate::document::lesson::Passage;
use crate::document::{Choice, View};
use crate::figure::{compose, lesson};
use crate::message::{Language, Locale};

#[test]
fn each_of_our_lessons_is_translated_whole_and_keeps_its_formulas() {
    let formulas = |text: &str| -> std::collections::BTreeSet<String> {
        text.split('$')
            .skip(1)
            .step_by(2)
            .map(String::from)
            .collect()
    };
    for bundled in Bundled::ALL {
        let english = bundled.lesson_in(Language::English);
        for language in &Language::EVERY[1..] {
            let own = bundled.lesson_in(*language);
            lesson::check(&own).unwrap();
            assert_ne!(own.title, english.title);
            for (step, original) in own.steps.iter().zip(&english.steps) {
                for (passage, ..) in Passage::ALL {
                    let [text, original] = [step, original].map(|step| step.text(*passage));
                    assert_eq!(text.is_empty(), original.is_empty(), "{original}");
                    assert!(text.is_empty() || text != original, "{original}");
                    assert_eq!(formulas(text), formulas(original));
                }
            }
        }
    }
}

#[test]
fn in_any_language_the_words_of_a_figure_stay_on_it_and_clear_of_each_other() {
    let mut faults = Vec::new();
    for locale in Locale::for_layout_tests() {
        locale.set();
        for view in View::names() {
            for layout in ["page", "slide"] {
                let scene = compose(&study(&format!("view={view}|layout={layout}")), 800).scene;
                let mut boxes: Vec<(Rect, String)> = Vec::new();
                for label in scene.labels() {
                    let rect = label.place().transform_rect_bbox(Rect::new(
                        0.0,
                        -0.6,
                        label.line.width,
                        0.0,
                    ));
                    let text = label.line.text.to_string();
                    let met = boxes
                        .iter()
                        .find(|(other, _)| other.overlaps(rect.inset(-0.5)));
                    if met.is_some() || !scene.size.to_rect().contains_rect(rect) {
                        faults.push(format!("{} {view} {layout}: {text} {met:?}", locale.code()));
                    }
                    boxes.push((rect, text));
                }
            }
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn a_translated_tour_has_one_slide_a_step_and_a_worksheet_has_no_english() {
    for language in &Language::EVERY[1..] {
        Locale::from(*language).set();
        let tour = Bundled::Tour.lesson();
        let slides = slides(&tour);
        assert_eq!(slides.len(), tour.steps.len());
        let pages = pages(&Bundled::Exercises.lesson());
        let said = words(slides.iter().chain(pages.iter().map(|(scene, _)| scene)));
        for english in [" the ", " of ", "Change", "lawn"] {
            assert!(!said.contains(english), "{english}: {said}");
        }
    }
}

#[test]
fn strong_thai_is_set_in_bold() {
    use crate::figure::Text;
    use crate::figure::text::Font;

    let text = Text::verbatim("สนาม");
    assert_eq!(text.line().runs[0].font, Font::FALLBACKS[0]);
    assert_eq!(text.strong().line().runs[0].font, Font::THAI_BOLD);
}

#[test]
fn the_breaks_between_thai_words_are_not_part_of_the_text() {
    let [broken, plain] = ["น้ำ\u{200b}ที่\u{200b}สนาม", "น้ำที่สนาม"]
        .map(|words| crate::figure::Text::verbatim(words).line());
    let copied = |line: &crate::figure::text::TextLine| {
        let of_run = |run: &crate::figure::text::Run| {
            let parts = run
                .glyphs
                .iter()
                .map(|glyph| run.text[glyph.source.clone()].to_owned());
            parts.collect::<Vec<_>>()
        };
        line.runs.iter().flat_map(of_run).collect::<Vec<_>>()
    };
    assert_eq!(
        (&broken.text, copied(&broken)),
        (&plain.text, copied(&plain))
    );
}
