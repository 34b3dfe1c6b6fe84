//! What a PDF tells a screen reader.

use crate::document::bundled::{Bundled, EXERCISES};
use crate::document::lesson::Lesson;
use crate::document::{Document, View};
use crate::export::{Format, export, lesson};
use crate::message::Language;
use crate::steps::at_once;

/// The claim to conform to PDF/UA-1, which is written only if the validator passes the file.
const CLAIM: &str = "<pdfuaid:part>1<";

fn figure(settings: &[(&str, &str)]) -> String {
    let mut document = Document::default();
    document.set(settings).unwrap();
    String::from_utf8_lossy(&export(&document, Format::Pdf).unwrap()).into()
}

fn of_lesson(lesson: &Lesson) -> String {
    String::from_utf8_lossy(&at_once(async |pace| lesson::pdf(lesson, pace).await).unwrap()).into()
}

#[test]
fn every_view_conforms_in_every_language() {
    for (view, language) in View::names()
        .into_iter()
        .zip(Language::EVERY.into_iter().cycle())
    {
        let pdf = figure(&[("view", view), ("language", language.code()), ("r", "0.2")]);
        let lang = format!("/Lang({})", language.code());
        assert!(
            pdf.contains(CLAIM) && pdf.contains("/S/Figure") && pdf.contains(&lang),
            "{view}"
        );
    }
}

#[test]
fn our_lessons_conform_and_have_headers() {
    for lesson in Language::EVERY
        .map(|language| Bundled::Exercises.lesson_in(language))
        .into_iter()
        .chain([Bundled::Tour.lesson()])
    {
        let pdf = of_lesson(&lesson);
        assert!(pdf.contains(CLAIM), "{}", lesson.title);
        assert!(pdf.matches("/S/H").count() >= lesson.steps.len());
        assert!(pdf.matches("/S/Figure").count() >= lesson.steps.len());
    }
}

#[test]
fn descriptions_hide_what_the_picture_hides() {
    for (answers, is_told) in [("true", true), ("false", false)] {
        let pdf = figure(&[("answers", answers)]);
        assert!(pdf.contains("The gaps are"));
        assert_eq!(pdf.contains("0.089"), is_told);
    }
}

#[test]
fn the_title_of_an_answer_key_says_that_it_is_one() {
    let key = Lesson {
        answers: Some(true),
        ..Lesson::clone(&EXERCISES)
    };
    assert!(of_lesson(&key).contains("eight exercises: answer key"));
    assert!(!of_lesson(&EXERCISES).contains("answer key"));
}
