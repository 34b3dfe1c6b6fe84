//! The bundled font, Inter, which the window and every export share.

use std::sync::LazyLock;

use skrifa::instance::{LocationRef, Size};
use skrifa::{FontRef, MetadataProvider, charmap::Charmap, metrics::GlyphMetrics};

pub const REGULAR: &[u8] = include_bytes!("../../assets/fonts/Inter-Regular.otf");
pub const SEMIBOLD: &[u8] = include_bytes!("../../assets/fonts/Inter-SemiBold.otf");

/// From the middle of a capital down to the baseline, in shares of the text size.
pub const MIDDLE_TO_BASELINE: f64 = 0.364;

#[expect(
    clippy::expect_used,
    reason = "the font is compiled in, and every figure test reads it"
)]
pub static FONT: LazyLock<FontRef<'static>> =
    LazyLock::new(|| FontRef::new(REGULAR).expect("the bundled font is valid"));

/// The size at which metrics are read; large, because they are rounded to 1/64.
const EM: f32 = 1024.0;

static METRICS: LazyLock<(Charmap<'static>, GlyphMetrics<'static>)> = LazyLock::new(|| {
    (
        FONT.charmap(),
        FONT.glyph_metrics(Size::new(EM), LocationRef::default()),
    )
});

pub fn can_show(c: char) -> bool {
    METRICS.0.map(c).is_some()
}

/// The width of `text` at size 1, before kerning.
pub fn advance(text: &str) -> f64 {
    let (charmap, metrics) = &*METRICS;
    text.chars()
        .filter_map(|c| metrics.advance_width(charmap.map(c)?))
        .map(|width| f64::from(width / EM))
        .sum()
}
