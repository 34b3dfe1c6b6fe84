//! The straight ray across reflected copies of the lawn, beside the folded path.

use kurbo::{Line, Point, Rect, Vec2};
use num_traits::One;

use super::definition::{Definition, Handle, Proportions, Tab, Uses};
use crate::document::Animation;
use crate::figure::drawing::fit;
use crate::figure::parts::axes;
use crate::figure::text::notation::tinted;
use crate::figure::wording::quantity::{self, Substitution};
use crate::figure::wording::sentences;
use crate::figure::{Drawing, PlotArea, Study, Swatch, Timeline};
use crate::model::geometry;
use crate::model::number::ratio;
use crate::model::{Kind, Lawn, Path};

pub const VIEW: Definition = Definition {
    label: "Unfolding",
    tab: Tab::Proof,
    subject: "The path unfolded into a straight ray, and folded back onto the lawn.",
    hint: "Pick a point in either picture to see it in the other.",
    uses: Uses::Orbit,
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
const MOST_SEGMENTS: u64 = 60;

/// The plane is at most this many times as wide as the lawn beside it. The gap between them is about
/// this share of the lawn's side.
const WIDEST_PLANE: f64 = 1.38;
const GAP: f64 = 0.15;

fn route(study: &Study) -> Path {
    study.orbit.path.first(MOST_SEGMENTS)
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
/// the frame has a body.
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
    let (plane, lawn) = (plane(path), path.lawn.aspect());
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

/// The frames of the plane and of the lawn.
fn frames(drawing: &Drawing, path: &Path) -> [PlotArea; 2] {
    let ((shares, is_stacked), worlds) = (shares(path), [plane(path), path.lawn.rect()]);
    // A stack is laid out as a row, and then turned.
    let turn = |rect: Rect| {
        if is_stacked {
            Rect::new(rect.y0, rect.x0, rect.y1, rect.x1)
        } else {
            rect
        }
    };
    let room = turn(drawing.room());
    let gap = if drawing.canvas.axes { 58.0 } else { 24.0 } * drawing.canvas.weight;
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
    let (path, palette) = (route(study), drawing.palette);
    if path.segments < study.orbit.segments() {
        drawing.note(format!(
            "The whole ray is too long to read. Its first {} are shown.",
            quantity::count(path.segments, "segment")
        ));
    } else if let Some(line) = sentences::peculiarity(&study.orbit) {
        drawing.note(line);
    }
    let (from, to) = (path.unfolded(0), path.unfolded(path.segments));
    let [plane, lawn] = frames(drawing, &path);
    drawing.frames.extend([plane, lawn]);
    let progress = study.document.progress();
    let (segment, folded) = path.position(progress * path.length());
    // Folding keeps lengths, so the same share of the ray and of the path is the same point.
    let unfolded = from.lerp(to, progress);

    let square = |index| {
        plane.polygon(&geometry::corners(
            lawn.world + path.lawn.place(copy(&path, index)).to_vec2(),
        ))
    };
    drawing.fill_page((0..path.segments).map(square), palette.covered);
    drawing.fill_page([square(segment)], palette.paper.mix(palette.accent, 0.24));
    drawing.fill_page(
        (0..path.segments).map(|index| plane.polygon(&wedge(path.lawn, copy(&path, index), 0.3))),
        palette.grass,
    );
    let (far, copies) = (
        plane.world.size(),
        path.lawn
            .shares(plane.world.size().to_vec2().to_point())
            .round(),
    );
    let upright = (1..copies.x as u32).map(|i| f64::from(i) * path.lawn.width());
    let upright = upright.map(|x| Line::new((x, 0.0), (x, far.height)));
    let level = (1..copies.y as u32).map(|j| f64::from(j) * path.lawn.height());
    let level = level.map(|y| Line::new((0.0, y), (far.width, y)));
    drawing.segments(&plane, upright.chain(level), 0.8, palette.muted.faded(0.45));
    drawing.line(&plane, &[from, to], 1.3, palette.orbit);
    drawing.line(&plane, &[from, unfolded], 2.6, palette.accent);

    drawing.fill_rect(&lawn, lawn.world, palette.covered);
    drawing.fill(&lawn, &wedge(path.lawn, Point::ZERO, 0.12), palette.grass);
    drawing.segments(
        &lawn,
        (0..path.segments).map(|index| path.segment(index)),
        1.0,
        palette.orbit,
    );
    let travelled = (0..segment)
        .map(|index| path.segment(index))
        .chain([Line::new(path.vertex(segment), folded)]);
    drawing.segments(&lawn, travelled, 2.4, palette.accent);

    // On the unit square the ticks fall on the walls.
    let finest = f64::from(path.lawn.is_unit_square());
    for (frame, title, finest) in [
        (&plane, "Unfolded", finest),
        (&lawn, "Folded", finest / 2.0),
    ] {
        axes::draw(
            drawing,
            frame,
            [&axes::titled(title, path.lawn), ""],
            finest,
        );
    }
    let (start, picked) = (
        Swatch::Dot(palette.accent, 4.0),
        Swatch::Dot(palette.second, 6.5),
    );
    for (frame, point) in [(plane, unfolded), (lawn, folded)] {
        drawing.marks(&frame, [from], start);
        drawing.marks(&frame, [point], picked);
    }
    if progress > 0.0 {
        drawing.key(Swatch::Line(palette.accent, 2.6), "Travelled");
    }
    if progress < 1.0 {
        drawing.key(Swatch::Line(palette.orbit, 1.3), "Still to come");
    }
    drawing.key(picked, "The same point");
    drawing.key(Swatch::Patch(palette.grass), "Corner $(0, 0)$ of each copy");
    say(
        drawing,
        study,
        bounces(study, &path, progress),
        [unfolded, folded],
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

fn say(drawing: &mut Drawing, study: &Study, bounces: u64, points: [Point; 2]) {
    let (palette, lawn) = (drawing.palette, study.document.lawn);
    let places = (2.0 - lawn.shorter().log10().floor()) as usize;
    let [unfolded, folded] = points
        .map(|Point { x, y }| tinted(palette.second, format!("({x:.places$}, {y:.places$})")));
    let when = match bounces {
        0 => "Before the first bounce".into(),
        _ => format!("After {}", quantity::count(bounces, "bounce")),
    };
    drawing.head(
        "Unfolded, the path is one straight ray.",
        format!("{when}, ${unfolded}$ folds to ${folded}$."),
    );
    let mut numbers = Substitution::default();
    let (slope, [w, h]) = (study.orbit.slope(), lawn.sides());
    let is_level = study.orbit.path.heading().y <= 0.0;
    let (a, rise) = match (lawn.is_unit_square(), is_level) {
        (true, _) => ("a", "p/q"),
        (false, true) => ("ah", ""),
        (false, false) => ("aw", "ph/(qw)"),
    };
    let start = numbers.put(&(study.document.start.exact() * if is_level { &h } else { &w }));
    let [a, start] = [a, &start].map(|part| tinted(palette.accent, part));
    let formula = match slope.fraction() {
        Some((_, 0)) => vec![format!("x = {a} {}", numbers.step(&start))],
        Some((0, _)) => vec![format!("y = {a} {}", numbers.step(&start))],
        Some((p, q)) => {
            let line = match ratio(p, q) * h / w {
                steepness if steepness.is_one() => format!("x − {start}"),
                steepness => format!("{steepness} (x − {start})"),
            };
            vec![format!("y = {rise} (x − {a})"), numbers.step(&line)]
        }
        None => {
            let stretch = if lawn.is_square() { "" } else { " h/w" };
            let line = format!("{}{stretch} (x − {start})", slope.symbol());
            vec![format!("y {}", numbers.step(&line))]
        }
    };
    drawing.state(
        "Reflect the lawn at each bounce, in place of the mower. Folding the copies back onto the lawn turns this ray into the path.",
        formula,
    );
}

/// The progress at the point of the path nearest to `point`, in the plane (frame 0) or on the lawn.
fn progress_at(study: &Study, frame: usize, point: Point) -> f64 {
    let path = route(study);
    if frame == 0 {
        return geometry::nearest_share(
            Line::new(path.unfolded(0), path.unfolded(path.segments)),
            point,
        );
    }
    let miss = |index: &u64| geometry::nearest_on(path.segment(*index), point).distance(point);
    let index = (0..path.segments)
        .min_by(|a, b| miss(a).total_cmp(&miss(b)))
        .unwrap_or(0);
    let (from, to) = (path.distance_to(index), path.distance_to(index + 1));
    ((from + (to - from) * geometry::nearest_share(path.segment(index), point)) / path.length())
        .min(1.0)
}
