//! The fonts that a user's text is set in: the bundled ones, and the system's for what those lack.

use std::cell::{LazyCell, RefCell};
use std::sync::Arc;

use parley::FontContext;
use parley::fontique::{Blob, Collection, CollectionOptions, FontInfoOverride, SourceCache};
use unicode_general_category::{GeneralCategory, get_general_category};

use super::font::{Font, has_outline};
use crate::error::{ErrorKind, Result, character_name};

/// The bundled fonts go by names that no font of the system has.
const BUNDLED: [(&str, Font); 3] = [
    ("billiard-mower words", Font::REGULAR),
    ("billiard-mower thai", Font::FALLBACKS[0]),
    ("billiard-mower signs", Font::FALLBACKS[1]),
];
/// The most characters that one message names.
const MOST_NAMED: usize = 12;

thread_local! {
    /// Without the system's fonts, and with them. Those are listed only if they are needed.
    static CONTEXTS: [LazyCell<RefCell<FontContext>>; 2] =
        [LazyCell::new(|| context(false)), LazyCell::new(|| context(true))];
}

fn context(system_fonts: bool) -> RefCell<FontContext> {
    let mut collection = Collection::new(CollectionOptions {
        shared: false,
        system_fonts,
    });
    for (name, font) in BUNDLED {
        let renamed = FontInfoOverride {
            family_name: Some(name),
            ..FontInfoOverride::default()
        };
        collection.register_fonts(Blob::new(Arc::new(font.bytes())), Some(renamed));
    }
    RefCell::new(FontContext {
        collection,
        source_cache: SourceCache::default(),
    })
}

/// Whether a character has no ink of its own: a space, a joiner, a direction mark or a variation
/// selector.
pub fn is_unseen(c: char) -> bool {
    c.is_whitespace()
        || get_general_category(c) == GeneralCategory::Format
        || matches!(c, '\u{fe00}'..='\u{fe0f}' | '\u{e0100}'..='\u{e01ef}')
}

fn is_bundled(c: char) -> bool {
    is_unseen(c) || BUNDLED.iter().any(|(_, font)| font.glyph(c).is_some())
}

/// Runs `work` with the fonts for `text`, and the families to try first. Where the bundled fonts
/// suffice there are no others, so the outcome is the same on every machine.
pub fn with_fonts<T>(text: &str, work: impl FnOnce(&mut FontContext, Vec<String>) -> T) -> T {
    let families = BUNDLED.map(|(name, _)| name.to_owned()).into();
    CONTEXTS.with(|contexts| {
        work(
            &mut contexts[usize::from(!text.chars().all(is_bundled))].borrow_mut(),
            families,
        )
    })
}

/// Families that have the characters which the system's own choice for their script has left out.
pub fn families_with(fonts: &mut FontContext, mut wanted: Vec<char>) -> Result<Vec<String>> {
    let mut names: Vec<String> = fonts.collection.family_names().map(String::from).collect();
    // Plain faces are tried first, and the order is the same on each run.
    names.sort_by_key(|name| (!name.contains("Sans"), name.clone()));
    names.retain(|name| {
        let before = wanted.len();
        let family = fonts.collection.family_by_name(name).filter(|_| before > 0);
        if let Some(font) = family.as_ref().and_then(|family| family.default_font())
            && let Some(blob) = font.load(None)
        {
            wanted.retain(|c| !has_outline(blob.data(), font.index(), *c));
        }
        wanted.len() < before
    });
    if wanted.is_empty() {
        return Ok(names);
    }
    let advice = if cfg!(target_family = "wasm") {
        "a web page has only its own fonts, so use the desktop program or change the caption"
    } else {
        "install a font that has outlines for it, such as one of the Noto fonts (on Debian, fonts-noto-core and \
         fonts-noto-cjk; for emoji, fonts-symbola), or change the caption"
    };
    let named: Vec<_> = wanted
        .into_iter()
        .take(MOST_NAMED)
        .map(character_name)
        .collect();
    Err(ErrorKind::Unprintable.because(format!(
        "no font here can show {}; {advice}",
        named.join(", ")
    )))
}
