//! The parts of the main window, one to a file.

mod controls;
mod facts;
mod layers;
mod menu;
mod open_slopes;
mod picture;
mod scales;
mod shortest;
mod stage;
mod status;
mod transport;

pub use controls::Controls;
pub use facts::facts;
pub use layers::layers;
pub use menu::menu;
pub use open_slopes::open_slopes;
pub use picture::magnify;
pub use shortest::ShortestPanel;
pub use stage::Stage;
pub use status::{status, status_bar};
pub use transport::sweep;
