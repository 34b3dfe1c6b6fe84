//! Settings and a viewport in, a [`Scene`] of a few primitives out.

mod drawing;
pub mod lesson;
pub mod motion;
mod page;
mod palette;
mod parts;
mod pointer;
mod scene;
mod study;
pub mod text;
mod views;
pub mod wording;

#[cfg(test)]
mod tests;

pub use drawing::{DrawOptions, Drawing, Explanation, PlotArea, Swatch};
pub use motion::timeline::Timeline;
pub use page::layout::{Layout, Medium};
pub use page::print::{Figure, bare_aspect, check_caption, compose, compose_within};
pub use page::step_text::{Feedback, StepText};
pub use page::text_box::{Part, TextBox};
pub use page::{Page, Panel};
pub use palette::{Color, Palette};
pub use parts::worst::is_zoomed_on;
pub use pointer::{DragTarget, grip, pick, resized};
pub use scene::{Align, Band, Item, LARGEST_TILE, Label, Scene, Shape, Stripes};
pub use study::{Finishing, Study};
pub use text::{Text, TextStyle};
pub use views::definition::{Handle, Needs, Tab};
#[cfg(test)]
pub use {tests::heading, views::draw};
