//! Labels in the window. Words are egui's, and formulas come from the [atlas](super::atlas).

use std::sync::Arc;

use egui::{Context, FontId, Shape, Ui};
use kurbo::{Point, Vec2};

use super::coordinates::to_pos;
use super::stamp::stamp;
use super::theme::{self, color};
use crate::figure::text::font::Font;
use crate::figure::text::formula::Formula;
use crate::figure::{Color, Label, Set};

/// Sizes of words are told apart to this share of a point.
const QUARTERS: f64 = 4.0;

fn add_formula(
    ctx: &Context,
    formula: &Formula,
    origin: Point,
    size: f64,
    ink: Color,
    shapes: &mut Vec<Shape>,
) {
    stamp(ctx, shapes, |stamp| {
        for glyph in &formula.glyphs {
            let at = origin + glyph.origin.to_vec2() * size;
            stamp.glyph(
                glyph.font,
                glyph.id,
                at,
                glyph.size * size,
                glyph.color.unwrap_or(ink),
            );
        }
        for (rule, tint) in &formula.rules {
            stamp.bar(
                rule.scale_from_origin(size) + origin.to_vec2(),
                tint.unwrap_or(ink),
            );
        }
    });
}

pub fn add_label(ui: &Ui, label: &Label, shapes: &mut Vec<Shape>) {
    enum Span {
        Words(Arc<egui::Galley>),
        Formula(std::rc::Rc<Formula>),
    }
    let size = label.size;
    let spans = label
        .text
        .spans
        .iter()
        .map(|(face, part)| match face.set(part) {
            Set::Words(font) => {
                // Each size fills egui's atlas anew, and text that shrinks to fit would take them all.
                let size = ((size * QUARTERS).floor() / QUARTERS).max(1.0) as f32;
                let font = if font == Font::SEMIBOLD {
                    theme::strong(size)
                } else {
                    FontId::proportional(size)
                };
                let galley = ui
                    .painter()
                    .layout_no_wrap(part.clone(), font, color(label.color));
                (f64::from(galley.size().x), Span::Words(galley))
            }
            Set::Formula(formula) => (formula.width * size, Span::Formula(formula)),
        });
    let spans: Vec<_> = spans.collect();
    let width: f64 = spans.iter().map(|(width, _)| width).sum();
    let density = f64::from(ui.ctx().pixels_per_point());
    let mut pen = Point::new(
        label.at.x - width * label.align.share(),
        (label.baseline() * density).round() / density,
    );
    for (width, span) in spans {
        match span {
            Span::Words(galley) => {
                let baseline = galley
                    .rows
                    .first()
                    .and_then(|row| Some(row.pos.y + row.glyphs.first()?.pos.y));
                let corner = pen - Vec2::new(0.0, baseline.unwrap_or(0.0).into());
                shapes.push(Shape::galley(to_pos(corner), galley, color(label.color)));
            }
            Span::Formula(formula) => {
                add_formula(ui.ctx(), &formula, pen, size, label.color, shapes);
            }
        }
        pen.x += width;
    }
}
