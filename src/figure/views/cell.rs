//! One cell enlarged, lettered as in the paper's lemma.

use kurbo::{Line, Point, Vec2};

use crate::document::Document;
use crate::figure::definition::{Definition, Handle, Pick, Proportions, Tab, needs_cells};
use crate::figure::legend::Swatch;
use crate::figure::sheet::fit;
use crate::figure::{Align, Frame, Item, Sheet, Study, Text, stripes::Band, words};
use crate::model::geometry::{self, UNIT_CELL};
use crate::model::number::significant;
use crate::model::{Parallelogram, Start, Tiling, Verdict};

pub const VIEW: Definition = Definition {
    label: "One cell",
    tab: Tab::Proof,
    statement: "Every cell is a mirror image of this one. The middle is never further from the orbit \
                than a corner, so a corner decides $r_{cov}$.",
    obstacle: needs_cells,
    proportions: |study| match &study.orbit.tiling {
        Some(tiling) if study.document.bare => Proportions::Bare(aspect(tiling)),
        // A square leaves room beside the cell for the perpendiculars that end outside it.
        _ => Proportions::Fixed(1.0),
    },
    draw,
    handle: Handle::Anywhere,
    pick,
    ..Definition::USUAL
};

/// A cell that is longer than this many times its breadth is stretched.
const MOST_OBLONG: f64 = 4.0;

fn aspect(tiling: &Tiling) -> f64 {
    (tiling.q as f64 / tiling.p as f64).clamp(MOST_OBLONG.recip(), MOST_OBLONG)
}

/// The lemma's measurements. Points take the cell as the unit square; lengths are the lawn's.
struct Lemma {
    /// From A to PS, and from B to PQ.
    corners: [(Line, f64); 2],
    /// From the centre to PS, and to PQ: half the gap between opposite sides.
    half_gaps: [(Line, f64); 2],
}

impl Lemma {
    fn new(tiling: &Tiling) -> Self {
        let Parallelogram {
            vertices: [bottom, right, _, left],
            ..
        } = tiling.seed;
        let (p, q) = (tiling.p as f64, tiling.q as f64);
        // The perpendicular from a point to the line through `on` that has this normal in the cell.
        let drop = |from: Point, on: Point, normal: Vec2| {
            let (excess, gradient) = (
                normal.dot(from - on),
                Vec2::new(normal.x * p * p, normal.y * q * q),
            );
            (
                Line::new(from, from - gradient * (excess / tiling.m() as f64)),
                excess.abs() / tiling.root_m(),
            )
        };
        let (falling, rising) = (Vec2::new(1.0, 1.0), Vec2::new(1.0, -1.0));
        Self {
            corners: [
                drop(Point::ZERO, left, falling),
                drop(Point::new(1.0, 0.0), right, rising),
            ],
            half_gaps: [
                drop(UNIT_CELL.center(), bottom, falling),
                drop(UNIT_CELL.center(), bottom, rising),
            ],
        }
    }
}

/// Moves P along the bottom of its cell.
fn pick(study: &Study, pick: &Pick<'_>, document: &mut Document) {
    let Some(tiling) = &study.orbit.tiling else {
        return;
    };
    let column = tiling.seed.cell.i - 1;
    let start = tiling.start_within(column..column + 1, column as f64 + pick.at.x);
    document.start = Start::near(start, tiling.p);
}

fn draw(sheet: &mut Sheet, study: &Study) {
    let Some(tiling) = &study.orbit.tiling else {
        return;
    };
    let (palette, weight) = (sheet.palette, sheet.canvas.weight);
    let letters = if sheet.canvas.axes {
        0.0
    } else {
        -16.0 * weight
    };
    let page = if sheet.canvas.bare {
        sheet.canvas.area
    } else {
        sheet.snapped(fit(sheet.room().inflate(letters, letters), aspect(tiling)))
    };
    let frame = Frame {
        page,
        world: UNIT_CELL,
    };
    sheet.frames.push(frame);
    if (aspect(tiling) * tiling.p as f64 / tiling.q as f64 - 1.0).abs() > 1e-9 {
        sheet
            .note("The cell is too thin to read, so it is stretched, and its angles are not true.");
    }
    if tiling.is_singular() {
        sheet.note("At a singular start the parallelogram collapses to a diagonal. The values are those of the limit orbit, not of the path.");
    } else if study.orbit.periodic().is_none() {
        sheet.note("The values are those of the whole orbit, not of its first segments.");
    }
    grass(sheet, &frame, study, tiling);
    let vertices = tiling.seed.vertices;
    sheet.segments(&frame, geometry::edges(&vertices), 2.2, palette.orbit);
    sheet.border(page, 1.4, palette.ink);

    let lemma = Lemma::new(tiling);
    // A and B are the grid vertices i − 1 and i of the bottom side.
    let clearance =
        |corner: usize| &tiling.clearances[(tiling.seed.cell.i as usize - 1 + corner) % 2];
    let decides = |corner: usize| clearance(corner) >= clearance(1 - corner);
    for (corner, (name, (line, length))) in ["d(A, PS)", "d(B, PQ)"]
        .into_iter()
        .zip(lemma.corners)
        .enumerate()
    {
        let (width, color) = if decides(corner) {
            (3.6, palette.second)
        } else {
            (1.8, palette.ink)
        };
        sheet.segments(&frame, [line], width, color);
        let is_covering_radius = decides(corner) && study.orbit.periodic().is_some();
        let ending = if is_covering_radius { " = r_{cov}" } else { "" };
        sheet.key(
            Swatch::Line(color, width),
            format!("${name} ≈ {}{ending}$", significant(length, 4)),
        );
        measure(
            sheet,
            &frame,
            line,
            if is_covering_radius {
                "$r_{cov}$".into()
            } else {
                format!("${}$", significant(length, 3))
            },
            color,
        );
    }
    for (name, (line, length)) in ["d(PS, QR)/2", "d(PQ, RS)/2"]
        .into_iter()
        .zip(lemma.half_gaps)
    {
        // The foot may lie past the end of the side, which is then produced to meet it.
        let [corner, centre, foot] =
            [vertices[0], line.p0, line.p1].map(|point| frame.to_page(point));
        sheet.stroke_page(vec![vec![corner, foot]], 0.9, palette.orbit);
        sheet.dashed_page(&[vec![centre, foot]], 1.5, palette.ink);
        sheet.key(
            Swatch::Dashes(palette.ink, 1.5),
            format!("${name} ≈ {}$", significant(length, 4)),
        );
        measure(
            sheet,
            &frame,
            line,
            format!("${}$", significant(length, 3)),
            palette.ink,
        );
    }
    sheet.marks(&frame, [UNIT_CELL.center()], Swatch::Dot(palette.ink, 2.6));
    angle(sheet, &frame, vertices[0]);
    letter(sheet, &frame, vertices);
    let degrees = (tiling.p as f64).atan2(tiling.q as f64).to_degrees();
    let which = match (decides(0), decides(1)) {
        (true, true) => "all four corners are equally far",
        (true, false) => "the corners $A$ and $C$ are furthest",
        _ => "the corners $B$ and $D$ are furthest",
    };
    sheet.status = Some(Text::markup(format!(
        "In {}, $θ ≈ {degrees:.1}°$ and {which} from the orbit.",
        words::cell_name(tiling.seed.cell)
    )));
}

/// The mown and missed parts, in the cell's own coordinates so that they hold at any slope.
fn grass(sheet: &mut Sheet, frame: &Frame, study: &Study, tiling: &Tiling) {
    let (palette, f) = (sheet.palette, tiling.seed.vertices[0].x);
    sheet.fill_rect(frame, UNIT_CELL, palette.covered);
    if study.orbit.periodic().is_some() && study.verdict() != Some(Verdict::Missed) {
        return;
    }
    let stripes = [Vec2::new(1.0, -1.0), Vec2::new(1.0, 1.0)].map(|normal| {
        let (low, high) = frame.extent(normal);
        let family = crate::model::Family::repeating(normal, [f, -f]);
        let gaps = family.gaps(low, high, study.radius() * tiling.root_m() / normal.hypot());
        frame.stripes(
            normal,
            gaps.into_iter().map(|(from, to)| Band {
                from,
                to,
                weight: 1.0,
            }),
        )
    });
    // Paler than on the lawn, so that the measurements read over it.
    let color = palette.covered.mix(palette.uncovered, 0.55);
    sheet.items.push(Item::Crossing {
        stripes,
        color,
        ground: palette.covered,
    });
    sheet.key(Swatch::Patch(color), "Missed");
}

fn measure(
    sheet: &mut Sheet,
    frame: &Frame,
    line: Line,
    markup: String,
    color: crate::figure::Color,
) {
    let (from, to) = (frame.to_page(line.p0), frame.to_page(line.p1));
    if from.distance(to) > 64.0 * sheet.canvas.weight {
        sheet.tag(markup, from.midpoint(to), frame.page, color);
    }
}

fn angle(sheet: &mut Sheet, frame: &Frame, corner: Point) {
    let (at, weight) = (frame.to_page(corner), sheet.canvas.weight);
    let opening = -frame.page.height().atan2(frame.page.width());
    // The same angle stands on both sides of P; the roomier one is marked.
    let (from, to) = if corner.x <= 0.5 {
        (0.0, opening)
    } else {
        (std::f64::consts::PI, std::f64::consts::PI - opening)
    };
    let radius = (34.0 * weight).min(frame.page.width() / 4.0);
    sheet.stroke_page(
        vec![geometry::arc(at, radius, from, to, 16).collect()],
        1.3,
        sheet.palette.ink,
    );
    let middle = at + Vec2::from_angle(from.midpoint(to)) * (radius + 12.0 * weight);
    sheet.label(
        Text::markup("$θ$"),
        middle,
        Align::Centre,
        15.0,
        sheet.palette.ink,
    );
}

fn letter(sheet: &mut Sheet, frame: &Frame, vertices: [Point; 4]) {
    let (palette, weight) = (sheet.palette, sheet.canvas.weight);
    sheet.marks(frame, vertices, Swatch::Dot(palette.orbit, 3.4));
    sheet.marks(frame, [vertices[0]], Swatch::Dot(palette.accent, 6.0));
    let outward = [(0.0, 1.2), (1.0, 0.0), (0.0, -1.0), (-1.0, 0.0)].map(Vec2::from);
    let diagonal = [(-1.0, 1.0), (1.0, 1.0), (1.0, -1.0), (-1.0, -1.0)].map(Vec2::from);
    let points = vertices
        .into_iter()
        .zip(outward)
        .chain(geometry::corners(UNIT_CELL).into_iter().zip(diagonal));
    // With no margin, the letters go inside.
    let reach = if sheet.canvas.bare { -15.0 } else { 15.0 } * weight;
    for (name, (point, away)) in "PQRSABCD".chars().zip(points) {
        sheet.label(
            Text::markup(format!("${name}$")),
            frame.to_page(point) + away * reach,
            Align::Centre,
            16.0,
            palette.ink,
        );
    }
}
