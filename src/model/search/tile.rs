//! One tile of the plane of starts and headings, searched depth first.

use kurbo::Point;

use super::cover::{Cover, Question};
use super::witness::{Patch, Probe};
use crate::model::finite::TIE;
use crate::model::number::{Decimal, Rounding};
use crate::model::{Chords, Orbit, Slope, Start, Survey};

/// A patch is surveyed only once its margins are within this share of the radius. A larger one is halved
/// without asking whether its middle path covers.
const SMALL: f64 = 0.125;
/// A witness with this share of the margins will do for the whole of a patch some halvings on.
const PROMISING: f64 = 1.0 / 64.0;
/// A patch is not halved once its margins are within this share of the lawn's longer side. Only round an
/// exact tie does it come to that.
const FLOOR: f64 = 1e-7;
/// Work is counted in segments that are traced. A patch costs this many more, and a survey so many times
/// as much.
const OVERHEAD: u64 = 24;
const SURVEY: u64 = 100;

/// What a round of the search is to show: that no path covers in `length`, which is `gap` under the best.
#[derive(Clone, Copy)]
pub struct Goal {
    pub length: f64,
    pub gap: f64,
}

impl Goal {
    pub fn under(best: &Cover, gap: f64, question: &Question) -> Self {
        let length = Decimal::of_float(
            best.distance() / (1.0 + gap),
            question.digits() + 1,
            Rounding::Up,
        );
        Self {
            length: crate::model::number::float(&length.value),
            gap,
        }
    }
}

#[derive(Default)]
pub struct Tile {
    /// What is not yet ruled out, each with the worst-case point of a path near it, if one is known.
    pub open: Vec<(Patch, Option<Point>)>,
    pub work: u64,
    /// The most that a path can have to spare which covers, and lies in a patch that was left at the floor.
    pub spare: f64,
    /// A shorter cover that has been found here, and not yet taken up.
    pub found: Option<Cover>,
}

enum Outcome {
    RuledOut,
    /// With a point that its middle path misses, if that took a survey to find.
    Open(Option<Point>),
    Covers(Cover),
}

impl Tile {
    /// Goes on until nothing is open, or `quota` more work is done.
    pub fn advance(&mut self, question: &Question, mut goal: Goal, quota: u64, probe: &mut Probe) {
        let (until, radius) = (self.work + quota, question.reach());
        while self.work < until
            && let Some((patch, hint)) = self.open.pop()
        {
            match self.examine(question, radius, goal.length, (patch, hint), probe) {
                Outcome::RuledOut => {}
                Outcome::Open(hint) => self
                    .open
                    .extend(patch.halves(goal.length).map(|half| (half, hint))),
                Outcome::Covers(cover) => {
                    goal = Goal::under(&cover, goal.gap, question);
                    self.found = Some(cover);
                    if goal.length <= 0.0 {
                        self.open.clear();
                    } else {
                        self.open.push((patch, None));
                    }
                }
            }
        }
    }

    fn examine(
        &mut self,
        question: &Question,
        radius: f64,
        length: f64,
        (patch, hint): (Patch, Option<Point>),
        probe: &mut Probe,
    ) -> Outcome {
        let cost = probe.trace(question.lawn.size(), &patch, length) as u64 + OVERHEAD;
        self.work += cost;
        if probe.has_witness(radius, 1.0) {
            return Outcome::RuledOut;
        }
        let (margin, longer) = (patch.margin(length), question.lawn.longer());
        if margin > SMALL * radius {
            return Outcome::Open(hint);
        }
        self.work += 3 * cost;
        let is_clear = |probe: &Probe, point: Option<Point>, share| {
            point.is_some_and(|point| probe.clearance(&patch, point, share) >= radius)
        };
        if probe.has_witness_by_an_end(&patch, radius, 1.0) || is_clear(probe, hint, 1.0) {
            return Outcome::RuledOut;
        }
        let is_at_the_floor = margin < FLOOR * longer;
        if !is_at_the_floor
            && (probe.has_witness(radius, PROMISING)
                || probe.has_witness_by_an_end(&patch, radius, PROMISING)
                || is_clear(probe, hint, 0.1))
        {
            return Outcome::Open(hint);
        }
        self.work += SURVEY * cost;
        let worst = match survey(question, &patch, length) {
            Ok(cover) => {
                self.work += 6 * SURVEY * cost;
                return Outcome::Covers(cover);
            }
            Err(worst) => worst,
        };
        if is_clear(probe, worst, 1.0) {
            Outcome::RuledOut
        } else if is_at_the_floor {
            let clearance = worst.map_or(0.0, |point| probe.clearance(&patch, point, 1.0));
            self.spare = self.spare.max(radius - clearance);
            Outcome::RuledOut
        } else {
            Outcome::Open(worst)
        }
    }
}

/// Measures a real path at the middle of `patch`, as any other is measured. It covers within `length`,
/// or else it has a worst-case point.
fn survey(question: &Question, patch: &Patch, length: f64) -> Result<Cover, Option<Point>> {
    let (start, slope) = question.rounded(patch.middle, 12).ok_or(None)?;
    let path = Orbit::new(&start, slope)
        .on(question.lawn)
        .path
        .up_to(length);
    let survey = Survey::new(&Chords::new(path));
    // The fewest decimals that will do are the easiest to type.
    let covers = |(start, slope): &(Start, Slope)| {
        let path = Orbit::new(start, *slope)
            .on(question.lawn)
            .path
            .up_to(length);
        !Survey::reaches(
            &Chords::new(path),
            question.reach() - 2.0 * TIE * question.lawn.longer(),
        )
    };
    let cover = (survey.covering_radius < question.reach()).then(|| {
        let mut roundings = [3, 4, 5, 6, 8, 12]
            .into_iter()
            .filter_map(|places| question.rounded(patch.middle, places));
        let (start, slope) = roundings.find(covers)?;
        question.cover(start, slope, path.segments + 1)
    });
    cover.flatten().ok_or(Some(survey.worst_point))
}
