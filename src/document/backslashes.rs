//! LaTeX between TOML's double quotes, where `\frac` would be read as a form feed followed by "rac".
//!
//! Most backslashes can only be one or the other. The hard case is `\n`, which is also the only such escape that
//! this program writes. It is LaTeX only inside a formula, and only if it begins a command that the formula
//! parser knows.

use std::ops::Range;

use ratex_parser::Mode;
use ratex_parser::macro_expander::MacroExpander;

use super::fences::{self, unescaped};

/// What a string is the value of.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum StringKind {
    /// A title, note, question or answer of a lesson, or the label of a mark.
    LessonText,
    /// A caption with `math = true`.
    MathCaption,
    PlainCaption,
}

/// Whether the formula parser knows the command `\name`.
fn is_command(name: &str) -> bool {
    thread_local! {
        static EXPANDER: MacroExpander<'static> = MacroExpander::new("", Mode::Math);
    }
    EXPANDER.with(|expander| expander.is_defined(&format!("\\{name}")))
}

/// The letters that `text` starts with.
fn word(text: &str) -> &str {
    &text[..text
        .find(|c: char| !c.is_ascii_alphabetic())
        .unwrap_or(text.len())]
}

/// Whether a line break before `line` would spell a command, if it were written as `\n`.
pub fn spells_a_command(line: &str) -> bool {
    let rest = word(line);
    !rest.is_empty() && is_command(&format!("n{rest}"))
}

/// The position of each backslash that no other backslash escapes.
fn backslashes(text: &str) -> impl Iterator<Item = usize> + '_ {
    unescaped(text).filter(|at| text[*at..].starts_with('\\'))
}

/// The position of each formula in `text` that is closed, with its opening fence.
fn formulas(text: &str) -> Vec<(Range<usize>, &'static str)> {
    fences::formulas(text, true)
        .into_iter()
        .filter_map(|formula| Some((formula.inside?, formula.opening)))
        .collect()
}

/// Whether a backslash followed by `rest` is surely LaTeX. `\n` never is.
fn is_surely_latex(rest: &str, in_formula: bool) -> bool {
    let word = word(rest);
    let has_digits = |count: usize| {
        rest.bytes()
            .skip(1)
            .take(count)
            .filter(u8::is_ascii_hexdigit)
            .count()
            == count
    };

    // In TOML, a backslash that has only blanks after it joins its line to the next.
    let ends_line = rest.trim_start_matches([' ', '\t']).starts_with('\n');
    match rest.as_bytes().first() {
        _ if ends_line => false,
        Some(b'\\' | b'"' | b'n') => false,
        Some(b'u') => !has_digits(4),
        Some(b'U') => !has_digits(8),
        Some(b'x') => !has_digits(2) || is_command(word),
        Some(b't') => word.len() > 1 && (in_formula || is_command(word)),
        Some(b'r') => word.len() > 1,
        _ => true,
    }
}

/// Whether `\ne`, `\ni` or `\nu` is a command in the formula that follows `before`, when nothing else in the
/// string tells.
///
/// A `$$` formula may have a line that starts with e, i or u, and releases have saved those with `\n`. They
/// avoided that only in a lesson's texts, after an odd number of runs of dollar signs.
fn is_short_command_meant(before: &str, opening: &str, field: StringKind) -> bool {
    let runs = before.split(|c| c != '$').filter(|run| !run.is_empty());
    opening != "$$" || (field == StringKind::LessonText && runs.count() % 2 == 1)
}

/// The inside of a string in double quotes, escaped so that TOML reads it as it was meant.
pub fn as_meant(inside: &str, field: StringKind) -> String {
    let formulas = formulas(&with_sure_line_breaks(inside));
    let formula_at = |at: usize| {
        let next = formulas.partition_point(|(range, _)| range.end <= at);
        formulas.get(next).filter(|(range, _)| range.contains(&at))
    };

    // Which backslashes begin a LaTeX command.
    let is_sure = |at: usize| is_surely_latex(&inside[at + 1..], formula_at(at).is_some());
    let has_latex = backslashes(inside).any(is_sure);
    let mut commands = Vec::new();
    for at in backslashes(inside) {
        let is_latex = match (inside[at + 1..].strip_prefix('n'), formula_at(at)) {
            (Some(line), Some((range, opening))) if field != StringKind::PlainCaption => {
                spells_a_command(line)
                    && (has_latex
                        || word(line).len() > 1
                        || is_short_command_meant(&inside[..range.start], opening, field))
            }
            _ => is_sure(at),
        };
        if is_latex {
            commands.push(at);
        }
    }

    // In a formula whose commands have one backslash, `\\` is LaTeX's line break and stays two.
    let has_command = |range: &Range<usize>| {
        let next = commands.partition_point(|command| *command < range.start);
        commands
            .get(next)
            .is_some_and(|command| range.contains(command))
    };
    let is_in_raw_formula = |at: usize| formula_at(at).is_some_and(|(range, _)| has_command(range));

    // Escape those backslashes, and any quote.
    let mut meant = String::new();
    let mut copied = 0;
    for at in unescaped(inside) {
        let rest = &inside[at..];
        let added = if rest.starts_with('"') || commands.binary_search(&at).is_ok() {
            r"\"
        } else if rest.starts_with(r"\\") && is_in_raw_formula(at) {
            r"\\"
        } else {
            continue;
        };
        meant.extend([&inside[copied..at], added]);
        copied = at;
    }
    meant + &inside[copied..]
}

/// `inside` with each `\n` that is surely a line break turned into one, because a `$` formula ends with its line.
/// Every position is kept.
fn with_sure_line_breaks(inside: &str) -> String {
    let mut lines = inside.as_bytes().to_vec();
    for at in backslashes(inside) {
        if inside[at + 1..]
            .strip_prefix('n')
            .is_some_and(|line| !spells_a_command(line))
        {
            lines[at..at + 2].copy_from_slice(b" \n");
        }
    }
    String::from_utf8_lossy(&lines).into_owned()
}

/// A command that may have been read as a line break in a `$$` formula of `text`, such as `\ne`.
pub fn doubtful_command(text: &str) -> Option<String> {
    let mut displayed = formulas(text)
        .into_iter()
        .filter(|(_, opening)| *opening == "$$");
    displayed.find_map(|(range, _)| {
        let formula = &text[range];
        let mut breaks = formula
            .match_indices('\n')
            .map(|(at, _)| formula.split_at(at));
        // Whoever puts a formula on lines of its own also ends it with a line break.
        let (_, after) = breaks.find(|(before, after)| {
            spells_a_command(&after[1..]) && (before.ends_with(' ') || !formula.ends_with('\n'))
        })?;
        Some(format!("\\n{}", word(&after[1..])))
    })
}
