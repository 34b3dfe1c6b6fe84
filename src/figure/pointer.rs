//! What the pointer takes hold of in a picture.

use kurbo::{Line, Point, Vec2};

use super::parts::chart;
use super::views::definition::{Handle, Pick};
use super::{Drawing, PlotArea, Study};
use crate::document::Document;
use crate::model::number::{float, ratio, round_step};
use crate::model::{Lawn, MAX_OBLONG, Radius, SIDES, geometry};

/// How near to the start, or to the edge of a plot area, the pointer must be, in page units.
const REACH: f64 = 16.0;
/// How near to a worst-case point it must be: a little outside its ring.
const MARKER_REACH: f64 = 11.0;
/// How near to the blade's rim it must be.
const RIM_REACH: f64 = 8.0;

/// How near to the lawn's far corner: a little outside its grip.
const CORNER_REACH: f64 = 22.0;
/// The least distance on the page from one size that a dragged corner snaps to to the next.
const SNAP: f64 = 24.0;

/// What a press of the pointer takes hold of.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum DragTarget {
    /// The value that the plot area with this number shows.
    Value(usize),
    /// The worst-case point here on the lawn, by its marker or by an inset on it.
    Worst(Point),
    /// The arrow from the start, which is at this point of the page.
    Aim(Point),
    /// The lawn's far corner.
    Corner,
    /// The rim of the blade, whose centre is at this point of the lawn.
    Blade(Point),
    Overview,
    Pan,
}

/// What lies under `pointer`, a point of the page. A finger has a larger `reach` than a mouse's 1.
pub fn drag_target(
    study: &Study,
    drawing: &Drawing,
    pointer: Point,
    reach: f64,
) -> Option<DragTarget> {
    let targets = &drawing.targets;
    if let Some(point) = targets.inset_at(pointer) {
        return Some(DragTarget::Worst(point));
    }

    let within = |margin: f64| {
        targets
            .plots
            .iter()
            .position(|plot| plot.page.inflate(margin, margin).contains(pointer))
    };
    let index = within(0.0).or_else(|| within(REACH * reach))?;
    if targets
        .overview
        .is_some_and(|overview| overview.contains(pointer))
    {
        return Some(DragTarget::Overview);
    }

    // Distances from the pointer are measured so that one set of limits serves a mouse and a finger.
    let plot = &targets.plots[index];
    let away = |point: Point| {
        plot.to_page(point).distance(pointer) / (drawing.options.weight.max(1.0) * reach)
    };
    let to_handle = match study.view().handle {
        Handle::Start => away(study.orbit.path.vertex(0)),
        Handle::Anywhere | Handle::Click => 0.0,
    };
    let marker = targets
        .markers
        .iter()
        .copied()
        .min_by(|a, b| away(*a).total_cmp(&away(*b)));

    if study.view().handle == Handle::Start
        && let Some(arrow) = targets.arrow
    {
        let outer_part = Line::new(arrow.p0.lerp(arrow.p1, 0.6), arrow.p1);
        let nearest = geometry::nearest_on(outer_part, pointer);
        let to_arrow = away(plot.to_world(nearest));

        // A finger is wide, so the start keeps the inner half of the arrow and all that is beside it.
        let is_past_middle = pointer.distance(arrow.p1) < pointer.distance(arrow.p0);
        let is_nearest =
            is_past_middle && marker.is_none_or(|marker| to_arrow < away(marker) + 3.0);
        if to_arrow <= REACH && is_nearest {
            return Some(DragTarget::Aim(arrow.p0));
        }
    }

    // The start is drawn on top, and wins where the two overlap.
    if let Some(marker) = marker
        && away(marker) <= MARKER_REACH.min(to_handle - 3.0)
    {
        return Some(DragTarget::Worst(marker));
    }
    if to_handle <= REACH {
        return Some(DragTarget::Value(index));
    }
    if targets
        .corner
        .is_some_and(|corner| away(corner) <= CORNER_REACH)
    {
        return Some(DragTarget::Corner);
    }
    Some(blade_rim(drawing, pointer, reach).unwrap_or(DragTarget::Pan))
}

/// The blade, if `pointer` is on its rim.
pub fn blade_rim(drawing: &Drawing, pointer: Point, reach: f64) -> Option<DragTarget> {
    let (blade, plot) = drawing.targets.blade.zip(drawing.targets.plots.first())?;
    let from_rim = (plot.to_world(pointer).distance(blade.center) - blade.radius) * plot.scale().x;
    (from_rim.abs() <= RIM_REACH * reach).then_some(DragTarget::Blade(blade.center))
}

/// The radius of a blade whose rim is dragged to the distance `wanted`. If it `snaps`, it ties near the covering radius.
pub fn dragged_radius(study: &Study, plot: &PlotArea, wanted: f64, snaps: bool) -> Radius {
    /// How near the rim must be, in page units.
    const TIE_SNAP: f64 = 3.5;
    /// How near it must also be as a share of the covering radius.
    const MAX_SHARE: f64 = 0.1;

    let is_near = |covering: f64| {
        (wanted - covering).abs() <= (TIE_SNAP / plot.scale().x).min(MAX_SHARE * covering)
    };
    let ties = snaps && study.document.answers && study.covering_radius().is_some_and(is_near);
    if ties && let Some(Ok(tie)) = study.tie_radius() {
        return tie;
    }
    chart::radius_at(plot, wanted)
}

/// Sets the value that plot area number `index` shows to the one at `pointer`, a point of the page.
pub fn pick(study: &Study, plot: &PlotArea, index: usize, pointer: Point, document: &mut Document) {
    // With the answers hidden, such a click would give one away.
    if !study.document.answers && study.view().handle == Handle::Click {
        return;
    }
    let page = plot.page;
    let inside = Point::new(
        pointer.x.clamp(page.x0, page.x1),
        pointer.y.clamp(page.y0, page.y1),
    );
    (study.view().pick)(
        study,
        &Pick {
            plot,
            index,
            at: plot.to_world(inside),
        },
        document,
    );
}

/// `lawn` with its far corner moved by `shift` on the page of `plot`. A side that has moved snaps to a
/// round size, and stays within the limits of a lawn.
pub fn resized(lawn: Lawn, plot: &PlotArea, shift: Vec2) -> Lawn {
    let (multiple, exponent) = round_step((SNAP / plot.scale().x).max(SIDES.0));
    let step = ratio(10, 1).pow(exponent) * ratio(multiple, 1);
    let mut sides = lawn.sides();
    let max = ratio(MAX_OBLONG, 1);
    for (axis, shift) in [shift.x, -shift.y].into_iter().enumerate() {
        if shift.abs() > SNAP / 3.0 {
            let wanted = (float(&sides[axis]) + shift / plot.scale().x).min(SIDES.1);
            let snapped = ratio(((wanted / float(&step)).round() as i64).max(1), 1) * &step;
            sides[axis] = snapped.clamp(&sides[1 - axis] / &max, &sides[1 - axis] * &max);
        }
    }
    lawn.resized(sides).unwrap_or(lawn)
}
