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

/// The first of the user's preferred languages that the program has.
pub fn language() -> Language {
    let known = |locale: String| Language::of_code(identifier(&locale)?.language.as_str());
    // Tests read English, whatever the machine speaks.
    sys_locale::get_locales()
        .filter(|_| cfg!(not(test)))
        .find_map(known)
        .unwrap_or_default()
}

pub fn paper() -> Paper {
    // On Unix the paper has a setting of its own, which may differ from the language.
    let own = ["LC_ALL", "LC_PAPER", "LANG"]
        .into_iter()
        .filter_map(|name| std::env::var(name).ok())
        .find(|locale| !locale.is_empty());
    own.or_else(sys_locale::get_locale)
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
