//! The kinds of page.

use std::sync::Arc;

use kurbo::{Rect, Size};

use super::block::Paragraph;
use super::parameters;
use super::step_text::{self, StepText};
use crate::document::{Choice, Document, TextPart, TextParts};
use crate::figure::{Palette, Study};

/// What a page is for. That decides its layout and its text.
#[derive(Clone, Debug)]
pub enum PageKind {
    /// The window at a desk. Its text may scroll.
    Window,
    /// A small window: a headline and the largest picture that fits. A button shows the rest of the text.
    Phone,
    /// One view, to be read from the back of a room.
    Slide,
    /// A step of a lesson as a slide.
    Step(Arc<StepText>),
    /// A step's picture on a worksheet, with its parameters. The worksheet prints the teacher's text itself.
    Worksheet,
    /// An exported figure, which is as tall as it needs to be.
    Figure,
}

impl PageKind {
    /// [`Self::Window`], or [`Self::Phone`] if `area` is too small for that.
    pub fn for_window(area: Rect) -> Self {
        if is_small(area) {
            Self::Phone
        } else {
            Self::Window
        }
    }

    /// Whether it is for a projector, so that its type grows with its size.
    pub fn is_projected(&self) -> bool {
        matches!(self, Self::Slide | Self::Step(_))
    }

    /// Which of the program's words it has for this document. The window always has all.
    pub fn text(&self, document: &Document, is_interactive: bool) -> TextParts {
        match self {
            Self::Step(_) | Self::Worksheet => document.step_text(),
            _ if is_interactive => TextPart::ALL.iter().map(|entry| entry.0).collect(),
            _ => document.figure_text(),
        }
    }

    /// The paragraphs that open the main text: the teacher's, or on a worksheet the parameters of a single picture.
    pub fn opening(&self, studies: &[&Study], with_answer: bool) -> Vec<Paragraph> {
        let palette = Palette::for_document(&studies[0].document);
        match (self, studies) {
            (Self::Step(step), _) => step.paragraphs(&palette, with_answer),
            (Self::Worksheet, [study]) if study.document.step_text().has(TextPart::Parameters) => {
                vec![Paragraph::new(
                    parameters::sentence(study),
                    step_text::NOTE,
                    palette.ink,
                )]
            }
            _ => Vec::new(),
        }
    }
}

/// Whether an area is too small for text beside a useful picture.
pub fn is_small(area: Rect) -> bool {
    /// The least size of an area that is not small, in page units.
    const LEAST: Size = Size::new(460.0, 330.0);
    area.width() < LEAST.width || area.height() < LEAST.height
}
