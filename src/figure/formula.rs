//! A formula as glyphs and rules. The window and every export but `TikZ` draw this one layout.

use std::cell::RefCell;
use std::collections::HashMap;
use std::rc::Rc;

use kurbo::{Point, Rect};
use ratex_layout::{LayoutOptions, layout, to_display_list};
use ratex_types::display_item::DisplayItem;
use ratex_types::math_style::MathStyle;

use super::font::Font;
use super::{Color, notation};

/// Computer Modern has smaller letters than Inter at the same size, and is enlarged to match.
pub const ENLARGEMENT: f64 = 1.16;
/// A drag makes a few new formulas on every frame. Past this many, all are forgotten.
const MOST_KEPT: usize = 600;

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
    /// The bars of fractions and roots.
    pub rules: Vec<(Rect, Option<Color>)>,
}

thread_local! {
    /// Inline formulas, and displayed ones, by their source.
    static KEPT: RefCell<[HashMap<String, Rc<Formula>>; 2]> = RefCell::default();
}

fn tint(color: ratex_types::color::Color) -> Option<Color> {
    let channels = [color.r, color.g, color.b, color.a].map(|share| (share * 255.0).round() as u8);
    (channels[3] > 0).then_some(Color(channels))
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
            debug_assert!(formula.is_some(), "{source} cannot be set");
            let formula = Rc::new(formula.unwrap_or_else(|| Self::spelt_out(source)));
            kept.insert(source.into(), formula.clone());
            formula
        })
    }

    fn set(tex: &str, is_displayed: bool) -> Option<Self> {
        let options = LayoutOptions {
            style: if is_displayed {
                MathStyle::Display
            } else {
                MathStyle::Text
            },
            // What is still transparent afterwards was given no colour of its own.
            color: ratex_types::color::Color::new(0.0, 0.0, 0.0, 0.0),
            ..LayoutOptions::default()
        };
        let list = to_display_list(&layout(&ratex_parser::parse(tex).ok()?, &options));
        let place = |x: f64, y: f64| Point::new(x * ENLARGEMENT, (y - list.height) * ENLARGEMENT);
        let mut formula = Self {
            width: list.width * ENLARGEMENT,
            above: list.height * ENLARGEMENT,
            below: list.depth * ENLARGEMENT,
            ..Self::default()
        };
        for item in &list.items {
            match *item {
                DisplayItem::GlyphPath {
                    x,
                    y,
                    scale,
                    ref font,
                    char_code,
                    color,
                } => {
                    let character = ratex_font::katex_ttf_glyph_char(
                        ratex_font::FontId::parse(font)?,
                        char_code,
                    );
                    let font = Font::of_maths(font)?;
                    formula.glyphs.push(Glyph {
                        font,
                        id: font.glyph(character)?,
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
                    ..
                } => {
                    let half = thickness / 2.0;
                    let rule = Rect::from_points(place(x, y - half), place(x + width, y + half));
                    formula.rules.push((rule, tint(color)));
                }
                DisplayItem::Rect { .. } | DisplayItem::Path { .. } => return None,
            }
        }
        Some(formula)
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
