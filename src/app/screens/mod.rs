//! What fills the window: the workspace, a presentation, or a blank screen.

pub mod blank;
mod foot_buttons;
mod presentation;
mod workspace;
