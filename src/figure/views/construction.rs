//! The paper's three steps: the grid, one parallelogram, and its reflections one at a time.

use kurbo::{Line, Point, Rect};

use super::definition::{Definition, Pick, Tab, Uses, needs_cells};
use super::lawn;
use crate::document::{Animation, Document, Layer};
use crate::figure::parts::{axes, grid};
use crate::figure::text::notation::tinted;
use crate::figure::wording::formula::FormulaStep;
use crate::figure::wording::quantity::Quantity;
use crate::figure::wording::{formula, measures};
use crate::figure::{Drawing, PlotArea, Study, Swatch, Timeline};
use crate::message::{Message, math, msg};
use crate::model::geometry;
use crate::model::number::ratio;
use crate::model::{Cell, Kind, Mirror, Parallelogram, Tiling};

pub const VIEW: Definition = Definition {
    label: &msg!("construction-label"),
    tab: Tab::Proof,
    subject: &msg!("construction-subject"),
    hint: &msg!("construction-hint"),
    description: &msg!("describe-construction"),
    uses: Uses::Orbit,
    has_layer: |layer| matches!(layer, Layer::Names | Layer::Start),
    obstacle: needs_cells,
    draw,
    pick,
    timeline: |study| {
        Some(Timeline::Steps(
            Plan::new(study.orbit.tiling.as_ref()?).steps(),
        ))
    },
    resting_progress: 1.0,
    animation: Animation::Construction,
    ..Definition::USUAL
};

/// With more cells than this along a side, only a block round the first cell is built.
const MAX_CELLS: u64 = 40;
/// The most cells along a side of that block.
const BLOCK: u64 = 8;

/// The order in which cells are filled: along the bottom row to the right, then to the left, and
/// then row by row upward.
struct Plan {
    seed: Parallelogram,
    first_column: u64,
    columns: u64,
    rows: u64,
}

/// How far the construction has got.
struct Moment {
    /// The step under way: 0 is the grid, and 1 the first parallelogram.
    step: u64,
    /// How far that step has got, from 0 to 1.
    share: f64,
    is_done: bool,
    /// What it reflects, and in which line.
    reflection: Option<(Parallelogram, Mirror)>,
}

impl Moment {
    /// The cell that a reflection is filling.
    fn newest(&self) -> Option<Cell> {
        let (source, mirror) = self.reflection?;
        Some(source.reflected(mirror).cell)
    }
}

impl Plan {
    fn new(tiling: &Tiling) -> Self {
        let max = if tiling.p.max(tiling.q) > MAX_CELLS {
            BLOCK
        } else {
            MAX_CELLS
        };
        let columns = tiling.p.min(max);
        // Blocks lie side by side, so that the picture holds still until the start leaves its block. The
        // last one is moved back to be whole.
        let first_column =
            ((tiling.seed.cell.i - 1) / columns * columns).min(tiling.p - columns) + 1;
        Self {
            seed: tiling.seed,
            first_column,
            columns,
            rows: tiling.q.min(max),
        }
    }

    /// After the bare grid: the first parallelogram, then each reflection.
    fn steps(&self) -> u64 {
        self.columns * self.rows
    }

    /// Reflection number `index`, counted from 0: what is reflected, and in which line.
    fn reflection(&self, index: u64) -> (Parallelogram, Mirror) {
        let i = self.seed.cell.i;
        let rightward = self.first_column + self.columns - 1 - self.seed.cell.i;

        let (from, mirror) = if index < rightward {
            (Cell { i: i + index, j: 1 }, Mirror::Upright(i + index))
        } else if index < self.columns - 1 {
            let i = i - (index - rightward);
            (Cell { i, j: 1 }, Mirror::Upright(i - 1))
        } else {
            // Above the bottom row, each cell is the image of the one under it.
            let row = (index + 1) / self.columns;
            let column = (index + 1) % self.columns;
            (
                Cell {
                    i: self.first_column + column,
                    j: row,
                },
                Mirror::Level(row),
            )
        };
        (self.seed.carried_to(from), mirror)
    }

    /// The part of the lawn that is built.
    fn block(&self, tiling: &Tiling) -> Rect {
        let left = self.first_column;
        let right = self.first_column + self.columns - 1;
        let [first, last] =
            [(left, 1), (right, self.rows)].map(|(i, j)| tiling.bounds(Cell { i, j }));
        first.union(last)
    }

    /// Where the construction is at `progress`, from 0 to 1.
    fn moment(&self, progress: f64) -> Moment {
        let time = progress * self.steps() as f64;
        // A step ends on a whole number, which a progress such as 7/12 meets only to within rounding.
        let step = (time - 1e-6).ceil().max(0.0) as u64;
        let is_done = time >= self.steps() as f64;
        Moment {
            step,
            share: (time + 1.0 - step as f64).min(1.0),
            is_done,
            reflection: (step >= 2 && !is_done).then(|| self.reflection(step - 2)),
        }
    }

    /// The parallelograms after `steps` steps.
    fn built(&self, steps: u64) -> impl Iterator<Item = Parallelogram> + '_ {
        let reflections = (0..steps.saturating_sub(1)).map(|index| self.reflection(index));
        (steps > 0)
            .then_some(self.seed)
            .into_iter()
            .chain(reflections.map(|(source, mirror)| source.reflected(mirror)))
    }
}

/// Keeps the start within the block, which would otherwise jump from under the pointer.
fn pick(study: &Study, pick: &Pick<'_>, document: &mut Document) {
    let Some(tiling) = &study.orbit.tiling else {
        return;
    };
    let Plan {
        first_column,
        columns,
        ..
    } = Plan::new(tiling);
    let block = first_column - 1..first_column - 1 + columns;
    document.start = pick.start(
        study,
        tiling.start_within(block, tiling.lawn.shares(pick.at).x * tiling.p as f64),
        tiling.lawn.width(),
    );
}

fn draw(drawing: &mut Drawing, study: &Study) {
    let Some(tiling) = &study.orbit.tiling else {
        return;
    };
    let plan = Plan::new(tiling);
    let aspect = super::shown_aspect(study, drawing.options.is_interactive);
    let block = plan.block(tiling);
    let moment = plan.moment(study.document.progress());
    let plot = drawing.plot(block, &study.document, Some(aspect));

    if block != tiling.lawn.rect() {
        drawing.explanation.note(msg!(
            "construction-block",
            columns = plan.columns,
            rows = plan.rows
        ));
    }
    if tiling.is_singular() {
        drawing.explanation.note(msg!("construction-singular"));
    } else if study.orbit.kind() == Kind::Finite {
        drawing.explanation.caveat(msg!("construction-whole-orbit"));
    }

    if let Some(lawn) = plot.within(block) {
        draw_built(drawing, &lawn, tiling, &plan, &moment);
        if study.document.layers.has(Layer::Names) {
            grid::names(drawing, &lawn, tiling);
        }
    }
    axes::of_lawn(drawing, &plot, tiling.lawn);
    lawn::start(drawing, &plot, study);

    let (headline, detail) = header(tiling, &plan, moment.step, moment.reflection);
    drawing.explanation.set_header(headline, detail);
    state(drawing, tiling, moment.newest());
}

/// The grid, and the parallelograms so far.
fn draw_built(
    drawing: &mut Drawing,
    lawn: &PlotArea,
    tiling: &Tiling,
    plan: &Plan,
    moment: &Moment,
) {
    let palette = drawing.palette;
    let seed = (moment.step > 0).then_some(tiling.seed);
    let first = seed.map(|seed| (seed.cell, palette.accent));
    let newest = moment.newest().map(|cell| (cell, palette.second));
    for (cell, color) in first.into_iter().chain(newest) {
        drawing
            .painter
            .fill_rect(lawn, tiling.bounds(cell), palette.tint(color));
    }
    grid::lines(drawing, lawn, tiling);

    let width = if plan.steps() > 300 {
        1.0
    } else {
        lawn::ORBIT_WIDTH
    };
    let outline = |shape| sides(tiling.outline(shape));

    // The copy that is still turning over is drawn apart.
    let built = plan.built(moment.step - u64::from(newest.is_some()));
    let name = if moment.is_done {
        msg!("legend-orbit")
    } else {
        msg!("legend-reflections")
    };
    let thin = Swatch::Line(palette.orbit, width);
    let heavy = 1.6 * width;
    drawing.trace(lawn, built.skip(1).flat_map(outline), thin, name);

    let first = seed.into_iter().flat_map(outline);
    let swatch = Swatch::Line(palette.accent, heavy);
    drawing.trace(lawn, first, swatch, msg!("legend-first-parallelogram"));
    if let Some(reflection) = moment.reflection {
        turn_over(drawing, lawn, tiling, reflection, moment.share, heavy);
    }
}

/// The paper's definition of a cell, with the numbers of the `newest` one, or else of the first.
fn state(drawing: &mut Drawing, tiling: &Tiling, newest: Option<Cell>) {
    let lawn = tiling.lawn;
    let cell = if tiling.lawn.is_unit_square() {
        "[(i − 1)/p, i/p] × [(j − 1)/q, j/q]"
    } else {
        "w [(i − 1)/p, i/p] × h [(j − 1)/q, j/q]"
    };
    let (Cell { i, j }, color) = match newest {
        Some(cell) => (cell, drawing.palette.second),
        None => (tiling.seed.cell, drawing.palette.accent),
    };

    let side = |k: u64, parts, axis| {
        let [from, to] = [k - 1, k].map(|k| formula::grid_position(k, parts, lawn, axis));
        format!("[{from}, {to}]")
    };
    let name = tinted(color, format!("W_{{{i},{j}}}"));
    let this = format!("{} × {}", side(i, tiling.p, 0), side(j, tiling.q, 1));

    drawing
        .explanation
        .add_statement([msg!("construction-statement")]);
    drawing.explanation.formula = vec![
        FormulaStep::of("W_{i,j}").equals(cell),
        FormulaStep::of(name).equals(this),
    ];
}

/// A reflection that is a `share` of the way through.
fn turn_over(
    drawing: &mut Drawing,
    lawn: &PlotArea,
    tiling: &Tiling,
    (source, mirror): (Parallelogram, Mirror),
    share: f64,
    width: f64,
) {
    let color = drawing.palette.second;
    let hinge = match mirror {
        Mirror::Upright(i) => Line::new(
            tiling.grid_point(i as f64, 0.0),
            tiling.grid_point(i as f64, tiling.q as f64),
        ),
        Mirror::Level(j) => Line::new(
            tiling.grid_point(0.0, j as f64),
            tiling.grid_point(tiling.p as f64, j as f64),
        ),
    };
    drawing.trace(
        lawn,
        [hinge],
        Swatch::Dashes(color, 2.2),
        msg!("legend-mirror"),
    );

    // The copy flips over the mirror line, and pauses before the next one starts.
    let turned = (1.0 - ((share * 1.4).min(1.0) * std::f64::consts::PI).cos()) / 2.0;
    // Halfway, each corner is at its foot on the hinge; at twice that distance it is its mirror image.
    let flipped = tiling
        .outline(source)
        .map(|corner| corner.lerp(geometry::nearest_on(hinge, corner), 2.0 * turned));
    drawing.trace(
        lawn,
        sides(flipped),
        Swatch::Line(color, width),
        msg!("legend-newest-copy"),
    );
}

fn sides(corners: [Point; 4]) -> [Line; 4] {
    [0, 1, 2, 3].map(|side| Line::new(corners[side], corners[(side + 1) % 4]))
}

/// The headline and its detail at this `step`, which makes the `reflection` if it has one.
fn header(
    tiling: &Tiling,
    plan: &Plan,
    step: u64,
    reflection: Option<(Parallelogram, Mirror)>,
) -> (Message, Message) {
    let Tiling { p, q, lawn, .. } = *tiling;
    let [w, h] = lawn.sides();
    let cell_side =
        |parts, axis| Quantity::exact(formula::grid_position(1, parts, lawn, axis)).on(lawn);
    let first = measures::cell_name(tiling.seed.cell);
    let is_single = p * q == 1;

    match (step, reflection) {
        (0, _) if is_single => (
            msg!("construction-single-cell"),
            msg!("construction-single-cell-detail"),
        ),
        (0, _) => (
            msg!("construction-step-1", grid = math(format!("{p} × {q}"))),
            msg!(
                "construction-cell-size",
                width = cell_side(p, 0),
                height = cell_side(q, 1)
            ),
        ),
        (1, _) => (
            msg!("construction-step-2", cell = first),
            msg!(
                "construction-step-2-detail",
                slope = math(ratio(p, q) * h / w)
            ),
        ),
        (_, Some((source, mirror))) => {
            let line = match mirror {
                Mirror::Upright(i) => format!("x = {}", formula::grid_position(i, p, lawn, 0)),
                Mirror::Level(j) => format!("y = {}", formula::grid_position(j, q, lawn, 1)),
            };
            (
                msg!(
                    "construction-step-3",
                    cell = measures::cell_name(source.cell),
                    line = math(line)
                ),
                msg!(
                    "construction-step-3-detail",
                    number = step - 1,
                    count = plan.steps() - 1
                ),
            )
        }
        _ => (
            msg!("construction-done"),
            msg!(
                "construction-done-detail",
                cell = first,
                times = plan.steps() - 1
            ),
        ),
    }
}
