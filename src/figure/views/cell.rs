//! One cell enlarged, lettered as in the paper's lemma.
//!
//! The cell is ABCD, counted anticlockwise from its lower left corner, and the orbit in it is the
//! parallelogram PQRS, with P on AB. All is computed with the cell as the unit square, so that it holds at
//! any slope: there the sides have the slopes ±1, and P is at f = {pa}.

use kurbo::{Line, Point, Vec2};

use super::definition::{Definition, Handle, Pick, Proportions, Tab, needs_cells};
use crate::document::Document;
use crate::figure::drawing::fit;
use crate::figure::text::notation::tinted;
use crate::figure::wording::quantity::{self, Substitution, bare};
use crate::figure::wording::sentences;
use crate::figure::{Align, Band, Color, Drawing, Item, PlotArea, Study, Swatch, Text};
use crate::model::geometry::{self, UNIT_CELL};
use crate::model::number::{Decimal, Rounding, ratio};
use crate::model::{Parallelogram, Radius, Start, Tiling, Verdict};

pub const VIEW: Definition = Definition {
    label: "One cell",
    tab: Tab::Proof,
    subject: "One cell, with the distances from its corners and its middle to the orbit.",
    hint: "Click or drag to move $P$.",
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

/// A cell that is longer than this many times its breadth is stretched. On a long lawn even a plain slope
/// has long cells, so there the limit rises with the lawn's own proportions, up to the second.
const MAX_OBLONG: (f64, f64) = (4.0, 13.0);

fn aspect(tiling: &Tiling) -> f64 {
    let most = (MAX_OBLONG.0 * tiling.lawn.longer() / tiling.lawn.shorter()).min(MAX_OBLONG.1);
    tiling.cell_aspect().clamp(most.recip(), most)
}

/// The lemma's perpendiculars, with the cell as the unit square.
struct Lemma {
    /// From A to PS, and from B to PQ.
    corners: [Line; 2],
    /// From the centre to PS, and to PQ: half the gap between opposite sides.
    half_gaps: [Line; 2],
    /// The lengths on the lawn of those from A and B, each with its relation. The half-gaps are the
    /// same two, the other way round.
    lengths: [String; 2],
    /// Which of those from A and B is the longer; both, if they are equal.
    decides: [bool; 2],
    unit: String,
}

impl Lemma {
    /// The legend's words for a distance.
    fn key(&self, drawing: &Drawing, symbol: &str, length: &str) -> String {
        drawing.told(
            format!("${symbol} {length}${}", self.unit),
            &format!("${symbol}$"),
        )
    }

    fn new(tiling: &Tiling, blade: &Radius) -> Self {
        let Parallelogram {
            vertices: [bottom, right, _, left],
            cell,
        } = tiling.seed;
        let weights = tiling.lawn.gradient(tiling.p as f64, tiling.q as f64);
        // The perpendicular from a point to the line through `on` that has this normal in the cell. It
        // is perpendicular on the lawn, where the cell is w/p by h/q, which weights the normal by (p/w)² and (q/h)².
        let drop = |from: Point, on: Point, normal: Vec2| {
            let gradient = Vec2::new(normal.x * weights.x.powi(2), normal.y * weights.y.powi(2));
            Line::new(
                from,
                from - gradient * (normal.dot(from - on) / weights.hypot2()),
            )
        };
        let (falling, rising) = (Vec2::new(1.0, 1.0), Vec2::new(1.0, -1.0));
        // A and B are the grid vertices i − 1 and i of the bottom side.
        let clearance = |corner: usize| &tiling.clearances[(cell.i as usize - 1 + corner) % 2];
        let decides = [0, 1].map(|corner| clearance(corner) >= clearance(1 - corner));
        let length = |corner: usize| {
            let length = tiling.lawn.distance(clearance(corner), tiling.p, tiling.q);
            if decides[corner] {
                quantity::needed_decimal(&length, blade)
            } else {
                Decimal::of_root(length.squared(), 4, Rounding::Nearest).with_relation()
            }
        };
        Self {
            corners: [
                drop(Point::ZERO, left, falling),
                drop(Point::new(1.0, 0.0), right, rising),
            ],
            half_gaps: [
                drop(UNIT_CELL.center(), bottom, falling),
                drop(UNIT_CELL.center(), bottom, rising),
            ],
            lengths: [0, 1].map(length),
            unit: quantity::unit(tiling.lawn),
            decides,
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

fn draw(drawing: &mut Drawing, study: &Study) {
    let Some(tiling) = &study.orbit.tiling else {
        return;
    };
    let (palette, weight) = (drawing.palette, drawing.canvas.weight);
    // The letters stand outside the cell, and need a margin even where there are no axes.
    let letters = if drawing.canvas.axes {
        0.0
    } else {
        -16.0 * weight
    };
    let page = if drawing.canvas.bare {
        drawing.canvas.area
    } else {
        drawing.snapped(fit(
            drawing.room().inflate(letters, letters),
            aspect(tiling),
        ))
    };
    let frame = PlotArea {
        page,
        world: UNIT_CELL,
    };
    drawing.frames.push(frame);
    if (aspect(tiling) / tiling.cell_aspect() - 1.0).abs() > 1e-9 {
        drawing.caveat(
            "The cell is too thin to read, so it is stretched, and its angles are not true.",
        );
    }
    if tiling.is_singular() {
        drawing.note("At a singular start the parallelogram collapses to a diagonal. The values are those of the limit orbit, not of the path.");
    } else if study.orbit.periodic().is_none() {
        drawing.note("The values are those of the whole orbit, not of its first segments.");
    }
    grass(drawing, &frame, study, tiling);
    let vertices = tiling.seed.vertices;
    drawing.segments(&frame, geometry::edges(&vertices), 2.2, palette.orbit);
    drawing.border(page, 1.4, palette.ink);

    let lemma = Lemma::new(tiling, &study.document.radius);
    let sides = [
        (Point::ZERO, palette.accent),
        (Point::new(1.0, 0.0), palette.grass),
    ];
    for (corner, color) in sides {
        drawing.segments(&frame, [Line::new(corner, vertices[0])], 4.0, color);
    }
    let name = if study.orbit.periodic().is_some() {
        "r_{cov}"
    } else {
        "d"
    };
    corner_distances(drawing, &frame, &lemma, name);
    half_gaps(drawing, &frame, &lemma, vertices[0]);
    drawing.marks(&frame, [UNIT_CELL.center()], Swatch::Dot(palette.ink, 2.6));
    angle(drawing, &frame, vertices[0]);
    letter(drawing, &frame, vertices);
    say(drawing, study, tiling, lemma.decides, name);
}

/// The perpendiculars from A and B. The longer one has this `name`.
fn corner_distances(drawing: &mut Drawing, frame: &PlotArea, lemma: &Lemma, name: &str) {
    let palette = drawing.palette;
    let symbols = if lemma.decides == [true; 2] && drawing.show_answers {
        ["d(A, PS) = d(B, PQ)"; 2]
    } else {
        ["d(A, PS)", "d(B, PQ)"]
    };
    for (corner, symbol) in symbols.into_iter().enumerate() {
        let (line, length, decides) = (
            lemma.corners[corner],
            &lemma.lengths[corner],
            lemma.decides[corner],
        );
        let (width, color) = if decides {
            (3.6, palette.second)
        } else {
            (1.8, palette.ink)
        };
        drawing.segments(frame, [line], width, color);
        drawing.key(
            Swatch::Line(color, width),
            lemma.key(drawing, symbol, length),
        );
        measure(
            drawing,
            frame,
            line,
            if decides { name } else { bare(length) },
            color,
        );
    }
}

/// The perpendiculars from the middle to the sides that meet in `corner`.
fn half_gaps(drawing: &mut Drawing, frame: &PlotArea, lemma: &Lemma, corner: Point) {
    let palette = drawing.palette;
    let kinds = [
        ("d(PS, QR)/2", Swatch::Dashes(palette.ink, 1.5)),
        ("d(PQ, RS)/2", Swatch::Dots(palette.ink, 2.2)),
    ];
    for (((symbol, swatch), line), length) in kinds
        .into_iter()
        .zip(lemma.half_gaps)
        .zip(lemma.lengths.iter().rev())
    {
        // The foot may lie past the end of the side, which is then produced to meet it.
        let [corner, centre, foot] = [corner, line.p0, line.p1].map(|point| frame.to_page(point));
        drawing.stroke_page(vec![vec![corner, foot]], 0.9, palette.orbit);
        let key = lemma.key(drawing, symbol, length);
        drawing.keyed(swatch, key, |drawing| {
            drawing.runs_page(vec![vec![centre, foot]], swatch);
        });
        measure(drawing, frame, line, bare(length), palette.ink);
    }
}

fn say(drawing: &mut Drawing, study: &Study, tiling: &Tiling, decides: [bool; 2], name: &str) {
    let (palette, p, q) = (drawing.palette, tiling.p, tiling.q);
    let headline = match decides {
        [true, true] => "All four corners are equally far from the orbit.",
        [true, false] => "The corners $A$ and $C$ are furthest from the orbit.",
        _ => "The corners $B$ and $D$ are furthest from the orbit.",
    };
    let degrees = quantity::heading(&study.orbit);
    let cell = sentences::cell_name(tiling.seed.cell);
    let others = if p * q == 1 {
        ""
    } else {
        " Every cell is a mirror image of it."
    };
    drawing.head(
        headline,
        format!("This is {cell}, where $θ {degrees}$.{others}"),
    );
    let part = study.document.start.split(p).1;
    let rest = ratio(1, 1) - &part;
    let radius = tiling.lawn.distance((&part).max(&rest), p, q);
    let [w, h] = tiling.lawn.sides();
    let mut numbers = Substitution::default();
    // |AP| = fw/p, and the distance from A to PS is |AP| sin θ, with sin θ = ph/D.
    let [left, right] = [part, rest].map(|share| numbers.put(&(share * &w / ratio(p, 1))));
    let rise = if tiling.lawn.is_unit_square() {
        p.to_string()
    } else {
        quantity::operand(&numbers.put(&(h * ratio(p, 1))))
    };
    let sine = format!("{rise}/{}", numbers.root(tiling.lawn, p, q));
    let larger = |left: &str, right: &str| {
        format!(
            "max({}, {})",
            tinted(palette.accent, left),
            tinted(palette.grass, right)
        )
    };
    drawing.state(
        "The middle of a cell is never further from the orbit than a corner, so a corner decides.",
        [
            format!(
                "{} = {} sin θ",
                tinted(palette.second, name),
                larger("|AP|", "|BP|")
            ),
            numbers.step(&format!("{} {sine}", larger(&left, &right))),
            quantity::needed(&radius, &study.document.radius),
        ],
    );
    drawing.explanation.exact = Some(radius.to_string());
}

/// The mown and missed parts, in the cell's own coordinates so that they hold at any slope.
fn grass(drawing: &mut Drawing, frame: &PlotArea, study: &Study, tiling: &Tiling) {
    let (palette, f) = (drawing.palette, tiling.seed.vertices[0].x);
    drawing.fill_rect(frame, UNIT_CELL, palette.covered);
    // Paler than on the lawn, so that the measurements read over it.
    let color = palette.covered.mix(palette.uncovered, 0.55);
    drawing.key_if(false, Swatch::Patch(color), "Missed");
    if study.orbit.periodic().is_some() && study.verdict() != Some(Verdict::Missed) {
        return;
    }
    let stripes = [Vec2::new(1.0, -1.0), Vec2::new(1.0, 1.0)].map(|normal| {
        let (low, high) = frame.extent(normal);
        let family = crate::model::Family::repeating(normal, [f, -f]);
        // A step of r across these lines on the lawn changes `normal`·x by rD/(wh).
        let gaps = family.gaps(
            low,
            high,
            study.radius() * tiling.density() / normal.hypot(),
        );
        frame.stripes(
            normal,
            gaps.into_iter().map(|(from, to)| Band {
                from,
                to,
                weight: 1.0,
            }),
        )
    });
    if stripes.iter().any(|stripes| stripes.bands.is_empty()) {
        return;
    }
    drawing.items.push(Item::Crossing {
        stripes,
        color,
        ground: palette.covered,
    });
    drawing.key(Swatch::Patch(color), "Missed");
}

/// Labels a line that is long enough, beside its middle.
fn measure(drawing: &mut Drawing, frame: &PlotArea, line: Line, formula: &str, color: Color) {
    let (from, to, weight) = (
        frame.to_page(line.p0),
        frame.to_page(line.p1),
        drawing.canvas.weight,
    );
    if drawing.show_answers && from.distance(to) > 64.0 * weight {
        let across = (to - from).normalize().turn_90();
        let above = across * -across.y.signum();
        // A label is wider than it is high, so it stands further from a steep line than from a flat one.
        let at = from.midpoint(to) + above * (13.0 + 24.0 * above.x.abs()) * weight;
        drawing.tag(format!("${formula}$"), at, frame.page, color);
    }
}

/// The angle θ that the orbit makes with the bottom side at `corner`.
fn angle(drawing: &mut Drawing, frame: &PlotArea, corner: Point) {
    let (at, weight) = (frame.to_page(corner), drawing.canvas.weight);
    // The sides of the parallelogram run along the diagonals of the cell, however it is stretched.
    let opening = -frame.page.height().atan2(frame.page.width());
    // The same angle stands on both sides of P; the roomier one is marked.
    let (from, to) = if corner.x <= 0.5 {
        (0.0, opening)
    } else {
        (std::f64::consts::PI, std::f64::consts::PI - opening)
    };
    let radius = (34.0 * weight).min(frame.page.width() / 4.0);
    drawing.stroke_page(
        vec![geometry::arc(at, radius, from, to, 16).collect()],
        1.3,
        drawing.palette.ink,
    );
    let middle = at + Vec2::from_angle(from.midpoint(to)) * (radius + 12.0 * weight);
    drawing.label(
        &Text::markup("$θ$"),
        middle,
        Align::Centre,
        15.0,
        drawing.palette.ink,
    );
}

/// Names the vertices of the parallelogram and the corners of the cell, each pushed outward.
fn letter(drawing: &mut Drawing, frame: &PlotArea, vertices: [Point; 4]) {
    let (palette, weight) = (drawing.palette, drawing.canvas.weight);
    drawing.marks(frame, vertices, Swatch::Dot(palette.orbit, 3.4));
    drawing.marks(frame, [vertices[0]], Swatch::Dot(palette.accent, 6.0));
    let outward = [(0.0, 1.2), (1.0, 0.0), (0.0, -1.0), (-1.0, 0.0)].map(Vec2::from);
    let diagonal = [(-1.0, 1.0), (1.0, 1.0), (1.0, -1.0), (-1.0, -1.0)].map(Vec2::from);
    let points = vertices
        .into_iter()
        .zip(outward)
        .chain(geometry::corners(UNIT_CELL).into_iter().zip(diagonal));
    // With no margin, the letters go inside.
    let reach = if drawing.canvas.bare { -15.0 } else { 15.0 } * weight;
    for (name, (point, away)) in "PQRSABCD".chars().zip(points) {
        drawing.label(
            &Text::markup(format!("${name}$")),
            frame.to_page(point) + away * reach,
            Align::Centre,
            16.0,
            palette.ink,
        );
    }
}
