//! The app as eframe runs it, in a native window or in a web page.

#[cfg(not(target_family = "wasm"))]
mod desktop;
#[cfg(target_family = "wasm")]
mod web;

#[cfg(not(target_family = "wasm"))]
pub use desktop::launch;
#[cfg(target_family = "wasm")]
pub use web::launch;
