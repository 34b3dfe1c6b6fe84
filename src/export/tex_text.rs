//! Text as TeX source. Only commands that work in LaTeX's default fonts are used, so that a picture
//! can be pasted anywhere.

use crate::figure::text::{ENLARGEMENT, Font, notation};
use crate::figure::{Color, Text, TextStyle};
use crate::model::number::raised;
use unicode_normalization::UnicodeNormalization;

/// Characters that LaTeX reads from UTF-8 and builds in its default fonts.
const NATIVE: &str = "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØÙÚÛÜÝßàáâãäåæçèéêëìíîïñòóôõöøùúûüýÿĀāĂăĆćČčĎďĒēĖėĚěĞğĪīİıĹĺĽľŁłŃńŇňŌōŐőŒœŔŕŘřŚśŞşŠšŢţŤťŪūŮůŰűŸŹźŻżŽž¡¿–—‘’“”";

/// Combining marks that TeX can put on a plain letter.
const ACCENTS: &str = "\u{300}` \u{301}' \u{302}^ \u{303}~ \u{304}= \u{306}u \u{307}. \u{308}\" \u{30a}r \u{30b}H \u{30c}v \u{323}d \u{327}c";

/// A letter that TeX can build from a plain one, with at most one mark above it and one below.
fn accented(c: char) -> Option<String> {
    let mut parts = c.nfd();
    let letter = parts.next().filter(char::is_ascii_alphabetic)?;
    let command = |mark: char| {
        ACCENTS
            .split(' ')
            .find_map(|entry| entry.strip_prefix(mark))
    };
    let commands: Vec<&str> = parts.map(command).collect::<Option<_>>()?;
    let (below, above): (Vec<_>, Vec<_>) = commands
        .into_iter()
        .partition(|command| matches!(*command, "c" | "d"));
    let base = match letter {
        'i' | 'j' if !above.is_empty() => format!("\\{letter}"),
        _ => letter.into(),
    };
    let marked = |inner: String, command: &&str| format!("\\{command}{{{inner}}}");
    (above.len() <= 1 && below.len() <= 1).then(|| above.iter().chain(&below).fold(base, marked))
}

fn word_character(c: char) -> Option<String> {
    Some(match c {
        '#' | '%' | '&' => format!("\\{c}"),
        // The typewriter font is the one that has these as real characters.
        '\\' | '{' | '}' | '_' | '^' | '~' | '"' | '$' => {
            format!("{{\\ttfamily\\char{}}}", u32::from(c))
        }
        // Kept from joining into dashes, curly quotes or Spanish marks.
        '-' | '\'' | '`' | '!' | '?' | '–' | '‘' | '’' => format!("{c}\\kern0pt{{}}"),
        '\u{a0}' | '\u{2009}' | '\u{202f}' => "~".into(),
        _ => match (notation::symbol(c), raised(c)) {
            (Some(symbol), _) => format!("${symbol}$"),
            (_, Some(plain)) => format!("${{}}^{{{plain}}}$"),
            _ if c == ' ' || c.is_ascii_graphic() || NATIVE.contains(c) => c.into(),
            _ => accented(c)?,
        },
    })
}

/// Words as TeX, unless it cannot set one of their characters.
pub fn words(text: &str) -> Option<String> {
    text.nfc().map(word_character).collect()
}

/// One of the program's own formulas as TeX, unless TeX lacks one of its signs. `name` says what a colour
/// is called.
pub fn formula(
    source: &str,
    is_displayed: bool,
    mut name: impl FnMut(Color) -> String,
) -> Option<String> {
    let tex = Some(notation::tex(source, is_displayed)).filter(|tex| tex.is_ascii())?;
    let mut parts = tex.split('#');
    let mut named = String::from(if is_displayed {
        "$\\displaystyle "
    } else {
        "$"
    }) + parts.next()?;
    for (digits, rest) in parts.filter_map(|part| part.split_at_checked(6)) {
        let [_, r, g, b] = u32::from_str_radix(digits, 16).ok()?.to_be_bytes();
        named.extend([name(Color([r, g, b, 255])).as_str(), rest]);
    }
    Some(named + "$")
}

/// A factor on the text size that keeps a line within the width it was given in the bundled font.
/// TeX's capitals are wider than that font's, and its small letters narrower.
pub fn squeeze(text: &Text) -> f64 {
    /// By how many letters a line may run into its margin.
    const SLACK: f64 = 1.5;
    let given = text.width(1.0);
    let needed: f64 = text
        .spans
        .iter()
        .map(|(face, part)| width_in_tex(*face, part))
        .sum();
    if text.spans.iter().all(|(face, _)| face.is_maths()) {
        ENLARGEMENT
    } else if needed > given + SLACK {
        given / needed
    } else {
        1.0
    }
}

/// About how wide TeX sets a span, at a size of 1.
fn width_in_tex(face: TextStyle, part: &str) -> f64 {
    /// How many times as wide TeX's bold is.
    const BOLD: f64 = 1.15;

    let letters = part.chars().map(|c| {
        let width = Font::REGULAR
            .glyph(c)
            .map_or(0.0, |id| Font::REGULAR.advance(id));
        width * if c.is_lowercase() { 0.93 } else { 1.12 }
    });
    match face {
        TextStyle::Words | TextStyle::Typed => letters.sum(),
        TextStyle::Strong | TextStyle::TypedStrong => BOLD * letters.sum::<f64>(),
        TextStyle::Maths | TextStyle::Display | TextStyle::Tex => {
            Text::of(face, part).width(1.0) / ENLARGEMENT
        }
    }
}
