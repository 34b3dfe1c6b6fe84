//! The covering radius against the distance travelled.
//!
//! It never rises. It is level while the path keeps away from the worst-case point, and falls as the path
//! comes near that. The lawn is finished where it drops below the blade's radius.

use kurbo::{Line, Point, Rect};

use super::definition::{Definition, Needs, Pick};
use crate::document::Document;
use crate::figure::parts::{axes, chart};
use crate::figure::text::notation::tinted;
use crate::figure::wording::{quantity, sentences, theorem};
use crate::figure::{Drawing, Finishing, PlotArea, Study, Swatch};
use crate::model::number::{Decimal, Rounding, round_end};
use crate::model::{Kind, Radius};

pub const VIEW: Definition = Definition {
    label: "Finish",
    subject: "The covering radius against the distance travelled.",
    hint: "Click or drag to set $r$.",
    draw,
    pick,
    needs: Needs::Curve,
    ..Definition::CHART
};

fn pick(_: &Study, pick: &Pick<'_>, document: &mut Document) {
    let least = pick.frame.world.height() / 100.0;
    document.radius = Radius::near(pick.at.y.max(least), 3);
}

fn draw(drawing: &mut Drawing, study: &Study) {
    let (palette, lawn, radius) = (drawing.palette, study.document.lawn, study.radius());
    let curve = study.curve();
    let mut points = curve
        .as_ref()
        .map_or_else(Vec::new, |curve| curve.points.clone());
    // The top is a round number, and leaves both the blade and the end of the curve in sight.
    let least = points.last().map_or(0.0, |end| 1.3 * end.y);
    let top = round_end(
        (3.0 * radius)
            .min(lawn.longer())
            .max(1.2 * radius)
            .max(least),
    );
    let right = curve.map_or(2.0 * lawn.area() / radius, |curve| curve.reach);
    let whole = Rect::new(0.0, 0.0, right, top);
    let room = drawing.room();
    let frame = drawing.canvas.held.unwrap_or(PlotArea {
        page: drawing.snapped(room),
        world: whole,
    });
    drawing.frames.push(frame);
    let finish = study
        .finish()
        .map(|finish| Point::new(finish.length, radius));
    drawing.key_if(false, Swatch::Patch(palette.covered), "All is mown");
    if let Some(finish) = finish {
        let done = Rect {
            x0: finish.x,
            ..frame.world
        };
        drawing.keyed(Swatch::Patch(palette.covered), "All is mown", |drawing| {
            drawing.fill_rect(&frame, done, palette.covered);
        });
        // The crossing is known exactly, and the points round it only every so often.
        let place = points.partition_point(|point| point.x < finish.x);
        points.splice(place..place, (place > 0).then_some(finish));
    }
    chart::guides(drawing, &frame);
    let blade = Line::new((0.0, radius), (frame.world.x1, radius));
    drawing.trace(
        &frame,
        [blade],
        Swatch::Dashes(palette.second, 1.8),
        "Blade radius $r$",
    );
    drawing.curve(
        &frame,
        &points,
        Swatch::Line(palette.orbit, 2.0),
        "Covering radius so far, $R(L)$",
    );
    let [across, up] = ["Distance travelled $L$", "Radius"].map(|title| axes::titled(title, lawn));
    axes::draw(drawing, &frame, [&across, &up], 0.0);
    end(drawing, &frame, study, points.last().copied());
    if let Some(finish) = finish.filter(|_| drawing.show_answers) {
        chart::current(drawing, &frame, finish, "Finish");
    }
    say(drawing, study);
}

/// Marks the `last` point of the curve, if the path ends there.
fn end(drawing: &mut Drawing, frame: &PlotArea, study: &Study, last: Option<Point>) {
    let name = match study.orbit.kind() {
        Kind::Periodic | Kind::PeriodTwo => "The orbit closes",
        Kind::Singular => "It meets a corner",
        Kind::Finite => "The path is cut",
    };
    match last {
        None => drawing.note("The curve is being measured."),
        Some(last) if last.x >= study.orbit.length() => {
            drawing.mark(
                frame,
                [last],
                Swatch::Hole(drawing.palette.orbit, 4.5),
                name,
            );
        }
        Some(last) if last.x < frame.world.x1 * (1.0 - 1e-9) && drawing.canvas.held.is_none() => {
            drawing.note("The path is too long to follow any further.");
        }
        Some(_) => {}
    }
}

fn say(drawing: &mut Drawing, study: &Study) {
    const STATEMENT: &str = "$R(L)$ is the covering radius of the first $L$ of the path. It never rises, and the lawn is finished as soon as it is less than $r$. This goes beyond the paper.";
    let (lawn, palette) = (study.document.lawn, drawing.palette);
    let crossing = format!(
        "R({}) = {}",
        tinted(palette.accent, "L"),
        tinted(palette.second, "r")
    );
    let mut formula = Vec::new();
    match study.finishing() {
        Finishing::At(finish) if finish.length > 0.0 => {
            let (length, point) = (
                sentences::finishing_length(finish, lawn, 6),
                sentences::last_point(finish, lawn, 4),
            );
            let whole = if study.orbit.closes() {
                format!(
                    " The orbit closes after {}.",
                    quantity::spoken(&quantity::length(&study.orbit, 5), lawn)
                )
            } else {
                String::new()
            };
            drawing.head(
                format!("The lawn is finished after {length}."),
                format!("The last point is {point}.{whole}"),
            );
            let value = Decimal::of_float(finish.length, 6, Rounding::Up);
            formula = vec![
                crossing,
                format!("{} ≈ {value}", tinted(palette.accent, "L")),
            ];
        }
        Finishing::At(_) => drawing.head(
            "The lawn is finished at once.",
            "This blade reaches all of it from the start.",
        ),
        Finishing::Never => {
            theorem::give_verdict(drawing, study);
            drawing.explanation.headline = "This path does not finish the lawn.".into();
        }
        Finishing::Measuring => {
            drawing.head("Measuring…", "The finish is more than 100 segments away.");
        }
        Finishing::TooLong => drawing.head(
            "No finish can be measured.",
            "Only the first 10,000 segments are followed, and only to 12 digits.",
        ),
    }
    drawing.state(STATEMENT, formula);
}
