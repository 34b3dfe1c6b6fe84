//! From a [`Text`] to its lines, which are kept for as long as they are in use.

use std::cell::RefCell;
use std::collections::HashMap;
use std::sync::Arc;

use super::shaping::ShapedParagraph;
use super::{Text, TextLine, TextStyle, formula, token};
use crate::error::Result;

/// The cache keeps the texts that were used among the last this many. Most are the same from frame to frame.
const GENERATION: usize = 400;

/// Lines by their text, and by the bits of the width that it was broken to.
type LineCache = HashMap<(Text, u64), Vec<Arc<TextLine>>>;

thread_local! {
    /// This generation, and the one before.
    static CACHE: RefCell<[LineCache; 2]> = RefCell::default();
}

/// A line in its place in a paragraph.
pub struct Row {
    pub line: Arc<TextLine>,
    /// Smaller than the paragraph's where something that cannot be broken would not fit.
    pub size: f64,
    /// From the top of the paragraph to the middle of the line's capitals, and to its foot.
    pub middle: f64,
    pub bottom: f64,
}

impl Text {
    /// The text on one line.
    pub fn line(&self) -> Arc<TextLine> {
        self.lines(f64::INFINITY).pop().unwrap_or_default()
    }

    pub fn width(&self, size: f64) -> f64 {
        size * self.line().width
    }

    /// The text as a paragraph no wider than `width`.
    pub fn rows(&self, size: f64, width: f64) -> Vec<Row> {
        let max = width.max(1.0) / size;
        let mut lines = self.lines(f64::INFINITY);
        if lines.iter().any(|line| line.width > max) {
            let loosened = self.loosened(max);
            #[cfg(target_family = "wasm")]
            let loosened = super::thai::with_word_breaks(loosened);
            lines = loosened.lines(max);
        }

        let mut rows = Vec::new();
        let mut bottom = 0.0;
        for line in lines {
            let size = size * max / line.width.max(max);
            let (above, below) = line.reach();
            let middle = bottom + above * size;
            bottom = middle + below * size;
            rows.push(Row {
                line,
                size,
                middle,
                bottom,
            });
        }
        rows
    }

    /// Refuses a character that no font has, and an emoji that none draws whole.
    pub fn check(&self) -> Result<()> {
        self.paragraph().check()
    }

    /// The same, with a space to break at before each relation of a formula that is wider than `max`.
    fn loosened(&self, max: f64) -> Self {
        let mut text = Self::default();
        for (face, part) in &self.spans {
            let mut from = 0;
            if *face == TextStyle::Maths && Self::of(*face, part).width(1.0) > max {
                let is_cut = |(at, c): &(usize, char)| *at > 0 && matches!(c, '=' | '≈');
                for (to, _) in token::outermost(part).filter(is_cut) {
                    text.push(*face, part[from..to].trim_end());
                    text.push(TextStyle::Words, " ");
                    from = to;
                }
            }
            text.push(*face, &part[from..]);
        }
        text
    }

    fn paragraph(&self) -> ShapedParagraph {
        ShapedParagraph::new(self, |face, source| Self::of(face, source).line())
    }

    /// Its lines, where there is room for `max` times the text size.
    fn lines(&self, max: f64) -> Vec<Arc<TextLine>> {
        let key = (self.clone(), max.to_bits());
        let cached =
            CACHE.with_borrow_mut(|[young, old]| young.remove(&key).or_else(|| old.remove(&key)));
        let lines = cached.unwrap_or_else(|| self.set(max).into_iter().map(Arc::new).collect());
        CACHE.with_borrow_mut(|[young, old]| {
            if young.len() >= GENERATION {
                *old = std::mem::take(young);
            }
            young.insert(key, lines.clone());
        });
        lines
    }

    fn set(&self, max: f64) -> Vec<TextLine> {
        let formula = match &self.spans[..] {
            [] => Ok(TextLine::default()),
            [(TextStyle::Tex, tex)] => formula::of_user(tex),
            [(face, source)] if face.is_maths() => {
                formula::own(source, *face == TextStyle::Display)
            }
            _ => return self.paragraph().lines(max),
        };
        debug_assert!(formula.is_ok(), "{self} cannot be set");
        let text = self.clone();
        match formula {
            Ok(line) => vec![TextLine { text, ..line }],
            // Fall back to plain text, so that something is shown.
            Err(_) => Self::of(TextStyle::Words, &text.to_string()).set(max),
        }
    }
}
