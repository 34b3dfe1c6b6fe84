//! The bundled fonts, which the window and every export share: Inter for words, and the `KaTeX`
//! cuts of Computer Modern for mathematics.

use std::sync::LazyLock;

use kurbo::{Affine, BezPath, Point};
use skrifa::instance::{LocationRef, Size};
use skrifa::outline::OutlinePen;
use skrifa::{FontRef, GlyphId, MetadataProvider, charmap::Charmap, metrics::GlyphMetrics};

/// From the middle of a capital down to the baseline, in shares of the text size.
pub const MIDDLE_TO_BASELINE: f64 = 0.364;

/// The size at which fonts are read; large, because metrics are rounded to 1/64.
const EM: f32 = 1024.0;

macro_rules! files {
    ($($name:literal,)*) => {
        &[$(($name, include_bytes!(concat!("../../assets/fonts/", $name))),)*]
    };
}

const FILES: &[(&str, &[u8])] = files![
    "Inter-Regular.otf",
    "Inter-SemiBold.otf",
    "KaTeX_Main-Regular.ttf",
    "KaTeX_Math-Italic.ttf",
    "KaTeX_Size1-Regular.ttf",
    "KaTeX_Size2-Regular.ttf",
    "KaTeX_Size3-Regular.ttf",
    "KaTeX_Size4-Regular.ttf",
];

struct Tables {
    font: FontRef<'static>,
    charmap: Charmap<'static>,
    metrics: GlyphMetrics<'static>,
}

#[expect(
    clippy::expect_used,
    reason = "the fonts are compiled in, and every figure test reads them"
)]
static TABLES: LazyLock<Vec<Tables>> = LazyLock::new(|| {
    let read = |(_, bytes): &(&str, &'static [u8])| {
        let font = FontRef::new(bytes).expect("the bundled fonts are valid");
        Tables {
            charmap: font.charmap(),
            metrics: font.glyph_metrics(Size::new(EM), LocationRef::default()),
            font,
        }
    };
    FILES.iter().map(read).collect()
});

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Font(usize);

impl Font {
    pub const REGULAR: Self = Self(0);
    pub const SEMIBOLD: Self = Self(1);

    /// The font for mathematics with a name such as `Math-Italic`.
    pub fn of_maths(name: &str) -> Option<Self> {
        let is_named = |file: &str| {
            file.strip_prefix("KaTeX_")
                .and_then(|rest| rest.strip_suffix(".ttf"))
                == Some(name)
        };
        FILES.iter().position(|(file, _)| is_named(file)).map(Self)
    }

    pub fn bytes(self) -> &'static [u8] {
        FILES[self.0].1
    }

    pub fn tables(self) -> &'static FontRef<'static> {
        &TABLES[self.0].font
    }

    pub fn glyph(self, c: char) -> Option<u32> {
        TABLES[self.0].charmap.map(c).map(GlyphId::to_u32)
    }

    /// The width of `text` at size 1, before kerning.
    pub fn advance(self, text: &str) -> f64 {
        let Tables {
            charmap, metrics, ..
        } = &TABLES[self.0];
        text.chars()
            .filter_map(|c| metrics.advance_width(charmap.map(c)?))
            .map(|width| f64::from(width / EM))
            .sum()
    }

    /// Adds a glyph of this size to a path of the page, standing on `origin`.
    pub fn draw(self, glyph: u32, origin: Point, size: f64, path: &mut BezPath) {
        let scale = size / f64::from(EM);
        let mut pen = Pen {
            path,
            place: Affine::new([scale, 0.0, 0.0, -scale, origin.x, origin.y]),
        };
        if let Some(outline) = self.tables().outline_glyphs().get(GlyphId::new(glyph)) {
            // Drawing fails only for a damaged font, and these are compiled in.
            let _ = outline.draw((Size::new(EM), LocationRef::default()), &mut pen);
        }
    }
}

struct Pen<'a> {
    path: &'a mut BezPath,
    place: Affine,
}

impl Pen<'_> {
    fn at(&self, x: f32, y: f32) -> Point {
        self.place * Point::new(x.into(), y.into())
    }
}

impl OutlinePen for Pen<'_> {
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
