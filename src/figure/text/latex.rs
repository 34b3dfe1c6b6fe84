//! A user's text, whose formulas are marked as in LaTeX.

use super::{Text, TextStyle, formula};
use crate::document::fences::{self, unescaped};
use crate::error::{Error, ErrorKind, Result, quoted};
use crate::message::{Message, msg};

/// The characters that LaTeX wants a backslash before.
const ESCAPED: [char; 8] = ['$', '%', '&', '#', '_', '{', '}', ' '];

/// The error for a mistake at byte `at` of `source`. `name` is what it calls that text.
fn mistake(name: &Message, source: &str, at: usize, cause: Message) -> Error {
    let before = &source[..source.floor_char_boundary(at)];
    let line = before.split('\n').count().to_string();
    let column = (before.chars().rev().take_while(|c| *c != '\n').count() + 1).to_string();
    ErrorKind::Invalid.because(msg!("text-mistake", name, line, column, cause))
}

/// The TeX of the formula at `range` of `source`. To a teacher `%` is per cent, and not the start of a
/// comment.
fn checked_tex(
    name: &Message,
    source: &str,
    range: std::ops::Range<usize>,
    is_displayed: bool,
) -> Result<String> {
    let typed = &source[range.clone()];
    if typed.trim().is_empty() {
        return Err(mistake(name, source, range.start, msg!("formula-empty")));
    }

    let percents: Vec<usize> = unescaped(typed)
        .filter(|at| typed[*at..].starts_with('%'))
        .collect();
    let style = if is_displayed { r"\displaystyle " } else { "" };
    let mut tex = format!("{style}{}", typed.replace('\n', " "));
    for at in percents.iter().rev() {
        tex.insert(style.len() + at, '\\');
    }

    let Err(error) = formula::of_user(&tex) else {
        return Ok(tex);
    };

    // Convert the error's position back to the source, which lacks the inserted backslashes.
    let at = error.at.saturating_sub(style.len());
    let added = (0..)
        .zip(&percents)
        .filter(|(earlier, percent)| *percent + earlier < at)
        .count();
    let cause = msg!(
        "formula-fault",
        cause = error.cause,
        formula = quoted(typed)
    );
    Err(mistake(
        name,
        source,
        range.start + (at - added).min(typed.len()),
        cause,
    ))
}

/// The paragraphs of a user's text. Only with `math` does it have formulas; a displayed one is a paragraph
/// by itself.
///
/// # Errors
/// If a formula is never closed, or cannot be set.
pub fn paragraphs(source: &str, math: bool) -> Result<Vec<Text>> {
    if math {
        return with_formulas(&msg!("name-caption"), source, false);
    }
    Ok(source
        .lines()
        .map(|line| Text::of(TextStyle::Typed, line))
        .collect())
}

/// The same for a text of a lesson, which messages call `name`. In it a `$` with no partner is a dollar sign.
///
/// # Errors
/// If a formula cannot be set.
pub fn passage(name: &Message, source: &str) -> Result<Vec<Text>> {
    with_formulas(name, source, true)
}

fn with_formulas(name: &Message, source: &str, has_prices: bool) -> Result<Vec<Text>> {
    let mut paragraphs = Vec::new();
    let mut text = Text::default();
    let mut formulas = fences::formulas(source, has_prices).into_iter().peekable();
    let mut at = 0;
    while let Some(c) = source[at..].chars().next() {
        let rest = &source[at..];
        if let Some(formula) = formulas.next_if(|formula| formula.start == at) {
            let (opening, closing) = (formula.opening, formula.closing);
            let Some(inside) = formula.inside.clone() else {
                let cause = if c == '$' {
                    msg!("formula-unclosed-dollar", opening)
                } else {
                    msg!("formula-unclosed", opening, closing)
                };
                return Err(mistake(name, source, at, cause));
            };

            at = inside.end + closing.len();
            let tex = checked_tex(name, source, inside, formula.is_displayed())?;
            if formula.is_displayed() {
                paragraphs.extend(
                    Some(std::mem::take(&mut text))
                        .filter(|text| !text.to_string().trim().is_empty()),
                );
                paragraphs.push(Text::of(TextStyle::Tex, &tex));
                at = line_after(source, at);
            } else {
                text.push(TextStyle::Tex, &tex);
            }
        } else if c == '\n' || rest.starts_with(r"\\") {
            paragraphs.push(std::mem::take(&mut text));
            at = if c == '\n' {
                at + 1
            } else {
                line_after(source, at + 2)
            };
        } else {
            let escaped = rest
                .strip_prefix('\\')
                .and_then(|after| after.chars().next())
                .filter(|c| ESCAPED.contains(c));
            text.push(
                TextStyle::Typed,
                escaped.unwrap_or(c).encode_utf8(&mut [0; 4]),
            );
            at += c.len_utf8() + usize::from(escaped.is_some());
        }
    }
    paragraphs.extend(Some(text).filter(|text| !text.spans.is_empty()));
    Ok(paragraphs)
}

/// Where the text goes on after a break at `at`, which uses up the spaces and one line end there.
fn line_after(source: &str, at: usize) -> usize {
    let rest = source[at..].trim_start_matches(' ');
    source.len() - rest.strip_prefix('\n').unwrap_or(rest).len()
}
