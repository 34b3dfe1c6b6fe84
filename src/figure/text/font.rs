//! Fonts. Those that are bundled are shared by the window and every export: Inter for words, Noto for
//! Thai and for mathematical signs, and the `KaTeX` cuts of Computer Modern for formulas.

use std::sync::{LazyLock, Mutex, PoisonError};

use kurbo::{Affine, BezPath, Point};
use skrifa::instance::{LocationRef, NormalizedCoord, Size};
use skrifa::outline::OutlinePen;
use skrifa::{FontRef, GlyphId, MetadataProvider, Tag, charmap::Charmap, metrics::GlyphMetrics};

/// From the middle of a capital down to the baseline, in shares of the text size.
pub const MIDDLE_TO_BASELINE: f64 = 0.364;

/// The size at which fonts are read; large, because metrics are rounded to 1/64.
const EM: f32 = 1024.0;

macro_rules! files {
    ($($name:literal,)*) => {
        &[$(($name, include_bytes!(concat!("../../../assets/fonts/", $name))),)*]
    };
}

/// The name and the bytes of each bundled font. [`Font::Bundled`] is an index into this list.
const FILES: &[(&str, &[u8])] = files![
    "Inter-Regular.otf",
    "Inter-SemiBold.otf",
    "NotoSansThai-Regular.ttf",
    "NotoSansMath-Signs.ttf",
    "NotoSansThai-Bold.ttf",
    "KaTeX_AMS-Regular.ttf",
    "KaTeX_Caligraphic-Regular.ttf",
    "KaTeX_Fraktur-Bold.ttf",
    "KaTeX_Fraktur-Regular.ttf",
    "KaTeX_Main-Bold.ttf",
    "KaTeX_Main-BoldItalic.ttf",
    "KaTeX_Main-Italic.ttf",
    "KaTeX_Main-Regular.ttf",
    "KaTeX_Math-BoldItalic.ttf",
    "KaTeX_Math-Italic.ttf",
    "KaTeX_SansSerif-Bold.ttf",
    "KaTeX_SansSerif-Italic.ttf",
    "KaTeX_SansSerif-Regular.ttf",
    "KaTeX_Script-Regular.ttf",
    "KaTeX_Size1-Regular.ttf",
    "KaTeX_Size2-Regular.ttf",
    "KaTeX_Size3-Regular.ttf",
    "KaTeX_Size4-Regular.ttf",
    "KaTeX_Typewriter-Regular.ttf",
];

/// The tag and the value of each axis of a variable font that is not at its default.
pub type Axes = Vec<([u8; 4], f32)>;

/// A font file that has been read, with the tables that shaping and drawing need.
struct FontTables {
    bytes: &'static [u8],
    /// Which font of a collection it is, and which instance of a variable one.
    index: u32,
    axes: Axes,
    coordinates: Vec<NormalizedCoord>,
    font: FontRef<'static>,
    charmap: Charmap<'static>,
    metrics: GlyphMetrics<'static>,
}

impl FontTables {
    fn read(bytes: &'static [u8], index: u32, axes: Axes) -> Option<Self> {
        let font = FontRef::from_index(bytes, index).ok()?;
        let location = font
            .axes()
            .location(axes.iter().map(|(tag, value)| (Tag::new(tag), *value)));
        let metrics = font.glyph_metrics(Size::new(EM), LocationRef::default());
        Some(Self {
            bytes,
            index,
            axes,
            coordinates: location.coords().into(),
            charmap: font.charmap(),
            metrics,
            font,
        })
    }
}

#[expect(
    clippy::expect_used,
    reason = "the fonts are compiled in, and every figure test reads them"
)]
static BUNDLED: LazyLock<Vec<FontTables>> = LazyLock::new(|| {
    let read = |(_, bytes): &(&str, &'static [u8])| FontTables::read(bytes, 0, Vec::new());
    FILES
        .iter()
        .map(read)
        .collect::<Option<_>>()
        .expect("the bundled fonts are valid")
});

/// The system's fonts that captions have been set in. They are few, and are kept until the program ends.
static FOUND: Mutex<Vec<&'static FontTables>> = Mutex::new(Vec::new());

/// A font, by its index among the bundled ones or among those found on the system.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Font {
    Bundled(usize),
    Found(usize),
}

impl Font {
    pub const REGULAR: Self = Self::Bundled(0);
    pub const SEMIBOLD: Self = Self::Bundled(1);
    /// What words fall back on, before the system's fonts.
    pub const FALLBACKS: [Self; 2] = [Self::Bundled(2), Self::Bundled(3)];
    pub const THAI_BOLD: Self = Self::Bundled(4);

    /// The font for mathematics with a name such as `Math-Italic`.
    pub fn of_maths(name: &str) -> Option<Self> {
        let is_named = |file: &str| {
            file.strip_prefix("KaTeX_")
                .and_then(|rest| rest.strip_suffix(".ttf"))
                == Some(name)
        };
        FILES
            .iter()
            .position(|(file, _)| is_named(file))
            .map(Self::Bundled)
    }

    /// The font that Parley has chosen for a run.
    pub fn chosen(run: &parley::Run<'_, ()>) -> Option<Self> {
        let synthesis = run.synthesis();
        let axes = synthesis
            .variation_settings()
            .iter()
            .map(|(tag, value)| (tag.to_be_bytes(), *value));
        Self::of_file(run.font(), axes.collect())
    }

    pub(crate) fn of_file(file: &parley::FontData, axes: Axes) -> Option<Self> {
        let bytes = file.data.data();
        if let Some(index) = BUNDLED
            .iter()
            .position(|tables| std::ptr::eq(tables.bytes, bytes))
        {
            return Some(Self::Bundled(index));
        }

        // A file may be loaded any number of times, so it is known by its content: its directory holds
        // a checksum of each table.
        let directory = FontRef::from_index(bytes, file.index)
            .ok()?
            .table_directory
            .table_records();
        let is_it = |tables: &&FontTables| {
            (tables.index, &tables.axes) == (file.index, &axes)
                && tables.font.table_directory.table_records() == directory
        };
        let mut found = FOUND.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(index) = found.iter().position(is_it) {
            return Some(Self::Found(index));
        }

        let cached = Box::leak(Box::new(file.data.clone()));
        found.push(Box::leak(Box::new(FontTables::read(
            cached.data(),
            file.index,
            axes,
        )?)));
        Some(Self::Found(found.len() - 1))
    }

    fn read(self) -> &'static FontTables {
        match self {
            Self::Bundled(index) => &BUNDLED[index],
            Self::Found(index) => FOUND.lock().unwrap_or_else(PoisonError::into_inner)[index],
        }
    }

    /// The file that it is in.
    pub fn bytes(self) -> &'static [u8] {
        self.read().bytes
    }

    /// Its number in that file, and its place on the axes of a variable font.
    pub fn instance(self) -> (u32, &'static Axes) {
        (self.read().index, &self.read().axes)
    }

    pub fn glyph(self, c: char) -> Option<u32> {
        self.read().charmap.map(c).map(GlyphId::to_u32)
    }

    /// The width of a glyph at size 1.
    pub fn advance(self, glyph: u32) -> f64 {
        let width = self.read().metrics.advance_width(GlyphId::new(glyph));
        f64::from(width.unwrap_or(0.0) / EM)
    }

    /// A glyph of this size that stands on `origin`, with y downward.
    pub fn outline(self, glyph: u32, origin: Point, size: f64) -> BezPath {
        let place = Affine::translate(origin.to_vec2()) * Affine::scale(size);
        place * outline(&self.read().font, &self.read().coordinates, glyph)
    }
}

/// At size 1.
fn outline(font: &FontRef<'_>, coordinates: &[NormalizedCoord], glyph: u32) -> BezPath {
    let mut pen = Pen(BezPath::new());
    if let Some(outline) = font.outline_glyphs().get(GlyphId::new(glyph)) {
        // A damaged glyph is left out, as one with no outline is.
        let _ = outline.draw((Size::new(EM), LocationRef::new(coordinates)), &mut pen);
    }
    Affine::scale(f64::from(EM).recip()) * Affine::FLIP_Y * pen.0
}

/// Whether a font has an outline for a character. A colour font may have only a picture.
pub fn has_outline(bytes: &[u8], index: u32, c: char) -> bool {
    FontRef::from_index(bytes, index).is_ok_and(|font| {
        let glyph = font.charmap().map(c).map_or(0, GlyphId::to_u32);
        glyph != 0 && !outline(&font, &[], glyph).is_empty()
    })
}

/// Collects the outline of a glyph.
struct Pen(BezPath);

impl OutlinePen for Pen {
    fn move_to(&mut self, x: f32, y: f32) {
        self.0.move_to((x, y));
    }

    fn line_to(&mut self, x: f32, y: f32) {
        self.0.line_to((x, y));
    }

    fn quad_to(&mut self, cx: f32, cy: f32, x: f32, y: f32) {
        self.0.quad_to((cx, cy), (x, y));
    }

    fn curve_to(&mut self, cx0: f32, cy0: f32, cx1: f32, cy1: f32, x: f32, y: f32) {
        self.0.curve_to((cx0, cy0), (cx1, cy1), (x, y));
    }

    fn close(&mut self) {
        self.0.close_path();
    }
}
