//! Words in any script, with formulas among them. Parley shapes them, orders them and breaks them into
//! lines.

use std::cell::RefCell;
use std::ops::Range;
use std::sync::Arc;

use kurbo::{Point, Vec2};
use parley::StyleProperty::{
    FontFamily, FontFeatures, FontSize, FontWeight, LetterSpacing, Locale, OverflowWrap,
};
use parley::{FontContext, FontFamilyName, GenericFamily, Language, Layout, LayoutContext};

use super::line::Run;
use super::{Font, Glyph, Text, TextLine, TextStyle, fallback};
use crate::error::Result;

/// The size at which text is laid out. Everything is then divided by it.
const EM: f32 = 100.0;
/// What stands among the words for a formula: a character that joins its neighbours as a letter does, and
/// has no direction. Parley's own inline boxes would let a line break between `$r$` and its full stop.
const STAND_IN: char = '*';
/// What stands between a number and its unit. Parley may break a line at the ordinary no-break space, and
/// Inter's narrow one is too narrow, so it is widened.
const UNIT_SPACE: char = '\u{202f}';
/// Where a line may break between Thai words. It is left out of the lines, so that it is not copied with them.
const WORD_BREAK: char = '\u{200b}';
/// A word of more characters than this may be broken anywhere. A shorter one shrinks its line instead.
const LONGEST_WORD: usize = 24;

thread_local! {
    static LAYOUTS: RefCell<LayoutContext<()>> = RefCell::new(LayoutContext::new());
}

/// A part of a paragraph's words, or the stand-in for a formula.
struct Span {
    face: TextStyle,
    range: Range<usize>,
    formula: Option<Arc<TextLine>>,
}

/// A paragraph as Parley takes it: one string, with a stand-in for each formula.
pub struct ShapedParagraph {
    words: String,
    spans: Vec<Span>,
}

fn em(length: f32) -> f64 {
    f64::from(length / EM)
}

impl ShapedParagraph {
    /// `set` makes the glyphs of a formula.
    pub fn new(text: &Text, set: impl Fn(TextStyle, &str) -> Arc<TextLine>) -> Self {
        let mut words = String::new();
        let mut spans = Vec::new();
        for &(face, ref part) in &text.spans {
            let from = words.len();
            let formula = face.is_maths().then(|| set(face, part));
            match formula {
                Some(_) => words.push(STAND_IN),
                None => words.push_str(part),
            }
            let range = from..words.len();
            spans.push(Span {
                face,
                range,
                formula,
            });
        }
        Self { words, spans }
    }

    /// Its lines, where there is room for `max` times the text size.
    pub fn lines(&self, max: f64) -> Vec<TextLine> {
        let layout = self.layout(max);
        let line = |line| self.line(&line, layout.is_rtl());
        layout.lines().map(line).collect()
    }

    pub fn check(&self) -> Result<()> {
        fallback::check(&self.words, &self.layout(f64::INFINITY))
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

    /// The parts of the words between characters that are `dividers`, each with its place.
    fn parts(&self, dividers: fn(char) -> bool) -> impl Iterator<Item = (&str, Range<usize>)> {
        self.words.split(dividers).map(|part| {
            let from = part.as_ptr().addr() - self.words.as_ptr().addr();
            (part, from..from + part.len())
        })
    }

    fn layout(&self, max: f64) -> Layout<()> {
        let mut layout = fallback::shaped(&self.words, |fonts, families| {
            LAYOUTS.with_borrow_mut(|context| self.shape(context, fonts, families))
        });
        layout.break_all_lines(max.is_finite().then_some(max as f32 * EM));
        layout
    }

    fn shape(
        &self,
        context: &mut LayoutContext<()>,
        fonts: &mut FontContext,
        families: &[String],
    ) -> Layout<()> {
        let mut builder = context.ranged_builder(fonts, &self.words, 1.0, false);
        // The system's plain faces come before its first choice for a script, which may be an ornate one.
        let named = families.iter().map(|name| FontFamilyName::named(name));
        let names = named.chain([FontFamilyName::Generic(GenericFamily::SansSerif)]);
        builder.push_default(FontFamily(parley::FontFamily::List(names.collect())));
        builder.push_default(FontSize(EM));
        builder.push_default(Locale(self.language()));

        // Inter would turn "->" into an arrow, and text must come out as it was typed. Other scripts need
        // their contextual forms.
        for (part, range) in self.parts(|c| !c.is_ascii()) {
            if part.contains(|c: char| c.is_ascii_graphic()) {
                builder.push(FontFeatures("\"calt\" 0".into()), range);
            }
        }

        for (word, range) in self.parts(char::is_whitespace) {
            if word.chars().count() > LONGEST_WORD {
                builder.push(OverflowWrap(parley::OverflowWrap::Anywhere), range);
            }
        }

        for span in &self.spans {
            if let Some(formula) = &span.formula {
                // The stand-in is too small to take any room, and is spaced out to the formula's width.
                builder.push(FontSize(1e-3), span.range.clone());
                builder.push(LetterSpacing(formula.width as f32 * EM), span.range.clone());
            } else if matches!(span.face, TextStyle::Words | TextStyle::Strong)
                && self.words[span.range.clone()].starts_with(UNIT_SPACE)
            {
                let at = span.range.start;
                builder.push(LetterSpacing(0.12 * EM), at..at + UNIT_SPACE.len_utf8());
            }
            if matches!(span.face, TextStyle::Strong | TextStyle::TypedStrong) {
                builder.push(
                    FontWeight(parley::FontWeight::SEMI_BOLD),
                    span.range.clone(),
                );
            }
        }
        builder.build(&self.words)
    }

    fn formula_at(&self, at: usize) -> Option<&TextLine> {
        let span = self.spans.iter().find(|span| span.range.contains(&at))?;
        span.formula.as_deref()
    }

    fn line(&self, broken: &parley::Line<'_, ()>, is_rtl: bool) -> TextLine {
        // The spaces at which it was broken are no part of it.
        let start = broken.text_range().start;
        let end = start
            + self
                .words
                .get(broken.text_range())
                .map_or(0, |words| words.trim_end().len());

        let mut line = TextLine {
            is_rtl,
            ..TextLine::default()
        };

        // The line's text, for a screen reader and for copying.
        for Span {
            face,
            range,
            formula,
        } in &self.spans
        {
            let part = range.start.max(start)..range.end.min(end);
            match formula {
                _ if part.is_empty() => {}
                Some(formula) => line.text.append(&formula.text),
                None => line
                    .text
                    .push(*face, &self.words[part].replace(WORD_BREAK, "")),
            }
        }

        // The line's glyphs.
        for run in broken.runs() {
            if self.formula_at(run.text_range().start).is_some() {
                for cluster in run.visual_clusters() {
                    if let Some(formula) = self.formula_at(cluster.text_range().start) {
                        line.append(formula);
                    }
                }
            } else if let Some(run) = self.run(&run, end, line.width) {
                line.width += run.glyphs.iter().map(|glyph| glyph.advance).sum::<f64>();
                line.runs.push(run);
            }
        }
        line
    }

    /// The part of `run` before the byte `end`, standing `x` along the baseline.
    fn run(&self, run: &parley::Run<'_, ()>, end: usize, x: f64) -> Option<Run> {
        let range = run.text_range().start..run.text_range().end.min(end);
        let mut glyphs = Vec::new();
        for cluster in run.visual_clusters() {
            let at = cluster.text_range().start;
            if at >= end {
                continue;
            }
            glyphs.extend(cluster.glyphs().map(|glyph| Glyph {
                id: glyph.id,
                advance: em(glyph.advance),
                offset: Vec2::new(em(glyph.x), em(glyph.y)),
                source: at - range.start..range.len(),
            }));
        }

        // A glyph stands for all the text up to the next one, and so for what a ligature has swallowed.
        let mut starts: Vec<usize> = glyphs.iter().map(|glyph| glyph.source.start).collect();
        starts.sort_unstable();
        for Glyph { source, .. } in &mut glyphs {
            let next = starts.partition_point(|start| *start <= source.start);
            source.end = starts.get(next).copied().unwrap_or(source.end);
        }

        let text = self.words.get(range)?;
        if text.contains(WORD_BREAK) {
            let without_breaks =
                |at: usize| at - text[..at].matches(WORD_BREAK).count() * WORD_BREAK.len_utf8();
            for Glyph { source, .. } in &mut glyphs {
                *source = without_breaks(source.start)..without_breaks(source.end);
            }
            glyphs.retain(|glyph| !glyph.source.is_empty());
        }

        Some(Run {
            text: Some(text.replace(WORD_BREAK, "")).filter(|text| !text.is_empty())?,
            font: Font::chosen(run)?,
            color: None,
            origin: Point::new(x, 0.0),
            size: 1.0,
            glyphs,
        })
    }
}
