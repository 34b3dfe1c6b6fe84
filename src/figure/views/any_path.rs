//! The shortest path from a side, periodic or not. It is what the view `shortest` becomes with the search on.

use kurbo::{Point, Rect};

use super::definition::{Definition, Handle, Needs, Pick, Proportions, Tab, Uses};
use super::lawn;
use crate::document::Document;
use crate::figure::drawing::fit;
use crate::figure::parts::{search_result, small_lawn};
use crate::figure::wording::baseline::{Baseline, PERIODIC_FINISH};
use crate::figure::wording::search;
use crate::figure::{Align, DrawOptions, Drawing, PlotArea, Study, Swatch, Text};
use crate::message::{Message, msg};
use crate::model::Shortest;
use crate::model::geometry::corners;
use crate::model::search::{Bounds, Question};

pub const ARGUMENT: Definition = Definition {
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

const SHORTEST: Message = msg!("any-shortest");
/// The room that one bar takes with its name, in page units.
const BAR_ROOM: f64 = 34.0;
const BARS: f64 = 5.0;
/// The width of the bars where they stand beside the lawn, and the room between the two.
const BARS_WIDTH: f64 = 290.0;
const GAP: f64 = 24.0;
/// The least height of a bar with its name, and the least width, in the smallest type that is allowed.
const BAR_IN_EMS: f64 = 2.2;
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

/// The lengths as bars. The one that is searched for is pale from its lower bound to the best so far.
fn bars(drawing: &mut Drawing, room: Rect, bounds: &Bounds, periodic: &Shortest) {
    let palette = drawing.palette;
    let grey = palette.muted.faded(0.55);
    let bar = |baseline: Baseline| {
        (
            baseline.name,
            [baseline.length; 2],
            baseline.printed.plain(),
            grey,
        )
    };
    let unmeasured = (PERIODIC_FINISH, [0.0; 2], msg!("any-not-measured"), grey);

    let Question { lawn, radius, .. } = bounds.question();
    let [lower, upper] = search::range(bounds);
    let range = msg!("any-length-range", lower, upper);
    let rows = [
        bar(Baseline::periodic(periodic)),
        Baseline::periodic_finish(bounds).map_or(unmeasured, bar),
        (
            SHORTEST,
            [bounds.lower(), bounds.upper()],
            range,
            palette.accent,
        ),
        bar(Baseline::rows(*lawn, radius)),
        bar(Baseline::any_shape(*lawn, radius)),
    ];

    let scale = room.width()
        / rows
            .iter()
            .map(|row| row.1[1])
            .fold(f64::MIN_POSITIVE, f64::max);
    let pitch = room.height() / rows.len() as f64;
    for (index, (name, lengths, value, color)) in rows.into_iter().enumerate() {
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
            palette.ink,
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
