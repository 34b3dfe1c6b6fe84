//! What the view of the best paths becomes when paths that do not close are searched too.

use kurbo::{Point, Rect};

use super::definition::{Definition, Handle, Needs, Pick, Proportions, Tab, Uses};
use super::lawn;
use crate::document::Document;
use crate::figure::drawing::fit;
use crate::figure::parts::{map, search_result, small_lawn};
use crate::figure::wording::search;
use crate::figure::{Align, Drawing, PlotArea, Study, Swatch, Text};
use crate::message::{Message, msg};
use crate::model::Shortest;
use crate::model::geometry::corners;
use crate::model::map::PLANE;
use crate::model::search::Bounds;

pub const ARGUMENT: Definition = Definition {
    label: &msg!("any-best-label"),
    subject: &msg!("any-best-subject"),
    hint: &msg!("any-best-hint"),
    description: &msg!("describe-any-path"),
    tab: Tab::Shortest,
    uses: Uses::Blade,
    handle: Handle::Click,
    needs: Needs::Search,
    has_map: true,
    proportions: |_| Proportions::Preferred(1.25),
    draw,
    pick,
    ..Definition::CHART
};

pub const SHORTEST: Message = msg!("any-shortest");
/// The room that one bar takes with its name, in page units.
const BAR_ROOM: f64 = 34.0;

fn pick(study: &Study, pick: &Pick<'_>, document: &mut Document) {
    let Some(bounds) = study.bounds() else { return };
    let side = bounds.best_side();
    if pick.index == 0 {
        document.set_path(side.question.lawn, &side.best);
    } else {
        super::map::load(side.question.lawn, pick.plot, pick.at, document);
    }
}

fn draw(drawing: &mut Drawing, study: &Study) {
    let Some((bounds, periodic)) = search_result::explain(drawing, study) else {
        return;
    };
    let room = drawing.room();
    let margins = drawing.options.margins();
    let side = if drawing.show_answers {
        bounds.best_side()
    } else {
        &bounds.bottom
    };
    let lawn = side.question.lawn;
    let top = room.y0 - margins.y0 / 2.0;
    let split = top + (4.0 * BAR_ROOM * drawing.options.weight).min(0.4 * room.height());
    bars(
        drawing,
        Rect {
            y0: top,
            y1: split,
            ..room
        },
        &bounds,
        periodic,
    );
    let rest = Rect {
        y0: (split + margins.y0 + 6.0).min(room.y1 - 2.0),
        ..room
    };
    let gap = 14.0 * drawing.options.weight;
    let [path, search] = if lawn.aspect() > 2.0 {
        let below = rest.y0 + (rest.width() / lawn.aspect()).min(0.4 * rest.height());
        [
            Rect {
                y0: split + gap,
                y1: below.max(split + gap + 1.0),
                ..rest
            },
            Rect {
                y0: (below + margins.y0 + gap).min(rest.y1 - 1.0),
                ..rest
            },
        ]
    } else {
        let beside = rest.x1 - (rest.height() * lawn.aspect()).min(0.4 * rest.width());
        [
            Rect { x0: beside, ..rest },
            Rect {
                x1: (beside - 3.0 * gap).max(rest.x0 + 1.0),
                ..rest
            },
        ]
    };
    let path = PlotArea {
        page: drawing.snapped(fit(path, lawn.aspect())),
        world: lawn.rect(),
    };
    let search = if lawn.aspect() > 2.0 {
        search
    } else {
        fit(search, search.width() / path.page.height())
    };
    let search = PlotArea {
        page: map::beside_key(drawing, search),
        world: PLANE,
    };
    drawing.targets.plots.extend([path, search]);
    if drawing.show_answers {
        map::draw(drawing, &search, study, lawn);
        map::search(
            drawing,
            &search,
            side,
            msg!("legend-start-of-the-best-path"),
        );
        best_path(drawing, &path, study, &bounds);
    } else {
        // The darkest colour on the map would give the length away.
        map::axes(drawing, &search, lawn);
        small_lawn::draw_hidden(drawing, &path);
    }
}

/// The four lengths as bars. The one that is searched for is pale from its lower bound to the best so far.
fn bars(drawing: &mut Drawing, room: Rect, bounds: &Bounds, periodic: &Shortest) {
    let palette = drawing.palette;
    let [lower, upper] = search::range(bounds);
    let own = msg!("any-length-range", lower, upper);
    let mut rows = search::baselines(bounds, periodic)
        .map(|baseline| {
            (
                baseline.name,
                [baseline.length; 2],
                baseline.printed.plain(),
                palette.muted.faded(0.55),
            )
        })
        .to_vec();
    rows.insert(
        1,
        (
            SHORTEST,
            [bounds.lower(), bounds.upper()],
            own,
            palette.accent,
        ),
    );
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
        let text = Text::from(msg!(
            "any-bar",
            name,
            length = drawing.answer_or(value, Message::verbatim("?"))
        ));
        let size = (0.4 * pitch).min(room.width() / text.width(1.0));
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
    lawn::arrow(drawing, plot, &orbit.path);
}
