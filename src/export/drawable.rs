//! The one way in to drawing, for every export, copy, print, hand-out and preview.

use crate::document::Document;
use crate::document::lesson::Lesson;
use crate::error::Result;
use crate::figure;
use crate::message::{Language, Locale};

/// A document or a lesson.
pub trait Drawable: Sized {
    /// A copy that is ready to be drawn, and its language. That is `default`, unless it names another.
    fn prepared(&self, default: Language) -> Result<(Self, Language)>;
}

impl Drawable for Document {
    fn prepared(&self, default: Language) -> Result<(Self, Language)> {
        let document = self.clone().with_default_language(default);
        let language = document.language;
        Ok((document, language))
    }
}

impl Drawable for Lesson {
    fn prepared(&self, default: Language) -> Result<(Self, Language)> {
        figure::lesson::check(self)?;
        let lesson = self.with_default_language(default);
        let language = lesson.language();
        Ok((lesson, language))
    }
}

/// Does `work` on `subject` in the language that it names, or else in the window's. With no window, that is English.
pub async fn draw<Subject: Drawable, T>(
    subject: &Subject,
    work: impl AsyncFnOnce(Subject) -> Result<T>,
) -> Result<T> {
    let (subject, language) = subject.prepared(Locale::current().language)?;
    Locale::for_language(language).during(work(subject)).await
}
