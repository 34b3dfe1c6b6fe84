//! What a drawing says of coverage: the verdict, and the paper's formulas with a study's numbers put in.

use crate::figure::text::notation::tinted;
use crate::figure::wording::formula::{FormulaStep, Substitution, operand};
use crate::figure::wording::{measures, verdict};
use crate::figure::{Drawing, Palette, Study};
use crate::message::{Message, msg};
use crate::model::number::ratio;
use crate::model::{Kind, Lawn, Radius, Tiling, Verdict};

/// Defines the braces in {pa}.
pub const FRACTIONAL_PART: Message = msg!("theorem-fractional-part");

/// p² + q² with the numbers put in, or their sum if they are long.
fn sum_of_squares(p: u64, q: u64) -> String {
    if p.max(q) < 10_000 {
        format!("√({p}² + {q}²)")
    } else {
        format!("√{}", p * p + q * q)
    }
}

/// D in symbols, which on the unit square is √M.
pub fn root(lawn: Lawn) -> &'static str {
    if lawn.is_unit_square() {
        "√(p² + q²)"
    } else {
        "√(p²h² + q²w²)"
    }
}

/// The last step of a formula for a radius that the study's blade has to exceed.
pub fn needed_step(radius: &Radius, study: &Study) -> FormulaStep {
    FormulaStep::continued().has_value(&measures::needed(radius, &study.document.radius))
}

/// The formula for the whole orbit of `tiling`, and its value.
pub fn of_tiling(study: &Study, tiling: &Tiling, palette: &Palette) -> (Vec<FormulaStep>, Radius) {
    let Tiling { p, q, lawn, .. } = *tiling;
    let part = study.document.start.split(p).1;
    let rest = ratio(1, 1) - &part;
    let radius = lawn.distance((&part).max(&rest), p, q);

    let symbol = tinted(palette.accent, "{pa}");
    let mut numbers = Substitution::default();
    let part = tinted(palette.accent, numbers.put(&part));
    let (area, divided) = if lawn.is_unit_square() {
        ("", format!("/{}", sum_of_squares(p, q)))
    } else {
        let [w, h] = lawn.sides();
        let area = operand(&numbers.put(&(w * h)));
        ("wh", format!("×{area}/{}", numbers.root(lawn, p, q)))
    };
    let terms = format!("max({part}, {}){divided}", numbers.put(&rest));

    let name = tinted(palette.second, "r_{cov}");
    let steps = vec![
        FormulaStep::of(name).equals(format!("max({symbol}, 1 − {symbol}){area}/{}", root(lawn))),
        numbers.step(terms),
        needed_step(&radius, study),
    ];
    (steps, radius)
}

/// The formula for a period-2 orbit, and its value.
pub fn of_line(study: &Study, palette: &Palette) -> (Vec<FormulaStep>, Radius) {
    let start = study.document.start.exact();
    let rest = ratio(1, 1) - start;
    let lawn = study.document.lawn;
    let side = usize::from(study.orbit.path.direction().y <= 0.0);
    let across = &lawn.sides()[side];
    let radius = Radius::over_root(&(start.max(&rest) * across), 1);

    let a = tinted(palette.accent, "a");
    let mut numbers = Substitution::default();
    let (symbol, factor) = if lawn.is_unit_square() {
        ("", String::new())
    } else {
        ([" w", " h"][side], format!(" × {}", numbers.put(across)))
    };
    let terms = format!(
        "max({}, {}){factor}",
        tinted(palette.accent, numbers.put(start)),
        numbers.put(&rest)
    );

    let steps = vec![
        FormulaStep::of(tinted(palette.second, "r_{cov}"))
            .equals(format!("max({a}, 1 − {a}){symbol}")),
        numbers.step(terms),
        needed_step(&radius, study),
    ];
    (steps, radius)
}

/// Heads the picture with the verdict on the whole lawn.
pub fn give_verdict(drawing: &mut Drawing, study: &Study) {
    let (headline, detail) = verdict::headline_and_detail(study);
    drawing.explanation.set_header(headline, detail);
    drawing.explanation.is_alarm = matches!(study.verdict(), Some(Verdict::Missed | Verdict::Tie));
}

/// States what decides the covering radius of this kind of path.
pub fn state(drawing: &mut Drawing, study: &Study) {
    let orbit = &*study.orbit;
    let (formula, radius) = if let Some(tiling) = orbit.periodic() {
        drawing
            .explanation
            .add_statement([msg!("theorem-periodic"), FRACTIONAL_PART]);
        drawing.explanation.definition = Some(FRACTIONAL_PART);
        of_tiling(study, tiling, &drawing.palette)
    } else if orbit.path.is_across() {
        drawing
            .explanation
            .add_statement([msg!("theorem-straight")]);
        of_line(study, &drawing.palette)
    } else {
        return state_for_path_that_stops(drawing, study);
    };
    drawing.explanation.formula = formula;
    drawing.explanation.exact = Some(radius.to_string());
}

fn state_for_path_that_stops(drawing: &mut Drawing, study: &Study) {
    let palette = drawing.palette;
    let name = FormulaStep::of(tinted(palette.second, "r_{cov}"));
    let coverage = study.coverage.as_ref();

    let mut exact = None;
    if study.orbit.kind() == Kind::Singular {
        exact = coverage.and_then(|coverage| coverage.covering_radius_exact.as_ref());
        drawing.explanation.add_statement([
            msg!("theorem-singular"),
            if exact.is_some() {
                msg!("theorem-singular-exact")
            } else {
                msg!("theorem-singular-measured")
            },
        ]);
        let whole = study.document.start.split(study.orbit.parts()).0;
        let product = FormulaStep::of(format!("p{}", tinted(palette.accent, "a")));
        drawing
            .explanation
            .formula
            .push(product.equals(whole.to_string()));
    } else {
        drawing
            .explanation
            .add_statement([msg!("theorem-cut"), msg!("theorem-cut-measured")]);
    }

    let value = match (exact, study.covering_radius().zip(study.verdict())) {
        (Some(radius), _) => measures::needed(radius, &study.document.radius),
        (None, Some((radius, verdict))) => measures::measured(radius, verdict, &study.document),
        (None, None) => return,
    };
    drawing.explanation.formula.push(name.has_value(&value));
    drawing.explanation.exact = exact.map(ToString::to_string);
}

/// States how many segments the path has, and how long it is.
pub fn state_length(drawing: &mut Drawing, study: &Study) {
    let orbit = &study.orbit;
    let segments = orbit.segments().to_string();
    let length = measures::length(orbit, 5);

    drawing.explanation.add_statement([match orbit.kind() {
        Kind::Periodic | Kind::PeriodTwo => msg!("length-of-orbit"),
        Kind::Singular => msg!("length-to-corner"),
        Kind::Finite if orbit.path.chords() < orbit.segments() => msg!("length-cut-in-segment"),
        Kind::Finite => msg!("length-cut"),
    }]);

    drawing.explanation.formula = if orbit.closes() {
        vec![
            FormulaStep::of("N").equals("2(p + q)").equals(segments),
            FormulaStep::of("L").equals(format!("2{}", root(orbit.lawn()))),
            FormulaStep::continued().has_value(&length),
        ]
    } else {
        vec![
            FormulaStep::of("N").equals(segments),
            FormulaStep::of("L").has_value(&length),
        ]
    };
}
