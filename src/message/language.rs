//! The language in which messages become words.
//!
//! It belongs to the thread, and is English until it is set. The window sets it for its own thread, and an export
//! sets it for as long as it is drawing.

use std::cell::Cell;
use std::future::poll_fn;
use std::sync::LazyLock;

use super::catalogue::Catalogue;

/// A language whose catalogue comes with the program.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Language {
    #[default]
    English,
    Thai,
    Spanish,
    German,
}

impl Language {
    pub const EVERY: [Self; 4] = [Self::English, Self::Thai, Self::Spanish, Self::German];

    pub const fn code(self) -> &'static str {
        ["en", "th", "es", "de"][self as usize]
    }

    pub fn of_code(code: &str) -> Option<Self> {
        Self::EVERY
            .into_iter()
            .find(|language| language.code() == code)
    }

    pub(super) fn source(self) -> &'static str {
        match self {
            Self::English => include_str!("../../assets/messages/en.ftl"),
            Self::Thai => include_str!("../../assets/messages/th.ftl"),
            Self::Spanish => include_str!("../../assets/messages/es.ftl"),
            Self::German => include_str!("../../assets/messages/de.ftl"),
        }
    }

    /// Each is read when it is first needed.
    pub(super) fn catalogue(self) -> &'static Catalogue {
        fn read(language: Language) -> Catalogue {
            Catalogue::new(language.code(), language.source())
        }
        static CATALOGUES: [LazyLock<Catalogue>; 4] = [
            LazyLock::new(|| read(Language::English)),
            LazyLock::new(|| read(Language::Thai)),
            LazyLock::new(|| read(Language::Spanish)),
            LazyLock::new(|| read(Language::German)),
        ];
        &CATALOGUES[self as usize]
    }
}

/// A language, and perhaps a user's own catalogue that is tried before it.
#[derive(Clone, Copy, Default)]
pub struct Locale {
    pub language: Language,
    pub(super) own: Option<&'static Catalogue>,
}

thread_local! {
    static CURRENT: Cell<Locale> = Cell::default();
}

impl From<Language> for Locale {
    fn from(language: Language) -> Self {
        Self {
            language,
            own: None,
        }
    }
}

impl Locale {
    pub fn current() -> Self {
        CURRENT.get()
    }

    pub fn set(self) {
        CURRENT.set(self);
    }

    pub fn has_own_catalogue(self) -> bool {
        self.own.is_some()
    }

    /// The code of the language that it really speaks, for a screen reader.
    pub fn code(self) -> String {
        self.own
            .map_or(self.language.code().into(), Catalogue::code)
    }

    /// Does `work` in this locale. Between its steps, the thread has its own again.
    pub fn during<T>(self, work: impl Future<Output = T>) -> impl Future<Output = T> {
        let mut work = Box::pin(work);
        poll_fn(move |context| {
            let outer = CURRENT.replace(self);
            let outcome = work.as_mut().poll(context);
            CURRENT.set(outer);
            outcome
        })
    }

    /// The locale of `language`. It keeps a user's catalogue that is for that language.
    pub fn for_language(language: Language) -> Self {
        Some(Self::current())
            .filter(|current| current.language == language)
            .unwrap_or(language.into())
    }
}
