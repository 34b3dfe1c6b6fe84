//! The worst-case points, and the empty circle round one of them.

use kurbo::Point;

use crate::figure::legend::Swatch;
use crate::figure::{Frame, Sheet, Study, words};
use crate::model::geometry::{self, LAWN};
use crate::model::{Tiling, Verdict};

pub fn draw(sheet: &mut Sheet, frame: &Frame, study: &Study) {
    let (orbit, ink) = (&*study.orbit, sheet.palette.ink);
    // A ring shows the gap inside it, however small. Markers never take the alarm colour.
    let marker = if study.verdict() == Some(Verdict::Covered) {
        Swatch::Dot(ink, 2.4)
    } else {
        Swatch::Ring(ink, 4.6)
    };
    let Some(covering) = study.covering_radius() else {
        return;
    };
    if let Some(tiling) = orbit.periodic() {
        let points = thinned(sheet, frame, tiling);
        let roomiest = |point: &&Point| {
            frame
                .to_page(**point)
                .distance_squared(frame.page.center())
                .round() as u64
        };
        if let Some(&chosen) = points.iter().min_by_key(roomiest) {
            circle(sheet, frame, chosen, tiling.nearest(chosen), covering);
        }
        sheet.marks(frame, points, marker);
        sheet.key(
            marker,
            words::count(tiling.worst_count(), "worst-case point"),
        );
    } else if let Some(survey) = orbit.measured() {
        circle(
            sheet,
            frame,
            survey.worst_point,
            orbit.chords().nearest(survey.worst_point),
            covering,
        );
        sheet.marks(frame, [survey.worst_point], marker);
        sheet.key(marker, "A worst-case point");
    } else {
        let sides = orbit.worst_sides();
        if let Some(middle) = sides.first().map(kurbo::Line::midpoint) {
            circle(
                sheet,
                frame,
                middle,
                orbit.chords().nearest(middle),
                covering,
            );
        }
        sheet.segments(frame, sides, 4.5, ink);
        sheet.key(Swatch::Line(ink, 4.5), "Worst-case points");
    }
}

/// The visible worst-case points, or an even sample of them where they crowd.
fn thinned(sheet: &mut Sheet, frame: &Frame, tiling: &Tiling) -> Vec<Point> {
    let (weight, scale) = (sheet.canvas.weight, frame.scale());
    let cell = [scale.x / tiling.p as f64, scale.y / tiling.q as f64];
    let crowded =
        cell[0].min(cell[1]) < 9.0 * weight || cell[0] * cell[1] < (26.0 * weight).powi(2);
    let stride = cell.map(|side| {
        if crowded {
            (75.0 * weight / side).ceil() as u64 | 1
        } else {
            1
        }
    });
    // Along a short side every line is kept, or a single row of cells could lose all its markers.
    let stride = [
        stride[0].min((tiling.p - 1) | 1),
        stride[1].min((tiling.q - 1) | 1),
    ];
    if stride != [1, 1] {
        sheet.note("The worst-case points crowd, so only some are marked.");
    }
    frame
        .within(LAWN)
        .map(|lawn| tiling.worst_points(lawn.world, stride).take(4000).collect())
        .unwrap_or_default()
}

fn circle(sheet: &mut Sheet, frame: &Frame, centre: Point, foot: Point, radius: f64) {
    let (weight, ink) = (sheet.canvas.weight, sheet.palette.ink);
    let size = radius * frame.scale().x;
    let Some(lawn) = frame
        .within(LAWN)
        .filter(|_| size >= 24.0 * weight && frame.shows(centre) && frame.shows(foot))
    else {
        return;
    };
    let outline = geometry::circle(centre, radius);
    if sheet.palette.needs_halos() {
        sheet.line(&lawn, &outline, 3.4, sheet.palette.paper);
        sheet.line(frame, &[centre, foot], 4.4, sheet.palette.paper);
    }
    sheet.dashed(&lawn, &outline, 1.2, ink);
    sheet.line(frame, &[centre, foot], 1.8, ink);
    let (from, to) = (frame.to_page(centre), frame.to_page(foot));
    sheet.discs_page(vec![to], 2.4, ink);
    let side = (to - from).normalize().turn_90();
    let side = if side.dot(frame.page.center() - from) < -size {
        -side
    } else {
        side
    };
    sheet.tag(
        "$r_{cov}$",
        from.lerp(to, 0.55) + side * (12.0 + 11.0 * side.x.abs()) * weight,
        frame.page,
        ink,
    );
}
