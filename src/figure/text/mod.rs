//! Text that knows which parts of it are mathematics, and where it may be broken.

mod fallback;
pub mod font;
pub mod formula;
pub mod glyphs;
mod latex;
pub mod notation;
pub mod shaping;

use std::fmt;
use std::rc::Rc;

use font::{Font, MIDDLE_TO_BASELINE};
use formula::Formula;

/// From one line of words to the next, in shares of the text size.
const LEADING: f64 = 1.4;
/// The least room above and below a formula that is taller than its line, in the same unit.
const CLEARANCE: f64 = 0.08;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Face {
    Words,
    Strong,
    /// Mathematics within a sentence.
    Maths,
    /// Mathematics on a line of its own, with its fractions built up.
    Display,
    /// A formula of the user's, as the TeX that was typed.
    Tex,
}

/// How a span of text is set.
pub enum Set {
    Words(Font),
    Formula(Rc<Formula>),
}

impl Face {
    pub fn is_maths(self) -> bool {
        matches!(self, Self::Maths | Self::Display | Self::Tex)
    }

    pub fn set(self, part: &str) -> Set {
        match self {
            Self::Words => Set::Words(Font::REGULAR),
            Self::Tex => Set::Formula(Formula::of_tex(part).unwrap_or_default()),
            Self::Strong => Set::Words(Font::SEMIBOLD),
            Self::Maths | Self::Display => Set::Formula(Formula::of(part, self == Self::Display)),
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Text {
    pub spans: Vec<(Face, String)>,
}

/// A line of a paragraph.
pub struct Line {
    pub text: Text,
    /// Smaller than the paragraph's where something that cannot be broken would not fit.
    pub size: f64,
    /// From the top of the paragraph to the middle of the line's capitals, and to its foot.
    pub middle: f64,
    pub bottom: f64,
}

impl Text {
    /// The program's own text, in which `$…$` is mathematics in its own [notation].
    pub fn markup(source: impl AsRef<str>) -> Self {
        let mut text = Self::default();
        for (face, part) in [Face::Words, Face::Maths]
            .into_iter()
            .cycle()
            .zip(source.as_ref().split('$'))
        {
            text.push(face, part);
        }
        text
    }

    pub fn displayed(formula: &str) -> Self {
        Self {
            spans: vec![(Face::Display, formula.into())],
        }
    }

    /// Text in which no character is special.
    pub fn literal(source: &str) -> Self {
        Self {
            spans: vec![(Face::Words, source.into())],
        }
    }

    pub fn strong(mut self) -> Self {
        for (face, _) in self
            .spans
            .iter_mut()
            .filter(|(face, _)| *face == Face::Words)
        {
            *face = Face::Strong;
        }
        self
    }

    pub(super) fn push(&mut self, face: Face, part: &str) {
        match self.spans.last_mut() {
            _ if part.is_empty() => {}
            Some((last, run)) if *last == face && !face.is_maths() => run.push_str(part),
            _ => self.spans.push((face, part.into())),
        }
    }

    pub fn append(&mut self, other: &Self) {
        for (face, part) in &other.spans {
            self.push(*face, part);
        }
    }

    pub fn width(&self, size: f64) -> f64 {
        let width = |(face, part): &(Face, String)| match face.set(part) {
            Set::Words(font) => font.advance(part),
            Set::Formula(formula) => formula.width,
        };
        size * self.spans.iter().map(width).sum::<f64>()
    }

    /// The room that it needs above and below the middle of its capitals, at size 1.
    pub fn reach(&self) -> (f64, f64) {
        let (mut above, mut below) = (LEADING / 2.0, LEADING / 2.0);
        for (face, part) in &self.spans {
            if let (Face::Display, Set::Formula(formula)) = (face, face.set(part)) {
                above = above.max(formula.above - MIDDLE_TO_BASELINE + CLEARANCE);
                below = below.max(formula.below + MIDDLE_TO_BASELINE + CLEARANCE);
            }
        }
        (above, below)
    }

    /// The text cut after each space between words. Mathematics is cut only where it is wider than
    /// `most` at size 1, and then only before a relation.
    fn words(&self, most: f64) -> Vec<Self> {
        let mut words = Vec::new();
        let mut word = Self::default();
        for (face, part) in &self.spans {
            match face.set(part) {
                Set::Words(_) => {
                    for piece in part.split_inclusive(' ') {
                        word.push(*face, piece);
                        if piece.ends_with(' ') {
                            words.push(std::mem::take(&mut word));
                        }
                    }
                }
                Set::Formula(formula) => {
                    let is_cut = |(at, c): &(usize, char)| {
                        formula.width > most && *at > 0 && matches!(c, '=' | '≈')
                    };
                    let mut from = 0;
                    for (to, _) in notation::outermost(part).filter(is_cut) {
                        word.push(*face, part[from..to].trim_end());
                        word.push(Face::Words, " ");
                        words.push(std::mem::take(&mut word));
                        from = to;
                    }
                    word.push(*face, &part[from..]);
                }
            }
        }
        words.push(word);
        words
    }

    fn trimmed(mut self) -> Self {
        if let Some((_, last)) = self.spans.last_mut() {
            last.truncate(last.trim_end_matches(' ').len());
        }
        self.spans.retain(|(_, part)| !part.is_empty());
        self
    }

    /// The text as a paragraph no wider than `width`.
    pub fn lines(&self, size: f64, width: f64) -> Vec<Line> {
        let most = width.max(1.0) / size;
        let mut rows = Vec::new();
        let (mut row, mut used) = (Self::default(), 0.0);
        let fits_whole = self.width(1.0) <= most;
        let words = if fits_whole {
            vec![self.clone()]
        } else {
            self.words(most)
        };
        for word in words {
            let needed = word.width(1.0);
            if used > 0.0 && used + needed > most {
                rows.push(std::mem::take(&mut row));
                used = 0.0;
            }
            row.append(&word);
            used += needed;
        }
        rows.push(row);
        let mut bottom = 0.0;
        let line = |row: Self| {
            let text = row.trimmed();
            let natural = text.width(1.0);
            let size = if natural > most {
                size * most / natural
            } else {
                size
            };
            let (above, below) = text.reach();
            let middle = bottom + above * size;
            bottom = middle + below * size;
            Line {
                text,
                size,
                middle,
                bottom,
            }
        };
        rows.into_iter().map(line).collect()
    }
}

/// As plain text, for a terminal or a screen reader.
impl fmt::Display for Text {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.spans.iter().try_for_each(|(face, part)| match face {
            Face::Words | Face::Strong => f.write_str(part),
            Face::Maths | Face::Display => f.write_str(&notation::plain(part)),
            Face::Tex => write!(f, "${part}$"),
        })
    }
}
