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
    use crate::model::Samples;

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

    /// The shortest lengths on the unit square for `count` blades, found as one curve. `on_pass` is called whenever
    /// there is a rough curve to show.
    pub fn lengths_as_curve(
        from: f64,
        to: f64,
        count: usize,
        mut on_pass: impl FnMut(),
    ) -> Vec<f64> {
        let request = crate::Document::default().length_curve(Samples { from, to, count });
        let curve = crate::steps::at_once(async |pace| request.compute(|_| on_pass(), pace).await);
        curve.points.values().map(|point| point.length).collect()
    }

    /// The same lengths, each from a search of its own.
    #[must_use]
    pub fn lengths_one_by_one(from: f64, to: f64, count: usize) -> Vec<f64> {
        let blades = Samples { from, to, count };
        let length = |index: usize| {
            let document = crate::Document {
                radius: blades.radius(index),
                ..crate::Document::default()
            };

            let mut search = document.search().ok()?;
            while search.step() {}
            Some(search.bounds().upper())
        };
        (0..count).filter_map(length).collect()
    }

    /// Starts the app in the web page.
    #[cfg(all(target_family = "wasm", feature = "gui"))]
    #[must_use]
    pub fn main() -> std::process::ExitCode {
        crate::app::launch();
        std::process::ExitCode::SUCCESS
    }
}
