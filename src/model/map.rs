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
/// The most pixels, and the most work: pixels times the segments that each may take.
const MAX_PIXELS: usize = 4_000_000;
const MAX_WORK: f64 = 1.2e9;
/// The work of one task, and the tasks in a step. A page must finish a step in a fraction of a frame.
const TASK_WORK: f64 = 16_000.0;
const TASKS_IN_A_STEP: usize = if cfg!(target_family = "wasm") { 2 } else { 64 };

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

    /// The limit is at most 20 times the low end, so a level is within 0.6% of its length.
    fn level(&self, length: Option<f64>) -> u8 {
        length.map_or(UNFINISHED, |length| {
            (self.share(length) * f64::from(UNFINISHED - 1)).round() as u8
        })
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
}

impl MapRequest {
    pub fn pixels(&self) -> usize {
        self.size[0] * self.size[1]
    }

    /// The same with pixels that are a whole number of times as wide, so that there are about `max` at most. No map
    /// has more than the limits on its size and its work allow.
    pub fn coarsened(self, max: usize) -> Self {
        let max = max
            .min(MAX_PIXELS)
            .min((MAX_WORK / self.scale.segments()) as usize)
            .max(1);
        Self {
            size: self.divided_size(max as f64),
            ..self
        }
    }

    /// The same with at most `max` pixels, for a file that has room for no more. The length changes much faster with
    /// the heading than with the start, so a pixel may be up to three times as tall as it is wide.
    pub fn fitted(self, max: usize) -> Self {
        const TALLEST: f64 = 3.0;

        let [columns, rows] = self.divided_size(TALLEST * max as f64);
        let size = [columns, rows.min(max / columns.max(1)).max(1)];
        Self { size, ..self }.coarsened(max)
    }

    /// The columns and the rows, both divided by the least whole number that leaves about `max` pixels at most.
    fn divided_size(&self, max: f64) -> [usize; 2] {
        let factor = (self.pixels() as f64 / max).sqrt().ceil().max(1.0) as usize;
        self.size.map(|side| side.div_ceil(factor))
    }

    /// The levels of some pixels of one column, from `first_row` down.
    fn fill(&self, finisher: &mut Finisher, column: usize, first_row: usize, levels: &mut [u8]) {
        let [columns, rows] = self.size;
        let across = (column as f64 + 0.5) / columns as f64;
        let heading = self.region.x0 + across * self.region.width();
        if self.scale.never_finishes(heading) {
            return;
        }

        for (row, level) in (first_row..).zip(levels) {
            let down = (row as f64 + 0.5) / rows as f64;
            let point = Point::new(heading, self.region.y1 - down * self.region.height());
            *level = self.scale.level(self.scale.measure(finisher, point));
        }
    }

    pub async fn compute(self, pace: &Pace) -> FinishMap {
        // The work goes down each column, because paths with one heading are much alike.
        let [columns, rows] = self.size;
        let mut by_column = vec![UNFINISHED; self.pixels()];
        let rows_in_a_task = (TASK_WORK / self.scale.segments()).ceil() as usize;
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

#[derive(Clone, Debug)]
pub struct FinishMap {
    pub request: MapRequest,
    /// The level of each pixel.
    pub levels: Arc<[u8]>,
}
