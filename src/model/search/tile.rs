//! One strip of headings, with all starts. It is sieved, and what is left is searched depth first.

use std::ops::Range;

use kurbo::{Point, Vec2};

use super::cover::{Cover, Question};
use super::examine::{Examiner, Finding};
use super::sieve::Sieve;
use super::witness::{Patch, Probe};
use crate::model::number::{Decimal, Rounding};

/// Headings are sieved until their paths end within this share of the radius of each other.
const NARROW: f64 = 0.5;
/// The work of one test of the sieve.
const SIEVE_TEST: u64 = 6;

/// What a round of the search is to show: that no path covers in `length`, which is `gap` under the best.
#[derive(Clone, Copy)]
pub struct Target {
    pub length: f64,
    pub gap: f64,
}

impl Target {
    pub fn under(best: f64, gap: f64, question: &Question) -> Self {
        let length = Decimal::of_float(best / (1.0 + gap), question.digits() + 1, Rounding::Up);
        Self {
            length: crate::model::number::float(&length.value),
            gap,
        }
    }
}

/// A patch of the smallest size that could not be ruled out, although its middle path does not cover.
pub struct Tie {
    patch: Patch,
    /// The length at which it was examined.
    length: f64,
    /// No path of the patch covers with more than this to spare.
    pub margin: f64,
}

/// What is left to search of one strip of headings.
#[derive(Default)]
pub struct Tile {
    /// The headings that are still to be sieved, in radians.
    unsieved: Vec<Range<f64>>,
    /// The patches that are not yet ruled out, each with the worst-case point of a path near it, if one is known.
    open: Vec<(Patch, Option<Point>)>,
    pub work: u64,
    pub ties: Vec<Tie>,
    /// A shorter cover that has been found here, and not yet taken up.
    pub found: Option<Cover>,
}

impl Tile {
    pub fn new(headings: Range<f64>) -> Self {
        Self {
            unsieved: vec![headings],
            ..Self::default()
        }
    }

    pub fn is_open(&self) -> bool {
        !self.open.is_empty() || !self.unsieved.is_empty()
    }

    pub fn close(&mut self) {
        self.open.clear();
        self.unsieved.clear();
    }

    /// Opens again the ties that were found at a greater length than the target now has. Most of them lie
    /// beside a better path that was found later, and are easily ruled out at the shorter length.
    pub fn reopen_ties(&mut self, target: Target) {
        let outdated = self.ties.extract_if(.., |tie| tie.length > target.length);
        self.open.extend(outdated.map(|tie| (tie.patch, None)));
    }

    /// Goes on until nothing is open, or `quota` more work is done.
    pub fn advance(
        &mut self,
        question: &Question,
        mut target: Target,
        quota: u64,
        probe: &mut Probe,
    ) {
        let until = self.work + quota;
        let radius = question.reach();

        while self.work < until && self.is_open() {
            let length = target.length;
            let Some((patch, hint)) = self.open.pop() else {
                self.sieve(&Sieve {
                    lawn: question.lawn.size(),
                    radius,
                    length,
                });
                continue;
            };

            let mut examiner = Examiner {
                question,
                length,
                probe,
                work: &mut self.work,
            };
            match examiner.examine(patch, hint, radius) {
                Finding::Witness(_) => {}
                Finding::Open(hint) => self
                    .open
                    .extend(patch.halves(length).map(|half| (half, hint))),
                Finding::Tie(margin) => self.ties.push(Tie {
                    patch,
                    length,
                    margin,
                }),
                Finding::Covers(cover) => {
                    // The target falls, and the same patch must now be ruled out at the new length.
                    target = Target::under(cover.distance(), target.gap, question);
                    self.found = Some(cover);
                    if target.length <= 0.0 {
                        self.close();
                    } else {
                        self.open.push((patch, None));
                    }
                }
            }
        }
    }

    /// Rules the next range of headings out, halves it, or opens what is left of it as a patch.
    fn sieve(&mut self, sieve: &Sieve) {
        let Some(headings) = self.unsieved.pop() else {
            return;
        };
        let middle = headings.start.midpoint(headings.end);
        let mut tests = 1;
        if (headings.end - headings.start) * sieve.length <= NARROW * sieve.radius {
            if let Some(left) = sieve.trim(headings, &mut tests) {
                let half_width = sieve.lawn.width / 2.0;
                let patch = Patch {
                    middle: Point::new(half_width, left.start.midpoint(left.end)),
                    spread: Vec2::new(half_width, (left.end - left.start) / 2.0),
                };
                self.open.push((patch, None));
            }
        } else if !sieve.rules_out(&headings) {
            self.unsieved
                .extend([headings.start..middle, middle..headings.end]);
        }
        self.work += SIEVE_TEST * tests;
    }
}
