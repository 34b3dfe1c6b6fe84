//! The parts of the main window, one to a file.

mod additions;
mod compare;
mod controls;
mod facts;
mod layers;
mod marks;
mod menu;
mod page_view;
mod picture;
mod pointer;
mod scales;
mod search;
mod slider_set;
pub mod slope;
mod status;
pub mod stop;
mod text_box;
mod transport;
mod view_entry;

pub use additions::additions;
pub use compare::{chooser, sharing};
pub use controls::{Controls, SliderLayout};
pub use facts::{facts, lawn_size};
pub use layers::layers;
pub use marks::{MarkRequest, MarkToEdit};
pub use menu::{LessonEntries, MenuState, menu};
pub use page_view::{PageInputs, PageView};
pub use picture::magnify;
#[cfg(test)]
pub use scales::RadiusScale;
pub use scales::TermScale;
pub use search::{offers_search, search};
pub use slider_set::SliderSet;
pub use status::{status, status_bar};
pub use transport::transport;
pub use view_entry::ViewEntry;
