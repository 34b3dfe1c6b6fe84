//! What can be said of one patch of starts and headings. The search and the prover both ask this.

use kurbo::Point;

use super::cover::{Cover, Question};
use super::witness::{Patch, Probe};
use crate::model::{Chords, Orbit, Survey};

/// A patch is surveyed only once its margins are within this share of the radius. A larger one is halved
/// without asking whether its middle path covers.
const SMALL: f64 = 0.125;
/// A patch is not halved once its margins are within this share of the lawn's longer side. That happens only near an
/// exact tie.
const FLOOR: f64 = 1e-7;
/// Work is counted in segments that are traced. A patch costs this many more than its middle path has.
const OVERHEAD: u64 = 24;
/// A survey costs this many times as much as tracing.
const SURVEY: u64 = 100;

/// The outcome of examining a patch.
pub enum Finding {
    /// Every path of the patch misses this point.
    Witness(Point),
    /// It must be halved. With a point that its middle path misses, if one was found.
    Open(Option<Point>),
    Covers(Cover),
    /// It is too small to halve. No path of it covers with more than this to spare.
    Tie(f64),
}

/// The paths of one length.
pub struct Examiner<'a> {
    pub question: &'a Question,
    pub length: f64,
    pub probe: &'a mut Probe,
    pub work: &'a mut u64,
}

impl Examiner<'_> {
    /// A witness must be `radius` from the paths, which is the blade's radius or a little more. `hint` is a point
    /// that a path near the patch misses.
    pub fn examine(&mut self, patch: Patch, hint: Option<Point>, radius: f64) -> Finding {
        let probe = &mut *self.probe;
        let lawn = self.question.lawn;
        let cost = probe.trace(lawn.size(), &patch, self.length) as u64 + OVERHEAD;
        *self.work += cost;
        if let Some(point) = probe.witness(radius) {
            return Finding::Witness(point);
        }

        let margin = patch.margin(self.length);
        if margin > SMALL * radius {
            return Finding::Open(hint);
        }

        *self.work += 3 * cost;
        let if_clear = |probe: &Probe, point: Option<Point>| {
            point.filter(|point| probe.clearance(&patch, *point) >= radius)
        };
        if let Some(point) = if_clear(probe, hint) {
            return Finding::Witness(point);
        }

        // A point that a larger blade misses is a witness. The margins are less than whole at the start of the path.
        let is_at_the_floor = margin < FLOOR * lawn.longer();
        for share in [1.001, 0.5, 0.0] {
            let missed = probe.missed_point(&patch, radius + share * margin, self.length);
            if let Some(point) = if_clear(probe, missed) {
                return Finding::Witness(point);
            } else if missed.is_some() && !is_at_the_floor {
                return Finding::Open(missed);
            }
        }

        // No quick test has decided, so the middle path is measured in full.
        *self.work += SURVEY * cost;
        let worst = match survey(self.question, &patch, self.length) {
            Ok(cover) => return Finding::Covers(cover),
            Err(worst) => worst,
        };

        match if_clear(probe, worst) {
            Some(point) => Finding::Witness(point),
            None if is_at_the_floor => {
                Finding::Tie(radius - worst.map_or(0.0, |point| probe.clearance(&patch, point)))
            }
            None => Finding::Open(worst),
        }
    }
}

/// Measures a real path at the middle of `patch`, as any other is measured. It covers within `length`,
/// or else it has a worst-case point.
fn survey(question: &Question, patch: &Patch, length: f64) -> Result<Cover, Option<Point>> {
    if let Some(cover) = question.cover_near(patch.middle, length) {
        return Ok(cover);
    }

    let (start, slope) = question.rounded(patch.middle, 12).ok_or(None)?;
    let path = Orbit::new(&start, slope).on(question.lawn).path;
    let survey = Survey::new(&Chords::new(path.up_to(length)));
    Err(Some(survey.worst_point))
}
