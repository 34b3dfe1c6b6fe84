//! The length of the shortest periodic cover against the blade's radius.

use kurbo::Point;

use super::any_length;
use super::definition::{Definition, Tab, Uses};
use crate::error::Result;
use crate::figure::parts::{axes, chart, staircase, theorem};
use crate::figure::text::notation::tinted;
use crate::figure::wording::formula::FormulaStep;
use crate::figure::wording::measures;
use crate::figure::wording::quantity::{Quantity, Relation};
use crate::figure::{Drawing, Study, Swatch, Table};
use crate::message::{math, msg};
use crate::model::Shortest;
use crate::model::number::{Decimal, Rounding};

pub const VIEW: Definition = Definition {
    label: &msg!("length-label"),
    tab: Tab::Shortest,
    subject: &msg!("length-subject"),
    hint: &msg!("length-hint"),
    description: &msg!("describe-length"),
    uses: Uses::Blade,
    draw,
    pick: |study, pick, document| {
        document.radius = staircase::radius_at(study, pick.plot, pick.at.x);
    },
    table: Some(table),
    with_any: Some(&any_length::WITH_ANY),
    ..Definition::CHART
};

fn table(study: &Study, count: usize) -> Result<Table> {
    let lawn = study.document.lawn;
    let blades = staircase::blades_in_table(study, count)?;

    Ok(Table::of_chart(
        &["r", "periodic", "billiard_bound"],
        count,
        move |index| staircase::row(lawn, &blades.radius(index)),
    ))
}

fn draw(drawing: &mut Drawing, study: &Study) {
    let palette = drawing.palette;
    let lawn = study.document.lawn;
    let plot = chart::plot(drawing, study, staircase::range(study));
    let [low, _] = staircase::entries(plot.world, lawn);
    let high = plot.world.x1;

    chart::guides(drawing, &plot);
    if !staircase::draw(drawing, &plot, lawn, low).rest.is_empty() {
        drawing.explanation.note(msg!("length-steps-too-fine"));
    }
    axes::draw(drawing, &plot, staircase::titles(lawn), 0.0);

    let (name, half_length) = if lawn.is_unit_square() {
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
    staircase::draw_billiard_bound(drawing, &plot, lawn);

    let Some(shortest) = chart::shortest(drawing, study) else {
        return;
    };
    chart::current(
        drawing,
        &plot,
        Point::new(chart::blade(study), shortest.length),
        msg!("legend-this-blade"),
    );

    explain(drawing, study, shortest, name, half_length);
}

/// Compares the `shortest` length with its bound. The formulas call the bound `name`, and half the length `half_length`.
fn explain(
    drawing: &mut Drawing,
    study: &Study,
    shortest: &Shortest,
    name: &str,
    half_length: &str,
) {
    let palette = drawing.palette;
    let lawn = study.document.lawn;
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
            .equals(format!("2{half_length}"))
            .related(Relation::Greater, tinted(palette.second, name)),
        symbol.has_value(&length),
    ];
}
