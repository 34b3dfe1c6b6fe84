//! A line of text as positioned glyphs.
//!
//! Lengths are in shares of the text size, from the left end of the baseline, with y downward. Whatever
//! has no colour takes that of its label.

use std::ops::Range;

use kurbo::{Affine, BezPath, Point, Rect, Shape, Vec2};

use super::{Font, Text};
use crate::figure::Color;

/// From one line of words to the next.
const LEADING: f64 = 1.4;

/// Its lengths are in shares of its run's size.
#[derive(Clone, Debug)]
pub struct Glyph {
    pub id: u32,
    pub advance: f64,
    pub offset: Vec2,
    /// The bytes of the run's text that it stands for.
    pub source: Range<usize>,
}

/// Text of one font, size and colour on one baseline. Its glyphs go from left to right.
#[derive(Clone, Debug)]
pub struct Run {
    pub text: String,
    pub font: Font,
    pub color: Option<Color>,
    pub origin: Point,
    pub size: f64,
    pub glyphs: Vec<Glyph>,
}

impl Run {
    /// Each glyph, and the point that it stands on.
    pub fn places(&self) -> impl Iterator<Item = (u32, Point)> + '_ {
        let mut pen = self.origin;
        self.glyphs.iter().map(move |glyph| {
            let place = pen + glyph.offset * self.size;
            pen.x += glyph.advance * self.size;
            (glyph.id, place)
        })
    }

    /// The outline of each glyph, where `place` puts the line.
    pub fn outlines(&self, place: Affine) -> impl Iterator<Item = BezPath> + '_ {
        let outline = move |(id, origin)| place * self.font.outline(id, origin, self.size);
        self.places().map(outline)
    }
}

/// One line of words and formulas that has been set, at a size of 1.
#[derive(Clone, Debug, Default)]
pub struct TextLine {
    pub text: Text,
    /// Whether its paragraph is read from the right.
    pub is_rtl: bool,
    pub width: f64,
    /// The room that its formulas ask for above and below the middle of its capitals.
    pub(super) above: f64,
    pub(super) below: f64,
    pub runs: Vec<Run>,
    /// The bars of fractions and roots, and coloured boxes. They lie under the glyphs.
    pub rules: Vec<(Rect, Option<Color>)>,
    /// Whatever else is filled, such as a long arrow. Only a user's formula has any.
    pub paths: Vec<(BezPath, Option<Color>)>,
}

impl TextLine {
    /// The room that it needs above and below the middle of its capitals.
    pub fn reach(&self) -> (f64, f64) {
        (self.above.max(LEADING / 2.0), self.below.max(LEADING / 2.0))
    }

    /// Puts the glyphs of `other` at its right end.
    pub(super) fn append(&mut self, other: &Self) {
        let shift = Vec2::new(self.width, 0.0);
        for mut run in other.runs.iter().cloned() {
            run.origin += shift;
            self.runs.push(run);
        }
        for (rule, color) in &other.rules {
            self.rules.push((*rule + shift, *color));
        }
        for (path, color) in &other.paths {
            self.paths.push((Affine::translate(shift) * path, *color));
        }
        self.width += other.width;
        self.above = self.above.max(other.above);
        self.below = self.below.max(other.below);
    }

    /// What is filled and is no glyph, where `place` puts it.
    pub fn marks(&self, place: Affine, ink: Color) -> impl Iterator<Item = (BezPath, Color)> + '_ {
        let outline = |(rule, color): &(Rect, _)| (rule.to_path(1.0), *color);
        let all = self.rules.iter().map(outline).chain(self.paths.clone());
        all.map(move |(path, color)| (place * path, color.unwrap_or(ink)))
    }
}
