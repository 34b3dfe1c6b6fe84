//! Text as TeX source. Only commands that work in LaTeX's default fonts are used, so that a picture
//! can be pasted anywhere.

use super::glyphs;
use crate::error::Result;
use crate::figure::font::Font;
use crate::figure::formula::ENLARGEMENT;
use crate::figure::{Face, Scene, Text, notation};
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

/// What the picture's colours are called in TeX: this, and then six hexadecimal digits.
pub const COLOR: &str = "mower";

pub fn source(text: &Text) -> String {
    let span = |(face, part): &(Face, String)| {
        let words = || part.chars().filter_map(word_character).collect::<String>();
        let maths = |is_displayed| notation::tex(part, is_displayed).replace('#', COLOR);
        match face {
            Face::Words => words(),
            Face::Strong => format!("\\textbf{{{}}}", words()),
            Face::Maths => format!("${}$", maths(false)),
            Face::Display => format!("$\\displaystyle {}$", maths(true)),
        }
    };
    text.spans.iter().map(span).collect()
}

/// A factor on the text size that keeps a line within the width it was given in the bundled font.
/// TeX's capitals are wider than that font's, and its small letters narrower.
pub fn squeeze(text: &Text) -> f64 {
    /// How much wider TeX's bold is, and by how many letters a line may run into its margin.
    const BOLD: f64 = 1.15;
    const SLACK: f64 = 1.5;
    let of_letter = |c: char| {
        Font::REGULAR.advance(c.encode_utf8(&mut [0; 4]))
            * if c.is_lowercase() { 0.93 } else { 1.12 }
    };
    let of_span = |span: &(Face, String)| match span.0 {
        Face::Words => span.1.chars().map(of_letter).sum(),
        Face::Strong => BOLD * span.1.chars().map(of_letter).sum::<f64>(),
        Face::Maths | Face::Display => {
            Text {
                spans: vec![span.clone()],
            }
            .width(1.0)
                / ENLARGEMENT
        }
    };
    let (given, needed) = (text.width(1.0), text.spans.iter().map(of_span).sum::<f64>());
    if text.spans.iter().all(|(face, _)| face.is_maths()) {
        ENLARGEMENT
    } else if needed > given + SLACK {
        given / needed
    } else {
        1.0
    }
}
