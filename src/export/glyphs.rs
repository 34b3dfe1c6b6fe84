//! Labels as positioned glyphs of the bundled fonts, and as outlines.

use std::ops::Range;
use std::sync::LazyLock;

use harfrust::{Feature, ShapeOptions, ShaperData, Tag, UnicodeBuffer};
use kurbo::{BezPath, Point, Rect, Shape, Vec2};

use crate::error::{ErrorKind, Result, character_name};
use crate::figure::font::Font;
use crate::figure::{Color, Label, Scene, Set};

/// For the regular font and the semibold one.
static SHAPERS: LazyLock<[ShaperData; 2]> =
    LazyLock::new(|| [Font::REGULAR, Font::SEMIBOLD].map(|font| ShaperData::new(font.tables())));

/// Lengths are in shares of the text size, with y upward.
pub struct Glyph {
    pub id: u32,
    pub advance: f64,
    pub offset: (f64, f64),
    /// The bytes of the run's text that it stands for.
    pub source: Range<usize>,
}

/// Text of one font, size and colour on one baseline.
pub struct Run {
    pub text: String,
    pub font: Font,
    pub color: Color,
    pub origin: Point,
    pub size: f64,
    pub glyphs: Vec<Glyph>,
}

/// Names the characters of a scene that `can_show` refuses.
pub fn check_with(
    scene: &Scene,
    who: &str,
    advice: &str,
    can_show: impl Fn(char) -> bool,
) -> Result<()> {
    let mut missing: Vec<char> = Vec::new();
    for c in scene
        .labels()
        .flat_map(|label| &label.text.spans)
        .filter(|(face, _)| !face.is_maths())
        .flat_map(|(_, part)| part.chars())
    {
        if !can_show(c) && !missing.contains(&c) && missing.len() < 12 {
            missing.push(c);
        }
    }
    if missing.is_empty() {
        return Ok(());
    }
    let names: Vec<String> = missing.into_iter().map(character_name).collect();
    Err(ErrorKind::Unprintable.because(format!("{who} cannot show {}; {advice}", names.join(", "))))
}

pub fn check(scene: &Scene) -> Result<()> {
    check_with(scene, "the font", "change the caption", |c| {
        Font::REGULAR.glyph(c).is_some()
    })
}

fn shape(text: &str, font: Font) -> Vec<Glyph> {
    let shaper = SHAPERS[usize::from(font == Font::SEMIBOLD)]
        .shaper(font.tables())
        .build();
    let mut buffer = UnicodeBuffer::new();
    buffer.push_str(text);
    buffer.set_direction(harfrust::Direction::LeftToRight);
    buffer.guess_segment_properties();
    // Inter would otherwise turn "->" into an arrow, and a caption must come out as it was typed.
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

/// A label as it stands on the page.
#[derive(Default)]
pub struct Lettering {
    pub runs: Vec<Run>,
    /// The bars of fractions and roots.
    pub rules: Vec<(Rect, Color)>,
}

impl Lettering {
    pub fn of(label: &Label) -> Self {
        let mut lettering = Self::default();
        let (size, mut pen) = (label.size, Vec2::new(label.at.x, label.baseline()));
        for (face, text) in &label.text.spans {
            match face.set(text) {
                Set::Words(font) => {
                    let glyphs = shape(text, font);
                    let width: f64 = glyphs.iter().map(|glyph| glyph.advance * size).sum();
                    lettering.runs.push(Run {
                        text: text.clone(),
                        font,
                        color: label.color,
                        origin: pen.to_point(),
                        size,
                        glyphs,
                    });
                    pen.x += width;
                }
                Set::Formula(formula) => {
                    lettering.runs.extend(formula.glyphs.iter().map(|glyph| {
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
                            color: glyph.color.unwrap_or(label.color),
                            origin: (pen + glyph.origin.to_vec2() * size).to_point(),
                            size: glyph.size * size,
                            glyphs: vec![shaped],
                        }
                    }));
                    lettering
                        .rules
                        .extend(formula.rules.iter().map(|(rule, color)| {
                            (
                                rule.scale_from_origin(size) + pen,
                                color.unwrap_or(label.color),
                            )
                        }));
                    pen.x += formula.width * size;
                }
            }
        }
        let shift = Vec2::new((label.at.x - pen.x) * label.align.share(), 0.0);
        for run in &mut lettering.runs {
            run.origin += shift;
        }
        for (rule, _) in &mut lettering.rules {
            *rule = *rule + shift;
        }
        lettering
    }

    /// The letters as one path for each colour, and then the rules.
    pub fn outlines(&self) -> Vec<(BezPath, Color)> {
        let mut outlines = Vec::new();
        for runs in self.runs.chunk_by(|one, next| one.color == next.color) {
            let mut path = BezPath::new();
            for run in runs {
                let mut pen = run.origin;
                for glyph in &run.glyphs {
                    let offset = Vec2::new(glyph.offset.0, -glyph.offset.1) * run.size;
                    run.font.draw(glyph.id, pen + offset, run.size, &mut path);
                    pen.x += glyph.advance * run.size;
                }
            }
            outlines.push((path, runs[0].color));
        }
        outlines.extend(
            self.rules
                .iter()
                .map(|(rule, color)| (rule.to_path(1.0), *color)),
        );
        outlines
    }
}
