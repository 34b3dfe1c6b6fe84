//! The views: which one draws a document.

mod area;
mod cell;
mod construction;
mod lawn;
mod length;
mod mowing;
mod pointer;
mod radius;
mod slopes;
mod timeline;
mod torus;
mod unfolding;

pub use pointer::{Grip, grip, pick};
pub use timeline::{Timeline, timeline};

use super::{Canvas, Palette, Sheet, Study, Text};
use crate::document::View;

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
        (View::Cell, Some(tiling)) if study.document.bare && !square => cell::aspect(tiling),
        // A square leaves room beside the cell for the perpendiculars that end outside it.
        (View::Cell, _) => 1.0,
        (View::Unfolding, _) => unfolding::ASPECT,
        (View::Radius | View::Area | View::Length, _) => super::parts::chart::ASPECT,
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
    if study.document.zoom.is_some() && matches!(view, View::Cell | View::Unfolding) {
        sheet.note("This view does not zoom, so the whole of it is shown.");
    }
    match (view, &study.orbit.tiling) {
        (View::Construction, Some(tiling)) => construction::draw(&mut sheet, study, tiling),
        (View::Cell, Some(tiling)) => cell::draw(&mut sheet, study, tiling),
        (View::Lawn | View::Construction | View::Cell, _) => lawn::draw(&mut sheet, study),
        (View::Mowing, _) => mowing::draw(&mut sheet, study),
        (View::Unfolding, _) => unfolding::draw(&mut sheet, study),
        (View::Torus, _) => torus::draw(&mut sheet, study),
        (View::Radius, _) => radius::draw(&mut sheet, study),
        (View::Area, _) => area::draw(&mut sheet, study),
        (View::Slopes, _) => slopes::draw(&mut sheet, study),
        (View::Length, _) => length::draw(&mut sheet, study),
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
