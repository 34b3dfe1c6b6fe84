//! Turns the characters that come with pasted text into the ASCII that the grammar reads.

use unicode_general_category::{GeneralCategory, get_general_category};

use super::print::raised;
use crate::error::character_name;
use crate::message::{Message, msg};

/// Stands between the whole part and the fraction of a mixed number such as 1½.
pub const MIXED: char = '&';
/// Stands for a square root.
pub const ROOT: char = 'v';

/// The fractions that Unicode has as one character.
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

/// Whether a character is white space or invisible.
pub fn is_blank(c: char) -> bool {
    c.is_whitespace() || is_invisible(c)
}

/// Runs of digits that Unicode does not class as decimal: the first and last of each, and the
/// first one's value. They are subscripts, ringed and bracketed digits, and Ethiopic ones.
const OTHER_DIGITS: [(char, char, u32); 10] = [
    ('₀', '₉', 0),
    ('⓪', '⓪', 0),
    ('⓿', '⓿', 0),
    ('①', '⑨', 1),
    ('⑴', '⑼', 1),
    ('⓵', '⓽', 1),
    ('❶', '❾', 1),
    ('➀', '➈', 1),
    ('➊', '➒', 1),
    ('፩', '፱', 1),
];

fn is_decimal(code: u32) -> bool {
    char::from_u32(code).is_some_and(|c| get_general_category(c) == GeneralCategory::DecimalNumber)
}

/// A digit of any script.
fn digit(c: char) -> Option<char> {
    let code = u32::from(c);
    let value = if is_decimal(code) {
        // Unicode keeps each script's decimal digits in one run from 0 to 9.
        (0..code)
            .rev()
            .take_while(|before| is_decimal(*before))
            .count() as u32
            % 10
    } else {
        let (first, _, value) = OTHER_DIGITS
            .into_iter()
            .find(|(first, last, _)| (*first..=*last).contains(&c))?;
        code - u32::from(first) + value
    };
    char::from_digit(value, 10)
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

pub fn to_ascii(text: &str) -> Result<String, Message> {
    let text = text
        .trim_matches(is_blank)
        .to_lowercase()
        .replace("sqrt", "√");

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
            // Between digits, a raised dot may be a decimal point or a product.
            let rest = &text[at + c.len_utf8()..];
            if matches!(c, '·' | '⋅')
                && after_digit
                && rest.starts_with(|c: char| c.is_ascii_digit())
            {
                return Err(msg!("number-raised-dot"));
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

fn stray(c: char) -> Message {
    let shown = if c.is_ascii_graphic() {
        format!("\"{c}\"")
    } else {
        character_name(c)
    };
    msg!("number-stray-character", character = shown)
}
