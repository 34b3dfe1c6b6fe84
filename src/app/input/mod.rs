//! What is done to the input, or because of it, before any widget sees it.

pub mod accessibility;
pub mod focus;
pub mod gesture;
pub mod keyboard;
pub mod queue;
