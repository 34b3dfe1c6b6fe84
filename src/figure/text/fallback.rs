//! The fonts that words are set in: the bundled ones, and the system's for what those lack.

use std::cell::RefCell;
use std::ops::Range;
use std::sync::{Arc, LazyLock, Mutex, PoisonError};

use kurbo::Point;
use parley::fontique::{Blob, Collection, CollectionOptions, FontInfoOverride, SourceCache};
use parley::{FontContext, Layout};
use unicode_general_category::{GeneralCategory, get_general_category};

use super::Text;
use super::font::{Font, has_outline};
use crate::error::{Error, ErrorKind, Result, character_name};
use crate::message::{Message, msg};

/// The bundled fonts go by names that no font of the system has.
const BUNDLED: [(&str, Font); 5] = [
    ("billiard-mower words", Font::REGULAR),
    ("billiard-mower words", Font::SEMIBOLD),
    ("billiard-mower thai", Font::FALLBACKS[0]),
    ("billiard-mower thai", Font::THAI_BOLD),
    ("billiard-mower signs", Font::FALLBACKS[1]),
];
/// The most characters that one message names.
const MAX_NAMED: usize = 12;
/// The same where the message is only a warning.
const MAX_EXAMPLES: usize = 3;

thread_local! {
    static BUNDLED_ONLY: RefCell<FontContext> = RefCell::new(context(false));
}

/// Listing the system's fonts is slow, so it is done only if they are needed, and once for all threads.
static WITH_THE_SYSTEMS: LazyLock<Mutex<FontContext>> = LazyLock::new(|| Mutex::new(context(true)));

fn context(system_fonts: bool) -> FontContext {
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
    FontContext {
        collection,
        source_cache: SourceCache::default(),
    }
}

/// Whether a character has no ink of its own: a space, a joiner, a direction mark or a variation
/// selector.
fn is_unseen(c: char) -> bool {
    c.is_whitespace()
        || get_general_category(c) == GeneralCategory::Format
        || matches!(c, '\u{fe00}'..='\u{fe0f}' | '\u{e0100}'..='\u{e01ef}')
}

fn is_bundled(c: char) -> bool {
    is_unseen(c) || BUNDLED.iter().any(|(_, font)| font.glyph(c).is_some())
}

/// The names of the characters in `text` that no bundled font has, if there are any. A formula's signs have fonts of
/// their own, so only its words count.
pub fn unbundled(text: &Text) -> Option<Message> {
    let mut missing = Vec::new();
    for (face, part) in &text.spans {
        let is_word =
            |c: &char| !face.is_maths() || get_general_category(*c) == GeneralCategory::OtherLetter;
        for c in part.chars().filter(is_word) {
            if !is_bundled(c) && !missing.contains(&c) && missing.len() < MAX_EXAMPLES {
                missing.push(c);
            }
        }
    }

    let names = missing
        .iter()
        .map(|c| Message::verbatim(character_name(*c)));
    (!missing.is_empty()).then(|| Message::comma_list(names))
}

/// What `shape` makes of `text`, given the fonts and the families to try first. Where the bundled fonts
/// suffice there are no others, so the outcome is the same on every machine.
pub fn shaped(text: &str, shape: impl Fn(&mut FontContext, &[String]) -> Layout<()>) -> Layout<()> {
    let mut families: Vec<String> = BUNDLED.map(|(name, _)| name.to_owned()).into();
    families.dedup();
    if text.chars().all(is_bundled) {
        return BUNDLED_ONLY.with_borrow_mut(|fonts| shape(fonts, &families));
    }
    let fonts = &mut WITH_THE_SYSTEMS
        .lock()
        .unwrap_or_else(PoisonError::into_inner);
    let mut layout = shape(fonts, &families);
    layout.break_all_lines(None);
    let missing = missing(text, &layout);
    if missing.is_empty() {
        return layout;
    }
    families.extend(families_with(fonts, missing));
    shape(fonts, &families)
}

/// Families that have the characters which the system's own choice for their script has left out.
fn families_with(fonts: &mut FontContext, mut wanted: Vec<char>) -> Vec<String> {
    let mut names: Vec<String> = fonts.collection.family_names().map(String::from).collect();
    // Plain faces are tried first, and the order is the same on each run.
    names.sort_by_key(|name| (!name.contains("Sans"), name.clone()));

    names.retain(|name| {
        let before = wanted.len();
        if before == 0 {
            return false;
        }

        let family = fonts.collection.family_by_name(name);
        if let Some(font) = family.as_ref().and_then(|family| family.default_font())
            && let Some(blob) = font.load(None)
        {
            wanted.retain(|c| !has_outline(blob.data(), font.index(), *c));
        }
        wanted.len() < before
    });
    names
}

fn refusal(names: impl Iterator<Item = String>) -> Error {
    let characters = Message::comma_list(names.take(MAX_NAMED).map(Message::verbatim));
    ErrorKind::Unprintable.because(if cfg!(target_family = "wasm") {
        msg!("font-missing-on-web", characters)
    } else {
        msg!("font-missing", characters)
    })
}

/// Each part of the text that has glyphs of its own, and how many of those have ink; or no number, if one
/// of them is a font's box for what it lacks.
fn inked(layout: &Layout<()>) -> Vec<(Range<usize>, Option<usize>)> {
    let mut parts: Vec<(Range<usize>, Option<usize>)> = Vec::new();

    for run in layout
        .lines()
        .flat_map(|line| line.runs().collect::<Vec<_>>())
    {
        let font = Font::chosen(&run);
        let has_ink = |glyph: &parley::Glyph| {
            font.is_some_and(|font| !font.outline(glyph.id, Point::ZERO, 1.0).is_empty())
        };
        for cluster in run.clusters() {
            if cluster.glyphs().next().is_some() {
                let is_whole = cluster.glyphs().all(|glyph| glyph.id != 0);
                let count = is_whole.then(|| cluster.glyphs().filter(has_ink).count());
                parts.push((cluster.text_range(), count));
            } else if let Some((range, None)) = parts.last_mut() {
                // A box may be filed under the character before the one that it stands for.
                range.end = range.end.max(cluster.text_range().end);
            }
        }
    }
    parts
}

/// The characters of `text` that came out with no ink, or as a box.
fn missing(text: &str, layout: &Layout<()>) -> Vec<char> {
    let mut missing = Vec::new();
    for (range, count) in inked(layout) {
        let seen = text[range.clone()].chars().filter(|c| !is_unseen(*c));
        match count {
            None if seen.clone().next().is_none() => missing.extend(text[range].chars()),
            None | Some(0) => missing.extend(seen),
            Some(_) => {}
        }
    }
    missing.sort_unstable();
    missing.dedup();
    missing
}

/// The places of the emoji that are made of several characters: keycaps, skin tones, flags and joined
/// pictures.
fn compound_emoji(text: &str) -> Vec<Range<usize>> {
    let is_flag_letter = |c: char| ('\u{1f1e6}'..='\u{1f1ff}').contains(&c);
    let mut found: Vec<Range<usize>> = Vec::new();

    // Where the picture began that the next character may add to, and the character before.
    let mut base = 0;
    let mut before = ' ';
    for (at, c) in text.char_indices() {
        let adds = match c {
            '\u{20e3}' | '\u{1f3fb}'..='\u{1f3ff}' | '\u{e0020}'..='\u{e007f}' => {
                !before.is_whitespace()
            }
            _ if is_flag_letter(c) => is_flag_letter(before) && base + before.len_utf8() == at,
            _ => before == '\u{200d}' && get_general_category(c) == GeneralCategory::OtherSymbol,
        };
        if adds {
            found.pop_if(|last| last.start == base);
            found.push(base..at + c.len_utf8());
        } else if !is_unseen(c) {
            base = at;
        }
        before = c;
    }
    found
}

/// Refuses a layout of `text` in which a character has no ink, or an emoji has fallen into its parts.
pub fn check(text: &str, layout: &Layout<()>) -> Result<()> {
    let parts = inked(layout);
    let is_broken = |emoji: &Range<usize>| {
        let within = parts.iter().filter(|(part, _)| emoji.contains(&part.start));
        within.map(|(_, count)| *count).sum::<Option<usize>>() != Some(1)
    };
    let mut names: Vec<_> = compound_emoji(text)
        .into_iter()
        .filter(is_broken)
        .map(|emoji| emoji_name(&text[emoji]))
        .collect();
    if names.is_empty() {
        names.extend(missing(text, layout).into_iter().map(character_name));
    }

    if names.is_empty() {
        Ok(())
    } else {
        Err(refusal(names.into_iter()))
    }
}

/// An emoji in quotes, and then the codes of its characters.
fn emoji_name(emoji: &str) -> String {
    let codes: Vec<_> = emoji
        .chars()
        .map(|c| format!("U+{:04X}", u32::from(c)))
        .collect();
    format!("\"{emoji}\" ({})", codes.join(" "))
}
