//! What an exercise asks for, and what is still wrong.

use crate::document::{Choice, Document};
use crate::message::{Message, msg};
use crate::model::{Kind, Orbit, Verdict};

/// What the student is to bring about by moving the free sliders.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Goal {
    Covered,
    Tie,
    BestStart,
    Singular,
    Shortest,
}

impl Choice for Goal {
    const NOUN: Message = msg!("noun-goal");
    const ALL: &'static [(Self, &'static str, Message)] = &[
        (Self::Covered, "covered", msg!("goal-label-covered")),
        (Self::Tie, "tie", msg!("goal-label-tie")),
        (Self::BestStart, "best-start", msg!("goal-label-best-start")),
        (Self::Singular, "singular", msg!("goal-label-singular")),
        (Self::Shortest, "shortest", msg!("goal-label-shortest")),
    ];
}

const TOO_LONG: Message = msg!("goal-too-long");
const IN_A_CORNER: Message = msg!("goal-in-corner");

impl Goal {
    /// The question of a step that has none of its own.
    pub fn question(self) -> Message {
        match self {
            Self::Covered => msg!("goal-ask-covered"),
            Self::Tie => msg!("goal-ask-tie"),
            Self::BestStart => msg!("goal-ask-best-start"),
            Self::Singular => msg!("goal-ask-singular"),
            Self::Shortest => msg!("goal-ask-shortest"),
        }
    }

    /// What keeps the first panel from the goal, in words that do not say how to get there. None if it is
    /// met. `orbit` is that panel's.
    pub fn fault(self, document: &Document, orbit: &Orbit) -> Option<Message> {
        let verdict = || orbit.coverage(&document.radius).verdict;
        match self {
            Self::Covered => covered_fault(document, orbit),
            Self::Tie => match verdict() {
                Verdict::Tie => None,
                Verdict::Covered => Some(msg!("goal-more-than-tie")),
                Verdict::Missed => Some(msg!("goal-less-than-tie")),
                Verdict::Undecided => Some(TOO_LONG),
            },
            Self::BestStart if document.never_closes() => Some(msg!("goal-no-best-start")),
            Self::BestStart if orbit.kind() == Kind::Singular => Some(IN_A_CORNER),
            Self::BestStart => (document.start != document.start.best(orbit.parts()))
                .then_some(msg!("goal-not-best-start")),
            Self::Singular => match orbit.kind() {
                Kind::Singular => None,
                Kind::Finite => Some(msg!("goal-cut-before-corner")),
                Kind::Periodic | Kind::PeriodTwo => Some(msg!("goal-no-corner")),
            },
            Self::Shortest => shortest_fault(document, orbit, verdict),
        }
    }

    pub fn is_met(self, document: &Document) -> bool {
        self.fault(document, &document.orbit()).is_none()
    }
}

fn covered_fault(document: &Document, orbit: &Orbit) -> Option<Message> {
    /// A smaller missed share of the lawn is easily overlooked.
    const LITTLE: f64 = 0.005;

    let coverage = orbit.coverage(&document.radius);
    match coverage.verdict {
        Verdict::Covered => None,
        Verdict::Tie => Some(msg!("goal-is-tie")),
        Verdict::Missed if orbit.kind() == Kind::Singular => {
            Some(msg!("goal-in-corner-and-missed"))
        }
        Verdict::Missed if coverage.uncovered_share < Some(LITTLE) => {
            Some(msg!("goal-little-missed"))
        }
        Verdict::Missed => Some(msg!("goal-missed")),
        Verdict::Undecided => Some(TOO_LONG),
    }
}

fn shortest_fault(
    document: &Document,
    orbit: &Orbit,
    verdict: impl Fn() -> Verdict,
) -> Option<Message> {
    let (true, Some(slope)) = (orbit.closes(), orbit.slope().fraction()) else {
        return Some(if orbit.kind() == Kind::Singular {
            IN_A_CORNER
        } else {
            msg!("goal-does-not-close")
        });
    };
    let Ok(found) = document.lawn.shortest(&document.radius) else {
        return Some(msg!("goal-blade-too-small"));
    };

    let is_one = found.slopes.iter().any(|one| (one.p, one.q) == slope);
    match (verdict() == Verdict::Covered, found.is_long_enough(slope)) {
        (true, _) => (!is_one).then_some(msg!("goal-not-shortest")),
        (false, true) => Some(msg!("goal-wrong-start")),
        (false, false) => Some(msg!("goal-too-short")),
    }
}
