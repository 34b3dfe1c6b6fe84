//! A document together with what the model says about it.

mod length_curve;
mod map;
pub mod search_cache;
mod slow;

use std::cell::OnceCell;
use std::sync::Arc;

use crate::document::{Document, PanelId};
use crate::error::Result;
use crate::model::{Candidate, Coverage, Orbit, Radius, Shortest, Verdict};
pub use slow::{Curve, Finishing};

/// A document and its measurements. It is built from one document in one go, so it never mixes old and new values.
pub struct Study {
    pub document: Document,
    pub orbit: Arc<Orbit>,
    /// None while a long path is still being measured.
    pub coverage: Option<Coverage>,
    /// The study of the second panel, for a figure that has one.
    pub second: Option<Box<Study>>,
    /// The study of each picture, for a grid of cases. They are drawn in place of this one.
    pub cases: Vec<Study>,
    shortest: OnceCell<Result<Shortest>>,
    slow: slow::SlowResults,
    map: map::MapSlot,
    length_curve: length_curve::LengthCurveSlot,
}

impl Study {
    /// Measures at once, however long that takes.
    pub fn new(document: Document) -> Self {
        Self::with_pictures(document, None)
    }

    /// The study of a changed document. It reuses the measurements that still hold.
    pub fn changed_to(&self, document: Document) -> Self {
        Self::with_pictures(document, Some(self))
    }

    /// The study of a document with those of its second panel or its cases.
    fn with_pictures(document: Document, known: Option<&Self>) -> Self {
        let second = document.beside.is_some().then(|| {
            let known = known.and_then(|known| known.second.as_deref());
            Box::new(Self::measured(document.panel(PanelId::Second), known))
        });

        let cases = document.cases().unwrap_or_default().into_iter().enumerate();
        let cases = cases.map(|(index, case)| {
            Self::measured(case, known.and_then(|known| known.cases.get(index)))
        });

        Self {
            second,
            cases: cases.collect(),
            ..Self::measured(document, known)
        }
    }

    /// The study of one picture, with what still holds of a `known` one.
    fn measured(document: Document, known: Option<&Self>) -> Self {
        let old = known.filter(|old| old.document.has_orbit_of(&document));
        let orbit = old.map_or_else(|| Arc::new(document.orbit()), |old| old.orbit.clone());

        let mut study = Self::of(document, orbit, true).blocking();
        if let Some(old) = old {
            study.inherit(old);
        }
        study.set_map(known.and_then(Self::map_at_hand));
        study.set_length_curve(known.and_then(Self::length_curve_at_hand));
        study
    }

    pub fn is_grid(&self) -> bool {
        !self.cases.is_empty()
    }

    /// The study of each picture that is drawn: the cases of a grid, or else the panels.
    pub fn pictures(&self) -> Vec<&Self> {
        if self.is_grid() {
            self.cases.iter().collect()
        } else {
            self.panels()
        }
    }

    /// This study, and the second panel's if there is one.
    pub fn panels(&self) -> Vec<&Self> {
        std::iter::once(self)
            .chain(self.second.as_deref())
            .collect()
    }

    /// For the document's own `orbit`, measured now or not at all. It does no [slow](slow) work.
    pub fn of(document: Document, orbit: Arc<Orbit>, measure: bool) -> Self {
        let coverage = measure.then(|| orbit.coverage(&document.radius));
        Self {
            document,
            orbit,
            coverage,
            second: None,
            cases: Vec::new(),
            shortest: OnceCell::new(),
            slow: slow::SlowResults::default(),
            map: map::MapSlot::default(),
            length_curve: length_curve::LengthCurveSlot::default(),
        }
    }

    pub fn verdict(&self) -> Option<Verdict> {
        self.coverage.as_ref().map(|coverage| coverage.verdict)
    }

    pub fn covering_radius(&self) -> Option<f64> {
        self.coverage.as_ref()?.covering_radius
    }

    /// The blade that ties: the covering radius exactly, or to as many digits as were measured. It is an error if a
    /// document could not hold it.
    pub fn tie_radius(&self) -> Option<Result<Radius>> {
        let coverage = self.coverage.as_ref()?;
        let measured = coverage
            .covering_radius
            .map(|value| Radius::near(value, 14));
        let radius = coverage.covering_radius_exact.clone().or(measured)?;
        Some(radius.savable())
    }

    /// The covering radius less the blade's.
    pub fn shortfall(&self) -> Option<f64> {
        self.coverage.as_ref()?.shortfall(&self.document.radius)
    }

    /// Whether any missed grass is to be painted. This follows the exact verdict, because floats could show a gap
    /// where there is none.
    pub fn misses_area(&self) -> bool {
        !matches!(self.verdict(), Some(Verdict::Covered | Verdict::Tie))
    }

    /// The blade's radius for drawing. Nothing in any view is more than three sides from the path.
    pub fn radius(&self) -> f64 {
        self.document
            .radius
            .to_f64()
            .min(3.0 * self.document.lawn.longer())
    }

    /// Whether the orbit covers, and no periodic orbit that covers with this blade is shorter.
    pub fn is_shortest_cover(&self) -> bool {
        /// Sums of two coprime squares up to 10¹⁸ lie far closer together than this. Beyond it, the
        /// search for the shortest is not worth its time.
        const WIDEST_GAP: f64 = 10_000.0;

        if !self.orbit.closes() {
            return false;
        }
        let Some((p, q)) = self.orbit.slope().fraction() else {
            return false;
        };
        let lawn = self.document.lawn;
        let is_it = |slope: &Candidate| (slope.p, slope.q) == (p, q);
        let past_the_bound =
            lawn.gradient(p as f64, q as f64).hypot2() - 0.25 / self.radius().powi(2);
        self.verdict() == Some(Verdict::Covered)
            && past_the_bound * lawn.area() < WIDEST_GAP
            && self
                .shortest()
                .as_ref()
                .is_ok_and(|found| found.slopes.iter().any(is_it))
    }

    pub fn shortest(&self) -> &Result<Shortest> {
        self.shortest
            .get_or_init(|| self.document.lawn.shortest(&self.document.radius))
    }
}
