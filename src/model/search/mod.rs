//! The shortest billiard path of any kind that mows the lawn, by branch and bound.
//!
//! The plane of starts and headings is cut into tiles, and each tile into ever smaller patches. A patch is
//! [ruled out](witness) at a length just under the best so far, or its middle path is a better one, or it
//! is halved. When none is left, that length is a lower bound. This is done for a few lengths in turn, each
//! closer to the best, so that the bound rises while one watches.
//!
//! Tiles are worked on in batches, each for a fixed amount of work from what was known before the batch.
//! So the outcome does not depend on the number of threads.

mod baselines;
mod cover;
mod tile;
mod witness;

use std::collections::VecDeque;
use std::f64::consts::FRAC_PI_2;
use std::sync::{Arc, Mutex, PoisonError};

use kurbo::{Point, Vec2};

use super::MAX_MEASURED;
use super::number::{Decimal, Rounding, float};
use crate::error::Result;
use crate::steps::Pace;
pub use cover::{Cover, Question};
use tile::{Goal, Tile};
use witness::{Patch, Probe};

/// The tiles along the starts, and along the headings.
pub const TILES: [usize; 2] = [48, 90];
/// The gaps that are closed before the one that was asked for.
const EARLIER_GAPS: [f64; 3] = [0.4, 0.15, 0.04];
/// The work that an effort of 1 allows: most of a minute on two cores.
const EFFORT: u64 = 2_000_000_000;
pub const MAX_EFFORT: u64 = 1_000_000;
/// The tiles in a batch, the work that each gets, and the least work in one step.
const BATCH: usize = 32;
const QUOTA: u64 = 10_000;
const STEP: u64 = 200_000;
/// The most segments of a first answer whose finish is looked for.
const MOST_FINISHED: u64 = 1000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SearchStatus {
    Searching,
    /// The gap is closed.
    Done,
    /// The effort is spent.
    Spent,
    /// Its paths would have too many segments to measure.
    TooLarge,
}

/// What a search knows so far.
#[derive(Clone, Debug, PartialEq)]
pub struct Bounds {
    pub question: Question,
    pub best: Cover,
    /// No path from the bottom side covers in less.
    pub lower: f64,
    /// Unless this is 0, the bound leaves out paths that cover with no more than this to spare.
    pub spare: f64,
    /// The length at which paths are being ruled out, or last were.
    pub goal: f64,
    /// For each tile, row by row from the least heading: whether it is still open, and the work that it took.
    pub tiles: Vec<(bool, u64)>,
    pub stage: SearchStatus,
    /// How far it has got, from 0 to 1.
    pub done: f64,
}

impl Bounds {
    /// The share of the lower bound by which the best path exceeds it.
    pub fn gap(&self) -> f64 {
        if self.best.distance() > 0.0 {
            self.best.distance() / self.lower - 1.0
        } else {
            0.0
        }
    }
}

pub struct Search {
    question: Question,
    best: Cover,
    /// First answers that may finish before they close.
    untried: Vec<Cover>,
    lower: f64,
    spare: f64,
    goal: Goal,
    /// The gaps that are still to be closed after this one, the last first.
    gaps: Vec<f64>,
    tiles: Vec<Tile>,
    queue: VecDeque<usize>,
    work: u64,
    pub effort: u64,
}

/// The last searches that were run to their end, each with its effort. A figure of one is then quick.
static ENDED: Mutex<Vec<(u64, Arc<Bounds>)>> = Mutex::new(Vec::new());

impl Search {
    /// # Errors
    /// If the blade is too small for a shortest periodic cover to be found.
    pub fn new(question: Question, effort: u64) -> Result<Self> {
        question.lawn.shortest(&question.radius)?;
        let untried = question.periodic_covers();
        let least = question.lawn.least_length(question.reach()) * (1.0 - 1e-12);
        let lower = float(&Decimal::of_float(least, question.digits(), Rounding::Down).value);
        let earlier = EARLIER_GAPS
            .into_iter()
            .rev()
            .filter(|gap| *gap > 2.0 * question.gap);
        Ok(Self {
            best: untried[0].clone(),
            untried,
            lower,
            spare: 0.0,
            goal: Goal {
                length: lower,
                gap: 1.0,
            },
            gaps: [question.gap].into_iter().chain(earlier).collect(),
            tiles: Vec::new(),
            queue: VecDeque::new(),
            work: 0,
            effort,
            question,
        })
    }

    /// The outcome of the same search, if it has lately been run to its end.
    pub fn known(&self) -> Option<Arc<Bounds>> {
        let ended = ENDED.lock().unwrap_or_else(PoisonError::into_inner);
        let is_it = |(effort, bounds): &&(u64, Arc<Bounds>)| {
            *effort == self.effort && bounds.question == self.question
        };
        ended.iter().find(is_it).map(|(_, bounds)| bounds.clone())
    }

    /// Runs to the end.
    pub async fn run(mut self, pace: &Pace) -> Arc<Bounds> {
        if let Some(known) = self.known() {
            return known;
        }
        while self.step() {
            pace.reached(self.done()).await;
        }
        Arc::new(self.bounds())
    }

    pub fn stage(&self) -> SearchStatus {
        // The paths with the most segments run across the lawn's breadth, and a little along it.
        let most_segments = self.best.distance() * self.question.lawn.gradient(1.0, 1.0).hypot();
        match () {
            () if !self.untried.is_empty() => SearchStatus::Searching,
            () if self.queue.is_empty() && self.gaps.is_empty() => SearchStatus::Done,
            () if most_segments > MAX_MEASURED as f64 => SearchStatus::TooLarge,
            () if self.work >= self.effort.saturating_mul(EFFORT) => SearchStatus::Spent,
            () => SearchStatus::Searching,
        }
    }

    fn done(&self) -> f64 {
        let closed = 1.0 - self.queue.len() as f64 / self.tiles.len().max(1) as f64;
        // Each gap takes about as long as all those before it.
        let whole = 0.5_f64.powi(self.gaps.len() as i32);
        let by_gaps = if self.tiles.is_empty() {
            0.0
        } else {
            whole * (0.5 + 0.5 * closed)
        };
        by_gaps
            .max(self.work as f64 / (self.effort as f64 * EFFORT as f64))
            .min(1.0)
    }

    pub fn bounds(&self) -> Bounds {
        Bounds {
            question: self.question.clone(),
            best: self.best.clone(),
            lower: self.lower,
            spare: self.spare,
            goal: self.goal.length,
            tiles: self
                .tiles
                .iter()
                .map(|tile| (!tile.open.is_empty(), tile.work))
                .collect(),
            stage: self.stage(),
            done: self.done(),
        }
    }

    /// Does a few milliseconds of work. Returns whether there is more to do.
    pub fn step(&mut self) -> bool {
        let until = self.work + STEP;
        while self.work < until && self.stage() == SearchStatus::Searching {
            if let Some(Cover { start, slope, .. }) = self.untried.pop() {
                self.take_up(self.question.cover(start, slope, MOST_FINISHED));
                break;
            } else if self.queue.is_empty() {
                self.next_gap();
            } else {
                self.batch();
            }
            // A goal that has sunk to the bound needs no proof.
            if self.queue.is_empty() || self.goal.length <= self.lower {
                self.lower = self.lower.max(self.goal.length);
                for index in self.queue.drain(..) {
                    self.tiles[index].open.clear();
                }
            }
        }
        let goes_on = self.stage() == SearchStatus::Searching;
        if !goes_on {
            /// One for each panel, and as many again.
            const KEPT: usize = 4;
            let mut ended = ENDED.lock().unwrap_or_else(PoisonError::into_inner);
            ended.insert(0, (self.effort, Arc::new(self.bounds())));
            ended.truncate(KEPT);
        }
        goes_on
    }

    fn take_up(&mut self, found: Option<Cover>) {
        if let Some(cover) = found.filter(|cover| cover.length < self.best.length) {
            self.goal = Goal::under(&cover, self.goal.gap, &self.question);
            self.best = cover;
        }
    }

    fn next_gap(&mut self) {
        self.goal = Goal::under(
            &self.best,
            self.gaps.pop().unwrap_or(self.question.gap),
            &self.question,
        );
        let [starts, headings] = TILES;
        let spread = Vec2::new(
            self.question.lawn.width() / starts as f64,
            FRAC_PI_2 / headings as f64,
        ) / 2.0;
        let tile = |index: usize| {
            let [across, up] = [index % starts, index / starts].map(|place| (2 * place + 1) as f64);
            let middle = Point::new(across * spread.x, up * spread.y);
            Tile {
                open: vec![(Patch { middle, spread }, None)],
                ..Tile::default()
            }
        };
        self.tiles = (0..starts * headings).map(tile).collect();
        self.queue = (0..self.tiles.len()).collect();
    }

    fn batch(&mut self) {
        let places: Vec<usize> = self.queue.drain(..BATCH.min(self.queue.len())).collect();
        let mut batch: Vec<Tile> = places
            .iter()
            .map(|index| std::mem::take(&mut self.tiles[*index]))
            .collect();
        let before: u64 = batch.iter().map(|tile| tile.work).sum();
        let (question, goal) = (&self.question, self.goal);
        in_parallel(&mut batch, |probe, tile| {
            tile.advance(question, goal, QUOTA, probe);
        });
        self.work += batch.iter().map(|tile| tile.work).sum::<u64>() - before;
        for (index, mut tile) in places.into_iter().zip(batch) {
            self.take_up(tile.found.take());
            self.spare = self.spare.max(tile.spare);
            self.queue.extend((!tile.open.is_empty()).then_some(index));
            self.tiles[index] = tile;
        }
    }
}

#[cfg(not(target_family = "wasm"))]
fn in_parallel(tiles: &mut [Tile], work: impl Fn(&mut Probe, &mut Tile) + Send + Sync) {
    use rayon::prelude::*;
    tiles.par_iter_mut().for_each_init(Probe::default, work);
}

/// A page has one thread.
#[cfg(target_family = "wasm")]
fn in_parallel(tiles: &mut [Tile], work: impl Fn(&mut Probe, &mut Tile)) {
    let mut probe = Probe::default();
    tiles.iter_mut().for_each(|tile| work(&mut probe, tile));
}
