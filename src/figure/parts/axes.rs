//! A plot area's border, ticks and axis titles.

use kurbo::{Point, Vec2};

use crate::figure::{Align, Drawing, PlotArea, Text};
use crate::message::{Message, math, msg};
use crate::model::Lawn;
use crate::model::number::{round_step, significant, superscript};

/// The size of the numbers on the axes. No other label is meant to be smaller.
pub const TICK_TEXT: f64 = 12.5;

/// The ticks of one axis. Long values are shown relative to an origin and in a unit, both of which
/// the title names, so that labels stay short at any zoom.
pub struct Ticks {
    pub marks: Vec<(f64, String)>,
    /// The value that the labels count from, unless that is 0.
    origin: Option<String>,
    /// The power of ten that the labels count in.
    exponent: i32,
}

impl Ticks {
    /// Round values about `count` to the range, and no closer than `finest`.
    pub fn new(low: f64, high: f64, count: f64, finest: f64) -> Self {
        let (multiple, exponent) = round_step(((high - low) / count.max(1.0)).max(finest));
        let unit = 10_f64.powi(exponent);
        let step = multiple as f64 * unit;

        let first = (low / step - 1e-6).ceil() as i64;
        let last = (high / step + 1e-6).floor() as i64;
        let units: Vec<i64> = (first..=last)
            .take(40)
            .map(|index| index.saturating_mul(multiple))
            .collect();
        let largest = units
            .iter()
            .map(|value| value.saturating_abs())
            .max()
            .unwrap_or(0);

        if exponent >= -3 && tick_decimal(largest, exponent).len() <= 5 {
            Self::plain(&units, exponent)
        } else {
            let origin = if largest < 1000 {
                0
            } else {
                units[0].div_euclid(100) * 100
            };
            Self::relative(&units, exponent, origin)
        }
    }

    /// Ticks at these multiples of 10^`exponent`, labelled with their values.
    fn plain(multiples: &[i64], exponent: i32) -> Self {
        let unit = 10_f64.powi(exponent);
        let marks = multiples.iter().map(|&multiple| match multiple {
            0 => (0.0, "0".into()),
            _ => (multiple as f64 * unit, tick_decimal(multiple, exponent)),
        });
        Self {
            marks: marks.collect(),
            origin: None,
            exponent: 0,
        }
    }

    /// The same ticks, labelled with whole numbers that count from the multiple `origin`.
    fn relative(multiples: &[i64], exponent: i32, origin: i64) -> Self {
        let unit = 10_f64.powi(exponent);
        let marks = multiples.iter().map(|multiple| {
            let label = (multiple - origin).to_string().replace('-', "−");
            (*multiple as f64 * unit, label)
        });

        let origin = (origin != 0).then(|| {
            let digits = origin.unsigned_abs().ilog10() as usize + 1;
            significant(origin as f64 * unit, digits).replace('-', "−")
        });
        Self {
            marks: marks.collect(),
            origin,
            exponent,
        }
    }

    /// `title` with the origin and the unit of the labels.
    fn explained(&self, mut title: Message) -> Message {
        if let Some(origin) = &self.origin {
            title = msg!("axis-from", title, origin = math(origin));
        }
        if self.exponent != 0 {
            title = msg!(
                "axis-scaled",
                title,
                unit = math(format!("10{}", superscript(self.exponent)))
            );
        }
        title
    }

    pub fn of(plot: &PlotArea, weight: f64, finest: f64) -> [Self; 2] {
        let PlotArea { page, world } = plot;
        [
            Self::along(world.x0, world.x1, page.width(), weight, finest),
            Self::along(world.y0, world.y1, page.height() * 1.2, weight, finest),
        ]
    }

    /// The ticks from `low` to `high`, for an axis of this `length` on the page.
    fn along(low: f64, high: f64, length: f64, weight: f64, finest: f64) -> Self {
        let ticks = Self::new(low, high, (length / (70.0 * weight)).min(8.0), finest);

        // One tick gives no scale. A short axis has two, if their labels have room.
        if ticks.marks.len() < 2 && length > 40.0 * weight {
            Self::new(low, high, 2.0, finest)
        } else {
            ticks
        }
    }
}

/// `multiple` × 10^`exponent`, with as many decimals as the exponent asks for.
fn tick_decimal(multiple: i64, exponent: i32) -> String {
    let value = multiple as f64 * 10_f64.powi(exponent);
    format!("{value:.*}", (-exponent).max(0) as usize).replace('-', "−")
}

/// The title of an axis of lengths.
pub fn titled(title: Message, lawn: Lawn) -> Message {
    match lawn.unit() {
        Some(unit) => msg!("axis-with-unit", title, unit),
        None => title,
    }
}

/// The axes of a picture of the lawn.
pub fn of_lawn(drawing: &mut Drawing, plot: &PlotArea, lawn: Lawn) {
    draw(
        drawing,
        plot,
        [titled(math("x"), lawn), titled(math("y"), lawn)],
        0.0,
    );
}

/// Draws the border and, if the options ask for axes, ticks no closer than `finest` and two titles.
pub fn draw(drawing: &mut Drawing, plot: &PlotArea, titles: [Message; 2], finest: f64) {
    let ticks = Ticks::of(plot, drawing.options.weight, finest);
    draw_with_ticks(drawing, plot, titles, ticks);
}

/// The same with these ticks.
pub fn draw_with_ticks(
    drawing: &mut Drawing,
    plot: &PlotArea,
    titles: [Message; 2],
    [across, up]: [Ticks; 2],
) {
    let page = plot.page;
    let weight = drawing.options.weight;
    let color = drawing.palette.muted;

    if drawing.options.bare {
        return;
    }
    drawing.painter.border(page, 1.2, color);
    if !drawing.options.axes {
        return;
    }

    let mut ticks = Vec::new();
    for (x, label) in &across.marks {
        let at = Point::new(plot.to_page(Point::new(*x, 0.0)).x, page.y1);
        ticks.push(label_tick(
            drawing,
            at,
            Vec2::new(0.0, 1.0),
            label,
            Align::Centre,
        ));
    }
    for (y, label) in &up.marks {
        let at = Point::new(page.x0, plot.to_page(Point::new(0.0, *y)).y);
        ticks.push(label_tick(
            drawing,
            at,
            Vec2::new(-1.0, 0.0),
            label,
            Align::Right,
        ));
    }
    drawing.painter.stroke_page(ticks, 1.0, color);

    let [x_title, y_title] = titles;
    let under = Point::new(page.center().x, page.y1 + 38.0 * weight);
    let over = Point::new(page.x0 - 26.0 * weight, page.y0 - 19.0 * weight);
    for (title, ticks, at, align) in [
        (x_title, across, under, Align::Centre),
        (y_title, up, over, Align::Left),
    ] {
        if !title.is_empty() {
            drawing
                .painter
                .label(&ticks.explained(title).into(), at, align, 13.5, color);
        }
    }
}

/// Draws the label of a tick that points `outward` from the border, and returns the tick's line.
fn label_tick(
    drawing: &mut Drawing,
    at: Point,
    outward: Vec2,
    label: &str,
    align: Align,
) -> Vec<Point> {
    let weight = drawing.options.weight;
    let gap = if align == Align::Centre { 19.0 } else { 11.0 };
    let place = at + outward * gap * weight;
    drawing.painter.label(
        &Text::math(label),
        place,
        align,
        TICK_TEXT,
        drawing.palette.muted,
    );
    vec![at, at + outward * 4.0 * weight]
}
