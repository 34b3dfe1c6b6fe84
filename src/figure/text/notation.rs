//! The program's own mathematics, as plain text and as TeX.
//!
//! A formula is written once, as it would be typed: `max({pa}, 1 − {pa})/√(p² + q²)`. Braces are the
//! fractional part, except after `_`, where they hold a subscript. A word needs none, as in `r_cov`.
//! In a displayed formula a `/` builds
//! a fraction of what stands between it and the nearest spaces. Three or more small letters in a row are
//! one of TeX's operators, such as `cos`, and any other sign is typed as itself, such as `α` or `≤`.
//! [`tinted`] gives a part a colour.

use crate::figure::Color;
use crate::model::number::raised;

const TINT: [char; 2] = ['⟦', '⟧'];
/// A colour follows the opening bracket as `#rrggbb`.
const COLOR_LENGTH: usize = 7;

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
    while let Some(c) = source.chars().next() {
        source = if let Some((inside, rest)) = group(source).filter(|_| c == TINT[0]) {
            text += &plain(&inside[COLOR_LENGTH..]);
            rest
        } else if let Some((inside, rest)) =
            subscript(source).filter(|(inside, _)| !inside.contains([',', '+', '−']))
        {
            text.extend(["_", inside]);
            rest
        } else {
            text.push(c);
            &source[c.len_utf8()..]
        };
    }
    text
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
fn group(source: &str) -> Option<(&str, &str)> {
    let inside = source.strip_prefix(['(', '[', '{', TINT[0]])?;
    let (end, closing) = outermost(source).nth(1)?;
    Some((
        &source[source.len() - inside.len()..end],
        &source[end + closing.len_utf8()..],
    ))
}

fn subscript(source: &str) -> Option<(&str, &str)> {
    let rest = source.strip_prefix('_')?;
    let word = Some(leading(rest, |c| c.is_ascii_lowercase()));
    group(rest).or(word.filter(|(word, _)| !word.is_empty()))
}

/// `source` cut after its first characters that pass `test`.
fn leading(source: &str, test: impl Fn(char) -> bool) -> (&str, &str) {
    source.split_at(source.find(|c| !test(c)).unwrap_or(source.len()))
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
    let first = source.chars().next()?;
    if let Some((inside, rest)) = group(source) {
        return Some((bracketed(first, inside, is_displayed), rest));
    }
    if let Some((inside, rest)) = subscript(source) {
        let is_a_word = inside.len() > 1 && inside.chars().all(|c| c.is_ascii_alphabetic());
        let inside = if is_a_word {
            format!(r"\mathrm{{{inside}}}")
        } else {
            tex(inside, false)
        };
        return Some((format!("_{{{inside}}}"), rest));
    }
    if let Some(under) = source.strip_prefix('√') {
        let (inside, rest) = match group(under) {
            Some((inside, rest)) if under.starts_with('(') => (tex(inside, is_displayed), rest),
            _ => atom(under, is_displayed).unwrap_or_default(),
        };
        return Some((format!(r"\sqrt{{{inside}}}"), rest));
    }
    if raised(first).is_some() {
        let (power, rest) = leading(source, |c| raised(c).is_some());
        let power: String = power.chars().filter_map(raised).collect();
        return Some((format!("^{{{power}}}"), rest));
    }
    if first.is_ascii_digit() {
        return Some(number(source));
    }
    if let (name, rest) = leading(source, |c| c.is_ascii_lowercase())
        && name.len() >= 3
    {
        return Some((format!(r"\{name} "), rest));
    }
    let sign = match (first, symbol(first)) {
        ('%', _) => r"\%".into(),
        (_, Some(name)) => format!("{name} "),
        // `RaTeX` knows hundreds more by their Unicode.
        _ => first.into(),
    };
    Some((sign, &source[first.len_utf8()..]))
}

fn bracketed(opening: char, inside: &str, is_displayed: bool) -> String {
    let [left, right] = match opening {
        '(' => ["(", ")"],
        '[' => ["[", "]"],
        '{' => [r"\{", r"\}"],
        _ => {
            let (color, inside) = inside.split_at(COLOR_LENGTH);
            return format!(r"\textcolor{{{color}}}{{{}}}", tex(inside, is_displayed));
        }
    };
    let inside = tex(inside, is_displayed);
    if inside.contains(r"\frac") {
        format!(r"\left{left}{inside}\right{right}")
    } else {
        format!("{left}{inside}{right}")
    }
}

/// A number, where `2e-7` becomes 2 × 10⁻⁷.
fn number(source: &str) -> (String, &str) {
    let (digits, rest) = leading(source, |c| c.is_ascii_digit() || c == '.');
    match rest
        .strip_prefix('e')
        .map(|power| leading(power, |c| c.is_ascii_digit() || c == '-'))
    {
        Some((power, rest)) if !power.is_empty() => {
            (format!(r"{digits}\times 10^{{{power}}}"), rest)
        }
        _ => (digits.into(), rest),
    }
}
