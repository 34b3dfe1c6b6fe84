//! The two faces of the window, each of which arranges the panels in its own way.

pub mod keyboard;
mod presentation;
mod workspace;
