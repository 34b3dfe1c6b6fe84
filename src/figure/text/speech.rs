//! Text as a screen reader is to say it, with the formulas in words.

use super::token::{Token, first_token, leading};
use super::unicode::{self, lowered};
use super::{Text, TextStyle};
use crate::message::{Message, msg};

/// What each sign is called. A longer one stands before any that it starts with.
static SIGNS: [(&str, Message); 27] = [
    ("r_{cov}", msg!("spoken-covering-radius")),
    ("r_(cov)", msg!("spoken-covering-radius")),
    ("r_cov", msg!("spoken-covering-radius")),
    ("{pa}", msg!("spoken-fractional-part")),
    ("max", msg!("spoken-max")),
    ("min", msg!("spoken-min")),
    ("=", msg!("spoken-equals")),
    ("≈", msg!("spoken-about")),
    ("≠", msg!("spoken-not-equal")),
    ("<", msg!("spoken-less")),
    (">", msg!("spoken-greater")),
    ("≤", msg!("spoken-at-most")),
    ("≥", msg!("spoken-at-least")),
    ("+", msg!("spoken-plus")),
    ("−", msg!("spoken-minus")),
    ("-", msg!("spoken-minus")),
    ("×", msg!("spoken-times")),
    ("·", msg!("spoken-times")),
    ("⋅", msg!("spoken-times")),
    ("/", msg!("spoken-over")),
    ("√", msg!("spoken-root")),
    ("°", msg!("spoken-degrees")),
    ("_", msg!("spoken-sub")),
    ("^", msg!("spoken-power")),
    ("(", msg!("spoken-open")),
    (")", msg!("spoken-close")),
    ("|", msg!("spoken-bar")),
];
/// Letters in a row are a product, and are said one by one, unless they spell one of these.
const FUNCTIONS: [&str; 8] = ["arctan", "sin", "cos", "tan", "gcd", "log", "mod", "fold"];

/// Whether `sign` is a root or a bracket that is multiplied by what ends in `before`. A letter before a bracket is a
/// function, as in R(L).
fn is_factor_after(before: Option<char>, sign: &str) -> bool {
    let Some(before) = before else { return false };
    let ends_number = before.is_numeric() || before == ')';
    match sign {
        "√" => ends_number || before.is_alphabetic(),
        "(" => ends_number && lowered(before).is_none(),
        _ => false,
    }
}

/// The words for the first sign, name or number of `source`, and what follows it.
fn first_words(source: &str) -> Option<(String, &str)> {
    if let Some((sign, name)) = SIGNS.iter().find(|(sign, _)| source.starts_with(sign)) {
        return Some((name.to_string(), &source[sign.len()..]));
    }
    if let Some(name) = FUNCTIONS.into_iter().find(|name| source.starts_with(name)) {
        return Some((name.into(), &source[name.len()..]));
    }
    if let (index, rest) = leading(source, |c| lowered(c).is_some())
        && !index.is_empty()
    {
        let index: String = index.chars().filter_map(lowered).collect();
        return Some((formula(&format!("_{index}")), rest));
    }

    let (token, rest) = first_token(source)?;
    let words = match token {
        Token::Power(power) if power == "2" => msg!("spoken-squared").to_string(),
        Token::Power(power) => formula(&format!("^{power}")),
        Token::Number(digits, Some(power)) => formula(&format!("{digits}×10^{power}")),
        Token::Number(digits, None) => digits.into(),
        Token::Tinted { inside, .. } | Token::Subscript(inside) => formula(inside),
        Token::Sign('{' | '}' | ' ') => String::new(),
        Token::Sign(sign) => sign.into(),
    };
    Some((words, rest))
}

/// A formula that is written in Unicode, such as `1/(2√89)`.
fn formula(mut source: &str) -> String {
    let mut words: Vec<String> = Vec::new();
    // The last character that was said, unless it ended the name of a function.
    let mut before = None;
    while let Some((said, rest)) = first_words(source) {
        let written = &source[..source.len() - rest.len()];
        if is_factor_after(before, written) {
            words.push(msg!("spoken-times").to_string());
        }
        if !said.is_empty() {
            words.push(said);
            before = if FUNCTIONS.contains(&written) {
                None
            } else {
                written.chars().next_back()
            };
        }
        source = rest;
    }
    words.join(" ").replace(" ,", ",").replace(" ;", ";")
}

/// A user's TeX. What stands in `\text` is left as it is.
fn tex(source: &str) -> String {
    let mut said = Vec::new();
    let mut rest = source;
    while let Some((before, after)) = rest.split_once("\\text{")
        && let Some((words, after)) = after.split_once('}')
        && before.matches('{').count() == before.matches('}').count()
        && !before.ends_with(['_', '^'])
    {
        said.extend([formula(&unicode::from_tex(before)), words.trim().into()]);
        rest = after;
    }
    said.push(formula(&unicode::from_tex(rest)));
    said.join(" ").trim().into()
}

impl Text {
    /// In the thread's language.
    pub fn spoken(&self) -> String {
        let mut said = String::new();
        for (index, (face, part)) in self.spans.iter().enumerate() {
            let written = Self::of(*face, part).to_string();
            let words = match face {
                // The sentence that says what the braces mean must not use that meaning.
                TextStyle::Maths
                    if part == "{pa}"
                        && self.spans[index..].iter().any(|(_, later)| later == "pa") =>
                {
                    msg!("spoken-in-braces").to_string()
                }
                TextStyle::Tex => tex(part),
                TextStyle::Maths | TextStyle::Display => formula(&written),
                _ => written,
            };

            // A symbol may follow its own name, as in "the covering radius r_cov". The name is said once.
            let is_repeat = face.is_maths()
                && words.chars().count() > 8
                && said
                    .trim_end()
                    .to_lowercase()
                    .ends_with(&words.to_lowercase());
            if is_repeat {
                said.truncate(said.trim_end().len());
            } else {
                said += &words;
            }
        }
        said
    }
}

#[test]
fn formulas_are_said_in_words() {
    for (written, said) in [
        ("r_{cov} ≈ 0.089", "the covering radius is about 0.089"),
        ("W_{1,1}", "W sub 1, 1"),
        (
            "1/(2√89)",
            "1 over open bracket 2 times the square root of 89 close bracket",
        ),
        (
            "p² + q² > 3×10⁻⁷",
            "p squared plus q squared is greater than 3 times 10 to the power minus 7",
        ),
        ("2e-7", "2 times 10 to the power minus 7"),
        ("cos θ", "cos θ"),
        ("R(L)", "R open bracket L close bracket"),
        ("2(p + q)", "2 times open bracket p plus q close bracket"),
        ("r√2", "r times the square root of 2"),
    ] {
        assert_eq!(Text::math(written).spoken(), said);
    }
    assert_eq!(
        Text::from(msg!("theorem-fractional-part")).spoken(),
        "Here p a in braces is the fractional part of p a."
    );
    assert_eq!(
        Text::from(msg!("theorem-singular-measured")).spoken(),
        "The covering radius is measured."
    );
    // A user's own double brackets hold no colour.
    assert_eq!(formula("⟦a+b+c+d⟧"), "⟦ a plus b plus c plus d ⟧");
    let help = Text::from(msg!("help-the-idea-text")).spoken();
    assert!(help.ends_with("larger than the covering radius."), "{help}");
    for (written, said) in [
        ("\\frac12", "1 over 2"),
        (
            "r_\\mathrm{cov} \\le x_1",
            "the covering radius is at most x sub 1",
        ),
        ("x_{1+2}", "x sub 1 plus 2"),
        ("pa \\text{ is whole}", "p a is whole"),
        (
            "\\sqrt{2} \\cdot 30^\\circ",
            "the square root of 2 times 30 degrees",
        ),
    ] {
        assert_eq!(Text::of(TextStyle::Tex, written).spoken(), said);
    }
}
