//! Formulas as TeX, as plain text, and broken into lines.

use crate::figure::text::notation::{plain, tex, tinted};
use crate::figure::text::{Font, paragraphs};
use crate::figure::{Color, Text, TextStyle};

#[test]
fn plain_notation_becomes_real_tex() {
    let squeezed = |tex: String| tex.replace(' ', "");
    for (source, wanted) in [
        (
            "r_{cov} = max({pa}, 1 − {pa})/√(p² + q²)",
            r"r_{\mathrm{cov}}=\frac{\max(\{pa\},1-\{pa\})}{\sqrt{p^{2}+q^{2}}}",
        ),
        (
            "21/(25√89) ≈ 4×10⁻¹²",
            r"\frac{21}{25\sqrt{89}}\approx4\times10^{-12}",
        ),
        (
            "[(i − 1)/p, i/p]",
            r"\left[\frac{i-1}{p},\frac{i}{p}\right]",
        ),
        ("λ_{B,i,−} = 1.5e-30", r"\lambda_{B,i,-}=1.5\times10^{-30}"),
    ] {
        assert_eq!(squeezed(tex(source, true)), wanted);
    }
    assert_eq!(squeezed(tex("1/(2√89)", false)), r"1/(2\sqrt{89})");
}

#[test]
fn a_tint_colours_its_part_and_is_not_read_aloud() {
    let blue = Color([0, 0, 200, 255]);
    let source = format!("{}/W_{{1,2}} = r_{{cov}}", tinted(blue, "{pa}"));
    assert_eq!(plain(&source), "{pa}/W_{1,2} = r_cov");
    let formula = Text::displayed(&source).line();
    let blues = formula.runs.iter().filter(|run| run.color == Some(blue));
    assert_eq!(blues.map(|run| &*run.text).collect::<String>(), "{pa}");
    assert_eq!(formula.rules.len(), 1);
}

#[test]
fn no_line_breaks_inside_a_number_or_runs_over() {
    let text = with_math("Of 301,834 points $d(A, PS) ≈ 0.08904 = r_{cov}$ is least.");
    for width in (20..400).step_by(7).map(f64::from) {
        let lines = text.rows(14.0, width);
        assert!(
            lines
                .iter()
                .all(|row| row.line.width * row.size <= width + 1e-6)
        );
        for whole in ["301,834", "0.08904", "r_cov", "d(A, PS)"] {
            assert!(
                lines
                    .iter()
                    .any(|row| row.line.text.to_string().contains(whole)),
                "{whole} at {width}"
            );
        }
    }
}

#[test]
fn a_font_that_is_loaded_again_is_not_kept_again() {
    let load = |font: Font| {
        let copy = parley::fontique::Blob::from(font.bytes().to_vec());
        Font::of_file(&parley::FontData::new(copy, 0), Vec::new()).unwrap()
    };
    let [thai, signs] = Font::FALLBACKS;
    assert!(load(thai) == load(thai) && load(thai) != load(signs));
}

#[test]
fn a_formula_keeps_its_brackets_and_its_full_stop_on_its_line() {
    let typed = paragraphs(
        "A blade ($r$) misses less than $\\frac12$. Then it stops.",
        true,
    )
    .unwrap();
    let own = with_math("A blade ($r$) misses less than $1/2$. Then it stops.");
    for (text, width) in [&typed[0], &own]
        .into_iter()
        .flat_map(|text| (20..400).map(move |width| (text, width)))
    {
        for row in text.rows(14.0, width.into()) {
            let line = row.line.text.to_string();
            assert!(
                !line.starts_with([')', '.', ' ']) && !line.ends_with(['(', ' ']),
                "{line:?} at {width}"
            );
        }
    }
}

#[test]
fn a_caption_and_a_sentence_of_the_same_words_get_the_same_glyphs() {
    let glyphs = |text: &Text| -> Vec<_> {
        let line = text.line();
        let mut glyphs = Vec::new();
        for run in &line.runs {
            glyphs.extend(run.places());
        }
        glyphs
    };
    let source = "AVery fine -> 1920x1080 lawn, with $x + 1$ in it.";
    let own = with_math(source);
    let typed = paragraphs(source, true).unwrap();
    assert_eq!(glyphs(&own), glyphs(&typed[0]));
    // Inter's arrow and its sign for times would each stand for what was typed.
    let ids: Vec<u32> = glyphs(&own).into_iter().map(|(id, _)| id).collect();
    assert!(
        "->x"
            .chars()
            .all(|c| ids.contains(&Font::REGULAR.glyph(c).unwrap()))
    );
}

#[test]
fn a_sign_or_an_operator_that_no_view_uses_yet_is_set_as_tex_would() {
    let glyphs = |text: Text| -> Vec<_> {
        text.line()
            .runs
            .iter()
            .map(|run| (run.font, run.places().collect::<Vec<_>>()))
            .collect()
    };
    for (own, tex) in [
        ("cos α ≠ tan(φ)", r"\cos\alpha\neq\tan(\varphi)"),
        ("⌊x⌋ − 1 ≤ y ∈ Ω", r"\lfloor x\rfloor-1\leq y\in\Omega"),
        ("u ⊥ v ≅ w", r"u\perp v\cong w"),
        ("±2 × π ≈ 6.2…", r"\pm2\times\pi\approx6.2\ldots"),
    ] {
        assert_eq!(
            glyphs(Text::of(TextStyle::Maths, own)),
            glyphs(Text::of(TextStyle::Tex, tex)),
            "{own}"
        );
    }
}

/// The program's own text, with formulas between `$` signs as in the catalogue.
fn with_math(source: &str) -> Text {
    let mut text = Text::default();
    for (index, part) in source.split('$').enumerate() {
        text.append(&if index % 2 == 0 {
            Text::verbatim(part)
        } else {
            Text::math(part)
        });
    }
    text
}
