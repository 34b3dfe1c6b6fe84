//! The length of the shortest cover against the blade's radius.

use kurbo::{Line, Point, Rect};

use crate::figure::legend::Swatch;
use crate::figure::{Frame, Sheet, Study, Text, axes};
use crate::model::number::significant;
use crate::model::{Radius, two_squares};

/// Beyond this many integers in view, or this large, the steps are far finer than a pixel.
const MOST_INTEGERS: f64 = 30_000.0;
const LARGEST: f64 = 1e11;

/// The range of radii that is shown. It changes only by whole pages, so it holds still in a drag.
fn page(study: &Study) -> (f64, f64) {
    let mut range = (0.03, 0.6);
    while study.radius() < range.0 * (1.0 - 1e-9) && range.0 > 1e-9 {
        range = (range.0 / 10.0, range.0);
    }
    range
}

pub fn radius_at(study: &Study, frame: &Frame, x: f64) -> Radius {
    let (low, high) = page(study);
    super::radius_at(frame, x.clamp(low, high * 0.997))
}

/// The steps over the radii `low`..`high`, from right to left. M is shortest from the radius
/// 1/(2√M), which it does not reach, up to that of the sum before it.
pub fn steps(low: f64, high: f64) -> Option<Vec<Line>> {
    let (least, most) = (0.25 / (high * high), 0.25 / (low * low));
    (most - least <= MOST_INTEGERS && most <= LARGEST).then(|| {
        let mut right = high;
        let mut steps = Vec::new();
        // The margin is wider than any gap between such sums at this size.
        for m in two_squares::sums_between(least as u64 + 1, most as u64 + 400) {
            let (left, length) = (0.5 / (m as f64).sqrt(), 2.0 * (m as f64).sqrt());
            if right > low {
                steps.push(Line::new((left, length), (right, length)));
            }
            right = left;
        }
        steps
    })
}

pub fn draw(sheet: &mut Sheet, study: &Study) {
    let (palette, (low, high)) = (sheet.palette, page(study));
    let frame = super::frame(sheet, study, Rect::new(0.0, 0.0, high, 1.1 / low));
    super::guides(sheet, &frame);
    let bound = super::sampled(&frame, low * 0.9, high, f64::recip);
    let (from, to) = (frame.world.x0.max(low * 0.9), frame.world.x1);
    if from < to {
        if let Some(steps) = steps(from, to) {
            sheet.line(
                &frame,
                &steps.iter().flat_map(|step| [step.p1, step.p0]).collect::<Vec<_>>(),
                2.0,
                palette.orbit,
            );
        } else {
            sheet.line(&frame, &bound, 2.0, palette.orbit);
            sheet.note("The steps are finer than the screen, and follow the bound.");
        }
    }
    sheet.dashed(&frame, &bound, 1.4, palette.second);
    axes::draw(sheet, &frame, ["Blade radius $r$", "Length"], 0.0);
    sheet.key(Swatch::Line(palette.orbit, 2.0), "Shortest cover");
    sheet.key(Swatch::Dashes(palette.second, 1.4), "Bound $1/r$");
    match study.shortest() {
        Ok(shortest) => {
            super::current(sheet, &frame, Point::new(study.radius(), shortest.length), "This blade");
            let (length, bound) =
                (significant(shortest.length, 5), significant(study.document.radius.to_f64().recip(), 5));
            sheet.status = Some(Text::markup(format!(
                "The shortest cover has length $2√{} ≈ {length}$; the bound is ${bound}$.",
                shortest.m
            )));
        }
        Err(_) => sheet.note("The shortest covers are found only for $r$ of at least $10⁻⁹$."),
    }
}
