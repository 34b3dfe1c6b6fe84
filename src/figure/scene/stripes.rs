//! Parallel bands across a rectangle.
//!
//! Whatever their number, bands vary in one direction only. So the screen and the PNG renderer
//! filter them once into a profile and look each pixel up in it: that is what bounds the cost of a
//! picture by its pixels, and what keeps thin bands true in tone and free of moiré.

use std::ops::Range;

use kurbo::{Point, Rect, Vec2};

use crate::figure::{Color, Shape};
use crate::model::geometry::{self, HalfPlane};

/// The points x with `from` ≤ normal·x ≤ `to`, of which the share `weight` is inked.
#[derive(Clone, Copy, Debug)]
pub struct Band {
    pub from: f64,
    pub to: f64,
    pub weight: f64,
}

/// Parallel bands, cut to a rectangle of the page.
#[derive(Clone, Debug)]
pub struct Stripes {
    pub area: Rect,
    /// Of unit length.
    pub normal: Vec2,
    /// In order. They may overlap only when they are thinner than a pixel.
    pub bands: Vec<Band>,
    /// The distance after which they repeat, if they do.
    pub period: Option<f64>,
}

/// How much is inked at evenly spaced offsets: sample n is centred on `start` + (n + ½) `step`.
pub struct Profile {
    pub start: f64,
    pub step: f64,
    pub samples: Vec<f32>,
}

impl Profile {
    /// How much is inked at an offset, between samples too.
    pub fn at(&self, offset: f64) -> f32 {
        let last = self.samples.len() - 1;
        let place = ((offset - self.start) / self.step - 0.5).clamp(0.0, last as f64);
        let [before, after] = [0, 1].map(|step| self.samples[(place as usize + step).min(last)]);
        before + (after - before) * place.fract() as f32
    }
}

/// Replaces each sample by the mean of the `count` round it; `count` is odd.
fn blur(samples: &[f64], count: usize) -> Vec<f64> {
    let last = samples.len() - 1;
    let at = |index: usize| samples[index.saturating_sub(count / 2).min(last)];
    (0..=last)
        .map(|index| (index..index + count).map(at).sum::<f64>() / count as f64)
        .collect()
}

/// On a screen, stripes that repeat within this many pixels are drawn from one small tile. Those that
/// do not are few, and are drawn as polygons and lines.
pub const LARGEST_TILE: f64 = 64.0;

impl Stripes {
    pub fn extent(&self) -> (f64, f64) {
        geometry::extent(&geometry::corners(self.area), self.normal)
    }

    pub fn is_solid(&self) -> bool {
        self.bands.iter().all(|band| band.weight >= 1.0)
    }

    /// The exact inked share of the `wanted` ones among `count` equal slices of the extent.
    fn slices(&self, count: usize, wanted: Range<usize>) -> Vec<f64> {
        let (low, high) = self.extent();
        let density = count as f64 / (high - low);
        let mut shares = vec![0.0; wanted.len()];
        for band in &self.bands {
            let [from, to] =
                [band.from, band.to].map(|edge| ((edge - low) * density).clamp(0.0, count as f64));
            for index in wanted.start.max(from as usize)..wanted.end.min(to as usize + 1) {
                shares[index - wanted.start] +=
                    band.weight * (to.min(index as f64 + 1.0) - from.max(index as f64));
            }
        }
        shares
    }

    /// The profile for pixels of this size, with an odd number of samples to each.
    pub fn profile(&self, pixel: f64, per_pixel: usize) -> Profile {
        let (start, end) = self.extent();
        self.profile_over(start..end, pixel, per_pixel)
    }

    /// The part of that profile which holds for these offsets.
    pub fn profile_over(&self, offsets: Range<f64>, pixel: f64, per_pixel: usize) -> Profile {
        let (start, end) = self.extent();
        let pixels = (end - start) / pixel;
        let count = ((pixels * per_pixel as f64).ceil() as usize).max(1);
        let step = (end - start) / count as f64;

        // The three blurs together reach less far than this.
        let margin = 2 * per_pixel + 1;
        let [first, last] = [offsets.start, offsets.end]
            .map(|offset| (((offset - start) / step) as usize).min(count - 1));
        let wanted = first.saturating_sub(margin)..count.min(last + 1 + margin);
        let mut samples = blur(&self.slices(count, wanted.clone()), per_pixel);

        // One pixel's width keeps lone edges crisp. Close bands need a softer filter, or they beat
        // against the pixel grid.
        if self.bands.len() as f64 * 10.0 > pixels {
            samples = blur(&blur(&samples, per_pixel), per_pixel);
        }

        Profile {
            start: start + wanted.start as f64 * step,
            step,
            samples: samples
                .into_iter()
                .map(|share| share.min(1.0) as f32)
                .collect(),
        }
    }

    /// Whether there are too many bands for pixels of this size to tell apart.
    pub fn is_finer_than(&self, pixel: f64) -> bool {
        let (low, high) = self.extent();
        self.bands.len() as f64 * 1.5 * pixel > high - low
    }

    /// The same tones in slices a pixel wide.
    pub fn averaged(self, pixel: f64) -> Self {
        let (low, high) = self.extent();
        let count = ((high - low) / pixel).ceil().max(1.0) as usize;
        let edge = |index: usize| low + (high - low) * index as f64 / count as f64;
        let band = |(index, weight): (usize, f64)| Band {
            from: edge(index),
            to: edge(index + 1),
            weight: weight.min(1.0),
        };
        Self {
            bands: blur(&blur(&self.slices(count, 0..count), 3), 3)
                .into_iter()
                .enumerate()
                .map(band)
                .collect(),
            period: None,
            ..self
        }
    }

    /// Ink where there was none.
    pub fn inverse(&self) -> Self {
        let (mut reached, end) = self.extent();
        let mut bands = Vec::new();
        let closing = Band {
            from: end,
            to: end,
            weight: 1.0,
        };
        for band in self.bands.iter().chain([&closing]) {
            // The gap before the band is inked in full, and the band itself by as much as it was not.
            bands.extend([
                Band {
                    from: reached,
                    to: band.from,
                    weight: 1.0,
                },
                Band {
                    weight: 1.0 - band.weight,
                    ..*band
                },
            ]);
            reached = band.to;
        }

        bands.retain(|band| band.to > band.from && band.weight > 0.0);
        Self { bands, ..*self }
    }

    fn cut(&self, polygon: &[Point], band: &Band) -> Vec<Point> {
        geometry::clip(polygon, HalfPlane::strip(self.normal, band.from, band.to))
    }

    fn polygons(&self, bands: &[Band]) -> Vec<Vec<Point>> {
        let area = geometry::corners(self.area);
        bands
            .iter()
            .map(|band| self.cut(&area, band))
            .filter(|polygon| !polygon.is_empty())
            .collect()
    }

    pub fn crossings(&self, other: &Self) -> Vec<Vec<Point>> {
        let strips = self.polygons(&self.bands);
        let pieces = strips
            .iter()
            .flat_map(|strip| other.bands.iter().map(|band| other.cut(strip, band)));
        pieces.filter(|piece| !piece.is_empty()).collect()
    }

    /// The stripes as fills.
    ///
    /// Tones are built up as a stack of layers, each reaching over all bands at least that dark,
    /// because slices laid edge to edge show seams in every viewer. On a known `ground` the layers
    /// are opaque, so that a viewer's rounding does not add up.
    pub fn shapes(&self, color: Color, ground: Option<Color>) -> Vec<Shape> {
        /// About the most polygons in all layers together. Stripes whose tone varies often get fewer layers.
        const MAX_POLYGONS: f64 = 1500.0;

        let rises: f64 = self
            .bands
            .windows(2)
            .map(|pair| (pair[1].weight - pair[0].weight).max(0.0))
            .sum();
        let levels = if self.is_solid() {
            1.0
        } else {
            (MAX_POLYGONS / rises).clamp(2.0, 32.0).floor()
        };
        let darkest = self
            .bands
            .iter()
            .map(|band| band.weight)
            .fold(0.0, f64::max);

        let mut layers = Vec::new();
        for level in (0..levels as u32).map(f64::from) {
            let runs = self.runs_darker_than(darkest * (level + 0.5) / levels);
            let step = darkest * color.opacity() / levels;
            let [r, g, b, _] = color.0;
            let ink = Color([r, g, b, 255]);
            let color = ground.map_or(ink.faded(step / (1.0 - step * level)), |ground| {
                ground.mix(ink, step * (level + 1.0))
            });
            layers.push(Shape::Fill {
                polygons: self.polygons(&runs),
                color,
            });
        }
        layers
    }

    /// The bands with more than this `weight`, joined where they touch.
    fn runs_darker_than(&self, weight: f64) -> Vec<Band> {
        let mut runs: Vec<Band> = Vec::new();
        for band in self.bands.iter().filter(|band| band.weight > weight) {
            match runs.last_mut() {
                Some(run) if run.to >= band.from => run.to = band.to,
                _ => runs.push(*band),
            }
        }
        runs
    }
}
