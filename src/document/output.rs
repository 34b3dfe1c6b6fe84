//! The settings that only an exported figure has.

use super::{Document, Value, is_unprintable};
use crate::error::{ErrorKind, Result, character_name};
use crate::message::msg;
use crate::model::{Unit, number};

/// The longest side of an image, in pixels.
pub const MAX_SIDE: u32 = 16_384;
/// The least width of an image, in pixels.
pub const MIN_SIDE: u32 = 16;
/// The longest caption, in characters.
const MAX_CAPTION: usize = 1000;
/// The least size of type, in points.
const MIN_FONT_SIZE: f64 = 4.0;
/// The greatest.
const MAX_FONT_SIZE: f64 = 144.0;
const CM_PER_INCH: f64 = 2.54;

/// The width of an exported figure.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Width {
    Pixels(u32),
    Centimetres(f64),
}

impl Width {
    /// Reads `1600`, `1600 px`, or a length such as `12 cm` or `5 in`.
    pub fn read(text: &str) -> Result<Self> {
        if Unit::ends(text)
            && let (value, Some(unit)) = Unit::split("size", text)?
        {
            let cm = number::float(
                &(number::read_rational("size", &value)? * unit.over(Unit::CENTIMETRE)),
            );
            if !(1.0..=500.0).contains(&cm) {
                return Err(number::refuse(
                    "size",
                    text,
                    msg!("setting-size-out-of-range"),
                ));
            }
            return Ok(Self::Centimetres(cm));
        }

        let lower = text.trim().to_lowercase();
        let pixels = lower.strip_suffix("px").unwrap_or(text);
        Ok(Self::Pixels(
            number::read_whole("size", pixels, MIN_SIDE.into(), MAX_SIDE.into())? as u32,
        ))
    }

    pub fn written(self) -> Value {
        match self {
            Self::Pixels(pixels) => Value::plain(&pixels),
            Self::Centimetres(cm) => Value::Text(format!("{cm} cm")),
        }
    }
}

/// Reads a size of type in points, as in `9pt` or `9`. No text, or `auto`, leaves it to the figure's size.
pub fn read_font_size(text: &str) -> Result<Option<f64>> {
    let lower = text.trim().to_lowercase();
    if lower.is_empty() || lower == "auto" {
        return Ok(None);
    }

    let points = lower.strip_suffix("pt").unwrap_or(&lower);
    let points = number::read_float("font-size", points, MIN_FONT_SIZE, MAX_FONT_SIZE);
    points
        .map(Some)
        .map_err(|_| number::refuse("font-size", text, msg!("setting-font-size-out-of-range")))
}

/// The words under an exported figure.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Caption {
    /// The parameters and the verdict.
    Automatic,
    /// The user's own words; none at all if empty.
    Own(String),
}

impl Caption {
    pub fn own(&self) -> Option<&str> {
        match self {
            Self::Automatic => None,
            Self::Own(text) => Some(text),
        }
    }

    pub fn read(text: &str) -> Result<Self> {
        let text = text.replace("\r\n", "\n").replace('\t', " ");
        if text.chars().count() > MAX_CAPTION {
            return Err(ErrorKind::Invalid.because(msg!("setting-caption-too-long")));
        }
        match text.chars().find(|c| *c != '\n' && is_unprintable(*c)) {
            Some(c) => Err(ErrorKind::Invalid.because(msg!(
                "setting-caption-control-character",
                character = character_name(c)
            ))),
            None => Ok(Self::Own(text)),
        }
    }
}

impl Document {
    /// The width in pixels, where `usual` is the format's own default.
    pub(crate) fn pixels(&self, usual: u32) -> u32 {
        match self.size {
            None => usual,
            Some(Width::Pixels(pixels)) => pixels,
            Some(Width::Centimetres(cm)) => (cm / CM_PER_INCH * f64::from(self.dpi)).round() as u32,
        }
    }

    /// The width on paper.
    pub(crate) fn inches(&self, usual: u32) -> f64 {
        match self.size {
            Some(Width::Centimetres(cm)) => cm / CM_PER_INCH,
            _ => f64::from(self.pixels(usual)) / f64::from(self.dpi),
        }
    }
}
