//! The finishing length for every heading and every start on the bottom side, as a grid of pixels.

use std::sync::Arc;

use kurbo::{Point, Rect};

use super::finisher::Finisher;
use super::number::{Decimal, Rounding, float, round_end};
use super::search::sieve::Sieve;
use super::{Lawn, parallel};
use crate::steps::Pace;

/// The whole map: the heading in degrees across, and the start a upward.
pub const PLANE: Rect = Rect::new(0.0, 0.0, 90.0, 1.0);
/// The level of a pixel whose path does not finish within the limit. The levels below it are lengths.
pub const UNFINISHED: u8 = u8::MAX;
/// A map has no paths of more segments than this.
const MAX_SEGMENTS: f64 = 5000.0;
/// The most paths of one map.
const MAX_PATHS: usize = 4_000_000;
/// The most work for one map: its paths times the segments that each may take.
const MAX_WORK: f64 = 1.2e9;
/// The work of one task, in segments.
const TASK_WORK: f64 = 16_000.0;
/// The tasks between two pauses. A page must finish a step in a fraction of a frame.
const TASKS_IN_A_STEP: usize = if cfg!(target_family = "wasm") { 2 } else { 64 };

/// A pixel averages so many headings if a turn across it moves the end of a typical path by more than this share of
/// the blade's radius. One heading would then look like noise beside its neighbours.
const AVERAGING: [(usize, f64); 2] = [(4, 0.4), (2, 0.2)];

/// A lawn and a blade, with the range of lengths that their map tells apart.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct MapScale {
    pub lawn: Lawn,
    radius: f64,
    /// Any length up to this has level 0. From here the levels are evenly spaced in the logarithm of the length.
    pub low: f64,
    /// No path is followed further.
    pub limit: f64,
}

impl MapScale {
    /// None if the blade is too small: its paths would have too many segments.
    pub fn new(lawn: Lawn, radius: f64) -> Option<Self> {
        let radius = radius.min(3.0 * lawn.longer());
        // The best paths are a little shorter than area/r, and a typical one is about twice that.
        let rough_limit = (6.0 * lawn.area() / radius).max(4.0 * lawn.longer());
        let segments = rough_limit * lawn.gradient(1.0, 1.0).hypot();
        (segments <= MAX_SEGMENTS).then(|| {
            let limit = round_end(rough_limit);
            let low = (1.7 * lawn.least_length(radius)).max(limit / 20.0);
            let low = float(&Decimal::of_float(low * (1.0 - 1e-9), 2, Rounding::Up).value);
            Self {
                lawn,
                radius,
                low,
                limit,
            }
        })
    }

    /// The most segments that a path has within the limit.
    pub fn segments(&self) -> f64 {
        self.limit * self.lawn.gradient(1.0, 1.0).hypot()
    }

    /// The finishing length of the path at a point of the [`PLANE`], if that is within the limit.
    pub fn length_at(&self, point: Point) -> Option<f64> {
        self.measure(&mut Finisher::default(), point)
    }

    /// Whether the sieve shows that no start finishes within the limit at this heading, in degrees.
    fn never_finishes(&self, heading: f64) -> bool {
        let sieve = Sieve {
            lawn: self.lawn.size(),
            radius: self.radius,
            length: self.limit,
        };
        sieve.rules_out(&(heading.to_radians()..heading.to_radians()))
    }

    fn measure(&self, finisher: &mut Finisher, point: Point) -> Option<f64> {
        let start = point.y * self.lawn.width();
        finisher.length(
            self.lawn.size(),
            self.radius,
            start,
            point.x.to_radians(),
            self.limit,
        )
    }

    /// Where `length` lies from the low end to the limit, from 0 to 1.
    pub fn share(&self, length: f64) -> f64 {
        ((length / self.low).ln() / (self.limit / self.low).ln()).max(0.0)
    }

    /// The level of the geometric mean of some lengths. A path that does not finish counts as the limit, unless none
    /// finishes. The limit is at most 20 times the low end, so a level is within 0.6% of its length.
    fn level(&self, lengths: &[Option<f64>]) -> u8 {
        if lengths.iter().all(Option::is_none) {
            return UNFINISHED;
        }

        let clamped = |length: &Option<f64>| length.unwrap_or(self.limit).max(self.low) / self.low;
        let product: f64 = lengths.iter().map(clamped).product();
        let share = self.share(self.low * product) / lengths.len() as f64;
        (share * f64::from(UNFINISHED - 1)).round() as u8
    }
}

/// Which map is wanted.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct MapRequest {
    pub scale: MapScale,
    /// A part of the [`PLANE`].
    pub region: Rect,
    /// The columns and the rows.
    pub size: [usize; 2],
    /// The paths that a pixel averages. They have the start at its middle, and evenly spaced headings.
    pub headings: usize,
}

impl MapRequest {
    /// The map for a picture with so many pixels across and down. It has one path for each of them.
    ///
    /// The length changes much faster with the heading than with the start. Where it changes too fast for the picture,
    /// the map has several times the headings, and as many times fewer starts.
    pub fn new(scale: MapScale, region: Rect, [columns, rows]: [usize; 2]) -> Self {
        // How far the end of a typical path moves from one column to the next, and from one row to the next.
        let typical_length = 2.0 * scale.lawn.area() / scale.radius;
        let by_turn = typical_length * region.width().to_radians() / columns as f64;
        let by_shift = scale.lawn.width() * region.height() / rows as f64;

        // The starts must not become the coarser of the two.
        let is_needed = |&(headings, share): &(usize, f64)| {
            by_turn > share * scale.radius && by_turn >= headings.pow(2) as f64 * by_shift
        };
        let averaging = AVERAGING.into_iter().find(is_needed);
        let headings = averaging.map_or(1, |(headings, _)| headings);

        Self {
            scale,
            region,
            size: [columns, rows.div_ceil(headings)],
            headings,
        }
    }

    fn pixels(&self) -> usize {
        self.size[0] * self.size[1]
    }

    pub fn paths(&self) -> usize {
        self.pixels() * self.headings
    }

    /// The same with pixels that are a whole number of times as wide, so that it has about `max_paths` at most. No map
    /// has more than the limits on its size and its work allow.
    pub fn coarsened(self, max_paths: usize) -> Self {
        let max_paths = max_paths
            .min(MAX_PATHS)
            .min((MAX_WORK / self.scale.segments()) as usize);
        Self {
            size: self.divided_size((max_paths / self.headings).max(1) as f64),
            ..self
        }
    }

    /// The same with at most `max` pixels, for a file that has room for no more. It loses rows first, until a pixel is
    /// three times as tall as it is wide.
    pub fn fitted(self, max: usize) -> Self {
        /// The greatest ratio of a pixel's height to its width.
        const TALLEST: f64 = 3.0;

        let stretch = (TALLEST / self.headings as f64).max(1.0);
        let [columns, rows] = self.divided_size(stretch * max as f64);
        let size = [columns, rows.min(max / columns.max(1)).max(1)];
        Self { size, ..self }.coarsened(max.saturating_mul(self.headings))
    }

    /// The columns and the rows, both divided by the least whole number that leaves about `max` pixels at most.
    fn divided_size(&self, max: f64) -> [usize; 2] {
        let factor = (self.pixels() as f64 / max).sqrt().ceil().max(1.0) as usize;
        self.size.map(|side| side.div_ceil(factor))
    }

    /// The levels of some pixels of one column, from `first_row` down.
    fn fill(&self, finisher: &mut Finisher, column: usize, first_row: usize, levels: &mut [u8]) {
        let [columns, rows] = self.size;
        let start_of = |row: usize| {
            let down = (row as f64 + 0.5) / rows as f64;
            self.region.y1 - down * self.region.height()
        };

        // The lengths of each pixel stand together.
        let mut lengths = vec![None; levels.len() * self.headings];
        for part in 0..self.headings {
            let across =
                (column as f64 + (part as f64 + 0.5) / self.headings as f64) / columns as f64;
            let heading = self.region.x0 + across * self.region.width();
            if self.scale.never_finishes(heading) {
                continue;
            }

            for (row, pixel) in (first_row..).zip(lengths.chunks_mut(self.headings)) {
                pixel[part] = self
                    .scale
                    .measure(finisher, Point::new(heading, start_of(row)));
            }
        }

        for (level, pixel) in levels.iter_mut().zip(lengths.chunks(self.headings)) {
            *level = self.scale.level(pixel);
        }
    }

    pub async fn compute(self, pace: &Pace) -> FinishMap {
        // The work goes down each column, because paths with one heading are much alike.
        let [columns, rows] = self.size;
        let mut by_column = vec![UNFINISHED; self.pixels()];
        let work_of_a_pixel = self.scale.segments() * self.headings as f64;
        let rows_in_a_task = (TASK_WORK / work_of_a_pixel).ceil() as usize;
        let mut tasks = Vec::new();
        for (column, levels) in by_column.chunks_mut(rows).enumerate() {
            let parts = levels.chunks_mut(rows_in_a_task).enumerate();
            tasks.extend(parts.map(|(part, levels)| (column, part * rows_in_a_task, levels)));
        }

        let steps = tasks.len().div_ceil(TASKS_IN_A_STEP);
        for (step, tasks) in (1..).zip(tasks.chunks_mut(TASKS_IN_A_STEP)) {
            parallel::for_each(tasks, |finisher: &mut Finisher, (column, row, levels)| {
                self.fill(finisher, *column, *row, levels);
            });
            pace.reached(f64::from(step) / steps as f64).await;
        }

        let by_row =
            (0..self.pixels()).map(|index| by_column[index % columns * rows + index / columns]);
        FinishMap {
            request: self,
            levels: by_row.collect(),
        }
    }
}

/// A map that has been computed. Its pixels are in rows, from the top.
#[derive(Clone, Debug)]
pub struct FinishMap {
    pub request: MapRequest,
    /// The level of each pixel.
    pub levels: Arc<[u8]>,
}
