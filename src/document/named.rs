//! The settings whose default also stands for "as the user has it": the language, the style and the paper.
//!
//! A document that leaves one out gets the window's language, the presenter's style or the region's paper. One that
//! names it keeps it, even if it names the default.

use super::{Document, Paper, Style};
use crate::message::{Language, Locale};

/// Which of the three defaults were asked for by name. They draw the same picture either way, so this is ignored
/// when documents are compared.
#[derive(Clone, Copy, Debug, Default, Eq)]
pub struct NamedDefaults {
    english: bool,
    light: bool,
    a4: bool,
}

impl PartialEq for NamedDefaults {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl NamedDefaults {
    /// Whether the setting with this key must be saved although it may be at its default.
    pub(super) fn has(self, key: &str) -> bool {
        match key {
            "language" => self.english,
            "style" => self.light,
            "paper" => self.a4,
            _ => false,
        }
    }
}

impl Document {
    pub(crate) fn named_language(&self) -> Option<Language> {
        (self.language != Language::English || self.named_defaults.english).then_some(self.language)
    }

    pub(crate) fn named_style(&self) -> Option<Style> {
        (self.style != Style::Light || self.named_defaults.light).then_some(self.style)
    }

    pub(crate) fn named_paper(&self) -> Option<Paper> {
        (self.paper != Paper::A4 || self.named_defaults.a4).then_some(self.paper)
    }

    pub(super) fn name_language(&mut self, language: Language) {
        self.language = language;
        self.named_defaults.english = language == Language::English;
    }

    pub(super) fn name_style(&mut self, style: Style) {
        self.style = style;
        self.named_defaults.light = style == Style::Light;
    }

    pub(super) fn name_paper(&mut self, paper: Paper) {
        self.paper = paper;
        self.named_defaults.a4 = paper == Paper::A4;
    }

    /// The language that the window exports it in, until the user chooses another.
    pub(crate) fn language_in_window(&self) -> Language {
        self.named_language().unwrap_or(Locale::current().language)
    }

    /// Has the window export it in `language`. That is named only if it would not be the language anyway, so that
    /// the file is the same as from the command line.
    pub(crate) fn choose_language(&mut self, language: Language) {
        if language != self.language_in_window() {
            self.name_language(language);
        }
    }

    /// This document in `language`, unless it names one itself.
    pub(crate) fn with_default_language(mut self, language: Language) -> Self {
        self.language = self.named_language().unwrap_or(language);
        self
    }
}

#[test]
fn a_default_that_is_named_is_saved_and_kept() {
    let plain = Document::default();
    assert_eq!(plain.to_link(), "#a=0.02&p=8&q=5&r=0.06");
    assert_eq!(
        plain.clone().with_default_language(Language::Thai).language,
        Language::Thai
    );

    let typed = Document::from_link("#language=en&style=light&paper=a4").unwrap_or_default();
    let saved = Document::from_toml(&typed.to_toml()).unwrap_or_default();
    assert_eq!(saved, plain);
    assert_eq!(
        (saved.named_style(), saved.named_paper()),
        (Some(Style::Light), Some(Paper::A4))
    );
    assert_eq!(
        saved.with_default_language(Language::Thai).language,
        Language::English
    );
}
