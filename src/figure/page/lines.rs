//! Paragraphs cut into single lines, for text that flows on to the next column or page.

use super::block::Paragraph;
use crate::figure::text::Row;
use crate::figure::{Color, Tag};

/// One line of a paragraph. Its row is measured from its own top.
pub struct FlowLine {
    pub(super) row: Row,
    pub(super) color: Color,
    pub(super) gap: f64,
    /// Only the first line of a paragraph has one.
    pub(super) tag: Option<Tag>,
}

impl FlowLine {
    /// The lines of `paragraphs` in a box of this `scale`. None is larger than `max`.
    pub fn all(paragraphs: &[Paragraph], scale: f64, max: kurbo::Size) -> Vec<Self> {
        let mut lines = Vec::new();
        for paragraph in paragraphs {
            let mut top = 0.0;
            let mut tag = Some(paragraph.tag());
            let mut gap = paragraph.gap * scale;

            for row in paragraph.text.rows(paragraph.size * scale, max.width) {
                let shrink = (max.height / (row.bottom - top)).min(1.0);
                let own = Row {
                    line: row.line,
                    size: row.size * shrink,
                    middle: (row.middle - top) * shrink,
                    bottom: (row.bottom - top) * shrink,
                };
                lines.push(Self {
                    row: own,
                    color: paragraph.color,
                    tag: tag.take(),
                    gap,
                });
                top = row.bottom;
                gap = 0.0;
            }
        }
        lines
    }

    pub fn height(&self) -> f64 {
        self.gap + self.row.bottom
    }
}
