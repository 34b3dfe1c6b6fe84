//! A frame's border, ticks and axis titles.

use kurbo::{Point, Vec2};

use crate::figure::{Align, Drawing, PlotArea, Text};
use crate::model::Lawn;
use crate::model::number::{round_step, significant, superscript};

/// The ticks of one axis. Long values are shown relative to an origin and in a unit, both of which
/// the title names, so that labels stay short at any zoom.
pub struct Ticks {
    pub marks: Vec<(f64, String)>,
    suffix: String,
}

impl Ticks {
    /// Round values about `count` to the range, and no closer than `finest`.
    pub fn new(low: f64, high: f64, count: f64, finest: f64) -> Self {
        let (multiple, exponent) = round_step(((high - low) / count.max(1.0)).max(finest));
        let unit = 10_f64.powi(exponent);
        let step = multiple as f64 * unit;
        let (first, last) = (
            (low / step - 1e-6).ceil() as i64,
            (high / step + 1e-6).floor() as i64,
        );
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
                suffix: String::new(),
            };
        }
        let origin = if largest < 1000 {
            0
        } else {
            units[0].div_euclid(100) * 100
        };
        let shift = match origin {
            0 => String::new(),
            _ => format!(
                ", from ${}$",
                significant(
                    origin as f64 * unit,
                    origin.unsigned_abs().ilog10() as usize + 1
                )
            ),
        };
        let scale = if exponent == 0 {
            String::new()
        } else {
            format!(", in units of $10{}$", superscript(exponent))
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
            suffix: (shift + &scale).replace('-', "−"),
        }
    }

    pub fn of(frame: &PlotArea, weight: f64, finest: f64) -> [Self; 2] {
        let along = |low: f64, high: f64, length: f64| {
            let ticks = Self::new(low, high, (length / (70.0 * weight)).min(8.0), finest);
            // One tick gives no scale. A short axis has two, if their labels have room.
            if ticks.marks.len() < 2 && length > 40.0 * weight {
                Self::new(low, high, 2.0, finest)
            } else {
                ticks
            }
        };
        let PlotArea { page, world } = frame;
        [
            along(world.x0, world.x1, page.width()),
            along(world.y0, world.y1, page.height() * 1.2),
        ]
    }
}

/// The title of an axis of lengths.
pub fn titled(title: &str, lawn: Lawn) -> String {
    lawn.unit()
        .map_or_else(|| title.into(), |unit| format!("{title} ({unit})"))
}

/// The axes of a picture of the lawn.
pub fn of_lawn(drawing: &mut Drawing, frame: &PlotArea, lawn: Lawn) {
    draw(
        drawing,
        frame,
        [&titled("$x$", lawn), &titled("$y$", lawn)],
        0.0,
    );
}

/// Draws the border and, if the canvas has axes, ticks no closer than `finest` and two titles.
pub fn draw(drawing: &mut Drawing, frame: &PlotArea, titles: [&str; 2], finest: f64) {
    let (page, weight, color) = (frame.page, drawing.canvas.weight, drawing.palette.muted);
    if drawing.canvas.bare {
        return;
    }
    drawing.border(page, 1.2, color);
    if !drawing.canvas.axes {
        return;
    }
    let [across, up] = Ticks::of(frame, weight, finest);
    let mut ticks = Vec::new();
    let mut tick = |at: Point, outward: Vec2, label: &str, align| {
        ticks.push(vec![at, at + outward * 4.0 * weight]);
        let gap = if align == Align::Centre { 19.0 } else { 11.0 };
        drawing.label(
            &Text::markup(format!("${label}$")),
            at + outward * gap * weight,
            align,
            12.5,
            color,
        );
    };
    for (x, label) in &across.marks {
        tick(
            Point::new(frame.to_page(Point::new(*x, 0.0)).x, page.y1),
            Vec2::new(0.0, 1.0),
            label,
            Align::Centre,
        );
    }
    for (y, label) in &up.marks {
        tick(
            Point::new(page.x0, frame.to_page(Point::new(0.0, *y)).y),
            Vec2::new(-1.0, 0.0),
            label,
            Align::Right,
        );
    }
    drawing.stroke_page(ticks, 1.0, color);
    for (title, ticks, at, align) in [
        (
            titles[0],
            across,
            Point::new(page.center().x, page.y1 + 38.0 * weight),
            Align::Centre,
        ),
        (
            titles[1],
            up,
            Point::new(page.x0 - 26.0 * weight, page.y0 - 19.0 * weight),
            Align::Left,
        ),
    ] {
        if !title.is_empty() {
            drawing.label(
                &Text::markup(format!("{title}{}", ticks.suffix)),
                at,
                align,
                13.5,
                color,
            );
        }
    }
}
