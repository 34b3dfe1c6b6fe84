//! The paper's Figure 2: the bounces on the bottom side, and the segments that close a parallelogram.
//!
//! Both frames count in cells, so that they hold at any slope: `W_{i,1}` is [i − 1, i] × [0, 1].

use std::cmp::Ordering;
use std::ops::RangeInclusive;

use kurbo::{Line, Point, Rect, Vec2};

use super::definition::{Definition, Handle, Pick, Proportions, Tab, Uses, needs_cells};
use crate::document::Document;
use crate::figure::drawing::fit;
use crate::figure::text::notation::tinted;
use crate::figure::wording::quantity::{self, Substitution};
use crate::figure::wording::sentences;
use crate::figure::{Align, Color, Drawing, PlotArea, Study, Swatch, Text, Timeline};
use crate::model::number::ratio;
use crate::model::{Cell, Tiling, geometry};

pub const VIEW: Definition = Definition {
    label: "Symmetry",
    tab: Tab::Proof,
    subject: "The bounces on the bottom side, and the segments $λ$ that close a parallelogram.",
    hint: "Click a subinterval to choose $i$.",
    uses: Uses::Orbit,
    obstacle: |study| {
        let is_singular = study.orbit.tiling.as_ref().is_some_and(Tiling::is_singular);
        let singular = "This view needs a start that is not singular. The lawn is shown.";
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
const MOST_COLUMNS: u64 = 12;
/// The bottom side's band and the gap under it, in page units.
const BAND: f64 = 34.0;
const GAP: f64 = 52.0;
/// How many cells high the enlarged part is. The segments run on past the parallelogram's top.
const HEIGHT: f64 = 1.42;
/// A cell's width ÷ height is kept within these, and stretched if it is not.
const CELL_SHAPES: (f64, f64) = (0.6, 1.2);

/// With more columns than this, their numbers are too long for labels, which then count from i.
const MOST_NUMBERED: u64 = 999;

/// What the column or grid line `index` is called in a label.
fn called(index: u64, i: u64, p: u64) -> String {
    match index.cmp(&i) {
        _ if p <= MOST_NUMBERED => index.to_string(),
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
fn bounces(
    drawing: &mut Drawing,
    frame: &PlotArea,
    tiling: &Tiling,
    columns: &RangeInclusive<u64>,
) {
    let ink = drawing.palette.ink;
    for (parity, swatch, name) in [
        (0, Swatch::Dot(ink, 4.5), "Even bounce"),
        (1, Swatch::Hole(ink, 4.5), "Odd bounce"),
    ] {
        let alike = columns
            .clone()
            .filter(|i| (i + tiling.seed.cell.i) % 2 == parity);
        drawing.mark(
            frame,
            alike.map(|i| vertices(tiling, i, 1)[0]),
            swatch,
            name,
        );
    }
}

/// Writes a formula under each of some points of a frame's bottom side, unless they would run together.
fn label_below(
    drawing: &mut Drawing,
    frame: &PlotArea,
    labels: Vec<(f64, String)>,
    depth: f64,
    color: Color,
) {
    const SIZE: f64 = 13.5;
    let weight = drawing.canvas.weight;
    let mut free = f64::NEG_INFINITY;
    for (x, formula) in labels {
        let text = Text::markup(format!("${formula}$"));
        let (x, half) = (
            frame.to_page(Point::new(x, 0.0)).x,
            text.width(SIZE * weight) / 2.0,
        );
        let room = drawing.canvas.area.inflate(-half, 0.0);
        let x = x.min(room.x1).max(room.x0).max(free + half);
        if x <= room.x1 && (x - frame.page.x1) < half + 1.0 {
            free = x + half + 5.0 * weight;
            drawing.label(
                &text,
                Point::new(x, frame.page.y1 + depth * weight),
                Align::Centre,
                SIZE,
                color,
            );
        }
    }
}

fn draw(drawing: &mut Drawing, study: &Study) {
    let Some(tiling) = &study.orbit.tiling else {
        return;
    };
    let (p, weight) = (tiling.p, drawing.canvas.weight);
    let i = chosen(study, p);
    // The labels under the last frame need the room that axes would have.
    let below = if drawing.canvas.axes {
        0.0
    } else {
        30.0 * weight
    };
    let room = drawing.room();
    let (wide, near) = (around(i, MOST_COLUMNS, p), around(i, 3, p));
    let band = PlotArea {
        page: drawing
            .snapped(room.with_size((room.width(), (BAND * weight).min(room.height() / 8.0)))),
        world: world(&wide, 1.0),
    };
    let true_shape = tiling.cell_aspect();
    let shape = true_shape.clamp(CELL_SHAPES.0, CELL_SHAPES.1);
    let height = if tiling.q == 1 { 1.0 } else { HEIGHT };
    let world = world(&near, height);
    let top = band.page.y1 + (GAP * weight).min(room.height() / 5.0);
    let page = fit(
        Rect {
            y0: top,
            y1: (room.y1 - below).max(top + 1.0),
            ..room
        },
        world.width() * shape / height,
    );
    let frame = PlotArea {
        page: drawing.snapped(page),
        world,
    };
    drawing.frames.extend([band, frame]);
    if p > MOST_COLUMNS {
        drawing.note(format!(
            "The band shows {MOST_COLUMNS} of the {}.",
            quantity::count(p, "subinterval")
        ));
    }
    if (shape - true_shape).abs() > 1e-9 {
        drawing.caveat("The cells are stretched, so their angles are not true.");
    }
    if study.orbit.periodic().is_none() {
        drawing.caveat("The whole orbit is shown, not only its first segments.");
    }
    draw_band(drawing, &band, &frame, tiling, &wide, i);
    draw_cells(drawing, &frame, tiling, &near, i);
    say(drawing, study, tiling, i);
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
    drawing.fill_page(
        [vec![left, right, Point::new(x1, y0), Point::new(x0, y0)]],
        palette.paper.mix(palette.muted, 0.07),
    );
    drawing.fill_rect(band, band.world, palette.covered);
    drawing.fill_rect(
        band,
        world(&(i..=i), 1.0),
        palette.paper.mix(palette.accent, 0.24),
    );
    let walls =
        (columns.start() - 1..=*columns.end()).map(|x| Line::new((x as f64, 0.0), (x as f64, 1.0)));
    drawing.segments(band, walls, 0.9, palette.muted);
    drawing.line(
        band,
        &[band.world.origin(), Point::new(band.world.x1, 0.0)],
        1.8,
        palette.ink,
    );
    bounces(drawing, band, tiling, columns);
    let name = |i: u64| format!("h_{{{i}}}");
    let widest =
        Text::markup(format!("${}$", name(*columns.end()))).width(13.5 * drawing.canvas.weight);
    if widest * 1.3 < band.scale().x {
        for i in columns.clone() {
            let at = band.to_page(Point::new(i as f64 - 0.5, 0.58));
            drawing.label(
                &Text::markup(format!("${}$", name(i))),
                at,
                Align::Centre,
                13.5,
                palette.ink,
            );
        }
    }
}

/// One of the four segments that close the parallelogram.
struct Segment {
    /// Its side of the lawn, its bounce's number and its slope's sign, as in `B,3,+`.
    name: String,
    /// From its bounce to the top of the frame.
    line: Line,
    color: Color,
}

/// The segments from the bounce hᵢ, and those from its neighbours. At an end of the bottom side, a
/// segment from the first bounce up the wall stands in for the missing one.
fn segments(drawing: &Drawing, tiling: &Tiling, i: u64) -> [Segment; 4] {
    let [bottom, right, _, left] = vertices(tiling, i, 1);
    let (own, other) = (drawing.palette.accent, drawing.palette.second);
    let segment = |side: char, index: u64, from: Point, slope: f64, color| Segment {
        name: format!(
            "{side},{},{}",
            if side == 'B' {
                called(index, i, tiling.p)
            } else {
                index.to_string()
            },
            if slope > 0.0 { '+' } else { '−' }
        ),
        // Counted in cells, every segment of the orbit has the slope 1 or −1.
        line: Line::new(from, from + Vec2::new(slope, 1.0) * HEIGHT),
        color,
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

fn draw_cells(
    drawing: &mut Drawing,
    frame: &PlotArea,
    tiling: &Tiling,
    columns: &RangeInclusive<u64>,
    i: u64,
) {
    let (palette, Rect { x0, x1, y1, .. }) = (drawing.palette, frame.world);
    let corners = vertices(tiling, i, 1);
    drawing.fill_rect(frame, frame.world, palette.covered);
    let inside = palette.paper.mix(palette.accent, 0.24);
    drawing.keyed(
        Swatch::Patch(inside),
        format!(
            "Parallelogram in {}",
            sentences::cell_name(Cell { i, j: 1 })
        ),
        |drawing| drawing.fill(frame, &corners, inside),
    );
    drawing.line(
        frame,
        &[Point::new(x0, 1.0), Point::new(x1, 1.0)],
        0.9,
        palette.muted,
    );
    let cells = columns
        .clone()
        .flat_map(|i| (1..=tiling.q.min(2)).map(move |j| vertices(tiling, i, j)));
    let orbit: Vec<Line> = cells
        .flat_map(|corners| geometry::edges(&corners).collect::<Vec<_>>())
        .collect();
    drawing.trace(frame, orbit, Swatch::Line(palette.orbit, 1.0), "Orbit");
    let walls =
        (*columns.start()..*columns.end()).map(|x| Line::new((x as f64, 0.0), (x as f64, y1)));
    drawing.trace(frame, walls, Swatch::Dashes(palette.ink, 1.3), "Mirrors");
    drawing.border(frame.page, 1.2, palette.muted);
    let segments = segments(drawing, tiling, i);
    for (index, segment) in segments.iter().enumerate() {
        let (width, key) = if index < 2 {
            (3.4, format!("Segments from $h_{{{i}}}$"))
        } else {
            (2.2, "Segments that close it".into())
        };
        drawing.trace(
            frame,
            [segment.line],
            Swatch::Line(segment.color, width),
            key,
        );
    }
    name_segments(drawing, frame, &segments);
    bounces(drawing, frame, tiling, columns);
    let named = columns.clone().map(|column| {
        (
            vertices(tiling, column, 1)[0].x,
            format!("h_{{{}}}", called(column, i, tiling.p)),
        )
    });
    label_below(drawing, frame, named.collect(), 17.0, palette.ink);
    if drawing.canvas.axes && tiling.p <= MOST_NUMBERED {
        let walls = (columns.start() - 1..=*columns.end())
            .map(|x| (x as f64, quantity::of_side(x, tiling.p, tiling.lawn, 0)));
        label_below(drawing, frame, walls.collect(), 38.0, palette.muted);
    }
}

/// Puts each segment's name on the segment itself, where it is furthest from the other segments and
/// names. One that would touch any of those is left out.
fn name_segments(drawing: &mut Drawing, frame: &PlotArea, segments: &[Segment; 4]) {
    /// How many points of a segment are tried, and are kept away from.
    const POINTS: u32 = 60;
    let along = |segment: &Segment| -> Vec<Point> {
        let part = geometry::clip_segment(segment.line, frame.world);
        let at = |line: Line| {
            (0..=POINTS).map(move |step| {
                frame.to_page(line.p0.lerp(line.p1, f64::from(step) / f64::from(POINTS)))
            })
        };
        part.into_iter().flat_map(at).collect()
    };
    let points = segments.each_ref().map(along);
    for (index, segment) in segments.iter().enumerate() {
        let markup = format!("$λ_{{{}}}$", segment.name);
        let size = drawing.tag_size(&markup);
        // The bounces and the frame's edge are kept clear too.
        let keep = frame.page.inflate(-4.0, -8.0 * drawing.canvas.weight);
        let others = points
            .iter()
            .enumerate()
            .filter(|(other, _)| *other != index);
        let obstacles: Vec<Rect> = others
            .flat_map(|(_, points)| points.iter().map(|point| Rect::from_points(*point, *point)))
            .chain(drawing.tag_places())
            .collect();
        // Two rectangles are as far apart as their widest gap along an axis, which is negative if they
        // meet.
        let clearance = |plate: Rect| {
            let apart = |other: &Rect| {
                (other.x0 - plate.x1)
                    .max(plate.x0 - other.x1)
                    .max(other.y0 - plate.y1)
                    .max(plate.y0 - other.y1)
            };
            (
                obstacles.iter().map(apart).fold(f64::INFINITY, f64::min),
                plate,
            )
        };
        let plates = points[index]
            .iter()
            .map(|at| Rect::from_center_size(*at, size));
        let best = plates
            .filter(|plate| keep.contains_rect(*plate))
            .map(clearance)
            .max_by(|a, b| a.0.total_cmp(&b.0));
        if let Some((_, plate)) = best.filter(|(clearance, _)| *clearance > 2.0) {
            drawing.tag(markup, plate.center(), frame.page, segment.color);
        }
    }
}

fn say(drawing: &mut Drawing, study: &Study, tiling: &Tiling, i: u64) {
    let (p, lawn, palette) = (tiling.p, tiling.lawn, drawing.palette);
    let mirror = if lawn.is_unit_square() { "i/p" } else { "iw/p" };
    let lemmas = format!(
        "Each of the $p$ subintervals of the bottom side holds exactly one bounce. Neighbours differ in parity, and are mirror images in $x = {mirror}$."
    );
    let cell = sentences::cell_name(Cell { i, j: 1 });
    let headline = format!("Four segments close a parallelogram in {cell}.");
    if p == 1 {
        drawing.head(
            headline,
            "With $p = 1$ the bottom side has one bounce, the start.",
        );
        return drawing.state(lemmas, []);
    }
    // The last bounce has no neighbour on its right.
    let k = i.min(p - 1);
    let line = quantity::of_side(k, p, lawn, 0);
    drawing.head(
        headline,
        format!(
            "The bounces $h_{{{k}}}$ and $h_{{{}}}$ are mirror images in $x = {line}$.",
            k + 1
        ),
    );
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
        tinted(
            if column == i {
                palette.accent
            } else {
                palette.second
            },
            numbers.put(&place),
        )
    });
    let filled_in = format!("({left} + {right})/2 {}", numbers.step(&line));
    // Five digits would not tell the bounces of a fine grid apart.
    let steps = [format!("(h_{{i}} + h_{{i+1}})/2 = {mirror}"), filled_in];
    drawing.state(
        lemmas,
        steps
            .into_iter()
            .take(if p <= MOST_NUMBERED { 2 } else { 1 }),
    );
}
