//! The shortest path from a side, periodic or not. It is what the view `shortest` becomes with the search on.

use kurbo::{Point, Rect};

use super::definition::{Definition, Handle, Needs, Pick, Proportions, Tab, Uses};
use super::lawn;
use crate::document::Document;
use crate::figure::drawing::fit;
use crate::figure::parts::{search_result, small_lawn};
use crate::figure::wording::baseline::{Baseline, PERIODIC_FINISH};
use crate::figure::wording::search;
use crate::figure::{Align, Color, DrawOptions, Drawing, PlotArea, Study, Swatch, Text};
use crate::message::{Message, msg};
use crate::model::Shortest;
use crate::model::geometry::corners;
use crate::model::search::{Bounds, Question};

/// What the view `shortest` becomes with the search on.
pub const WITH_ANY: Definition = Definition {
    label: &msg!("any-best-label"),
    subject: &msg!("any-best-subject"),
    hint: &msg!("any-best-hint"),
    description: &msg!("describe-any-path"),
    tab: Tab::Shortest,
    uses: Uses::Blade,
    handle: Handle::Click,
    needs: Needs::Search,
    proportions: |_| Proportions::Preferred(1.0),
    draw,
    pick,
    ..Definition::CHART
};

/// The name of the bar that is searched for.
const SHORTEST: Message = msg!("any-shortest");
/// The room that one bar takes with its name, in page units.
const BAR_ROOM: f64 = 34.0;
/// The number of bars.
const BARS: f64 = 5.0;
/// The width of the bars where they stand beside the lawn.
const BARS_WIDTH: f64 = 290.0;
/// The room between the bars and the lawn.
const GAP: f64 = 24.0;
/// The least height of a bar with its name, in sizes of the smallest type that is allowed.
const BAR_IN_EMS: f64 = 2.2;
/// The least width of the bars, in the same unit.
const BARS_IN_EMS: f64 = 24.0;

fn pick(study: &Study, _: &Pick<'_>, document: &mut Document) {
    if let Some(bounds) = study.bounds() {
        let side = bounds.best_side();
        document.set_path(side.question.lawn, &side.best);
    }
}

/// The places of a lawn with this `aspect` and of the bars. The bars stand beside the lawn or under it, whichever
/// leaves the lawn larger.
fn places(room: Rect, aspect: f64, options: DrawOptions) -> [Rect; 2] {
    let weight = options.weight;
    let gap = GAP * weight;
    let height = (BARS * BAR_ROOM * weight)
        .min(0.38 * room.height())
        .max(BARS * BAR_IN_EMS * options.min_text);
    let width = (BARS_WIDTH * weight).min(0.45 * room.width());

    let y1 = (room.y1 - height - gap / 2.0).max(room.y0 + 1.0);
    let above = fit(Rect { y1, ..room }, aspect);
    let x1 = (room.x1 - width - gap).max(room.x0 + 1.0);
    let left = fit(Rect { x1, ..room }, aspect);

    let has_room_beside = width >= BARS_IN_EMS * options.min_text;
    if has_room_beside && left.area() > above.area() {
        let height = (1.25 * BARS * BAR_ROOM * weight).min(room.height());
        let corner = (x1 + gap, room.center().y - height / 2.0);
        [left, Rect::from_origin_size(corner, (width, height))]
    } else {
        // The bars are as wide as the lawn, where that leaves room for their names.
        let width = above.width().max(width);
        let corner = (room.center().x - width / 2.0, above.y1 + gap / 2.0);
        [above, Rect::from_origin_size(corner, (width, height))]
    }
}

fn draw(drawing: &mut Drawing, study: &Study) {
    let Some((bounds, periodic)) = search_result::explain(drawing, study) else {
        return;
    };
    let side = if drawing.show_answers {
        bounds.best_side()
    } else {
        &bounds.bottom
    };
    let lawn = side.question.lawn;

    // There are no axes, so their margins are put to use.
    let without_axes = DrawOptions {
        axes: false,
        ..drawing.options
    };
    let room = drawing.options.area - without_axes.margins();
    let [picture, lengths] = places(room, lawn.aspect(), drawing.options);
    let plot = PlotArea {
        page: drawing.snapped(picture),
        world: lawn.rect(),
    };
    drawing.targets.plots.push(plot);

    if drawing.show_answers {
        best_path(drawing, &plot, study, &bounds);
    } else {
        small_lawn::draw_hidden(drawing, &plot);
    }
    bars(drawing, lengths, &bounds, periodic);
}

/// One length, as a bar with its name over it.
struct LengthBar {
    name: Message,
    /// The bar is solid up to the first, and pale from there to the second.
    lengths: [f64; 2],
    value: Message,
    color: Color,
}

impl LengthBar {
    fn of(baseline: Baseline, color: Color) -> Self {
        Self {
            name: baseline.name,
            lengths: [baseline.length; 2],
            value: baseline.printed.plain(),
            color,
        }
    }
}

/// The lengths that are compared, from the top. The one that is searched for runs from its lower bound to the best so far.
fn length_bars(drawing: &Drawing, bounds: &Bounds, periodic: &Shortest) -> [LengthBar; 5] {
    let grey = drawing.palette.muted.faded(0.55);
    let periodic_finish = match Baseline::periodic_finish(bounds) {
        Some(baseline) => LengthBar::of(baseline, grey),
        None => LengthBar {
            name: PERIODIC_FINISH,
            lengths: [0.0; 2],
            value: msg!("any-not-measured"),
            color: grey,
        },
    };

    let [lower, upper] = search::range(bounds);
    let shortest = LengthBar {
        name: SHORTEST,
        lengths: [bounds.lower(), bounds.upper()],
        value: msg!("any-length-range", lower, upper),
        color: drawing.palette.accent,
    };

    let Question { lawn, radius, .. } = bounds.question();
    [
        LengthBar::of(Baseline::periodic(periodic), grey),
        periodic_finish,
        shortest,
        LengthBar::of(Baseline::rows(*lawn, radius), grey),
        LengthBar::of(Baseline::any_shape(*lawn, radius), grey),
    ]
}

/// Draws the lengths as bars. With the answers hidden, it draws only their names.
fn bars(drawing: &mut Drawing, room: Rect, bounds: &Bounds, periodic: &Shortest) {
    let rows = length_bars(drawing, bounds, periodic);
    let longest = rows
        .iter()
        .map(|row| row.lengths[1])
        .fold(f64::MIN_POSITIVE, f64::max);
    let scale = room.width() / longest;
    let pitch = room.height() / rows.len() as f64;

    for (index, row) in rows.into_iter().enumerate() {
        let LengthBar {
            name,
            lengths,
            value,
            color,
        } = row;
        let top = room.y0 + index as f64 * pitch;

        let parts = if drawing.show_answers {
            1 + usize::from(lengths[1] > lengths[0])
        } else {
            0
        };
        for (length, color) in lengths
            .into_iter()
            .zip([color, color.faded(0.35)])
            .take(parts)
        {
            let bar = Rect::new(
                room.x0,
                top + 0.6 * pitch,
                room.x0 + length * scale,
                top + 0.85 * pitch,
            );
            drawing.painter.fill_page([corners(bar)], color);
        }

        let length = drawing.answer_or(value, Message::verbatim("?"));
        let mut text = Text::from(msg!("any-bar", name = &name, length = &length));
        // The searched length has the longest name and its own colour, so the legend can name it where room is short.
        if text.width(drawing.options.min_text) > room.width() && name == SHORTEST {
            drawing
                .explanation
                .add_to_legend(Swatch::Patch(color), name);
            text = length.into();
        }

        let size = (0.4 * pitch)
            .min(14.0 * drawing.options.weight)
            .min(room.width() / text.width(1.0));
        drawing.painter.write(
            text.line(),
            Point::new(room.x0, top + 0.3 * pitch),
            Align::Left,
            size,
            drawing.palette.ink,
        );
    }
}

fn best_path(drawing: &mut Drawing, plot: &PlotArea, study: &Study, bounds: &Bounds) {
    let palette = drawing.palette;
    let orbit = bounds.best_side().best_orbit();
    small_lawn::draw(drawing, plot, &orbit, None, msg!("legend-best-path"));
    let is_loaded = drawing.options.is_interactive && *study.orbit == orbit;
    let (width, color) = if is_loaded {
        (3.0, palette.accent)
    } else {
        (1.2, palette.muted)
    };
    drawing.painter.border(plot.page, width, color);
    drawing.mark(
        plot,
        [orbit.path.end()],
        Swatch::Dot(palette.orbit, 4.0),
        msg!("legend-where-it-stops"),
    );
    lawn::start_of(drawing, plot, &orbit.path);
}
