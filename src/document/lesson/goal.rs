//! What an exercise asks for, and what is still wrong.

use crate::document::{Choice, Document};
use crate::model::{Kind, Orbit, Verdict};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Goal {
    Covered,
    Tie,
    BestStart,
    Singular,
    Shortest,
}

impl Choice for Goal {
    const NOUN: &'static str = "goal";
    const ALL: &'static [(Self, &'static str, &'static str)] = &[
        (Self::Covered, "covered", "Mow it all"),
        (Self::Tie, "tie", "An exact tie"),
        (Self::BestStart, "best-start", "A best start"),
        (Self::Singular, "singular", "Hit a corner"),
        (Self::Shortest, "shortest", "A shortest periodic cover"),
    ];
}

const TOO_LONG: &str = "This path is too long to decide.";
const IN_A_CORNER: &str = "This path stops in a corner.";

impl Goal {
    /// The question of a step that has none of its own.
    pub fn question(self) -> &'static str {
        match self {
            Self::Covered => "Mow the whole lawn.",
            Self::Tie => "Make an exact tie: no area is missed, and yet the lawn is not covered.",
            Self::BestStart => "Find a start that needs the smallest blade.",
            Self::Singular => "Make the mower run into a corner.",
            Self::Shortest => "Find a shortest periodic path that mows the whole lawn.",
        }
    }

    /// What keeps the first panel from the goal, in words that do not say how to get there. None if it is
    /// met. `orbit` is that panel's.
    pub fn fault(self, document: &Document, orbit: &Orbit) -> Option<&'static str> {
        let verdict = || orbit.coverage(&document.radius).verdict;
        match self {
            Self::Covered => match verdict() {
                Verdict::Covered => None,
                Verdict::Tie => {
                    Some("This is a tie. The blade mows only what is closer than its radius.")
                }
                Verdict::Missed if orbit.kind() == Kind::Singular => {
                    Some("This path stops in a corner, and misses some grass.")
                }
                Verdict::Missed
                    if orbit.coverage(&document.radius).uncovered_share < Some(0.005) =>
                {
                    Some("Some grass is still missed, though it may be too little to see.")
                }
                Verdict::Missed => Some("Some grass is still missed."),
                Verdict::Undecided => Some(TOO_LONG),
            },
            Self::Tie => match verdict() {
                Verdict::Tie => None,
                Verdict::Covered => Some(
                    "All is mown, with room to spare. A tie needs an exact value, which you can type.",
                ),
                Verdict::Missed => Some(
                    "Some area is still missed. A tie needs an exact value, which you can type.",
                ),
                Verdict::Undecided => Some(TOO_LONG),
            },
            Self::BestStart if document.irrational.is_some() => {
                Some("A slope that never closes has no best start.")
            }
            Self::BestStart if orbit.kind() == Kind::Singular => Some(IN_A_CORNER),
            Self::BestStart => (document.start != document.start.best(orbit.parts()))
                .then_some("Another start needs a smaller blade. You can type an exact one."),
            Self::Singular => match orbit.kind() {
                Kind::Singular => None,
                Kind::Finite => Some("This path is cut before it meets any corner."),
                Kind::Periodic | Kind::PeriodTwo => Some("This path closes, and meets no corner."),
            },
            Self::Shortest => shortest_fault(document, orbit, verdict),
        }
    }

    pub fn is_met(self, document: &Document) -> bool {
        self.fault(document, &document.orbit()).is_none()
    }
}

fn shortest_fault(
    document: &Document,
    orbit: &Orbit,
    verdict: impl Fn() -> Verdict,
) -> Option<&'static str> {
    let Some(slope) = orbit.slope().fraction().filter(|_| orbit.closes()) else {
        return Some(if orbit.kind() == Kind::Singular {
            IN_A_CORNER
        } else {
            "This path does not close."
        });
    };
    let Ok(found) = document.lawn.shortest(&document.radius) else {
        return Some("This blade is too small for the shortest cover to be found.");
    };
    let is_one = found.slopes.iter().any(|one| (one.p, one.q) == slope);
    match (verdict() == Verdict::Covered, found.is_long_enough(slope)) {
        (true, _) => {
            (!is_one).then_some("This mows everything, but so does a shorter periodic path.")
        }
        (false, true) => Some("This slope can mow everything, but not from this start."),
        (false, false) => Some("This orbit is too short to mow everything, from any start."),
    }
}
