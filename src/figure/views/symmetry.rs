//! The paper's Figure 2: the bounces on the bottom side, and the segments that close a parallelogram.
//!
//! Both plot areas count in cells, so that they hold at any slope: `W_{i,1}` is [i − 1, i] × [0, 1].

use std::cmp::Ordering;
use std::ops::RangeInclusive;

use kurbo::{Line, Point, Rect, Vec2};

use super::definition::{Definition, Handle, Pick, Proportions, Tab, Uses, needs_cells};
use crate::document::{Document, Layer};
use crate::figure::drawing::{MarkArea, fit};
use crate::figure::parts::grass::Paint;
use crate::figure::text::notation::tinted;
use crate::figure::wording::formula::{FormulaStep, Substitution};
use crate::figure::wording::{formula, measures};
use crate::figure::{Align, Color, Drawing, PlotArea, Study, Swatch, Text, Timeline};
use crate::message::{Message, math, msg};
use crate::model::number::ratio;
use crate::model::{Cell, Tiling, geometry};

pub const VIEW: Definition = Definition {
    label: &msg!("symmetry-label"),
    tab: Tab::Proof,
    subject: &msg!("symmetry-subject"),
    hint: &msg!("symmetry-hint"),
    description: &msg!("describe-symmetry"),
    uses: Uses::Orbit,
    has_layer: |layer| matches!(layer, Layer::Orbit | Layer::Covered),
    obstacle: |study| {
        let is_singular = study.orbit.tiling.as_ref().is_some_and(Tiling::is_singular);
        let singular = msg!("symmetry-singular");
        needs_cells(study).or(is_singular.then_some(singular))
    },
    proportions: |_| Proportions::Fixed(1.12),
    draw,
    handle: Handle::Click,
    pick,
    timeline: |study| Some(Timeline::Steps(study.orbit.tiling.as_ref()?.p)),
    ..Definition::USUAL
};

/// The most subintervals that the bottom side shows at a time.
const MAX_COLUMNS: u64 = 12;
/// The height of the bottom side's band, in page units.
const BAND: f64 = 34.0;
/// The gap under it.
const GAP: f64 = 52.0;
/// How many cells high the enlarged part is. The segments run on past the parallelogram's top.
const HEIGHT: f64 = 1.42;
/// A cell's width ÷ height is kept within these, and stretched if it is not.
const CELL_SHAPES: (f64, f64) = (0.6, 1.2);

/// With more columns than this, their numbers are too long for labels, which then count from i.
const MAX_NUMBERED: u64 = 999;

/// What the column or grid line `index` is called in a label.
fn called(index: u64, i: u64, p: u64) -> String {
    match index.cmp(&i) {
        _ if p <= MAX_NUMBERED => index.to_string(),
        Ordering::Equal => "i".into(),
        Ordering::Less => format!("i−{}", i - index),
        Ordering::Greater => format!("i+{}", index - i),
    }
}

/// The column i that the document's progress chooses.
fn chosen(study: &Study, p: u64) -> u64 {
    ((study.document.progress() * p as f64 - 1e-6).ceil() as u64).clamp(1, p)
}

fn pick(study: &Study, pick: &Pick<'_>, document: &mut Document) {
    if let Some(tiling) = &study.orbit.tiling {
        let i = (pick.at.x.ceil() as u64).clamp(1, tiling.p);
        document.progress = Some(i as f64 / tiling.p as f64);
    }
}

/// `count` columns with `i` as near their middle as the lawn allows.
fn around(i: u64, count: u64, p: u64) -> RangeInclusive<u64> {
    let count = count.min(p);
    let first = i.saturating_sub(count / 2).clamp(1, p - count + 1);
    first..=first + count - 1
}

/// Some columns of cells, up to this height.
fn world(columns: &RangeInclusive<u64>, height: f64) -> Rect {
    Rect::new(
        (columns.start() - 1) as f64,
        0.0,
        *columns.end() as f64,
        height,
    )
}

/// The parallelogram's vertices in a cell: on its bottom, right, top and left sides.
fn vertices(tiling: &Tiling, i: u64, j: u64) -> [Point; 4] {
    let corner = Vec2::new((i - 1) as f64, (j - 1) as f64);
    tiling
        .seed
        .carried_to(Cell { i, j })
        .vertices
        .map(|vertex| vertex + corner)
}

/// Marks the bounces in some columns. The start is even, and parity alternates from there.
fn bounces(drawing: &mut Drawing, plot: &PlotArea, tiling: &Tiling, columns: &RangeInclusive<u64>) {
    let ink = drawing.palette.ink;
    for (parity, swatch, name) in [
        (0, Swatch::Dot(ink, 4.5), msg!("legend-even-bounce")),
        (1, Swatch::Hole(ink, 4.5), msg!("legend-odd-bounce")),
    ] {
        let alike = columns
            .clone()
            .filter(|i| (i + tiling.seed.cell.i) % 2 == parity);
        drawing.mark(plot, alike.map(|i| vertices(tiling, i, 1)[0]), swatch, name);
    }
}

/// Writes a formula under each of some points of a plot area's bottom side, unless they would run together.
fn label_below(
    drawing: &mut Drawing,
    plot: &PlotArea,
    labels: Vec<(f64, String)>,
    depth: f64,
    color: Color,
) {
    /// The size of their type.
    const SIZE: f64 = 13.5;

    let weight = drawing.options.weight;

    // A label moves right until it clears the one before, which ends at `free`.
    let mut free = f64::NEG_INFINITY;
    for (x, formula) in labels {
        let text = Text::math(formula);
        let x = plot.to_page(Point::new(x, 0.0)).x;
        let half = text.width(SIZE * weight) / 2.0;
        let room = drawing.options.area.inflate(-half, 0.0);
        let x = x.min(room.x1).max(room.x0).max(free + half);
        if x <= room.x1 && (x - plot.page.x1) < half + 1.0 {
            free = x + half + 5.0 * weight;
            drawing.painter.label(
                &text,
                Point::new(x, plot.page.y1 + depth * weight),
                Align::Centre,
                SIZE,
                color,
            );
        }
    }
}

/// The plot areas of the `wide` band along the bottom side, and of the `near` cells, which are enlarged under it.
fn plots(
    drawing: &Drawing,
    tiling: &Tiling,
    wide: &RangeInclusive<u64>,
    near: &RangeInclusive<u64>,
) -> [PlotArea; 2] {
    let weight = drawing.options.weight;
    let room = drawing.room();
    let band = PlotArea {
        page: drawing
            .snapped(room.with_size((room.width(), (BAND * weight).min(room.height() / 8.0)))),
        world: world(wide, 1.0),
    };

    // The labels under the last plot area need the room that axes would have.
    let below = if drawing.options.axes {
        0.0
    } else {
        30.0 * weight
    };
    let shape = cell_shape(tiling);
    let height = if tiling.q == 1 { 1.0 } else { HEIGHT };
    let world = world(near, height);
    let top = band.page.y1 + (GAP * weight).min(room.height() / 5.0);
    let page = fit(
        Rect {
            y0: top,
            y1: (room.y1 - below).max(top + 1.0),
            ..room
        },
        world.width() * shape / height,
    );
    let plot = PlotArea {
        page: drawing.snapped(page),
        world,
    };
    [band, plot]
}

/// The width ÷ height with which a cell is drawn.
fn cell_shape(tiling: &Tiling) -> f64 {
    tiling.cell_aspect().clamp(CELL_SHAPES.0, CELL_SHAPES.1)
}

fn draw(drawing: &mut Drawing, study: &Study) {
    let Some(tiling) = &study.orbit.tiling else {
        return;
    };
    let p = tiling.p;
    let i = chosen(study, p);
    let wide = around(i, MAX_COLUMNS, p);
    let near = around(i, 3, p);
    let [band, plot] = plots(drawing, tiling, &wide, &near);
    drawing.targets.plots.extend([band, plot]);

    // Marks are in the lawn's unit, as the numbers under the cells are.
    let from = tiling.grid_point(plot.world.x0, plot.world.y0);
    let to = tiling.grid_point(plot.world.x1, plot.world.y1);
    drawing.targets.mark_areas.push(MarkArea {
        plot: PlotArea {
            world: Rect::from_points(from, to),
            ..plot
        },
        part: 0,
        case: None,
        markers: Vec::new(),
    });

    if p > MAX_COLUMNS {
        drawing
            .explanation
            .note(msg!("symmetry-band", shown = MAX_COLUMNS, all = p));
    }
    if (cell_shape(tiling) - tiling.cell_aspect()).abs() > 1e-9 {
        drawing.explanation.caveat(msg!("symmetry-stretched"));
    }
    if study.orbit.periodic().is_none() {
        drawing.explanation.caveat(msg!("symmetry-whole-orbit"));
    }

    let ground = Paint::of(&drawing.palette, study).mown;
    drawing.painter.fill_rect(&band, band.world, ground);
    drawing.painter.fill_rect(&plot, plot.world, ground);
    draw_band(drawing, &band, &plot, tiling, &wide, i);
    draw_cells(drawing, &plot, tiling, &near, i, !study.hides(Layer::Orbit));
    explain(drawing, study, tiling, i);
}

/// The bottom side with its subintervals, and the funnel from there down to the enlarged cells.
fn draw_band(
    drawing: &mut Drawing,
    band: &PlotArea,
    enlarged: &PlotArea,
    tiling: &Tiling,
    columns: &RangeInclusive<u64>,
    i: u64,
) {
    let palette = drawing.palette;
    let [left, right] =
        [enlarged.world.x0, enlarged.world.x1].map(|x| band.to_page(Point::new(x, 0.0)));
    let Rect { x0, x1, y0, .. } = enlarged.page;
    drawing.painter.fill_page(
        [vec![left, right, Point::new(x1, y0), Point::new(x0, y0)]],
        palette.paper.mix(palette.muted, 0.07),
    );

    drawing.painter.fill_rect(
        band,
        world(&(i..=i), 1.0),
        palette.paper.mix(palette.accent, 0.24),
    );

    let walls =
        (columns.start() - 1..=*columns.end()).map(|x| Line::new((x as f64, 0.0), (x as f64, 1.0)));
    drawing.painter.segments(band, walls, 0.9, palette.muted);
    drawing.painter.line(
        band,
        &[band.world.origin(), Point::new(band.world.x1, 0.0)],
        1.8,
        palette.ink,
    );
    bounces(drawing, band, tiling, columns);

    // The bounces are named if the longest name fits.
    let name = |i: u64| format!("h_{{{i}}}");
    let widest = Text::math(name(*columns.end())).width(13.5 * drawing.options.weight);
    if widest * 1.3 < band.scale().x {
        for i in columns.clone() {
            let at = band.to_page(Point::new(i as f64 - 0.5, 0.58));
            drawing
                .painter
                .label(&Text::math(name(i)), at, Align::Centre, 13.5, palette.ink);
        }
    }
}

/// One of the four segments that close the parallelogram.
struct ClosingSegment {
    /// Its side of the lawn, its bounce's number and its slope's sign, as in `B,3,+`.
    name: String,
    /// From its bounce to the top of the plot area.
    line: Line,
    color: Color,
}

impl ClosingSegment {
    /// Counted in cells, every segment of the orbit has the `slope` 1 or −1.
    fn new(side: char, number: &str, from: Point, slope: f64, color: Color) -> Self {
        let sign = if slope > 0.0 { '+' } else { '−' };
        Self {
            name: format!("{side},{number},{sign}"),
            line: Line::new(from, from + Vec2::new(slope, 1.0) * HEIGHT),
            color,
        }
    }
}

/// The segments from the bounce hᵢ, and those from its neighbours. At an end of the bottom side, a
/// segment from the first bounce up the wall stands in for the missing one.
fn segments(drawing: &Drawing, tiling: &Tiling, i: u64) -> [ClosingSegment; 4] {
    let [bottom, right, _, left] = vertices(tiling, i, 1);
    let own = drawing.palette.accent;
    let other = drawing.palette.second;
    let segment = |side: char, index: u64, from: Point, slope: f64, color| {
        let number = if side == 'B' {
            called(index, i, tiling.p)
        } else {
            index.to_string()
        };
        ClosingSegment::new(side, &number, from, slope, color)
    };

    let before = if i == 1 {
        segment('L', 1, left, 1.0, other)
    } else {
        segment('B', i - 1, vertices(tiling, i - 1, 1)[0], 1.0, other)
    };
    let after = if i == tiling.p {
        segment('R', 1, right, -1.0, other)
    } else {
        segment('B', i + 1, vertices(tiling, i + 1, 1)[0], -1.0, other)
    };

    [
        segment('B', i, bottom, -1.0, own),
        segment('B', i, bottom, 1.0, own),
        before,
        after,
    ]
}

/// The enlarged cells of these `columns`, with the parallelogram of column `i` and the four segments that close it.
fn draw_cells(
    drawing: &mut Drawing,
    plot: &PlotArea,
    tiling: &Tiling,
    columns: &RangeInclusive<u64>,
    i: u64,
    has_orbit: bool,
) {
    let palette = drawing.palette;
    let Rect { x0, x1, y1, .. } = plot.world;
    let corners = vertices(tiling, i, 1);
    let inside = palette.paper.mix(palette.accent, 0.24);
    drawing.draw_with_legend(
        Swatch::Patch(inside),
        msg!(
            "symmetry-parallelogram",
            cell = measures::cell_name(Cell { i, j: 1 })
        ),
        |drawing| drawing.painter.fill(plot, &corners, inside),
    );
    drawing.painter.line(
        plot,
        &[Point::new(x0, 1.0), Point::new(x1, 1.0)],
        0.9,
        palette.muted,
    );

    let mut orbit = Vec::new();
    if has_orbit {
        for column in columns.clone() {
            for row in 1..=tiling.q.min(2) {
                orbit.extend(geometry::edges(&vertices(tiling, column, row)));
            }
        }
    }
    drawing.trace(
        plot,
        orbit,
        Swatch::Line(palette.orbit, 1.0),
        msg!("legend-orbit"),
    );

    let walls =
        (*columns.start()..*columns.end()).map(|x| Line::new((x as f64, 0.0), (x as f64, y1)));
    drawing.trace(
        plot,
        walls,
        Swatch::Dashes(palette.ink, 1.3),
        msg!("legend-mirrors"),
    );
    drawing.painter.border(plot.page, 1.2, palette.muted);

    draw_segments(drawing, plot, tiling, i);
    bounces(drawing, plot, tiling, columns);
    label_bottom(drawing, plot, tiling, columns, i);
}

/// The four segments that close the parallelogram of column `i`, with their names.
fn draw_segments(drawing: &mut Drawing, plot: &PlotArea, tiling: &Tiling, i: u64) {
    let segments = segments(drawing, tiling, i);
    for (index, segment) in segments.iter().enumerate() {
        let (width, key) = if index < 2 {
            (3.4, msg!("symmetry-segments-from", bounce = bounce_name(i)))
        } else {
            (2.2, msg!("symmetry-closing-segments"))
        };
        drawing.trace(
            plot,
            [segment.line],
            Swatch::Line(segment.color, width),
            key,
        );
    }
    name_segments(drawing, plot, &segments);
}

/// Under the cells, the name of each bounce and then the position of each wall.
fn label_bottom(
    drawing: &mut Drawing,
    plot: &PlotArea,
    tiling: &Tiling,
    columns: &RangeInclusive<u64>,
    i: u64,
) {
    let palette = drawing.palette;
    let named = columns.clone().map(|column| {
        (
            vertices(tiling, column, 1)[0].x,
            format!("h_{{{}}}", called(column, i, tiling.p)),
        )
    });
    label_below(drawing, plot, named.collect(), 17.0, palette.ink);

    if drawing.options.axes && tiling.p <= MAX_NUMBERED {
        let walls = (columns.start() - 1..=*columns.end()).map(|x| {
            (
                x as f64,
                formula::grid_position(x, tiling.p, tiling.lawn, 0),
            )
        });
        label_below(drawing, plot, walls.collect(), 38.0, palette.muted);
    }
}

/// Puts each segment's name on the segment itself, where it is furthest from the other segments and
/// names. One that would touch any of those is left out.
fn name_segments(drawing: &mut Drawing, plot: &PlotArea, segments: &[ClosingSegment; 4]) {
    let points = segments
        .each_ref()
        .map(|segment| points_along(plot, segment.line));
    // The bounces and the plot area's edge are kept clear too.
    let keep = plot.page.inflate(-4.0, -8.0 * drawing.options.weight);

    for (index, segment) in segments.iter().enumerate() {
        let name = math(format!("λ_{{{}}}", segment.name));
        let size = drawing.painter.tag_size(&name);
        let others = points
            .iter()
            .enumerate()
            .filter(|(other, _)| *other != index);
        let obstacles: Vec<Rect> = others
            .flat_map(|(_, points)| points.iter().map(|point| Rect::from_points(*point, *point)))
            .chain(drawing.painter.tag_places())
            .collect();

        let plates = points[index]
            .iter()
            .map(|at| Rect::from_center_size(*at, size));
        let best = plates
            .filter(|plate| keep.contains_rect(*plate))
            .map(|plate| (clearance(plate, &obstacles), plate))
            .max_by(|a, b| a.0.total_cmp(&b.0));
        if let Some((_, plate)) = best.filter(|(clearance, _)| *clearance > 2.0) {
            drawing
                .painter
                .tag(&name, plate.center(), plot.page, segment.color);
        } else if drawing.options.min_text > 0.0 {
            drawing.lacks_labels = true;
        }
    }
}

/// Evenly spaced points of the page, along the part of `line` that is in sight.
fn points_along(plot: &PlotArea, line: Line) -> Vec<Point> {
    /// The steps from the first point to the last.
    const STEPS: u32 = 60;

    let Some(part) = geometry::clip_segment(line, plot.world) else {
        return Vec::new();
    };
    (0..=STEPS)
        .map(|step| plot.to_page(part.p0.lerp(part.p1, f64::from(step) / f64::from(STEPS))))
        .collect()
}

/// How far `plate` is from the nearest obstacle. Two rectangles are as far apart as their widest gap along an axis,
/// which is negative if they meet.
fn clearance(plate: Rect, obstacles: &[Rect]) -> f64 {
    let gaps = obstacles.iter().map(|other| {
        (other.x0 - plate.x1)
            .max(plate.x0 - other.x1)
            .max(other.y0 - plate.y1)
            .max(plate.y0 - other.y1)
    });
    gaps.fold(f64::INFINITY, f64::min)
}

fn bounce_name(i: u64) -> Message {
    math(format!("h_{{{i}}}"))
}

fn explain(drawing: &mut Drawing, study: &Study, tiling: &Tiling, i: u64) {
    let p = tiling.p;
    let lawn = tiling.lawn;
    let mirror = if lawn.is_unit_square() { "i/p" } else { "iw/p" };
    drawing.explanation.add_statement([
        msg!("symmetry-one-bounce"),
        msg!("symmetry-neighbours", mirror),
    ]);

    let headline = msg!(
        "symmetry-headline",
        cell = measures::cell_name(Cell { i, j: 1 })
    );
    if p == 1 {
        return drawing
            .explanation
            .set_header(headline, msg!("symmetry-single-bounce"));
    }

    // The last bounce has no neighbour on its right.
    let k = i.min(p - 1);
    let line = formula::grid_position(k, p, lawn, 0);
    drawing.explanation.set_header(
        headline,
        msg!(
            "symmetry-detail",
            left = bounce_name(k),
            right = bounce_name(k + 1),
            line = math(&line)
        ),
    );

    state_midpoint(drawing, study, tiling, i, mirror);
}

/// The formula that puts the `mirror` halfway between two bounces, with the numbers of bounce `i` and its neighbour.
fn state_midpoint(drawing: &mut Drawing, study: &Study, tiling: &Tiling, i: u64, mirror: &str) {
    let p = tiling.p;
    let lawn = tiling.lawn;
    let palette = drawing.palette;
    let k = i.min(p - 1);
    let line = formula::grid_position(k, p, lawn, 0);

    let part = study.document.start.split(p).1;
    let mut numbers = Substitution::default();
    let [left, right] = [k, k + 1].map(|column| {
        let is_even = (column + tiling.seed.cell.i).is_multiple_of(2);
        // A bounce lies {pa} into its subinterval from the left, as the start does, or mirrored, from the
        // right.
        let within = if is_even {
            part.clone()
        } else {
            ratio(1, 1) - &part
        };
        let place = (within + ratio(column - 1, 1)) / ratio(p, 1) * &lawn.sides()[0];
        let color = if column == i {
            palette.accent
        } else {
            palette.second
        };
        tinted(color, numbers.put(&place))
    });

    drawing.explanation.formula = vec![FormulaStep::of("(h_{i} + h_{i+1})/2").equals(mirror)];
    // Five digits would not tell the bounces of a fine grid apart.
    if p <= MAX_NUMBERED {
        let midpoint = FormulaStep::of(format!("({left} + {right})/2"));
        drawing
            .explanation
            .formula
            .push(midpoint.related(numbers.relation(), line));
    }
}
