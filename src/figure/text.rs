//! Text that knows which parts of it are mathematics.

use std::fmt;

use super::font;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Face {
    Words,
    Maths,
    Subscript,
}

impl Face {
    /// The size of the letters, and how far below the baseline they sit, in shares of the text size.
    pub fn size_and_drop(self) -> (f64, f64) {
        if self == Self::Subscript {
            (0.72, 0.2)
        } else {
            (1.0, 0.0)
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Text {
    pub spans: Vec<(Face, String)>,
}

impl Text {
    /// The program's own text, in which `$…$` is mathematics and `_{…}` inside it a subscript.
    pub fn markup(source: impl AsRef<str>) -> Self {
        let mut text = Self::default();
        for (index, part) in source.as_ref().split('$').enumerate() {
            if index % 2 == 0 {
                text.push(Face::Words, part);
                continue;
            }
            for run in part.split('}') {
                let (base, subscript) = run.split_once("_{").unwrap_or((run, ""));
                text.push(Face::Maths, base);
                text.push(Face::Subscript, subscript);
            }
        }
        text
    }

    /// A user's text, in which no character is special.
    pub fn literal(source: &str) -> Self {
        Self {
            spans: vec![(Face::Words, source.into())],
        }
    }

    fn push(&mut self, face: Face, part: &str) {
        match self.spans.last_mut() {
            _ if part.is_empty() => {}
            Some((last, run)) if *last == face => run.push_str(part),
            _ => self.spans.push((face, part.into())),
        }
    }

    fn append(&mut self, other: &Self) {
        for (face, part) in &other.spans {
            self.push(*face, part);
        }
    }

    pub fn width(&self, size: f64) -> f64 {
        self.spans
            .iter()
            .map(|(face, part)| font::advance(part) * size * face.size_and_drop().0)
            .sum()
    }

    /// The text cut after each space between words; mathematics is never cut.
    fn words(&self) -> Vec<Self> {
        let mut words = vec![Self::default()];
        for (face, part) in &self.spans {
            for piece in part.split_inclusive(|c| c == ' ' && *face == Face::Words) {
                let last = words.len() - 1;
                words[last].push(*face, piece);
                if *face == Face::Words && piece.ends_with(' ') {
                    words.push(Self::default());
                }
            }
        }
        words
    }

    fn letters(&self) -> Vec<Self> {
        self.spans
            .iter()
            .flat_map(|(face, part)| {
                part.chars().map(|c| Self {
                    spans: vec![(*face, c.into())],
                })
            })
            .collect()
    }

    /// Lines no wider than `width`. A word that is too long on its own is broken anywhere.
    pub fn wrapped(&self, size: f64, width: f64) -> Vec<Self> {
        let (mut lines, mut line, mut used) = (Vec::new(), Self::default(), 0.0);
        for word in self.words().into_iter().flat_map(|word| {
            if word.width(size) > width {
                word.letters()
            } else {
                vec![word]
            }
        }) {
            let needed = word.width(size);
            if used > 0.0 && used + needed > width {
                lines.push(std::mem::take(&mut line));
                used = 0.0;
            }
            line.append(&word);
            used += needed;
        }
        lines.push(line);
        for (_, last) in lines.iter_mut().filter_map(|line| line.spans.last_mut()) {
            last.truncate(last.trim_end_matches(' ').len());
        }
        lines
    }
}

/// As plain text, for a terminal or a screen reader.
impl fmt::Display for Text {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.spans.iter().try_for_each(|(face, part)| match face {
            Face::Subscript if part.contains(',') => write!(f, "_{{{part}}}"),
            Face::Subscript => write!(f, "_{part}"),
            Face::Words | Face::Maths => f.write_str(part),
        })
    }
}
