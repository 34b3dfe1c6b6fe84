//! Text as TeX source. Only commands that work in LaTeX's default fonts are used, so that a picture
//! can be pasted anywhere.

use super::glyphs;
use crate::error::Result;
use crate::figure::{Face, Scene, Text, font};
use crate::model::number::raised;

/// Characters that TeX has in mathematics only.
const SYMBOLS: &str = r"α\alpha β\beta γ\gamma δ\delta ε\varepsilon ζ\zeta η\eta θ\theta ι\iota κ\kappa λ\lambda μ\mu µ\mu ν\nu ξ\xi
    οo π\pi ρ\rho σ\sigma ς\varsigma τ\tau υ\upsilon φ\varphi ϕ\phi χ\chi ψ\psi ω\omega Γ\Gamma Δ\Delta Θ\Theta Λ\Lambda Ξ\Xi Π\Pi
    Σ\Sigma Υ\Upsilon Φ\Phi Ψ\Psi Ω\Omega √\surd ≈\approx ≤\leq ≥\geq ≠\neq ×\times ÷\div ±\pm −- ·\cdot ⋅\cdot ∞\infty →\rightarrow
    ←\leftarrow ↔\leftrightarrow ∈\in ⊂\subset ∪\cup ∩\cap ⌈\lceil ⌉\rceil ⌊\lfloor ⌋\rfloor …\ldots •\bullet °{}^\circ ′{}'
    ½\frac12 ⅓\frac13 ⅔\frac23 ¼\frac14 ¾\frac34 ₀{}_0 ₁{}_1 ₂{}_2 ₃{}_3 ₄{}_4 ₅{}_5 ₆{}_6 ₇{}_7 ₈{}_8 ₉{}_9 << >> ||";

/// Characters that LaTeX reads from UTF-8 and builds in its default fonts.
const NATIVE: &str = "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØÙÚÛÜÝßàáâãäåæçèéêëìíîïñòóôõöøùúûüýÿĀāĂăĆćČčĎďĒēĖėĚěĞğĪīİıĹĺĽľŁłŃńŇňŌōŐőŒœŔŕŘřŚśŞşŠšŢţŤťŪūŮůŰűŸŹźŻżŽž¡¿–—‘’“”";

fn symbol(c: char) -> Option<&'static str> {
    SYMBOLS
        .split_whitespace()
        .find_map(|entry| entry.strip_prefix(c))
}

fn word_character(c: char) -> Option<String> {
    Some(match c {
        '#' | '%' | '&' => format!("\\{c}"),
        // The typewriter font is the one that has these as real characters.
        '\\' | '{' | '}' | '_' | '^' | '~' | '"' | '$' => {
            format!("{{\\ttfamily\\char{}}}", u32::from(c))
        }
        // Kept from joining into dashes, curly quotes or Spanish marks.
        '-' | '\'' | '`' | '!' | '?' | '–' | '‘' | '’' => format!("{c}\\kern0pt{{}}"),
        '\u{a0}' | '\u{2009}' | '\u{202f}' => "~".into(),
        _ => match (symbol(c), raised(c)) {
            (Some(symbol), _) => format!("${symbol}$"),
            (_, Some(plain)) => format!("${{}}^{{{plain}}}$"),
            _ if c == ' ' || c.is_ascii_graphic() || NATIVE.contains(c) => c.into(),
            _ => return None,
        },
    })
}

pub fn check(scene: &Scene) -> Result<()> {
    glyphs::check_with(scene, "TeX", "change the caption, or export a PDF", |c| {
        word_character(c).is_some()
    })
}

/// The program's own mathematics, with roots and exponents built properly.
fn maths(source: &str) -> String {
    let mut tex = String::new();
    let mut rest = source.chars().peekable();
    while let Some(c) = rest.next() {
        if c == '√' && rest.peek().is_some_and(char::is_ascii_digit) {
            tex += "\\sqrt{";
            tex.extend(std::iter::from_fn(|| rest.next_if(char::is_ascii_digit)));
            tex += "}";
        } else if let Some(first) = raised(c) {
            tex.extend(['^', '{', first]);
            tex.extend(std::iter::from_fn(|| {
                rest.next_if(|c| raised(*c).is_some()).and_then(raised)
            }));
            tex += "}";
        } else if let Some(symbol) = symbol(c) {
            tex.extend([symbol, " "]);
        } else {
            tex.push(c);
        }
    }
    tex
}

pub fn source(text: &Text) -> String {
    let mut tex = String::new();
    for group in text
        .spans
        .chunk_by(|a, b| (a.0 == Face::Words) == (b.0 == Face::Words))
    {
        let fence = if group[0].0 == Face::Words { "" } else { "$" };
        tex += fence;
        for (face, part) in group {
            match face {
                Face::Words => tex.extend(part.chars().filter_map(word_character)),
                Face::Maths => tex += &maths(part),
                Face::Subscript if part.chars().all(char::is_alphabetic) => {
                    tex.extend(["_{\\mathrm{", part, "}}"]);
                }
                Face::Subscript => tex.extend(["_{", part, "}"]),
            }
        }
        tex += fence;
    }
    tex
}

/// A factor on the text size that keeps a line within the width it was given in the bundled font.
/// TeX's capitals are wider than that font's, and its small letters narrower.
pub fn squeeze(text: &Text) -> f64 {
    let plain = text.to_string();
    let width = |c: char| {
        font::advance(c.encode_utf8(&mut [0; 4])) * if c.is_lowercase() { 0.93 } else { 1.12 }
    };
    let excess = plain.chars().map(width).sum::<f64>() - font::advance(&plain);
    if excess > 1.5 {
        font::advance(&plain) / (font::advance(&plain) + excess)
    } else {
        1.0
    }
}
