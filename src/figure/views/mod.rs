//! The views: which one draws a document, and what a pointer means in it.

mod bounces;
mod cell;
mod construction;
mod grid;
mod lawn;
mod mowing;
mod torus;
mod unfolding;
mod worst;

use kurbo::Point;

use super::{Canvas, Frame, Palette, Sheet, Study, Text, charts};
use crate::document::{Document, View};
use crate::model::{Path, Start, Tiling};

/// The view that is drawn: the document's own, or the lawn where that one does not apply.
fn shown(study: &Study) -> View {
    let (view, rational) = (study.document.view, study.orbit.slope().fraction().is_some());
    match view {
        View::Construction | View::Cell if study.orbit.tiling.is_none() => View::Lawn,
        View::Radius if !rational => View::Lawn,
        _ => view,
    }
}

/// The width ÷ height that the view would like, where an oblong zoom is widened to a `square` or not.
pub fn aspect(study: &Study, square: bool) -> f64 {
    match (shown(study), &study.orbit.tiling) {
        (View::Cell, Some(tiling)) if study.document.output.bare && !square => cell::aspect(tiling),
        // A square leaves room beside the cell for the perpendiculars that end outside it.
        (View::Cell, _) => 1.0,
        (View::Unfolding, _) => unfolding::ASPECT,
        (View::Radius | View::Area | View::Length, _) => charts::ASPECT,
        _ => study.document.zoom.filter(|_| !square).map_or(1.0, |zoom| zoom.width() / zoom.height()),
    }
}

/// Whether the view makes good use of an area of any shape.
pub fn stretches(study: &Study) -> bool {
    matches!(shown(study), View::Unfolding | View::Radius | View::Area | View::Length)
}

pub fn draw(study: &Study, canvas: Canvas) -> Sheet {
    let mut sheet = Sheet::new(canvas, Palette::of(study.document.style));
    let view = shown(study);
    if view != study.document.view {
        sheet.note(if study.orbit.path.is_straight() {
            "A period-2 orbit has no cells, so this view does not apply. The lawn is shown."
        } else {
            "This view needs a slope $p/q$ that closes. The lawn is shown."
        });
    }
    match (view, &study.orbit.tiling) {
        (View::Construction, Some(tiling)) => construction::draw(&mut sheet, study, tiling),
        (View::Cell, Some(tiling)) => cell::draw(&mut sheet, study, tiling),
        (View::Lawn | View::Construction | View::Cell, _) => lawn::draw(&mut sheet, study),
        (View::Mowing, _) => mowing::draw(&mut sheet, study),
        (View::Unfolding, _) => unfolding::draw(&mut sheet, study),
        (View::Torus, _) => torus::draw(&mut sheet, study),
        (View::Radius, _) => charts::radius::draw(&mut sheet, study),
        (View::Area, _) => charts::area::draw(&mut sheet, study),
        (View::Slopes, _) => charts::slopes::draw(&mut sheet, study),
        (View::Length, _) => charts::length::draw(&mut sheet, study),
    }
    sheet
}

/// A sentence or two on what a view shows.
pub fn explanation(view: View) -> Text {
    Text::markup(match view {
        View::Lawn => "Drag the start along the edge. Scroll to zoom, and drag to pan.",
        View::Mowing => {
            "The blade is a disc of radius $r$. It mows all that comes closer than $r$ to its path."
        }
        View::Construction => {
            "Cut the lawn into $p × q$ cells, draw one parallelogram at the start, and reflect it across the grid lines. That is the whole orbit."
        }
        View::Unfolding => {
            "Reflect the lawn at each bounce, and the path runs straight. Pick a point in either picture to see it in the other."
        }
        View::Cell => {
            "Every cell is a mirror image of this one. The middle is never further from the orbit than a corner, so a corner decides $r_{cov}$."
        }
        View::Torus => {
            "Four mirrored lawns make a torus, on which the path is one straight geodesic. Folding them back adds its three mirror images."
        }
        View::Radius => {
            "The covering radius is least halfway between singular starts. Click or drag to set $a$."
        }
        View::Area => {
            "The missed area shrinks as the blade grows, and is gone at $r_{cov}$. Click or drag to set $r$."
        }
        View::Slopes => {
            "A slope can cover when its point lies outside the circle; the nearest such points are the shortest. Click to set $p$ and $q$."
        }
        View::Length => {
            "The shortest cover jumps from one sum of two coprime squares to the next, and always exceeds $1/r$. Click or drag to set $r$."
        }
    })
}

/// What a press of the pointer takes hold of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Grip {
    /// The value that the frame with this number shows.
    Value(usize),
    Pan,
}

/// What lies under `pointer`, a point of the page.
pub fn grip(study: &Study, frames: &[Frame], pointer: Point) -> Option<Grip> {
    const REACH: f64 = 16.0;
    let index = frames.iter().position(|frame| frame.page.inflate(REACH, REACH).contains(pointer))?;
    let view = shown(study);
    let on_start = frames[index].to_page(study.orbit.path.vertex(0)).distance(pointer) <= REACH;
    let picks = view.is_chart() || matches!(view, View::Unfolding | View::Cell);
    Some(if on_start || picks { Grip::Value(index) } else { Grip::Pan })
}

/// Sets the value that frame number `index` shows to the one at `pointer`, a point of the page.
pub fn pick(study: &Study, frame: &Frame, index: usize, pointer: Point, document: &mut Document) {
    let page = frame.page;
    let at = frame.to_world(Point::new(pointer.x.clamp(page.x0, page.x1), pointer.y.clamp(page.y0, page.y1)));
    // Finer steps when zoomed in, so that the start follows the pointer.
    let parts = study.orbit.parts().max((1.0 / frame.world.width()) as u64);
    match (shown(study), &study.orbit.tiling) {
        (View::Unfolding, _) => document.progress = Some(unfolding::progress_at(study, index, at)),
        (View::Cell, Some(tiling)) => document.start = start_within(tiling, tiling.seed.cell.i - 1, 1, at.x),
        (View::Radius, Some(tiling)) => {
            let (first, count) = charts::radius::teeth(study);
            document.start =
                start_within(tiling, first, count, (at.x * tiling.p as f64 - first as f64) / count as f64);
        }
        (View::Radius, None) => document.start = Start::near(at.x, parts),
        (View::Area, _) => document.radius = charts::radius_at(frame, at.x),
        (View::Length, _) => document.radius = charts::length::radius_at(study, frame, at.x),
        (View::Slopes, _) => charts::slopes::pick(at, document),
        _ => {
            document.start = Start::near(if study.orbit.path.heading().y > 0.0 { at.x } else { at.y }, parts);
        }
    }
}

/// The start at `share` of a run of cells, kept off its ends so that the view stays where it is.
fn start_within(tiling: &Tiling, first: u64, count: u64, share: f64) -> Start {
    let cells = (share * count as f64).clamp(0.01, count as f64 - 0.01);
    Start::near((first as f64 + cells) / tiling.p as f64, tiling.p)
}

/// The stops of a view that plays, as shares of its whole length.
pub enum Timeline {
    /// One at each bounce.
    Bounces(Path),
    /// This many equal steps.
    Steps(u64),
}

impl Timeline {
    /// How long the whole takes at normal speed.
    pub fn seconds(&self) -> f64 {
        match self {
            Self::Bounces(path) => (path.length() / 0.9).clamp(3.0, 60.0),
            Self::Steps(steps) => (*steps as f64 * 0.6).clamp(3.0, 40.0),
        }
    }

    /// The stop after `progress`, or the one before it.
    pub fn step(&self, progress: f64, forward: bool) -> f64 {
        let nudged = progress + if forward { 1e-12 } else { -1e-12 };
        match self {
            Self::Bounces(path) => {
                path.distance_to(path.position(nudged * path.length()).0 + u64::from(forward)) / path.length()
            }
            Self::Steps(steps) => ((nudged * *steps as f64).floor() + f64::from(forward)) / *steps as f64,
        }
        .clamp(0.0, 1.0)
    }
}

pub fn timeline(study: &Study) -> Option<Timeline> {
    match (shown(study), &study.orbit.tiling) {
        (View::Mowing, _) => Some(Timeline::Bounces(mowing::route(study))),
        (View::Unfolding, _) => Some(Timeline::Bounces(unfolding::route(study))),
        (View::Construction, Some(tiling)) => Some(Timeline::Steps(construction::Plan::new(tiling).steps())),
        _ => None,
    }
}
