//! The search for the shortest billiard path that starts on a side and mows the lawn.
//!
//! The top is a mirror image of the bottom, and the right side of the left. Starts on the left side are starts
//! on the bottom of the *turned* lawn, whose width and height are exchanged. So a square needs one
//! [search of a side](side), and any other lawn needs two. A start inside the lawn is not searched, and can
//! give a shorter path.

mod baselines;
mod cover;
pub(crate) mod curve;
mod descent;
mod examine;
mod prover;
mod side;
pub(super) mod sieve;
mod tile;
mod witness;

use num_rational::BigRational;

use crate::error::Result;
use crate::model::Lawn;
use crate::model::number::{Decimal, Rounding};
pub use cover::{Cover, Question};
pub use prover::{Prover, estimated_bytes};
use side::SideSearch;
pub use side::{MAX_EFFORT, SearchStatus, SideBounds, TILES};

/// What a search knows so far.
#[derive(Clone, Debug, PartialEq)]
pub struct Bounds {
    pub bottom: SideBounds,
    /// The same for the turned lawn. A square has none.
    pub turned: Option<SideBounds>,
    /// The lower bound that the checker of proofs has accepted, if it has been given one.
    pub proved: Option<BigRational>,
}

impl Bounds {
    pub fn question(&self) -> &Question {
        &self.bottom.question
    }

    fn sides(&self) -> impl Iterator<Item = &SideBounds> {
        std::iter::once(&self.bottom).chain(&self.turned)
    }

    /// The side with the shortest path so far. The bottom wins a tie.
    pub fn best_side(&self) -> &SideBounds {
        let is_better = |turned: &&SideBounds| turned.upper() < self.bottom.upper();
        self.turned
            .as_ref()
            .filter(is_better)
            .unwrap_or(&self.bottom)
    }

    /// Whether the best path is on the turned lawn.
    pub fn is_turned(&self) -> bool {
        self.best_side().question.lawn != self.question().lawn
    }

    /// No billiard path that starts on a side covers in less.
    pub fn lower(&self) -> f64 {
        self.sides()
            .map(|side| side.lower)
            .fold(f64::INFINITY, f64::min)
    }

    /// The lower bound as it is printed: rounded down.
    pub fn lower_decimal(&self) -> Decimal {
        self.printed(self.lower())
    }

    /// The same for the length that the search has [ruled out](SideBounds::ruled_out), which a proof claims.
    pub fn ruled_out_decimal(&self) -> Decimal {
        let lengths = self.sides().map(|side| side.ruled_out);
        self.printed(lengths.fold(f64::INFINITY, f64::min))
    }

    fn printed(&self, bound: f64) -> Decimal {
        // The bound is a short decimal, and its float may be slightly smaller.
        Decimal::of_float(
            bound * (1.0 + 1e-14),
            self.question().digits(),
            Rounding::Down,
        )
    }

    pub fn upper(&self) -> f64 {
        self.best_side().upper()
    }

    /// The least length at which one of the shortest periodic covers has finished, once that has been measured.
    pub fn periodic_finish(&self) -> Option<f64> {
        let lengths = self.sides().filter_map(|side| side.periodic_finish);
        lengths.reduce(f64::min)
    }

    /// The best path of the other side, if that is within the gap of the best of all.
    pub fn runner_up(&self) -> Option<&SideBounds> {
        let other = if self.is_turned() {
            &self.bottom
        } else {
            self.turned.as_ref()?
        };
        (other.upper() <= self.upper() * (1.0 + self.question().gap)).then_some(other)
    }

    /// The share of the lower bound by which the best path exceeds it.
    pub fn gap(&self) -> f64 {
        if self.upper() > 0.0 {
            self.upper() / self.lower() - 1.0
        } else {
            0.0
        }
    }

    /// Unless this is 0, the lower bound leaves out paths that cover with no more than this to spare.
    pub fn tie_margin(&self) -> f64 {
        if self.lower() <= 0.0 {
            return 0.0;
        }
        self.sides().map(|side| side.tie_margin).fold(0.0, f64::max)
    }

    /// The status of the side that is furthest from done.
    pub fn status(&self) -> SearchStatus {
        [
            SearchStatus::Searching,
            SearchStatus::GaveUp,
            SearchStatus::TooLarge,
        ]
        .into_iter()
        .find(|status| self.sides().any(|side| side.status == *status))
        .unwrap_or(SearchStatus::Done)
    }

    /// How far the search has got, from 0 to 1.
    pub fn done(&self) -> f64 {
        self.sides().map(|side| side.done).sum::<f64>() / self.sides().count() as f64
    }
}

/// A search in progress, of both sides of the lawn.
pub struct Search {
    bottom: SideSearch,
    turned: Option<SideSearch>,
    /// Whether each side tries to close its own gap, and not only to show that it cannot beat the other.
    wants_both_sides: bool,
}

impl Search {
    /// Each side may do `effort` times the usual work.
    ///
    /// # Errors
    /// If the blade is too small for a shortest periodic cover to be found.
    pub fn new(question: Question, effort: u64) -> Result<Self> {
        let lawn = question.lawn;
        let turned = (!lawn.is_square()).then(|| Question {
            lawn: lawn.turned(),
            ..question.clone()
        });
        Ok(Self {
            turned: turned
                .map(|turned| SideSearch::new(turned, effort))
                .transpose()?,
            bottom: SideSearch::new(question, effort)?,
            wants_both_sides: true,
        })
    }

    /// Makes this one of the many searches for a curve. It starts from the `paths` of neighbouring blades, each with
    /// its lawn, and from a `lower` bound that a larger blade has.
    fn start_from(&mut self, paths: &[&(Lawn, Cover)], lower: f64) {
        self.wants_both_sides = false;
        for side in self.sides() {
            let lawn = side.lawn();
            let own = paths.iter().filter(|path| path.0 == lawn);
            side.start_from(own.map(|path| &path.1), lower);
        }
    }

    fn sides(&mut self) -> impl Iterator<Item = &mut SideSearch> {
        std::iter::once(&mut self.bottom).chain(&mut self.turned)
    }

    pub fn effort(&self) -> u64 {
        self.bottom.effort
    }

    pub fn set_effort(&mut self, effort: u64) {
        self.sides().for_each(|side| side.effort = effort);
    }

    /// Does a few milliseconds of work on each side. Returns whether there is more to do.
    pub fn step(&mut self) -> bool {
        if let Some(turned) = &mut self.turned {
            if !self.wants_both_sides || turned.has_lost_patience(&self.bottom) {
                turned.give_way_to(&self.bottom);
            }
            if !self.wants_both_sides || self.bottom.has_lost_patience(turned) {
                self.bottom.give_way_to(turned);
            }
        }
        self.sides()
            .fold(false, |goes_on, side| side.step() | goes_on)
    }

    pub fn bounds(&self) -> Bounds {
        Bounds {
            bottom: self.bottom.bounds(),
            turned: self.turned.as_ref().map(SideSearch::bounds),
            proved: None,
        }
    }
}
