//! Keeps labels legible where they may not shrink to fit.

use kurbo::Rect;

use super::Drawing;
use crate::figure::{Item, Shape};

impl Drawing {
    /// Enlarges each label that is under the least size, and moves it sideways into the picture's area. One that is
    /// wider than the area, or would run into a label on top of it, is left out.
    pub fn thin_out_labels(&mut self) {
        let area = self.options.area;
        let min_size = self.options.min_text;
        let count = self.painter.items.len();
        let mut taken: Vec<Rect> = Vec::new();

        self.painter.items.reverse();
        self.painter.items.retain_mut(|item| {
            let Item::Shape(Shape::Label(label)) = item else {
                return true;
            };
            label.size = label.size.max(min_size);
            let bounds = label.bounds();
            label.at.x += (area.x0 - bounds.x0).max(0.0) - (bounds.x1 - area.x1).max(0.0);

            let bounds = label.bounds();
            let has_room =
                bounds.width() <= area.width() && taken.iter().all(|other| !other.overlaps(bounds));
            taken.extend(has_room.then_some(bounds));
            has_room
        });
        self.painter.items.reverse();

        self.lacks_labels |= self.painter.items.len() < count;
    }
}
