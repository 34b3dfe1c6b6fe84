//! A user's own caption, in any script and perhaps with formulas. Parley shapes it, orders it and
//! breaks it into lines.

use std::borrow::Cow;
use std::ops::Range;
use std::rc::Rc;
use std::sync::Arc;

use kurbo::Point;
use parley::{
    Alignment, AlignmentOptions, FontContext, FontFamily, FontFamilyName, FontFeatures,
    GenericFamily, InlineBox, InlineBoxKind, Language, Layout, LayoutContext, OverflowWrap,
    PositionedLayoutItem, StyleProperty,
};

use super::fallback;
use super::font::{Font, MIDDLE_TO_BASELINE};
use super::formula::Formula;
use super::glyphs::{Glyph, Lettering, Run};
use crate::error::Result;
use crate::figure::{Color, Face, Set, Text};

/// The size at which text is laid out. Everything is then divided by it.
const EM: f32 = 100.0;
/// The least room above and below the middle of a line, in shares of its size. Thai stacks its marks.
const REACH: f64 = 0.72;
/// What stands in the text for a formula, so that its line and its direction are found as a word's are.
const STAND_IN: char = '\u{2060}';

/// One line, at size 1.
pub struct Line {
    pub text: Text,
    /// From the left end of its baseline, which is the paragraph's left edge.
    pub lettering: Arc<Lettering>,
    pub width: f64,
    /// The room that it needs above and below the middle of its capitals.
    pub reach: (f64, f64),
}

/// A formula, and where in the paragraph's words it stands.
struct Inline {
    at: usize,
    source: String,
    formula: Rc<Formula>,
}

/// A line of the caption as it was typed, parted into words and formulas.
#[derive(Default)]
pub struct Paragraph {
    words: String,
    formulas: Vec<Inline>,
}

/// The paragraphs of a caption. With `math`, it may have formulas as LaTeX marks them.
pub fn paragraphs(caption: &str, math: bool) -> Result<Vec<Paragraph>> {
    let texts = if math {
        super::latex::paragraphs(caption)?
    } else {
        caption.lines().map(Text::literal).collect()
    };
    Ok(texts.into_iter().map(Paragraph::new).collect())
}

impl Paragraph {
    fn new(text: Text) -> Self {
        let mut paragraph = Self::default();
        for (face, part) in text.spans {
            let Set::Formula(formula) = face.set(&part) else {
                paragraph.words += &part;
                continue;
            };
            paragraph.words.push(STAND_IN);
            paragraph.formulas.push(Inline {
                at: paragraph.words.len(),
                source: part,
                formula,
            });
            paragraph.words.push(STAND_IN);
        }
        paragraph
    }

    /// Han characters are drawn differently in each language, which the letters round them tell.
    fn language(&self) -> Option<Language> {
        let has = |letters: Range<char>| self.words.chars().any(|c| letters.contains(&c));
        let tag = if has('\u{3040}'..'\u{3100}') {
            "ja"
        } else if has('\u{ac00}'..'\u{d7b0}') {
            "ko"
        } else {
            return None;
        };
        Language::parse(tag).ok()
    }

    fn lay_out(&self, fonts: &mut FontContext, families: &[String], width: f64) -> Layout<()> {
        let mut context = LayoutContext::new();
        let mut builder = context.ranged_builder(fonts, &self.words, 1.0, false);
        // The system's plain faces come before its first choice for a script, which may be an ornate one.
        let named = families.iter().map(|name| FontFamilyName::named(name));
        let names = named
            .chain([FontFamilyName::Generic(GenericFamily::SansSerif)])
            .collect();
        builder.push_default(StyleProperty::FontFamily(FontFamily::List(Cow::Owned(
            names,
        ))));
        builder.push_default(StyleProperty::FontSize(EM));
        builder.push_default(StyleProperty::Locale(self.language()));
        builder.push_default(StyleProperty::OverflowWrap(OverflowWrap::Anywhere));
        // Inter would turn "->" into an arrow, and a caption must come out as it was typed. Other
        // scripts need their contextual forms.
        for run in self
            .words
            .split(|c: char| !c.is_ascii())
            .filter(|run| run.contains(|c: char| c.is_ascii_graphic()))
        {
            let from = run.as_ptr().addr() - self.words.as_ptr().addr();
            builder.push(
                StyleProperty::FontFeatures(FontFeatures::from("\"calt\" 0")),
                from..from + run.len(),
            );
        }
        for (id, Inline { at, formula, .. }) in (0..).zip(&self.formulas) {
            let width = formula.width as f32 * EM;
            builder.push_inline_box(InlineBox {
                id,
                kind: InlineBoxKind::InFlow,
                index: *at,
                width,
                height: 0.0,
            });
        }
        let mut layout = builder.build(&self.words);
        layout.break_all_lines(Some(width as f32 * EM));
        layout.align(Alignment::Start, AlignmentOptions::default());
        layout
    }

    /// The paragraph's lines, where the room is `width` times the size of the text.
    ///
    /// # Errors
    /// If no font has one of its characters.
    pub fn lines(&self, width: f64, ink: Color) -> Result<Vec<Line>> {
        let layout = fallback::with_fonts(&self.words, |fonts, mut families| {
            let layout = self.lay_out(fonts, &families, width);
            let missing = fallback::missing(&self.words, &layout);
            let layout = if missing.is_empty() {
                layout
            } else {
                families.extend(fallback::families_with(fonts, missing)?);
                self.lay_out(fonts, &families, width)
            };
            // A font that has a character may still lack what it makes together with its neighbours.
            fallback::check(&self.words, &layout).map(|()| layout)
        })?;
        Ok(layout.lines().map(|line| self.line(&line, ink)).collect())
    }

    fn line(&self, line: &parley::Line<'_, ()>, ink: Color) -> Line {
        let em = |length: f32| f64::from(length / EM);
        let (mut lettering, mut reach, mut width) = (Lettering::default(), (REACH, REACH), 0.0_f64);
        let mut inlines = Vec::new();
        let mut last_run = None;
        for item in line.items() {
            match item {
                // A run comes once for each style in it, and is taken whole the first time.
                PositionedLayoutItem::GlyphRun(part)
                    if last_run.replace(part.run().index()) != Some(part.run().index()) =>
                {
                    lettering
                        .runs
                        .extend(self.run(part.run(), em(part.offset()), ink));
                }
                PositionedLayoutItem::GlyphRun(_) => {}
                PositionedLayoutItem::InlineBox(place) => {
                    let inline = &self.formulas[place.id as usize];
                    lettering.add_formula(&inline.formula, em(place.x), ink);
                    reach.0 = reach.0.max(inline.formula.above - MIDDLE_TO_BASELINE + 0.1);
                    reach.1 = reach.1.max(inline.formula.below + MIDDLE_TO_BASELINE + 0.1);
                    width = width.max(em(place.x) + inline.formula.width);
                    inlines.push(inline);
                }
            }
        }
        inlines.sort_by_key(|inline| inline.at);
        let range = line.text_range();
        let (mut text, mut from) = (Text::default(), range.start.min(self.words.len()));
        let words = |from: usize, to: usize| {
            self.words
                .get(from..to)
                .unwrap_or_default()
                .replace(STAND_IN, "")
        };
        for inline in inlines {
            text.spans.extend([
                (Face::Words, words(from, inline.at)),
                (Face::Tex, inline.source.clone()),
            ]);
            from = inline.at;
        }
        text.spans
            .push((Face::Words, words(from, range.end).trim_end().into()));
        text.spans.retain(|(_, part)| !part.is_empty());
        Line {
            text,
            lettering: Arc::new(lettering),
            width,
            reach,
        }
    }

    fn run(&self, run: &parley::Run<'_, ()>, x: f64, ink: Color) -> Option<Run> {
        let (range, em) = (run.text_range(), |length: f32| f64::from(length / EM));
        let mut glyphs = Vec::new();
        for cluster in run.visual_clusters() {
            let source = cluster.text_range();
            glyphs.extend(cluster.glyphs().map(|glyph| Glyph {
                id: glyph.id,
                advance: em(glyph.advance),
                offset: (em(glyph.x), -em(glyph.y)),
                source: source.start - range.start..source.end - range.start,
            }));
        }
        // The letters that a ligature has swallowed belong to its glyph.
        let starts: Vec<usize> = glyphs.iter().map(|glyph| glyph.source.start).collect();
        for Glyph { source, .. } in &mut glyphs {
            let later = starts.iter().copied().filter(|start| *start > source.start);
            source.end = later.min().unwrap_or(range.len());
        }
        Some(Run {
            text: self.words.get(range)?.into(),
            font: Font::chosen(run)?,
            color: ink,
            origin: Point::new(x, 0.0),
            size: 1.0,
            glyphs,
        })
    }
}
