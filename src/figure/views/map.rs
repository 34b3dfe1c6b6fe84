//! The finishing length for every start and heading.

use kurbo::Point;

use super::definition::{Cursor, Definition, Needs, Pick, Proportions, Tab};
use crate::document::Document;
use crate::error::{ErrorKind, Result};
use crate::figure::parts::{card, chart, map, search_result};
use crate::figure::table::typed_heading;
use crate::figure::wording::quantity::Quantity;
use crate::figure::wording::{measures, shortest};
use crate::figure::{Drawing, PlotArea, Study, Swatch, Table, Text};
use crate::message::{Message, msg};
use crate::model::map::{MapScale, PLANE};
use crate::model::number::{Decimal, Rounding, decimal_text, float, ratio, rounded};
use crate::model::{Kind, Orbit, Radius, Slope, Start, Verdict};

pub const VIEW: Definition = Definition {
    with_any: Some(&WITH_SEARCH),
    ..PLAIN
};

/// The map with no search on it.
const PLAIN: Definition = Definition {
    label: &msg!("map-label"),
    tab: Tab::Shortest,
    subject: &msg!("map-subject"),
    hint: &msg!("map-hint"),
    description: &msg!("describe-map"),
    proportions: |_| Proportions::Preferred(ASPECT),
    draw,
    pick,
    cursor: Some(Cursor {
        place: |study| map::place(&study.orbit),
        move_to: |pick, document| load(pick.plot, pick.at, document),
    }),
    preview,
    has_map: true,
    table: Some(table),
    ..Definition::CHART
};

/// The map with the search's progress and its best path.
pub const WITH_SEARCH: Definition = Definition {
    needs: Needs::Search,
    ..PLAIN
};

/// The width ÷ height of the map, and of the samples in its table.
const ASPECT: f64 = 1.5;
/// How near to a marked path the pointer must be to take that very path, in page units.
const SNAP: f64 = 7.0;

/// The shortest periodic covers that start on the bottom side.
fn periodic_covers(study: &Study) -> Vec<Orbit> {
    if !study.document.answers {
        return Vec::new();
    }

    let covers = study.shortest().iter().flat_map(|found| {
        let from_the_bottom = found.slopes.iter().filter(|slope| slope.p > 0);
        from_the_bottom.map(|slope| found.orbit(slope))
    });
    covers.collect()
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
    let search = if study.document.any {
        search_result::explain(drawing, study)
    } else {
        None
    };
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

/// One path in each row, and no averages. All the starts of one heading stand together.
fn table(study: &Study, count: usize) -> Result<Table> {
    /// The segments that may be followed in one task.
    const TASK_WORK: f64 = 50_000.0;

    let scale = MapScale::new(study.document.lawn, study.radius());
    let reason = || Message::paragraph([map::TOO_SMALL, msg!("map-too-small-detail")]);
    let scale = scale.ok_or_else(|| ErrorKind::Limit.because(reason()))?;
    let radius = study.document.radius.clone();

    let headings = chart::samples_across(study, PLANE, count)?;
    let region = chart::in_view(study, PLANE).intersect(PLANE);
    let starts = chart::samples(
        region.y0,
        region.y1,
        (count as f64 / ASPECT).ceil() as usize,
    )?;

    let row = move |index: usize| {
        let heading = typed_heading(headings.at(index / starts.count));
        let a = starts.at(index % starts.count);
        let length = finishing_length(scale, Point::new(heading, a), &radius);
        vec![Some(heading), Some(a), length.map(rounded_up)]
    };
    Ok(Table {
        columns: &["heading", "a", "length"],
        row_count: count.saturating_mul(starts.count),
        rows_in_a_task: (TASK_WORK / scale.segments()).ceil() as usize,
        row: Box::new(row),
    })
}

/// The finishing length at a point of the map whose coordinates are decimals.
fn finishing_length(scale: MapScale, at: Point, radius: &Radius) -> Option<f64> {
    // Of all such headings, only 45° has a rational slope. Its paths close, or stop in a corner.
    if (at.x - 45.0).abs() > 0.0 {
        return scale.length_at(at);
    }

    let slope = Slope::of_heading("45".parse().ok()?, scale.lawn);
    let whole = Orbit::new(&Start::try_from(at.y).ok()?, slope).on(scale.lawn);
    match outcome(scale, &whole, radius) {
        Outcome::FinishesAfter(length) => Some(length),
        Outcome::Never | Outcome::NotWithinLimit => None,
    }
}

/// A length of nine digits that is long enough to cover. Exact rounding would be too slow for millions of rows.
fn rounded_up(length: f64) -> f64 {
    let scale = 10_f64.powi(8 - length.log10().floor().clamp(-12.0, 8.0) as i32);
    (length * (1.0 + 1e-9) * scale).ceil() / scale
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

    if study.document.any
        && study.document.answers
        && let Some(bounds) = study.bounds()
        && is_near(&bounds.bottom.best_orbit())
    {
        document.set_path(lawn, &bounds.bottom.best);
    } else if let Some(cover) = periodic_covers(study).into_iter().find(is_near) {
        let (p, q) = cover.slope().working_fraction();
        document.set_orbit(cover.start().clone(), p, q);
    } else {
        load(pick.plot, pick.at, document);
    }
}

/// A card beside the pointer, with the path that a click there would load.
fn preview(drawing: &mut Drawing, study: &Study, plots: &[PlotArea], pointer: Option<Point>) {
    let Some(plot) = plots.first() else { return };
    let lawn = study.document.lawn;
    let mut document = study.document.clone();
    let at = pointer.map_or(map::place(&study.orbit), |pointer| plot.to_world(pointer));
    if !plot.shows(at) || at.x <= 0.0 {
        return;
    }
    let Some(scale) = MapScale::new(lawn, study.radius()) else {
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

    let end = past_the_finish(length.unwrap_or(scale.limit));

    let orbit = whole.up_to(&end.value);
    let blade = length.is_none().then(|| study.radius());
    card::draw(drawing, plot.to_page(at), &orbit, blade, &lines);
}
