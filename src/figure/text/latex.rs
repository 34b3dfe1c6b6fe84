//! A user's text, whose formulas are marked as in LaTeX.

use super::{Text, TextStyle, formula};
use crate::error::{Error, ErrorKind, Result, quoted};

/// What opens a formula, what closes it, and whether it stands on a line of its own. `$$` is tried
/// before `$`.
const FENCES: [(&str, &str, bool); 4] = [
    ("$$", "$$", true),
    (r"\[", r"\]", true),
    ("$", "$", false),
    (r"\(", r"\)", false),
];
/// The characters that LaTeX wants a backslash before.
const ESCAPED: [char; 8] = ['$', '%', '&', '#', '_', '{', '}', ' '];

/// The message lacks its subject.
fn mistake(source: &str, at: usize, cause: &str) -> Error {
    let before = &source[..source.floor_char_boundary(at)];
    let line = before.split('\n').count();
    let place = before.chars().rev().take_while(|c| *c != '\n').count() + 1;
    ErrorKind::Invalid.because(format!(
        "has a mistake in line {line}, at character {place}: {cause}"
    ))
}

/// The places of the characters that no backslash escapes.
fn unescaped(text: &str) -> impl Iterator<Item = usize> + '_ {
    let mut is_escaped = false;
    text.char_indices().filter_map(move |(at, c)| {
        let was_escaped = is_escaped;
        is_escaped = c == '\\' && !is_escaped;
        (!was_escaped).then_some(at)
    })
}

/// The TeX of the formula at `range` of `source`. To a teacher `%` is per cent, and not the start of a
/// comment.
fn checked_tex(source: &str, range: std::ops::Range<usize>, is_displayed: bool) -> Result<String> {
    let typed = &source[range.clone()];
    if typed.trim().is_empty() {
        return Err(mistake(source, range.start, "the formula is empty"));
    }
    let percents: Vec<usize> = unescaped(typed)
        .filter(|at| typed[*at..].starts_with('%'))
        .collect();
    let style = if is_displayed { r"\displaystyle " } else { "" };
    let mut tex = format!("{style}{}", typed.replace('\n', " "));
    for at in percents.iter().rev() {
        tex.insert(style.len() + at, '\\');
    }
    let Err(fault) = formula::of_user(&tex) else {
        return Ok(tex);
    };
    // What was added moves the fault's place along.
    let at = fault.at.saturating_sub(style.len());
    let added = (0..)
        .zip(&percents)
        .filter(|(earlier, percent)| *percent + earlier < at)
        .count();
    let cause = format!("{}, in {}", fault.cause, quoted(typed));
    Err(mistake(
        source,
        range.start + (at - added).min(typed.len()),
        &cause,
    ))
}

/// The paragraphs of a user's text. Only with `math` does it have formulas; a displayed one is a paragraph
/// by itself.
///
/// # Errors
/// If a formula is never closed, or cannot be set.
pub fn paragraphs(source: &str, math: bool) -> Result<Vec<Text>> {
    if math {
        return with_formulas(source, false).map_err(about("caption"));
    }
    Ok(source
        .lines()
        .map(|line| Text::of(TextStyle::Typed, line))
        .collect())
}

/// The same for a text of a lesson, which messages call `noun`. In it a `$` with no partner is a dollar sign.
///
/// # Errors
/// If a formula cannot be set.
pub fn passage(noun: &str, source: &str) -> Result<Vec<Text>> {
    with_formulas(source, true).map_err(about(noun))
}

fn about(noun: &str) -> impl Fn(Error) -> Error {
    move |error| error.kind().because(format!("the {noun} {error}"))
}

/// The length of the formula that `inside` starts with, up to its `closing` fence.
fn formula_length(inside: &str, closing: &str, has_prices: bool) -> Option<usize> {
    // A lone $ is likely a price, and its partner is not looked for on other lines.
    let mut places =
        unescaped(inside).take_while(|at| closing != "$" || !inside[*at..].starts_with('\n'));
    let length = places.find(|at| inside[*at..].starts_with(closing))?;
    let is_number = |text: &str| text.starts_with(|c: char| c.is_ascii_digit());
    let (formula, after) = (&inside[..length], &inside[length + closing.len()..]);
    // In "$5 or $6", and in "$5 for each $x$", the second sign closes nothing.
    let is_price = is_number(formula)
        && (is_number(after)
            || (formula.ends_with(' ')
                && after.starts_with(|c: char| c.is_alphanumeric() || c == '\\')));
    (!(has_prices && closing.starts_with('$') && (is_price || formula.trim().is_empty())))
        .then_some(length)
}

fn with_formulas(source: &str, has_prices: bool) -> Result<Vec<Text>> {
    let (mut paragraphs, mut text, mut at) = (Vec::new(), Text::default(), 0);
    while let Some(c) = source[at..].chars().next() {
        let rest = &source[at..];
        let fence = FENCES.into_iter().find(|fence| rest.starts_with(fence.0));
        let formula = fence.map(|fence| {
            (
                fence,
                formula_length(&rest[fence.0.len()..], fence.1, has_prices),
            )
        });
        let is_dollar = has_prices && c == '$';
        if let Some(((opening, closing, is_displayed), length)) =
            formula.filter(|(_, length)| length.is_some() || !is_dollar)
        {
            let length = length.ok_or_else(|| {
                let advice = if c == '$' {
                    r"write a dollar sign as \$".into()
                } else {
                    format!("end the formula with {closing}")
                };
                mistake(
                    source,
                    at,
                    &format!("this {opening} is never closed; {advice}"),
                )
            })?;
            at += opening.len();
            let tex = checked_tex(source, at..at + length, is_displayed)?;
            at += length + closing.len();
            if is_displayed {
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
