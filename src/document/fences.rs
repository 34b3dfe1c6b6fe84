//! Where the formulas are in a user's text: between `$` signs, or LaTeX's other fences.

use std::ops::Range;

/// What opens a formula, and what closes it. `$$` is tried before `$`.
const FENCES: [(&str, &str); 4] = [("$$", "$$"), (r"\[", r"\]"), ("$", "$"), (r"\(", r"\)")];

/// A formula in a text. Its positions are in bytes.
pub struct FencedFormula {
    pub opening: &'static str,
    pub closing: &'static str,
    /// Where its opening fence is.
    pub start: usize,
    /// What is between its fences, or `None` if it is never closed.
    pub inside: Option<Range<usize>>,
}

impl FencedFormula {
    /// Whether it stands on a line of its own.
    pub fn is_displayed(&self) -> bool {
        matches!(self.opening, "$$" | r"\[")
    }
}

/// The formulas of `text`, in order. With `has_prices`, a `$` that belongs to a price or has no partner opens none.
pub fn formulas(text: &str, has_prices: bool) -> Vec<FencedFormula> {
    let mut found = Vec::new();
    let mut end_of_last = 0;
    for start in unescaped(text) {
        let (before, rest) = text.split_at(start);
        if start < end_of_last {
            continue;
        }
        let Some((opening, closing)) = FENCES.into_iter().find(|fence| rest.starts_with(fence.0))
        else {
            continue;
        };

        let from = start + opening.len();
        let length = formula_length(before, &text[from..], closing, has_prices);
        match length {
            Some(length) => end_of_last = from + length + closing.len(),
            None if has_prices && opening.starts_with('$') => continue,
            None => {}
        }
        found.push(FencedFormula {
            opening,
            closing,
            start,
            inside: length.map(|length| from..from + length),
        });
    }
    found
}

/// The places of the characters that no backslash escapes.
pub fn unescaped(text: &str) -> impl Iterator<Item = usize> + '_ {
    let mut is_escaped = false;
    text.char_indices().filter_map(move |(at, c)| {
        let was_escaped = is_escaped;
        is_escaped = c == '\\' && !is_escaped;
        (!was_escaped).then_some(at)
    })
}

/// The length of the formula that `inside` starts with, up to its `closing` fence. `before` is the text up to
/// the opening fence.
fn formula_length(before: &str, inside: &str, closing: &str, has_prices: bool) -> Option<usize> {
    // A lone $ is likely a price, and its partner is not looked for on other lines.
    let mut places =
        unescaped(inside).take_while(|at| closing != "$" || !inside[*at..].starts_with('\n'));
    let length = places.find(|at| inside[*at..].starts_with(closing))?;
    let between = &inside[..length];
    let after = &inside[length + closing.len()..];
    let is_text = between.trim().is_empty() || is_price(before, between, after);
    (!(has_prices && closing.starts_with('$') && is_text)).then_some(length)
}

/// Whether the first of two `$` signs is a currency sign, given the text before, between and after them.
fn is_price(before: &str, between: &str, after: &str) -> bool {
    let is_digit = |c: char| c.is_ascii_digit();
    let has_word = between.split_whitespace().any(|word| {
        word.chars().count() > 1
            && word
                .trim_end_matches(['.', ','])
                .chars()
                .all(char::is_alphabetic)
    });
    let opens_a_formula =
        between.ends_with(' ') && after.starts_with(|c: char| c.is_alphanumeric() || c == '\\');

    let is_before_a_number = if between.starts_with(is_digit) {
        // "$5 or $6", and "$5 for each $x$"
        after.starts_with(is_digit) || opens_a_formula
    } else {
        // "US$ 5 or US$ 6"
        has_word
            && between.trim_start().starts_with(is_digit)
            && after.trim_start().starts_with(is_digit)
    };

    let is_after_a_number = if before.ends_with(is_digit) {
        // "3$ or 4$", "3$/l or 4$/l" and "3$ for each $x$", but not "2$\pi$"
        between.starts_with([' ', '.', ',', ';', ':', '/', '-', '–', ')', '!', '?'])
            && (between.ends_with(is_digit) || opens_a_formula)
    } else {
        // "3 $ or 4 $"
        has_word
            && between.starts_with([' ', '.', ',', '/'])
            && before.trim_end().ends_with(is_digit)
            && (between.trim_end().ends_with(is_digit) || opens_a_formula)
    };

    is_before_a_number || is_after_a_number
}
