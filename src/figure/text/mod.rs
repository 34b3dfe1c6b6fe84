//! All text: the program's sentences and a user's own, in any script and with formulas.
//!
//! The way in is a [`Text`], made from the program's [markup](Text::markup) or from [what a user
//! typed](paragraphs). The way out is a [`Line`] of positioned glyphs, which the window and every export
//! draw. Between them Parley shapes and breaks the words, and `RaTeX` sets the formulas.

mod fallback;
mod font;
mod formula;
mod latex;
mod line;
pub mod notation;
mod shaping;
mod styled;
mod typeset;

pub use font::{Font, MIDDLE_TO_BASELINE};
pub use formula::ENLARGEMENT;
pub use latex::{paragraphs, passage};
pub use line::{Glyph, Line};
pub use styled::{Text, TextStyle};
pub use typeset::Row;
