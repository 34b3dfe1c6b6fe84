//! The settings a user chose, and reading and writing them.

pub(crate) mod atomic;
mod backslashes;
mod beside;
pub(crate) mod bundled;
mod choices;
mod colors;
mod contents;
mod decode;
pub(crate) mod embedded;
mod entry;
pub(crate) mod fences;
mod keys;
mod lengths;
pub(crate) mod lesson;
mod link;
pub(crate) mod marks;
mod named;
mod open;
mod output;
mod overwrite;
mod read;
mod repair;
mod setting;
mod settings;
mod stop;
mod text_parts;
mod vary;
mod view;
mod write;
pub(crate) mod zoom;

#[cfg(test)]
mod tests;

pub(crate) use beside::{PanelId, panel_keys};
pub(crate) use choices::{
    Animation, Arrangement, Choice, Layer, Layers, Magnifier, Paper, Style, nearest, switch,
};
pub(crate) use colors::{ColorRole, OwnColors, hex_code};
pub(crate) use contents::Contents;
#[cfg(target_family = "wasm")]
pub(crate) use open::MAX_FIGURE;
pub(crate) use output::{Caption, MAX_SIDE, MIN_SIDE, Width};
pub(crate) use overwrite::ExistingFile;
pub(crate) use setting::{Form, Group, Setting, Value};
pub use settings::Document;
pub(crate) use settings::SETTINGS;
pub(crate) use text_parts::{TextPart, TextParts};
pub(crate) use vary::Vary;
pub(crate) use view::{View, Zooms, list_of_views};

use crate::model::search::curve::CurveRequest;
use crate::model::search::{Cover, Question, Search};
use crate::model::{Heading, Lawn, Orbit, Radius, Samples, Slope, Start};

/// The newest document format, and the one that is written.
const VERSION: u64 = 1;

/// The end of the sliders for p and q, until a larger value is typed.
pub(crate) const USUAL_MAX_TERM: u64 = 30;

/// Whether a user's text may not hold this character. A line break is one, where a text has only one line.
fn is_unprintable(c: char) -> bool {
    c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}')
}

// No setting can be NaN.
impl Eq for Document {}

impl Document {
    /// The default document with this start, slope and blade.
    #[must_use]
    pub fn new(start: Start, slope: Slope, radius: Radius) -> Self {
        let mut document = Self {
            start,
            radius,
            irrational: Some(slope),
            ..Self::default()
        };
        if let Some((p, q)) = slope.fraction() {
            document.set_fraction(p, q);
        }
        document
    }

    /// The start a.
    #[must_use]
    pub fn start(&self) -> &Start {
        &self.start
    }

    /// The lawn.
    #[must_use]
    pub fn lawn(&self) -> Lawn {
        self.lawn
    }

    /// The orbit that these settings describe.
    #[must_use]
    pub fn orbit(&self) -> Orbit {
        // A length takes the place of the usual limit on a slope that never closes.
        let orbit = match self.segments.or(self.length.as_ref().map(|_| u64::MAX)) {
            Some(segments) => Orbit::first_segments(&self.start, self.slope(), segments),
            None => Orbit::new(&self.start, self.slope()),
        };
        match &self.length {
            Some(length) => orbit.on(self.lawn).up_to(&length.value),
            None => orbit.on(self.lawn),
        }
    }

    /// The same orbit, whatever `segments` and `length` say: it goes on until it closes or meets a corner.
    pub(crate) fn whole_orbit(&self) -> Orbit {
        Orbit::first_segments(&self.start, self.slope(), u64::MAX).on(self.lawn)
    }

    /// The blade's radius.
    #[must_use]
    pub fn radius(&self) -> &Radius {
        &self.radius
    }

    /// The slope, in lowest terms if it is a fraction.
    #[must_use]
    pub fn slope(&self) -> Slope {
        let of_heading = self
            .heading
            .map(|heading| Slope::of_heading(heading, self.lawn));
        of_heading
            .or(self.irrational)
            .unwrap_or_else(|| Slope::reduced(self.p, self.q))
    }

    /// What the search for the shortest path from a side is asked.
    pub(crate) fn question(&self) -> Question {
        Question {
            lawn: self.lawn,
            radius: self.radius.clone(),
            gap: crate::model::number::float(&self.gap),
        }
    }

    /// The same question for many blades.
    pub(crate) fn length_curve(&self, blades: Samples) -> CurveRequest {
        CurveRequest::new(self.lawn, blades, self.question().gap, self.effort)
    }

    /// That search, not yet begun.
    pub(crate) fn search(&self) -> crate::error::Result<Search> {
        Search::new(self.question(), self.effort)
    }

    /// Whether both have the same path and the same blade, and so mow the same grass.
    pub(crate) fn mows_like(&self, other: &Self) -> bool {
        self.has_orbit_of(other) && self.radius == other.radius
    }

    /// The same for every panel.
    pub(crate) fn all_mow_like(&self, other: &Self) -> bool {
        let is_alike = |id: &PanelId| self.panel(*id).mows_like(&other.panel(*id));
        self.panel_ids() == other.panel_ids() && self.panel_ids().iter().all(is_alike)
    }

    pub(crate) fn has_orbit_of(&self, other: &Self) -> bool {
        self.start == other.start
            && self.lawn == other.lawn
            && self.slope() == other.slope()
            && self.segments == other.segments
            && self.length == other.length
    }

    pub(crate) fn set_fraction(&mut self, p: u64, q: u64) {
        if p > 0 || q > 0 {
            self.p = p;
            self.q = q;
            self.irrational = None;
            self.heading = None;
        }
    }

    pub(crate) fn set_heading(&mut self, heading: Heading) {
        self.heading = Some(heading);
        self.irrational = None;
    }

    /// Whether the slope is given by p and q, and not by a heading or as an irrational number.
    pub(crate) fn uses_terms(&self) -> bool {
        self.irrational.is_none() && self.heading.is_none()
    }

    /// Whether the slope is not a fraction, so that its path never closes.
    pub(crate) fn never_closes(&self) -> bool {
        self.slope().fraction().is_none()
    }

    /// Whether the sliders show a nearby fraction in place of the slope. They do for one that never closes, and for
    /// the many digits of a path that the search has found.
    pub(crate) fn shows_nearby_terms(&self) -> bool {
        match self.slope().fraction() {
            Some((p, q)) => self.has_found_stop() && p.max(q) > USUAL_MAX_TERM,
            None => true,
        }
    }

    /// The p and q that the sliders show.
    pub(crate) fn terms(&self) -> [u64; 2] {
        if self.shows_nearby_terms() {
            self.slope().nearby_fraction(USUAL_MAX_TERM).into()
        } else if self.uses_terms() {
            [self.p, self.q]
        } else {
            self.slope().working_fraction().into()
        }
    }

    /// Makes the slope the fraction that the sliders show.
    pub(crate) fn use_terms(&mut self) {
        let [p, q] = self.terms();
        self.set_fraction(p, q);
    }

    /// Sets what was typed into a field of the window. Unlike a flag, p or q keeps the other term that the sliders
    /// show, and takes a fraction for both.
    pub(crate) fn set_typed(&mut self, key: &str, text: &str) -> crate::error::Result<()> {
        let [p, q] = self.terms().map(|term| term.to_string());
        match key {
            "p" | "q" if text.contains(['/', '⁄', '∕']) => self.set(&[("slope", text)]),
            "p" => self.set(&[("p", text), ("q", &q)]),
            "q" => self.set(&[("p", &p), ("q", text)]),
            _ => self.set(&[(key, text)]),
        }
    }

    /// Loads the whole of a periodic orbit.
    pub(crate) fn set_orbit(&mut self, start: Start, p: u64, q: u64) {
        self.set_fraction(p, q);
        self.start = start;
        self.remove_stops();
    }

    /// Loads a path that stops at a length, with the lawn that it was found on.
    pub(crate) fn set_path(&mut self, lawn: Lawn, path: &Cover) {
        self.lawn = lawn;
        let (p, q) = path.slope.working_fraction();
        self.set_orbit(path.start.clone(), p, q);
        self.set_found_stop(path.length.clone());
    }

    /// Changes the view, and drops a zoom or a progress that meant something else in the old one.
    pub(crate) fn set_view(&mut self, view: View) {
        if view != self.view {
            if !(view.is_lawn() && self.view.is_lawn()) {
                self.zoom = None;
            }
            self.view = view;
            self.progress = None;
        }
    }
}
