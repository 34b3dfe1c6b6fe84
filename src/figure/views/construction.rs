//! The paper's three steps: the grid, one parallelogram, and its reflections one at a time.

use kurbo::{Line, Point, Rect};

use super::definition::{Definition, Pick, Tab, Uses, needs_cells};
use super::lawn;
use crate::document::{Animation, Document, Layer};
use crate::figure::parts::{axes, grid};
use crate::figure::text::notation::tinted;
use crate::figure::wording::{quantity, sentences};
use crate::figure::{Drawing, PlotArea, Study, Swatch, Timeline};
use crate::model::geometry;
use crate::model::number::ratio;
use crate::model::{Cell, Kind, Mirror, Parallelogram, Tiling};

pub const VIEW: Definition = Definition {
    label: "Construction",
    tab: Tab::Proof,
    subject: "The orbit, built by reflecting one parallelogram across the grid lines.",
    hint: "Press Play, or take one step at a time. Drag the start to change the parallelogram.",
    uses: Uses::Orbit,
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
const MOST_CELLS: u64 = 40;
const BLOCK: u64 = 8;

/// The order in which cells are filled: along the bottom row to the right, then to the left, and
/// then row by row upward.
struct Plan {
    seed: Parallelogram,
    first_column: u64,
    columns: u64,
    rows: u64,
}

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
        let most = if tiling.p.max(tiling.q) > MOST_CELLS {
            BLOCK
        } else {
            MOST_CELLS
        };
        let columns = tiling.p.min(most);
        // Blocks lie side by side, so that the picture holds still until the start leaves its block. The
        // last one is moved back to be whole.
        let first_column =
            ((tiling.seed.cell.i - 1) / columns * columns).min(tiling.p - columns) + 1;
        Self {
            seed: tiling.seed,
            first_column,
            columns,
            rows: tiling.q.min(most),
        }
    }

    /// After the bare grid: the first parallelogram, then each reflection.
    fn steps(&self) -> u64 {
        self.columns * self.rows
    }

    /// Reflection number `index`, counted from 0: what is reflected, and in which line.
    fn reflection(&self, index: u64) -> (Parallelogram, Mirror) {
        let (i, rightward) = (
            self.seed.cell.i,
            self.first_column + self.columns - 1 - self.seed.cell.i,
        );
        let (from, mirror) = if index < rightward {
            (Cell { i: i + index, j: 1 }, Mirror::Upright(i + index))
        } else if index < self.columns - 1 {
            let i = i - (index - rightward);
            (Cell { i, j: 1 }, Mirror::Upright(i - 1))
        } else {
            // Above the bottom row, each cell is the image of the one under it.
            let (row, column) = ((index + 1) / self.columns, (index + 1) % self.columns);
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
        let (left, right) = (self.first_column, self.first_column + self.columns - 1);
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
    let (plan, aspect) = (
        Plan::new(tiling),
        super::shown_aspect(study, drawing.canvas.live),
    );
    let (block, moment) = (plan.block(tiling), plan.moment(study.document.progress()));
    let frame = drawing.frame(block, &study.document, Some(aspect));
    if block != tiling.lawn.rect() {
        drawing.note(format!(
 "There are too many cells to follow. A block of {} × {} at the start is shown, stretched to fit.",
 plan.columns, plan.rows
 ));
    }
    if tiling.is_singular() {
        drawing.note("At a singular start the parallelograms collapse to diagonals. They give the limit orbit, of which the path is a part.");
    } else if study.orbit.kind() == Kind::Finite {
        drawing.caveat("The construction gives the whole orbit, not only its first segments.");
    }
    if let Some(lawn) = frame.within(block) {
        draw_built(drawing, &lawn, tiling, &plan, &moment);
        if study.document.layers.has(Layer::Names) {
            grid::names(drawing, &lawn, tiling);
        }
    }
    axes::of_lawn(drawing, &frame, tiling.lawn);
    lawn::start(drawing, &frame, &study.orbit.path);
    let (headline, detail) = heading(tiling, &plan, moment.step, moment.reflection);
    drawing.head(headline, detail);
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
    let (palette, seed) = (drawing.palette, (moment.step > 0).then_some(tiling.seed));
    let first = seed.map(|seed| (seed.cell, palette.accent));
    let newest = moment.newest().map(|cell| (cell, palette.second));
    for (cell, color) in first.into_iter().chain(newest) {
        drawing.fill_rect(lawn, tiling.bounds(cell), palette.tint(color));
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
        "Orbit"
    } else {
        "Reflections"
    };
    let (thin, heavy) = (Swatch::Line(palette.orbit, width), 1.6 * width);
    drawing.trace(lawn, built.skip(1).flat_map(outline), thin, name);
    let (first, swatch) = (
        seed.into_iter().flat_map(outline),
        Swatch::Line(palette.accent, heavy),
    );
    drawing.trace(lawn, first, swatch, "First parallelogram");
    if let Some(reflection) = moment.reflection {
        turn_over(drawing, lawn, tiling, reflection, moment.share, heavy);
    }
}

/// The paper's definition of a cell, with the numbers of the `newest` one, or else of the first.
fn state(drawing: &mut Drawing, tiling: &Tiling, newest: Option<Cell>) {
    const MIRRORED: &str = "In each cell the orbit is a parallelogram, and those of neighbouring cells are mirror images in the side that they share.";
    let (lawn, cell) = (
        tiling.lawn,
        if tiling.lawn.is_unit_square() {
            "W_{i,j} = [(i − 1)/p, i/p] × [(j − 1)/q, j/q]"
        } else {
            "W_{i,j} = w [(i − 1)/p, i/p] × h [(j − 1)/q, j/q]"
        },
    );
    let (Cell { i, j }, color) = match newest {
        Some(cell) => (cell, drawing.palette.second),
        None => (tiling.seed.cell, drawing.palette.accent),
    };
    let side = |k: u64, parts, axis| {
        let [from, to] = [k - 1, k].map(|k| quantity::of_side(k, parts, lawn, axis));
        format!("[{from}, {to}]")
    };
    let name = tinted(color, format!("W_{{{i},{j}}}"));
    let this = format!(
        "{name} = {} × {}",
        side(i, tiling.p, 0),
        side(j, tiling.q, 1)
    );
    drawing.state(MIRRORED, [cell.into(), this]);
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
    drawing.trace(lawn, [hinge], Swatch::Dashes(color, 2.2), "Mirror");
    // The copy turns over like a page, and rests before the next one starts.
    let turned = (1.0 - ((share * 1.4).min(1.0) * std::f64::consts::PI).cos()) / 2.0;
    // Halfway, each corner is at its foot on the hinge; at twice that distance it is its mirror image.
    let flipped = tiling
        .outline(source)
        .map(|corner| corner.lerp(geometry::nearest_on(hinge, corner), 2.0 * turned));
    drawing.trace(
        lawn,
        sides(flipped),
        Swatch::Line(color, width),
        "Newest copy",
    );
}

fn sides(corners: [Point; 4]) -> [Line; 4] {
    [0, 1, 2, 3].map(|side| Line::new(corners[side], corners[(side + 1) % 4]))
}

fn heading(
    tiling: &Tiling,
    plan: &Plan,
    step: u64,
    lit: Option<(Parallelogram, Mirror)>,
) -> (String, String) {
    let Tiling { p, q, lawn, .. } = *tiling;
    let (unit, [w, h]) = (quantity::unit(lawn), lawn.sides());
    let first = sentences::cell_name(tiling.seed.cell);
    let is_single = p * q == 1;
    match (step, lit) {
        (0, _) if is_single => (
            "Step 1: the lawn is a single cell.".into(),
            "With the slope 1 there is nothing to cut.".into(),
        ),
        (0, _) => (
            format!("Step 1: cut the lawn into ${p} × {q}$ cells."),
            format!(
                "Each is ${}${unit} wide and ${}${unit} high.",
                quantity::of_side(1, p, lawn, 0),
                quantity::of_side(1, q, lawn, 1)
            ),
        ),
        (1, _) => (
            format!("Step 2: draw the parallelogram in {first}."),
            format!(
                "It has a vertex at the start, and sides of slope $±{}$.",
                ratio(p, q) * h / w
            ),
        ),
        (_, Some((source, mirror))) => {
            let line = match mirror {
                Mirror::Upright(i) => format!("x = {}", quantity::of_side(i, p, lawn, 0)),
                Mirror::Level(j) => format!("y = {}", quantity::of_side(j, q, lawn, 1)),
            };
            (
                format!(
                    "Step 3: reflect {} across ${line}$.",
                    sentences::cell_name(source.cell)
                ),
                format!("This is reflection {} of {}.", step - 1, plan.steps() - 1),
            )
        }
        _ => (
            "Every cell holds the same parallelogram, mirrored.".into(),
            match plan.steps() - 1 {
                1 => format!("The one in {first} has been reflected once."),
                times => format!("The one in {first} has been reflected {times} times."),
            },
        ),
    }
}
