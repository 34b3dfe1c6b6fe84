//! The uncovered area against the blade's radius.
//!
//! With f = {pa}, the lines of one family are by turns 2f and 2(1 − f) apart, in units of wh/D. A blade
//! mows s = rD/(wh) of those on each side of a line, so the family misses the share [f − s] + [1 − f − s],
//! where [x] is max(x, 0). A point is missed if both families miss it, and over the
//! whole lawn their shares multiply.

use kurbo::{Point, Rect};
use num_rational::BigRational;
use num_traits::{One, Zero};

use super::definition::Definition;
use crate::error::Result;
use crate::figure::parts::{axes, chart, theorem};
use crate::figure::text::notation::tinted;
use crate::figure::wording::formula::FormulaStep;
use crate::figure::wording::quantity::Quantity;
use crate::figure::{Drawing, PlotArea, Study, Swatch, Table};
use crate::message::{Message, msg};
use crate::model::number::{Decimal, Rounding, ratio, rational_root};

pub const VIEW: Definition = Definition {
    label: &msg!("area-label"),
    subject: &msg!("area-subject"),
    hint: &msg!("area-hint"),
    description: &msg!("describe-area"),
    draw,
    pick: |_, pick, document| document.radius = chart::radius_at(pick.plot, pick.at.x),
    table: Some(table),
    // The curve measures the path many times over.
    quick_segments: 300,
    prepare: Some(|orbit| {
        if let Some(survey) = orbit.measured() {
            survey.area_curve();
        }
    }),
    ..Definition::CHART
};

/// The curve in per cent, from r = 0 to the covering radius.
fn curve(study: &Study, plot: &PlotArea, covering: f64) -> Vec<Point> {
    let a = study.document.start.to_f64();
    let area = study.document.lawn.area();
    match (study.orbit.periodic(), study.orbit.measured()) {
        (Some(tiling), _) => {
            chart::sampled(plot, 0.0, covering, |r| 100.0 * tiling.uncovered_share(r))
        }
        (_, Some(survey)) => survey
            .area_curve()
            .iter()
            .map(|point| Point::new(point.x, 100.0 * point.y / area))
            .collect(),
        // A straight path mows on both sides until the blade reaches the nearer edge, and then on one.
        _ => vec![
            Point::new(0.0, 100.0),
            Point::new(
                covering * a.min(1.0 - a) / a.max(1.0 - a),
                100.0 * (1.0 - 2.0 * a).abs(),
            ),
            Point::new(covering, 0.0),
        ],
    }
}

/// The missed area from the offset f and the reach s. A periodic orbit has two families of
/// lines, each of which misses the same share, and a straight path has one.
fn area_from(f: &BigRational, s: &BigRational, families: i32) -> BigRational {
    let bracket = |width: BigRational| width.max(BigRational::zero());
    (bracket(f - s) + bracket(BigRational::one() - f - s)).pow(families)
}

/// The steps that give f and s with as many digits as the printed `area` needs to follow from them.
/// There are none if that is more than can be read.
fn terms(f: &BigRational, s_squared: &BigRational, area: &str) -> Vec<FormulaStep> {
    for digits in 3..=15 {
        let f = Decimal::of(f, digits);
        let s = Decimal::of_root(s_squared, digits, Rounding::Nearest);
        if Decimal::of(&area_from(&f.value, &s.value, 2), 3).to_string() == area {
            return vec![
                FormulaStep::of("f").has_value(&Quantity::decimal(f)),
                FormulaStep::of("s").has_value(&Quantity::decimal(s)),
            ];
        }
    }
    Vec::new()
}

/// Gives the statement and the formula for the missed area, with this blade's value.
fn state(drawing: &mut Drawing, study: &Study) {
    /// Defines the brackets in the formula.
    const POSITIVE_PART: Message = msg!("area-positive-part");

    let lawn = study.document.lawn;
    let symbol = tinted(drawing.palette.alarm_text(), "A");
    let (shrinks, reach, across) =
        match (lawn.is_unit_square(), study.orbit.path.direction().y > 0.0) {
            (true, _) => (msg!("area-shrinks"), "r√(p² + q²)", "r"),
            (false, is_upright) => (
                msg!("area-share-shrinks"),
                "r√(p²h² + q²w²)/(wh)",
                if is_upright { "r/w" } else { "r/h" },
            ),
        };

    let Some(area) = study
        .coverage
        .as_ref()
        .and_then(|coverage| coverage.uncovered_share)
    else {
        return drawing.explanation.add_statement([shrinks]);
    };

    let start = &study.document.start;
    let blade = &study.document.radius;
    let tiling = study.orbit.periodic();
    let f = start.split(study.orbit.parts()).1;
    let (p, q) = study.orbit.slope().working_fraction();
    let s_squared = blade.squared() / lawn.distance(&ratio(1, 1), p, q).squared();
    // Where s is rational the area is too, and may be printed with "=".
    let rational_s = if study.orbit.is_numerical() {
        None
    } else {
        rational_root(&s_squared)
    };
    let area = match rational_s {
        Some(s) => Decimal::of(&area_from(&f, &s, 1 + i32::from(tiling.is_some())), 3),
        None if study.misses_area() => Decimal::of_float(area, 3, Rounding::Nearest),
        None => Decimal::of(&BigRational::zero(), 3),
    };
    let printed = area.to_string();
    let value = FormulaStep::of(&symbol).has_value(&Quantity::decimal(area));

    let mut formula = Vec::new();
    if tiling.is_some() {
        drawing
            .explanation
            .add_statement([shrinks, msg!("area-symbols", reach), POSITIVE_PART]);
        formula.push(FormulaStep::of(symbol).equals("([f − s] + [1 − f − s])²"));
        formula.extend(terms(&f, &s_squared, &printed));
    } else if study.orbit.is_numerical() {
        drawing
            .explanation
            .add_statement([shrinks, msg!("area-measured")]);
    } else {
        drawing.explanation.add_statement([shrinks, POSITIVE_PART]);
        formula
            .push(FormulaStep::of(symbol).equals(format!("[a − {across}] + [1 − a − {across}]")));
    }
    formula.push(value);
    drawing.explanation.formula = formula;
}

fn range(study: &Study) -> Rect {
    // A periodic orbit's range does not depend on a, so the curve is seen to change as a moves.
    // A path of length L mows at most about 2rL, so 2wh/L is of the right size while none is measured.
    let reach = study
        .orbit
        .periodic()
        .map(|tiling| tiling.density().recip())
        .or(study.covering_radius())
        .unwrap_or(
            2.0 * study.document.lawn.area()
                / study.orbit.length().max(study.document.lawn.shorter()),
        );
    Rect::new(0.0, 0.0, 1.2 * reach, 100.0)
}

fn table(study: &Study, count: usize) -> Result<Table> {
    let blades = chart::samples_across(study, range(study), count)?;
    let orbit = study.orbit.clone();

    Ok(Table::of_chart(&["r", "missed"], count, move |index| {
        let radius = blades.radius(index);
        vec![
            Some(radius.to_f64()),
            orbit.coverage(&radius).uncovered_share,
        ]
    }))
}

fn draw(drawing: &mut Drawing, study: &Study) {
    let palette = drawing.palette;
    let covering = study.covering_radius();

    let whole = range(study);
    let plot = chart::plot(drawing, study, whole);
    theorem::give_verdict(drawing, study);
    state(drawing, study);

    let titles = [
        axes::titled(msg!("axis-blade"), study.document.lawn),
        msg!("area-axis"),
    ];
    let area = study
        .coverage
        .as_ref()
        .and_then(|coverage| coverage.uncovered_share);
    let Some((covering, area)) = covering.zip(area) else {
        drawing.explanation.note(if study.coverage.is_some() {
            msg!("area-too-long")
        } else {
            msg!("note-measuring-curve")
        });
        return axes::draw(drawing, &plot, titles, 0.0);
    };

    if drawing.show_answers {
        let enough = Rect::new(covering, 0.0, whole.x1.max(plot.world.x1), 100.0);
        drawing.draw_with_legend(
            Swatch::Patch(palette.covered),
            msg!("legend-blades-that-cover"),
            |drawing| drawing.painter.fill_rect(&plot, enough, palette.covered),
        );
    }

    chart::guides(drawing, &plot);
    let name = if study.orbit.is_numerical() {
        msg!("legend-missed-area-numerical")
    } else {
        msg!("legend-missed-area")
    };
    let swatch = Swatch::Line(palette.uncovered, 2.4);
    drawing.curve(&plot, &curve(study, &plot, covering), swatch, name);

    if drawing.show_answers {
        let edge = kurbo::Line::new((covering, 0.0), (covering, 100.0));
        drawing.trace(
            &plot,
            [edge],
            Swatch::Line(palette.second, 1.8),
            msg!("legend-covering-radius"),
        );
    }

    axes::draw(drawing, &plot, titles, 0.0);
    chart::current(
        drawing,
        &plot,
        Point::new(chart::blade(study), 100.0 * area),
        msg!("legend-this-blade"),
    );
}
