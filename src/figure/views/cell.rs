//! One cell enlarged, lettered as in the paper's lemma.
//!
//! The cell is ABCD, counted anticlockwise from its lower left corner, and the orbit in it is the
//! parallelogram PQRS, with P on AB. All is computed with the cell as the unit square, so that it holds at
//! any slope: there the sides have the slopes ±1, and P is at f = {pa}.

use kurbo::{Line, Point, Rect, Vec2};

use super::definition::{Definition, Handle, Pick, Proportions, Tab, needs_cells, path_and_grass};
use crate::document::{Document, Layer};
use crate::figure::drawing::fit;
use crate::figure::parts::grass::Paint;
use crate::figure::parts::theorem;
use crate::figure::text::notation::tinted;
use crate::figure::wording::formula::{FormulaStep, Substitution};
use crate::figure::wording::quantity::Quantity;
use crate::figure::wording::{formula, measures};
use crate::figure::{Align, Band, Color, Drawing, Item, PlotArea, Study, Swatch, Text};
use crate::message::{Message, math, msg};
use crate::model::geometry::{self, UNIT_CELL};
use crate::model::number::{Decimal, Rounding, ratio};
use crate::model::{Parallelogram, Radius, Start, Tiling, Verdict};

pub const VIEW: Definition = Definition {
    label: &msg!("cell-label"),
    tab: Tab::Proof,
    subject: &msg!("cell-subject"),
    hint: &msg!("cell-hint"),
    description: &msg!("describe-cell"),
    has_layer: path_and_grass,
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
    let max = (MAX_OBLONG.0 * tiling.lawn.longer() / tiling.lawn.shorter()).min(MAX_OBLONG.1);
    tiling.cell_aspect().clamp(max.recip(), max)
}

/// The lemma's perpendiculars, with the cell as the unit square.
struct Lemma {
    /// From A to PS, and from B to PQ.
    corners: [Line; 2],
    /// From the centre to PS, and to PQ: half the gap between opposite sides.
    half_gaps: [Line; 2],
    /// The lengths on the lawn of those from A and B. The half-gaps are the
    /// same two, the other way round.
    lengths: [Quantity; 2],
    /// Which of those from A and B is the longer; both, if they are equal.
    decides: [bool; 2],
}

impl Lemma {
    fn new(tiling: &Tiling, blade: &Radius) -> Self {
        let Parallelogram {
            vertices: [bottom, right, _, left],
            cell,
        } = tiling.seed;

        // The normals of the sides that fall, and of those that rise.
        let falling = Vec2::new(1.0, 1.0);
        let rising = Vec2::new(1.0, -1.0);
        let drop = |from, on, normal| perpendicular(tiling, from, on, normal);

        // A and B are the grid vertices i − 1 and i of the bottom side.
        let clearance = |corner: usize| &tiling.clearances[(cell.i as usize - 1 + corner) % 2];
        let decides = [0, 1].map(|corner| clearance(corner) >= clearance(1 - corner));
        let length = |corner: usize| {
            let length = tiling.lawn.distance(clearance(corner), tiling.p, tiling.q);
            if decides[corner] {
                measures::needed_decimal(&length, blade)
            } else {
                Quantity::decimal(Decimal::of_root(length.squared(), 4, Rounding::Nearest))
            }
            .on(tiling.lawn)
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
            decides,
        }
    }
}

/// The legend's entry for the distance called `symbol`.
fn legend_name(drawing: &Drawing, symbol: &str, length: &Quantity) -> Message {
    drawing.answer_or(length.equation(symbol), math(symbol))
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

/// The perpendicular `from` a point to the line through `on` that has this `normal` in the cell.
///
/// It is perpendicular on the lawn, where the cell is w/p by h/q. That weights the normal by (p/w)² and (q/h)².
fn perpendicular(tiling: &Tiling, from: Point, on: Point, normal: Vec2) -> Line {
    let weights = tiling.lawn.gradient(tiling.p as f64, tiling.q as f64);
    let gradient = Vec2::new(normal.x * weights.x.powi(2), normal.y * weights.y.powi(2));
    Line::new(
        from,
        from - gradient * (normal.dot(from - on) / weights.hypot2()),
    )
}

/// The plot area, whose world is the cell as the unit square.
fn plot(drawing: &Drawing, tiling: &Tiling) -> PlotArea {
    // The letters stand outside the cell, and need a margin even where there are no axes.
    let letters = if drawing.options.axes {
        0.0
    } else {
        -16.0 * drawing.options.weight
    };
    let page = if drawing.options.bare {
        drawing.options.area
    } else {
        drawing.snapped(fit(
            drawing.room().inflate(letters, letters),
            aspect(tiling),
        ))
    };
    PlotArea {
        page,
        world: UNIT_CELL,
    }
}

fn draw(drawing: &mut Drawing, study: &Study) {
    let Some(tiling) = &study.orbit.tiling else {
        return;
    };
    let palette = drawing.palette;
    let plot = plot(drawing, tiling);
    drawing.targets.plots.push(plot);

    if (aspect(tiling) / tiling.cell_aspect() - 1.0).abs() > 1e-9 {
        drawing.explanation.caveat(msg!("cell-stretched"));
    }
    if tiling.is_singular() {
        drawing.explanation.note(msg!("cell-singular"));
    } else if study.orbit.periodic().is_none() {
        drawing.explanation.note(msg!("cell-whole-orbit"));
    }

    grass(drawing, &plot, study, tiling);
    let vertices = tiling.seed.vertices;
    if !study.hides(Layer::Orbit) {
        drawing
            .painter
            .segments(&plot, geometry::edges(&vertices), 2.2, palette.orbit);
    }
    drawing.painter.border(plot.page, 1.4, palette.ink);

    let lemma = Lemma::new(tiling, &study.document.radius);
    let name = if study.orbit.periodic().is_some() {
        "r_{cov}"
    } else {
        "d"
    };
    let mut labels = Vec::new();
    if !study.hides(Layer::Worst) {
        labels = distances(drawing, &plot, &lemma, vertices[0], name);
    }
    let theta = (!study.hides(Layer::Orbit)).then(|| angle(drawing, &plot, vertices[0]));
    if study.document.answers {
        for label in &labels {
            label.draw(drawing, &plot, theta);
        }
    }

    letter(drawing, &plot, study, vertices);
    explain(drawing, study, tiling, lemma.decides, name);
}

/// The lengths that the lemma compares, where P is at `corner`. The covering radius has this `name`.
fn distances(
    drawing: &mut Drawing,
    plot: &PlotArea,
    lemma: &Lemma,
    corner: Point,
    name: &str,
) -> Vec<LengthLabel> {
    let palette = drawing.palette;
    let sides = [
        (Point::ZERO, palette.accent),
        (Point::new(1.0, 0.0), palette.grass),
    ];
    for (end, color) in sides {
        drawing
            .painter
            .segments(plot, [Line::new(end, corner)], 4.0, color);
    }

    let mut labels = corner_distances(drawing, plot, lemma, name);
    labels.extend(half_gaps(drawing, plot, lemma, corner));
    drawing
        .painter
        .marks(plot, [UNIT_CELL.center()], Swatch::Dot(palette.ink, 2.6));
    labels
}

/// The perpendiculars from A and B. The longer one has this `name`.
fn corner_distances(
    drawing: &mut Drawing,
    plot: &PlotArea,
    lemma: &Lemma,
    name: &str,
) -> Vec<LengthLabel> {
    let palette = drawing.palette;
    let mut labels = Vec::new();
    let symbols = if lemma.decides == [true; 2] && drawing.show_answers {
        ["d(A, PS) = d(B, PQ)"; 2]
    } else {
        ["d(A, PS)", "d(B, PQ)"]
    };

    for (corner, symbol) in symbols.into_iter().enumerate() {
        let line = lemma.corners[corner];
        let length = &lemma.lengths[corner];
        let decides = lemma.decides[corner] && drawing.show_answers;
        let (width, color) = if decides {
            (3.6, palette.second)
        } else {
            (1.8, palette.ink)
        };

        drawing.painter.segments(plot, [line], width, color);
        drawing.explanation.add_to_legend(
            Swatch::Line(color, width),
            legend_name(drawing, symbol, length),
        );
        labels.push(LengthLabel::new(
            line,
            if decides {
                name.into()
            } else {
                length.notation()
            },
            color,
        ));
    }
    labels
}

/// The perpendiculars from the middle to the sides that meet in `corner`.
fn half_gaps(
    drawing: &mut Drawing,
    plot: &PlotArea,
    lemma: &Lemma,
    corner: Point,
) -> Vec<LengthLabel> {
    let palette = drawing.palette;
    let mut labels = Vec::new();
    let kinds = [
        ("d(PS, QR)/2", Swatch::Dashes(palette.ink, 1.5)),
        ("d(PQ, RS)/2", Swatch::Dots(palette.ink, 2.2)),
    ];

    for (((symbol, swatch), line), length) in kinds
        .into_iter()
        .zip(lemma.half_gaps)
        .zip(lemma.lengths.iter().rev())
    {
        // If the foot of the perpendicular lies past the end of the side, the side is extended to meet it.
        let [corner, centre, foot] = [corner, line.p0, line.p1].map(|point| plot.to_page(point));
        drawing
            .painter
            .stroke_page(vec![vec![corner, foot]], 0.9, palette.orbit);
        let key = legend_name(drawing, symbol, length);
        drawing.draw_with_legend(swatch, key, |drawing| {
            drawing.painter.runs_page(vec![vec![centre, foot]], swatch);
        });
        labels.push(LengthLabel::new(line, length.notation(), palette.ink));
    }
    labels
}

/// Says which corners are furthest from the orbit, which are those that `decides` names.
fn explain(drawing: &mut Drawing, study: &Study, tiling: &Tiling, decides: [bool; 2], name: &str) {
    let headline = match decides {
        [true, true] => msg!("cell-all-corners"),
        [true, false] => msg!("cell-corners-a-c"),
        _ => msg!("cell-corners-b-d"),
    };
    let this_cell = msg!(
        "cell-detail",
        cell = measures::cell_name(tiling.seed.cell),
        angle = measures::heading(&study.orbit).equation("θ")
    );
    let others = (tiling.p * tiling.q > 1).then_some(msg!("cell-others"));
    drawing.explanation.set_header(
        headline,
        Message::paragraph([this_cell].into_iter().chain(others)),
    );

    state_lemma(drawing, study, tiling, name);
}

/// The lemma's formula for the greater distance, which has this `name`, with the study's numbers put in.
fn state_lemma(drawing: &mut Drawing, study: &Study, tiling: &Tiling, name: &str) {
    let palette = drawing.palette;
    let p = tiling.p;
    let q = tiling.q;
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
        formula::operand(&numbers.put(&(h * ratio(p, 1))))
    };
    let sine = format!("{rise}/{}", numbers.root(tiling.lawn, p, q));

    let larger = |left: &str, right: &str| {
        let (left, right) = (tinted(palette.accent, left), tinted(palette.grass, right));
        format!("max({left}, {right})")
    };
    drawing.explanation.add_statement([msg!("cell-statement")]);
    drawing.explanation.formula = vec![
        FormulaStep::of(tinted(palette.second, name))
            .equals(format!("{} sin θ", larger("|AP|", "|BP|"))),
        numbers.step(format!("{} {sine}", larger(&left, &right))),
        theorem::needed_step(&radius, study),
    ];
    drawing.explanation.exact = Some(radius.to_string());
}

/// The mown and missed parts, in the cell's own coordinates so that they hold at any slope.
fn grass(drawing: &mut Drawing, plot: &PlotArea, study: &Study, tiling: &Tiling) {
    let paint = Paint::of(&drawing.palette, study);
    let f = tiling.seed.vertices[0].x;
    drawing.painter.fill_rect(plot, UNIT_CELL, paint.mown);
    if study.hides(Layer::Uncovered) {
        return;
    }

    // Paler than on the lawn, so that the measurements read over it.
    let color = paint.mown.mix(paint.missed, 0.55);
    drawing.add_to_legend_if(false, Swatch::Patch(color), msg!("legend-missed"));
    if study.orbit.periodic().is_some() && study.verdict() != Some(Verdict::Missed) {
        return;
    }

    let stripes = [Vec2::new(1.0, -1.0), Vec2::new(1.0, 1.0)].map(|normal| {
        let (low, high) = plot.extent(normal);
        let family = crate::model::Family::repeating(normal, [f, -f]);
        // A step of r across these lines on the lawn changes `normal`·x by rD/(wh).
        let gaps = family.gaps(
            low,
            high,
            study.radius() * tiling.density() / normal.hypot(),
        );
        plot.stripes(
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

    drawing.painter.items.push(Item::Crossing {
        stripes,
        color,
        ground: paint.mown,
    });
    drawing
        .explanation
        .add_to_legend(Swatch::Patch(color), msg!("legend-missed"));
}

/// The length of a line, to be written beside it.
struct LengthLabel {
    line: Line,
    text: Message,
    color: Color,
}

impl LengthLabel {
    fn new(line: Line, formula: String, color: Color) -> Self {
        Self {
            line,
            text: math(formula),
            color,
        }
    }

    /// Draws it at the first place that is clear of the other labels and of `theta`. If there is none, or
    /// the line is short, the legend alone gives the length.
    fn draw(&self, drawing: &mut Drawing, plot: &PlotArea, theta: Option<Rect>) {
        let from = plot.to_page(self.line.p0);
        let to = plot.to_page(self.line.p1);
        let weight = drawing.options.weight;
        if from.distance(to) <= 64.0 * weight {
            return;
        }

        let across = (to - from).normalize().turn_90();
        let above = across * -across.y.signum();
        // A label is wider than it is high, so it stands further from a steep line than from a flat one.
        let offset = above * (13.0 + 24.0 * above.x.abs()) * weight;
        let mut places = [0.5, 0.25, 0.75]
            .into_iter()
            .flat_map(|share| [offset, -offset].map(|offset| from.lerp(to, share) + offset));

        let is_clear = |at: &Point| {
            let place = drawing.painter.tag_place(&self.text, *at, plot.page);
            drawing
                .painter
                .tag_places()
                .chain(theta)
                .all(|taken| !taken.overlaps(place))
        };
        if let Some(at) = places.find(is_clear) {
            drawing.painter.tag(&self.text, at, plot.page, self.color);
        }
    }
}

/// The angle θ that the orbit makes with the bottom side at `corner`. Returns the place of its letter.
fn angle(drawing: &mut Drawing, plot: &PlotArea, corner: Point) -> Rect {
    let at = plot.to_page(corner);
    let weight = drawing.options.weight;

    // The sides of the parallelogram are parallel to the diagonals of the cell, however it is stretched.
    let opening = -plot.page.height().atan2(plot.page.width());
    // The same angle stands on both sides of P; the roomier one is marked.
    let (from, to) = if corner.x <= 0.5 {
        (0.0, opening)
    } else {
        (std::f64::consts::PI, std::f64::consts::PI - opening)
    };

    let radius = (34.0 * weight).min(plot.page.width() / 4.0);
    drawing.painter.stroke_page(
        vec![geometry::arc(at, radius, from, to, 16).collect()],
        1.3,
        drawing.palette.ink,
    );

    let middle = at + Vec2::from_angle(from.midpoint(to)) * (radius + 12.0 * weight);
    drawing.painter.label(
        &Text::math("θ"),
        middle,
        Align::Centre,
        15.0,
        drawing.palette.ink,
    );
    Rect::from_center_size(middle, (14.0 * weight, 18.0 * weight))
}

/// Names the vertices of the parallelogram and the corners of the cell, each pushed outward.
fn letter(drawing: &mut Drawing, plot: &PlotArea, study: &Study, vertices: [Point; 4]) {
    let palette = drawing.palette;
    let weight = drawing.options.weight;
    let has_orbit = !study.hides(Layer::Orbit);
    if has_orbit {
        let dot = Swatch::Dot(palette.orbit, 3.4);
        drawing.painter.marks(plot, vertices, dot);
    }
    if !study.hides(Layer::Start) {
        let dot = Swatch::Dot(palette.accent, 6.0);
        drawing.painter.marks(plot, [vertices[0]], dot);
    }

    let outward = [(0.0, 1.2), (1.0, 0.0), (0.0, -1.0), (-1.0, 0.0)].map(Vec2::from);
    let diagonal = [(-1.0, 1.0), (1.0, 1.0), (1.0, -1.0), (-1.0, -1.0)].map(Vec2::from);
    let points = vertices
        .into_iter()
        .zip(outward)
        .chain(geometry::corners(UNIT_CELL).into_iter().zip(diagonal));
    // With no margin, the letters go inside.
    let reach = if drawing.options.bare { -15.0 } else { 15.0 } * weight;
    let letters = "PQRSABCD".chars().zip(points);
    for (name, (point, away)) in letters.skip(if has_orbit { 0 } else { vertices.len() }) {
        drawing.painter.label(
            &Text::math(name.to_string()),
            plot.to_page(point) + away * reach,
            Align::Centre,
            16.0,
            palette.ink,
        );
    }
}
