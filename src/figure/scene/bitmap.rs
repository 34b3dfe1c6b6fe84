//! A grid of coloured pixels.

use std::sync::Arc;

use kurbo::Rect;

use crate::figure::Color;

/// It is opaque, and is enlarged without smoothing.
#[derive(Clone, Debug)]
pub struct Bitmap {
    pub area: Rect,
    /// The columns and the rows.
    pub size: [usize; 2],
    /// Row by row from the top left, the place of each pixel's colour in `colors`.
    pub pixels: Arc<[u8]>,
    pub colors: Arc<[Color; 256]>,
}

impl Bitmap {
    /// The bytes of its pixels, four for each.
    pub fn rgba(&self) -> Vec<u8> {
        self.pixels
            .iter()
            .flat_map(|pixel| self.colors[usize::from(*pixel)].0)
            .collect()
    }

    /// The bytes of its colours, three for each.
    pub fn rgb_palette(&self) -> Vec<u8> {
        self.colors
            .iter()
            .flat_map(|Color([r, g, b, _])| [*r, *g, *b])
            .collect()
    }
}
