//! Which mark a point of the page stands for.

use kurbo::Point;

use super::drawing::MarkArea;
use super::{Drawing, Study};
use crate::document::marks::{Mark, Spot};
use crate::document::{Layer, View};
use crate::model::number::rounded;

/// How near to a worst-case point the pointer must be to mark exactly that, and to a plot area to mark its edge.
const REACH: f64 = 14.0;
/// The digits that are kept of a worst-case point which was found numerically, past the first of the lawn's size.
const MEASURED_DIGITS: i32 = 12;

/// A mark that the user is about to make.
#[derive(Clone, Debug)]
pub struct NewMark {
    pub mark: Mark,
    /// The point and the cell that it may be of, where both can be marked.
    pub choices: Option<[Spot; 2]>,
}

/// The mark for the `pointer`. A finger has a larger `reach` than a mouse's 1.
pub fn mark_at(study: &Study, drawing: &Drawing, pointer: Point, reach: f64) -> Option<NewMark> {
    let targets = &drawing.targets;
    if let Some(worst) = targets.inset_at(pointer) {
        return Some(new_mark(study, targets.mark_areas.first()?, worst, true));
    }

    let reach = REACH * reach * drawing.options.weight.max(1.0);
    let within = |margin: f64| {
        let mut areas = targets.mark_areas.iter();
        areas.find(|area| area.plot.page.inflate(margin, margin).contains(pointer))
    };
    let area = within(0.0).or_else(|| within(reach))?;

    let page = area.plot.page;
    let inside = Point::new(
        pointer.x.clamp(page.x0, page.x1),
        pointer.y.clamp(page.y0, page.y1),
    );

    // A picture in a grid may have no markers, and its gaps then stand for them.
    let case = area
        .case
        .map(|case| &study.cases[case])
        .filter(|case| case.shown() == View::Lawn && case.coverage.is_some() && case.misses_area());
    let in_gap = case.and_then(|case| case.orbit.worst_near(area.plot.to_world(inside)));
    let worst = nearest_marker(area, pointer)
        .or(in_gap)
        .filter(|marker| area.plot.to_page(*marker).distance(pointer) <= reach);

    Some(new_mark(
        study,
        area,
        worst.unwrap_or(area.plot.to_world(inside)),
        worst.is_some(),
    ))
}

/// The mark for the keyboard: on the worst-case point nearest to the middle of the picture, or else on the view's
/// cursor, or else on that middle.
pub fn mark_by_keyboard(study: &Study, drawing: &Drawing) -> Option<NewMark> {
    let area = drawing.targets.mark_areas.first()?;
    let plot = area.plot;

    let cursor = study.view().cursor.map(|cursor| (cursor.place)(study));
    let worst = nearest_marker(area, plot.page.center());
    let point = worst.or(cursor.filter(|cursor| plot.shows(*cursor)));
    Some(new_mark(
        study,
        area,
        point.unwrap_or(plot.world.center()),
        worst.is_some(),
    ))
}

fn nearest_marker(area: &MarkArea, pointer: Point) -> Option<Point> {
    let away = |marker: &Point| area.plot.to_page(*marker).distance(pointer);
    area.markers
        .iter()
        .copied()
        .min_by(|one, other| away(one).total_cmp(&away(other)))
}

/// The mark for a `point` of the world, which is exact if it `is_worst`.
fn new_mark(study: &Study, area: &MarkArea, point: Point, is_worst: bool) -> NewMark {
    let study = area.case.map_or(study, |case| &study.cases[case]);
    let view = study.shown();

    // Any other point gets as many decimals as it takes to tell one pixel from the next.
    let scale = area.plot.scale();
    let places = if is_worst {
        [MEASURED_DIGITS - study.document.lawn.longer().log10().floor() as i32; 2]
    } else {
        [scale.x, scale.y].map(|scale| scale.log10().ceil() as i32)
    };
    let exact = if is_worst {
        study.orbit.exact_place(point)
    } else {
        None
    };
    let at_point = Spot::Point(
        exact.unwrap_or_else(|| [rounded(point.x, places[0]), rounded(point.y, places[1])]),
    );

    let tiling = if view.is_lawn() {
        study.orbit.tiling.as_ref()
    } else {
        None
    };
    let at_cell = tiling.map(|tiling| Spot::Cell(tiling.cell_at(point)));
    let shows_cells = view == View::Construction
        || [Layer::Grid, Layer::Names]
            .into_iter()
            .any(|layer| study.document.layers.has(layer) && (study.view().has_layer)(layer));

    let spot = match &at_cell {
        Some(at_cell) if shows_cells && !is_worst => at_cell.clone(),
        _ => at_point.clone(),
    };
    NewMark {
        mark: Mark {
            part: area.part,
            ..Mark::new(spot, view)
        },
        choices: at_cell.map(|at_cell| [at_point, at_cell]),
    }
}
