//! All text: the program's sentences and a user's own, in any script and with formulas.
//!
//! The way in is a [`Text`], made from a [message](crate::message) or from [what a user
//! typed](paragraphs). The way out is a [`TextLine`] of positioned glyphs, which the window and every export
//! draw. Between them Parley shapes and breaks the words, and `RaTeX` sets the formulas.

mod fallback;
mod font;
mod formula;
mod latex;
mod line;
pub mod notation;
mod shaping;
mod speech;
mod styled;
#[cfg(target_family = "wasm")]
mod thai;
mod token;
mod typeset;
mod unicode;

pub use fallback::unbundled;
pub use font::{Font, MIDDLE_TO_BASELINE};
pub use formula::ENLARGEMENT;
pub use latex::{paragraphs, passage};
pub use line::{Glyph, Run, TextLine};
pub use styled::{Text, TextStyle};
pub use typeset::Row;
