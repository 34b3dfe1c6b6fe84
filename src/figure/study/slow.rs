//! What may take too long for one frame: the finish, the curve of the covering radius, and the search.
//!
//! A *patient* study, such as a figure's, works each out when it is first asked. Any other does only what is
//! quick, and is handed the rest by whoever works in the background.

use std::cell::OnceCell;
use std::sync::Arc;

use kurbo::Point;

use super::Study;
use crate::model::number::round_end;
use crate::model::search::Bounds;
use crate::model::{Finish, MAX_MEASURED, Verdict};
use crate::steps::{Pace, at_once};

/// The most segments that are followed within a frame.
const QUICK: u64 = 100;
/// The most segments in the curve of a path that has no finish to show.
const MOST_IN_A_CURVE: u64 = 1000;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Finishing {
    /// The path does not cover.
    Never,
    At(Finish),
    Measuring,
    /// It does not within the segments that can be measured.
    TooLong,
}

/// The covering radius against the distance travelled, as far as `reach` or the end of what is measured.
pub struct Curve {
    pub points: Vec<Point>,
    pub reach: f64,
}

#[derive(Default)]
pub(super) struct Slow {
    is_patient: bool,
    finishing: OnceCell<Finishing>,
    curve: OnceCell<Option<Arc<Curve>>>,
    bounds: OnceCell<Arc<Bounds>>,
}

impl Study {
    pub fn patient(mut self) -> Self {
        self.slow.is_patient = true;
        self
    }

    /// Takes over what `old` has worked out about the same orbit and blade.
    pub fn inherit(&mut self, old: &Self) {
        if !Arc::ptr_eq(&self.orbit, &old.orbit) || self.document.radius != old.document.radius {
            return;
        }
        if old
            .slow
            .finishing
            .get()
            .is_some_and(|old| *old != Finishing::Measuring)
        {
            self.slow.finishing = old.slow.finishing.clone();
        }
        if old.slow.curve.get().is_some_and(Option::is_some) {
            self.slow.curve = old.slow.curve.clone();
        }
    }

    pub fn finishing(&self) -> Finishing {
        at_once(async |pace| self.find_finishing(pace).await)
    }

    pub fn finish(&self) -> Option<Finish> {
        match self.finishing() {
            Finishing::At(finish) => Some(finish),
            _ => None,
        }
    }

    /// None while it is being measured.
    pub fn curve(&self) -> Option<Arc<Curve>> {
        at_once(async |pace| self.find_curve(pace).await)
    }

    /// What the search for any path knows, unless the blade is too small for it.
    pub fn bounds(&self) -> Option<Arc<Bounds>> {
        at_once(async |pace| self.find_bounds(pace).await)
    }

    pub fn set_bounds(&mut self, bounds: Arc<Bounds>) {
        self.slow.bounds = bounds.into();
    }

    pub async fn find_finishing(&self, pace: &Pace) -> Finishing {
        if let Some(finishing) = self.slow.finishing.get() {
            return *finishing;
        }
        let (path, most) = (
            self.orbit.path,
            if self.slow.is_patient {
                MAX_MEASURED
            } else {
                QUICK
            },
        );
        let finishing = match self.verdict() {
            None => Finishing::Measuring,
            Some(Verdict::Missed | Verdict::Tie) => Finishing::Never,
            Some(Verdict::Undecided) => Finishing::TooLong,
            Some(Verdict::Covered) => match path.finish(self.radius(), most, pace).await {
                Some(finish) => Finishing::At(finish),
                None if self.slow.is_patient || path.segments <= QUICK => Finishing::TooLong,
                None => Finishing::Measuring,
            },
        };
        *self.slow.finishing.get_or_init(|| finishing)
    }

    pub async fn find_curve(&self, pace: &Pace) -> Option<Arc<Curve>> {
        if let Some(curve) = self.slow.curve.get() {
            return curve.clone();
        }
        let (finishing, lawn) = (self.find_finishing(pace).await, self.document.lawn);
        // The reach is a round number that goes by the lawn and the blade, so that two panels can race.
        let usual = (2.2 * lawn.area() / self.radius()).max(lawn.longer());
        let (wanted, most) = match finishing {
            Finishing::At(finish) => (usual.max(1.05 * finish.length), MAX_MEASURED),
            _ => (usual, MOST_IN_A_CURVE),
        };
        let path = self.orbit.path.first(most);
        let reach = round_end(wanted.min(5.0 * path.length().max(lawn.longer())));
        let path = path.up_to(reach);
        let mut curve = None;
        if finishing != Finishing::Measuring && (self.slow.is_patient || path.segments <= QUICK) {
            // Each point costs a survey of the path so far.
            let steps = (60_000 / path.segments).clamp(12, 120);
            let points = path.radius_curve(reach / steps as f64, pace).await;
            curve = Some(Arc::new(Curve { points, reach }));
        }
        self.slow.curve.get_or_init(|| curve).clone()
    }

    pub async fn find_bounds(&self, pace: &Pace) -> Option<Arc<Bounds>> {
        if self.slow.is_patient && self.slow.bounds.get().is_none() {
            let bounds = self.document.search().ok()?.run(pace).await;
            self.slow.bounds.get_or_init(|| bounds);
        }
        self.slow.bounds.get().cloned()
    }
}
