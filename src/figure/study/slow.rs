//! Results that may take longer than one frame: the finish, the curve of the covering radius, and the search.
//!
//! A *blocking* study, such as a figure's, computes each when it is first asked for. The window's study computes
//! only what is quick, and takes the rest from a background job.

use std::cell::OnceCell;
use std::sync::Arc;

use kurbo::Point;

use super::{Study, search_cache};
use crate::model::number::round_end;
use crate::model::search::Bounds;
use crate::model::{Finish, MAX_MEASURED, Path, Verdict};
use crate::steps::{Pace, at_once};

/// The most segments that are followed within a frame.
const QUICK: u64 = 100;
/// The most segments in the curve of a path that has no finish to show.
const MAX_IN_A_CURVE: u64 = 1000;

/// What is known of when a path has mown the whole lawn.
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
    /// The part of the path that it follows. That goes on past the default cut of a slope that never closes.
    pub path: Path,
    pub finishing: Finishing,
}

/// A study's slow results. Each is empty until it has been computed.
#[derive(Default)]
pub(super) struct SlowResults {
    is_blocking: bool,
    finishing: OnceCell<Finishing>,
    curve: OnceCell<Option<Arc<Curve>>>,
    bounds: OnceCell<Arc<Bounds>>,
}

impl Study {
    pub fn blocking(mut self) -> Self {
        self.slow.is_blocking = true;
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

        let path = self.orbit.path;
        let max = if self.slow.is_blocking {
            MAX_MEASURED
        } else {
            QUICK
        };
        let finishing = match self.verdict() {
            None => Finishing::Measuring,
            Some(Verdict::Missed | Verdict::Tie) => Finishing::Never,
            Some(Verdict::Undecided) => Finishing::TooLong,
            Some(Verdict::Covered) => match path.finish(self.radius(), max, pace).await {
                Some(finish) => Finishing::At(finish),
                None if self.slow.is_blocking || path.segments <= QUICK => Finishing::TooLong,
                None => Finishing::Measuring,
            },
        };
        *self.slow.finishing.get_or_init(|| finishing)
    }

    /// Whether the path misses grass only because no length was given for a slope that never closes.
    pub fn is_cut_by_default(&self) -> bool {
        self.document.has_default_stop() && self.finishing() == Finishing::Never
    }

    pub async fn find_curve(&self, pace: &Pace) -> Option<Arc<Curve>> {
        if self.slow.curve.get().is_none() {
            let curve = self.measure_curve(pace).await;
            self.slow.curve.get_or_init(|| curve.map(Arc::new));
        }
        self.slow.curve.get()?.clone()
    }

    async fn measure_curve(&self, pace: &Pace) -> Option<Curve> {
        let lawn = self.document.lawn;
        let mut whole = self.orbit.path;
        let mut finishing = self.find_finishing(pace).await;

        if self.is_cut_by_default() {
            if !self.slow.is_blocking {
                return None;
            }
            whole = self.document.whole_orbit().path;
            let finish = whole.finish(self.radius(), MAX_MEASURED, pace).await;
            finishing = finish.map_or(Finishing::TooLong, Finishing::At);
        }

        // The range is a round number that depends only on the lawn and the blade, so that two panels share it.
        let usual = (2.2 * lawn.area() / self.radius()).max(lawn.longer());
        let (wanted, max) = match finishing {
            Finishing::Measuring => return None,
            Finishing::At(finish) => (usual.max(1.05 * finish.length), MAX_MEASURED),
            Finishing::TooLong => (usual, MAX_MEASURED),
            Finishing::Never => (usual, MAX_IN_A_CURVE),
        };

        let path = whole.first(max);
        // If the path ends, the chart is a little wider than the path, so that the end can be seen.
        let room = if path.segments < whole.segments {
            1.0
        } else {
            1.25
        };
        let reach = round_end(wanted.min(room * path.length().max(lawn.longer())));
        let path = path.up_to(reach);
        if !self.slow.is_blocking && path.segments > QUICK {
            return None;
        }

        // Each point costs a survey of the path so far.
        let steps = (60_000 / path.segments).clamp(12, 120);
        let points = path.radius_curve(reach / steps as f64, pace).await;
        Some(Curve {
            points,
            reach,
            path,
            finishing,
        })
    }

    pub async fn find_bounds(&self, pace: &Pace) -> Option<Arc<Bounds>> {
        if self.slow.is_blocking && self.slow.bounds.get().is_none() {
            let bounds = self.run_search(pace).await?;
            self.slow.bounds.get_or_init(|| bounds);
        }
        self.slow.bounds.get().cloned()
    }

    async fn run_search(&self, pace: &Pace) -> Option<Arc<Bounds>> {
        let effort = self.document.effort;
        if let Some(cached) = search_cache::get(&self.document.question(), effort) {
            return Some(cached);
        }
        let mut search = self.document.search().ok()?;
        while search.step() {
            pace.reached(search.bounds().done()).await;
        }
        let bounds = Arc::new(search.bounds());
        search_cache::insert(bounds.clone(), effort);
        Some(bounds)
    }
}
