//! The finishing length for every start and heading.

use kurbo::{Point, Rect, Size, Vec2};

use super::definition::{Cursor, Definition, Needs, Pick, Proportions, Tab};
use crate::document::Document;
use crate::figure::drawing::fit;
use crate::figure::parts::{chart, map, search_result, small_lawn};
use crate::figure::wording::quantity::Quantity;
use crate::figure::wording::{measures, shortest};
use crate::figure::{Align, Drawing, PlotArea, Study, Swatch, Text};
use crate::message::{Message, msg};
use crate::model::geometry::corners;
use crate::model::map::{MapScale, PLANE};
use crate::model::number::{Decimal, Rounding, decimal_text, float, ratio, rounded};
use crate::model::{Kind, Lawn, Orbit, Radius, Start, Verdict};

pub const VIEW: Definition = Definition {
    with_any: Some(&WITH_SEARCH),
    ..PLAIN
};

const PLAIN: Definition = Definition {
    label: &msg!("map-label"),
    tab: Tab::Shortest,
    subject: &msg!("map-subject"),
    hint: &msg!("map-hint"),
    description: &msg!("describe-map"),
    proportions: |_| Proportions::Preferred(1.5),
    draw,
    pick,
    cursor: Some(Cursor {
        place: |study| map::place(&study.orbit),
        move_to: |pick, document| load(pick.plot, pick.at, document),
        preview,
    }),
    has_map: true,
    ..Definition::CHART
};

pub const WITH_SEARCH: Definition = Definition {
    needs: Needs::Search,
    ..PLAIN
};

/// How near to a marked path the pointer must be to take that very path, in page units.
const SNAP: f64 = 7.0;
/// The longer side of the small lawn under the pointer, and its distance from the pointer.
const PREVIEW: f64 = 160.0;
const PREVIEW_GAP: f64 = 26.0;

/// The shortest periodic covers that start on the bottom side.
fn periodic_covers(study: &Study) -> Vec<Orbit> {
    let covers = study.shortest().iter().flat_map(|found| {
        let from_the_bottom = found.slopes.iter().filter(|slope| slope.p > 0);
        from_the_bottom.map(|slope| found.orbit(slope))
    });
    covers.filter(|_| study.document.answers).collect()
}

fn draw(drawing: &mut Drawing, study: &Study) {
    let palette = drawing.palette;
    let lawn = study.document.lawn;
    let mut plot = chart::plot(drawing, study, PLANE);
    if drawing.options.held.is_none() {
        plot.page = map::beside_key(drawing, plot.page);
        drawing.targets.plots[0] = plot;
    }
    if study.document.any && !drawing.show_answers {
        // The question is the search's, and the darkest colour would give its answer away.
        return map::axes(drawing, &plot, lawn);
    }
    map::draw(drawing, &plot, study);
    let scale = MapScale::new(lawn, study.radius());
    let is_on_the_map = study.orbit.heading() > 0.0;
    let current = match scale {
        None => map::TOO_SMALL,
        Some(scale) if is_on_the_map => current_finish(scale, &study.document),
        Some(_) => msg!("map-horizontal"),
    };
    drawing.explanation.add_statement([msg!("map-statement")]);
    let search = study
        .document
        .any
        .then(|| search_result::explain(drawing, study))
        .flatten();
    if search.is_some() {
        drawing.explanation.note(current);
    } else {
        explain(drawing, study, current, scale.is_some());
    }
    // A bare map is the data alone.
    if drawing.options.bare {
        return;
    }
    let covers = periodic_covers(study);
    let ring = Swatch::Hole(palette.ink, 4.5);
    drawing.mark(
        &plot,
        covers.iter().map(map::place),
        ring,
        msg!("legend-shortest-periodic-covers"),
    );
    if let Some((bounds, _)) = search {
        let name = if bounds.is_turned() {
            msg!("legend-best-from-bottom")
        } else {
            msg!("legend-best-path")
        };
        map::search(drawing, &plot, &bounds.bottom, name);
    }
    let own = is_on_the_map.then(|| map::place(&study.orbit));
    drawing
        .painter
        .marks(&plot, own, Swatch::Speck(palette.paper, 7.5));
    drawing.mark(
        &plot,
        own,
        Swatch::Dot(palette.accent, 5.0),
        msg!("legend-current-path"),
    );
}

/// What becomes of a path on the map.
enum Outcome {
    FinishesAfter(f64),
    Never,
    /// It may finish later.
    NotWithinLimit,
}

/// The outcome of a [whole orbit](Document::whole_orbit) with this blade.
fn outcome(scale: MapScale, whole: &Orbit, radius: &Radius) -> Outcome {
    if whole.closes() && whole.coverage(radius).verdict != Verdict::Covered {
        return Outcome::Never;
    }

    // The map follows a path on through a corner, where the mower stops.
    let end = match whole.kind() {
        Kind::Singular => whole.length() * (1.0 + 1e-9),
        _ => f64::INFINITY,
    };
    match scale.length_at(map::place(whole)) {
        Some(length) if length <= end => Outcome::FinishesAfter(length),
        _ if end <= scale.limit => Outcome::Never,
        _ => Outcome::NotWithinLimit,
    }
}

fn current_finish(scale: MapScale, document: &Document) -> Message {
    match outcome(scale, &document.whole_orbit(), &document.radius) {
        Outcome::FinishesAfter(..=0.0) => msg!("finish-at-once"),
        Outcome::FinishesAfter(length) => msg!(
            "map-finishes",
            length = Quantity::rounded(length * (1.0 + 1e-9), 6, Rounding::Up).on(scale.lawn)
        ),
        Outcome::Never => msg!("map-never-finishes"),
        Outcome::NotWithinLimit => msg!("map-does-not-finish", limit = map::limit(scale)),
    }
}

fn explain(drawing: &mut Drawing, study: &Study, headline: Message, has_map: bool) {
    let detail = match study.shortest() {
        Ok(found) if has_map => msg!(
            "length-headline",
            length = shortest::length(found).shortened().in_words()
        ),
        _ => msg!("map-too-small-detail"),
    };
    drawing.explanation.set_header(headline, detail);
    drawing
        .explanation
        .add_statement([msg!("map-gaps"), msg!("finish-beyond-paper")]);
}

/// A short decimal that is long enough to cover.
fn past_the_finish(length: f64) -> Decimal {
    Decimal::of_float(length * (1.0 + 1e-9), 4, Rounding::Up)
}

/// Loads the path at a point of the map, as far as its finish or else the limit. Its start and heading
/// have as many decimals as the plot area resolves.
fn load(plot: &PlotArea, at: Point, document: &mut Document) {
    let lawn = document.lawn;
    let short = |value: f64, per_unit: f64, end: u32, max_places: i32| {
        let places = (per_unit.log10().ceil() as i32).clamp(1, 15);
        let edge = ratio(10, 1).pow(-places.min(max_places));
        rounded(value, places).clamp(edge.clone(), ratio(end, 1) - edge)
    };
    let degrees = short(at.x, plot.scale().x, 90, 5);
    let start = Start::new(short(at.y, plot.scale().y, 1, 15));
    let (Some(start), Ok(heading)) = (start, decimal_text(&degrees).parse()) else {
        return;
    };
    let at = Point::new(float(&degrees), start.to_f64());
    document.set_heading(heading);
    document.start = start;
    document.remove_stops();

    if let Some(scale) = MapScale::new(lawn, document.radius.to_f64()) {
        let limit = Decimal::of_float(scale.limit, 3, Rounding::Nearest);
        document.set_found_stop(scale.length_at(at).map_or(limit, past_the_finish).value);
    }
}

fn pick(study: &Study, pick: &Pick<'_>, document: &mut Document) {
    let lawn = study.document.lawn;
    let is_near = |orbit: &Orbit| {
        pick.plot
            .to_page(map::place(orbit))
            .distance(pick.plot.to_page(pick.at))
            <= SNAP
    };
    let bounds = study.document.any.then(|| study.bounds()).flatten();
    let best =
        bounds.filter(|bounds| study.document.answers && is_near(&bounds.bottom.best_orbit()));
    if let Some(bounds) = best {
        document.set_path(lawn, &bounds.bottom.best);
    } else if let Some(cover) = periodic_covers(study).into_iter().find(is_near) {
        let (p, q) = cover.slope().working_fraction();
        document.set_orbit(cover.start().clone(), p, q);
    } else {
        load(pick.plot, pick.at, document);
    }
}

/// A card beside the pointer, with the path that a click there would load.
fn preview(drawing: &mut Drawing, study: &Study, plot: &PlotArea, pointer: Option<Point>) {
    let lawn = study.document.lawn;
    let mut document = study.document.clone();
    let at = pointer.map_or(map::place(&study.orbit), |pointer| plot.to_world(pointer));
    let Some(scale) = MapScale::new(lawn, study.radius()).filter(|_| plot.shows(at) && at.x > 0.0)
    else {
        return;
    };
    if pointer.is_some() {
        pick(study, &Pick { plot, index: 0, at }, &mut document);
    }
    let whole = document.whole_orbit();
    let (length, outcome) = match outcome(scale, &whole, &document.radius) {
        Outcome::FinishesAfter(length) => {
            let rounded = Quantity::decimal(past_the_finish(length)).on(lawn);
            (Some(length), msg!("map-preview-finishes", length = rounded))
        }
        Outcome::Never => (None, msg!("map-preview-never")),
        Outcome::NotWithinLimit => (
            None,
            msg!("map-preview-unfinished", limit = map::limit(scale)),
        ),
    };
    let end = past_the_finish(length.unwrap_or(scale.limit));
    let settings = msg!(
        "map-preview-path",
        start = Quantity::exact(&document.start).equation("a"),
        heading = measures::heading(&whole).equation("θ")
    );
    let lines: Vec<_> = [settings]
        .into_iter()
        .chain(drawing.show_answers.then_some(outcome))
        .map(Text::from)
        .collect();
    let picture = card(drawing, plot.to_page(at), lawn, &lines);
    let orbit = whole.up_to(&end.value);
    small_lawn::draw(
        drawing,
        &picture,
        &orbit,
        length.is_none().then(|| study.radius()),
        Message::EMPTY,
    );
    drawing
        .painter
        .border(picture.page, 1.0, drawing.palette.muted);
    drawing.painter.marks(
        &picture,
        [orbit.path.vertex(0)],
        Swatch::Dot(drawing.palette.accent, 4.0),
    );
}

/// Draws a card near `anchor`, with these `lines` at its foot. Returns the place of the lawn on it.
fn card(drawing: &mut Drawing, anchor: Point, lawn: Lawn, lines: &[Text]) -> PlotArea {
    const PAD: f64 = 9.0;
    const LINE: f64 = 18.0;
    let weight = drawing.options.weight;
    let area = drawing.options.area;
    let side = (PREVIEW * weight).min(0.45 * area.size().min_side());
    let picture = fit(Size::new(side, side).to_rect(), lawn.aspect()).size();
    let size = Size::new(
        side.max(0.8 * PREVIEW * weight),
        picture.height + (lines.len() as f64 * LINE + 4.0) * weight,
    ) + Size::new(2.0, 2.0) * PAD * weight;
    // It stands towards the middle of the picture, and above a finger if there is room.
    let gap = PREVIEW_GAP * weight;
    let left = if anchor.x < area.center().x {
        anchor.x + gap
    } else {
        anchor.x - gap - size.width
    };
    let top = (anchor.y - gap - size.height).max(area.y0 + 2.0);
    let left = left.min(area.x1 - size.width).max(area.x0);
    let card = drawing.snapped(Rect::from_origin_size((left, top), size));
    drawing
        .painter
        .fill_page([corners(card)], drawing.palette.paper);
    drawing.painter.border(card, 1.0, drawing.palette.muted);
    for (index, line) in lines.iter().rev().enumerate() {
        let at = Point::new(
            card.center().x,
            card.y1 - (PAD + (index as f64 + 0.4) * LINE) * weight,
        );
        let size = ((card.width() - PAD * weight) / line.width(weight)).min(13.5);
        drawing
            .painter
            .label(line, at, Align::Centre, size, drawing.palette.ink);
    }
    let corner = card.origin() + Vec2::new((card.width() - picture.width) / 2.0, PAD * weight);
    PlotArea {
        page: drawing.snapped(Rect::from_origin_size(corner, picture)),
        world: lawn.rect(),
    }
}
