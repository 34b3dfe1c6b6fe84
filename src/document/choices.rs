//! Settings that are one of a few names.

use crate::error::{ErrorKind, Result, quoted};
use crate::model::number;

pub fn switch(key: &str, text: &str) -> Result<bool> {
    match text.trim().to_lowercase().as_str() {
        "true" | "yes" | "on" => Ok(true),
        "false" | "no" | "off" => Ok(false),
        _ => Err(number::refuse(key, text, "it must be true or false")),
    }
}

/// The one of `names` that `word` looks like a slip for.
pub fn nearest<'a>(word: &str, names: impl Iterator<Item = &'a str>) -> Option<&'a str> {
    let word: String = word.chars().take(40).collect();
    let scored = names.map(|name| {
        (
            strsim::jaro_winkler(&word, name) + strsim::normalized_damerau_levenshtein(&word, name),
            name,
        )
    });
    scored
        .max_by(|a, b| a.0.total_cmp(&b.0))
        .filter(|(score, _)| *score > 1.0)
        .map(|(_, name)| name)
}

/// The place of `text` among `names`, in any letter case. `noun` is what messages call the setting.
pub fn choose(noun: &str, text: &str, names: &[&str]) -> Result<usize> {
    let word = text.trim().to_lowercase();
    names.iter().position(|name| *name == word).ok_or_else(|| {
        let meant = nearest(&word, names.iter().copied());
        let hint = meant
            .map(|name| format!(" (did you mean {name}?)"))
            .unwrap_or_default();
        ErrorKind::Invalid.because(format!(
            "there is no {noun} {}{hint}; choose from {}",
            quoted(text),
            names.join(", ")
        ))
    })
}

pub trait Choice: Copy + PartialEq + 'static {
    /// What messages call the setting.
    const NOUN: &'static str;
    /// Each value, its name in documents and flags, and its label in the window.
    const ALL: &'static [(Self, &'static str, &'static str)];

    fn names() -> Vec<&'static str> {
        Self::ALL.iter().map(|entry| entry.1).collect()
    }

    fn name(self) -> &'static str {
        Self::ALL
            .iter()
            .find(|entry| entry.0 == self)
            .map_or("", |entry| entry.1)
    }

    fn label(self) -> &'static str {
        Self::ALL
            .iter()
            .find(|entry| entry.0 == self)
            .map_or("", |entry| entry.2)
    }

    fn read(text: &str) -> Result<Self> {
        Ok(Self::ALL[choose(Self::NOUN, text, &Self::names())?].0)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Style {
    Light,
    Dark,
    Print,
}

impl Choice for Style {
    const NOUN: &'static str = "style";
    const ALL: &'static [(Self, &'static str, &'static str)] = &[
        (Self::Light, "light", "Light"),
        (Self::Dark, "dark", "Dark"),
        (Self::Print, "print", "Print"),
    ];
}

/// When the lawn has an enlarged inset.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Magnifier {
    /// When a gap or the orbit is too small to see, and never in a bare figure.
    Auto,
    On,
    Off,
}

impl Choice for Magnifier {
    const NOUN: &'static str = "magnifier setting";
    const ALL: &'static [(Self, &'static str, &'static str)] = &[
        (Self::Auto, "auto", "When needed"),
        (Self::On, "on", "Always"),
        (Self::Off, "off", "Never"),
    ];
}

/// How an exported figure is laid out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Arrangement {
    /// The words stand under the picture.
    Page,
    /// 16 : 9, with type for a projector.
    Slide,
}

impl Choice for Arrangement {
    const NOUN: &'static str = "layout";
    const ALL: &'static [(Self, &'static str, &'static str)] = &[
        (Self::Page, "page", "Words below"),
        (Self::Slide, "slide", "16 : 9"),
    ];
}

/// What a worksheet is printed on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Paper {
    A4,
    Letter,
}

impl Choice for Paper {
    const NOUN: &'static str = "paper";
    const ALL: &'static [(Self, &'static str, &'static str)] = &[
        (Self::A4, "a4", "A4"),
        (Self::Letter, "letter", "US Letter"),
    ];
}

impl Paper {
    /// In points, 72 to the inch.
    pub fn size(self) -> kurbo::Size {
        match self {
            Self::A4 => (595.276, 841.89),
            Self::Letter => (612.0, 792.0),
        }
        .into()
    }
}

/// What moves in a GIF.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Animation {
    Mowing,
    Construction,
    Unfolding,
    SweepA,
    SweepR,
}

impl Choice for Animation {
    const NOUN: &'static str = "animation";
    const ALL: &'static [(Self, &'static str, &'static str)] = &[
        (Self::Mowing, "mowing", "Mowing"),
        (Self::Construction, "construction", "Construction"),
        (Self::Unfolding, "unfolding", "Unfolding"),
        (Self::SweepA, "sweep-a", "Sweep of a"),
        (Self::SweepR, "sweep-r", "Sweep of r"),
    ];
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Layer {
    Orbit,
    Grid,
    Covered,
    Uncovered,
    Worst,
    Start,
    Bounces,
    Names,
    Parity,
}

impl Choice for Layer {
    const NOUN: &'static str = "layer";
    const ALL: &'static [(Self, &'static str, &'static str)] = &[
        (Self::Orbit, "orbit", "Orbit"),
        (Self::Covered, "covered", "Mown grass"),
        (Self::Uncovered, "uncovered", "Missed grass"),
        (Self::Worst, "worst", "Worst-case points"),
        (Self::Start, "start", "Start and direction"),
        (Self::Grid, "grid", "Grid of cells"),
        (Self::Names, "names", "Cell names"),
        (Self::Bounces, "bounces", "Numbered bounces"),
        (Self::Parity, "parity", "Even and odd bounces"),
    ];
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Layers(u16);

impl Default for Layers {
    fn default() -> Self {
        [
            Layer::Orbit,
            Layer::Covered,
            Layer::Uncovered,
            Layer::Worst,
            Layer::Start,
        ]
        .into_iter()
        .collect()
    }
}

impl FromIterator<Layer> for Layers {
    fn from_iter<T: IntoIterator<Item = Layer>>(layers: T) -> Self {
        layers
            .into_iter()
            .fold(Self(0), |all, layer| all.with(layer, true))
    }
}

impl Layers {
    pub fn has(self, layer: Layer) -> bool {
        self.0 & (1 << layer as u16) != 0
    }

    pub fn with(self, layer: Layer, shown: bool) -> Self {
        Self(self.0 & !(1 << layer as u16) | u16::from(shown) << layer as u16)
    }

    pub fn names(self) -> impl Iterator<Item = &'static str> {
        Layer::ALL
            .iter()
            .filter(move |entry| self.has(entry.0))
            .map(|entry| entry.1)
    }

    pub fn read(text: &str) -> Result<Self> {
        text.split(|c: char| c == ',' || c == ';' || c.is_whitespace())
            .filter(|name| !name.is_empty())
            .map(Layer::read)
            .collect()
    }
}
