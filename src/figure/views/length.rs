//! The length of the shortest periodic cover against the blade's radius.
//!
//! From a best start, a slope covers when M = p² + q² exceeds 1/(4r²), and its orbit has length 2√M. So the
//! graph is a staircase with a step for each sum of two coprime squares, and the lower left corner of each
//! step lies on the curve 1/r.

use kurbo::{Point, Rect};

use super::definition::{Definition, Pick, Tab, Uses};
use crate::document::Document;
use crate::figure::parts::{axes, chart};
use crate::figure::text::notation::tinted;
use crate::figure::wording::quantity;
use crate::figure::{Sheet, Study, Swatch};
use crate::model::number::{Decimal, Rounding};
use crate::model::two_squares;

pub const VIEW: Definition = Definition {
    label: "Length",
    tab: Tab::Shortest,
    subject: "The length of the shortest periodic cover against the blade's radius.",
    hint: "Click or drag to set $r$.",
    uses: Uses::Blade,
    draw,
    pick,
    ..Definition::CHART
};

/// After this many integers, or at this size, the steps are finer than a pixel.
const MOST_INTEGERS: u64 = 3000;
const LARGEST: f64 = 1e11;

/// The range of radii that is shown. It changes only by whole pages, so it holds still in a drag.
fn page(study: &Study) -> (f64, f64) {
    let mut range = (0.03, 0.6);
    while study.radius() < range.0 * (1.0 - 1e-9) && range.0 > 1e-9 {
        range = (range.0 / 10.0, range.0);
    }
    range
}

fn pick(study: &Study, pick: &Pick<'_>, document: &mut Document) {
    // Short of the top, so that rounding to three digits does not turn the page.
    let (low, high) = page(study);
    document.radius = chart::radius_at(pick.frame, pick.at.x.clamp(low, high * 0.997));
}

/// The corners of the staircase from the radius `high` down towards `low`, as far as its steps can be
/// seen. M is shortest from the radius of the sum before it down to 1/(2√M), which it does not reach.
fn steps(low: f64, high: f64) -> Vec<Point> {
    let least = 0.25 / (high * high);
    let sums = if least < LARGEST {
        two_squares::sums_between(least as u64 + 1, least as u64 + MOST_INTEGERS)
    } else {
        Vec::new()
    };
    let (mut right, mut corners) = (high, Vec::new());
    for root in sums.into_iter().map(|m| (m as f64).sqrt()) {
        if right <= low {
            break;
        }
        corners.extend([
            Point::new(right, 2.0 * root),
            Point::new(0.5 / root, 2.0 * root),
        ]);
        right = 0.5 / root;
    }
    corners
}

fn draw(sheet: &mut Sheet, study: &Study) {
    let (palette, (low, high)) = (sheet.palette, page(study));
    let frame = chart::frame(sheet, study, Rect::new(0.0, 0.0, high, 1.1 / low));
    chart::guides(sheet, &frame);
    let bound = chart::sampled(&frame, low * 0.9, high, f64::recip);
    let (from, to) = (frame.world.x0.max(low * 0.9), frame.world.x1);
    if from < to {
        // The exact steps are found from the right, where they are wide. The rest follows the bound.
        let mut staircase = steps(from, to);
        let reached = staircase.last().map_or(to, |corner| corner.x);
        if reached > from {
            staircase.extend(
                chart::sampled(&frame, from, reached, f64::recip)
                    .into_iter()
                    .rev(),
            );
            sheet.note("Steps that are too fine to see are drawn along the bound.");
        }
        let swatch = Swatch::Line(palette.orbit, 2.0);
        sheet.curve(&frame, &staircase, swatch, "Shortest periodic cover");
    }
    let swatch = Swatch::Dashes(palette.second, 1.4);
    sheet.curve(&frame, &bound, swatch, "Bound $1/r$");
    axes::draw(sheet, &frame, ["Blade radius $r$", "Length"], 0.0);
    let Some(shortest) = chart::shortest(sheet, study) else {
        return;
    };
    chart::current(
        sheet,
        &frame,
        Point::new(study.radius(), shortest.length),
        "This blade",
    );
    let length = quantity::period_length(shortest.m, 5);

    let bound = Decimal::of_root(
        &study.document.radius.squared().recip(),
        5,
        Rounding::Nearest,
    );

    sheet.head(
        format!(
            "The shortest periodic cover has length {}.",
            quantity::spoken(&length)
        ),
        format!(
            "With this blade, any periodic cover is longer than $1/r {}$.",
            bound.with_relation()
        ),
    );
    let symbol = tinted(palette.accent, "L");
    let statement = "The length $L$ jumps as $M$ goes from one sum of two coprime squares to the next, and always exceeds the bound.";
    let symbols = format!("{symbol} = 2√M > {}", tinted(palette.second, "1/r"));
    sheet.state(statement, [symbols, format!("{symbol} {length}")]);
}
