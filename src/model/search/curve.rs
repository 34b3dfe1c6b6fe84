//! The shortest billiard path from a side, for many blades at once.
//!
//! The blades are searched in passes, each of which halves the spacing. A search starts from the best paths of its
//! neighbours in earlier passes. A larger blade's lower bound holds for it too, and often leaves nothing to search.
//! No search uses a result of its own pass, so the curve is the same on any number of threads.

use std::collections::BTreeMap;

use super::{Cover, Question, Search};
use crate::model::{Lawn, Orbit, Radius, Samples, parallel};
use crate::steps::Pace;

/// The first pass has about this many blades, or up to twice as many.
const FIRST_PASS: usize = 8;
/// The searches that take a step together. A page must finish a step in a fraction of a frame.
const AT_ONCE: usize = if cfg!(target_family = "wasm") { 1 } else { 16 };
/// The neighbours on each side whose paths a search starts from.
const NEIGHBOURS: usize = 2;

/// Which curve is wanted.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct CurveRequest {
    /// It is at least as wide as it is tall, so that a lawn and the turned lawn share their curve.
    lawn: Lawn,
    pub blades: Samples,
    gap: f64,
    effort: u64,
}

/// What is known of one blade.
#[derive(Clone, Debug, PartialEq)]
pub struct CurvePoint {
    pub radius: Radius,
    /// The best path found. It starts on the bottom side of this lawn, which may be the turned one.
    pub lawn: Lawn,
    pub path: Cover,
    pub length: f64,
    /// No billiard path from a side covers in less.
    pub lower: f64,
    /// The length of the shortest periodic cover.
    pub periodic: f64,
}

/// The blades that have been searched so far, from the smallest up. Neither their lengths nor their bounds ever rise.
#[derive(Debug, PartialEq)]
pub struct LengthCurve {
    pub request: CurveRequest,
    /// Each point with the index of its sample. A blade that is too small for any cover to be found has none.
    pub points: BTreeMap<usize, CurvePoint>,
    pub is_complete: bool,
}

/// The outcome of one search.
struct Searched {
    point: CurvePoint,
    /// The best path from each side.
    paths: Vec<(Lawn, Cover)>,
}

/// One blade's search, from before it is set up until it has ended.
struct Blade {
    index: usize,
    search: Option<Search>,
    /// It is 0 once the search has ended.
    steps_left: usize,
}

impl CurveRequest {
    pub fn new(lawn: Lawn, blades: Samples, gap: f64, effort: u64) -> Self {
        let is_upright = lawn.height() > lawn.width();
        Self {
            lawn: if is_upright { lawn.turned() } else { lawn },
            blades,
            gap,
            effort,
        }
    }

    /// Whether its points are true of this lawn.
    pub fn is_for(&self, lawn: Lawn) -> bool {
        self.lawn == lawn || self.lawn == lawn.turned()
    }

    pub fn lawn(&self) -> Lawn {
        self.lawn
    }

    /// Searches every blade. Before each pass, `show` is given the curve so far.
    pub async fn compute(self, mut show: impl FnMut(LengthCurve), pace: &Pace) -> LengthCurve {
        let count = self.blades.count;
        let mut searched = BTreeMap::new();
        let mut stride = 1 << (count / FIRST_PASS).max(1).ilog2();

        let mut is_begun = vec![false; count];
        let mut indices = begin_pass(&mut is_begun, stride);

        // One step of each search in the first pass gives a sketch at once, and paths for that pass to start from.
        let sketch = self
            .pass(&indices, 1, &searched, async |_| pace.reached(0.0).await)
            .await;
        searched.extend(sketch);

        let mut ended_before = 0;
        while stride > 0 {
            show(self.curve(&searched, false));

            let report = async |ended: usize| {
                pace.reached((ended_before + ended) as f64 / count as f64)
                    .await;
            };
            let found = self.pass(&indices, usize::MAX, &searched, report).await;
            searched.extend(found);

            ended_before += indices.len();
            stride /= 2;
            indices = begin_pass(&mut is_begun, stride.max(1));
        }
        self.curve(&searched, true)
    }

    /// Searches some blades, each for at most `max_steps`. After each step, `report` is told how many have ended.
    async fn pass(
        &self,
        indices: &[usize],
        max_steps: usize,
        searched: &BTreeMap<usize, Searched>,
        report: impl AsyncFn(usize),
    ) -> Vec<(usize, Searched)> {
        let mut waiting = indices.iter().map(|index| Blade::new(*index, max_steps));
        let mut running: Vec<Blade> = Vec::new();
        let mut found = Vec::new();

        loop {
            running.extend(waiting.by_ref().take(AT_ONCE - running.len()));
            if running.is_empty() {
                return found;
            }

            parallel::for_each(&mut running, |(): &mut (), blade| {
                blade.step(self, searched);
            });
            for blade in running.extract_if(.., |blade| blade.steps_left == 0) {
                found.extend(
                    blade
                        .search
                        .map(|search| (blade.index, Searched::of(&search))),
                );
            }
            report(indices.len() - waiting.len() - running.len()).await;
        }
    }

    /// The search for one blade, which starts from what is known of its neighbours.
    fn search(&self, index: usize, searched: &BTreeMap<usize, Searched>) -> Option<Search> {
        let question = Question {
            lawn: self.lawn,
            radius: self.blades.radius(index),
            gap: self.gap,
        };
        let mut search = Search::new(question, self.effort).ok()?;

        let smaller = searched.range(..index).rev().take(NEIGHBOURS);
        let larger = searched.range(index..).take(NEIGHBOURS);
        let lower = larger.clone().map(|(_, other)| other.point.lower);
        let paths = smaller.chain(larger).flat_map(|(_, other)| &other.paths);
        search.start_from(&paths.collect::<Vec<_>>(), lower.fold(0.0, f64::max));
        Some(search)
    }

    fn curve(self, searched: &BTreeMap<usize, Searched>, is_complete: bool) -> LengthCurve {
        // A path that covers with one blade covers with any larger one.
        let mut points = BTreeMap::new();
        let mut best: Option<&CurvePoint> = None;
        for (index, Searched { point, .. }) in searched {
            let shortest = best
                .filter(|best| best.length < point.length)
                .unwrap_or(point);
            best = Some(shortest);
            let carried = CurvePoint {
                radius: point.radius.clone(),
                lower: point.lower,
                periodic: point.periodic,
                ..shortest.clone()
            };
            points.insert(*index, carried);
        }

        // And a length that is too short for one blade is too short for any smaller one.
        let mut lower = 0.0;
        for point in points.values_mut().rev() {
            lower = point.lower.max(lower);
            point.lower = lower.min(point.length);
        }

        LengthCurve {
            request: self,
            points,
            is_complete,
        }
    }
}

/// The blades of a pass: every `stride`th from the largest down, except those that are begun. It marks them as begun.
/// The smallest blade is in the first pass, so that the curve spans the chart.
fn begin_pass(is_begun: &mut [bool], stride: usize) -> Vec<usize> {
    let in_pass = (0..is_begun.len()).rev().step_by(stride).chain([0]);
    in_pass
        .filter(|index| !std::mem::replace(&mut is_begun[*index], true))
        .collect()
}

impl CurvePoint {
    pub fn orbit(&self) -> Orbit {
        let Cover {
            start,
            slope,
            length,
            ..
        } = &self.path;
        Orbit::new(start, *slope).on(self.lawn).up_to(length)
    }
}

impl Blade {
    fn new(index: usize, max_steps: usize) -> Self {
        Self {
            index,
            search: None,
            steps_left: max_steps,
        }
    }

    fn step(&mut self, request: &CurveRequest, searched: &BTreeMap<usize, Searched>) {
        if self.search.is_none() {
            self.search = request.search(self.index, searched);
        }
        let goes_on = self.search.as_mut().is_some_and(Search::step);
        self.steps_left = if goes_on { self.steps_left - 1 } else { 0 };
    }
}

impl Searched {
    fn of(search: &Search) -> Self {
        let bounds = search.bounds();
        let best = bounds.best_side();
        let paths = bounds
            .sides()
            .map(|side| (side.question.lawn, side.best.clone()));

        // A search rounds its bounds to a few digits. For a tiny blade, the two formulas are closer.
        let question = bounds.question();
        let periodic = search.bottom.periodic_length;
        let billiard_bound = question.lawn.billiard_bound(question.reach());

        Self {
            point: CurvePoint {
                radius: question.radius.clone(),
                lawn: best.question.lawn,
                path: best.best.clone(),
                length: bounds.upper().min(periodic),
                lower: bounds.lower().max(billiard_bound),
                periodic,
            },
            paths: paths.collect(),
        }
    }
}
