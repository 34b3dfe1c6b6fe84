//! The lessons that come with the program. They are read as a teacher's are.
//!
//! A translation has only the texts of each step. The pictures and the goals are those of the English lesson. It is
//! marked with a key that no lesson has, so that opening it alone is refused.

#[cfg(test)]
use std::sync::LazyLock;
use std::sync::{Arc, OnceLock};

use super::entry::TRANSLATION_KEY;
use super::lesson::{Lesson, Passage, Step};
use super::{Choice, Contents};
use crate::message::{Language, Locale};

macro_rules! sources {
    ($name:literal) => {
        [
            include_str!(concat!("../../assets/lessons/", $name, ".toml")),
            include_str!(concat!("../../assets/lessons/th/", $name, ".toml")),
            include_str!(concat!("../../assets/lessons/es/", $name, ".toml")),
            include_str!(concat!("../../assets/lessons/de/", $name, ".toml")),
        ]
    };
}

/// The text of each lesson in each language, in the order of [`Bundled`] and of [`Language`].
const SOURCES: [[&str; 4]; 3] = [sources!("tour"), sources!("exercises"), sources!("gallery")];

/// A lesson that comes with the program.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Bundled {
    Tour,
    Exercises,
    /// Its notes have no formulas, since they stand in tooltips.
    Gallery,
}

#[cfg(test)]
pub static TOUR: LazyLock<Arc<Lesson>> =
    LazyLock::new(|| Bundled::Tour.lesson_in(Language::English));
#[cfg(test)]
pub static EXERCISES: LazyLock<Arc<Lesson>> =
    LazyLock::new(|| Bundled::Exercises.lesson_in(Language::English));
#[cfg(test)]
pub static GALLERY: LazyLock<Arc<Lesson>> =
    LazyLock::new(|| Bundled::Gallery.lesson_in(Language::English));

fn read(text: &str) -> Lesson {
    let lines = text
        .lines()
        .filter(|line| !line.starts_with(TRANSLATION_KEY));
    let contents = Contents::from_toml(&lines.collect::<Vec<_>>().join("\n"));
    debug_assert!(contents.is_ok(), "{:?}", contents.as_ref().err());
    contents.unwrap_or_default().into_lesson()
}

impl Bundled {
    pub const ALL: [Self; 3] = [Self::Tour, Self::Exercises, Self::Gallery];

    /// The one that the command line calls by this name.
    pub fn named(name: &str) -> Option<Self> {
        match name {
            "tour" => Some(Self::Tour),
            "exercises" => Some(Self::Exercises),
            "gallery" => Some(Self::Gallery),
            _ => None,
        }
    }

    /// In the thread's language.
    pub fn lesson(self) -> Arc<Lesson> {
        self.lesson_in(Locale::current().language)
    }

    pub fn lesson_in(self, language: Language) -> Arc<Lesson> {
        /// Each is read when it is first needed.
        static LESSONS: [[OnceLock<Arc<Lesson>>; 4]; 3] =
            [const { [const { OnceLock::new() }; 4] }; 3];

        LESSONS[self as usize][language as usize]
            .get_or_init(|| Arc::new(self.read_in(language)))
            .clone()
    }

    /// The English lesson, with the texts of its translation into `language`.
    fn read_in(self, language: Language) -> Lesson {
        let texts = read(SOURCES[self as usize][language as usize]);
        if language == Language::English {
            return texts;
        }

        let mut lesson = self
            .lesson_in(Language::English)
            .with_default_language(language);
        lesson.title = texts.title;
        for (step, translation) in lesson.steps.iter_mut().zip(&texts.steps) {
            for (passage, ..) in Passage::ALL {
                // The text has been checked once, as it was read.
                let _ = Arc::make_mut(step).set_text(*passage, translation.text(*passage));
            }
        }
        lesson
    }

    /// The one that has the title, the pictures and the goals of `lesson`. Its other words may have been corrected
    /// since a release stored that copy.
    pub fn resembling(lesson: &Lesson) -> Option<Self> {
        let is_like = |one: &Arc<Step>, other: &Arc<Step>| {
            (&one.picture, one.goal, one.free) == (&other.picture, other.goal, other.free)
        };
        Self::ALL.into_iter().find(|bundled| {
            let own = bundled.lesson_in(lesson.language());
            own.title == lesson.title
                && own.steps.len() == lesson.steps.len()
                && own
                    .steps
                    .iter()
                    .zip(&lesson.steps)
                    .all(|(one, other)| is_like(one, other))
        })
    }

    /// The one that `lesson` is an unchanged copy of, in any language.
    pub fn of(lesson: &Lesson) -> Option<Self> {
        Self::ALL
            .into_iter()
            .find(|bundled| *bundled.lesson_in(lesson.language()) == *lesson)
    }
}
