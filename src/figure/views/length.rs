//! The length of the shortest periodic cover against the blade's radius.

use kurbo::{Line, Point, Rect};

use super::definition::{Definition, Needs, Pick, Tab, Uses};
use crate::document::Document;
use crate::figure::PlotArea;
use crate::figure::parts::staircase::{entries, page, steps};
use crate::figure::parts::{axes, chart, search_result, theorem};
use crate::figure::text::notation::tinted;
use crate::figure::wording::baseline::Baseline;
use crate::figure::wording::formula::FormulaStep;
use crate::figure::wording::measures;
use crate::figure::wording::quantity::{Quantity, Relation};
use crate::figure::{Drawing, Study, Swatch};
use crate::message::{math, msg};
use crate::model::number::{Decimal, Rounding};

pub const VIEW: Definition = Definition {
    with_any: Some(&WITH_ANY),
    ..PERIODIC
};

const WITH_ANY: Definition = Definition {
    subject: &msg!("length-subject-with-any"),
    draw: draw_with_any,
    needs: Needs::Search,
    ..PERIODIC
};

const PERIODIC: Definition = Definition {
    label: &msg!("length-label"),
    tab: Tab::Shortest,
    subject: &msg!("length-subject"),
    hint: &msg!("length-hint"),
    description: &msg!("describe-length"),
    uses: Uses::Blade,
    draw,
    pick,
    ..Definition::CHART
};

fn pick(study: &Study, pick: &Pick<'_>, document: &mut Document) {
    // Stay below the top of the range, so that rounding to three digits does not switch to the next range.
    let (low, high) = page(study);
    document.radius = chart::radius_at(pick.plot, pick.at.x.clamp(low, high * 0.997));
}

/// The plot area, the staircase of the periodic covers, and the axes.
fn staircase(drawing: &mut Drawing, study: &Study) -> PlotArea {
    let palette = drawing.palette;
    let (low, high) = page(study);
    let lawn = study.document.lawn;
    let on_the_bound = |radius: f64| lawn.area() / radius;
    let top = (1.1 * on_the_bound(low)).max(2.4 * lawn.longer());
    let plot = chart::plot(drawing, study, Rect::new(0.0, 0.0, high, top));
    chart::guides(drawing, &plot);
    let from = plot.world.x0.max(entries(&plot, lawn)[0]);
    let to = plot.world.x1;
    if from < to {
        // The exact steps are found from the right, where they are wide. The rest follows the bound.
        let mut staircase = steps(lawn, from, to);
        let reached = staircase.last().map_or(to, |corner| corner.x);
        if reached > from {
            staircase.extend(
                chart::sampled(&plot, from, reached, on_the_bound)
                    .into_iter()
                    .rev(),
            );
            drawing.explanation.note(msg!("length-steps-too-fine"));
        }
        let swatch = Swatch::Line(palette.orbit, 2.0);
        drawing.curve(&plot, &staircase, swatch, msg!("baseline-periodic"));
    }
    let titles = [msg!("axis-blade"), msg!("length-axis")];
    axes::draw(
        drawing,
        &plot,
        titles.map(|title| axes::titled(title, lawn)),
        0.0,
    );
    plot
}

fn draw_with_any(drawing: &mut Drawing, study: &Study) {
    let plot = staircase(drawing, study);
    let palette = drawing.palette;
    let lawn = study.document.lawn;
    let [_, low] = entries(&plot, lawn);
    let high = plot.world.x1;
    let Some((bounds, periodic)) = search_result::explain(drawing, study) else {
        return;
    };
    let radius = &study.document.radius;
    let baselines = [
        Baseline::periodic(periodic),
        Baseline::rows(lawn, radius),
        Baseline::any_shape(lawn, radius),
    ];
    let mut rows = chart::sampled(&plot, low, high, |radius| {
        lawn.approximate_rows_length(radius)
    });
    // It drops straight down wherever one row fewer will do.
    let drops = (1..=60)
        .flat_map(|count| [lawn.width(), lawn.height()].map(|side| 0.5 * side / f64::from(count)));
    let drops = drops.filter(|radius| (low..high).contains(radius));
    let radii = drops.flat_map(|radius| [radius * (1.0 - 1e-9), radius * (1.0 + 1e-9)]);
    rows.extend(radii.map(|radius| Point::new(radius, lawn.approximate_rows_length(radius))));
    rows.sort_by(|a, b| a.x.total_cmp(&b.x));
    let lower_bound = chart::sampled(&plot, low, high, |radius| lawn.least_length(radius));
    drawing.curve(
        &plot,
        &rows,
        Swatch::Line(palette.grass, 1.6),
        baselines[1].name.clone(),
    );
    drawing.curve(
        &plot,
        &lower_bound,
        Swatch::Dots(palette.second, 2.2),
        baselines[2].name.clone(),
    );
    if !drawing.show_answers {
        return chart::current(
            drawing,
            &plot,
            Point::new(chart::blade(study), 0.0),
            msg!("legend-this-blade"),
        );
    }
    let at = |length: f64| Point::new(chart::blade(study), length);
    drawing.painter.marks(
        &plot,
        baselines.iter().map(|baseline| at(baseline.length)),
        Swatch::Hole(palette.ink, 3.0),
    );
    let between = Line::new(at(bounds.lower()), at(bounds.upper()));
    drawing
        .painter
        .segments(&plot, [between], 5.0, palette.accent);
    chart::current(drawing, &plot, between.p1, super::any_path::SHORTEST);
    let [periodic, rows, lower_bound] = baselines.map(|baseline| baseline.printed);
    drawing.explanation.detail = msg!("length-baselines", periodic, rows, lower_bound);
}

fn draw(drawing: &mut Drawing, study: &Study) {
    let plot = staircase(drawing, study);
    let palette = drawing.palette;
    let lawn = study.document.lawn;
    let [low, _] = entries(&plot, lawn);
    let high = plot.world.x1;
    let (name, times) = if lawn.is_unit_square() {
        ("1/r", "√M")
    } else {
        ("wh/r", theorem::root(lawn))
    };
    let bound = chart::sampled(&plot, low, high, |radius| lawn.area() / radius);
    drawing.curve(
        &plot,
        &bound,
        Swatch::Dots(palette.second, 2.2),
        msg!("length-bound", bound = math(name)),
    );
    let Some(shortest) = chart::shortest(drawing, study) else {
        return;
    };
    chart::current(
        drawing,
        &plot,
        Point::new(chart::blade(study), shortest.length),
        msg!("legend-this-blade"),
    );
    let [w, h] = lawn.sides();
    let length = measures::period_length(lawn, shortest.slope(), 5);
    let square = (w * h).pow(2) / study.document.radius.squared();
    let bound = Quantity::decimal(Decimal::of_root(&square, 5, Rounding::Nearest)).on(lawn);
    drawing.explanation.set_header(
        msg!("length-headline", length = length.in_words()),
        msg!("length-detail", bound = bound.equation(name)),
    );
    drawing.explanation.add_statement([
        if lawn.is_unit_square() {
            msg!("length-jumps")
        } else {
            msg!("length-jumps-on-rectangle")
        },
        msg!("length-above-bound"),
    ]);
    let symbol = FormulaStep::of(tinted(palette.accent, "L"));
    drawing.explanation.formula = vec![
        symbol
            .clone()
            .equals(format!("2{times}"))
            .related(Relation::Greater, tinted(palette.second, name)),
        symbol.has_value(&length),
    ];
}
