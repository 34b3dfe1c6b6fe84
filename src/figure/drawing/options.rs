//! Where and how a view is to be drawn.

use kurbo::{Insets, Rect};

use super::PlotArea;

/// Where a view is to be drawn, and for what kind of display.
#[derive(Clone, Copy, Debug)]
#[expect(
    clippy::struct_excessive_bools,
    reason = "each is set independently of the others"
)]
pub struct DrawOptions {
    pub area: Rect,
    /// The size of a pixel, in page units.
    pub pixel: f64,
    /// The factor on every stroke width, marker and text size.
    pub weight: f64,
    /// The size of a page unit on paper, in points.
    pub points: f64,
    /// No label is smaller than this, in page units. Where it is 0, labels shrink to fit.
    pub min_text: f64,
    pub axes: bool,
    /// The view fills the area exactly, with no border or axes.
    pub bare: bool,
    /// Whether it is on a screen, where it can be zoomed. A zoom is then widened to fill the picture.
    pub is_interactive: bool,
    /// Whether it is one of a grid of cases. Its legend is shared, and so holds no numbers.
    pub is_case: bool,
    /// The main plot area, while a drag holds it fixed. If it moved with the dragged value, the value would run away
    /// from the pointer.
    pub held: Option<PlotArea>,
    /// The world that several pictures of the same chart all show, so that they can be compared.
    pub shared_range: Option<Rect>,
    /// Room outside `area` that the page gives up to insets, if there are any.
    pub spare_room: Option<Rect>,
}

impl DrawOptions {
    /// The usual options for an export: with axes, and a weight of 1.
    pub fn for_export(area: Rect, pixel: f64) -> Self {
        Self {
            area,
            pixel,
            weight: 1.0,
            points: 1.0,
            min_text: 0.0,
            axes: true,
            bare: false,
            is_interactive: false,
            is_case: false,
            held: None,
            shared_range: None,
            spare_room: None,
        }
    }

    /// The same for a screen.
    pub fn for_screen(area: Rect, pixel: f64) -> Self {
        Self {
            is_interactive: true,
            ..Self::for_export(area, pixel)
        }
    }

    /// A length or a coordinate, rounded to whole pixels.
    pub fn snap(&self, value: f64) -> f64 {
        let pixel = self.pixel.min(1.0);
        (value / pixel).round() * pixel
    }

    /// The room round a plot area for its axes.
    pub fn margins(&self) -> Insets {
        let margins = match (self.bare, self.axes) {
            (true, _) => Insets::ZERO,
            (false, true) => Insets::new(50.0, 30.0, 26.0, 48.0),
            (false, false) => Insets::uniform(16.0),
        };
        margins * self.weight
    }
}
