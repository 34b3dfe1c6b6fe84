//! What the window remembers from one frame to the next.

pub mod draft;
pub mod drawer;
pub mod follow;
pub mod history;
pub mod kept;
pub mod mode;
pub mod notice;
pub mod open;
pub mod player;
pub mod recent;
pub mod searcher;
pub mod session;
pub mod studies;
pub mod zoom_animation;
