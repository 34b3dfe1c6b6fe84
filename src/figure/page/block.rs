//! A page's text as data: a list of blocks, which a [`TextBox`](super::text_box::TextBox) places.
//!
//! Sizes and gaps are in page units, before the box's scale.

use super::legend::Flow;
use crate::document::PanelId;
use crate::figure::drawing::LegendEntry;
use crate::figure::wording::formula::FormulaStep;
use crate::figure::{Color, Tag, Text};
use crate::message::Message;

/// One piece of a page's text, or a rule for choosing among such pieces.
#[derive(Clone, Debug)]
pub enum Block {
    /// Space between two blocks. At the top of a box it is dropped.
    Gap(f64),
    /// Space that is kept even at the top.
    Space(f64),
    Paragraph(Paragraph),
    /// A panel's number in a disc, and one line that shrinks to fit. Where it may not, it wraps.
    PanelTitle {
        panel_id: PanelId,
        text: Message,
        size: f64,
        color: Color,
    },
    Formula(Formula),
    Legend {
        entries: Vec<LegendEntry>,
        flow: Flow,
    },
    /// Columns, each with its share of the width.
    Columns(Vec<(f64, Vec<Block>)>),
    /// Blocks at the smaller scale of a step's legend.
    Small(Vec<Block>),
    /// `then` if `test` fits on one line, and else `otherwise`.
    IfOneLine {
        test: Paragraph,
        then: Vec<Block>,
        otherwise: Vec<Block>,
    },
    /// Blocks that are placed only if all of them fit. If they do not, nothing after them is placed either.
    IfRoom(Vec<Block>),
}

/// Text of one size and colour, which wraps to the width of its box.
#[derive(Clone, Debug)]
pub struct Paragraph {
    pub text: Text,
    pub size: f64,
    pub color: Color,
    /// The space above it, which is dropped at the top of a box.
    pub gap: f64,
    pub role: TextRole,
}

impl Paragraph {
    pub fn new(text: impl Into<Text>, size: f64, color: Color) -> Self {
        Self {
            text: text.into(),
            size,
            color,
            gap: 0.0,
            role: TextRole::Plain,
        }
    }

    pub fn after_gap(self, gap: f64) -> Self {
        Self { gap, ..self }
    }

    pub fn tag(&self) -> Tag {
        match self.role {
            TextRole::Header(level) => Tag::Header(level, self.text.clone()),
            _ => Tag::Paragraph(self.text.clone()),
        }
    }

    pub fn with_role(self, role: TextRole) -> Self {
        Self { role, ..self }
    }
}

impl From<Paragraph> for Block {
    fn from(paragraph: Paragraph) -> Self {
        Self::Paragraph(paragraph)
    }
}

/// A displayed formula, and how it is to be set.
#[derive(Clone, Debug)]
pub struct Formula {
    pub steps: Vec<FormulaStep>,
    /// Whether steps share a line where they fit. If not, each has its own, with the relations aligned.
    pub in_rows: bool,
    /// The panel whose number it is marked with.
    pub mark: Option<PanelId>,
    pub role: TextRole,
}

/// What a piece of text is to a screen reader and to the pointer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TextRole {
    Plain,
    /// It stands for the page's [outcome](super::Page::outcome).
    Announced,
    /// It is the rest of that outcome, and is not read a second time.
    AlreadyAnnounced,
    /// A header of this level, from 1.
    Header(u16),
    /// A step's question, which Tab stops at.
    Question,
    /// The teacher's answer, which is scrolled into view when it appears.
    Answer,
    /// A click copies the exact value of this panel's formula.
    ExactValue(PanelId),
}
