//! Settings and a viewport in, a [`Scene`] of a few primitives out.

mod caption;
mod definition;
pub mod font;
pub mod formula;
mod frame;
mod latex;
mod layout;
pub mod legend;
pub mod lettering;
pub mod motion;
pub mod notation;
mod page;
mod palette;
mod parts;
mod pointer;
mod print;
mod prose;
pub mod quantity;
mod says;
mod scene;
mod sheet;
mod stripes;
mod study;
mod text;
mod theorem;
mod timeline;
mod typefaces;
mod views;
pub mod words;

#[cfg(test)]
mod tests;

pub use definition::{Handle, Tab};
pub use frame::Frame;
pub use layout::{Layout, Medium};
pub use lettering::Lettering;
pub use page::{Lead, Page, Panel};
pub use palette::{Color, Palette};
pub use parts::worst::is_zoomed_on;
pub use pointer::{Grip, grip, pick};
pub use print::{Figure, bare_aspect, check_caption, compose, compose_within};
pub use prose::{Part, Prose};
pub use says::Says;
pub use scene::{Align, Item, Label, Scene, Shape};
pub use sheet::{Canvas, Sheet};
pub use stripes::{LARGEST_TILE, Stripes};
pub use study::Study;
pub use text::{Face, Set, Text};
pub use timeline::Timeline;
#[cfg(test)]
pub use {tests::heading, views::draw};
