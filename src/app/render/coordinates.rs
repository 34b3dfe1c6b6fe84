//! Points and rectangles between the scene's `f64` and egui's `f32`.

use egui::{Pos2, pos2};
use kurbo::Point;

pub fn to_pos(point: Point) -> Pos2 {
    pos2(point.x as f32, point.y as f32)
}

pub fn to_point(pos: Pos2) -> Point {
    Point::new(pos.x.into(), pos.y.into())
}

pub fn to_rect(rect: egui::Rect) -> kurbo::Rect {
    kurbo::Rect::from_points(to_point(rect.min), to_point(rect.max))
}

pub fn from_rect(rect: kurbo::Rect) -> egui::Rect {
    egui::Rect::from_x_y_ranges(
        rect.x0 as f32..=rect.x1 as f32,
        rect.y0 as f32..=rect.y1 as f32,
    )
}
