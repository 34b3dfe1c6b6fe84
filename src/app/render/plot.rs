//! The only module that knows `egui_plot`.
//!
//! The plot hosts a finished scene as one item and senses the pointer. The view rectangle belongs to
//! the document, so the plot's own panning, zooming and aspect are off: they drift on resize, and
//! are not bounded.

use std::cell::RefCell;
use std::ops::RangeInclusive;

use egui::{Color32, Rect, Response, Shape, Ui, UiBuilder};
use egui_plot::{Plot, PlotBounds, PlotGeometry, PlotItem, PlotItemBase, PlotTransform};

/// A scene's shapes, as the one item of a plot.
struct SceneItem {
    base: PlotItemBase,
    shapes: RefCell<Vec<Shape>>,
}

impl PlotItem for SceneItem {
    fn shapes(&self, _: &Ui, _: &PlotTransform, shapes: &mut Vec<Shape>) {
        shapes.append(&mut self.shapes.borrow_mut());
    }

    fn initialize(&mut self, _: RangeInclusive<f64>) {}

    fn color(&self) -> Color32 {
        Color32::TRANSPARENT
    }

    fn geometry(&self) -> PlotGeometry<'_> {
        PlotGeometry::None
    }

    fn bounds(&self) -> PlotBounds {
        PlotBounds::from_min_max([0.0; 2], [1.0; 2])
    }

    fn base(&self) -> &PlotItemBase {
        &self.base
    }

    fn base_mut(&mut self) -> &mut PlotItemBase {
        &mut self.base
    }
}

/// Shows `shapes`, which are in screen coordinates, in the plot with this `number`. It fills `area`.
pub fn show(ui: &mut Ui, number: usize, area: Rect, shapes: Vec<Shape>) -> Response {
    let plot = Plot::new("picture")
        .id(egui::Id::unique(("picture", number)))
        .width(area.width())
        .height(area.height())
        .min_size(egui::Vec2::ZERO)
        .show_axes(false)
        .show_grid(false)
        .show_background(false)
        .show_x(false)
        .show_y(false)
        .allow_drag(false)
        .allow_zoom(false)
        .allow_scroll(false)
        .allow_boxed_zoom(false)
        .allow_double_click_reset(false);

    let picture = SceneItem {
        base: PlotItemBase::new(String::new()),
        shapes: RefCell::new(shapes),
    };
    plot.show(
        &mut ui.new_child(
            UiBuilder::new()
                .scope_id(egui::Id::unique(("plot", number)))
                .max_rect(area),
        ),
        |plot| plot.add(picture),
    )
    .response
}
