//! A label as positioned glyphs, and as outlines.

use std::ops::Range;
use std::sync::LazyLock;

use harfrust::{Feature, ShapeOptions, ShaperData, Tag, UnicodeBuffer};
use kurbo::{Affine, BezPath, Point, Shape, Vec2};

use super::font::Font;
use super::formula::Formula;
use crate::figure::{Color, Label, Set};

/// For the regular font and the semibold one.
static SHAPERS: LazyLock<[ShaperData; 2]> =
    LazyLock::new(|| [Font::REGULAR, Font::SEMIBOLD].map(|font| ShaperData::new(font.tables())));

/// Lengths are in shares of the text size, with y upward.
#[derive(Clone, Debug)]
pub struct Glyph {
    pub id: u32,
    pub advance: f64,
    pub offset: (f64, f64),
    /// The bytes of the run's text that it stands for.
    pub source: Range<usize>,
}

/// Text of one font, size and colour on one baseline. Its glyphs go from left to right.
#[derive(Clone, Debug)]
pub struct Run {
    pub text: String,
    pub font: Font,
    pub color: Color,
    pub origin: Point,
    pub size: f64,
    pub glyphs: Vec<Glyph>,
}

impl Run {
    pub fn glyph_paths(&self) -> impl Iterator<Item = BezPath> + '_ {
        let mut pen = self.origin;
        self.glyphs.iter().map(move |glyph| {
            let mut path = BezPath::new();
            let offset = Vec2::new(glyph.offset.0, -glyph.offset.1) * self.size;
            self.font.draw(glyph.id, pen + offset, self.size, &mut path);
            pen.x += glyph.advance * self.size;
            path
        })
    }
}

/// The program's own words, which are English.
fn shape(text: &str, font: Font) -> Vec<Glyph> {
    let shaper = SHAPERS[usize::from(font == Font::SEMIBOLD)]
        .shaper(font.tables())
        .build();
    let mut buffer = UnicodeBuffer::new();
    buffer.push_str(text);
    buffer.set_direction(harfrust::Direction::LeftToRight);
    buffer.guess_segment_properties();
    // Inter would otherwise turn "->" into an arrow.
    let features = [Feature::new(Tag::new(b"calt"), 0, ..)];
    let shaped = shaper.shape(buffer, ShapeOptions::new().features(&features));
    let em = |units: i32| f64::from(units) / f64::from(shaper.units_per_em());
    let starts = || {
        shaped
            .glyph_infos()
            .iter()
            .map(|info| info.cluster as usize)
    };
    let glyph = |(info, position): (&harfrust::GlyphInfo, &harfrust::GlyphPosition)| Glyph {
        id: info.glyph_id,
        advance: em(position.x_advance),
        offset: (em(position.x_offset), em(position.y_offset)),
        source: info.cluster as usize
            ..starts()
                .find(|start| *start > info.cluster as usize)
                .unwrap_or(text.len()),
    };
    shaped
        .glyph_infos()
        .iter()
        .zip(shaped.glyph_positions())
        .map(glyph)
        .collect()
}

#[derive(Clone, Debug, Default)]
pub struct Lettering {
    pub runs: Vec<Run>,
    /// What is filled and is no glyph, such as the bar of a fraction.
    pub marks: Vec<(BezPath, Color)>,
}

impl Lettering {
    /// A label as it stands on the page.
    pub fn of(label: &Label) -> Self {
        let (mut lettering, width) = match &label.shaped {
            Some(shaped) => ((**shaped).clone(), 0.0),
            None => Self::of_own_text(label),
        };
        let origin = Vec2::new(
            label.at.x - width * label.size * label.align.share(),
            label.baseline(),
        );
        let place = Affine::translate(origin) * Affine::scale(label.size);
        for run in &mut lettering.runs {
            run.origin = place * run.origin;
            run.size *= label.size;
        }
        for (mark, _) in &mut lettering.marks {
            mark.apply_affine(place);
        }
        lettering
    }

    /// At size 1 and from the origin, with its width.
    fn of_own_text(label: &Label) -> (Self, f64) {
        let (mut lettering, mut x) = (Self::default(), 0.0);
        for (face, text) in &label.text.spans {
            match face.set(text) {
                Set::Words(font) => {
                    let (glyphs, origin) = (shape(text, font), Point::new(x, 0.0));
                    x += glyphs.iter().map(|glyph| glyph.advance).sum::<f64>();
                    lettering.runs.push(Run {
                        text: text.clone(),
                        font,
                        color: label.color,
                        origin,
                        size: 1.0,
                        glyphs,
                    });
                }
                Set::Formula(formula) => {
                    lettering.add_formula(&formula, x, label.color);
                    x += formula.width;
                }
            }
        }
        (lettering, x)
    }

    /// Adds a formula of size 1 that starts `x` along the baseline.
    pub fn add_formula(&mut self, formula: &Formula, x: f64, ink: Color) {
        let shift = Vec2::new(x, 0.0);
        self.runs.extend(formula.glyphs.iter().map(|glyph| {
            let text = glyph.character.to_string();
            let shaped = Glyph {
                id: glyph.id,
                advance: glyph.font.advance(&text),
                offset: (0.0, 0.0),
                source: 0..text.len(),
            };
            Run {
                text,
                font: glyph.font,
                color: glyph.color.unwrap_or(ink),
                origin: glyph.origin + shift,
                size: glyph.size,
                glyphs: vec![shaped],
            }
        }));
        let rules = formula
            .rules
            .iter()
            .map(|(rule, color)| (rule.to_path(1.0), *color));
        let marks = rules.chain(formula.paths.iter().cloned());
        self.marks.extend(
            marks.map(|(path, color)| (Affine::translate(shift) * path, color.unwrap_or(ink))),
        );
    }

    /// The marks, and over them the letters as one path for each colour.
    pub fn outlines(&self) -> Vec<(BezPath, Color)> {
        let mut outlines = self.marks.clone();
        for runs in self.runs.chunk_by(|one, next| one.color == next.color) {
            outlines.push((
                runs.iter().flat_map(Run::glyph_paths).flatten().collect(),
                runs[0].color,
            ));
        }

        outlines
    }
}
