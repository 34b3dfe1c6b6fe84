//! The settings a user chose, and reading and writing them.

pub(crate) mod atomic;
mod choices;
mod decode;
pub(crate) mod embedded;
pub(crate) mod gallery;
mod keys;
mod mend;
mod open;
mod output;
mod read;
mod write;
pub(crate) mod zoom;

#[cfg(test)]
mod tests;

use kurbo::Rect;

pub(crate) use choices::{Animation, Choice, Layer, Layers, Style, View, nearest};
pub(crate) use keys::switch;
pub(crate) use output::{Caption, MAX_SIDE, MIN_SIDE, Output, Width};

use crate::model::{Orbit, Radius, Slope, Start};

/// The newest document format, and the one that is written.
const VERSION: u64 = 1;

/// Everything that decides a picture: the orbit, the blade, the view and how it is exported.
///
/// The default is the paper's Figure 1. Settings are changed with [`Document::set`], by the same
/// names and in the same words as in a document file.
#[derive(Clone, Debug, PartialEq)]
pub struct Document {
    pub(crate) start: Start,
    /// As the user gave them, so that 6/4 stays 6/4 on the sliders. Never both 0.
    pub(crate) p: u64,
    pub(crate) q: u64,
    /// A slope that never closes, in place of p/q.
    pub(crate) irrational: Option<Slope>,
    pub(crate) segments: Option<u64>,
    pub(crate) radius: Radius,
    pub(crate) view: View,
    /// The part of the view that is shown, with the whole view as the unit square.
    pub(crate) zoom: Option<Rect>,
    pub(crate) layers: Layers,
    pub(crate) style: Style,
    /// How far a view that moves has got, from 0 to 1.
    pub(crate) progress: Option<f64>,
    /// Whether the torus shows the geodesic's mirror images.
    pub(crate) mirrors: bool,
    pub(crate) output: Output,
}

impl Default for Document {
    fn default() -> Self {
        Self {
            start: Start::figure_one(),
            p: 8,
            q: 5,
            irrational: None,
            segments: None,
            radius: Radius::near(0.06, 1),
            view: View::Lawn,
            zoom: None,
            layers: Layers::default(),
            style: Style::Light,
            progress: None,
            mirrors: false,
            output: Output::default(),
        }
    }
}

impl Document {
    /// The orbit that these settings describe.
    #[must_use]
    pub fn orbit(&self) -> Orbit {
        match self.segments {
            Some(segments) => Orbit::first_segments(&self.start, self.slope(), segments),
            None => Orbit::new(&self.start, self.slope()),
        }
    }

    /// The blade's radius.
    #[must_use]
    pub fn radius(&self) -> &Radius {
        &self.radius
    }

    pub(crate) fn slope(&self) -> Slope {
        self.irrational.unwrap_or_else(|| Slope::reduced(self.p, self.q))
    }

    pub(crate) fn set_fraction(&mut self, p: u64, q: u64) {
        if p > 0 || q > 0 {
            (self.p, self.q, self.irrational) = (p, q, None);
        }
    }

    /// Loads the whole of a periodic orbit.
    pub(crate) fn set_orbit(&mut self, start: Start, p: u64, q: u64) {
        self.set_fraction(p, q);
        (self.start, self.segments) = (start, None);
    }

    /// Changes the view, and drops a zoom or a progress that meant something else in the old one.
    pub(crate) fn set_view(&mut self, view: View) {
        if view != self.view {
            if !(view.is_lawn() && self.view.is_lawn()) {
                self.zoom = None;
            }
            (self.view, self.progress) = (view, None);
        }
    }

    /// What moves in a GIF of this document.
    pub(crate) fn animation(&self) -> Animation {
        self.output.animation.unwrap_or(Animation::natural(self.view))
    }

    pub(crate) fn progress(&self) -> f64 {
        self.progress.unwrap_or(if self.view == View::Construction { 1.0 } else { 0.3 })
    }
}
