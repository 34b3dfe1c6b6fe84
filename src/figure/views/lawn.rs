//! The lawn: the orbit, what it mows and what it misses.

use kurbo::{Point, Rect, Vec2};

use super::definition::{Definition, Proportions};
use crate::document::zoom::THINNEST;
use crate::document::{Animation, Layer, Magnifier};
use crate::figure::parts::grass::{self, Paint};
use crate::figure::parts::path_lines::PathLines;
use crate::figure::parts::{axes, bounces, grid, magnifier, overview, worst};
use crate::figure::wording::{quantity, sentences, theorem};
use crate::figure::{Drawing, PlotArea, Study, Swatch, Text};
use crate::model::geometry;
use crate::model::number::significant;
use crate::model::{Chords, Kind, Lawn, MAX_DRAWN, Path, Verdict};

pub const VIEW: Definition = Definition {
    label: "Lawn",
    subject: "A mower's path on the lawn.",
    hint: "Drag the start, or the far corner of the lawn. Click a worst-case point to go to it, or scroll to zoom.",
    proportions: |study| {
        let (lawn, is_wanted) = (
            study.document.lawn,
            study.document.magnifier != Magnifier::Off,
        );
        if is_wanted && lawn.longer() > THINNEST * lawn.shorter() {
            Proportions::WithInset
        } else {
            Proportions::OfTheZoom
        }
    },
    draw,
    reading,
    animation: Animation::Mowing,
    ..Definition::USUAL
};

pub const ORBIT_WIDTH: f64 = 1.5;
/// The most segments that are sorted for drawing while a path is still being measured.
const MOST_WHILE_MEASURING: u64 = 4000;

fn draw(drawing: &mut Drawing, study: &Study) {
    let (orbit, layers) = (&*study.orbit, study.document.layers);
    let frame = frame(drawing, study);
    say(drawing, study);
    if let Some(line) = sentences::peculiarity(orbit) {
        drawing.note(line);
    }
    // A tiling is drawn at a cost that does not grow with p and q. A path that stops is drawn as its
    // chords.
    let early;
    let drawn = match (&orbit.tiling, orbit.kind()) {
        (Some(tiling), Kind::Periodic) => PathLines::Tiling(tiling),
        (Some(tiling), Kind::Singular) if orbit.segments() > MAX_DRAWN => {
            drawing.note(
                "The path is too long to draw. The limit orbit that it is part of is shown in its place.",
            );
            PathLines::Tiling(tiling)
        }
        _ if study.coverage.is_none() => {
            early = Chords::new(orbit.path.first(MOST_WHILE_MEASURING));
            PathLines::Chords(&early)
        }
        _ => PathLines::Chords(orbit.chords()),
    };
    if let PathLines::Chords(chords) = drawn
        && chords.path.segments < orbit.path.chords()
    {
        drawing.caveat(format!(
            "Only the first {} are drawn.",
            quantity::count(chords.path.segments, "segment")
        ));
    }
    if let Some(lawn) = frame.within(orbit.lawn().rect()) {
        grass(drawing, &lawn, study, drawn);
        grid::draw(drawing, &lawn, study);
        if layers.has(Layer::Orbit) {
            path(drawing, &lawn, study, drawn);
        }
        if let Some(tiling) = orbit.tiling.as_ref().filter(|_| layers.has(Layer::Names)) {
            grid::names(drawing, &lawn, tiling);
        }
    }
    surround(drawing, &frame, orbit.lawn());
    far_corner(drawing, &frame, study);
    if layers.has(Layer::Worst) {
        worst::draw(drawing, &frame, study);
    }
    if orbit.kind() == Kind::Singular && layers.has(Layer::Orbit) {
        let cross = Swatch::Cross(drawing.palette.ink);
        drawing.mark(&frame, [orbit.path.end()], cross, "Corner where it stops");
    }
    if orbit.stop.is_some() && layers.has(Layer::Orbit) {
        let dot = Swatch::Dot(drawing.palette.orbit, 4.0);
        drawing.mark(&frame, [orbit.path.end()], dot, "Where it stops");
    }
    if layers.has(Layer::Start) {
        start(drawing, &frame, &orbit.path);
    }
    bounces::draw(drawing, &frame, study);
    overview::draw(drawing, &frame, orbit.lawn());
    magnifier::draw(drawing, &frame, study, drawn);
    if drawing.insets.is_empty() {
        note_unseen_gaps(drawing, &frame, study);
    } else if drawing
        .items
        .iter()
        .any(|item| item.is_in(drawing.palette.orbit))
    {
        // The path may be in an inset and nowhere else.
        let (swatch, name) = path_key(drawing, study, drawn);
        drawing.key(swatch, name);
    }
}

/// The main frame. A long thin one goes to one side of its room, and leaves the rest for insets.
fn frame(drawing: &mut Drawing, study: &Study) -> PlotArea {
    /// The room between the frame and an inset, and the least in which one can be read.
    const GAP: f64 = 26.0;
    const LEAST_SPARE: f64 = 96.0;
    let (document, canvas, lawn) = (&study.document, drawing.canvas, study.document.lawn);
    let mut frame = drawing.frame(lawn.rect(), document, None);
    let is_flat = frame.page.width() > frame.page.height();
    let has_inset = (VIEW.proportions)(study) == Proportions::WithInset && !canvas.bare;
    if canvas.held.is_some() && document.zoom.is_none() {
        // A lawn that is dragged larger than its frame is drawn smaller.
        let growth = (lawn.width() / frame.world.x1).max(lawn.height() / frame.world.y1);
        frame.world = frame.world.scale_from_origin(growth.max(1.0));
    } else if has_inset && canvas.held.is_none() {
        // The frame and the room for insets stand in the middle together.
        let (page, room) = (frame.page, drawing.room());
        let reach = super::INSET_ROOM * page.size().max_side();
        let corner = if is_flat {
            (
                page.x0,
                (page.y0 + reach / 2.0).min(room.y1 - page.height()),
            )
        } else {
            ((page.x0 - reach / 2.0).max(room.x0), page.y0)
        };
        frame.page = drawing.snapped(page.with_origin(corner));
    }
    drawing.frames[0] = frame;
    let (page, gap) = (frame.page, GAP * canvas.weight);
    let reach = super::INSET_ROOM * page.size().max_side();
    let beside = if is_flat {
        Rect {
            y0: page.y0 - reach,
            y1: page.y0 - gap,
            ..page
        }
    } else {
        Rect {
            x0: page.x1 + gap,
            x1: page.x1 + reach,
            ..page
        }
    };
    let is_roomy =
        |spare: &Rect| has_inset && spare.size().min_side() >= LEAST_SPARE * canvas.weight;
    drawing.spare = Some(beside.intersect(drawing.room())).filter(is_roomy);
    frame
}

/// On a screen, a grip just outside the far corner. While that is dragged, the lawn's size stands by it.
fn far_corner(drawing: &mut Drawing, frame: &PlotArea, study: &Study) {
    if !drawing.canvas.live || !drawing.show_answers || study.document.zoom.is_some() {
        return;
    }
    let (lawn, weight) = (study.document.lawn, drawing.canvas.weight);
    let corner = lawn.place(Point::new(1.0, 1.0));
    let at = |x: f64, y: f64| frame.to_page(corner) + Vec2::new(x, -y) * weight;
    let grip = vec![at(2.0, 11.0), at(11.0, 11.0), at(11.0, 2.0)];
    drawing.stroke_page(vec![grip], 2.0, drawing.palette.muted);
    drawing.corner = Some(corner);
    if frame.world != lawn.rect() {
        let (size, color) = (quantity::sides(lawn), drawing.palette.accent);
        let place = at(-6.0, 16.0) - Vec2::new(drawing.tag_size(&size).width / 2.0, 0.0);
        drawing.tag(size, place, drawing.canvas.area, color);
    }
}

fn say(drawing: &mut Drawing, study: &Study) {
    let orbit = &study.orbit;
    if [Layer::Covered, Layer::Uncovered, Layer::Worst]
        .into_iter()
        .any(|layer| study.document.layers.has(layer))
    {
        theorem::give_verdict(drawing, study);
        if study.is_shortest_cover() {
            drawing.explanation.headline = "All is mown, by a shortest periodic cover.".into();
        }
        return theorem::state(drawing, study);
    }
    // Nothing of the blade's work is drawn, so the heading is about the path.
    let headline = if orbit.closes() {
        format!(
            "The orbit closes after {}.",
            quantity::count(orbit.segments(), "bounce")
        )
    } else {
        format!("The path ends {}.", sentences::extent(orbit))
    };
    drawing.head(
        headline,
        format!(
            "Its length is {}.",
            quantity::spoken(&quantity::length(orbit, 5), orbit.lawn())
        ),
    );
    theorem::state_length(drawing, study);
}

/// The axes, and the lawn's own edge where the frame reaches past it.
pub fn surround(drawing: &mut Drawing, frame: &PlotArea, lawn: Lawn) {
    if !drawing.canvas.bare && frame.world != lawn.rect() {
        drawing.segments(
            frame,
            geometry::edges(&geometry::corners(lawn.rect())),
            1.2,
            drawing.palette.muted,
        );
    }
    axes::of_lawn(drawing, frame, lawn);
}

fn grass(drawing: &mut Drawing, lawn: &PlotArea, study: &Study, drawn: PathLines<'_>) {
    let (layers, palette) = (study.document.layers, drawing.palette);
    let (covered, uncovered) = (layers.has(Layer::Covered), layers.has(Layer::Uncovered));
    if !covered && !uncovered {
        return;
    }
    let paint = Paint {
        mown: if covered {
            palette.covered
        } else {
            palette.paper
        },
        missed: if uncovered {
            palette.uncovered
        } else {
            palette.paper
        },
    };
    drawing.fill_rect(lawn, lawn.world, paint.mown);
    if covered {
        drawing.key(Swatch::Patch(paint.mown), "Mown");
    }
    let before = drawing.items.len();
    if study.misses_area() {
        drawn.paint_missed(drawing, lawn, study.radius(), paint);
    }
    if uncovered {
        drawing.key_if(
            drawing.items.len() > before,
            Swatch::Patch(paint.missed),
            "Missed",
        );
    }
}

/// With no magnifier, says so where the lawn would pass for covered.
fn note_unseen_gaps(drawing: &mut Drawing, frame: &PlotArea, study: &Study) {
    /// Less missed area than this hardly changes the lawn's tone.
    const FAINT: f64 = 0.02;
    let area = study
        .coverage
        .as_ref()
        .and_then(|coverage| coverage.uncovered_share);
    // How far a worst-case point lies beyond the blade, which is about half the width of its gap.
    let pixels = study
        .shortfall()
        .map(|depth| depth * frame.scale().x / drawing.canvas.pixel.max(1.0));
    match study.verdict() {
        Some(Verdict::Tie) => drawing.note("Not covered, though what is missed has no area."),
        Some(Verdict::Missed)
            if area.is_none_or(|area| area < FAINT) && pixels.is_none_or(|pixels| pixels < 1.5) =>
        {
            drawing.note("Not covered, though the gaps are hard to see at this size.");
        }
        _ => {}
    }
}

fn path_width(study: &Study) -> f64 {
    if study.orbit.kind() == Kind::Periodic {
        ORBIT_WIDTH
    } else {
        1.9
    }
}

fn path(drawing: &mut Drawing, lawn: &PlotArea, study: &Study, drawn: PathLines<'_>) {
    let (orbit, color, width) = (&study.orbit, drawing.palette.orbit, path_width(study));
    if let (Some(limit), Kind::Singular, PathLines::Chords(_)) =
        (&orbit.tiling, orbit.kind(), drawn)
    {
        let faint = color.faded(0.3);
        drawing.keyed(Swatch::Line(faint, 1.0), "Limit orbit", |drawing| {
            grass::lines(drawing, lawn, &limit.families(), 1.0, faint);
        });
    }
    let layers = study.document.layers;
    let (swatch, name) = path_key(drawing, study, drawn);
    drawing.keyed(swatch, name, |drawing| {
        if !layers.has(Layer::Covered) && !layers.has(Layer::Uncovered) {
            grass::lines_or_tone(drawing, lawn, &drawn.families(), width, color);
        } else if !grass::lines(drawing, lawn, &drawn.families(), width, color) {
            drawing.note_too_small(grass::TOO_FINE);
        }
        drawing.segments(lawn, drawn.tail(), width, color);
    });
}

fn path_key(drawing: &Drawing, study: &Study, drawn: PathLines<'_>) -> (Swatch, &'static str) {
    let name = match (drawn, study.orbit.kind()) {
        (PathLines::Tiling(_), Kind::Singular) => "Limit orbit",
        (_, Kind::Singular | Kind::Finite) => "Path",
        _ => "Orbit",
    };
    (Swatch::Line(drawing.palette.orbit, path_width(study)), name)
}

/// The start, with its key.
pub fn start(drawing: &mut Drawing, frame: &PlotArea, path: &Path) {
    let dot = Swatch::Dot(drawing.palette.accent, 6.0);
    drawing.keyed(dot, "Start", |drawing| arrow(drawing, frame, path));
}

/// The start, with an arrow along the first segment.
pub fn arrow(drawing: &mut Drawing, frame: &PlotArea, path: &Path) {
    let (dot, point) = (Swatch::Dot(drawing.palette.accent, 6.0), path.vertex(0));
    if frame.shows(point) {
        let (from, heading, scale) = (frame.to_page(point), path.heading(), frame.scale());
        // The frame may be stretched, and its y runs the other way.
        let heading = Vec2::new(heading.x * scale.x, -heading.y * scale.y).normalize();
        let tip = from + heading * 44.0 * drawing.canvas.weight;
        drawing.stroke_page(
            vec![vec![from, tip - heading * 8.0 * drawing.canvas.weight]],
            2.6,
            drawing.palette.accent,
        );
        drawing.arrowhead(tip, heading, drawing.palette.accent);
        drawing.marks_page(vec![from], dot);
    }
}

/// Where a point of the page is on the lawn: its cell, and its distance from the path.
fn reading(study: &Study, frame: &PlotArea, pointer: Point) -> Option<Text> {
    let point = frame.to_world(pointer);
    if !frame.shows(point) || !geometry::holds(study.document.lawn.rect(), point) {
        return None;
    }
    // Three digits more than it takes to tell one side of the frame from the other.
    let places = (3.0 - frame.world.width().log10().floor()) as usize;
    let mut parts = vec![format!("$({:.places$}, {:.places$})$", point.x, point.y)];
    if let Some(tiling) = &study.orbit.tiling {
        parts.push(format!(
            "in {}",
            sentences::cell_name(tiling.cell_at(point))
        ));
    }
    if let Some(distance) = study
        .coverage
        .as_ref()
        .and_then(|_| study.orbit.distance([point.x, point.y]))
    {
        let fate = if distance < study.radius() {
            "mown"
        } else {
            "missed"
        };
        parts.push(format!(
            "is ${}${} from the {}: {fate}",
            significant(distance, 4),
            quantity::unit(study.document.lawn),
            sentences::noun(&study.orbit)
        ));
    }
    Some(Text::markup(parts.join(" ")))
}
