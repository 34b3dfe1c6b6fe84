//! Reads a formula in the program's [notation](super::notation), one token at a time. Its plain text, its TeX and its
//! spoken words are all made from these tokens.

use crate::model::number::raised;

/// The brackets round a part that has a colour. The colour follows the first, as `#rrggbb`.
pub const TINT: [char; 2] = ['⟦', '⟧'];
/// The bytes of that colour.
const COLOR_LENGTH: usize = 7;

/// The smallest part of a formula that has a meaning.
pub enum Token<'a> {
    Tinted {
        color: &'a str,
        inside: &'a str,
    },
    /// What follows `_`, without its brackets.
    Subscript(&'a str),
    /// Raised characters, in their plain form.
    Power(String),
    /// Digits, and the power of ten if they are written as in `2e-7`.
    Number(&'a str, Option<&'a str>),
    /// Any other character.
    Sign(char),
}

/// The first token of `source`, and what follows it.
pub fn first_token(source: &str) -> Option<(Token<'_>, &str)> {
    let first = source.chars().next()?;
    let after = &source[first.len_utf8()..];

    Some(
        if first == TINT[0]
            && let Some((inside, rest)) = group(source)
            && inside.starts_with('#')
            && let Some((color, inside)) = inside.split_at_checked(COLOR_LENGTH)
        {
            (Token::Tinted { color, inside }, rest)
        } else if first == '_'
            && let Some((inside, rest)) = subscript(after)
        {
            (Token::Subscript(inside), rest)
        } else if raised(first).is_some() {
            let (power, rest) = leading(source, |c| raised(c).is_some());
            (
                Token::Power(power.chars().filter_map(raised).collect()),
                rest,
            )
        } else if first.is_ascii_digit() {
            number(source)
        } else {
            (Token::Sign(first), after)
        },
    )
}

fn subscript(source: &str) -> Option<(&str, &str)> {
    let word = Some(leading(source, |c| c.is_ascii_lowercase()));
    group(source).or(word.filter(|(word, _)| !word.is_empty()))
}

fn number(source: &str) -> (Token<'_>, &str) {
    let (digits, rest) = leading(source, |c| c.is_ascii_digit() || c == '.');
    let after_e = rest.strip_prefix('e').unwrap_or_default();
    match leading(after_e, |c| c.is_ascii_digit() || c == '-') {
        ("", _) => (Token::Number(digits, None), rest),
        (power, rest) => (Token::Number(digits, Some(power)), rest),
    }
}

/// Each character that no bracket encloses, with its place.
pub fn outermost(source: &str) -> impl Iterator<Item = (usize, char)> + '_ {
    let mut depth = 0_u32;
    source.char_indices().filter(move |(_, c)| {
        let before = depth;
        match c {
            '(' | '[' | '{' | '⌈' | '⟦' => depth += 1,
            ')' | ']' | '}' | '⌉' | '⟧' => depth = depth.saturating_sub(1),
            _ => {}
        }
        before.min(depth) == 0
    })
}

/// What is inside the bracket that `source` starts with, and what follows its end.
pub fn group(source: &str) -> Option<(&str, &str)> {
    let inside = source.strip_prefix(['(', '[', '{', TINT[0]])?;
    let (end, closing) = outermost(source).nth(1)?;
    Some((
        &source[source.len() - inside.len()..end],
        &source[end + closing.len_utf8()..],
    ))
}

/// `source` cut after its first characters that pass `test`.
pub fn leading(source: &str, test: impl Fn(char) -> bool) -> (&str, &str) {
    source.split_at(source.find(|c| !test(c)).unwrap_or(source.len()))
}
