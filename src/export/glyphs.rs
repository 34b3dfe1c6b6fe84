//! Labels as positioned glyphs of the bundled font, and as outlines.

use std::ops::Range;
use std::sync::LazyLock;

use harfrust::{Feature, ShapeOptions, ShaperData, Tag, UnicodeBuffer};
use kurbo::{Affine, BezPath, Point};
use skrifa::instance::{LocationRef, Size};
use skrifa::outline::OutlinePen;
use skrifa::{GlyphId, MetadataProvider};

use crate::error::{ErrorKind, Result, character_name};
use crate::figure::font::{self, FONT};
use crate::figure::{Label, Scene};

static SHAPER: LazyLock<ShaperData> = LazyLock::new(|| ShaperData::new(&FONT));

/// Lengths are in shares of the text size, with y upward.
pub struct Glyph {
    pub id: u32,
    pub advance: f64,
    pub offset: (f64, f64),
    /// The bytes of the run's text that it stands for.
    pub source: Range<usize>,
}

/// Text of one size on one baseline.
pub struct Run<'a> {
    pub text: &'a str,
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
    check_with(scene, "the font", "change the caption", font::can_show)
}

fn shape(text: &str) -> Vec<Glyph> {
    let shaper = SHAPER.shaper(&FONT).build();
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

pub fn runs(label: &Label) -> Vec<Run<'_>> {
    let mut runs = Vec::new();
    let mut width = 0.0;
    for (face, text) in &label.text.spans {
        let (size, drop) = face.size_and_drop();
        let origin = Point::new(label.at.x + width, label.baseline() + drop * label.size);
        let run = Run {
            text,
            origin,
            size: size * label.size,
            glyphs: shape(text),
        };
        width += run
            .glyphs
            .iter()
            .map(|glyph| glyph.advance * run.size)
            .sum::<f64>();
        runs.push(run);
    }
    for run in &mut runs {
        run.origin.x -= width * label.align.share();
    }
    runs
}

struct Pen {
    path: BezPath,
    place: Affine,
}

impl Pen {
    fn at(&self, x: f32, y: f32) -> Point {
        self.place * Point::new(x.into(), y.into())
    }
}

impl OutlinePen for Pen {
    fn move_to(&mut self, x: f32, y: f32) {
        self.path.move_to(self.at(x, y));
    }

    fn line_to(&mut self, x: f32, y: f32) {
        self.path.line_to(self.at(x, y));
    }

    fn quad_to(&mut self, cx: f32, cy: f32, x: f32, y: f32) {
        self.path.quad_to(self.at(cx, cy), self.at(x, y));
    }

    fn curve_to(&mut self, cx0: f32, cy0: f32, cx1: f32, cy1: f32, x: f32, y: f32) {
        self.path
            .curve_to(self.at(cx0, cy0), self.at(cx1, cy1), self.at(x, y));
    }

    fn close(&mut self) {
        self.path.close_path();
    }
}

/// The label's letters as one path on the page.
pub fn outline(label: &Label) -> BezPath {
    const EM: f32 = 1024.0;
    let outlines = FONT.outline_glyphs();
    let mut pen = Pen {
        path: BezPath::new(),
        place: Affine::IDENTITY,
    };
    for run in runs(label) {
        let (mut x, scale) = (run.origin.x, run.size / f64::from(EM));
        for glyph in run.glyphs {
            pen.place = Affine::new([
                scale,
                0.0,
                0.0,
                -scale,
                x + glyph.offset.0 * run.size,
                run.origin.y - glyph.offset.1 * run.size,
            ]);
            if let Some(outline) = outlines.get(GlyphId::new(glyph.id)) {
                // Drawing fails only for a damaged font, and this one is compiled in.
                let _ = outline.draw((Size::new(EM), LocationRef::default()), &mut pen);
            }
            x += glyph.advance * run.size;
        }
    }
    pen.path
}
