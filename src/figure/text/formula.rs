//! A formula as glyphs and rules. The window and every export but `TikZ` draw this one layout.

use kurbo::{BezPath, Point, Rect, Shape, Vec2};
use ratex_layout::{LayoutOptions, layout, to_display_list, validate_layout};
use ratex_types::display_item::DisplayItem;
use ratex_types::math_style::MathStyle;
use ratex_types::path_command::PathCommand;

use super::line::Run;
use super::{Font, Glyph, MIDDLE_TO_BASELINE, TextLine, notation};
use crate::error::character_name;
use crate::figure::Color;
use crate::message::{Message, msg};

/// Computer Modern has smaller letters than Inter at the same size, and is enlarged to match.
pub const ENLARGEMENT: f64 = 1.16;
/// The least room above and below a formula that is taller than its line, in shares of the text size.
const CLEARANCE: f64 = 0.08;

/// No part of a user's formula may lie further than this from its start, in shares of the text size.
const FURTHEST: kurbo::Size = kurbo::Size::new(200.0, 20.0);
/// The width of a stroked line in a formula, such as that of `\cancel`, in the same unit.
const STROKE: f64 = 0.046;

const TOO_LARGE: Message = msg!("formula-too-large");

/// Why a formula cannot be set, and how many bytes into it that is.
pub struct FormulaError {
    pub cause: Message,
    pub at: usize,
}

impl FormulaError {
    fn of_all(cause: Message) -> Self {
        Self { cause, at: 0 }
    }
}

/// What a formula is laid out in. No TeX can ask for it, so what still has it afterwards was given no
/// colour of its own.
const INHERITED: ratex_types::color::Color = ratex_types::color::Color {
    r: 0.0,
    g: 0.0,
    b: 0.0,
    a: -1.0,
};

fn tint(color: ratex_types::color::Color) -> Option<Color> {
    (color != INHERITED).then(|| {
        Color([color.r, color.g, color.b, color.a].map(|share| (share * 255.0).round() as u8))
    })
}

/// A level rule as dashes, in the rhythm that `RaTeX` gives the upright ones.
fn dashes(rule: Rect) -> impl Iterator<Item = Rect> {
    /// More than fit in the widest formula that is accepted.
    const MOST: usize = 2000;
    let length = 4.0 * rule.height();
    let starts = (0..MOST).map(move |index| rule.x0 + 2.0 * length * index as f64);
    starts
        .take_while(move |x0| *x0 < rule.x1)
        .map(move |x0| Rect {
            x0,
            x1: rule.x1.min(x0 + length),
            ..rule
        })
}

/// A character's font and glyph. One that `KaTeX`'s fonts lack may be among the bundled signs.
fn find(font: &str, code: u32) -> Option<(Font, u32, char)> {
    let character = ratex_font::katex_ttf_glyph_char(ratex_font::FontId::parse(font)?, code);
    let font = Font::of_maths(font)?;
    [font, Font::FALLBACKS[1]]
        .into_iter()
        .find_map(|font| Some((font, font.glyph(character)?, character)))
}

/// The outline to fill for a path of a formula. `place` turns its coordinates into those of the line.
fn outline(
    commands: &[PathCommand],
    is_filled: bool,
    place: impl Fn(f64, f64) -> Point,
) -> BezPath {
    let mut path = BezPath::new();
    for command in commands {
        match *command {
            PathCommand::MoveTo { x, y } => path.move_to(place(x, y)),
            _ if path.elements().is_empty() => {}
            PathCommand::LineTo { x, y } => path.line_to(place(x, y)),
            PathCommand::QuadTo { x1, y1, x, y } => path.quad_to(place(x1, y1), place(x, y)),
            PathCommand::CubicTo {
                x1,
                y1,
                x2,
                y2,
                x,
                y,
            } => path.curve_to(place(x1, y1), place(x2, y2), place(x, y)),
            PathCommand::Close => path.close_path(),
        }
    }

    // One that is far too large is refused later, and would take long to stroke.
    if is_filled
        || !path.is_finite()
        || path.bounding_box().size().max_side() > 2.0 * FURTHEST.width
    {
        return path;
    }
    kurbo::stroke(
        path,
        &kurbo::Stroke::new(STROKE),
        &kurbo::StrokeOpts::default(),
        1e-3,
    )
}

/// Sets a formula in the program's own [notation].
pub fn own(source: &str, is_displayed: bool) -> Result<TextLine, FormulaError> {
    let mut formula = set(&notation::tex(source, is_displayed), is_displayed)?;
    if !is_displayed {
        // A root sign is let into the leading, so that lines hold still while their numbers change.
        formula.above = 0.0;
        formula.below = 0.0;
    }
    Ok(formula)
}

/// Sets a user's TeX. It is only parsed: no command in it is ever run by TeX itself.
pub fn of_user(tex: &str) -> Result<TextLine, FormulaError> {
    let formula = set(tex, false)?;
    let rules = formula.rules.iter().map(|(rule, _)| *rule);
    let paths = formula.paths.iter().map(|(path, _)| path.bounding_box());
    let glyph = |run: &Run| Rect::from_origin_size(run.origin, (run.size, run.size));
    let whole = Rect::new(0.0, -formula.above, formula.width, formula.below);
    let room = Rect::from_center_size(Point::ZERO, FURTHEST * 2.0);
    let mut parts = rules.chain(paths).chain(formula.runs.iter().map(glyph));
    if room.contains_rect(whole.abs()) && parts.all(|part| room.contains_rect(part.abs())) {
        Ok(formula)
    } else {
        Err(FormulaError::of_all(TOO_LARGE))
    }
}

/// Lays out `tex` with `RaTeX`, and turns the result into a line of glyphs and rules.
fn set(tex: &str, is_displayed: bool) -> Result<TextLine, FormulaError> {
    let options = LayoutOptions {
        style: if is_displayed {
            MathStyle::Display
        } else {
            MathStyle::Text
        },
        color: INHERITED,
        ..LayoutOptions::default()
    };

    let parsed = ratex_parser::parse(tex).map_err(|error| FormulaError {
        at: error.loc.map_or(0, |place| place.start),
        cause: Message::verbatim(error.message),
    })?;
    let boxes = layout(&parsed, &options);
    // A short formula can ask for millions of dashes, so they are counted before they are made.
    validate_layout(&boxes).map_err(|_| FormulaError::of_all(TOO_LARGE))?;
    let list = to_display_list(&boxes);

    let mut formula = TextLine {
        width: list.width * ENLARGEMENT,
        above: list.height * ENLARGEMENT - MIDDLE_TO_BASELINE + CLEARANCE,
        below: list.depth * ENLARGEMENT + MIDDLE_TO_BASELINE + CLEARANCE,
        ..TextLine::default()
    };

    let place = |x: f64, y: f64| Point::new(x * ENLARGEMENT, (y - list.height) * ENLARGEMENT);
    for item in &list.items {
        add(&mut formula, item, place)?;
    }
    formula
        .runs
        .retain(|run| run.color.is_none_or(|color| color.opacity() > 0.0));
    Ok(formula)
}

/// Adds one item of `RaTeX`'s layout to `formula`.
fn add(
    formula: &mut TextLine,
    item: &DisplayItem,
    place: impl Fn(f64, f64) -> Point,
) -> Result<(), FormulaError> {
    match *item {
        DisplayItem::GlyphPath {
            x,
            y,
            scale,
            ref font,
            char_code,
            color,
        } => {
            let (font, id, character) = find(font, char_code).ok_or_else(|| {
                let name = character_name(char::from_u32(char_code).unwrap_or_default());
                FormulaError::of_all(msg!("formula-unknown-character", character = name))
            })?;
            let glyph = Glyph {
                id,
                advance: font.advance(id),
                offset: Vec2::ZERO,
                source: 0..character.len_utf8(),
            };
            formula.runs.push(Run {
                text: character.into(),
                font,
                color: tint(color),
                origin: place(x, y),
                size: scale * ENLARGEMENT,
                glyphs: vec![glyph],
            });
        }
        DisplayItem::Line {
            x,
            y,
            width,
            thickness,
            color,
            dashed,
        } => {
            let half = thickness / 2.0;
            let rule = Rect::from_points(place(x, y - half), place(x + width, y + half));
            if dashed {
                formula
                    .rules
                    .extend(dashes(rule).map(|dash| (dash, tint(color))));
            } else {
                formula.rules.push((rule, tint(color)));
            }
        }
        DisplayItem::Rect {
            x,
            y,
            width,
            height,
            color,
        } => {
            let rule = Rect::from_points(place(x, y), place(x + width, y + height));
            formula.rules.push((rule, tint(color)));
        }
        DisplayItem::Path {
            x,
            y,
            ref commands,
            fill,
            color,
        } => {
            let path = outline(commands, fill, |dx, dy| place(x + dx, y + dy));
            formula.paths.push((path, tint(color)));
        }
    }
    Ok(())
}
