//! What the window remembers from one frame to the next.

pub mod announcer;
mod curve_searcher;
pub mod draft;
pub mod editor;
pub mod export_choices;
pub mod follow;
mod history;
pub mod known_file;
mod mapper;
mod measurer;
pub mod memory;
pub mod notice;
pub mod open;
pub mod player;
pub mod searcher;
pub mod studies;
pub mod zoom_animation;
