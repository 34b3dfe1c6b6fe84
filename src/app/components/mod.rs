//! The parts of the main window, one to a file.

mod compare;
mod controls;
mod facts;
mod layers;
mod menu;
mod open_slopes;
mod page_view;
mod picture;
mod scales;
mod search;
mod shortest;
mod slider_set;
mod status;
mod text_box;
mod transport;

pub use compare::{chooser, sharing};
pub use controls::{Controls, SliderLayout};
pub use facts::facts;
pub use layers::layers;
pub use menu::{LessonEntries, MenuState, menu};
pub use open_slopes::open_slopes;
pub use page_view::{PageInputs, PageView};
pub use picture::magnify;
pub use scales::TermScale;
pub use search::{offers_search, search};
pub use shortest::shortest_covers;
pub use slider_set::SliderSet;
pub use status::{status, status_bar};
pub use transport::{sweep, transport};
