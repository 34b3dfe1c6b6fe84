//! Fonts. Those that are bundled are shared by the window and every export: Inter for words, Noto for
//! Thai and for mathematical signs, and the `KaTeX` cuts of Computer Modern for formulas.

use std::sync::{LazyLock, Mutex, OnceLock, PoisonError};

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

const FILES: &[(&str, &[u8])] = files![
    "Inter-Regular.otf",
    "Inter-SemiBold.otf",
    "NotoSansThai-Regular.ttf",
    "NotoSansMath-Signs.ttf",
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

struct Tables {
    bytes: &'static [u8],
    /// Which font of a collection it is, and which instance of a variable one.
    index: u32,
    axes: Axes,
    coordinates: Vec<NormalizedCoord>,
    font: FontRef<'static>,
    charmap: Charmap<'static>,
    metrics: GlyphMetrics<'static>,
    /// The widths of ASCII's characters, which every frame asks for thousands of times.
    widths: OnceLock<[f32; 128]>,
}

impl Tables {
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
            widths: OnceLock::new(),
        })
    }

    /// A character that the font lacks has none.
    fn width(&self, c: char) -> f32 {
        let read = |code: u32| {
            let glyph = self.charmap.map(code);
            glyph
                .and_then(|glyph| self.metrics.advance_width(glyph))
                .unwrap_or(0.0)
                / EM
        };
        let widths = self
            .widths
            .get_or_init(|| std::array::from_fn(|code| read(code as u32)));
        widths
            .get(c as usize)
            .copied()
            .unwrap_or_else(|| read(c.into()))
    }
}

#[expect(
    clippy::expect_used,
    reason = "the fonts are compiled in, and every figure test reads them"
)]
static BUNDLED: LazyLock<Vec<Tables>> = LazyLock::new(|| {
    let read = |(_, bytes): &(&str, &'static [u8])| Tables::read(bytes, 0, Vec::new());
    FILES
        .iter()
        .map(read)
        .collect::<Option<_>>()
        .expect("the bundled fonts are valid")
});

/// The system's fonts that captions have been set in. They are few, and are kept until the program ends.
static FOUND: Mutex<Vec<&'static Tables>> = Mutex::new(Vec::new());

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

    /// The font that a caption's layout has chosen.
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
        let is_it = |tables: &&Tables| {
            (tables.index, &tables.axes) == (file.index, &axes)
                && tables.font.table_directory.table_records() == directory
        };
        let mut found = FOUND.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(index) = found.iter().position(is_it) {
            return Some(Self::Found(index));
        }
        let kept = Box::leak(Box::new(file.data.clone()));
        found.push(Box::leak(Box::new(Tables::read(
            kept.data(),
            file.index,
            axes,
        )?)));
        Some(Self::Found(found.len() - 1))
    }

    fn read(self) -> &'static Tables {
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

    pub fn tables(self) -> &'static FontRef<'static> {
        &self.read().font
    }

    pub fn glyph(self, c: char) -> Option<u32> {
        self.read().charmap.map(c).map(GlyphId::to_u32)
    }

    /// The width of `text` at size 1, before kerning.
    pub fn advance(self, text: &str) -> f64 {
        let tables = self.read();
        text.chars().map(|c| f64::from(tables.width(c))).sum()
    }

    pub fn has_ink(self, glyph: u32) -> bool {
        let mut path = BezPath::new();
        self.draw(glyph, Point::ZERO, 1.0, &mut path);
        !path.is_empty()
    }

    /// Adds a glyph of this size to a path of the page, standing on `origin`.
    pub fn draw(self, glyph: u32, origin: Point, size: f64, path: &mut BezPath) {
        let Tables {
            font, coordinates, ..
        } = self.read();
        draw(
            font,
            coordinates,
            glyph,
            Affine::translate(origin.to_vec2()) * Affine::scale(size),
            path,
        );
    }
}

fn draw(
    font: &FontRef<'_>,
    coordinates: &[NormalizedCoord],
    glyph: u32,
    place: Affine,
    path: &mut BezPath,
) {
    let scale = f64::from(EM).recip();
    let mut pen = Pen {
        path,
        place: place * Affine::scale_non_uniform(scale, -scale),
    };
    if let Some(outline) = font.outline_glyphs().get(GlyphId::new(glyph)) {
        // A damaged glyph is left out, as one with no outline is.
        let _ = outline.draw((Size::new(EM), LocationRef::new(coordinates)), &mut pen);
    }
}

/// Whether a font has an outline for a character. A colour font may have only a picture.
pub fn has_outline(bytes: &[u8], index: u32, c: char) -> bool {
    let mut path = BezPath::new();
    if let Ok(font) = FontRef::from_index(bytes, index)
        && let Some(glyph) = font
            .charmap()
            .map(c)
            .filter(|glyph| *glyph != GlyphId::NOTDEF)
    {
        draw(&font, &[], glyph.to_u32(), Affine::IDENTITY, &mut path);
    }
    !path.is_empty()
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
