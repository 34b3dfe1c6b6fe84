//! The program's own mathematics, as plain text and as TeX.
//!
//! A formula is written once, as it would be typed: `max({pa}, 1 − {pa})/√(p² + q²)`. Braces are the
//! fractional part, except after `_`, where they hold a subscript. A word needs none, as in `r_cov`.
//! In a displayed formula a `/` builds
//! a fraction of what stands between it and the nearest spaces. Three or more small letters in a row are
//! one of TeX's operators, such as `cos`, and any other sign is typed as itself, such as `α` or `≤`.
//! [`tinted`] gives a part a colour.

use super::token::{TINT, Token, first_token, group, leading, outermost};
use crate::figure::Color;

/// The Greek letters and the signs that plain TeX has names for.
const SYMBOLS: &str = r"α\alpha β\beta γ\gamma δ\delta ε\varepsilon ζ\zeta η\eta θ\theta ι\iota κ\kappa λ\lambda μ\mu µ\mu ν\nu ξ\xi
    οo π\pi ρ\rho σ\sigma ς\varsigma τ\tau υ\upsilon φ\varphi ϕ\phi χ\chi ψ\psi ω\omega Γ\Gamma Δ\Delta Θ\Theta Λ\Lambda Ξ\Xi Π\Pi
    Σ\Sigma Υ\Upsilon Φ\Phi Ψ\Psi Ω\Omega √\surd ≈\approx ≤\leq ≥\geq ≠\neq ×\times ÷\div ±\pm −- ·\cdot ⋅\cdot ∞\infty →\rightarrow
    ←\leftarrow ↔\leftrightarrow ∈\in ⊂\subset ∪\cup ∩\cap ⌈\lceil ⌉\rceil ⌊\lfloor ⌋\rfloor …\ldots •\bullet °{}^\circ ′{}'
    ½\frac12 ⅓\frac13 ⅔\frac23 ¼\frac14 ¾\frac34 ₀{}_0 ₁{}_1 ₂{}_2 ₃{}_3 ₄{}_4 ₅{}_5 ₆{}_6 ₇{}_7 ₈{}_8 ₉{}_9 << >> ||";

/// What TeX writes for a character that it has in mathematics only.
pub fn symbol(c: char) -> Option<&'static str> {
    SYMBOLS
        .split_whitespace()
        .find_map(|entry| entry.strip_prefix(c))
}

/// Part of a formula, in the colour of what it measures in the picture.
pub fn tinted(Color([r, g, b, _]): Color, part: impl std::fmt::Display) -> String {
    format!("{}#{r:02X}{g:02X}{b:02X}{part}{}", TINT[0], TINT[1])
}

/// A formula for a terminal or a screen reader.
pub fn plain(mut source: &str) -> String {
    let mut text = String::new();
    while let Some((token, rest)) = first_token(source) {
        match token {
            Token::Tinted { inside, .. } => text += &plain(inside),
            Token::Subscript(inside) if !inside.contains([',', '+', '−']) => {
                text.extend(["_", inside]);
            }
            _ => text += &source[..source.len() - rest.len()],
        }
        source = rest;
    }
    text
}

/// Strips the brackets round a whole operand, which a fraction bar or a root sign makes needless.
fn operand(source: &str) -> &str {
    match group(source) {
        Some((inside, "")) if source.starts_with('(') => inside,
        _ => source,
    }
}

/// The formula as TeX that needs no package but `xcolor`'s `\textcolor`. A sign that plain TeX lacks is
/// left as it is.
pub fn tex(source: &str, is_displayed: bool) -> String {
    let spaces = outermost(source)
        .filter(|(_, c)| *c == ' ')
        .map(|(at, _)| at);
    let mut from = 0;
    let mut terms = Vec::new();
    for to in spaces.chain([source.len()]) {
        let term = source[from..to].trim_start();
        from = to;
        let (term, comma) = term.split_at(term.trim_end_matches(',').len());
        terms.push(match outermost(term).find(|(_, c)| *c == '/') {
            Some((at, _)) if is_displayed => {
                let [above, below] =
                    [&term[..at], &term[at + 1..]].map(|part| tex(operand(part), true));
                format!(r"\frac{{{above}}}{{{below}}}{comma}")
            }
            _ => atoms(term, is_displayed) + comma,
        });
    }
    terms.join(" ")
}

fn atoms(mut source: &str, is_displayed: bool) -> String {
    let mut text = String::new();
    while let Some((atom, rest)) = atom(source, is_displayed) {
        text += &atom;
        source = rest;
    }
    text
}

/// The first symbol, number or bracket of `source` as TeX, and what follows it.
fn atom(source: &str, is_displayed: bool) -> Option<(String, &str)> {
    let (token, rest) = first_token(source)?;

    let text = match token {
        Token::Tinted { color, inside } => {
            format!(r"\textcolor{{{color}}}{{{}}}", tex(inside, is_displayed))
        }
        Token::Subscript(word)
            if word.len() > 1 && word.chars().all(|c| c.is_ascii_alphabetic()) =>
        {
            format!(r"_{{\mathrm{{{word}}}}}")
        }
        Token::Subscript(inside) => format!("_{{{}}}", tex(inside, false)),
        Token::Power(power) => format!("^{{{power}}}"),
        Token::Number(digits, Some(power)) => format!(r"{digits}\times 10^{{{power}}}"),
        Token::Number(digits, None) => digits.into(),
        Token::Sign('√') => {
            let (inside, rest) = match group(rest) {
                Some((inside, after)) if rest.starts_with('(') => {
                    (tex(inside, is_displayed), after)
                }
                _ => atom(rest, is_displayed).unwrap_or_default(),
            };
            return Some((format!(r"\sqrt{{{inside}}}"), rest));
        }
        Token::Sign('%') => r"\%".into(),
        Token::Sign(sign) => {
            if let Some((inside, rest)) = group(source) {
                return Some((bracketed(sign, &tex(inside, is_displayed)), rest));
            }

            if let (name, rest) = leading(source, |c| c.is_ascii_lowercase())
                && name.len() >= 3
            {
                return Some((format!(r"\{name} "), rest));
            }
            // `RaTeX` knows hundreds more by their Unicode.
            symbol(sign).map_or(sign.into(), |name| format!("{name} "))
        }
    };
    Some((text, rest))
}

fn bracketed(opening: char, inside: &str) -> String {
    let [left, right] = match opening {
        '(' => ["(", ")"],
        '[' => ["[", "]"],
        _ => [r"\{", r"\}"],
    };
    if inside.contains(r"\frac") {
        format!(r"\left{left}{inside}\right{right}")
    } else {
        format!("{left}{inside}{right}")
    }
}
