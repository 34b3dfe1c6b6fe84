//! Aiming with the pointer: the simplest slope near it, and what is shown during the drag.

use std::f64::consts::FRAC_PI_2;

use kurbo::{Point, Vec2};

use super::wording::measures;
use super::{Drawing, Item, Painter, PlotArea, Study, Swatch};
use crate::message::{math, msg};
use crate::model::{Lawn, Slope};

/// The length of the start's arrow, in page units.
pub const ARROW_LENGTH: f64 = 44.0;
/// How far the slope may be from a pointer on the arrow's tip, in radians.
const SLACK_AT_THE_TIP: f64 = 0.11;
/// The slack shrinks with this power of the pointer's distance from the start.
const SHRINKING: f64 = 1.5;

/// The simplest slope that points from `start` nearly at `pointer`. Both are points of the page.
pub fn slope_towards(plot: &PlotArea, lawn: Lawn, start: Point, pointer: Point) -> Slope {
    let pull = pointer - start;
    let slack = SLACK_AT_THE_TIP * (ARROW_LENGTH / pull.hypot().max(ARROW_LENGTH)).powf(SHRINKING);
    // Behind the start or under it, the pointer aims along the nearer side.
    let angle = match (-pull.y).atan2(pull.x) {
        angle if angle < -1.5 * FRAC_PI_2 => FRAC_PI_2,
        angle => angle.clamp(0.0, FRAC_PI_2),
    };
    let scale = plot.scale();
    let slope = |angle: f64| match angle {
        ..=0.0 => 0.0,
        FRAC_PI_2.. => f64::INFINITY,
        _ => angle.tan() * scale.x / scale.y * lawn.aspect(),
    };
    Slope::simplest_between(slope(angle - slack), slope(angle + slack))
}

/// A guide from the start along the path's heading, as far out as `pointer`, and a tag with the slope.
pub fn guide(study: &Study, drawing: &Drawing, pointer: Point) -> Vec<Item> {
    let palette = drawing.palette;
    let weight = drawing.options.weight;
    let mut painter = Painter::new(palette, weight);
    if let Some(arrow) = drawing.targets.arrow {
        let along = (arrow.p1 - arrow.p0).normalize();
        let end = arrow.p0 + along * arrow.p0.distance(pointer).max(arrow.length());
        painter.stroke_page(vec![vec![arrow.p1, end]], 4.5, palette.paper.faded(0.8));
        painter.runs_page(
            vec![vec![arrow.p1, end]],
            Swatch::Dashes(palette.accent, 2.0),
        );
    }

    let slope = math(study.orbit.slope().symbol());
    let heading = measures::heading(&study.orbit).in_words();
    let text = drawing.answer_or(
        msg!("aim-slope-and-heading", slope = slope.clone(), heading),
        msg!("slopes-current", slope),
    );
    // The tag stands clear of a fingertip.
    let place = pointer - Vec2::new(0.0, 40.0 * weight);
    painter.tag(&text, place, drawing.options.area, palette.accent);
    painter.items
}
