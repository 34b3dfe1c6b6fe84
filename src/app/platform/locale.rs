//! The user's language and region, as the system or the browser gives it.

use unic_langid::LanguageIdentifier;

use crate::document::Paper;
use crate::message::Language;

/// The regions that print on Letter.
const LETTER: [&str; 14] = [
    "BZ", "CA", "CL", "CO", "CR", "GT", "MX", "NI", "PA", "PH", "PR", "SV", "US", "VE",
];

/// Reads a locale such as `en-US` or `de_AT.UTF-8`.
fn identifier(locale: &str) -> Option<LanguageIdentifier> {
    locale.split(['.', '@']).next()?.parse().ok()
}

fn paper_of(locale: &str) -> Paper {
    let region = identifier(locale).and_then(|identifier| identifier.region);
    if region.is_some_and(|region| LETTER.contains(&region.as_str())) {
        Paper::Letter
    } else {
        Paper::A4
    }
}

/// The locale of a `category` such as `LC_PAPER`, by the rule of POSIX: only the first variable that is set counts.
fn posix_locale(category: &str, variable: impl Fn(&str) -> Option<String>) -> Option<String> {
    ["LC_ALL", category, "LANG"]
        .into_iter()
        .filter_map(variable)
        .find(|locale| !locale.is_empty())
}

/// The locales for messages, best first. As in gettext, the list in `LANGUAGE` leads, except in the C locale.
fn posix_preferences(variable: impl Fn(&str) -> Option<String>) -> Vec<String> {
    let locale = posix_locale("LC_MESSAGES", &variable).unwrap_or_default();
    if matches!(locale.split('.').next(), Some("C" | "POSIX")) {
        return Vec::new();
    }

    let list = variable("LANGUAGE").unwrap_or_default();
    list.split(':').map(String::from).chain([locale]).collect()
}

fn first_known(locales: &[String]) -> Language {
    let known = |locale: &String| Language::of_code(identifier(locale)?.language.as_str());
    locales.iter().find_map(known).unwrap_or_default()
}

/// The first of the user's preferred languages that the program has.
pub fn language() -> Language {
    if cfg!(test) {
        // Tests read English, whatever the machine speaks.
        Language::English
    } else if cfg!(all(unix, not(target_os = "macos"))) {
        // sys-locale would list every variable, including those that another one overrides.
        first_known(&posix_preferences(|name| std::env::var(name).ok()))
    } else {
        first_known(&sys_locale::get_locales().collect::<Vec<_>>())
    }
}

pub fn paper() -> Paper {
    // On Unix the paper has a setting of its own, which may differ from the language.
    posix_locale("LC_PAPER", |name| std::env::var(name).ok())
        .or_else(sys_locale::get_locale)
        .map_or(Paper::A4, |locale| paper_of(&locale))
}

#[test]
fn the_paper_follows_the_region_and_not_the_language() {
    for (locale, paper) in [
        ("en_US.UTF-8", Paper::Letter),
        ("es-MX", Paper::Letter),
        ("en-GB", Paper::A4),
        ("es", Paper::A4),
        ("C", Paper::A4),
    ] {
        assert_eq!(paper_of(locale), paper, "{locale}");
    }
}

#[test]
fn a_stronger_variable_hides_a_weaker_one() {
    for (environment, language) in [
        ("LANG=de_DE.UTF-8", Language::German),
        ("LC_ALL= LANG=de_DE", Language::German),
        ("LC_ALL=C LANG=de_DE", Language::English),
        ("LC_MESSAGES=C.UTF-8 LANG=de_DE", Language::English),
        ("LC_ALL=POSIX LANGUAGE=de", Language::English),
        ("LC_ALL=fr_FR LANG=de_DE", Language::English),
        ("LC_ALL=th_TH LC_MESSAGES=es_MX", Language::Thai),
        ("LANGUAGE=fr:es LANG=de_DE", Language::Spanish),
    ] {
        let variable = |name: &str| {
            let mut pairs = environment.split(' ');
            pairs.find_map(|pair| Some(pair.strip_prefix(name)?.strip_prefix('=')?.into()))
        };
        let found = first_known(&posix_preferences(variable));
        assert_eq!(found, language, "{environment}");
    }
}
