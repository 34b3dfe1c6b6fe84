//! Colours, by the job they do.

use crate::document::{ColorRole, Document, Style};
use crate::message::{Message, msg};

/// The least contrast ratio of text on its paper, as WCAG has it.
const TEXT_CONTRAST: f64 = 4.5;
/// The least contrast ratio at which a line stands out from the grass.
const LINE_CONTRAST: f64 = 3.5;
/// Two fills with less contrast than this look alike in a grey copy.
const FILL_CONTRAST: f64 = 1.6;

/// Red, green, blue and opacity, in sRGB and not premultiplied.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Color(pub [u8; 4]);

impl Color {
    const fn hex(rgb: u32) -> Self {
        let [_, r, g, b] = rgb.to_be_bytes();
        Self([r, g, b, 255])
    }

    /// This colour with the share `amount` of another.
    pub fn mix(self, other: Self, amount: f64) -> Self {
        let blend =
            |at: usize| f64::from(self.0[at]) * (1.0 - amount) + f64::from(other.0[at]) * amount;
        Self([0, 1, 2, 3].map(|at| blend(at).round() as u8))
    }

    pub fn faded(self, opacity: f64) -> Self {
        let [r, g, b, a] = self.0;
        Self([r, g, b, (f64::from(a) * opacity).round() as u8])
    }

    pub fn opacity(self) -> f64 {
        f64::from(self.0[3]) / 255.0
    }

    /// The relative luminance, from 0 for black to 1 for white.
    fn luminance(self) -> f64 {
        let [red, green, blue, _] = self.0.map(|channel| match f64::from(channel) / 255.0 {
            dark @ ..=0.04045 => dark / 12.92,
            light => ((light + 0.055) / 1.055).powf(2.4),
        });
        0.2126 * red + 0.7152 * green + 0.0722 * blue
    }

    /// The contrast ratio, from 1 for two colours that are the same grey to 21 for black and white.
    fn contrast(self, other: Self) -> f64 {
        let ratio = (self.luminance() + 0.05) / (other.luminance() + 0.05);
        ratio.max(ratio.recip())
    }

    /// This colour, with as little of `other` mixed in as gives it this `contrast` with a `ground`.
    fn shaded(self, other: Self, ground: Self, contrast: f64) -> Self {
        let mut shades = (0..10).map(|tenths| self.mix(other, f64::from(tenths) / 10.0));
        shades
            .find(|shade| shade.contrast(ground) >= contrast)
            .unwrap_or(other)
    }
}

/// Mown and missed differ strongly in lightness in every style, and only what is missed has the
/// alarm colour.
#[derive(Clone, Copy, Debug)]
pub struct Palette {
    pub paper: Color,
    /// Text and markers.
    pub ink: Color,
    /// Axes and secondary text.
    pub muted: Color,
    /// Grids and guides.
    pub faint: Color,
    pub orbit: Color,
    pub covered: Color,
    pub uncovered: Color,
    /// Grass that the mower has not reached yet, and what is good in a chart.
    pub grass: Color,
    /// The start, the blade, and whatever else the user holds.
    pub accent: Color,
    /// The covering radius, other measurements, and mirrors. Only a mirror is dashed.
    pub second: Color,
    /// The stops of the colour scale for lengths, from short to long. Their lightness moves steadily towards that
    /// of the paper, and stops well short of it.
    ramp: [Color; 5],
}

impl Palette {
    pub fn of(style: Style) -> Self {
        match style {
            Style::Light => Self {
                paper: Color::hex(0xFF_FFFF),
                ink: Color::hex(0x1B_232B),
                muted: Color::hex(0x5B_6670),
                faint: Color::hex(0xD5_DADF),
                orbit: Color::hex(0x1F_4A44),
                covered: Color::hex(0xDE_EED3),
                uncovered: Color::hex(0xE0_553A),
                grass: Color::hex(0x4C_9460),
                accent: Color::hex(0x1A_62C6),
                second: Color::hex(0x8A_3FB0),
                ramp: [0x1C_0F3F, 0x2B_4A8B, 0x23_8A8D, 0x6F_BC72, 0xE0_DA7A].map(Color::hex),
            },
            Style::Dark => Self {
                paper: Color::hex(0x14_181D),
                ink: Color::hex(0xEE_F1F4),
                muted: Color::hex(0xA0_ABB5),
                faint: Color::hex(0x39_424B),
                orbit: Color::hex(0xB9_DCC9),
                covered: Color::hex(0x21_3A30),
                uncovered: Color::hex(0xFF_8662),
                grass: Color::hex(0x5F_A874),
                accent: Color::hex(0x6C_B2FF),
                second: Color::hex(0xD7_A6F5),
                ramp: [0xFF_F6B0, 0x8C_D67C, 0x2A_9D94, 0x33_6391, 0x40_3070].map(Color::hex),
            },
            Style::Print => Self {
                paper: Color::hex(0xFF_FFFF),
                ink: Color::hex(0x00_0000),
                muted: Color::hex(0x22_2222),
                faint: Color::hex(0xB0_B0B0),
                orbit: Color::hex(0x00_0000),
                covered: Color::hex(0xF0_F0F0),
                uncovered: Color::hex(0x55_5555),
                grass: Color::hex(0x70_7070),
                accent: Color::hex(0x00_0000),
                second: Color::hex(0x33_3333),
                ramp: [0x00_0000, 0x38_3838, 0x6A_6A6A, 0x9E_9E9E, 0xD2_D2D2].map(Color::hex),
            },
        }
    }

    /// The document's style, with the user's own colours in it.
    pub fn for_document(document: &Document) -> Self {
        let mut palette = Self::of(document.style);
        let own = |role| {
            let [red, green, blue] = document.colors.get(role)?;
            Some(Color([red, green, blue, 255]))
        };

        // Long grass is a tint of mown grass. What is drawn on that must stand out from it, unless the user has chosen
        // its colour too.
        if let Some(mown) = own(ColorRole::Mown) {
            let is_like_ink = mown.contrast(palette.ink) < mown.contrast(palette.paper);
            let opposite = if is_like_ink {
                palette.paper
            } else {
                palette.ink
            };

            palette.covered = mown;
            palette.grass = mown.mix(opposite, 0.45);
            for line in [&mut palette.orbit, &mut palette.accent, &mut palette.second] {
                *line = line.shaded(opposite, mown, LINE_CONTRAST);
            }
        }

        palette.uncovered = own(ColorRole::Missed).unwrap_or(palette.uncovered);
        palette.orbit = own(ColorRole::Orbit).unwrap_or(palette.orbit);
        palette.accent = own(ColorRole::Accent).unwrap_or(palette.accent);
        palette.second = own(ColorRole::Measure).unwrap_or(palette.second);
        palette
    }

    pub fn color_of(&self, role: ColorRole) -> Color {
        match role {
            ColorRole::Mown => self.covered,
            ColorRole::Missed => self.uncovered,
            ColorRole::Orbit => self.orbit,
            ColorRole::Accent => self.accent,
            ColorRole::Measure => self.second,
        }
    }

    /// Whether a mark in ink would be lost on missed grass.
    pub fn is_missed_like_ink(&self) -> bool {
        self.uncovered.contrast(self.ink) < 2.0
    }

    /// A warning if mown and missed grass are nearly the same grey.
    pub fn warning(&self) -> Option<Message> {
        let is_alike = self.covered.contrast(self.uncovered) < FILL_CONTRAST;
        is_alike.then_some(msg!("color-alike-in-grey"))
    }

    /// The colour at this share of the way from a short length to a long one.
    pub fn ramp(&self, share: f64) -> Color {
        let place = share.clamp(0.0, 1.0) * (self.ramp.len() - 1) as f64;
        let below = (place as usize).min(self.ramp.len() - 2);
        self.ramp[below].mix(self.ramp[below + 1], place - below as f64)
    }

    pub fn all(&self) -> [Color; 10] {
        [
            self.paper,
            self.covered,
            self.uncovered,
            self.grass,
            self.ink,
            self.orbit,
            self.accent,
            self.second,
            self.muted,
            self.faint,
        ]
    }

    /// The alarm colour, with the contrast that text needs.
    pub fn alarm_text(&self) -> Color {
        self.readable(self.uncovered.mix(self.ink, 0.25))
    }

    /// A colour with as much ink in it as text on the paper needs.
    pub fn readable(&self, color: Color) -> Color {
        color.shaded(self.ink, self.paper, TEXT_CONTRAST)
    }

    /// A pale wash of a colour.
    pub fn tint(&self, color: Color) -> Color {
        self.paper.mix(color, 0.14)
    }
}
