//! From a [`Text`] to its lines, which are kept for as long as they are in use.

use std::cell::RefCell;
use std::collections::HashMap;
use std::sync::Arc;

use super::shaping::Paragraph;
use super::{Line, Text, TextStyle, formula, notation};
use crate::error::Result;

/// Every frame asks for the same text again, and a drag adds a few new numbers to it. What has not been
/// asked for among the last so many texts is forgotten.
const GENERATION: usize = 400;

/// Lines by their text, and by the bits of the width that it was broken to.
type LineCache = HashMap<(Text, u64), Vec<Arc<Line>>>;

thread_local! {
    /// This generation, and the one before.
    static KEPT: RefCell<[LineCache; 2]> = RefCell::default();
}

/// A line in its place in a paragraph.
pub struct Row {
    pub line: Arc<Line>,
    /// Smaller than the paragraph's where something that cannot be broken would not fit.
    pub size: f64,
    /// From the top of the paragraph to the middle of the line's capitals, and to its foot.
    pub middle: f64,
    pub bottom: f64,
}

impl Text {
    /// The text on one line.
    pub fn line(&self) -> Arc<Line> {
        self.lines(f64::INFINITY).pop().unwrap_or_default()
    }

    pub fn width(&self, size: f64) -> f64 {
        size * self.line().width
    }

    /// The text as a paragraph no wider than `width`.
    pub fn rows(&self, size: f64, width: f64) -> Vec<Row> {
        let (most, mut lines) = (width.max(1.0) / size, self.lines(f64::INFINITY));
        if lines.iter().any(|line| line.width > most) {
            lines = self.loosened(most).lines(most);
        }
        let mut bottom = 0.0;
        let row = |line: Arc<Line>| {
            let (size, (above, below)) = (size * most / line.width.max(most), line.reach());
            let middle = bottom + above * size;
            bottom = middle + below * size;
            Row {
                line,
                size,
                middle,
                bottom,
            }
        };
        lines.into_iter().map(row).collect()
    }

    /// Refuses a character that no font has, and an emoji that none draws whole.
    pub fn check(&self) -> Result<()> {
        self.paragraph().check()
    }

    /// The same, with a space to break at before each relation of a formula that is wider than `most`.
    fn loosened(&self, most: f64) -> Self {
        let mut text = Self::default();
        for (face, part) in &self.spans {
            let mut from = 0;
            if *face == TextStyle::Maths && Self::of(*face, part).width(1.0) > most {
                let is_cut = |(at, c): &(usize, char)| *at > 0 && matches!(c, '=' | '≈');
                for (to, _) in notation::outermost(part).filter(is_cut) {
                    text.push(*face, part[from..to].trim_end());
                    text.push(TextStyle::Words, " ");
                    from = to;
                }
            }
            text.push(*face, &part[from..]);
        }
        text
    }

    fn paragraph(&self) -> Paragraph {
        Paragraph::new(self, |face, source| Self::of(face, source).line())
    }

    /// Its lines, where there is room for `most` times the text size.
    fn lines(&self, most: f64) -> Vec<Arc<Line>> {
        let key = (self.clone(), most.to_bits());
        let kept =
            KEPT.with_borrow_mut(|[young, old]| young.remove(&key).or_else(|| old.remove(&key)));
        let lines = kept.unwrap_or_else(|| self.set(most).into_iter().map(Arc::new).collect());
        KEPT.with_borrow_mut(|[young, old]| {
            if young.len() >= GENERATION {
                *old = std::mem::take(young);
            }
            young.insert(key, lines.clone());
        });
        lines
    }

    fn set(&self, most: f64) -> Vec<Line> {
        let formula = match &self.spans[..] {
            [] => Ok(Line::default()),
            [(TextStyle::Tex, tex)] => formula::of_user(tex),
            [(face, source)] if face.is_maths() => {
                formula::own(source, *face == TextStyle::Display)
            }
            _ => return self.paragraph().lines(most),
        };
        debug_assert!(formula.is_ok(), "{self} cannot be set");
        let text = self.clone();
        match formula {
            Ok(line) => vec![Line { text, ..line }],
            // Plain letters are better than a gap.
            Err(_) => Self::of(TextStyle::Words, &text.to_string()).set(most),
        }
    }
}
