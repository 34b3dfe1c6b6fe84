//! Settings that are one of a few names.

use std::marker::PhantomData;

use crate::error::{Error, ErrorKind, Result, quoted};
use crate::message::{Language, Message, msg};
use crate::model::number;

pub fn switch(key: &str, text: &str) -> Result<bool> {
    match text.trim().to_lowercase().as_str() {
        "true" | "yes" | "on" => Ok(true),
        "false" | "no" | "off" => Ok(false),
        _ => Err(number::refuse(key, text, msg!("setting-not-a-switch"))),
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

/// The error for a `text` that is none of `names`, and may be a slip for the one that is `meant`.
pub fn unknown_choice(noun: Message, text: &str, meant: Option<&str>, names: &[&str]) -> Error {
    let text = quoted(text);
    let choices = names.join(", ");
    ErrorKind::Invalid.because(match meant {
        Some(meant) => msg!("choice-misspelt", noun, text, meant, choices),
        None => msg!("choice-unknown", noun, text, choices),
    })
}

/// The place of `text` among `names`, in any letter case. `noun` is what messages call the setting.
pub fn choose(noun: Message, text: &str, names: &[&str]) -> Result<usize> {
    let word = text.trim().to_lowercase();
    let place = names.iter().position(|name| *name == word);
    place.ok_or_else(|| unknown_choice(noun, text, nearest(&word, names.iter().copied()), names))
}

/// A setting with a few named values. Its reader, its help and its list in the window follow from [`Self::ALL`].
pub trait Choice: Copy + PartialEq + 'static {
    /// What messages call the setting.
    const NOUN: Message;
    /// Each value, its name in documents and flags, and its label in the window.
    const ALL: &'static [(Self, &'static str, Message)];

    fn names() -> Vec<&'static str> {
        Self::ALL.iter().map(|entry| entry.1).collect()
    }

    fn name(self) -> &'static str {
        Self::ALL
            .iter()
            .find(|entry| entry.0 == self)
            .map_or("", |entry| entry.1)
    }

    fn label(self) -> Message {
        Self::ALL
            .iter()
            .find(|entry| entry.0 == self)
            .map_or(Message::EMPTY, |entry| entry.2.clone())
    }

    fn read(text: &str) -> Result<Self> {
        Ok(Self::ALL[choose(Self::NOUN, text, &Self::names())?].0)
    }
}

/// The set of colours that a figure is drawn in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Style {
    Light,
    Dark,
    Print,
}

impl Choice for Style {
    const NOUN: Message = msg!("noun-style");
    const ALL: &'static [(Self, &'static str, Message)] = &[
        (Self::Light, "light", msg!("style-label-light")),
        (Self::Dark, "dark", msg!("style-label-dark")),
        (Self::Print, "print", msg!("style-label-print")),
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
    const NOUN: Message = msg!("noun-magnifier-setting");
    const ALL: &'static [(Self, &'static str, Message)] = &[
        (Self::Auto, "auto", msg!("magnifier-label-auto")),
        (Self::On, "on", msg!("magnifier-label-on")),
        (Self::Off, "off", msg!("magnifier-label-off")),
    ];
}

/// How an exported figure is laid out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Arrangement {
    /// The text stands under the picture.
    Page,
    /// 16 : 9, with type for a projector.
    Slide,
}

impl Choice for Arrangement {
    const NOUN: Message = msg!("noun-layout");
    const ALL: &'static [(Self, &'static str, Message)] = &[
        (Self::Page, "page", msg!("layout-label-page")),
        (Self::Slide, "slide", msg!("layout-label-slide")),
    ];
}

/// What a worksheet is printed on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Paper {
    A4,
    Letter,
}

impl Choice for Paper {
    const NOUN: Message = msg!("noun-paper");
    const ALL: &'static [(Self, &'static str, Message)] = &[
        (Self::A4, "a4", msg!("paper-label-a4")),
        (Self::Letter, "letter", msg!("paper-label-letter")),
    ];
}

impl Choice for Language {
    const NOUN: Message = msg!("noun-language");
    const ALL: &'static [(Self, &'static str, Message)] = &[
        (
            Self::English,
            Self::English.code(),
            msg!("language-label-en"),
        ),
        (Self::Thai, Self::Thai.code(), msg!("language-label-th")),
        (
            Self::Spanish,
            Self::Spanish.code(),
            msg!("language-label-es"),
        ),
        (Self::German, Self::German.code(), msg!("language-label-de")),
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
    const NOUN: Message = msg!("noun-animation");
    const ALL: &'static [(Self, &'static str, Message)] = &[
        (Self::Mowing, "mowing", msg!("animation-label-mowing")),
        (
            Self::Construction,
            "construction",
            msg!("animation-label-construction"),
        ),
        (
            Self::Unfolding,
            "unfolding",
            msg!("animation-label-unfolding"),
        ),
        (Self::SweepA, "sweep-a", msg!("animation-label-sweep-a")),
        (Self::SweepR, "sweep-r", msg!("animation-label-sweep-r")),
    ];
}

/// A part of a picture that can be turned on and off.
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
    const NOUN: Message = msg!("noun-layer");
    const ALL: &'static [(Self, &'static str, Message)] = &[
        (Self::Orbit, "orbit", msg!("layer-label-orbit")),
        (Self::Covered, "covered", msg!("layer-label-covered")),
        (Self::Uncovered, "uncovered", msg!("layer-label-uncovered")),
        (Self::Worst, "worst", msg!("layer-label-worst")),
        (Self::Start, "start", msg!("layer-label-start")),
        (Self::Grid, "grid", msg!("layer-label-grid")),
        (Self::Names, "names", msg!("layer-label-names")),
        (Self::Bounces, "bounces", msg!("layer-label-bounces")),
        (Self::Parity, "parity", msg!("layer-label-parity")),
    ];
}

/// The layers that are shown.
pub type Layers = ChoiceSet<Layer>;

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

/// Any number of the values of one [`Choice`], which has at most 16.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ChoiceSet<T>(u16, PhantomData<T>);

impl<T: Choice> FromIterator<T> for ChoiceSet<T> {
    fn from_iter<Values: IntoIterator<Item = T>>(values: Values) -> Self {
        values
            .into_iter()
            .fold(Self::EMPTY, |set, value| set.with(value, true))
    }
}

impl<T: Choice> ChoiceSet<T> {
    pub const EMPTY: Self = Self(0, PhantomData);

    fn bit(value: T) -> u16 {
        let place = T::ALL.iter().position(|entry| entry.0 == value);
        place.map_or(0, |place| 1 << place)
    }

    pub fn has(self, value: T) -> bool {
        self.0 & Self::bit(value) != 0
    }

    pub fn with(self, value: T, is_in: bool) -> Self {
        let bit = Self::bit(value);
        Self(
            if is_in { self.0 | bit } else { self.0 & !bit },
            PhantomData,
        )
    }

    pub fn names(self) -> impl Iterator<Item = &'static str> {
        T::ALL
            .iter()
            .filter(move |entry| self.has(entry.0))
            .map(|entry| entry.1)
    }

    pub fn read(text: &str) -> Result<Self> {
        text.split(|c: char| c == ',' || c == ';' || c.is_whitespace())
            .filter(|name| !name.is_empty())
            .map(T::read)
            .collect()
    }
}
