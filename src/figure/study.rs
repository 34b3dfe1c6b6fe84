//! A document together with what the model says about it.

use std::cell::OnceCell;
use std::sync::Arc;

use crate::document::Document;
use crate::error::Result;
use crate::model::{Coverage, Orbit, Shortest, Verdict, shortest};

/// What every picture and sentence is made from. It is built whole from one document, so it can
/// never mix old and new values.
pub struct Study {
    pub document: Document,
    pub orbit: Arc<Orbit>,
    /// None while a long path is still being measured.
    pub coverage: Option<Coverage>,
    shortest: OnceCell<Result<Shortest>>,
}

impl Study {
    /// Measures at once, however long that takes.
    pub fn new(document: Document) -> Self {
        let orbit = Arc::new(document.orbit());
        Self::of(document, orbit, true)
    }

    /// For the document's own `orbit`, measured now or not at all.
    pub fn of(document: Document, orbit: Arc<Orbit>, measure: bool) -> Self {
        let coverage = measure.then(|| orbit.coverage(&document.radius));
        Self {
            document,
            orbit,
            coverage,
            shortest: OnceCell::new(),
        }
    }

    pub fn verdict(&self) -> Option<Verdict> {
        self.coverage.as_ref().map(|coverage| coverage.verdict)
    }

    pub fn covering_radius(&self) -> Option<f64> {
        self.coverage.as_ref()?.covering_radius
    }

    /// The covering radius less the blade's.
    pub fn shortfall(&self) -> Option<f64> {
        self.coverage.as_ref()?.shortfall(&self.document.radius)
    }

    /// Whether missed grass is to be painted. The verdict is exact and floats are not, so where it
    /// finds no missed area, none is.
    pub fn misses_area(&self) -> bool {
        !matches!(self.verdict(), Some(Verdict::Covered | Verdict::Tie))
    }

    /// The blade's radius for drawing. Nothing in any view is more than 3 from the path.
    pub fn radius(&self) -> f64 {
        self.document.radius.to_f64().min(3.0)
    }

    pub fn shortest(&self) -> &Result<Shortest> {
        self.shortest
            .get_or_init(|| shortest(&self.document.radius))
    }
}
