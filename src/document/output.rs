//! The settings that only an exported figure has.

use super::Animation;
use crate::error::{Error, Result, character_name};
use crate::model::number;

/// The longest side of an image, in pixels.
pub const MAX_SIDE: u32 = 16_384;
/// The least width of an image, in pixels.
pub const MIN_SIDE: u32 = 16;
const MAX_CAPTION: usize = 1000;
const CM_PER_INCH: f64 = 2.54;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Width {
    Pixels(u32),
    Centimetres(f64),
}

impl Width {
    /// Reads `1600`, `1600 px` or `12 cm`.
    pub fn read(text: &str) -> Result<Self> {
        let lower = text.trim().to_lowercase();
        if let Some(length) = lower.strip_suffix("cm") {
            return number::read_float("size in cm", length, 1.0, 500.0).map(Self::Centimetres);
        }
        let pixels = lower.strip_suffix("px").unwrap_or(text);
        Ok(Self::Pixels(number::read_whole("size", pixels, MIN_SIDE.into(), MAX_SIDE.into())? as u32))
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Caption {
    /// The parameters and the verdict.
    Automatic,
    /// The user's own words; none at all if empty.
    Own(String),
}

impl Caption {
    pub fn read(text: &str) -> Result<Self> {
        let text = text.replace("\r\n", "\n").replace('\t', " ");
        if text.chars().count() > MAX_CAPTION {
            return Err(Error::new("a caption may have at most 1,000 characters"));
        }
        match text.chars().find(|c| (c.is_control() && *c != '\n') || matches!(c, '\u{fffe}' | '\u{ffff}')) {
            Some(c) => {
                Err(Error::new(format!("a caption cannot hold the control character {}", character_name(c))))
            }
            None => Ok(Self::Own(text)),
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
#[expect(clippy::struct_excessive_bools, reason = "independent switches, one for each key")]
pub struct Output {
    /// None leaves it to the format.
    pub width: Option<Width>,
    pub dpi: u32,
    pub caption: Caption,
    pub legend: bool,
    pub axes: bool,
    pub transparent: bool,
    pub bare: bool,
    /// None leaves it to the view.
    pub animation: Option<Animation>,
    pub frames: u32,
}

impl Default for Output {
    fn default() -> Self {
        Self {
            width: None,
            dpi: 300,
            caption: Caption::Automatic,
            legend: true,
            axes: true,
            transparent: false,
            bare: false,
            animation: None,
            frames: 150,
        }
    }
}

impl Output {
    /// The width in pixels, where `usual` is the format's own default.
    pub fn pixels(&self, usual: u32) -> u32 {
        match self.width {
            None => usual,
            Some(Width::Pixels(pixels)) => pixels,
            Some(Width::Centimetres(cm)) => (cm / CM_PER_INCH * f64::from(self.dpi)).round() as u32,
        }
    }

    /// The width on paper.
    pub fn inches(&self, usual: u32) -> f64 {
        match self.width {
            Some(Width::Centimetres(cm)) => cm / CM_PER_INCH,
            _ => f64::from(self.pixels(usual)) / f64::from(self.dpi),
        }
    }
}
