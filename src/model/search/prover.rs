//! Writes the tree of a proof: boxes of starts and headings, halved until one point rules each out.
//!
//! It works in floats, and nothing that it writes is trusted until the [checker](crate::model::proof) has read it.
//! Each box is halved or ruled out by what is known of it alone, so the text is the same on any number of threads.

use std::collections::VecDeque;
use std::fmt::Write;

use kurbo::{Point, Vec2};

use super::cover::Question;
use super::examine::{Examiner, Finding};
use super::witness::{Patch, Probe};
use crate::model::finisher::Finisher;
use crate::model::number::fraction_text;
use crate::model::parallel;
use crate::steps::Pace;

/// The subtrees that are worked on in a step.
const BATCH: usize = if cfg!(target_family = "wasm") { 2 } else { 32 };
/// The work that each of them gets, in segments that are traced.
const QUOTA: u64 = 40_000;
/// A point is this share of a box's margin further from the paths than it need be, so that it can be rounded.
const ROUNDING: f64 = 0.02;

/// The starts x and the headings u within `spread` of `middle`. The heading's angle is 2 arctan u.
#[derive(Clone, Copy)]
struct ProofBox {
    middle: Point,
    spread: Vec2,
    /// A point that a path near it misses.
    hint: Option<Point>,
}

impl ProofBox {
    fn root(question: &Question) -> Self {
        let half = Vec2::new(question.lawn.width(), 1.0) / 2.0;
        Self {
            middle: half.to_point(),
            spread: half,
            hint: None,
        }
    }

    /// With the margins that the checker will use.
    fn patch(&self) -> Patch {
        let k = 2.0 * self.spread.y / (1.0 + (self.middle.y - self.spread.y).powi(2));
        Patch {
            middle: Point::new(self.middle.x, 2.0 * self.middle.y.atan()),
            spread: Vec2::new(self.spread.x, k),
        }
    }
}

/// A stretch of the tree in preorder: the lines that are written, and then the boxes that are open, the next one last.
#[derive(Default)]
struct Part {
    text: String,
    open: Vec<ProofBox>,
    /// The area of the boxes that it has ruled out.
    area: f64,
    /// Set if a box could not be ruled out: a length at which it can be.
    shorter: Option<f64>,
}

impl Part {
    fn of(own: ProofBox) -> Self {
        Self {
            open: vec![own],
            ..Self::default()
        }
    }

    /// Works on its open boxes until `quota` work is done. With a quota of 1 that is one box.
    fn advance(&mut self, question: &Question, length: f64, quota: u64, probe: &mut Probe) {
        let mut work = 0;
        while work < quota
            && self.shorter.is_none()
            && let Some(own) = self.open.pop()
        {
            let patch = own.patch();
            let allowance = ROUNDING * patch.margin(length);

            // The checker wants k to be under 1.
            let is_too_wide = patch.spread.y > 0.5;
            let finding = if is_too_wide {
                work += 1;
                Finding::Open(None)
            } else {
                let mut examiner = Examiner {
                    question,
                    length,
                    probe,
                    work: &mut work,
                };
                examiner.examine(patch, own.hint, question.reach() + allowance)
            };

            match finding {
                Finding::Witness(point) => {
                    self.write_point(question, point, allowance);
                    self.area += 4.0 * own.spread.x * own.spread.y;
                }
                Finding::Open(hint) => self.halve(
                    ProofBox { hint, ..own },
                    !is_too_wide && patch.is_wide(length),
                ),
                Finding::Tie(_) | Finding::Covers(_) => {
                    self.shorter = Some(provable(question, &patch, length));
                }
            }
        }
    }

    fn halve(&mut self, own: ProofBox, across_starts: bool) {
        let (line, step) = if across_starts {
            ("x\n", Vec2::new(own.spread.x / 2.0, 0.0))
        } else {
            ("u\n", Vec2::new(0.0, own.spread.y / 2.0))
        };
        self.text += line;
        self.open.extend([step, -step].map(|shift| ProofBox {
            middle: own.middle + shift,
            spread: own.spread - step,
            ..own
        }));
    }

    /// Writes a point of the lawn that is within `allowance` of `point`, with few decimals.
    fn write_point(&mut self, question: &Question, point: Point, allowance: f64) {
        let places = (-allowance.log10()).ceil().max(0.0) as usize;
        let unit = 10_f64.powi(-(places as i32));
        let size = question.lawn.size();
        for (axis, value, side, end) in [
            (0, point.x, size.width, ' '),
            (1, point.y, size.height, '\n'),
        ] {
            let rounded = (value / unit).round() * unit;
            if rounded <= 0.0 {
                self.text.push('0');
            } else if rounded >= side * (1.0 - 1e-14) {
                self.text += &fraction_text(&question.lawn.sides()[axis]);
            } else {
                let _ = write!(self.text, "{rounded:.places$}");
            }
            self.text.push(end);
        }
    }
}

/// A length under `length` at which the paths round this tiny `patch` miss something by a clear margin.
fn provable(question: &Question, patch: &Patch, length: f64) -> f64 {
    let radius = question.reach() + 8.0 * patch.margin(length);
    let finish = Finisher::default().length(
        question.lawn.size(),
        radius,
        patch.middle.x,
        patch.middle.y,
        length,
    );
    finish.unwrap_or(length) * (1.0 - question.gap / 10.0)
}

/// About how many bytes the [`Prover`] writes. The tree is followed level by level, and a wide level is thinned to an
/// even sample of its boxes, each of which then stands for several.
pub async fn estimated_bytes(question: &Question, length: f64, pace: &Pace) -> f64 {
    /// The most boxes of one level that are examined.
    const SAMPLE: usize = 1024;
    /// Its multiples choose a box in each stretch. A fixed choice would always take the same half of a pair.
    const GOLDEN_RATIO: f64 = 0.618_033_988_749_895;

    let mut level = vec![ProofBox::root(question)];
    let mut weight = 1.0;
    let mut bytes = 0.0;
    while !level.is_empty() {
        let mut parts: Vec<Part> = level.into_iter().map(Part::of).collect();
        for batch in parts.chunks_mut(8 * BATCH) {
            parallel::for_each(batch, |probe: &mut Probe, part| {
                part.advance(question, length, 1, probe);
            });
            pace.reached(0.0).await;
        }
        bytes += weight * parts.iter().map(|part| part.text.len()).sum::<usize>() as f64;

        level = parts.into_iter().flat_map(|part| part.open).collect();
        if level.len() > SAMPLE {
            let stretch = level.len() as f64 / SAMPLE as f64;
            let chosen = |index: usize| {
                let place = index as f64 + (index as f64 * GOLDEN_RATIO).fract();
                level[(place * stretch) as usize]
            };
            level = (0..SAMPLE).map(chosen).collect();
            weight *= stretch;
        }
    }
    bytes
}

/// The tree for the starts on the bottom side of one lawn.
pub struct Prover {
    question: Question,
    length: f64,
    /// In preorder.
    parts: VecDeque<Part>,
    area: f64,
}

impl Prover {
    pub fn new(question: Question, length: f64) -> Self {
        Self {
            parts: [Part::of(ProofBox::root(&question))].into(),
            question,
            length,
            area: 0.0,
        }
    }

    pub fn is_done(&self) -> bool {
        self.parts.is_empty()
    }

    /// How far it has got, from 0 to 1.
    pub fn done(&self) -> f64 {
        self.area / self.question.lawn.width()
    }

    /// Works for a few milliseconds, and returns the next lines of the tree.
    ///
    /// # Errors
    /// If some paths cannot be ruled out at this length. The error is a shorter length to try.
    pub fn step(&mut self) -> Result<String, f64> {
        let open = self.parts.iter_mut().filter(|part| !part.open.is_empty());
        let mut batch: Vec<&mut Part> = open.take(BATCH).collect();
        parallel::for_each(&mut batch, |probe: &mut Probe, part| {
            part.advance(&self.question, self.length, QUOTA, probe);
        });

        if let Some(shorter) = batch
            .iter()
            .filter_map(|part| part.shorter)
            .reduce(f64::min)
        {
            return Err(shorter);
        }

        // Each open box becomes a part of its own, so that they can be worked on at the same time.
        for mut part in std::mem::take(&mut self.parts) {
            let open = std::mem::take(&mut part.open);
            self.area += std::mem::take(&mut part.area);
            match self.parts.back_mut() {
                Some(before) if before.open.is_empty() => before.text += &part.text,
                _ => self.parts.extend((!part.text.is_empty()).then_some(part)),
            }
            self.parts.extend(open.into_iter().rev().map(Part::of));
        }

        let written = self.parts.pop_front_if(|part| part.open.is_empty());
        Ok(written.map(|part| part.text).unwrap_or_default())
    }
}
