//! The two faces of the window, each of which arranges the panels in its own way.

mod presentation;
mod workspace;
