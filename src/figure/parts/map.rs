//! The map of finishing lengths, with its axes and its key, and what a search has still to do on it.

use std::sync::{Arc, LazyLock};

use kurbo::{Point, Rect, Vec2};

use super::axes;
use crate::figure::wording::quantity::Quantity;
use crate::figure::{Align, Bitmap, Color, Drawing, Item, PlotArea, Shape, Study, Swatch, Text};
use crate::message::{Message, msg};
use crate::model::geometry::corners;
use crate::model::map::{FinishMap, MapRequest, MapScale, PLANE, UNFINISHED};
use crate::model::number::significant;
use crate::model::search::{SearchStatus, SideBounds, TILES};
use crate::model::{Lawn, Orbit, Slope};

/// The room that the key needs to the right of the plot area, beyond the usual margin, in page units.
const KEY_ROOM: f64 = 40.0;
/// The size of the numbers on the key, and of the slopes along the top.
const LABEL: f64 = 12.5;
/// The note that stands in for the map of a blade that is too small.
pub const TOO_SMALL: Message = msg!("map-too-small");

/// Where an orbit that starts on the bottom side is on the map.
pub fn place(orbit: &Orbit) -> Point {
    Point::new(orbit.heading(), orbit.start().to_f64())
}

/// The limit, for a sentence or the legend.
pub fn limit(scale: MapScale) -> Quantity {
    Quantity::significant(scale.limit, 3).on(scale.lawn)
}

/// `page` without the room for the key.
pub fn beside_key(drawing: &Drawing, page: Rect) -> Rect {
    let room = (KEY_ROOM * drawing.options.weight).min(page.width() / 2.0)
        * f64::from(!drawing.options.bare);
    drawing.snapped(Rect {
        x1: page.x1 - room,
        ..page
    })
}

pub fn draw(drawing: &mut Drawing, plot: &PlotArea, study: &Study) {
    let lawn = study.document.lawn;
    let palette = drawing.palette;
    if let Some(scale) = MapScale::new(lawn, study.radius()) {
        let colors = Arc::new(std::array::from_fn(|level| match level as u8 {
            UNFINISHED => palette.paper,
            level => palette.ramp(f64::from(level) / f64::from(UNFINISHED - 1)),
        }));

        if let Some(part) = plot.within(PLANE) {
            let size = [part.page.width(), part.page.height()]
                .map(|side| (side / drawing.options.pixel).round().max(1.0) as usize);
            let map = study.map(MapRequest::new(scale, part.world, size));
            let bitmap = map.and_then(|map| bitmap(&part, &map, colors.clone()));
            drawing
                .painter
                .items
                .extend(bitmap.map(|bitmap| Item::Shape(Shape::Bitmap(bitmap))));
        }

        if !drawing.options.bare {
            key(drawing, plot.page, scale, colors);
        }
        drawing.explanation.add_to_legend(
            Swatch::Patch(palette.paper),
            msg!("legend-unfinished", limit = limit(scale)),
        );
        drawing.explanation.caveat(msg!("map-pixel"));
    } else {
        drawing.painter.fill_rect(plot, PLANE, palette.faint);
        drawing.explanation.caveat(TOO_SMALL);
    }

    axes(drawing, plot, lawn);
}

pub fn axes(drawing: &mut Drawing, plot: &PlotArea, lawn: Lawn) {
    axes::draw(
        drawing,
        plot,
        [msg!("axis-heading"), msg!("axis-start")],
        0.0,
    );
    if drawing.options.axes && !drawing.options.bare {
        simple_slopes(drawing, plot, lawn);
    }
}

/// The pixels of `map` that lie wholly in the plot area. That is all of them, unless the view has just been zoomed.
fn bitmap(plot: &PlotArea, map: &FinishMap, colors: Arc<[Color; 256]>) -> Option<Bitmap> {
    let MapRequest { region, size, .. } = map.request;
    if region == plot.world {
        return Some(Bitmap {
            area: plot.page,
            size,
            pixels: map.levels.clone(),
            colors,
        });
    }

    let whole = Rect::from_points(
        plot.to_page(region.origin()),
        plot.to_page(Point::new(region.x1, region.y1)),
    );
    let pixel = Vec2::new(
        whole.width() / size[0] as f64,
        whole.height() / size[1] as f64,
    );

    // The pixels that are in the plot area, counted from the map's top left corner.
    let shown = whole.intersect(plot.page) - whole.origin().to_vec2();
    let columns =
        (shown.x0 / pixel.x).ceil() as usize..((shown.x1 / pixel.x) as usize).min(size[0]);
    let rows = (shown.y0 / pixel.y).ceil() as usize..((shown.y1 / pixel.y) as usize).min(size[1]);

    let corner = |column: usize, row: usize| {
        whole.origin() + Vec2::new(column as f64 * pixel.x, row as f64 * pixel.y)
    };
    (!columns.is_empty() && !rows.is_empty()).then(|| Bitmap {
        area: Rect::from_points(
            corner(columns.start, rows.start),
            corner(columns.end, rows.end),
        ),
        size: [columns.len(), rows.len()],
        pixels: rows
            .flat_map(|row| &map.levels[row * size[0]..][columns.clone()])
            .copied()
            .collect(),
        colors,
    })
}

/// The colour scale, as a bar to the right of `page` with the limit at its top.
fn key(drawing: &mut Drawing, page: Rect, scale: MapScale, colors: Arc<[Color; 256]>) {
    /// The bar's one column of pixels, from the top.
    static LEVELS: LazyLock<Arc<[u8]>> = LazyLock::new(|| (0..UNFINISHED).rev().collect());

    let weight = drawing.options.weight;
    let color = drawing.palette.muted;
    let bar = drawing.snapped(Rect::new(
        page.x1 + 12.0 * weight,
        page.y0,
        page.x1 + 22.0 * weight,
        page.y1,
    ));

    let bitmap = Bitmap {
        area: bar,
        size: [1, LEVELS.len()],
        pixels: LEVELS.clone(),
        colors,
    };
    drawing
        .painter
        .items
        .push(Item::Shape(Shape::Bitmap(bitmap)));
    drawing.painter.border(bar, 0.8, color);

    let left = bar.x1 + 6.0 * weight;
    let room = page.x1 + KEY_ROOM * weight + drawing.options.margins().x1 - left;
    for (y, label) in key_labels(bar, scale, weight) {
        let text = Text::math(&label);
        drawing.painter.stroke_page(
            vec![vec![
                Point::new(bar.x1, y),
                Point::new(bar.x1 + 3.0 * weight, y),
            ]],
            1.0,
            color,
        );
        drawing.painter.label(
            &text,
            Point::new(left, y),
            Align::Left,
            LABEL.min(room / text.width(weight)),
            color,
        );
    }

    if drawing.options.axes {
        let title = Text::from(axes::titled(msg!("length-axis"), scale.lawn));
        let at = Point::new(left + room - 4.0 * weight, page.y0 - 19.0 * weight);
        drawing.painter.label(&title, at, Align::Right, 13.5, color);
    }
}

/// The labels of the key's `bar`, each after its height: the two ends, and the round lengths that have room between.
fn key_labels(bar: Rect, scale: MapScale, weight: f64) -> Vec<(f64, String)> {
    let height_of = |length: f64| bar.y1 - scale.share(length) * bar.height();
    let power = 10_f64.powf(scale.low.log10().floor());
    let round_lengths = [1.0, 10.0, 100.0]
        .into_iter()
        .flat_map(|tens| [1.0, 1.5, 2.0, 3.0, 5.0, 7.0].map(|units| units * tens * power));

    let mut marks = vec![
        (bar.y1, format!("≤ {}", significant(scale.low, 2))),
        (bar.y0, significant(scale.limit, 3)),
    ];
    for length in round_lengths.filter(|length| (scale.low..scale.limit).contains(length)) {
        if marks
            .iter()
            .all(|(y, _)| (y - height_of(length)).abs() > 24.0 * weight)
        {
            marks.push((height_of(length), significant(length, 2)));
        }
    }
    marks
}

/// Labels the top edge with the simplest slopes that have room.
fn simple_slopes(drawing: &mut Drawing, plot: &PlotArea, lawn: Lawn) {
    /// A longer label is no simple slope.
    const MAX_TERM: u64 = 999;

    let weight = drawing.options.weight;
    let color = drawing.palette.muted;
    let page = plot.page;
    let slope_at = |x: f64| {
        let heading = plot.to_world(Point::new(x, 0.0)).x.clamp(0.0, 89.999_999);
        heading.to_radians().tan() * lawn.aspect()
    };

    // The titles of the upright axis and of the key stand at the two ends of this line.
    let title_room = if plot.world.height() < 0.02 {
        260.0
    } else {
        30.0
    };

    // Each free stretch of the edge gets its simplest slope, whose label divides it into two.
    let mut free = vec![(page.x0 + title_room * weight, page.x1 - 22.0 * weight)];
    while let Some((left, right)) = free.pop() {
        let margin = 13.0 * weight;
        let [low, high] = [left + margin, right - margin].map(slope_at);
        if low >= high {
            continue;
        }

        let (p, q) = Slope::simplest_between(low, high).working_fraction();
        let heading = (p as f64).atan2(q as f64 * lawn.aspect()).to_degrees();
        let x = plot.to_page(Point::new(heading, 0.0)).x;
        let text = Text::math(format!("{p}/{q}"));
        let half = text.width(LABEL * weight) / 2.0 + 4.0 * weight;
        if p.max(q) > MAX_TERM || !(left..right).contains(&x) {
            continue;
        }

        // Only a slope that is among the simplest at this zoom stands out on the map.
        let is_simple = ((p * p + q * q) as f64)
            < 4000.0 / plot.world.width() * lawn.aspect().max(lawn.aspect().recip());
        if is_simple && x - half >= left - 4.0 * weight && x + half <= right + 4.0 * weight {
            let tick = vec![
                Point::new(x, page.y0),
                Point::new(x, page.y0 - 4.0 * weight),
            ];
            drawing.painter.stroke_page(vec![tick], 1.0, color);
            drawing.painter.label(
                &text,
                Point::new(x, page.y0 - 14.0 * weight),
                Align::Centre,
                LABEL,
                color,
            );
            free.extend([(left, x - half), (x + half, right)]);
        }
    }
}

/// Marks the best path of a search, and fades the tiles that it has still to rule out.
pub fn search(drawing: &mut Drawing, plot: &PlotArea, side: &SideBounds, best_name: Message) {
    if !drawing.show_answers {
        return;
    }

    let palette = drawing.palette;
    if matches!(side.status, SearchStatus::Searching | SearchStatus::GaveUp) {
        let heading = |tile: usize| PLANE.x1 * tile as f64 / TILES as f64;
        let mut open = Vec::new();
        let mut first = 0;
        for run in side.open_tiles.chunk_by(PartialEq::eq) {
            let strip = Rect {
                x0: heading(first),
                x1: heading(first + run.len()),
                ..PLANE
            };
            open.extend(run[0].then(|| plot.polygon(&corners(strip))));
            first += run.len();
        }

        let veil = palette.paper.faded(0.55);
        let swatch = Swatch::Patch(palette.ramp(0.5).mix(palette.paper, 0.55));
        drawing.draw_with_legend(swatch, msg!("legend-still-to-search"), |drawing| {
            drawing.painter.fill_page(open, veil);
        });
    }

    drawing.mark(
        plot,
        [place(&side.best_orbit())],
        Swatch::Alarm(palette.second, 7.0),
        best_name,
    );
}
