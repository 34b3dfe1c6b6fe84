//! The search among paths that start on the bottom side, by branch and bound.
//!
//! The headings are cut into tiles. The [sieve](super::sieve) rules most of each tile out for every start, and the
//! rest is cut into ever smaller patches. A patch is
//! [ruled out](super::witness) at a length just under the best so far, or its middle path is a better one, or it
//! is halved. When none is left, that length is a lower bound. This is done for a few lengths in turn, each
//! closer to the best, so that the bound rises while one watches.
//!
//! Tiles are worked on in batches, each for a fixed amount of work from what was known before the batch.
//! So the outcome does not depend on the number of threads.

use std::collections::VecDeque;
use std::f64::consts::FRAC_PI_2;

use kurbo::Point;

use super::cover::{Cover, MIN_DIGITS, Question};
use super::descent;
use super::tile::{Target, Tile};
use super::witness::Probe;
use crate::error::Result;
use crate::model::number::{Decimal, Rounding, float};
use crate::model::{Directions, Lawn, MAX_MEASURED, Orbit, parallel};

/// The number of tiles, which are equally wide.
pub const TILES: usize = 360;
/// The gaps that are closed before the one that was asked for. So a search for a smaller gap first does all that
/// one for a larger of these does, and cannot end with a worse answer.
const EARLIER_GAPS: [f64; 9] = [0.4, 0.15, 0.1, 0.04, 0.01, 1e-3, 1e-4, 1e-5, 1e-6];
/// The work that an effort of 1 allows: most of a minute on two cores.
const EFFORT: u64 = 2_000_000_000;
/// The greatest effort that may be asked for.
pub const MAX_EFFORT: u64 = 1_000_000;
/// The side with the longer path tries to close its own gap with this many times the other's work.
const PATIENCE: u64 = 8;
/// It may always do this much work, which takes about half a second.
const MIN_PATIENCE: u64 = EFFORT / 50;
/// The tiles for one blade of a curve.
const TILES_IN_A_CURVE: usize = 8;
/// Its work at an effort of 1, times the segments of its paths. A small blade gets less, because its gap would take
/// far longer to close, and the bound for every billiard path nearly closes it.
const EFFORT_IN_A_CURVE: f64 = 2e8;
/// The tiles in a batch.
const BATCH: usize = 32;
/// The work that each tile of a batch gets, in segments that are traced.
const QUOTA: u64 = 10_000;
/// The least work between two pauses.
const STEP: u64 = 200_000;

/// Whether a search goes on, and if not, why it ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SearchStatus {
    Searching,
    /// The gap is closed, or else no path from this side beats the other side's by more than the gap.
    Done,
    /// The effort is spent.
    GaveUp,
    /// Its paths would have too many segments to measure.
    TooLarge,
}

/// What the search of one side knows so far.
#[derive(Clone, Debug, PartialEq)]
pub struct SideBounds {
    pub question: Question,
    pub best: Cover,
    /// The least length at which one of the shortest periodic covers has finished, once that has been measured.
    pub periodic_finish: Option<f64>,
    /// No path from the bottom side covers in less.
    pub lower: f64,
    /// The length that the search has set out to rule out, and has. A proof claims this much. It is less than `lower`
    /// where the bound for every billiard path is the better one.
    pub ruled_out: f64,
    /// Unless this is 0, the bound leaves out paths that cover with no more than this to spare.
    pub tie_margin: f64,
    /// Whether each tile has paths that are not yet ruled out, from the least heading up.
    pub open_tiles: Vec<bool>,
    pub status: SearchStatus,
    /// How far it has got, from 0 to 1.
    pub done: f64,
}

impl SideBounds {
    /// The length of the best path so far. Any longer part of that path covers the lawn.
    pub fn upper(&self) -> f64 {
        if self.question.cover_from_the_start().is_some() {
            0.0
        } else {
            self.best.distance()
        }
    }

    /// How to follow the best path, unless the blade mows everything from the start.
    pub fn directions(&self) -> Option<Directions> {
        let Cover { length, spare, .. } = &self.best;
        (*spare > 0.0).then(|| Directions::new(&self.best_orbit(), length.clone(), *spare))
    }

    /// The best path, as far as it goes.
    pub fn best_orbit(&self) -> Orbit {
        self.question
            .orbit(&self.best.start, self.best.slope, &self.best.length)
    }
}

/// A search in progress, among the paths that start on the bottom side.
pub struct SideSearch {
    question: Question,
    best: Cover,
    /// The length of a shorter path from the other side. If there is one, this side has only to show that it cannot beat it.
    rival: Option<f64>,
    /// The slopes of short periodic covers, which may finish before they close.
    untried: Vec<(u64, u64)>,
    /// The slopes of the shortest ones, and the soonest that any of them has finished.
    shortest_slopes: Vec<(u64, u64)>,
    /// The length of those.
    pub(super) periodic_length: f64,
    periodic_finish: Option<f64>,
    /// A lower bound that is known without searching.
    floor: f64,
    ruled_out: f64,
    tie_margin: f64,
    target: Target,
    /// The gaps that are still to be closed after this one, the last first.
    gaps: Vec<f64>,
    tiles: Vec<Tile>,
    queue: VecDeque<usize>,
    tile_count: usize,
    work: u64,
    /// The work that an effort of 1 allows.
    work_per_effort: u64,
    pub(super) effort: u64,
}

impl SideSearch {
    /// # Errors
    /// If the blade is too small for a shortest periodic cover to be found.
    pub fn new(question: Question, effort: u64) -> Result<Self> {
        let periodic = question.lawn.shortest(&question.radius)?;

        let rounded_down = |length: f64, digits: usize| {
            float(&Decimal::of_float(length * (1.0 - 1e-12), digits, Rounding::Down).value)
        };
        let for_any_shape = rounded_down(question.lawn.least_length(question.reach()), MIN_DIGITS);
        let for_billiards = question.lawn.billiard_bound(question.reach());
        let floor = rounded_down(for_billiards, question.digits()).max(for_any_shape);

        let earlier = EARLIER_GAPS
            .into_iter()
            .rev()
            .filter(|gap| *gap > 1.01 * question.gap);
        let mut search = Self {
            best: question.periodic_cover(&periodic),
            shortest_slopes: periodic
                .slopes
                .iter()
                .map(|slope| (slope.p, slope.q))
                .collect(),
            periodic_length: periodic.length,
            periodic_finish: None,
            rival: None,
            untried: question.promising_slopes(),
            floor,
            ruled_out: for_any_shape,
            tie_margin: 0.0,
            target: Target {
                length: for_any_shape,
                gap: 1.0,
            },
            gaps: [question.gap].into_iter().chain(earlier).collect(),
            tiles: Vec::new(),
            queue: VecDeque::new(),
            tile_count: TILES,
            work: 0,
            work_per_effort: EFFORT,
            effort,
            question,
        };

        if let Some(cover) = search.question.cover_from_the_start() {
            search.best = cover;
            search.periodic_finish = Some(0.0);
            search.untried.clear();
            search.gaps.clear();
        }
        Ok(search)
    }

    /// Makes this one of the many searches for a curve. It starts from the `paths` of neighbouring blades, and from
    /// a `lower` bound that a larger blade has. It goes straight for its own gap, and gives up much sooner.
    pub fn start_from<'a>(&mut self, paths: impl Iterator<Item = &'a Cover>, lower: f64) {
        self.floor = self.floor.max(lower);
        self.tile_count = TILES_IN_A_CURVE;
        self.work_per_effort = (EFFORT_IN_A_CURVE / self.most_segments().max(10.0)).ceil() as u64;
        self.gaps.truncate(1);
        self.untried.clear();
        if self.status() == SearchStatus::Done || self.most_segments() > MAX_MEASURED as f64 {
            return;
        }

        let place = |path: &Cover| self.question.place(&path.start, path.slope);
        let places: Vec<Point> = paths.map(place).chain([place(&self.best)]).collect();
        self.take_up(descent::best_near(
            &self.question,
            &places,
            self.best.distance(),
        ));
    }

    pub fn lawn(&self) -> Lawn {
        self.question.lawn
    }

    /// The paths with the most segments run across the lawn's breadth, and a little along it.
    fn most_segments(&self) -> f64 {
        self.best.distance() * self.question.lawn.gradient(1.0, 1.0).hypot()
    }

    fn status(&self) -> SearchStatus {
        match () {
            () if !self.untried.is_empty() => SearchStatus::Searching,
            () if self.queue.is_empty() && self.gaps.is_empty() => SearchStatus::Done,
            () if self.next_gap_is_closed() => SearchStatus::Searching,
            () if self.most_segments() > MAX_MEASURED as f64 => SearchStatus::TooLarge,
            () if self.work >= self.effort.saturating_mul(self.work_per_effort) => {
                SearchStatus::GaveUp
            }
            () => SearchStatus::Searching,
        }
    }

    fn lower(&self) -> f64 {
        self.floor.max(self.ruled_out)
    }

    /// Whether the next round needs no work, because the lower bound is already within its gap.
    fn next_gap_is_closed(&self) -> bool {
        let is_closed = |gap: &f64| self.length_to_beat() <= self.lower() * (1.0 + gap);
        self.queue.is_empty() && self.gaps.last().is_some_and(is_closed)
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
            .max(self.work as f64 / (self.effort as f64 * self.work_per_effort as f64))
            .min(1.0)
    }

    pub fn bounds(&self) -> SideBounds {
        SideBounds {
            question: self.question.clone(),
            best: self.best.clone(),
            periodic_finish: self.periodic_finish,
            lower: self.lower(),
            ruled_out: self.ruled_out,
            tie_margin: if self.ruled_out > self.floor {
                self.tie_margin
            } else {
                0.0
            },
            open_tiles: self.tiles.iter().map(Tile::is_open).collect(),
            status: self.status(),
            done: self.done(),
        }
    }

    /// Does a few milliseconds of work. Returns whether there is more to do.
    pub fn step(&mut self) -> bool {
        let until = self.work + STEP;
        while self.work < until && self.status() == SearchStatus::Searching {
            if let Some(slope) = self.untried.pop() {
                self.try_slope(slope);
                break;
            } else if self.queue.is_empty() {
                self.next_gap();
            } else {
                self.batch();
            }
            self.end_round_if_done();
        }
        self.status() == SearchStatus::Searching
    }

    /// Looks for a best start from which a periodic cover with this slope finishes sooner than the best path.
    fn try_slope(&mut self, slope: (u64, u64)) {
        let found = self.round().first_answer(slope, self.best.distance());
        if self.shortest_slopes.contains(&slope)
            && let Some(cover) = &found
        {
            self.periodic_finish = Some(cover.distance());
        }
        self.take_up(found);
    }

    /// Raises the lower bound to the target, once no patch is open at that length.
    fn end_round_if_done(&mut self) {
        // If the target has fallen to the lower bound, there is nothing left to rule out.
        if self.target.length <= self.lower() {
            for index in self.queue.drain(..) {
                self.tiles[index].close();
            }
            self.ruled_out = self.ruled_out.max(self.target.length);
            return;
        }

        if !self.queue.is_empty() {
            return;
        }

        // The queue is done. A tie that was found at another length is examined again.
        for (index, tile) in self.tiles.iter_mut().enumerate() {
            tile.reopen_ties(self.target);
            self.queue.extend(tile.is_open().then_some(index));
        }

        if self.queue.is_empty() {
            let ties = self.tiles.iter().flat_map(|tile| &tile.ties);
            self.tie_margin = ties.map(|tie| tie.margin).fold(0.0, f64::max);
            self.ruled_out = self.target.length;
        }
    }

    /// The question that this round answers. It does not depend on the gap that is wanted in the end.
    fn round(&self) -> Question {
        Question {
            gap: self.target.gap,
            ..self.question.clone()
        }
    }

    fn take_up(&mut self, found: Option<Cover>) {
        if let Some(cover) = found.filter(|cover| cover.length < self.best.length) {
            self.best = cover;
            self.update_target();
        }
    }

    /// The length of the best path so far, or of the rival if that is shorter.
    fn length_to_beat(&self) -> f64 {
        self.best
            .distance()
            .min(self.rival.unwrap_or(f64::INFINITY))
    }

    fn update_target(&mut self) {
        self.target = Target::under(self.length_to_beat(), self.target.gap, &self.round());
    }

    /// Whether this side is taking far longer to close its own gap than the `other`.
    pub fn has_lost_patience(&self, other: &Self) -> bool {
        self.rival.is_none() && self.work >= MIN_PATIENCE.max(PATIENCE * other.work)
    }

    /// Settles for showing that this side cannot beat the `other`, if that has a shorter path.
    pub fn give_way_to(&mut self, other: &Self) {
        if self.status() == SearchStatus::Searching && other.best.distance() < self.length_to_beat()
        {
            self.rival = Some(other.best.distance());
            if !self.tiles.is_empty() {
                self.update_target();
                self.end_round_if_done();
            }
        }
    }

    fn next_gap(&mut self) {
        self.target.gap = self.gaps.pop().unwrap_or(self.question.gap);
        self.update_target();
        let edge = |index: usize| FRAC_PI_2 * index as f64 / self.tile_count as f64;
        self.tiles = (0..self.tile_count)
            .map(|index| Tile::new(edge(index)..edge(index + 1)))
            .collect();
        self.queue = (0..self.tiles.len()).collect();
    }

    fn batch(&mut self) {
        let places: Vec<usize> = self.queue.drain(..BATCH.min(self.queue.len())).collect();
        let mut batch: Vec<Tile> = places
            .iter()
            .map(|index| std::mem::take(&mut self.tiles[*index]))
            .collect();
        let before: u64 = batch.iter().map(|tile| tile.work).sum();
        let question = &self.round();
        let target = self.target;
        parallel::for_each(&mut batch, |probe: &mut Probe, tile| {
            tile.advance(question, target, QUOTA, probe);
        });
        self.work += batch.iter().map(|tile| tile.work).sum::<u64>() - before;
        for (index, mut tile) in places.into_iter().zip(batch) {
            self.take_up(tile.found.take());
            self.queue.extend(tile.is_open().then_some(index));
            self.tiles[index] = tile;
        }
    }
}
