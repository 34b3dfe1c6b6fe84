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
        let decimal = |units: i64| {
            format!("{:.*}", (-exponent).max(0) as usize, units as f64 * unit).replace('-', "−")
        };
        if exponent >= -3 && decimal(largest).len() <= 5 {
            let label = |units: i64| {
                if units == 0 {
                    "0".into()
                } else {
                    decimal(units)
                }
            };
            return Self {
                marks: units
                    .iter()
                    .map(|units| (*units as f64 * unit, label(*units)))
                    .collect(),
                origin: None,
                exponent: 0,
            };
        }
        let origin = if largest < 1000 {
            0
        } else {
            units[0].div_euclid(100) * 100
        };
        let marks = units
            .iter()
            .map(|units| {
                (
                    *units as f64 * unit,
                    (units - origin).to_string().replace('-', "−"),
                )
            })
            .collect();
        Self {
            marks,
            origin: (origin != 0).then(|| {
                let digits = origin.unsigned_abs().ilog10() as usize + 1;
                significant(origin as f64 * unit, digits).replace('-', "−")
            }),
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
        let along = |low: f64, high: f64, length: f64| {
            let ticks = Self::new(low, high, (length / (70.0 * weight)).min(8.0), finest);
            // One tick gives no scale. A short axis has two, if their labels have room.
            if ticks.marks.len() < 2 && length > 40.0 * weight {
                Self::new(low, high, 2.0, finest)
            } else {
                ticks
            }
        };
        let PlotArea { page, world } = plot;
        [
            along(world.x0, world.x1, page.width()),
            along(world.y0, world.y1, page.height() * 1.2),
        ]
    }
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
    let mut tick = |at: Point, outward: Vec2, label: &str, align| {
        ticks.push(vec![at, at + outward * 4.0 * weight]);
        let gap = if align == Align::Centre { 19.0 } else { 11.0 };
        drawing.painter.label(
            &Text::math(label),
            at + outward * gap * weight,
            align,
            TICK_TEXT,
            color,
        );
    };
    for (x, label) in &across.marks {
        tick(
            Point::new(plot.to_page(Point::new(*x, 0.0)).x, page.y1),
            Vec2::new(0.0, 1.0),
            label,
            Align::Centre,
        );
    }
    for (y, label) in &up.marks {
        tick(
            Point::new(page.x0, plot.to_page(Point::new(0.0, *y)).y),
            Vec2::new(-1.0, 0.0),
            label,
            Align::Right,
        );
    }
    drawing.painter.stroke_page(ticks, 1.0, color);
    let [x_title, y_title] = titles;
    for (title, ticks, at, align) in [
        (
            x_title,
            across,
            Point::new(page.center().x, page.y1 + 38.0 * weight),
            Align::Centre,
        ),
        (
            y_title,
            up,
            Point::new(page.x0 - 26.0 * weight, page.y0 - 19.0 * weight),
            Align::Left,
        ),
    ] {
        if !title.is_empty() {
            drawing
                .painter
                .label(&ticks.explained(title).into(), at, align, 13.5, color);
        }
    }
}
