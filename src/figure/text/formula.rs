//! A formula as glyphs and rules. The window and every export but `TikZ` draw this one layout.

use std::cell::RefCell;
use std::collections::HashMap;
use std::rc::Rc;

use kurbo::{BezPath, Point, Rect, Shape};
use ratex_layout::{LayoutOptions, layout, to_display_list, validate_layout};
use ratex_types::display_item::DisplayItem;
use ratex_types::math_style::MathStyle;
use ratex_types::path_command::PathCommand;

use super::font::Font;
use super::notation;
use crate::error::character_name;
use crate::figure::Color;

/// Computer Modern has smaller letters than Inter at the same size, and is enlarged to match.
pub const ENLARGEMENT: f64 = 1.16;
/// A drag makes a few new formulas on every frame. Past this many, all are forgotten.
const MOST_KEPT: usize = 600;

/// No part of a user's formula may lie further than this from its start, in shares of the text size.
const FURTHEST: kurbo::Size = kurbo::Size::new(200.0, 20.0);
/// The width of a stroked line in a formula, such as that of `\cancel`, in the same unit.
const STROKE: f64 = 0.046;

const TOO_LARGE: &str = "the formula is too large for a caption";

/// Why a formula cannot be set, and how many bytes into it that is.
pub struct Fault {
    pub cause: String,
    pub at: usize,
}

impl Fault {
    fn of_all(cause: impl Into<String>) -> Self {
        Self {
            cause: cause.into(),
            at: 0,
        }
    }
}

pub struct Glyph {
    pub font: Font,
    pub id: u32,
    pub character: char,
    pub origin: Point,
    pub size: f64,
    /// None for the colour of the text round it.
    pub color: Option<Color>,
}

/// Lengths are in shares of the text size, from the left end of the baseline, with y downward.
#[derive(Default)]
pub struct Formula {
    pub width: f64,
    pub above: f64,
    pub below: f64,
    pub glyphs: Vec<Glyph>,
    /// The bars of fractions and roots, and coloured boxes. They lie under the glyphs.
    pub rules: Vec<(Rect, Option<Color>)>,
    /// Whatever else is filled, such as a long arrow. Only a user's formula has any.
    pub paths: Vec<(BezPath, Option<Color>)>,
}

thread_local! {
    /// Inline formulas, and displayed ones, by their source.
    static KEPT: RefCell<[HashMap<String, Rc<Formula>>; 2]> = RefCell::default();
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

impl Formula {
    /// Sets a formula in the program's own [notation].
    pub fn of(source: &str, is_displayed: bool) -> Rc<Self> {
        KEPT.with_borrow_mut(|kept| {
            let kept = &mut kept[usize::from(is_displayed)];
            if let Some(formula) = kept.get(source) {
                return formula.clone();
            }
            if kept.len() >= MOST_KEPT {
                kept.clear();
            }
            let formula = Self::set(&notation::tex(source, is_displayed), is_displayed);
            debug_assert!(formula.is_ok(), "{source} cannot be set");
            let formula = Rc::new(formula.unwrap_or_else(|_| Self::spelt_out(source)));
            kept.insert(source.into(), formula.clone());
            formula
        })
    }

    /// Sets a user's TeX. It is only parsed: no command in it is ever run by TeX itself.
    pub fn of_tex(tex: &str) -> Result<Rc<Self>, Fault> {
        let formula = Self::set(tex, false)?;
        let corners = formula
            .rules
            .iter()
            .map(|(rule, _)| *rule)
            .chain(formula.paths.iter().map(|(path, _)| path.bounding_box()));
        let glyphs = formula
            .glyphs
            .iter()
            .map(|glyph| Rect::from_origin_size(glyph.origin, (glyph.size, glyph.size)));
        let room = Rect::from_center_size(Point::ZERO, FURTHEST * 2.0);
        let whole = Rect::new(0.0, -formula.above, formula.width, formula.below);
        if corners
            .chain(glyphs)
            .chain([whole])
            .all(|part| room.contains_rect(part.abs()))
        {
            Ok(Rc::new(formula))
        } else {
            Err(Fault::of_all(TOO_LARGE))
        }
    }

    fn set(tex: &str, is_displayed: bool) -> Result<Self, Fault> {
        let options = LayoutOptions {
            style: if is_displayed {
                MathStyle::Display
            } else {
                MathStyle::Text
            },
            color: INHERITED,
            ..LayoutOptions::default()
        };
        let parsed = ratex_parser::parse(tex).map_err(|error| Fault {
            at: error.loc.map_or(0, |place| place.start),
            cause: error.message,
        })?;
        let boxes = layout(&parsed, &options);
        // A short formula can ask for millions of dashes, so they are counted before they are made.
        validate_layout(&boxes).map_err(|_| Fault::of_all(TOO_LARGE))?;
        let list = to_display_list(&boxes);
        let mut formula = Self {
            width: list.width * ENLARGEMENT,
            above: list.height * ENLARGEMENT,
            below: list.depth * ENLARGEMENT,
            ..Self::default()
        };
        for item in &list.items {
            formula.add(item, |x, y| {
                Point::new(x * ENLARGEMENT, (y - list.height) * ENLARGEMENT)
            })?;
        }
        formula
            .glyphs
            .retain(|glyph| glyph.color.is_none_or(|color| color.opacity() > 0.0));
        Ok(formula)
    }

    fn add(&mut self, item: &DisplayItem, place: impl Fn(f64, f64) -> Point) -> Result<(), Fault> {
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
                    Fault::of_all(format!(
                        "formulas have no {name}; put it outside the $ signs"
                    ))
                })?;
                self.glyphs.push(Glyph {
                    font,
                    id,
                    character,
                    origin: place(x, y),
                    size: scale * ENLARGEMENT,
                    color: tint(color),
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
                    self.rules
                        .extend(dashes(rule).map(|dash| (dash, tint(color))));
                } else {
                    self.rules.push((rule, tint(color)));
                }
            }
            DisplayItem::Rect {
                x,
                y,
                width,
                height,
                color,
            } => {
                self.rules.push((
                    Rect::from_points(place(x, y), place(x + width, y + height)),
                    tint(color),
                ));
            }
            DisplayItem::Path {
                x,
                y,
                ref commands,
                fill,
                color,
            } => {
                self.paths.push((
                    outline(commands, fill, |dx, dy| place(x + dx, y + dy)),
                    tint(color),
                ));
            }
        }
        Ok(())
    }

    /// Plain letters, which are better than a gap where a formula cannot be set.
    fn spelt_out(source: &str) -> Self {
        let (font, mut formula) = (Font::REGULAR, Self::default());
        for character in notation::plain(source).chars() {
            formula.glyphs.push(Glyph {
                font,
                id: font.glyph(character).unwrap_or(0),
                character,
                origin: Point::new(formula.width, 0.0),
                size: 1.0,
                color: None,
            });
            formula.width += font.advance(character.encode_utf8(&mut [0; 4]));
        }
        formula
    }
}
