//! The shortest billiard path from a side for every blade in view, between the bound for all billiard paths and the
//! shortest periodic cover.

use kurbo::{Line, Point, Rect};

use super::definition::{Definition, Needs, Pick, Proportions, Tab, Uses};
use crate::document::Document;
use crate::error::Result;
use crate::figure::parts::strip::{self, SharedLines, excess, periodic_line, shortest_line, ticks};
use crate::figure::parts::{axes, card, chart, search_result, staircase};
use crate::figure::table::{lower_bound, typed_heading};
use crate::figure::wording::baseline::Baseline;
use crate::figure::wording::quantity::Quantity;
use crate::figure::wording::{measures, search};
use crate::figure::{Drawing, PlotArea, Study, Swatch, Table, Text};
use crate::message::{Message, math, msg};
use crate::model::Lawn;
use crate::model::number::decimal_text;
use crate::model::search::Bounds;
use crate::model::search::curve::CurvePoint;

/// What the view `length` becomes with the search on.
pub const WITH_ANY: Definition = Definition {
    label: &msg!("length-label"),
    tab: Tab::Shortest,
    subject: &msg!("length-subject-with-any"),
    hint: &msg!("length-hint-with-any"),
    description: &msg!("describe-length-with-any"),
    uses: Uses::Blade,
    proportions: |_| Proportions::Preferred(1.15),
    draw,
    pick,
    preview,
    table: Some(table),
    needs: Needs::Search,
    has_length_curve: true,
    ..Definition::CHART
};

/// The blades that the curve is sampled at.
const BLADES: usize = 400;
/// The strip's share of the height of the two plot areas.
const STRIP: f64 = 0.45;
/// The room between them for the strip's title, in page units.
const BETWEEN: f64 = 32.0;
/// How near to a sampled blade the pointer must be to take its path, in page units.
const SNAP: f64 = 8.0;
/// A small blade has a radius of at most this share of the lawn's shorter side.
const SMALL_BLADE: f64 = 0.1;

fn table(study: &Study, count: usize) -> Result<Table> {
    const COLUMNS: &[&str] = &[
        "r",
        "periodic",
        "billiard_bound",
        "shortest",
        "lower_bound",
        "a",
        "heading",
        "turned",
    ];

    let lawn = study.document.lawn;
    let blades = staircase::blades_in_table(study, count)?;
    let curve = study.length_curve(study.document.length_curve(blades));

    Ok(Table::of_chart(COLUMNS, count, move |index| {
        let point = curve.as_ref().and_then(|curve| curve.points.get(&index));
        let searched = point.map(|point| {
            [
                point.length,
                lower_bound(point.lower * (1.0 + 1e-14)),
                point.path.start.to_f64(),
                typed_heading(point.orbit().heading()),
                f64::from(point.lawn != lawn),
            ]
        });

        let mut row = staircase::row(lawn, &blades.radius(index));
        row.extend(searched.into_iter().flatten().map(Some));
        row.resize(COLUMNS.len(), None);
        row
    }))
}

/// The sampled blade at the radius `x` of a plot area, if the curve has one there.
fn point_at(study: &Study, plot: &PlotArea, x: f64) -> Option<CurvePoint> {
    if !study.document.answers {
        return None;
    }

    let curve = study.length_curve_at_hand()?;
    let (low, high) = staircase::settable(study);
    let away = |point: &CurvePoint| (point.radius.to_f64() - x.clamp(low, high)).abs();

    let points = curve.points.values();
    let settable = points.filter(|point| (low..=high).contains(&point.radius.to_f64()));
    let nearest = settable.min_by(|one, other| away(one).total_cmp(&away(other)))?;
    (away(nearest) * plot.scale().x <= SNAP).then(|| nearest.clone())
}

fn pick(study: &Study, pick: &Pick<'_>, document: &mut Document) {
    let Some(point) = point_at(study, pick.plot, pick.at.x) else {
        document.radius = staircase::radius_at(study, pick.plot, pick.at.x);
        return;
    };
    document.radius = point.radius;
    document.set_path(point.lawn, &point.path);
}

/// Marks the blade under the pointer, and shows the path that a click there would load.
fn preview(drawing: &mut Drawing, study: &Study, plots: &[PlotArea], pointer: Option<Point>) {
    let Some(pointer) = pointer else { return };
    let under_pointer = plots
        .iter()
        .find(|plot| plot.page.inflate(0.0, BETWEEN / 2.0).contains(pointer));
    let Some(point) =
        under_pointer.and_then(|plot| point_at(study, plot, plot.to_world(pointer).x))
    else {
        return;
    };

    let on_curve = Point::new(point.radius.to_f64(), point.length);
    for (plot, at) in plots.iter().zip([on_curve, excess(point.lawn, on_curve)]) {
        let upright = Line::new((at.x, plot.world.y0), (at.x, plot.world.y1));
        drawing
            .painter
            .segments(plot, [upright], 1.0, drawing.palette.muted);
        drawing
            .painter
            .marks(plot, [at], Swatch::Hole(drawing.palette.accent, 4.0));
    }

    let orbit = point.orbit();
    let blade = msg!(
        "length-preview",
        blade = Quantity::exact(&point.radius).on(point.lawn).equation("r"),
        length = Quantity::exact(decimal_text(&point.path.length))
            .on(point.lawn)
            .equation("L")
    );
    let path = msg!(
        "map-preview-path",
        start = Quantity::exact(&point.path.start).equation("a"),
        heading = measures::heading(&orbit).equation("θ")
    );
    let turned = (point.lawn != study.document.lawn).then_some(msg!("length-preview-turned"));

    let lines: Vec<Text> = [blade, path]
        .into_iter()
        .chain(turned)
        .map(Text::from)
        .collect();
    card::draw(drawing, pointer, &orbit, None, &lines);
}

/// Sets up the main plot area. Returns it, and the place of the strip if there is one.
fn plots(drawing: &mut Drawing, study: &Study) -> (PlotArea, Option<Rect>) {
    let mut plot = chart::plot(drawing, study, staircase::range(study));
    if drawing.options.bare || !drawing.show_answers {
        return (plot, None);
    }

    let room = drawing.snapped(drawing.room());
    let between = (BETWEEN * drawing.options.weight).min(room.height() / 3.0);
    let strip_top = drawing
        .options
        .snap(room.y1 - STRIP * (room.height() - between));
    plot.page.y1 = drawing
        .options
        .snap(strip_top - between)
        .max(plot.page.y0 + 1.0);
    drawing.targets.plots[0] = plot;

    let strip = Rect {
        y0: strip_top,
        y1: room.y1.max(strip_top + 1.0),
        ..plot.page
    };
    (plot, Some(strip))
}

fn draw(drawing: &mut Drawing, study: &Study) {
    let palette = drawing.palette;
    let lawn = study.document.lawn;
    let (plot, strip_page) = plots(drawing, study);
    let blades = staircase::blades(study, plot.world, BLADES);

    chart::guides_at(drawing, &plot, &ticks(drawing, &plot));
    let [entry, _] = staircase::entries(plot.world, lawn);
    let periodic = staircase::draw(drawing, &plot, lawn, entry.min(blades.from));

    let [_, width] = strip::widths(palette);
    let mut shortest = Vec::new();
    let mut curve = None;
    if drawing.show_answers {
        curve = study.length_curve(study.document.length_curve(blades));
        shortest.extend(
            curve
                .iter()
                .flat_map(|curve| shortest_line(&plot, curve, &periodic.corners)),
        );
        drawing.explanation.add_to_legend(
            Swatch::Line(palette.accent, width),
            msg!("legend-shortest-sampled"),
        );
    }
    staircase::draw_billiard_bound(drawing, &plot, lawn);
    draw_rows(drawing, &plot, lawn);
    drawing
        .painter
        .line(&plot, &shortest, width, palette.accent);

    let [x_title, y_title] = staircase::titles(lawn);
    if let Some(page) = strip_page {
        // The two share the strip's level axis.
        let [mut across, up] = ticks(drawing, &plot);
        across.marks.clear();
        axes::draw_with_ticks(drawing, &plot, [Message::EMPTY, y_title], [across, up]);

        let lines = SharedLines {
            periodic: periodic_line(&plot, &periodic, curve.as_deref()),
            shortest,
            bound: chart::sampled(&plot, blades.from, blades.to, |radius| {
                lawn.billiard_bound(radius)
            }),
        };
        let strip = strip::draw(
            drawing,
            PlotArea { page, ..plot },
            lawn,
            lines,
            curve.as_deref(),
        );

        let bound = math(if lawn.is_unit_square() { "1/r" } else { "wh/r" });
        let title = axes::titled(msg!("length-excess-axis", bound), lawn);
        axes::draw_with_ticks(drawing, &strip, [x_title, title], ticks(drawing, &strip));
    } else {
        axes::draw_with_ticks(drawing, &plot, [x_title, y_title], ticks(drawing, &plot));
    }

    if chart::shortest(drawing, study).is_some()
        && let Some(bounds) = study.bounds()
    {
        mark_blade(drawing, study, &bounds);
        explain(
            drawing,
            study,
            &bounds,
            blades.from <= SMALL_BLADE * lawn.shorter(),
        );
    }
}

/// The length of parallel rows.
fn draw_rows(drawing: &mut Drawing, plot: &PlotArea, lawn: Lawn) {
    let [_, low] = staircase::entries(plot.world, lawn);
    let high = plot.world.x1;
    let mut rows = chart::sampled(plot, low, high, |radius| {
        lawn.approximate_rows_length(radius)
    });

    // It drops straight down wherever one row fewer will do.
    let drops = (1..=60)
        .flat_map(|count| [lawn.width(), lawn.height()].map(|side| 0.5 * side / f64::from(count)));
    let drops = drops.filter(|radius| (low..high).contains(radius));
    let radii = drops.flat_map(|radius| [radius * (1.0 - 1e-9), radius * (1.0 + 1e-9)]);
    rows.extend(radii.map(|radius| Point::new(radius, lawn.approximate_rows_length(radius))));
    rows.sort_by(|a, b| a.x.total_cmp(&b.x));

    let swatch = Swatch::Line(drawing.palette.grass, 1.6);
    drawing.curve(plot, &rows, swatch, msg!("baseline-rows"));
}

/// Marks the current blade in each plot area, at the length that its own search has found.
fn mark_blade(drawing: &mut Drawing, study: &Study, bounds: &Bounds) {
    // That length is rounded up, which for a tiny blade would show in the strip.
    let periodic = study
        .shortest()
        .as_ref()
        .map_or(f64::INFINITY, |found| found.length);
    let at = Point::new(chart::blade(study), bounds.upper().min(periodic));
    let plots = drawing.targets.plots.clone();
    chart::current(drawing, &plots[0], at, msg!("legend-this-blade"));

    if let Some(strip) = plots.get(1) {
        let accent = drawing.palette.accent;
        let at = excess(study.document.lawn, at);
        drawing
            .painter
            .line(strip, &[Point::new(at.x, strip.world.y0), at], 1.2, accent);
        drawing.painter.marks(strip, [at], Swatch::Dot(accent, 4.5));
    }
}

fn explain(drawing: &mut Drawing, study: &Study, bounds: &Bounds, shows_small_blades: bool) {
    let Ok(periodic) = study.shortest() else {
        return;
    };
    let lawn = study.document.lawn;
    let radius = &study.document.radius;

    // The curve and this blade's own search may differ within the gap, so only the first digits are given.
    let periodic = Baseline::periodic(periodic);
    let shortest = if bounds.upper() < periodic.length {
        Quantity::significant(bounds.upper(), 4).on(lawn)
    } else {
        periodic.printed.clone()
    };
    let this_blade = msg!(
        "length-this-blade",
        shortest,
        periodic = periodic.printed,
        rows = Baseline::rows(lawn, radius).printed,
        bound = Baseline::billiard_bound(lawn, radius).printed
    );

    let explanation = &mut drawing.explanation;
    if shows_small_blades {
        explanation.set_header(msg!("length-saves-little"), msg!("length-twice-the-rows"));
        explanation.note(this_blade);
    } else {
        explanation.set_header(search::headline(bounds), this_blade);
    }

    for remark in search::remarks(bounds) {
        explanation.note(remark);
    }
    explanation.note(msg!("length-sampled", blades = BLADES));
    if bounds.proved.is_some() {
        explanation.note(search::caveat(bounds));
    }
    search_result::state(drawing, bounds);
}
