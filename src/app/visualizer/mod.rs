//! What each command does, and what fills the window.

pub mod blank;
mod commands;
mod comparison;
mod foot_buttons;
mod language;
mod presentation;
mod workspace;

pub use foot_buttons::FootButton;
pub use presentation::Slide;
