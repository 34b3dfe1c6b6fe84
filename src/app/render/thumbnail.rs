//! A small picture of a document, with no text.

use egui::{Rect, Ui};

use super::scene_image::SceneImage;
use crate::document::Document;
use crate::figure::{self, Study};
use crate::model::number::ratio;

/// A small picture. It is drawn again, in the background, whenever its document changes.
#[derive(Default)]
pub struct Thumbnail(SceneImage<Document>);

impl Thumbnail {
    pub fn is_drawn(&self) -> bool {
        self.0.shown.is_some()
    }

    /// Paints `document` in `room`, once it has been drawn in the background.
    pub fn show(&mut self, ui: &Ui, room: Rect, document: &Document) {
        // It is drawn at twice its size, so that thin lines survive.
        let size = 2.0 * room.size() * ui.ctx().pixels_per_point();
        self.0
            .update(ui.ctx(), document, async move |document, pace| {
                let study = Study::new(Document {
                    bare: true,
                    size: None,
                    font_size: None,
                    // Labels cannot be read at this size, but a view of results would be empty without them.
                    answers: !document.view.is_lawn(),
                    // A rough search looks the same at this size, and is quick.
                    gap: ratio(1, 2),
                    ..document
                });
                let width = f64::from(size.x).min(f64::from(size.y) * figure::bare_aspect(&study));
                let draw = || figure::compose(&study, width.max(1.0) as u32).scene;
                Ok((study.drawn(usize::MAX, pace, draw).await, ()))
            });
        self.0.paint(ui, room);
    }
}
