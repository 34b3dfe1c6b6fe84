//! What the pointer takes hold of in a picture.

use kurbo::{Point, Vec2};

use super::views::definition::{Handle, Pick};
use super::{Drawing, PlotArea, Study};
use crate::document::Document;
use crate::model::number::{float, ratio, round_step};
use crate::model::{Lawn, MAX_OBLONG, SIDES};

/// How near to the start, or to the edge of a frame, the pointer must be, in page units.
const REACH: f64 = 16.0;
/// How near to a worst-case point it must be: a little outside its ring.
const MARKER_REACH: f64 = 11.0;

/// How near to the lawn's far corner: a little outside its grip.
const CORNER_REACH: f64 = 22.0;
/// The least distance on the page from one size that a dragged corner snaps to to the next.
const SNAP: f64 = 24.0;

/// What a press of the pointer takes hold of.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum DragTarget {
    /// The value that the frame with this number shows.
    Value(usize),
    /// The worst-case point here on the lawn, by its marker or by an inset on it.
    Worst(Point),
    /// The lawn's far corner.
    Corner,
    Overview,
    Pan,
}

/// What lies under `pointer`, a point of the page. A finger has a larger `reach` than a mouse's 1.
pub fn grip(study: &Study, drawing: &Drawing, pointer: Point, reach: f64) -> Option<DragTarget> {
    let within = |reach: f64| {
        drawing
            .frames
            .iter()
            .position(|frame| frame.page.inflate(reach, reach).contains(pointer))
    };
    if let Some((_, point)) = drawing
        .insets
        .iter()
        .find(|(inset, _)| inset.contains(pointer))
    {
        return Some(DragTarget::Worst(*point));
    }
    let index = within(0.0).or_else(|| within(REACH * reach))?;
    if drawing
        .overview
        .is_some_and(|overview| overview.contains(pointer))
    {
        return Some(DragTarget::Overview);
    }
    let away = |point: Point| {
        drawing.frames[index].to_page(point).distance(pointer)
            / (drawing.canvas.weight.max(1.0) * reach)
    };
    let to_handle = match study.view().handle {
        Handle::Start => away(study.orbit.path.vertex(0)),
        Handle::Anywhere | Handle::Click => 0.0,
    };
    let marker = drawing
        .markers
        .iter()
        .copied()
        .min_by(|a, b| away(*a).total_cmp(&away(*b)));
    // The start is drawn on top, and wins where the two overlap.
    Some(match marker {
        Some(marker) if away(marker) <= MARKER_REACH.min(to_handle - 3.0) => {
            DragTarget::Worst(marker)
        }
        _ if to_handle <= REACH => DragTarget::Value(index),
        _ if drawing
            .corner
            .is_some_and(|corner| away(corner) <= CORNER_REACH) =>
        {
            DragTarget::Corner
        }
        _ => DragTarget::Pan,
    })
}

/// Sets the value that frame number `index` shows to the one at `pointer`, a point of the page.
pub fn pick(
    study: &Study,
    frame: &PlotArea,
    index: usize,
    pointer: Point,
    document: &mut Document,
) {
    // Such a click would load an answer.
    if !study.document.answers && study.view().handle == Handle::Click {
        return;
    }
    let page = frame.page;
    let inside = Point::new(
        pointer.x.clamp(page.x0, page.x1),
        pointer.y.clamp(page.y0, page.y1),
    );
    (study.view().pick)(
        study,
        &Pick {
            frame,
            index,
            at: frame.to_world(inside),
        },
        document,
    );
}

/// `lawn` with its far corner moved by `shift` on the page of `frame`. A side that has moved snaps to a
/// round size, and stays within the limits of a lawn.
pub fn resized(lawn: Lawn, frame: &PlotArea, shift: Vec2) -> Lawn {
    let (multiple, exponent) = round_step((SNAP / frame.scale().x).max(SIDES.0));
    let step = ratio(10, 1).pow(exponent) * ratio(multiple, 1);
    let (mut sides, most) = (lawn.sides(), ratio(MAX_OBLONG, 1));
    for (axis, shift) in [shift.x, -shift.y].into_iter().enumerate() {
        if shift.abs() > SNAP / 3.0 {
            let wanted = (float(&sides[axis]) + shift / frame.scale().x).min(SIDES.1);
            let snapped = ratio(((wanted / float(&step)).round() as i64).max(1), 1) * &step;
            sides[axis] = snapped.clamp(&sides[1 - axis] / &most, &sides[1 - axis] * &most);
        }
    }
    lawn.resized(sides).unwrap_or(lawn)
}
