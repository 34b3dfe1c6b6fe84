//! The straight ray across reflected copies of the lawn, beside the folded path.

use kurbo::{Line, Point, Rect, Vec2};
use num_traits::One;

use super::definition::{Definition, Handle, Proportions, Tab, Uses};
use crate::document::{Animation, Layer};
use crate::figure::drawing::fit;
use crate::figure::parts::axes;
use crate::figure::parts::grass::Paint;
use crate::figure::text::notation::tinted;
use crate::figure::wording::formula::{FormulaStep, Substitution};
use crate::figure::wording::verdict;
use crate::figure::{Drawing, PlotArea, Study, Swatch, Timeline};
use crate::message::{Message, math, msg};
use crate::model::geometry;
use crate::model::number::ratio;
use crate::model::{Kind, Lawn, Path};

pub const VIEW: Definition = Definition {
    label: &msg!("unfolding-label"),
    tab: Tab::Proof,
    subject: &msg!("unfolding-subject"),
    hint: &msg!("unfolding-hint"),
    description: &msg!("describe-unfolding"),
    uses: Uses::Orbit,
    has_layer: |layer| matches!(layer, Layer::Covered | Layer::Start),
    proportions: |study| {
        let (shares, is_stacked) = shares(&route(study));
        let both = shares[0] + shares[1];
        Proportions::Fixed(if is_stacked {
            (both + GAP / 2.0).recip()
        } else {
            both + GAP
        })
    },
    draw,
    handle: Handle::Anywhere,
    pick: |study, pick, document| document.progress = Some(progress_at(study, pick.index, pick.at)),
    timeline: |study| Some(Timeline::Bounces(route(study))),
    animation: Animation::Unfolding,
    ..Definition::USUAL
};

/// More copies than this are too small to read.
const MAX_SEGMENTS: u64 = 60;

/// The plane is at most this many times as wide as the lawn beside it.
const WIDEST_PLANE: f64 = 1.38;
/// The gap between the two is about this share of the lawn's side.
const GAP: f64 = 0.15;

fn route(study: &Study) -> Path {
    study.orbit.path.first(MAX_SEGMENTS)
}

/// The copy of the lawn that a segment crosses, by its column and row.
/// A segment ends on the edges of its copy, so only its middle tells which that is.
fn copy(path: &Path, segment: u64) -> Point {
    let middle = path.unfolded(segment).midpoint(path.unfolded(segment + 1));
    path.lawn.shares(middle).floor()
}

/// A wedge in the corner of a copy that the lawn's own (0, 0) is mirrored to.
fn wedge(lawn: Lawn, copy: Point, size: f64) -> Vec<Point> {
    // Every second copy along an axis is a mirror image.
    let flip = |origin: f64, offset: f64| {
        if origin % 2.0 == 0.0 {
            origin + offset
        } else {
            origin + 1.0 - offset
        }
    };
    [(0.0, 0.0), (size, 0.0), (0.0, size)]
        .map(|(x, y)| lawn.place(Point::new(flip(copy.x, x), flip(copy.y, y))))
        .to_vec()
}

/// The copies that the ray crosses. A very flat or steep ray gets some empty ones beside it, so that
/// the plot area has a body.
fn plane(path: &Path) -> Rect {
    let last = copy(path, path.segments - 1) + Vec2::new(1.0, 1.0);
    let far = Point::new(
        last.x.max((last.y / 4.0).ceil()),
        last.y.max((last.x / 4.0).ceil()),
    );
    Rect::from_points(Point::ZERO, path.lawn.place(far))
}

/// The widths of the plane's room and of the lawn's, where they stand side by side with a height of 1. Or
/// their heights, where a flat lawn has them stacked with a width of 1; and whether it has.
fn shares(path: &Path) -> ([f64; 2], bool) {
    let plane = plane(path);
    let lawn = path.lawn.aspect();
    let plane = plane.width() / plane.height();
    if lawn > 2.0 {
        (
            [plane.recip().clamp(0.09, 0.5), lawn.recip().max(0.09)],
            true,
        )
    } else {
        ([plane.min(WIDEST_PLANE * lawn.max(1.0)), lawn], false)
    }
}

/// The plot areas of the plane and of the lawn.
fn plots(drawing: &Drawing, path: &Path) -> [PlotArea; 2] {
    let (shares, is_stacked) = shares(path);
    let worlds = [plane(path), path.lawn.rect()];

    // A stack is laid out as a row, and then turned.
    let turn = |rect: Rect| {
        if is_stacked {
            Rect::new(rect.y0, rect.x0, rect.y1, rect.x1)
        } else {
            rect
        }
    };

    let room = turn(drawing.room());
    let gap = if drawing.options.axes { 58.0 } else { 24.0 } * drawing.options.weight;
    let free = (room.width() - gap).max(2.0);
    let side = (free / (shares[0] + shares[1])).min(room.height()).max(1.0);
    let [first, second] = [0, 1].map(|index| {
        let own = Rect::from_center_size(room.center(), (side * shares[index], side));
        turn(fit(
            turn(own),
            worlds[index].width() / worlds[index].height(),
        ))
    });

    let x = room.x0 + (free - first.width() - second.width()) / 2.0;
    let pages = [
        first.with_origin((x, first.y0)),
        second.with_origin((x + first.width() + gap, second.y0)),
    ];
    [0, 1].map(|index| PlotArea {
        page: turn(pages[index]),
        world: worlds[index],
    })
}

fn draw(drawing: &mut Drawing, study: &Study) {
    let path = route(study);
    let palette = drawing.palette;
    if path.segments < study.orbit.segments() {
        drawing
            .explanation
            .note(msg!("unfolding-first-segments", segments = path.segments));
    } else if let Some(line) = verdict::ending(&study.orbit) {
        drawing.explanation.note(line);
    }

    let from = path.unfolded(0);
    let [plane, lawn] = plots(drawing, &path);
    drawing.targets.plots.extend([plane, lawn]);
    let progress = study.document.progress();
    let (segment, folded) = path.position(progress * path.length());
    // Folding keeps lengths, so the same share of the ray and of the path is the same point.
    let unfolded = from.lerp(path.unfolded(path.segments), progress);

    draw_plane(drawing, &plane, study, &path, segment, unfolded);

    draw_folded(drawing, &lawn, study, &path, segment, folded);

    // On the unit square the ticks fall on the walls.
    let finest = f64::from(path.lawn.is_unit_square());
    for (plot, title, finest) in [
        (&plane, msg!("unfolding-axis-unfolded"), finest),
        (&lawn, msg!("unfolding-axis-folded"), finest / 2.0),
    ] {
        axes::draw(
            drawing,
            plot,
            [axes::titled(title, path.lawn), Message::EMPTY],
            finest,
        );
    }

    let start = Swatch::Dot(palette.accent, 4.0);
    let shown_start = (!study.hides(Layer::Start)).then_some(from);
    let picked = Swatch::Dot(palette.second, 6.5);
    for (plot, point) in [(plane, unfolded), (lawn, folded)] {
        drawing.painter.marks(&plot, shown_start, start);
        drawing.painter.marks(&plot, [point], picked);
    }

    add_legend(drawing, progress, picked);
    explain(
        drawing,
        study,
        bounces(study, &path, progress),
        [unfolded, folded],
    );
}

/// The copies of the lawn, with that of the current `segment` tinted, and the ray, which is heavy up to `unfolded`.
fn draw_plane(
    drawing: &mut Drawing,
    plane: &PlotArea,
    study: &Study,
    path: &Path,
    segment: u64,
    unfolded: Point,
) {
    let palette = drawing.palette;
    let ground = Paint::of(&palette, study).mown;
    let square = |index| {
        let place = path.lawn.place(copy(path, index)).to_vec2();
        plane.polygon(&geometry::corners(path.lawn.rect() + place))
    };
    drawing
        .painter
        .fill_page((0..path.segments).map(square), ground);
    drawing
        .painter
        .fill_page([square(segment)], palette.paper.mix(palette.accent, 0.24));

    let wedges =
        (0..path.segments).map(|index| plane.polygon(&wedge(path.lawn, copy(path, index), 0.3)));
    drawing.painter.fill_page(wedges, palette.grass);
    walls(drawing, plane, path.lawn);

    let from = path.unfolded(0);
    let to = path.unfolded(path.segments);
    drawing.painter.line(plane, &[from, to], 1.3, palette.orbit);
    drawing
        .painter
        .line(plane, &[from, unfolded], 2.6, palette.accent);
}

/// The path on the lawn. It is heavy up to `folded`, which is a point of this `segment`.
fn draw_folded(
    drawing: &mut Drawing,
    lawn: &PlotArea,
    study: &Study,
    path: &Path,
    segment: u64,
    folded: Point,
) {
    let palette = drawing.palette;
    drawing
        .painter
        .fill_rect(lawn, lawn.world, Paint::of(&palette, study).mown);
    drawing
        .painter
        .fill(lawn, &wedge(path.lawn, Point::ZERO, 0.12), palette.grass);

    let whole = (0..path.segments).map(|index| path.segment(index));
    drawing.painter.segments(lawn, whole, 1.0, palette.orbit);
    let travelled = (0..segment)
        .map(|index| path.segment(index))
        .chain([Line::new(path.vertex(segment), folded)]);
    drawing
        .painter
        .segments(lawn, travelled, 2.4, palette.accent);
}

/// The legend of both plot areas. `picked` is the marker of the point that they share.
fn add_legend(drawing: &mut Drawing, progress: f64, picked: Swatch) {
    let palette = drawing.palette;
    if progress > 0.0 {
        drawing
            .explanation
            .add_to_legend(Swatch::Line(palette.accent, 2.6), msg!("legend-travelled"));
    }
    if progress < 1.0 {
        drawing.explanation.add_to_legend(
            Swatch::Line(palette.orbit, 1.3),
            msg!("legend-still-to-come"),
        );
    }
    drawing
        .explanation
        .add_to_legend(picked, msg!("legend-the-same-point"));
    drawing.explanation.add_to_legend(
        Swatch::Patch(palette.grass),
        msg!("legend-corner-of-each-copy"),
    );
}

/// The lines between the copies of the lawn.
fn walls(drawing: &mut Drawing, plane: &PlotArea, lawn: Lawn) {
    let far = plane.world.size();
    let copies = lawn.shares(plane.world.size().to_vec2().to_point()).round();
    let upright = (1..copies.x as u32).map(|i| f64::from(i) * lawn.width());
    let upright = upright.map(|x| Line::new((x, 0.0), (x, far.height)));
    let level = (1..copies.y as u32).map(|j| f64::from(j) * lawn.height());
    let level = level.map(|y| Line::new((0.0, y), (far.width, y)));
    drawing.painter.segments(
        plane,
        upright.chain(level),
        0.8,
        drawing.palette.muted.faded(0.45),
    );
}

/// The bounces so far. One counts as soon as the mower reaches the wall; a corner is none.
fn bounces(study: &Study, path: &Path, progress: f64) -> u64 {
    /// A step of the player lands on a bounce only to within rounding.
    const SLACK: f64 = 1e-12;
    let travelled = (progress + SLACK) * path.length();
    let stops_in_a_corner =
        study.orbit.kind() == Kind::Singular && path.segments == study.orbit.segments();
    let ends_on_a_bounce = !stops_in_a_corner && path.chords() == path.segments;
    path.position(travelled).0 + u64::from(travelled >= path.length() && ends_on_a_bounce)
}

fn explain(drawing: &mut Drawing, study: &Study, bounces: u64, points: [Point; 2]) {
    let palette = drawing.palette;
    let lawn = study.document.lawn;
    let places = (2.0 - lawn.shorter().log10().floor()) as usize;
    let [unfolded, folded] = points
        .map(|Point { x, y }| tinted(palette.second, format!("({x:.places$}, {y:.places$})")));

    drawing.explanation.set_header(
        msg!("unfolding-headline"),
        msg!(
            "unfolding-detail",
            bounces,
            unfolded = math(unfolded),
            folded = math(folded)
        ),
    );

    state_ray(drawing, study);
}

/// The ray's equation, in symbols and with the study's numbers.
fn state_ray(drawing: &mut Drawing, study: &Study) {
    let palette = drawing.palette;
    let lawn = study.document.lawn;
    let mut numbers = Substitution::default();
    let slope = study.orbit.slope();
    let [w, h] = lawn.sides();
    let is_level = study.orbit.path.direction().y <= 0.0;
    let (a, rise) = match (lawn.is_unit_square(), is_level) {
        (true, _) => ("a", "p/q"),
        (false, true) => ("ah", ""),
        (false, false) => ("aw", "ph/(qw)"),
    };
    let start = numbers.put(&(study.document.start.exact() * if is_level { &h } else { &w }));
    let [a, start] = [a, &start].map(|part| tinted(palette.accent, part));

    drawing.explanation.formula = match slope.fraction() {
        Some((_, 0)) => vec![
            FormulaStep::of("x")
                .equals(a)
                .related(numbers.relation(), start),
        ],
        Some((0, _)) => vec![
            FormulaStep::of("y")
                .equals(a)
                .related(numbers.relation(), start),
        ],
        Some((p, q)) => {
            let line = match ratio(p, q) * h / w {
                steepness if steepness.is_one() => format!("x − {start}"),
                steepness => format!("{steepness} (x − {start})"),
            };
            vec![
                FormulaStep::of("y").equals(format!("{rise} (x − {a})")),
                numbers.step(line),
            ]
        }
        None => {
            let stretch = if lawn.is_square() { "" } else { " h/w" };
            let line = format!("{}{stretch} (x − {start})", slope.symbol());
            vec![FormulaStep::of("y").related(numbers.relation(), line)]
        }
    };
    drawing
        .explanation
        .add_statement([msg!("unfolding-statement")]);
}

/// The progress at the point of the path nearest to `point`, in the plane (plot area 0) or on the lawn.
fn progress_at(study: &Study, plot: usize, point: Point) -> f64 {
    let path = route(study);
    if plot == 0 {
        return geometry::nearest_share(
            Line::new(path.unfolded(0), path.unfolded(path.segments)),
            point,
        );
    }
    let miss = |index: &u64| geometry::nearest_on(path.segment(*index), point).distance(point);
    let index = (0..path.segments)
        .min_by(|a, b| miss(a).total_cmp(&miss(b)))
        .unwrap_or(0);
    let from = path.distance_to(index);
    let to = path.distance_to(index + 1);
    ((from + (to - from) * geometry::nearest_share(path.segment(index), point)) / path.length())
        .min(1.0)
}
