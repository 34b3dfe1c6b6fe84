//! Billiard orbits in a square or a rectangle, and what a mower that follows them misses.
//!
//! The mathematics is from the paper "Billiard Lawn Mowers" by Natnaree Sriprasert and Sangsan
//! Warakkagun. A mower starts at (a, 0) with slope p/q, bounces like a billiard ball, and mows all
//! that comes closer than r. Whether a periodic orbit covers the lawn is decided exactly.
//!
//! The default feature `gui` is the program's window. Turn it off to use the library alone.
//!
//! ```
//! use billiard_mower::{Document, Format, Orbit, Verdict, export, shortest};
//!
//! // The paper's Figure 1.
//! let orbit = Orbit::new(&"0.02".parse()?, "8/5".parse()?);
//! assert_eq!(orbit.segments(), 26);
//!
//! // A blade of exactly the covering radius misses the worst-case points.
//! let coverage = orbit.coverage(&"21/(25√89)".parse()?);
//! assert_eq!(coverage.verdict, Verdict::Tie);
//!
//! // The shortest periodic paths that mow everything with r = 0.1 have p² + q² = 26.
//! assert_eq!(shortest(&"0.1".parse()?)?.m, 26);
//!
//! // A figure for a handout.
//! let mut document = Document::default();
//! document.set(&[("r", "0.07"), ("style", "print"), ("size", "12 cm")])?;
//! assert!(export(&document, Format::Pdf)?.starts_with(b"%PDF"));
//! # Ok::<(), billiard_mower::Error>(())
//! ```

// Some of the model and the figures serves only the window, and some only the command line.
#![cfg_attr(
    any(not(feature = "gui"), target_family = "wasm"),
    allow(dead_code, unused_imports)
)]

#[cfg(feature = "gui")]
mod app;
#[cfg(not(target_family = "wasm"))]
mod cli;
mod document;
mod error;
mod export;
mod figure;
mod message;
mod model;
mod steps;
#[cfg(test)]
mod test_rounds;

pub use document::Document;
pub use error::{Error, ErrorKind};
pub use export::{Format, export};
pub use model::{
    Candidate, Coverage, Finish, Kind, Lawn, Orbit, Radius, Shortest, Slope, Start, Verdict,
    shortest,
};

/// For this crate's own binary, tests and benchmark. It is not part of the API, and may change at any time.
#[doc(hidden)]
pub mod internal {
    #[cfg(feature = "gui")]
    pub use crate::app::App;
    #[cfg(not(target_family = "wasm"))]
    pub use crate::cli::main;

    /// The name of every view.
    #[must_use]
    pub fn view_names() -> Vec<&'static str> {
        crate::document::View::names()
    }

    /// Whether `bytes` are a proof that holds.
    #[must_use]
    pub fn is_proof(bytes: &[u8]) -> bool {
        let verify = async |pace: &_| crate::model::proof::verify(bytes, 0, pace).await;
        matches!(crate::steps::at_once(verify), Ok(Ok(_)))
    }

    /// Starts the app in the web page.
    #[cfg(all(target_family = "wasm", feature = "gui"))]
    #[must_use]
    pub fn main() -> std::process::ExitCode {
        crate::app::launch();
        std::process::ExitCode::SUCCESS
    }
}
