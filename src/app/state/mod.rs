//! What the window remembers from one frame to the next.

pub mod flight;
pub mod follow;
pub mod history;
pub mod notice;
pub mod open;
pub mod player;
pub mod recent;
pub mod studies;
