//! The lawn: the orbit, what it mows and what it misses.

use kurbo::{Line, Point, Rect, Vec2};

use super::definition::{Definition, Proportions};
use crate::document::zoom::THINNEST;
use crate::document::{Animation, Layer, Magnifier};
use crate::figure::aim::ARROW_LENGTH;
use crate::figure::parts::grass::{self, Paint};
use crate::figure::parts::path_lines::PathLines;
use crate::figure::parts::{axes, blade, bounces, grid, magnifier, overview, theorem, worst};
use crate::figure::wording::quantity::Quantity;
use crate::figure::wording::{measures, verdict};
use crate::figure::{Drawing, PlotArea, Study, Swatch};
use crate::message::{Message, math, msg};
use crate::model::geometry;
use crate::model::{Chords, Kind, Lawn, MAX_DRAWN, Path, Verdict};

pub const VIEW: Definition = Definition {
    label: &msg!("lawn-label"),
    subject: &msg!("lawn-subject"),
    hint: &msg!("lawn-hint"),
    description: &msg!("describe-lawn"),
    proportions: |study| {
        let lawn = study.document.lawn;
        let is_wanted = study.document.magnifier != Magnifier::Off;
        if is_wanted && lawn.longer() > THINNEST * lawn.shorter() {
            Proportions::WithInset
        } else {
            Proportions::OfTheZoom
        }
    },
    has_layer: |_| true,
    draw,
    reading,
    animation: Animation::Mowing,
    ..Definition::USUAL
};

/// The width of the orbit's lines, in page units.
pub const ORBIT_WIDTH: f64 = 1.5;
/// The most segments that are sorted for drawing while a path is still being measured.
const MAX_WHILE_MEASURING: u64 = 4000;

fn draw(drawing: &mut Drawing, study: &Study) {
    let orbit = &*study.orbit;
    let layers = study.document.layers;
    let plot = plot(drawing, study);
    explain(drawing, study);
    if let Some(line) = verdict::ending(orbit) {
        drawing.explanation.note(line);
    }

    // A tiling is drawn at a cost that does not grow with p and q. A path that stops is drawn as its
    // chords.
    let early;
    let drawn = match (&orbit.tiling, orbit.kind()) {
        (Some(tiling), Kind::Periodic) => PathLines::Tiling(tiling),
        (Some(tiling), Kind::Singular) if orbit.segments() > MAX_DRAWN => {
            drawing.explanation.note(msg!("lawn-limit-orbit-shown"));
            PathLines::Tiling(tiling)
        }
        _ if study.coverage.is_none() => {
            early = Chords::new(orbit.path.first(MAX_WHILE_MEASURING));
            PathLines::Chords(&early)
        }
        _ => PathLines::Chords(orbit.chords()),
    };
    if let PathLines::Chords(chords) = drawn
        && chords.path.segments < orbit.path.chords()
    {
        drawing
            .explanation
            .caveat(msg!("lawn-first-segments", segments = chords.path.segments));
    }

    if let Some(lawn) = plot.within(orbit.lawn().rect()) {
        ground(drawing, &lawn, study, drawn);
    }
    surround(drawing, &plot, orbit.lawn());
    far_corner(drawing, &plot, study);

    if layers.has(Layer::Worst)
        && let Some(line) = worst::measured(&plot, study)
    {
        // Each case of a grid would have its blade in another place, which distracts from how they differ.
        if !drawing.options.is_case {
            blade::draw_at_worst(drawing, &plot, study, line);
        }
        worst::draw(drawing, &plot, study, line);
    }

    if layers.has(Layer::Orbit) {
        mark_end(drawing, &plot, study);
    }
    start(drawing, &plot, study);
    bounces::draw(drawing, &plot, study);

    draw_insets(drawing, &plot, study, drawn);
}

/// All that is cut to the lawn: the grass, the grid, the path and the names of the cells.
fn ground(drawing: &mut Drawing, lawn: &PlotArea, study: &Study, drawn: PathLines<'_>) {
    let layers = study.document.layers;
    grass(drawing, lawn, study, drawn);
    grid::draw(drawing, lawn, study);
    if layers.has(Layer::Orbit) {
        path(drawing, lawn, study, drawn);
    }
    if layers.has(Layer::Names)
        && let Some(tiling) = &study.orbit.tiling
    {
        grid::names(drawing, lawn, tiling);
    }
}

/// The overview and the magnifier. If there is no magnifier, a note names the gaps that cannot be seen.
fn draw_insets(drawing: &mut Drawing, plot: &PlotArea, study: &Study, drawn: PathLines<'_>) {
    overview::draw(drawing, plot, study.orbit.lawn());
    magnifier::draw(drawing, plot, study, drawn);
    if drawing.targets.insets.is_empty() {
        return note_unseen_gaps(drawing, plot, study);
    }

    // The path may be in an inset and nowhere else.
    let mut items = drawing.painter.items.iter().chain(&drawing.items_outside);
    if items.any(|item| item.is_in(drawing.palette.orbit)) {
        let (swatch, name) = path_key(drawing, study, drawn);
        drawing.explanation.add_to_legend(swatch, name);
    }
}

/// Marks where a path ends, if that is at a corner or after a length that the user has set.
fn mark_end(drawing: &mut Drawing, plot: &PlotArea, study: &Study) {
    let orbit = &study.orbit;
    if orbit.kind() == Kind::Singular {
        let cross = Swatch::Cross(drawing.palette.ink);
        drawing.mark(
            plot,
            [orbit.path.end()],
            cross,
            msg!("legend-corner-where-it-stops"),
        );
    }
    if orbit.stop.is_some() {
        let dot = Swatch::Dot(drawing.palette.orbit, 4.0);
        drawing.mark(plot, [orbit.path.end()], dot, msg!("legend-where-it-stops"));
    }
}

/// The main plot area. A long thin one goes to one side of its room, and leaves the rest for insets.
fn plot(drawing: &mut Drawing, study: &Study) -> PlotArea {
    let document = &study.document;
    let options = drawing.options;
    let lawn = study.document.lawn;
    let mut plot = drawing.plot(lawn.rect(), document, None);
    let is_flat = plot.page.width() > plot.page.height();
    let has_inset = (VIEW.proportions)(study) == Proportions::WithInset && !options.bare;

    if options.held.is_some() && document.zoom.is_none() {
        // A lawn that is dragged larger than its plot area is drawn smaller.
        let growth = (lawn.width() / plot.world.x1).max(lawn.height() / plot.world.y1);
        plot.world = plot.world.scale_from_origin(growth.max(1.0));
    } else if has_inset && options.held.is_none() {
        // The plot area and the room for insets stand in the middle together.
        let page = plot.page;
        let room = drawing.room();
        let reach = super::INSET_ROOM * page.size().max_side();
        let corner = if is_flat {
            (
                page.x0,
                (page.y0 + reach / 2.0).min(room.y1 - page.height()),
            )
        } else {
            ((page.x0 - reach / 2.0).max(room.x0), page.y0)
        };
        plot.page = drawing.snapped(page.with_origin(corner));
    }
    drawing.targets.plots[0] = plot;

    if has_inset {
        drawing.inset_room = inset_room(drawing, plot.page, is_flat);
    }
    plot
}

/// The room for insets over a flat plot area, or else to its right, unless that is too narrow.
fn inset_room(drawing: &Drawing, page: Rect, is_flat: bool) -> Option<Rect> {
    /// The room between the plot area and an inset, in page units.
    const GAP: f64 = 26.0;
    /// The least room in which an inset can be read.
    const MIN_INSET_ROOM: f64 = 96.0;

    let weight = drawing.options.weight;
    let gap = GAP * weight;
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

    let room = beside.intersect(drawing.room());
    (room.size().min_side() >= MIN_INSET_ROOM * weight).then_some(room)
}

/// On a screen, a grip just outside the far corner. While that is dragged, the lawn's size stands by it.
fn far_corner(drawing: &mut Drawing, plot: &PlotArea, study: &Study) {
    if !drawing.options.is_interactive || !drawing.show_answers || study.document.zoom.is_some() {
        return;
    }

    let lawn = study.document.lawn;
    let weight = drawing.options.weight;
    let corner = lawn.place(Point::new(1.0, 1.0));
    let at = |x: f64, y: f64| plot.to_page(corner) + Vec2::new(x, -y) * weight;
    let grip = vec![at(2.0, 11.0), at(11.0, 11.0), at(11.0, 2.0)];
    drawing
        .painter
        .stroke_page(vec![grip], 2.0, drawing.palette.muted);
    drawing.targets.corner = Some(corner);

    if plot.world != lawn.rect() {
        let size = measures::sides(lawn).plain();
        let color = drawing.palette.accent;
        let place = at(-6.0, 16.0) - Vec2::new(drawing.painter.tag_size(&size).width / 2.0, 0.0);
        drawing
            .painter
            .tag(&size, place, drawing.options.area, color);
    }
}

fn explain(drawing: &mut Drawing, study: &Study) {
    let orbit = &study.orbit;
    if [Layer::Covered, Layer::Uncovered, Layer::Worst]
        .into_iter()
        .any(|layer| study.document.layers.has(layer))
    {
        theorem::give_verdict(drawing, study);
        if study.is_shortest_cover() {
            drawing.explanation.headline = msg!("lawn-shortest-cover");
        }
        return theorem::state(drawing, study);
    }

    // Nothing of the blade's work is drawn, so the header is about the path.
    let headline = if orbit.closes() {
        msg!("lawn-orbit-closes", bounces = orbit.segments())
    } else if orbit.kind() == Kind::Singular {
        msg!("lawn-path-hits-corner", extent = verdict::extent(orbit))
    } else {
        msg!("lawn-path-ends", extent = verdict::extent(orbit))
    };
    drawing.explanation.set_header(
        headline,
        msg!(
            "lawn-length",
            length = measures::length(orbit, 5).in_words()
        ),
    );
    theorem::state_length(drawing, study);
}

/// The axes, and the lawn's own edge where the plot area reaches past it.
pub fn surround(drawing: &mut Drawing, plot: &PlotArea, lawn: Lawn) {
    if !drawing.options.bare && plot.world != lawn.rect() {
        drawing.painter.segments(
            plot,
            geometry::edges(&geometry::corners(lawn.rect())),
            1.2,
            drawing.palette.muted,
        );
    }
    axes::of_lawn(drawing, plot, lawn);
}

fn grass(drawing: &mut Drawing, lawn: &PlotArea, study: &Study, drawn: PathLines<'_>) {
    let layers = study.document.layers;
    let covered = layers.has(Layer::Covered);
    let uncovered = layers.has(Layer::Uncovered);
    if !covered && !uncovered {
        return;
    }

    let paint = Paint::of(&drawing.palette, study);
    drawing.painter.fill_rect(lawn, lawn.world, paint.mown);
    if covered {
        drawing
            .explanation
            .add_to_legend(Swatch::Patch(paint.mown), msg!("legend-mown"));
    }

    let before = drawing.painter.items.len();
    if study.misses_area() {
        drawn.paint_missed(drawing, lawn, study.radius(), paint);
    }
    if uncovered {
        drawing.add_to_legend_if(
            drawing.painter.items.len() > before,
            Swatch::Patch(paint.missed),
            msg!("legend-missed"),
        );
    }
}

/// With no magnifier, says so where the lawn would pass for covered.
fn note_unseen_gaps(drawing: &mut Drawing, plot: &PlotArea, study: &Study) {
    /// Less missed area than this hardly changes the lawn's tone.
    const FAINT: f64 = 0.02;
    let area = study
        .coverage
        .as_ref()
        .and_then(|coverage| coverage.uncovered_share);
    // How far a worst-case point lies beyond the blade, which is about half the width of its gap.
    let pixels = study
        .shortfall()
        .map(|depth| depth * plot.scale().x / drawing.options.pixel.max(1.0));
    match study.verdict() {
        Some(Verdict::Tie) => drawing.explanation.note(msg!("lawn-tie-has-no-area")),
        Some(Verdict::Missed)
            if area.is_none_or(|area| area < FAINT) && pixels.is_none_or(|pixels| pixels < 1.5) =>
        {
            drawing.explanation.note(msg!("lawn-gaps-too-small"));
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
    let orbit = &study.orbit;
    let color = drawing.palette.orbit;
    let width = path_width(study);

    // A singular path is drawn over the orbit that the starts beside it tend to.
    if let (Some(limit), Kind::Singular, PathLines::Chords(_)) =
        (&orbit.tiling, orbit.kind(), drawn)
    {
        let faint = color.faded(0.3);
        drawing.draw_with_legend(
            Swatch::Line(faint, 1.0),
            msg!("legend-limit-orbit"),
            |drawing| {
                grass::lines(drawing, lawn, &limit.families(), 1.0, faint);
            },
        );
    }

    let layers = study.document.layers;
    let (swatch, name) = path_key(drawing, study, drawn);
    drawing.draw_with_legend(swatch, name, |drawing| {
        if !layers.has(Layer::Covered) && !layers.has(Layer::Uncovered) {
            grass::lines_or_tone(drawing, lawn, &drawn.families(), width, color);
        } else if !grass::lines(drawing, lawn, &drawn.families(), width, color) {
            drawing.note_too_small(grass::TOO_FINE);
        }
        drawing.painter.segments(lawn, drawn.tail(), width, color);
    });
}

fn path_key(drawing: &Drawing, study: &Study, drawn: PathLines<'_>) -> (Swatch, Message) {
    let name = match (drawn, study.orbit.kind()) {
        (PathLines::Tiling(_), Kind::Singular) => msg!("legend-limit-orbit"),
        (_, Kind::Singular | Kind::Finite) => msg!("legend-path"),
        _ => msg!("legend-orbit"),
    };
    (Swatch::Line(drawing.palette.orbit, path_width(study)), name)
}

/// The start with its legend entry, unless that layer is off.
pub fn start(drawing: &mut Drawing, plot: &PlotArea, study: &Study) {
    if !study.hides(Layer::Start) {
        start_of(drawing, plot, &study.orbit.path);
    }
}

/// The start of any path, with its legend entry.
pub fn start_of(drawing: &mut Drawing, plot: &PlotArea, path: &Path) {
    let dot = Swatch::Dot(drawing.palette.accent, 6.0);
    drawing.draw_with_legend(dot, msg!("legend-start"), |drawing| {
        arrow(drawing, plot, path);
    });
}

/// The start, with an arrow along the first segment.
pub fn arrow(drawing: &mut Drawing, plot: &PlotArea, path: &Path) {
    let point = path.vertex(0);
    if !plot.shows(point) {
        return;
    }

    let from = plot.to_page(point);
    let direction = path.direction();
    let scale = plot.scale();
    // The plot area may be stretched, and its y runs the other way.
    let direction = Vec2::new(direction.x * scale.x, -direction.y * scale.y).normalize();
    let tip = from + direction * ARROW_LENGTH * drawing.options.weight;

    drawing.painter.stroke_page(
        vec![vec![from, tip - direction * 8.0 * drawing.options.weight]],
        2.6,
        drawing.palette.accent,
    );
    drawing
        .painter
        .arrowhead(tip, direction, drawing.palette.accent);
    drawing
        .painter
        .marks_page(vec![from], Swatch::Dot(drawing.palette.accent, 6.0));
    drawing.targets.arrow = Some(Line::new(from, tip));
}

/// Where a point of the page is on the lawn: its cell, and its distance from the path.
fn reading(study: &Study, plot: &PlotArea, pointer: Point) -> Option<Message> {
    let point = plot.to_world(pointer);
    if !plot.shows(point) || !geometry::holds(study.document.lawn.rect(), point) {
        return None;
    }

    // Three digits more than it takes to tell one side of the plot area from the other.
    let places = (3.0 - plot.world.width().log10().floor()) as usize;
    let mut place = math(format!("({:.places$}, {:.places$})", point.x, point.y));
    if let Some(tiling) = &study.orbit.tiling {
        place = msg!(
            "reading-in-cell",
            point = place,
            cell = measures::cell_name(tiling.cell_at(point))
        );
    }

    // A path that is still being measured would take too long to ask.
    if study.coverage.is_some()
        && let Some(distance) = study.orbit.distance([point.x, point.y])
    {
        let printed = Quantity::significant(distance, 4).on(study.document.lawn);
        return Some(verdict::point_reading(
            place,
            printed.plain(),
            distance < study.radius(),
        ));
    }
    Some(place)
}
