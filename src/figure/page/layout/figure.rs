//! An exported figure: the pictures side by side across the whole width, and the text under them.

use kurbo::Rect;

use super::{HEADER, HEADER_LINE, Layout, PAD, Place};
use crate::document::TextPart;
use crate::figure::{Study, views};

impl Layout {
    pub(super) fn for_figure(mut self, studies: &[&Study]) -> Self {
        let options = self.options;
        let margins = options.margins();
        let width = options.area.width();
        // A tall zoom stands in the middle of a square, unless it is to fill the image.
        let least_aspect = if options.bare { 0.0 } else { 1.0 };
        let aspects: Vec<f64> = studies
            .iter()
            .map(|study| views::aspect(study, false).max(least_aspect))
            .collect();
        let mut remaining_aspect: f64 = aspects.iter().sum();
        let mut height = (width - aspects.len() as f64 * margins.x_value()) / remaining_aspect;
        if options.bare {
            height = (height / options.pixel).round().max(1.0) * options.pixel;
        }
        let top = self.figure_header_height(studies.len());
        let has_headers = top > 0.0;
        let bottom = top + height + margins.y_value();
        let mut left = 0.0;
        for (index, aspect) in aspects.iter().enumerate() {
            let remaining_width = width - left - (aspects.len() - index) as f64 * margins.x_value();
            let right = left + remaining_width * aspect / remaining_aspect + margins.x_value();
            let header = Rect::new(left + margins.x0, PAD, right - margins.x1 / 2.0, top);
            self.places.push(Place {
                header: has_headers.then_some(header),
                picture: Rect::new(left, top, right, bottom),
            });
            left = right;
            remaining_aspect -= aspect;
        }
        let gap = if options.bare { 0.0 } else { PAD / 3.0 };
        self.body = Rect::new(margins.x0, bottom + gap, width - margins.x1, f64::INFINITY);
        self
    }

    /// Only two pictures have headers. The words of a single one stand under it.
    fn figure_header_height(&self, panels: usize) -> f64 {
        if panels == 1 || self.options.bare {
            return 0.0;
        }

        let title = f64::from(self.text.has(TextPart::Parameters)) * (HEADER_LINE + PAD);
        let headline = f64::from(self.text.has(TextPart::Headline)) * (HEADER + HEADER_LINE - PAD);
        (title + headline) * self.scale
    }
}
