//! A run of glyphs as text that can be copied out of a PDF.
//!
//! A PDF maps each glyph of a font to its characters, once for the whole file. Where several glyphs stand for several
//! characters, as a Thai letter and its marks do, krilla gives every one of them the whole cluster and adds an
//! `ActualText`. Firefox and `MuPDF` then repeat the cluster. So here each character gets a glyph of its own.

use std::ops::Range;

use kurbo::Point;

use crate::figure::text::{Glyph, Run};

/// The ems by which a mark, which has no width, stands before the next character.
const MARK_STEP: f64 = 0.004;
/// Firefox takes any gap after an invisible mark for a space, even a rounding error. So the rest of the run moves
/// back by this many ems.
const OVERLAP: f64 = 0.0001;

/// A glyph with its place in the line, and the bytes of the run's text that it stands for.
pub struct Letter {
    pub id: u32,
    pub place: Point,
    pub source: Range<usize>,
    /// If not, it only carries its character, whose ink is among the [`CopyableRun::outlines`].
    pub is_visible: bool,
}

/// A run as letters that carry its text, and outlines for the ink that those do not draw.
#[derive(Default)]
pub struct CopyableRun {
    pub letters: Vec<Letter>,
    /// The glyphs that are drawn as shapes, such as tone marks, with their places.
    pub outlines: Vec<(u32, Point)>,
}

impl CopyableRun {
    pub fn of(run: &Run) -> Self {
        let placed: Vec<(&Glyph, Point)> = run
            .glyphs
            .iter()
            .zip(run.places().map(|(_, place)| place))
            .collect();
        let runs_forward = run.glyphs.is_sorted_by_key(|glyph| glyph.source.start);

        let mut copyable = Self::default();
        for cluster in placed.chunk_by(|one, next| one.0.source == next.0.source) {
            match own_glyphs(run, &cluster[0].0.source) {
                Some(own) if cluster.len() > 1 && runs_forward => {
                    copyable.add_apart(run, cluster, own);
                }
                _ => copyable
                    .letters
                    .extend(cluster.iter().map(|(glyph, place)| Letter {
                        id: glyph.id,
                        place: *place,
                        source: glyph.source.clone(),
                        is_visible: true,
                    })),
            }
        }

        let mut shift = 0.0;
        for letter in &mut copyable.letters {
            letter.place.x -= shift;
            if !letter.is_visible {
                shift += OVERLAP * run.size;
            }
        }
        copyable
    }

    /// Adds a cluster as the `own` glyphs of its characters.
    ///
    /// Readers order characters by their places, and take a gap for a space. So the characters stand side by side on
    /// the baseline, across the cluster's width. One is visible only if that is where its ink belongs.
    fn add_apart(&mut self, run: &Run, cluster: &[(&Glyph, Point)], own: Vec<(u32, Range<usize>)>) {
        let mut unused: Vec<(u32, Point)> = cluster
            .iter()
            .map(|(glyph, place)| (glyph.id, *place))
            .collect();
        let width: f64 = cluster.iter().map(|(glyph, _)| glyph.advance).sum();
        let own_width: f64 = own.iter().map(|(id, _)| run.font.advance(*id)).sum();
        let stretch = width / own_width.max(MARK_STEP);

        let (first, first_place) = cluster[0];
        let mut pen = first_place - first.offset * run.size;
        let count = own.len();
        for (index, (id, source)) in own.into_iter().enumerate() {
            let advance = run.font.advance(id);
            let mut place = pen;
            if advance == 0.0 {
                place.x -= (count - index) as f64 * MARK_STEP * run.size;
            }
            pen.x += advance * stretch * run.size;

            let found = unused.iter().position(|ink| *ink == (id, place));
            if let Some(found) = found {
                unused.remove(found);
            }
            self.letters.push(Letter {
                id,
                place,
                source,
                is_visible: found.is_some(),
            });
        }
        self.outlines.extend(unused);
    }
}

/// The font's glyph for each character in these bytes of the run's text, if it has them all.
fn own_glyphs(run: &Run, source: &Range<usize>) -> Option<Vec<(u32, Range<usize>)>> {
    let own = |(offset, c): (usize, char)| {
        let start = source.start + offset;
        Some((run.font.glyph(c)?, start..start + c.len_utf8()))
    };
    run.text
        .get(source.clone())?
        .char_indices()
        .map(own)
        .collect()
}

#[test]
fn each_thai_character_has_one_glyph_and_all_ink_is_kept() {
    let words = "น้ำที่ปั่นผู้ญู";
    let line = crate::figure::Text::verbatim(words).line();
    let run = &line.runs[0];
    let CopyableRun { letters, outlines } = CopyableRun::of(run);

    let copied: Vec<&str> = letters
        .iter()
        .map(|letter| &run.text[letter.source.clone()])
        .collect();
    assert_eq!(copied, words.chars().map(String::from).collect::<Vec<_>>());

    let is_before = |one: &Letter, next: &Letter| {
        one.place.x < next.place.x && (one.place.y - next.place.y).abs() < 1e-9
    };
    assert!(letters.is_sorted_by(is_before));

    let visible = letters.iter().filter(|letter| letter.is_visible);
    let ink: Vec<_> = visible
        .map(|letter| (letter.id, letter.place))
        .chain(outlines)
        .collect();
    let is_inked = |(id, place): (u32, Point)| {
        ink.iter()
            .any(|(other, at)| *other == id && at.distance(place) < 0.002 * run.size)
    };
    assert!(ink.len() == run.glyphs.len() && run.places().all(is_inked));
}
