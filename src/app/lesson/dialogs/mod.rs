//! The dialogs of lessons.

pub mod hand_out;
pub mod overview;
pub mod replace;
pub mod step;
pub mod unsaved;
