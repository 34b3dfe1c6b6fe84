//! A key of the legend: how something looks, and what it is.

use crate::figure::Color;
use crate::message::Message;

/// How something looks. Numbers are a width or a radius.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Swatch {
    Patch(Color),
    Line(Color, f64),
    Dashes(Color, f64),
    /// Dots in a row.
    Dots(Color, f64),
    /// A disc with a rim of paper.
    Dot(Color, f64),
    /// A plain disc.
    Speck(Color, f64),
    /// A circle that leaves what is inside it in sight.
    Ring(Color, f64),
    /// A heavy ring, to be seen from across a room.
    Alarm(Color, f64),
    /// A circle filled with paper.
    Hole(Color, f64),
    /// A large disc, with the colours of its rim and of its inside.
    Disc(Color, Color),
    Cross(Color),
}

/// One line of the legend.
#[derive(Clone, Debug, PartialEq)]
pub struct LegendEntry {
    pub swatch: Swatch,
    pub text: Message,
}
