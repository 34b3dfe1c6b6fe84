//! What the pointer means in each view.

use kurbo::Point;

use super::{construction, shown, unfolding};
use crate::document::{Document, View};
use crate::figure::{Frame, Study};
use crate::model::{Start, Tiling};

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
            let (first, count) = super::radius::teeth(study);
            document.start =
                start_within(tiling, first, count, (at.x * tiling.p as f64 - first as f64) / count as f64);
        }
        (View::Construction, Some(tiling)) => {
            let (first, count) = construction::Plan::new(tiling).columns();
            let cells = (at.x * tiling.p as f64).clamp(first as f64 + 0.01, (first + count) as f64 - 0.01);
            document.start = Start::near(cells / tiling.p as f64, parts);
        }
        (View::Radius, None) => document.start = Start::near(at.x, parts),
        (View::Area, _) => document.radius = crate::figure::parts::chart::radius_at(frame, at.x),
        (View::Length, _) => document.radius = super::length::radius_at(study, frame, at.x),
        (View::Slopes, _) => super::slopes::pick(at, document),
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
