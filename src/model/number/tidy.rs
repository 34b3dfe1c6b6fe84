//! Turns the characters that come with pasted text into the ASCII that the grammar reads.

use super::print::raised;
use crate::error::character_name;

/// Stands between the whole part and the fraction of a mixed number such as 1½.
pub const MIXED: char = '&';
/// Stands for a square root.
pub const ROOT: char = 'v';

const FRACTIONS: [(char, &str); 18] = [
    ('½', "1/2"),
    ('⅓', "1/3"),
    ('⅔', "2/3"),
    ('¼', "1/4"),
    ('¾', "3/4"),
    ('⅕', "1/5"),
    ('⅖', "2/5"),
    ('⅗', "3/5"),
    ('⅘', "4/5"),
    ('⅙', "1/6"),
    ('⅚', "5/6"),
    ('⅐', "1/7"),
    ('⅛', "1/8"),
    ('⅜', "3/8"),
    ('⅝', "5/8"),
    ('⅞', "7/8"),
    ('⅑', "1/9"),
    ('⅒', "1/10"),
];

/// Zero-width characters and direction marks.
fn is_invisible(c: char) -> bool {
    matches!(c, '\u{61c}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}' | '\u{2066}'..='\u{2069}' | '\u{feff}')
}

/// Whether a character leaves no ink.
pub fn is_blank(c: char) -> bool {
    c.is_whitespace() || is_invisible(c)
}

/// A decimal digit of any script, or a subscript one.
fn digit(c: char) -> Option<char> {
    const NAMES: [&str; 10] =
        ["ZERO", "ONE", "TWO", "THREE", "FOUR", "FIVE", "SIX", "SEVEN", "EIGHT", "NINE"];
    let name = unicode_names2::name(c)?.to_string();
    let (script, last) = name.rsplit_once(' ')?;
    let value = NAMES.iter().position(|name| *name == last)?;
    (script.ends_with("DIGIT") || script == "SUBSCRIPT").then_some(char::from(b'0' + value as u8))
}

fn plain(c: char) -> Option<char> {
    match c {
        '0'..='9' | '.' | ',' | '+' | '-' | '*' | '/' | '(' | ')' | '%' | '^' | 'e' => Some(c),
        '−' | '‐'..='―' | '﹣' => Some('-'),
        '⁄' | '∕' | '÷' | '⧸' => Some('/'),
        '×' | '∗' | '·' | '⋅' => Some('*'),
        '٫' => Some('.'),
        '٪' => Some('%'),
        '√' => Some(ROOT),
        '！'..='～' => char::from_u32(u32::from(c) - 0xFEE0).and_then(plain),
        _ if c.is_whitespace() => Some(' '),
        _ => raised(c).or_else(|| digit(c)),
    }
}

pub fn to_ascii(text: &str) -> Result<String, String> {
    let text = text.trim_matches(is_blank).to_lowercase().replace("sqrt", "√");
    let mut ascii = String::new();
    let mut previous = ' ';
    for (at, c) in text.char_indices().filter(|(_, c)| !is_invisible(*c)) {
        let after_digit = ascii.ends_with(|c: char| c.is_ascii_digit());
        if let Some((_, fraction)) = FRACTIONS.iter().find(|(glyph, _)| *glyph == c) {
            if ascii.trim_end().ends_with(|c: char| c.is_ascii_digit()) {
                ascii.push(MIXED);
            }
            ascii.extend(["(", fraction, ")"]);
        } else {
            let rest = &text[at + c.len_utf8()..];
            if matches!(c, '·' | '⋅') && after_digit && rest.starts_with(|c: char| c.is_ascii_digit()) {
                return Err("a raised dot may be a decimal point or a product; write . or *".into());
            }
            if after_digit && raised(c).is_some() && raised(previous).is_none() {
                ascii.push('^');
            }
            ascii.push(plain(c).ok_or_else(|| stray(c))?);
        }
        previous = c;
    }
    Ok(ascii)
}

fn stray(c: char) -> String {
    let shown = if c.is_ascii_graphic() { format!("\"{c}\"") } else { character_name(c) };
    format!("{shown} is not part of a number; {}", super::parse::EXAMPLES)
}
