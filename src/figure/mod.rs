//! Settings and a viewport in, a [`Scene`] of a few primitives out.

pub mod aim;
mod drawing;
pub mod lesson;
pub mod marking;
pub mod motion;
mod page;
mod palette;
mod parts;
mod pointer;
mod scene;
mod study;
mod table;
pub mod text;
mod views;
pub mod wording;

#[cfg(test)]
mod tests;

pub use drawing::{DrawOptions, Drawing, Explanation, Painter, PlacedMark, PlotArea, Swatch};
pub use motion::timeline::Timeline;
pub use page::block::TextRole;
pub use page::kind::PageKind;
pub use page::layout::{Layout, TextPosition};
pub use page::print::{Figure, Medium, bare_aspect, check_own_text, compose, compose_for};
pub use page::step_text::{Feedback, StepText, Tone};
pub use page::text_box::TextBox;
pub use page::{Page, Panel};
pub use palette::{Color, Palette};
pub use parts::worst::is_zoomed_on;
pub use pointer::{DragTarget, blade_rim, drag_target, dragged_radius, pick, resized};
pub use scene::{Align, Band, Bitmap, Item, LARGEST_TILE, Label, Scene, Shape, Stripes, Tag};
pub use study::{Finishing, Study, search_cache};
pub use table::Table;
pub use text::{Text, TextStyle};
pub use views::definition::{Handle, Needs, Pick, Tab};
pub use views::preview;
#[cfg(test)]
pub use {tests::header, views::draw};
