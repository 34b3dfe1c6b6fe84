//! An exported figure: the pictures across the whole width, and the text under them.

use kurbo::Rect;

use super::{HEADER, HEADER_LINE, Layout, PAD, Place};
use crate::document::TextPart;
use crate::figure::page::cases::CaseGrid;
use crate::figure::{Study, views};

/// In a figure narrower than this, two pictures stand one above the other, and the text takes the whole width.
const NARROW: f64 = 440.0;

impl Layout {
    pub(super) fn for_figure(self, studies: &[&Study]) -> Self {
        self.with_taller_headers(studies, 0.0)
    }

    /// The layout of this figure, with `extra` height for its headers.
    pub fn with_taller_headers(&self, studies: &[&Study], extra: f64) -> Self {
        let options = self.options;
        let width = options.area.width();
        let is_narrow = width < NARROW * self.scale;
        let header = self.figure_header_height(studies.len()) + extra;

        let mut places = Vec::new();
        let mut bottom = 0.0;
        let in_a_row = if is_narrow && !options.bare {
            1
        } else {
            studies.len()
        };
        for row in studies.chunks(in_a_row) {
            places.extend(self.row(row, bottom, header));
            bottom = places[places.len() - 1].picture.y1;
        }

        let margins = options.margins();
        let [left, right] = if is_narrow || studies[0].is_grid() {
            [PAD * self.scale * if is_narrow { 0.5 } else { 1.0 }; 2]
        } else {
            [margins.x0, margins.x1]
        };
        let gap = if options.bare { 0.0 } else { PAD / 3.0 };
        Self {
            places,
            body: Rect::new(left, bottom + gap, width - right, f64::INFINITY),
            ..self.clone()
        }
    }

    /// Pictures side by side from `top` down, each under a `header` of this height.
    fn row(&self, studies: &[&Study], top: f64, header: f64) -> Vec<Place> {
        let options = self.options;
        let margins = options.margins();
        let width = options.area.width();

        if studies[0].is_grid() {
            let height = CaseGrid::across(studies[0], options).size().height;
            let picture = Rect::new(0.0, top, width, top + height);
            return vec![Place {
                header: None,
                picture,
            }];
        }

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

        let under_header = top + header;
        let bottom = under_header + height + margins.y_value();
        let mut places = Vec::new();
        let mut left = 0.0;
        for (index, aspect) in aspects.iter().enumerate() {
            let remaining_width = width - left - (aspects.len() - index) as f64 * margins.x_value();
            let right = left + remaining_width * aspect / remaining_aspect + margins.x_value();
            let room = Rect::new(
                left + margins.x0,
                top + PAD,
                right - margins.x1 / 2.0,
                under_header,
            );
            places.push(Place {
                header: (header > 0.0).then_some(room),
                picture: Rect::new(left, under_header, right, bottom),
            });
            left = right;
            remaining_aspect -= aspect;
        }
        places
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
